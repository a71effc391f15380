"""Names for arrays that say what they hold. An unknown number is NaN."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:  # NumPy 1.20 has no NDArray.
    from numpy.typing import NDArray

    Floats = NDArray[np.float64]
    Integers = NDArray[np.int64]
    Mask = NDArray[np.bool_]
    Positions = NDArray[np.complex128]
else:
    Floats = Integers = Mask = Positions = np.ndarray

# Floats: real numbers with no better name below, such as weights, ratios and matrices.
# Integers: counts, and ids that index nothing.
# Mask: one truth value for each entry.
# Positions: places or vectors in plan, each easting + i * northing.
Lengths = Floats  # metres: distances, heights and their deviations
Angles = Floats  # radians
Areas = Floats  # square metres
Coordinates = Floats  # (n, 2) or (n, 3): easting, northing and perhaps height, in metres
Indices = Integers  # into another array; -1 is none
