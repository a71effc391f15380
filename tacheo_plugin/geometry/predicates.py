"""Exact geometric tests on points with whole coordinates, each easting + i northing.

Floating point decides nearly every case. Those it leaves in doubt are computed again in integers.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..arrays import Floats, Positions
from .arcs import cross

GRAIN = 1e-6  # metres: positions are compared on this grid, so that every machine gives the same TIN
_ROUNDING = 2e-15  # bounds a determinant's error, relative to the size of its terms


def on_grid(xy: Positions) -> Positions:
    """Whole numbers of `GRAIN`, for the exact tests."""
    return np.round(xy / GRAIN)


def dot(u: Any, v: Any) -> Any:
    return u.real * v.real + u.imag * v.imag


def turn(a: Positions, b: Positions, c: Positions) -> Floats:
    """Positive where a, b, c turn anticlockwise, negative where clockwise, zero only on one line."""
    u, v = b - a, c - a
    left, right = u.real * v.imag, u.imag * v.real
    return _settled(left - right, _ROUNDING * np.abs(left), _turn, u, v)


def turn_of(a: complex, b: complex, c: complex) -> int:
    """`turn` for one triple."""
    u, v = b - a, c - a
    return _turn(int(u.real), int(u.imag), int(v.real), int(v.imag))


def in_circle(a: Positions, b: Positions, c: Positions, d: Positions) -> Floats:
    """Positive where d is inside the circle through the anticlockwise a, b, c, and zero only on it."""
    u, v, w = a - d, b - d, c - d
    uu, vv, ww = dot(u, u), dot(v, v), dot(w, w)
    value = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v)
    return _settled(value, _ROUNDING * (uu * (vv + ww) + vv * ww), _in_circle, u, v, w)


def _turn(ux: Any, uy: Any, vx: Any, vy: Any) -> Any:
    return ux * vy - uy * vx


def _in_circle(ux: Any, uy: Any, vx: Any, vy: Any, wx: Any, wy: Any) -> Any:
    return (
        (ux * ux + uy * uy) * (vx * wy - vy * wx)
        + (vx * vx + vy * vy) * (wx * uy - wy * ux)
        + (wx * wx + wy * wy) * (ux * vy - uy * vx)
    )


def _settled(value: Floats, error: Floats, formula: Callable[..., Any], *vectors: Positions) -> Floats:
    """`value`, computed again in integers wherever its rounding `error` could change its sign."""
    doubtful = np.flatnonzero(np.abs(value) < error)
    if not len(doubtful):
        return value
    # 64-bit products wrap round, but their sum is still exact where it is known to be small.
    small = error[doubtful] < 2.0**61
    for rows, kind in ((doubtful[small], np.int64), (doubtful[~small], object)):
        if len(rows):
            parts = [part[rows] for vector in vectors for part in (vector.real, vector.imag)]
            value[rows] = formula(*(part.astype(np.int64).astype(kind) for part in parts))
    return value
