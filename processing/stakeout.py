from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ..tacheo_plugin.angles import to_radians
from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import earth_of
from ..tacheo_plugin.layers.stakeout import stakeout_table
from ..tacheo_plugin.network.stakeout import StakeoutSetup, stake_out
from ..tacheo_plugin.reports.stakeout import stakeout_report, stakeout_verdict
from ._algorithm import LINE, POINT, Group, TacheoAlgorithm
from ._carnet_inputs import add_curvature_parameter
from ._parcel_inputs import add_angles, angle_unit, any_points, metric_crs, read_source
from ._run import Run
from ._verdict import judge_inputs


class StakeOutAlgorithm(TacheoAlgorithm):
    LABEL = later("Stake out points")
    GROUP = Group.PARCELS
    HELP = later(
        "Lists the circle reading and the distance from a station and a backsight to chosen points, so that "
        "lost marks can be set again or new corners set out.\n\n"
        "Distances are those that the instrument measures: the scale of the grid and the height above sea "
        "level are taken out. Points with heights also get a zenith angle and a slope distance."
    )

    def define(self) -> None:
        self.add_source("POINTS", tr("Known points"), [POINT])
        self.add(QgsProcessingParameterString("STATION", tr("Station"), optional=True))
        self.add(QgsProcessingParameterString("BACKSIGHT", tr("Backsight"), optional=True))
        self.add_source("TARGETS", tr("Points to set out (none: the known points)"), [POINT], optional=True)
        self.add(
            QgsProcessingParameterString(
                "NAMES", tr("Only these points (names, with commas or spaces)"), optional=True
            )
        )
        add_angles(self, advanced=False)
        self.add_number("CIRCLE", tr("Circle reading on the backsight"), 0, 0, 6400, advanced=True)
        self.add_number("HI", tr("Instrument height (m)"), 0, -100, 100, advanced=True)
        self.add_number("HT", tr("Target height (m)"), 0, -100, 100, advanced=True)
        add_curvature_parameter(self, advanced=True)
        self.add_sink("OUTPUT", tr("Stake-out lines"), LINE)
        self.add_report()

    def compute(self, run: Run) -> None:
        crs, unit = metric_crs(run, "POINTS"), angle_unit(run)
        points, chosen = any_points(read_source(run, "POINTS"), run.progress), run.table("TARGETS", crs)
        targets = points if chosen is None else any_points(chosen, run.progress)
        try:
            circle = to_radians(run.get("Double", "CIRCLE"), unit)
        except ValueError:
            raise InputError(
                tr("The circle reading is not a packed angle. Write 12°30'45\" as 12.3045.")
            ) from None
        station, backsight = (run.get("String", name).strip() for name in ("STATION", "BACKSIGHT"))
        setup = StakeoutSetup(station, backsight, circle, run.get("Double", "HI"), run.get("Double", "HT"))
        listed = [part.strip() for part in run.get("String", "NAMES").replace(";", ",").split(",")]
        names = [
            name for part in listed if part for name in ([part] if part in targets.index else part.split())
        ]
        earth = earth_of(crs, run.get("Boolean", "CURVATURE"))
        stakeout = stake_out(points, targets, names, setup, earth, run.progress)
        judgement = judge_inputs(run, "POINTS", "TARGETS")
        run.output("OUTPUT", stakeout_table(stakeout, unit, judgement), crs)
        run.report(
            tr("Stake-out"),
            stakeout_verdict(stakeout, unit, judgement),
            stakeout_report(stakeout, unit, judgement),
        )
