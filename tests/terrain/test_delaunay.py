from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull, Delaunay
from tacheo.tacheo_plugin.geometry.boxes import BoxTree
from tacheo.tacheo_plugin.geometry.predicates import in_circle, on_grid, turn
from tacheo.tacheo_plugin.geometry.segments import Nodes, Segments
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.terrain.delaunay import triangulate

NONE = np.zeros((0, 2), int)


def as_set(triangles):
    return set(map(frozenset, triangles.tolist()))


def twice_area(a, b, c):
    return int((b - a).real) * int((c - a).imag) - int((b - a).imag) * int((c - a).real)


def is_in_circle(a, b, c, d):
    """From the circle's centre, in fractions."""
    (bx, by), (cx, cy), (dx, dy) = ((int((p - a).real), int((p - a).imag)) for p in (b, c, d))
    scale = 2 * (bx * cy - by * cx)
    x = Fraction(cy * (bx**2 + by**2) - by * (cx**2 + cy**2), scale)
    y = Fraction(bx * (cx**2 + cy**2) - cx * (bx**2 + by**2), scale)
    return (dx - x) ** 2 + (dy - y) ** 2 < x**2 + y**2


def check(points, segments=NONE):
    """The triangles fill the hull once, use every point, hold the segments, and are Delaunay elsewhere."""
    triangles = triangulate(points, segments, Progress())
    areas = [twice_area(*corners) for corners in points[triangles].tolist()]
    assert min(areas) > 0
    assert sum(areas) / 2 == pytest.approx(ConvexHull(np.c_[points.real, points.imag]).volume, rel=1e-6)
    assert len(np.unique(triangles)) == len(points)
    facing = {(t[i - 2], t[i - 1]): t[i] for t in triangles.tolist() for i in range(3)}
    assert len(facing) == triangles.size
    held = as_set(segments)
    assert held <= set(map(frozenset, facing))
    for (a, b), c in facing.items():
        if a < b and (b, a) in facing and {a, b} not in held:
            assert not is_in_circle(*points[[a, b, c, facing[b, a]]].tolist())


def test_random_points_give_the_triangles_of_scipy():
    xy = np.random.default_rng(0).integers(0, 10**9, (40_000, 2)).astype(float)
    assert as_set(triangulate(xy @ [1, 1j], NONE, Progress())) == as_set(Delaunay(xy).simplices)


STEPS = np.arange(400)
GRID = (np.arange(20)[:, None] + 1j * np.arange(20)).ravel()
CLUSTER = np.random.default_rng(1).integers(0, 10**4, (300, 2)) @ [1e3, 1e3j]


@pytest.mark.parametrize(
    "points",
    [
        pytest.param(GRID * 1e6, id="grid"),
        pytest.param(GRID * 1e11, id="grid too wide for 64 bits"),
        pytest.param(np.round(GRID * 1e6 * np.exp(0.3j)), id="turned grid"),
        pytest.param(np.round(1e8 * np.exp(2j * np.pi * STEPS / 400)), id="circle"),
        pytest.param(np.r_[STEPS * 1e5, STEPS * 1e5 + 1e9j], id="two rows"),
        pytest.param(np.r_[STEPS * 1e5, 1e5j], id="a row and a point"),
        pytest.param(np.r_[CLUSTER, -7e11 - 6.6e12j], id="a point 6600 km from the others"),
    ],
)
def test_awkward_layouts(points):
    check(points)


def test_the_order_of_the_points_does_not_choose_the_diagonals():
    order = np.random.default_rng(2).permutation(len(GRID))
    shuffled = order[triangulate(GRID[order] * 1e6, NONE, Progress())]
    assert as_set(shuffled) == as_set(triangulate(GRID * 1e6, NONE, Progress()))


lattice = st.builds(complex, st.integers(0, 12), st.integers(0, 12))


@given(st.lists(lattice, max_size=40), st.lists(st.tuples(lattice, lattice), min_size=1, max_size=10))
def test_any_segments_on_a_lattice_are_held(points, lines):
    xy = np.unique([0, 12, 12j, 12 + 12j, *points])
    nodes = Nodes(xy, np.zeros(len(xy)), 0.002)
    ends = nodes.add(np.ravel(lines), np.zeros(2 * len(lines))).reshape(-1, 2)
    pieces = nodes.noded(Segments.numbered(ends))
    lengths = np.bincount(pieces.source, np.abs(np.diff(nodes.xy[pieces.ends])[:, 0]), len(lines))
    assert lengths == pytest.approx([abs(b - a) for a, b in lines], abs=1e-3)
    check(on_grid(nodes.xy), pieces.ends)


def test_signs_that_floating_point_gets_wrong():
    big = 2.0**40
    assert turn(np.array([0j]), np.array([big + 1 + big * 1j]), np.array([big + (big - 1) * 1j]))[0] < 0
    a, b, c = (np.full(3, corner) for corner in (0j, big + 0j, big + big * 1j))
    fourth = np.array([1 + big * 1j, big * 1j, -1 + big * 1j])
    assert np.sign(in_circle(a, b, c, fourth)).tolist() == [1, 0, -1]


@given(*[st.lists(st.tuples(lattice, lattice), max_size=30)] * 2)
def test_the_tree_finds_the_boxes_that_meet(asked, stored):
    def meet(one, other):
        return all(
            min(part(one)) <= max(part(other)) and min(part(other)) <= max(part(one))
            for part in (np.real, np.imag)
        )

    batches = BoxTree(np.array(stored, complex).reshape(-1, 2)).pairs(np.array(asked, complex).reshape(-1, 2))
    found = sorted(pair for rows, hits, _ in batches for pair in zip(rows, hits))
    assert found == [(i, j) for i, a in enumerate(asked) for j, b in enumerate(stored) if meet(a, b)]
