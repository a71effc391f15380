"""Sokkia SDR33 and SDR2x: records of fixed width, each with a type and a code for where it came from."""

from __future__ import annotations

import math
import re

from ...angles import AngleUnit, signed
from ...geodesy.polar import face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin, Xyz
from ..source import FOOT, US_FOOT, CarnetFile, ReadOptions
from ..vertical import zenith_of

NAME = "Sokkia SDR"

_HEADER = re.compile(r"(?:<STX>)?00[A-Z]{2} ?SDR")
_RECORD = re.compile(r"09(?:F1|F2|MC|MD)|0[2378][A-Z]{2}[ \d]")
_FRAME = re.compile(r"<STX>|(?:<ETX>)?\d{0,5}")  # around a transfer, with its checksum
_NAMED_TWICE = re.compile(r".{5}(.{17,24}\d{6})\1")  # Nikon lets the name of an instrument overflow
_ANGLES = {"1": AngleUnit.DEG, "2": AngleUnit.GON, "3": AngleUnit.MIL, "4": AngleUnit.DEG}
_LENGTHS = {"1": 1.0, "2": FOOT, "3": US_FOOT}
_ENTERED = ("KI", "CO", "NM", "XD", "ED")
_REMARKS = ("05", "06", "10", "13")  # atmosphere, scale, job, note
_LONGEST_SDR2X = 64
_CODE = 16


def recognises(file: CarnetFile) -> bool:
    if any(_HEADER.match(line) for line in file.head[:5]):
        return True
    return 2 * sum(bool(_RECORD.match(line)) and len(line) > 30 for line in file.head) > len(file.head)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    reader = _SdrReader(book)
    for line in book.lines():
        if not _FRAME.fullmatch(line.strip()) or (
            file.is_unfinished(book.line) and re.fullmatch(r"0[1-9]?", line)
        ):
            reader.take(line.removeprefix("<STX>"))
    reader.drop_resection()
    return book.finish()


def _is_wide(head: list[str]) -> bool:
    """Some makes write SDR20 in the header of a file that has the wide fields."""
    records = [line for line in head if line[:2] in ("02", "08", "09")]
    if any("SDR33" in line[:16] for line in head) or any(len(r.rstrip()) > _LONGEST_SDR2X for r in records):
        return True
    # With no header, look where the narrow layout has its first number.
    return not any(map(_HEADER.match, head)) and not any("." in record[8:20] for record in records)


class _SdrReader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.has_header = False
        self.is_east_first: bool | None = None
        self.is_leftwards = self.is_from_horizon = False
        self.is_resecting = self.wants_atmosphere = False
        self.constant = 0.0  # added to each distance, in metres
        self.collimation = (0.0, 0.0)  # added to the vertical and the horizontal reading in face 1
        self.bad_sights = 0.0  # how many of the next ones belong to a set that is marked bad
        self.raw: set[tuple[str, str]] = set()
        self.resection: list[tuple[int, str]] = []  # Nikon writes its sights as notes, before their station
        self.resected = ""
        self.is_wide = _is_wide(book.file.head)
        if book.unit is AngleUnit.DMS:  # The format has only decimal degrees.
            book.unit = AngleUnit.DEG

    def take(self, line: str) -> None:
        book, kind, source = self.book, line[:2], line[2:4]
        if kind == "00":
            self._header(line)
        elif kind == "DD":
            book.unused_measurements.add(tr("deleted record"), book.line)
        elif not (kind.isdecimal() and len(source) == 2):
            if self.has_header and book.file.is_unfinished(book.line):
                raise book.damaged()
            book.unused_measurements.add(tr("text that is no record"), book.line)
        elif not (self.has_header or book.is_unit_chosen):
            message = tr(
                "The header record (00), which gives the units, is missing. Export the whole job, or choose "
                "the units of angle and length."
            )
            raise book.file.error(message, book.line)
        elif kind == "02":
            self._station(line)
        elif kind == "03":
            book.ht = book.length(self._fields(line, 0, 1)[1][0])
        elif kind == "07":
            (station, target), (azimuth, circle), _ = self._fields(line, 2, 2)
            self._at(station)
            book.backsight(target, self._circle(circle), book.angle(azimuth))
        elif kind == "08":
            self._point(line, source)
        elif kind in ("09", "11"):
            self._sight(line, kind, source)
        elif kind == "13" and source in ("F1", "F2"):
            self.is_resecting = True
            self.resection.append((book.line, line))
        else:
            self._setting(line, kind, source)

    def _setting(self, line: str, kind: str, source: str) -> None:
        book = self.book
        if kind == "01":
            self._instrument(line)
        elif kind == "04":
            vertical, horizontal = (book.angle(text) or 0.0 for text in self._fields(line, 0, 2)[1])
            self.collimation = signed(vertical), signed(horizontal)
            if any(self.collimation):
                message = tr("The collimation corrections of this record are applied to the sights after it.")
                book.progress.info("collimation_applied", message, file=book.file.name, line=book.line)
        elif kind == "12":
            self._set(line)
        elif kind == "13" and source == "DU":
            if line[4:5] not in _LENGTHS:
                raise book.unknown_setting(line)
            book.metres = _LENGTHS[line[4]]
        else:
            if kind == "10":
                self.wants_atmosphere, self.collimation = line[22:23] == "2", (0.0, 0.0)
            elif kind == "05" and self.wants_atmosphere:
                self.wants_atmosphere = False
                message = tr(
                    "The job asks for an atmospheric correction, which is not applied to the distances."
                )
                book.warn("atmosphere", message, book.line)
            elif line.startswith("13NMStart of Resection"):
                self.drop_resection()
            (book.unused_remarks if kind in _REMARKS else book.unused_measurements).add(kind, book.line)

    def _header(self, line: str) -> None:
        """It ends with six digits: units of angle, length, pressure and temperature, axes, and sense."""
        book, digits = self.book, line.rstrip()[-6:]
        if not re.fullmatch(r"[1-4][1-3]\d\d[1-3][12]", digits):
            raise book.unknown_setting(digits)
        # Its code 2 stands for both feet. A note 13DU may then say which.
        book.unit, book.metres = _ANGLES[digits[0]], book.foot if digits[1] == "2" else _LENGTHS[digits[1]]
        if digits[0] in "34" and (largest := self._largest_zenith()):
            # One stands for mils and the other for quadrant bearings, but programs differ on which.
            book.unit = AngleUnit.MIL if largest > 360 else AngleUnit.DEG
        self.is_east_first, self.is_leftwards, self.has_header = digits[4] != "1", digits[5] == "2", True

    def _largest_zenith(self) -> float:
        """Among the first sights, as written; 0 if they have none, or only angles from the horizon."""
        at, width = (52, 16) if self.is_wide else (22, 10)
        texts = [line[at : at + width].strip() for line in self.book.file.head if line.startswith("09")]
        largest = max((float(text) for text in texts if re.fullmatch(r"\d+\.?\d*", text)), default=0)
        is_from_horizon = any(line[:2] == "01" and line[50:51] == "2" for line in self.book.file.head)
        return 0 if is_from_horizon else largest

    def _instrument(self, line: str) -> None:
        book, width = self.book, 16 if self.is_wide else 10
        if twice := _NAMED_TWICE.match(line):
            line = " " * 49 + line[twice.end() :]
        if line[50:51] not in ("", " ", "1", "2"):
            raise book.unknown_setting(line[49:51])
        self.is_from_horizon = line[50:51] == "2"
        last = line[51 + 2 * width : 51 + 3 * width].strip()
        self.constant = book.prism_constant(float(last) / 1000 if re.fullmatch(r"[-+]?\d+\.\d*", last) else 0)

    def _set(self, line: str) -> None:
        """The station, the count of sights, the set's number, and 2 if it is bad. SDR2x has no such mark."""
        count, mark = line[20:23].strip(), line[26:27].strip() if self.is_wide else ""
        if mark not in ("", "1", "2"):
            raise self.book.damaged()
        self.bad_sights = 0 if mark != "2" else int(count) if count.isdecimal() else math.inf

    def _station(self, line: str) -> None:
        book, number = self.book, self.book.line
        (name,), numbers, code = self._fields(line, 1, 4)
        book.occupy(name, book.length(numbers[3]), self._xyz(numbers), code)
        book.setup.is_computed, self.bad_sights = line[2:4] == "RS", 0
        if name == self.resected:
            for book.line, note in self.resection:
                # Its target heights are not recorded, so these sights serve in plan only.
                target, hz, v, sd, _ = self._readings(note)
                hd = None if sd is None or v is None else abs(sd * math.sin(v))
                book.sight(target, None if hz is None else face_1(hz, v), None, None, hd, ht=None)
            book.line, self.resection = number, []
            book.turn_circle()
        self.drop_resection()

    def drop_resection(self) -> None:
        for number, _ in self.resection:
            self.book.unused_measurements.add(tr("sight of a set-up that was given up"), number)
        self.resection, self.resected = [], ""

    def _point(self, line: str, source: str) -> None:
        book, last = self.book, self.book.last_sight
        (name,), numbers, code = self._fields(line, 1, 3)
        is_measured = self.is_resecting or (source != "KI" and name in book.measured)
        if self.is_resecting:
            self.resected, self.is_resecting = name, False
        if source == "RS" and book.is_at(name):
            book.setup.is_computed = True
        if source in _ENTERED and not is_measured:
            book.point(name, self._xyz(numbers), Origin.KEYED, code)
        elif last and last["target"] == name and last["sd"]:
            book.computed(last, self._xyz(numbers))
        else:
            book.point(name, self._xyz(numbers), Origin.COMPUTED, code)

    def _readings(self, line: str) -> tuple[str, float | None, float | None, float | None, str]:
        """Of a raw sight: its target, circle reading, zenith angle, slope distance and code."""
        (_, target), numbers, code = self._fields(line, 2, 3)
        sd, v, hz = self.book.length(numbers[0]), self.book.angle(numbers[1]), self._circle(numbers[2])
        if self.is_from_horizon:
            v = zenith_of(v)
        sign = -1 if (line[2:4] == "F2" if v is None else v > math.pi) else 1
        if hz is not None:
            hz += sign * self.collimation[1] + (math.pi if sign < 0 and v is None else 0)
        return target, hz, v and v + sign * self.collimation[0], sd and sd + self.constant, code

    def _sight(self, line: str, kind: str, source: str) -> None:
        book = self.book
        (station, target), numbers, code = self._fields(line, 2, 3)
        if kind == "09" and source != "MC":
            self._at(station)
            self.raw.add((station, target))
            _, hz, v, sd, _ = self._readings(line)
            book.sight(target, hz, v, sd, code=code, use=self.bad_sights <= 0)
            self.bad_sights -= 1
            return
        # Corrected (09MC) and reduced (11) records hold azimuths, and run from mark to mark.
        if kind == "09":
            sd, v, azimuth = book.length(numbers[0]), book.angle(numbers[1]), book.angle(numbers[2])
            hd = dz = None
        else:
            azimuth, hd, dz = book.angle(numbers[0]), book.length(numbers[1]), book.length(numbers[2])
            sd = v = None
        if (station, target) in self.raw or not (sd or hd):
            book.unused_remarks.add(line[:4], book.line)
            return
        self._at(station)
        azimuth = None if azimuth is None else face_1(azimuth, v)
        book.sight(target, None, v, sd, hd, azimuth=azimuth, dz=dz, hi=0.0, ht=0.0, code=code)

    def _at(self, station: str) -> None:
        if station and not self.book.is_at(station):
            self.book.occupy(station)

    def _circle(self, text: str) -> float | None:
        angle = self.book.angle(text)
        return -angle if angle and self.is_leftwards else angle

    def _xyz(self, numbers: list[str]) -> Xyz:
        first, second, z = (self.book.length(text) for text in numbers[:3])
        if self.is_east_first is None and first is not None:
            self.is_east_first = self.book.ask_order()
        return (first, second, z) if self.is_east_first else (second, first, z)

    def _fields(self, line: str, names: int, numbers: int) -> tuple[list[str], list[str], str]:
        name_width, width = (16, 16) if self.is_wide else (4, 10)
        start = 4 + names * name_width
        end = start + numbers * width
        values = [line[i : i + width] for i in range(start, end, width)]
        if len(line) <= end - width and self.book.file.is_unfinished(self.book.line):
            raise self.book.damaged()
        self.book.refuse_if_cut(line[:2], values, is_closed=len(line) >= end)
        texts = [line[i : i + name_width].strip() for i in range(4, start, name_width)]
        return texts, values, line[end : end + _CODE].strip()
