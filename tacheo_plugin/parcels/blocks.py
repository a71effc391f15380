"""Checks that the parcels of each block, a group that touch, add up to the land in its outline."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Areas, Indices, Integers, Mask
from ..geometry.arcs import Sides, cross
from ..geometry.faces import OUTSIDE, Faces
from ..geometry.near import SNAP
from ..geometry.noding import Graph
from ..geometry.search import meeting_discs, ring_boxes, tree_of
from ..geometry.shapes import Shapes
from ..grouping import connected, sum_by
from ..progress import Progress
from .areas import Measures
from .faults import Fault, FaultKind


@dataclass(frozen=True)
class Blocks:
    block: Indices  # of each feature, from 0; -1 where it has no polygon
    is_valid: Mask  # for each feature: False if its outline is open, crosses itself or encloses nothing
    parcels: Integers  # This and the following are for each block: the number of its parcels
    total: Areas  # the sum of their areas
    whole: Areas  # the area in its outline, less the holes that one parcel leaves on purpose
    gaps: Areas  # the area that is in no parcel
    overlaps: Areas  # the area that is counted more than once
    faults: list[Fault]

    @property
    def adds_up(self) -> Mask:
        return (self.gaps == 0) & (self.overlaps == 0) & np.isfinite(self.total)


def check_blocks(shapes: Shapes, measures: Measures, names: Sequence[str], progress: Progress) -> Blocks:
    """A block's whole area is computed from its outline alone, so it is a real check on the parcels' sum."""
    count, has_polygon = shapes.count, np.isfinite(measures.area)
    is_open = _is_open(shapes)
    turn = (measures.ring_turn * ~is_open[shapes.ring_feature])[shapes.ring]
    rows, neighbours = _unshared(shapes.sides, turn)
    is_alone = _is_alone(shapes, measures, rows)
    rows = rows[~is_alone[shapes.feature[rows]]]
    progress.step(0.2)
    graph = Graph(shapes.sides[rows].reversed(turn[rows] < 0), progress.part(0.2, 0.8))
    faces = Faces(graph)
    cover = faces.cover(np.ones(len(rows)))
    progress.step(0.9)

    feature = shapes.feature[rows][graph.use_side]
    # For each use of an edge, the half of that edge that has the parcel on its left.
    land: Indices = np.where(graph.use_sign < 0, 2 * graph.use_edge + 1, 2 * graph.use_edge)
    inward, outward = faces.face[land], faces.face[land ^ 1]
    # Features are linked by shared sides, and by the pieces and faces of the graph that they touch.
    pieces = count + len(graph.nodes)
    links: list[Any] = [shapes.feature[neighbours], [feature, count + faces.piece[land]]]
    links += [[feature[face != OUTSIDE], pieces + face[face != OUTSIDE]] for face in (inward, outward)]
    group = connected(pieces + faces.count, *np.concatenate(links, axis=1))
    groups, block_of_polygon = np.unique(group[:count][has_polygon], return_inverse=True)
    block, size = np.full(count, -1), len(groups)
    block[has_polygon] = block_of_polygon

    is_valid = ~is_open & ~(measures.area <= 0)
    for suspect in np.union1d(feature[cover[outward] < 0], _twice_at_a_crossing(faces, feature, land)):
        own = slice(*np.searchsorted(shapes.feature, [suspect, suspect + 1]))
        is_valid[suspect] &= _covers_once(shapes.sides[own].reversed(turn[own] < 0), progress.part(0.9, 0.9))
    is_gap = np.zeros(faces.count, dtype=bool)
    is_gap[outward[shapes.ring_sign[shapes.ring[rows]][graph.use_side] > 0]] = True
    is_gap &= cover == 0
    is_gap[OUTSIDE] = False

    face_block = np.searchsorted(groups, group[pieces + 1 :])
    whole, gaps, overlaps = (
        sum_by(face_block, (faces.area * weight)[1:], size)
        for weight in (is_gap | (cover != 0), is_gap, np.maximum(cover - 1, 0))
    )
    whole += sum_by(block[is_alone], measures.area[is_alone], size)
    total = sum_by(block_of_polygon, np.where(is_valid, measures.area, np.nan)[has_polygon], size)

    faults = _face_faults(FaultKind.GAP, faces, is_gap, outward, feature, names)
    faults += _face_faults(FaultKind.OVERLAP, faces, cover > 1, inward, feature, names)
    invalid = np.flatnonzero(~is_valid)
    corners = shapes.sides.start[np.searchsorted(shapes.feature, invalid)]
    faults += [Fault(FaultKind.INVALID, corner, [names[row]]) for row, corner in zip(invalid, corners)]
    return Blocks(
        block, is_valid, np.bincount(block_of_polygon, minlength=size), total, whole, gaps, overlaps, faults
    )


def _is_open(shapes: Shapes) -> Mask:
    """For each feature, whether one of its rings has a break."""
    following = np.arange(1, len(shapes.sides) + 1)
    following[shapes.ring_start[1:] - 1] = shapes.ring_start[:-1]
    rows = np.flatnonzero(shapes.sides.end != shapes.sides.start[following])
    broken = ~(np.abs(shapes.sides.end[rows] - shapes.sides.start[following[rows]]) <= SNAP / 2)
    rings = shapes.ring[rows[broken]]
    return np.bincount(shapes.ring_feature[rings[shapes.ring_sign[rings] != 0]], minlength=shapes.count) > 0


def _unshared(sides: Sides, turn: Integers) -> tuple[Indices, Indices]:
    """The sides that need noding, and the (2, n) pairs that neighbours share exactly, which cancel out."""
    total = sides.start + sides.end
    order = np.argsort(total.real + np.e * total.imag)
    total = total[order]
    at = np.flatnonzero(total[1:] == total[:-1])
    at = at[np.diff(at, prepend=-2) > 1]
    one, other = order[at], order[at + 1]
    way = (sides.start[one] == sides.start[other]).astype(int) - (sides.start[one] == sides.end[other])
    opposed = way * turn[one] * turn[other] < 0
    shared = opposed & (np.abs(sides.alpha[one] - way * sides.alpha[other]) < 1e-9)
    pairs, is_left = np.array([one[shared], other[shared]]), turn != 0
    is_left[pairs] = False
    return np.flatnonzero(is_left), pairs


def _is_alone(shapes: Shapes, measures: Measures, unshared: Indices) -> Mask:
    """The features that need no noding: one ring that is plainly simple, with no other ring near it."""
    is_alone = np.zeros(shapes.count, dtype=bool)
    rings = len(shapes.ring_feature)
    is_free = np.bincount(shapes.ring[unshared], minlength=rings) == np.diff(shapes.ring_start)
    if 4 * is_free.sum() <= rings:
        return is_alone
    low, high = ring_boxes(shapes.sides, shapes.ring)
    one, other = meeting_discs((low + high) / 2, np.abs(high - low) / 2 + SNAP)
    gaps = np.array([low[one] - high[other], low[other] - high[one]])
    close = np.maximum(gaps.real, gaps.imag).max(axis=0) <= SNAP
    is_free[one[close]] = is_free[other[close]] = False
    is_free &= np.bincount(shapes.ring_feature)[shapes.ring_feature] == 1
    # A ring is simple if, seen from its centre, it goes round once and never turns back.
    sides, origin, turn = shapes.sides, measures.centre[shapes.feature], measures.ring_turn[shapes.ring]
    seen = np.angle((sides.end - origin) * np.conj(sides.start - origin)) * turn
    goes_on, rows = seen > 0, sides.arcs
    arcs = sides[rows]
    bend = np.exp(1j * arcs.alpha)
    goes_on[rows] &= np.abs(arcs.alpha) < np.pi / 2
    for end, tangent in (arcs.start, arcs.direction / bend), (arcs.end, arcs.direction * bend):
        goes_on[rows] &= cross(end - origin[rows], tangent) * turn[rows] > 0
    is_free[shapes.ring[~goes_on]] = False
    is_free &= sum_by(shapes.ring, seen, rings) < 3 * np.pi
    is_alone[shapes.ring_feature[is_free]] = True
    return is_alone


def _covers_once(sides: Sides, progress: Progress) -> bool:
    """Whether a parcel is valid when taken alone. Merging its corners with its neighbours' can twist it."""
    return bool(np.isin(Faces(Graph(sides, progress)).cover(np.ones(len(sides))), (0, 1)).all())


def _twice_at_a_crossing(faces: Faces, feature: Indices, land: Indices) -> Indices:
    """The features whose outline passes twice through one crossing, and so may cross itself."""
    graph = faces.graph
    if not len(graph.crossings):
        return feature[:0]
    nodes = tree_of(graph.nodes).query(tree_of(graph.crossings).data)[1]
    leaving = np.isin(faces.origin[land], nodes)
    pairs, passes = np.unique([feature[leaving], faces.origin[land][leaving]], axis=1, return_counts=True)
    return pairs[0, passes > 1]


def _face_faults(
    kind: FaultKind,
    faces: Faces,
    is_fault: Mask,
    beside: Indices,
    feature: Indices,
    names: Sequence[str],
) -> list[Fault]:
    """A fault in each face that `is_fault`. `beside` and `feature` give the face and parcel of each side."""
    parcels: dict[int, dict[str, None]] = defaultdict(dict)
    uses = is_fault[beside]
    for face, row in zip(beside[uses].tolist(), feature[uses].tolist()):
        parcels[face][names[row]] = None
    found = np.flatnonzero(is_fault)
    places = faces.inner_points(found)
    return [
        Fault(kind, place, list(parcels[face]), faces.area[face])
        for face, place in zip(found.tolist(), places)
    ]
