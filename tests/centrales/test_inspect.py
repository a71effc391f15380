import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.maps.styles.inspection import style_inspection
from tacheo.tacheo_plugin.network.centrales.tolerances import FIRST_DEGREE, SECOND_DEGREE
from tacheo.tacheo_plugin.network.checks.precision_classes import PrecisionClass

BISAGNO = Path(__file__).parents[2] / "samples" / "bisagno"
PORRO, TOWN, FRENCH = range(3)


def points(rows, crs=""):
    uri = f"PointZ?crs={crs}&field=point:string&field=role:string"
    return make_layer(uri, [(f"PointZ ({x} {y} {z})", name, role) for name, x, y, z, role in rows])


@pytest.fixture
def survey(qgis_app):
    rows = [("A", 0, 0, 10, "control"), ("B", 0, 100, 10, "station"), ("C", 400, 0, 40, "detail")]
    return points([*rows, ("<b>", 0, -50, 10, "detail")])


@pytest.mark.parametrize(
    ("rule", "length", "metres"),
    [
        (FIRST_DEGREE, 150, 0.5),
        (FIRST_DEGREE, 1000, 2.0),
        (FIRST_DEGREE, 3300, 2.57),
        (SECOND_DEGREE, 1750, 1.32),
    ],
)
def test_porros_tolerances(rule, length, metres):
    assert rule.at(length) == pytest.approx(metres, abs=0.005)


def test_the_french_class():
    rule = PrecisionClass(0.10, 2)
    assert (rule.mean, rule.threshold(2), rule.limit(2)) == pytest.approx((0.1125, 0.27225, 0.4084), abs=5e-5)
    assert [rule.allowed(count) for count in (4, 5, 13, 14, 44, 45, 85, 86)] == [0, 1, 1, 2, 2, 3, 3, 4]


def test_automatic_centrales_pass_against_porros_table(run):
    tables = {"OBSERVATIONS": str(BISAGNO / "legs.csv"), "CONTROL": str(BISAGNO / "control.csv")}
    computed = run("polygonation", **tables, AXES=2, METHOD=1)["POINTS"]
    results = run("inspect", POINTS=computed, CHECK=str(BISAGNO / "published.csv"), AXES=2)
    assert results["PASSED"] is True
    assert results["OUTPUT"].featureCount() == 7


def test_a_table_of_routes_reaches_the_computation(run):
    files = [str(BISAGNO / f"{name}.csv") for name in ("legs", "control", "routes")]
    layers = run("importcarnet", CARNETS=files, AXES=2, ROUTES="TEMPORARY_OUTPUT")
    inputs = {"OBSERVATIONS": layers["OBSERVATIONS"], "CONTROL": layers["POINTS"], "ROUTES": layers["ROUTES"]}
    results = run("polygonation", **inputs, METHOD=1)
    (row,) = (row for row in rows_of(results["POINTS"]) if row["point"] == "15")
    assert (row["x"], row["y"], row["z"]) == pytest.approx((8205.6, 4898.3, 93.2), abs=0.1)
    assert "Traverse sheets" in Path(results["REPORT"]).read_text("utf-8")


def test_the_points_that_fail_are_named(run, survey):
    check = [
        ("A", 0, 0, 10, ""),
        ("B", 0.12, 100, 10.09, ""),
        ("C", 400.3, 0, 40, ""),
        ("<b>", 0, -50, 11, ""),
    ]
    results = run("inspect", POINTS=survey, CHECK=points([*check, ("Z", 1, 1, 1, "")]))
    rows = rows_of(results["OUTPUT"])
    assert [(row["point"], row["passed"]) for row in rows] == [("<b>", False), ("B", True), ("C", True)]
    assert [row[name] for row in rows[1:] for name in ("gap", "tolerance")] == pytest.approx(
        [0.15, 0.2, 0.3, 0.5]
    )
    assert results["PASSED"] is False
    assert "1 of 3: &lt;b&gt;" in Path(results["REPORT"]).read_text("utf-8")
    assert "not in the survey: Z" in results["log"].text
    style_inspection(results["OUTPUT"])
    assert run("inspect", POINTS=survey, CHECK=points(check), COMPARE=1)["PASSED"]
    assert not run("inspect", POINTS=survey, CHECK=points(check), COMPARE=1, RULE=TOWN)["PASSED"]


@pytest.mark.parametrize(
    ("gaps", "passes"),
    [
        ([0.11] * 10, True),
        ([0.12] * 10, False),
        ([0.01] * 9 + [0.40], True),
        ([0.01] * 9 + [0.41], False),
        ([0.01] * 8 + [0.28] * 2, False),
        ([0.01] * 3 + [0.28], False),
    ],
)
def test_the_three_french_conditions(run, gaps, passes):
    survey = points([(str(i), i, 0, 0, "") for i in range(len(gaps))])
    check = points([(str(i), i, gap, 9, "") for i, gap in enumerate(gaps)])
    assert run("inspect", POINTS=survey, CHECK=check, RULE=FRENCH)["PASSED"] is passes


def test_check_measurements(run, survey, tmp_path):
    table = "station,target,hd,sd,dz\nA,B,100.05,,\nA,C,,401.2,\nB,C,,,30.7\nB,X,5,,\n"
    (tmp_path / "tape.csv").write_text(table)
    results = run("inspect", POINTS=survey, CHECK=str(tmp_path / "tape.csv"), CURVATURE=False)
    rows = rows_of(results["OUTPUT"])
    assert [(row["station"], row["point"], row["passed"]) for row in rows] == [
        *(("B", "C", False), ("A", "B", True), ("A", "C", True))
    ]
    expected = (0.7, 0.05, math.sqrt(401.2**2 - 30**2) - 400)
    assert (rows[0]["dz"], rows[1]["along"], rows[2]["along"]) == pytest.approx(expected)
    assert "not in the survey: X" in results["log"].text


def test_sights_from_a_surveyed_and_from_a_free_station(run, survey, tmp_path):
    # From A, B is read 0.2 gon too far right. F stands 50 m east of A.
    table = "station,target,hz (gon),hd\nA,C,110,400\nA,B,10.2,100\nA,<b>,210,50\nF,A,0,50\nF,C,200,350\n"
    (tmp_path / "sights.csv").write_text(table)
    rows = rows_of(
        run("inspect", POINTS=survey, CHECK=str(tmp_path / "sights.csv"), CURVATURE=False)["OUTPUT"]
    )
    assert (rows[0]["point"], rows[0]["across"]) == ("B", pytest.approx(0.3142, abs=1e-4))
    assert [row["gap"] for row in rows[1:]] == pytest.approx([0] * 4, abs=1e-9)


def test_a_measured_distance_is_reduced_to_the_grid(run, tmp_path):
    # Lambert-93 has the scale 0.99905 at its origin.
    survey = points([("A", 700000, 6600000, 0, ""), ("B", 700999.05, 6600000, 0, "")], "EPSG:2154")
    (tmp_path / "tape.csv").write_text("station,target,hd\nA,B,1000\n")
    (row,) = rows_of(run("inspect", POINTS=survey, CHECK=str(tmp_path / "tape.csv"))["OUTPUT"])
    assert row["along"] == pytest.approx(0, abs=0.003)


def test_what_cannot_be_judged(run, survey):
    with pytest.raises(QgsProcessingException, match="nothing to compare"):
        run("inspect", POINTS=survey, CHECK=points([("Z", 1, 1, 1, "")]))
    with pytest.raises(QgsProcessingException, match="nearest control point"):
        run("inspect", POINTS=points([("Z", 1, 1, 1, "")]), CHECK=points([("Z", 1, 2, 1, "")]))
