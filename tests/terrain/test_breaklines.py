import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsGeometry, QgsProcessingException
from qgis_helpers import make_layer, rows_of
from shapely.geometry import MultiPoint, Polygon
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.terrain.surface import build_surface, build_tin
from terrain_helpers import (
    area_of,
    box,
    edges_in,
    gridded,
    hills,
    length_of,
    lines_in,
    point_layer,
    scattered,
    shape_layer,
    triangles_in,
)

# Left to itself, the TIN joins the two banks across the stream.
VALLEY = [(0, 0, 1), (100, 0, 3), (50, 10, 8), (50, -10, 8)]


def tin_of(run, xyz, **parameters):
    return run("contours", INPUT=point_layer(xyz), INTERVAL=1, TIN="memory:", **parameters)


def heights_at(result, x, y):
    corners = triangles_in(result["TIN"]).reshape(-1, 3)
    return sorted({round(z, 6) for z in corners[np.hypot(corners[:, 0] - x, corners[:, 1] - y) < 1e-4, 2]})


@pytest.mark.parametrize(
    "wkt",
    ["LineString (0 0, 100 0)", "LineStringZ (0 0 1, 100 0 3)", "MultiLineString ((0.001 0, 100 -0.001))"],
)
def test_a_breakline_is_an_edge(run, wkt):
    stream = frozenset([(0, 0), (100, 0)])
    assert stream not in edges_in(tin_of(run, VALLEY)["TIN"])
    result = tin_of(run, VALLEY, BREAKLINES=shape_layer(wkt))
    assert stream in edges_in(result["TIN"])
    assert not result["log"].warnings
    [line] = [line for level, line in lines_in(result["OUTPUT"]) if level == 2]
    assert line[:, 0].max() == pytest.approx(50)


def test_smoothing_keeps_the_corner_on_a_breakline(run):
    result = tin_of(run, VALLEY, BREAKLINES=shape_layer("LineString (0 0, 100 0)"), SMOOTH=True)
    assert [line[:, 0].max() for level, line in lines_in(result["OUTPUT"]) if level == 2] == [
        pytest.approx(50)
    ]


def test_vertices_between_surveyed_points_follow_the_slope_of_the_line(run):
    result = tin_of(run, VALLEY, BREAKLINES=shape_layer("LineString (0 0, 25 0, 100 0)"))
    assert heights_at(result, 25, 0) == [1.5]


def test_a_line_passes_through_the_points_that_lie_on_it(run):
    result = tin_of(run, [*VALLEY, (30, 0.001, 0)], BREAKLINES=shape_layer("LineString (0 0, 100 0)"))
    assert {frozenset([(30, 0.001), end]) for end in [(0, 0), (100, 0)]} <= edges_in(result["TIN"])


def test_a_line_with_no_heights_lies_on_the_ground_and_stops_where_that_does(run):
    lines = shape_layer("LineString (13 17, 61 42, 200 42)")
    result = tin_of(run, scattered(lambda x, y: x / 10), BREAKLINES=lines)
    assert heights_at(result, 61, 42) == [6.1]
    assert frozenset([(13, 17), (61, 42)]) in edges_in(result["TIN"])
    assert "segment at (130.50, 42.00) is left out" in result["log"].warnings[0]


def test_a_z_of_zero_far_below_the_ground_is_no_height(run):
    result = tin_of(
        run, scattered(lambda x, y: 300 + x / 10), BREAKLINES=shape_layer("LineStringZ (13 17 0, 61 42 0)")
    )
    assert heights_at(result, 61, 42) == [306.1]
    assert "at height 0" in result["log"].warnings[0]


@pytest.mark.parametrize(("z", "crossing", "warnings"), [(2, 2, 0), (4, 3, 1)])
def test_crossing_breaklines_share_a_point(run, z, crossing, warnings):
    result = tin_of(
        run,
        VALLEY,
        BREAKLINES=shape_layer("LineStringZ (0 0 1, 100 0 3)", f"LineStringZ (45 5 {z}, 55 -5 {z})"),
    )
    assert heights_at(result, 50, 0) == [crossing]
    assert {frozenset([(50, 0), end]) for end in [(0, 0), (100, 0), (45, 5), (55, -5)]} <= edges_in(
        result["TIN"]
    )
    assert sum("(50.00, 0.00)" in warning for warning in result["log"].warnings) == warnings


def test_a_surveyed_point_keeps_its_height_against_a_breakline(run):
    result = tin_of(run, VALLEY, BREAKLINES=shape_layer("LineStringZ (0 0 1.5, 100 0 3)"))
    assert heights_at(result, 0, 0) == [1]
    assert "0.500" in result["log"].warnings[0]


def test_a_curved_breakline_is_followed_through_its_surveyed_points(run):
    arc = [(20, 50, 1), (50, 80, 2), (80, 50, 7)]
    result = tin_of(
        run,
        [*scattered(lambda x, y: 0 * x + 9, 30), *arc],
        BREAKLINES=shape_layer("CompoundCurve (CircularString (20 50, 50 80, 80 50))"),
    )
    corners = np.unique(triangles_in(result["TIN"]).reshape(-1, 3), axis=0)
    x, y, z = corners[corners[:, 2] < 9].T
    assert np.hypot(x - 50, y - 50) == pytest.approx(30, abs=1e-6)
    assert length_of(np.c_[x, y]) == pytest.approx(30 * np.pi, abs=0.002)
    assert z == pytest.approx(
        np.interp(np.arctan2(y - 50, 50 - x), [0, np.pi / 2, np.pi], [1, 2, 7]), abs=1e-4
    )
    chain = [tuple(xy) for xy in np.c_[x, y].round(3).tolist()]
    assert set(map(frozenset, zip(chain, chain[1:]))) <= edges_in(result["TIN"])


def test_a_curved_breakline_has_the_heights_of_its_three_points(run):
    arc = shape_layer("CompoundCurveZ (CircularStringZ (20 50 1, 50 80 2, 80 50 7))")
    result = tin_of(run, scattered(lambda x, y: 0 * x + 9, 30), BREAKLINES=arc)
    assert [heights_at(result, *xy) for xy in [(20, 50), (50, 80), (80, 50)]] == [[1], [2], [7]]


def test_lines_that_say_they_are_not_breaklines_are_left_out(run):
    lines = make_layer(
        "LineStringZ?crs=EPSG:2154&field=is_breakline:integer", [("LineStringZ (40 0 30, 60 0 30)", 0)]
    )
    result = tin_of(run, VALLEY, BREAKLINES=lines)
    assert len(rows_of(result["TIN"])) == 2
    assert "is false: 1" in result["log"].text


def test_breaklines_in_another_crs_are_transformed(run):
    # Lambert-93 has its origin at 3° E, 46.5° N.
    lines = shape_layer("LineStringZ (3 46.5 20, 3.0001 46.5 20)", crs="EPSG:4171")
    result = tin_of(run, scattered(hills, 20) + np.array((699_950, 6_599_950, 0)), BREAKLINES=lines)
    assert heights_at(result, 700_000, 6_600_000) == [20]


def test_the_longest_edge_keeps_triangles_out_of_a_bay(run):
    xyz = np.array([point for point in gridded(hills) if point[0] < 35 or point[1] < 35])
    assert area_of(tin_of(run, xyz)["TIN"]) == pytest.approx(100**2 - 70**2 / 2)
    result = tin_of(run, xyz, MAX_EDGE=15)
    assert area_of(result["TIN"]) == pytest.approx(100**2 - 70**2 + 10**2 / 2)
    with pytest.raises(QgsProcessingException, match="Raise the longest edge"):
        tin_of(run, xyz, MAX_EDGE=5)


def test_the_chosen_longest_edge_follows_a_corridor_and_is_reported():
    random = np.random.default_rng(0)
    angle, radius = random.uniform(0, np.pi, 1500), random.uniform(480, 520, 1500)
    progress = Progress()
    tin = build_tin(np.c_[radius * np.cos(angle), radius * np.sin(angle), angle], progress, max_edge=None)
    assert tin.areas.sum() == pytest.approx(np.pi * 500 * 40, rel=0.1)
    assert len(np.unique(tin.triangles)) == 1500
    assert [note.text[:39] for note in progress.findings] == ["The longest edge allowed in the TIN is "]


def test_a_boundary_and_holes_cut_the_surface_exactly(run):
    holes = shape_layer("CompoundCurve (CircularString (40 50, 60 50, 40 50))")
    result = tin_of(run, scattered(hills), BOUNDARY=shape_layer(box(10, 20, 150, 90)), HOLES=holes)
    assert area_of(result["TIN"]) == pytest.approx(90 * 70 - 100 * np.pi, abs=0.05)
    vertices = np.vstack([line for _, line in lines_in(result["OUTPUT"])])
    assert np.hypot(*(vertices - 50).T).min() > 9.998
    assert vertices.min(axis=0) == pytest.approx((10, 20))


def test_a_boundary_through_surveyed_points_shapes_the_ground(run):
    result = tin_of(run, VALLEY, BOUNDARY=shape_layer("Polygon ((0 0, 100 0, 50 10, 0 0))"))
    [triangle] = triangles_in(result["TIN"])
    assert sorted(triangle[:, 2]) == [1, 3, 8]


@pytest.mark.parametrize(
    ("limits", "cause"),
    [
        ({"BOUNDARY": box(200, 0, 300, 9)}, "No ground is left"),
        ({"HOLES": "LineString (9 9, 20 9, 20 20)"}, "not closed"),
    ],
)
def test_unusable_limits_are_refused(run, limits, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        tin_of(run, scattered(hills), **{name: shape_layer(wkt) for name, wkt in limits.items()})


corner = st.tuples(*[st.integers(-4, 44).map(lambda i: i * 2.5)] * 2)
convex = (
    st.lists(corner, min_size=3, max_size=6)
    .map(lambda xy: MultiPoint(xy).convex_hull)
    .filter(lambda shape: shape.area)
)


@given(convex, st.lists(convex, max_size=2), st.booleans())
def test_any_limits_leave_the_right_area_with_no_crack(boundary, holes, regular):
    expected = boundary.intersection(Polygon([(0, 0), (100, 0), (100, 100), (0, 100)]))
    for hole in holes:
        expected = expected.difference(hole)
    if expected.area > 0.01:
        xyz = gridded(hills, 6, 20) if regular else scattered(hills, 30)
        tin = build_surface(xyz, Progress(), boundary=[boundary.wkb], holes=[hole.wkb for hole in holes])
        assert tin.areas.sum() == pytest.approx(expected.area, abs=1e-3)
        parts = [part for part in getattr(expected, "geoms", [expected]) if part.area > 1e-6]
        assert np.abs(np.diff(tin.xy[tin.border()])).sum() == pytest.approx(
            sum(part.length for part in parts), abs=1e-3
        )


def test_a_limit_between_the_points_does_not_move_the_ground():
    xyz, places = scattered(hills, 60), np.random.default_rng(5).uniform(12, 78, (500, 2)) @ [1, 1j]
    limit = QgsGeometry.fromWkt(box(11, 11, 79, 79)).asWkb().data()
    whole, cut = build_surface(xyz, Progress()), build_surface(xyz, Progress(), boundary=[limit])
    assert cut.heights(places) == pytest.approx(whole.heights(places), abs=1e-9)


def test_independence_park_holds_every_breakline(run, corpus):
    rows = csv.reader((corpus / "terrain" / "independence_park.asc").read_text().splitlines())
    points = {name: (float(east), float(north), float(z)) for name, north, east, z, *_ in rows}
    chains = [line.split("-") for line in (corpus / "terrain" / "independence_park.brk").read_text().split()]
    wkts = [
        "LineString ({})".format(", ".join("{} {}".format(*points[name]) for name in chain))
        for chain in chains
    ]
    layer = point_layer(list(points.values()), "EPSG:2264")
    result = run(
        "contours", INPUT=layer, BREAKLINES=shape_layer(*wkts, crs="EPSG:2264"), INTERVAL=1, TIN="memory:"
    )
    plan = {name: tuple(np.round(xyz[:2], 3).tolist()) for name, xyz in points.items()}
    wanted = {frozenset((plan[a], plan[b])) for chain in chains for a, b in zip(chain, chain[1:])}
    assert len(wanted) == 136
    assert wanted <= edges_in(result["TIN"])
    assert QgsGeometry.collectGeometry([row["geometry"] for row in rows_of(result["OUTPUT"])]).isSimple()
    assert any("583.021" in warning for warning in result["log"].warnings)  # a hydrant, 100 ft too low
