"""A fix is a point found by intersection or resection, with the lines that place and check it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from ..geodesy.earth import Earth


class Method(Enum):
    INTERSECTION = "intersection"
    POTHENOT = "pothenot"
    HANSEN = "hansen"


class FixStatus(Enum):
    OK = "ok"
    WEAK = "weak"
    SUSPECT = "suspect"  # its directions or its heights disagree
    UNSOLVED = "unsolved"  # the figure has no solution, or no single one
    INCOMPLETE = "incomplete"  # too few directions


class FixingLine(NamedTuple):
    """A line between the new point and another."""

    point: int
    azimuth: float  # as observed, from the new point
    length: float
    residual: float  # radians
    z: float = math.nan  # the new point's height by this line


class Fix(NamedTuple):
    point: int
    method: Method
    status: FixStatus
    at: complex = complex(math.nan, math.nan)
    sides: Sequence[FixingLine] = ()
    orientation: float = math.nan
    sensitivity: float = math.nan  # metres of position for 1 mgon of error in each direction

    @property
    def heights(self) -> list[float]:
        return [side.z for side in self.sides if not math.isnan(side.z)]

    @property
    def z(self) -> float:
        return sum(self.heights) / len(self.heights) if self.heights else math.nan

    @property
    def z_gap(self) -> float:
        return max(self.heights) - min(self.heights) if len(self.heights) > 1 else math.nan

    @property
    def miss(self) -> float:
        """Metres by which the worst line passes the point; NaN if there is no line to spare."""
        spare = len(self.sides) > (2 if self.method is Method.INTERSECTION else 3)
        return max(abs(side.residual) * side.length for side in self.sides) if spare else math.nan


@dataclass(frozen=True)
class Fixes:
    names: Sequence[str]
    fixes: Sequence[Fix]
    earth: Earth
