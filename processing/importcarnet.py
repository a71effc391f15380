from __future__ import annotations

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.carnet import boundaries_table, marks_layer, observations_table, routes_table
from ..tacheo_plugin.layers.crs import crs_of, earth_of
from ..tacheo_plugin.maps.styles.carnet import style_control, style_observations
from ..tacheo_plugin.network.preview import with_provisional
from ._algorithm import POINT, TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import add_carnet_parameters, add_curvature_parameter, read_carnet
from ._geoid_option import add_geoid_parameter, with_geoid
from ._run import Run


class ImportCarnetAlgorithm(TacheoAlgorithm):
    LABEL = later("Import carnets")
    GROUP = Group.CARNETS
    HELP = later(
        "Reads instrument files and tables (CSV, XLSX, ODS) into one survey. Each file is recognised by its "
        "content, so sights, control points and parcel boundaries go in together.\n\n"
        "The observations are a table to check and edit: correct a target height, or clear “use” to leave a "
        "sight out. Lengths are in metres, and angles stay in the carnet's own unit.\n\n"
        "The points hold the coordinates found in the files, with their role: control is held, and start "
        "values are only what the instrument computed. The other points get a provisional position, which "
        "is never read back. Give both layers to “Polygonation”.\n\n"
        "If the figures of a table do not settle its angle unit, the import stops and asks for it."
    )

    def define(self) -> None:
        add_carnet_parameters(self)
        add_curvature_parameter(self, advanced=True)
        add_geoid_parameter(self)
        self.add_sink("OBSERVATIONS", tr("Observations"), TABLE)
        self.add_sink("POINTS", tr("Points"), POINT)
        self.add_sink("BOUNDARIES", tr("Parcel boundaries"), TABLE)
        self.add_sink("ROUTES", tr("Routes of the centrales"), TABLE, by_default=False)

    def compute(self, run: Run) -> None:
        crs = run.get("Crs", "CRS")
        earth = earth_of(crs, run.get("Boolean", "CURVATURE"))
        crs = crs if earth.crs else crs_of(earth)
        carnet = read_carnet(run, run.progress.part(0, 0.6))
        run.output("OBSERVATIONS", observations_table(carnet.observations), crs, style_observations)
        if run.wants("POINTS"):
            if carnet.is_flat and earth.curvature and not earth.crs:
                message = tr(
                    "The instrument applied no curvature or refraction, so the provisional points have none "
                    "either. “Polygonation” applies them."
                )
                run.progress.info("no_curvature", message)
                earth = earth_of(crs, curvature=False)
            earth = with_geoid(earth, run)
            marks = with_provisional(carnet.observations, carnet.marks, earth, run.progress.part(0.6, 1))
            run.output("POINTS", marks_layer(marks), crs, style_control)
        run.output("BOUNDARIES", boundaries_table(carnet.boundaries), crs)
        run.output("ROUTES", routes_table(carnet.routes), crs)
