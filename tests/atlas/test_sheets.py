import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.layers.sheets import sheets_table
from tacheo.tacheo_plugin.plan.sheets import choose_sheets
from tacheo.tacheo_plugin.progress import Progress


def sheets_of(run, *shapes, crs="EPSG:2154", **parameters):
    layer = make_layer(f"{shapes[0].split()[0]}?crs={crs}", [(shape,) for shape in shapes])
    return {row["sheet"]: row for row in rows_of(run("sheets", INPUT=layer, **parameters)["OUTPUT"])}


@pytest.mark.parametrize(
    ("shapes", "names"),
    [
        (["Polygon ((1000 2000, 2000 2000, 2000 3000, 1000 3000, 1000 2000))"], "E1-N2"),
        (["Polygon ((0 0, 2000 0, 0 2000, 0 0))"], "E0-N1 E0-N0 E1-N0"),
        (["Polygon ((0 0, 1000.0002 0, 0 900, 0 0))"], "E0-N0"),
        (["Polygon ((0 0, 1000.01 500, 0 900, 0 0))"], "E0-N0 E1-N0"),
        (["LineString (100 100, 2900 2900)"], "E2-N2 E1-N1 E0-N0"),
        (["LineString (0 1000, 2000 1000)"], "E0-N1 E1-N1"),
        (["LineString (500 500, 500 1000, 1500 1000)"], "E1-N1 E0-N0"),
        (["Point (1000 1000)"], "E1-N1"),
        (["Point (1000 500)", "Point (400 400)"], "E0-N0"),
        (["MultiPoint ((-1 -1), (1 1), (-1 1), (1 -1))"], "W1-N0 E0-N0 W1-S1 E0-S1"),
        (["CircularString (200 800, 500 1000.5, 800 800)"], "E0-N1 E0-N0"),
    ],
)
def test_only_the_squares_really_touched(run, shapes, names):
    assert list(sheets_of(run, *shapes)) == names.split()


def test_a_square_inside_a_hole_is_left_out(run):
    hole = "(1000 1000, 2000 1000, 2000 2000, 1000 2000, 1000 1000)"
    ring = f"Polygon ((0 0, 3000 0, 3000 3000, 0 3000, 0 0), {hole})"
    sheets = sheets_of(run, ring)
    assert len(sheets) == 8
    assert "E1-N1" not in sheets
    corner = sheets["E0-N0"]
    assert (corner["north"], corner["east"], corner["north_east"], corner["west"]) == (
        "E0-N1",
        "E1-N0",
        None,
        None,
    )
    assert [corner[key] for key in ("xmin", "ymin", "xmax", "ymax")] == [-50, -50, 1050, 1050]
    assert corner["geometry"].area() == 1e6


def test_town_sheets_keep_distinct_names(run):
    sheets = sheets_of(run, "LineString (882100 6492600, 882600 6492600)", SIZE=250, MARGIN=10)
    assert list(sheets) == ["E882-N6492.5", "E882.25-N6492.5", "E882.5-N6492.5"]


@pytest.mark.parametrize(
    ("shape", "crs", "words"),
    [
        ("Point (5 45)", "EPSG:4326", "not in metres"),
        ("Point EMPTY", "EPSG:2154", "no geometry"),
        ("Polygon ((0 0, 882000 6492000, 882000 0, 0 0))", "EPSG:2154", "stray vertex"),
    ],
)
def test_refusals(run, shape, crs, words):
    with pytest.raises(QgsProcessingException, match=words):
        sheets_of(run, shape, crs=crs)


@given(
    st.lists(
        st.tuples(*[st.integers(-12, 12).map(lambda n: 250 * n)] * 2), min_size=2, max_size=6, unique=True
    )
)
def test_a_line_is_covered_and_no_sheet_is_idle(qgis_app, vertices):
    line = QgsGeometry.fromWkt("LineString (" + ", ".join(f"{x} {y}" for x, y in vertices) + ")")
    sheets = sheets_table(choose_sheets([line.asWkb().data()], 1000, 50, Progress()))
    squares = [feature.geometry() for feature in sheets.features()]
    assert math.isclose(line.difference(QgsGeometry.unaryUnion(squares)).length(), 0, abs_tol=1e-6)
    assert all(line.intersection(square).length() > 1 for square in squares)


def test_degrees_are_refused_even_with_no_crs(run):
    layer = make_layer("Polygon", [("Polygon ((5.1 45.1, 5.12 45.1, 5.12 45.12, 5.1 45.1))",)])
    layer.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(QgsProcessingException, match="look like degrees"):
        run("sheets", INPUT=layer)
