"""Start values and station reduction grow in proportion to the survey."""

from __future__ import annotations

import tempfile
from pathlib import Path

from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.carnets.source import ReadOptions
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.network.checks.stations import reduce_stations
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.start.provisional import prepare_network
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.stations import stations_report

from . import seconds, show
from .polygonation import write_grid


def stages(folder: Path, side: int) -> tuple[float, float]:
    """Seconds for the start values, and for the reduction with its report."""
    files = write_grid(folder, side, shots=20, heights=True)
    carnet = read_carnets(files, ReadOptions(AngleUnit.GON), Progress())
    arguments = carnet.observations, carnet.marks, Earth(curvature=False), Progress()
    sights, known, start = prepare_network(*arguments)
    return (
        seconds(lambda: prepare_network(*arguments)),
        seconds(lambda: stations_report(reduce_stations(sights, start, known, Progress()), AngleUnit.GON)),
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        small, large = (stages(Path(name), side) for side in (32, 100))
    for label, ours, baseline in zip(("Start values", "Reduction and report"), large, small):
        show(f"{label}, 10,000 stations and 200,000 side shots to a tenth", ours, baseline, "at most 20")
