"""Nikon RAW, also written by Spectra, Ruide and Trimble M3 instruments. Its settings are in comments."""

from __future__ import annotations

import math
import re

from ...angles import GON, AngleUnit, signed, wrap
from ...geodesy.polar import face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin, Setup
from ..source import FOOT, US_FOOT, CarnetFile, ReadOptions
from ..vertical import zenith_of

NAME = "Nikon RAW"

_HEADER = re.compile(r"CO,\s*(?:\w+ raw data|(?:dist|angle) units\s*:)", re.I)
_RECORD = re.compile(r"(?:SS|F1|F2),[^,]*(?:,[-\d. ]*){4}, ?\d?\d:\d\d")
_HEIGHT = re.compile(r"\b(ih|th) +(-?[\d.]+)")
_SIGHTS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # where the target height is
_POINTS = {
    "UP": Origin.KEYED,
    "MP": Origin.KEYED,
    "CC": Origin.COMPUTED,
    "RE": Origin.COMPUTED,
    "MC": Origin.LISTED,
}
_ANGLES = (
    (r"d+mmss|dms|degrees?", AngleUnit.DMS),
    (r"dec\w*\.? ?deg\w*", AngleUnit.DEG),
    (r"gons?|grads?", AngleUnit.GON),
    (r"mils?(?: ?\(?6400\)?)?", AngleUnit.MIL),
)
_LENGTHS = (
    (r"met(?:re|er)s?|m", 1.0),
    (r"(?=.*\bus).*(?:feet|ft).*", US_FOOT),
    (r"(?=.*\bi(?:nt\w*)?\b).*(?:feet|ft).*", FOOT),
    (r"(?!.*inch).*(?:feet|ft).*", None),
)
_SETTINGS = {"coord order": "ne|en", "ha raw data": r"az|.*\bbs\b", "zero azimuth": "north|south"}


def recognises(file: CarnetFile) -> bool:
    if any(_HEADER.match(line.lstrip()) for line in file.head[:40]):
        return True
    return 2 * sum(bool(_RECORD.match(line)) for line in file.head) > len(file.head)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    book.is_zenith_stated = False
    reader = _NikonReader(book)
    for line in book.lines():
        reader.take(line.strip())
    return book.finish()


class _NikonReader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.has_unit = book.is_unit_chosen
        self.is_east_first: bool | None = None
        self.is_from_horizon = self.is_zero_on_backsight = False
        self.north = 0.0  # the azimuth of the job's zero
        self.after_setting: Setup | None = None  # waits for the first sight that is not the backsight

    def take(self, line: str) -> None:
        book = self.book
        fields = [field.strip() for field in line.split(",")]
        kind = fields[0].upper().lstrip("*")
        if kind == "CO":
            self._comment(line[3:].strip())
        elif kind == "ST":
            self._station(self._whole(kind, fields, 5, 8))
        elif kind in _SIGHTS:
            self._sight(kind, self._whole(kind, fields, _SIGHTS[kind], _SIGHTS[kind] + 4))
        elif kind in _POINTS:
            first, second, z = map(book.length, self._whole(kind, fields, 3, 6)[3:6])
            if self.is_east_first is None:
                self.is_east_first = book.ask_order()
            xyz = (first, second, z) if self.is_east_first else (second, first, z)
            if fields[0].startswith("*"):
                book.unused_remarks.add(fields[0], book.line)
            else:
                book.point(fields[1], xyz, _POINTS[kind], ",".join(fields[6:]))
        elif len(fields) == 1 and book.file.is_unfinished(book.line):
            raise book.damaged()
        elif len(fields) == 1:
            book.unused_remarks.add(tr("text that is no record"), book.line)
        else:
            book.unused_measurements.add(kind, book.line)

    def _whole(self, kind: str, fields: list[str], start: int, end: int) -> list[str]:
        if len(fields) < end or (
            kind in _SIGHTS and len(fields) == end and self.book.file.is_unfinished(self.book.line)
        ):
            raise self.book.damaged()
        self.book.refuse_if_cut(kind, fields[start:end], is_closed=len(fields) > end)
        return fields

    def _comment(self, text: str) -> None:
        book = self.book
        key, _, value = (part.strip() for part in text.lower().partition(":"))
        if value and key in _SETTINGS and not re.match(_SETTINGS[key], value):
            raise book.unknown_setting(text)
        if key == "dist units":
            sizes = [size for words, size in _LENGTHS if re.fullmatch(words, value[:40])]
            if not sizes:
                raise book.unknown_setting(text)
            book.metres = sizes[0] or book.foot
        elif key == "angle units":
            unit = next((unit for words, unit in _ANGLES if re.fullmatch(words, value[:40])), None)
            if unit is None:
                raise book.unknown_setting(text)
            book.unit, self.has_unit = unit, True
            self.is_east_first = bool(self.is_east_first)  # A heading with no order means north first.
        elif key in ("zero va", "va"):
            if not value.startswith(("zenith", "horizon", "compass")):
                raise book.unknown_setting(text)
            self.is_from_horizon, book.is_zenith_stated = value != "zenith", True
        elif key == "coord order":
            self.is_east_first = value.startswith("e")
        elif key == "ha raw data":
            self.is_zero_on_backsight = "bs" in value
        elif key == "zero azimuth":
            self.north = math.pi if value == "south" else 0.0
        elif text.startswith("TI "):
            self._m3_input(text)
        else:
            book.unused_remarks.add("CO", book.line)

    def _m3_input(self, text: str) -> None:
        """The Trimble M3 notes what was keyed in, and writes no station record unless one was set up."""
        book, heights = self.book, dict(_HEIGHT.findall(text))
        if "Hz" in text:
            book.zero_circle()
        if "ih" in heights:
            book.instrument_height(book.length(heights["ih"]))

    def _station(self, fields: list[str]) -> None:
        book = self.book
        azimuth, circle = self._angle(fields[6]), self._angle(fields[7])
        book.occupy(fields[1], book.length(fields[5]))
        circle = 0.0 if self.is_zero_on_backsight else azimuth if circle is None else circle
        book.backsight(fields[3], circle, None if azimuth is None else azimuth + self.north)
        self.after_setting = None

    def _sight(self, kind: str, fields: list[str]) -> None:
        book, at, name = self.book, _SIGHTS[kind], fields[1]
        book.ht, sd = book.length(fields[at]), book.length(fields[at + 1])
        hz, v = self._angle(fields[at + 2]), self._angle(fields[at + 3])
        if self.is_from_horizon:
            v = zenith_of(v)
        if kind == "F2" and v is None and hz is not None:
            hz += math.pi
        if kind in ("F1", "F2") and not name:  # The circle was set towards no point.
            book.unused_remarks.add(kind, book.line)
            return
        self._split_at_setting(kind, name, None if hz is None else face_1(hz, v))
        is_struck_out = fields[0].startswith("*")
        book.sight(name, hz, v, sd, code=",".join(fields[at + 5 :]), use=not is_struck_out)

    def _split_at_setting(self, kind: str, name: str, hz: float | None) -> None:
        """The backsight's own record may hold the reading from before the circle was set on it."""
        book = self.book
        if self.after_setting and kind not in ("F1", "F2"):
            book.setups.append(self.after_setting)
            self.after_setting = None
        if kind in ("F1", "F2") and book.setups and not book.last_sight:
            setup, back = book.setup, book.setup.backsight
            if back and back.name == name and hz is not None and abs(signed(hz - back.circle)) > 0.02 * GON:
                self.after_setting = Setup(
                    setup.station,
                    setup.line,
                    is_same_station=True,
                    orientation=setup.orientation,
                    backsight=back,
                )
                setup.backsight = None
                if setup.orientation is not None:
                    setup.orientation = wrap(setup.orientation + back.circle - hz)

    def _angle(self, text: str) -> float | None:
        if not self.has_unit:
            message = tr(
                "The heading, which gives the units, is missing. Export the whole job, or choose the units "
                "of angle and length."
            )
            raise self.book.file.damaged(message, self.book.line)
        return self.book.angle(text)
