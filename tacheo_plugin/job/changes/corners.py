"""The names of new corners, and how far corners are from the marks that were measured."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ...arrays import Positions
from ...geodesy.polar import positions
from ...geometry.near import SNAP
from ...geometry.noding import REACH
from ...geometry.search import tree_of
from ...i18n import tr
from ...model import Points, Role
from ...parcels.parcel import PointFinder
from ...plan.codes import CodeKind, CodeTable
from ...progress import Progress
from ..hand.anchors import Follower
from .recipe import PLANNED_SUFFIX, ParcelChange
from .ties import SAME_PLACE

_SAME_MARK = 0.5  # metres: a point of its name that is farther from a corner is not its mark
_NEAR_MARK = 2.0  # metres: a graphical cadastre may be this far out


class CornerGap(NamedTuple):
    change: int
    point: str  # the measured one
    corner: complex
    measured: complex


class NewCorners:
    """The points of the job, as the divisions add to them."""

    def __init__(self, points: Points, last_number: int, renamed: Mapping[str, str]) -> None:
        self.points, self.last_number = points, last_number
        self.gaps: list[CornerGap] = []
        self._renamed = dict(renamed)
        self.follower = Follower(points, self._renamed)

    def reserve(self, changes: Sequence[ParcelChange]) -> None:
        """No number is given twice, even if its division was undone."""
        numbers = (name[1:] for change in changes for name in change.recipe.corners)
        self.last_number = max([self.last_number, *(int(number) for number in numbers if number.isdigit())])

    def named(
        self, change: ParcelChange, places: Sequence[complex], progress: Progress
    ) -> dict[str, complex]:
        """Each keeps the name that it had. One that falls on a point of the job needs none."""
        names = list(change.recipe.corners)
        expected = np.array(
            [self.follower.follow(at).place for at in change.recipe.corners.values()], complex
        )
        moves = np.abs(np.array(places, complex)[:, None] - expected)
        earlier = dict(zip(*(rows.tolist() for rows in linear_sum_assignment(moves))))
        standing = PointFinder(self.points, SAME_PLACE).names(np.array(places, complex)) if places else []
        corners = {}
        for i, place in enumerate(places):
            if i in earlier:
                corners[names[earlier[i]]] = place
                _report_move(names[earlier[i]], float(moves[i, earlier[i]]), place, progress)
            elif not standing[i]:
                corners[self._next_name()] = place
        return corners

    def add(
        self, change: ParcelChange, corners: Mapping[str, complex], progress: Progress
    ) -> dict[complex, complex]:
        """Adds them to the points. The fixed corners that move onto their measured marks are returned."""
        added, moves = {}, {}
        for name, place in corners.items():
            row, own = self.points.index.get(name), name
            if row is not None:
                measured = complex(*self.points.xyz[row, :2])
                gap = abs(measured - place)
                is_taken = change.is_fixed and gap <= _SAME_MARK
                if math.isfinite(gap):
                    self.gaps.append(CornerGap(change.number, name, place, measured))
                    _report_staked(name, gap, is_taken, progress)
                if is_taken:
                    moves[place] = measured
                elif not gap <= SNAP:
                    own += PLANNED_SUFFIX
            if own not in self.points.index:
                added[own] = place
            self._renamed[name] = self._renamed[name + PLANNED_SUFFIX] = own
        self.points = self.points.with_planned(added)
        self.follower = Follower(self.points, self._renamed)
        return moves

    def compare(self, change: int, corners: Positions, codes: CodeTable, progress: Progress) -> None:
        """Notes the gap from each surveyed mark to the nearest of these imported corners."""
        points = self.points
        is_mark = [
            role not in (Role.HAND, Role.PLANNED)
            and codes.read(code).kind in (CodeKind.MARK, CodeKind.BOUNDARY)
            for role, code in zip(points.roles, points.codes)
        ]
        rows = np.flatnonzero(np.array(is_mark, bool) & points.placed)
        distance, nearest = tree_of(corners).query(points.xyz[rows, :2])
        marks = positions(points.xyz[rows]).tolist()
        gaps: dict[complex, CornerGap] = {}
        for i in np.argsort(distance)[: int((distance <= _NEAR_MARK).sum())].tolist():
            corner = complex(corners[nearest[i]])
            gaps.setdefault(corner, CornerGap(change, points.names[rows[i]], corner, marks[i]))
        self.gaps += gaps.values()
        if not gaps:
            message = tr(
                "No surveyed mark is within 2 m of a corner of the parcels of change {number}, so nothing "
                "checks their position. Shoot some of their marks, and fit the parcels to them.",
                number=change,
            )
            progress.warn("import_unchecked", message, subject=str(change), place=complex(corners[0]))
            return
        sizes, worst = [abs(gap.measured - gap.corner) for gap in gaps.values()], list(gaps.values())[-1]
        message = tr(
            "The parcels of change {number} are {mean:.2f} m from the surveyed marks on average ({count}), "
            "and {worst:.2f} m from {point}. The layer “gaps” shows each.",
            number=change,
            mean=sum(sizes) / len(sizes),
            count=len(sizes),
            worst=sizes[-1],
            point=worst.point,
        )
        progress.info("import_gaps", message, subject=worst.point, size=sizes[-1])

    def _next_name(self) -> str:
        self.last_number += 1
        while f"N{self.last_number}" in self.points.index:
            self.last_number += 1
        return f"N{self.last_number}"


def _report_move(name: str, move: float, place: complex, progress: Progress) -> None:
    if move > REACH:
        message = tr(
            "The parcel has changed, so the new corner {point} has moved {move:.2f} m along its side. Do not "
            "stake it out from an earlier list.",
            point=name,
            move=move,
        )
        progress.warn("corner_moved", message, subject=name, size=move, place=place)


def _report_staked(name: str, gap: float, is_taken: bool, progress: Progress) -> None:
    if is_taken:
        message = tr(
            "Point {point} was shot {gap:.3f} m from its planned place. The corners are fixed, so the "
            "measured point is the corner, and the areas follow it.",
            point=name,
            gap=gap,
        )
    elif gap <= REACH:
        message = tr(
            "Point {point} was shot {gap:.3f} m from its planned place. The limit stays as planned until you "
            "tick “fixed” in the table “changes”.",
            point=name,
            gap=gap,
        )
    else:
        message = tr(
            "Point {point} was shot {gap:.3f} m from the planned corner, which is now named {planned}. Set "
            "the mark again, or rename the shot if it is another point.",
            point=name,
            gap=gap,
            planned=name + PLANNED_SUFFIX,
        )
    if gap <= REACH:
        progress.info("corner_staked", message, subject=name, size=gap)
    else:
        progress.warn("corner_missed", message, subject=name, size=gap)
