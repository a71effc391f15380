"""The whole road, from the samples and from real field books to the four results."""

import csv
import hashlib
import json
import math
import subprocess

import numpy as np
import pytest
from checkout import ROOT
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis_helpers import make_layer, rows_of
from simulate_village import village
from simulation.instrument import true_positions, write_carnets

BISAGNO = [str(ROOT / "samples" / "bisagno" / name) for name in ("legs.csv", "control.csv")]
PORRO = 2
FIELD = """station,target,hi,ht,hz (gon),v (gon),sd
S,A,1.5,1.5,0,100,30
,B,,1.5,100,100,40
,C,,1.5,200,100,30
"""


def by_name(folder, layer="points", key="point"):
    return {row[key]: row for row in rows_of(folder / "survey.gpkg", layer)}


def pdf_text(path):
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def demo(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("village")
    carnets = sorted(map(str, (ROOT / "samples" / "village").iterdir()))
    results = run("survey", CARNETS=carnets, CRS="EPSG:2154", COMMUNE="Simulated village", OUTPUT=str(folder))
    return folder, results


def test_the_shipped_village_computes_without_a_warning(demo):
    folder, results = demo
    assert results["log"].warnings == []
    parcels = rows_of(folder / "survey.gpkg", "parcels")
    assert len(parcels) > 100
    assert sum("CircularString" in row["geometry"].asWkt() for row in parcels) > 20
    assert rows_of(folder / "survey.gpkg", "faults") == []


def test_its_atlas_has_every_sheet(demo):
    sheets = by_name(demo[0], "sheets", "sheet")
    assert sorted(sheets) == ["E781-N6672", "E781-N6673", "E782-N6672", "E782-N6673"]
    text = pdf_text(demo[0] / "atlas.pdf")
    assert all(name in text for name in [*sheets, "Simulated village"])


def test_its_project_opens_elsewhere_with_styles_and_the_layout(demo, tmp_path):
    for name in ("survey.qgz", "survey.gpkg"):
        (tmp_path / name).write_bytes((demo[0] / name).read_bytes())
    project = QgsProject()
    assert project.read(str(tmp_path / "survey.qgz"))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert all(layer.isValid() and str(tmp_path) in layer.source() for layer in layers.values())
    assert all(layers[name].labelsEnabled() for name in ("Points", "Parcels", "Contours"))
    assert project.crs().authid() == "EPSG:2154"
    assert project.layoutManager().layoutByName("Atlas").atlas().coverageLayer() is layers["Sheets"]
    project.clear()


def test_on_the_screen_each_number_stands_on_its_own_parcel(demo):
    project, settings = QgsProject(), QgsMapSettings()
    assert project.read(str(demo[0] / "survey.qgz"))
    layers = [project.mapLayersByName(name)[0] for name in ("Points", "Lines", "Parcels")]
    settings.setOutputSize(QSize(1100, 700))
    settings.setDestinationCrs(project.crs())
    settings.setLayers(layers)
    settings.setExtent(QgsRectangle(781250, 6673050, 782150, 6673650))
    context = QgsExpressionContext()  # with the scopes that the map canvas sets
    context.appendScope(QgsExpressionContextUtils.atlasScope(None))
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    numbers = [label for label in results.allLabels() if label.layerID == layers[2].id()]
    assert len(numbers) > 100
    assert all(n.labelGeometry.intersects(layers[2].getFeature(n.featureId).geometry()) for n in numbers)
    project.clear()


def test_its_geopackage_records_how_it_was_made(demo):
    record = {row["key"]: row["value"] for row in rows_of(demo[0] / "survey.gpkg", "tacheo")}
    assert record["format_version"] == "2"
    assert f"version={record['plugin_version']}\n" in (ROOT / "metadata.txt").read_text()
    settings = json.loads(record["settings"])
    assert (settings["CRS"], settings["SCALE"], settings["CURVATURE"]) == ("EPSG:2154", 2000, True)
    files = (ROOT / "samples" / "village").iterdir()
    assert {entry["name"]: entry["sha256"] for entry in json.loads(record["inputs"])} == {
        path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files
    }


def test_a_simulated_village_comes_back_as_it_was_drawn(run, tmp_path):
    work = village()
    carnets = [str(path) for path in write_carnets(work, tmp_path, days=2)]
    run("survey", CARNETS=carnets, CRS="EPSG:2154", ATLAS=False, OUTPUT=str(tmp_path))
    points = by_name(tmp_path)
    errors = np.array([[points[name][c] for c in "xyz"] - xyz for name, xyz in true_positions(work).items()])
    assert np.abs(errors).max() < 0.012
    assert np.sqrt(np.mean(errors**2)) < 0.0025
    # The arcs only approach the simulated curves, which are splines.
    areas = {name: row["area"] for name, row in by_name(tmp_path, "parcels", "parcel").items()}
    assert areas == pytest.approx(work.areas, rel=0.005)
    # Chords between the points, 48 m apart, cut under the hills by less than the interval.
    for row in rows_of(tmp_path / "survey.gpkg", "contours"):
        xy = np.array([(vertex.x(), vertex.y()) for vertex in row["geometry"].vertices()])
        assert np.median(np.abs(work.height(xy) - row["elevation"])) < 0.5


@pytest.mark.parametrize(("method", "routes", "bound"), [(0, [], 0.7), (1, ["routes.csv"], 0.45)])
def test_bisagno_lands_on_the_published_positions(run, tmp_path, method, routes, bound):
    carnets = BISAGNO + [str(ROOT / "samples" / "bisagno" / name) for name in routes]
    run("survey", CARNETS=carnets, AXES=PORRO, METHOD=method, ATLAS=False, OUTPUT=str(tmp_path))
    points = by_name(tmp_path)
    with (ROOT / "samples" / "bisagno" / "published.csv").open() as stream:
        published = list(csv.DictReader(stream))
    assert len(published) == 7
    for row in published:
        point = points[row["point"]]
        expected = (-float(row["x"]), float(row["y"]), float(row["z"]))  # Porro's x runs west.
        assert math.dist(expected, (point["x"], point["y"], point["z"])) < bound


def test_a_real_network_with_no_coordinates_needs_no_setting(run, corpus, tmp_path):
    results = run("survey", CARNETS=[str(corpus / "carnets/gsi16/geoeasy_network.gsi")], OUTPUT=str(tmp_path))
    assert len(rows_of(tmp_path / "survey.gpkg", "observations")) == 1400
    points = by_name(tmp_path)
    assert len(points) == 22
    assert all(row["z"] is not None and row["sz"] < 0.005 for row in points.values())
    lengths = [
        row["residual"] for row in rows_of(tmp_path / "survey.gpkg", "residuals") if row["unit"] == "m"
    ]
    assert 0 < np.abs(lengths).max() < 0.005
    assert "no control" in results["log"].text
    assert "BP04" in pdf_text(tmp_path / "atlas.pdf")


def test_a_survey_with_no_heights_and_no_parcels_says_what_it_left_out(run, tmp_path):
    (tmp_path / "plan.csv").write_text("station,target,hz (gon),hd\nS,A,0,30\nS,B,100,40\n")
    results = run("survey", CARNETS=[str(tmp_path / "plan.csv")], OUTPUT=str(tmp_path / "out"))
    assert [row["z"] for row in by_name(tmp_path / "out").values()] == [None] * 3
    report = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "The contours are left out" in report
    assert "There are no parcels" in report
    assert results["PDF"] == str(tmp_path / "out" / "atlas.pdf")


def test_a_levelling_has_heights_and_no_atlas(run, tmp_path):
    (tmp_path / "levels.csv").write_text("station,target,dz\nA,B,1.250\nB,C,-0.250\nC,A,-1.003\n")
    (tmp_path / "control.csv").write_text("point,x,y,z\nA,,,50\n")
    results = run("survey", CARNETS=list(map(str, tmp_path.glob("*.csv"))), OUTPUT=str(tmp_path))
    assert by_name(tmp_path)["B"]["z"] == pytest.approx(51.251)
    assert "The atlas is left out" in results["log"].text
    assert "The atlas is left out" in by_name(tmp_path, "findings", "kind")["no_atlas"]["message"]
    assert not (tmp_path / "atlas.pdf").exists()


def test_a_boundary_table_gives_a_parcel_with_its_arc(run, tmp_path):
    (tmp_path / "points.csv").write_text("point,x,y\n1,0,0\n2,20,0\n3,30,10\n4,20,20\n5,0,20\n")
    (tmp_path / "parcels.csv").write_text("parcel,boundary\n7,1 2 (3) 4 5\n")
    run("survey", CARNETS=list(map(str, tmp_path.glob("*.csv"))), ATLAS=False, OUTPUT=str(tmp_path))
    assert by_name(tmp_path, "parcels", "parcel")["7"]["area"] == pytest.approx(400 + 50 * math.pi)


def test_a_control_layer_brings_its_crs_and_unused_marks_make_no_sheet(run, tmp_path):
    (tmp_path / "field.csv").write_text(FIELD)
    marks = [
        ("Point (700500 6600500)", "S"),
        ("Point (700500 6600530)", "A"),
        ("Point (750000 6650500)", "far"),
    ]
    control = make_layer("Point?crs=EPSG:2154&field=point:string", marks)
    run("survey", CARNETS=[str(tmp_path / "field.csv")], CONTROL=control, ATLAS=False, OUTPUT=str(tmp_path))
    assert QgsVectorLayer(f"{tmp_path}/survey.gpkg|layername=points").crs().authid() == "EPSG:2154"
    assert list(by_name(tmp_path, "sheets", "sheet")) == ["E700-N6600"]


def test_a_larger_scale_gets_smaller_sheets(run, tmp_path):
    (tmp_path / "field.csv").write_text(FIELD)
    run("survey", CARNETS=[str(tmp_path / "field.csv")], SCALE=200, OUTPUT=str(tmp_path))
    assert {row["geometry"].area() for row in rows_of(tmp_path / "survey.gpkg", "sheets")} == {100 * 100}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"Dear colleague,\nthe meeting is on Monday.\n", "not a carnet"),
        ((ROOT / "samples" / "village" / "day1.gsi").read_bytes()[:2010], "cut off"),
    ],
    ids=["empty", "unrelated", "cut"],
)
def test_a_bad_file_gets_one_message_with_its_name_and_the_cause(run, tmp_path, content, cause):
    (tmp_path / "job.gsi").write_bytes(content)
    with pytest.raises(QgsProcessingException, match=f"job.gsi.*{cause}") as error:
        run("survey", CARNETS=[str(tmp_path / "job.gsi")], OUTPUT=str(tmp_path / "out"))
    assert "Traceback" not in str(error.value)


def test_an_unconnected_part_is_named_and_left_without_coordinates(run, tmp_path):
    (tmp_path / "field.csv").write_text(FIELD + "T,X,1.5,1.5,0,100,30\n,Y,,1.5,70,100,30\n")
    results = run("survey", CARNETS=[str(tmp_path / "field.csv")], ATLAS=False, OUTPUT=str(tmp_path))
    assert any("unconnected" in warning and "T" in warning for warning in results["log"].warnings)
    assert {name for name, row in by_name(tmp_path).items() if row["x"] is None} == {"T", "X", "Y"}


def test_users_text_stays_text_in_every_result(run, tmp_path):
    names = ["=1+1", "<script>", "O'Brien", "[%1+1%]"]
    corners = zip(names, [(100, 100), (300, 100), (300, 300), (100, 300)])
    (tmp_path / "points.csv").write_text(
        "point,x,y,z,code\n" + "".join(f"{n},{x},{y},{x},REP\n" for n, (x, y) in corners)
    )
    (tmp_path / "parcels.csv").write_text(f"parcel,boundary,owner\n<b>7,{' '.join(names)},=cmd <i>O'Hara\n")
    out = tmp_path / "out"
    run(
        "survey",
        CARNETS=list(map(str, tmp_path.glob("*.csv"))),
        COMMUNE="L'<u>Isle [% 2*3 %]",
        OUTPUT=str(out),
    )
    assert list(by_name(out)) == names
    assert by_name(out, "parcels", "parcel")["<b>7"]["owner"] == "=cmd <i>O'Hara"
    report = (out / "report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in report
    assert not any(markup in report for markup in ("<script>", "<b>7", "<i>O", "<u>"))
    text = pdf_text(out / "atlas.pdf")
    assert all(typed in text for typed in [*names, "<b>7", "L'<u>Isle [% 2*3 %]"])
    with (out / "survey-points.csv").open(encoding="utf-8-sig") as stream:
        assert not any(row[0].startswith("=") for row in csv.reader(stream))


def test_the_checksum_of_a_control_layer_is_recorded(run, tmp_path):
    field, control = tmp_path / "field.csv", tmp_path / "marks.csv"
    field.write_text(FIELD)
    control.write_text("point,x,y\nS,0,0\nA,0,30\n")
    run("survey", CARNETS=[str(field)], CONTROL=str(control), ATLAS=False, OUTPUT=str(tmp_path))
    inputs = json.loads(by_name(tmp_path, "tacheo", "key")["inputs"]["value"])
    assert [entry["sha256"] for entry in inputs] == [
        hashlib.sha256(path.read_bytes()).hexdigest() for path in (field, control)
    ]


def test_a_parcel_with_a_corner_far_astray_still_gets_its_report(run, tmp_path):
    (tmp_path / "points.csv").write_text(
        "point,x,y\n1,700000,6600000\n2,700100,6600000\n3,7000100,660010\n4,7000,66001\n"
    )
    (tmp_path / "parcels.csv").write_text("parcel,boundary\n7,1 2 3 4\n")
    run("survey", CARNETS=list(map(str, tmp_path.glob("*.csv"))), OUTPUT=str(tmp_path))
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Point 3 lies" in report and "Point 4 lies" in report and "Point 1 lies" not in report


def test_the_folder_is_temporary_unless_one_is_given(run, tmp_path):
    (tmp_path / "field.csv").write_text(FIELD)
    settings = {"CARNETS": [str(tmp_path / "field.csv")], "ATLAS": False}
    assert len(rows_of(run("survey", **settings)["GEOPACKAGE"], "points")) == 4
    with pytest.raises(QgsProcessingException, match="Choose a folder"):
        run("survey", **settings, OUTPUT=None)


def test_a_folder_in_which_qgis_opens_no_layer_is_refused(run, tmp_path):
    (tmp_path / "field.csv").write_text(FIELD)
    with pytest.raises(QgsProcessingException, match="QGIS cannot open"):
        run("survey", CARNETS=[str(tmp_path / "field.csv")], OUTPUT=str(tmp_path / "a|b%20c?"))
