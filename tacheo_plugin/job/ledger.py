"""The corrections of a job. Each computation reads the field books again, and applies these to their rows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import count
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..model import Carnet
from ..progress import Progress
from .folder import GEOPACKAGE
from .rows import (
    ORIGIN,
    TABLES,
    Cells,
    RowId,
    are_alike,
    cells_of_rows,
    parse_rows,
    row_ids,
    rows_in,
    with_rows,
)

CHANGE, ADD, DELETE = "change", "add", "delete"
APPLIED, UNDONE, UNFIT, IN_BOOK = "applied", "undone", "unfit", "in_book"
GONE = -1  # the `repeat` of a row that a new version of its field book no longer has


@dataclass
class LedgerEntry:
    number: int
    date: str
    row: RowId
    action: str
    field: str = ""  # the column that is changed
    old: Any = None  # a cell, or all the `Cells` of a deleted row
    new: Any = None  # a cell, or all the `Cells` of an added row
    read: Any = None  # the cell as the field book had it: the change fits as long as it still does
    station: str = ""
    cause: str = ""  # the kind of the finding that it cures
    undo: bool = False
    state: str = APPLIED  # in the latest computation


class Ledger:
    def __init__(self, entries: Iterable[LedgerEntry] = ()) -> None:
        self.entries: list[LedgerEntry] = []
        self._changes: dict[tuple[RowId, str], list[LedgerEntry]] = {}
        for entry in entries:
            self._append(entry)

    @property
    def next_number(self) -> int:
        return len(self.entries) + 1

    def log(self, row: RowId, action: str, **details: Any) -> LedgerEntry:
        return self._append(LedgerEntry(self.next_number, date.today().isoformat(), row, action, **details))

    def changes_of(self, row: RowId, field: str) -> list[LedgerEntry]:
        return self._changes.get((row, field), [])

    def as_read(self, row: RowId, field: str, written: Any) -> Any:
        """What the field book has in a cell that the latest computation wrote as `written`."""
        return next((entry.read for entry in self.changes_of(row, field) if entry.state == APPLIED), written)

    def in_force(self, row: RowId, field: str, written: Any) -> Any:
        """What that cell is to hold, now that some corrections may be undone or new."""
        read = self.as_read(row, field, written)
        changes = [e for e in self.changes_of(row, field) if not e.undo and are_alike(e.read, read)]
        return changes[-1].new if changes else read

    def move(self, moves: Mapping[RowId, RowId]) -> None:
        """Follow the rows into a new version of their field book."""
        entries, self.entries, self._changes = self.entries, [], {}
        for entry in entries:
            entry.row = moves.get(entry.row, entry.row)
            self._append(entry)

    def renumber_setups(self, earlier: Mapping[RowId, Any], carnet: Carnet) -> None:
        """Set-ups are numbered across the field books, so a new book may shift those that corrections name.

        `earlier` gives the set-up that the latest computation wrote for each row.
        """
        setups = [e for e in self.entries if e.field == "setup"]
        added = [e.new for e in self.entries if e.action == ADD and "setup" in e.new]
        if not setups and not added:
            return
        numbers: dict[Any, int] = {}
        for row_id, row in zip(row_ids("observations", carnet.observations), carnet.observations):
            if row_id in earlier:
                numbers.setdefault(self.as_read(row_id, "setup", earlier[row_id]), row.setup)
        taken = {row.setup for row in carnet.observations}

        def renumbered(number: Any) -> int:
            if number not in numbers:
                is_free = isinstance(number, int) and number not in taken
                numbers[number] = number if is_free else next(n for n in count(1) if n not in taken)
                taken.add(numbers[number])
            return numbers[number]

        for entry in setups:
            entry.old, entry.new, entry.read = map(renumbered, (entry.old, entry.new, entry.read))
        for cells in added:
            cells["setup"] = renumbered(cells["setup"])

    def apply(
        self, carnet: Carnet, fids: Mapping[RowId, int], progress: Progress
    ) -> tuple[Carnet, dict[str, list[RowId]]]:
        """The corrected carnet, and the ids of its rows by table. `fids` serve to name a bad cell."""
        ids = {}
        for table in TABLES:
            rows = dict(zip(row_ids(table, rows_in(carnet, table)), rows_in(carnet, table)))
            if entries := [entry for entry in self.entries if entry.row.table == table]:
                edited = _edit(table, rows, entries)
                rows = _parse(table, rows, edited, fids, progress)
                carnet = with_rows(carnet, table, list(rows.values()))
            ids[table] = list(rows)
        self._report_unfit(progress)
        return carnet, ids

    def _append(self, entry: LedgerEntry) -> LedgerEntry:
        self.entries.append(entry)
        if entry.action == CHANGE:
            self._changes.setdefault((entry.row, entry.field), []).append(entry)
        return entry

    def _report_unfit(self, progress: Progress) -> None:
        for changes in self._changes.values():
            entry = next((entry for entry in reversed(changes) if not entry.undo), None)
            if entry is None or entry.state != UNFIT:
                continue
            message = tr(
                "Correction {number} ({field} of {point}, from “{old}” to “{new}”) is not applied: the field "
                "book no longer has that reading. Make it again if it is still needed, or tick its “undo”.",
                number=entry.number,
                field=entry.field,
                point=entry.row.point,
                old=cell_text(entry.old),
                new=cell_text(entry.new),
            )
            line = 0 if entry.row.repeat == GONE else entry.row.line
            progress.warn(
                "correction_unfit", message, subject=entry.row.point, file=entry.row.file, line=line
            )


def cell_text(value: Any) -> str:
    """A cell, or the filled cells of a row, as the table `corrections` and the report show it."""
    if isinstance(value, dict):
        filled = (name for name, cell in value.items() if cell is not None and name not in ORIGIN)
        return "; ".join(f"{name}={cell_text(value[name])}" for name in filled)
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _edit(table: str, rows: dict[RowId, Any], entries: list[LedgerEntry]) -> dict[RowId, Cells]:
    """The cells of the rows that are changed or added. Deletes from `rows`, and sets each entry's state."""
    named = list({entry.row: None for entry in entries if entry.row in rows})
    read = dict(zip(named, cells_of_rows(table, [rows[row] for row in named])))
    edited: dict[RowId, Cells] = {}
    withdrawn = {entry.row for entry in entries if entry.action == ADD and entry.undo}
    deleted = set()
    for entry in entries:
        row, entry.state = entry.row, APPLIED
        if entry.undo or row in withdrawn:
            entry.state = UNDONE
        elif entry.action == ADD:
            edited[row] = {**entry.new, "file": row.file, "line": row.line}
        elif row not in read and row not in edited:
            entry.state = IN_BOOK if entry.action == DELETE else UNFIT
        elif entry.action == DELETE:
            deleted.add(row)
        elif row not in read or entry.field == "setup" or are_alike(read[row].get(entry.field), entry.read):
            edited.setdefault(row, dict(read.get(row, {})))[entry.field] = entry.new
        elif are_alike(read[row].get(entry.field), entry.new):
            entry.state = IN_BOOK
            edited.get(row, {})[entry.field] = entry.new  # It still overrides an earlier change.
        else:
            entry.state = UNFIT
    for row in deleted:
        rows.pop(row, None)
        edited.pop(row, None)
    return edited


def _parse(
    table: str,
    rows: dict[RowId, Any],
    edited: dict[RowId, Cells],
    fids: Mapping[RowId, int],
    progress: Progress,
) -> dict[RowId, Any]:
    spare = count(max(fids.values(), default=0) + 1)
    numbered = {fids.get(row) or next(spare): row for row in edited}
    for fid, row in numbered.items():
        # The reader would take these from the row above, and here that is any other edited row.
        for column in ("station", "angle_unit", "centrale"):
            if column in edited[row] and not str(edited[row][column] or "").strip():
                message = tr("The cell “{column}” is empty. Fill it in, or delete the row.", column=column)
                raise InputError(message, f"{GEOPACKAGE} [{table}]", fid)
    parsed = parse_rows(table, {fid: edited[row] for fid, row in numbered.items()}, progress)
    for fid, row in numbered.items():
        if fid not in parsed:
            rows.pop(row, None)
        elif table == "observations":
            rows[row] = parsed[fid]._replace(setup=edited[row]["setup"])
        else:
            rows[row] = parsed[fid]
    return rows
