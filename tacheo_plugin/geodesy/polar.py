"""A single sight on a plane: its face, its level length, and the point that it radiates.

These are the formulas that the readers of field books share with network/reduction. They take numbers or
arrays. A position or a vector is easting + i * northing. An azimuth runs clockwise from north, so
multiplying by exp(i * angle) turns a vector anticlockwise and takes `angle` off its azimuth.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..angles import wrap
from ..arrays import Coordinates, Positions


def positions(xyz: Coordinates) -> Positions:
    return xyz[:, 0] + 1j * xyz[:, 1]


def east_north(at: Positions) -> Coordinates:
    """The inverse of `positions`."""
    return np.column_stack([at.real, at.imag])


def radiate(azimuth: Any, length: Any = 1.0, right: Any = 0.0) -> Any:
    """The vector to a point that lies `length` away on this azimuth, and `right` to the right of the line."""
    maths = np if isinstance(azimuth, np.ndarray) else math
    return (maths.sin(azimuth) + 1j * maths.cos(azimuth)) * (length - 1j * right)


def azimuth_of(vector: Any) -> Any:
    """In [0, 2π). The inverse of `radiate`."""
    atan2 = np.arctan2 if isinstance(vector, np.ndarray) else math.atan2
    return wrap(atan2(vector.real, vector.imag))


def is_face_2(v: Any) -> Any:
    """Whether a zenith angle was read in face 2. False if it was not measured (None or NaN)."""
    return v is not None and wrap(v) > math.pi


def face_1(hz: Any, v: Any) -> Any:
    """The circle reading that face 1 would give, in [0, 2π)."""
    return wrap(hz - math.pi * is_face_2(v))


def zenith_in_face_1(v: Any) -> Any:
    """In [0, π]."""
    return abs(wrap(v) - 2 * math.pi * is_face_2(v))


def level_on_plane(sd: Any, v: Any) -> tuple[Any, Any]:
    """Horizontal distance and rise, in either face, with no curvature."""
    maths = np if isinstance(v, np.ndarray) else math
    return abs(sd * maths.sin(v)), sd * maths.cos(v)
