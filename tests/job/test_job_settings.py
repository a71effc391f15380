"""A job keeps its settings, its tables and its questions."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from job_helpers import CASES, CONTROL, SIGHTS, JobFolder
from qgis_helpers import make_layer
from tacheo.tacheo_plugin.job.record import read_job
from tacheo.tacheo_plugin.verdict import Verdict

HILL = CASES / "guess-forgotten" / "hill.csv"


def as_a_form(provider):
    """What the dialog sends if nothing is touched."""
    definitions = provider.algorithm("survey").parameterDefinitions()
    return {p.name(): p.defaultValue() for p in definitions if p.name() not in ("CARNETS", "OUTPUT")}


def test_stored_settings_are_the_defaults_and_a_given_one_wins(run, provider, tmp_path):
    given = shutil.copytree(CASES / "gpkg-forgets-settings", tmp_path / "given")
    first, second = JobFolder(tmp_path / "out"), JobFolder(tmp_path / "out2")
    settings = {"CRS": "EPSG:2154", "INSTRUMENT": 2, "COMMUNE": "Valmy", "ATLAS": False, "PLAN": False}
    first.start(given / "sights.csv", CONTROL, CODES=str(given / "codes.csv"), **settings)
    shutil.rmtree(given)
    run("survey", CARNETS=[str(first.path)], OUTPUT=str(second.folder))
    deviation = "SELECT sx FROM points WHERE point = 'S2'"
    assert second.one("SELECT count(*) FROM parcels") == 1
    assert second.one(deviation) == first.one(deviation) == pytest.approx(0.0069, abs=3e-4)
    assert second.points() == first.points()
    assert "Valmy" in (second.folder / "report.html").read_text()
    assert read_job(second.path).settings == read_job(first.path).settings

    assert "settings_changed" not in second.compute(INSTRUMENT=0)  # 0 is the parameter's own default.
    assert second.one(deviation) == pytest.approx(0.0029, abs=3e-4)
    assert read_job(second.path).settings["COMMUNE"] == "Valmy"
    assert "settings_changed" in second.compute(**as_a_form(provider))
    assert "COMMUNE" not in read_job(second.path).settings
    assert read_job(second.path).settings["CRS"] == "EPSG:2154"


def test_a_guess_stays_open_until_the_unit_is_given(run, provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    job.start(HILL, ATLAS=False)
    job.sql("UPDATE observations SET hz = 48 WHERE target = '2'")
    assert "angle_unit" in job.compute()
    assert read_job(job.path).verdict is Verdict.DOUBTFUL
    run("survey", CARNETS=[str(job.path)], ANGLE_UNIT=2, OUTPUT=str(job.folder))
    assert job.sql("SELECT hz, angle_unit FROM observations WHERE target = '2'") == [(48, "deg")]
    heights = job.points()  # 60 m at 99.5° from the zenith
    assert heights["1", "z"] - heights["T", "z"] == pytest.approx(-9.903, abs=0.002)
    assert [book.name for book in read_job(job.path).books] == ["hill.csv"]
    job.compute(**as_a_form(provider))
    assert job.points() == heights


def test_an_answer_holds_until_it_is_cleared(provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    job.start(HILL)
    answer, unit = (
        "UPDATE findings SET answer = ? WHERE kind = 'angle_unit'",
        "SELECT angle_unit FROM observations",
    )
    assert "degrees" in job.one("SELECT labels FROM findings WHERE kind = 'angle_unit'")
    job.sql(answer, " DEG ")
    assert "angle_unit" not in job.compute()
    job.sql(answer, "furlongs")
    assert "unknown_answer" in job.compute()
    job.sql("DELETE FROM findings")
    assert not {"angle_unit", "unknown_answer"} & set(job.compute())
    assert set(job.sql(unit)) == {("deg",)}
    job.sql(answer, None)
    assert "angle_unit" in job.compute()
    assert set(job.sql(unit)) == {("gon",)}


def test_the_unit_of_a_new_book_is_not_put_on_the_earlier_ones(provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    job.start(HILL, ANGLE_UNIT=1)
    job.compute(job.write("day2.csv", "station,target,hz,v,sd\nT,1,0,90,60\nT,9,90,90,20\n"), ANGLE_UNIT=2)
    job.compute()
    units = job.sql("SELECT DISTINCT file, angle_unit FROM observations")
    assert units == [("hill.csv", "gon"), ("day2.csv", "deg")]


def test_control_from_a_layer_stays_in_a_job_that_moves(traverse_job, tmp_path):
    marks = [line.split(",") for line in CONTROL.read_text().splitlines()[1:]]
    rows = [(f"PointZ ({x} {y} {z})", name) for name, x, y, z in marks]
    job = JobFolder(tmp_path / "first")
    for carnets in ([SIGHTS], [job.path]):
        job.start(*carnets, CONTROL=make_layer("PointZ?crs=EPSG:2154&field=point:string", rows))
    moved = JobFolder(job.folder.rename(tmp_path / "moved é"))
    with ThreadPoolExecutor() as threads:
        assert threads.submit(moved.compute).result() == []
    assert moved.one("SELECT count(*) FROM control") == 4
    assert moved.points() == pytest.approx(traverse_job.points(), abs=1e-6)
    assert not (moved.folder / "kept").exists()
