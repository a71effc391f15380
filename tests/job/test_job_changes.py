"""Divisions, merges and imports that are recorded in a job, and what later computations make of them."""

import pytest
from hand_job import HandJob, vertices, wkt
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.job.folder import COORDINATES

# Two parcels of 40 by 30 m, one north of the other. East and north of the station, height, code.
POINTS = {
    "1": (10 + 10j, 100, "LIM1"),
    "2": (50 + 10j, 101, "LIM1"),
    "3": (50 + 40j, 102, "LIM1"),
    "4": (10 + 40j, 101, "LIM1.C"),
    "5": (10 + 70j, 102, "LIM2@4"),
    "6": (50 + 70j, 102, "LIM2@3"),
    "7": (15 + 25j, 101, "PARC=12"),
    "8": (15 + 55j, 101, "PARC=13"),
}


@pytest.fixture
def job(run, tmp_path):
    job = HandJob(run, tmp_path, POINTS)
    job.sql("UPDATE parcels SET owner = 'Martin', declared = 1190 WHERE parcel = '12'")
    return job


def text(place):
    return f"{place.real},{place.imag}"


def place_of(job, name):
    row = job.one("points", point=name)
    return complex(row["x"], row["y"])


def corner_at(job, where):
    (name,) = (
        row["point"] for row in job.rows("points") if abs(complex(row["x"], row["y"]) - job.at(where)) < 1e-5
    )
    return name


def test_a_division_from_its_recording_to_its_marks(job, run, tmp_path):
    given = {"JOB": str(job.path), "SIDE": text(job.at(10 + 30j))}
    with pytest.raises(QgsProcessingException, match="No parcel is chosen"):
        run("divideparcel", INPUT=f"{job.path}|layername=parcels", AREA=450, **given)
    with pytest.raises(QgsProcessingException, match="cannot be cut off"):
        run("divideparcel", PARCEL="12", AREA=4500, **given)
    corners = rows_of(run("divideparcel", PARCEL="12", AREA=450, **given)["CORNERS"])
    job.compute()
    assert job.areas() == {"12-1": 450, "12-2": 750, "13": 1200}
    south, north = corner_at(job, 25 + 10j), corner_at(job, 25 + 40j)
    assert {south, north} == {"N1", "N2"}
    assert all(abs(complex(row["x"], row["y"]) - place_of(job, row["point"])) < 1e-6 for row in corners)
    assert place_of(job, north) in vertices(job.one("parcels", parcel="13"))
    assert "N1," in (job.path.parent / COORDINATES).read_text()
    assert job.sql("SELECT stage, parcel, owner, declared FROM lineage") == [
        ("before", "12", "Martin", 1190),
        ("after", "12-1", "Martin", 446),
        ("after", "12-2", "Martin", 744),
    ]

    # Hand work on a lot and on a new corner; then the survey turns, and is stretched to the north.
    job.sql("UPDATE parcels SET parcel = '345', owner = 'Le Goff' WHERE parcel = '12-1'")
    job.sql("UPDATE points SET code = 'BRN' WHERE point = ?", south)
    job.draw(25 + 10j, "1", code="MUR")
    job.move(12 + 5j, 0.3)
    job.sql("UPDATE observations SET sd = sd + 0.04 WHERE target = '4'")
    job.compute()
    lot, whole = job.one("parcels", parcel="345"), job.one("parcels", parcel="13")["area"]
    assert (lot["area"], lot["owner"], lot["parent"]) == (pytest.approx(450, abs=1e-6), "Le Goff", "12")
    assert abs(place_of(job, south) - job.at(25 + 10j)) < 0.02
    assert job.one("points", point=south)["code"] == "BRN"
    assert job.sql("SELECT kind FROM findings WHERE level != 'note' OR kind LIKE 'edit%'") == []

    # The mark is set 2 cm out.
    planned = place_of(job, north)
    shot = (planned - job.at(0j)) / job.turn + 0.02
    (tmp_path / "marks.csv").write_text(job.field_book({"R": (100j, 100, ""), north: (shot, 101, "BRN")}))
    job.compute(tmp_path / "marks.csv")
    assert job.sql("SELECT subject, round(size, 4) FROM findings WHERE kind = 'corner_staked'") == [
        (north, 0.02)
    ]
    assert abs(place_of(job, f"{north}-plan") - planned) < 1e-6
    assert job.one("parcels", parcel="345")["area"] == pytest.approx(450, abs=1e-6)
    assert job.one("parcels", parcel="13")["area"] == pytest.approx(whole, abs=1e-6)

    job.sql("UPDATE changes SET fixed = 1")
    job.compute()
    assert job.one("parcels", parcel="345")["area"] == pytest.approx(450 + 0.02 * 30 / 2, abs=0.005)
    assert all(place_of(job, north) in vertices(row) for row in job.rows("parcels"))
    assert not job.rows("points", point=f"{north}-plan") and not job.rows("faults")


def test_changes_follow_one_another_and_can_be_undone(job, run):
    chosen = QgsVectorLayer(f"{job.path}|layername=parcels|subset=parcel = '12'")
    run("divideparcel", JOB=str(job.path), INPUT=chosen, FRONTAGE=10, SIDE=text(job.at(12 + 40j)))
    run("mergeparcels", JOB=str(job.path), PARCELS="12-1, 13", NAME="12")
    job.compute()
    assert job.areas() == {"12": 1500, "12-2": 900}
    assert job.sql("SELECT state, round(length, 3) FROM limits") == [("new", 30), ("removed", 10)]
    assert job.one("parcels", parcel="12")["declared"] is None  # 13 has none.

    job.sql("UPDATE changes SET undo = 1 WHERE change = 1")
    job.compute()
    assert job.areas() == {"12": 1200, "13": 1200}
    assert job.sql("SELECT status FROM changes") == [("undone",), ("waiting",)]
    assert "change_waiting" in job.kinds() and not job.rows("points", role="planned")

    job.sql("DELETE FROM changes")
    cadastre = QgsVectorLayer("Polygon?field=numero:string&field=contenance:integer", "cadastre", "memory")
    cadastre.setCrs(QgsVectorLayer(f"{job.path}|layername=parcels").crs())
    feature = QgsFeature(cadastre.fields())
    feature.setAttributes(["AB 7", 601])
    ring = (50.3 + 10j, 70.3 + 10j, 70.3 + 40j, 50.3 + 40j, 50.3 + 10j)
    feature.setGeometry(QgsGeometry.fromWkt(f"Polygon ({wkt('', *map(job.at, ring))})"))
    cadastre.dataProvider().addFeatures([feature])
    run("importparcels", JOB=str(job.path), INPUT=cadastre)
    run("divideparcel", JOB=str(job.path), PARCEL="AB 7")
    job.compute()
    assert job.sql("SELECT parcel, round(area, 4), declared FROM parcels WHERE change") == [
        ("AB 7-1", 300, 301),
        ("AB 7-2", 300, 300),
    ]
    assert sorted(job.sql("SELECT point, round(dx, 3) FROM gaps")) == [("2", -0.3), ("3", -0.3)]
    assert {row["point"] for row in job.rows("points", role="planned")} == {"N3", "N4"}

    merged = run("mergeparcels", INPUT=f"{job.path}|layername=parcels", PARCELS="12 13")["OUTPUT"]
    assert [(row["parcel"], round(row["area"], 4)) for row in rows_of(merged)] == [("12+13", 2400)]
