"""Points, parcels, labels and columns that are edited by hand, and the edits that are refused."""

import shutil
import subprocess

import pytest
from checkout import ROOT
from hand_job import POINTS, HandJob, vertices, wkt
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QSize


def place(row, x="x", y="y"):
    return pytest.approx(complex(row[x], row[y]), abs=1e-4, rel=0)


def _text(label):
    return label.labelText.strip()


def test_a_changed_code_draws_lines_and_waits_for_its_point(job):
    job.sql("UPDATE points SET code = 'PARC=14' WHERE point = '7'")
    job.sql("UPDATE points SET code = 'TN' WHERE point = '11'")
    job.compute()
    assert (job.areas(), job.one("lines", code="MUR")["to_point"]) == ({"14": 1200}, "10")
    job.sql("UPDATE observations SET target = '70', sd = sd + 1 WHERE target = '7'")
    job.compute()
    assert job.areas() == {"12": 1200} and job.one("findings", kind="edit_waiting")["subject"] == "7"
    job.sql("UPDATE observations SET target = '7' WHERE target = '70'")
    job.sql("UPDATE points SET code = 'MUR' WHERE point = '11'")  # Typing it back takes the edit back.
    job.compute()
    assert job.areas() == {"14": 1200}
    assert job.sql("SELECT subject, old, new, status FROM hand_work") == [
        ("7", "PARC=12", "PARC=14", "applied")
    ]


def test_an_added_point_serves_lines_parcels_relief_and_exports(job):
    job.add("points", wkt("Point", job.at(40 + 25j)), point="P", z=110.0)
    job.add("points", wkt("Point", job.at(45 + 30j)), code="PARC=13")
    job.draw("2", 40 + 25j, "5", code="LIM")
    job.compute()
    assert job.areas() == {"12": 750, "13": 450}
    assert [(row["point"], row["z"]) for row in job.rows("points", role="hand")] == [("P", 110), ("H1", None)]
    assert max(row["elevation"] for row in job.rows("contours")) > 105
    assert "P,1040.0000,2025.0000,110.0000" in (job.path.parent / "survey-points.csv").read_text()
    job.reshape("points", job.one("points", point="P"), wkt("Point", job.at(38 + 25j)))
    job.sql("UPDATE points SET point = 'Q' WHERE point = 'P'")
    job.sql("DELETE FROM points WHERE point = 'H1'")
    job.compute()
    assert job.areas() == {"12": 720, "?1": 480}
    assert [(row["point"], row["z"]) for row in job.rows("points", role="hand")] == [("Q", 110)]


def test_a_name_never_stands_for_two_positions(job, tmp_path):
    for name, where in (("8", 20 + 20j), ("20", 70 + 10j), ("21", 70 + 40j)):
        job.add("points", wkt("Point", job.at(where)), point=name)
    job.draw(70 + 10j, 70 + 40j, code="CLO")
    job.compute()
    day = {"R": (100j, 100, ""), "20": (70.02 + 10j, 100, ""), "21": (90 + 40j, 100, "")}
    (tmp_path / "day2.csv").write_text(job.field_book(day))
    job.compute(tmp_path / "day2.csv")
    assert [row["point"] for row in job.rows("points", role="hand")] == ["8-H1", "21-H1"]
    ends = [job.at(70.02 + 10j), job.at(70 + 40j)]
    assert vertices(job.one("lines", code="CLO")) == pytest.approx(ends, abs=1e-4, rel=0)
    assert {"added_point_measured", "added_point_renamed"} <= job.kinds()


def test_what_is_typed_on_a_parcel_stays_with_its_land(job):
    job.draw("2", "5", code="LIM")
    job.compute()
    job.sql("UPDATE parcels SET parcel = '13', owner = 'd''Arc', declared = '5 a 90 ca' WHERE parcel = '?1'")
    job.sql("UPDATE parcels SET owner = 'Dupont' WHERE parcel = '12'")
    job.sql("UPDATE observations SET code = 'PARC=99' WHERE target = '7'")
    job.move(300 + 100j, 2)
    typed = [("99", "Dupont", None, None), ("13", "d'Arc", 590, 10)]
    shown = "SELECT parcel, owner, declared, round(difference, 2) FROM parcels"
    job.compute()
    assert job.sql(shown) == typed and not job.kinds() & {"no_label", "edited_parcel_changed"}
    job.sql("DELETE FROM lines WHERE from_point = '2'")
    job.compute()
    assert job.sql(shown) == typed[:1] and {"edit_waiting", "edited_parcel_changed"} <= job.kinds()
    job.draw("5", "2", code="LIM")
    job.compute()
    assert job.sql(shown) == typed and not job.kinds() & {"edit_waiting", "edited_parcel_changed"}


def test_provisional_numbers_may_change_under_an_owner(run, tmp_path):
    job = HandJob(run, tmp_path, {name: row for name, row in POINTS.items() if name != "7"})
    job.draw(45 + 10j, 45 + 40j, code="LIM")
    job.compute()
    job.sql("UPDATE parcels SET owner = 'Roux' WHERE area < 200")
    job.draw(15 + 10j, 15 + 40j, code="LIM")
    job.compute()
    assert min(at.real for at in vertices(job.one("parcels", owner="Roux"))) == pytest.approx(1045)


def test_a_moved_label_goes_with_its_feature(job, tmp_path):
    job.sql("UPDATE points SET label_x = x + 2, label_y = y - 1 WHERE point = '8'")
    job.sql("UPDATE parcels SET label_x = 1020, label_y = 2035")
    job.compute()
    job.move(4 + 1j)
    job.compute()
    assert job.at(37 + 24j) == place(job.one("points", point="8"), "label_x", "label_y")
    assert job.at(20 + 35j) == place(job.one("parcels"), "label_x", "label_y")
    project = QgsProject()
    assert project.read(str(job.path.parent / "survey.qgz"))
    view = QgsMapSettings()
    view.setLayers([project.mapLayersByName(name)[0] for name in ("Points", "Lines", "Parcels")])
    view.setExtent(QgsRectangle(1000, 2000, 1075, 2050))
    view.setOutputSize(QSize(900, 600))
    render = QgsMapRendererSequentialJob(view)
    render.start()
    render.waitForFinished()
    render.renderedImage().save(str(tmp_path / "labels.png"))
    labels = render.takeLabelingResults()
    pinned = sorted((label for label in labels.labelsWithinRect(view.extent()) if label.isPinned), key=_text)
    corners = [complex(label.cornerPoints[0].x(), label.cornerPoints[0].y()) for label in pinned]
    assert list(map(_text, pinned)) == ["102.0", "12"]
    assert corners == pytest.approx([job.at(37 + 24j), job.at(20 + 35j)], abs=0.5, rel=0)
    project.clear()
    job.sql("UPDATE parcels SET label_x = NULL")
    job.compute()
    assert job.one("parcels")["label_y"] is None


def test_own_columns_stay_with_their_features(job):
    notes = {
        "points": "point = '8'",
        "lines": "code = 'MUR'",
        "parcels": "area > 1",
        "contours": "elevation = 103",
        "sheets": "sheet NOT NULL",
        "residuals": "target = 'R' AND kind = 'direction'",
        "findings": "kind = 'stray_label'",
        "hand_work": "action = 'add'",
    }
    job.add("points", wkt("Point", job.at(80j)), code="PARC=1")
    job.compute()
    for table, chosen in notes.items():
        job.sql(f'ALTER TABLE {table} ADD COLUMN "my ""note""" TEXT(40)')
        job.sql(f'UPDATE {table} SET "my ""note""" = ? WHERE {chosen}', f"à {table}")
    job.sql("ALTER TABLE points ADD COLUMN photo BLOB")
    job.sql("UPDATE points SET photo = x'00ff' WHERE point = '8'")
    job.sql("UPDATE observations SET use = 0 WHERE target = '6'")
    job.sql("UPDATE observations SET target = '80', sd = sd + 1 WHERE target = '8'")
    job.compute()
    assert "values_waiting" in job.kinds() and not job.rows("parcels")
    job.sql("UPDATE observations SET use = 1, target = replace(target, '80', '8'), sd = sd - (target = '80')")
    job.move(0.1)
    job.compute()
    for table, chosen in notes.items():
        found = job.sql(f'SELECT DISTINCT "my ""note""", {chosen} FROM {table} WHERE "my ""note""" NOT NULL')
        assert found == [(f"à {table}", 1)]
    assert job.sql("SELECT point, photo FROM points WHERE photo NOT NULL") == [("8", b"\x00\xff")]
    assert "edit_refused" not in job.kinds()


def test_an_edit_that_cannot_be_honoured_is_told_and_kept(job):
    drawn = wkt("LineString", job.at(0j), job.at(5j))
    job.reshape("points", job.one("points", point="3"), wkt("Point", job.at(52 + 8j)))
    job.sql("DELETE FROM points WHERE point = '8'")
    job.sql("UPDATE points SET z = 99 WHERE point = '9'")
    job.sql("UPDATE parcels SET area = 1000, owner = 'Roux'")
    job.reshape("parcels", job.one("parcels"), "Polygon ((1010 2010, 1050 2010, 1050 2050, 1010 2010))")
    job.add("contours", drawn, elevation=100.0)
    job.compute()
    told = {(row["subject"], row["message"].split()[0]) for row in job.rows("findings", kind="edit_refused")}
    assert told == {
        *((name, "Point") for name in "389"),
        ("12", "Parcels"),
        ("12", "What"),
        ("contours", "The"),
    }
    assert job.at("3") == place(job.one("points", point="3")) and job.rows("points", point="8")
    assert job.one("points", point="9")["z"] == pytest.approx(102)
    assert (job.areas(), job.one("parcels")["owner"]) == ({"12": 1200}, "Roux")
    job.compute()
    assert "1050 2050" in job.one("hand_work", layer="parcels", action="move")["shape"]
    assert "1000 2005" in job.one("hand_work", layer="contours")["shape"]


def test_a_file_that_another_program_rewrote_has_no_false_edits(job):
    job.draw("2", "5", code="LIM")
    job.compute()
    copy = job.path.parent.parent / "copy.gpkg"
    subprocess.run(["ogr2ogr", copy, job.path], check=True)
    sql = "SELECT * FROM points ORDER BY point DESC"
    subprocess.run(
        ["ogr2ogr", "-overwrite", "-unsetFid", "-nln", "points", "-sql", sql, copy, job.path], check=True
    )
    shutil.copy(copy, job.path)
    recode = "UPDATE points SET code = 'ARB' WHERE point = '8'"
    subprocess.run(["ogrinfo", "-q", job.path, "-sql", recode], check=True)
    job.sql("ALTER TABLE parcels DROP COLUMN perimeter")
    job.compute()
    assert job.sql("SELECT layer, action FROM hand_work") == [("lines", "add"), ("points", "code")]


def test_hand_work_in_a_file_of_release_1_0_0_is_kept(job):
    job.path.unlink()
    shutil.copy(ROOT / "tests" / "released" / "1.0.0" / "survey.gpkg", job.path)
    at = {row["point"]: complex(row["x"], row["y"]) for row in job.rows("points")}
    job.add("lines", wkt("LineString", at["6"], at["8"]), code="MUR")
    job.add("lines", wkt("LineString", at["12"], (at["11"] + at["13"]) / 2), code="LIM")
    job.add("points", wkt("Point", at["S3"] + 5), point="P")
    job.reshape("lines", job.one("lines", string="1"), wkt("LineString", *(at[name] for name in "123471")))
    for statement in (
        "UPDATE points SET code = 'ARB' WHERE point = '6'",
        "UPDATE parcels SET owner = 'Dupont' WHERE parcel = '12'",
        "UPDATE parcels SET parcel = '130' WHERE parcel = '13'",
        "ALTER TABLE parcels ADD COLUMN crop TEXT",
        "UPDATE parcels SET crop = 'vine' WHERE parcel = '130'",
    ):
        subprocess.run(["ogrinfo", "-q", job.path, "-sql", statement], check=True)
    job.compute(is_whole=True)
    job.compute()
    assert sorted(job.sql("SELECT layer, action, new FROM hand_work"), key=str) == [
        ("lines", "add", "LIM"),
        ("lines", "add", "MUR"),
        ("lines", "change", "LIM"),
        ("parcels", "owner", "Dupont"),
        ("parcels", "parcel", "130"),
        ("points", "add", None),
        ("points", "code", "ARB"),
    ]
    assert job.sql("SELECT parcel, owner, crop FROM parcels") == [
        ("130", "Commune", "vine"),
        ("12", "Dupont", None),
    ]
    assert len(vertices(job.one("lines", string="1"))) == 6
    assert job.one("findings", kind="boundary_in_listed_parcel")["subject"] == "13"
