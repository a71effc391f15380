"""A correction reaches all that depends on it, or a question says what it leaves wrong."""

import pytest
from job_helpers import CASES, JobFolder
from rtk_job import rw5, true_xyz

VERDICT = "SELECT value FROM tacheo WHERE key = 'verdict'"
DOUBTED = "SELECT point FROM points WHERE doubt = ? ORDER BY point"


def test_an_instrument_height_corrected_in_some_rows_is_offered_to_the_others(traverse_job, tmp_path):
    job, right = JobFolder(tmp_path / "low"), traverse_job.points()
    sights = job.write("sights.csv", (CASES / "traverse/sights.csv").read_text().replace("1.622", "1.122"))
    job.start(sights, CASES / "traverse/control.csv", CRS="EPSG:2154")
    job.sql("UPDATE observations SET hi = 1.622 WHERE station = 'S2' AND target IN ('S1', 'S3')")
    assert "partial_correction" in job.compute()
    assert job.one(VERDICT) == "doubtful"
    assert job.sql(DOUBTED, "partial_correction") == [("11",), ("12",), ("13",)]
    job.sql("UPDATE findings SET answer = 'correct' WHERE kind = 'partial_correction'")
    assert (job.compute(), job.one(VERDICT)) == ([], "checked")
    assert job.points() == pytest.approx(right, abs=1e-5)
    row = "<td>sights.csv, 16–18</td><td>S2 → 11, 12, 13</td><td>Instrument height (m), in answer to a"
    assert row in (job.folder / "report.html").read_text()


def test_a_corrected_back_reading_is_offered_to_the_intermediate_sights(provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    book = job.write("level.csv", "point,back,intermediate,fore,z\nA,1.215,,,50.5\ndrain,,2.1,,\nB,,,1.0,\n")
    job.start(book)
    job.sql("UPDATE observations SET rb = 1.512, dz = 0.512 WHERE target = 'B'")
    assert "partial_correction" in job.compute()
    job.sql("UPDATE findings SET answer = 'correct' WHERE kind = 'partial_correction'")
    assert "staff_readings" not in job.compute()
    assert job.points()["drain", "z"] == pytest.approx(50.5 + 1.512 - 2.1, abs=1e-6)


def test_a_stored_altitude_follows_the_antenna_height_with_no_geoid(provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    job.start(job.write("rtk.rw5", rw5(with_grid=True)), CRS="EPSG:2154")
    job.sql("UPDATE control SET antenna = antenna + 0.2")
    job.sql("UPDATE control SET z = z - 0.2 WHERE point = '3'")  # It is not lowered twice.
    for _ in range(2):
        assert "stored_heights" not in job.compute()
        heights = [job.points()[name, "z"] for name in "123"]
        assert heights == pytest.approx([true_xyz(name)[2] - 0.2 for name in "123"], abs=1e-4)


def test_switching_off_the_backsight_does_not_hide_a_circle_that_moved(provider, tmp_path):
    job, case = JobFolder(tmp_path / "out"), CASES.parent / "verdict/knock-blames-good-backsight"
    assert "unused_backsight" in job.start(case / "sights_advice_followed.csv", case / "control.csv")
    assert job.one(VERDICT) == "doubtful"
    assert job.sql(DOUBTED, "unused_backsight") == [(str(name),) for name in range(301, 307)]
    job.sql("UPDATE findings SET answer = 'misread' WHERE kind = 'unused_backsight'")
    job.compute()
    assert job.one(VERDICT) == "checked"


def test_a_prism_constant_that_was_cured_is_offered_to_the_next_days_distances(provider, tmp_path):
    job, case = JobFolder(tmp_path / "out"), CASES.parent / "verdict/prism-constant-blames-control"
    job.start(case / "sights.csv", case / "control.csv")
    job.sql("UPDATE findings SET answer = 'correct' WHERE kind = 'prism_constant'")
    station, back = job.sql("SELECT station, target FROM observations")[0]
    rows = f"{station},{back},1.5,1.5,0,,\n{station},900,1.5,1.5,50,100,30.030\n"
    assert "partial_correction" in job.compute(
        job.write("day2.csv", "station,target,hi,ht,hz (gon),v,sd\n", rows)
    )
    assert job.sql("SELECT file FROM findings WHERE kind = 'partial_correction'") == [("day2.csv",)]
    job.sql("UPDATE findings SET answer = 'correct' WHERE kind = 'partial_correction'")
    job.compute()
    assert job.one(VERDICT) == "checked"
    assert job.one("SELECT sd FROM observations WHERE target = '900'") == pytest.approx(30, abs=0.002)
