import math

import pytest
from made_networks import Computed, grid
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsRenderContext
from qgis_helpers import make_layer
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.maps.styles.network import style_ellipses, style_points, style_residuals
from tacheo.tacheo_plugin.model import Mark, Role
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.network import network_summary

WEAK = "<b>far</b>"


@pytest.fixture(scope="module")
def result(run, tmp_path_factory):
    survey, folder = grid(noise=1), tmp_path_factory.mktemp("outputs")
    survey.truth[WEAK] = (2400, 2380, 120)
    survey.set_up("S33", ["S23", WEAK]).set_up("S32", ["S22", WEAK], without=("sd",))
    survey.rows[-3]["code"], survey.rows[-1]["code"] = "spire", "cross"
    survey.row("S11", "S12")["sd"] += 0.05
    survey.control["Spare"] = {"x": 900, "y": 1900}
    return Computed(run, survey.write(folder), folder)


def legend_of(layer, style):
    """The labels of the rules that draw each feature."""
    style(layer)
    renderer, context = layer.renderer(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(
            (feature, {labels.get(key) for key in renderer.legendKeysForFeature(feature, context)} - {None})
        )
    renderer.stopRender(context)
    return found


def test_roles_and_codes(result):
    roles = [result.points[name]["role"] for name in ("S00", "S11", WEAK, "Spare")]
    assert roles == ["control", "station", "link", "given"]
    assert result.points[WEAK]["code"] == "spire cross" and result.points["Spare"]["z"] is None


def test_redundancies_add_up_to_the_degrees_of_freedom(result):
    assert sum(row["redundancy"] for row in result.residuals) == pytest.approx(
        int(result.figure("Degrees of freedom"))
    )
    units = {(row["kind"], row["unit"]) for row in result.residuals}
    assert units == {("direction", "mgon"), ("zenith", "mgon"), ("slope_distance", "m")}


def test_an_ellipse_lies_across_a_long_sight(result):
    ellipse = result.ellipses[WEAK]
    assert abs(ellipse["azimuth"] - 90) > 80 and ellipse["geometry"].isGeosValid()
    area = math.pi * ellipse["major"] * ellipse["minor"] * ellipse["magnified"] ** 2
    box = ellipse["geometry"].boundingBox()
    assert ellipse["geometry"].area() == pytest.approx(area, rel=0.02) and box.height() > 3 * box.width()


def test_the_styles_single_out_the_bad_sight_and_the_weak_point(result):
    sights = legend_of(result.results["RESIDUALS"], style_residuals)
    assert all(labels for _, labels in sights)
    assert [(f["station"], f["target"]) for f, labels in sights if "Suspect" in labels] == [("S11", "S12")]
    for name, style in (("POINTS", style_points), ("ELLIPSES", style_ellipses)):
        found = legend_of(result.results[name], style)
        assert [f["point"] for f, labels in found if any("Weak" in label for label in labels)] == [WEAK]


def test_a_suspect_control_point_is_ringed(run, tmp_path):
    survey = grid(noise=1)
    survey.control["S30"]["z"] += 0.2
    layer = Computed(run, survey.write(tmp_path), tmp_path).results["RESIDUALS"]
    found = legend_of(layer, style_residuals)
    assert [f["target"] for f, labels in found if "Suspect control point" in labels] == ["S30"]


def test_the_report_is_in_order_and_names_stay_text(result):
    parts = ('class="verdict', "<ellipse", "normal curve", "Degrees of freedom", "<h2>Coordinates")
    assert sorted(parts, key=result.report.index) == list(parts)
    assert WEAK not in result.report and "&lt;b&gt;far" in result.report


def test_with_no_observations_the_given_points_come_back():
    solution = polygonate([], [Mark("A", 1.0, 2.0, 3.0, "tree")], Earth(), NetworkSettings(), Progress())
    assert (solution.points.roles, solution.points.xyz.tolist()) == ([Role.GIVEN], [[1, 2, 3]])
    assert "no observations" in network_summary(solution)


def test_a_table_with_nothing_in_use_is_refused(run):
    fields = "field=station:string&field=target:string&field=dz:double&field=use:integer"
    with pytest.raises(QgsProcessingException, match="No observation is in use"):
        run("polygonation", OBSERVATIONS=make_layer(f"None?{fields}", [(None, "A", "B", 1.0, 0)]))


def test_a_cancelled_run_leaves_the_earlier_report(run, tmp_path):
    imported, report = run("importcarnet", CARNETS=grid().write(tmp_path)), tmp_path / "report.html"
    report.write_text("earlier")
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 40 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("polygonation", feedback, OBSERVATIONS=imported["OBSERVATIONS"], REPORT=str(report))
    assert report.read_text() == "earlier"
