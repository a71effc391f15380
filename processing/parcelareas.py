from __future__ import annotations

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import metres_per_unit
from ..tacheo_plugin.layers.parcels import faults_table, measure_parcels, with_areas
from ..tacheo_plugin.maps.styles.faults import style_faults
from ..tacheo_plugin.maps.styles.plan import style_parcels
from ..tacheo_plugin.reports.areas import areas_report, areas_summary
from ..tacheo_plugin.reports.html import stage_verdict
from ._algorithm import POINT, POLYGON, Group, TacheoAlgorithm
from ._parcel_inputs import add_angles, add_field, angle_unit, read_points, read_source
from ._run import Run


class ParcelAreasAlgorithm(TacheoAlgorithm):
    LABEL = later("Parcel areas")
    GROUP = Group.PARCELS
    HELP = later(
        "Adds to any polygon layer the exact area with its arcs, computed on both axes as a check; the part "
        "due to arcs; the perimeter; the ubication; hectares, ares and centiares; the area on the ground; "
        "and the difference from a declared area.\n\n"
        "Parcels that touch make a block, whose parcels must add up to the whole. The report is the "
        "register of areas, side by side, with the radius and centre of each arc.\n\n"
        "Results are in metres, also for a layer in feet. A layer in degrees must be reprojected first."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Parcels"), [POLYGON])
        add_field(self, "DECLARED", tr("Field of declared areas (m²)"), "INPUT")
        self.add_source("POINTS", tr("Points, to name the corners and give heights"), [POINT], optional=True)
        add_field(self, "NAME_FIELD", tr("Field of parcel numbers (none: found by its name)"), "INPUT", True)
        self.add_number("HEIGHT", tr("Height of the ground (m; none: from the data)"), None, -500, 9000, True)
        add_angles(self, advanced=True)
        self.add_sink("OUTPUT", tr("Parcels with their areas"), POLYGON)
        self.add_sink("FAULTS", tr("Faults"), POINT, by_default=False)
        self.add_report()

    def compute(self, run: Run) -> None:
        table, crs = read_source(run, "INPUT"), run.source("INPUT").sourceCrs()
        fields = run.get("String", "NAME_FIELD"), run.get("String", "DECLARED")
        register = measure_parcels(
            table, crs, run.progress, read_points(run, crs), run.number("HEIGHT"), *fields
        )
        if not register.shapes.ring_sign.any():
            raise InputError(tr("The layer holds no polygon. Choose a layer of parcels."))
        run.output("OUTPUT", with_areas(table, register, run.progress), crs, style_parcels)
        run.output("FAULTS", faults_table(register.blocks.faults, metres_per_unit(crs)), crs, style_faults)
        if run.wants("REPORT"):
            content = areas_report(register, angle_unit(run))
            run.report(
                tr("Parcel areas"), stage_verdict(areas_summary(register), run.progress.findings), content
            )
