"""The records and settings of each format that the simulated job does not have."""

import math

import pytest
from instrument_files import TRUTH, Read, chained, fixture
from tacheo.tacheo_plugin.angles import GON, AngleUnit
from tacheo.tacheo_plugin.errors import InputError

approx, rad = pytest.approx, math.radians


def sdr(options, *records):
    lines = [f"00NMSDR33 V04-04.02     05-Mar-24 09:15 {options}"]
    return (
        "\n".join(lines + [head + "".join(f"{field:16}" for field in rest) for head, *rest in records]) + "\n"
    )


@pytest.mark.parametrize(
    ("options", "sd", "hz", "xy"),
    [
        ("113111", 100, rad(80), (2, 1)),
        ("223121", 30.48, 80 * GON, (0.3048, 0.6096)),
        ("333112", 30.480061, rad(355.5), (0.6096012, 0.3048006)),
    ],
)
def test_sdr_header(options, sd, hz, xy):
    job = Read(sdr(options, ("08KI", "K", "1", "2", ""), ("09F1", "1", "007", "100", "", "80")))
    assert (job.row("007").sd, job.row("007").hz, *job.xyz("K")[:2]) == approx((sd, hz, *xy))


@pytest.mark.parametrize("digit", "34")
@pytest.mark.parametrize(("v", "hz"), [("1600", "800"), ("90", "45")])
def test_sdr_mils_are_told_from_quadrant_bearings_by_the_zenith_angles(digit, v, hz):
    row = Read(sdr(f"{digit}13111", ("09F1", "1", "2", "100", v, hz))).row("2")
    assert (row.v, row.hz) == approx((rad(90), rad(45)))


def test_jobxml_on_a_grid_that_grows_to_the_south_and_west():
    axes = "<CorrectionsRecord><GridOrientation>IncreasingSouthWest</GridOrientation></CorrectionsRecord>"
    job = Read(fixture("job.jxl", ("<FieldBook>", "<FieldBook>" + axes)))
    assert job.xyz("B") == (-1060, -2080, 103) and "change sign" in job.warnings


def test_sdr_instrument_with_angles_from_the_horizon_and_a_prism_constant():
    instrument = ("01NM:" + " " * 44 + "32", "", "", "-30.000")
    job = Read(sdr("113111", instrument, ("09F1", "1", "2", "100", "-2.5", "80")))
    assert (job.row("2").v, job.row("2").sd) == approx((rad(92.5), 100)) and "-30 mm" in job.remarks
    answers = {job.found("stated_constant")[0].key: "add"}
    text = sdr("113111", instrument, ("09F1", "1", "2", "100", "-2.5", "80"))
    assert Read(text, answers=answers).row("2").sd == approx(99.97)


@pytest.mark.parametrize("serial", ["900723", "900712"])
def test_sdr_instrument_whose_name_overflows_its_field(serial):
    instrument = ("01KI1" + f'Total station 5"W{serial}' * 2 + "11     0.000     0.000     0.000",)
    assert Read(sdr("113111", instrument, ("09F1", "1", "2", "9", "88", "0"))).row("2").v == approx(rad(88))


def test_sdr_collimation_has_the_sign_of_the_face():
    faces = ("09F1", "1", "2", "9", "88", "10"), ("09F2", "1", "2", "9", "272", "190")
    rows = Read(sdr("113111", ("04KI", "0.01", "-0.02"), *faces)).rows
    assert [math.degrees(a) for row in rows for a in (row.v, row.hz)] == approx([88.01, 9.98, 271.99, 190.02])


@pytest.mark.parametrize(("count", "used"), [("001", [False, True]), ("   ", [False, False])])
def test_sdr_bad_set_is_as_long_as_its_count(count, used):
    sights = [("09F1", "1", name, "9", "90", "0") for name in "23"]
    job = Read(sdr("113111", ("12SC", "1", f"{count}001211"), *sights))
    assert [row.use for row in job.rows] == used and job.found("marked_sights")


def test_sdr_deleted_and_unknown_records_are_warned_of():
    job = Read(sdr("113111", ("DD03NM", "9"), ("16TP", "1", "2"), ("09F1", "1", "2", "9", "90", "0")))
    assert job.row("2").ht is None and "deleted record (1" in job.warnings and "16 (1" in job.warnings


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("job33.sdr", "113111", "113141"),
        ("job33.sdr", "113111", "113113"),
        ("job33.sdr", "13NMSimulated job", "13DU4:Yards:"),
        ("job33.sdr", "13NMSimulated job", "01NM:" + " " * 44 + "37"),
        ("job.raw", "Order: NEZ", "Order: SWZ"),
        ("job.raw", "azimuth: North", "azimuth: East"),
        ("job.raw", "HA zero to BS", "Deflection"),
        ("job.xml", "<RawObservation ", '<RawObservation status="doubtful" '),
        ("job.xml", "<RawObservation ", '<RawObservation unused="perhaps" '),
        ("job.m5", "Om        28.4666 gon", "05              7    "),
        ("job.gt6", "g+", "x+"),
        ("job.idx", "GRADS", "RADIANS"),
        ("job.idx", "METRE", "YARD"),
        ("job.idx", "ZENITH", "NADIR"),
        ("job.fbk", "METER", "METER CHAIN"),
        ("job.fbk", "ZENITH", "PERCENT"),
    ],
)
def test_an_unknown_setting_is_refused(name, old, new):
    with pytest.raises(InputError, match=r"line \d+: The setting .* is not known"):
        Read(fixture(name, (old, new)))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("job.gt7", "BS  ", "ARC     1.000,2.000\nBS  "),
        ("job.job", "5=101\n", "5=101\n71=0.250\n"),
        ("job.fbk", "STN T", "OFFSET 1.000 2.000\nSTN T"),
        ("job.m5", "TI  POLAR                      |      ", "TI  TIE                        |HD 1 m"),
        ("job.idx", "END THEO", "HORIZONTAL(TgtID, HDist)\n1, 2.0;\nEND HORIZONTAL\nEND THEO"),
        ("job.xml", "</Survey>", '<RawObservation setupID="sT" rod="1.5"/></Survey>'),
    ],
)
def test_a_measurement_that_is_not_read_is_warned_of(name, old, new):
    assert "Records not used" in Read(fixture(name, (old, new))).warnings


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("job8.gsi", "31..00", "31..01"),
        ("job33.sdr", "113111", "123111"),
        ("job.raw", "Metres", "Feet"),
        ("job.gt7", "M,G", "F,G"),
        ("job.job", "23=1112", "23=1122"),
        ("job.m5", " m  ", " ft "),
        ("job.r5", " m  ", " ft "),
        ("job.gt6", "m", "f"),
        ("job.idx", "METRE", "FOOT"),
        ("job.fbk", "METER", "FOOT"),
    ],
)
@pytest.mark.parametrize(("foot", "words"), [(0.3048, "international feet"), (1200 / 3937, "US survey feet")])
def test_plain_feet_are_those_of_the_option_and_are_remarked(name, old, new, foot, words):
    job, metric = Read(fixture(name, (old, new)), length_unit=foot), Read(fixture(name)).row("101")
    assert job.row("101").sd == approx(metric.sd * foot, rel=1e-9) and words in job.remarks
    assert name == "job8.gsi" or job.row("101").hi == approx(metric.hi * foot)


def test_sdr_reduced_records_are_used_unless_they_repeat_a_raw_sight():
    raw, mean = ("09F1", "1", "2", "10", "90", "5"), ("09MC", "1", "2", "10", "90", "35")
    job = Read(
        sdr("113111", raw, mean, ("09MC", "1", "3", "10", "91", "45"), ("11TP", "1", "4", "50", "8", "-1"))
    )
    assert [row.target for row in job.rows] == ["2", "3", "4"]
    assert (job.row("3").azimuth, job.row("3").hi, job.row("3").ht) == approx((rad(45), 0, 0))
    assert (job.row("4").azimuth, job.row("4").hd, job.row("4").dz) == approx((rad(50), 8, -1))


def test_sdr_frame_blank_height_and_resection():
    records = [
        ("13F1", "0", "K", "9", "90", "0"),
        ("08KI", "1", "5", "6", "7"),
        ("02KI", "1", "5", "6", "", ""),
    ]
    job = Read("<STX>\n" + sdr("113111", *records, ("09F1", "1", "2", "9", "90", "0")) + "<ETX>00123")
    assert job.row("2").hi is None and job.roles == {"1": "start"} and not job.warnings
    assert [(row.station, row.setup, row.hd, row.v) for row in job.rows[:1]] == [("1", 1, 9, None)]
    assert job.row("2").setup == 2


@pytest.mark.parametrize(("name", "lines"), [("job33.sdr", 1), ("job.rw5", 2), ("job.raw", 10)])
def test_a_fragment_with_no_units_is_refused(name, lines):
    with pytest.raises(InputError, match="gives the units, is missing"):
        Read(fixture(name).split("\n", lines)[-1])


@pytest.mark.parametrize(
    ("fields", "hz", "v", "distance"),
    [
        ("AR10.1000,ZE90.3000,SD100", 10 + 1 / 6, 90.5, 30.48),
        ("AL30.0000,VA-12.3000,SD100", 340, 102.5, 30.48),
        ("DR30.0000,CE100,HD100", 220, 45, 30.48),
        ("DL30.0000,CE-50,SD100", 160, 120, 30.48),
        ("AZ100.0000,ZE90,SD0.000", 70, 90, None),
        ("BRS30.0000W,ZE90,SD100", 180, 90, 30.48),
    ],
)
def test_rw5_ways_to_write_a_sight(fields, hz, v, distance):
    job = Read(f"MO,AD0,UN0,SF1,EC0,EO0.0\nBK,OP1,BP2,BS40.0000,BC10.0000\nSS,OP1,FP3,{fields},--IRON, 1/2\n")
    row = job.row("3")
    assert (row.hz, row.v, row.sd or row.hd) == approx(
        (rad(hz), rad(v), distance)
    ) and row.code == "IRON, 1/2"


def test_rw5_repeats_south_azimuths_and_gnss_points():
    job = Read(
        "--MO,AD1,UN1,SF1,EC0,EO0.0,AU0\n"
        "GPS,PNG1,LA45.1,LN5.1,EL23.4,--\n--GS,PNG1,N 70.5,E 20.5,EL42.3,--PIN\n"
        "LS,HI1.5\nBK,OPG1,BP2,BS10.0000,BC0.0000\nRB,OPG1,BP2,AR0.0000,ZE90.0000,SD10.0,HR1.7,--\n"
        "SP,PN2,N 60.652,E 18.764,EL42.1,--\n"
    )
    assert (job.row("2").orientation, job.row("2").hi, job.row("2").ht) == approx((rad(190), 1.5, 1.7))
    assert job.roles == {"G1": "control", "2": "start"} and job.xyz("G1") == (20.5, 70.5, 42.3)


NIKON = "CO,Nikon RAW data format V2.00\nCO,Dist Units: {}\nCO,Angle Units: {}\n".format


@pytest.mark.parametrize(
    ("length", "angle", "sd", "hz"),
    [
        ("Metres", "Gons", 100, 10.1 * GON),
        ("Feet US", "Dec.Degrees", 30.480061, rad(10.1)),
        ("I-Feet", "Mils", 30.48, rad(10.1 * 360 / 6400)),
        ("US-Feet", "DDDMMSS", 30.480061, rad(10 + 1 / 6)),
    ],
)
def test_nikon_units(length, angle, sd, hz):
    row = Read(NIKON(length, angle) + "SS,1,1.5,100.000,10.1000,,10:00:00,\n").row("1")
    assert (row.sd, row.hz) == approx((sd, hz), abs=1e-6)


def test_nikon_settings_and_other_records():
    job = Read(
        NIKON("Metres", "DDDMMSS")
        + "CO,Zero VA: Compass\nCO,Coord Order: ENZ\nMP,1,,10,20,,ST\nCC,9,,1,2,3,\n"
        "ST,1,,,,,0.0000,0.0000\n*SS,2,1.5,5.000,0.0000,-0.3000,10:00:00,\n"
        "CP,3,,1.6,6.000,1.0000,-12.3000,10:01:00,PIN\nSO,4,104,1.7,7.000,2.0000,0.3000,10:02:00,\n"
    )
    assert job.xyz("1") == (10, 20, None) and job.roles == {"1": "control", "9": "start"}
    assert [(row.ht, row.sd, row.use, row.hi) for row in job.rows] == [
        (1.5, 5, False, None),
        (1.6, 6, True, None),
        (1.7, 7, True, None),
    ]
    assert [row.v for row in job.rows] == approx([rad(90.5), rad(102.5), rad(89.5)])


def test_nikon_backsight_read_before_the_circle_was_set():
    job = Read(
        NIKON("Metres", "Gons") + "ST,1,,2,,1.5,120.0000,120.0000\nF1,2,1.3,50.000,13.0000,99.0000,10:00:00\n"
        "SS,3,1.3,20.000,200.0000,99.0000,10:01:00,\n"
    )
    assert [(row.setup, row.target) for row in job.rows] == [(1, "2"), (2, "2"), (2, "3")]
    assert [(row.hz + row.orientation) / GON for row in job.rows] == approx([120, 120, 200])


def test_nikon_from_an_m3_with_no_station_record():
    job = Read(
        NIKON("Metres", "Gons")
        + "CO,TI  INPUT   th  2.000 m    ih  1.500 m\nSS,1,2.0,9.0,1.0,99.0,10:00:00,\n"
        "CO,TI  Hz=0   Hz  0.0000 grd\nCO,TI  INPUT   ih  1.480 m\nSS,2,2.0,9.0,1.0,99.0,10:00:00,\n"
    )
    assert [(row.station, row.hi) for row in job.rows] == [("job_S1", 1.5), ("job_S2", 1.48)]


def test_gts7_feet_offsets_and_horizontal_distances():
    job = Read(
        "UNITS   F,D\nSTN     1,5.000,\nSS      2,-1.000,WALL,3\nHD      10.1000,100.000,-100.000\n"
        "OFFSET  1.000,-2.000,0.000\nFS      3,6.000,\nHV      20.0000,90.3000\n"
    )
    row = job.row("2")
    assert (row.hi, row.ht, row.hd, row.v, row.along, row.across) == approx(
        (1.524, -0.3048, 30.48, rad(135), 0.3048, -0.6096)
    )
    assert row.code == "WALL3" and (job.row("3").sd, job.row("3").v) == (None, approx(rad(90.5)))


def test_gts7_resection_sights_belong_to_the_station_after_them():
    job = Read(
        "UNITS   M,G\nSTN     1,1.500,\nSS      2,1.0,\nSD      1.0,99.0,5.0\n"
        "RES_OBS K,1.3,1\nSD      7.0,99.0,9.0\n"
        "STN     F,1.600,\nSS      3,1.0,\nSD      1.0,99.0,5.0\n"
    )
    assert [(row.station, row.setup, row.hi) for row in job.rows] == [
        ("1", 1, 1.5),
        ("F", 2, 1.6),
        ("F", 3, 1.6),
    ]


@pytest.mark.parametrize(("name", "units"), [("job.gt7", "UNITS   M,G\n"), ("job.job", "23=1112\n")])
def test_a_unit_that_is_not_stated_is_detected_or_chosen(name, units):
    text, stated = fixture(name, (units, "\n")), Read(fixture(name))
    assert Read(text, angle_unit=stated.rows[0].unit).rows == stated.rows
    assert Read(text).rows == stated.rows and "The angles are in" in Read(text).remarks + Read(text).warnings


def test_a_unit_that_nothing_settles_is_asked_for():
    text = "2=1\n5=2\n7=12.1500\n8=95.1000\n9=10.000\n"
    with pytest.raises(InputError, match="Choose the unit"):
        Read(text)
    assert Read(text, angle_unit=AngleUnit.DMS).row("2").hz == approx(rad(12.25))


def test_geodimeter_faces_feet_and_far_targets():
    job = Read(
        "23=1121\n2=1\n3=5\n5=2\n6=6\n7=10.001\n8=99\n24=10\n17=210.002\n25=99.001\n18=301.001\n9=100\n"
        "5=3\n17=220\n24=20.002\n11=50\n5=STEEPLE\n7=30\n8=95\n"
    )
    assert [row.hz / GON for row in job.rows] == approx([10, 210.002, 20.002, 20, 30])
    assert [row.v and row.v / GON for row in job.rows] == approx([99.001, 301.001, None, None, 95])
    assert (job.rows[0].sd, job.rows[2].hd, job.rows[2].ht) == approx((30.48, 15.24, 1.8288))
    assert job.row("STEEPLE").ht is None


def test_geodimeter_code_before_the_point_and_repeated_sights():
    job = Read("23=1111\n2=1\n3=1.5\n4=WALL\n5=2\n7=1\n9=5\n7=1.001\n9=5\n4=TREE\n5=3\n7=2\n9=6\n")
    assert [(row.target, row.code) for row in job.rows] == [("2", "WALL"), ("2", "WALL"), ("3", "TREE")]


def m5(text, *values):
    cells = [f"{kind:2} {number:>14} {unit:4}" for kind, number, unit in values] + [" " * 22] * 3
    return f"For M5|Adr 00001|{text:31}|{'|'.join(cells[:3])}| \n"


POINT = f"PI1{'7':>28}"


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("Tv", (10, 0.2, None)),
        ("Th", (10, -0.2, None)),
        ("Tl", (10, None, 0.2)),
        ("Tr", (10, None, -0.2)),
        ("Ts", (10.2, None, None)),
    ],
)
def test_m5_offsets_hold_for_one_sight(kind, expected):
    sight = m5(POINT, ("SD", 10, "m"), ("Hz", 0, "gon"), ("V1", 100, "gon"))
    rows = Read(m5(POINT, (kind, 0.2, "m")) + sight + sight).rows
    assert [(row.sd, row.along, row.across) for row in rows] == [expected, (10, None, None)]


@pytest.mark.parametrize(
    ("value", "degrees"),
    [
        (("V1", 92.3, "DMS"), 92.5),
        (("V2", 357.5, "deg"), 92.5),
        (("V3", -10, "gon"), 99),
        (("V4", 100, "%"), 45),
    ],
)
def test_m5_vertical_angles(value, degrees):
    row = Read(m5(POINT, ("SD", 10, "ft"), ("Hz", 0, "gon"), value)).row("7")
    assert (row.v, row.sd) == approx((rad(degrees), 3.048))


def test_m5_axes_and_layout_of_the_point_s_text():
    heading = m5("TI", ("05", 2, "")) + m5("TI", ("20", 20, ""), ("21", 13, ""), ("22", 1, ""))
    job = Read(heading + m5("PI1 K1          PIN", ("Y", 1, "m"), ("X", 2, "m"), ("Z", -3, "m")))
    assert (job.xyz("K1"), job.marks["K1"].code, job.roles) == ((2, 1, -3), "PIN", {"K1": "control"})


def test_jobxml_deleted_and_averaged_points():
    text = fixture("job.jxl").replace("<Code>POLE</Code>", "<Deleted>true</Deleted>")
    job = Read(
        text.replace(
            "<Name>B</Name><Method>C", "<Name>B</Name><Classification>Averaged</Classification><Method>C"
        )
    )
    assert "104" not in {row.target for row in job.rows} and "deleted point (1" in job.remarks
    assert job.roles == {"A": "control", "B": "start"}


def test_jobxml_ppm_that_is_switched_off():
    on, off = (
        Read(fixture("job.jxl", ("Distances>true", f"Distances>{flag}"))) for flag in ("true", "false")
    )
    assert on.row("B").sd - off.row("B").sd == approx(0.009, abs=1e-4)


def test_a_sight_with_no_set_up_in_xml():
    for name, old, new in (
        ("job.jxl", "<StationID>", "<StationID>x"),
        ("job.xml", 'setupID="sT"', 'setupID="x"'),
    ):
        with pytest.raises(InputError, match=r"line \d+: This record belongs to no set-up"):
            Read(fixture(name, (old, new)))


def test_landxml_in_radians_with_sights_inside_their_set_up():
    job = Read(
        '<LandXML><Units><Metric linearUnit="millimeter"/></Units><Survey>'
        '<InstrumentSetup id="a" stationName="S" orientationAzimuth="1.5" circleAzimuth="0.5">'
        "<InstrumentPoint>2000 1000</InstrumentPoint>"
        '<RawObservation horizAngle="-1" horizDistance="5000" vertDistance="5000"><TargetPoint name="007"/>'
        '<OffsetVals offsetInOut="250"/></RawObservation></InstrumentSetup></Survey></LandXML>'
    )
    row = job.row("007")
    assert (row.hz, row.v, row.hd, row.along, row.orientation) == approx(
        (math.tau - 1, math.pi / 4, 5, 0.25, 1)
    )
    assert row.hi is None and job.xyz("S") == (1, 2, None)


def test_landxml_faces_checks_and_targets_by_reference():
    def sight(name, attributes, tag="RawObservation"):
        return f'<{tag} horizAngle="1" {attributes}><TargetPoint name="{name}"/></{tag}>'

    def job(*records):
        return Read(
            '<LandXML><Units><Metric linearUnit="meter"/></Units><Survey>'
            '<TargetSetup id="t" targetHeight="2" prismConstant="-0.03"/>'
            f'<InstrumentSetup id="a" stationName="S">{"".join(records)}</InstrumentSetup></Survey></LandXML>'
        )

    read = job(
        sight("1", 'directFace="false" targetSetupID="t" slopeDistance="5" vertDistance="3"'),
        sight("2", 'purpose="check"'),
        sight("1", 'horizDistance="4"', "ReducedObservation"),
        sight("3", 'horizDistance="7"', "ReducedObservation"),
    )
    assert [(row.target, row.use) for row in read.rows] == [("1", True), ("2", False), ("3", True)]
    row = read.row("1")
    assert (row.hz, row.ht, row.sd, row.v) == approx((1 + math.pi, 2, 5, math.acos(0.6)))
    assert "-30 mm" in read.remarks
    with pytest.raises(InputError, match="target height of this record is not in the file"):
        job(sight("1", 'targetSetupID="lost"'))


def test_landxml_in_survey_feet():
    metres = Read(fixture("job.xml", ('"foot"', '"USSurveyFoot"'))).xyz("A")
    assert metres == approx([value * 1.000002 for value in TRUTH["A"]], abs=1e-4)


def test_landxml_parcels_share_their_corners():
    job = Read(fixture("parcels.xml"), "plan.xml")
    rings = {
        row.parcel: [job.xyz(name.strip("()"))[:2] for name in row.boundary.split()] for row in job.boundaries
    }
    assert [row.boundary for row in job.boundaries][:2] == [
        "1 2 (plan_V2) plan_V1 plan_V3",
        "plan_V3 plan_V4 plan_V5 plan_V1",
    ]
    assert rings["Field"] == [(0, 0), (40, 0), approx((50, 10)), (40, 20), (0, 20)]
    assert rings["Pond"] == [(0, 55), approx((5, 50)), approx((0, 45)), approx((-5, 50)), (0, 55)]
    assert job.boundaries[0].owner == "The commune" and set(job.roles.values()) == {"control"}


def test_landxml_parcel_with_a_spiral_is_left_out_with_a_warning():
    job = Read(fixture("parcels.xml", ("IrregularLine", "Spiral")))
    assert [row.parcel for row in job.boundaries] == ["Field", "Pond"] and "Wood is left out" in job.warnings


def test_a_job_and_its_area_file():
    places = chained(
        Read(fixture("job.job")).rows, {name: Read(fixture("job.are")).xyz(name) for name in "AB"}
    )
    assert places["104"] == approx(TRUTH["104"], abs=0.0015)
