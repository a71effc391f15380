"""The closed-form problems: intersections, resection, Hansen's problem and the similarity fit.

A position is easting + i * northing, and a direction is a vector of length one. A "turn" is a complex number
that rotates what it multiplies. With these, no formula has a pole at 100 gon.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...angles import wrap
from ...arrays import Coordinates, Lengths

PARALLEL = 1e-3  # Lines or circles that cross at a smaller sine fix nothing.


class Pose(NamedTuple):
    """Takes local positions to the plane: `origin + turn * local`. The modulus of `turn` is the scale."""

    origin: complex
    turn: complex

    def of(self, local: complex) -> complex:
        return self.origin + self.turn * local


def turn_by(angle: float) -> complex:
    """The turn that adds `angle` to an azimuth, so clockwise."""
    return cmath.rect(1, -angle)


def angle_of(turn: complex) -> float:
    """The inverse of `turn_by`, in [0, 2π). For the pose of a set-up, it is the orientation."""
    return wrap(-cmath.phase(turn))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def sine(first: complex, second: complex) -> float:
    """The sine of the anticlockwise angle between two directions. Longer vectors scale it."""
    return (first.conjugate() * second).imag


def intersect(a: complex, from_a: complex, b: complex, from_b: complex) -> complex | None:
    """Burnier's problem: where two rays meet. None if they are parallel, or meet behind a station."""
    crossing = sine(from_a, from_b)
    if abs(crossing) < PARALLEL:
        return None
    reach_a, reach_b = sine(b - a, from_b) / crossing, sine(b - a, from_a) / crossing
    return a + reach_a * from_a if reach_a > 0 and reach_b > 0 else None


def ray_and_circle(start: complex, direction: complex, centre: complex, radius: float) -> list[complex]:
    """The none, one or two points of a ray that lie on a circle."""
    offset = (centre - start) / direction
    if abs(offset.imag) > radius:
        return []
    half = math.sqrt(radius**2 - offset.imag**2)
    return [start + reach * direction for reach in (offset.real + half, offset.real - half) if reach > 1e-6]


def two_circles(a: complex, radius_a: float, b: complex, radius_b: float) -> list[complex]:
    """Both points at given distances from two others. Circles that miss by under 1 in 10,000 touch."""
    base = abs(b - a)
    if not base or max(base - radius_a - radius_b, abs(radius_a - radius_b) - base) > 1e-4 * base:
        return []
    along = (base**2 + radius_a**2 - radius_b**2) / (2 * base)
    aside = math.sqrt(max(radius_a**2 - along**2, 0))
    return [a + (b - a) / base * complex(along, side) for side in (-aside, aside)]


def resect(points: Sequence[complex], readings: Sequence[complex]) -> Pose | None:
    """Pothenot's problem: the station and its orientation, from circle readings on three points.

    None on the danger circle, and for readings that no station can give. Inversion about the middle point
    turns the two circles that hold the station into straight lines, so a station in line with two of the
    points is no special case.
    """
    (a, b, c), (to_a, to_b, to_c) = points, readings
    if b in (a, c):
        return None
    # With u = 1/(station - b), each (1 - (point - b)·u)·to_b/to_point is real.
    turn_a, turn_c = to_b / to_a, to_b / to_c
    first, second = (a - b) * turn_a, (c - b) * turn_c
    crossing = sine(first, second)
    if abs(crossing) < PARALLEL * abs(first * second):
        return None
    inverse = (turn_c.imag * first.conjugate() - turn_a.imag * second.conjugate()) / crossing
    if abs(inverse * first) < 1e-9:
        return None
    station = b + 1 / inverse
    turns = [unit(point - station) / reading for point, reading in zip(points, readings)]
    return Pose(station, turns[1]) if all(abs(turn - turns[1]) < 1e-3 for turn in turns) else None


def resection_strength(points: Sequence[complex], station: complex) -> float:
    """The sine of the angle at which the circles of a resection cross: 0 on the danger circle."""
    a, b, c = points
    return abs(sine(unit((a - b) * (c - station)), unit((c - b) * (a - station))))


def hansen(
    points: Sequence[complex], at_first: Sequence[complex], at_second: Sequence[complex]
) -> tuple[Pose, Pose] | None:
    """Two stations and their orientations. Each reads the two known points, then the other station.

    The figure is drawn on a base of any length, then fitted to the known points.
    """
    turns = 1 / at_first[2], -1 / at_second[2]
    drawn = [intersect(0j, at_first[i] * turns[0], 1 + 0j, at_second[i] * turns[1]) for i in (0, 1)]
    if drawn[0] is None or drawn[1] is None:
        return None
    pose = fit_similarity([drawn[0], drawn[1]], points)
    if pose is None:
        return None
    return Pose(pose.of(0j), unit(pose.turn) * turns[0]), Pose(pose.of(1), unit(pose.turn) * turns[1])


def fit_similarity(local: Sequence[complex], placed: Sequence[complex], rigid: bool = False) -> Pose | None:
    """Helmert's least-squares fit; if `rigid`, with no change of scale. None if the points coincide."""
    centre, placed_centre = sum(local) / len(local), sum(placed) / len(placed)
    product = sum((a - centre).conjugate() * (b - placed_centre) for a, b in zip(local, placed))
    size = sum(abs(a - centre) ** 2 for a in local)
    if size < 1e-12 or abs(product) < 1e-12:
        return None
    turn = unit(product) if rigid else product / size
    return Pose(placed_centre - turn * centre, turn)


def trilaterate(centres: Coordinates, radii: Lengths) -> Coordinates | None:
    """The point at given slope distances from (n, 3) centres. None if they lie in one plane."""
    middle = centres.mean(axis=0)
    spokes = centres - middle
    powers = (spokes**2).sum(axis=1) - radii**2
    point, _, rank, _ = np.linalg.lstsq(2 * spokes, powers - powers.mean(), rcond=PARALLEL)
    return middle + point if rank == 3 else None
