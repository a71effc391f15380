"""The sample house, and the DXF as ezdxf reads it."""

import csv
import math
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from checkout import ROOT
from parcel_helpers import coded_points, parcel_layer
from qgis.core import QgsVectorLayer
from qgis_helpers import make_layer
from shapely.geometry import box
from simulation.house import house_truth, write_house
from tacheo.tacheo_plugin.plan.symbols import LINE_STYLES, SYMBOLS

SAMPLE = ROOT / "samples" / "house"


def audited(path):
    drawing, auditor = pytest.importorskip("ezdxf.recover").readfile(path)
    assert [entry.message for entry in auditor.errors + auditor.fixes] == []
    return drawing


def on(drawing, layer, kind="*"):
    return list(drawing.modelspace().query(f'{kind}[layer=="{layer}"]'))


@pytest.fixture(scope="module")
def house(run, tmp_path_factory):
    books, folder = sorted(map(str, SAMPLE.iterdir())), tmp_path_factory.mktemp("house")
    return run("survey", CARNETS=books, CRS="EPSG:2154", ATLAS=False, OUTPUT=str(folder))


@pytest.fixture(scope="module")
def drawing(house):
    return audited(Path(house["OUTPUT"]) / "survey.dxf")


def test_the_sample_is_what_its_script_writes(tmp_path):
    written = {path.name: path.read_bytes().split() for path in write_house(tmp_path)}
    assert written == {path.name: path.read_bytes().split() for path in SAMPLE.iterdir()}


def test_the_house_is_checked_and_lies_where_it_was_simulated(house):
    assert house["VERDICT"] == "checked"
    findings = QgsVectorLayer(f"{house['GEOPACKAGE']}|layername=findings").getFeatures()
    assert {(row["level"], row["kind"] == "unknown_codes") for row in findings} == {("note", False)}
    with (Path(house["OUTPUT"]) / "survey-points.csv").open(encoding="utf-8-sig") as stream:
        computed = {row["point"]: [float(row[axis]) for axis in "xyz"] for row in csv.DictReader(stream)}
    # Three deviations of the mean of four RTK points, and a few millimetres for the sights.
    assert computed == {name: pytest.approx(xyz, abs=0.035) for name, xyz in house_truth().items()}


def test_a_symbol_is_a_block_with_its_point_and_its_size(drawing):
    tree = on(drawing, "ARB", "INSERT")[0]
    values = {attribute.dxf.tag: attribute.dxf.text for attribute in tree.attribs}
    assert (tree.dxf.name, tree.dxf.xscale, values["CODE"], values["SIZE"]) == ("TREE", 5, "ARB=5", "5.00")
    assert tuple(tree.dxf.insert) == pytest.approx(house_truth()[values["POINT"]], abs=0.035)
    assert float(values["HEIGHT"]) == pytest.approx(tree.dxf.insert.z, abs=0.001)
    assert [definition.dxf.tag for definition in drawing.blocks["TREE"].attdefs()] == list(values)
    assert (drawing.units, drawing.layers.get("CHE").dxf.linetype) == (6, "TRACK")
    assert len(on(drawing, "HDT_SIGNS", "LINE")) > 20 and on(drawing, "CLO_SIGNS", "INSERT")


def test_the_boundary_and_the_buildings_are_dimensioned_once(drawing):
    for layer, lengths in (
        ("BOUNDARY_DIMENSIONS", [26, math.hypot(34, 2), math.hypot(36, 1), math.hypot(40, 1)]),
        ("BUILDING_DIMENSIONS", [2.5, 2.603, 2.603, 4.005, 4.005, 6, 7.5, 9, 11.5, 13.5]),
    ):
        dimensions = on(drawing, layer, "DIMENSION")
        shown = [float(row.get_geometry_block().query("TEXT")[0].dxf.text) for row in dimensions]
        assert sorted(shown) == pytest.approx(lengths, abs=0.011)
        assert shown == pytest.approx(
            [(d.dxf.defpoint2 - d.dxf.defpoint3).magnitude for d in dimensions], abs=0.0051
        )
    ((length, _, radius),) = (text.dxf.text.split() for text in on(drawing, "BOUNDARY_DIMENSIONS", "TEXT"))
    assert (float(length), float(radius[:-1])) == pytest.approx((3 * math.pi, 6), abs=0.011)


def test_every_point_has_its_figures_clear_of_the_others(drawing):
    names, heights = on(drawing, "POINT_NAMES"), on(drawing, "POINT_HEIGHTS")
    assert {text.dxf.text for text in names} == set(house_truth()) and len(heights) == len(names)
    places = [(*text.dxf.insert.vec2, text.dxf.height, len(text.dxf.text)) for text in names + heights]
    boxes = [box(x, y, x + 0.78 * height * count, y + height) for x, y, height, count in places]
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    levels = {line.dxf.elevation.z for layer in ("CONTOURS", "CONTOURS_INDEX") for line in on(drawing, layer)}
    assert {213, 214} <= {float(text.dxf.text) for text in on(drawing, "CONTOUR_HEIGHTS")} <= levels


def test_the_layers_of_the_job_give_the_same_drawing(run, house, drawing):
    tables = ("points", "lines", "parcels", "contours")
    layers = {table.upper(): f"{house['GEOPACKAGE']}|layername={table}" for table in tables}
    again = audited(run("exportplan", **layers, SCALE=0)["OUTPUT"])
    kinds = [sorted((row.dxf.layer, row.dxftype()) for row in one.modelspace()) for one in (again, drawing)]
    assert kinds[0] == kinds[1]


def test_a_sloping_arc_is_at_its_true_heights(run):
    """A half circle of radius 5, whose middle point lies a third of the way along."""
    wkt = f"CircularStringZ (5 0 10, 2.5 {5 * math.sin(math.pi / 3)} 13, -5 0 10)"
    lines = make_layer("CircularStringZ?crs=EPSG:2154&field=code:string", [(wkt, "RTE")])
    drawing = audited(run("exportplan", LINES=lines)["OUTPUT"])
    x, y, z = np.array(list(on(drawing, "RTE")[0].points())).T
    assert z == pytest.approx(np.interp(np.arctan2(y, x), [0, math.pi / 3, math.pi], [10, 13, 10]), abs=0.001)
    assert np.hypot(x[1:] + x[:-1], y[1:] + y[:-1]) / 2 == pytest.approx(5, abs=0.001)
    assert drawing.layers.get("RTE_2D").is_off()
    flat = audited(run("exportplan", LINES=lines, FLAT=True)["OUTPUT"])
    (line,) = flat.modelspace()
    assert (line.dxf.layer, line.dxf.elevation.z, line.vertices[0].dxf.bulge) == ("RTE", 0, pytest.approx(1))


def test_the_whole_library_is_drawn_on_the_layers_that_the_fields_name(run):
    uri = "?crs=EPSG:2154&field=point:string&field=dxf_layer:string&field=code_note:string&field="
    points = [(f"Point ({20 * i} 0)", f"P{i}", "v-site/é", "50%%d", name) for i, name in enumerate(SYMBOLS)]
    lines = [(f"LineString (0 {i}, 90 {i})", "", "v-line", "brick", s) for i, s in enumerate(LINE_STYLES, 20)]
    layers = make_layer(f"Point{uri}symbol:string", points), make_layer(f"LineString{uri}style:string", lines)
    drawing = audited(run("exportplan", POINTS=layers[0], LINES=layers[1])["OUTPUT"])
    assert [row.dxf.name.lower() for row in on(drawing, "V-SITE_É", "INSERT")] == list(SYMBOLS)
    for line, style in zip(on(drawing, "V-LINE"), LINE_STYLES.values()):
        assert (line.dxf.linetype == style.id.upper()) == bool(style.dashes)
    assert len(on(drawing, "NOTES")) == len(SYMBOLS) + len(LINE_STYLES)


def test_a_side_between_two_parcels_has_one_dimension(run):
    parcels = parcel_layer(
        "Polygon ((0 0, 20 0, 20 30, 0 30, 0 0))", "Polygon ((20 0, 20 30, 45 30, 45 0, 20 0))"
    )
    drawing = audited(run("exportplan", PARCELS=parcels, POINTS=coded_points((1, 0, 0, "BRN")))["OUTPUT"])
    dimensions = on(drawing, "BOUNDARY_DIMENSIONS")
    outside = [
        not box(0, 0, 45, 30).intersects(box(*2 * [*row.dxf.text_midpoint.vec2])) for row in dimensions
    ]
    assert (len(dimensions), sum(outside)) == (7, 6)
