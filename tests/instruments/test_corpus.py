"""Files from real instruments."""

import math
import re

import pytest
from instrument_files import Read, face_1, radiated
from qgis_helpers import rows_of
from stored_coordinates import FOOT, STRIPPERS, without_stored

# Sights, set-ups, and what the warnings must say. The counts are those of the records in each file.
JOBS = {
    "fbk/geodepy_Site01-152.fbk": (82, 5, ""),
    "geodimeter/geoeasy_DT.are": (0, 0, ""),
    "geodimeter/geoeasy_DT.job": (174, 9, ""),
    "geodimeter/ls_test1.are": (0, 0, ""),
    "geodimeter/ls_test1.job": (46, 11, ""),
    "geodimeter/tops_BSG.job": (105, 3, "Measured again"),
    "gsi16/geocompy_units.gsi": (7, 1, "no station record"),
    "gsi16/geoeasy_network.gsi": (1400, 22, ""),
    "gsi16/pynadjust_sample.gsi": (142, 5, "same coordinates"),
    "gsi16/surveyassist_A9_ARTC_902_2.gsi": (679, 19, ""),
    "gsi16/surveyassist_TL231019.gsi": (130, 6, ""),
    "gsi16/tops_gurob.gsi": (343, 1, "no station record"),
    "gsi8/tops_ertola.gsi": (694, 8, "line 624: These sights have no station"),
    "gsi8/tops_rilievo.gsi": (23, 1, "no station record"),
    "gsi8/verniquet_TM60_out.gsi": (295, 8, ""),
    "gsi8/verniquet_TM60_raw.gsi": (757, 9, ""),
    "gts6/transcoor.M21": (159, 5, ""),
    "gts7/geoeasy_jkv.gts7": (4, 1, ""),
    "gts7/tops_gpt_fragment.gt7": (13, 1, "no station record"),
    "idex/geoeasy_maga0921.idx": (160, 18, "same coordinates"),
    "jxl/APT_0321_V3.jxl": (198, 24, "sights as checks"),
    "jxl/webnet_trimmed.jxl": (20, 3, ""),
    "landxml/Partridge_Survey.xml": (2945, 14, ""),
    "landxml/tops_landxml.xml": (3, 2, "exchanged"),
    "m5/geoeasy_180416-1.m5": (20, 1, ""),
    "m5/geoeasy_180416-2.m5": (18, 1, "up to 1.577 m"),
    "m5/osgeolab_sample.m5": (284, 4, ""),
    "nikon/geoeasy_ruide.raw": (71 + 1, 3, ""),  # and one backsight record
    "nikon/taheoport_nivo.raw": (401 + 9, 9, "target 2 is station 157"),
    "nikon/tops_dtm330.raw": (7 + 3, 4, "switched off: to 2, 5"),
    "nikon/tops_npl352.raw": (82, 1, ""),
    "nikon/tops_trimble_m3.raw": (177, 3, "no station record"),
    "rw5/rw5tocsv_ss.rw5": (4, 1, "in local coordinates"),
    "r5/tops_elta_r55.tops": (0, 0, "order of its coordinates"),
    "rw5/tops_Leica1200.rw5": (10, 1, "straight up or down"),
    "rw5/tops_Trav_19leg.rw5": (424, 81, "line 556: The sight to"),
    "sdr/geoeasy_20151125.sdr": (14, 1, "not UTF-8"),
    "sdr/geoeasy_focus6.sdr": (2 + 17 + 1, 2, "given up"),
    "sdr/rbarnes_sdr20.sdr": (79, 5, ""),
    "sdr/taheoport_sokkia.sdr": (119, 2, "not UTF-8"),
    "sdr/yixellet.sdr": (87, 3, "same coordinates"),
}
TRAVERSE = "rw5/tops_Trav_19leg.rw5"


def read(corpus, name):
    return Read((corpus / "carnets" / name).read_bytes())


@pytest.mark.parametrize("name", JOBS)
def test_every_job_is_read_whole(corpus, name):
    job, (sights, setups, warning) = read(corpus, name), JOBS[name]
    assert (len(job.rows), len({row.setup for row in job.rows})) == (sights, setups)
    assert warning in job.warnings if warning else not job.warnings


def test_gts6_sights_give_the_horizontal_distances_that_their_records_hold(corpus):
    stored = re.findall(r"d\+(\d{8})t", (corpus / "carnets/gts6/transcoor.M21").read_text())
    found = [row.sd * math.sin(row.v) for row in read(corpus, "gts6/transcoor.M21").rows]
    assert found == pytest.approx([int(digits) / 1000 for digits in stored], abs=0.002)


def test_idex_sights_give_the_stored_coordinates_back(corpus):
    name = "idex/geoeasy_maga0921.idx"
    text = (corpus / "carnets" / name).read_text()
    stored = re.findall(r'(\d+),\s*"\w+",\s*(\S+),\s*(\S+),\s*(\S+),\s*"",.*MEAS', text)
    stored = {number: list(map(float, xyz)) for number, *xyz in stored}
    question = read(corpus, name).found("same_coordinates")[0]
    rows = [row for row in Read(text, answers={question.key: "keep"}).rows if row.sd]
    assert len(rows) == len(stored) > 30
    for row in rows:
        number = text.split("\n")[row.line - 1].split(",")[0].strip()
        assert radiated((0, 0, 0), row, row.orientation, True) == pytest.approx(stored[number], abs=0.002)


def _reductions(text):
    """JobXML has no coordinates in its station records. Those that the instrument used are at its end."""
    grid = r"(?s)<Point>.*?<Name>(.*?)<.*?<North>(.*?)<.*?<East>(.*?)<.*?<Elevation>(.*?)<"
    found = re.findall(grid, re.sub(r"<(\w+)/>", r"<\1></\1>", text.partition("<Reductions>")[2]))
    return {name: (float(east), float(north), float(z)) for name, north, east, z in found if east}


@pytest.mark.parametrize("name", sorted(set(STRIPPERS) - {TRAVERSE}))
def test_raw_sights_give_the_stored_coordinates_back(corpus, name):
    text, stored = without_stored(corpus, name)
    job = Read(text)
    stations = _reductions((corpus / "carnets" / name).read_bytes().decode("utf-8", "replace"))
    by_line = {row.line: row for row in job.rows if row.sd}
    assert len(stored) > 15
    for line, point, *xyz in stored:
        row = by_line[line] if line else job.row(point)
        station = stations.get(row.station) or job.xyz(row.station)
        found = radiated(station, row, row.orientation, curvature="surveyassist" in name)
        assert row.target == point
        assert math.dist(found[:2], xyz[:2]) < 0.004 and abs(found[2] - xyz[2]) < 0.004, (line, point)


def test_each_station_of_the_traverse_follows_from_the_first_round_to_it(corpus):
    text, stored = without_stored(corpus, TRAVERSE)
    rows, places = Read(text).rows, {name: xyz for _, name, *xyz in stored}
    places = {**{name: Read(text).xyz(name) for name in ("103", "104")}, **places}
    for _, point, *xyz in stored:
        first = next(row for row in rows if row.target == point)
        setup = [row for row in rows if row.setup == first.setup]
        back, station = setup[0].target, places[first.station]
        zeros = [math.remainder(face_1(row)[0], math.tau) for row in setup if row.target == back]
        azimuth = math.atan2(places[back][0] - station[0], places[back][1] - station[1])
        found = [
            radiated(station, row, azimuth - sum(zeros) / len(zeros)) for row in setup if row.target == point
        ]
        mean = [sum(axis) / len(found) for axis in zip(*found)]
        assert mean == pytest.approx(xyz, abs=0.004), point
    assert len(stored) == 18


def test_the_parcels_of_a_subdivision_have_their_stated_areas(corpus, run):
    path = corpus / "parcels" / "landxml_subdivision.xml"
    stated = re.findall(r'<Parcel name="([^"]*)" area="([^"]*)"', path.read_text())
    outputs = dict.fromkeys(("OBSERVATIONS", "POINTS", "BOUNDARIES"), "TEMPORARY_OUTPUT")
    carnet = run("importcarnet", CARNETS=[str(path)], **outputs)
    built = run(
        "buildparcels", POINTS=carnet["POINTS"], BOUNDARIES=carnet["BOUNDARIES"], OUTPUT="TEMPORARY_OUTPUT"
    )
    areas = {row["parcel"]: row["area"] for row in rows_of(built["OUTPUT"])}
    assert len(stated) == 83
    assert areas == pytest.approx({name: float(area) * FOOT**2 for name, area in stated}, abs=0.006)


# Jobs whose stations are not all tied together, and the cause that must be named.
LOOSE = {
    "idex/geoeasy_maga0921.idx": "too few known or shared points",
    "nikon/taheoport_nivo.raw": "too few known or shared points",
    "nikon/tops_trimble_m3.raw": "unconnected parts",
    "sdr/yixellet.sdr": "too few known or shared points",
}


@pytest.mark.parametrize("name", [name for name, (sights, _, _) in JOBS.items() if sights])
def test_survey_places_every_point_that_has_a_distance_or_says_why_not(corpus, run, tmp_path, name):
    path = corpus / "carnets" / name
    paths = [str(each) for each in (path, path.with_suffix(".are")) if each.exists()]
    log = run("survey", CARNETS=paths, OUTPUT=str(tmp_path), ATLAS=False)["log"]
    placed = {row["point"] for row in rows_of(tmp_path / "survey.gpkg", "points") if row["x"] is not None}
    missing = {row.target for row in read(corpus, name).rows if row.use and (row.sd or row.hd)} - placed
    if name in LOOSE:
        assert placed and missing and LOOSE[name] in log.text
    else:
        assert not missing
