"""Nothing that a person made is removed, and a run that is stopped is completed or undone."""

import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from job_helpers import CONTROL, SIGHTS, JobFolder
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer
from tacheo.tacheo_plugin.files import move_into_place
from tacheo.tacheo_plugin.job import folder as publishing
from tacheo.tacheo_plugin.job.record import JobChanged, Watch
from tacheo.tacheo_plugin.maps.job_prints import print_job
from tacheo.tacheo_plugin.progress import Progress

AFRESH = {"CRS": "EPSG:2154", "ATLAS": False}


def test_a_bar_in_the_path_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"no %, \? or \|"):
        run("survey", CARNETS=[str(SIGHTS), str(CONTROL)], OUTPUT=str(tmp_path / "a|b"), **AFRESH)
    assert list(tmp_path.iterdir()) == []


def test_the_users_layers_and_styles_stay_and_a_replaced_job_is_kept(run, traverse_job):
    job = traverse_job
    gdal.VectorTranslate(str(job.path), str(CONTROL), accessMode="update", layerName="my_notes")
    layer = QgsVectorLayer(f"{job.path}|layername=points")
    layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    job.sql("UPDATE parcels SET owner = 'Dupont'")
    job.sql("ALTER TABLE observations ADD COLUMN distance REAL")
    job.sql("UPDATE observations SET distance = 7 WHERE target = '6'")

    def work(where):
        return [
            where.one("SELECT count(*) FROM my_notes"),
            where.one("SELECT styleName FROM layer_styles WHERE f_table_name = 'points'"),
            where.one("SELECT sum(distance) FROM observations"),
            where.one("SELECT owner FROM parcels"),
        ]

    run("survey", CARNETS=[str(job.path)], OUTPUT=str(job.folder))
    job.compute()
    assert work(job) == [4, "mine", 7, "Dupont"]
    assert [job.start(SIGHTS, CONTROL, **AFRESH) for _ in range(3)] == [["job_kept"], [], []]
    (kept,) = job.folder.glob("kept/*")
    assert work(JobFolder(kept)) == [4, "mine", 7, "Dupont"]


def test_files_that_tacheo_did_not_write_are_kept(run, tmp_path):
    job = JobFolder(tmp_path)
    names = [
        "report.html",
        "survey.dxf",
        "survey.qgz",
        "atlas.pdf",
        "previous/survey.dxf",
        "previous/survey.gpkg",
    ]
    (tmp_path / "previous").mkdir()
    for name in names:
        (tmp_path / name).write_text(f"MINE {name}")
    gdal.VectorTranslate(str(job.path), str(CONTROL), format="GPKG")
    mine = {name: (tmp_path / name).read_bytes() for name in (*names, "survey.gpkg")}
    log = run("survey", CARNETS=[str(SIGHTS), str(CONTROL)], OUTPUT=str(tmp_path), **AFRESH)["log"]
    assert all(name in log.warnings[0] for name in mine)
    (kept,) = tmp_path.glob("kept/*")
    with (tmp_path / "survey.dxf").open("a") as drawing:
        drawing.write("DRAWN OVER")
    assert [job.compute(), job.compute()] == [["files_kept"], []]
    assert {name: (kept / name).read_bytes() for name in mine} == mine
    assert sum(path.read_bytes().endswith(b"DRAWN OVER") for path in tmp_path.rglob("survey.dxf")) == 1


def test_a_computation_without_prints_leaves_none_that_is_stale(traverse_job):
    job = traverse_job
    print_job(job.folder, Progress())
    atlas, project = ((job.folder / name).read_bytes() for name in ("atlas.pdf", "survey.qgz"))
    assert job.compute() == []
    assert not (job.folder / "atlas.pdf").exists()
    assert (job.folder / "previous" / "atlas.pdf").read_bytes() == atlas
    assert (job.folder / "survey.qgz").read_bytes() == project


def test_a_run_killed_at_any_step_of_publishing_is_completed_or_undone(traverse_job, tmp_path, monkeypatch):
    """A copy of the folder made before each step is what a kill would leave."""
    job, states = traverse_job, []

    def copy_then_move(draft, path, check=None):
        states.append(shutil.copytree(job.folder, tmp_path / f"killed{len(states)}"))
        move_into_place(draft, path, check)

    monkeypatch.setattr(publishing, "move_into_place", copy_then_move)
    job.start(
        SIGHTS, job.write("control.csv", CONTROL.read_text().replace("782060.000", "782060.003")), **AFRESH
    )
    monkeypatch.undo()
    outcomes = []
    for state in states:
        for scratch in state.glob(".tacheo-*"):
            os.utime(scratch, (0, 0))
        publishing.finish_runs(state, Progress())
        outcomes.append(x := JobFolder(state).one("SELECT x FROM points WHERE point = 'C'"))
        assert f"{x:.3f}" in (state / "survey-points.csv").read_text()
        if x != 782060:
            assert JobFolder(state / "previous").one("SELECT x FROM points WHERE point = 'C'") == 782060
        assert not list(state.glob(".tacheo-*"))
    assert outcomes == [782060] * 5 + [782060.003] * 3
    for state in (states[2], states[-1]):
        assert JobFolder(state).compute() == []


def test_an_edit_saved_at_the_last_moment_stops_the_replacing(traverse_job, tmp_path):
    job, draft = traverse_job, tmp_path / "survey.gpkg"
    watch = Watch(job.path, draft)

    def check(can_read):
        watch.check(can_read)
        if can_read:
            job.sql("UPDATE observations SET ht = 2.5")

    with closing(sqlite3.connect(job.path)) as open_in_qgis:
        open_in_qgis.execute("PRAGMA journal_mode = WAL")
        with pytest.raises(JobChanged):
            move_into_place(draft, job.path, check)
    assert set(job.sql("SELECT ht FROM observations")) == {(2.5,)}
