"""The one rule for merging near points: those within a distance of one another become the first of them."""

from __future__ import annotations

import numpy as np

from ..arrays import Indices, Mask, Positions
from ..grouping import connected
from .search import tree_of

SNAP = 0.002  # metres: coordinates rounded to the millimetre put a corner up to 1.4 mm off its side


def merge_near(points: Positions, distance: float, among: Mask | None = None) -> Indices:
    """For each point, the index of the first of those that it is merged with, which may be its own.

    A chain of near points is merged whole, however long it is. Points outside `among` stay apart.
    """
    rows = np.arange(len(points)) if among is None else np.flatnonzero(among)
    # One sort along a slanting axis rules out nearly all the points, and spares them the k-d tree.
    along = ((points[rows] - points[:1]) * np.exp(1j)).real
    order = np.argsort(along)
    near = np.flatnonzero(np.diff(along[order]) <= 2 * distance)  # twice, to allow for rounding
    suspects = rows[np.union1d(order[near], order[near + 1])]
    first = np.arange(len(points))
    if len(suspects):
        # Exact repeats are merged first: a thousand at one place would make half a million pairs.
        places, place = np.unique(points[suspects], return_inverse=True)
        pairs = tree_of(places).query_pairs(distance, output_type="ndarray")
        group = connected(len(places), *pairs.T)[place]
        first[suspects] = suspects[np.unique(group, return_index=True)[1]][group]
    return first
