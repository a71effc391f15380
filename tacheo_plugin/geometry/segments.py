"""Making segments fit for a triangulation: they meet only at their ends, and pass over no point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Coordinates, Indices, Lengths, Mask, Positions
from ..errors import InputError
from ..grouping import mean_by
from ..i18n import tr
from .arcs import cross
from .boxes import BoxTree
from .near import merge_near
from .predicates import on_grid, turn
from .search import tree_of

_MAX_PASSES = 20


class Segments(NamedTuple):
    ends: Indices  # (k, 2) indices of points
    source: Indices  # for each, the index of the line or segment that it is a part of

    def where(self, kept: Mask) -> Segments:
        return Segments(self.ends[kept], self.source[kept])

    @staticmethod
    def numbered(ends: Indices) -> Segments:
        return Segments(ends, np.arange(len(ends)))

    @staticmethod
    def along(lines: Sequence[Coordinates]) -> Segments:
        """The segments of lines whose vertices are numbered one after another; the source is the line."""
        owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        starts = np.flatnonzero(owners[:-1] == owners[1:])
        return Segments(np.column_stack([starts, starts + 1]), owners[starts])


class Nodes:
    """A growing set of points, in which those within `tolerance` are one. z is NaN where it is unknown."""

    def __init__(self, xy: Positions, z: Lengths, tolerance: float) -> None:
        self.xy, self.z, self.tolerance = xy, z, tolerance

    def add(self, xy: Positions, z: Lengths) -> Indices:
        """Add points, and return the index of each. A point already there keeps its place and its height."""
        count = len(self.xy)
        numbers = tree_of(self.xy).query(
            np.column_stack([xy.real, xy.imag]), distance_upper_bound=self.tolerance
        )[1]
        new = np.flatnonzero(numbers == count)
        first, groups = np.unique(merge_near(xy[new], self.tolerance), return_inverse=True)
        numbers[new] = count + groups
        self.xy = np.concatenate([self.xy, xy[new[first]]])
        self.z = np.concatenate([self.z, mean_by(groups, z[new], len(first))])
        return numbers

    def through_points(self, segments: Segments) -> Segments:
        """Split the segments at the points that lie on them, keeping their order and direction."""
        segments = segments.where(segments.ends[:, 0] != segments.ends[:, 1])
        rows, points = [np.zeros(0, int)], [np.zeros(0, int)]
        for asked, near, _ in BoxTree(self.xy[:, None]).pairs(self.xy[segments.ends], self.tolerance):
            (a, b), p = self.xy[segments.ends[asked]].T, self.xy[near]
            length = np.abs(b - a)
            on = np.abs(cross(b - a, p - a)) <= self.tolerance * length
            on &= np.maximum(np.abs(p - a), np.abs(p - b)) < length
            rows.append(asked[on])
            points.append(near[on])
        return self._split(segments, np.concatenate(rows), np.concatenate(points))

    def crossings(self, ends: Indices) -> Indices:
        """The (k, 2) pairs of segments that cross."""
        shapes = on_grid(self.xy[ends])
        found = [np.zeros((0, 2), int)]
        for one, other, _ in BoxTree(shapes).pairs(shapes):
            pairs = np.column_stack([one, other])[one < other]
            (a, b), (c, d) = shapes[pairs[:, 0]].T, shapes[pairs[:, 1]].T
            found.append(pairs[(turn(a, b, c) * turn(a, b, d) < 0) & (turn(c, d, a) * turn(c, d, b) < 0)])
        return np.concatenate(found)

    def noded(self, segments: Segments) -> Segments:
        """Split the segments where they cross too, at new points with the mean of the two heights."""
        for _ in range(_MAX_PASSES):  # Snapping a crossing to a point close by can make another.
            segments = self.through_points(segments)
            pairs = self.crossings(segments.ends)
            if not len(pairs):
                return segments
            one, other = segments.ends[pairs[:, 0]], segments.ends[pairs[:, 1]]
            (a, b), (c, d) = self.xy[one].T, self.xy[other].T
            xy = a + (b - a) * np.clip(cross(c - a, d - c) / cross(b - a, d - c), 0, 1)
            z = (height_on(self.xy[one], self.z[one], xy) + height_on(self.xy[other], self.z[other], xy)) / 2
            segments = self._split(segments, pairs.ravel(), np.repeat(self.add(xy, z), 2))
        raise InputError(
            tr("Many lines cross within a few millimetres of one another. Remove the repeated lines.")
        )

    def _split(self, segments: Segments, rows: Indices, points: Indices) -> Segments:
        every = np.arange(len(segments.ends))
        distance = np.abs(self.xy[points] - self.xy[segments.ends[rows, 0]])
        places = np.concatenate([np.full(len(every), -1.0), distance, np.full(len(every), np.inf)])
        rows = np.concatenate([every, rows, every])
        points = np.concatenate([segments.ends[:, 0], points, segments.ends[:, 1]])
        order = np.lexsort((points, places, rows))
        rows, points = rows[order], points[order]
        kept = (rows[:-1] == rows[1:]) & (points[:-1] != points[1:])
        return Segments(np.column_stack([points[:-1], points[1:]])[kept], segments.source[rows[:-1][kept]])


def height_on(ends: Positions, heights: Lengths, xy: Positions) -> Lengths:
    """The height of each (k, 2) segment beside a position."""
    fraction = ((xy - ends[:, 0]) / (ends[:, 1] - ends[:, 0])).real
    between = heights[:, 0] + fraction * (heights[:, 1] - heights[:, 0])
    return np.select([xy == ends[:, 0], xy == ends[:, 1]], list(heights.T), between)
