"""Angle units. Everything is computed in radians; this converts on the way in and out."""

from __future__ import annotations

import math
from enum import Enum
from typing import Any

TURN = 2 * math.pi
GON = TURN / 400
SECOND = TURN / 1_296_000
_ROUNDING = 1e-11  # radians: a little more than `from_radians` rounds off


class AngleUnit(Enum):
    """DMS is sexagesimal; as a number it is packed, so that 10.1030 is 10°10'30"."""

    GON = "gon"
    DEG = "deg"
    DMS = "dms"
    MIL = "mil"

    @property
    def per_turn(self) -> int:
        return _PER_TURN[self]

    @property
    def fine(self) -> tuple[str, float]:
        """The symbol, and the size in radians, of the unit for residuals and standard deviations."""
        return _FINE[self]


_PER_TURN = {AngleUnit.GON: 400, AngleUnit.DEG: 360, AngleUnit.DMS: 360, AngleUnit.MIL: 6400}
_FINE = {
    AngleUnit.GON: ("mgon", GON / 1000),
    AngleUnit.DEG: ('"', SECOND),
    AngleUnit.DMS: ('"', SECOND),
    AngleUnit.MIL: ("mil", TURN / 6400),
}


def wrap(angle: Any) -> Any:
    """An angle or an array of angles, in [0, 2π). One that rounding left just short of a full turn is 0."""
    angle = angle % TURN
    return angle * (angle < TURN - _ROUNDING)


def signed(angle: Any) -> Any:
    """An angle or an array of angles, in [-π, π)."""
    return (angle + math.pi) % TURN - math.pi


def to_radians(value: float, unit: AngleUnit) -> float:
    """Raises ValueError for a packed angle whose minutes or seconds exceed 60."""
    if unit is not AngleUnit.DMS:
        return value * TURN / unit.per_turn
    # Whole numbers, because the float 10.1 lies just under 10°10' and would unpack as 10°09'100".
    degrees, rest = divmod(round(abs(value) * 1e11), 10**11)
    minutes, seconds = divmod(rest, 10**9)
    if minutes > 59 or seconds > 60 * 10**7:  # Instruments that round 59.6" up do write 60".
        raise ValueError(value)
    return math.copysign(math.radians(degrees + minutes / 60 + seconds / 3.6e10), value)


def from_radians(angle: float, unit: AngleUnit) -> float:
    """The number that a field book would hold, rounded to hide the error of the conversion."""
    if unit is not AngleUnit.DMS:
        return round(angle * unit.per_turn / TURN, 10)
    degrees, minutes, seconds = degrees_minutes_seconds(abs(angle), 6)
    return math.copysign(round(degrees + minutes / 100 + seconds / 1e4, 10), angle)


def format_angle(angle: float, unit: AngleUnit, extra_digits: int = 0) -> str:
    """Text to 0.1 mgon, 0.0001°, 1" or 0.01 mil. An angle that rounds to a full turn is shown as zero."""
    if unit is AngleUnit.DMS:
        degrees, minutes, seconds = degrees_minutes_seconds(abs(angle), extra_digits)
        sign = "-" if angle < 0 and (degrees or minutes or seconds) else ""
        width = 3 + extra_digits if extra_digits else 2
        return f"{sign}{degrees % 360}°{minutes:02d}'{seconds:0{width}.{extra_digits}f}\""
    digits = (2 if unit is AngleUnit.MIL else 4) + extra_digits
    value = math.fmod(round(angle * unit.per_turn / TURN, digits), unit.per_turn)
    return f"{value + 0.0:.{digits}f}"


def format_bearing(azimuth: float) -> str:
    """A quadrant bearing, such as S 38°06'30" W."""
    east, north = math.sin(azimuth), math.cos(azimuth)
    angle = format_angle(math.atan2(abs(east), abs(north)), AngleUnit.DMS).zfill(9)
    return f"{'N' if north >= 0 else 'S'} {angle} {'E' if east >= 0 else 'W'}"


def format_fine(angle: float, unit: AngleUnit) -> str:
    """A residual or a standard deviation with its unit, such as -1.2 mgon or 4.0"."""
    symbol, size = unit.fine
    digits = 3 if unit is AngleUnit.MIL else 1
    space = "" if symbol == '"' else " "
    return f"{round(angle / size, digits) + 0.0:.{digits}f}{space}{symbol}"


def degrees_minutes_seconds(angle: float, digits: int) -> tuple[int, int, float]:
    """Of an angle that is not negative. The seconds are rounded to `digits` decimals, and never reach 60."""
    scale = 10**digits
    minutes, seconds = divmod(round(math.degrees(angle) * 3600 * scale), 60 * scale)
    return minutes // 60, minutes % 60, seconds / scale
