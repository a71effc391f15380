"""The sides of one parcel, and small changes to its outline."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..geometry.arcs import Sides
from ..geometry.near import SNAP
from ..geometry.shapes import Shapes, read_shapes
from ..geometry.wkb import Step, curve_wkb, polygon_wkb
from .areas import measure

_ON_SIDE = 1e-5  # metres


def land_sides(polygons: Sequence[bytes]) -> Sides:
    """With the land on their left."""
    shapes = read_shapes(polygons)
    return shapes.sides.reversed(measure(shapes).ring_turn[shapes.ring] < 0)


def area_of(polygons: Sequence[bytes]) -> float:
    return float(measure(read_shapes(polygons)).area.sum())


def nearest_side(sides: Sides, place: complex) -> tuple[int, complex]:
    """Its row, and its point that is nearest to the place."""
    feet = sides.nearest(place)
    row = int(np.argmin(np.abs(feet - place)))
    return row, complex(feet[row])


def sides_wkb(sides: Sides) -> bytes:
    """One curve, from sides that follow one another."""
    steps: list[Step] = [
        ((middle.real, middle.imag) if alpha else None, (end.real, end.imag))
        for alpha, middle, end in zip(sides.alpha.tolist(), sides.middle.tolist(), sides.end.tolist())
    ]
    return curve_wkb((sides.start[0].real, sides.start[0].imag), steps)


def with_corner(polygons: Sequence[bytes], place: complex) -> Sequence[bytes]:
    """The same polygons, with a corner at the place if it lies on one of their sides."""
    shapes = read_shapes(polygons)
    sides = shapes.sides
    row, foot = nearest_side(sides, place)
    # Close to a corner, a side that only leaves it would also pass within SNAP.
    to_corner = np.abs(sides.start - place).min()
    if to_corner < _ON_SIDE / 10 or abs(foot - place) > (SNAP if to_corner > 5 * SNAP else _ON_SIDE):
        return polygons
    side = sides[[row]]
    share = 0.5 + side.locate(place)[0][0] / side.length[0]
    halves = Sides.bulging(
        np.append(side.start, place), np.append(place, side.end), side.alpha * [share, 1 - share]
    )
    rings = np.insert(shapes.ring, row, shapes.ring[row])
    return _polygons(shapes, Sides.joined([sides[:row], halves, sides[row + 1 :]]), rings.tolist())


def moved_sides(sides: Sides, moves: Mapping[complex, complex]) -> Sides:
    """An arc whose end moves keeps its amplitude."""
    start, end = (
        np.array([moves.get(place, place) for place in places.tolist()], complex)
        for places in (sides.start, sides.end)
    )
    moved, same = Sides.bulging(start, end, sides.alpha), (start == sides.start) & (end == sides.end)
    moved.middle[same] = sides.middle[same]
    return moved


def with_moves(polygons: Sequence[bytes], moves: Mapping[complex, complex]) -> Sequence[bytes]:
    if not moves:
        return polygons
    shapes = read_shapes(polygons)
    return _polygons(shapes, moved_sides(shapes.sides, moves), shapes.ring.tolist())


def polygons_of(wkb: bytes | None) -> list[bytes]:
    """A CurvePolygon in plan for each part of any polygon geometry."""
    shapes = read_shapes([wkb])
    return _polygons(shapes, shapes.sides, shapes.ring.tolist())


def _polygons(shapes: Shapes, sides: Sides, ring_of_side: Sequence[int]) -> list[bytes]:
    parts: list[list[bytes]] = []
    for ring, sign in enumerate(shapes.ring_sign.tolist()):
        curve = sides_wkb(sides[np.equal(ring_of_side, ring)])
        if sign > 0:
            parts.append([curve])
        elif sign < 0 and parts:
            parts[-1].append(curve)
    return [polygon_wkb(rings) for rings in parts]
