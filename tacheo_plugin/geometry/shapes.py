"""The lines and polygons of a whole layer as sides, straight or curved."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Coordinates, Indices, Integers, Lengths, Positions
from ..grouping import unfold
from .arcs import Sides
from .wkb import HOLE, POLYGON, Geometries, read_runs

_CLOSED = 1e-6  # metres: an arc whose ends are this near is a full circle, but for rounding
_FINEST = np.radians(0.02)  # of an arc for each chord, so that a wild radius cannot fill the memory


@dataclass(frozen=True)
class Shapes:
    """The sides of many features, in order. A ring is a ring of a polygon, or a whole line."""

    count: int  # of features, including those with no sides
    sides: Sides
    z: Lengths  # (sides, 2) heights at the start and the end; NaN where there are none
    z_middle: Lengths  # height of the point that an arc was drawn through; NaN where there is none
    ring: Indices  # for each side
    ring_feature: Indices
    ring_sign: Integers  # 1 for an outer ring, -1 for a hole, 0 for a line

    @cached_property
    def feature(self) -> Indices:
        """For each side."""
        return self.ring_feature[self.ring]

    @cached_property
    def ring_start(self) -> Indices:
        """The first side of each ring, and the number of sides at the end."""
        return np.searchsorted(self.ring, np.arange(len(self.ring_feature) + 1))

    def flattened(self, sagitta: float) -> list[Coordinates]:
        """The (n, 3) vertices of each ring, with arcs cut into chords that stay within `sagitta` of them."""
        if not len(self.sides):
            return []
        xy, z, side = _chords(self.sides, np.column_stack([self.z[:, 0], self.z_middle]), sagitta)
        ends = self.ring_start[1:]
        places = np.searchsorted(side, ends)
        xy, z = np.insert(xy, places, self.sides.end[ends - 1]), np.insert(z, places, self.z[ends - 1, 1])
        return np.split(np.column_stack([xy.real, xy.imag, z]), (places + np.arange(1, len(ends) + 1))[:-1])


def read_shapes(geometries: Geometries, scale: float = 1.0) -> Shapes:
    """Lines and polygons of any kind, with their coordinates multiplied by `scale`.

    Points and sides of no length are left out. A full circle becomes two halves.
    """
    runs = read_runs(geometries)
    curved, has_z = runs.is_curved, runs.has_z
    run, rank = unfold(np.maximum(runs.count - 1, 0) >> curved)  # An arc takes two vertices.
    step = (runs.stride << curved)[run]
    at = runs.offset[run] + rank * step
    start, end = runs.positions(at), runs.positions(at + step)
    middle, arcs = np.full(len(at), np.nan, dtype=complex), np.flatnonzero(curved[run])
    middle[arcs] = runs.positions(at[arcs] + step[arcs] // 2)
    z, high = np.full((len(at), 2), np.nan), np.flatnonzero(has_z[run])
    z[high] = runs.heights(np.column_stack([at[high], at[high] + step[high]]))
    z_middle, high = np.full(len(at), np.nan), arcs[has_z[run[arcs]]]
    z_middle[high] = runs.heights(at[high] + step[high] // 2)

    if scale != 1:
        start, middle, end, z, z_middle = (values * scale for values in (start, middle, end, z, z_middle))

    circles = arcs[np.abs(end[arcs] - start[arcs]) < _CLOSED]
    end[circles] = start[circles]
    closed = np.flatnonzero(start == end)
    if len(closed):
        copies = np.ones(len(at), dtype=int)
        copies[closed] = np.where(np.abs(middle[closed] - start[closed]) > 0, 2, 0)
        rows, rank = unfold(copies)
        start, middle, end, z, run = start[rows], middle[rows], end[rows], z[rows], run[rows]
        second, z_middle = np.flatnonzero(rank), z_middle[rows]
        z[second - 1, 1] = z[second, 0] = z_middle[second]
        z_middle[second - 1] = z_middle[second] = np.nan
        near, far = start[second], middle[second]
        end[second - 1] = start[second] = far
        middle[second - 1], middle[second] = (near + far + np.outer([1j, -1j], near - far)) / 2

    is_first = np.diff(runs.path[run], prepend=-1) != 0
    role = runs.role[run[is_first]]
    return Shapes(
        len(geometries),
        Sides.through(start, middle, end),
        z,
        z_middle,
        np.cumsum(is_first) - 1,
        runs.feature[run[is_first]],
        (role == POLYGON).astype(np.int64) - (role == HOLE),
    )


def _chords(sides: Sides, heights: Lengths, sagitta: float) -> tuple[Positions, Lengths, Indices]:
    """Where each chord starts, its height there, and its side, from the heights at the start and middle.

    The point that an arc was drawn through is kept, since it was surveyed. The new ones have no height.
    """
    counts = np.ones(len(sides), int)
    counts[sides.arcs] = 2
    side, is_second = unfold(counts)
    halves, is_arc = sides[side], counts[side] == 2
    is_first = is_arc & (is_second == 0)
    start, z = np.where(is_second, halves.middle, halves.start), heights[side, is_second]
    middle = halves.locate(np.where(is_arc, halves.middle, halves.end))[0]
    begin = np.where(is_second, middle, -halves.length / 2)
    length = np.where(is_first, middle, halves.length / 2) - begin

    bend = np.abs(halves.curvature)
    per_metre = np.minimum(np.sqrt(bend / (8 * sagitta)), bend / _FINEST)
    counts = np.maximum(np.ceil(length * per_metre), 1).astype(int)
    half, rank = unfold(counts)
    fraction = rank / counts[half]
    xy = np.where(rank == 0, start[half], halves[half].at(begin[half] + fraction * length[half]))
    return xy, np.where(rank == 0, z[half], np.nan), side[half]
