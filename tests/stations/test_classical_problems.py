"""The worked examples of Porro and Burnier, and the `intersection` and `resection` algorithms."""

import cmath
import math

import pytest
from ecef_sights import ALPS, Terrain
from hypothesis import assume, given
from hypothesis import strategies as st
from plane_sights import GON, POINTS, Field, Solved
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of
from station_layers import control_layer, sights_layer
from tacheo.tacheo_plugin.geodesy.polar import azimuth_of
from tacheo.tacheo_plugin.model import Mark, Observation
from tacheo.tacheo_plugin.network.start.solvers import (
    Pose,
    angle_of,
    fit_similarity,
    hansen,
    intersect,
    resect,
    resection_strength,
    turn_by,
    unit,
)

places = st.builds(complex, st.integers(-900, 900), st.integers(-900, 900))
turns = st.floats(0, 6.28).map(lambda angle: cmath.rect(1, angle))


def solve(run, algorithm, rows, marks, crs="", **parameters):
    layers = {"OBSERVATIONS": sights_layer(rows), "CONTROL": control_layer(marks, crs)}
    result = run(algorithm, **layers, CURVATURE=bool(crs), **parameters)
    return {row["point"]: row for row in rows_of(result["OUTPUT"])}, result["log"]


def test_problem_1_line_between_two_sighted_points():
    rows = [Observation("A", "1", hd=75.2, hz=30 * GON), Observation("A", "2", hd=65.5, hz=59.5 * GON)]
    xyz = Solved(rows, []).xyz
    line = complex(*(xyz["2"] - xyz["1"])[:2])
    assert (abs(line), azimuth_of(line) / GON) == pytest.approx((33.66, 162.85), abs=0.006)


def test_problems_2_and_4_orientation_from_a_known_point():
    marks = [Mark("A", 136.2, 185.4), Mark("B", 47.3, 35.8)]
    solved = Solved(
        [Observation("A", "B", hz=34.13 * GON), Observation("A", "P", hz=34.13 * GON, hd=174.02)], marks
    )
    assert solved.start.orientation[0] / GON == pytest.approx(234.13 - 34.13, abs=0.005)
    assert solved.xyz["P"][:2] == pytest.approx((47.3, 35.8), abs=0.005)


@pytest.mark.parametrize("reverse", [False, True])
def test_problems_3_and_5_intersection_with_heights_from_both_ends(run, tmp_path, reverse):
    rows = [
        Observation(station, "P", hi=0, ht=0, azimuth=azimuth * GON, v=v * GON)
        for station, azimuth, v in (("A", 72.97, 90.96), ("B", 26.96, 95.57))
    ]
    if reverse:
        rows = [
            r._replace(station="P", target=r.station, azimuth=r.azimuth + math.pi, v=math.pi - r.v)
            for r in rows
        ]
    marks = [Mark("A", 90, 202.3, 30), Mark("B", 130, 152, 35.8)]
    point = solve(run, "intersection", rows, marks, REPORT=str(tmp_path / "r.html"))[0]["P"]
    assert [point[key] for key in ("x", "y", "z")] == pytest.approx([168.71, 237.89, 42.36], abs=0.006)
    assert (point["z_gap"], point["status"]) == (pytest.approx(0.02, abs=0.01), "ok")
    report = (tmp_path / "r.html").read_text()
    assert ">42.35" in report or ">42.34" in report


def test_problems_6_and_7_resection(run):
    marks = [
        Mark("Gallego", -10219.6, 3715.8),
        Mark("Creto", -7919.6, 7238.9),
        Mark("Montanasco", -5644.3, 4507.0),
    ]
    rows = [Observation("S", mark.name, hz=hz * GON) for mark, hz in zip(marks, (253.079, 396.354, 120.721))]
    points, log = solve(run, "resection", rows, marks)
    assert (points["S"]["x"], points["S"]["y"]) == pytest.approx((-7950.85, 5483.72), abs=0.006)
    assert points["S"]["orientation"] == pytest.approx(4.779, abs=0.0006)
    assert not log.warnings


def test_a_station_in_line_with_two_points_is_resected():
    points = [0j, 100 + 0j, 40 + 80j]
    assert resect(points, [unit(point - 30) for point in points]).origin == pytest.approx(30)


def test_problem_8_effect_of_a_change_of_orientation():
    point = complex(145.2, 87.3)
    moved = Pose(0j, turn_by(0.27 * GON)).of(point) - point
    assert (moved.real, moved.imag) == pytest.approx(
        (0.370, -0.616), abs=0.0015
    )  # The rule is of first order.


@given(st.floats(0.01, 6.27))
def test_a_turn_is_clockwise_from_north(angle):
    assert turn_by(angle) * 1j == pytest.approx(complex(math.sin(angle), math.cos(angle)))
    assert angle_of(turn_by(angle)) == pytest.approx(angle)


def test_burniers_example():
    base = 2553.41 * complex(1, -0.575665)
    point = intersect(0j, -unit(complex(1, 1.845398)), base, -unit(complex(1, 0.257858)))
    assert (point.real, point.imag) == pytest.approx((-1340.6, -2474.0), abs=0.06)


def test_there_is_no_pole_at_100_gon():
    assert intersect(0j, 1j, -50 + 30j, 1 + 0j) == pytest.approx(30j)


@given(places, places, places, places, turns)
def test_resection_finds_any_station_off_the_circle(a, b, c, station, turn):
    assume(len({a, b, c, station}) == 4 and resection_strength((a, b, c), station) > 0.01)
    pose = resect((a, b, c), [unit(point - station) / turn for point in (a, b, c)])
    assert pose == pytest.approx((station, turn), abs=1e-5)


@given(places, places, places, places, turns)
def test_hansen_finds_any_pair(a, b, p, q, turn):
    assume(len({a, b, p, q}) == 4 and all(abs((unit(k - p) / unit(k - q)).imag) > 0.01 for k in (a, b)))
    first, second = hansen((a, b), [unit(k - p) / turn for k in (a, b, q)], [unit(k - q) for k in (a, b, p)])
    assert (*first, *second) == pytest.approx((p, turn, q, 1), abs=1e-5)


@given(st.lists(places, min_size=2, max_size=6, unique=True), places, turns, st.floats(0.5, 2))
def test_similarity(local, shift, turn, scale):
    pose = fit_similarity(local, [shift + scale * turn * point for point in local])
    assert pose == pytest.approx((shift, scale * turn), abs=1e-6)


def test_hansens_problem_as_an_algorithm(run):
    field = Field().setup("P", "A B Q", measure="hz v").setup("Q", "A B P", measure="hz v")
    points, _ = solve(run, "resection", field.rows, field.marks("A B"))
    for name in "PQ":
        assert [points[name][key] for key in "xyz"] == pytest.approx(POINTS[name], abs=1e-4)
        assert points[name]["method"] == "hansen"


@pytest.mark.parametrize(("radius", "status"), [(500, "unsolved"), (515, "weak"), (100, "ok")])
def test_the_danger_circle(run, radius, status):
    points = {name: (500 * math.sin(a), 500 * math.cos(a), 0) for name, a in zip("ABC", (0, 1, 2.5))}
    field = Field({**points, "P": (radius * math.sin(4), radius * math.cos(4), 0)}).setup(
        "P", "A B C", measure="hz"
    )
    found, log = solve(run, "resection", field.rows, field.marks("A B C"))
    assert found["P"]["status"] == status
    assert (found["P"]["x"] is None) == (status == "unsolved")
    assert ("danger circle" in log.text) == (status != "ok")


@pytest.mark.parametrize("error", [{"hz": 0.1 * GON}, {"v": 0.2 * GON}])
def test_a_spare_sight_shows_a_wrong_one(run, error):
    field = Field().setup("A", "B P", measure="hz v").setup("B", "A P", measure="hz v")
    field.setup("D", "A P", measure="hz v").spoil(5, **error)
    points, log = solve(run, "intersection", field.rows, field.marks("A B D"))
    assert points["P"]["status"] == "suspect"
    assert "of P disagree" in log.text


def test_lines_that_meet_behind_a_station_give_no_point(run):
    field = (
        Field()
        .setup("A", "P", measure="azimuth")
        .setup("B", "P", measure="azimuth")
        .spoil(1, azimuth=-math.pi)
    )
    points, log = solve(run, "intersection", field.rows, field.marks("A B"))
    assert points["P"]["x"] is None
    assert "P cannot be intersected" in log.text


@pytest.mark.parametrize(("algorithm", "text"), [("intersection", "two known"), ("resection", "three known")])
def test_too_few_directions_are_named_as_the_cause(run, algorithm, text):
    field = Field().setup("A", "B P", measure="hz").setup("P", "A B", measure="hz")
    points, log = solve(run, algorithm, field.rows, field.marks("A B"))
    assert points["P"]["status"] == "incomplete"
    assert text in log.text


@pytest.mark.parametrize("algorithm", ["intersection", "resection"])
def test_without_control_there_is_nothing_to_compute(run, algorithm):
    with pytest.raises(QgsProcessingException, match="There is nothing to"):
        run(algorithm, OBSERVATIONS=sights_layer(Field().setup("A", "B P").rows))


@pytest.mark.parametrize(("algorithm", "lines"), [("intersection", "AB AP BA BP"), ("resection", "PA PB PC")])
def test_long_sights_in_lambert_93(run, algorithm, lines):
    offsets = {"A": (0, 0, 1500), "B": (4000, 500, 2400), "C": (1500, 5000, 2900), "P": (1900, 2100, 1100)}
    true = {name: (ALPS[0] + x, ALPS[1] + y, z) for name, (x, y, z) in offsets.items()}
    rows = [Terrain(true).sight(*line)._replace(sd=None) for line in lines.split()]
    points, _ = solve(run, algorithm, rows, [Mark(name, *true[name]) for name in "ABC"], "EPSG:2154")
    assert [points["P"][key] for key in "xyz"] == pytest.approx(true["P"], abs=0.003)


@pytest.mark.parametrize(("algorithm", "new"), [("resection", "P"), ("intersection", "C")])
def test_an_eccentric_station_is_reduced_on_the_sides_that_are_found(run, algorithm, new):
    x, y, z = POINTS["P"]
    field = Field({**POINTS, "beside": (x - 3, y, z)})
    field.setup("P=beside", "A C E", 0.0, "hz", centre_hd=3.0, centre_hz=100 * GON).setup("B", "A C", 1, "hz")
    marks = field.marks("A B C E P".replace(new, ""))
    points, log = solve(run, algorithm, field.rows, marks)
    assert (points[new]["x"], points[new]["y"]) == pytest.approx(POINTS[new][:2], abs=1e-4)
    assert not log.warnings


def test_an_intersection_from_a_badly_oriented_station_is_suspect(run):
    field = Field().setup("A", "B E P", measure="hz").setup("B", "A P", measure="hz").spoil(1, hz=0.3 * GON)
    points, log = solve(run, "intersection", field.rows, field.marks("A B E"))
    assert points["P"]["status"] == "suspect"
    assert "day.csv, line 3: The direction from A to E misses it" in log.text


def test_a_resection_whose_rounds_disagree_is_suspect(run):
    field = Field().setup("P", "A C E A C E", measure="hz").spoil(4, hz=0.3 * GON)
    points, log = solve(run, "resection", field.rows, field.marks("A C E"))
    assert points["P"]["status"] == "suspect"
    assert "line 6: The direction from P to C misses it" in log.text


def test_lines_that_meet_on_a_station_fix_nothing(run):
    marks = [Mark("A", 0, 0), Mark("B", 0, 100), Mark("C", 100, 0)]
    rows = [Observation(name, "P", azimuth=way * GON) for name, way in (("B", 200), ("C", 300), ("A", 50))]
    assert solve(run, "intersection", rows, marks)[0]["P"]["status"] == "unsolved"
