"""Autodesk field book (FBK): on each line a command of Civil 3D's survey language, then its values."""

from __future__ import annotations

import math
import re

from ...angles import AngleUnit, wrap
from ...geodesy.polar import face_1
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin
from ..source import FOOT, US_FOOT, CarnetFile, ReadOptions
from ..vertical import zenith_of

NAME = "Autodesk FBK"

_SIGHTS = ("AD", "F1", "F2", "FC1", "FC2", "DD", "ZD", "BD")
_SIGN = re.compile(
    r"UNITS? +(?:MET|FOOT|FEET|US|INT|DMS|GRAD)[A-Z ]*$"
    r"|(?:AD|FC?[12]|[DZB]D) +V[AD] |(?:NEZ|NE SS)(?: +[^\s,]+){4}",
    re.I,
)
_WORD = re.compile(r'"([^"]*)"?|(!.*)|([^\s"!]+)')
_ANGLES = {"DMS": AngleUnit.DMS, "DECDEG": AngleUnit.DEG, "GRAD": AngleUnit.GON, "MIL": AngleUnit.MIL}
_ANGLES |= {"GON": AngleUnit.GON}
_LENGTHS = {"METER": 1.0, "METRE": 1.0, "USFOOT": US_FOOT, "USFEET": US_FOOT, "INTFOOT": FOOT, "IFOOT": FOOT}
_REMARKS = ("JOB", "NOTE", "SF", "SCALE", "TEMP", "PRESS", "CR", "ATMOS")


def recognises(file: CarnetFile) -> bool:
    lines = [line.strip() for line in file.head if not line.lstrip().startswith("!")]
    commands = sum(bool(re.match(r"[A-Za-z]\w*(?:\s|$)", line)) for line in lines)
    return any(map(_SIGN.match, lines)) and 2 * commands > len(lines)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    reader = _FbkReader(book)
    for line in book.lines():
        words = [quoted or bare for quoted, comment, bare in _WORD.findall(line) if not comment]
        if words:
            reader.take(words[0].upper(), words[1:])
    return book.finish()


class _FbkReader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.has_unit = book.is_unit_chosen
        self.sense = 1  # -1 if angles are turned to the left
        self.vertical = "ZENITH"
        self.circle = 0.0  # the reading on the backsight
        self.azimuths: dict[tuple[str, str], float] = {}  # those keyed in, from one point to another
        book.is_zenith_stated = False

    def take(self, command: str, words: list[str]) -> None:
        book, first = self.book, words[0].upper() if words else ""
        if command in ("UNIT", "UNITS"):
            self._units(words)
        elif command in ("HORIZ", "VERT"):
            self._sense(command, words[-1].upper() if words else "")
        elif (command, first) in (("PRISM", "CONSTANT"), ("PRISM", "OFFSET"), ("EDM", "OFFSET")):
            if book.number(self._values(first, words[1:], 1)[0]):  # Civil 3D would apply it.
                message = tr(
                    "A prism constant or offset is not applied to this format. Export distances that hold it."
                )
                raise book.file.error(message, book.line)
        elif command == "PRISM":
            book.ht = book.length(self._values(command, words, 1)[0])
        elif command in ("NEZ", "NE"):
            self._point(command, words)
        elif command in ("STN", "BS"):
            self._set_up(command, words)
        elif command in ("AZ", "B"):
            values = self._values(command, words, 3 if command == "AZ" else 4)
            if (azimuth := self._azimuth(*values[2:])) is not None:
                self.azimuths[values[0], values[1]] = azimuth
                self.azimuths[values[1], values[0]] = azimuth + math.pi
        elif command in _SIGHTS:
            self._sight(command, first if first in ("VA", "VD") else "", words)
        elif (command, first) == ("DEL", "PTS"):
            self._delete(words[1:])
        elif book.file.is_unfinished(book.line) and not words and command != "END":
            raise book.damaged()
        elif command == "MOD":
            book.unused_measurements.add(f"MOD {first}", book.line)
        else:
            book.pass_over(command, "" if command in _REMARKS else " ".join(words))

    def _units(self, words: list[str]) -> None:
        book, units = self.book, [word.upper() for word in words]
        for unit in units:
            if angle := _ANGLES.get(unit) or _ANGLES.get(unit.removesuffix("S")):
                book.unit, self.has_unit = angle, True
            elif unit.removesuffix("S") in _LENGTHS:
                book.metres = _LENGTHS[unit.removesuffix("S")]
            elif unit in ("FOOT", "FEET", "US"):
                book.metres = US_FOOT if "US" in units else book.foot
            else:
                raise book.unknown_setting(" ".join(words))

    def _sense(self, command: str, word: str) -> None:
        if command == "HORIZ" and word in ("RIGHT", "LEFT"):
            self.sense = 1 if word == "RIGHT" else -1
        elif command == "VERT" and word in ("ZENITH", "NADIR", "HORIZ", "HORIZON", "HORIZONTAL"):
            self.vertical, self.book.is_zenith_stated = word, True
        else:
            raise self.book.unknown_setting(f"{command} {word}")

    def _point(self, command: str, words: list[str]) -> None:
        """NE and NEZ give control. NE SS gives a point that was computed elsewhere."""
        book, is_shot = self.book, command == "NE" and [word.upper() for word in words[:1]] == ["SS"]
        words, count = words[is_shot:], 4 if is_shot or command == "NEZ" else 3
        name, *numbers = self._values(command, words, count)
        north, east, z = map(book.length, [*numbers, ""][:3])
        origin = Origin.COMPUTED if is_shot or name in book.measured else Origin.KEYED
        book.point(name, (east, north, z), origin, " ".join(words[count:]))

    def _set_up(self, command: str, words: list[str]) -> None:
        """The height of STN and the reading of BS may be left out."""
        book = self.book
        has_number = len(words) > 1 and bool(re.match(r"[-+.\d]", words[1]))
        if not has_number and book.file.is_unfinished(book.line):
            raise book.damaged()
        name, number = [*self._values(command, words, 1 + has_number), ""][:2]
        if command == "STN":
            book.occupy(name, book.length(number))
            self.circle = 0.0
        else:
            self.circle = self.sense * (self._angle(number) or 0.0)
            book.backsight(name, self.circle, self.azimuths.get((book.setup.station, name)))

    def _sight(self, command: str, rise: str, words: list[str]) -> None:
        """The distance is on the slope with a vertical angle (VA), and else horizontal."""
        book, words = self.book, words[bool(rise) :]
        count = 3 + (command == "BD") + bool(rise)
        name, *values = self._values(f"{command} {rise}", words, count)
        last = values.pop() if rise else ""
        if (
            rise == "VA"
            and len(words) == count
            and book.file.is_unfinished(book.line)
            and not re.search(r"\.\d{4}", last)
        ):
            raise book.damaged()  # 88.081 may be what is left of 88.0819.
        distance, v = book.length(values.pop()), None
        if rise == "VA":
            v = self._zenith(last)
        elif distance and (dz := book.length(last)) is not None:
            v = math.atan2(distance, dz)
        hz = azimuth = None
        if command in ("ZD", "BD"):
            azimuth, orientation = self._azimuth(*values), book.setup.orientation
            if azimuth is not None and orientation is not None:
                hz, azimuth = azimuth - orientation, None
        elif (angle := self._angle(values[0])) is not None:
            hz = self.circle + math.pi + angle if command == "DD" else self.sense * angle
            if command in ("F2", "FC2") and (rise != "VA" or v is None):
                hz += math.pi  # No zenith angle shows the face, so the reading is given as in face 1.
        sd, hd = (distance, None) if rise == "VA" else (None, distance)
        azimuth = None if azimuth is None else face_1(azimuth, v)
        book.sight(name, hz, v, sd, hd, azimuth=azimuth, code=" ".join(words[count:]))

    def _delete(self, words: list[str]) -> None:
        """One point, or all those from one number to another."""
        book, names = self.book, words
        if len(words) == 2 and all(re.fullmatch(r"\d{1,9}", word) for word in words):
            numbered = (
                name for name in sorted(book.measured | book.placed) if re.fullmatch(r"\d{1,9}", name)
            )
            names = [name for name in numbered if int(words[0]) <= int(name) <= int(words[1])]
        for name in names:
            book.delete(name)

    def _values(self, kind: str, words: list[str], count: int) -> list[str]:
        if len(words) < count:
            raise self.book.damaged()
        self.book.refuse_if_cut(kind, words[:count], is_closed=len(words) > count)
        return ["" if word.upper() == "NULL" else word for word in words[:count]]

    def _azimuth(self, text: str, quadrant: str = "1") -> float | None:
        """Quadrants run clockwise from 1, the north-east."""
        angle = self._angle(text)
        if quadrant not in ("1", "2", "3", "4"):
            raise self.book.damaged()
        return (
            None
            if angle is None
            else wrap((angle, math.pi - angle, math.pi + angle, -angle)[int(quadrant) - 1])
        )

    def _zenith(self, text: str) -> float | None:
        angle = self._angle(text)
        if angle is None or self.vertical == "ZENITH":
            return angle
        return wrap(math.pi - angle) if self.vertical == "NADIR" else zenith_of(angle)

    def _angle(self, text: str) -> float | None:
        if text and not self.has_unit:
            message = tr(
                "The heading, which gives the units, is missing. Export the whole job, or choose the units "
                "of angle and length."
            )
            raise self.book.file.damaged(message, self.book.line)
        return self.book.angle(text)
