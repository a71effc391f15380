"""Leica IDEX: nested sections, and tables whose columns are named in their first line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...angles import AngleUnit, wrap
from ...geodesy.polar import azimuth_of, face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import NOWHERE, InstrumentLog, Origin, Xyz, plan
from ..source import US_FOOT, CarnetFile, ReadOptions

NAME = "Leica IDEX"

_TABLE = re.compile(r"([A-Z_]+)\s*\(([^()]*)\)")
_SETTING = re.compile(r"([A-Z_]+)(?:\s+([^,\"]*|\"[^\"]*\"))?\s*;?")
_CELL = re.compile(r'(?:^|,)\s*(?:"([^"]*)"\s*|([^,]*))')
_END = re.compile(r"END\s+(?:DATABASE|METEO|THEODOLITE)")
_ANGLES = {"DMS": AngleUnit.DMS, "DEG": AngleUnit.DEG, "GRA": AngleUnit.GON, "GON": AngleUnit.GON}
_ANGLES |= {"MIL": AngleUnit.MIL}
_COLUMNS = {"POINTS": {"PointNo", "PointID", "East", "North"}, "SLOPE": {"TgtID", "Hz", "Vz", "SDist"}}
_REMARKS = ("THEMINFO", "ANNOTATIONS", "ELEMENTS")


class _Record(NamedTuple):
    """A row of a table, or a `SETUP` with its settings."""

    table: str
    line: int
    cells: dict[str, str]

    def __call__(self, column: str) -> str:
        return self.cells.get(column, "")


def recognises(file: CarnetFile) -> bool:
    words = [line.split()[0] for line in file.head[:8]]
    return words[:1] == ["HEADER"] and not {"VERSION", "UNITS"}.isdisjoint(words)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    text = file.text.rstrip()
    if not _END.fullmatch(text.rpartition("\n")[2].strip()):
        message = tr("The file is cut off: its last section is not closed. Copy it again.")
        raise file.error(message, text.count("\n") + 1)
    book = Book(file, options, progress.part(0, 0.5))
    records = list(_records(book))
    reader = _IdexReader(book, records)
    for i, record in enumerate(records):
        if i % 5000 == 0:
            progress.step(0.5 + i / len(records) / 2)
        book.line = record.line
        reader.take(record)
    reader.store_other_points()
    return book.finish()


def _records(book: Book) -> Iterator[_Record]:
    """The units are set on the way."""
    tables: list[tuple[str, list[str]]] = []  # those that are open, with their columns
    setup: _Record | None = None
    units: set[str] = set()
    for line in map(str.strip, book.lines()):
        if table := _TABLE.fullmatch(line):
            tables.append((table[1], [column.strip() for column in table[2].split(",")]))
            if not _COLUMNS.get(table[1], set()) <= set(tables[-1][1]):
                raise book.damaged()
        elif setting := _SETTING.fullmatch(line):
            key, value = setting[1], (setting[2] or "").strip('"; \t')
            if key == "END" and tables and tables[-1][0] == value:
                tables.pop()
            elif key == "SETUP":
                setup = _Record(key, book.line, {})
            elif key == "END" and setup:
                yield setup
                setup = None
            elif setup:
                setup.cells[key] = value
            elif key in ("ANGULAR", "LINEAR"):
                _set_unit(book, key, value)
                units.add(key)
            elif key in ("STN_NO", "STN_ID", "INST_HT"):
                raise book.damaged()
        elif tables:
            name, columns = tables[-1]
            cells = _cells(line)
            if setup or (name in _COLUMNS and len(cells) != len(columns)):
                raise book.damaged()
            yield _Record(name, book.line, dict(zip(columns, cells)))
        else:
            book.pass_over(tr("text that is no record"), line)
    if len(units) < 2 and not book.is_unit_chosen:
        message = tr(
            "The heading, which gives the units, is missing. Export the whole job, or choose the units "
            "of angle and length."
        )
        raise book.file.error(message)


def _cells(line: str) -> list[str]:
    line = line.removesuffix(";")
    line = line if "," in line else line.replace("\t", ",")
    return [(quoted or bare).strip() for quoted, bare in _CELL.findall(line)]


def _set_unit(book: Book, key: str, value: str) -> None:
    if key == "ANGULAR" and value[:3] in _ANGLES:
        book.unit = _ANGLES[value[:3]]
    elif key == "LINEAR" and value in ("METRE", "METER"):
        book.metres = 1.0
    elif key == "LINEAR" and (feet := re.fullmatch(r"(US[ _-]?)?(?:FOOT|FEET|FT)", value)):
        book.metres = US_FOOT if feet[1] else book.foot
    else:
        raise book.unknown_setting(f"{key} {value}")


class _IdexReader:
    """Points come first in the file. Set-ups and sights refer to them by a number of their own."""

    def __init__(self, book: Book, records: list[_Record]) -> None:
        self.book = book
        self.rows = [record for record in records if record.table == "POINTS"]
        self.points = {row("PointNo"): row for row in self.rows}
        self.stations = {record("STN_NO") for record in records if record.table == "SETUP"}
        self.sighted: set[int] = set()  # the lines of the points that a sight gave
        self.constants: dict[str, float] = {}

    def take(self, record: _Record) -> None:
        book = self.book
        if record.table == "POINTS":
            if record("CLASS") == "FIX" and record("PointNo") not in self.stations:
                book.point(record("PointID"), self._xyz(record), Origin.KEYED, record("Code"))
        elif record.table == "INSTRUMENTS":
            if record("V_TYPE") not in ("ZENITH", ""):
                raise book.unknown_setting(record("V_TYPE"))
        elif record.table == "CONFIGS":
            self.constants[record("CfgNo")] = book.prism_constant(book.length(record("AddConst")) or 0)
        elif record.table == "SETUP":
            point = self._point(record("STN_NO"), record("STN_ID"))
            hi, xyz = book.length(record("INST_HT")), self._xyz(point)
            book.occupy(record("STN_ID"), hi, xyz, point("Code") if point else "")
        elif record.table == "SLOPE":
            self._sight(record)
        else:
            unused = book.unused_remarks if record.table in _REMARKS else book.unused_measurements
            unused.add(record.table, record.line)

    def store_other_points(self) -> None:
        """Those that are neither fixed, nor a station, nor the result of a sight in the file."""
        for row in self.rows:
            if row("CLASS") != "FIX" and row.line not in self.sighted and row("PointNo") not in self.stations:
                self.book.line = row.line
                origin = Origin.COMPUTED if self.book.setups else Origin.LISTED
                self.book.point(row("PointID"), self._xyz(row), origin, row("Code"))

    def _sight(self, record: _Record) -> None:
        book, point = self.book, self._point(record("TgtNo"), record("TgtID"))
        book.ht, sd = book.length(record("RefHt")), book.length(record("SDist"))
        sd = sd and sd + self.constants.get(record("CfgNo"), 0)
        hz, v = book.angle(record("Hz")), book.angle(record("Vz"))
        row = book.sight(record("TgtID"), hz, v, sd, code=point("Code") if point else "")
        if point and point("CLASS") != "FIX":
            self.sighted.add(point.line)
            xyz = self._xyz(point)
            book.computed(row, xyz)
            # The file has no orientation, and Hz is not always an azimuth. The first computed point gives it.
            station, target = book.setup.position, plan(xyz)
            if (
                book.setup.orientation is None
                and sd
                and not (hz is None or station is None or target is None)
            ):
                book.setup.orientation = wrap(azimuth_of(target - station) - face_1(hz, v))

    def _point(self, number: str, name: str) -> _Record | None:
        point = self.points.get(number)
        return point if point and point("PointID") == name else None

    def _xyz(self, point: _Record | None) -> Xyz:
        if point is None:
            return NOWHERE
        line, self.book.line = self.book.line, point.line
        x, y, z = (self.book.length(point(column)) for column in ("East", "North", "Elevation"))
        self.book.line = line
        return x, y, z
