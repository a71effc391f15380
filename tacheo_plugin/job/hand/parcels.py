"""Hand work on the parcels: a number, an owner, a declared area, a label moved."""

from __future__ import annotations

import json
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

from ...findings import NOWHERE
from ...geometry.places import place_text
from ...geometry.shapes import read_shapes
from ...i18n import tr
from ...listing import first_few
from ...model import Points
from ...parcels.areas import square_metres
from ...parcels.parcel import Parcel, outlines_of
from ...progress import Progress
from .anchors import Follower, anchor_at
from .edits import ChangedRow, EditedLayer, EditList, EditStatus, HandEdit, keep_choice
from .land import Plot, match_plots, plot_of, plots_of
from .refusals import refuse

_FIELDS = ("parcel", "owner", "declared")
_ACTIONS = (*_FIELDS, "label")


class ParcelWork:
    def __init__(self, layer: EditedLayer, edits: EditList) -> None:
        self._layer, self._edits = layer, edits
        self.labels: dict[int, complex] = {}  # where the moved labels are, by the row of their parcel

    def take(self, is_recorded: bool) -> None:
        """Turn the changed features into edits. With no record, what was computed is not known yet."""
        layer, edits = self._layer, self._edits
        shown: dict[int | None, dict[str, HandEdit]] = defaultdict(dict)
        for edit in edits.of("parcels", *_ACTIONS):
            shown[edit.row][edit.action] = edit
        for origin in layer.deleted:
            refuse(edits, "parcels", "delete", layer.written["parcel"][origin])
        for row in layer.changed:
            if row.origin is None:
                refuse(edits, "parcels", "add", row.cells["parcel"], row)
                continue
            is_area = _is_area(row.cells["declared"])
            if row.is_moved:
                refuse(edits, "parcels", "move", row.before["parcel"], row)
            if row.is_typed_over or not is_area:
                refuse(edits, "parcels", "type", row.before["parcel"], row)
            own, plot = shown[row.origin], plot_of(layer.notes[row.origin])
            for field in (
                field for field in _FIELDS if row.has_new(field) and (is_area or field != "declared")
            ):
                old = row.before[field] if is_recorded else None
                edit = own[field] = own.get(field) or edits.add("parcels", field, old=old)
                edit.new, edit.subject = row.cells[field], row.cells["parcel"]
                if edit.new == edit.old or (field == "parcel" and not edit.new):
                    edits.drop(edit)
            if row.has_new("label_x", "label_y"):
                self._take_label(row, own, plot)
            if row.has_new(*_FIELDS):
                for edit in own.values():  # Typing on a parcel confirms that its other edits belong to it.
                    edit.detail["plot"] = plot

    def _take_label(self, row: ChangedRow, own: dict[str, HandEdit], plot: Plot) -> None:
        shared = next((edit.detail["plot"] for edit in own.values() if edit.detail), plot)
        if "label" in own:
            self._edits.drop(own.pop("label"))
        if row.label is not None:
            anchors = (anchor_at(row.label, guides=plot.inner.guides),)
            own["label"] = self._edits.add("parcels", "label", anchors=anchors, detail={"plot": shared})

    def apply(
        self,
        built: Sequence[Parcel],
        points: Points,
        follower: Follower,
        is_due: Callable[[str], bool],
        progress: Progress,
        first_row: int = 0,
    ) -> list[Parcel]:
        """The lots of a change come after the others, from `first_row` on.

        `is_due` tells by the number that a parcel was given whether its edits are for this call.
        """
        parcels, by_plot = list(built), defaultdict(list)
        for edit in self._edits.of("parcels", *_ACTIONS):
            if is_due(edit.detail["plot"][0]):
                by_plot[json.dumps(edit.detail["plot"])].append(edit)
        if not by_plot:
            return parcels
        groups = list(by_plot.values())
        shapes = read_shapes(outlines_of(parcels))
        plots = plots_of(parcels, shapes, points)
        earlier = [followed(plot_of(group[0].detail["plot"]), follower) for group in groups]
        matches = match_plots(earlier, plots, shapes)
        for i, (group, plot) in enumerate(zip(groups, earlier)):
            match = matches.get(i)
            # A plot that has changed is still known as it was, so that it is found again if that is undone.
            is_whole = match is not None and match.is_same and math.isfinite(plots[match.row].area)
            for edit in group:
                edit.detail["plot"] = plots[match.row] if match and is_whole else plot
                edit.anchors = tuple(map(follower.follow, edit.anchors))
                edit.row = first_row + match.row if match else None
                edit.status = EditStatus.APPLIED if match else EditStatus.WAITING
            kept = [
                edit for edit in group if self._is_kept(edit, parcels[match.row] if match else None, plots)
            ]
            if match and kept:
                parcels[match.row] = self._amended(parcels[match.row], kept, progress)
                if not match.is_same:
                    _report_changed(parcels[match.row], plot, plots[match.row], progress)
            elif kept:
                message = tr(
                    "Parcel {parcel} is no longer in the survey. What you gave it is kept in the table "
                    "“hand_work”, and applies again if its land comes back.",
                    parcel=kept[0].subject,
                )
                about = {"subject": kept[0].subject, "place": plot.inner.place, "choices": keep_choice()}
                progress.warn("edit_waiting", message, **about)
        return _with_distinct_numbers(built, parcels, progress)

    def renumber(self, rows: Sequence[int]) -> None:
        """Only these rows are written, in this order: the others were divided or merged."""
        new = {old: row for row, old in enumerate(rows)}
        self.labels = {new[old]: place for old, place in self.labels.items() if old in new}
        for edit in self._edits.of("parcels", *_ACTIONS):
            edit.row = None if edit.row is None else new.get(edit.row)

    def _is_kept(self, edit: HandEdit, parcel: Parcel | None, plots: Sequence[Plot]) -> bool:
        """Drops what was read from a file with no record, and turns out to be Tacheo's own."""
        if edit.old is None:
            edit.old = _computed(parcel, edit.action) if parcel else ""
            is_number = edit.action == "parcel"
            is_stale = is_number and (parcel is None or any(plot.given == edit.new for plot in plots))
            if edit.old == edit.new or is_stale:
                self._edits.drop(edit)
                return False
        return True

    def _amended(self, built: Parcel, edits: Sequence[HandEdit], progress: Progress) -> Parcel:
        parcel = built
        for edit in edits:
            if edit.action == "label" and edit.row is not None:
                self.labels[edit.row] = edit.anchors[0].place
                edit.new = place_text(edit.anchors[0].place)
            elif edit.action == "parcel":
                parcel = replace(parcel, name=edit.new)
            elif edit.action == "owner":
                parcel = replace(parcel, owner=edit.new)
            else:
                parcel = replace(parcel, declared=square_metres(edit.new))
        for edit in edits:
            edit.subject, computed = parcel.name, _computed(built, edit.action)
            if edit.action == "parcel" and not built.given:
                edit.old = computed  # A provisional number changes as parcels come and go.
            elif computed not in (edit.old, edit.new, ""):
                message = tr(
                    "The field books now give “{read}” for parcel {parcel}, but your “{typed}” is used. To "
                    "follow them, undo the edit in the table “hand_work”.",
                    read=computed,
                    parcel=parcel.name,
                    typed=edit.new,
                )
                progress.warn(
                    "edit_overrides", message, subject=parcel.name, place=parcel.inner, choices=keep_choice()
                )
        return parcel


def followed(plot: Plot, follower: Follower) -> Plot:
    return plot._replace(inner=follower.follow(plot.inner))


def _computed(parcel: Parcel, field: str) -> str:
    return {"parcel": parcel.name, "owner": parcel.owner}.get(field, "")


def _is_area(text: str) -> bool:
    try:
        return not text or 0 <= square_metres(text) < math.inf
    except ValueError:
        return False


def _report_changed(parcel: Parcel, old: Plot, new: Plot, progress: Progress) -> None:
    message = tr(
        "Parcel {parcel} has changed since you edited it: it had {old:.0f} m², and has {new:.0f} m² or "
        "another number. Check that its number, owner and declared area still hold.",
        parcel=parcel.name,
        old=old.area,
        new=new.area,
    )
    progress.warn(
        "edited_parcel_changed", message, subject=parcel.name, place=parcel.inner, choices=keep_choice()
    )


def _with_distinct_numbers(
    built: Sequence[Parcel], parcels: list[Parcel], progress: Progress
) -> list[Parcel]:
    """A provisional number gives way to a typed one."""
    typed = {new.name for old, new in zip(built, parcels) if new.name != old.name}
    for i, (old, new) in enumerate(zip(built, parcels)):
        if not old.given and old.name == new.name in typed:
            parcels[i] = replace(new, name="?" + new.name)
    if twice := [name for name, count in Counter(parcel.name for parcel in parcels).items() if count > 1]:
        message = tr(
            "Several parcels have the same number: {parcels}. Give each its own.", parcels=first_few(twice)
        )
        progress.warn("same_parcel_number", message, subject=twice[0], place=NOWHERE)
    return parcels
