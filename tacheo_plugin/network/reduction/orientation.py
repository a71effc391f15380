"""The orientation of a set-up: what is added to a circle reading to give an azimuth.

Each sight has its `setup`, from 0 to `count` - 1, its `line` from station to target as the coordinates give
it, and its `reading`. A sight that lacks either is left out. A set-up with no sight left gets NaN.
"""

from __future__ import annotations

import numpy as np

from ...angles import signed, wrap
from ...arrays import Angles, Indices, Positions
from ...geodesy.polar import azimuth_of
from ...grouping import mean_angle_by
from .rounds import AGREEMENT


def implied_orientations(line: Positions, reading: Angles) -> Angles:
    """The orientation according to each sight alone."""
    return np.where(np.abs(line) > 0, wrap(azimuth_of(line) - reading), np.nan)


def orient_setups(
    setup: Indices, line: Positions, reading: Angles, count: int, within: float = AGREEMENT
) -> Angles:
    """The mean weighted by the lengths of the sights, of those that lie `within` that much of the median."""
    return mean_angle_by(setup, implied_orientations(line, reading), count, within, np.abs(line))


def median_orientations(setup: Indices, line: Positions, reading: Angles, count: int) -> Angles:
    """The median weighted by the lengths of the sights, for judging the targets themselves.

    A mean would pass a share of one target's error to all the others.
    """
    implied = implied_orientations(line, reading)
    orientation = orient_setups(setup, line, reading, count)
    offset = signed(implied - orientation[setup])
    for one in np.flatnonzero(np.isfinite(orientation)):
        own = np.flatnonzero((setup == one) & np.isfinite(offset))
        own = own[np.argsort(offset[own])]
        weights = np.cumsum(np.abs(line[own]))
        orientation[one] = implied[own[np.searchsorted(weights, weights[-1] / 2)]]
    return orientation
