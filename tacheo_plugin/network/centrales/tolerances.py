"""How large a discrepancy may be: Porro's two degrees, and the French precision classes. In metres."""

from __future__ import annotations

import math
from typing import NamedTuple


class Tolerance(NamedTuple):
    """Porro's rule. The step down at 1000 m is his own."""

    constant: float  # E
    ratio: float  # m

    def at(self, length: float) -> float:
        if length > 1000:
            return math.sqrt(self.ratio * length)
        return self.constant + self.ratio * min(length, 900)


FIRST_DEGREE = Tolerance(0.2, 0.002)  # the surveyor's own, on the developed length of a route
SECOND_DEGREE = Tolerance(0.1, 0.001)  # the inspector's, on the distance to the nearest control point
SECOND_DEGREE_IN_TOWNS = Tolerance(0.05, 0.0005)


class PrecisionClass(NamedTuple):
    """The standard model of the French order of 16 September 2003."""

    size: float  # P
    safety: float = 2.0  # C: how many times better the check is than the class

    @property
    def mean(self) -> float:
        """The mean discrepancy must be under this."""
        return self.size * (1 + 1 / (2 * self.safety**2))

    def threshold(self, coordinates: int) -> float:
        """Only a few discrepancies, in 1, 2 or 3 coordinates, may exceed this."""
        return (3.23, 2.42, 2.11)[coordinates - 1] * self.mean

    def limit(self, coordinates: int) -> float:
        """None may exceed this."""
        return 1.5 * self.threshold(coordinates)

    @staticmethod
    def allowed(count: int) -> int:
        """How many of `count` discrepancies may exceed the threshold."""
        return 0 if count < 5 else math.floor(0.01 * count + 0.232 * math.sqrt(count)) + 1
