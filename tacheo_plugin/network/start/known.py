"""The coordinates that the files give for a list of points, with one answer for each point."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Optional

import numpy as np

from ...arrays import Coordinates, Lengths, Mask
from ...errors import InputError, located
from ...i18n import tr
from ...model import Mark, Role
from ...progress import Progress
from ..reduction.sights import Sights

_RANK = {Role.CONTROL: 3, Role.DATUM: 2, Role.START: 1}
_SAME = 0.0015  # metres: the same coordinates, rounded to the millimetre by two programs


@dataclass(frozen=True)
class Known:
    """One entry for each name. Plan and height are chosen apart, so they may come from two marks."""

    xyz: Coordinates  # (n, 3); NaN where not given
    sigma: Lengths  # (n, 3); NaN where not given
    role_xy: Sequence[Optional[Role]]  # CONTROL, DATUM, START or None
    role_z: Sequence[Optional[Role]]
    mark_xy: Sequence[Optional[Mark]]
    mark_z: Sequence[Optional[Mark]]
    marks: Sequence[Mark]  # all of them, even those that no sight names

    def in_plan(self, *roles: Role) -> Mask:
        """Mask of the points whose plan coordinates have one of these roles."""
        return np.array([role in roles for role in self.role_xy], dtype=bool)

    def in_height(self, *roles: Role) -> Mask:
        return np.array([role in roles for role in self.role_z], dtype=bool)

    def plan_coordinates(self) -> Coordinates:
        """(n, 2) for the points that place the survey: control and datum, or else any that are given."""
        control = self.in_plan(Role.CONTROL, Role.DATUM)
        return self.xyz[control if control.any() else np.isfinite(self.xyz[:, 0]), :2]

    def with_deviation(self, sigma: float | None) -> Known:
        """Control that states no deviation gets `sigma` metres in x and y, and twice that in height."""
        if not sigma:
            return self
        plan = self.in_plan(Role.CONTROL) & np.isnan(self.sigma[:, :2]).all(axis=1)
        height = self.in_height(Role.CONTROL) & np.isnan(self.sigma[:, 2])
        unstated = np.column_stack([plan, plan, height])
        return replace(self, sigma=np.where(unstated, [sigma, sigma, 2 * sigma], self.sigma))


def known_points(names: Sequence[str], marks: Sequence[Mark], progress: Progress) -> Known:
    """Control beats datum, which beats start values; among equals the first stands.

    Two control marks that disagree are an error, since either choice would be a guess.
    """
    index = {name: i for i, name in enumerate(names)}
    role_xy: list[Role | None] = [None] * len(names)
    role_z = role_xy.copy()
    mark_xy: list[Mark | None] = [None] * len(names)
    mark_z = mark_xy.copy()
    xyz, sigma = np.full((2, len(names), 3), np.nan)
    for count, mark in enumerate(marks):
        if count % 20_000 == 0:
            progress.step(count / len(marks))
        i = index.get(mark.name)
        if i is None or not mark.use:
            continue
        if mark.x is not None and mark.y is not None:
            gap = math.hypot(mark.x - xyz[i, 0], mark.y - xyz[i, 1])
            if _replaces(mark, mark.role, mark_xy[i], role_xy[i], gap):
                role_xy[i], mark_xy[i] = mark.role, mark
                xyz[i, :2], sigma[i, :2] = (mark.x, mark.y), (mark.sx, mark.sy)
        role = mark.role_z or mark.role
        if mark.z is not None and _replaces(mark, role, mark_z[i], role_z[i], abs(mark.z - xyz[i, 2])):
            role_z[i], mark_z[i] = role, mark
            xyz[i, 2], sigma[i, 2] = mark.z, mark.sz
    return Known(xyz, sigma, role_xy, role_z, mark_xy, mark_z, marks)


def setup_marks(sights: Sights, marks: Sequence[Mark]) -> list[Mark | None]:
    """For each set-up, the station's latest start coordinates in its file before its first distance."""
    stations = {sights.names[station] for station in sights.setup_station}
    given = defaultdict(list)
    for mark in marks:
        if mark.name in stations and mark.use and mark.role is Role.START and None not in (mark.x, mark.y):
            given[mark.file, mark.name].append(mark)
    order = np.argsort(np.isnan(np.fmax(sights.sd, sights.hd)), kind="stable")
    rows = (sights.rows[i] for i in order[np.unique(sights.setup[order], return_index=True)[1]])
    earlier = ([mark for mark in given[row.file, row.station] if mark.line <= row.line] for row in rows)
    return [max(found, key=lambda mark: mark.line, default=None) for found in earlier]


def _replaces(mark: Mark, role: Role, earlier: Mark | None, earlier_role: Role | None, gap: float) -> bool:
    if earlier is None or earlier_role is None:
        return role in _RANK
    if role is earlier_role is Role.CONTROL and gap > _SAME:
        raise InputError(
            tr(
                "control point {point} is given twice, with coordinates {gap} m apart ({other}). "
                "Remove or rename one of the two, or clear its “use”.",
                point=mark.name,
                gap=f"{gap:.3f}",
                other=located(tr("the first one"), earlier.file, earlier.line),
            ),
            mark.file,
            mark.line,
        )
    return _RANK.get(role, 0) > _RANK[earlier_role]
