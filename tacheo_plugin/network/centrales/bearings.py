"""Carries the orientation from set-up to set-up, and spreads the angular misclosures.

Each reading ties the zero of a circle to the bearing of a line. All readings count alike, so along a
traverse every angle takes the same share of the misclosure, and at a junction the routes are weighted
by their number of angles, as on the classical sheet.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

from ...angles import signed, wrap
from ...arrays import Angles, Floats, Indices, Lengths, Mask, Positions
from ...geodesy.polar import azimuth_of, positions
from ...grouping import connected, groups, max_by, mean_by
from ..reduction.orientation import orient_setups
from ..reduction.rounds import mean_readings, spokes_of
from ..reduction.sights import Sights
from ..start.reference_marks import with_reference_objects
from ..start.values import Start
from .link_lines import link_lines


class _Readings(NamedTuple):
    circle: Indices  # the set-ups, then one circle for each measured angle, and last the grid
    start: Indices
    end: Indices
    value: Angles
    weight: Floats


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

    def __init__(self, sights: Sights, start: Start, is_fixed: Mask, length: Lengths, turn: Angles) -> None:
        at, is_fixed = _with_reference_marks(sights, start, is_fixed)
        readings = _readings(sights, at, is_fixed, length, turn)
        grid = int(readings.circle.max(initial=len(sights.setup_station))) + 1
        readings = readings._replace(circle=np.where(readings.circle < 0, grid, readings.circle))
        starts = np.concatenate([readings.start, sights.station])
        ends = np.concatenate([readings.end, sights.target])
        every_line, first = groups(np.minimum(starts, ends), np.maximum(starts, ends))
        line, of_sight = np.split(every_line, [len(readings.circle)])

        # The unknowns are small corrections to the start values, so no angle wraps.
        vector = at[readings.end] - at[readings.start]
        rough = azimuth_of(vector)
        zero = orient_setups(readings.circle, vector, readings.value, grid + 1, within=0.1)
        zero[grid] = 0.0
        zero[: len(start.orientation)] = np.where(
            np.isnan(start.orientation), zero[: len(start.orientation)], start.orientation
        )
        step = signed(readings.value + zero[readings.circle] - rough)
        is_held = np.concatenate([np.zeros(grid + 1, bool), (is_fixed[starts] & is_fixed[ends])[first]])
        is_held[[grid, *start.held_setups]] = True
        shift, loose = _spread_misclosures(
            readings.circle, grid + 1 + line, step, readings.weight, is_held, grid
        )

        is_read = np.bincount(line, minlength=len(first)) > 0
        bearings = azimuth_of(at[sights.target] - at[sights.station]) + shift[grid + 1 + of_sight]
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


def _with_reference_marks(sights: Sights, start: Start, is_fixed: Mask) -> tuple[Positions, Mask]:
    """Positions, with stand-ins for the far marks. An azimuth from a fixed station makes its mark fixed."""
    line, first = groups(sights.station, sights.target)
    azimuth = mean_readings(line, sights.azimuth, len(first), is_angle=True)[line]
    at = positions(with_reference_objects(replace(sights, azimuth=azimuth), start.xyz, start.orientation))
    is_stand_in = np.isfinite(at) & np.isnan(start.xyz[:, 0])
    held = sights.target[np.isfinite(azimuth) & is_fixed[sights.station] & is_stand_in[sights.target]]
    return at, is_fixed | np.isin(np.arange(len(at)), held)


def _mean(readings: Sequence[_Reading]) -> _Reading | None:
    if len(readings) < 2:
        return readings[0] if readings else None
    _, corrections, weights = zip(*readings)
    return _Reading(np.nan, float(np.average(corrections, weights=weights)), 1.0)


def _readings(sights: Sights, at: Positions, is_fixed: Mask, length: Lengths, turn: Angles) -> _Readings:
    """Every direction that was read. Azimuths and legs given as dx and dy get the circle -1: the grid."""
    spokes = spokes_of(sights, sights.setup, sights.hz + turn, length)
    setups = len(sights.setup_station)
    # Known lines orient a set-up in proportion to their length.
    reach = np.nan_to_num(np.abs(at[spokes.target] - at[spokes.station]))
    is_known = is_fixed[spokes.station] & is_fixed[spokes.target] & (reach > 0)
    longest = max_by(spokes.frame[is_known], reach[is_known], setups)
    parts: list[tuple[Any, ...]] = [(*spokes[:4], np.where(is_known, reach / longest[spokes.frame], 1.0))]

    rows = np.flatnonzero(np.isfinite(sights.angle))
    group, first = groups(sights.station[rows], sights.backsight[rows], sights.target[rows])
    angles, rows = mean_readings(group, sights.angle[rows], len(first), is_angle=True), rows[first]
    circles, ones = setups + np.arange(len(rows)), np.ones(len(rows))
    parts.append((circles, sights.station[rows], sights.backsight[rows], 0 * ones, ones))
    parts.append((circles, sights.station[rows], sights.target[rows], angles, ones))

    azimuth = np.where(np.isnan(sights.azimuth), azimuth_of(sights.dx + 1j * sights.dy), sights.azimuth)
    rows = np.flatnonzero(np.isfinite(azimuth))
    ones = np.ones(len(rows))
    parts.append((-ones.astype(int), sights.station[rows], sights.target[rows], azimuth[rows], ones))
    if links := link_lines(spokes, sights.setup_station, is_fixed):
        parts.append(tuple(map(np.array, zip(*links))))
    circle, start, end, value, weight = map(np.concatenate, zip(*parts))
    is_placed = np.abs(at[end] - at[start]) > 0
    return _Readings(*(values[is_placed] for values in (circle, start, end, value, weight)))


def _spread_misclosures(
    start: Indices,
    end: Indices,
    step: Angles,
    weight: Floats,
    is_held: Mask,
    circles: int,
) -> tuple[Angles, Indices]:
    """Least squares on a graph: the value at `end` minus that at `start` should be `step`.

    Gives the value of each node, 0 where it is held, and the number of its part if nothing in that part is
    held (else -1). The first `circles` nodes are circles; in such a loose part, their mean is 0.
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
