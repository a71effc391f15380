"""A place inside each polygon of a layer."""

from __future__ import annotations

from collections import defaultdict

from .figures import Figure, Part, whole_shape
from .shapes import Shapes
from .wkb import POLYGON

_SAGITTA = 0.01  # metres: arcs are followed this closely


def inner_points(shapes: Shapes) -> dict[int, complex]:
    """A point well inside each feature that has a polygon."""
    figures: dict[int, Figure] = defaultdict(list)
    rings = zip(shapes.ring_feature.tolist(), shapes.ring_sign.tolist(), shapes.flattened(_SAGITTA))
    for feature, sign, ring in rings:
        if len(ring) < 4:
            continue
        ring[-1] = ring[0]  # Shapely refuses a ring that is open.
        if sign > 0:
            figures[feature].append(Part(POLYGON, [ring]))
        elif sign < 0 and feature in figures:
            figures[feature][-1].paths.append(ring)
    inside = {feature: whole_shape(figure).representative_point() for feature, figure in figures.items()}
    return {feature: complex(*point.coords[0]) for feature, point in inside.items() if not point.is_empty}
