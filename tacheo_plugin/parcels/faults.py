"""What can be wrong with a plan of parcels, and where."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from ..geometry.places import place_text
from ..i18n import later, tr
from ..listing import first_few
from ..progress import Progress


class FaultKind(Enum):
    GAP = "gap"
    OVERLAP = "overlap"
    CROSSING = "crossing"
    LOOSE_END = "loose_end"
    INVALID = "invalid"
    NO_LABEL = "no_label"
    SEVERAL_LABELS = "several_labels"
    STRAY_LABEL = "stray_label"

    @property
    def label(self) -> str:
        return tr(_TEXTS[self][0])

    @property
    def advice(self) -> str:
        return tr(_TEXTS[self][1])


_TEXTS = {
    FaultKind.GAP: (
        later("Gap"),
        later("This land lies between parcels and belongs to none. Look for a missing parcel or corner."),
    ),
    FaultKind.OVERLAP: (
        later("Overlap"),
        later("This land is counted in more than one parcel. Give the neighbours the same corners."),
    ),
    FaultKind.CROSSING: (
        later("Crossing"),
        later("Two boundaries cross where there is no corner. Check the order of their points."),
    ),
    FaultKind.LOOSE_END: (
        later("Loose end"),
        later("A boundary stops here without meeting another. Join it, or raise the tolerance."),
    ),
    FaultKind.INVALID: (
        later("Invalid outline"),
        later(
            "The outline crosses itself, is open or encloses nothing, so it has no area. Check the order of "
            "its corners."
        ),
    ),
    FaultKind.NO_LABEL: (
        later("No label"),
        later("This face has a provisional number. Put a label point in it."),
    ),
    FaultKind.SEVERAL_LABELS: (
        later("Several labels"),
        later("These labels lie in one face. Add the boundary between them, or remove a label."),
    ),
    FaultKind.STRAY_LABEL: (
        later("Stray label"),
        later("This label lies in no face. Close the boundary round it."),
    ),
}


class Fault(NamedTuple):
    kind: FaultKind
    place: complex
    parcels: Sequence[str] = ()
    area: float = math.nan


def warn_of_faults(faults: Sequence[Fault], progress: Progress) -> None:
    """One warning for each kind of fault."""
    for kind in FaultKind:
        found = [fault for fault in faults if fault.kind is kind]
        if found:
            places = (f"{first_few(fault.parcels)} {place_text(fault.place)}".strip() for fault in found)
            progress.warn(
                tr(
                    "{fault} ({count}): {places}. {advice}",
                    fault=kind.label,
                    count=len(found),
                    places=first_few(places, "; "),
                    advice=kind.advice,
                )
            )
