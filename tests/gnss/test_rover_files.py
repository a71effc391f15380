"""What each format's GNSS records give, on a simulated job."""

import math
import random

import pytest
from instrument_files import Read, fixture, mutated
from rtk_job import FILES, POINTS, POLE, Placed, emlid_flow, gps, jobxml, rw5, true_xyz, vector
from tacheo.tacheo_plugin.carnets.source import US_FOOT
from tacheo.tacheo_plugin.errors import InputError


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_true_points_with_their_weights(name, geoid):
    job = Placed(FILES[name](), geoid=geoid)
    assert list(job.marks) == list(POINTS) and not job.warnings
    for point, mark in job.marks.items():
        assert job.xyz(point) == pytest.approx(true_xyz(point), abs=2e-4)
        assert (mark.antenna, mark.fix) == (POLE, "fixed")
        assert mark.ellipsoidal == pytest.approx(POINTS[point][2] + POLE, abs=2e-4)
        assert (math.hypot(mark.sx, mark.sy), mark.sz) == pytest.approx((0.014, 0.02), abs=3e-4)


def test_west_and_south_are_negative_in_rw5():
    mark = Read(rw5("GPS,PN9,LA-0.301500,LN-66.045387569785,EL23.5,--\n")).marks["9"]
    assert (mark.latitude, mark.longitude) == pytest.approx((-0.5041666667, -66.0816321383), abs=1e-9)


def test_in_a_job_in_feet_the_ellipsoidal_height_stays_in_metres():
    mark = Read(rw5().replace("UN1", "UN2")).marks["1"]
    assert mark.mark_ellipsoidal == pytest.approx(349 + POLE - POLE * US_FOOT)
    assert mark.sz == pytest.approx(0.02 * US_FOOT)


def test_a_quality_note_belongs_to_the_occupation_before_it_only():
    bare = "GPS,PN7,LA46.3001,LN3.0001,EL350.0,--\n"
    job = Read(
        rw5(gps("1", status="FLOAT"), bare, "LS,HR2.0\n", "--HRMS:9.0, VRMS:9.0, STATUS:AUTONOMOUS,\n")
    )
    assert [(mark.fix, mark.sz) for mark in job.marks.values()] == [("float", 0.02), ("unstated", None)]


def test_a_missing_antenna_height_is_a_warning():
    assert Read(rw5().replace(f"LS,HR{POLE}\n", "")).found("antenna_missing")
    with pytest.raises(InputError, match="antenna height of this record"):
        Read(jobxml().replace('<AntennaRecord ID="04">', '<AntennaRecord ID="09">'))


@pytest.mark.parametrize("note", ["--Deleted Point ID(s): 2-3,5", "DP,PN2\nDP,PN3\nDP,PN5"])
def test_deleted_points_are_switched_off(note):
    job = Read(rw5() + note + "\n")
    assert [name for name, mark in job.marks.items() if mark.use] == ["1", "4"]
    assert job.warnings


def test_a_deleted_side_shot_is_not_used():
    job = Read(fixture("job.rw5") + "DP,PN103\n")
    assert not any(row.use for row in job.rows if row.target == "103") and job.row("104").use


def test_a_station_in_local_coordinates_is_not_tied_to_gnss_points():
    station = "SP,PNS,N 100.0,E 100.0,EL10.0,--\nOC,OPS,N 100.0,E 100.0,EL10.0,--\nBK,OPS,BP1,BS0.0,BC0.0\n"
    sights = "BD,OPS,FP1,AR0.0,ZE90.0,SD20.0,--\nSS,OPS,FP10,AR10.0,ZE90.0,SD30.0,--\n"
    job = Read(rw5(with_grid=True) + station + sights)
    assert [row.target for row in job.rows if row.use] == ["10"]
    assert [finding.subject for finding in job.found("two_frames")] == ["S"]


def test_a_record_of_unknown_type_may_be_a_measurement():
    assert "BL (1" in Read(rw5() + "BL,DC1,PN9,DX1.0,DY2.0,DZ3.0,--\n").warnings


def test_a_reverse_reading_with_no_zenith_angle_is_folded():
    job = Read(rw5("OC,OP1,--\nFD,OP1,FP2,AR10.0000,--\nFR,OP1,FP2,AR190.0000,--\n"))
    assert [math.degrees(row.hz) for row in job.rows] == pytest.approx([10, 10])


def test_a_jobxml_check_shot_checks_and_a_deleted_one_is_gone(geoid):
    records = vector("1"), vector("1", up=0.01, kind="Check"), vector("2", deleted="true")
    job = Placed(jobxml(*records), geoid=geoid)
    assert list(job.marks) == ["1"] and job.xyz("1") == pytest.approx(true_xyz("1"), abs=2e-4)
    assert job.one("gnss_check").size == pytest.approx(0.01, abs=1e-4)


def test_jobxml_check_sights_are_switched_off_unless_the_user_wants_them():
    text = fixture("job.jxl", ("<Name>103</Name>", "<Name>103</Name><Classification>Check</Classification>"))
    job = Read(text)
    assert not job.row("103").use and job.row("104").use
    assert Read(text, answers={job.found("check_shots")[0].key: "use"}).row("103").use


def test_a_base_on_an_autonomous_position_is_a_warning():
    text = jobxml().replace("FromBase</Method><SurveyMethod>KeyedIn", "</Method><SurveyMethod>Autonomous")
    assert Read(text).found("gnss_base")[0].subject == "BASE"


def test_a_vector_with_no_base_is_a_warning():
    assert "no base" in Read(jobxml(vector("1"), vector("2").replace(">BASE<", ">LOST<"))).warnings


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("job.rw5", "AD0", "AD7"),
        ("job.jxl", "<Face>Face2", "<Face>Face3"),
        ("job.jxl", "<Deleted>false", "<Deleted>perhaps"),
        ("job.jxl", "<TargetID>", "<TargetID>ff"),
    ],
)
def test_a_value_that_is_not_known_is_refused(name, old, new):
    with pytest.raises(InputError) as caught:
        Read(fixture(name, (old, new)))
    assert caught.value.line


def test_a_single_solution_may_state_metres():
    mark = Read(emlid_flow().replace("0.0099", "1.8").replace("FIX", "SINGLE")).marks["1"]
    assert (mark.fix, mark.sx) == ("autonomous", 1.8)


def test_a_rover_s_crs_gives_the_unit():
    mark = Read(emlid_flow().replace("Global CS", "NAD83 / Arizona East (ft) + NAVD88 height (ft)")).marks[
        "1"
    ]
    assert (mark.mark_ellipsoidal, mark.antenna) == pytest.approx((349 * 0.3048, POLE))


def test_a_cut_never_gives_a_shortened_number():
    text = rw5(gps("1", grid=true_xyz("1")), gps("2", grid=true_xyz("2"), status="FLOAT"))
    whole, refused = Read(text).marks["2"], 0
    for end in range(text.rindex("GPS") + 1, len(text)):
        try:
            cut = Read(text[:end]).marks.get("2", whole)
        except InputError as error:
            refused += 1
            assert "cut off" in str(error) and error.line
            continue
        assert all(a is None or a == b for a, b in zip(cut, whole) if not isinstance(b, str)), text[:end][
            -60:
        ]
        assert cut.fix in ("float", "unstated")
    assert refused > 100


@pytest.mark.parametrize("name", FILES)
def test_mutated_files_give_finite_numbers_or_our_own_error(name):
    rng, outcomes = random.Random(name), set()
    text = rw5(with_grid=True) if name == "rtk.rw5" else FILES[name]()
    for _ in range(200):
        try:
            job = Placed(mutated(text, rng), crs="", name=name)
        except InputError as error:
            assert error.file == name
            outcomes.add("refused")
            continue
        outcomes.add("read")
        assert all(math.isfinite(value) for mark in job.all for value in mark if isinstance(value, float))
        assert all(abs(mark.latitude or 0) <= 90 and abs(mark.longitude or 0) <= 180 for mark in job.all)
    assert outcomes == {"read", "refused"}
