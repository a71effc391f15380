"""Start values in height, carried outwards from the given heights by medians."""

from __future__ import annotations

from collections import defaultdict
from statistics import median
from typing import NamedTuple

import numpy as np

from ...arrays import Indices, Lengths, Mask
from ...grouping import connected, first_by, groups, median_by
from ...model import Role
from ..reduction.sights import Sights
from .known import Known

LOCAL_HEIGHT = 100.0


class Heights(NamedTuple):
    z: Lengths
    axis: Lengths  # of the instrument, for each set-up
    held: list[int]  # points held at their start height, or at LOCAL_HEIGHT
    is_measured: Mask  # mask of the points that a height difference reaches


def carry_heights(sights: Sights, known: Known, rise: Lengths, home: Mask) -> Heights:
    """Carry heights along a graph whose nodes are the points, then the instrument's axis at each set-up.

    A sight starts from the axis where `hi` is unknown. `home` masks the points that may get LOCAL_HEIGHT.
    """
    size, setups = len(sights.names), len(sights.setup_station)
    sighted, levelled = np.isfinite(rise), np.isfinite(sights.dz)
    below = np.where(np.isnan(sights.hi), size + sights.setup, sights.station)
    start = np.concatenate([below[sighted], sights.station[levelled]])
    end = np.concatenate([sights.target[sighted], sights.target[levelled]])
    step = np.concatenate([(rise + np.nan_to_num(sights.hi) - sights.ht)[sighted], sights.dz[levelled]])
    group, first = groups(start, end)
    start, end, step = start[first], end[first], median_by(group, step, len(first))

    z = np.full(size + setups, np.nan)
    z[:size] = np.where(known.in_height(Role.CONTROL, Role.DATUM), known.xyz[:, 2], np.nan)
    held = _hold(z, known.xyz[:, 2], start, end, np.concatenate([home, home[sights.setup_station]]))
    degree = np.bincount(np.concatenate([start, end]), minlength=len(z))
    is_leaf = (degree[end] == 1) & np.isnan(z[end])
    _carry(z, start[~is_leaf], end[~is_leaf], step[~is_leaf])
    z[end[is_leaf]] = z[start[is_leaf]] + step[is_leaf]

    # Only a point can be held. In place of an axis, hold the first point measured from it.
    merit = sighted * (1 + np.isfinite(np.fmax(sights.sd, sights.hd)))
    held = [n if n < size else int(sights.target[np.argmax(merit * (below == n))]) for n in held]
    axis = z[sights.setup_station] + first_by(sights.setup, sights.hi, setups)
    points = np.where(np.isnan(z[:size]) & (degree[:size] == 0), known.xyz[:, 2], z[:size])
    return Heights(points, np.where(np.isnan(z[size:]), axis, z[size:]), held, degree[:size] > 0)


def _hold(z: Lengths, given: Lengths, start: Indices, end: Indices, home: Mask) -> list[int]:
    """In each connected part with no height, hold one node at its start height. Returns those nodes."""
    part = connected(len(z), start, end)
    nodes = np.concatenate([start, end])  # Stations come first.
    nodes = nodes[~np.isin(part[nodes], part[np.isfinite(z)]) & (nodes < len(given))]
    nodes = nodes[np.isfinite(given[nodes])]
    held = nodes[groups(part[nodes])[1]]
    z[held] = given[held]
    candidates = start[home[start]]
    if np.isfinite(z).any() or not len(candidates):
        return held.tolist()
    first = int(candidates[np.argmax(np.bincount(part)[part[candidates]])])
    z[first] = LOCAL_HEIGHT
    return [first]


def _carry(z: Lengths, start: Indices, end: Indices, step: Lengths) -> None:
    neighbours: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for a, b, rise in zip(start.tolist(), end.tolist(), step.tolist()):
        neighbours[a].append((b, rise))
        neighbours[b].append((a, -rise))
    queue = [node for node in neighbours if np.isfinite(z[node])]
    heights, seen = {node: float(z[node]) for node in queue}, set(queue)
    for node in queue:
        if node not in heights:
            heights[node] = median(heights[n] - rise for n, rise in neighbours[node] if n in heights)
        for other, _ in neighbours[node]:
            if other not in seen:
                seen.add(other)
                queue.append(other)
    z[list(heights)] = list(heights.values())
