from __future__ import annotations

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import crs_of
from ..tacheo_plugin.layers.stations import sights_table, stations_table
from ..tacheo_plugin.maps.styles.stations import style_sights, style_stations
from ..tacheo_plugin.model import job_unit
from ..tacheo_plugin.network.checks.stations import reduce_stations
from ..tacheo_plugin.network.start.provisional import prepare_network
from ..tacheo_plugin.reports.html import stage_verdict
from ..tacheo_plugin.reports.stations import stations_report, stations_summary
from ._algorithm import LINE, POINT, Group, TacheoAlgorithm
from ._carnet_inputs import add_observation_parameters, read_observations, survey_crs
from ._geoid_option import add_geoid_parameter
from ._network_options import add_control_and_refraction, control_sigma, with_refraction
from ._run import Run


class ReduceStationsAlgorithm(TacheoAlgorithm):
    LABEL = later("Reduce stations")
    GROUP = Group.CARNETS
    HELP = later(
        "Checks the field work, set-up by set-up, before any adjustment: the means of faces and rounds with "
        "their spread, collimation and index error, the orientation with its residuals, and the distances "
        "and heights measured from both ends of a line.\n\n"
        "Each mean sight gets its horizontal distance on the ground and on the grid of the CRS, its azimuth "
        "and its height difference, corrected for curvature and refraction. Angles are in the carnet's own "
        "unit.\n\n"
        "The coordinates are provisional. “Polygonation” takes the same observations, not these means, and "
        "gives the final ones."
    )

    def define(self) -> None:
        add_observation_parameters(self)
        self.add_sink("SIGHTS", tr("Reduced sights"), LINE)
        self.add_sink("STATIONS", tr("Stations"), POINT)
        self.add_report()
        add_control_and_refraction(self)
        add_geoid_parameter(self)

    def compute(self, run: Run) -> None:
        observations, marks, earth = read_observations(run)
        if not any(row.use for row in observations):
            raise InputError(tr("No observation is in use. Check the layer, its selection and its “use”."))
        earth = with_refraction(earth, run)
        sights, known, start = prepare_network(observations, marks, earth, run.progress.part(0.1, 0.7))
        known = known.with_deviation(control_sigma(run))
        reduction = reduce_stations(sights, start, known, run.progress.part(0.7, 0.9))
        crs = survey_crs(run) if start.earth.crs else crs_of(start.earth)
        run.output("SIGHTS", sights_table(reduction), crs, style_sights)
        run.output("STATIONS", stations_table(reduction), crs, style_stations)
        content = stations_report(reduction, job_unit(observations))
        run.report(
            tr("Station reduction"),
            stage_verdict(stations_summary(reduction), run.progress.findings),
            content,
        )
