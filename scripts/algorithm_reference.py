"""Writes docs/reference/algorithms.md from the algorithms' own help and parameters."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from checkout import ROOT, load_tacheo

PAGE = ROOT / "docs" / "reference" / "algorithms.md"
_INTRODUCTION = """# Algorithm reference

Run these from the Processing toolbox, a model, `processing.run("tacheo:NAME", {...})` or `qgis_process`.
Ids, parameter names and the numbers of the choices do not change from one release to the next. A parameter
marked * is under *Advanced* in the dialog. `make generated` writes this page from the algorithms' own help.
"""


def reference(provider: Any) -> str:
    algorithms = sorted(provider.algorithms(), key=lambda algorithm: (algorithm.group(), algorithm.name()))
    lines = [_INTRODUCTION]
    for group, members in groupby(algorithms, lambda algorithm: algorithm.group()):
        lines.append(f"## {group}\n")
        for algorithm in members:
            lines += _entry(algorithm)
    return "\n".join(lines)


def _entry(algorithm: Any) -> Iterator[str]:
    yield f"### {algorithm.name()}\n\n**{algorithm.displayName()}.** {algorithm.HELP}\n"
    yield "| parameter | meaning | default |\n|---|---|---|"
    for parameter in algorithm.parameterDefinitions():
        if not parameter.isDestination():
            mark = " *" if parameter.flags() & parameter.Flag.FlagAdvanced else ""
            meaning = parameter.description()
            if parameter.type() == "enum":
                meaning += ": " + "; ".join(f"{i} {option}" for i, option in enumerate(parameter.options()))
            yield f"| `{parameter.name()}`{mark} | {meaning} | {_default(parameter)} |"
    results = (f"`{output.name()}` ({output.description()})" for output in algorithm.outputDefinitions())
    yield f"\nResults: {', '.join(results)}.\n"


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (int, float)):
        return f"{value:.10g}"
    return str(value) if value else "" if parameter.flags() & parameter.Flag.FlagOptional else "required"


if __name__ == "__main__":
    load_tacheo()
    from benchmarks import qgis_processing
    from qgis.core import QgsApplication

    qgis_processing()
    PAGE.write_text(reference(QgsApplication.processingRegistry().providerById("tacheo")), encoding="utf-8")
