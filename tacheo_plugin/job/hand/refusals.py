"""Edits that cannot be honoured. Each is kept in `hand_work`, and a finding says what to do instead."""

from __future__ import annotations

from collections import defaultdict

from ...findings import NOWHERE
from ...geodesy.polar import positions
from ...geometry.wkb import read_vertices
from ...i18n import later, tr
from ...listing import FEW, first_few
from ...progress import Progress
from .anchors import anchor_at
from .edits import ChangedRow, EditedLayer, EditList, EditStatus, HandEdit

RESULT_LAYERS = ("contours", "sheets", "faults", "residuals", "ellipses")  # Nothing in them is input.

_OUTLINE = later(
    "Parcels are built from their boundaries, so the change to the polygon {names} is not used. Draw, "
    "reshape or delete the boundary in the Lines layer, or correct the table of boundaries."
)
_ADVICE = {
    ("points", "move"): later(
        "Point {names} is computed from the field books, so it is put back. Correct its sight or its control "
        "coordinates, or add a new point where you want one."
    ),
    ("points", "delete"): later(
        "Point {names} is computed from the field books, so it is back. To leave it out, untick “use” in its "
        "rows of the observations or the control."
    ),
    ("points", "type"): later(
        "What was typed for point {names} is replaced, since that field is computed. Change its code here, "
        "and anything else in the observations or the control."
    ),
    ("points", "add"): later("The new point {names} has no position. Place it on the map, or give x and y."),
    ("lines", "add"): later("The line {names} has no length, so it is not used. Draw it again."),
    ("lines", "type"): later(
        "What was typed for the line {names} is replaced, since that field is computed. Change its code or "
        "its kind, or reshape it on the map."
    ),
    **dict.fromkeys((("parcels", "move"), ("parcels", "add"), ("parcels", "delete")), _OUTLINE),
    ("parcels", "type"): later(
        "What was typed for parcel {names} is replaced. An area is computed from the boundaries: give that "
        "of a deed in the field “declared”, as a number of square metres."
    ),
}
_CONTOURS = later(
    "The contours are computed from the points, so their edits are not used. Draw a breakline in the Lines "
    "layer, add a point with a height, or give a wrong point the code NOGROUND."
)
_OTHER = later(
    "The layer “{layer}” is computed, so its edits are not used. Add a column for your notes, or edit a copy "
    "of the layer."
)


def refuse(edits: EditList, layer: str, action: str, subject: str, row: ChangedRow | None = None) -> None:
    """`action` is add, move, type or delete."""
    edit = edits.add(layer, action, subject, status=EditStatus.REFUSED)
    if row is not None:
        edit.new, edit.shape = row.text, row.wkt if action != "type" else ""
        edit.anchors = tuple(map(anchor_at, positions(read_vertices([row.wkb]).xyz[:1]).tolist()))


def refuse_all(edits: EditList, name: str, layer: EditedLayer) -> None:
    for row in layer.changed:
        refuse(edits, name, "add" if row.origin is None else "move" if row.is_moved else "type", "", row)
    if layer.deleted:
        refuse(edits, name, "delete", "")


def report_refusals(edits: EditList, progress: Progress) -> None:
    """A warning when the edit is found, and a remark for as long as it is kept."""
    groups: dict[tuple[str, str, bool], list[HandEdit]] = defaultdict(list)
    for edit in edits:
        if edit.status is EditStatus.REFUSED:
            advice = _ADVICE.get((edit.layer, edit.action), _CONTOURS if edit.layer == "contours" else _OTHER)
            groups[edit.layer, advice, edits.is_new(edit)].append(edit)
    for (layer, advice, is_new), group in groups.items():
        is_mass = len(group) > FEW or layer in RESULT_LAYERS
        for cases in [group] if is_mass else [[edit] for edit in group]:
            message = tr(advice, names=first_few(edit.subject or "?" for edit in cases), layer=layer)
            subject, first = layer if is_mass else cases[0].subject, cases[0]
            place = first.anchors[0].place if first.anchors else None if layer == "points" else NOWHERE
            if first.shape:
                message += " " + tr("What you drew is kept in the table “hand_work”.")
            if is_new:
                progress.warn("edit_refused", message, subject=subject, place=place)
            else:
                progress.info("edit_refused", message, subject=subject, place=place)
