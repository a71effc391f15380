from __future__ import annotations

from ..tacheo_plugin.i18n import later
from ..tacheo_plugin.network.intersections import resect_stations
from ._algorithm import Group, TacheoAlgorithm
from ._classical import compute_fixes, define_fixes
from ._run import Run


class ResectionAlgorithm(TacheoAlgorithm):
    LABEL = later("Resection (Pothenot, Hansen)")
    GROUP = Group.GEODESY
    HELP = later(
        "Computes each new station, and the orientation of its circle, from its directions to three or more "
        "control points. Two new stations that see each other and the same two control points are computed "
        "together, as in Hansen's problem. Distances play no part in the position: for a free station with "
        "distances, use “Polygonation”.\n\n"
        "A station near the danger circle, which passes through its three points, gets a warning; on that "
        "circle it cannot be computed. A fourth direction checks the position, and zenith angles give and "
        "check the height."
    )

    def define(self) -> None:
        define_fixes(self)

    def compute(self, run: Run) -> None:
        compute_fixes(run, resect_stations)
