"""The surface that a survey is computed on: the earth's curvature, and the grid of a CRS."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..angles import signed
from ..arrays import Angles, Coordinates, Floats, Mask
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .polar import azimuth_of, east_north, positions, radiate
from .proj import Grid

MEAN_RADIUS = 6_371_000.0
REFRACTION = 0.13
_AREA_MARGIN = 3.0  # degrees: a CRS is often used a little outside its official area


@dataclass(frozen=True)
class Earth:
    """`crs` is the WKT of a projected CRS in metres, or empty for a local plane.

    `curvature` says whether sights are corrected for curvature and refraction. The grid's scale
    depends on `crs` alone.
    """

    crs: str = ""
    curvature: bool = True
    refraction: float = REFRACTION  # the earth's radius over that of a line of sight
    site_height: float | None = None  # stands for every height in the reduction to the grid
    scale: float = 1.0  # of a plane with no CRS, where its control gives one
    is_forced: bool = False  # The CRS is used even outside its area.
    geoid: str = ""  # the path of the grid that the user chose
    undulation: float = 0.0  # metres from the CRS's ellipsoid up to the zero of the survey's heights

    @property
    def name(self) -> str:
        """Of the CRS."""
        return Grid(self.crs).facts().name

    def covers(self, x: Floats, y: Floats) -> bool:
        """Whether the CRS applies in the middle of these points. False if there are none."""
        middle = _middle(x, y)
        if not len(middle):
            return False
        lon, lat = self.lon_lat(*middle.T)
        if self.is_forced or not np.isfinite(lon + lat)[0]:
            return bool(np.isfinite(lon + lat)[0])
        return bool(self.applies_at(lon + Grid(self.crs).facts().prime_meridian, lat)[0])

    def applies_at(self, lon: Floats, lat: Floats) -> Mask:
        """Which places, in degrees from Greenwich, lie in or near the area of the CRS."""
        west, south, east, north = Grid(self.crs).facts().area or (-180, -90, 180, 90)
        width = (east - west) % 360 or 360
        is_between = (south - _AREA_MARGIN <= lat) & (lat <= north + _AREA_MARGIN)
        return is_between & ((lon - west + _AREA_MARGIN) % 360 <= width + 2 * _AREA_MARGIN)

    def around(self, x: Floats, y: Floats, progress: Progress) -> Earth:
        """This earth if the points lie where its CRS applies; else a local plane, with a warning.

        Local coordinates taken for national ones would get a scale that is wrong by several per cent.
        """
        if not self.crs:
            return self
        if self.covers(x, y):
            self._refuse_mirror(_middle(x, y))
            return self
        progress.warn(
            "crs",
            tr(
                "No known point lies in the area of {crs}, so the survey is computed on a local plane, "
                "with no grid scale. Give control points in that CRS, and check the order of the axes.",
                crs=self.name,
            ),
        )
        return replace(self, crs="")

    def to_grid(self, start: Coordinates, end: Coordinates) -> tuple[Floats, Angles]:
        """Scale and turn of the lines from `start` to `end`, both (n, 2) arrays of grid coordinates.

        The scale is the grid length over the length at sea level. The turn is the grid bearing minus the
        true azimuth at `start`: convergence, arc-to-chord, and the angular distortion of a projection
        that is not conformal. Both come from the geodesic itself, so they hold for any projection.
        """
        if not self.crs or not len(start):
            return np.ones(len(start)), np.zeros(len(start))
        line = positions(end - start)
        bearing = azimuth_of(line)
        # Under 10 m, rounding in the inverse projection would show in the ratio.
        length = np.maximum(np.abs(line), 10.0)
        far = start + east_north(radiate(bearing, length))
        azimuth, geodesic = Grid(self.crs).geodesics(self.lon_lat(*start.T), self.lon_lat(*far.T))
        return length / geodesic, signed(bearing - azimuth)

    def lon_lat(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Degrees on the CRS's own datum, from its own prime meridian."""
        return Grid(self.crs).lon_lat(x, y)

    def _refuse_mirror(self, point: Coordinates) -> None:
        """With x to the south and y to the west, clockwise angles would give the survey's mirror image."""
        _, turn = self.to_grid(np.repeat(point, 2, axis=0), point + np.eye(2))
        if abs(signed(turn[0] - turn[1])) > np.pi / 2:
            raise InputError(
                tr(
                    "The axes of {crs} draw the ground as in a mirror. Choose the version of this CRS "
                    "whose axes run east and north.",
                    crs=self.name,
                )
            )


def _middle(x: Floats, y: Floats) -> Coordinates:
    """One row, or none if no point is known."""
    known = np.column_stack([x, y])[np.isfinite(x) & np.isfinite(y)]
    return np.median(known, axis=0, keepdims=True) if len(known) else known
