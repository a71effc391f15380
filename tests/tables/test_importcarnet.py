import math
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.carnets.source import ReadOptions
from tacheo.tacheo_plugin.carnets.tables.headers import TableKind
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.layers.carnet import carnet_of, marks_of, observations_table
from tacheo.tacheo_plugin.layers.crs import earth_of
from tacheo.tacheo_plugin.layers.table import read_table
from tacheo.tacheo_plugin.maps.styles.carnet import style_control, style_observations
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.progress import Progress

# B is 100 m north of A. 007 is 50 m east of A, 7 is 20 m west of B; BM is a benchmark 30 m south of A.
SIGHTS = """Levé d'essai
Station;Visé;Hi;Hv;Hz (gon);V;Dp;Code
A;B;1,5;1,5;10,0000;100,0000;100,004;
;007;;1,5;110,0000;100,0000;50,000;clôture
;BM;;1,5;210,0000;100,0000;30,000;
B;A;1,6;1,6;0,0000;100,0000;99,998;
;7;;1,6;100,0000;100,0000;20,000;arbre
"""
CONTROL = "point,x,y,z,code\nA,700000,6600000,,\nB,700000,6600100,,\nBM,,,50,repère\n7,,,,chêne\n"


@pytest.fixture
def files(tmp_path):
    (tmp_path / "sights.csv").write_bytes(SIGHTS.encode("cp1252"))
    (tmp_path / "control.csv").write_text(CONTROL, "utf-8")
    return [str(tmp_path / "sights.csv"), str(tmp_path / "control.csv")]


def by_name(layer):
    return {row["point"]: row for row in rows_of(layer)}


def assert_same_as_from_the_files(run, files, folder, suffix, crs=None):
    outputs = {name: str(folder / f"{name}.{suffix}") for name in ("OBSERVATIONS", "POINTS") if suffix}
    imported = run("importcarnet", CARNETS=files, CRS=crs, **outputs)
    layers = {"OBSERVATIONS": imported["OBSERVATIONS"], "CONTROL": imported["POINTS"]}
    rows = rows_of(run("polygonation", **layers, CRS=crs if suffix == "csv" else None)["POINTS"])
    carnet = read_carnets(files, ReadOptions(), Progress())
    earth = earth_of(QgsCoordinateReferenceSystem(crs or ""))
    points = polygonate(carnet.observations, carnet.marks, earth, NetworkSettings(), Progress()).points
    assert [(row["point"], row["code"] or "", row["role"]) for row in rows] == [
        *zip(points.names, points.codes, (role.value for role in points.roles))
    ]
    found = np.array([[row[axis] for axis in "xyz"] for row in rows], dtype=float)
    np.testing.assert_allclose(found, points.xyz, rtol=0, atol=1e-7)


def test_layers(run, files):
    results = run("importcarnet", CARNETS=files, CRS="EPSG:2154")
    row = rows_of(results["OBSERVATIONS"])[1]
    assert [row[name] for name in ("station", "target", "hi", "hz", "angle_unit", "hd", "use", "line")] == [
        *("A", "007", 1.5, 110, "gon", None, True, 4)
    ]
    points = by_name(results["POINTS"])
    assert [(name, row["role"], row["role_z"]) for name, row in points.items()] == [
        ("A", "control", "provisional"),
        ("B", "control", "provisional"),
        ("BM", "provisional", "control"),
        ("7", "provisional", "provisional"),
        ("007", "provisional", None),
    ]
    position = points["007"]["geometry"].constGet()
    assert (position.x(), position.y(), position.z()) == pytest.approx((700049.95, 6600000, 50), abs=0.01)
    assert results["POINTS"].crs().authid() == "EPSG:2154"


@pytest.mark.parametrize("suffix", ["", "gpkg", "csv"])
def test_round_trip(run, files, tmp_path, suffix):
    assert_same_as_from_the_files(run, files, tmp_path, suffix, "EPSG:2154")


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
@pytest.mark.parametrize("name", ["gsi16/surveyassist_TL231019.gsi", "sdr/taheoport_sokkia.sdr"])
def test_round_trip_of_real_carnets(run, corpus, tmp_path, name, suffix):
    assert_same_as_from_the_files(run, [str(corpus / "carnets" / name)], tmp_path, suffix)


def test_every_real_observation_comes_back_from_its_table(corpus):
    for path in sorted(corpus.glob("carnets/*/*")) + sorted(corpus.glob("networks/**/*.gkf")):
        try:
            rows = read_carnets([path], ReadOptions(), Progress()).observations
        except InputError:
            continue
        carnet = carnet_of(observations_table(rows), [TableKind.SIGHTS], Progress(), ReadOptions(), "")
        assert len(carnet.observations) == len(rows), path
        for back, row in zip(carnet.observations, rows):
            for field, a, b in zip(row._fields, back, row):
                assert a == b or a == pytest.approx(b, abs=1e-10), (path, row.line, field)


def test_axes_are_not_applied_twice(run, files, tmp_path):
    saved = {name: str(tmp_path / f"{name}.csv") for name in ("OBSERVATIONS", "POINTS")}
    run("importcarnet", CARNETS=files, AXES=2, **saved)
    again = run("importcarnet", CARNETS=list(saved.values()), AXES=2)
    assert rows_of(again["OBSERVATIONS"])[0]["hz"] == 390
    assert by_name(again["POINTS"])["A"]["x"] == -700000


@pytest.mark.parametrize("driver", ["ogr", "delimitedtext"])
def test_typed_tables_as_layers(run, files, driver):
    uris = files if driver == "ogr" else [f"file:///{path.lstrip('/')}?geomType=none" for path in files]
    sights, control = (QgsVectorLayer(uri, "table", driver) for uri in uris)
    points = by_name(run("polygonation", OBSERVATIONS=sights, CONTROL=control)["POINTS"])
    assert (points["007"]["x"], points["7"]["x"]) == pytest.approx((700050, 699980), abs=0.001)
    assert points["007"]["code"] == "clôture"


def test_edits_are_computed(run, files):
    imported = run("importcarnet", CARNETS=files)
    layer = imported["OBSERVATIONS"]
    first, second, _, _, last = (feature.id() for feature in layer.getFeatures())
    field = layer.fields().lookupField
    layer.dataProvider().changeAttributeValues({second: {field("sd"): 60.0}, last: {field("use"): False}})
    layer.dataProvider().changeAttributeValues({first: {field("code"): "clou"}})
    points = by_name(run("polygonation", OBSERVATIONS=layer, CONTROL=imported["POINTS"])["POINTS"])
    assert points["007"]["x"] == pytest.approx(700060, abs=0.001)
    assert (points["7"]["x"], points["B"]["code"]) == (None, "clou")


def test_a_geometry_wins_over_the_fields(qgis_app):
    uri = "PointZ?field=Nom:integer&field=X:double&field=Y:double&field=note:string"
    layer = make_layer(uri, [("PointZ (1 2 3)", 12, 1, 2, ""), ("PointZ (4 5 6)", 13, 9, 9, "")])
    progress = Progress()
    marks = marks_of(read_table(layer, progress), progress, ReadOptions(), "")
    assert [mark[:4] for mark in marks] == [("12", 1, 2, 3), ("13", 4, 5, 6)]
    assert [note.text.endswith("Points: 13.") for note in progress.findings] == [True]


def test_control_is_reprojected(run, files):
    # The origin of Lambert-93, and a point to its north.
    rows = [("Point (3 46.5)", "A"), (f"Point (3 {46.5 + math.degrees(100 / 6.369e6)})", "B")]
    control = make_layer("Point?crs=EPSG:4171&field=name:string", rows)
    points = by_name(run("polygonation", OBSERVATIONS=files[0], CONTROL=control, CRS="EPSG:2154")["POINTS"])
    assert (points["007"]["x"], points["007"]["y"]) == pytest.approx((700049.95, 6600000), abs=0.01)
    with pytest.raises(QgsProcessingException, match="not in metres"):
        run("polygonation", OBSERVATIONS=files[0], CONTROL=control)


def test_layers_of_the_wrong_kind(run, files):
    with pytest.raises(QgsProcessingException, match="not a table of observations"):
        run("polygonation", OBSERVATIONS=files[1])
    unnamed = make_layer("Point?crs=EPSG:2154", [("Point (1 2)",)])
    with pytest.raises(QgsProcessingException, match="no field of point names"):
        run("polygonation", OBSERVATIONS=files[0], CONTROL=unnamed)


def test_conflicting_control_does_not_stop_the_import(run, files, tmp_path):
    (tmp_path / "more.csv").write_text("point,x,y\nA,1,2\n")
    results = run("importcarnet", CARNETS=[*files, str(tmp_path / "more.csv")])
    assert results["OBSERVATIONS"].featureCount() == 5
    assert "No provisional position" in results["log"].text


def test_a_missing_file_is_named(run, files):
    with pytest.raises(QgsProcessingException, match=r"day2\.gsi"):
        run("importcarnet", CARNETS=[*files, "day2.gsi"])


def test_forms(run, files):
    results = run("importcarnet", CARNETS=files)
    layer = results["OBSERVATIONS"]
    style_observations(layer)
    style_control(results["POINTS"])
    assert layer.editorWidgetSetup(layer.fields().lookupField("use")).type() == "CheckBox"
    shown = {column.name for column in layer.attributeTableConfig().columns() if not column.hidden}
    assert {"hd", "file"} <= shown
    assert "r_xy" not in shown
    assert results["POINTS"].renderer().classAttribute() == "role"


@pytest.fixture
def package(run, files, tmp_path):
    path = tmp_path / "edited.gpkg"
    run("importcarnet", CARNETS=files, OBSERVATIONS=f"ogr:dbname='{path}' table=\"observations\" (geom)")
    return path


def test_a_geopackage_gives_edits_that_are_still_in_its_log(package):
    with closing(sqlite3.connect(package)) as database:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("UPDATE observations SET sd = 60 WHERE target = '007'")
        database.commit()
        row = read_carnets([package], ReadOptions(), Progress()).observations[1]
    assert (row.target, row.sd, row.file, row.line) == ("007", 60, "sights.csv", 4)


def test_a_later_format_is_refused(package):
    with closing(sqlite3.connect(package)) as database:
        database.executescript(
            "CREATE TABLE tacheo (key, value); INSERT INTO tacheo VALUES ('format_version', 3)"
        )
    with pytest.raises(InputError, match="format version 3"):
        read_carnets([package], ReadOptions(), Progress())


def test_a_geopackage_that_is_cut_off(package):
    data = package.read_bytes()
    for size in range(100, len(data) - 4096, 9001):
        package.write_bytes(data[:size])
        with pytest.raises(InputError, match="cut off"):
            read_carnets([package], ReadOptions(), Progress())
