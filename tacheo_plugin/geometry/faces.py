"""The faces of a plane graph, and the polygons that sets of them make.

Edge e is walked in both directions, as two "halves": 2e from tail to head, and 2e + 1 back. Each half has its
face on its left. A cycle is the halves that follow one another round a face.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from functools import cached_property, cmp_to_key
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import breadth_first_order

from ..angles import TURN
from ..arrays import Angles, Floats, Indices, Mask, Positions
from ..grouping import connected, least_of, sum_by
from .arcs import Sides
from .noding import Graph
from .search import rings_around
from .wkb import Step, curve_wkb, polygon_wkb

OUTSIDE = 0


class Faces:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        half = np.arange(2 * len(graph.edges))
        self.halves = halves = graph.edges[half // 2].reversed(half % 2 == 1)
        self.origin = np.column_stack([graph.tail, graph.head]).ravel()
        self._following = _following(halves, self.origin)
        self._cycle = cycle = connected(len(half), half, self._following)
        first = np.unique(cycle, return_index=True)[1]
        corner = halves.start[first]
        self._cycle_area = area = sum_by(cycle, halves.swept(corner[cycle]), len(first))

        # Each connected piece of the graph has one outer cycle, its rim: a hole in the face around it.
        self.piece = connected(len(graph.nodes), graph.tail, graph.head)[self.origin]
        self._cycle_piece = self.piece[first]
        rims = least_of(self._cycle_piece, area)
        self._is_inner = ~np.isin(np.arange(len(first)), rims)
        self._cycle_face: Indices = np.where(self._is_inner, np.cumsum(self._is_inner), OUTSIDE)
        self._cycle_face[rims] = self.at(corner[rims], self._cycle_piece[rims])

        self.count = 1 + int(self._is_inner.sum())
        self.face = self._cycle_face[cycle]  # of each half
        self.area = sum_by(self._cycle_face, area, self.count)
        self.perimeter = sum_by(self.face, halves.length, self.count)

    def at(self, points: Positions, own_piece: Indices | None = None) -> Indices:
        """The face that each point lies in, ignoring the piece of the graph that `own_piece` gives it."""
        inner = self._is_inner[self._cycle]
        point, cycle = rings_around(points, self.halves[inner], self._cycle[inner])
        if own_piece is not None:
            foreign = self._cycle_piece[cycle] != own_piece[point]
            point, cycle = point[foreign], cycle[foreign]
        smallest = least_of(point, self._cycle_area[cycle])
        face = np.full(len(points), OUTSIDE)
        face[point[smallest]] = self._cycle_face[cycle[smallest]]
        return face

    def inner_points(self, faces: Indices) -> Positions:
        """A point inside each face: off the middle of its longest side, by half its mean width or less."""
        if not len(faces):
            return np.zeros(0, dtype=complex)
        longest = self.halves[least_of(self.face, -self.halves.length)[faces]]
        inward = 1j * longest.direction * self.area[faces] / self.perimeter[faces]
        for _ in range(8):
            astray = self.at(longest.apex + inward) != faces
            if not astray.any():
                break
            inward[astray] /= 4
        return longest.apex + inward

    def walk(self) -> Iterator[tuple[int, int, int]]:
        """From the outside inwards: each face, an earlier one, and its half of an edge between them."""
        if self.count == 1:
            return iter(())
        left, right = self.face, self.face.reshape(-1, 2)[:, ::-1].ravel()
        keys, half = np.unique(left * self.count + right, return_index=True)
        links = coo_matrix((np.ones(len(half)), (left[half], right[half])), shape=(self.count, self.count))
        order, earlier = breadth_first_order(links.tocsr(), OUTSIDE)
        face = order[1:].astype(np.int64)
        half = half[np.searchsorted(keys, face * self.count + earlier[face])]
        return zip(face.tolist(), earlier[face].tolist(), half.tolist())

    def cover(self, weight: Floats | Mask) -> Floats:
        """How many rings lie over each face. `weight` is 1 for a given side with land on its left."""
        graph = self.graph
        step = sum_by(graph.use_edge, graph.use_sign * weight[graph.use_side], len(graph.edges)).tolist()
        cover = [0.0] * self.count
        for face, earlier, half in self.walk():
            cover[face] = cover[earlier] + (-step[half >> 1] if half & 1 else step[half >> 1])
        return np.array(cover)

    @cached_property
    def halves_of(self) -> list[list[int]]:
        """The halves round each face."""
        halves: list[list[int]] = [[] for _ in range(self.count)]
        for half, face in enumerate(self.face.tolist()):
            halves[face].append(half)
        return halves

    def polygons(self, faces: Collection[int]) -> list[bytes]:
        """A set of faces as CurvePolygons: anticlockwise, with holes that may touch at a point."""
        rings = self._rings(faces)
        if len(rings) < 2:
            return [polygon_wkb([self._curve(ring)]) for ring in rings]
        area = np.array([self.halves[ring].swept(self.halves.start[ring[0]]).sum() for ring in rings])
        shells, holes = np.flatnonzero(area > 0), np.flatnonzero(area <= 0)
        parts = {shell: [shell] for shell in shells}
        owners = np.full(len(holes), shells[0])
        if len(shells) > 1:
            sides = self.halves[np.concatenate([rings[shell] for shell in shells])]
            numbers = np.repeat(shells, [len(rings[shell]) for shell in shells])
            hole, shell = rings_around(self.halves[[rings[hole][0] for hole in holes]].apex, sides, numbers)
            smallest = least_of(hole, area[shell])
            owners[hole[smallest]] = shell[smallest]
        for hole, shell in zip(holes, owners):
            parts[shell].append(hole)
        return [polygon_wkb([self._curve(rings[ring]) for ring in part]) for part in parts.values()]

    @cached_property
    def _lists(self) -> tuple[list[int], list[int], list[int]]:
        return self.face.tolist(), self._following.tolist(), self.origin.tolist()

    def _rings(self, faces: Collection[int]) -> list[list[int]]:
        """The outline of a set of faces, as rings that pass no node twice."""
        face_of, following, origin = self._lists
        outline = sorted(
            half for face in faces for half in self.halves_of[face] if face_of[half ^ 1] not in faces
        )
        pending, rings = set(outline), []
        for half in outline:
            path: list[int] = []
            passed: dict[int, int] = {}
            while half in pending:
                pending.remove(half)
                passed[origin[half]] = len(path)
                path.append(half)
                back = passed.get(origin[half ^ 1])
                if back is not None:
                    rings.append(path[back:])
                    for closed in rings[-1]:
                        del passed[origin[closed]]
                    del path[back:]
                half = following[half]
                while face_of[half ^ 1] in faces:
                    half = following[half ^ 1]
        return rings

    @cached_property
    def _steps(self) -> list[Step]:
        halves = self.halves
        middles: list[tuple[float, float] | None] = [None] * len(halves)
        for row, middle in zip(halves.arcs.tolist(), halves.middle[halves.arcs].tolist()):
            middles[row] = middle.real, middle.imag
        return list(zip(middles, zip(halves.end.real.tolist(), halves.end.imag.tolist())))

    def _curve(self, ring: list[int]) -> bytes:
        steps = [self._steps[half] for half in ring]
        return curve_wkb(steps[-1][1], steps)


def _following(halves: Sides, origin: Indices) -> Indices:
    """The half that comes after each one, round the face on its left."""
    heading = (np.angle(halves.direction) - halves.alpha) % TURN
    order = np.lexsort((heading, origin))
    first = np.flatnonzero(np.diff(origin[order], prepend=-1))
    stop = np.append(first[1:], len(order))[: len(first)]
    previous = np.arange(len(order)) - 1
    previous[first] = stop - 1

    # An arc and a side that leave a node at a tangent are ordered by where they are a little farther on.
    def lead(one: Any, other: Any) -> Angles:
        distance = 0.45 * np.minimum(halves.chord[one], halves.chord[other])
        return np.arcsin(distance * halves.curvature[one]) - np.arcsin(distance * halves.curvature[other])

    gap = (heading[order] - heading[order[previous]]) % TURN
    swapped = np.flatnonzero(gap + lead(order, order[previous]) < 0)
    for node in np.unique(np.searchsorted(first, swapped, side="right") - 1):
        rows = slice(first[node], stop[node])
        zero = heading[order[rows][np.argmax(gap[rows])]]
        heading[order[rows]] = (heading[order[rows]] - zero) % TURN
        compare = cmp_to_key(lambda a, b: int(math.copysign(1, heading[a] - heading[b] + lead(a, b))))
        order[rows] = sorted(order[rows], key=compare)

    following = np.empty_like(order)
    following[order ^ 1] = order[previous]
    return following
