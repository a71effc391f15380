"""The sun's position, from Newcomb's elements of its orbit and the largest of their perturbations.

The astronomy libraries (PyEphem, Skyfield, Astropy) do not come with QGIS, and the plugin must work with
nothing else installed. These formulas stay about 5″ from PyEphem, which is less than the effect of a clock
that is one second out.
"""

from __future__ import annotations

import math
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

from ..angles import SECOND
from .classical import horizon_place

FIRST_YEAR, LAST_YEAR = 1650, 2150

_EPOCH = datetime(1899, 12, 31, 12, tzinfo=timezone.utc)
# Amplitude, phase and motion in a century, in degrees: Venus twice, Jupiter, the moon, and a long period.
_PERTURBATIONS = (
    (0.00134, 243.23, 22518.7541),
    (0.00154, 306.57, 45037.5082),
    (0.00200, 42.69, 32964.3577),
    (0.00179, 350.74, 445267.1142),
    (0.00178, 231.19, 20.20),
)


class Sun(NamedTuple):
    """In radians, as seen from the station, without refraction."""

    azimuth: float
    zenith: float
    semidiameter: float


def sun_at(moment: datetime, latitude: float, longitude: float) -> Sun:
    """`moment` is universal time; `longitude` is east of Greenwich, in radians like `latitude`."""
    days = (moment - _EPOCH) / timedelta(days=1)
    centuries = (days + _clock_lag(1900 + days / 365.25) / 86400) / 36525
    ecliptic, distance = _orbit(centuries)
    node = math.radians(259.18 - 1934.142 * centuries)
    nutation = (-17.2 * math.sin(node) - 1.3 * math.sin(2 * ecliptic)) * SECOND
    tilt = math.radians(23.452294 - 0.0130125 * centuries)
    tilt += (9.2 * math.cos(node) + 0.6 * math.cos(2 * ecliptic)) * SECOND
    ecliptic += nutation - 20.49 * SECOND / distance
    ascension = math.atan2(math.cos(tilt) * math.sin(ecliptic), math.cos(ecliptic))
    declination = math.asin(math.sin(tilt) * math.sin(ecliptic))
    sidereal = math.radians(279.690983 + 360.98564733539 * days + 0.000387 * centuries**2)
    hour_angle = sidereal + nutation * math.cos(tilt) + longitude - ascension
    azimuth, zenith = horizon_place(latitude, declination, hour_angle)
    return Sun(azimuth, zenith + 8.79 * SECOND / distance * math.sin(zenith), 959.63 * SECOND / distance)


def refracted(zenith: float, pressure: float, temperature: float) -> float:
    """The zenith angle at which a body is seen, by Sæmundsson's formula, which holds down to the horizon.

    `pressure` is in hPa at the station, and `temperature` in °C.
    """
    altitude = 90 - math.degrees(zenith)
    minutes = 1.02 / math.tan(math.radians(altitude + 10.3 / (altitude + 5.11)))
    return zenith - math.radians(minutes / 60) * pressure / 1010 * 283 / (273 + temperature)


def _orbit(centuries: float) -> tuple[float, float]:
    """The true longitude from the mean equinox of the day, and the distance in astronomical units."""
    mean = 279.69668 + 36000.76892 * centuries + 0.0003025 * centuries**2
    anomaly = math.radians(358.47583 + 35999.04975 * centuries - 0.00015 * centuries**2)
    e = 0.01675104 - 0.0000418 * centuries
    centre = (2 * e - e**3 / 4) * math.sin(anomaly) + 1.25 * e**2 * math.sin(2 * anomaly)
    centre += 13 / 12 * e**3 * math.sin(3 * anomaly)
    mean += sum(
        size * math.sin(math.radians(phase + rate * centuries)) for size, phase, rate in _PERTURBATIONS
    )
    return math.radians(mean) + centre, (1 - e**2) / (1 + e * math.cos(anomaly + centre))


def _clock_lag(year: float) -> float:
    """Seconds by which the earth's rotation lags uniform time, roughly: 25 s move the sun by 1"."""
    return 10.0 if year < 1920 else 10 + 0.6 * (year - 1920)
