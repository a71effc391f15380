"""Carlson and TDS RW5: a record type, then fields that each begin with their own label."""

from __future__ import annotations

import math
import re

from ...angles import AngleUnit
from ...geodesy.polar import face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin, Xyz
from ..source import FOOT, US_FOOT, CarnetFile, ReadOptions
from ..vertical import zenith_of

NAME = "Carlson/TDS RW5"

_RECORD = re.compile(r"(?:--)?(?:JB,NM|MO,AD|(?:OC|BK|SS|TR|BD|FD),OP|(?:SP|GPS|GS),PN[^,]*,[NL]|LS,H[IR])")
_BEARING = re.compile(r"([NS])\s*([\d.]+)\s*([EW])")
_SIGHTS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF")
_OTHER_MEASUREMENTS = ("MD", "RD", "RE", "RS", "SK", "DE", "LM", "SU", "LD")
_LENGTHS = {"0": FOOT, "1": 1.0, "2": US_FOOT}
_ANGLES = {"0": AngleUnit.DMS, "1": AngleUnit.GON}
_TURNS = {"AL": (0, -1), "DR": (math.pi, 1), "DL": (math.pi, -1)}  # from the backsight, and which way


def recognises(file: CarnetFile) -> bool:
    count = sum(bool(_RECORD.match(line.lstrip())) for line in file.head)
    return count >= 2 or count == len(file.head) == 1


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    reader = _Rw5Reader(book)
    for line in book.lines():
        reader.take(line.strip())
    return book.finish()


class _Rw5Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.has_mode = False
        self.north = 0.0  # the azimuth of the job's zero
        self.circle = 0.0  # the reading on the backsight

    def take(self, line: str) -> None:
        book = self.book
        # Grid coordinates of GNSS points are written as notes, and some editors turn the mode into one.
        if line.startswith("--GS,") or (line.startswith("--MO,") and not self.has_mode):
            line = line[2:]
        if line.startswith("--"):
            book.unused_remarks.add("--", book.line)
            return
        record, has_note, code = line.partition(",--")
        kind, *parts = (part.strip() for part in record.split(","))
        fields = dict(map(_labelled, parts))
        code = code.strip()
        if kind in (*_SIGHTS, "OC", "SP", "GS", "BK", "LS", "MO") or book.file.is_unfinished(book.line):
            is_whole = bool(has_note) or kind in ("JB", "MO")
            is_open = kind in _SIGHTS and not has_note and book.file.is_unfinished(book.line)
            if not parts or (is_open and not parts[-1].startswith(("SD", "HD", "HR"))):
                raise book.damaged()
            book.refuse_if_cut("SS" if kind in _SIGHTS else kind, parts, is_whole)
        if kind == "MO":
            self._mode(fields)
        elif kind == "LS":
            self._heights(fields)
        elif kind == "OC":
            book.occupy(fields.get("OP") or fields.get("PN", ""), book.hi, self._xyz(fields), code)
        elif kind in ("SP", "GS", "AP"):
            name = fields.get("PN", "")
            is_entered = kind == "SP" and name not in book.measured
            book.point(name, self._xyz(fields), Origin.KEYED if is_entered else Origin.COMPUTED, code)
        elif kind == "BK":
            self._at(fields)
            azimuth, self.circle = self._angle(fields, "BS"), self._angle(fields, "BC") or 0.0
            book.backsight(
                fields.get("BP", ""), self.circle, None if azimuth is None else azimuth + self.north
            )
        elif kind in _SIGHTS:
            self._sight(fields, code)
        else:
            is_known = kind.isalnum() and len(kind) < 4 and kind not in _OTHER_MEASUREMENTS
            (book.unused_remarks if is_known else book.unused_measurements).add(kind, book.line)

    def _mode(self, fields: dict[str, str]) -> None:
        book, length, angle = self.book, fields.get("UN", ""), fields.get("AU", "0")
        if length not in _LENGTHS or angle not in _ANGLES:
            raise book.unknown_setting(f"UN{length},AU{angle}")
        book.metres, book.unit = _LENGTHS[length], _ANGLES[angle]
        self.north = math.pi if fields.get("AD") == "1" else 0.0
        self.has_mode, book.is_flat = True, fields.get("EC") == "0"
        if book.number(fields.get("EO", "")):
            book.warn("edm_offset", tr("The EDM offset of this record is not applied."), book.line)

    def _heights(self, fields: dict[str, str]) -> None:
        if "HI" in fields:
            self.book.hi = self.book.length(fields["HI"])
        if "HR" in fields:
            self.book.ht = self.book.length(fields["HR"])

    def _sight(self, fields: dict[str, str], code: str) -> None:
        book = self.book
        if "FP" not in fields and "BP" not in fields:
            raise book.damaged()
        self._at(fields)
        self._heights(fields)
        sd, hd = book.length(fields.get("SD", "")), book.length(fields.get("HD", ""))
        v = self._angle(fields, "ZE")
        if (elevation := self._angle(fields, "VA")) is not None:
            v = zenith_of(elevation)
        rise = book.length(fields.get("CE", "")) if v is None else None
        if rise is not None and (hd or (sd and sd >= abs(rise))):
            v = math.atan2(hd, rise) if hd else math.acos(rise / (sd or 1))
        hz, azimuth = self._angle(fields, "AR"), self._azimuth(fields)
        for label, (start, sense) in _TURNS.items():
            if (angle := self._angle(fields, label)) is not None:
                hz = self.circle + start + sense * angle
        if azimuth is not None and hz is None and book.setup.orientation is not None:
            hz = azimuth - book.setup.orientation
        azimuth = face_1(azimuth, v) if azimuth is not None and hz is None else None
        book.sight(fields.get("FP") or fields.get("BP", ""), hz, v, sd, hd, azimuth=azimuth, code=code)

    def _azimuth(self, fields: dict[str, str]) -> float | None:
        if fields.get("BR"):
            match = _BEARING.fullmatch(fields["BR"].upper())
            if match is None:
                raise self.book.damaged()
            angle = self._angle({"BR": match[2]}, "BR") or 0.0
            angle = angle if match[1] == "N" else math.pi - angle
            return angle if match[3] == "E" else math.tau - angle
        azimuth = self._angle(fields, "AZ")
        return None if azimuth is None else azimuth + self.north

    def _angle(self, fields: dict[str, str], label: str) -> float | None:
        if label not in fields:
            return None
        if not (self.has_mode or self.book.is_unit_chosen):
            message = tr(
                "The mode record (MO), which gives the units, is missing. Export the whole job, or choose "
                "the units of angle and length."
            )
            raise self.book.file.damaged(message, self.book.line)
        return self.book.angle(fields[label])

    def _at(self, fields: dict[str, str]) -> None:
        book, station = self.book, fields.get("OP", "")
        if station and not book.is_at(station):
            book.occupy(station, book.hi)

    def _xyz(self, fields: dict[str, str]) -> Xyz:
        x, y, z = (self.book.length(fields.get(label, "")) for label in ("E", "N", "EL"))
        return x, y, z


def _labelled(field: str) -> tuple[str, str]:
    size = 1 if field[:1] in ("N", "E") and not field[1:2].isalpha() else 2
    return field[:size].upper(), field[size:].strip()
