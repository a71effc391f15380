"""What an instrument on a known station must read to find known points again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..angles import wrap
from ..arrays import Angles, Coordinates, Floats, Lengths
from ..errors import InputError
from ..geodesy.earth import Earth
from ..geodesy.polar import azimuth_of, positions
from ..i18n import tr
from ..listing import first_few
from ..model import Points, Role
from ..progress import Progress
from .reduction.reductions import line_factors, slope_and_zenith

_TOO_NEAR = 0.01  # metres: no direction can be taken to such a point


@dataclass(frozen=True)
class StakeoutSetup:
    station: str = ""  # empty: the first station among the points
    backsight: str = ""  # empty: the station farthest from it
    circle: float = 0.0  # the reading on the backsight
    hi: float = 0.0
    ht: float = 0.0


@dataclass(frozen=True)
class Stakeout:
    """A row for the backsight, then one for each point, clockwise. NaN where a height is missing."""

    setup: StakeoutSetup
    station: Floats  # x, y and z
    names: list[str]
    xyz: Coordinates
    hz: Angles  # circle reading in face 1
    azimuth: Angles  # from grid north
    grid_distance: Lengths
    hd: Lengths  # on the ground, at the level of the instrument
    v: Angles
    sd: Lengths
    dz: Lengths  # from mark to mark


def stake_out(
    points: Points,
    targets: Points,
    names: Sequence[str],
    setup: StakeoutSetup,
    earth: Earth,
    progress: Progress,
) -> Stakeout:
    """The station and the backsight are among `points`. Of the `targets`, only `names` are listed, if any."""
    at, back = _station_and_backsight(points, setup, progress)
    setup = StakeoutSetup(points.names[at], points.names[back], setup.circle, setup.hi, setup.ht)
    station = points.xyz[at]
    rows = np.array(
        [_row(targets, name) for name in dict.fromkeys(names)] or range(len(targets.names)), dtype=int
    )
    if unplaced := [targets.names[row] for row in rows[~targets.placed[rows]]]:
        message = tr(
            "Points with no coordinates are left out ({count}): {points}.",
            count=len(unplaced),
            points=first_few(unplaced),
        )
        progress.warn("no_coordinates", message, subject=unplaced[0])
    is_occupied = (
        (np.abs(targets.xyz[rows, None, :2] - points.xyz[[at, back], :2]) < 1e-6).all(axis=2).any(axis=1)
    )
    rows = rows[targets.placed[rows] & ~is_occupied]
    xyz = np.vstack([points.xyz[back], targets.xyz[rows]])

    line = xyz - station
    azimuth, grid = azimuth_of(positions(line)), np.abs(positions(line))
    if grid[0] < _TOO_NEAR:
        raise InputError(
            tr(
                "The backsight {point} is at the station itself. Choose a distant point.",
                point=setup.backsight,
            )
        )
    earth = earth.around(station[:1], station[1:2], progress)
    ends = np.arange(1, len(xyz) + 1)
    scale, turn, radius = line_factors(np.vstack([station, xyz]), np.zeros_like(ends), ends, earth)
    hd = grid / scale
    if earth.crs:
        hd *= 1 + (_height(points, at, progress) + setup.hi) / radius
    angle = wrap((azimuth - turn) - (azimuth[0] - turn[0]))
    sd, v = slope_and_zenith(hd, line[:, 2] + setup.ht - setup.hi, earth)
    columns = (wrap(angle + setup.circle), azimuth, grid, hd, v, sd, line[:, 2])
    order = np.argsort(angle, kind="stable")
    listed = [setup.backsight, *(targets.names[row] for row in rows)]
    return Stakeout(
        setup, station, [listed[i] for i in order], xyz[order], *(column[order] for column in columns)
    )


def _row(points: Points, name: str) -> int:
    rows = [i for i, other in enumerate(points.names) if other == name and points.placed[i]]
    if not rows:
        raise InputError(tr("There is no point {point} with coordinates. Check the name.", point=name))
    if np.ptp(points.xyz[rows, :2], axis=0).max() > 1e-4:
        raise InputError(tr("Several points are named {point}. Rename them.", point=name))
    return rows[0]


def _station_and_backsight(points: Points, setup: StakeoutSetup, progress: Progress) -> tuple[int, int]:
    placed = np.flatnonzero(points.placed)
    if len(placed) < 2:
        raise InputError(tr("A station and a backsight are needed. Choose a layer that has both."))
    stations = [row for row in placed if points.roles[row] in (Role.STATION, Role.CONTROL, Role.DATUM)]
    candidates = np.array(stations if len(stations) > 1 else placed)
    at = _row(points, setup.station) if setup.station else int(candidates[0])
    farthest = candidates[np.argmax(np.hypot(*(points.xyz[candidates, :2] - points.xyz[at, :2]).T))]
    back = _row(points, setup.backsight) if setup.backsight else int(farthest)
    if not setup.station or not setup.backsight:
        progress.warn(
            "stakeout_setup",
            tr(
                "The station or the backsight was not named, so the list is for station {station} and "
                "backsight {backsight}.",
                station=points.names[at],
                backsight=points.names[back],
            ),
            subject=points.names[at],
        )
    return at, back


def _height(points: Points, at: int, progress: Progress) -> float:
    """The height of the station, or else the median height of the points."""
    heights = points.xyz[:, 2]
    if np.isfinite(heights[at]):
        return float(heights[at])
    height = float(np.nanmedian(heights)) if np.isfinite(heights).any() else 0.0
    progress.info(
        "height_assumed",
        tr(
            "The station has no height, so distances are given for a height of {height:.0f} m.", height=height
        ),
        subject=points.names[at],
    )
    return height
