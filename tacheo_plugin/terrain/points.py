"""Choosing the points that the ground is built on, and saying what is wrong with the others."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Coordinates, Indices, Lengths, Mask, Positions
from ..errors import InputError
from ..geodesy.polar import positions
from ..geometry.near import merge_near
from ..geometry.predicates import GRAIN
from ..grouping import mean_by, spread_by
from ..i18n import tr
from ..progress import Progress
from .spots import Spots
from .tin import FARTHEST, LengthUnit, plan_of

_SAME_PLACE = 50 * GRAIN  # finer than any survey, and coarser than the noise of a reprojection
_SAME_HEIGHT = 0.001


class GroundPoints(NamedTuple):
    origin: complex
    xy: Positions
    z: Lengths
    rows: Indices  # of each point in the input
    names: Sequence[str] | None  # of the input

    def spots(self, xy: Positions, points: Indices) -> Spots:
        """Some `points` among `xy`, which starts with the ground points and may go on with others."""
        names, rows = self.names, self.rows
        return Spots(
            xy[points] + self.origin,
            [names[rows[i]] if names is not None and i < len(rows) else "" for i in points.tolist()],
        )


def ground_points(
    xyz: Coordinates,
    names: Sequence[str] | None,
    is_ground: Mask | None,
    unit: LengthUnit,
    progress: Progress,
) -> GroundPoints:
    """The distinct points that are on the ground and have a height."""

    def spots(rows: Indices) -> Spots:
        return Spots(positions(xyz[rows]), ["" if names is None else names[i] for i in rows.tolist()])

    placed = np.isfinite(xyz[:, :2]).all(axis=1)
    ground = placed if is_ground is None else placed & is_ground
    usable = ground & np.isfinite(xyz[:, 2])
    if not placed.all():
        progress.info(
            "no_position",
            tr(
                "Points left out of the relief because they have no position: {count}.", count=(~placed).sum()
            ),
        )
    if len(rows := np.flatnonzero(placed & ~ground)):
        progress.info(
            "not_ground",
            tr(
                "Points left out of the relief because they are not on the ground: {count} ({names}).",
                count=len(rows),
                names=spots(rows).listed(),
            ),
        )
    if len(rows := np.flatnonzero(ground & ~usable)):
        progress.warn(
            "no_height",
            tr(
                "Points left out of the relief because they have no height: {count} ({names}).",
                count=len(rows),
                names=spots(rows).listed(),
            ),
        )
    rows = np.flatnonzero(usable)
    if len(wild := rows[(np.abs(xyz[rows]) > FARTHEST).any(axis=1)]):
        raise InputError(
            tr(
                "These points have an impossible coordinate or height: {names}. Correct or remove them.",
                names=spots(wild).listed(),
            )
        )
    if not len(rows):
        return GroundPoints(0j, np.zeros(0, complex), np.zeros(0), rows, names)

    origin = complex(xyz[rows, 0].min(), xyz[rows, 1].min())
    xy, z = plan_of(xyz[rows], origin), xyz[rows, 2]
    first, mean, spread = _merge_duplicates(xy, z)
    if (differs := spread > _SAME_HEIGHT).any():
        doubled, gaps = spots(rows[first[differs]]), spread[differs]
        doubled.warn(
            "duplicate_height",
            lambda i: tr(
                "Several points lie at {point}, with heights that differ by {gap:.3f} {unit}, so their mean "
                "was used. Remove the wrong point, or set the top and the foot of a wall apart.",
                point=doubled.label(i),
                gap=gaps[i],
                unit=unit.symbol,
            ),
            progress,
            gaps * unit.metres,
        )
    elif len(first) < len(z):
        progress.info(
            "duplicate_points", tr("Duplicate points that were merged: {count}.", count=len(z) - len(first))
        )
    return GroundPoints(origin, xy[first], mean, rows[first], names)


def _merge_duplicates(xy: Positions, z: Lengths) -> tuple[Indices, Lengths, Lengths]:
    """For each distinct place: its first point, the mean of its heights, and their range."""
    leader = merge_near(xy, _SAME_PLACE)
    is_first = leader == np.arange(len(z))
    first, repeats = np.flatnonzero(is_first), np.flatnonzero(~is_first)
    shared = np.union1d(repeats, leader[repeats])  # the few points that have a twin
    # Reckoned from the first height, so that equal heights give exactly that height.
    offset = mean_by(leader[shared], (z - z[leader])[shared], len(z))
    spread = spread_by(leader[shared], z[shared], len(z))
    return first, z[first] + np.nan_to_num(offset[first]), np.nan_to_num(spread[first])
