"""What is done to a sight before any geometry: staff readings, faces, a new zero, eccentricities."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from plane_sights import FLAT, GON, POINTS, Field, Solved, face_2
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.model import Mark, Observation, Role
from tacheo.tacheo_plugin.network.reduction.prepare import prepare_sights
from tacheo.tacheo_plugin.network.reduction.reductions import horizontal_distances, rises
from tacheo.tacheo_plugin.network.reduction.stadia import read_wires
from tacheo.tacheo_plugin.network.start.known import known_points
from tacheo.tacheo_plugin.progress import Progress

EIGHT = (11.08, 16.00, 18.43, 23.33, 72.35, 77.25, 79.67, 84.59)


def prepared(rows, marks=()):
    progress = Progress()
    return prepare_sights(rows, marks, progress), "\n".join(n.text for n in progress.findings if n.is_warning)


def seconds(degrees, minutes=0, rest=0.0):
    return math.radians(degrees + minutes / 60 + rest / 3600)


def test_porros_stadia_sight():
    sights, _ = prepared([Observation("A", "P", hi=0, ht=1.72, hz=38.55 * GON, v=85.36 * GON, stadia=156.30)])
    hd = horizontal_distances(sights, FLAT)[0]
    found = hd, hd * math.sin(sights.hz[0]), hd * math.cos(sights.hz[0]), rises(sights, FLAT)[0] - 1.72
    assert found == pytest.approx((148.18, 84.34, 121.83, 32.97), abs=0.006)


@pytest.mark.parametrize(
    ("wires", "distance", "height"),
    [
        ((13.28, 45.77, 52.99, 85.48), 72.20, 1.98),
        ((12.66, 19.10, 76.86, 83.28), 128.38, 1.92),
        (EIGHT, 245.02, 1.91),
        ((17.40, 46.15, 74.90), 575.0, 1.85),
        ((0.10, 7.60, 75.08, 82.64), 150.02, 1.65),
        ((30.00, 35.50, 85.03, 90.49), 110.02, 2.41),
        ((1.845, 1.500, 1.156), 68.9, 1.50),
        ((0.8, 1.4), 60.0, 1.10),
    ],
)
def test_wire_patterns(wires, distance, height):
    assert read_wires(wires) == (pytest.approx(distance), pytest.approx(height, abs=0.0051), "")


def test_a_misread_wire_is_named_with_its_value_and_not_corrected():
    row = Observation("A", "P", hi=0, hz=1, v=1.5, wires=(20.00, 35.50, 85.03, 90.49), file="day.csv", line=7)
    sights, warnings = prepared([row])
    assert warnings.startswith("day.csv, line 7")
    assert "reading 20.00" in warnings
    assert "should be 30.00, which gives a distance of 110.02 m and a staff height of 2.41 m" in warnings
    assert np.isnan([sights.sd[0], sights.hd[0]]).all()


@given(st.integers(0, 7), st.sampled_from([-10, -5, -1, 1, 5, 10]))
def test_any_of_eight_wires_is_found(wire, slip):
    wires = [reading + slip * (i == wire) for i, reading in enumerate(EIGHT)]
    fault = read_wires(wires).fault
    assert float(fault.split("should be ")[1].split(",")[0]) == pytest.approx(EIGHT[wire], abs=0.05)


def test_three_wires_cannot_tell_which_is_wrong():
    assert "1.600 should be 1.500" in read_wires((1.156, 1.600, 1.844)).fault


@pytest.mark.parametrize("wires", [(1.5,), (1156, 1500, 1844), (1, 2, 3, 4, 5)])
def test_readings_of_no_pattern_are_refused(wires):
    with pytest.raises(InputError, match=r"day.csv, line 3: .* fit no pattern"):
        prepared([Observation("A", "P", wires=wires, file="day.csv", line=3)])


def test_three_wires_that_may_be_centimetres_are_pointed_out():
    assert "add (cm)" in prepared([Observation("A", "P", wires=(110, 125, 140))])[1]
    assert not prepared([Observation("A", "P", wires=(17.40, 46.15, 74.90))])[1]


def test_an_empty_target_height_among_others_is_pointed_out():
    rows = Field().setup("A", "B P").rows
    assert "line 3: The target height is missing for P" in prepared([rows[0], rows[1]._replace(ht=None)])[1]
    assert not prepared([row._replace(ht=None) for row in rows])[1]
    assert not prepared([rows[0], rows[1]._replace(ht=None, sd=None)])[1]


def test_face_2_alone_keeps_the_sign_of_height():
    field = Field().setup("A", "B D R")
    field.rows[1:] = map(face_2, field.rows[1:])
    assert field.solve("A B").error(axes=3) < 1e-6


def test_collimation_and_index_error_also_leave_the_single_faces():
    true = Field().setup("A", "B D R").rows
    c, i = 0.012 * GON, -0.02 * GON
    rows = [row._replace(hz=row.hz + c / math.sin(row.v), v=row.v + i) for row in true]
    sights, _ = prepared(rows + [face_2(row, c, i) for row in true[:2]])
    assert (sights.collimation[0], sights.index_error[0]) == pytest.approx((c, i), abs=1e-8)
    assert sights.hz[:3] == pytest.approx([row.hz for row in true], abs=1e-8)
    assert sights.v[:3] == pytest.approx([row.v for row in true], abs=1e-8)


def test_face_2_is_recognised_without_zenith_angles():
    rows = Field().setup("A", "B D", measure="hz").rows
    sights, warnings = prepared(rows + [row._replace(hz=(row.hz + math.pi) % math.tau) for row in rows])
    assert sights.hz[2:] == pytest.approx(sights.hz[:2])
    assert not warnings


def test_a_zero_distance_is_a_direction_only():
    field = Field().setup("A", "B", 0.3, sd=0.0, setup=1).setup("A", "P", 0.3, setup=1)
    assert field.solve("A B").error(axes=3) < 1e-6


def test_a_missing_instrument_height_is_not_guessed():
    solved = Field().setup("A", "B P", hi=None).solve("A", [Mark("B", *POINTS["B"][:2])])
    assert np.isnan(solved.xyz["P"][2])
    assert "instrument height is missing at A" in solved.warnings


def test_a_backsight_gives_the_axis_where_the_instrument_height_is_missing():
    solved = Field().setup("A", "B P", hi=None).solve("A B")
    assert solved.start.axis_height == pytest.approx([101.5])
    assert solved.error(axes=3) < 1e-6


def test_a_sight_to_the_station_itself_is_left_out():
    solved = Field().setup("A", "B A=P Q").solve("A B")
    assert "day.csv, line 3: Station A sights itself" in solved.warnings
    assert solved.error() < 1e-6


def test_a_negative_distance_is_refused():
    with pytest.raises(InputError, match="line 2: the distance to B is negative"):
        prepared(Field().setup("A", "B", sd=-3.0).rows)


@pytest.mark.parametrize(("before", "after"), [("B P", "B Q"), ("B P E", "P E Q"), ("B", "B P Q")])
@pytest.mark.parametrize("shift", [0.3, 123.4, 200])
def test_a_circle_set_anew_gets_its_own_orientation(before, after, shift):
    field = Field().setup("A", before, 1, setup=1).setup("A", after, 1 - shift * GON, setup=1)
    solved = field.solve("A B")
    assert (
        f"line {len(before.split()) + 2}: At station A the circle reads {shift:.4f} more" in solved.warnings
    )
    assert solved.error() < 1e-6


def test_two_set_ups_on_one_mark():
    solved = Field().setup("A", "B P").setup("A", "B Q").solve("A B")
    assert solved.start.orientation == pytest.approx([1.3, 2.6])
    assert solved.error() < 1e-6


@pytest.mark.parametrize("index", range(6))
def test_one_wrong_reading_in_two_rounds_is_no_new_zero(index):
    field = Field().setup("A", "B P Q B P Q").spoil(index, hz=100 * GON)
    assert len(prepared(field.rows)[0].setup_station) == 1


def test_an_eccentric_target_is_brought_to_its_point():
    points = {"A": (0, 0, 10), "B": (50, 0, 10), "prism": (0, 40, 14), "T": (0.7, 40.3, 13.5)}
    field = Field(points).setup("A", "B", 1, setup=1)
    field.setup("A", "T=prism", 1, setup=1, along=0.3, across=0.7, up=-0.5)
    assert field.solve("A B").error(points, 3) < 1e-6


@pytest.mark.parametrize("measure", ["hz v sd", "hz v"])
def test_an_eccentric_station_is_brought_to_its_centre(measure):
    points = {**POINTS, "beside": (1003.0, 1996.0, 100.0)}
    centre = {"centre_hd": 5.0, "centre_hz": math.atan2(-3, 4) - 1}
    field = Field(points).setup("A=beside", "B P", 1, measure, **centre).setup("B", "A P", measure="hz")
    assert field.solve("A B").error(axes=3) < 0.002


@pytest.mark.parametrize(
    ("radius", "sides", "angle", "to_centre", "reduced", "tolerance"),
    [
        (3.96, (4730, 4510), seconds(33, 58, 37.43), -seconds(232, 55), seconds(33, 57, 54.35), 0.01),
        (4.116, (7178, 13024), seconds(36, 51, 26), -seconds(139, 37, 26), seconds(36, 50, 13), 0.5),
    ],
)
@pytest.mark.parametrize("as_angle", [False, True])
def test_classical_reductions_to_the_centre(radius, sides, angle, to_centre, reduced, tolerance, as_angle):
    marks = [Mark("C", 0, 0), Mark("L", 0, sides[0]), Mark("R", sides[1], 0)]
    centre = {"centre_hd": radius, "centre_hz": to_centre}
    rows = [Observation("C", "L", hz=0.0, **centre), Observation("C", "R", hz=angle)]
    rows = [Observation("C", "R", backsight="L", angle=angle, **centre)] if as_angle else rows
    sights, _ = prepared(rows, marks)
    found = sights.angle[0] if as_angle else (sights.hz[1] - sights.hz[0]) % math.tau
    assert found == pytest.approx(reduced, abs=seconds(0, 0, tolerance))


def test_slope_distances_with_no_angle_are_taken_as_level_with_a_warning():
    solved = Solved([Observation("A", "P", hz=0.0, sd=30.0)], [])
    assert solved.sights.hd == pytest.approx([30])
    assert "taken as horizontal" in solved.warnings


def test_control_beats_start_values_in_plan_and_in_height_apart():
    marks = [Mark("A", 1, 2, 3, role=Role.START), Mark("A", 10, 20), Mark("A", 5, 5, 5, use=False)]
    known = known_points(["A"], marks, Progress())
    assert known.xyz.tolist() == [[10, 20, 3]]
    assert (known.role_xy, known.role_z) == ([Role.CONTROL], [Role.START])


def test_conflicting_control_names_both_places():
    marks = [Mark("A", 1, 2, file="old.csv", line=4), Mark("A", 1, 2.5, file="new.csv", line=9)]
    with pytest.raises(InputError, match=r"new.csv, line 9: .* 0.500 m apart \(old.csv, line 4"):
        known_points(["A"], marks, Progress())
