"""Ties the places of a division to the parcel's named corners, and finds them again."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.arcs import Sides
from ...geometry.near import SNAP
from ...geometry.noding import REACH
from ...model import Points
from ...parcels.cuts import CutDirection, CutOrder, starting_corner
from ...parcels.division import EXACT
from ...parcels.outlines import nearest_side
from ...parcels.parcel import PointFinder
from ..hand.anchors import Anchor, Follower, anchor_at
from .recipe import TiedOrder, TiedSide

SAME_PLACE = 0.0005  # metres: it does not show in a list of coordinates
_CLICKED = 0.01  # metres: a place that is given this near to a point is that point


class ParcelTies:
    def __init__(self, sides: Sides, points: Points) -> None:
        self._sides, self._points = sides, points
        self._finder = PointFinder(points, _CLICKED)
        named = [self._on_point(place, SNAP) for place in sides.start.tolist()]
        corners = [anchor for anchor in named if anchor]
        self._guides = corners[:1]
        for _ in range(2 if len(corners) > 1 else 0):  # Two that are far apart turn the rest least.
            last = self._guides[-1]
            self._guides = [last, max(corners, key=lambda corner: abs(corner.place - last.place))]

    def inside(self, place: complex) -> Anchor:
        return anchor_at(place, guides=self._guides)

    def on_side(self, place: complex) -> Anchor:
        """It stays on the nearest side, at the same share of its length."""
        row, foot = nearest_side(self._sides, place)
        start, middle, end = (
            complex(places[row]) for places in (self._sides.start, self._sides.middle, self._sides.end)
        )
        guides = [self._on_point(corner, SAME_PLACE) or self.inside(corner) for corner in (start, end)]
        if self._sides.alpha[row]:
            guides.insert(1, self._on_point(middle, SAME_PLACE) or anchor_at(middle, guides=guides))
        return anchor_at(foot, guides=guides)

    def anywhere(self, place: complex, within: float = SAME_PLACE) -> Anchor:
        if point := self._on_point(place, within):
            return point
        is_on_side = abs(nearest_side(self._sides, place)[1] - place) <= within
        return self.on_side(place) if is_on_side else self.inside(place)

    def line(self, sides: Sides, within: float = SAME_PLACE) -> list[TiedSide]:
        ends = zip(sides.start.tolist(), sides.end.tolist(), sides.alpha.tolist())
        return [TiedSide(self.anywhere(a, within), self.anywhere(b, within), alpha) for a, b, alpha in ends]

    def order(self, order: CutOrder) -> TiedOrder:
        """The side is noted a quarter of the way along, where neither it nor its end can be mistaken."""
        row, is_from_end = starting_corner(self._sides, order.near)
        side = self._sides[[row]]
        return TiedOrder(
            order.area,
            list(order.shares),
            self.on_side(complex(side.at(side.length * (0.25 if is_from_end else -0.25))[0])),
            None if order.through is None else self.anywhere(order.through, _CLICKED),
            order.direction.value,
            order.frontage,
            [] if order.line is None else self.line(order.line, _CLICKED),
        )

    def _on_point(self, place: complex, within: float) -> Anchor | None:
        name = self._finder.names(np.array([place]))[0]
        if not name:
            return None
        point = complex(*self._points.xyz[self._points.index[name], :2])
        return anchor_at(point, name) if abs(point - place) <= within else None


def followed_order(order: TiedOrder, sides: Sides, follower: Follower) -> CutOrder:
    near, through = (None if at is None else follower.follow(at).place for at in (order.near, order.through))
    line = followed_line(order.line, sides, follower) if order.line else None
    direction = CutDirection(order.direction)
    return CutOrder(order.area, order.shares, near, through, direction, order.frontage, line)


def followed_line(line: Sequence[TiedSide], sides: Sides, follower: Follower) -> Sides:
    """A vertex that comes within reach of the parcel's `sides` is put on them."""

    def place(anchor: Anchor) -> complex:
        at = follower.follow(anchor).place
        corner = complex(sides.start[np.abs(sides.start - at).argmin()])
        was_corner = anchor.point or any(abs(guide.place - anchor.place) < EXACT for guide in anchor.guides)
        if was_corner and abs(corner - at) <= SNAP:
            return corner
        foot = nearest_side(sides, at)[1]
        return foot if abs(foot - at) <= REACH else at

    start, end, alpha = zip(*((place(side.start), place(side.end), side.alpha) for side in line))
    return Sides.bulging(np.array(start), np.array(end), np.array(alpha, float))
