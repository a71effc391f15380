"""The mean of repeated readings: faces and rounds.

`prepare_sights` has folded the faces and taken out the instrument's errors. A reading in face 2 is then one
more reading like any other, so each counts by its own weight, whichever its face.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...angles import signed
from ...arrays import Angles, Floats, Indices, Lengths, Mask
from ...grouping import first_by, groups, mean_angle_by, mean_by, median_by
from .sights import Sights

# Readings further apart than this are not averaged: one of them is a blunder.
AGREEMENT = 0.01  # radians, or a share of the length
SLACK = 0.1  # metres, added to that share of a length


def mean_readings(
    group: Indices, values: Floats, count: int, is_angle: Mask | bool = False, weight: Floats | None = None
) -> Floats:
    """The mean of all the readings of each of `count` groups. With no `weight`, they count alike.

    Angles may lie on both sides of zero. Their mean is near the first reading, and is not wrapped.
    """
    first = first_by(group, values, count)
    offset = values - first[group]
    return first + mean_by(group, np.where(is_angle, signed(offset), offset), count, weight)


def agreed_angles(group: Indices, angles: Angles, count: int) -> Angles:
    """The mean of each group in [0, 2π), without the blunders."""
    return mean_angle_by(group, angles, count, AGREEMENT)


def agreed_lengths(group: Indices, length: Lengths, count: int) -> Lengths:
    """The mean of each group, without the blunders."""
    middle = median_by(group, length, count, member=True)[group]
    agrees = np.abs(length - middle) < SLACK + AGREEMENT * middle
    return mean_by(group, np.where(agrees, length, np.nan), count)


def line_lengths(sights: Sights, length: Lengths) -> Lengths:
    """For each entry, the length of its line according to all the entries that measure it, either way."""
    line, first = groups(np.minimum(sights.station, sights.target), np.maximum(sights.station, sights.target))
    return agreed_lengths(line, length, len(first))[line]


class Spokes(NamedTuple):
    """Repeated sights merged: one entry for each frame and target."""

    frame: Indices  # what the directions are reckoned in, such as the circle of a set-up
    station: Indices
    target: Indices
    direction: Angles
    length: Lengths  # NaN where the line was not measured

    def where(self, mask: Mask) -> Spokes:
        return Spokes(*(values[mask] for values in self))  # type: ignore[arg-type]


def spokes_of(sights: Sights, frame: Indices, direction: Angles, length: Lengths) -> Spokes:
    """Means of the entries that agree. A direction with no distance takes that of its line."""
    rows = np.flatnonzero(np.isfinite(direction))
    group, first = groups(frame[rows], sights.target[rows])
    mean = agreed_angles(group, direction[rows], len(first))
    agrees = np.cos(direction[rows] - mean[group]) > np.cos(2 * AGREEMENT)
    own = agreed_lengths(group, np.where(agrees, length[rows], np.nan), len(first))
    first = rows[first]
    if np.isnan(own).any():
        own = np.where(np.isnan(own), line_lengths(sights, length)[first], own)
    return Spokes(frame[first], sights.station[first], sights.target[first], mean, own)
