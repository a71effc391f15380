"""Edits to the carnet's tables are logged, reported and undone."""

import json

import pytest
from job_helpers import CONTROL, HEADER, LINES, JobFolder
from osgeo import gdal
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.job.record import read_job
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.verdict import Verdict

LOG = 'SELECT "table", point, action, field, old, new FROM corrections'


def test_every_kind_of_edit_is_logged_reported_and_undone(traverse_job):
    job, before = traverse_job, traverse_job.points()
    job.sql("UPDATE observations SET ht = '1,8' WHERE target = '6'")
    job.sql("DELETE FROM observations WHERE target = '7'")
    job.sql(
        "INSERT INTO observations (station, target, ht, hz, v, sd) "
        "VALUES ('S1', '<b>', 1.5, 54.5398, 100.2464, 40.351)"
    )
    job.sql("UPDATE control SET code = 'BORNE' WHERE point = 'D'")
    job.sql("INSERT INTO boundaries (parcel, boundary) VALUES ('13', '11 12 13')")
    job.compute()
    logged = job.sql(LOG)
    assert [row[:4] for row in logged] == [
        *[("observations", "6", "change", "ht"), ("observations", "7", "delete", None)],
        *[("observations", "<b>", "add", None), ("control", "D", "change", "code")],
        ("boundaries", "13", "add", None),
    ]
    assert (logged[0][4:], "sd=40.355" in logged[1][4]) == (("1.5", "1,8"), True)
    job.sql("DELETE FROM corrections")  # The log is not lost with it.
    job.compute()
    assert job.sql(LOG) == logged
    after = job.points()
    assert after["6", "z"] == pytest.approx(before["6", "z"] - 0.3, abs=1e-6)
    assert [after["<b>", axis] for axis in "xyz"] == pytest.approx(
        [before["6", axis] for axis in "xyz"], abs=1e-4
    )
    assert (("7", "x") in after, job.one("SELECT count(*) FROM parcels")) == (False, 2)
    assert job.one("SELECT fid FROM observations WHERE target = '8'") == 12
    report = (job.folder / "report.html").read_text()
    assert "<td>S1 → 6</td><td>Target height (m)</td><td>1.5</td><td>1,8</td>" in report
    assert "<b>" not in report

    job.sql("UPDATE corrections SET undo = 1")
    job.compute()
    assert job.points() == before
    assert set(job.sql("SELECT state FROM corrections")) == {("undone",)}
    job.sql("UPDATE corrections SET undo = 0")
    job.compute()
    assert job.points() == after


def test_a_table_that_another_program_rewrote_shows_only_its_real_edits(traverse_job, tmp_path):
    job = traverse_job
    job.sql("UPDATE observations SET code = 'ARB' WHERE target = '13'")
    kept = "SELECT station, target, setup, hi, ht, hz, v, sd, code, use, angle_unit, file, line"
    copy = str(tmp_path / "copy.gpkg")
    statement = f"{kept} FROM observations WHERE target != '6'"
    gdal.VectorTranslate(copy, str(job.path), SQLStatement=statement, layerName="observations")
    gdal.VectorTranslate(str(job.path), copy, accessMode="overwrite")
    assert "columns_restored" in job.compute()
    assert [row[1:4] for row in job.sql(LOG)] == [("13", "change", "code"), ("6", "delete", None)]


def test_a_bad_cell_is_named_and_the_edits_stay(traverse_job):
    job = traverse_job
    job.sql("UPDATE observations SET sd = 'far' WHERE fid = 10")
    with pytest.raises(InputError, match=r"survey.gpkg \[observations\], line 10: “far”"):
        job.compute()
    job.sql("UPDATE observations SET sd = 40, station = NULL WHERE fid = 10")
    with pytest.raises(InputError, match="line 10: The cell “station” is empty"):
        job.compute()
    assert job.one("SELECT sd FROM observations WHERE fid = 10") == 40


def test_an_edit_saved_during_the_computation_is_part_of_it(traverse_job):
    job, before = traverse_job, traverse_job.points()
    edits = ["UPDATE observations SET ht = 2.5 WHERE target = '6'"]
    job.compute(progress=Progress(lambda done: done > 0.9 and edits and job.sql(edits.pop())))
    assert job.points()["6", "z"] == pytest.approx(before["6", "z"] - 1, abs=1e-6)
    assert not (job.folder / "kept").exists()


def test_a_cure_is_applied_logged_and_taken_back_with_its_answer(traverse_job, tmp_path):
    job = JobFolder(tmp_path / "wrong")
    sights = job.write("sights.csv", HEADER, *(line.replace(",1.456,", ",1.956,") for line in LINES))
    job.start(sights, CONTROL, CRS="EPSG:2154")
    wrong = job.points()
    kind, choices, labels = job.sql("SELECT kind, choices, labels FROM findings WHERE level = 'fault'")[0]
    assert (kind, list(json.loads(labels))) == ("instrument_height", choices.split())
    answer = "UPDATE findings SET answer = ? WHERE kind = 'instrument_height'"
    job.sql(answer, choices.split()[0])
    for _ in range(2):
        job.compute()
        assert read_job(job.path).verdict is Verdict.CHECKED
        assert job.points() == pytest.approx(traverse_job.points(), abs=0.005)
        assert job.sql("SELECT field, old, cause FROM corrections") == [("hi", "1.956", kind)] * 10
    job.sql(answer, None)
    assert kind in job.compute()
    assert job.points() == wrong
    assert set(job.sql("SELECT state FROM corrections")) == {("undone",)}


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        ("UPDATE tacheo_memory SET value = x'00' WHERE key = 'state'", "job is damaged"),
        ("UPDATE tacheo_memory SET value = NULL", "job is damaged"),
        ("UPDATE tacheo SET value = '3' WHERE key = 'format_version'", "format version 3"),
    ],
)
def test_a_job_that_cannot_be_read_is_refused_and_left_alone(traverse_job, damage, words):
    traverse_job.sql(damage)
    before = traverse_job.path.read_bytes()
    with pytest.raises(InputError, match=words):
        traverse_job.compute()
    assert traverse_job.path.read_bytes() == before


def test_the_users_columns_on_corrections_and_books_stay(traverse_job):
    job = traverse_job
    job.sql("UPDATE observations SET ht = 1.8 WHERE target = '6'")
    job.compute()
    for table, row in (("corrections", "fid = 1"), ("books", "name = 'control.csv'")):
        job.sql(f"ALTER TABLE {table} ADD COLUMN Reason TEXT")
        job.sql(f"UPDATE {table} SET Reason = 'see the sketch' WHERE {row}")
    job.sql("UPDATE observations SET ht = 1.8 WHERE target = '7'")
    job.compute()
    assert job.sql("SELECT point, Reason FROM corrections") == [("6", "see the sketch"), ("7", None)]
    assert job.sql("SELECT name FROM books WHERE Reason IS NOT NULL") == [("control.csv",)]
    assert "crs_of_inputs" not in [finding.kind for finding in job.findings]
