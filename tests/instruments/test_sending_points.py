import math
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from parcel_helpers import coded_points
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.carnets.point_formats import POINT_FORMATS, SentList, SentPoint
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.sending import instrument_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.model import Axes, Points, Role
from tacheo.tacheo_plugin.network.intake.survey import carnet_from
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.verdict import Judgement, Verdict

FORMATS = {kind.label: kind for kind in POINT_FORMATS}
SOUND = Judgement(Verdict.CHECKED, {})


def send(label, *rows, judgement=SOUND, progress=None):
    """Each row is name, x, y, z, code."""
    xyz = np.array([row[1:4] for row in rows], float)
    points = Points([r[0] for r in rows], [r[4] for r in rows], [Role.GIVEN] * len(rows), xyz, xyz * np.nan)
    return instrument_file(points, FORMATS[label], judgement, progress or Progress())


def read_back(label, data):
    options = ReadOptions(axes=Axes.NORTH_EAST) if label == "PNEZD" else ReadOptions()
    marks = carnet_from([read_file(CarnetFile("sent", data), options, Progress())], Progress()).marks
    return {mark.name: (mark.x, mark.y, mark.z, mark.code) for mark in marks}


@pytest.mark.parametrize(
    ("label", "lines"),
    [
        (
            "GSI-8",
            [
                "110001+000000A1 81..10+01234568 82..10-00000500 83..10+00099000 71....+00000BRN ",
                "110002+00000007 81..10+00000000 82..10+00002000 ",
            ],
        ),
        (
            "GSI-16",
            [
                "*110001+00000000000000A1 81..10+0000000001234568 82..10-0000000000000500 "
                "83..10+0000000000099000 71....+0000000000000BRN ",
                "*110002+0000000000000007 81..10+0000000000000000 82..10+0000000000002000 ",
            ],
        ),
        (
            "SDR33",
            [
                "00NMSDR33 V04-04.02 000005-Mar-24 09:15 113111",
                "10NMTACHEO          121111",
                "08KI              A1-0.500          1234.568        99.000          BRN             ",
                "08KI               72.000           0.000" + " " * 43,
            ],
        ),
        ("PNEZD", ["A1,-0.5000,1234.5678,99.0000,BRN", "7,2.0000,-0.0001,,"]),
    ],
)
def test_the_records_are_laid_out_as_the_format_says(label, lines):
    points = [SentPoint("A1", 1234.5678, -0.5, 99, ["BRN"]), SentPoint("7", -0.0001, 2, math.nan, [])]
    assert FORMATS[label].lines(SentList(points, "", "", datetime(2024, 3, 5, 9, 15))) == lines


NAMES = st.text("019AZaz-+_.*/ ,#=&<'é", min_size=1, max_size=17).map(str.strip).filter(bool)
PLAIN_NAMES = st.from_regex("[1-9A-Z][0-9A-Z_-]{0,7}", fullmatch=True)
CODES = st.sampled_from(["", "BRN", "MUR2.B ARB=5", "LIM<12", "21"])


@pytest.mark.parametrize("label", FORMATS)
@given(data=st.data())
def test_what_is_written_reads_back_and_the_rest_is_refused(label, data):
    reach = 99_999 if label == "GSI-8" else 9e6
    plan, height = st.floats(-reach, reach), st.none() | st.floats(-400, 8000)
    names = data.draw(st.lists(PLAIN_NAMES, min_size=1, max_size=4, unique=True))
    odd = data.draw(NAMES.filter(lambda name: name not in names))
    rows = [(name, *data.draw(st.tuples(plan, plan, height, CODES))) for name in [*names, odd]]
    try:
        content = send(label, *rows)
    except InputError as error:
        assert f"names: {odd}." in str(error)
        rows.pop()
        content = send(label, *rows)
    assert read_back(label, content) == {row[0]: pytest.approx(row[1:], abs=0.000501) for row in rows}


@pytest.mark.parametrize(
    ("label", "name", "x", "cause"),
    [
        ("GSI-8", "123456789", 0, "names: 123456789"),
        ("GSI-8", "A", 99_999.9996, "over 99999.999 m"),
        ("GSI-8", "A", -781_640, "over 99999.999 m"),
        ("GSI-16", "007", 0, "leading zero"),
        ("GSI-16", "A 1", 0, "names: A 1"),
        ("SDR33", "A" * 17, 0, "up to 16"),
        ("SDR33", "Été", 0, "no accent"),
        ("LandXML", "A\x01", 0, "printable"),
        ("LandXML", "A", math.inf, "cannot hold a coordinate"),
        ("PNEZD", "A,1", 0, "names: A,1"),
        ("PNEZD", "=1+1", 0, "formula"),
        ("PNEZD", "", 0, "Feature 2 has no name"),
        ("PNEZD", "1", 0.01, "share a name"),
    ],
)
def test_what_does_not_fit_is_refused(label, name, x, cause):
    with pytest.raises(InputError, match=cause):
        send(label, ("1", 0, 0, 0, ""), (name, x, 0, 0, ""))


def test_what_is_left_out_is_told():
    progress = Progress()
    rows = [("1", 5, 6, 7, "CLÔTURE LAMPADAIRE TN"), ("1", 5, 6, 7, ""), ("2", None, None, 3, "")]
    assert read_back("GSI-8", send("GSI-8", *rows, progress=progress)) == {"1": (5, 6, 7, "CLOTURE TN")}
    assert [f.kind for f in progress.findings if f.is_warning] == ["points_not_sent", "code_not_sent"]


@pytest.mark.parametrize("label", FORMATS)
def test_the_file_of_a_failed_survey_says_so(label):
    failed = Judgement(Verdict.FAILED, {"2": "sight"})
    content = send(label, ("1", 5, 6, 7, "BRN"), ("2", 8, 9, 7, "BRN"), judgement=failed)
    assert b"FAILED" in content
    assert ["?" in row[3] for row in read_back(label, content).values()] == [False, True]


@pytest.mark.parametrize(("choice", "suffix"), list(enumerate([".gsi", ".gsi", ".sdr", ".xml"])))
def test_a_layer_goes_out_and_comes_back(run, choice, suffix):
    path = run("exportpoints", INPUT=coded_points(("A1", 1200.5, 3400.25, "BRN", 9)), FORMAT=choice)["OUTPUT"]
    (point,) = rows_of(run("importcarnet", CARNETS=[path])["POINTS"])
    assert [point[field] for field in ("point", "x", "y", "z", "code")] == ["A1", 1200.5, 3400.25, 9, "BRN"]
    assert Path(path).suffix == suffix


def test_a_stake_out_list_goes_with_its_station_and_its_backsight(run):
    points = coded_points(
        ("S", 700000, 6600000, "", 10), ("B", 700000, 6600050, "", 12), ("C", 700030, 6600000, "", 9)
    )
    lines = run("stakeout", POINTS=points, STATION="S", BACKSIGHT="B", HI=1.6, HT=2)["OUTPUT"]
    assert Path(run("exportpoints", INPUT=lines, FORMAT=4)["OUTPUT"]).read_text().split() == [
        "S,6600000.0000,700000.0000,10.0000,",
        "B,6600050.0000,700000.0000,12.0000,",
        "C,6600000.0000,700030.0000,9.0000,",
    ]


def test_a_list_that_states_its_verdict_passes_it_on(run):
    uri = "Point?crs=EPSG:2154&field=point:string&field=verdict:string&field=doubt:string"
    results = run(
        "exportpoints", INPUT=make_layer(uri, [("Point (1200 3400)", "A", "failed", None)]), FORMAT=2
    )
    assert "13NMFAILED SURVEY" in Path(results["OUTPUT"]).read_text()


def test_a_refusal_leaves_the_earlier_file(run, tmp_path):
    path = tmp_path / "points.gsi"
    path.write_text("earlier")
    lines = make_layer("LineString?crs=EPSG:2154&field=point:string", [("LineString (0 0, 900 900)", "A")])
    for layer, cause in ((coded_points(("A", 700000, 6600000, "")), "GSI-8 cannot"), (lines, "These lines")):
        with pytest.raises(QgsProcessingException, match=cause):
            run("exportpoints", INPUT=layer, FORMAT=0, OUTPUT=str(path))
    assert path.read_text() == "earlier"
