"""From an instrument's file to points, through the algorithms."""

import math
import re
from collections import defaultdict

import pytest
from instrument_files import FIXTURES, JOBS, TRUTH, Read
from qgis_helpers import rows_of
from stored_coordinates import without_stored

TEMPORARY = "TEMPORARY_OUTPUT"


def places(*layer):
    rows = rows_of(*layer)
    return {row["point"]: (row["x"], row["y"], row["z"]) for row in rows if row["x"] is not None}


def surveyed(run, folder, *paths, **parameters):
    run("survey", CARNETS=[str(path) for path in paths], OUTPUT=str(folder), ATLAS=False, **parameters)
    return places(folder / "survey.gpkg", "points")


@pytest.mark.parametrize("name", JOBS)
def test_the_simulated_job_comes_out_true(run, tmp_path, name):
    control = [FIXTURES / "job.are"] if name in ("job.job", "job.gt6") else []  # These hold no coordinates.
    found = surveyed(run, tmp_path, FIXTURES / name, *control)
    for point, xyz in TRUTH.items():
        assert found[point] == pytest.approx(xyz, abs=0.002), point


def test_files_of_different_makes_are_one_survey(run, tmp_path):
    leica, nikon = (
        (FIXTURES / name).read_text().splitlines(keepends=True) for name in ("job8.gsi", "job.raw")
    )
    (tmp_path / "monday.txt").write_text("".join(leica[2:7]))
    (tmp_path / "tuesday.txt").write_text("".join(nikon[:8] + nikon[-3:]))
    found = surveyed(
        run, tmp_path / "out", FIXTURES / "job.are", tmp_path / "monday.txt", tmp_path / "tuesday.txt"
    )
    assert found["104"] == pytest.approx(TRUTH["104"], abs=0.002)


def side_shots(corpus, folder, name):
    """The file without its computed coordinates, and the first of them for each side shot."""
    text, stored = without_stored(corpus, name)
    path = folder / name.split("/")[1]
    path.write_text(text, encoding="utf-8")
    rows = Read(text).rows
    setups, positions = defaultdict(set), defaultdict(list)
    for row in rows:
        setups[row.target].add(row.setup)
        setups[row.station].add(None)
    for _, point, *xyz in stored:
        positions[point].append(xyz)
    return path, {
        point: found[0]
        for point, found in positions.items()
        if len(setups[point]) == 1 and all(math.dist(found[0], xyz) < 0.02 for xyz in found)
    }


def worst(found, expected):
    return max(
        max(math.dist(found[p][:2], xyz[:2]), abs(found[p][2] - xyz[2])) for p, xyz in expected.items()
    )


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("gsi16/surveyassist_A9_ARTC_902_2.gsi", 100),
        ("gsi16/surveyassist_TL231019.gsi", 30),
        ("gsi8/tops_ertola.gsi", 117),
        ("sdr/taheoport_sokkia.sdr", 117),
        ("m5/geoeasy_180416-1.m5", 19),
        ("m5/geoeasy_180416-2.m5", 14),
        ("m5/osgeolab_sample.m5", 260),
        ("geodimeter/tops_BSG.job", 80),
        ("landxml/Partridge_Survey.xml", 2875),
    ],
)
def test_imported_points_are_those_that_the_instrument_computed(run, corpus, tmp_path, name, count):
    path, expected = side_shots(corpus, tmp_path, name)
    result = run("importcarnet", CARNETS=[str(path)], OBSERVATIONS=TEMPORARY, POINTS=TEMPORARY)
    assert len(expected) >= count and worst(places(result["POINTS"]), expected) < 0.004


@pytest.mark.parametrize(
    "name",
    [
        "gsi8/tops_ertola.gsi",
        "sdr/taheoport_sokkia.sdr",
        "m5/geoeasy_180416-1.m5",
        "m5/geoeasy_180416-2.m5",
        "geodimeter/tops_BSG.job",
    ],
)
def test_with_no_misclosure_to_spread_so_are_the_adjusted_points(run, corpus, tmp_path, name):
    path, expected = side_shots(corpus, tmp_path, name)
    carnet = run("importcarnet", CARNETS=[str(path)], OBSERVATIONS=TEMPORARY, POINTS=TEMPORARY)
    result = run(
        "polygonation", OBSERVATIONS=carnet["OBSERVATIONS"], CONTROL=carnet["POINTS"], POINTS=TEMPORARY
    )
    assert worst(places(result["POINTS"]), expected) < 0.004
    assert worst(surveyed(run, tmp_path / "out", path), expected) < 0.004


def imported(run, *paths):
    carnets = [str(path) for path in paths]
    return places(run("importcarnet", CARNETS=carnets, OBSERVATIONS=TEMPORARY, POINTS=TEMPORARY)["POINTS"])


def test_imported_stations_follow_from_their_foresights(run, corpus, tmp_path):
    text, stored = without_stored(corpus, "rw5/tops_Trav_19leg.rw5")
    (tmp_path / "job").write_text(text, encoding="utf-8")
    expected = {point: xyz for _, point, *xyz in stored}
    assert len(expected) == 18 and worst(imported(run, tmp_path / "job"), expected) < 0.004


def test_a_trimble_network_comes_back_from_the_station_that_the_instrument_used(run, corpus, tmp_path):
    """It averaged its keyed-in station with a backsight, and computed the whole job from that mean."""
    text, _ = without_stored(corpus, "jxl/APT_0321_V3.jxl")
    (tmp_path / "job").write_text(text, encoding="utf-8")
    reduced = (corpus / "carnets/jxl/APT_0321_V3.jxl").read_text("utf-8").partition("<Reductions>")[2]
    pattern = r"(?s)<Name>(\d+)</Name>(?:(?!</Point>).)*?<North>([\d.]+)<.*?<East>(.*?)<.*?<Elevation>(.*?)<"
    stored = {m[1]: (float(m[3]), float(m[2]), float(m[4])) for m in re.finditer(pattern, reduced)}
    found = imported(run, tmp_path / "job")
    shift = [keyed - mean for keyed, mean in zip(found["4"], stored["4"])]
    expected = {point: [a + b for a, b in zip(xyz, shift)] for point, xyz in stored.items()}
    assert found["4"] == (500, 5000, 10) and len(expected) == 13 and worst(found, expected) < 0.004


@pytest.mark.parametrize(("setting", "z"), [("EC0", 100), ("EC1", 100.068)])
def test_imported_points_have_the_curvature_that_the_instrument_applied(run, tmp_path, setting, z):
    (tmp_path / "job").write_text(
        f"JB,NMTEST\nMO,AD0,UN1,SF1,{setting},EO0.0,AU1\nOC,OP1,N 0,E 0,EL100,--\nLS,HI1.5,HR1.5\n"
        "BK,OP1,BP,BS0,BC0\nSS,OP1,FP2,AR0.0000,ZE100.0000,SD1000.000,--\n"
    )
    assert imported(run, tmp_path / "job")["2"][2] == pytest.approx(z, abs=0.001)
    assert surveyed(run, tmp_path / "out", tmp_path / "job")["2"][2] == pytest.approx(100.068, abs=0.001)
