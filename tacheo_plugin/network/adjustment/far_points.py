"""Points that only directions reach, such as steeples, whose rays may be all but parallel.

Noise can put the crossing of such rays at any distance, or beyond infinity. The point then stays at its
distance, where it still carries the orientation from one set-up to another, and gets no coordinates.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...grouping import first_by, spread_by
from ..reduction.sights import Sights
from .equations import Equations
from .solution import Quantity

# A point's distance over its standard deviation along the rays.
_RUNS_AWAY = 2.0
_WORTHLESS = 10.0
_STAND_IN = 1000.0  # metres


def with_reference_objects(sights: Sights, xyz: np.ndarray, orientation: np.ndarray) -> np.ndarray:
    """`xyz` with a stand-in, far along its ray, for each unplaced mark that one station sights repeatedly.

    Such a mark has no position, yet it joins the angles, the set-ups and the azimuth taken to it.
    """

    def bearings(ends: np.ndarray) -> np.ndarray:
        return np.arctan2(*(xyz[ends] - xyz[sights.station])[:, :2].T)

    if np.isfinite(xyz[:, 0]).all():
        return xyz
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
    origin, xyz = xyz[first_by(point, station, count)[marks].astype(int), :2], xyz.copy()
    xyz[marks, :2] = origin + _STAND_IN * np.column_stack([np.sin(bearing[marks]), np.cos(bearing[marks])])
    return xyz


class FarPoints:
    """`column` gives the unknown of each entry of the vector, or -1."""

    def __init__(self, equations: Equations, stations: np.ndarray, column: np.ndarray) -> None:
        is_ranged = (equations.kind > Quantity.ZENITH) & ~np.isin(
            equations.kind, (Quantity.DZ, Quantity.CONTROL_Z)
        )
        rays = equations[equations.kind <= Quantity.AZIMUTH]
        station, end = np.tile(rays.station, 2), np.concatenate([rays.target, rays.backsight])
        is_far = (end >= 0) & ~np.isin(end, np.concatenate([equations.target[is_ranged], stations]))
        is_far &= column[3 * end] >= 0
        self._from, self._to = 3 * station[is_far], 3 * end[is_far]
        self.points, self._of_ray = np.unique(end[is_far], return_inverse=True)
        self._x, self._has_z = column[3 * self.points], column[3 * self.points + 2] >= 0

    def judge(self, values: np.ndarray, normal: Any) -> tuple[np.ndarray, np.ndarray]:
        """The unknowns to hold, so that no point runs away, and the points that are too weak to give."""
        if not len(self.points):
            return self._x, self.points
        distance = np.zeros(len(self.points))
        np.maximum.at(
            distance, self._of_ray, np.hypot(*(values[self._to + i] - values[self._from + i] for i in (0, 1)))
        )
        diagonal, beside, beyond = (np.append(normal.diagonal(k), [0.0] * (k + 2)) for k in range(3))
        x = self._x
        # Zenith angles tell nothing of the distance while the height is free to follow it.
        give = self._has_z / np.maximum(diagonal[x + 2], 1e-30)
        xx, yy = diagonal[x] - give * beyond[x] ** 2, diagonal[x + 1] - give * beside[x + 1] ** 2
        xy = beside[x] - give * beyond[x] * beside[x + 1]
        strength = distance * np.sqrt(np.maximum((xx + yy) / 2 - np.hypot((xx - yy) / 2, xy), 0.0))
        return (x + (yy < xx))[strength < _RUNS_AWAY], self.points[strength < _WORTHLESS]
