"""Hand work on the lines. An edit holds a drawn line, the coded sides that were taken out, or both."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from ...findings import Choice
from ...geometry.arcs import Sides
from ...geometry.noding import REACH
from ...geometry.search import rings_around
from ...geometry.shapes import Shapes, read_shapes
from ...geometry.wkb import Geometries
from ...i18n import tr
from ...model import Points
from ...plan.codes import Code, CodeKind, CodeTable, kind_named, line_code
from ...plan.lines import Line, NamedVertex
from ...progress import Progress
from .anchors import Anchor, Follower
from .edits import ChangedRow, EditedLayer, EditList, EditStatus, HandEdit, keep_choice
from .refusals import refuse
from .ties import VertexTies, nearest_sides

_ACTIONS = ("add", "change", "delete")
_SideKey = tuple[str, ...]  # the code, the string's number, the ends in order of name, and an arc's middle


def line_note(line: Line) -> list[Any]:
    """What is recorded of a written line. A vertex is its point's name, or in a list if it needs more."""
    vertices = [
        v.point if v.point and not v.is_arc_middle else [v.point, v.is_arc_middle, *v.xyz[:2]]
        for v in line.vertices
    ]
    return [line.code.name, line.number, vertices, line.edit]


def _noted_line(note: Sequence[Any], points: Points | None = None) -> Line:
    """Its code has only a name. Without `points`, the named corners have no position."""
    name, number, noted, edit = note
    vertices = []
    for vertex in noted:
        if isinstance(vertex, str):
            row = None if points is None else points.index.get(vertex)
            xyz = (np.nan,) * 3 if points is None or row is None else tuple(points.xyz[row].tolist())
            vertices.append(NamedVertex(xyz, vertex))
        else:
            vertices.append(NamedVertex((*vertex[2:], np.nan), *vertex[:2]))
    return Line(line_code(name, CodeKind.OTHER), number, vertices, edit)


def _sides(line: Line) -> list[tuple[int, int, _SideKey]]:
    """Each side's first and last vertex, and its key."""
    corners = [i for i, vertex in enumerate(line.vertices) if not vertex.is_arc_middle]
    names = [vertex.point for vertex in line.vertices]
    return [
        (a, b, (line.code.name, line.number, *sorted((names[a], names[b])), *names[a + 1 : b]))
        for a, b in zip(corners, corners[1:])
    ]


def _title(line: Line) -> str:
    ends = "-".join(vertex.point or "?" for vertex in (line.vertices[0], line.vertices[-1]))
    return f"{line.code.name}{line.number} {ends}".strip()


class LineWork:
    def __init__(self, layer: EditedLayer, edits: EditList, codes: CodeTable) -> None:
        self._layer, self._edits, self._codes = layer, edits, codes
        self.drawn: dict[int, HandEdit] = {}  # by the fid of each changed feature
        self._outlines: Geometries = ()

    def take(self, points: Points, outlines: Geometries) -> None:
        """Turn the changed features into edits. `points` and `outlines` are as they were on the screen."""
        layer, edits = self._layer, self._edits
        earlier = {edit.id: edit for edit in edits.of("lines", *_ACTIONS)}
        for origin in layer.deleted:
            note = layer.notes[origin]
            if not note[-1]:
                edits.add("lines", "delete", detail={"replaces": note})
            elif edit := earlier.get(note[-1]):
                edit.action, edit.new, edit.anchors = "delete", "", ()
                if "replaces" not in edit.detail:
                    edits.drop(edit)
        if not layer.changed:
            return
        shapes = read_shapes([row.wkb for row in layer.changed])
        written = [_noted_line(note, points) for note in layer.notes]
        others = read_shapes([*(line.wkb for line in written), *outlines]).sides
        others = others[np.isfinite(others.chord)]
        codes = (self._code(row.cells["code"], _style(row))[0] for row in layer.changed)
        is_boundary = np.array([code is None or code.kind is CodeKind.BOUNDARY for code in codes])
        known = (anchor for edit in earlier.values() for anchor in edit.anchors)
        ties = VertexTies(shapes, is_boundary, points, known, others)
        rings = defaultdict(list)
        for ring, feature in enumerate(shapes.ring_feature.tolist()):
            rings[feature].append(ring)
        self._outlines = outlines
        for i, row in enumerate(layer.changed):
            old = None if row.origin is None else written[row.origin]
            edit = earlier.get(old.edit) if old else None
            parts = list(map(ties.line, rings[i]))
            if not parts:
                refuse(edits, "lines", "add", _title(old) if old else row.cells["code"], row)
            elif old and len(parts) == 1 and _is_as_written(row, old, parts[0]):
                if row.is_typed_over:
                    refuse(edits, "lines", "type", _title(old), row)
            else:
                self._take_drawn(row, parts, _style(row), edit)

    def _take_drawn(
        self,
        row: ChangedRow,
        parts: Sequence[tuple[Anchor, ...]],
        style: dict[str, Any],
        edit: HandEdit | None,
    ) -> None:
        code = row.cells["code"]
        note = None if row.origin is None else self._layer.notes[row.origin]
        if edit is None and note is not None and not note[-1]:
            edit = self._edits.add("lines", "change", detail={"replaces": note})
        if row.before and not row.has_new("code"):
            code = edit.new if edit and edit.anchors else code
            style = {"string": row.before["string"], **style}
        if edit and not row.has_new("code", "kind", "is_breakline"):  # It was only reshaped.
            style = {"string": row.before["string"], **edit.detail}
        for anchors in parts:
            edit = edit or self._edits.add("lines", "add")
            replaces = {key: value for key, value in edit.detail.items() if key == "replaces"}
            edit.new, edit.anchors, edit.detail = code, anchors, {**replaces, **style}
            self.drawn.setdefault(row.fid, edit)
            edit = None

    def _code(self, text: str, style: dict[str, Any]) -> tuple[Code | None, str]:
        """The line's code, which is None if nothing tells what it is, and the number of its string."""
        words, kind = self._codes.read(text).words, kind_named(style.get("kind") or "")
        code, number = (words[0].code, words[0].number) if words else (None, "")
        if kind is not None and (code is None or code.kind is not kind):
            usual = (
                other.name for other in self._codes.codes.values() if other.kind is kind and other.is_line
            )
            name = text or ("" if kind is CodeKind.OTHER else next(usual, ""))
            code = line_code(code.name if code else name, kind)
        if code is not None and style.get("is_breakline") is not None:
            code = code._replace(is_breakline=bool(style["is_breakline"]))
        return code, number or style.get("string", "")

    def apply(self, coded: Sequence[Line], follower: Follower, progress: Progress) -> list[Line]:
        """The coded lines without the sides that were taken out, then the drawn lines."""
        edits = self._edits.of("lines", *_ACTIONS)
        for edit in edits:
            edit.status, edit.anchors = EditStatus.APPLIED, tuple(map(follower.follow, edit.anchors))
        lines = _without_replaced(coded, [edit for edit in edits if "replaces" in edit.detail], progress)
        drawn = [edit for edit in edits if edit.anchors]
        missing = {
            a.point: a for edit in drawn for a in edit.anchors if a.point and not follower.has(a.point)
        }
        left_out = {name for name, anchor in missing.items() if _is_left_out(anchor, progress)}
        for edit in drawn:
            if any(anchor.point in left_out for anchor in edit.anchors):
                edit.status = EditStatus.WAITING
                continue
            code, number = self._code(edit.new, edit.detail)
            vertices = [
                NamedVertex(a.xyz, "" if a.point in missing else a.point, a.is_arc_middle)
                for a in edit.anchors
            ]
            lines.append(Line(code or self._asked_code(edit, lines, progress), number, vertices, edit.id))
            edit.subject = _title(lines[-1])
        return lines

    def _asked_code(self, edit: HandEdit, lines: Sequence[Line], progress: Progress) -> Code:
        """A line with no known code or kind is first taken for a boundary if it joins two of them."""
        if "joins" not in edit.detail:
            bounds = [line.wkb for line in lines if line.code.kind is CodeKind.BOUNDARY]
            edit.detail["joins"] = not edit.new and _joins(
                edit, read_shapes([*bounds, *self._outlines]).sides
            )
        choices = [Choice("boundary", tr("It is a boundary")), Choice("other", tr("It is not a boundary"))]
        about: dict[str, Any] = {"subject": f"#{edit.id}", "place": edit.anchors[0].place}
        if edit.detail["joins"]:
            message = tr(
                "A line that you drew has no code, and is taken for a boundary since it joins two. Give it a "
                "code, such as LIM or MUR."
            )
            answer = progress.ask("line_kind", message, choices, **about)
        else:
            message = tr(
                "A line that you drew has no known code, so it bounds no parcel. Give it a code, such as LIM "
                "or MUR."
            )
            progress.warn("line_kind", message, choices=tuple(choices[::-1]), **about)
            answer = progress.answer("line_kind", about["subject"])
        kind = CodeKind.BOUNDARY if answer == "boundary" else CodeKind.OTHER
        return self._code(edit.new, {"kind": kind.value})[0] or line_code(edit.new, kind)


def _style(row: ChangedRow) -> dict[str, Any]:
    """The kind and the breakline flag, where the user chose them. Otherwise they come from the code."""
    cells = row.cells
    if not row.before:  # A form fills an untouched tick box with false.
        chosen = {"kind": cells["kind"], "is_breakline": cells["is_breakline"] or None}
        return {key: value for key, value in chosen.items() if value}
    style = {key: cells[key] for key in ("kind", "is_breakline") if row.has_new(key)}
    if not row.has_new("code"):
        style = {"kind": cells["kind"], **style}
        if not row.has_new("kind"):
            style = {"is_breakline": cells["is_breakline"], **style}
    return style


def _is_as_written(row: ChangedRow, old: Line, anchors: Sequence[Anchor]) -> bool:
    """Also true of a line that was only dragged along with one of its points."""
    if row.has_new("code", "kind", "is_breakline"):
        return False
    return not row.is_moved or (
        len(anchors) == len(old.vertices)
        and all(a.point and (a.point, a.is_arc_middle) == v[1:] for a, v in zip(anchors, old.vertices))
    )


def report_idle_boundaries(
    lines: Sequence[Line], names: Sequence[str], shapes: Shapes, listed: Container[str], progress: Progress
) -> None:
    """A parcel that is `listed` in the table of boundaries stays whole, whatever is drawn across it."""
    drawn = read_shapes([line.wkb for line in lines if line.edit and line.code.kind is CodeKind.BOUNDARY])
    middles = drawn.sides.apex[nearest_sides(drawn.sides.apex, shapes.sides)[0] < 0]
    inside, around = rings_around(middles, shapes.sides, shapes.feature)
    for row, place in dict(zip(around.tolist(), middles[inside].tolist())).items():
        if names[row] in listed:
            message = tr(
                "A boundary that you drew crosses parcel {parcel}, which stays whole since the table of "
                "boundaries gives its outline. To divide it, replace its row there by one for each part.",
                parcel=names[row],
            )
            progress.warn("boundary_in_listed_parcel", message, subject=names[row], place=place)


def _joins(edit: HandEdit, sides: Sides) -> bool:
    ends = [edit.anchors[0].place, edit.anchors[-1].place]
    corners = np.concatenate([sides.start, sides.end])
    passing = nearest_sides(np.array(ends), sides)[0] >= 0
    return all(passes or bool((np.abs(corners - end) <= REACH).any()) for end, passes in zip(ends, passing))


def _is_left_out(anchor: Anchor, progress: Progress) -> bool:
    message = tr(
        "A line that you drew passes through point {point}, which is no longer in the survey. Its vertex "
        "stays where the point last was, and follows it again if it comes back.",
        point=anchor.point,
    )
    choices = (Choice("keep", tr("Leave the vertex there")), Choice("omit", tr("Leave the line out")))
    return (
        progress.ask("drawn_point_missing", message, choices, subject=anchor.point, place=anchor.place)
        == "omit"
    )


def _without_replaced(lines: Sequence[Line], edits: Sequence[HandEdit], progress: Progress) -> list[Line]:
    """Sides are taken out one by one, so a string that is continued on a later day keeps its new ones."""
    strings = {tuple(edit.detail["replaces"][:2]) for edit in edits}
    sides = {i: _sides(line) for i, line in enumerate(lines) if (line.code.name, line.number) in strings}
    holders: dict[_SideKey, list[tuple[int, int]]] = defaultdict(list)
    for i, own in sides.items():
        for j, (_, _, key) in enumerate(own):
            holders[key].append((i, j))
    cut: dict[int, set[int]] = defaultdict(set)
    for edit in edits:
        old = _noted_line(edit.detail["replaces"])
        keys = [key for _, _, key in _sides(old)]
        edit.subject = edit.old = _title(old)
        shared = Counter(i for key in keys for i, _ in holders[key])
        found = 0
        for key in (key for key in keys if holders[key]):
            # Two lines of one string may share a side. It is taken from the one most like the old line.
            i, j = max(holders[key], key=lambda holder: (shared[holder[0]], -len(sides[holder[0]])))
            holders[key].remove((i, j))
            cut[i].add(j)
            found += 1
        if found < len(keys):
            edit.status = EditStatus.APPLIED if found or edit.anchors else EditStatus.WAITING
            message = tr(
                "The codes no longer draw the line {line} as it was when you changed or deleted it. Your "
                "edit is kept: check that no side is doubled or has come back.",
                line=edit.old,
            )
            corner = next((v.point for v in old.vertices if v.point), "")
            progress.warn("edited_line_changed", message, subject=corner, choices=keep_choice())
    kept = []
    for i, line in enumerate(lines):
        kept += _pieces(line, sides[i], cut[i]) if i in cut else [line]
    return kept


def _pieces(line: Line, sides: Sequence[tuple[int, int, _SideKey]], cut: set[int]) -> list[Line]:
    runs = (list(run) for is_cut, run in groupby(range(len(sides)), cut.__contains__) if not is_cut)
    return [replace(line, vertices=line.vertices[sides[run[0]][0] : sides[run[-1]][1] + 1]) for run in runs]
