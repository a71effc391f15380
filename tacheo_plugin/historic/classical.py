"""The reductions of classical triangulation. Lengths are in any one unit, unless a function says otherwise.

The field calculator offers these functions, so the names of their arguments are public. Figures for which a
formula has no meaning raise ValueError or ZeroDivisionError.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..angles import wrap
from ..geodesy.earth import MEAN_RADIUS

Angle = float  # radians

_STAR_REFRACTION = 0.0187087 * math.pi / 200  # at 0 °C and 760 mm of mercury
_AIR_HEIGHT = 0.00125254  # of a uniform atmosphere, in radii of the earth
_MERCURY = 5412  # degrees Celsius that would double its length


def repeated_angle(total: Angle, count: float) -> Angle:
    _require(count >= 1 and count == int(count))
    return total / count


def centre_correction(offset: float, angle: Angle, direction: Angle, right: float, left: float) -> Angle:
    """To add to an angle read `offset` from the centre. The left object is `direction` clockwise from it."""
    _require(0 <= offset < min(right, left))
    return offset * (math.sin(angle + direction) / right - math.sin(direction) / left)


def centre_parallax(offset: float, direction: Angle, side: float) -> Angle:
    """To add to one reading, taken `direction` clockwise from the centre; `side` runs from the centre."""
    _require(0 <= offset < side)
    return math.asin(offset * math.sin(direction) / side)


def to_horizon(angle: Angle, zenith1: Angle, zenith2: Angle) -> Angle:
    """The horizontal angle between two objects, from the angle in their own plane."""
    _require(0 <= angle <= math.pi and 0 < zenith1 < math.pi and 0 < zenith2 < math.pi)
    cosine = (math.cos(angle) - math.cos(zenith1) * math.cos(zenith2)) / math.sin(zenith1) / math.sin(zenith2)
    return math.acos(round(cosine, 15))


def telescope_correction(offset: float, right: float, left: float) -> Angle:
    """For a repeating circle whose lower telescope is `offset` from its axis."""
    _require(min(right, left) > 0)
    return offset / 2 * (1 / right - 1 / left)


def tower_phase(radius: float, distance: float, angle: Angle) -> Angle:
    """How far the middle of a tower's lit part is seen from its axis, towards the sun."""
    _require(0 <= radius < distance)
    return radius * math.sin(angle / 2) ** 2 / distance


def spherical_excess(side1: float, side2: float, angle: Angle, radius: float = MEAN_RADIUS) -> Angle:
    _require(min(side1, side2, radius) > 0 and 0 <= angle <= math.pi)
    return side1 * side2 * math.sin(angle) / 2 / radius**2


def to_chords(angle: Angle, side1: float, side2: float, radius: float = MEAN_RADIUS) -> Angle:
    """The angle between the chords of two arcs. Each chord dips by half its arc."""
    _require(min(side1, side2, radius) > 0 and 0 <= angle <= math.pi)
    p, q = side1 / radius / 2, side2 / radius / 2
    return math.acos(round(math.cos(angle) * math.cos(p) * math.cos(q) + math.sin(p) * math.sin(q), 15))


def close_angles(angles: Sequence[Angle], total: Angle) -> list[Angle]:
    """The misclosure is spread equally. One of more than a degree is a blunder, and is not spread."""
    misclosure = sum(angles) - total
    _require(len(angles) > 0 and abs(misclosure) <= math.radians(1))
    return [angle - misclosure / len(angles) for angle in angles]


def triangle_side(base: float, opposite_base: Angle, opposite_side: Angle, third: Angle) -> float:
    """By Legendre's theorem: a third of the spherical excess is taken off each angle."""
    _require(min(base, opposite_base, opposite_side, third) > 0)
    first, second, _ = close_angles([opposite_base, opposite_side, third], math.pi)
    return base * math.sin(second) / math.sin(first)


def horizon_place(latitude: Angle, declination: Angle, hour_angle: Angle) -> tuple[Angle, Angle]:
    """A star's azimuth, clockwise from north, and its zenith distance. The hour angle grows westwards."""
    _require(max(abs(latitude), abs(declination)) <= math.pi / 2)
    east, equator = (
        -math.cos(declination) * math.sin(hour_angle),
        math.cos(declination) * math.cos(hour_angle),
    )
    north = math.sin(declination) * math.cos(latitude) - equator * math.sin(latitude)
    up = math.sin(declination) * math.sin(latitude) + equator * math.cos(latitude)
    return wrap(math.atan2(east, north)), math.atan2(math.hypot(east, north), up)


def star_azimuth(latitude: Angle, declination: Angle, hour_angle: Angle) -> Angle:
    return horizon_place(latitude, declination, hour_angle)[0]


def meridian_correction(latitude: Angle, declination: Angle, hour_angle: Angle) -> Angle:
    """To take from a zenith distance that was observed near the star's upper transit."""
    _require(max(abs(latitude), abs(declination)) <= math.pi / 2)
    factor = math.cos(declination) * math.cos(latitude) / abs(math.sin(latitude - declination))
    return 2 * math.sin(hour_angle / 2) ** 2 * factor


def refraction(zenith: Angle, pressure: float = 760, temperature: float = 10) -> Angle:
    """Laplace's, to add to an observed zenith angle. The barometer is in mm, and as warm as the air (°C)."""
    _require(0 <= zenith <= math.radians(81) + 1e-12 and 0 <= pressure < 850)
    constant = _STAR_REFRACTION * pressure / 760 / (1 + 0.00375 * temperature) / (1 + temperature / _MERCURY)
    squared = math.cos(zenith) ** 2
    return constant * math.tan(zenith) * (1 + (constant * (squared + 0.5) - _AIR_HEIGHT) / squared)


def barometric_toises(lower: float, upper: float, temperature: float, author: str = "trembley") -> float:
    """The height between two barometers. `temperature` is the mean of the air, in degrees Réaumur."""
    factors = {
        "bouguer": 29 / 30,
        "deluc": (198.25 + temperature) / 215,
        "trembley": (180.5 + temperature) / 192,
    }
    _require(min(lower, upper) > 0 and author.lower() in factors)
    return 10_000 * math.log10(lower / upper) * factors[author.lower()]


def barometric_metres(
    lower: float, upper: float, lower_temperature: float, upper_temperature: float, constant: float = 18393
) -> float:
    """Laplace's height between two barometers, each as warm as the air about it (°C)."""
    _require(min(lower, upper) > 0)
    warmed = upper * (1 + (lower_temperature - upper_temperature) / _MERCURY)
    return constant * (1 + 2 * (lower_temperature + upper_temperature) / 1000) * math.log10(lower / warmed)


def _require(is_meaningful: bool) -> None:
    if not is_meaningful:
        raise ValueError
