"""Geodimeter job and area files: one `label=value` on each line."""

from __future__ import annotations

import math
import re

from ...angles import AngleUnit
from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog, Origin, Row, plan
from ..source import CarnetFile, ReadOptions
from ..tables.detection import Reading

NAME = "Geodimeter JOB/ARE"

_LINE = re.compile(r"\s*(\d{1,3})\s*=(.*)")
_STATION, _POINT, _BACKSIGHT = 2, 5, 62
_HI, _CODE, _HT, _SD, _DZ, _HD, _REFERENCE, _UNITS = 3, 4, 6, 9, 10, 11, 21, 23
_MEAN, _FACE_1, _FACE_2 = (7, 8), (24, 25), (17, 18)  # the horizontal and the vertical angle
_EAST, _NORTH, _HEIGHT = 38, 37, 39
_UNREAD = (49, 70, 71)  # the vertical distance, and the offsets along and across the sight
_MEASURED = frozenset((*_MEAN, *_FACE_1, *_FACE_2, _SD, _DZ, _HD))
_NUMBERS = _MEASURED | {_HI, _HT, _REFERENCE, _EAST, _NORTH, _HEIGHT}
_ANGLES = {"1": AngleUnit.GON, "2": AngleUnit.DMS, "3": AngleUnit.DEG, "4": AngleUnit.MIL}

Group = dict[int, tuple[int, str]]  # the labels of one point: their line and value


def recognises(file: CarnetFile) -> bool:
    labels = [int(match[1]) for line in file.head if (match := _LINE.match(line))]
    return 2 * len(labels) > len(file.head) and not {_STATION, _POINT}.isdisjoint(labels)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    book.is_zenith_stated = False
    groups = _groups(book)
    units = next((group[_UNITS] for group in groups if _UNITS in group), None)
    if units:
        _set_units(book, units)
    else:
        book.settle_unit(_readings(book, groups))
    for i, group in enumerate(groups):
        if i % 5000 == 0:
            progress.step(i / len(groups))
        if _UNITS in group:
            _set_units(book, group[_UNITS])
        _take(_Point(book, group))
    return book.finish()


def _groups(book: Book) -> list[Group]:
    """A group runs from one name to the next. A measurement that comes again in it is a second sight."""
    groups: list[Group] = [{}]
    early: Group = {}
    is_code_first = _is_code_first(book.file.text)
    for line in book.lines():
        match = _LINE.match(line)
        if match is None:
            if groups[-1]:
                raise book.damaged()
            book.unused_remarks.add(line.strip()[:20], book.line)
            continue
        label, value, group = int(match[1]), match[2].strip(), groups[-1]
        if label in _NUMBERS:
            book.refuse_if_cut(str(label), [value])
        if label == _CODE and is_code_first:
            early = {_CODE: (book.line, value)}
            continue
        if label in (_STATION, _POINT, _BACKSIGHT):
            groups.append(early)
            early = {}
        elif label in _MEASURED and label in group:
            groups.append({key: group[key] for key in (_POINT, _BACKSIGHT, _CODE) if key in group})
        elif label not in _NUMBERS and label not in (_CODE, _UNITS):
            is_lost = label in _UNREAD and value.strip("-0. ") and (label != 49 or _MEAN[1] not in group)
            (book.unused_measurements if is_lost else book.unused_remarks).add(f"{label}=", book.line)
            continue
        groups[-1][label] = (book.line, value)
    if book.file.is_unfinished(book.line) and _stops_short(groups):
        raise book.damaged()
    return groups


def _is_code_first(text: str) -> bool:
    """Some programs ask for the code before the point's number: then no code stands anywhere else."""
    labels = " ".join(re.findall(r"(?m)^ *(\d{1,3}) *=", text))
    labels = f" {labels} "
    return labels.find(" 4 5 ") + 2 == labels.find(" 5 ") > 1 and labels.count(" 4 ") == labels.count(" 4 5 ")


def _stops_short(groups: list[Group]) -> bool:
    last, before = list(groups[-1]), list(groups[-2]) if len(groups) > 1 else []
    return _NUMBERS.isdisjoint(last) or (len(last) < len(before) and last == before[: len(last)])


def _readings(book: Book, groups: list[Group]) -> list[Reading]:
    readings, station = [], ""
    for group in groups:
        point = _Point(book, group)
        station = point.text(_STATION) or station
        for hz, v in (_MEAN, _FACE_1, _FACE_2):
            if hz in group or v in group:
                readings.append(Reading(station, point.name, point.number(hz), point.number(v)))
    return readings


def _set_units(book: Book, record: tuple[int, str]) -> None:
    """The four digits are for pressure, temperature, length and angle."""
    book.line, digits = record
    if len(digits) != 4 or digits[2] not in "12" or digits[3] not in _ANGLES:
        raise book.unknown_setting(f"23={digits}")
    book.metres, book.unit = 1.0 if digits[2] == "1" else book.foot, _ANGLES[digits[3]]


class _Point:
    def __init__(self, book: Book, group: Group) -> None:
        self.book = book
        self.group = group
        self.line = min((line for line, _ in group.values()), default=0)
        self.name = self.text(_POINT) or self.text(_BACKSIGHT)

    def text(self, label: int) -> str:
        self.book.line, value = self.group.get(label, (self.line, ""))
        return value

    def number(self, label: int) -> float | None:
        return self.book.number(self.text(label)) if label in self.group else None

    def length(self, label: int) -> float | None:
        return self.book.length(self.text(label)) if label in self.group else None

    def angle(self, *labels: int) -> float | None:
        """That of the first of these labels that is there."""
        return next((self.book.angle(self.text(label)) for label in labels if label in self.group), None)


def _take(point: _Point) -> None:
    book, group, code = point.book, point.group, point.text(_CODE)
    xyz = (point.length(_EAST), point.length(_NORTH), point.length(_HEIGHT))
    if _STATION in group:
        book.occupy(point.text(_STATION), None, xyz, code)
        book.setup.orientation = None if plan(xyz) is None else 0.0
    if _HI in group:
        book.hi = point.length(_HI)
    if _HT in group:
        book.ht = point.length(_HT)
    reference = None if _POINT in group else point.angle(_REFERENCE)
    if reference is not None:
        # The circle was set to this reading, which is an azimuth if the station has coordinates.
        book.line = point.line
        book.backsight(point.name, reference, reference if book.setup.station in book.placed else None)
    row = _sights(point, reference, code) if not _MEASURED.isdisjoint(group) else None
    if row and _POINT in group:
        book.computed(row, xyz)
    elif point.name and len(group) == 1:
        book.unused_remarks.add(tr("sight with no measurement"), point.line)
    elif point.name:
        book.line = point.line
        book.point(point.name, xyz, Origin.LISTED, code)


def _sights(point: _Point, reference: float | None, code: str) -> Row | None:
    """One row for each face. The mean (7 and 8) stands for face 1 where that is not recorded."""
    book = point.book
    sd, hd, dz = point.length(_SD), point.length(_HD), point.length(_DZ)
    hz, v = (point.angle(*labels) for labels in zip(_FACE_1, _MEAN))
    hz_2, v_2 = map(point.angle, _FACE_2)
    book.line, row = point.line, None
    # The last signal height holds for the pole, but not for a steeple.
    both = {"code": code, "ht": book.ht if sd or hd or _HT in point.group else None}
    if hz is not None or v is not None or sd or hd or dz:
        dz = dz if v is None else None
        row = book.sight(point.name, reference if hz is None else hz, v, sd, hd, dz=dz, **both)
    if hz_2 is not None or v_2 is not None:
        # Without a vertical angle nothing would tell the face, so the reading is brought into face 1.
        hz_2 = hz_2 + math.pi if hz_2 is not None and v_2 is None else hz_2
        book.sight(point.name, hz_2, v_2, None, None, **both)
    return row
