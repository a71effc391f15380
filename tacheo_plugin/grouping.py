"""Statistics by group, on arrays.

`group` gives the group of each value, from 0 to `count` - 1. A result has one entry for each group. Except in
a sum, NaN values are left out, and a group with no value gets NaN.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from .angles import signed, wrap
from .arrays import Angles, Floats, Indices, Integers


def groups(*keys: Integers) -> tuple[Indices, Indices]:
    """The group of each entry, by equal non-negative integer keys, and the first entry of each group.

    Groups are numbered in order of appearance.
    """
    key = np.zeros(len(keys[0]), dtype=np.int64)
    for part in keys:
        key = key * (int(part.max(initial=0)) + 1) + part
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[group], first[order]


def connected(count: int, starts: Indices, ends: Indices) -> Indices:
    """For each of `count` nodes, the number of the connected part that these edges put it in."""
    edges = coo_matrix((np.ones(len(starts), dtype=bool), (starts, ends)), shape=(count, count))
    return connected_components(edges, directed=False)[1].astype(np.int64)


def unfold(counts: Integers) -> tuple[Indices, Integers]:
    """Each row's index repeated `counts` times, and the rank of each repeat from 0."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]


def sum_by(group: Indices, values: Any, count: int) -> Any:
    """Of real or complex values. An empty group gives 0."""
    if np.iscomplexobj(values):
        return sum_by(group, values.real, count) + 1j * sum_by(group, values.imag, count)
    return np.bincount(group, values, count).astype(float)


def mean_by(group: Indices, values: Floats, count: int, weight: Floats | None = None) -> Floats:
    """With no `weight`, all values count alike. A value whose weight is 0 or NaN is left out."""
    if weight is None:
        weight = np.ones(len(values))
    known = np.isfinite(values) & (weight > 0)
    group, weight = group[known], weight[known]
    total = sum_by(group, weight, count)
    return sum_by(group, weight * values[known], count) / np.where(total > 0, total, np.nan)


def first_by(group: Indices, values: Floats, count: int) -> Floats:
    known = np.flatnonzero(np.isfinite(values))
    present, first = np.unique(group[known], return_index=True)
    result = np.full(count, np.nan)
    result[present] = values[known[first]]
    return result


def median_by(group: Indices, values: Floats, count: int, member: bool = False) -> Floats:
    """With `member`, the earlier of two middle values and never their mean."""
    known = np.isfinite(values)
    group, values = group[known], values[known]
    sizes = np.bincount(group, minlength=count)
    present = sizes > 0
    order, ends, sizes = np.lexsort((values, group)), np.cumsum(sizes)[present], sizes[present]
    low, high = order[ends - sizes // 2 - 1], order[ends - (sizes + 1) // 2]
    result = np.full(count, np.nan)
    result[present] = values[np.minimum(low, high)] if member else (values[low] + values[high]) / 2
    return result


def lower_quantile(values: Floats, share: float) -> float:
    """Of all the values, as one group: the one at that quantile, or just below it. It is never a mean.

    `np.quantile` has no way to ask for this that both NumPy 1.20 and NumPy 2 accept.
    """
    rank = int(share * (len(values) - 1))
    return float(np.partition(values, rank)[rank])


def max_by(group: Indices, values: Floats, count: int) -> Floats:
    known = ~np.isnan(values)
    result = np.full(count, -np.inf)
    np.maximum.at(result, group[known], values[known])
    return np.where(np.bincount(group[known], minlength=count) > 0, result, np.nan)


def min_by(group: Indices, values: Floats, count: int) -> Floats:
    return -max_by(group, -values, count)


def spread_by(group: Indices, values: Floats, count: int) -> Floats:
    """Largest minus smallest; NaN for a group of fewer than two."""
    known = np.isfinite(values)
    group, values = group[known], values[known]
    spread = max_by(group, values, count) - min_by(group, values, count)
    return np.where(np.bincount(group, minlength=count) > 1, spread, np.nan)


def least_of(group: Indices, values: Floats | Integers) -> Indices:
    """The entry with the least value in each group that occurs, in the order of the groups."""
    order = np.lexsort((values, group))
    return order[np.diff(group[order], prepend=-1) != 0]


def mean_angle_by(
    group: Indices, angles: Angles, count: int, within: float = np.pi, weight: Floats | None = None
) -> Angles:
    """The mean, in [0, 2π), of the angles of each group that lie `within` that much of its median."""
    first = first_by(group, angles, count)
    middle = first + median_by(group, signed(angles - first[group]), count, member=True)
    off = signed(angles - middle[group])
    return wrap(middle + mean_by(group, np.where(np.abs(off) <= within, off, np.nan), count, weight))
