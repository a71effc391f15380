"""A parcel as the stages hand it on, and the named points that its corners stand on."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Indices, Positions
from ..findings import NOWHERE
from ..geodesy.polar import positions
from ..geometry.search import tree_of
from ..geometry.shapes import read_shapes
from ..geometry.wkb import surfaces_wkb
from ..model import Points
from ..plan.lines import NamedVertex


@dataclass(frozen=True, eq=False)
class PointFinder:
    """Tells which named point stands at a place, or no farther from it than `within` metres."""

    points: Points | None = None
    within: float = 0.0

    def names(self, places: Positions) -> list[str]:
        """Empty where there is no such point."""
        if self.points is None or not self.points.placed.any():
            return [""] * len(places)
        rows, tree = self._search
        distance, nearest = tree.query(np.column_stack([places.real, places.imag]))
        names = self.points.names
        return [names[row] if near else "" for row, near in zip(rows[nearest], distance <= self.within)]

    @cached_property
    def _search(self) -> tuple[Indices, Any]:
        xyz = np.zeros((0, 3)) if self.points is None else self.points.xyz
        rows = np.flatnonzero(np.isfinite(xyz[:, :2]).all(axis=1))
        return rows, tree_of(positions(xyz[rows]))


_NO_POINTS = PointFinder()


@dataclass(frozen=True)
class Parcel:
    name: str
    polygons: Sequence[bytes]  # a CurvePolygon for each part; none if the parcel could not be built
    owner: str = ""
    declared: float = math.nan  # the area that a deed or the cadastre gives it, in m²
    finder: PointFinder = _NO_POINTS  # of the points that it was built on
    given: str = ""  # the number from its label or its table; empty if `name` began as a provisional one
    inner: complex = NOWHERE  # a place inside it
    change: int = 0  # the number of the division, merge or import that made it
    parents: tuple[str, ...] = ()  # the parcels that it came from

    def rings(self) -> list[list[NamedVertex]]:
        """Each outline and each hole, with the land on its left. The first vertex is not repeated."""
        shapes = read_shapes(self.polygons)
        sides = shapes.sides
        is_vertex = np.column_stack([np.ones(len(sides), bool), sides.alpha != 0])
        places = np.column_stack([sides.start, sides.middle])[is_vertex]
        side, is_middle = np.nonzero(is_vertex)
        rings: list[list[NamedVertex]] = [[] for _ in shapes.ring_feature]
        for ring, place, name, on_arc in zip(
            shapes.ring[side], places.tolist(), self.finder.names(places), is_middle
        ):
            rings[ring].append(NamedVertex((place.real, place.imag, math.nan), name, bool(on_arc)))
        return rings


def outlines_of(parcels: Sequence[Parcel]) -> list[bytes | None]:
    """One geometry for each parcel, or None."""
    return surfaces_wkb([parcel.polygons for parcel in parcels])[1]
