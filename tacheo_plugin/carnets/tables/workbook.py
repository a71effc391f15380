"""What XLSX and ODS share: a ZIP archive of XML, unpacked within limits and read as a stream.

GDAL reads both formats, but gives one type to a whole column and drops a number's format. Point 007 would
become point 7, and a name that the spreadsheet turned into a date would pass for text. It would also bypass
our limits on size and on XML entities. openpyxl and odfpy do not come with every QGIS.
"""

from __future__ import annotations

import io
import lzma
import zipfile
import zlib
from collections.abc import Sequence
from typing import Callable

from ...errors import InputError
from ...i18n import tr
from ...progress import Progress
from ..source import MAX_BYTES, CarnetFile
from ..xml_tree import Element, feed, new_parser, parse_xml
from .cells import Cell
from .grid import CellGrid

MAX_COLUMNS = 1024

Rows = list[tuple[int, list[Cell]]]

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    KeyError,
)


def members(file: CarnetFile) -> list[str]:
    """The names in the archive. Empty if the file is not a ZIP archive, or is cut off."""
    if not file.data.startswith(b"PK"):
        return []
    try:
        return zipfile.ZipFile(io.BytesIO(file.data)).namelist()
    except _DAMAGE:
        return []


class Archive:
    def __init__(self, file: CarnetFile) -> None:
        self.file = file
        self._zip = zipfile.ZipFile(io.BytesIO(file.data))
        self._unpacked = 0

    def __contains__(self, name: str) -> bool:
        return name in self._zip.NameToInfo

    def read(self, name: str) -> bytes:
        try:
            # zipfile unpacks no more than the declared size, so that size can be trusted.
            size = self._zip.getinfo(name).file_size
            self._unpacked += size
            if self._unpacked > MAX_BYTES:
                limit = MAX_BYTES // 2**20
                raise self.file.error(
                    tr("The workbook unpacks to over {size} MB. Split the job.", size=limit)
                )
            with self._zip.open(name) as stream:
                return stream.read(size + 1)
        except _DAMAGE as error:
            raise damaged(self.file) from error

    def tree(self, name: str) -> Element:
        return parse_xml(self.read(name).decode("utf-8-sig", "replace"), self.file.name)


def stream(
    file: CarnetFile,
    content: str | bytes,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None],
    data: Callable[[str], None],
    progress: Progress,
) -> None:
    """Run the handlers over a document. They raise ValueError or LookupError where it makes no sense."""
    parser = new_parser(file.name)
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, data
    feed(parser, content, file.name, progress)


def grids(file: CarnetFile, sheets: Sequence[tuple[str, Rows]]) -> list[CellGrid]:
    """Messages name the sheet only where there are several."""
    filled = [(name, rows) for name, rows in sheets if rows]
    if not filled:
        raise file.error(tr("The workbook is empty. Check that it was saved."))
    return [
        CellGrid(f"{file.name} [{name}]" if len(filled) > 1 else file.name, rows) for name, rows in filled
    ]


def put(row: list[Cell], column: int, cell: Cell, file: CarnetFile, line: int) -> None:
    """Add a cell to a row, after empty cells for the columns that were left out."""
    if not len(row) <= column < MAX_COLUMNS:
        message = tr("This row is damaged, or has over {limit} columns. Check the sheet.", limit=MAX_COLUMNS)
        raise file.error(message, line)
    row.extend([""] * (column - len(row)))
    row.append(cell)


def duration(hours: float) -> str:
    """A spreadsheet takes the angle 123:45:06 for a time. This gives it back as it was typed."""
    minutes, seconds = divmod(round(abs(hours) * 3600e4), 600_000)
    return f"{'-' if hours < 0 else ''}{minutes // 60}:{minutes % 60:02d}:{seconds / 1e4:07.4f}"


def damaged(file: CarnetFile) -> InputError:
    return file.error(tr("The workbook is damaged or protected by a password. Save it again."))
