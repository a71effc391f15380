"""The CRSs in files, projects and profiles. Each profile is a temporary folder."""

import numpy as np
import pytest
from memorial import NAMES, points_layer
from new_qgis import in_new_qgis
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from terrain_helpers import point_layer

PLACES = [(30, 60), (-4, 44)]

READ = """
def places(layer, crs):
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
    return [tuple(transform.transform(feature.geometry().asPoint())) for feature in layer.getFeatures()]

result, project = [], QgsProject()
assert project.read("all.qgz")
for i in range(16):
    layer, (saved,) = QgsVectorLayer(f"{i}.gpkg", "layer", "ogr"), project.mapLayersByName(str(i))
    result.append([places(layer, layer.crs()), places(saved, saved.crs())])
assert "tacheo" not in sys.modules
"""

REGISTER = """
from tacheo.tacheo_plugin.desktop.headless import start_processing
from tacheo.processing.provider import TacheoProvider
processing, provider = start_processing(), TacheoProvider()
QgsApplication.processingRegistry().addProvider(provider)
registry = QgsApplication.coordinateReferenceSystemRegistry()
listed = lambda: [(crs.id, crs.name, crs.wkt) for crs in registry.userCrsList()]
register = lambda: processing.run("tacheo:registerprojections", {})["ADDED"]

registry.addUserCrs(QgsCoordinateReferenceSystem("PROJ:+proj=cass +lat_0=10 +ellps=GRS80"), "Mine")
result = {"before": listed(), "added": [register()], "after": listed()}
result["added"].append(register())
result["again"] = listed()
last = registry.userCrsList()[-1]
registry.updateUserCrs(last.id, last.crs, "Renamed")
result["added"].append(register())

# With the presets known, QGIS must not take another La Hire for one of them.
layer = QgsVectorLayer("Point?crs=EPSG:4326", "layer", "memory")
centre = {"LAT_0": 48.8364, "LON_0": 2.3372}
processing.run("tacheo:reproject", {"INPUT": layer, "PROJECTION": 8, "OUTPUT": "o.gpkg", **centre})
crs = QgsVectorLayer("o.gpkg", "layer", "ogr").crs()
transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, QgsProject.instance())
result["other"] = tuple(transform.transform(QgsPointXY(30, 60)))

for i, known in enumerate(registry.userCrsList()):
    if "toises" in known.name or "La Hire, horizon" in known.name:
        project = QgsProject()
        project.setCrs(QgsCoordinateReferenceSystem(f"USER:{known.id}"))
        project.write(os.path.abspath("toises.qgz" if "toises" in known.name else "hire.qgz"))
"""

USE = """
def from_wgs84(crs, *place):
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, QgsProject.instance())
    return tuple(transform.transform(QgsPointXY(*place)))

result = {
    known.name: from_wgs84(QgsCoordinateReferenceSystem(f"USER:{known.id}"), 30, 60)
    for known in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
}
for name in ("toises", "hire"):
    project = QgsProject()
    assert project.read(os.path.join(PROJECTS, name + ".qgz"))
    result[name] = from_wgs84(project.crs(), 30, 60)
"""


def test_every_projection_survives_a_geopackage_and_a_project_without_the_plugin(run, tmp_path):
    project = QgsProject()
    cases = [{"PROJECTION": i} for i in range(len(NAMES))] + [
        {"PROJECTION": NAMES.index("Bonne"), "LAT_0": -30}
    ]
    for i, case in enumerate(cases):
        path = str(tmp_path / f"{i}.gpkg")
        result = run("reproject", INPUT=points_layer(PLACES), OUTPUT=path, LON_0=15.5, **case)
        assert not result["log"].warnings
        project.addMapLayer(QgsVectorLayer(path, str(i), "ogr"))
    assert project.write(str(tmp_path / "all.qgz"))
    assert np.array(in_new_qgis(READ, tmp_path)) == pytest.approx(np.tile(PLACES, (16, 2, 1, 1)), abs=1e-8)


def test_the_presets_are_registered_once_and_work_without_the_plugin(tmp_path):
    result = in_new_qgis(REGISTER, tmp_path, with_tacheo=True)
    assert result["added"] == [26, 0, 0]
    assert result["again"] == result["after"]
    assert [crs for crs in result["after"] if not crs[1].startswith("Tacheo: ")] == result["before"]
    assert all(any(name in crs[1] for crs in result["after"]) for name in NAMES)
    assert result["other"] == pytest.approx((952505.404, 970985.577), abs=1e-3)

    use = f"PROJECTS = {str(tmp_path)!r}" + USE
    same_profile = in_new_qgis(use, tmp_path)
    assert len(same_profile) == 1 + 26 + 2
    (tmp_path / "new").mkdir()
    assert in_new_qgis(use, tmp_path / "new") == {
        "toises": pytest.approx(np.divide(same_profile["Tacheo: Cassini, map of France (metres)"], 1.949036)),
        "hire": pytest.approx((952505, 970986), abs=2),
    }


@pytest.mark.parametrize(
    ("name", "suffix", "is_lost"),
    [
        ("La Hire", ".shp", True),
        ("Lorgna", ".geojson", True),
        ("Cassini", ".csv", True),
        ("Cassini", ".shp", False),
        ("Conic, Euler", ".shp", False),
    ],
)
def test_a_format_that_loses_the_crs_gets_a_warning(run, tmp_path, name, suffix, is_lost):
    path = str(tmp_path / f"map{suffix}")
    result = run(
        "reproject", INPUT=points_layer([(2, 48), (3, 49)]), PROJECTION=NAMES.index(name), OUTPUT=path
    )
    assert [f"A {suffix} file cannot carry" in text for text in result["log"].warnings] == [True] * is_lost
    crs = QgsVectorLayer(path, "layer", "ogr").crs()
    assert (not crs.isValid() or crs == QgsCoordinateReferenceSystem("EPSG:4326")) == is_lost


@pytest.mark.parametrize(
    ("crs", "suffix", "is_lost"),
    [
        ("", ".geojson", True),
        ("PROJ:+proj=cass +lat_0=48 +lon_0=2 +datum=WGS84", ".geojson", True),
        ("", ".shp", False),
        ("EPSG:2154", ".geojson", False),
        ("EPSG:2154", ".kml", False),
        ("EPSG:2154", ".csv", False),
    ],
)
def test_every_algorithm_warns_once_of_a_lost_crs(run, tmp_path, crs, suffix, is_lost):
    points = point_layer([(0, 0, 0), (90, 0, 9), (0, 90, 5)], crs)
    files = {name: str(tmp_path / f"{name}{suffix}") for name in ("OUTPUT", "TIN")}
    warnings = run("contours", INPUT=points, **files)["log"].warnings
    assert [f"A {suffix} file cannot carry" in text for text in warnings] == [True] * is_lost


def test_a_world_map_in_a_format_that_keeps_its_crs_gets_no_warning(run, tmp_path):
    files = {name: str(tmp_path / f"{name}.fgb") for name in ("OUTPUT", "OUTLINE")}
    assert not run("graticule", PROJECTION=NAMES.index("Orthographic"), SPACING=90, **files)["log"].warnings
