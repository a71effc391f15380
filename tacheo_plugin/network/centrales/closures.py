"""The traverse sheet of a route: its legs, its misclosures and their tolerances."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ...arrays import Coordinates, Floats, Indices, Lengths, Mask
from .bearings import Angle, Bearings
from .routes import Path


@dataclass(frozen=True)
class Closure:
    """Misclosures are what the route gives minus what was adopted. NaN is "not judged on this route"."""

    points: Path
    order: int  # of the centrale that it leads to; 0 for a chain
    in_plan: bool  # False for a route that carries heights alone
    share: float  # its weight in the centrale's mean
    legs: Indices
    vectors: Coordinates  # (legs, 3), in the direction of the route
    length: float  # the sum of the legs
    misclosure: Lengths  # x, y, z
    tolerance: float  # of `gap`
    along: float  # towards the end, on the straight line from the start; NaN for a ring
    across: float  # to the right of that line
    angles: Sequence[Optional[Angle]]  # at each point; empty if the angles have no check
    angle_tolerance: float  # of one angle

    @property
    def is_checked(self) -> bool:
        return bool(np.isfinite(self.misclosure).any())

    @property
    def gap(self) -> float:
        return math.sqrt(np.nansum(self.misclosure**2)) if self.is_checked else math.nan

    @property
    def angular(self) -> float:
        return -sum(angle.correction for angle in self.angles if angle) if self.angles else math.nan

    @property
    def angular_tolerance(self) -> float:
        return self.angle_tolerance * math.sqrt(sum(map(bool, self.angles))) if self.angles else math.nan

    @property
    def excess(self) -> float:
        """The worse misclosure over its tolerance: the route fails above 1."""
        ratios = (self.gap / self.tolerance, abs(self.angular) / self.angular_tolerance)
        return max((ratio for ratio in ratios if not math.isnan(ratio)), default=0.0)


def along_and_across(misclosure: Lengths, line: Lengths) -> tuple[float, float]:
    """A wrong scale shows along the line, and a wrong orientation across it."""
    east, north = line[:2] / (math.hypot(*line[:2]) or math.nan)
    return misclosure[0] * east + misclosure[1] * north, misclosure[0] * north - misclosure[1] * east


def angles_of(path: Path, bearings: Bearings, is_fixed: Mask) -> list[Angle | None]:
    """The angles from one known bearing to another, or round a ring. Empty if they have no check.

    A route that ends at a centrale closes on the compensated bearing of its last leg.
    """
    if len(path) > 2 and not bearings.angle(*path[:3]):
        return []
    inner = [bearings.angle(*path[i - 1 : i + 2]) for i in range(1, len(path) - 1)]
    first, last = None, bearings.angle(path[-2], path[0], path[1]) if path[0] == path[-1] else None
    if not last:
        first = bearings.angle(None, path[0], path[1]) if is_fixed[path[0]] else None
        last = bearings.angle(path[-2], path[-1], None) if is_fixed[path[-1]] else None
        if (is_fixed[path[0]] and not first) or (is_fixed[path[-1]] and not last):
            return []
    angles = [first, *inner, last]
    return angles if all(inner) and any(angles) else []


def swings(closures: Sequence[Closure], part_of_leg: Indices, is_fixed: Mask) -> dict[int, float]:
    """For each part that lies between known points but has no known bearing, the turn that best closes it."""
    moments: dict[int, Floats] = defaultdict(lambda: np.zeros(2))
    ends: dict[int, set[int]] = defaultdict(set)
    for closure in closures:
        parts = part_of_leg[closure.legs]
        for part in set(parts.tolist()) - {-1} if np.isfinite(closure.across) else ():
            east, north = closure.vectors[parts == part, :2].sum(axis=0)
            moments[part] += closure.misclosure[1] * east - closure.misclosure[0] * north, east**2 + north**2
            ends[part].update(point for point in closure.points if is_fixed[point])
    return {part: turn / size for part, (turn, size) in moments.items() if len(ends[part]) > 1 and size > 1}


def route_reliability(
    closures: Sequence[Closure], stations: Indices, xyz: Coordinates, is_held: Mask
) -> Lengths:
    """(n, 2), like `station_reliability`: the least tolerance among the routes that check each station.

    A single leg between two known points is a backsight, and checks no set-up.
    """
    tolerance = np.full((len(xyz), 2), np.inf)
    for closure in closures:
        if len(closure.legs) > 1 or closure.order:
            own = np.where(np.isfinite(closure.misclosure[1:]), closure.tolerance, np.inf)
            tolerance[list(closure.points)] = np.minimum(tolerance[list(closure.points)], own)
    # A held coordinate cannot move, so any route through its station is check enough.
    is_used = np.isfinite(tolerance).any(axis=1, keepdims=True)
    tolerance[is_held[:, 1:] & is_used] = 0.0
    tolerance[np.isnan(xyz[:, 1:]) & np.isfinite(xyz).any(axis=1, keepdims=True)] = np.nan
    tolerance[~np.isin(np.arange(len(xyz)), stations)] = np.nan
    return tolerance
