"""QGIS's own reader and writer are the reference."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsGeometry
from tacheo.tacheo_plugin.geometry.figures import figure_wkb, read_figures
from tacheo.tacheo_plugin.geometry.wkb import line_wkb, points_wkb, read_vertices, rings_wkb


def wkb_of(wkt):
    geometry = QgsGeometry.fromWkt(wkt)
    assert not geometry.isNull(), wkt
    return geometry.asWkb().data()


@st.composite
def texts(draw, form, kinds=("Point", "LineString", "Polygon")):
    """The WKT of a geometry, single, multi-part or mixed, whose `form` is "", "Z", "M" or "ZM"."""

    def several(make):
        return "(" + ", ".join(make() for _ in range(draw(st.integers(1, 3)))) + ")"

    def path(count):
        numbers = iter(
            np.random.default_rng(draw(st.integers(0, 999))).integers(-(10**7), 10**7, 4 * count) / 8
        )
        return [" ".join(str(next(numbers)) for _ in range(2 + len(form))) for _ in range(count)]

    def ring():
        vertices = path(draw(st.integers(3, 5)))
        return f"({', '.join([*vertices, vertices[0]])})"

    bodies = {
        "Point": lambda: f"({path(1)[0]})",
        "LineString": lambda: f"({', '.join(path(3))})",
        "Polygon": lambda: several(ring),
    }

    def member():
        kind = draw(st.sampled_from(kinds))
        is_multi = draw(st.booleans())
        return f"Multi{kind}{form} {several(bodies[kind])}" if is_multi else f"{kind}{form} {bodies[kind]()}"

    return f"GeometryCollection{form} {several(member)}" if draw(st.booleans()) else member()


@settings(max_examples=40)
@given(st.lists(st.none() | st.sampled_from(["", "Z", "M", "ZM"]).flatmap(texts), max_size=5))
def test_a_mixed_layer_gives_the_vertices_that_qgis_reads(qgis_app, layer):
    geometries = [QgsGeometry.fromWkt(wkt or "") for wkt in layer]
    expected = [
        (point.x(), point.y(), point.z(), i)
        for i, geometry in enumerate(geometries)
        for part in (geometry.constGet().coordinateSequence() if layer[i] else ())
        for ring in part
        for point in ring
    ]
    xyz, feature, _ = read_vertices([wkt and wkb_of(wkt) for wkt in layer])
    np.testing.assert_array_equal(np.column_stack([xyz, feature]), np.reshape(expected, (-1, 4)))


@pytest.mark.parametrize(
    "wkt",
    [
        "Point (1 2)",
        "LineStringZ (1 2 3, 4 5 6)",
        "Polygon ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))",
        "MultiPointZ ((1 2 3), (4 5 6))",
        "MultiLineString ((1 2, 3 4), (5 6, 7 8))",
        "MultiPolygonZ (((0 0 1, 9 0 2, 0 9 3, 0 0 1)), ((20 0 1, 29 0 2, 20 9 3, 20 0 1)))",
        "GeometryCollection (Point (1 2), LineString (1 2, 3 4))",
    ],
)
def test_a_figure_is_written_back_as_qgis_writes_it(qgis_app, wkt):
    [figure] = read_figures([wkb_of(wkt)])
    assert figure_wkb(figure, has_z="Z" in wkt, multi=False) == wkb_of(wkt)


@pytest.mark.parametrize(
    ("kind", "part"),
    [
        ("MultiPointZ", "({i} 2 3)"),
        ("MultiLineString", "({i} 2, 3 4, 5 6)"),
        ("MultiPolygonZ", "((0 0 1, 9 0 {i}, 0 9 3, 0 0 1), (1 1 0, 1 2 0, 2 2 0, 2 1 0, 1 1 0))"),
    ],
)
def test_a_geometry_of_many_parts_is_read_whole(qgis_app, kind, part):
    wkb = wkb_of(f"{kind} ({', '.join(part.format(i=i) for i in range(100))})")
    assert [figure_wkb(figure, has_z="Z" in kind) for figure in read_figures([wkb, wkb])] == [wkb, wkb]


def test_empty_geometries_have_no_parts(qgis_app):
    kinds = "Point", "LineString", "Polygon", "MultiPoint", "GeometryCollection"
    figures = read_figures([*(wkb_of(f"{kind} EMPTY") for kind in kinds), None, wkb_of("Point (1 2)")])
    assert [len(figure) for figure in figures] == [0, 0, 0, 0, 0, 0, 1]


def test_the_old_flag_for_heights_is_read():
    wkb = bytes.fromhex("0101000080000000000000f03f00000000000000400000000000000840")
    assert read_vertices([wkb]).xyz.tolist() == [[1, 2, 3]]


def test_arrays_are_written_as_qgis_writes_them(qgis_app):
    ring = np.array([(0, 0, 1), (9, 0, 2), (0, 9, 3), (0, 0, 1)])
    assert points_wkb(np.array([(1, 2, 3), (np.nan, 2, 3)])) == [wkb_of("PointZ (1 2 3)"), None]
    assert line_wkb(ring[:2, :2]) == wkb_of("LineString (0 0, 9 0)")
    assert rings_wkb(np.array([ring, ring]))[1] == wkb_of("PolygonZ ((0 0 1, 9 0 2, 0 9 3, 0 0 1))")
