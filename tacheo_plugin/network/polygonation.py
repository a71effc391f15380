"""From observations and control to the coordinates of every point, by the chosen method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..geodesy.earth import Earth
from ..model import Mark, Observation
from ..progress import Progress
from .adjustment.least_squares import AdjustmentSettings, adjust
from .adjustment.solution import Solution
from .centrales.framework import CentraleSettings
from .centrales.method import solve_centrales
from .checks.coverage import report_coverage
from .start.provisional import prepare_network


@dataclass(frozen=True)
class NetworkSettings:
    adjustment: AdjustmentSettings = field(default_factory=AdjustmentSettings)
    centrales: CentraleSettings | None = None  # If given, Porro's method replaces least squares.
    control_sigma: float | None = None  # see `Known.with_deviation`


def polygonate(
    observations: Sequence[Observation],
    marks: Sequence[Mark],
    earth: Earth,
    settings: NetworkSettings,
    progress: Progress,
) -> Solution:
    """With no observations, the solution holds the given points."""
    sights, known, start = prepare_network(observations, marks, earth, progress.part(0, 0.4))
    known = known.with_deviation(settings.control_sigma)
    solution: Solution
    if settings.centrales is not None and len(sights):
        solution = solve_centrales(sights, known, start, marks, settings.centrales, progress.part(0.4, 1))
    else:
        solution = adjust(sights, known, start, marks, settings.adjustment, progress.part(0.4, 1))
    report_coverage(solution, progress)
    return solution
