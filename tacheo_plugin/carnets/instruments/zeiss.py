"""The records of Zeiss and Trimble total stations, which the formats M5 and R5 lay out in two ways."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...angles import AngleUnit, wrap
from ...i18n import tr
from ..vertical import ROUGH_ZENITH, zenith_of
from .book import Book
from .m5_records import M5Values, m5_length, m5_record
from .records import NOWHERE, InstrumentLog, Origin, Row, Xyz, plan

_ANGLES = {"gon": AngleUnit.GON, "grd": AngleUnit.GON, "grad": AngleUnit.GON}
_ANGLES |= {"deg": AngleUnit.DEG, "dms": AngleUnit.DMS, "mil": AngleUnit.MIL}
_ALIASES = {"N": "north", "N_": "north", "E": "east", "E_": "east", "Z_": "Z", "D": "SD"}
# Where an offset puts the prism: in front of the point, behind it, left or right of it, or short of it.
_OFFSETS = {
    "Tv": ("along", 1),
    "Th": ("along", -1),
    "Tl": ("across", 1),
    "Tr": ("across", -1),
    "Ts": ("sd", 1),
}
_MEASURED = frozenset(("SD", "HD", "Hz", "V1", "V2", "V3", "V4"))
_UNREAD = frozenset(("h", "x", "y", "z"))  # a height difference alone, and coordinates along a base line


class _ProgramSight(NamedTuple):
    """A sight of a station program. It comes before the station's name and orientation."""

    line: int
    name: str
    values: M5Values
    ht: float | None


class ZeissReader:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.code_at, self.name_at = 10, 15  # in the point's text
        self.has_sights = "|Hz " in book.file.text
        self.is_x_east = False
        self.is_stationing = self.is_resecting = False
        self.held: list[_ProgramSight] = []
        self.turn: float | None = None  # by which the program turned the circle
        self.has_station = False  # the program has given one
        self.offsets: dict[str, float] = {}
        self.last: Row | None = None

    def read(self, record: re.Pattern[str]) -> InstrumentLog:
        """`record` matches the start of each line that is one."""
        book = self.book
        for line in book.lines():
            if record.match(line):
                self._take(line)
            elif book.file.is_unfinished(book.line) and not line.startswith("END"):
                raise book.damaged()
            elif line.strip() != "END":
                unused = book.unused_measurements if "|" in line else book.unused_remarks
                unused.add(tr("text that is no record"), book.line)
        self._end_program()
        return book.finish()

    def _take(self, line: str) -> None:
        kind, text, values = m5_record(self.book, line, _ALIASES)
        if "#####" in text:
            self.book.unused_measurements.add(tr("deleted record"), self.book.line)
            return
        is_used = self._settings(values)
        if kind in ("PI", "KR"):
            self._point(*self._identify(line, text), values)
        else:
            self._text(line.split("|")[2][3:].strip(), values, is_used)

    def _settings(self, values: M5Values) -> bool:
        book = self.book
        if "th" in values:
            book.ht = m5_length(self.book, values, "th")
        if "ih" in values:
            book.instrument_height(m5_length(self.book, values, "ih"))
        if "Om" in values:
            self.turn = self._angle(values, "Om")
        if "05" in values:
            if values["05"][0] not in ("1", "2", "3"):
                raise book.unknown_setting(f"05 {values['05'][0]}")
            self.is_x_east = values["05"][0] == "2"
        if "21" in values and "22" in values:
            self.code_at, self.name_at = (
                max(int(book.number(values[k][0]) or 1), 1) - 1 for k in ("21", "22")
            )
        for kind, (field, sign) in _OFFSETS.items():
            if kind in values:
                self.offsets[field] = sign * (m5_length(self.book, values, kind) or 0)
        return not values.keys().isdisjoint(("th", "ih", "Om", "05", "21", *_OFFSETS))

    def _identify(self, line: str, text: str) -> tuple[str, str]:
        """The point's name and code. The heading may move them, and other layouts end with the name."""
        if (mark := line.split("|")[2]).startswith("KR"):  # R5: three letters of code, then four of name.
            return mark[6:].strip(), mark[3:6].strip()
        name, code = (
            text[self.name_at : self.name_at + 12].strip(),
            text[self.code_at : self.code_at + 5].strip(),
        )
        words = text.split()
        if words and (not name or not (" " in name or name in words or code + name in words)):
            return words[-1], ""
        return name, code

    def _text(self, text: str, values: M5Values, is_used: bool) -> None:
        book, words = self.book, text.upper()
        if words in ("KN STAT", "UN STAT"):
            self._end_program()
            self.is_stationing, self.is_resecting = True, words == "UN STAT"
        elif "Hz" in values and words.startswith(("HOLD", "HZ=")):
            self._end_program()
            book.zero_circle()
        elif words == "POLAR":
            self.is_stationing = False
        elif not is_used:
            unused = book.unused_remarks if _MEASURED.isdisjoint(values) else book.unused_measurements
            unused.add("TI", book.line)

    def _point(self, name: str, code: str, values: M5Values) -> None:
        book, xyz = self.book, self._xyz(values)
        is_role = self.is_stationing and len(code) == 1 and code in "ABCDEFGHIJS"
        if is_role and code == "S":
            if xyz != NOWHERE or not self.has_station:
                self._station(name, xyz)
        elif not _MEASURED.isdisjoint(values):
            if is_role:
                self.held.append(_ProgramSight(book.line, name, values, book.ht))
            else:
                self._end_program()
                self.last = self._sight(name, code, values)
        elif xyz == NOWHERE:
            if values.keys().isdisjoint(_OFFSETS):
                unused = book.unused_remarks if _UNREAD.isdisjoint(values) else book.unused_measurements
                unused.add(" ".join(values) or "PI", book.line)
        elif self.last and self.last["target"] == name and not is_role:
            book.computed(self.last, xyz)
            self.last = None
        elif (
            code == "S" and plan(xyz) is not None and self.has_sights
        ):  # From a station program by another name.
            self._station(name, xyz)
        else:
            book.point(name, xyz, Origin.COMPUTED if is_role else Origin.LISTED, "" if is_role else code)

    def _station(self, name: str, xyz: Xyz) -> None:
        book = self.book
        if self.has_station and book.is_at(name):
            book.locate_station(xyz)
        else:
            book.occupy(name, book.hi, xyz)
        if self.is_resecting:
            book.setup.is_computed = True
        self.has_station, self.last = True, None
        if plan(xyz) is not None:
            book.setup.orientation = 0.0

    def _end_program(self) -> None:
        """A station program ends by turning the circle by Om, which brings its sights onto that circle."""
        book, line, ht = self.book, self.book.line, self.book.ht
        for held in self.held:
            book.line, book.ht = held.line, held.ht
            row = self._sight(held.name, "", held.values) if self.has_station else None
            if not self.has_station:
                book.unused_measurements.add(tr("sight of a set-up that was given up"), held.line)
            elif row and row["hz"] is not None:
                row["hz"] = wrap(row["hz"] + (self.turn or 0))
                # The heights are entered after the program, and may not be those of this sight.
                row["s_v"] = None if row["sd"] or row["hd"] or row["v"] is None else ROUGH_ZENITH
        if self.held and self.has_station and self.turn is None:
            orientation, book.setup.orientation = book.setup.orientation, None
            book.turn_circle()
            book.setup.orientation = orientation
        book.line, book.ht = line, ht
        self.held, self.turn, self.has_station, self.is_stationing = [], None, False, False

    def _sight(self, name: str, code: str, values: M5Values) -> Row | None:
        v = self._angle(values, "V1")
        for kind in ("V2", "V3"):
            if (elevation := self._angle(values, kind)) is not None:
                v = zenith_of(elevation)
        if "V4" in values and (percent := self.book.number(values["V4"][0])) is not None:
            v = math.atan2(100, percent)
        hz, sd, hd = (
            self._angle(values, "Hz"),
            m5_length(self.book, values, "SD"),
            m5_length(self.book, values, "HD"),
        )
        offsets, self.offsets = self.offsets, {}
        beyond = offsets.pop("sd", 0)
        dz = m5_length(self.book, values, "h") if v is None else None
        return self.book.sight(name, hz, v, sd and sd + beyond, hd, dz=dz, code=code, **offsets)

    def _xyz(self, values: M5Values) -> Xyz:
        east, north = ("X", "Y") if self.is_x_east else ("Y", "X")
        if "east" in values:
            east, north = "east", "north"
        return (
            m5_length(self.book, values, east),
            m5_length(self.book, values, north),
            m5_length(self.book, values, "Z"),
        )

    def _angle(self, values: M5Values, kind: str) -> float | None:
        if kind not in values:
            return None
        number, unit = values[kind]
        if number and unit not in _ANGLES:
            raise self.book.unknown_setting(f"{kind} {number} {unit}")
        self.book.unit = _ANGLES.get(unit, self.book.unit)
        return self.book.angle(number)
