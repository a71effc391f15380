"""Carlson and TDS RW5: a record type, then fields that each begin with their own label."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from ...angles import AngleUnit
from ...geodesy.polar import face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin, Xyz
from ..instruments.rw5_gnss import Rw5Occupations
from ..source import US_FOOT, CarnetFile, ReadOptions
from ..vertical import zenith_of

NAME = "Carlson/TDS RW5"

_RECORD = re.compile(r"(?:--)?(?:JB,NM|MO,AD|(?:OC|BK|SS|TR|BD|FD),OP|(?:SP|GPS|GS),PN[^,]*,[NL]|LS,H[IR])")
_BEARING = re.compile(r"([NS])\s*([\d.]+)\s*([EW])")
_SIGHTS = ("SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF")
_VECTORS = ("G0", "G1", "G2", "G3", "G4")  # what the GPS record before them already gives
# Settings, design data, and the parts of a result that another record holds. Any other may be a measurement.
_REMARKS = frozenset(
    (
        "JB",
        "AT",
        "CF",
        "FC",
        "OE",
        "OF",
        "SD",
        "SL",
        "SR",
        "AH",
        "BP",
        "CG",
        "CS",
        "CT",
        "CV",
        "DG",
        "DT",
        "EE",
    )
) | {"EQ", "ES", "GP", "GT", "HA", "PE", "PJ", "RP", "RX", "ST", "VA", *_VECTORS}
_DELETED = re.compile(r"--\s*Deleted Point ID\(s\):(.*?)(?: from the coordinate file.*)?")
_RANGE = re.compile(r"(\D*)(\d{1,9})-\1(\d{1,9})")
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
    return replace(book.finish(), gnss=reader.gnss.marks)


class _Rw5Reader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.gnss = Rw5Occupations(book)
        self.base = ""  # the GNSS base, while its own records last
        self.has_mode = False
        self.north = 0.0  # the azimuth of the job's zero
        self.circle = 0.0  # the reading on the backsight

    def take(self, line: str) -> None:
        book = self.book
        # Grid coordinates of GNSS points are written as notes, and some editors turn the mode into one.
        if line.startswith("--GS,") or (line.startswith("--MO,") and not self.has_mode):
            line = line[2:]
        if line.startswith("--"):
            self._note(line)
            return
        record, has_note, code = line.partition(",--")
        kind, *parts = (part.strip() for part in record.split(","))
        fields = dict(map(_labelled, parts))
        code = code.strip()
        if kind in (*_SIGHTS, "OC", "SP", "GPS", "GS", "BK", "LS", "MO") or book.file.is_unfinished(
            book.line
        ):
            is_whole = bool(has_note) or kind in ("JB", "MO")
            is_open = kind in _SIGHTS and not has_note and book.file.is_unfinished(book.line)
            if not parts or (is_open and not parts[-1].startswith(("SD", "HD", "HR"))):
                raise book.damaged()
            book.refuse_if_cut("SS" if kind in _SIGHTS else kind, parts, is_whole)
        if kind == "GS" and self.gnss.takes_grid(fields.get("PN", ""), self._xyz(fields)):
            return
        if kind == "GS" and self.base == fields.get("PN"):
            kind = "BP"  # The base is far from the site, and its number may be that of a point.
        self.base = fields.get("PN", "") if kind == "BP" else ""
        self.gnss.is_open &= kind in _VECTORS
        self._record(kind, fields, code)

    def _record(self, kind: str, fields: dict[str, str], code: str) -> None:
        book = self.book
        if kind == "MO":
            self._mode(fields)
        elif kind == "GPS":
            self.gnss.occupy(fields, code)
        elif kind == "DP":
            self._delete([fields.get("PN", "")])
        elif kind == "LS":
            self._heights(fields)
        elif kind == "OC":
            book.occupy(fields.get("OP") or fields.get("PN", ""), book.hi, self._xyz(fields), code)
        elif kind in ("SP", "GS", "AP", "GR", "GK"):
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
            self._sight(fields, code, is_reversed=kind in ("BR", "FR"))
        else:
            (book.unused_remarks if kind in _REMARKS else book.unused_measurements).add(kind, book.line)

    def _note(self, line: str) -> None:
        if deleted := _DELETED.fullmatch(line):
            self._delete([name for part in deleted[1].split(",") for name in self._named(part.strip())])
        elif not self.gnss.takes_note(line):
            self.book.unused_remarks.add("--", self.book.line)

    def _named(self, part: str) -> list[str]:
        """The points so far that an item of a list means: 12, or 12-15."""
        names, span = self.book.measured | self.book.placed, _RANGE.fullmatch(part)
        if part in names or span is None:
            return [part]
        numbered = (re.fullmatch(re.escape(span[1]) + r"(\d{1,9})", name) for name in sorted(names))
        return [match[0] for match in numbered if match and int(span[2]) <= int(match[1]) <= int(span[3])]

    def _delete(self, names: list[str]) -> None:
        for name in names:
            if self.book.delete(name):
                self.gnss.delete(name)

    def _mode(self, fields: dict[str, str]) -> None:
        book, length, angle = self.book, fields.get("UN", ""), fields.get("AU", "0")
        lengths = {"0": book.foot, "1": 1.0, "2": US_FOOT}  # UN0 says feet, and not which.
        if length not in lengths or angle not in _ANGLES:
            raise book.unknown_setting(f"UN{length},AU{angle}")
        if fields.get("AD", "") not in ("", "0", "1"):
            raise book.unknown_setting(f"AD{fields['AD']}")
        book.metres, book.unit = lengths[length], _ANGLES[angle]
        self.north = math.pi if fields.get("AD") == "1" else 0.0
        self.has_mode, book.is_flat = True, fields.get("EC") == "0"
        if book.number(fields.get("EO", "")):
            book.warn("edm_offset", tr("The EDM offset of this record is not applied."), book.line)

    def _heights(self, fields: dict[str, str]) -> None:
        if "HI" in fields:
            self.book.hi = self.book.length(fields["HI"])
        if "HR" in fields:
            self.book.ht = self.book.length(fields["HR"])

    def _sight(self, fields: dict[str, str], code: str, is_reversed: bool) -> None:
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
        if is_reversed and hz is not None and v is None:
            hz += math.pi  # No zenith angle shows the face, so the reading is given as in face 1.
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
