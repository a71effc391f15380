"""Meridians, parallels and Tissot's ellipses. Angles are in degrees."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Coordinates, Floats
from ..errors import InputError
from ..geodesy.ellipsoid import principal_radii
from ..geometry.figures import Figure, Part, with_z
from ..geometry.wkb import LINE
from ..i18n import tr
from .drawing import Drawing
from .fitting import Extent

_SPACINGS = (15, 10, 5, 2, 1, *(minutes / 60 for minutes in (30, 15, 10, 5, 2, 1, 1 / 2, 1 / 6)))
_MOST_CROSSINGS = 100_000
_STEP = 1e-3  # degrees, for the derivatives of a projection


class Graticule(NamedTuple):
    spacing: float
    longitudes: Floats  # they rise past 180 where the map crosses that meridian
    latitudes: Floats

    @classmethod
    def over(cls, extent: Extent, spacing: float = 0) -> Graticule:
        """The round meridians and parallels that frame an extent. A `spacing` of 0 is chosen to suit it."""
        width, height = extent.east - extent.west, extent.north - extent.south
        spacing = spacing or next((s for s in _SPACINGS if max(width, height) / s >= 6), _SPACINGS[-1])
        if (width / spacing + 2) * (height / spacing + 2) > _MOST_CROSSINGS:
            raise InputError(
                tr("A spacing of {spacing:g}° gives too many lines. Give a wider one.", spacing=spacing)
            )

        def multiples(low: float, high: float) -> Floats:
            first = math.floor(low / spacing + 1e-9)
            return (np.arange(first, max(math.ceil(high / spacing - 1e-9), first + 1) + 1) * spacing).round(
                10
            )

        longitudes = multiples(extent.west, extent.east)
        if longitudes[-1] - longitudes[0] >= 360:
            longitudes = np.unique(np.clip(multiples(-180, 180), -180, 180))
        return cls(spacing, longitudes, np.unique(np.clip(multiples(extent.south, extent.north), -90, 90)))

    @property
    def meridians(self) -> Floats:
        return self.longitudes[self.longitudes < self.longitudes[0] + 360]

    @property
    def parallels(self) -> Floats:
        return self.latitudes[np.abs(self.latitudes) < 90]

    def lines(self) -> list[Figure]:
        """The meridians, then the parallels."""
        ends = [[(lon, lat) for lat in self.latitudes[[0, -1]]] for lon in self.meridians]
        ends += [[(lon, lat) for lon in self.longitudes[[0, -1]]] for lat in self.parallels]
        return [[Part(LINE, [with_z(np.array(pair))])] for pair in ends]

    def crossings(self) -> Floats:
        return np.array([(lon, lat) for lat in self.parallels for lon in self.meridians]).reshape(-1, 2)


class Distortion(NamedTuple):
    """What a projection does to small figures at some points. Scales are map lengths over true ones."""

    lon_lat: Floats
    centre: Coordinates  # on the map
    east: Floats  # (n, 2): the vector on the map for one metre to the east on the ground
    north: Floats

    @classmethod
    def at(cls, lon_lat: Floats, drawing: Drawing) -> Distortion:
        """Points on the edge of the map or on a cut, where there is no derivative, are left out."""
        lon_lat = lon_lat[drawing.sees(lon_lat, margin=10 * _STEP)]
        facts, lat = drawing.projection.grid.facts(), np.radians(lon_lat[:, 1])
        meridian, normal = principal_radii(lat, facts.semi_major, facts.eccentricity_squared)
        radii = normal * np.cos(lat), meridian
        east, north = (
            (drawing.xy(lon_lat + step) - drawing.xy(lon_lat - step))
            / (2 * math.radians(_STEP) * radius[:, None])
            for step, radius in zip(_STEP * np.eye(2), radii)
        )
        return cls(lon_lat, drawing.xy(lon_lat), east, north)

    @property
    def area(self) -> Floats:
        return np.abs(self.east[:, 0] * self.north[:, 1] - self.east[:, 1] * self.north[:, 0])

    @property
    def axes(self) -> tuple[Floats, Floats]:
        """The greatest and the least scale."""
        (a, b), (c, d) = self.east.T, self.north.T
        total, difference = np.hypot(a + d, b - c), np.hypot(a - d, b + c)
        return (total + difference) / 2, np.abs(total - difference) / 2

    @property
    def angle(self) -> Floats:
        """The most by which an angle is changed."""
        major, minor = self.axes
        return np.degrees(2 * np.arcsin((major - minor) / (major + minor)))

    def ellipses(self, radius: float) -> Floats:
        """(n, vertices, 2): the images of infinitely small circles, enlarged to `radius` metres."""
        turn = np.radians(np.arange(0, 361, 5) % 360)[:, None]
        offsets = np.cos(turn) * self.east[:, None] + np.sin(turn) * self.north[:, None]
        return self.centre[:, None] + radius * offsets
