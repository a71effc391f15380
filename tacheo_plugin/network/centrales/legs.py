"""The legs between stations: measured directly, or through link points, whose rings should close."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Angles, Coordinates, Floats, Indices, Integers, Lengths, Mask
from ...geodesy.polar import radiate
from ...grouping import first_by, groups, mean_by
from ..reduction.reductions import height_differences
from ..reduction.rounds import line_lengths, mean_readings
from ..reduction.sights import Sights
from ..start.values import Start
from .link_lines import pairs_of

# How a leg was determined, the best first: given as dx, dy or dz; sighted directly; or through a link point.
# A leg is the mean of its determinations of the best rank.
_READY, _SIGHTED, _LINKED = range(3)


class Vectors(NamedTuple):
    """Grid differences from mark to mark. The plan or the height may be NaN."""

    start: Indices
    end: Indices
    xyz: Coordinates  # (n, 3)
    length: Lengths  # horizontal, along the way that was measured; NaN if unknown
    row: Indices  # an entry of the sights, for its file and line
    rank: Integers

    def where(self, chosen: Mask | Indices) -> Vectors:
        return Vectors(*(values[chosen] for values in self))  # type: ignore[arg-type]


class Rings(NamedTuple):
    """Each determination of the legs that have several."""

    ways: Vectors
    link: Indices  # the link point, or -1 for a direct measurement
    leg: Indices
    closure: Coordinates  # (n, 3): the determination minus the leg

    @property
    def gap(self) -> Lengths:
        return np.sqrt(np.nansum(self.closure**2, axis=1))


def ties_of(sights: Sights, start: Start, bearing: Angles, hd: Lengths, scale: Floats) -> Vectors:
    """The mean vector from each station to each of its targets."""
    hd_in_plan = np.where(sights.is_levelling, np.nan, hd)
    with_hi = replace(sights, hi=_instrument_heights(sights, start))
    dz = height_differences(with_hi, start.earth, line_lengths(sights, hd_in_plan))
    is_ready = np.isfinite(sights.dx + sights.dy)
    leg = np.where(is_ready, sights.dx + 1j * sights.dy, radiate(bearing, hd_in_plan * scale))
    dx, dy = leg.real, leg.imag
    rank = np.where(is_ready | sights.is_levelling, _READY, _SIGHTED)
    rows = np.flatnonzero(np.isfinite(np.fmax(dx, dz)))
    group, first = groups(sights.station[rows], sights.target[rows], rank[rows])
    apart = np.hypot(*(start.xyz[sights.target, :2] - start.xyz[sights.station, :2]).T)
    way = np.where(np.isnan(dx), np.where(np.isnan(hd), apart, hd), np.hypot(dx, dy))
    *xyz, way = (mean_readings(group, values[rows], len(first)) for values in (dx, dy, dz, way))
    first = rows[first]
    return Vectors(sights.station[first], sights.target[first], np.column_stack(xyz), way, first, rank[first])


def legs_of(ties: Vectors, is_node: Mask) -> tuple[Vectors, Rings]:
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
    columns: list[Any] = [np.concatenate(pair) for pair in zip(direct, linked)]
    ways = Vectors(*columns)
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


def best_mean(group: Indices, xyz: Coordinates, rank: Integers, count: int) -> Coordinates:
    """For each group and each axis, the mean of the values of the lowest rank."""
    means = np.full((count, 3), np.nan)
    for wanted in (_READY, _SIGHTED, _LINKED):
        chosen = rank == wanted
        found = np.column_stack([mean_by(group[chosen], values, count) for values in xyz[chosen].T])
        means = np.where(np.isnan(means), found, means)
    return means


def _instrument_heights(sights: Sights, start: Start) -> Lengths:
    """`hi`, or else what the start values imply. A station with no height is put at its first axis."""
    station = start.xyz[:, 2]
    first_axis = first_by(sights.setup_station, start.axis_height, len(station))
    derived = (
        start.axis_height[sights.setup] - np.where(np.isnan(station), first_axis, station)[sights.station]
    )
    return np.where(np.isnan(sights.hi), derived, sights.hi)
