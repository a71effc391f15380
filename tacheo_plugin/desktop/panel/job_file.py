"""What the panel reads from survey.gpkg, and the edits that it makes there."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ...errors import InputError, OutputError
from ...files import read_only
from ...i18n import tr
from ...maps.project import open_table

TableRow = dict[str, Any]  # by field name, with its `fid`
RowChanges = Mapping[int, Mapping[str, Any]]  # the new values by field name, for each `fid`


class BookPage(NamedTuple):
    """The rows of one set-up, which follow each other in the table."""

    file: str
    station: str
    fids: list[int]
    lines: list[int]


class JobFile:
    """It is read with SQLite, which is quick, and written through OGR, which keeps its indexes right."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def stamp(self) -> list[tuple[int, int]]:
        """It differs after any write. While QGIS has the file open, recent edits are in its -wal."""
        stamps = []
        for path in (self.path, self.path.with_name(f"{self.path.name}-wal")):
            with suppress(OSError):
                status = path.stat()
                stamps += [(status.st_size, status.st_mtime_ns)] if status.st_size else []
        return stamps

    def pages(self) -> list[BookPage]:
        rows = self.select("SELECT file, station, setup, fid, line FROM observations ORDER BY fid")
        pages = []
        for (file, station, _), run in groupby(rows, lambda row: row[:3]):
            *_, fids, lines = zip(*run)
            pages.append(BookPage(file or "", station or "", list(fids), [line or 0 for line in lines]))
        return pages

    def sights(self, page: BookPage) -> list[TableRow]:
        query = "SELECT * FROM observations WHERE fid BETWEEN ? AND ? ORDER BY fid"
        return self.rows(query, (page.fids[0], page.fids[-1]))

    def rows(self, query: str, values: Sequence[Any] = ()) -> list[TableRow]:
        names, rows = self._ask(query, values)
        return [dict(zip(names, row)) for row in rows]

    def select(self, query: str, values: Sequence[Any] = ()) -> list[tuple[Any, ...]]:
        return self._ask(query, values)[1]

    def change(self, table: str, changes: RowChanges) -> None:
        layer = open_table(self.path, table)
        index, provider = layer.fields().lookupField, layer.dataProvider()
        values = {fid: {index(name): value for name, value in row.items()} for fid, row in changes.items()}
        self._check(provider.changeAttributeValues(values), provider)

    def add(self, table: str, geometry: QgsGeometry, values: Mapping[str, Any]) -> int:
        """The `fid` of the new feature is returned."""
        layer = open_table(self.path, table)
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        for name, value in values.items():
            feature[name] = value
        is_added, features = layer.dataProvider().addFeatures([feature])
        self._check(is_added, layer.dataProvider())
        return int(features[0].id())

    def delete(self, table: str, fid: int) -> None:
        layer = open_table(self.path, table)
        self._check(layer.dataProvider().deleteFeatures([fid]), layer.dataProvider())

    def _check(self, is_written: bool, provider: Any) -> None:
        if not is_written or provider.hasErrors():
            raise OutputError(self.path.name, " ".join(provider.errors()) or tr("it is locked"))

    def _ask(self, query: str, values: Sequence[Any]) -> tuple[list[str], list[tuple[Any, ...]]]:
        """A new job has no file yet, and one of an earlier format lacks some tables. They have no rows."""
        if not self.path.exists():
            return [], []
        try:
            with read_only(self.path) as database:
                cursor = database.execute(query, values)
                return [column[0] for column in cursor.description], cursor.fetchall()
        except sqlite3.Error as error:
            if str(error).startswith("no such table"):
                return [], []
            message = tr("The job cannot be read ({cause}). Open it again.", cause=error)
            raise InputError(message, self.path.name) from error
