"""Topcon GTS-6, also called FC-5 or 210: a stream of fields, each opened by `_` and a sign of its kind."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from ...angles import AngleUnit
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin
from ..source import CarnetFile, ReadOptions

NAME = "Topcon GTS-6"

_START = re.compile(r"\s*_(?:'[^_]*_\(|\+[^_]*_ [?R<UWx])")
_BLOCK, _CHECKSUM = 132, 4  # characters in a block of a serial transfer, and those that end it
_RECORD = re.compile(r"_(?=['+])")
_STATION = re.compile(r"'([^_]*)_\(([^_]*)_\)([^_]*)_?\s*")
_POINT = re.compile(r"\+([^_]*)_ ([^_]*(?:_ [yz][^_]*)*)(?:_\*([^_]*))?(?:_,([^_]*))?_?\s*")
# After the letter of the mode. Lengths are in thousandths; what follows the last group is not needed.
_DISTANCE = re.compile(r"[?R]([-+]\d{8})(\w)(\d{7})([-+]\d{7})(\w)[-+][\d*]{8}(?!\d).*")
_ANGLES_ONLY = re.compile(r"<(\d{7})([-+]\d{7})[-+][\d*]{4}([a-z]).*")
_MEASURED_POINT = re.compile(r"U([-+]\d{8,10})([-+]\d{8,10})([-+]\d{8,10})([a-z]).*")
_LISTED_POINT = re.compile(r"x([-+]\d{8,11})_ y([-+]\d{8,11})_ z([-+]\d{8,11})\s*")
_WHOLE = re.compile(r"(?:_[,)]\s*-?\d*\.\d{3,}|_ z[-+]\d{9,})_?\s*$")
_UNITS = {"d": (AngleUnit.DMS, 1e4), "g": (AngleUnit.GON, 1e4), "m": (AngleUnit.MIL, 1e3)}


def recognises(file: CarnetFile) -> bool:
    return any(_START.match(line) for line in file.head[:3])


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    book.is_zenith_stated = False
    reader = _Gts6Reader(book)
    for record in _records(book):
        reader.take(record)
    return book.finish()


def _pieces(file: CarnetFile) -> list[tuple[int, str]]:
    """The text with its line numbers, less the checksums. A whole job may stand on one line."""
    is_one_line = "\n" not in file.text.strip()
    lines = [
        (n, line) for n, line in enumerate([file.text.strip("\n")] if is_one_line else file.lines, 1) if line
    ]
    has_frames = re.search(rb"\d{4}\x03\s*\x02", file.data) is not None
    if has_frames and is_one_line:
        lines = [(1, lines[0][1][i : i + _BLOCK]) for i in range(0, len(lines[0][1]), _BLOCK)]
    is_cut_in_blocks = all(len(line) == _BLOCK and line[-_CHECKSUM:].isdecimal() for _, line in lines[:-1])
    if not (has_frames or (len(lines) > 1 and is_cut_in_blocks)):
        is_framed = len(lines) == 1 and file.data.startswith(b"\x02") and re.search(rb"\d{4}\x03", file.data)
        return [(lines[0][0], lines[0][1][:-_CHECKSUM])] if is_framed else lines
    *blocks, (number, last) = lines
    is_closed = len(last) == _BLOCK or re.search(r"(?:[_ ]|\.\d{3})\d{4}$", last)
    return [
        *((n, line[:-_CHECKSUM]) for n, line in blocks),
        (number, last[:-_CHECKSUM] if is_closed else last),
    ]


def _records(book: Book) -> Iterator[str]:
    """Each station or point with its fields. `book.line` follows them."""
    pieces = _pieces(book.file)
    ends = list(accumulate(len(text) for _, text in pieces))
    stream = "".join(text for _, text in pieces)
    ends_record = book.file.text.endswith("\n") and all(text.startswith("_") for _, text in pieces)
    if not (ends_record or _WHOLE.search(stream.rstrip()[-40:])):
        message = tr("The file is cut off in the middle of this record. Copy it again, or delete this line.")
        raise book.file.error(message, pieces[-1][0])
    before, *records = _RECORD.split(stream)
    if before.strip():
        book.unused_measurements.add(tr("text that is no record"), pieces[0][0])
    at = len(before)
    for i, record in enumerate(records):
        if i % 5000 == 0:
            book.progress.step(i / len(records))
        book.line = pieces[bisect_right(ends, at)][0]
        at += len(record) + 1
        yield record


class _Gts6Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.is_east_first: bool | None = None
        # The first station's height comes before any record that names the unit.
        if first := re.search(r"_ [?R][-+]\d{8}([mf])", book.file.text):
            self._set_length_unit(first[1])

    def take(self, record: str) -> None:
        book = self.book
        if station := _STATION.fullmatch(record):
            book.occupy(station[1].strip(), book.length(station[3]))
        elif point := _POINT.fullmatch(record):
            name, data, code, height = point.groups("")
            self._point(name.strip(), data, code.strip(), height)
        else:
            raise book.damaged()

    def _point(self, name: str, data: str, code: str, height: str) -> None:
        book = self.book
        if match := _DISTANCE.fullmatch(data):
            distance, length_unit, v, hz, unit = match.groups()
            self._set_length_unit(length_unit)
            metres, book.ht = self._length(distance), book.length(height)
            sd, hd = (metres, None) if data[0] == "?" else (None, metres)
            book.sight(name, self._angle(hz, unit), self._angle(v, unit), sd, hd, code=code)
        elif match := _ANGLES_ONLY.fullmatch(data):
            v, hz, unit = match.groups()
            book.ht = book.length(height)
            book.sight(name, self._angle(hz, unit), self._angle(v, unit), None, code=code)
        elif match := _MEASURED_POINT.fullmatch(data):
            self._set_length_unit(match[4])
            north, east, z = map(self._length, match.groups()[:3])
            book.point(name, (east, north, z), Origin.LISTED, code)
        elif match := _LISTED_POINT.fullmatch(data):
            first, second, z = map(self._length, match.groups())
            if self.is_east_first is None:
                self.is_east_first = book.ask_order()
            book.point(
                name, (first, second, z) if self.is_east_first else (second, first, z), Origin.LISTED, code
            )
        else:
            raise book.damaged()

    def _set_length_unit(self, letter: str) -> None:
        if letter not in ("m", "f"):
            raise self.book.unknown_setting(letter)
        self.book.metres = 1.0 if letter == "m" else self.book.foot

    def _length(self, digits: str) -> float:
        return self.book.in_metres(int(digits) / 1000, self.book.metres)

    def _angle(self, digits: str, letter: str) -> float:
        """A reading to the left has a minus sign."""
        if letter not in _UNITS:
            raise self.book.unknown_setting(letter)
        self.book.unit, scale = _UNITS[letter]
        return self.book.radians(int(digits) / scale)
