from __future__ import annotations

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import crs_of
from ..tacheo_plugin.layers.network import ellipses_table, residuals_table, with_reliability
from ..tacheo_plugin.layers.points import points_table
from ..tacheo_plugin.layers.verdict import with_doubts
from ..tacheo_plugin.maps.styles.network import style_ellipses, style_points, style_residuals
from ..tacheo_plugin.model import job_unit
from ..tacheo_plugin.network.levelling import close_lines
from ..tacheo_plugin.network.polygonation import polygonate
from ..tacheo_plugin.reports.coordinates import coordinates_section
from ..tacheo_plugin.reports.html import survey_verdict
from ..tacheo_plugin.reports.levelling import level_book
from ..tacheo_plugin.reports.network import network_report, network_summary
from ..tacheo_plugin.verdict import judge
from ._algorithm import LINE, POINT, POLYGON, Group, TacheoAlgorithm
from ._carnet_inputs import add_observation_parameters, read_observations, survey_crs
from ._geoid_option import add_geoid_parameter
from ._network_options import (
    add_control_and_refraction,
    add_network_parameters,
    network_settings,
    with_refraction,
)
from ._run import Run


class PolygonationAlgorithm(TacheoAlgorithm):
    LABEL = later("Polygonation")
    GROUP = Group.NETWORK
    HELP = later(
        "Computes the coordinates of every point from the observations and the control, by least squares "
        "or by Porro's centrales. Give it the two layers of “Import carnets”. No start values are needed, "
        "and with no control the first station and its orientation are held.\n\n"
        "Least squares adjusts plan and height together, and gives every point its standard deviations and "
        "its ellipse. The weights are those of an ordinary total station, unless the rows have their own or "
        "you choose another instrument among the advanced parameters.\n\n"
        "Read the report first: it opens with the verdict and the worst suspect, with its file and line. "
        "Nothing is left out unless you clear “use” on its row or ask for automatic rejection."
    )

    def define(self) -> None:
        add_observation_parameters(self)
        add_network_parameters(self)
        self.add_sink("POINTS", tr("Computed points"), POINT)
        self.add_sink("RESIDUALS", tr("Residuals"), LINE)
        self.add_sink("ELLIPSES", tr("Error ellipses"), POLYGON)
        self.add_report()
        add_control_and_refraction(self)
        add_geoid_parameter(self)
        self.add_verdict()

    def compute(self, run: Run) -> None:
        observations, marks, earth = read_observations(run)
        if not any(row.use for row in observations) and not any(mark.fix for mark in marks):
            raise InputError(tr("No observation is in use. Check the layer, its selection and its “use”."))
        solution = polygonate(
            observations,
            marks,
            with_refraction(earth, run),
            network_settings(run),
            run.progress.part(0, 0.85),
        )
        crs = survey_crs(run) if solution.earth.crs else crs_of(solution.earth)
        level_lines = close_lines(solution, run.progress)
        run.verdict, doubts = judge(run.progress.findings)
        points = with_reliability(points_table(solution.points), solution)
        run.output("POINTS", with_doubts(points, doubts), crs, style_points)
        if run.wants("RESIDUALS"):
            run.output("RESIDUALS", residuals_table(solution), crs, style_residuals)
        if run.wants("ELLIPSES"):
            run.output("ELLIPSES", ellipses_table(solution), crs, style_ellipses)
        if run.wants("REPORT"):
            report = network_report(solution, job_unit(observations))
            coordinates = coordinates_section(solution.points, solution, doubts, job_unit(observations))
            run.report(
                tr("Polygonation"),
                survey_verdict(run.verdict, network_summary(solution)),
                report,
                level_book(level_lines, solution.points),
                coordinates,
            )
        run.progress.step(0.9)
