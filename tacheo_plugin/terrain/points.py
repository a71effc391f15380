"""Choosing the points that the ground is built on, and saying what is wrong with the others."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.near import merge_near
from ..geometry.places import place_text
from ..geometry.predicates import GRAIN
from ..i18n import tr
from ..listing import first_few
from ..progress import Progress
from .tin import plan_of

_SAME_PLACE = 50 * GRAIN  # finer than any survey, and coarser than the noise of a reprojection
_SAME_HEIGHT = 0.001
_FARTHEST = 1e9  # no coordinate or height on earth is larger, in any unit


class GroundPoints(NamedTuple):
    origin: complex
    xy: np.ndarray
    z: np.ndarray
    rows: np.ndarray  # of each point in the input
    names: Sequence[str] | None  # of the input

    def named(self, xy: np.ndarray, points: np.ndarray) -> str:
        """The first few of some `points` among `xy`, which starts with these and may go on with others."""

        def name(i: int) -> str:
            return self.names[self.rows[i]] if self.names is not None and i < len(self.rows) else ""

        return first_few(name(i) or place_text(xy[i] + self.origin) for i in points)


def ground_points(
    xyz: np.ndarray, names: Sequence[str] | None, is_ground: np.ndarray | None, unit: str, progress: Progress
) -> GroundPoints:
    """The distinct points that are on the ground and have a height."""

    def named(rows: np.ndarray) -> str:
        return first_few(
            (names[i] if names is not None else "") or place_text(complex(*xyz[i, :2])) for i in rows
        )

    placed = np.isfinite(xyz[:, :2]).all(axis=1)
    ground = placed if is_ground is None else placed & is_ground
    usable = ground & np.isfinite(xyz[:, 2])
    if not placed.all():
        progress.info(
            tr("Points left out of the relief because they have no position: {count}.", count=(~placed).sum())
        )
    if len(rows := np.flatnonzero(placed & ~ground)):
        progress.info(
            tr(
                "Points left out of the relief because they are not on the ground: {count} ({names}).",
                count=len(rows),
                names=named(rows),
            )
        )
    if len(rows := np.flatnonzero(ground & ~usable)):
        progress.warn(
            tr(
                "Points left out of the relief because they have no height: {count} ({names}).",
                count=len(rows),
                names=named(rows),
            )
        )
    rows = np.flatnonzero(usable)
    if len(wild := rows[(np.abs(xyz[rows]) > _FARTHEST).any(axis=1)]):
        raise InputError(
            tr(
                "These points have an impossible coordinate or height: {names}. Correct or remove them.",
                names=named(wild),
            )
        )
    if not len(rows):
        return GroundPoints(0j, np.zeros(0, complex), np.zeros(0), rows, names)

    origin = complex(xyz[rows, 0].min(), xyz[rows, 1].min())
    xy, z = plan_of(xyz[rows], origin), xyz[rows, 2]
    first, mean, spread = _merge_duplicates(xy, z)
    if len(differing := first[spread > _SAME_HEIGHT]):
        progress.warn(
            tr(
                "Places with several points whose heights differ, by up to {gap:.3f} {unit}: {count} "
                "({names}). The mean height was used. Remove the wrong points, or set the top and the foot "
                "of a wall apart.",
                gap=spread.max(),
                unit=unit,
                count=len(differing),
                names=named(rows[differing]),
            )
        )
    elif len(first) < len(z):
        progress.info(tr("Duplicate points that were merged: {count}.", count=len(z) - len(first)))
    return GroundPoints(origin, xy[first], mean, rows[first], names)


def places_text(places: np.ndarray) -> str:
    """The first few of some positions, for a message."""
    return first_few(map(place_text, places))


def _merge_duplicates(xy: np.ndarray, z: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each distinct place: its first point, the mean of its heights, and their range."""
    leader = merge_near(xy, _SAME_PLACE)
    is_first = leader == np.arange(len(z))
    repeats = np.flatnonzero(~is_first)
    low, high = z.copy(), z.copy()
    np.minimum.at(low, leader[repeats], z[repeats])
    np.maximum.at(high, leader[repeats], z[repeats])
    first = np.flatnonzero(is_first)
    offset = np.bincount(leader, z - z[leader])[first] / np.bincount(leader)[first]
    return first, z[first] + offset, (high - low)[first]
