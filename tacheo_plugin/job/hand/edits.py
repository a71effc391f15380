"""What a person changed in the layers since they were written, and the edits that the job keeps of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from types import MappingProxyType
from typing import Any, NamedTuple

from ...findings import Choice
from ...geometry.wkb import Geometries
from ...i18n import tr
from .anchors import Anchor, anchors_of

Cells = Mapping[str, Any]  # a row by column: "" for no text, and None for no number


class EditStatus(Enum):
    APPLIED = "applied"
    WAITING = "waiting"  # what it is about is not in the survey now
    REFUSED = "refused"  # it cannot be honoured, and is only kept


@dataclass
class HandEdit:
    """One row of the table `hand_work`."""

    id: int
    layer: str
    action: str  # the field that was changed; or add, change, delete, label, or values
    subject: str = ""
    old: str | None = ""  # what was computed; None until that is known
    new: str = ""
    anchors: tuple[Anchor, ...] = ()
    detail: dict[str, Any] = field(default_factory=dict)  # whatever else its action needs, as JSON
    status: EditStatus = EditStatus.APPLIED
    row: int | None = None  # of the layer, where it shows
    shape: str = ""  # what was drawn and refused, as WKT

    def stored(self) -> dict[str, Any]:
        return {**vars(self), "status": self.status.value}

    @classmethod
    def restored(cls, stored: Mapping[str, Any]) -> HandEdit:
        return cls(
            **{**stored, "anchors": anchors_of(stored["anchors"]), "status": EditStatus(stored["status"])}
        )


class EditList:
    """The edits of a job, in the order in which they were made. No id is given twice."""

    def __init__(self, edits: Iterable[HandEdit], last_id: int) -> None:
        self._edits = {edit.id: edit for edit in edits}
        self.last_id = self._last_earlier = last_id

    def __iter__(self) -> Iterator[HandEdit]:
        return iter(list(self._edits.values()))

    def of(self, layer: str, *actions: str) -> list[HandEdit]:
        """Without the refused ones."""
        return [
            edit
            for edit in self
            if edit.layer == layer and edit.action in actions and edit.status is not EditStatus.REFUSED
        ]

    def add(self, layer: str, action: str, subject: str = "", **others: Any) -> HandEdit:
        self.last_id += 1
        self._edits[self.last_id] = HandEdit(self.last_id, layer, action, subject, **others)
        return self._edits[self.last_id]

    def put(self, edit: HandEdit) -> None:
        self._edits[edit.id] = edit

    def drop(self, edit: HandEdit) -> None:
        self._edits.pop(edit.id, None)

    def is_new(self, edit: HandEdit) -> bool:
        return edit.id > self._last_earlier


class ChangedRow(NamedTuple):
    """A feature that is not as Tacheo wrote it."""

    fid: int
    cells: Cells  # those that may be edited
    wkb: bytes | None
    wkt: str
    text: str  # every value that it has, for people to read
    origin: int | None = None  # the row that it was written as; None for a new feature
    before: Cells = MappingProxyType({})  # as written, in that row or in the one that it is a copy of
    is_moved: bool = False
    is_typed_over: bool = False  # in a field that is computed

    def has_new(self, *names: str) -> bool:
        return any(self.cells[name] != self.before[name] for name in names)

    @property
    def label(self) -> complex | None:
        x, y = self.cells["label_x"], self.cells["label_y"]
        return None if x is None or y is None else complex(x, y)


@dataclass(frozen=True)
class EditedLayer:
    written: Mapping[str, Sequence[Any]] = field(default_factory=dict)  # the editable fields, by row
    notes: Sequence[Any] = ()  # for each written row, what its stage noted
    changed: Sequence[ChangedRow] = ()
    deleted: Sequence[int] = ()  # written rows
    origins: Mapping[int, int] = field(default_factory=dict)  # the written row of each feature, by fid
    own_types: Mapping[str, str] = field(default_factory=dict)  # the user's columns, with their SQL types
    cells: Mapping[int, Cells] = field(default_factory=dict)  # all of each feature, if there are such columns


@dataclass(frozen=True)
class EarlierWork:
    """The job as it was found. The default is that of a new job."""

    edits: Sequence[Mapping[str, Any]] = ()  # as stored, without those that were taken back
    last_id: int = 0
    layers: Mapping[str, EditedLayer] = field(default_factory=dict)
    outlines: Geometries = ()  # of the parcels, if a line was drawn
    is_recorded: bool = True  # False if what Tacheo wrote is not known: every feature then counts as changed
    changes: Sequence[Cells] = ()  # the rows of the table `changes`
    last_corner: int = 0  # the highest number that a new corner has ever had

    def layer(self, name: str) -> EditedLayer:
        return self.layers.get(name) or EditedLayer()


def keep_choice() -> tuple[Choice, ...]:
    """Answering with it ends a warning about an edit that the user stands by."""
    return (Choice("keep", tr("Keep the edit")),)
