"""How precise each kind of measurement is taken to be, where its row does not say."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...angles import GON
from ...arrays import Lengths, Mask
from ...findings import Choice
from ...i18n import later, tr
from ...progress import Progress

_MGON = GON / 1000
_STADIA_REACH = 1000.0  # metres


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

    def levelled(self, lengths: Lengths) -> Lengths:
        """The deviations of levelled rises. An unknown length counts as 1 km, and none as under 10 m."""
        return self.levelling * np.sqrt(np.maximum(np.nan_to_num(lengths, nan=1000) / 1000, 0.01))


ORDINARY = Precision(later("Total station (1.5 mgon, 2 mm + 2 ppm)"), 1.5 * _MGON, 0.002, 2, 0.002)
STADIA = Precision(later("Stadia tacheometer (10 mgon, 5 cm + 1/1000)"), 10 * _MGON, 0.05, 1000, 0.02)
PRESETS = (
    ORDINARY,
    Precision(later("Precise total station (0.3 mgon, 1 mm + 1 ppm)"), 0.3 * _MGON, 0.001, 1, 0.0005),
    Precision(later("Theodolite with distance meter (3 mgon, 5 mm + 5 ppm)"), 3 * _MGON, 0.005, 5, 0.005),
    STADIA,
)


def are_coarse(legs: Lengths, file: str, are_checked: bool, progress: Progress) -> bool:
    """Whether to weight a file's (n, 3) legs as those of a stadia tacheometer, and not as GNSS vectors.

    Millimetres mean GNSS, and short legs in decimetres a tacheometer. The rest is a question, if it matters.
    """
    is_fine = not _are_whole(legs, 0.01)
    is_clear = is_fine or (_are_whole(legs, 0.1) and np.nanmax(np.abs(legs)) < _STADIA_REACH)
    choices = [Choice("stadia", tr("Legs of a tacheometer")), Choice("gnss", tr("GNSS vectors"))]
    choices = choices[::-1] if is_fine else choices
    is_coarse = {"stadia": True, "gnss": False}.get(progress.answer("weights", file=file), not is_fine)
    if is_coarse:
        text = tr(
            "These legs have no standard deviations, so they are weighted as those of a stadia tacheometer: "
            "5 cm + 1/1000. If they are GNSS vectors, that hides their blunders."
        )
    else:
        text = tr(
            "These legs have no standard deviations, so they are weighted as GNSS vectors: "
            "5 mm + 1 ppm, and twice that in height."
        )
    if is_clear or not are_checked:
        progress.info("weights", text, choices=tuple(choices), file=file)
    else:
        progress.ask("weights", text, choices, file=file)
    return is_coarse


def _are_whole(legs: Lengths, unit: float) -> bool:
    units = legs[np.isfinite(legs)] / unit
    return bool((np.abs(units - np.round(units)) < 1e-6).all())


def leg_sigmas(length: Lengths, is_coarse: Mask, precision: Precision) -> Lengths:
    """(n, 3) deviations of dx, dy and dz."""
    if precision.leg is not None:
        return np.full((len(length), 3), precision.leg)
    coarse = STADIA.distance + STADIA.ppm * 1e-6 * length
    return np.where(is_coarse[:, None], coarse[:, None], np.outer(0.005 + 1e-6 * length, [1, 1, 2]))
