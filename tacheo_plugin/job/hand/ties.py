"""Finds what each vertex of a drawn line stands on: a point, another line's vertex, a side, or nothing."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ...arrays import Indices, Lengths, Mask, Positions
from ...geodesy.polar import positions
from ...geometry.arcs import Sides
from ...geometry.near import SNAP
from ...geometry.noding import REACH
from ...geometry.search import discs_along, points_in_discs
from ...geometry.shapes import Shapes
from ...grouping import least_of
from ...model import Points
from ...parcels.parcel import PointFinder
from .anchors import Anchor, anchor_at

ON_POINT = 0.01  # metres: coordinates typed to the centimetre still find their point
_MOST_GUIDES = 100  # of one vertex, counting those of its guides
_DEEPEST = 50  # of lines that each end on the one before


def nearest_sides(places: Positions, sides: Sides) -> tuple[Indices, Lengths]:
    """For each place, the side that passes within `REACH` and how near; -1 and infinity if none does.

    A side that ends there does not count. Of sides that run together, the first is taken.
    """
    side, distance = np.full(len(places), -1), np.full(len(places), np.inf)
    if len(places) and len(sides):
        centre, radius, owner = discs_along(sides, len(places))
        row, disc = points_in_discs(places, centre, radius + REACH)
        near = sides[owner[disc]]
        along, offset = near.locate(places[row])
        passes = (np.abs(offset) <= REACH) & (np.abs(along) < near.length / 2 - SNAP)
        row, found, offset = row[passes], owner[disc][passes], np.abs(offset[passes])
        best = least_of(row, np.floor(offset / SNAP) + found / len(sides))
        side[row[best]], distance[row[best]] = found[best], offset[best]
    return side, distance


class VertexTies:
    """Ties the lines of `drawn` to what was on the screen when they were drawn."""

    def __init__(
        self, drawn: Shapes, is_boundary: Mask, points: Points, known: Iterable[Anchor], others: Sides
    ) -> None:
        """`known` are the vertices of earlier hand work, and `others` the sides of the lines and parcels.

        The loose end of a feature that `is_boundary` reaches as far as it does when parcels are built.
        """
        self._drawn, self._points = drawn, points
        self._on, self._near = PointFinder(points, ON_POINT), PointFinder(points, REACH)
        self._sides = Sides.joined([others, drawn.sides])
        ends = np.concatenate([drawn.sides.start, drawn.sides.end])
        places, first, count = np.unique(ends, return_index=True, return_counts=True)
        self._loose = set(places[(count == 1) & np.tile(is_boundary[drawn.feature], 2)[first]].tolist())
        side, distance = nearest_sides(places, self._sides)
        self._beside = dict(zip(places.tolist(), zip(side.tolist(), distance.tolist())))
        self._known = {anchor.place: anchor._replace(is_arc_middle=False) for anchor in known}
        self._found: dict[complex, Anchor] = {}

    def line(self, ring: int) -> tuple[Anchor, ...]:
        drawn = self._drawn
        first, last = drawn.ring_start[ring : ring + 2].tolist()
        sides = drawn.sides[first:last]
        corners = [*sides.start.tolist(), complex(sides.end[-1])]
        heights = [*drawn.z[first:last, 0].tolist(), float(drawn.z[last - 1, 1])]
        tied = list(map(_with_height, map(self._at, corners), heights))
        anchors = [tied[0]]
        for i, (start, end) in enumerate(zip(tied, tied[1:])):
            if sides.alpha[i]:
                middle = self._on_point(complex(sides.middle[i]), self._on)
                middle = middle or _guided(complex(sides.middle[i]), [start, end])
                middle = _with_height(middle, float(drawn.z_middle[first + i]))
                anchors.append(middle._replace(is_arc_middle=True))
            anchors.append(end)
        return tuple(anchors)

    def _at(self, place: complex, depth: int = 0) -> Anchor:
        if place not in self._found:
            self._found[place] = anchor_at(place)  # Ends the search where lines stand on one another.
            self._found[place] = self._tie(place, self._on, SNAP, depth)
            if self._found[place].is_free and place in self._loose:
                self._found[place] = self._tie(place, self._near, REACH, depth)
        return self._found[place]

    def _tie(self, place: complex, finder: PointFinder, reach: float, depth: int) -> Anchor:
        anchor = self._on_point(place, finder) or self._known.get(place) or anchor_at(place)
        row, distance = self._beside.get(place, (-1, math.inf))
        if not anchor.is_free or distance > reach or depth > _DEEPEST:
            return anchor
        side = self._sides[row : row + 1]
        guides = [self._at(complex(end[0]), depth + 1) for end in (side.start, side.end)]
        if side.alpha[0] and (middle := self._on_point(complex(side.middle[0]), self._on)):
            guides.insert(1, middle)
        return _guided(complex(side.nearest(place)[0]), guides)

    def _on_point(self, place: complex, finder: PointFinder) -> Anchor | None:
        name = finder.names(np.array([place]))[0]
        if not name:
            return None
        xyz = self._points.xyz[self._points.index[name]].tolist()
        was_dragged = not abs(complex(*xyz[:2]) - place) <= REACH
        return anchor_at(place, name) if was_dragged else Anchor(tuple(xyz), name)


def _guided(place: complex, guides: Sequence[Anchor]) -> Anchor:
    is_moving = not all(guide.is_free for guide in guides)
    return anchor_at(place, guides=guides if is_moving and _count(guides) <= _MOST_GUIDES else ())


def _count(guides: Sequence[Anchor]) -> int:
    return sum(1 + _count(guide.guides) for guide in guides)


def _with_height(anchor: Anchor, z: float) -> Anchor:
    """A point has its own height. QGIS gives 0 to a vertex that was drawn with none."""
    return anchor if anchor.point else anchor._replace(xyz=(*anchor.xyz[:2], z or math.nan))


def shifts_near(places: Positions, before: Points, now: Points) -> Lengths:
    """How far the point that was nearest to each place has moved since."""
    rows = np.array([now.index.get(name, -1) for name in before.names], int)
    xyz = np.where(rows[:, None] >= 0, now.xyz[rows], np.nan) if len(now.names) else before.xyz * np.nan
    shifts = np.abs(positions(xyz) - positions(before.xyz))
    names = PointFinder(before, math.inf).names(places)
    return np.nan_to_num([shifts[before.index[name]] if name else 0.0 for name in names])
