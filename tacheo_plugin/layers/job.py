"""The tables of survey.gpkg that hold the job itself: its carnet, field books, corrections and record."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsProviderConnectionException, QgsProviderRegistry

from ..errors import OutputError
from ..files import read_only
from ..i18n import tr
from ..job.ledger import LedgerEntry, cell_text
from ..job.memory import BOOKS, CORRECTIONS
from ..job.rows import TABLES, rows_in
from ..job.state import CorrectedCarnet
from ..model import Source
from ..progress import Progress
from .carnet import rows_table
from .table import Column, Table

RECORD = "tacheo"
_NEW_IN_FORMAT_2 = (
    *("books", "corrections", "findings", "hand_work", "tacheo_memory", "tacheo_written"),
    *("changes", "lineage", "limits", "gaps"),
)


def job_tables(job: CorrectedCarnet) -> dict[str, Table]:
    tables = {
        name: Table(
            {"fid": Column(int, job.fids(name)), **rows_table(name, rows_in(job.carnet, name)).columns}
        )
        for name in TABLES
    }
    books = _books_table([book.source for book in job.state.books])
    return {**tables, BOOKS: books, CORRECTIONS: _corrections_table(job.state.ledger.entries)}


def record_table(record: Mapping[str, str]) -> Table:
    return Table({"key": Column(str, list(record)), "value": Column(str, list(record.values()))})


def make_room(path: Path, progress: Progress) -> None:
    """Rename the user's tables in a file of format 1 that bear the name of a table of format 2."""
    with read_only(path) as database:
        names = {name.lower(): name for (name,) in database.execute("SELECT name FROM sqlite_master")}
    for name in (names[name] for name in _NEW_IN_FORMAT_2 if name in names):
        new = next(new for new in (f"{name}_{n}" for n in count(1)) if new.lower() not in names)
        connection = QgsProviderRegistry.instance().providerMetadata("ogr").createConnection(str(path), {})
        try:
            connection.renameVectorTable("", name, new)
        except QgsProviderConnectionException as error:
            raise OutputError(path.name, error) from error
        message = tr(
            "Tacheo now needs the name “{name}”, so your table is renamed “{new}”.", name=name, new=new
        )
        progress.warn("table_renamed", message)


def _books_table(sources: Sequence[Source]) -> Table:
    return Table(
        {name: Column(str, [source[i] for source in sources]) for i, name in enumerate(Source._fields)}
    )


def _corrections_table(entries: Sequence[LedgerEntry]) -> Table:
    """The `fid` of a correction is its number."""
    return Table(
        {
            "fid": Column(int, [entry.number for entry in entries]),
            "date": Column(str, [entry.date for entry in entries]),
            "table": Column(str, [entry.row.table for entry in entries]),
            "file": Column(str, [entry.row.file for entry in entries]),
            "line": Column(int, [entry.row.line for entry in entries]),
            "station": Column(str, [entry.station for entry in entries]),
            "point": Column(str, [entry.row.point for entry in entries]),
            "action": Column(str, [entry.action for entry in entries]),
            "field": Column(str, [entry.field for entry in entries]),
            "old": Column(str, [cell_text(entry.old) for entry in entries]),
            "new": Column(str, [cell_text(entry.new) for entry in entries]),
            "cause": Column(str, [entry.cause for entry in entries]),
            "state": Column(str, [entry.state for entry in entries]),
            "undo": Column(bool, [entry.undo for entry in entries]),
        }
    )
