"""The formulas that every method shares: radiation, faces, means and orientation."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from plane_sights import FLAT, GON, Field, face_2
from qgis.core import QgsCoordinateReferenceSystem
from tacheo.tacheo_plugin.findings import FindingKey, Level
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.geodesy.polar import azimuth_of, face_1, level_on_plane, radiate, zenith_in_face_1
from tacheo.tacheo_plugin.grouping import least_of, max_by, mean_by, min_by, spread_by, sum_by
from tacheo.tacheo_plugin.model import Observation, Points, Role
from tacheo.tacheo_plugin.network.checks.stations import reduce_stations
from tacheo.tacheo_plugin.network.reduction.means import mean_sights
from tacheo.tacheo_plugin.network.reduction.orientation import median_orientations, orient_setups
from tacheo.tacheo_plugin.network.reduction.prepare import prepare_sights
from tacheo.tacheo_plugin.network.reduction.rounds import agreed_angles, mean_readings
from tacheo.tacheo_plugin.network.stakeout import StakeoutSetup, stake_out
from tacheo.tacheo_plugin.progress import Progress

NAN = math.nan


def test_a_position_is_easting_plus_i_northing():
    assert radiate(np.array([0, 100, 200, 300]) * GON, 2) == pytest.approx([2j, 2, -2j, -2])
    assert radiate(100 * GON, 10, right=1) == pytest.approx(10 - 1j)
    assert azimuth_of(-1 + 1j) == pytest.approx(350 * GON)


@given(st.floats(0.001, 6.28), st.floats(0.001, 1e5))
def test_azimuth_and_length_undo_a_radiation(azimuth, length):
    for vector in (radiate(azimuth, length), radiate(np.array([azimuth]), length)):
        assert azimuth_of(vector) == pytest.approx(azimuth)
        assert abs(vector) == pytest.approx(length)


def test_face_2_is_folded_for_numbers_and_arrays():
    hz, v = np.array([50, 250, 250]) * GON, np.array([90, 310, NAN]) * GON
    assert face_1(hz, v) / GON == pytest.approx([50, 50, 250])
    assert zenith_in_face_1(v) / GON == pytest.approx([90, 90, NAN], nan_ok=True)
    assert (face_1(50 * GON, 310 * GON), face_1(1.0, None)) == pytest.approx((250 * GON, 1))
    assert level_on_plane(2, math.radians(300)) == pytest.approx((3**0.5, 1))


def test_statistics_by_group_leave_out_what_is_unknown():
    group, values = np.array([0, 2, 0, 0]), np.array([4, 7, 1, NAN])
    for function, expected in (
        (mean_by, [2.5, NAN, 7]),
        (min_by, [1, NAN, 7]),
        (max_by, [4, NAN, 7]),
        (spread_by, [3, NAN, NAN]),
    ):
        assert function(group, values, 3) == pytest.approx(expected, nan_ok=True)
    assert least_of(group, values).tolist() == [2, 1]
    assert sum_by(group, np.array([1j, 2, 3, 1j]), 3).tolist() == [3 + 2j, 0, 2]


def test_the_mean_of_readings_crosses_zero_and_follows_the_weights():
    group, readings = np.zeros(3, int), np.array([399.999, 0.003, 30]) * GON
    mean = mean_readings(group, readings, 1, is_angle=True, weight=np.array([1.0, 3.0, 0.0]))
    assert mean / GON % 400 == pytest.approx([0.002])
    assert agreed_angles(group, readings, 1) / GON == pytest.approx([0.001])


def test_each_reading_counts_once_whichever_its_face():
    row = Observation("A", "B", hz=1.0, v=100 * GON, sd=100.0, hi=0, ht=0)
    sights = prepare_sights([row, row, face_2(row)._replace(sd=100.003)], [], Progress())
    assert mean_sights(sights, np.full((2, 3), NAN), FLAT).sd == pytest.approx([100.001], abs=1e-9)


def test_long_sights_orient_most_and_a_blunder_not_at_all():
    setup, line = np.zeros(3, int), np.array([300j, 100, -50j])
    reading = np.array([390.000, 89.996, 150]) * GON
    assert orient_setups(setup, line, reading, 2) / GON == pytest.approx([10.001, NAN], nan_ok=True)
    assert median_orientations(setup, line, reading, 1) / GON == pytest.approx([10])


def test_a_stakeout_list_reduces_to_the_coordinates_that_it_came_from():
    earth, names = Earth(QgsCoordinateReferenceSystem("EPSG:2154").toWkt()), ["S", "B", "P"]
    xyz = np.array([[980e3, 6450e3, 2000], [980e3, 6451e3, 1900], [981.5e3, 6450.1e3, 2400]])
    points = Points(names, [""] * 3, [Role.CONTROL] * 3, xyz, np.zeros((3, 3)))
    found = stake_out(points, points, [], StakeoutSetup("S", "B", 0, 1.6, 2), earth, Progress())
    rows = [
        Observation("S", name, hi=1.6, ht=2, hz=hz, v=v, sd=sd)
        for name, hz, v, sd in zip(found.names, found.hz, found.v, found.sd)
    ]
    means = mean_sights(prepare_sights(rows, [], Progress()), xyz, earth)
    legs = radiate(means.hz + means.turn - means.turn[0], means.grid_hd)
    assert legs == pytest.approx([1000j, 1500 + 100j], abs=1e-5)
    assert means.dz == pytest.approx([-100, 400], abs=1e-5)


@pytest.mark.parametrize(("answer", "setups"), [("", 2), ("reset", 2), ("unchanged", 1)])
def test_a_circle_set_anew_is_a_question(answer, setups):
    field = Field().setup("A", "B P", 1, setup=1).setup("A", "B Q", 1 - 30 * GON, setup=1)
    progress = Progress(answers={FindingKey("circle_reset", "A", "day.csv", 4): answer})
    assert len(prepare_sights(field.rows, [], progress).setup_station) == setups
    (finding,) = progress.findings
    assert (finding.level, finding.answer, finding.size) == (Level.QUESTION, answer, pytest.approx(30))


def test_a_setup_that_fails_its_checks_is_a_fault_at_its_first_line():
    field = Field().setup("A", "B C").setup("D", "B C C").spoil(4, sd=0.2)
    sights, known, start = field.solve("A B C D").network
    progress = Progress()
    reduce_stations(sights, start, known, progress)
    assert [(f.level, f.key) for f in progress.findings] == [
        (Level.FAULT, ("setup_check", "D", "day.csv", 4))
    ]
