"""Sokkia SDR33 and SDR2x: records of fixed width, each with a type and a code for where it came from."""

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

NAME = "Sokkia SDR"

_HEADER = re.compile(r"(?:<STX>)?00[A-Z]{2} ?SDR")
_RECORD = re.compile(r"09(?:F1|F2|MC|MD)|0[2378][A-Z]{2}[ \d]")
_FRAME = re.compile(r"<STX>|(?:<ETX>)?\d{0,5}")  # around a transfer, with its checksum
_ANGLES = {"1": AngleUnit.DEG, "2": AngleUnit.GON, "3": AngleUnit.MIL, "4": AngleUnit.DEG}
_LENGTHS = {"1": 1.0, "2": FOOT, "3": US_FOOT}
_ENTERED = ("KI", "CO", "NM", "XD", "ED")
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
    return book.finish()


class _SdrReader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.has_header = False
        self.is_east_first = self.is_leftwards = self.is_from_horizon = False
        self.is_resecting = self.wants_atmosphere = False
        self.constant = 0.0  # added to each distance, in metres
        self.raw: set[tuple[str, str]] = set()
        # Some makes write SDR20 in the header of a file that has the wide fields.
        self.is_wide = any(
            len(line.rstrip()) > _LONGEST_SDR2X if line[:2] in ("02", "08", "09") else "SDR33" in line[:16]
            for line in book.file.head
        )

    def take(self, line: str) -> None:
        book, kind, source = self.book, line[:2], line[2:4]
        if kind == "00":
            self._header(line)
        elif not (kind.isdecimal() and len(source) == 2):
            if self.has_header and book.file.is_unfinished(book.line):
                raise book.damaged()
            book.unused_measurements.add(tr("text that is no record"), book.line)
        elif not self.has_header:
            message = tr("The header record (00), which gives the units, is missing. Export the whole job.")
            raise book.file.error(message, book.line)
        elif kind == "01":
            self._instrument(line)
        elif kind == "02":
            (name,), numbers, code = self._fields(line, 1, 4)
            xyz = self._xyz(numbers)
            book.occupy(name, book.length(numbers[3]), xyz, code)
        elif kind == "03":
            book.ht = book.length(self._fields(line, 0, 1)[1][0])
        elif kind == "07":
            (station, target), (azimuth, circle), _ = self._fields(line, 2, 2)
            self._at(station)
            book.backsight(target, self._circle(circle), book.angle(azimuth))
        elif kind == "08":
            (name,), numbers, code = self._fields(line, 1, 3)
            is_measured = self.is_resecting or (source != "KI" and name in book.measured)
            origin = Origin.KEYED if source in _ENTERED and not is_measured else Origin.COMPUTED
            self._point(name, self._xyz(numbers), origin, code)
        elif kind in ("09", "11"):
            self._sight(line, kind, source)
        elif kind == "13" and source in ("F1", "F2"):  # Nikon's resections; the next point is their result.
            self.is_resecting = True
            book.unused_measurements.add(line[:4], book.line)
        else:
            if kind == "10":
                self.wants_atmosphere = line[22:23] == "2"
            elif kind == "05" and self.wants_atmosphere:
                self.wants_atmosphere = False
                message = tr(
                    "The job asks for an atmospheric correction, which is not applied to the distances."
                )
                book.warn("atmosphere", message, book.line)
            book.unused_remarks.add(kind, book.line)

    def _header(self, line: str) -> None:
        """It ends with six digits: units of angle, length, pressure and temperature, axes, and sense."""
        book, digits = self.book, line.rstrip()[-6:]
        if not digits.isdecimal() or digits[0] not in _ANGLES or digits[1] not in _LENGTHS:
            raise book.unknown_setting(digits)
        book.unit, book.metres = _ANGLES[digits[0]], _LENGTHS[digits[1]]
        if digits[0] in "34" and (largest := self._largest_zenith()):
            # One stands for mils and the other for quadrant bearings, but programs differ on which.
            book.unit = AngleUnit.MIL if largest > 360 else AngleUnit.DEG
        self.is_east_first, self.is_leftwards, self.has_header = digits[4] == "2", digits[5] == "2", True

    def _largest_zenith(self) -> float:
        """Among the first sights, as written; 0 if they have none, or only angles from the horizon."""
        at, width = (52, 16) if self.is_wide else (22, 10)
        texts = [line[at : at + width].strip() for line in self.book.file.head if line.startswith("09")]
        largest = max((float(text) for text in texts if re.fullmatch(r"\d+\.?\d*", text)), default=0)
        is_from_horizon = any(line[:2] == "01" and line[50:51] == "2" for line in self.book.file.head)
        return 0 if is_from_horizon else largest

    def _instrument(self, line: str) -> None:
        book, width = self.book, 16 if self.is_wide else 10
        self.is_from_horizon = line[50:51] == "2"
        last = line[51 + 2 * width : 51 + 3 * width].strip()
        self.constant = float(last) / 1000 if re.fullmatch(r"[-+]?\d+\.\d*", last) else 0.0
        if self.constant:
            message = tr(
                "A prism constant of {constant} mm is added to the distances, as this record asks. If the "
                "instrument had applied it already, set it to zero here.",
                constant=f"{self.constant * 1000:g}",
            )
            book.warn("prism_constant_added", message, book.line, size=self.constant)

    def _point(self, name: str, xyz: Xyz, origin: Origin, code: str) -> None:
        book, self.is_resecting = self.book, False
        last = book.last_sight
        if origin is Origin.COMPUTED and last and last["target"] == name and last["sd"]:
            book.computed(last, xyz)
        else:
            book.point(name, xyz, origin, code)

    def _sight(self, line: str, kind: str, source: str) -> None:
        book = self.book
        (station, target), numbers, code = self._fields(line, 2, 3)
        if kind == "09" and source != "MC":
            self._at(station)
            self.raw.add((station, target))
            sd, v, hz = book.length(numbers[0]), book.angle(numbers[1]), self._circle(numbers[2])
            if self.is_from_horizon:
                v = zenith_of(v)
            if source == "F2" and v is None and hz is not None:
                hz += math.pi
            book.sight(target, hz, v, sd and sd + self.constant, code=code)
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
