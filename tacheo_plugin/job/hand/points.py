"""Hand work on the points: a code changed, a point added, a label moved."""

from __future__ import annotations

import math
from collections.abc import Container
from dataclasses import replace
from itertools import count

import numpy as np

from ...geometry.places import place_text
from ...geometry.wkb import Vertex, read_vertices
from ...i18n import tr
from ...model import Points, Role
from ...progress import Progress
from ..changes.recipe import PLANNED_SUFFIX
from .anchors import Anchor, Follower, anchor_at
from .edits import ChangedRow, EditedLayer, EditList, EditStatus, HandEdit, keep_choice
from .refusals import refuse

_SAME = 1e-6  # metres: a program that writes a point back may round it
_STAKED = 0.10  # metres: a surveyed point this near an added one of its name is that point, now measured


def written_points(layer: EditedLayer) -> Points:
    """As they were on the screen."""
    names = layer.written.get("point", [])
    xyz = np.array([layer.written.get(axis, []) for axis in "xyz"], float).T
    codes = [code or "" for code in layer.written.get("code", [])]
    return Points(names, codes, [Role.GIVEN] * len(names), xyz, xyz * np.nan)


class PointWork:
    def __init__(self, layer: EditedLayer, edits: EditList) -> None:
        self._layer, self._edits = layer, edits
        self.renamed: dict[str, str] = {}  # new names, by the name that they were written under
        self.added: dict[int, HandEdit] = {}  # by the fid of each changed feature that is an added point
        self._places: list[tuple[str, Vertex]] = []  # where features were put, with their written names

    def take(self, surveyed: Points) -> None:
        """Turn the changed features into edits."""
        layer, edits = self._layer, self._edits
        names = layer.written.get("point", [])
        added = {edit.row: edit for edit in edits.of("points", "add")}
        earlier = {(edit.action, edit.subject): edit for edit in edits.of("points", "code", "label")}
        for origin in layer.deleted:
            if origin in added:
                edits.drop(added[origin])
                if label := earlier.get(("label", names[origin])):
                    edits.drop(label)
            elif layer.notes[origin] != Role.HAND.value:
                refuse(edits, "points", "delete", names[origin])
        if not layer.changed:
            return
        taken = {*names, *(edit.subject for edit in added.values())}
        vertices = read_vertices([row.wkb for row in layer.changed])
        drawn = dict(zip(vertices.feature.tolist(), vertices.xyz.tolist()))
        for i, row in enumerate(layer.changed):
            xyz = _position(row, *drawn.get(i, [math.nan] * 3))
            if row.origin is None:
                self._take_new(row, xyz, taken, surveyed)
                continue
            if row.origin in added:
                self._take_added(row, xyz, added[row.origin], taken)
            elif layer.notes[row.origin] != Role.HAND.value:
                self._take_surveyed(row, xyz, earlier.get(("code", names[row.origin])))
            if row.has_new("label_x", "label_y"):
                self._take_label(row, earlier.get(("label", names[row.origin])))

    def on_screen(self) -> Points:
        """Where a line may have been drawn to: the written points, and the places that some were put at."""
        points = written_points(self._layer)
        names = [*(name for name, _ in self._places), *points.names]
        xyz = np.vstack([np.array([xyz for _, xyz in self._places]).reshape(-1, 3), points.xyz])
        return Points(names, [""] * len(names), [Role.GIVEN] * len(names), xyz, xyz * np.nan)

    def _take_new(self, row: ChangedRow, xyz: Vertex, taken: set[str], surveyed: Points) -> None:
        if not math.isfinite(xyz[0] + xyz[1]):
            refuse(self._edits, "points", "add", row.cells["point"], row)
            return
        name = _unused(row.cells["point"], taken)
        while not row.cells["point"] and name in surveyed.index:
            taken.add(name)
            name = _unused("", taken)
        taken.add(name)
        edit = self._edits.add("points", "add", name, new=row.cells["code"], anchors=(Anchor(xyz),))
        edit.detail["typed"] = row.cells["point"]
        self.added[row.fid] = edit
        self._places.append((name, xyz))

    def _take_added(self, row: ChangedRow, xyz: Vertex, edit: HandEdit, taken: set[str]) -> None:
        if math.isfinite(xyz[0] + xyz[1]):
            edit.anchors = (Anchor(xyz),)
            self._places.append((edit.subject, xyz))
        if row.has_new("point") and row.cells["point"]:
            edit.detail["typed"] = row.cells["point"]
            self._rename(edit, _unused(row.cells["point"], taken))
            taken.add(edit.subject)
        edit.new, self.added[row.fid] = row.cells["code"], edit

    def _take_surveyed(self, row: ChangedRow, xyz: Vertex, recoded: HandEdit | None) -> None:
        name = row.before["point"]
        written = np.array([row.before[axis] for axis in "xyz"], float)
        is_erased = row.is_moved and row.wkb is None
        if is_erased or not np.allclose(xyz, written, rtol=0, atol=_SAME, equal_nan=True):
            refuse(self._edits, "points", "move", name, row)
            self._places.append((name, xyz))
        if row.is_typed_over or row.has_new("point"):
            refuse(self._edits, "points", "type", name, row)
        if row.has_new("code"):
            recoded = recoded or self._edits.add("points", "code", name, old=row.before["code"])
            recoded.new = row.cells["code"]
            if recoded.new == recoded.old:
                self._edits.drop(recoded)

    def _take_label(self, row: ChangedRow, earlier: HandEdit | None) -> None:
        if earlier:
            self._edits.drop(earlier)
        name, x, y = (row.before[key] for key in ("point", "x", "y"))
        if row.label is not None and x is not None and y is not None:
            label = anchor_at(row.label, guides=[anchor_at(complex(x, y), name)])
            self._edits.add("points", "label", name, anchors=(label,))

    def _rename(self, edit: HandEdit, name: str) -> None:
        first = next((old for old, new in self.renamed.items() if new == edit.subject), edit.subject)
        self.renamed[first] = edit.subject = name

    def apply(self, surveyed: Points, planned: Container[str], progress: Progress) -> Points:
        """The surveyed points with their new codes, then the added ones. The `planned` ones come later."""
        codes = list(surveyed.codes)
        for edit in self._edits.of("points", "code"):
            row = surveyed.index.get(edit.subject)
            if row is None and edit.subject in planned:
                continue
            edit.status = EditStatus.WAITING if row is None else EditStatus.APPLIED
            if row is None:
                _report_missing(edit, progress)
                continue
            if codes[row] not in (edit.old, edit.new):
                message = tr(
                    "The field books now give point {point} the code “{read}”, but your code “{code}” is "
                    "used. To follow them, undo the edit in the table “hand_work”.",
                    point=edit.subject,
                    read=codes[row],
                    code=edit.new,
                )
                progress.warn("edit_overrides", message, subject=edit.subject, choices=keep_choice())
            codes[row] = edit.new
        added = [edit for edit in self._edits.of("points", "add") if self._is_own(edit, surveyed, progress)]
        if not added and codes == surveyed.codes:
            return surveyed
        for row, edit in enumerate(added, len(codes)):
            edit.row = row
        xyz = np.array([edit.anchors[0].xyz for edit in added]).reshape(-1, 3)
        return Points(
            [*surveyed.names, *(edit.subject for edit in added)],
            [*codes, *(edit.new for edit in added)],
            [*surveyed.roles, *[Role.HAND] * len(added)],
            np.vstack([surveyed.xyz, xyz]),
            np.vstack([surveyed.sigma, xyz * np.nan]),
        )

    def code_planned(self, points: Points, planned: Container[str], progress: Progress) -> Points:
        """Gives the new corners their codes. One that has been shot since keeps that of its name."""
        codes = list(points.codes)
        for edit in self._edits.of("points", "code"):
            rows = [points.index.get(name) for name in (edit.subject, edit.subject + PLANNED_SUFFIX)]
            if edit.subject in planned and rows == [None, None]:
                edit.status = EditStatus.WAITING
                _report_missing(edit, progress)
            for row in rows:
                if row is not None and points.roles[row] is Role.PLANNED:
                    codes[row], edit.status = edit.new, EditStatus.APPLIED
        return points if codes == points.codes else replace(points, codes=codes)

    def _is_own(self, edit: HandEdit, surveyed: Points, progress: Progress) -> bool:
        """False if the point has been measured since. A name never stands for two positions."""
        name, place, row = edit.subject, edit.anchors[0].place, surveyed.index.get(edit.subject)
        typed = edit.detail.pop("typed", "")
        edit.status, edit.row = EditStatus.APPLIED, None
        gap = math.nan if row is None else abs(complex(*surveyed.xyz[row, :2]) - place)
        if gap <= _STAKED or (math.isfinite(gap) and "is_measured" in edit.detail):
            edit.status, edit.detail["is_measured"] = EditStatus.WAITING, True  # however it moves later
            message = tr(
                "Point {point}, which you added, is now in the field books, {gap:.3f} m away. That position "
                "is used.",
                point=name,
                gap=gap,
            )
            progress.info("added_point_measured", message, subject=name, size=gap)
            return False
        if row is not None:
            others = (other.subject for other in self._edits.of("points", "add"))
            self._rename(edit, _unused(name, {*surveyed.names, *others}))
        if edit.subject != (typed or name):
            message = tr(
                "Another point is named {point}, so the one that you added is now {name}. Rename it if you "
                "wish.",
                point=typed or name,
                name=edit.subject,
            )
            progress.warn("added_point_renamed", message, subject=edit.subject)
        return True

    def labels(self, points: Points, follower: Follower, progress: Progress) -> dict[int, complex]:
        """Where the moved labels are, by the row of their point."""
        places = {}
        for edit in self._edits.of("points", "label"):
            edit.anchors = (follower.follow(edit.anchors[0]),)
            edit.subject, edit.new = edit.anchors[0].guides[0].point, place_text(edit.anchors[0].place)
            edit.status = EditStatus.APPLIED if follower.has(edit.subject) else EditStatus.WAITING
            if edit.status is EditStatus.APPLIED:
                places[points.index[edit.subject]] = edit.anchors[0].place
            else:
                _report_missing(edit, progress)
        return places


def _position(row: ChangedRow, x: float, y: float, z: float) -> Vertex:
    """That of the geometry, but for the fields x, y and z that were typed. QGIS draws with a z of 0."""
    cells = [math.nan if row.cells[axis] is None else row.cells[axis] for axis in "xyz"]
    if row.origin is None:
        is_copy = bool(row.before)
        x, y = (x, y) if math.isfinite(x + y) else cells[:2]
        is_typed = row.has_new("z") if is_copy else math.isfinite(cells[2])
        return x, y, cells[2] if is_typed else z or math.nan
    if not row.is_moved or not math.isfinite(x + y):
        x, y = cells[:2]
    return x, y, cells[2] if row.has_new("z") or not z or not math.isfinite(z) else z


def _unused(name: str, taken: Container[str]) -> str:
    """`name` if it is free. Otherwise H1, H2 and so on, after the name if there is one."""
    if name and name not in taken:
        return name
    names = (f"{name}-H{number}".lstrip("-") for number in count(1))
    return next(other for other in names if other not in taken)


def _report_missing(edit: HandEdit, progress: Progress) -> None:
    message = tr(
        "Point {point} is no longer in the survey. Its code or label is kept in the table “hand_work”, and "
        "applies again if the point comes back.",
        point=edit.subject,
    )
    progress.warn("edit_waiting", message, subject=edit.subject, choices=keep_choice())
