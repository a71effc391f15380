"""Whatever is made from a failed or doubtful survey says so, at once or later from its layers."""

import csv
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from pdf_pages import pages_of
from qgis.core import (
    QgsLayoutItemLabel,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis_helpers import make_layer, rows_of
from tacheo.__main__ import main
from tacheo.tacheo_plugin.findings import Finding, Level
from tacheo.tacheo_plugin.verdict import Verdict, judge

CASE = Path(__file__).parents[1] / "cases" / "verdict" / "failed-survey-unmarked"
CARNETS = [str(CASE / "sights.csv"), str(CASE / "control.csv")]
FAILED = "FAILED SURVEY: do not use."
CHECKED = Finding(Level.NOTE, "checked", "")


@pytest.fixture(scope="module")
def failed(run, tmp_path_factory):
    """Control points C and D are exchanged."""
    return run("survey", CARNETS=CARNETS, CRS="EPSG:2154", OUTPUT=str(tmp_path_factory.mktemp("failed")))


@pytest.fixture
def mended(tmp_path):
    text = (CASE / "control.csv").read_text().replace("C,", "?,").replace("D,", "C,").replace("?,", "D,")
    (tmp_path / "control.csv").write_text(text)
    return [CARNETS[0], str(tmp_path / "control.csv")]


def layer(job, name):
    return f"{job['GEOPACKAGE']}|layername={name}"


def listed(path):
    with open(path, encoding="ascii", newline="") as stream:
        return list(csv.DictReader(stream))


@pytest.mark.parametrize(
    ("findings", "verdict"),
    [
        ([], "unchecked"),
        ([CHECKED, Finding(Level.NOTE, "loose_end", "")], "checked"),
        ([CHECKED, Finding(Level.QUESTION, "axes", "", is_routine=True)], "doubtful"),
        ([CHECKED, Finding(Level.QUESTION, "axes", "", answer="en")], "checked"),
        ([CHECKED, Finding(Level.FAULT, "sight", "", answer="keep", doubted=("1",))], "doubtful"),
        ([CHECKED, Finding(Level.QUESTION, "axes", ""), Finding(Level.FAULT, "parcel_gap", "")], "failed"),
    ],
)
def test_the_verdict_follows_from_the_findings(findings, verdict):
    assert judge(findings).verdict is Verdict(verdict)


def test_a_point_takes_the_kind_of_its_most_serious_doubt():
    spike = Finding(Level.QUESTION, "spike", "", doubted=("1", "2"))
    sight = Finding(Level.FAULT, "sight", "", doubted=("2",))
    assert judge([spike, sight]).doubts == {"1": "spike", "2": "sight"}


def test_the_output_the_table_and_the_log_give_the_verdict(failed):
    record = {row["key"]: row["value"] for row in rows_of(failed["GEOPACKAGE"], "tacheo")}
    assert failed["VERDICT"] == record["verdict"] == "failed"
    *_, last, _results_by_qgis = failed["log"].remarks
    assert last.startswith("Verdict: failed.")


def test_the_atlas_the_drawing_and_the_list_say_so(failed):
    pages, folder = pages_of(failed["PDF"]), Path(failed["OUTPUT"])
    assert len(pages) >= 3 and [page.text.count(FAILED) for page in pages] == [1] * len(pages)
    drawing = rows_of(folder / "survey.dxf")
    assert any(row["Layer"] == "VERDICT" and row["Text"].startswith(FAILED) for row in drawing)
    rows = listed(folder / "survey-points.csv")
    assert list(rows[0])[:5] == ["point", "x", "y", "z", "code"] and rows[0]["notice"].startswith(FAILED)
    assert {row["verdict"] for row in rows} == {"failed"}


def test_the_list_reads_back_and_its_verdict_with_it(run, failed, tmp_path):
    path = Path(failed["OUTPUT"]) / "survey-points.csv"
    again = run("survey", CARNETS=[str(path)], ATLAS=False, OUTPUT=str(tmp_path))
    assert {row["point"]: row["x"] for row in rows_of(again["GEOPACKAGE"], "points")} == {
        row["point"]: float(row["x"]) for row in listed(path)
    }
    assert "failed or doubtful survey" in again["log"].text and "Columns not used" not in again["log"].text


def test_the_layout_in_the_project_follows_the_verdict_of_its_job(failed, tmp_path):
    shutil.copytree(failed["OUTPUT"], tmp_path / "copy")

    def notices():
        project = QgsProject()
        assert project.read(str(tmp_path / "copy" / "survey.qgz"))
        [layout] = project.layoutManager().printLayouts()
        assert layout.atlas().beginRender() and layout.atlas().first()
        labels = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
        texts = [label.currentText()[: len(FAILED)] for label in labels if label.id() == "verdict"]
        assert len(texts) == layout.pageCollection().pageCount()
        project.clear()
        return set(texts)

    assert notices() == {FAILED}
    sheets = QgsVectorLayer(f"{tmp_path / 'copy' / 'survey.gpkg'}|layername=sheets")
    changes = {fid: {sheets.fields().indexOf("verdict"): "checked"} for fid in sheets.allFeatureIds()}
    assert sheets.dataProvider().changeAttributeValues(changes)
    del sheets
    assert notices() == {""}


def test_what_is_printed_later_says_so(run, failed, tmp_path):
    sheets = run("sheets", INPUT=layer(failed, "parcels"))["OUTPUT"]
    atlas = run("atlas", SHEETS=sheets, LAYERS=[layer(failed, "lines")], OUTPUT=str(tmp_path / "a.pdf"))
    chosen = QgsProcessingFeatureSourceDefinition(layer(failed, "parcels"), False, 1)
    parcels = run("parcelsheets", INPUT=chosen, OUTPUT=str(tmp_path / "p.pdf"))
    assert all(FAILED in page.text for result in (atlas, parcels) for page in pages_of(result["OUTPUT"]))
    export = run("exportplan", POINTS=layer(failed, "points"))
    assert FAILED in Path(export["OUTPUT"]).read_text(encoding="cp1252") and FAILED in export["log"].text
    assert listed(export["COORDINATES"])[-1]["verdict"] == "failed"
    stakeout = run("stakeout", POINTS=layer(failed, "points"), STATION="A", BACKSIGHT="B")
    assert FAILED in Path(stakeout["REPORT"]).read_text(encoding="utf-8")
    assert {row["verdict"] for row in rows_of(stakeout["OUTPUT"])} == {"failed"}


def test_a_point_in_doubt_is_marked_in_a_copy_of_its_layer(run):
    uri = "PointZ?crs=EPSG:2154&field=point:string&field=doubt:string"
    rows = [("PointZ (700000 6600000 5)", "A", None), ("PointZ (700030 6600000 5)", "B", "sight")]
    export = run("exportplan", POINTS=make_layer(uri, rows))
    assert [(row["verdict"], row["doubt"]) for row in listed(export["COORDINATES"])] == [
        ("doubtful", ""),
        ("doubtful", "sight"),
    ]
    texts = [row["Text"][:15] for row in rows_of(export["OUTPUT"]) if row["Layer"] == "VERDICT"]
    assert texts == ["?", "DOUBTFUL SURVEY"]


def test_strict_exits_with_3_unless_the_survey_passes(provider, mended, tmp_path, monkeypatch):
    monkeypatch.setattr("signal.signal", lambda number, handler: None)  # Ctrl-C stays with pytest.
    options = ["--crs", "EPSG:2154", "--no-atlas", "--out"]
    assert main([*CARNETS, *options, str(tmp_path / "a")]) == 0
    assert main([*CARNETS, "--strict", *options, str(tmp_path / "b")]) == 3
    assert main([*mended, "--strict", *options, str(tmp_path / "c")]) == 0
    with closing(sqlite3.connect(tmp_path / "c" / "survey.gpkg")) as job:
        assert job.execute("SELECT value FROM tacheo WHERE key = 'verdict'").fetchone() == ("checked",)
    assert list(listed(tmp_path / "c" / "survey-points.csv")[0]) == ["point", "x", "y", "z", "code"]
    assert "VERDICT" not in (tmp_path / "c" / "survey.dxf").read_text(encoding="cp1252")
