"""The French precision classes, by which a survey is accepted or refused. In metres."""

from __future__ import annotations

import math
from typing import NamedTuple


class PrecisionClass(NamedTuple):
    """The standard model of the French order of 16 September 2003."""

    size: float  # P
    safety: float = 2.0  # C: how many times better the check is than the class
    is_internal: bool = False  # judged after the best shift and turn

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
