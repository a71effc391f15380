"""Finds what was edited in the carnet's tables, by any program, since Tacheo wrote them."""

from __future__ import annotations

import sqlite3
from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, TypeVar

from ..files import quoted
from .folder import GEOPACKAGE
from .ledger import ADD, CHANGE, DELETE, Ledger
from .rows import ORIGIN, TABLES, Cells, RowId, are_alike, column_of

_Key = TypeVar("_Key")


@dataclass
class StoredTable:
    """A table of survey.gpkg, as SQLite holds it."""

    columns: list[str]
    rows: dict[int, Sequence[Any]]  # by `fid`
    types: dict[str, str] = field(default_factory=dict)  # as declared, by column

    def cells(self, fid: int) -> Cells:
        return {name: None if cell == "" else cell for name, cell in zip(self.columns, self.rows[fid])}


def read_stored(
    database: sqlite3.Connection, table: str, wanted: Callable[[str], bool] = lambda name: True
) -> StoredTable | None:
    """The `wanted` columns. None if there is no such table."""
    described = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", (table,)).fetchall()
    if not described:
        return None
    types = {name: kind for name, kind, is_key in described if not is_key and wanted(name)}
    listed = ", ".join(["rowid", *map(quoted, types)])
    cursor = database.execute(" ".join(("SELECT", listed, "FROM", quoted(table), "ORDER BY rowid")))
    return StoredTable(list(types), {row[0]: row[1:] for row in cursor}, types)


def log_edits(
    table: str, written: StoredTable, ids: Mapping[int, RowId], now: StoredTable, ledger: Ledger
) -> dict[int, RowId]:
    """Log how `now` differs from `written`, whose rows have these `ids`. Returns the ids of its own rows."""
    if written.columns == now.columns and written.rows == now.rows:
        return dict(ids)
    is_same_layout = written.columns == now.columns
    pairs = {fid: fid for fid, row in now.rows.items() if is_same_layout and written.rows.get(fid) == row}
    before = {fid: written.cells(fid) for fid in written.rows if fid not in pairs}
    after = {fid: now.cells(fid) for fid in now.rows if fid not in pairs}
    shared = [name for name in written.columns if name in now.columns]  # A dropped column is no edit.
    # A program that rewrites the table numbers its rows afresh, so the `fid` alone proves nothing.
    pairs |= pair_off(
        after,
        before,
        [
            lambda fid, cells: tuple(map(cells.get, shared)),
            lambda fid, cells: (fid, *map(cells.get, ORIGIN)),
            lambda fid, cells: tuple(map(cells.get, ORIGIN)) if cells.get("file") else None,
            lambda fid, cells: (fid, cells.get("station"), cells.get(column_of(TABLES[table].name))),
        ],
    )
    found = {fid: ids[old] for fid, old in pairs.items()}
    for fid in sorted(after.keys() & pairs.keys()):
        _log_changes(found[fid], before.pop(pairs[fid]), after[fid], ledger)
    for fid, cells in before.items():
        ledger.log(ids[fid], DELETE, old=cells, station=cells.get("station") or "")
    if added := [fid for fid in after if fid not in pairs]:
        found |= _log_additions(table, added, now, ledger)
    return found


def pair_off(
    ones: Mapping[_Key, Cells],
    others: Mapping[_Key, Cells],
    likenesses: Iterable[Callable[[_Key, Cells], Hashable]],
    only_if_certain: bool = False,
) -> dict[_Key, _Key]:
    """Pair rows by each likeness in turn. Like rows pair off in their order, and None is like nothing.

    With `only_if_certain`, they do so only if they are as many on both sides.
    """
    pairs: dict[_Key, _Key] = {}
    for likeness in likenesses:
        taken = set(pairs.values())
        groups: dict[Hashable, tuple[deque[_Key], deque[_Key]]] = defaultdict(lambda: (deque(), deque()))
        for side, rows, done in ((0, ones, pairs), (1, others, taken)):
            for key, cells in rows.items():
                if key not in done:
                    groups[likeness(key, cells)][side].append(key)
        groups.pop(None, None)
        for left, right in groups.values():
            if len(left) == len(right) or not only_if_certain:
                pairs.update(zip(left, right))
    return pairs


def _log_changes(row: RowId, before: Cells, after: Cells, ledger: Ledger) -> None:
    for name, old in before.items():
        new = _typed(after.get(name, old))
        if name not in ORIGIN and not are_alike(old, new):
            read, station = ledger.as_read(row, name, old), before.get("station") or ""
            ledger.log(row, CHANGE, field=name, old=old, new=new, read=read, station=station)


def _typed(cell: Any) -> Any:
    """SQLite lets a program put bytes in any cell."""
    return cell.decode(errors="replace") if isinstance(cell, bytes) else cell


def _log_additions(table: str, added: list[int], now: StoredTable, ledger: Ledger) -> dict[int, RowId]:
    """An added row has survey.gpkg for its file, and the number of its correction for its line."""
    rows = {fid: now.cells(fid) for fid in now.rows}
    new, ids = set(added), {}
    setups = _Setups(cells for fid, cells in rows.items() if fid not in new)
    above: Cells = {}
    for fid, cells in rows.items():
        if fid in new:
            if all(cell is None for name, cell in cells.items() if name not in ("use", "a_priori", *ORIGIN)):
                continue
            cells.update({name: _typed(cell) for name, cell in cells.items()})
            _fill_in(cells, above)
            if table == "observations":
                cells["setup"] = setups.of(cells, above if above.get("file") is None else {})
            cells["file"] = None
            point = str(cells.get(column_of(TABLES[table].name)) or "")
            ids[fid] = RowId(table, GEOPACKAGE, ledger.next_number, point, 0)
            ledger.log(ids[fid], ADD, new=cells, station=str(cells.get("station") or ""))
        above = cells
    return ids


def _fill_in(cells: Cells, above: Cells) -> None:
    """As in a typed table, a row continues the one above it."""
    if "station" in cells and cells["station"] is None:
        cells.update(
            {name: above.get(name) for name in ("station", "setup", "hi") if cells.get(name) is None}
        )
    usual = {"use": 1, "angle_unit": above.get("angle_unit") or "gon", "centrale": above.get("centrale")}
    cells.update({name: cell for name, cell in usual.items() if name in cells and cells[name] is None})


class _Setups:
    """Chooses the set-up of an added sight that names none."""

    def __init__(self, rows: Iterable[Cells]) -> None:
        self._latest: dict[Any, Cells] = {}
        self._sighted = set()
        self._highest = 0
        for cells in rows:
            self._latest[cells.get("station")] = cells
            self._sighted.add((cells.get("station"), cells.get("setup"), cells.get("target")))
            self._note(cells.get("setup"))

    def of(self, cells: Cells, added_above: Cells) -> Any:
        """That of its station, unless the sight looks like the start of a new one: it repeats a target."""
        station, setup = cells.get("station"), cells.get("setup")
        follows = added_above.get("station") == station
        last = added_above if follows else self._latest.get(station)
        if setup is None and last and cells.get("hi") in (None, last.get("hi")):
            is_repeat = (station, last.get("setup"), cells.get("target")) in self._sighted
            setup = last.get("setup") if follows or not is_repeat else None
            cells["hi"] = cells.get("hi") if setup is None else last.get("hi")
        return self._note(self._highest + 1 if setup is None else setup)

    def _note(self, setup: Any) -> Any:
        self._highest = max(self._highest, setup if isinstance(setup, int) else 0)
        return setup
