import math

import pytest
from instrument_files import Read, fixture
from tacheo.tacheo_plugin.angles import GON, AngleUnit
from tacheo.tacheo_plugin.errors import InputError


def sight(name, hz, sd, more=""):
    angles = f"21.322+{round(hz * 1e5):08d} 22.322+10000000"
    return f"110001+{name:0>8} {angles} 31..00+{round(sd * 1e3):08d} {more}\n"


def place(first, x, y, mode=0):
    return f"{first}..{mode}0+{round(x * 1e3):08d} {first + 1}..{mode}0+{round(y * 1e3):08d} "


def block(*words):
    heads = ("410001", "42....", "43....", "44....")
    return " ".join(f"{head}+{word:0>8}" for head, word in zip(heads, words)) + "\n"


@pytest.mark.parametrize(
    ("word", "degrees", "unit"),
    [
        ("21.322+05000000", 45, AngleUnit.GON),
        ("21.103+04550000", 45.5, AngleUnit.DEG),
        ("21.324+01010000", 10 + 10 / 60, AngleUnit.DMS),
        ("21.324+32101599", 321 + 1 / 60 + 59.9 / 3600, AngleUnit.DMS),
        ("21.324-01230000", 347.5, AngleUnit.DMS),
        ("21.325+08000000", 45, AngleUnit.MIL),
        ("21.322+40000000", 0, AngleUnit.GON),
        ("21.324+36000000", 0, AngleUnit.DMS),
    ],
)
def test_angle_units(word, degrees, unit):
    row = Read(f"110001+00000001 {word}\n").row("1")
    assert (math.degrees(row.hz), row.unit) == (pytest.approx(degrees, abs=1e-11), unit)


@pytest.mark.parametrize(
    ("digit", "metres"),
    [(".", 123.456), ("0", 123.456), ("1", 37.6293888), ("6", 12.3456), ("7", 3.76293888), ("8", 1.23456)],
)
def test_length_units(digit, metres):
    assert Read(f"110001+00000001 31..0{digit}+00123456\n").row("1").sd == pytest.approx(metres)


def test_the_user_says_which_foot():
    job = Read("110001+00000001 31..01+03937000\n", length_unit=1200 / 3937)
    assert job.row("1").sd == pytest.approx(1200, abs=1e-9)


@pytest.mark.parametrize("word", ["21.320+05000000", "31..02+00123456"])
def test_a_unit_of_the_wrong_kind_is_refused(word):
    with pytest.raises(InputError, match=r"line 1.*not known"):
        Read(f"110001+00000001 {word}\n")


def test_zero_and_dashes_are_not_measured_and_signs_are_kept():
    job = Read(
        "110001+000000S1 84..10-00001000 85..10+00002000 86..10-00000588 88..10-00001200\n"
        + sight("1", 10, 0, "87..10-00000100 " + place(81, 0, 0))
        + "110003+00000002 21.322+01000000 22.322+0000---- 31..00+0000----\n"
    )
    assert job.xyz("S1") == (-1, 2, -0.588) and set(job.marks) == {"S1"}
    assert (job.row("1").sd, job.row("1").hi, job.row("1").ht) == (None, -1.2, -0.1)
    assert (job.row("2").v, job.row("2").sd) == (None, None)


def test_a_station_does_not_inherit_the_last_one_s_height():
    assert Read(fixture("job8.gsi", (" 43....+00001620", ""))).row("103").hi is None


def test_horizontal_distance_and_height_difference():
    row = Read("110001+00000001 21.322+01000000 32..00+00012000 33..00-00000750\n").row("1")
    assert (row.hd, row.dz, row.sd) == (12, -0.75, None)


@pytest.mark.parametrize("code", ["1", "2", "21", "STN", "77"])
def test_stations_in_code_blocks(code):
    text = (
        block(code, "S1", "1500") + sight("S2", 0, 50) + block("TREE") + sight("1", 9, 7) + sight("2", 8, 7)
    )
    job = Read(text + block(code, "S2", "1.62") + sight("S1", 0, 50.001))
    assert [(row.station, row.hi, row.code) for row in job.rows] == [
        ("S1", 1.5, ""),
        ("S1", 1.5, "TREE"),
        ("S1", 1.5, ""),
        ("S2", 1.62, ""),
    ]


def test_wild_code_blocks_for_job_station_and_target_height():
    job = Read(block("1", "50324") + block("2", "S1", "1500") + block("3", "1800") + sight("1", 9, 7))
    assert [(row.station, row.hi, row.ht, row.code) for row in job.rows] == [("S1", 1.5, 1.8, "")]


def test_a_code_block_that_is_the_station_s_name():
    weather = ("20", "750", "0")
    job = Read(block("S1", *weather) + sight("S2", 0, 50) + block("S2", *weather) + sight("S1", 0, 50))
    assert [(row.station, row.hi) for row in job.rows] == [("S1", None), ("S2", None)]


def test_feature_codes_are_not_taken_for_stations():
    job = Read(block("10") + sight("11", 0, 50) + block("11") + sight("10", 30, 20), "day 1.gsi")
    assert [(row.station, row.code) for row in job.rows] == [("day_1_S1", "10"), ("day_1_S1", "11")]
    assert "no station record" in job.warnings


def test_with_no_station_record_a_new_instrument_height_is_a_new_station():
    heights = ["88..10+00001500", "88..10+00001500", "88..10+00001610"]
    job = Read("".join(sight(str(i), 10, 20, height) for i, height in enumerate(heights, 1)))
    assert [row.station for row in job.rows] == ["job_S1", "job_S1", "job_S2"]


def test_stored_coordinates_show_a_move_that_no_record_tells():
    job = Read(
        "110001+000000S1 " + place(84, 100, 100) + "88..10+00001500\n"
        + sight("1", 0, 10, place(81, 100, 110))
        + sight("2", 100, 10, place(81, 310, 200))
        + sight("3", 200, 10, place(81, 300, 190))
    )  # fmt: skip
    assert [(row.station, row.hi) for row in job.rows] == [("S1", 1.5), ("job_S1", None), ("job_S1", None)]
    assert job.xyz("job_S1") == (300, 200, None)
    assert [(each.subject, each.line) for each in job.found("unnamed_station")] == [("job_S1", 3)]


def test_one_stray_point_is_reported_and_moves_no_station():
    stored = [(100, 110), (100.4, 120), (100, 130)]
    sights = [sight(str(i), 0, 10 * i, place(81, *xy)) for i, xy in enumerate(stored, 1)]
    job = Read("110001+000000S1 " + place(84, 100, 100) + "\n" + "".join(sights))
    assert {row.station for row in job.rows} == {"S1"}
    (fault,) = job.found("stored_coordinates")
    assert (fault.level.value, fault.subject, fault.line, fault.size) == (
        "fault",
        "S1",
        3,
        pytest.approx(0.4),
    )


def test_station_words_repeated_with_every_sight():
    job = Read(sight("1", 0, 10, place(84, 100, 100)) + sight("2", 50, 10, place(84, 100, 100)))
    assert [(row.station, row.target) for row in job.rows] == [("job_S1", "1"), ("job_S1", "2")]


def test_the_sights_of_a_resection_go_to_the_station_recorded_after_them():
    job = Read(
        "110001+000000S1 " + place(84, 100, 100) + "\n"
        + sight("K1", 0, 50) + sight("K2", 100, 50) + sight("1", 70, 9)
        + sight("K1", 270, 50) + sight("K2", 170, 50)
        + "110007+000000S2 25.342+03000000 " + place(84, 150, 150, mode=4) + "\n"
        + sight("2", 0, 5)
    )  # fmt: skip
    assert [row.station + " " + row.target for row in job.rows] == [
        *("S1 K1", "S1 K2", "S1 1"),
        *("S2 K1", "S2 K2", "S2 2"),
    ]
    assert job.row("K2").orientation == pytest.approx(30 * GON) and job.row("2").orientation == 0
    assert job.row("K2").setup != job.row("2").setup


def test_a_list_of_points_is_control_but_an_unmarked_point_in_a_job_is_not():
    point = "110001+000000K1 " + place(81, 10, 20) + "\n"
    assert Read(point).roles == {"K1": "control"}
    assert Read(point + sight("K1", 0, 5)).roles == {"K1": "start"}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("110002+00000002 21.322+0100X000", "not a number"),
        ("110002+00000002 21.322+01000 31..00+00001000", "incomplete"),
        ("110002+00000002 21.324+01075000", "not an angle"),
        ("110002+00000002 31..00-00001000", "negative"),
        ("110002+00000002 21.322+01000000 110003+00000003 21.322+02000000", "incomplete"),
    ],
)
def test_damaged_lines(line, cause):
    with pytest.raises(InputError, match=f"line 2: .*{cause}"):
        Read(sight("1", 0, 5) + line + "\n" + sight("3", 0, 5))


def test_the_remarks_make_one_code():
    remarks = "71....+0000WALL 72....+00000000 73....+000----- 74....+0000PIN2"
    assert Read(sight("1", 0, 5, remarks)).row("1").code == "WALL PIN2"


@pytest.mark.parametrize(
    "record", ["88..10+00001500", "21.322+01200000 22.322+09900000 " + place(84, 1, 2) + "88..10+00001500"]
)
def test_other_station_records(record):
    job = Read(f"Waiting…\n110001+000000S1 {record}\n" + sight("1", 0, 5) + sight("2", 9, 5))
    assert [(row.station, row.target, row.hi) for row in job.rows] == [("S1", "1", 1.5), ("S1", "2", 1.5)]
    assert "text that is no record (1, from line 1)" in job.warnings
