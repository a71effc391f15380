"""Works out what Tacheo wrote in a job that has no record of it, as in format 1."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...findings import NOWHERE
from ...geometry.inside import inner_points
from ...geometry.near import SNAP
from ...geometry.shapes import Shapes, read_shapes
from ...i18n import tr
from ...listing import first_few
from ...model import Points, Role
from ...parcels.parcel import Parcel
from ...plan.codes import CodeTable
from ...plan.lines import Line
from ...plan.linework import join_points
from ...progress import Progress
from .edits import ChangedRow, EarlierWork, EditedLayer
from .land import plots_of
from .lines import line_note
from .points import written_points

_SURVEYED = {role.value for role in Role} - {Role.HAND.value}
_NO_LABEL = {"label_x": None, "label_y": None}


def with_record(earlier: EarlierWork, surveyed: Points, codes: CodeTable, progress: Progress) -> EarlierWork:
    """The layers as if they had been compared with a record. Only what is evidently hand work is changed."""
    points = _points(earlier.layer("points"), surveyed, codes, progress)
    shown = written_points(points)
    now = {row.origin: row.cells["code"] for row in points.changed}
    recoded = replace(shown, codes=[now.get(i, code) for i, code in enumerate(shown.codes)])
    layers = {
        **{name: replace(layer, changed=()) for name, layer in earlier.layers.items()},
        "points": points,
        "lines": _lines(earlier.layer("lines"), shown, recoded, codes),
        "parcels": _parcels(earlier.layer("parcels"), shown),
    }
    return replace(earlier, layers=layers)


def _points(layer: EditedLayer, surveyed: Points, codes: CodeTable, progress: Progress) -> EditedLayer:
    """A code is hand work if the field books give another, unless `kind` shows that they have changed."""
    written: dict[str, list[Any]] = {name: [] for name in ("point", "code", "x", "y", "z")}
    changed, origins, recoded = [], {}, []
    seen: set[str] = set()
    for row in layer.changed:
        name, code = row.cells["point"], row.cells["code"]
        if row.cells["role"] not in _SURVEYED or name in seen:
            changed.append(row)
            continue
        read = surveyed.codes[surveyed.index[name]] if name in surveyed.index else code
        kinds = [getattr(codes.read(text).kind, "value", "") for text in (code, read)]
        before = {
            **row.cells,
            **_NO_LABEL,
            "code": code if kinds[0] == row.cells["kind"] != kinds[1] else read,
        }
        recoded += [name] * (before["code"] != code)
        origins[row.fid] = len(seen)
        seen.add(name)
        changed.append(row._replace(origin=origins[row.fid], before=before, is_moved=row.wkb is not None))
        for field, values in written.items():
            values.append(before[field])
    if recoded:
        message = tr(
            "These points had another code in the Points layer than in the field books, and keep it: "
            "{points}. Undo any that you did not change, in the table “hand_work”.",
            points=first_few(recoded),
        )
        progress.warn("codes_kept", message, place=NOWHERE)
    return replace(layer, written=written, notes=[""] * len(seen), changed=changed, origins=origins)


def _lines(layer: EditedLayer, points: Points, recoded: Points, codes: CodeTable) -> EditedLayer:
    """The lines are drawn again from the written points. A feature that is none of them is hand work."""
    coded = join_points(points, codes, Progress())
    stale = join_points(recoded, codes, Progress()) if recoded.codes != points.codes else []
    lines, rows = [*coded, *stale], layer.changed
    drawn, shown = read_shapes([line.wkb for line in lines]), read_shapes([row.wkb for row in rows])
    by_ends = defaultdict(list)
    for i, line in enumerate(lines):
        by_ends[line.number, line.vertices[0].point, line.vertices[-1].point].append(i)

    def candidates(row: ChangedRow) -> list[int]:
        found = by_ends[row.cells["string"], row.cells["from_point"], row.cells["to_point"]]
        return sorted(found, key=lambda i: lines[i].code.name != row.cells["code"])

    origins: dict[int, int] = {}
    unmoved, taken = set(), set()
    for is_exact in (True, False):
        for j, row in enumerate(rows):
            free = (i for i in candidates(row) if i not in taken and row.fid not in origins)
            found = next((i for i in free if not is_exact or _is_same(drawn, i, shown, j)), None)
            if found is not None:
                origins[row.fid] = found
                taken.add(found)
                unmoved |= {row.fid} if is_exact else set()
    changed = []
    for row in rows:
        if row.fid in origins:
            before, origin = _cells(lines[origins[row.fid]]), origins[row.fid]
            if row.fid not in unmoved or any(row.cells[key] != value for key, value in before.items()):
                changed.append(row._replace(origin=origin, before=before, is_moved=row.fid not in unmoved))
        elif candidates(row) or not _was_coded(row, points, codes, len(coded)):
            changed.append(row)
    # A deleted feature leaves a gap among the fids, which count the lines from 1.
    fids = {row.fid for row in rows}
    deleted = [i for i in range(len(coded)) if i not in taken and i + 1 not in fids and not stale]
    notes = list(map(line_note, lines))
    return replace(layer, notes=notes, changed=changed, deleted=deleted, origins=origins)


def _was_coded(row: ChangedRow, points: Points, codes: CodeTable, count: int) -> bool:
    """Whether Tacheo drew a line that today's codes do not. Its `count` lines come before any by hand."""
    first = points.index.get(row.cells["from_point"])
    if first is None:
        return False
    unknown = codes.read(points.codes[first]).unknown  # The job may have had another code table.
    return row.fid <= count or any(word.upper().startswith(row.cells["code"] or "?") for word in unknown)


def _cells(line: Line) -> dict[str, Any]:
    code = line.code
    return {
        "code": code.name,
        "kind": code.kind.value,
        "is_breakline": code.is_breakline,
        "string": line.number,
    }


def _is_same(one: Shapes, i: int, other: Shapes, j: int) -> bool:
    a, b = (
        shapes.sides[slice(*np.searchsorted(shapes.feature, [k, k + 1]))]
        for shapes, k in ((one, i), (other, j))
    )
    return len(a) == len(b) and bool((np.abs(a.start - b.start) + np.abs(a.apex - b.apex) < SNAP).all())


def _parcels(layer: EditedLayer, points: Points) -> EditedLayer:
    """Every value counts as typed, until the computation turns out to give the same."""
    rows = [row for row in layer.changed if row.cells["area"] is not None or row.wkb is None]
    shapes = read_shapes([row.wkb for row in rows])
    parcels = [
        Parcel(row.cells["parcel"], (), given=row.cells["parcel"], inner=inner)
        for row, inner in zip(rows, _inner_places(shapes))
    ]
    origins = {row.fid: i for i, row in enumerate(rows)}
    plots, changed = plots_of(parcels, shapes, points), []
    for row in layer.changed:
        if row.fid not in origins:
            changed.append(row)
            continue
        name, origin = row.cells["parcel"], origins[row.fid]
        is_provisional = name.startswith("?") or " + " in name
        before = {"parcel": name if is_provisional else "", "owner": "", "declared": "", **_NO_LABEL}
        is_moved = abs(plots[origin].area - (row.cells["area"] or np.nan)) > 0.01
        changed.append(row._replace(origin=origin, before=before, is_moved=bool(is_moved)))
    return replace(layer, notes=plots, changed=changed, origins=origins)


def _inner_places(shapes: Shapes) -> Sequence[complex]:
    inside = inner_points(shapes)
    return [inside.get(feature, NOWHERE) for feature in range(shapes.count)]
