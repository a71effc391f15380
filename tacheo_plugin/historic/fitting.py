"""Choosing a projection's centre and zone for the part of the earth that a map is to show. Degrees."""

from __future__ import annotations

from typing import NamedTuple, Optional

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .projections import CONICS, REACH, Projection, ProjectionKind

CASSINI_BAND = 15.0  # from the central meridian: further out, the series for the ellipsoid drifts
_LEAST_ZONE = 0.01


class Extent(NamedTuple):
    """`east` is over 180 where the extent crosses the 180th meridian."""

    west: float = -180.0
    south: float = -90.0
    east: float = 180.0
    north: float = 90.0

    @classmethod
    def around(cls, lon_lat: Floats) -> Extent:
        """The narrowest extent that holds the points; the world if there are none."""
        if not len(lon_lat):
            return cls()
        lon = np.unique(_longitude(lon_lat[:, 0]))
        gaps = np.diff(lon, prepend=lon[-1] - 360)
        widest = int(np.argmax(gaps.round(6)))
        west, width = (
            (float(lon[widest]), 360 - float(gaps[widest])) if gaps[widest] > 30 else (-180.0, 360.0)
        )
        return cls(west, float(lon_lat[:, 1].min()), west + width, float(lon_lat[:, 1].max()))


class ProjectionRequest(NamedTuple):
    """What the user asked for. What is None is chosen to fit the layer."""

    kind: ProjectionKind
    lat_0: Optional[float] = None
    lon_0: Optional[float] = None
    south: Optional[float] = None
    north: Optional[float] = None
    reach: Optional[float] = None
    sphere: bool = False


def fit_projection(request: ProjectionRequest, extent: Extent, progress: Progress) -> Projection:
    kind = request.kind
    south = extent.south if request.south is None else request.south
    north = extent.north if request.north is None else request.north
    if south > north:
        raise InputError(tr("The southern limit of the map lies north of its northern limit. Correct them."))
    extent = extent._replace(south=south, north=north)
    lon_0 = round((extent.west + extent.east) / 2, 6) if request.lon_0 is None else request.lon_0
    lon_0 = lon_0 if abs(lon_0) <= 180 else round(float(_longitude(lon_0)), 10)
    lat_0 = _latitude(kind, extent) if request.lat_0 is None else request.lat_0
    if abs(lat_0) > 89.99 and kind in (
        ProjectionKind.MERCATOR,
        ProjectionKind.CARTE_PLATE,
        ProjectionKind.TANGENT,
    ):
        raise InputError(
            tr(
                "The projection “{name}” cannot be true at a pole. Give a lower latitude for its centre, "
                "or choose an azimuthal projection.",
                name=tr(kind.value),
            )
        )
    on_ellipsoid = not request.sphere and (
        kind is ProjectionKind.MERCATOR or (kind is ProjectionKind.CASSINI and _is_in_band(extent, lon_0))
    )
    if kind is ProjectionKind.CASSINI and not on_ellipsoid and not request.sphere:
        progress.info(
            "sphere",
            tr(
                "The map reaches more than {band:g}° from the central meridian, so Cassini's projection is "
                "that of the sphere.",
                band=CASSINI_BAND,
            ),
        )
    zone = _zone(extent, lat_0, is_given=request.south is not None and request.north is not None)
    projection = Projection(kind, lat_0, lon_0, zone, on_ellipsoid, _reach(request))
    progress.info(
        "projection_centre",
        tr(
            "{name}: the centre is at latitude {lat}°, longitude {lon}°.",
            name=tr(kind.value),
            lat=lat_0,
            lon=lon_0,
        ),
    )
    if kind in CONICS:
        first, second = projection.parallels
        progress.info(
            "standard_parallels",
            tr("The standard parallels are {first:.6f}° and {second:.6f}°.", first=first, second=second),
        )
    return projection


def _latitude(kind: ProjectionKind, extent: Extent) -> float:
    middle = (extent.south + extent.north) / 2
    if _is_world(extent):
        return 45.0 if kind in CONICS or kind is ProjectionKind.BONNE else 0.0
    if kind in REACH and extent.east - extent.west > 240 and abs(middle) > 30:
        return 90.0 if middle > 0 else -90.0
    return round(middle, 6) + 0.0


def _zone(extent: Extent, lat_0: float, is_given: bool) -> tuple[float, float]:
    """No cone fits the whole world, which therefore gets a zone of 30° round the centre."""
    if _is_world(extent) and not is_given:
        return max(lat_0 - 15, -90.0), min(lat_0 + 15, 90.0)
    lack = max(_LEAST_ZONE - (extent.north - extent.south), 0) / 2
    return max(extent.south - lack, -90.0), min(extent.north + lack, 90.0)


def _reach(request: ProjectionRequest) -> float:
    usual, greatest = REACH.get(request.kind, (0.0, 0.0))
    if request.reach is None or request.kind not in REACH:
        return usual
    if request.reach > greatest:
        raise InputError(
            tr(
                "The projection “{name}” cannot reach further than {greatest:g}° from its centre. "
                "Give a smaller reach.",
                name=tr(request.kind.value),
                greatest=greatest,
            )
        )
    return request.reach


def _is_world(extent: Extent) -> bool:
    return extent.north - extent.south > 150


def _is_in_band(extent: Extent, lon_0: float) -> bool:
    west = _longitude(extent.west - lon_0)
    return bool(west >= -CASSINI_BAND and west + extent.east - extent.west <= CASSINI_BAND)


def _longitude(lon: Floats | float) -> Floats:
    return (np.asarray(lon) + 180) % 360 - 180
