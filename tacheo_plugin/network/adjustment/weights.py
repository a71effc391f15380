"""How precise each kind of measurement is taken to be, where its row does not say."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...angles import GON
from ...arrays import Lengths, Mask
from ...i18n import later

_MGON = GON / 1000


@dataclass(frozen=True)
class Precision:
    """Standard deviations in metres and radians."""

    name: str
    angle: float  # of one reading of either circle
    distance: float
    ppm: float
    centring: float  # of each end of a sight, in plan and in height
    levelling: float = 0.002  # over one kilometre, and for a height difference of unknown length
    leg: float | None = None  # of each of dx, dy and dz; None: see `are_coarse`


ORDINARY = Precision(later("Total station (1.5 mgon, 2 mm + 2 ppm)"), 1.5 * _MGON, 0.002, 2, 0.002)
STADIA = Precision(later("Stadia tacheometer (10 mgon, 5 cm + 1/1000)"), 10 * _MGON, 0.05, 1000, 0.02)
PRESETS = (
    ORDINARY,
    Precision(later("Precise total station (0.3 mgon, 1 mm + 1 ppm)"), 0.3 * _MGON, 0.001, 1, 0.0005),
    Precision(later("Theodolite with distance meter (3 mgon, 5 mm + 5 ppm)"), 3 * _MGON, 0.005, 5, 0.005),
    STADIA,
)


def are_coarse(legs: Lengths) -> bool:
    """Whether legs are all written in whole centimetres, as those of a tacheometer are and GNSS is not."""
    centimetres = 100 * legs[np.isfinite(legs)]
    return bool((np.abs(centimetres - np.round(centimetres)) < 1e-6).all())


def leg_sigmas(length: Lengths, is_coarse: Mask, precision: Precision) -> Lengths:
    """(n, 3) deviations of dx, dy and dz."""
    if precision.leg is not None:
        return np.full((len(length), 3), precision.leg)
    coarse = STADIA.distance + STADIA.ppm * 1e-6 * length
    return np.where(is_coarse[:, None], coarse[:, None], np.outer(0.005 + 1e-6 * length, [1, 1, 2]))
