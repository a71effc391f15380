"""Which points and discs lie near one another, and which rings hold a point, without trying every pair."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Indices, Lengths, Positions
from ..grouping import unfold
from .arcs import Sides, cross

# Round coordinates often put a point exactly on a chord, or level with a corner. This shift breaks the tie.
_NUDGE = 3.1e-7 + 1.9e-7j


def tree_of(points: Positions) -> cKDTree:
    return cKDTree(np.column_stack([points.real, points.imag]), balanced_tree=False, compact_nodes=False)


def points_in_discs(points: Positions, centre: Positions, radius: Lengths) -> tuple[Indices, Indices]:
    """Every pair of a point and a disc that holds it."""
    tree, found = tree_of(points), [np.zeros((2, 0), dtype=np.int64)]
    for rows in _by_size(radius):
        near = tree.sparse_distance_matrix(tree_of(centre[rows]), radius[rows].max(), output_type="ndarray")
        point, disc = near["i"], rows[near["j"]]
        found.append(np.array([point, disc])[:, near["v"] <= radius[disc]])
    point, disc = np.concatenate(found, axis=1)
    return point, disc


def meeting_discs(centre: Positions, radius: Lengths) -> tuple[Indices, Indices]:
    """Every pair of discs that meet, once."""
    classes = [(rows, tree_of(centre[rows]), radius[rows].max()) for rows in _by_size(radius)]
    found = [np.zeros((2, 0), dtype=np.int64)]
    for k, (rows, tree, largest) in enumerate(classes):
        pairs = [rows[tree.query_pairs(2 * largest, output_type="ndarray")].T]
        for other_rows, other_tree, other_largest in classes[:k]:
            near = tree.sparse_distance_matrix(other_tree, largest + other_largest, output_type="ndarray")
            pairs.append(np.array([rows[near["i"]], other_rows[near["j"]]]))
        found += [p[:, np.abs(centre[p[0]] - centre[p[1]]) <= radius[p[0]] + radius[p[1]]] for p in pairs]
    one, other = np.concatenate(found, axis=1)
    return one, other


def discs_along(sides: Sides, others: int) -> tuple[Positions, Lengths, Indices]:
    """Discs that cover the sides: centre, radius and side. `others` is how many things will be looked for.

    A long side gets a row of small discs, since one disc round it would hold a good part of the plan.
    """
    longest = 6 * sides.length.sum() / max(len(sides) + others, 1)
    pieces = np.ceil(sides.length / longest).astype(np.int64)
    side, rank = unfold(pieces)
    centre, radius = sides.discs()
    centre, radius = centre[side], radius[side]
    rows = np.flatnonzero(pieces[side] > 1)
    whole, count = sides[side[rows]], pieces[side[rows]]
    centre[rows] = whole.at(whole.length * ((rank[rows] + 0.5) / count - 0.5))
    radius[rows] = whole.length / count / 2
    return centre, radius, side


def ring_boxes(sides: Sides, ring: Indices) -> tuple[Positions, Positions]:
    """The south-west and north-east corners of each ring. `ring` is sorted, and leaves out no number."""
    first = np.flatnonzero(np.diff(ring, prepend=-1))
    (west, east), (south, north) = sides.extent(1), sides.extent(1j)
    low = np.minimum.reduceat(west, first) + 1j * np.minimum.reduceat(south, first)
    high = np.maximum.reduceat(east, first) + 1j * np.maximum.reduceat(north, first)
    return low, high


def rings_around(points: Positions, sides: Sides, ring: Indices) -> tuple[Indices, Indices]:
    """Every pair of a point and a ring that holds it, arcs included. `ring` need not be sorted."""
    if not len(points) or not len(sides):
        return np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64)
    order = np.argsort(ring, kind="stable")
    numbers, ring = np.unique(ring[order], return_inverse=True)
    sides, points = sides[order], points + _NUDGE
    low, high = ring_boxes(sides, ring)
    point, around = points_in_discs(points, (low + high) / 2, np.abs(high - low) / 2)

    # With the pairs sorted by ring and northing, those level with a side follow one another.
    northings, size = np.sort(points.imag), len(points) + 1
    key = around * size + np.searchsorted(northings, points.imag)[point]
    order = np.argsort(key)
    point, around, key = point[order], around[order], key[order]
    low, high = (np.searchsorted(key, ring * size + np.searchsorted(northings, y)) for y in sides.extent(1j))
    side, rank = unfold(high - low)
    pair = low[side] + rank

    # A point is inside if a ray from it to the east crosses the ring an odd number of times.
    level, place = sides[side], points[point[pair]]
    left = cross(level.end - level.start, place - level.start) > 0
    from_below, to_above = level.start.imag <= place.imag, level.end.imag > place.imag
    passes_east = (from_below == to_above) & (left == to_above)
    in_segment = (level.alpha * level.locate(place)[1] > 0) & (left == (level.alpha < 0))
    inside = np.bincount(pair[passes_east ^ in_segment], minlength=len(key)) % 2 == 1
    return point[inside], numbers[around[inside]]


def _by_size(radius: Lengths) -> list[Indices]:
    """Rows in classes of like radius, so that one long side does not widen every search."""
    size = np.floor(1.5 * np.log2(np.maximum(radius, 0.01)))
    return [np.flatnonzero(size == value) for value in np.unique(size)]
