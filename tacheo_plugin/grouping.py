"""Statistics by group, on arrays."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from .angles import signed, wrap


def groups(*keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The group of each entry, by equal non-negative integer keys, and the first entry of each group.

    Groups are numbered in order of appearance.
    """
    key = np.zeros(len(keys[0]), dtype=np.int64)
    for part in keys:
        key = key * (int(part.max(initial=0)) + 1) + part
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[group], first[order]


def connected(count: int, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """For each of `count` nodes, the number of the connected part that these edges put it in."""
    edges = coo_matrix((np.ones(len(starts), dtype=bool), (starts, ends)), shape=(count, count))
    return connected_components(edges, directed=False)[1]


def mean_by(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """The mean of each of `count` groups, leaving out NaN; NaN for an empty group."""
    known = np.isfinite(values)
    sizes = np.bincount(group[known], minlength=count)
    return np.bincount(group[known], values[known], count) / np.where(sizes, sizes, np.nan)


def first_by(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """The first value of each group that is not NaN."""
    known = np.flatnonzero(np.isfinite(values))
    present, first = np.unique(group[known], return_index=True)
    result = np.full(count, np.nan)
    result[present] = values[known[first]]
    return result


def median_by(group: np.ndarray, values: np.ndarray, count: int, member: bool = False) -> np.ndarray:
    """The median of each group. With `member`, the earlier of two middle values and never their mean."""
    known = np.isfinite(values)
    group, values = group[known], values[known]
    sizes = np.bincount(group, minlength=count)
    present = sizes > 0
    order, ends, sizes = np.lexsort((values, group)), np.cumsum(sizes)[present], sizes[present]
    low, high = order[ends - sizes // 2 - 1], order[ends - (sizes + 1) // 2]
    result = np.full(count, np.nan)
    result[present] = values[np.minimum(low, high)] if member else (values[low] + values[high]) / 2
    return result


def spread_by(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """Largest minus smallest; NaN for a group of fewer than two."""
    known = np.isfinite(values)
    low, high = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(low, group[known], values[known])
    np.maximum.at(high, group[known], values[known])
    return np.where(np.bincount(group[known], minlength=count) > 1, high - low, np.nan)


def mean_angle_by(group: np.ndarray, angles: np.ndarray, count: int, within: float = np.pi) -> np.ndarray:
    """The mean, in [0, 2π), of the angles of each group that lie `within` that much of its median."""
    first = first_by(group, angles, count)
    middle = first + median_by(group, signed(angles - first[group]), count, member=True)
    off = signed(angles - middle[group])
    return wrap(middle + mean_by(group, np.where(np.abs(off) <= within, off, np.nan), count))
