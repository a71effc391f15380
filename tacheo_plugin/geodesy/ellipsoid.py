"""The curvature of an ellipsoid, and the geocentric coordinates of GNSS."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Angles, Lengths

WGS84_AXIS = 6_378_137.0
_WGS84_E2 = 0.00669437999014


def principal_radii(
    latitude: Angles, semi_major: float, eccentricity_squared: float
) -> tuple[Lengths, Lengths]:
    """The radii of curvature along the meridian, and square to it (the normal)."""
    w2 = 1 - eccentricity_squared * np.sin(latitude) ** 2
    normal = semi_major / np.sqrt(w2)
    return normal * (1 - eccentricity_squared) / w2, normal


def geocentric(latitude: float, longitude: float, height: float) -> tuple[float, float, float]:
    """X, Y and Z of a point given in degrees and metres on the ellipsoid of WGS 84."""
    lat, lon = math.radians(latitude), math.radians(longitude)
    normal = WGS84_AXIS / math.sqrt(1 - _WGS84_E2 * math.sin(lat) ** 2)
    out = (normal + height) * math.cos(lat)
    return out * math.cos(lon), out * math.sin(lon), (normal * (1 - _WGS84_E2) + height) * math.sin(lat)


def geographic(x: float, y: float, z: float) -> tuple[float, float, float]:
    """Latitude, longitude and height: the inverse of `geocentric`."""
    out = math.hypot(x, y)
    lat = math.atan2(z, out * (1 - _WGS84_E2))
    for _ in range(5):  # Near the ground, each pass gains two digits.
        normal = WGS84_AXIS / math.sqrt(1 - _WGS84_E2 * math.sin(lat) ** 2)
        lat = math.atan2(z + _WGS84_E2 * normal * math.sin(lat), out)
    height = out * math.cos(lat) + z * math.sin(lat) - WGS84_AXIS**2 / normal
    return math.degrees(lat), math.degrees(math.atan2(y, x)), height
