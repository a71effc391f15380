"""A position that a person drew, and what it follows when the survey moves."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...geometry.arcs import Sides
from ...geometry.near import SNAP
from ...geometry.wkb import Vertex
from ...model import Points
from ...parcels.parcel import PointFinder


class Anchor(NamedTuple):
    """With neither `point` nor `guides`, it is free and keeps its coordinates."""

    xyz: Vertex  # where it was last; z is NaN where there is no height
    point: str = ""  # the point that it belongs to
    # It shifts with one guide, turns and stretches with two, and stays on the arc through three.
    guides: tuple[Any, ...] = ()
    is_arc_middle: bool = False

    @property
    def place(self) -> complex:
        return complex(self.xyz[0], self.xyz[1])

    @property
    def is_free(self) -> bool:
        return not self.point and not self.guides


def anchor_at(place: complex, point: str = "", guides: Iterable[Anchor] = ()) -> Anchor:
    return Anchor((place.real, place.imag, math.nan), point, tuple(guides))


def anchors_of(stored: Iterable[Sequence[Any]]) -> tuple[Anchor, ...]:
    """From the lists that JSON makes of anchors."""
    return tuple(Anchor(tuple(xyz), point, anchors_of(guides), arc) for xyz, point, guides, arc in stored)


class Follower:
    """Brings anchors to where the points are now."""

    def __init__(self, points: Points, renamed: Mapping[str, str]) -> None:
        self._points, self._renamed = points, renamed
        self._finder = PointFinder(points, SNAP)

    def follow(self, anchor: Anchor) -> Anchor:
        """An anchor whose point is missing stays where it was, and keeps the name in case it comes back."""
        if anchor.point:
            name = self._renamed.get(anchor.point, anchor.point)
            if not self.has(name):
                name = self._finder.names(np.array([anchor.place]))[0]  # It may only have been renamed.
            if not name:
                return anchor
            return anchor._replace(xyz=tuple(self._points.xyz[self._points.index[name]].tolist()), point=name)
        if not anchor.guides:
            return anchor
        guides = tuple(map(self.follow, anchor.guides))
        place = _carried(anchor.place, [old.place for old in anchor.guides], [new.place for new in guides])
        rises = [new.xyz[2] - old.xyz[2] for old, new in zip(anchor.guides, guides)]
        known = [rise for rise in rises if math.isfinite(rise)]
        z = anchor.xyz[2] + sum(known) / max(len(known), 1)
        return anchor._replace(xyz=(place.real, place.imag, z), guides=guides)

    def has(self, name: str) -> bool:
        """Whether there is a point of that name, with a position."""
        row = self._points.index.get(name)
        return row is not None and bool(np.isfinite(self._points.xyz[row, :2]).all())


def _carried(place: complex, old: Sequence[complex], new: Sequence[complex]) -> complex:
    if old == new:
        return place
    if old[0] == old[-1] or new[0] == new[-1]:
        return place + (new[0] - old[0])
    if len(old) == 2:
        return new[0] + (place - old[0]) * (new[1] - new[0]) / (old[1] - old[0])
    before, after = (Sides.through(*np.array(places)[:, None]) for places in (old, new))
    return complex(after.at(before.locate(place)[0] * after.length / before.length)[0])
