"""Carries the orientation from set-up to set-up, and spreads the angular misclosures.

Each reading ties the zero of a circle to the bearing of a line. All readings count alike, so along a
traverse every angle takes the same share of the misclosure, and at a junction the routes are weighted
by their number of angles, as on the classical sheet.
"""

from __future__ import annotations

import cmath
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

from ...angles import signed, wrap
from ...grouping import connected, groups, mean_angle_by, mean_by
from ..adjustment.far_points import with_reference_objects
from ..reduction.sights import Sights
from ..start.figures import Spokes, spokes_of
from ..start.solvers import positions
from ..start.values import Start

_FULL_BASE = 100.0  # metres: a shorter line between link points counts for less
_CROWD = 6


class _Readings(NamedTuple):
    circle: np.ndarray  # a set-up, then one for each measured angle, and last the grid itself
    start: np.ndarray
    end: np.ndarray
    value: np.ndarray
    weight: np.ndarray


class _Reading(NamedTuple):
    value: float
    correction: float
    known_weight: float  # 0 unless the line's bearing is known


class Angle(NamedTuple):
    """Clockwise, from the line behind to the line ahead."""

    measured: float  # NaN for the mean of several known lines
    correction: float


class Bearings:
    """`of_sights` is the compensated grid bearing of each sight's line; NaN where nothing gives one.

    `loose_part` numbers the groups of lines that no known bearing orients, and is -1 for the others.
    """

    def __init__(
        self, sights: Sights, start: Start, is_fixed: np.ndarray, length: np.ndarray, turn: np.ndarray
    ) -> None:
        at, is_fixed = _with_reference_marks(sights, start, is_fixed)
        readings = _readings(sights, at, is_fixed, length, turn)
        grid = int(readings.circle.max(initial=len(sights.setup_station))) + 1
        readings = readings._replace(circle=np.where(readings.circle < 0, grid, readings.circle))
        starts = np.concatenate([readings.start, sights.station])
        ends = np.concatenate([readings.end, sights.target])
        every_line, first = groups(np.minimum(starts, ends), np.maximum(starts, ends))
        line, of_sight = np.split(every_line, [len(readings.circle)])

        # The unknowns are small corrections to the start values, so no angle wraps.
        rough = np.angle(at[readings.end] - at[readings.start])
        zero = mean_angle_by(readings.circle, rough - readings.value, grid + 1, 0.1)
        zero[grid] = 0.0
        zero[: len(start.orientation)] = np.where(
            np.isnan(start.orientation), zero[: len(start.orientation)], start.orientation
        )
        step = signed(readings.value + zero[readings.circle] - rough)
        is_held = np.concatenate([np.zeros(grid + 1, bool), (is_fixed[starts] & is_fixed[ends])[first]])
        is_held[[grid, *start.held_setups]] = True
        shift, loose = _spread(readings.circle, grid + 1 + line, step, readings.weight, is_held, grid)

        is_read = np.bincount(line, minlength=len(first)) > 0
        bearings = np.angle(at[sights.target] - at[sights.station]) + shift[grid + 1 + of_sight]
        self.of_sights = np.where(is_read[of_sight], wrap(bearings), np.nan)
        self.loose_part = np.where(np.isnan(sights.dx), loose[grid + 1 + of_sight], -1)
        self._readings = readings
        self._correction = shift[grid + 1 + line] - shift[readings.circle] - step
        self._is_known = is_held[grid + 1 + line]
        own = np.flatnonzero(readings.circle < grid)
        station_of = np.append(sights.setup_station, np.full(grid - len(sights.setup_station), -1))
        stands = station_of[readings.circle[own]]
        own = own[(stands < 0) | (stands == readings.start[own])]
        self._order = own[np.argsort(readings.start[own], kind="stable")]
        self._stations = readings.start[self._order]

    def angle(self, behind: int | None, station: int, ahead: int | None) -> Angle | None:
        """The angle at a station, if one circle read both lines. A side of None means the known lines."""
        low, high = np.searchsorted(self._stations, [station, station + 1])
        own, readings = self._order[low:high], self._readings
        own = own[self._is_known[own] | (readings.end[own] == behind) | (readings.end[own] == ahead)]
        circles: dict[int, dict[int, _Reading]] = defaultdict(dict)
        for i in own.tolist():
            weight = readings.weight[i] * self._is_known[i]
            circles[readings.circle[i]][readings.end[i]] = _Reading(
                readings.value[i], self._correction[i], weight
            )
        for circle in circles.values():
            known = [r for point, r in circle.items() if r.known_weight and point not in (behind, ahead)]
            back, fore = (_mean(known) if end is None else circle.get(end) for end in (behind, ahead))
            if back and fore:
                return Angle(wrap(fore.value - back.value), fore.correction - back.correction)
        return None


def _with_reference_marks(
    sights: Sights, start: Start, is_fixed: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Positions, with stand-ins for the far marks. An azimuth from a fixed station makes its mark fixed."""
    line, first = groups(sights.station, sights.target)
    azimuth = mean_angle_by(line, sights.azimuth, len(first))[line]
    at = positions(with_reference_objects(replace(sights, azimuth=azimuth), start.xyz, start.orientation))
    is_stand_in = np.isfinite(at) & np.isnan(start.xyz[:, 0])
    held = sights.target[np.isfinite(azimuth) & is_fixed[sights.station] & is_stand_in[sights.target]]
    return at, is_fixed | np.isin(np.arange(len(at)), held)


def _mean(readings: Sequence[_Reading]) -> _Reading | None:
    if len(readings) < 2:
        return readings[0] if readings else None
    _, corrections, weights = zip(*readings)
    return _Reading(np.nan, float(np.average(corrections, weights=weights)), 1.0)


def _readings(
    sights: Sights, at: np.ndarray, is_fixed: np.ndarray, length: np.ndarray, turn: np.ndarray
) -> _Readings:
    """The grid's readings, which are azimuths and ready legs, have the circle -1."""
    spokes = spokes_of(sights, sights.setup, sights.hz + turn, length)
    setups = len(sights.setup_station)
    # Known lines orient a set-up in proportion to their length.
    reach = np.nan_to_num(np.abs(at[spokes.target] - at[spokes.station]))
    is_known = is_fixed[spokes.station] & is_fixed[spokes.target] & (reach > 0)
    longest = np.full(setups, 1e-9)
    np.maximum.at(longest, spokes.frame[is_known], reach[is_known])
    parts: list[tuple[np.ndarray, ...]] = [
        (*spokes[:4], np.where(is_known, reach / longest[spokes.frame], 1.0))
    ]

    rows = np.flatnonzero(np.isfinite(sights.angle))
    group, first = groups(sights.station[rows], sights.backsight[rows], sights.target[rows])
    angles, rows = mean_angle_by(group, sights.angle[rows], len(first)), rows[first]
    circles, ones = setups + np.arange(len(rows)), np.ones(len(rows))
    parts.append((circles, sights.station[rows], sights.backsight[rows], 0 * ones, ones))
    parts.append((circles, sights.station[rows], sights.target[rows], angles, ones))

    azimuth = np.where(np.isnan(sights.azimuth), np.arctan2(sights.dx, sights.dy), sights.azimuth)
    rows = np.flatnonzero(np.isfinite(azimuth))
    ones = np.ones(len(rows))
    parts.append((-ones.astype(int), sights.station[rows], sights.target[rows], azimuth[rows], ones))
    if links := _link_lines(spokes, sights.setup_station, is_fixed):
        parts.append(tuple(map(np.array, zip(*links))))
    readings = _Readings(*map(np.concatenate, zip(*parts)))
    is_placed = np.abs(at[readings.end] - at[readings.start]) > 0
    return _Readings(*(values[is_placed] for values in readings))


def _link_lines(
    spokes: Spokes, stations: np.ndarray, is_fixed: np.ndarray
) -> list[tuple[int, int, int, float, float]]:
    """Where two set-ups do not sight each other, the longest line between their shared points serves.

    The control counts as one more set-up, numbered -1.
    """
    is_shared = is_fixed | (np.bincount(spokes.target, minlength=len(is_fixed)) > 1)
    is_shared[stations] = True
    figures: dict[int, dict[int, complex]] = {i: {station: 0j} for i, station in enumerate(stations.tolist())}
    sighted = set()
    for setup, station, target, direction, length in zip(
        *(a.tolist() for a in spokes.where(is_shared[spokes.target]))
    ):
        sighted.add((station, target))
        if length > 0:
            figures[setup][target] = cmath.rect(length, direction)
    seen_by: dict[int, list[int]] = defaultdict(list)
    for setup, figure in figures.items():
        for point in figure:
            seen_by[point].append(setup)
    shared: dict[tuple[int, int], list[int]] = defaultdict(list)
    for point, setups in seen_by.items():
        for pair in [*pairs_of(setups), *((setup, -1) for setup in setups if is_fixed[point])]:
            shared[pair].append(point)

    lines = {}
    for (one, other), points in shared.items():
        here, there = stations[one], stations[other]
        if other < 0:
            there, is_direct = here, is_fixed[here]
        else:
            is_direct = here == there or {(here, there), (there, here)} <= sighted
        # Points that sight both set-ups back already carry the orientation by their own readings.
        is_carried = all({(point, here), (point, there)} <= sighted for point in points)
        if len(points) < 2 or is_direct or is_carried:
            continue
        a = _farthest(figures[one], points, points[0])
        a, b = sorted((a, _farthest(figures[one], points, a)))
        for setup in (one, other):
            if (
                setup >= 0
                and stations[setup] not in (a, b)
                and (line := figures[setup][b] - figures[setup][a])
            ):
                lines[setup, a, b] = (cmath.phase(line), min(abs(line) / _FULL_BASE, 1) ** 2 / 4)
    return [(*ends, *reading) for ends, reading in lines.items()]


def pairs_of(items: Sequence[int]) -> list[tuple[int, int]]:
    """All pairs of a few; of a crowd, each with the next."""
    return list(combinations(items, 2) if len(items) <= _CROWD else zip(items, items[1:]))


def _farthest(figure: dict[int, complex], points: Sequence[int], origin: int) -> int:
    return max(points, key=lambda point: abs(figure[point] - figure[origin]))


def _spread(
    start: np.ndarray,
    end: np.ndarray,
    step: np.ndarray,
    weight: np.ndarray,
    is_held: np.ndarray,
    circles: int,
) -> tuple[np.ndarray, np.ndarray]:
    """Values at the nodes whose differences best match `step`, and which are 0 where held; and loose parts.

    A part that holds nothing keeps the mean orientation of its circles, which are the first nodes.
    """
    count = len(is_held)
    part = connected(count, start, end)
    is_loose = ~np.isin(part, part[is_held])
    is_free = ~is_held
    is_free[np.flatnonzero(is_loose)[np.unique(part[is_loose], return_index=True)[1]]] = False
    rows, root = np.tile(np.arange(len(step)), 2), np.sqrt(weight)
    entries = (np.concatenate([-root, root]), (rows, np.concatenate([start, end])))
    design = coo_matrix(entries, shape=(len(step), count)).tocsc()[:, np.flatnonzero(is_free)]
    values = np.zeros(count)
    if is_free.any():
        values[is_free] = spsolve((design.T @ design).tocsc(), design.T @ (root * step), "MMD_AT_PLUS_A")
    mean = np.nan_to_num(mean_by(part[:circles], values[:circles], count))
    return values - np.where(is_loose, mean[part], 0.0), np.where(is_loose, part, -1)
