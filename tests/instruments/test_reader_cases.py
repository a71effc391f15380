"""Small files that once gave a wrong result, from the file to the adjusted points."""

from pathlib import Path

import pytest
from qgis_helpers import rows_of

CASES = Path(__file__).parents[1] / "cases" / "readers"
US_POINT = (944912.3698, 4114808.2296)


def computed(run, path, **options):
    outputs = {"OBSERVATIONS": "memory:", "POINTS": "memory:"}
    result = run("importcarnet", CARNETS=[str(path)], **outputs, **options)
    log = result["log"].text
    if rows_of(result["OBSERVATIONS"]):
        tables = {"OBSERVATIONS": result["OBSERVATIONS"], "CONTROL": result["POINTS"]}
        result = run("polygonation", POINTS="memory:", **tables)
        log += result["log"].text
    return {row["point"]: (row["x"], row["y"], row["z"]) for row in rows_of(result["POINTS"])}, log


@pytest.mark.parametrize(
    ("name", "options", "expected", "said"),
    [
        ("sdr-bad-set/job.sdr", {}, {"10": (1050, 1000)}, "switched off: to 2, 10"),
        ("sdr-list-without-header/list.sdr", {"ANGLE_UNIT": 2}, {"3": (2020, 1020, 100.1)}, "northing first"),
        ("sdr-order-3/list.sdr", {}, {"1": (652000, 6862000, 100)}, "points: 3"),
        ("sdr-prism-twice/job.sdr", {}, {"10": (1050, 1000)}, "-30 mm is taken as already"),
        ("sdr-resection-held/job.sdr", {}, {"S": (2000, 1000), "T": (2060, 1000)}, ""),
        ("sdr-us-feet-note/job.sdr", {}, {"10": US_POINT}, "US survey feet"),
        ("us-feet-option-ignored/job.sdr", {"LENGTH_UNIT": 2}, {"10": US_POINT}, "US survey feet"),
        ("landxml-targetsetup/job.xml", {}, {"10": (1020, 1000, 99.5)}, ""),
        ("landxml-unused-deleted/job.xml", {}, {"10": None, "11": None}, "switched off: to 10, 11"),
        (
            "gts7-angle-only-zenith/job.dat",
            {},
            {"B": (..., ..., 99.8), "1": (..., ..., 99.6)},
            "not used (1)",
        ),
        (
            "list-repeated-name/measured.sdr",
            {},
            {"2~2": (2000, 1020, 100.2), "2": (2040, 1075, 101.5)},
            "2~2",
        ),
        (
            "list-repeated-name/measured.gsi",
            {},
            {"2~2": (2000, 1020, 100.2), "2": (2040, 1075, 101.5)},
            "2~2",
        ),
        ("rw5-reshot-sight-averaged/job.rw5", {}, {"10": (2050, 1000, 99.1)}, "0.900 m"),
        ("idex-misleading-refusal/job.idx", {}, {"P1": (2010, 1000, 100)}, "Leica IDEX"),
    ],
)
def test_a_case_gives_its_right_value(run, name, options, expected, said):
    points, log = computed(run, CASES / name, **options)
    for point, values in expected.items():
        assert (point in points) == (values is not None)
        for found, value in zip(points.get(point, ()), values or ()):
            assert value is ... or found == pytest.approx(value, abs=3e-4), point
    assert said in log


def test_gts6_gives_two_level_sights_at_a_right_angle(run):
    points, _ = computed(run, CASES / "gts6-refused/job.txt")
    station, back, side = (complex(*points[name][:2]) for name in ("A", "R", "1"))
    assert (side - station) / (back - station) == pytest.approx(-0.4j, abs=1e-5)
    assert abs(back - station) == pytest.approx(50) and points["1"][2] == pytest.approx(
        points["A"][2], abs=1e-3
    )


def test_a_station_resected_in_notes_is_placed_by_those_sights(run, tmp_path):
    records = [
        ("08KI", "K", "0", "30", "10"),
        ("08KI", "L", "40", "0", "10"),
        ("13F1", "0", "K", "30", "90", "0"),
        ("13F1", "0", "L", "40", "90", "270"),
        ("08KI", "S", "0.02", "0", "10"),
        ("02KI", "S", "0.02", "0", "10", "1.5"),
        ("07KI", "S", "K", "90", "90"),
        ("03NM", "1.5"),
        ("09F1", "S", "1", "20", "90", "180"),
    ]
    lines = [head + "".join(f"{field:16}" for field in fields) + "\n" for head, *fields in records]
    (tmp_path / "job.sdr").write_text("00NMSDR33V04-01     000005-Mar-24 09:15:113111\n" + "".join(lines))
    assert computed(run, tmp_path / "job.sdr")[0]["1"] == pytest.approx((0, -20, 10), abs=1e-3)
