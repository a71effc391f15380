"""Start values for the far marks that only orient a station, and have no position of their own."""

from __future__ import annotations

import numpy as np

from ...arrays import Angles, Coordinates, Indices
from ...geodesy.polar import azimuth_of, east_north, positions, radiate
from ...grouping import first_by, spread_by
from ..reduction.sights import Sights

_STAND_IN = 1000.0  # metres


def with_reference_objects(sights: Sights, xyz: Coordinates, orientation: Angles) -> Coordinates:
    """`xyz` with a stand-in, far along its ray, for each unplaced mark that one station sights repeatedly.

    Such a mark has no position, yet it joins the angles, the set-ups and the azimuth taken to it.
    """

    def bearings(ends: Indices) -> Angles:
        return azimuth_of(at[ends] - at[sights.station])

    if np.isfinite(xyz[:, 0]).all():
        return xyz
    at = positions(xyz)
    ways = (
        (sights.target, sights.azimuth, sights.azimuth),
        (sights.target, sights.hz, sights.hz + orientation[sights.setup]),
        (sights.target, sights.angle, bearings(sights.backsight) + sights.angle),
        (sights.backsight, sights.angle, bearings(sights.target) - sights.angle),
    )
    point, measured, bearing = map(np.concatenate, zip(*ways))
    station, count = np.tile(sights.station, len(ways)), len(xyz)
    is_ray = np.isfinite(measured + xyz[station, 0])
    point, station, bearing = point[is_ray], station[is_ray].astype(float), bearing[is_ray]
    bearing, is_mark = first_by(point, bearing, count), spread_by(point, station, count) == 0
    is_mark[sights.station] = is_mark[sights.target[np.isfinite(np.fmax(sights.sd, sights.hd))]] = False
    marks = np.flatnonzero(is_mark & np.isnan(xyz[:, 0]) & np.isfinite(bearing))
    origin, xyz = at[first_by(point, station, count)[marks].astype(int)], xyz.copy()
    xyz[marks, :2] = east_north(origin + radiate(bearing[marks], _STAND_IN))
    return xyz
