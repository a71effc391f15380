"""OpenDocument spreadsheets, packed (ODS) or flat (FODS). Every sheet is read.

tables/workbook.py says why no library reads them.
"""

from __future__ import annotations

import re

from ...i18n import tr
from ...model import Carnet
from ...progress import Progress
from ..source import CarnetFile, ReadOptions, finite
from ..tables import workbook
from ..tables.cells import Cell, Date
from ..tables.reader import read_grids

NAME = "ODS"

_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
_MAX_REPEATS = 100_000  # rows that a file may ask to be copied, in all
_TIME = re.compile(r"(-?)PT(\d{1,9})H(\d\d?)M(\d\d?(?:\.\d+)?)S")
_CELLS = ("table:table-cell", "table:covered-table-cell")


def recognises(file: CarnetFile) -> bool:
    if file.xml_tag == "document":
        return _TYPE in file.text[:20_000]
    return "content.xml" in workbook.members(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    content = file.text if file.xml_tag else workbook.Archive(file).read("content.xml")
    reader = _OdsReader(file)
    workbook.stream(file, content, reader.start, reader.end, reader.data, progress.part(0, 0.7))
    return read_grids(workbook.grids(file, reader.sheets), options, progress.part(0.7, 1))


class _OdsReader:
    def __init__(self, file: CarnetFile) -> None:
        self.sheets: list[tuple[str, workbook.Rows]] = []
        self._file = file
        self._row: list[Cell] = []
        self._line = self._repeats = 1
        self._column = self._copies = 0
        self._overlays = 0  # open comments and drawings, whose text is not the cell's
        self._cell: dict[str, str] = {}
        self._parts: list[str] = []
        self._is_text = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "office:annotation" or tag.startswith("draw:"):
            self._overlays += 1
        elif self._overlays:
            return
        elif tag in _CELLS:
            self._cell, self._parts = attributes, []
        elif tag == "text:p":
            self._is_text = True
            self._parts.append("\n")
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self._parts.append(" ")
        elif tag == "table:table-row":
            self._row, self._column = [], 0
            self._repeats = max(int(attributes.get("table:number-rows-repeated", 1)), 1)
        elif tag == "table:table":
            self.sheets.append((attributes.get("table:name", ""), []))
            self._line = 1

    def data(self, text: str) -> None:
        if self._is_text and not self._overlays:
            self._parts.append(text)

    def end(self, tag: str) -> None:
        if tag == "office:annotation" or tag.startswith("draw:"):
            self._overlays -= 1
        elif self._overlays:
            return
        elif tag == "text:p":
            self._is_text = False
        elif tag in _CELLS:
            repeats = int(self._cell.get("table:number-columns-repeated", 1))
            if tag == _CELLS[0] and (cell := self._value()) != "":
                for column in range(self._column, self._column + repeats):
                    workbook.put(self._row, column, cell, self._file, self._line)
            self._column += repeats
        elif tag == "table:table-row":
            if self._row:
                self._copies += self._repeats - 1
                if self._copies > _MAX_REPEATS:
                    message = tr("This row is repeated too many times. Delete its copies.")
                    raise self._file.error(message, self._line)
                self.sheets[-1][1].extend((self._line + i, self._row) for i in range(self._repeats))
            self._line += self._repeats

    def _value(self) -> Cell:
        text, kind = "".join(self._parts).strip(), self._cell.get("office:value-type")
        if self._cell.get("calcext:value-type") == "error":
            return text or "#FORMULA"
        if kind in ("float", "percentage", "currency"):
            value = finite(self._cell["office:value"])
            is_padded = text.isdecimal() and text.startswith("0") and float(text) == value  # 007
            return text if is_padded else value
        if kind == "boolean":
            return float(self._cell["office:boolean-value"] == "true")
        if kind == "date":
            return Date(text or "#DATE")
        if kind == "time" and (time := _TIME.fullmatch(self._cell["office:time-value"])):
            hours = int(time[2]) + int(time[3]) / 60 + float(time[4]) / 3600
            return workbook.duration(-hours if time[1] else hours)
        return "#FORMULA" if not (text or kind) and "table:formula" in self._cell else text
