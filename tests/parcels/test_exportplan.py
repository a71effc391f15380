import csv
import math
from pathlib import Path
from unittest.mock import ANY

import pytest
from osgeo import gdal, ogr
from parcel_helpers import coded_points, parcel_layer
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of

POINTS = [
    ("1", 0, 0, "RTE1 MUR", 10),
    ("2", 5, 5, "RTE1.A", 11),
    ("3", 10, 0, "RTE1 MUR", 12),
    ("Łé", 7.12345, 8, "odd:code", 13),
    ("=1+1", 9, 9, "", 14),
]


def entities_of(path):
    """As GDAL reads them back, with arcs in fine steps."""
    gdal.SetConfigOption("OGR_ARC_STEPSIZE", "0.05")
    try:
        source = ogr.Open(path)
        return [(f["Layer"], f["Text"], f.GetGeometryRef().Clone()) for f in source.GetLayer(0)]
    finally:
        gdal.SetConfigOption("OGR_ARC_STEPSIZE", None)


def test_each_code_has_a_layer_and_arcs_are_bulges(run):
    points = coded_points(*POINTS)
    path = run("exportplan", POINTS=points, LINES=run("drawlines", POINTS=points)["OUTPUT"])["OUTPUT"]
    entities = entities_of(path)
    lines = {layer: shape for layer, _, shape in entities if shape.GetDimension() == 1}
    assert lines["MUR"].GetPoints() == [(0, 0, 10), (10, 0, 12)]
    assert lines["RTE_2D"].Length() == pytest.approx(5 * math.pi, abs=1e-4)
    assert lines["RTE_2D"].GetEnvelope() == pytest.approx((0, 10, 0, 5), abs=1e-4)
    assert {(0, 0, 10), (5, 5, 11), (10, 0, 12)} < set(lines["RTE"].GetPoints())
    marks = [
        (layer, shape.GetZ()) for layer, text, shape in entities if shape.GetDimension() == 0 and not text
    ]
    assert marks == [("RTE", 10), ("RTE", 11), ("RTE", 12), ("ODD_CODE", 13), ("POINTS", 14)]
    assert [text for layer, text, _ in entities if layer == "POINT_NAMES"] == ["1", "2", "3", ANY, "=1+1"]
    assert "\\U+0141é".encode("cp1252") in Path(path).read_bytes()


def test_a_parcel_with_a_wide_arc_and_a_round_hole(run):
    outline = "CompoundCurve (CircularString (20 0, -20 0, 0 -20), (0 -20, 0 0, 20 0))"
    parcels = parcel_layer(f"CurvePolygon ({outline}, CircularString (-8 8, -2 8, -8 8))")
    results = run("exportplan", PARCELS=parcels)
    *rings, (layer, number, _) = (row for row in entities_of(results["OUTPUT"]) if "PARCEL" in row[0])
    areas = [ogr.ForceToPolygon(shape).GetArea() for _, _, shape in rings]
    assert areas == pytest.approx([300 * math.pi, 9 * math.pi], abs=1e-3)
    assert (layer, number) == ("PARCEL_NUMBERS", "A")
    assert "COORDINATES" not in results


@pytest.mark.parametrize(("flat", "z"), [(False, 105), (True, 0)])
def test_contours_are_level(run, flat, z):
    uri = "LineString?crs=EPSG:2154&field=elevation:double&field=is_index:integer"
    contours = make_layer(uri, [("LineString (0 0, 9 9)", 105.0, 1)])
    ((layer, _, shape),) = entities_of(run("exportplan", CONTOURS=contours, FLAT=flat)["OUTPUT"])
    assert (layer, shape.GetZ(1)) == ("CONTOURS_INDEX", z)


def test_the_coordinate_list_is_a_control_table_and_holds_no_formula(run):
    path = run("exportplan", POINTS=coded_points(*POINTS), OUTPUT=None)["COORDINATES"]
    rows = list(csv.reader(Path(path).read_text(encoding="utf-8-sig").splitlines()))
    assert rows[0] == ["point", "x", "y", "z", "code"]
    assert rows[-1] == ["'=1+1", "9.0000", "9.0000", "14.0000", ""]
    back = rows_of(run("importcarnet", CARNETS=[path])["POINTS"])[3]
    assert (back["point"], back["x"], back["code"]) == ("Łé", pytest.approx(7.12345, abs=1e-4), "odd:code")


def test_an_input_is_never_overwritten(run, tmp_path):
    path = tmp_path / "points.csv"
    path.write_text('WKT,point\n"POINT (1 2)",A\n')
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("exportplan", POINTS=str(path), COORDINATES=str(path))
    assert path.read_text().startswith("WKT")


def test_nothing_to_export_is_refused(run):
    with pytest.raises(QgsProcessingException, match="nothing to export"):
        run("exportplan")


def test_a_list_that_cannot_be_written_leaves_the_earlier_drawing(run, tmp_path):
    drawing = tmp_path / "plan.dxf"
    drawing.write_text("earlier")
    points = coded_points((1, 0, 0, "TN"))
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run("exportplan", POINTS=points, OUTPUT=str(drawing), COORDINATES=str(drawing / "points.csv"))
    assert drawing.read_text() == "earlier"
