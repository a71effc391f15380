"""The checks between two set-ups: on the link points that they share, and on lines measured both ways."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ...angles import signed
from ...arrays import Indices, Lengths, Mask
from ...geodesy.polar import azimuth_of, radiate
from ...grouping import groups, mean_by
from ..reduction.means import Means

_LATEST = 10  # A set-up is compared with at most this many earlier ones for each link point.


class Link(NamedTuple):
    """Porro's check: the line between two link points, as each of two set-ups finds it in its own circle."""

    setups: tuple[int, int]
    points: tuple[int, int]
    lengths: tuple[float, float]
    directions: tuple[float, float]
    is_bad: bool

    @property
    def turn(self) -> float:
        """The second set-up's orientation minus the first's."""
        return signed(self.directions[0] - self.directions[1])


class Reciprocal(NamedTuple):
    """The lines measured from both ends. `back_dz` is as measured, so its sign is opposite to `dz`."""

    station: Indices
    target: Indices
    hd: Lengths  # on the grid, where both ends are at one level
    back_hd: Lengths
    dz: Lengths
    back_dz: Lengths
    is_bad: Mask


def check_links(means: Means, is_link: Mask, tolerance: Lengths) -> list[Link]:
    """Compare each set-up with the earlier one that shares most of its link points, on two distant ones."""
    polar = radiate(means.hz, means.grid_hd)
    seen: dict[int, dict[int, int]] = defaultdict(dict)
    for i in np.flatnonzero(is_link[means.target] & np.isfinite(polar)).tolist():
        seen[int(means.setup[i])].setdefault(int(means.target[i]), i)
    seen_by: dict[int, list[int]] = defaultdict(list)
    links = []
    for setup, own in seen.items():
        shared = Counter(other for point in own for other in seen_by[point][-_LATEST:])
        for point in own:
            seen_by[point].append(setup)
        for other, _ in (entry for entry in shared.most_common(1) if entry[1] > 1):
            points = [point for point in own if point in seen[other]]
            one = max(points, key=lambda point: abs(polar[own[point]] - polar[own[points[0]]]))
            two = max(
                points[::-1], key=lambda point: abs(polar[own[point]] - polar[own[one]]) + (point != one)
            )
            one, two = sorted((one, two))
            first, second = (polar[sights[two]] - polar[sights[one]] for sights in (seen[other], own))
            allowed = tolerance[own[one]] + tolerance[own[two]]
            lengths, directions = (abs(first), abs(second)), (azimuth_of(first), azimuth_of(second))
            links.append(
                Link((other, setup), (one, two), lengths, directions, abs(abs(first) - abs(second)) > allowed)
            )
    return links


def check_reciprocals(means: Means, tolerance: Lengths) -> Reciprocal:
    low, high = np.minimum(means.station, means.target), np.maximum(means.station, means.target)
    line, first = groups(low, high)
    hd, back_hd, dz, back_dz = (
        mean_by(line, np.where(means.station == end, values, np.nan), len(first))
        for values in (means.grid_hd, means.dz)
        for end in (low, high)
    )
    gap = np.fmax(np.abs(hd - back_hd), np.abs(dz + back_dz) / 2)  # Each height carries two tape readings.
    columns = low[first], high[first], hd, back_hd, dz, back_dz, gap > mean_by(line, tolerance, len(first))
    return Reciprocal(*(column[np.isfinite(gap)] for column in columns))
