"""The values in the user's own columns, carried to the features that are written in place of theirs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, Callable, NamedTuple

from ...findings import NOWHERE
from ...i18n import tr
from ...progress import Progress
from ..survey import Survey
from .edits import Cells, EditStatus
from .land import match_plots, plot_of, plots_of
from .parcels import followed

PLACE = "@place"  # stands for the geometry among the fields of a key

# The fields that tell a feature again, in the order in which they are tried. A parcel is told by its land.
KEYS: dict[str, tuple[tuple[str, ...], ...]] = {
    "points": (("point",),),
    "lines": (
        ("hand_work", "code", "string", "from_point", "to_point"),
        ("hand_work",),
        ("code", "string", "from_point", "to_point"),
        ("code", "string", "from_point"),
        ("code", "string", "to_point"),
    ),
    "parcels": (("parcel",),),
    "contours": (("elevation", PLACE), ("elevation",)),
    "sheets": (("sheet",),),
    "faults": (("fault", "parcels", PLACE), ("fault", "parcels")),
    "residuals": (("station", "target", "backsight", "kind", "file", "line"), ("station", "target", "kind")),
    "ellipses": (("point",),),
    "changes": (("change",),),
    "lineage": (("change", "stage", "parcel"),),
    "limits": (("change", "from_point", "to_point"),),
    "gaps": (("change", "point"),),
    "hand_work": (("edit",),),
    "findings": (("kind", "subject", "file", "line", "message"), ("kind", "subject", "file", "line")),
}


class OwnValues(NamedTuple):
    key: dict[str, Any]  # the feature's key fields
    values: Cells  # those that are not NULL


def carry_values(
    survey: Survey, name: str, column: Callable[[str], Sequence[Any]], progress: Progress
) -> dict[int, Cells]:
    """The user's values for each row of the new layer. `column` gives one of that layer's fields.

    Values whose feature is gone wait among the edits.
    """
    hand = survey.hand
    layer, waiting = hand.earlier.layer(name), hand.edits.of(name, "values")
    for edit in waiting:
        hand.edits.drop(edit)
    if not layer.own_types:
        return {}
    fields = list(dict.fromkeys(field for key in KEYS[name] for field in key))

    def own(cells: Cells) -> Cells:
        return {field: cells[field] for field in layer.own_types if cells.get(field) is not None}

    shown = [
        OwnValues({**{field: cells.get(field) for field in fields}, **identity}, own(cells))
        for fid, cells in layer.cells.items()
        if (identity := _identity(survey, name, fid)) is not None
    ]
    held = [OwnValues(edit.detail["key"], own(edit.detail["values"])) for edit in waiting]
    rows = [dict(zip(fields, row)) for row in zip(*map(column, fields))]
    carried: dict[int, Cells] = {}
    lost = []
    for earlier, edits in ((shown, [None] * len(shown)), (held, waiting)):
        if name == "parcels":
            pairs = _parcel_pairs(survey, earlier)
        else:
            pairs = _pairs(KEYS[name], [old.key for old in earlier], rows)
        for i, (old, kept) in enumerate(zip(earlier, edits)):
            now = carried.get(pairs.get(i, -1), {})
            if i in pairs and all(now.get(field, value) == value for field, value in old.values.items()):
                carried[pairs[i]] = {**old.values, **now}
            elif old.values:
                lost.append((old, kept))
    for old, earlier_edit in lost:
        subject = " ".join(str(old.key[field]) for field in KEYS[name][-1] if old.key[field] is not None)
        edit = earlier_edit or hand.edits.add(name, "values", subject, status=EditStatus.WAITING)
        edit.detail = old._asdict()
        edit.new = "; ".join(f"{field} = {value}" for field, value in old.values.items())
        hand.edits.put(edit)
    if lost:
        message = tr(
            "Features of “{layer}” that had values in your own columns are gone ({count}). The values are "
            "kept in the table “hand_work”, and come back with their features.",
            layer=name,
            count=len(lost),
        )
        if any(edit is None for _, edit in lost):
            progress.warn("values_waiting", message, subject=name, place=NOWHERE)
        else:
            progress.info("values_waiting", message, subject=name, place=NOWHERE)
    return {row: values for row, values in carried.items() if values}


def _identity(survey: Survey, name: str, fid: int) -> dict[str, Any] | None:
    """The key fields that an edit has changed. None for a feature that was refused, with its values."""
    hand = survey.hand
    layer = hand.earlier.layer(name)
    origin = layer.origins.get(fid)
    if name == "lines" and fid in hand.on_lines.drawn:
        return {"hand_work": hand.on_lines.drawn[fid].id}
    if name == "points" and fid in hand.on_points.added:
        return {"point": hand.on_points.added[fid].subject}
    if name == "points" and origin is not None:
        written = layer.written["point"][origin]
        return {"point": hand.on_points.renamed.get(written, written)}
    if name == "parcels" and origin is not None:
        return {"plot": layer.notes[origin]}
    is_refused = origin is None and bool(layer.origins) and name != "lines"
    return None if is_refused or name in ("points", "parcels") else {}


def _parcel_pairs(survey: Survey, earlier: Sequence[OwnValues]) -> dict[int, int]:
    if not earlier:
        return {}
    shapes = survey.register.shapes
    for old in earlier:
        old.key["plot"] = followed(plot_of(old.key["plot"]), survey.hand.follower)
    plots = plots_of(survey.parcels, shapes, survey.points)
    return {
        i: match.row for i, match in match_plots([old.key["plot"] for old in earlier], plots, shapes).items()
    }


def _pairs(keys: Iterable[Sequence[str]], old: Sequence[Cells], new: Sequence[Cells]) -> dict[int, int]:
    """The new row of each old one. Rows that share a key are paired in order, if there are as many."""
    pairs: dict[int, int] = {}
    for fields in keys:
        taken = set(pairs.values())
        before, now = _grouped(fields, old, pairs), _grouped(fields, new, taken)
        for key, rows in before.items():
            if len(rows) == len(now[key]) and any(value is not None for value in key):
                pairs.update(zip(rows, now[key]))
    return pairs


def _grouped(fields: Sequence[str], rows: Sequence[Cells], skipped: Any) -> dict[tuple[Any, ...], list[int]]:
    groups = defaultdict(list)
    for i, row in enumerate(rows):
        if i not in skipped:
            groups[tuple(None if row[field] == "" else row[field] for field in fields)].append(i)
    return groups
