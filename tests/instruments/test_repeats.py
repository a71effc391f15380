"""The rules that all instrument readers share: points measured twice, and sights with no distance."""

import pytest
from instrument_files import Read, fixture
from tacheo.tacheo_plugin.angles import GON

HEAD = "UNITS   M,G\nSTN     A,1.500,\n"


def shot(name, ht=1.5, hz=50.0, v=100.0, sd=20.0):
    return f"SS      {name},{ht},\n" + (f"SD      {hz},{v},{sd}\n" if sd else f"HV      {hz},{v}\n")


def used(*shots, answers=None):
    return [row.use for row in Read(HEAD + shot("R", hz=0.0) + "".join(shots), answers=answers).rows[1:]]


@pytest.mark.parametrize("change", [{"ht": 2.4}, {"sd": 20.2}, {"hz": 51.0}, {"hz": 150.0}, {"v": 101.0}])
def test_the_last_of_two_shots_that_differ_is_used_unless_the_user_wants_the_first(change):
    shots = shot("1"), shot("1", **change)
    (question,) = Read(HEAD + shot("R", hz=0.0) + "".join(shots)).found("point_reshot")
    assert used(*shots) == [False, True] and question.doubted == ("1",)
    assert used(*shots, answers={question.key: "first"}) == [True, False]


@pytest.mark.parametrize("sd", [20.3, 21.0])
def test_one_last_sight_gives_way_to_several_that_agree(sd):
    assert used(shot("1"), shot("1"), shot("1", sd=sd)) == [True, True, False]


@pytest.mark.parametrize(("change", "is_used"), [({"ht": 2.4}, False), ({"sd": 21.0}, False), ({}, True)])
def test_shots_from_two_set_ups_on_one_station_are_compared_through_their_backsight(change, is_used):
    again = "STN     A,1.500,\n" + shot("R", hz=100.0) + shot("1", hz=150.0, **change)
    assert used(shot("1"), again) == [is_used, True, True]


def test_a_pair_of_faces_with_the_corrected_pole_replaces_the_first_pair():
    pairs = [shot("1", ht, *face) for ht in (1.5, 2.0) for face in ((50.0, 100.0), (250.02, 300.01))]
    assert used(*pairs) == [False, False, True, True]


@pytest.mark.parametrize(
    "shots",
    [
        [shot("1"), shot("1", sd=20.01)],
        [shot("1"), shot("1", ht=2.5, v=96.8195, sd=20.025)],
        [shot("1"), shot("R", hz=0.5), shot("1", hz=50.5)],
        [shot("1"), shot("1", ht=2.4), "STN     1,1.500,\n", shot("A")],
        [shot("1"), shot("1", hz=150.0, sd=30.0)],
        [shot("1"), shot("R", hz=0.5), shot("1", hz=150.0, sd=20.3)],
    ],
    ids=[
        "they agree",
        "the pole was raised",
        "the circle moved",
        "the back sight can tell",
        "two points",
        "both",
    ],
)
def test_other_repeats_stay_in(shots):
    assert all(used(*shots))


def stored(*points):
    return "".join(f"5={name}\n38={x}\n37=0.0\n39={z}\n" for name, x, z in points)


def test_a_point_stored_again_has_its_last_value():
    text = stored(("1", 5.0, 9.0), ("2", 7.0, 9.0), ("1", 5.0, 9.4), ("2", 7.01, 9.0))
    job = Read(text)
    assert (job.xyz("1"), job.xyz("2")) == ((5, 0, 9.4), (7.01, 0, 9)) and len(job.marks) == 2
    remark, question = job.found("point_reshot")
    assert remark.is_routine and (question.subject, question.size) == ("1", pytest.approx(0.4))
    assert Read(text, answers={question.key: "first"}).xyz("1") == (5, 0, 9)


def test_numbers_that_start_again_lose_no_point_and_ask_once():
    job = Read(stored(*((n % 30, 10.0 * n, 1.0) for n in range(90))))
    assert [mark.x for mark in job.marks.values()] == [10 * n for n in range(90)]
    assert len(job.found("point_reshot")) == 1 and {mark.role.value for mark in job.marks.values()} == {
        "control"
    }


def test_a_zenith_with_no_distance_is_used_only_for_a_steeple_or_the_other_face():
    rows = [shot("R"), shot("1", v=107.0, sd=0), shot("1"), shot("1", hz=250.0, v=300.01, sd=0)]
    job = Read(HEAD + "".join(rows) + shot("STEEPLE", v=90.0, sd=0))
    assert [row.s_v for row in job.rows] == [None, GON, None, None, None] and job.found("zenith_unused")


def test_a_station_whose_coordinates_follow_in_their_own_record_may_be_another_point():
    job = Read(fixture("job.gt7", ("STN     T", "STN     A"), ("BKB     A", "BKB     B")))
    assert job.row("103").station == "A_15" and job.found("name_reused")


@pytest.mark.parametrize("hi", [1500, 1620])
def test_a_height_repeated_with_each_sight_after_an_unrecorded_move_makes_one_station(hi):
    def line(n, east, hi):
        words = f"21.322+00000000 22.322+10000000 31..00+{n * 10_000:08} 88..10+{hi:08}"
        return f"11000{n}+0000000{n} {words} 81..00+{east:08} 82..00+{n * 10_000:08} 83..00+00000000\n"

    station = "110000+0000000A 84..10+00100000 85..10+00000000 86..10+00000000 88..10+00001500\n"
    job = Read(station + line(1, 100_000, 1500) + "".join(line(n, 200_000, hi) for n in range(2, 6)))
    assert [(row.station, row.hi) for row in job.rows] == [("A", 1.5)] + [("job_S1", hi / 1000)] * 4
