"""GTS-6, IDEX, FBK and R5 beyond the simulated job, and the formats that are only named."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from instrument_files import Read, fixture
from tacheo.tacheo_plugin.errors import InputError

approx, rad = pytest.approx, math.radians


def sights(job):
    return [row._replace(line=0) for row in job.rows]


@given(
    st.text("ABC", max_size=130),
    st.sampled_from(["\x02{}\x03\r\n", "\x02{}\x03", "{}\n"]),
    st.sampled_from(["", "_"]),
    st.booleans(),
)
def test_gts6_in_the_blocks_of_a_serial_transfer(code, frame, end, is_padded):
    text = fixture("job.gt6", ("TREE", code))
    stream = text.replace("\n", "") + end
    blocks = [stream[i : i + 128].ljust(128 * is_padded) for i in range(0, len(stream), 128)]
    sent = "".join(frame.format(block + "0048") for block in blocks)
    assert sights(Read(sent)) == sights(Read(stream)) == sights(Read(text))


def test_gts6_on_one_line_may_be_longer_than_the_limit_of_a_line():
    sight = "_+{}_ ?+00020000m0900000+0900000d+00020000t60+00+00000_*GND_,1.500"
    assert len(Read("_'A_(_)1.500" + "".join(map(sight.format, range(1600)))).rows) == 1600


def test_gts6_modes():
    job = Read(
        "_'_(_)1.500\n_+1_ R+00020000m0800000-0103000d+00003527t60+00+00000_*_,1.200\n"
        "_+2_ <1600000+0800000+0000m000_*_,\n_+3_ U+00001000-00002000+00003000m+0000000d000_*PIN_,1.200\n"
        "_+4         _ x+000004000_ y+000005000_ z-000006000\n"
    )
    assert [(row.hz, row.v, row.hd, row.ht) for row in job.rows] == [
        approx((rad(349.5), rad(80), 20, 1.2)),
        approx((rad(45), rad(90), None, None)),
    ]
    assert (job.xyz("3"), job.xyz("4")) == ((-2, 1, 3), (5, 4, -6)) and job.found("axes")


def test_idex_holds_fixed_points_and_finds_the_orientation_from_a_stored_one():
    job = Read(fixture("job.idx", ("\t361.720", "\t161.720")))
    assert job.row("101").orientation == approx(math.pi, abs=1e-5)
    assert (job.roles["B"], job.roles["T"], job.roles["101"]) == ("control", "start", "start")


def test_idex_list_with_a_comma_in_a_name_and_its_own_order_of_columns():
    job = Read(
        "HEADER\nUNITS\nANGULAR DMS\nLINEAR METRE\nEND UNITS\nEND HEADER\nDATABASE\n"
        'POINTS (PointNo, PointID, North, East, Elevation, CLASS)\n1, "a, b", 1.0, 2.0, , MEAS;\n'
        "END POINTS\nEND DATABASE\n"
    )
    assert job.xyz("a, b") == (2, 1, None) and job.roles == {"a, b": "control"}


@pytest.mark.parametrize(
    ("commands", "hz", "v", "sd", "hd"),
    [
        ("AD VA 3 20.3000 100 80.0000", 20.5, 80, 100, None),
        ("AD VD 3 20.0000 100 -100", 20, 135, None, 100),
        ("AD 3 20.0000 100", 20, None, None, 100),
        ("F2 3 200.0000 NULL", 20, None, None, None),
        ("DD VA 3 -30.0000 100 90", 160, 90, 100, None),
        ("ZD VA 3 100.0000 100 90", 70, 90, 100, None),
        ("BD VA 3 30.0000 3 100 90", 180, 90, 100, None),
        ("HORIZ ANGLE LEFT\nVERT ANGLE HORIZONTAL\nAD VA 3 20 100 -5", 340, 95, 100, None),
        ("VERT ANGLE NADIR\nf1 va 3 20 100 85", 20, 95, 100, None),
        ("UNITS USFOOT GRADS\nAD VA 3 100 3937 100", 90, 90, 1200, None),
    ],
)
def test_fbk_ways_to_write_a_sight(commands, hz, v, sd, hd):
    text = f'UNITS METER DMS\nAZ 1 2 40.0000\nSTN 1 1.5\nBS 2 10.0000\n{commands} "IRON! 1/2" ! a note\n'
    row = Read(text).row("3")
    assert (row.hz, row.v, row.sd, row.hd) == approx((rad(hz), v and rad(v), sd, hd))
    assert row.code == "IRON! 1/2"


def test_fbk_deleted_and_computed_points():
    job = Read(fixture("job.fbk") + "DEL PTS 102 103\nNE SS 7 1.0 2.0 3.0 PIN\nNEZ T 1976.0 1070.0 97.5\n")
    assert [row.target for row in job.rows if not row.use] == ["102", "103"] and "deleted" in job.warnings
    assert job.xyz("7") == (2, 1, 3) and {job.roles["7"], job.roles["T"]} == {"start"}


def test_fbk_with_a_prism_constant_to_apply_or_no_units_is_refused():
    with pytest.raises(InputError, match="line 2: A prism constant"):
        Read(fixture("job.fbk", ("! Simulated job", "PRISM CONSTANT -30")))
    with pytest.raises(InputError, match="gives the units, is missing"):
        Read(fixture("job.fbk", ("UNITS METER DMS", "")))


def test_r5_list_with_x_first_asks_which_is_east():
    text = "For R5|Adr 0001|KR PIN1100|X       21.000 m   |Y       59.000 m   |Z       11.000 m   |\nEND\n"
    job = Read(text)
    assert job.xyz("1100") == (21, 59, 11) and job.marks["1100"].code == "PIN"
    assert Read(text, answers={job.found("axes")[0].key: "ne"}).xyz("1100") == (59, 21, 11)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.dc", "00NMSC V10-70       000001-Jan-26 08:00 113111\n10NMSITE\n", "Trimble DC.*JobXML"),
        ("a.bin", b"Trimble job" + bytes(range(32)) * 9, "Trimble controller.*JobXML"),
        ("a.job", bytes(range(32)) * 9, "Trimble controller.*JobXML"),
        ("a.mes", " JOB" + ",1" * 20 + ",\nA,S1,0.0,0.0,0.0,1.5,1,24,3,5,9,15,0,\n", "FOIF.*SDR33"),
        ("a.dat", "# Simulated\n.2D\nC 1 1000 2000 ! !\nC 2 1100 2000\n", r"Star\*Net.*CSV"),
        ("a.dat", "C 1 1000 2000\nM 1-2-3 90-00-00 50.000\nD 1-2 100.000\n", r"Star\*Net.*CSV"),
    ],
)
def test_a_known_format_that_is_not_read_is_named_with_what_to_export(name, content, message):
    with pytest.raises(InputError, match=message):
        Read(content, name)


def test_points_named_by_letters_are_no_starnet_file():
    assert Read("A 10.5 20.5 1.5\nB -10.5 30.5 1.5\nC 5.5 -9.5 1.5\nD 1.5 2.5 3.5\n").format == "CSV"
