"""The usual constructions of a point, on the grid. Each returns every point that meets its conditions."""

from __future__ import annotations

import cmath
import math

from .arcs import cross

_TOUCH = 0.0005  # metres: a circle that misses by less than this touches
_PARALLEL = 1e-6  # the sine of the angle between two lines


def by_bearing(start: complex, bearing: float, distance: float) -> list[complex]:
    """`bearing` is in radians, clockwise from grid north."""
    return [start + 1j * cmath.rect(distance, -bearing)]


def by_offset(start: complex, towards: complex, along: float, offset: float) -> list[complex]:
    """`offset` is positive to the right."""
    return [start + _unit(start, towards) * complex(along, -offset)] if start != towards else []


def lines_crossing(a: complex, b: complex, c: complex, d: complex) -> list[complex]:
    """Of the whole lines AB and CD."""
    if a == b or c == d or abs(sine := cross(_unit(a, b), _unit(c, d))) < _PARALLEL:
        return []
    return [a + _unit(a, b) * cross(c - a, _unit(c, d)) / sine]


def line_and_circle(a: complex, b: complex, centre: complex, radius: float) -> list[complex]:
    """In the order from A towards B."""
    if a == b:
        return []
    local = (centre - a) / _unit(a, b)
    return [a + _unit(a, b) * (local.real + step) for step in _half_chords(radius, local.imag)]


def circles_crossing(a: complex, radius_a: float, b: complex, radius_b: float) -> list[complex]:
    """The one on the right of AB first."""
    if a == b or radius_b <= 0:
        return []
    along = (radius_a**2 - radius_b**2) / (2 * abs(b - a)) + abs(b - a) / 2
    return [a + _unit(a, b) * complex(along, step) for step in _half_chords(radius_a, along)]


def _half_chords(radius: float, from_centre: float) -> list[float]:
    if radius <= 0 or abs(from_centre) > radius + _TOUCH:
        return []
    half = math.sqrt(max(radius**2 - from_centre**2, 0))
    return [-half, half] if half > _TOUCH else [0.0]


def _unit(start: complex, end: complex) -> complex:
    return (end - start) / abs(end - start)
