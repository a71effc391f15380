"""Topcon GTS-7: a word, then its fields. A sight takes two records, the point and then the measurement."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...angles import AngleUnit
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import NOWHERE, InstrumentLog, Origin, Row
from ..source import CarnetFile, ReadOptions
from ..tables.detection import Reading

NAME = "Topcon GTS-7"

_RECORD = re.compile(r"(?:UNITS|STN|XYZ|NEZ|BKB|BS|FS|SS|HV|SD|HD) +[^ ,;\t][^,;\t]*,")
_HEADINGS = ("BS", "FS", "SS", "RES_OBS")
_MEASUREMENTS = {"HV": 2, "SD": 3, "HD": 3}
_REMARKS = ("JOB", "DATE", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL", "MLM")
_ANGLES = {"D": AngleUnit.DMS, "G": AngleUnit.GON, "M": AngleUnit.MIL}


class _Target(NamedTuple):
    kind: str
    name: str
    ht: float | None
    code: str
    line: int


def recognises(file: CarnetFile) -> bool:
    count = sum(bool(_RECORD.match(line.upper())) for line in file.head)
    has_numbers = any(
        line.upper().startswith(("UNITS ", "XYZ ", "NEZ ", "HV ", "SD ", "HD ")) for line in file.head
    )
    return has_numbers and count >= 2 and 5 * count >= len(file.head)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    book.is_zenith_stated = False
    if not re.search(r"(?im)^ *UNITS\b", file.text):
        book.settle_unit(_readings(book))
    reader = _Gts7Reader(book)
    for kind, fields in _records(book):
        reader.take(kind, fields)
    if reader.target and reader.is_waiting and reader.target.kind != "BS":
        message = tr(
            "The file is cut off: this point has no measurement. Copy it again, or delete this line."
        )
        raise file.error(message, reader.target.line)
    reader.drop_resection()
    return book.finish()


def _records(book: Book) -> Iterator[tuple[str, list[str]]]:
    for line in book.lines():
        kind, *rest = line.split(None, 1)
        yield kind.upper(), [field.strip() for field in "".join(rest).split(",")]


def _readings(book: Book) -> list[Reading]:
    readings, station, target = [], "", ""
    for kind, fields in _records(book):
        if kind == "STN":
            station = fields[0]
        elif kind in _HEADINGS:
            target = fields[0]
        elif kind in _MEASUREMENTS and len(fields) > 1:
            v = None if kind == "HD" else book.number(fields[1])
            readings.append(Reading(station, target, book.number(fields[0]), v))
    return readings


class _Gts7Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.target: _Target | None = None
        self.is_waiting = False  # for the target's measurement
        self.row: Row | None = None
        self.subject = ("", "")  # the kind and the point of the record that coordinates would belong to
        self.resection: list[tuple[int, _Target, str, list[str]]] = []  # its sights come before its station

    def take(self, kind: str, fields: list[str]) -> None:
        book = self.book
        if kind == "UNITS":
            self._units(fields)
        elif kind == "STN":
            self._station(fields)
        elif kind == "BKB":
            azimuth, circle = map(book.angle, self._numbers(kind, fields[1:], 2))
            book.backsight(fields[0], circle, azimuth)
            self.subject, self.target = (kind, fields[0]), None
        elif kind in _HEADINGS:
            self._heading(kind, fields)
        elif kind in _MEASUREMENTS:
            numbers, self.is_waiting = self._numbers(kind, fields, _MEASUREMENTS[kind]), False
            if self.target is None:
                book.unused_measurements.add(tr("sight with no point name"), book.line)
            elif self.target.kind == "RES_OBS":
                self.resection.append((book.line, self.target, kind, numbers))
            else:
                self._sight(self.target, kind, numbers)
        elif kind == "OFFSET" and self.row:
            offsets = map(book.length, self._numbers(kind, fields, 3))
            self.row.update({key: value or None for key, value in zip(("along", "across", "up"), offsets)})
        elif kind in ("XYZ", "NEZ"):
            self._coordinates(kind, fields)
        elif book.file.is_unfinished(book.line) and fields == [""] and kind != "END":
            raise book.damaged()
        elif kind in ("PTL_OFF", "OFFSET"):
            book.unused_measurements.add(kind, book.line)
        else:
            book.pass_over(kind, "" if kind in _REMARKS else ",".join(fields))

    def _units(self, fields: list[str]) -> None:
        length, angle = (field[:1].upper() for field in [*fields, ""][:2])
        if length not in ("M", "F") or angle not in _ANGLES:
            raise self.book.unknown_setting(",".join(fields))
        self.book.metres, self.book.unit = 1.0 if length == "M" else self.book.foot, _ANGLES[angle]

    def _station(self, fields: list[str]) -> None:
        book, line = self.book, self.book.line
        book.refuse_if_cut("STN", fields[:2], is_closed=len(fields) > 2)
        book.occupy(fields[0], book.length(fields[1]) if fields[1:] else None, NOWHERE)
        for number, target, kind, numbers in self.resection:
            book.line = number
            self._sight(target, kind, numbers)
        book.line = line
        self.subject = ("RES" if self.resection else "STN", fields[0])
        if self.resection:
            book.turn_circle()
        self.resection, self.target, self.row = [], None, None

    def drop_resection(self) -> None:
        for line, *_ in self.resection:
            self.book.unused_measurements.add(tr("sight of a set-up that was given up"), line)
        self.resection = []

    def _heading(self, kind: str, fields: list[str]) -> None:
        book = self.book
        if book.file.is_unfinished(book.line):
            raise book.damaged()
        if self.target and self.is_waiting:
            book.unused_remarks.add(tr("sight with no measurement"), self.target.line)
        if kind != "RES_OBS":
            self.drop_resection()
        name, height, code, string = [*fields, "", "", ""][:4]
        code = code + string if kind in ("FS", "SS") else ""  # A string number tells two lines apart.
        self.target, self.is_waiting = _Target(kind, name, book.length(height), code, book.line), True
        self.subject, self.row = (kind, name), None

    def _sight(self, target: _Target, kind: str, numbers: list[str]) -> None:
        book = self.book
        book.ht = book.ht if target.ht is None else target.ht
        hz, v, sd, hd = book.angle(numbers[0]), None, None, None
        if kind == "HD":
            hd, rise = book.length(numbers[1]), book.length(numbers[2])
            v = math.atan2(hd, rise) if hd and rise is not None else None
        else:
            v, sd = book.angle(numbers[1]), book.length(numbers[2]) if kind == "SD" else None
        self.row = book.sight(target.name, hz, v, sd, hd, code=target.code)

    def _coordinates(self, kind: str, fields: list[str]) -> None:
        book, (subject, name) = self.book, self.subject
        first, second, z = map(book.length, self._numbers(kind, fields, 3))
        xyz = (first, second, z) if kind == "XYZ" else (second, first, z)
        if subject in ("STN", "RES"):
            book.locate_station(xyz)
            if subject == "RES":
                book.setup.is_computed = True
        elif self.row and subject in ("FS", "SS"):
            book.computed(self.row, xyz)
        else:
            book.point(name, xyz, Origin.LISTED, self.target.code if self.target else "")
            self.is_waiting = False

    def _numbers(self, kind: str, fields: list[str], count: int) -> list[str]:
        decimals = [len(field.partition(".")[2]) for field in fields]
        is_short = (
            kind == "HV" and decimals[-1] < decimals[0] and self.book.file.is_unfinished(self.book.line)
        )
        if len(fields) < count or is_short:
            raise self.book.damaged()
        self.book.refuse_if_cut(kind, fields[:count], is_closed=len(fields) > count)
        return fields[:count]
