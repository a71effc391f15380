"""What a user stored with release 1.0.0 still opens, and gives the same survey."""

import shutil
from pathlib import Path

import pytest
from job_helpers import JobFolder
from osgeo import gdal
from qgis.core import QgsLayoutExporter, QgsProcessingModelAlgorithm, QgsProject
from qgis_helpers import rows_of

STORED = Path(__file__).with_name("1.0.0")
FIGURES = {"points": ("point", "x", "y", "z", "sx", "sy", "sz"), "parcels": ("parcel", "area", "owner")}


@pytest.fixture
def job(tmp_path):
    return Path(shutil.copytree(STORED, tmp_path / "job"))


def figures(path, layer):
    key, *fields = FIGURES[layer]
    return {(row[key], field): row[field] for row in rows_of(path, layer) for field in fields}


def test_the_stored_survey_is_computed_again_with_its_corrections(run, job):
    stored = {layer: figures(job / "survey.gpkg", layer) for layer in FIGURES}
    settings = {"CODES": str(job / "codes.csv"), "INSTRUMENT": 2, "ATLAS": False}
    run("survey", CARNETS=[str(job / "survey.gpkg")], OUTPUT=str(job), **settings)
    assert all(stored["parcels"][parcel, "area"] > 100 for parcel in ("12", "13"))
    for layer in FIGURES:
        assert figures(job / "survey.gpkg", layer) == pytest.approx(stored[layer], abs=1e-4)
    sights = {row["target"]: row for row in rows_of(job / "survey.gpkg", "observations")}
    assert (sights["6"]["ht"], sights["6"]["file"], sights["6"]["line"]) == (1.8, "sights.csv", 11)
    assert not sights["15"]["use"]


@pytest.mark.parametrize("computed_again", [False, True])
def test_the_stored_project_opens_whole_and_prints(run, job, computed_again):
    if computed_again:
        run("survey", CARNETS=[str(job / "survey.gpkg")], CODES=str(job / "codes.csv"), OUTPUT=str(job))
        shutil.copy(STORED / "survey.qgz", job)
    project = QgsProject()
    assert project.read(str(job / "survey.qgz"))
    layers = list(project.mapLayers().values())
    assert {"Points", "Lines", "Parcels", "Observations", "Sheets"} <= {layer.name() for layer in layers}
    assert [layer.name() for layer in layers if not layer.isValid() or not layer.featureCount()] == []
    atlas = project.layoutManager().layoutByName("Atlas").atlas()
    outcome, _ = QgsLayoutExporter.exportToPdf(
        atlas, str(job / "mine.pdf"), QgsLayoutExporter.PdfExportSettings()
    )
    assert outcome == QgsLayoutExporter.ExportResult.Success
    project.clear()


def test_the_saved_model_gives_the_stored_areas(provider, job):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(job / "areas.model3"))
    files = [str(job / name) for name in ("sights.csv", "control.csv", "boundaries.csv")]
    result = model.destinationParameterDefinitions()[0].name()
    inputs = {"files": files, "codes": str(job / "codes.csv"), result: str(job / "areas.gpkg")}
    areas = {row["parcel"]: row["area"] for row in rows_of(processing.run(model, inputs)[result])}
    stored = {row["parcel"]: row["area"] for row in rows_of(job / "survey.gpkg", "parcels")}
    assert areas == pytest.approx(stored, abs=1e-4)


def test_the_stored_survey_becomes_a_job_that_needs_no_other_file(provider, job):
    stored = JobFolder(job)
    before = stored.points()
    stored.sql(
        "INSERT INTO observations (station, target, setup, hi, ht, hz, v, sd) "
        "VALUES ('S1', '9', 2, 1.456, 1.8, 54.5398, 100.2464, 40.351)"
    )
    gdal.VectorTranslate(
        str(stored.path), str(job / "codes.csv"), accessMode="update", layerName="corrections"
    )
    assert stored.compute() == ["table_renamed"]
    (job / "codes.csv").unlink()
    assert stored.compute() == []
    assert stored.one("SELECT value FROM tacheo WHERE key = 'format_version'") == "2"
    typed = {("9", axis): before["6", axis] for axis in "xyz"}
    assert stored.points() == pytest.approx({**before, **typed}, abs=1e-4)
    assert (stored.one("SELECT count(*) FROM parcels"), stored.one("SELECT count(*) FROM corrections_1")) == (
        2,
        4,
    )
    (kept,) = job.glob("kept/*")
    assert JobFolder(kept).one("SELECT value FROM tacheo WHERE key = 'format_version'") == "1"

    # The file still has the readings that were corrected by hand.
    assert sorted(stored.compute(job / "sights.csv", job / "control.csv")) == ["old_corrections"]
    assert stored.points() == pytest.approx({**before, **typed}, abs=1e-4)
    changes = stored.sql("SELECT point, field, old, new FROM corrections WHERE action = 'change'")
    assert changes == [("6", "ht", "1.5", "1.8"), ("15", "use", "1", "0")]


def test_a_code_table_that_is_lost_is_asked_for_until_it_is_given(provider, job):
    stored, codes = JobFolder(job), (job / "codes.csv").rename(job / "elsewhere.csv")
    assert all("table_missing" in stored.compute() for _ in range(2))
    assert stored.compute(CODES=str(codes)) == []
