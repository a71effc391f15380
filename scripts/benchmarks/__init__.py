"""Each module has a `main()` that prints its figures, as ratios to a baseline measured in the same run."""

from __future__ import annotations

import multiprocessing
import time
from functools import cache
from pathlib import Path
from typing import Any, Callable

from checkout import load_tacheo


@cache
def qgis_processing() -> Any:
    """QGIS's `processing`, with the Tacheo provider."""
    from qgis.core import QgsApplication
    from tacheo.processing.provider import TacheoProvider
    from tacheo.tacheo_plugin.desktop.headless import start_processing

    processing = start_processing()
    _providers.append(TacheoProvider())
    QgsApplication.processingRegistry().addProvider(_providers[0])
    return processing


_providers: list[Any] = []


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The best wall time of several runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_new_process(function: Callable[..., Any], *arguments: object) -> tuple[Any, float]:
    """The result of a module-level function, and the peak memory of a process that ran only it, in MB."""
    with multiprocessing.get_context("spawn").Pool(1, load_tacheo) as pool:
        return pool.apply(_with_peak, (function, arguments))


def peak_megabytes() -> float:
    """This process's peak memory. `getrusage` would include the peak of its parent."""
    return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def show(label: str, ours: float, baseline: float, goal: str, unit: str = "s") -> None:
    print(f"{label}: {ours:.2f} {unit} against {baseline:.2f} {unit}, ratio {ours / baseline:.2f} ({goal})")


def _with_peak(function: Callable[..., Any], arguments: tuple[object, ...]) -> tuple[Any, float]:
    return function(*arguments), peak_megabytes()
