"""The field calculator's functions. Each is named after its formula, with "tacheo_" in front."""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

from ..angles import format_angle
from ..carnets.tables import cells
from ..historic import classical
from ..historic.classical import Angle
from ..i18n import later


class Formula(NamedTuple):
    compute: Callable[..., Any]
    help: str
    example: str  # the arguments
    result: str


def angle(value: Angle, unit: str, to: str) -> Angle:
    return value


def angle_text(value: Angle, unit: str = "gon", to: str = "dms", digits: float = 0) -> str:
    if to not in cells.ANGLE_UNITS or digits not in range(7):
        raise ValueError(to)
    return format_angle(value, cells.ANGLE_UNITS[to], int(digits))


def angle_to_time(value: Angle) -> str:
    minutes, hundredths = divmod(round(abs(value) / math.tau * 8_640_000), 6000)
    return f"{'-' * (value < 0)}{minutes // 60} h {minutes % 60:02d} min {hundredths / 100:05.2f} s"


FORMULAS = (
    Formula(angle, later("Converts an angle from one unit to another."), "50, 'gon', 'deg'", "45"),
    Formula(
        angle_text,
        later("Writes an angle as text in gon, deg, dms or mil, with more decimals if digits is given."),
        "84.3539, 'gon', 'dms', 1",
        "75°55'06.6\"",
    ),
    Formula(
        angle_to_time,
        later("Writes an angle as a time: a turn is 24 hours."),
        "84.3539",
        "5 h 03 min 40.44 s",
    ),
    Formula(
        classical.repeated_angle,
        later("The angle from the total arc of a repeating circle and the count of repetitions."),
        "1090.16575, 24",
        "45.423573",
    ),
    Formula(
        classical.centre_correction,
        later(
            "The correction to add to an angle that was measured at an offset from the station's centre. "
            "The direction is the angle clockwise from the centre to the left object; right and left are "
            "the distances to the objects."
        ),
        "3.96, '33 58 37.43', '232 55 00', 4510, 4730, unit:='sec'",
        "-43.08",
    ),
    Formula(
        classical.centre_parallax,
        later(
            "The correction to add to one reading that was taken at an offset from the station's centre. "
            "The direction is the angle clockwise from the centre to the object, and side is the distance "
            "from the centre to the object."
        ),
        "4.116, '139 37 26', 7178, unit:='sec'",
        "76.6",
    ),
    Formula(
        classical.to_horizon,
        later(
            "The horizontal angle between two objects, from the angle in their plane and their zenith angles."
        ),
        "61.09273, 91.2551, 91.3245, unit:='dms'",
        "61.104922",
    ),
    Formula(
        classical.telescope_correction,
        later(
            "The correction to add to an angle from a repeating circle whose lower telescope is at an "
            "offset from its axis, positive to the right. Right and left are the distances to the objects."
        ),
        "0.04, 2000, 5000, unit:='sec'",
        "1.24",
    ),
    Formula(
        classical.tower_phase,
        later(
            "How far towards the sun the middle of the lit part of a round tower is seen from its axis. "
            "The angle is the one at the tower, between the sun and the observer."
        ),
        "2.64, 10728, '32 40 00', unit:='sec'",
        "4.01",
    ),
    Formula(
        classical.spherical_excess,
        later(
            "The spherical excess of a triangle, from two sides and the angle between them. The earth's "
            "radius is in the unit of the sides."
        ),
        "38828.47, 33260.37, '103 19 10', 3266330, unit:='sec'",
        "12.15",
    ),
    Formula(
        classical.to_chords,
        later(
            "The angle between the chords of two sides, from their horizontal angle. The earth's radius "
            "is in the unit of the sides."
        ),
        "61.10493, 8749, 10427, 3266330, unit:='dms'",
        "61.104904",
    ),
    Formula(
        classical.close_angles,
        later(
            "An array of angles with their misclosure spread equally, so that they add up to the total. "
            "A misclosure of more than a degree is refused."
        ),
        "array(120.001, 130.003, 149.999), 400",
        "[120, 130.002, 149.998]",
    ),
    Formula(
        classical.triangle_side,
        later(
            "A side of a triangle, from the base and the three observed angles. Their misclosure and the "
            "spherical excess are spread equally, by Legendre's theorem."
        ),
        "3100.40, 51.50595, 52.35085, 75.33545, unit:='dms'",
        "3131.4",
    ),
    Formula(
        classical.star_azimuth,
        later(
            "The azimuth of the sun or a star, clockwise from north. The hour angle is positive to the west."
        ),
        "42.0832, 19.57225, 98.13315, unit:='dms'",
        "290.1520",
    ),
    Formula(
        classical.meridian_correction,
        later(
            "What to take from the zenith angle of a star near its upper transit, to have that on the "
            "meridian. It holds for hour angles of a few minutes, away from the zenith."
        ),
        "'48 51 00', '-33 24 00', '2 deg', unit:='sec'",
        "69.66",
    ),
    Formula(
        classical.refraction,
        later(
            "Laplace's refraction, to add to a star's observed zenith angle of at most 90 gon. The "
            "pressure is in millimetres of mercury, and the temperature in °C."
        ),
        "50, 500, 35",
        "0.01079",
    ),
    Formula(
        classical.barometric_toises,
        later(
            "The height in toises between a lower and an upper barometer, by the rule of bouguer, deluc or "
            "trembley. The temperature is the mean of the air, in degrees Réaumur."
        ),
        "326.628, 192.9, 10.15, 'deluc'",
        "2217.0",
    ),
    Formula(
        classical.barometric_metres,
        later(
            "The height in metres between a lower and an upper barometer, by Laplace's formula, with "
            "temperatures in °C. His first constant was 17972.1."
        ),
        "736.7, 435.1, 28.25, -2.87",
        "4371.9",
    ),
)
