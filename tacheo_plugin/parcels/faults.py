"""What can be wrong with a plan of parcels, and where."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from typing import Any, NamedTuple

from ..findings import Choice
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
        later("This face has a provisional number. Put a label point in it, or type its number."),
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
    point: str = ""  # the named point at that place, if it is known
    file: str = ""  # with `line`, the row of the boundary table, where one row is at fault
    line: int = 0


def report_faults(faults: Iterable[Fault], progress: Progress) -> None:
    """A finding for each. A loose end or a missing label contradicts nothing, so it is only a warning."""
    for fault in faults:
        kind, message = fault.kind, _message(fault)
        about: dict[str, Any] = {
            "subject": fault.point or ", ".join(fault.parcels),
            "file": fault.file,
            "line": fault.line,
            "place": complex(fault.place),
        }
        if kind is FaultKind.GAP:
            progress.fault("parcel_gap", message, [Choice("keep", tr("This land is no parcel"))], **about)
        elif kind is FaultKind.OVERLAP:
            progress.fault("parcel_overlap", message, **about)
        elif kind is FaultKind.CROSSING:
            progress.fault("boundary_crossing", message, **about)
        elif kind is FaultKind.INVALID:
            progress.fault("invalid_outline", message, **about)
        elif kind is FaultKind.SEVERAL_LABELS:
            progress.fault("several_labels", message, **about)
        elif kind is FaultKind.STRAY_LABEL:
            progress.fault("stray_label", message, [Choice("keep", tr("Do without this parcel"))], **about)
        elif kind is FaultKind.LOOSE_END:
            progress.warn("loose_end", message, **about)
        else:
            progress.warn("no_label", message, **about)


def renumbered(faults: Iterable[Fault], numbers: Mapping[str, str]) -> list[Fault]:
    """With the parcels' new numbers. A parcel that has been given a number needs no label."""
    renamed = ((fault, [numbers.get(name, name) for name in fault.parcels]) for fault in faults)
    return [
        fault._replace(parcels=names)
        for fault, names in renamed
        if fault.kind is not FaultKind.NO_LABEL or names[0].startswith("?")
    ]


def not_among(faults: Iterable[Fault], known: Iterable[Fault]) -> list[Fault]:
    """The faults that are new. Two checks can find one fault, each at a slightly different place."""

    def marks(fault: Fault) -> set[tuple[FaultKind, str, str]]:
        return {(fault.kind, f"{fault.area:.2f}", parcel) for parcel in fault.parcels}

    seen = {mark for fault in known for mark in marks(fault)}
    return [fault for fault in faults if seen.isdisjoint(marks(fault))]


def _message(fault: Fault) -> str:
    what = fault.kind.label
    if fault.kind in (FaultKind.GAP, FaultKind.OVERLAP):
        what = tr("{fault} of {area:.2f} m²", fault=what, area=fault.area)
    if fault.point:
        what = tr("{fault} at point {point}", fault=what, point=fault.point)
    else:
        what = tr("{fault} at {place}", fault=what, place=place_text(fault.place))
    if len(fault.parcels) == 1:
        what = tr("{fault}, for parcel {parcel}", fault=what, parcel=fault.parcels[0])
    elif fault.parcels:
        what = tr("{fault}, for parcels {parcels}", fault=what, parcels=first_few(fault.parcels))
    return f"{what}. {fault.kind.advice}"
