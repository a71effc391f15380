"""The strokes that symbols are drawn with. A place is x + iy, with y up."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple, Union


class Fill(Enum):
    NONE = "none"
    INK = "ink"
    PAPER = "paper"  # white, so that it hides what lies under it


class Polyline(NamedTuple):
    places: tuple[complex, ...]  # It is closed if it ends where it starts.
    fill: Fill = Fill.NONE


class Circle(NamedTuple):
    centre: complex
    radius: float
    fill: Fill = Fill.NONE


Stroke = Union[Polyline, Circle]


def path(*places: complex) -> Polyline:
    return Polyline(tuple(map(complex, places)))


def polygon(*places: complex, fill: Fill = Fill.PAPER) -> Polyline:
    return Polyline(tuple(map(complex, (*places, places[0]))), fill)


def box(width: float, height: float, at: complex = 0, fill: Fill = Fill.PAPER) -> Polyline:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return polygon(*(at + complex(x * width, y * height) / 2 for x, y in corners), fill=fill)


def ring(radius: float, at: complex = 0, fill: Fill = Fill.PAPER) -> Circle:
    return Circle(complex(at), radius, fill)


def dot(radius: float, at: complex = 0) -> Circle:
    return ring(radius, at, Fill.INK)


def bow(radius: float, start: float, end: float, at: complex = 0) -> tuple[complex, ...]:
    """Places along an arc. Angles are in degrees, anticlockwise from the x axis."""
    return tuple(at + cmath.rect(radius, math.radians(start + (end - start) * i / 10)) for i in range(11))


def rays(count: int, inner: float, outer: float, first: float = 90) -> list[Polyline]:
    turns = (cmath.rect(1, math.radians(first + 360 * i / count)) for i in range(count))
    return [path(inner * turn, outer * turn) for turn in turns]


def lobes(count: int, depth: float) -> Polyline:
    """A scalloped outline of radius 5, like the crown of a tree."""
    radii = (5 - depth + depth * math.sin(math.pi * (i % 8) / 8) for i in range(8 * count))
    places = (cmath.rect(radius, math.tau * i / (8 * count)) for i, radius in enumerate(radii))
    return polygon(*places, fill=Fill.NONE)


def star(count: int, inner: float) -> Polyline:
    """Its points reach a radius of 5."""
    places = (1j * cmath.rect(inner if i % 2 else 5, math.pi * i / count) for i in range(2 * count))
    return polygon(*places, fill=Fill.NONE)


def scaled(strokes: Iterable[Stroke], factor: float) -> tuple[Stroke, ...]:
    return tuple(
        Circle(stroke.centre * factor, stroke.radius * factor, stroke.fill)
        if isinstance(stroke, Circle)
        else Polyline(tuple(place * factor for place in stroke.places), stroke.fill)
        for stroke in strokes
    )


def reach(strokes: Iterable[Stroke]) -> float:
    """Half the side of the smallest square about 0 that holds them."""
    return max(
        max(abs(place.real), abs(place.imag)) + (stroke.radius if isinstance(stroke, Circle) else 0)
        for stroke in strokes
        for place in ((stroke.centre,) if isinstance(stroke, Circle) else stroke.places)
    )
