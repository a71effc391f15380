"""Turning a polygon whose rings cross into valid ones."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely import validation
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union


def repaired(polygon: Any) -> Any:
    """A valid Shapely geometry for the same land. It may have several parts, and lines among them."""
    if polygon.is_valid:
        return polygon
    return getattr(validation, "make_valid", even_odd_area)(polygon)  # Shapely 1.7 has no make_valid.


def even_odd_area(polygon: Any) -> Any:
    """The land from which a ray crosses the polygon's rings an odd number of times."""
    rings = [np.asarray(ring.coords) for ring in (polygon.exterior, *polygon.interiors)]
    x1, y1 = np.concatenate([ring[:-1, :2] for ring in rings]).T
    x2, y2 = np.concatenate([ring[1:, :2] for ring in rings]).T

    def is_inside(face: Any) -> bool:
        x, y = face.representative_point().coords[0][:2]
        is_to_the_east = ((x1 - x) * (y2 - y) > (x2 - x) * (y1 - y)) == (y2 > y1)
        return bool(np.count_nonzero(((y1 > y) != (y2 > y)) & is_to_the_east) % 2)

    faces = polygonize(unary_union([LineString(ring) for ring in rings]))
    return unary_union([face for face in faces if is_inside(face)])
