"""A simulated survey near Strasbourg, 400 km from the meridian of Paris.

There, Cassini's map of France stretches a north-south line by 2 m/km and an east-west one not at all, and
changes angles by up to 0.12 gon.
"""

import math

import numpy as np
import pytest
from ecef_sights import Terrain
from memorial import by_qgis
from pdf_pages import pages_of
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.historic.projections import presets
from tacheo.tacheo_plugin.layers.projections import crs_of_projection

OFFSETS = {
    "A": (0, 0, 150),
    "S1": (310, 260, 190),
    "S2": (120, 640, 260),
    "S3": (560, 700, 240),
    "B": (820, 330, 170),
    "1": (250, 330, 195),
    "2": (400, 310, 192),
    "3": (390, 470, 210),
    "4": (230, 450, 215),
    "5": (700, 560, 205),
}
LAMBERT = {name: (1_045_000 + x, 6_841_000 + y, z) for name, (x, y, z) in OFFSETS.items()}
SIGHTS = {"A": "S1", "S1": "A S2 1 2", "S2": "S1 S3 3 4", "S3": "S2 B 5", "B": "S3"}


def write_carnets(folder, truth):
    terrain, lines = Terrain(LAMBERT), ["station,target,hi,ht,hz (gon),v (gon),sd"]
    for zero, (station, targets) in enumerate(SIGHTS.items()):
        for sight in (terrain.sight(station, target, zero) for target in targets.split()):
            hz, v = (angle * 200 / math.pi for angle in (sight.hz, sight.v))
            lines.append(f"{station},{sight.target},{sight.hi},{sight.ht},{hz:.6f},{v:.6f},{sight.sd:.5f}")
    tables = {
        "sights": lines,
        "control": ["point,x,y,z", *(f"{name},{','.join(map(str, truth[name]))}" for name in "AB")],
        "parcels": ["parcel,boundary", "7,1 2 3 4"],
    }
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(rows), "utf-8")
    return [str(folder / f"{name}.csv") for name in tables]


@pytest.fixture(scope="module")
def survey(run, tmp_path_factory):
    folder, crs = tmp_path_factory.mktemp("cassini"), crs_of_projection(presets()[0])
    plan = by_qgis([place[:2] for place in LAMBERT.values()], "EPSG:2154", crs).tolist()
    truth = {name: (*xy, LAMBERT[name][2]) for name, xy in zip(LAMBERT, plan)}
    carnets = write_carnets(folder, truth)
    result = run("survey", CARNETS=carnets, CRS=crs, OUTPUT=str(folder / "out"))
    return {"folder": folder / "out", "crs": crs, "truth": truth, "carnets": carnets, "log": result["log"]}


def errors(folder, truth):
    rows = rows_of(folder / "survey.gpkg", "points")
    assert len(rows) == len(truth)
    return np.array([np.subtract([row[axis] for axis in "xyz"], truth[row["point"]]) for row in rows])


def test_the_true_positions_come_back_within_a_millimetre(survey):
    assert np.abs(errors(survey["folder"], survey["truth"])).max() < 1e-3
    layer = QgsVectorLayer(f"{survey['folder'] / 'survey.gpkg'}|layername=points", "points", "ogr")
    back = by_qgis([survey["truth"]["5"][:2]], layer.crs(), "EPSG:2154")
    assert back[0] == pytest.approx(LAMBERT["5"][:2], abs=1e-3)


def test_on_a_plain_plane_the_same_sights_would_be_decimetres_out(run, survey, tmp_path):
    run("survey", CARNETS=survey["carnets"], ATLAS=False, OUTPUT=str(tmp_path))
    assert np.abs(errors(tmp_path, survey["truth"])).max() > 0.2


def test_the_atlas_names_the_projection_and_prints_at_its_scale(survey):
    x, y, _ = survey["truth"]["B"]
    (sheet,) = (page for page in pages_of(survey["folder"] / "atlas.pdf") if page.find(f"{x:.3f}"))
    assert "Cassini, map of France" in sheet.text
    assert "1:2000" in sheet.text
    assert sheet.find(f"{y:.3f}")
    _, west, *_, east, _ = sheet.rules(0, 92, 600, 3)
    assert east - west == pytest.approx(500, abs=0.2)


def test_a_survey_in_toises_is_refused(run, survey, tmp_path):
    with pytest.raises(QgsProcessingException, match="not in metres"):
        run("survey", CARNETS=survey["carnets"], CRS=crs_of_projection(presets()[1]), OUTPUT=str(tmp_path))
