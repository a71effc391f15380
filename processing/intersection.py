from __future__ import annotations

from ..tacheo_plugin.i18n import later
from ..tacheo_plugin.network.intersections import intersect_points
from ._algorithm import Group, TacheoAlgorithm
from ._classical import compute_fixes, define_fixes
from ._run import Run


class IntersectionAlgorithm(TacheoAlgorithm):
    LABEL = later("Intersection (Burnier)")
    GROUP = Group.GEODESY
    HELP = later(
        "Computes each new point from the directions that reach it from two or more control points. A "
        "direction is an azimuth, or a circle reading from a station that also sights a control point. "
        "Azimuths taken at the new point towards control points serve as well. Distances play no part in "
        "the position.\n\n"
        "With zenith angles and instrument heights, the height is computed from every end, and their gap "
        "checks that the same point was aimed at. A third direction checks the position. Lines that cross "
        "at a sharp angle get a warning."
    )

    def define(self) -> None:
        define_fixes(self)

    def compute(self, run: Run) -> None:
        compute_fixes(run, intersect_points)
