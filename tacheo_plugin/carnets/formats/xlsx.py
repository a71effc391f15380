"""Excel workbooks (Office Open XML). Every sheet is read, and a formula gives its stored result.

tables/workbook.py says why no library reads them.
"""

from __future__ import annotations

import posixpath
import re
from functools import lru_cache

from ...model import Carnet
from ...progress import Progress
from ..source import CarnetFile, ReadOptions, finite
from ..tables import workbook
from ..tables.cells import Cell, Date
from ..tables.reader import read_grids

NAME = "XLSX"

_BOOK = "xl/workbook.xml"
_BUILT_IN = {
    **dict.fromkeys(map(str, (14, 15, 16, 17, 22)), "d"),
    **dict.fromkeys(map(str, (18, 19, 20, 21, 45, 46, 47)), "h"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hH])[^\]]*\]|General', re.IGNORECASE)


def recognises(file: CarnetFile) -> bool:
    return _BOOK in workbook.members(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    archive = workbook.Archive(file)
    links = archive.tree("xl/_rels/workbook.xml.rels").findall("Relationship")
    paths = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target")))[1:] for link in links
    }
    kinds = {link.get("Type").rpartition("/")[2]: paths[link.get("Id")] for link in links}
    book = archive.tree(_BOOK)
    is_uncomputed = any(setting.get("fullCalcOnLoad") in ("1", "true") for setting in book.findall("calcPr"))
    reader = _XlsxReader(file, _formats(archive, kinds.get("styles", "")), is_uncomputed)
    if "sharedStrings" in kinds:
        reader.read(archive.read(kinds["sharedStrings"]), progress.part(0, 0.1))
    listed = book.findall("sheets/sheet")
    sheets = []
    for i, sheet in enumerate(listed):
        part = progress.part(0.1 + 0.6 * i / len(listed), 0.1 + 0.6 * (i + 1) / len(listed))
        sheets.append((sheet.get("name"), reader.read(archive.read(paths.get(sheet.get("id"), "")), part)))
    return read_grids(workbook.grids(file, sheets), options, progress.part(0.7, 1))


def _formats(archive: workbook.Archive, path: str) -> dict[str, str]:
    """The cell styles that change what a number means: "d" for a date, "h" for a time, or "000"."""
    if path not in archive:
        return {}
    styles = archive.tree(path)
    meanings = dict(_BUILT_IN)
    for custom in styles.findall("numFmts/numFmt"):
        code = _LITERALS.sub("", custom.get("formatCode")[:255]).lower()
        meaning = "d" if re.search("[dy]", code) else "h" if "h" in code else ""
        meanings[custom.get("numFmtId")] = code if re.fullmatch("00+", code) else meaning
    used = (meanings.get(style.get("numFmtId"), "") for style in styles.findall("cellXfs/xf"))
    return {str(i): meaning for i, meaning in enumerate(used) if meaning}


class _XlsxReader:
    """Reads the shared strings, then each sheet."""

    def __init__(self, file: CarnetFile, formats: dict[str, str], is_uncomputed: bool) -> None:
        self._file = file
        self._is_uncomputed = is_uncomputed  # A program wrote the book, with 0 for each formula's result.
        self._formats = formats
        self._strings: list[str] = []
        self._rows: workbook.Rows = []
        self._row: list[Cell] = []
        self._line = 0
        self._column = -1
        self._cell: dict[str, str] = {}
        self._parts: list[str] = []
        self._is_value = self._is_formula = self._is_phonetic = False

    def read(self, content: bytes, progress: Progress) -> workbook.Rows:
        self._rows, self._line = [], 0
        workbook.stream(self._file, content, self._start, self._end, self._data, progress)
        return self._rows

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag in ("c", "si"):
            self._cell, self._parts, self._is_formula = attributes, [], False
        elif tag in ("v", "t"):
            self._is_value = not self._is_phonetic
        elif tag == "row":
            self._row, self._column = [], -1
            self._line = int(attributes.get("r", self._line + 1))
        elif tag == "f":
            self._is_formula = True
        elif tag == "rPh":
            self._is_phonetic = True

    def _data(self, text: str) -> None:
        if self._is_value:
            self._parts.append(text)

    def _end(self, tag: str) -> None:
        self._is_value = False
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            letters = self._cell.get("r", "").rstrip("0123456789")
            self._column = _column(letters) if letters else self._column + 1
            if (cell := self._value()) != "":
                workbook.put(self._row, self._column, cell, self._file, self._line)
        elif tag == "row" and self._row:
            self._rows.append((self._line, self._row))
        elif tag == "si":
            self._strings.append(self._text())
        elif tag == "rPh":
            self._is_phonetic = False

    def _text(self) -> str:
        return "".join(self._parts).replace("_x000D_", "").strip()

    def _value(self) -> Cell:
        text, kind = self._text(), self._cell.get("t", "n")
        if not text or (text == "0" and self._is_formula and self._is_uncomputed):
            return "#FORMULA" if self._is_formula and kind != "str" else ""  # never computed
        if kind == "s":
            return self._strings[int(text)]
        if kind not in ("n", "b"):
            return Date(text) if kind == "d" else text
        value, meaning = finite(text), self._formats.get(self._cell.get("s", ""))
        if meaning == "d":
            return Date("#DATE")
        if meaning == "h":
            return workbook.duration(24 * value)
        return f"{value:0{len(meaning)}.0f}" if meaning and value.is_integer() else value


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**i for i, letter in enumerate(reversed(letters[:4].upper()))) - 1
