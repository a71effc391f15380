"""The inspector's revision: a survey against a second determination, under Porro's rule or a French class."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Union

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Integers, Lengths, Mask
from ...errors import InputError
from ...i18n import tr
from ...model import Mark, Points
from ..centrales.tolerances import Tolerance
from .discrepancies import Discrepancies
from .precision_classes import PrecisionClass

Rule = Union[Tolerance, PrecisionClass]


class Scope(Enum):
    """What is compared."""

    AS_THE_RULE = 0  # space for Porro, the plan for a French class; the height where there is nothing else
    PLAN = 1
    HEIGHT = 2
    SPACE = 3


@dataclass(frozen=True)
class Inspection:
    """One entry for each discrepancy that was judged, the worst first. Metres."""

    points: Points
    rule: Rule
    scope: Scope
    found: Discrepancies
    gap: Lengths
    coordinates: Integers  # 1, 2 or 3: how many coordinates `gap` is made of
    distance: Lengths  # the D of Porro's rule; NaN under a French class
    tolerance: Lengths  # under a French class, the threshold that only a few may exceed

    @property
    def is_over(self) -> Mask:
        return self.gap > self.tolerance + 1e-9

    @property
    def criteria(self) -> list[tuple[float, float, bool]]:
        """Of a French class: the mean, the count over the threshold and the count over the limit.

        Each comes with its bound and whether it is met.
        """
        if not isinstance(self.rule, PrecisionClass):
            return []
        mean, over, allowed = (
            float(self.gap.mean()),
            int(self.is_over.sum()),
            self.rule.allowed(len(self.gap)),
        )
        limits = np.array([self.rule.limit(count) for count in (1, 2, 3)])
        beyond = int((self.gap > limits[self.coordinates - 1]).sum())
        return [
            (mean, self.rule.mean, mean < self.rule.mean),
            (over, allowed, over <= allowed),
            (beyond, 0, not beyond),
        ]

    @property
    def is_passed(self) -> bool:
        if isinstance(self.rule, PrecisionClass):
            return all(is_met for *_, is_met in self.criteria)
        return not self.is_over.any()

    def label(self, i: int) -> str:
        station, target = self.found.station[i], self.points.names[self.found.target[i]]
        return f"{station} → {target}" if station else target


def inspect(
    points: Points, found: Discrepancies, control: Sequence[Mark], rule: Rule, scope: Scope
) -> Inspection:
    """Porro's tolerance grows with the distance from `control`."""
    in_plan = np.isfinite(found.plan)
    if scope is Scope.AS_THE_RULE:
        scope = Scope.SPACE if isinstance(rule, Tolerance) else Scope.PLAN if in_plan.any() else Scope.HEIGHT
    parts = np.column_stack([found.plan, found.dz])
    if scope is Scope.HEIGHT:
        parts[:, :2] = np.nan
    elif scope is Scope.PLAN:
        parts[:, 2] = np.nan
    coordinates = np.isfinite(parts).sum(axis=1)
    judged = np.flatnonzero(coordinates)
    if not len(judged):
        raise InputError(
            tr(
                "The survey and the check have nothing to compare. Check that the points have the same names "
                "in both, and that both have the coordinates that you chose to compare."
            )
        )
    found, coordinates = found.where(judged), coordinates[judged]
    gap = np.sqrt(np.nansum(parts[judged] ** 2, axis=1))
    if isinstance(rule, PrecisionClass):
        distance = np.full(len(gap), np.nan)
        tolerance = np.array([rule.threshold(count) for count in (1, 2, 3)])[coordinates - 1]
    else:
        distance = _distances(points, found, control)
        tolerance = np.array([rule.at(length) for length in distance.tolist()])
    order = np.argsort(-gap / tolerance, kind="stable")
    figures = (values[order] for values in (gap, coordinates, distance, tolerance))
    return Inspection(points, rule, scope, found.where(order), *figures)


def _distances(points: Points, found: Discrepancies, control: Sequence[Mark]) -> Lengths:
    """To the nearest control point; for a check measurement, its own length. Unknown counts as 0."""
    distance = found.length.copy()
    is_point = found.is_point & points.placed[found.target]
    if is_point.any():
        held = [(mark.x, mark.y) for mark in control if mark.use and mark.x is not None]
        if not held:
            raise InputError(
                tr(
                    "Porro's tolerance grows with the distance to the nearest control point, and the survey "
                    "has none. Give a layer of control points, or choose a French class."
                )
            )
        distance[is_point] = cKDTree(held).query(points.xyz[found.target[is_point], :2])[0]
    return np.nan_to_num(distance)
