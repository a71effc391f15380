"""Each reading counts once, and a new version of a field book keeps the corrections that still fit."""

import pytest
from job_helpers import CONTROL, HEADER, LINES, SIGHTS, JobFolder
from rtk_job import POINTS, gps, rw5

COUNT = "SELECT count(*) FROM observations"
DAY_2 = "S3,S2,1.6,1.5,10.0000,99.0741,130.522,\nS3,21,1.6,1.5,50,100,20,TN\n"


def test_a_book_that_the_job_holds_counts_once(run, traverse_job, tmp_path):
    again = JobFolder(tmp_path / "out2")
    windows = again.write(
        "windows.csv", HEADER.replace("\n", "\r\n"), *(line[:-1] + "\r\n" for line in LINES)
    )
    carnets = [traverse_job.path, SIGHTS, CONTROL, windows]
    log = run("survey", CARNETS=list(map(str, carnets)), OUTPUT=str(again.folder))["log"]
    assert sum("read only once" in text for text in log.warnings) == 3
    precision = "SELECT point, role, sx FROM points"
    assert (again.one(COUNT), again.sql(precision)) == (21, traverse_job.sql(precision))
    assert again.start(SIGHTS, windows, CONTROL, CRS="EPSG:2154") == ["duplicate_file"]
    assert again.sql(precision) == traverse_job.sql(precision)
    assert again.compute(again.write("part.csv", HEADER, *LINES[2:8])) == ["duplicate_file"]
    assert again.one(COUNT) == 21


def test_a_new_version_keeps_the_corrections_that_fit_although_lines_shift(traverse_job):
    job = traverse_job
    job.sql("UPDATE observations SET ht = 1.8 WHERE target IN ('6', '7', '8', '11')")
    job.sql("DELETE FROM observations WHERE target = '12'")
    job.sql("ALTER TABLE observations ADD COLUMN remark TEXT")
    job.sql("UPDATE observations SET remark = 'in a hedge' WHERE target = '6'")
    columns = "station, target, setup, hi, ht, hz, v, sd"
    job.sql(f"INSERT INTO observations ({columns}) VALUES ('S2', '14', 3, 1.622, 1.5, 120, 100, 30)")
    job.compute()
    before = job.points()
    text = "".join(line for line in LINES if not line.startswith("S2,11,"))
    text = text.replace("S1,7,1.456,1.5", "S1,7,1.456,1.8").replace("S1,8,1.456,1.5", "S1,8,1.456,2.0")
    first = "A,B,1.5,1.5,0,,,\nA,30,1.5,1.5,100,100,10,\n"  # a set-up before all the others
    assert sorted(job.compute(job.write("new/sights.csv", HEADER, first, text))) == [
        *["correction_unfit"] * 2,
        "rows_gone",
    ]
    sights = job.sql(
        "SELECT target, ht, line, remark FROM observations WHERE target IN ('6', '7', '8', '12')"
    )
    assert sights == [("6", 1.8, 13, "in a hedge"), ("7", 1.8, 14, None), ("8", 2.0, 15, None)]
    assert job.sql("SELECT point, state FROM corrections") == [
        *[("6", "applied"), ("7", "in_book"), ("8", "unfit"), ("11", "unfit")],
        *[("12", "applied"), ("14", "applied")],
    ]
    assert job.sql("SELECT DISTINCT setup FROM observations WHERE station = 'S2'") == [(4,)]
    assert job.points()["14", "x"] == pytest.approx(before["14", "x"], abs=0.002)


def test_another_file_of_the_same_name_is_added_and_can_be_taken_out(traverse_job):
    job, before = traverse_job, traverse_job.points()
    assert "same_file_name" in job.compute(job.write("day2/sights.csv", HEADER, DAY_2))
    job.compute(job.write("day3/sights.csv", HEADER, DAY_2, "S3,22,1.6,1.5,60,100,20,TN\n"))
    files = job.sql("SELECT file, count(*) FROM observations GROUP BY file")
    assert files == [("day2/sights.csv", 3), ("sights.csv", 21)]
    job.sql("DELETE FROM books WHERE name = 'day2/sights.csv'")
    assert job.compute() == ["book_removed"]
    assert job.points() == before


def test_a_later_download_under_another_name_replaces_the_earlier_one(traverse_job):
    job = traverse_job
    job.sql("UPDATE observations SET ht = 1.8 WHERE target = '6'")
    moved = job.write("new/control.csv", CONTROL.read_text().replace("782060.000", "782060.002"))
    assert job.compute(job.write("tuesday.csv", HEADER, *LINES, DAY_2), moved) == []
    assert (job.one(COUNT), job.one("SELECT x FROM control WHERE point = 'C'")) == (23, 782060.002)
    assert job.sql("SELECT ht, file FROM observations WHERE target = '6'") == [(1.8, "tuesday.csv")]


def test_an_answer_follows_its_row_into_a_new_version(provider, tmp_path):
    job, header = JobFolder(tmp_path / "out"), "station,target,hz (gon),hd,use\n"
    rows = ["S,A,0,30,1\n", "S,B,100,30,1\n", "S,C,200,30,\n"]
    assert "empty_use" in job.start(job.write("field.csv", header, *rows))
    job.sql("UPDATE findings SET answer = 'leave_out' WHERE kind = 'empty_use'")
    assert "empty_use" not in job.compute(job.write("field.csv", header, "S,D,300,30,1\n", *rows))
    assert job.sql("SELECT use, line FROM observations WHERE target = 'C'") == [(0, 5)]


def test_of_a_second_job_the_corrected_rows_are_taken(traverse_job, tmp_path):
    other = JobFolder(tmp_path / "other")
    other.start(other.write("day2.csv", HEADER, DAY_2))
    columns = "station, target, setup, hi, ht, hz, v, sd"
    other.sql(f"INSERT INTO observations ({columns}) VALUES ('S3', '22', 1, 1.6, 2.5, 50, 100, 20)")
    assert "second_job" in traverse_job.start(other.path, traverse_job.path)
    points = traverse_job.points()
    assert points["22", "x"] == pytest.approx(points["21", "x"], abs=1e-4)


def test_a_rover_file_of_the_same_name_and_numbers_is_another_days_work(provider, tmp_path):
    job = JobFolder(tmp_path / "out")
    job.start(job.write("rover.rw5", rw5()), CRS="EPSG:2154")
    before = job.points()
    elsewhere = rw5(*(gps(name, north=200) for name in POINTS))
    assert "same_file_name" in job.compute(job.write("day2/rover.rw5", elsewhere))
    northings = [job.points()[name, "y"] - before["1", "y"] for name in ("1~2", "1")]
    assert northings == pytest.approx([0, 200], abs=0.5)


def test_a_list_that_puts_its_points_elsewhere_is_not_replaced_in_silence(provider, tmp_path):
    job, header = JobFolder(tmp_path / "out"), "point,x,y\n"
    job.start(job.write("list.csv", header, "1,100,100\n2,120,100\n"))
    assert "points_displaced" in job.compute(job.write("day2/list.csv", header, "1,300,100\n2,320,100\n"))


def test_unnamed_turning_points_are_those_of_their_own_book_and_version(provider, tmp_path):
    job, header = JobFolder(tmp_path / "out"), "point,back,intermediate,fore\n"
    marks = job.write("marks.csv", "point,z\nA,50\nB,50.3\n")
    rows = ["A,1.5,,\n", ",1.2,,1.0\n", ",1.3,,1.1\n", ",1.4,,1.5\n", "B,,,1.5\n"]
    other = job.write("other.csv", header, "A,1.5,,\n", ",1.2,,0.994\n", "B,,,1.406\n")
    job.start(job.write("level.csv", header, *rows), other, marks)
    assert [job.points()[name, "z"] for name in ("TP3", "TP3~2")] == pytest.approx([50.5, 50.506], abs=1e-5)
    longer = job.write("new/level.csv", header, rows[0], "drain,,2.1,\n", *rows[1:])
    assert not {"same_file_name", "rows_gone"} & set(job.compute(longer))
    assert job.one(COUNT) == 7
