"""The field books of a job. Each is kept whole, and read again by every computation."""

from __future__ import annotations

import hashlib
import json
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from pathlib import Path
from typing import Any

from ..carnets.reading import FileContents, read_file
from ..carnets.source import CarnetFile, ReadOptions
from ..model import Carnet, Source
from ..progress import Progress
from .record import copy_job
from .rows import Cells, parse_rows, with_rows


class BookKind(Enum):
    FILE = "file"  # the bytes of a carnet
    ROWS = "rows"  # only its rows, as a survey.gpkg of format 1 had them
    # The tables that are given by these parameters:
    CONTROL = "CONTROL"
    ROUTES = "ROUTES"
    CODES = "CODES"


@dataclass(frozen=True)
class HeldBook:
    name: str  # in the job, where no two books share one; until it is added, "folder/file"
    file: str  # as it was given
    kind: BookKind
    data: bytes = field(repr=False)
    sha256: str  # of the file that was given; empty if that is not known
    format: str = ""
    options: Mapping[str, Any] = field(default_factory=dict)  # the fields of `ReadOptions` that are its own
    is_layer: bool = False  # `data` is a layer's features, and not the text of a file

    @property
    def source(self) -> Source:
        return Source(self.name, self.format, self.sha256)

    def is_copy_of(self, other: HeldBook) -> bool:
        """Line ends and encodings do not count."""
        if BookKind.ROWS in (self.kind, other.kind):
            return bool(self._checksums & other._checksums)
        return self._digest == other._digest

    @cached_property
    def _digest(self) -> bytes:
        return CarnetFile(self.file, self.data).digest

    @cached_property
    def _checksums(self) -> set[str]:
        """Those that its file has with each kind of line end."""
        plain = self.data.replace(b"\r\n", b"\n")
        return {self.sha256, sha256_of(plain), sha256_of(plain.replace(b"\n", b"\r\n"))} - {""}


def sha256_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def file_book(path: Path) -> HeldBook:
    data = CarnetFile.open(path).data
    checksum = sha256_of(data)
    if Path(f"{path}-wal").is_file():  # A GeoPackage that is open in QGIS has its latest edits there.
        with tempfile.TemporaryDirectory() as scratch:
            copy_job(path, Path(scratch) / path.name)
            data = (Path(scratch) / path.name).read_bytes()
    return HeldBook(f"{path.parent.name}/{path.name}".lstrip("/"), path.name, BookKind.FILE, data, checksum)


def rows_book(source: Source, tables: Mapping[str, Sequence[Cells]]) -> HeldBook:
    filled = {
        table: [{name: cell for name, cell in cells.items() if cell is not None} for cells in rows]
        for table, rows in tables.items()
    }
    file = source.name.rpartition("/")[2]
    return HeldBook(
        source.name, file, BookKind.ROWS, json.dumps(filled).encode(), source.sha256, source.format
    )


def read_book(book: HeldBook, options: ReadOptions, progress: Progress) -> FileContents:
    """A book that is not a layer. Its own options come before `options`."""
    if book.kind is not BookKind.ROWS:
        return read_file(CarnetFile(book.name, book.data), replace(options, **book.options), progress)
    carnet = Carnet(sources=[book.source])
    for table, rows in json.loads(book.data).items():
        carnet = with_rows(
            carnet, table, list(parse_rows(table, dict(enumerate(rows, 1)), progress).values())
        )
    return carnet
