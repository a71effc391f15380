"""The curvature of an ellipsoid."""

from __future__ import annotations

import numpy as np

from ..arrays import Angles, Lengths


def principal_radii(
    latitude: Angles, semi_major: float, eccentricity_squared: float
) -> tuple[Lengths, Lengths]:
    """The radii of curvature along the meridian, and square to it (the normal)."""
    w2 = 1 - eccentricity_squared * np.sin(latitude) ** 2
    normal = semi_major / np.sqrt(w2)
    return normal * (1 - eccentricity_squared) / w2, normal
