"""Lines between link points, which carry the orientation between set-ups that do not sight each other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ...arrays import Indices, Mask
from ...geodesy.polar import azimuth_of, radiate
from ..reduction.rounds import Spokes

_FULL_BASE = 100.0  # metres: a shorter line between link points counts for less
_CROWD = 6  # set-ups on one point


def link_lines(spokes: Spokes, stations: Indices, is_fixed: Mask) -> list[tuple[int, int, int, float, float]]:
    """For each pair of set-ups, the longest line between the points that they share, as each of them sees it.

    A line is: the set-up, the two points, the direction on that set-up's circle, and its weight.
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
            figures[setup][target] = radiate(direction, length)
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
                lines[setup, a, b] = (azimuth_of(line), min(abs(line) / _FULL_BASE, 1) ** 2 / 4)
    return [(*ends, *reading) for ends, reading in lines.items()]


def pairs_of(items: Sequence[int]) -> list[tuple[int, int]]:
    """All the pairs; or, if the items are many, only each item with the next."""
    return list(combinations(items, 2) if len(items) <= _CROWD else zip(items, items[1:]))


def _farthest(figure: dict[int, complex], points: Sequence[int], origin: int) -> int:
    return max(points, key=lambda point: abs(figure[point] - figure[origin]))
