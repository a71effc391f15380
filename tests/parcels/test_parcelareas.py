import html
import math
import re
from pathlib import Path

import numpy as np
import pytest
from parcel_helpers import areas_of, box, coded_points, faults_of, parcel_layer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
)
from qgis_helpers import make_layer, rows_of
from shapely.geometry import Polygon

ROUNDED = (
    "CurvePolygon (CompoundCurve ((0 0, 20 0), CircularString (20 0, 30 10, 20 20), (20 20, 0 20, 0 0)))"
)


def measure(run, *wkts, crs="", **parameters):
    return run("parcelareas", INPUT=parcel_layer(*wkts, crs=crs), FAULTS="TEMPORARY_OUTPUT", **parameters)


def report_rows(results):
    text = Path(results["REPORT"]).read_text(encoding="utf-8")
    rows = re.findall("<tr.*?</tr>", text)
    return [[html.unescape(cell) for cell in re.findall("<td.*?>(.*?)</td>", row)] for row in rows]


def test_every_figure_of_a_parcel(run):
    results = measure(run, ROUNDED)
    (row,) = rows_of(results["OUTPUT"])
    figures = [row[name] for name in ("area", "area_x", "area_y", "ground_area", "arc_area", "perimeter")]
    assert figures == pytest.approx([*[400 + 50 * math.pi] * 4, 50 * math.pi, 60 + 10 * math.pi])
    assert (row["ha_a_ca"], row["ubication"], row["difference"]) == ("0 ha 05 a 57 ca", "14/10", None)
    assert "CircularString" in row["geometry"].asWkt()


def test_the_register_goes_side_by_side(run):
    rows = report_rows(
        measure(run, ROUNDED, POINTS=coded_points(("B2", 20, 0, ""), ("M", 30, 10, ""), crs=""))
    )
    assert [
        "B2",
        "M",
        "20.000",
        "0.000",
        "0.0000",
        "31.416",
        "-10.000",
        "20.000",
        "10.000",
        "+157.08",
        "0.00",
        "400.00",
    ] in rows
    assert [[cell for cell in row if cell] for row in rows[-2:]] == [
        ["Sum", "91.416", "+157.08", "400.00", "400.00"],
        ["Area", "557.08", "557.08"],
    ]


@pytest.mark.parametrize(
    ("crs", "x", "y"),
    [
        ("EPSG:2154", 1_200_000, 6_100_000),
        ("EPSG:3857", 250_000, 6_250_000),
        ("EPSG:2263", 990_000, 200_000),
        ("EPSG:3035", 2_800_000, 2_000_000),
    ],
)
def test_the_area_on_the_ground_is_that_on_the_ellipsoid(run, crs, x, y):
    wkt, reference = box(x, y, x + 300, y + 200), QgsCoordinateReferenceSystem(crs)
    calculator = QgsDistanceArea()
    calculator.setSourceCrs(reference, QgsProject.instance().transformContext())
    calculator.setEllipsoid(reference.ellipsoidAcronym())
    results = measure(run, wkt, crs=crs)
    (row,) = rows_of(results["OUTPUT"])
    assert row["ground_area"] == pytest.approx(calculator.measureArea(QgsGeometry.fromWkt(wkt)), rel=2e-6)
    assert ("changes areas" in results["log"].text) == (crs == "EPSG:3857")


def test_many_parcels_get_the_same_scale_as_one(run):
    wkts = [
        box(x, y, x + 99, y + 99)
        for x in range(250_000, 251_200, 130)
        for y in range(6_250_000, 6_251_200, 130)
    ]
    many, one = (rows_of(measure(run, *some, crs="EPSG:3857")["OUTPUT"])[-1] for some in (wkts, wkts[-1:]))
    assert many["ground_area"] == pytest.approx(one["ground_area"], rel=2e-8)


def test_land_is_larger_higher_up(run):
    corners = [(700_000, 6_600_000), (700_100, 6_600_000), (700_100, 6_600_100), (700_000, 6_600_100)]
    wkt = "PolygonZ ((" + ",".join(f"{x} {y} 1000" for x, y in [*corners, corners[0]]) + "))"
    layer = make_layer("PolygonZ?crs=EPSG:2154", [(wkt,)])
    low, high = (
        rows_of(run("parcelareas", INPUT=layer, HEIGHT=h)["OUTPUT"])[0]["ground_area"] for h in (0, None)
    )
    assert high - low == pytest.approx(3.14, abs=0.01)


def test_feet_give_square_metres(run):
    results = measure(run, box(990_000, 200_000, 990_660, 200_066), crs="EPSG:2263")
    assert areas_of(results) == {"A": pytest.approx(4046.8726, abs=1e-4)}  # a US survey acre


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4978", ""])
def test_degrees_are_refused(run, crs):
    with pytest.raises(QgsProcessingException, match=r"[Rr]eproject"):
        measure(run, box(2.35, 48.85, 2.351, 48.851), crs=crs)


def test_coordinates_outside_the_crs_get_no_area_on_the_ground(run):
    results = measure(run, box(0, 0, 10, 10), crs="EPSG:2154")
    (row,) = rows_of(results["OUTPUT"])
    assert (row["area"], row["ground_area"]) == (100, None)
    assert "outside the area of their CRS" in results["log"].text


def test_a_declared_area_may_be_text_and_its_field_is_kept(run):
    layer = make_layer(
        "Polygon?crs=&field=AREA:string", [(box(0, 0, 50, 30), "1 499,5"), (box(60, 0, 61, 1), None)]
    )
    rows = rows_of(run("parcelareas", INPUT=layer, DECLARED="AREA")["OUTPUT"])
    assert [(row["AREA_input"], row["area"], row["difference"]) for row in rows] == [
        ("1 499,5", 1500, 0.5),
        (None, 1, None),
    ]
    with pytest.raises(QgsProcessingException, match="declared area of parcel A is “A”"):
        measure(run, ROUNDED, DECLARED="parcel")


def test_measuring_twice_adds_no_fields(run):
    once = measure(run, ROUNDED, None, crs="EPSG:2154")["OUTPUT"]
    assert run("parcelareas", INPUT=once)["OUTPUT"].fields().names() == once.fields().names()


FRAME = [box(0, 0, 30, 10), box(0, 10, 10, 20), box(20, 10, 30, 20), box(0, 20, 30, 30)]
HOLED = "Polygon ((0 0, 30 0, 30 30, 0 30, 0 0), (10 10, 20 10, 20 20, 10 20, 10 10))"


@pytest.mark.parametrize(
    ("wkts", "block", "faults"),
    [
        ([*FRAME, box(10, 10, 20, 20)], ["1", "5", "900.00", "900.00", "0.00", "0.00", "0.00"], []),
        (FRAME, ["1", "4", "800.00", "900.00", "-100.00", "100.00", "0.00"], ["gap"]),
        (
            [*FRAME, box(10, 10, 21, 20)],
            ["1", "5", "910.00", "900.00", "10.00", "0.00", "10.00"],
            ["overlap"],
        ),
        (
            [*FRAME, box(11, 10, 21, 20)],
            ["1", "5", "900.00", "900.00", "0.00", "10.00", "10.00"],
            ["gap", "overlap"],
        ),
        ([HOLED, box(10, 10, 20, 20)], ["1", "2", "900.00", "900.00", "0.00", "0.00", "0.00"], []),
        ([HOLED, box(30, 0, 40, 10)], ["1", "2", "900.00", "900.00", "0.00", "0.00", "0.00"], []),
        (
            [box(0, 0, 30, 30), box(5, 5, 6, 6)],
            ["1", "2", "901.00", "900.00", "1.00", "0.00", "1.00"],
            ["overlap"],
        ),
        ([box(0, 0, 9, 9)] * 2, ["1", "2", "162.00", "81.00", "81.00", "0.00", "81.00"], ["overlap"]),
        (
            [ROUNDED, box(20, 0, 40, 20)],
            ["1", "2", "957.08", "800.00", "157.08", "0.00", "157.08"],
            ["overlap"],
        ),
    ],
)
def test_a_block_is_checked_against_its_outline(run, wkts, block, faults):
    results = measure(run, *wkts, box(500, 0, 510, 10))
    assert block in report_rows(results)
    assert [fault[0] for fault in faults_of(results)] == faults
    assert [row["block"] for row in rows_of(results["OUTPUT"])] == [*[1] * len(wkts), 2]
    assert ('class="verdict good"' in Path(results["REPORT"]).read_text(encoding="utf-8")) == (not faults)


@pytest.mark.parametrize(
    "wkt",
    [
        "Polygon ((0 0, 30 0, 0 20, 20 20, 0 0))",
        "Polygon ((0 0, 30 0, 10 10, 0 20, 20 20, 10 10, 0 0))",
        "Polygon ((0 10, 6 -8, -10 3, 10 3, -6 -8, 0 10))",
        "Polygon ((0 0, 10 0, 20 0, 0 0))",
        "Polygon ((0 0, 9 0, 9 9, 0 9, 0 0), (20 0, 21 0, 21 1, 20 0))",
        "CurvePolygon (CompoundCurve ((0 0, 40 0, 40 10), CircularString (40 10, 20 -1, 0 10), (0 10, 0 0)))",
        None,
    ],
)
def test_an_invalid_outline_gets_no_plausible_area(run, wkt):
    results = measure(run, wkt, box(100, 0, 110, 10))
    assert areas_of(results) == {"A": None, "B": 100}
    assert re.search(r"[Pp]arcel A\b", results["log"].text)


def test_names_stay_text_in_the_report(run):
    layer = make_layer(
        "Polygon?crs=&field=parcel:string&field=owner:string", [(box(0, 0, 9, 9), "<b>1", "<script>")]
    )
    text = Path(run("parcelareas", INPUT=layer)["REPORT"]).read_text(encoding="utf-8")
    assert "&lt;b&gt;1" in text and "<b>" not in text and "<script>" not in text


def test_an_empty_layer_is_refused(run):
    with pytest.raises(QgsProcessingException, match="has no features"):
        measure(run)


def test_neighbours_that_disagree_by_millimetres_are_still_measured(run):
    jitter = np.random.default_rng(3).normal(0, 0.004, (400, 4, 2))
    cells = 20 * np.mgrid[:20, :20].reshape(2, -1).T[:, None] + [(0, 0), (20, 0), (20, 20), (0, 20)] + jitter
    layer = make_layer("Polygon?crs=", [(Polygon(cell).wkt,) for cell in cells])
    rows = rows_of(run("parcelareas", INPUT=layer)["OUTPUT"])
    assert [row["area"] for row in rows] == pytest.approx([Polygon(cell).area for cell in cells])


def test_a_whole_commune_in_degrees_with_no_crs_is_refused(run):
    with pytest.raises(QgsProcessingException, match="look like degrees"):
        measure(run, box(2.3, 48.8, 2.35, 48.85))


def test_a_small_local_parcel_with_short_sides_is_not_taken_for_degrees(run):
    ring = ", ".join(f"{math.cos(i * math.pi / 500)} {math.sin(i * math.pi / 500)}" for i in range(1000))
    assert areas_of(measure(run, f"Polygon (({ring}, 1 0))")) == {"A": pytest.approx(math.pi, abs=1e-4)}


def test_mirrored_axes_give_the_same_areas(run):
    south_west = measure(run, box(1_040_000, 740_000, 1_040_100, 740_100), crs="EPSG:5513")
    east_north = measure(run, box(-740_100, -1_040_100, -740_000, -1_040_000), crs="EPSG:5514")
    (one,), (other,) = rows_of(south_west["OUTPUT"]), rows_of(east_north["OUTPUT"])
    assert (one["area"], one["ground_area"]) == pytest.approx((10_000, other["ground_area"]), abs=1e-3)


def test_declared_areas_as_a_deed_writes_them(run):
    texts = ["1 ha 00 a 02 ca", "99a", "10 000,5 m²", "unknown"]
    rows = [(box(200 * i, 0, 200 * i + 100, 100), text) for i, text in enumerate(texts)]
    results = run("parcelareas", INPUT=make_layer("Polygon?crs=&field=contenance:string", rows))
    assert [row["difference"] for row in rows_of(results["OUTPUT"])] == [-2, 100, -0.5, None]
    assert "“unknown”" in results["log"].warnings[0]


@pytest.mark.parametrize(
    ("wkt", "file", "is_lost"),
    [
        ("CurvePolygon (CircularString (0 0, 9 0, 0 0))", "a.shp", True),
        ("CurvePolygon (CircularString (0 0, 9 0, 0 0))", "a.gpkg", False),
        ("CurvePolygon (CompoundCurve ((0 0, 9 0, 9 9, 0 0)))", "a.shp", False),
    ],
)
def test_a_format_that_loses_arcs_gets_a_warning(run, tmp_path, wkt, file, is_lost):
    results = run("parcelareas", INPUT=parcel_layer(wkt), OUTPUT=str(tmp_path / file))
    assert ("has no arcs" in results["log"].text) == is_lost


def test_a_dxf_destination_points_to_the_export(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Export to DXF and CSV"):
        run("parcelareas", INPUT=parcel_layer(box(0, 0, 9, 9)), OUTPUT=str(tmp_path / "a.dxf"))
