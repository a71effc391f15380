from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingParameterEnum

from ..tacheo_plugin.carnets.tables.headers import TableKind
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import earth_of
from ..tacheo_plugin.layers.inspection import inspection_table
from ..tacheo_plugin.layers.points import points_of
from ..tacheo_plugin.maps.styles.inspection import style_inspection
from ..tacheo_plugin.model import Carnet
from ..tacheo_plugin.network.centrales.tolerances import SECOND_DEGREE, SECOND_DEGREE_IN_TOWNS
from ..tacheo_plugin.network.checks.discrepancies import compare, control_of
from ..tacheo_plugin.network.checks.inspection import Scope, inspect
from ..tacheo_plugin.network.checks.precision_classes import PrecisionClass
from ..tacheo_plugin.network.gnss.placing import place_marks
from ..tacheo_plugin.network.helmert import internal_discrepancies
from ..tacheo_plugin.reports.inspection import inspection_report, inspection_sentence, inspection_verdict
from ._algorithm import POINT, TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import add_curvature_parameter, add_table_options, read_control, read_layer
from ._parcel_inputs import metric_crs, read_source
from ._run import Run


class InspectAlgorithm(TacheoAlgorithm):
    LABEL = later("Inspect a survey")
    GROUP = Group.NETWORK
    HELP = later(
        "The inspector's revision: compares the points of a survey with a second determination, and says "
        "whether the survey passes and which points fail.\n\n"
        "The second determination is a layer or a table of points with the same names, such as the survey "
        "computed again by other centrales. It may also be a table of check measurements between the "
        "survey's points: distances, height differences, or sights from a surveyed or a free station.\n\n"
        "Porro's tolerance grows with the distance to the nearest control point, which is found by its role "
        "unless you give a control layer. The French class (order of 16 September 2003) judges the "
        "discrepancies together, by their mean and by how many are large."
    )

    def define(self) -> None:
        self.add_source("POINTS", tr("Points of the survey"), [POINT])
        self.add_source("CHECK", tr("Second determination (points or check measurements)"), [TABLE])
        rules = [
            tr("Porro's second degree"),
            tr("Porro's second degree, in a town"),
            tr("French precision class"),
            tr("French internal precision class"),
        ]
        self.add(QgsProcessingParameterEnum("RULE", tr("Rule"), rules, False, 0))
        self.add_number("CLASS", tr("French precision class (m)"), 0.1, 0.0001, 1000)
        self.add_source("CONTROL", tr("Control points"), [TABLE], optional=True)
        self.add_number("SAFETY", tr("Safety coefficient C of the French class"), 2, 2, 1000, advanced=True)
        scopes = [tr("As the rule does"), tr("In plan"), tr("In height"), tr("In space")]
        self.add(QgsProcessingParameterEnum("COMPARE", tr("Compare"), scopes, False, 0), advanced=True)
        add_curvature_parameter(self, advanced=True)
        add_table_options(self, advanced=True)
        self.add_sink("OUTPUT", tr("Discrepancies"), POINT)
        self.add_report()
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("The survey passes")))

    def compute(self, run: Run) -> None:
        crs = metric_crs(run, "POINTS")
        earth = earth_of(crs, run.get("Boolean", "CURVATURE"))
        points, layer = points_of(read_source(run, "POINTS")), run.get("VectorLayer", "CHECK")
        control = place_marks(read_control(run, crs), earth, run.progress) or control_of(points)
        if layer is not None and layer.isSpatial():
            check = Carnet(marks=read_control(run, crs, "CHECK"))
        else:
            check = read_layer(run, "CHECK", (TableKind.CONTROL, TableKind.SIGHTS, TableKind.OFFSETS))
        check = replace(check, marks=place_marks(check.marks, earth, run.progress))
        total = PrecisionClass(run.get("Double", "CLASS"), run.get("Double", "SAFETY"))
        internal = total._replace(is_internal=True)
        rule = (SECOND_DEGREE, SECOND_DEGREE_IN_TOWNS, total, internal)[run.get("Enum", "RULE")]
        found = compare(points, check, control, earth, run.progress.part(0, 0.8))
        if rule is internal:
            found = internal_discrepancies(points, found)
        inspection = inspect(points, found, control, rule, Scope(run.get("Enum", "COMPARE")))
        run.output("OUTPUT", inspection_table(inspection), crs, style_inspection)
        run.report(tr("Inspection"), inspection_verdict(inspection), inspection_report(inspection))
        sentence = inspection_sentence(inspection)
        if inspection.is_passed:
            run.progress.info("inspection_passed", sentence)
        else:
            worst, gap = points.names[inspection.found.target[0]], float(inspection.gap[0])
            run.progress.fault("inspection_failed", sentence, subject=worst, size=gap)
        run.results["PASSED"] = inspection.is_passed
