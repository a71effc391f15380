"""The legs between stations: measured directly, or through link points, whose rings should close."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...grouping import first_by, groups, mean_by
from ..reduction.reductions import rises
from ..reduction.sights import Sights
from ..start.figures import line_lengths
from ..start.values import Start
from .bearings import pairs_of

_READY, _SIGHTED, _LINKED = range(3)  # A leg is the mean of the best kind of determination that it has.


class Vectors(NamedTuple):
    """Grid differences from mark to mark. The plan or the height may be NaN."""

    start: np.ndarray
    end: np.ndarray
    xyz: np.ndarray  # (n, 3)
    length: np.ndarray  # horizontal, along the way that was measured; NaN if unknown
    row: np.ndarray  # an entry of the sights, for its file and line
    rank: np.ndarray

    def where(self, chosen: np.ndarray) -> Vectors:
        return Vectors(*(values[chosen] for values in self))


class Rings(NamedTuple):
    """Each determination of the legs that have several."""

    ways: Vectors
    link: np.ndarray  # the link point, or -1 for a direct measurement
    leg: np.ndarray
    closure: np.ndarray  # (n, 3): the determination less the leg

    @property
    def gap(self) -> np.ndarray:
        return np.sqrt(np.nansum(self.closure**2, axis=1))


def ties_of(sights: Sights, start: Start, bearing: np.ndarray, hd: np.ndarray, scale: np.ndarray) -> Vectors:
    """The mean vector from each station to each of its targets."""
    hd_in_plan = np.where(sights.is_levelling, np.nan, hd)
    length = hd_in_plan * scale
    rise = rises(sights, start.earth, line_lengths(sights, hd_in_plan))
    dz = np.where(np.isnan(sights.dz), rise + _instrument_heights(sights, start) - sights.ht, sights.dz)
    is_ready = np.isfinite(sights.dx + sights.dy)
    dx = np.where(is_ready, sights.dx, length * np.sin(bearing))
    dy = np.where(is_ready, sights.dy, length * np.cos(bearing))
    rank = np.where(is_ready | sights.is_levelling, _READY, _SIGHTED)
    rows = np.flatnonzero(np.isfinite(np.fmax(dx, dz)))
    group, first = groups(sights.station[rows], sights.target[rows], rank[rows])
    apart = np.hypot(*(start.xyz[sights.target, :2] - start.xyz[sights.station, :2]).T)
    way = np.where(np.isnan(dx), np.where(np.isnan(hd), apart, hd), np.hypot(dx, dy))
    *xyz, way = (mean_by(group, values[rows], len(first)) for values in (dx, dy, dz, way))
    first = rows[first]
    return Vectors(sights.station[first], sights.target[first], np.column_stack(xyz), way, first, rank[first])


def legs_of(ties: Vectors, is_node: np.ndarray) -> tuple[Vectors, Rings]:
    """One leg for each pair of nodes that a tie or a link point joins."""
    direct = ties.where(is_node[ties.end])
    loose = np.flatnonzero(~is_node[ties.end] & (np.bincount(ties.end, minlength=len(is_node))[ties.end] > 1))
    by_point = defaultdict(list)
    for i, point in zip(loose.tolist(), ties.end[loose].tolist()):
        by_point[point].append(i)
    pairs = np.array([pair for own in by_point.values() for pair in pairs_of(own)], int).reshape(-1, 2)
    near, far = (ties.where(side) for side in pairs[ties.start[pairs[:, 0]] != ties.start[pairs[:, 1]]].T)
    rank = np.full(len(near.row), _LINKED)
    linked = Vectors(near.start, far.start, near.xyz - far.xyz, near.length + far.length, near.row, rank)
    ways = Vectors(*map(np.concatenate, zip(direct, linked)))
    link = np.concatenate([np.full(len(direct.row), -1), near.end])
    is_whole = np.isfinite(ways.xyz).any(axis=1)
    ways, link = ways.where(is_whole), link[is_whole]

    leg, first = groups(np.minimum(ways.start, ways.end), np.maximum(ways.start, ways.end))
    sense = np.where(ways.start == ways.start[first][leg], 1, -1)[:, None]
    xyz = best_mean(leg, sense * ways.xyz, ways.rank, len(first))
    length = np.where(np.isnan(xyz[:, 0]), mean_by(leg, ways.length, len(first)), np.hypot(*xyz[:, :2].T))
    legs = ways.where(first)._replace(xyz=xyz, length=length)
    several = np.flatnonzero(np.bincount(leg)[leg] > 1)
    several = several[np.argsort(leg[several], kind="stable")]
    return legs, Rings(
        ways.where(several), link[several], leg[several], (ways.xyz - sense * xyz[leg])[several]
    )


def best_mean(group: np.ndarray, xyz: np.ndarray, rank: np.ndarray, count: int) -> np.ndarray:
    """For each group and each axis, the mean of the values of the lowest rank."""
    means = np.full((count, 3), np.nan)
    for wanted in (_READY, _SIGHTED, _LINKED):
        chosen = rank == wanted
        found = np.column_stack([mean_by(group[chosen], values, count) for values in xyz[chosen].T])
        means = np.where(np.isnan(means), found, means)
    return means


def _instrument_heights(sights: Sights, start: Start) -> np.ndarray:
    """Where it was not measured, the start values give it; a mark with no height stands for the axis."""
    station = start.xyz[:, 2]
    first_axis = first_by(sights.setup_station, start.axis_height, len(station))
    derived = (
        start.axis_height[sights.setup] - np.where(np.isnan(station), first_axis, station)[sights.station]
    )
    return np.where(np.isnan(sights.hi), derived, sights.hi)
