"""What the readers share: orientation, control against start values, and faults of the field work."""

import math

import pytest
from instrument_files import TRUTH, Read, fixture
from tacheo.tacheo_plugin.errors import InputError

MODE = "JB,NMTEST\nMO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\n"
SHOT = "SS,OP{},FP{},AR10.0000,ZE100.0000,SD20.000,--\n".format


def test_a_backsight_with_only_a_circle_reading_is_a_direction():
    row = Read(fixture("job33.sdr")).row("A")
    assert (row.station, row.hz, row.v, row.sd, row.hi) == ("T", 0, None, None, 1.62)


def test_a_backsight_that_is_also_sighted_counts_once():
    assert [row.sd for row in Read(fixture("job33.sdr")).rows if row.target == "B"] == [100.053]


def test_two_set_ups_on_one_mark_and_a_circle_set_anew_each_have_their_own_orientation():
    job = Read(
        MODE
        + ("OC,OP1\nBK,OP1,BP2,BS50.0000,BC0.0000\n" + SHOT(1, 3))
        + ("BK,OP1,BP2,BS50.0000,BC20.0000\n" + SHOT(1, 4))
        + ("OC,OP1\nBK,OP1,BP2,BS50.0000,BC0.0000\n" + SHOT(1, 5))
    )
    rows = [job.row(name) for name in "345"]
    assert [row.setup for row in rows] == [1, 2, 3]
    assert [row.orientation * 200 / math.pi for row in rows] == pytest.approx([50, 30, 50])


def test_the_same_coordinates_at_every_station_are_not_believed():
    job = Read(fixture("job.gt7", ("1070.000,1976.000,97.500", "1000.000,2000.000,100.000")))
    assert set(job.marks) == {"A"} and job.row("103").orientation is None
    assert "Stations T have the same coordinates" in job.warnings


def test_one_name_for_two_distant_stations():
    job = Read(MODE + "OC,OPS,N 0,E 0,EL0\n" + SHOT("S", 1) + "OC,OPS,N 50,E 0,EL0\n" + SHOT("S", 2))
    assert [row.station for row in job.rows] == ["S", "S_5"]
    assert (job.xyz("S"), job.xyz("S_5")) == ((0, 0, 0), (0, 50, 0)) and "S_5" in job.warnings


def test_coordinates_corrected_before_any_sight_replace_the_first():
    job = Read(MODE + "OC,OPS,N 0,E 0,EL0\nOC,OPS,N 50,E 0,EL0\n" + SHOT("S", 2))
    assert job.xyz("S") == (0, 50, 0) and not job.warnings


def test_a_height_that_the_instrument_changed_is_no_longer_control():
    job = Read(MODE + "SP,PN1,N 10,E 20,EL0,--\nOC,OP1,N 10,E 20,EL5.5,--\n" + SHOT(1, 2))
    mark = job.marks["1"]
    assert (mark.z, mark.role.value, mark.role_z.value) == (5.5, "control", "start")
    assert [(each.subject, each.line) for each in job.found("control_changed")] == [("1", 4)]


def test_a_computed_point_that_is_recalled_as_a_backsight_stays_a_start_value():
    recalled = f"08KI{'T':>16}{'1976.000':16}{'1070.000':16}{'97.500':16}\n"
    assert Read(fixture("job33.sdr") + recalled).roles["T"] == "start"
    assert Read(fixture("job33.sdr") + recalled.replace("1976.000", "1976.020")).roles["T"] == "control"


def test_a_station_entered_with_its_backsight_is_control():
    keyed = fixture("job33.sdr").split("\n")[3] + "\n"
    assert Read(fixture("job33.sdr", (keyed, ""))).roles == {"B": "control", "A": "control", "T": "start"}


def test_the_sights_put_exchanged_axes_right():
    job = Read(fixture("job2x.sdr", ("213121", "213111")))
    assert job.xyz("B") == pytest.approx(TRUTH["B"]) and "exchanged" in job.warnings


def test_elevation_angles_where_the_format_does_not_say():
    job = Read("2=1\n23=1111\n5=2\n7=0\n8=2.5\n9=10\n5=3\n7=9\n8=398\n9=10\n5=4\n7=200\n8=197.5\n9=10\n")
    assert [row.v * 200 / math.pi for row in job.rows] == pytest.approx([97.5, 102, 302.5])
    assert "from the horizon" in job.warnings


def test_vertical_sights_are_reported_where_the_format_says_zenith():
    job = Read(MODE + "SS,OP1,FP2,AR0,ZE0.0002,SD3,--\n")
    assert job.row("2").v < 1e-5 and "straight up or down" in job.warnings


def test_an_impossible_zenith_angle_switches_its_sight_off():
    job = Read(MODE + SHOT(1, 2) + "SS,OP1,FP3,AR34,ZE-61.58,SD90.2,--\n")
    assert [row.use for row in job.rows] == [True, False]
    assert [(each.subject, each.line) for each in job.found("impossible_zenith")] == [("3", 4)]


def test_records_that_are_not_used_are_counted():
    job = Read(MODE + "--a\n--b\nRS,PN1,CR1,ZE100,SD5\n" + SHOT(1, 2))
    assert "-- (2, from line 3)" in job.remarks and "RS (1, from line 5)" in job.warnings


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("job33.sdr", "113111", "913111"),
        ("job.rw5", "UN2", "UN7"),
        ("job.raw", "DDDMMSS", "Mils 6000"),
        ("job.raw", "Metres", "Feet-Inches"),
        ("job.raw", "Zenith", "Nadir"),
        ("job.gt7", "M,G", "Y,G"),
        ("job.m5", "26.114 m ", "26.114 yd"),
        ("job.job", "23=1112", "23=1119"),
        ("job.xml", '"foot"', '"cubit"'),
    ],
)
def test_an_unknown_unit_is_never_guessed(name, old, new):
    with pytest.raises(InputError, match=r"line \d+: The setting .* is not known"):
        Read(fixture(name, (old, new)))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (
            "job.raw",
            "Dist Units: Metres\nCO,Angle Units: DDDMMSS",
            "dist units: meters\nCO,angle units: dddmmss",
        ),
        ("job.gt7", "UNITS   M,G", "UNITS   m,g"),
        ("job.m5", " gon ", " GON "),
        ("job.xml", '"foot"', '"Foot"'),
        ("job.jxl", "Gons", "gons"),
    ],
)
def test_unit_names_in_any_case(name, old, new):
    assert Read(fixture(name, (old, new))).rows == Read(fixture(name)).rows


def test_the_zenith_angle_of_a_backsight_with_no_distance_carries_no_weight():
    back, far = "BD,OP1,FP2,AR0,ZE100.0000,SD0.000,--\n", "SS,OP1,FP9,AR50,ZE95.0000,SD0.000,--\n"
    job = Read(MODE + "BK,OP1,BP2,BS0,BC0\n" + back + SHOT(1, 3) + far)
    assert [row.s_v for row in job.rows] == [pytest.approx(math.pi / 200), None, None]
    assert Read(MODE + back + far).row("2").s_v is None  # Angles alone: a triangulation.
