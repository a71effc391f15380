"""Where the cones of Euler and of Murdoch cut the sphere. Latitudes are in degrees.

Both keep the meridians at their true length, so a parallel's length on the map is a linear function of its
latitude, where on the sphere it is the cosine. The standard parallels are where the two meet; with them,
either projection is an ordinary equidistant conic, which every format can store.
"""

from __future__ import annotations

import math


def euler_parallels(south: float, north: float) -> tuple[float, float]:
    """A degree of longitude is as much too long on both edges of the zone as it is short in the middle."""
    middle, half = math.radians(north + south) / 2, math.radians(north - south) / 2
    length = math.cos(middle) * (1 + math.cos(half)) / 2
    return _crossings(middle, half, length, math.sin(middle) * math.sin(half) / half)


def murdoch_parallels(south: float, north: float) -> tuple[float, float]:
    """The cone is parallel to the tangent at the middle of the zone, and keeps the zone's area."""
    middle, half = math.radians(north + south) / 2, math.radians(north - south) / 2
    return _crossings(middle, half, math.cos(middle) * math.sin(half) / half, math.sin(middle))


def _crossings(middle: float, half: float, length: float, opening: float) -> tuple[float, float]:
    """`length` is the map's radian of longitude on the middle parallel, and `opening` its slope."""
    from scipy.optimize import brentq  # slow to import, and QGIS loads this module as it starts

    def excess(offset: float) -> float:
        return length - opening * offset - math.cos(middle + offset)

    first, second = (math.degrees(middle + brentq(excess, 0, edge, xtol=1e-15)) for edge in (-half, half))
    return first, second
