"""How large a discrepancy may be: Porro's two degrees of tolerance. In metres."""

from __future__ import annotations

import math
from typing import NamedTuple


class Tolerance(NamedTuple):
    """Porro's rule. The step down at 1000 m is his own."""

    constant: float  # E
    ratio: float  # m

    def at(self, length: float) -> float:
        """The tolerance for a route or a distance of this length."""
        if length > 1000:
            return math.sqrt(self.ratio * length)
        return self.constant + self.ratio * min(length, 900)


FIRST_DEGREE = Tolerance(0.2, 0.002)  # the surveyor's own, on the developed length of a route
SECOND_DEGREE = Tolerance(0.1, 0.001)  # the inspector's, on the distance to the nearest control point
SECOND_DEGREE_IN_TOWNS = Tolerance(0.05, 0.0005)
