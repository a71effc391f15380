"""From what is measured at a station to horizontal distances, heights and the grid, on arrays.

A horizontal distance is an arc at the level of the instrument's axis. A rise is the height of the prism
above that level. The formulas are exact on a sphere, with the line of sight bent by refraction.
"""

from __future__ import annotations

import numpy as np

from ...angles import signed
from ...arrays import Angles, Coordinates, Floats, Indices, Lengths
from ...geodesy.earth import MEAN_RADIUS, Earth
from ...geodesy.ellipsoid import principal_radii
from ...geodesy.polar import azimuth_of, level_on_plane, positions
from .sights import Sights

_R = MEAN_RADIUS
_SEMI_AXIS, _ECCENTRICITY_2 = 6_378_137.0, 0.00669438  # Any ellipsoid gives a radius good enough for H/R.


def level_and_rise(sd: Lengths, v: Angles, earth: Earth) -> tuple[Lengths, Lengths]:
    """Horizontal distance and rise, from slope distance and zenith angle."""
    if not earth.curvature:
        return level_on_plane(sd, v)
    chord = v + earth.refraction * sd * np.sin(v) / (2 * _R)
    out, up = sd * np.sin(chord), sd * np.cos(chord)
    return _R * np.arctan2(out, _R + up), (sd**2 + 2 * _R * up) / (np.hypot(out, _R + up) + _R)


def slope_and_zenith(hd: Lengths, rise: Lengths, earth: Earth) -> tuple[Lengths, Angles]:
    """What an instrument would read: the inverse of `level_and_rise`."""
    if not earth.curvature:
        return np.hypot(hd, rise), np.arctan2(hd, rise)
    arc = hd / _R
    out, up = (_R + rise) * np.sin(arc), rise * np.cos(arc) - 2 * _R * np.sin(arc / 2) ** 2
    return np.hypot(out, up), np.arctan2(out, up) - earth.refraction * out / (2 * _R)


def rise_over(hd: Lengths, v: Angles, earth: Earth) -> Lengths:
    """The rise of a zenith angle over a horizontal distance."""
    if not earth.curvature:
        return hd / np.tan(v)
    arc = hd / _R
    chord = v + earth.refraction * arc / 2
    return 2 * _R * np.cos(chord - arc / 2) * np.sin(arc / 2) / np.sin(chord - arc)


def horizontal_distances(sights: Sights, earth: Earth) -> Lengths:
    """NaN for a sight with no distance, and for a slope distance with no zenith angle."""
    return np.where(np.isnan(sights.hd), level_and_rise(sights.sd, sights.v, earth)[0], sights.hd)


def plan_lengths(sights: Sights, z: Lengths, earth: Earth) -> Lengths:
    """Horizontal distances. A slope distance with no zenith angle is levelled; a levelling line has none."""
    hd = horizontal_distances(sights, earth)
    hd[sights.is_levelling] = np.nan
    return np.where(np.isnan(hd), levelled_lengths(sights, z), hd)


def levelled_lengths(sights: Sights, z: Lengths) -> Lengths:
    """Slope distances levelled by their `dz`, or else by the heights `z`; with neither, as they are."""
    dz = np.where(np.isnan(sights.dz), z[sights.target] - z[sights.station], sights.dz)
    rise = np.nan_to_num(dz + sights.ht - np.nan_to_num(sights.hi))
    return np.sqrt(np.maximum(sights.sd**2 - rise**2, 0))


def rises(sights: Sights, earth: Earth, computed_hd: Lengths | None = None) -> Lengths:
    """The height of each prism above the instrument's axis.

    `computed_hd`, from coordinates, serves for the zenith angles that have no distance.
    """
    hd = sights.hd if computed_hd is None else np.where(np.isnan(sights.hd), computed_hd, sights.hd)
    sloped = level_and_rise(sights.sd, sights.v, earth)[1]
    return np.where(np.isnan(sloped), rise_over(hd, sights.v, earth), sloped)


def height_differences(sights: Sights, earth: Earth, computed_hd: Lengths | None = None) -> Lengths:
    """From mark to mark: `dz` where it was measured, else by the zenith angle. See `rises`."""
    return np.where(np.isnan(sights.dz), sights.hi + rises(sights, earth, computed_hd) - sights.ht, sights.dz)


def grid_factors(sights: Sights, xyz: Coordinates, earth: Earth) -> tuple[Floats, Angles]:
    """Scale and turn of each sight, from approximate coordinates. 1 and 0 where those are unknown.

    Grid length = horizontal distance × scale, and grid bearing = `hz` + orientation + turn. The turn is
    the small part that differs between the sights of a station; convergence is left to the orientation.
    """
    scale, turn, radius = line_factors(xyz, sights.station, sights.target, earth)
    return scale * level_factors(sights, xyz[:, 2], earth, radius), turn


def line_factors(
    xyz: Coordinates, station: Indices, target: Indices, earth: Earth
) -> tuple[Floats, Angles, Lengths]:
    """For each line: its scale from sea level to the grid, its turn, and the earth's radius along it."""
    start, end = xyz[station, :2], xyz[target, :2]
    scale, turn, radius = np.ones(len(start)), np.zeros(len(start)), np.full(len(start), _R)
    placed = np.isfinite(start).all(axis=1)
    if earth.crs and placed.any():
        start = start[placed]
        end = np.where(np.isfinite(end[placed]), end[placed], start)
        scale[placed], turn[placed] = earth.to_grid(start, end)
        stations, each = np.unique(station[placed], return_inverse=True)
        at = xyz[stations, :2]
        turn[placed] = signed(turn[placed] - earth.to_grid(at, at)[1][each])
        latitude, azimuth = np.radians(earth.lon_lat(*at.T)[1])[each], azimuth_of(positions(end - start))
        radius[placed] = _radius(latitude, azimuth)
        # The target's normal is skew to the station's: 1 mm in 2 km for a target at 2,000 m.
        height = np.nan_to_num(xyz[target[placed], 2])
        turn[placed] += _ECCENTRICITY_2 * height / (2 * _R) * np.cos(latitude) ** 2 * np.sin(2 * azimuth)
    return scale, turn, radius


def level_factors(sights: Sights, z: Lengths, earth: Earth, radius: Lengths | float = _R) -> Floats:
    """What takes each horizontal distance to the ellipsoid; on a local plane, to the stations' level."""
    if not earth.crs and not earth.curvature:
        return np.full(len(sights), earth.scale)
    if earth.crs and earth.site_height is not None:
        return radius / (radius + np.full(len(sights), earth.site_height + earth.undulation))
    axis = z[sights.station] + np.nan_to_num(sights.hi)
    axis = np.where(np.isnan(axis), z[sights.target] + sights.ht - np.nan_to_num(rises(sights, earth)), axis)
    known = np.isfinite(axis)
    if not known.any():
        return np.full(len(sights), earth.scale)
    first = np.unique(sights.station[known], return_index=True)[1]
    mean = float(axis[known][first].mean())
    height = np.where(known, axis, mean) + earth.undulation
    return earth.scale * (radius + (0.0 if earth.crs else mean)) / (radius + height)


def _radius(latitude: Angles, azimuth: Angles) -> Lengths:
    """Euler's radius of curvature. The mean radius would be 1 mm/km out at a height of 2,000 m."""
    meridian, normal = principal_radii(latitude, _SEMI_AXIS, _ECCENTRICITY_2)
    return 1 / (np.cos(azimuth) ** 2 / meridian + np.sin(azimuth) ** 2 / normal)
