"""Trimble and Zeiss DiNi levels, in M5."""

from __future__ import annotations

from ...i18n import tr
from ...model import Carnet
from ...progress import Progress
from ..instruments.m5_records import M5_LINE, M5Values, is_from_level, is_m5, m5_length, m5_record
from ..instruments.numbers import Numbers
from ..levelling import LevelBook, StaffReading
from ..source import CarnetFile, ReadOptions

NAME = "Trimble DiNi"

_CANCELLED = "#####"
_GERMAN = {"Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "L": "R", "E": "HD"}
_STARTS = ("start-line", "zugbeginn")
_PAUSES = (
    "end-line",
    "cont-line",
    "intermediate",
    "end of interm",
    "measurement repeated",
    "station repeated",
)


def recognises(file: CarnetFile) -> bool:
    return is_m5(file) and is_from_level(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    reader = _DiniReader(Numbers(file, options, progress), LevelBook(file.name, progress))
    for line in reader.numbers.lines():
        reader.take(line)
    return reader.book.finish()


class _DiniReader:
    def __init__(self, numbers: Numbers, book: LevelBook) -> None:
        self.numbers, self.book = numbers, book
        self.is_inverted = False

    def take(self, line: str) -> None:
        numbers, book = self.numbers, self.book
        if not M5_LINE.match(line):
            if numbers.file.is_unfinished(numbers.line) and not line.startswith("END"):
                raise numbers.damaged()
            unused = book.unused_measurements if "|" in line else book.unused_remarks
            unused.add(tr("text that is no record"), numbers.line)
            return
        kind, text, values = m5_record(numbers, line, _GERMAN)
        if _CANCELLED in text:
            book.unused_remarks.add(tr("cancelled record"), numbers.line)
        elif kind == "TO":
            self._text(text.strip().lower())
        elif "Db" not in values:  # That one sums up a line.
            self._point(text[:8].strip(), text[8:13].strip(), values)

    def _text(self, text: str) -> None:
        if text.startswith(_STARTS):
            self.book.start_line()
        elif text.startswith(("inverted", "normal")):
            self.is_inverted = text.startswith("inverted")
        elif not text.startswith(_PAUSES):
            self.book.unused_remarks.add("TO", self.numbers.line)

    def _point(self, name: str, code: str, values: M5Values) -> None:
        numbers, book = self.numbers, self.book
        height = m5_length(numbers, values, "Z")
        side = next((kind for kind in ("Rb", "Rf", "Rz") if kind in values), None)
        if side is not None:
            reading = m5_length(numbers, values, side)
            if reading is None or not name:
                raise numbers.damaged()
            reading = -abs(reading) if self.is_inverted else reading
            staff = StaffReading(name, reading, m5_length(numbers, values, "HD"), numbers.line, code)
            if side == "Rz":
                book.intermediate(staff, height)
            else:
                (book.back if side == "Rb" else book.fore)(staff)
        elif "Sh" in values:  # The end of a line. Its height, if there is one, is the one that was expected.
            if height is not None:
                book.known_height(name, height, numbers.line)
        elif values.keys() == {"Z"} and height is not None and name:
            book.height(name, height, numbers.line)
        else:
            unused = book.unused_measurements if {"R", "HD"} & values.keys() else book.unused_remarks
            unused.add(" ".join(values), numbers.line)
