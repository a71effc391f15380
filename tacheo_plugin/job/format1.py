"""A survey.gpkg of format 1 holds rows, which may be corrected, but not the field books that gave them."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ..model import Source
from ..progress import Progress
from .books import HeldBook, rows_book
from .edits import StoredTable, read_stored
from .folder import GEOPACKAGE
from .rows import TABLES, Cells, RowId, cells_of_rows, column_names, parse_rows, row_ids


class WrittenRows(NamedTuple):
    """A table of the carnet as a computation wrote it."""

    table: StoredTable
    ids: dict[int, RowId]  # by `fid`


def books_of_rows(
    database: sqlite3.Connection, sources: Sequence[Source], progress: Progress, with_typed: bool = False
) -> tuple[list[HeldBook], dict[str, WrittenRows]]:
    """One book for each file that the rows name, and those rows.

    Rows that were typed in name no field book. They are left to be found as edits, unless `with_typed`.
    """
    books: dict[str, dict[str, list[Cells]]] = {}
    written, orders = {}, []
    for table in TABLES:
        stored = read_stored(database, table, column_names(table).__contains__) or StoredTable([], {})
        rows = parse_rows(table, {fid: stored.cells(fid) for fid in stored.rows}, progress)
        rows = {fid: row for fid, row in rows.items() if with_typed or _book_of(row.file) != GEOPACKAGE}
        homes: dict[object, str] = {}  # Two books never share a set-up, so its first row decides.
        for cells in cells_of_rows(table, list(rows.values())):
            home = homes.setdefault(cells.get("setup") or cells["file"], _book_of(cells["file"]))
            books.setdefault(home, {}).setdefault(table, []).append(cells)
        orders.append(list(dict.fromkeys(homes.values())))
        kept = StoredTable(stored.columns, {fid: stored.rows[fid] for fid in rows})
        written[table] = WrittenRows(kept, dict(zip(rows, row_ids(table, list(rows.values())))))
    known = {source.name: source for source in sources if source.name != GEOPACKAGE}
    names = _in_order(list(books), orders)
    return [rows_book(known.get(name, Source(name, "", "")), books[name]) for name in names], written


def _book_of(file: str) -> str:
    """The rows of a workbook name their sheet too, as in `day1.xlsx [Sights]`."""
    return file.rpartition(" [")[0] if file.endswith("]") and " [" in file else file


def _in_order(names: list[str], orders: list[list[str]]) -> list[str]:
    """An order of the books that keeps the order of the rows in each table."""
    sorter: TopologicalSorter[str] = TopologicalSorter({name: [] for name in names})
    for order in orders:
        for first, second in zip(order, order[1:]):
            sorter.add(second, first)
    try:
        return list(sorter.static_order())
    except CycleError:
        return names
