"""The GNSS points of a Carlson RW5 file: a GPS record, then notes with its grid values and its quality."""

from __future__ import annotations

import math
import re

from ...angles import AngleUnit
from ...i18n import tr
from ...model import GnssFix, Mark
from ..gnss import fix_of, per_axis
from .book import Book
from .records import Xyz

# "HSDV:0.011, VSDV:0.014, STATUS:FIXED, ..." or, for a mean of several epochs, "HSDV Avg: 0.0073 SD: ..."
_PRECISION = re.compile(r"\b([HV])(?:SDV|RMS)(?: Avg)?: *([^ ,]*)")
_STATUS = re.compile(r"\bSTATUS: *([^,]*)")


class Rw5Occupations:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.marks: list[Mark] = []
        self.is_open = False  # the notes that follow are about the last of `marks`
        self._lacks_antenna = False

    def occupy(self, fields: dict[str, str], code: str) -> None:
        """Whatever the job's units, LA and LN are packed degrees and EL is in metres."""
        book, name = self.book, fields.get("PN", "")
        packed = [book.number(fields.get(label, "")) for label in ("LA", "LN")]
        if packed[0] is None or packed[1] is None or abs(packed[0]) > 90 or abs(packed[1]) > 180:
            raise book.damaged()
        if not name:
            book.unused_measurements.add(tr("point with no name"), book.line)
            return
        if book.ht is None and not self._lacks_antenna:
            self._lacks_antenna = True
            message = tr(
                "No record gives the antenna height, so these GNSS points are at the antenna, not on the "
                "ground. Type it in the column “antenna” of the control points."
            )
            book.warn("antenna_missing", message, book.line, subject=name)
        latitude, longitude = (math.degrees(book.radians(value or 0, AngleUnit.DMS)) for value in packed)
        mark = Mark(name, code=code, file=book.file.name, line=book.line, fix=GnssFix.UNSTATED.value)
        height = book.number(fields.get("EL", ""))
        self.marks.append(
            mark._replace(latitude=latitude, longitude=longitude, ellipsoidal=height, antenna=book.ht)
        )
        book.measured.add(name)
        self.is_open = True

    def takes_grid(self, name: str, xyz: Xyz) -> bool:
        """Whether these are the grid values of the occupation just read."""
        if not (self.is_open and self.marks[-1].name == name):
            return False
        x, y = (None, None) if None in xyz[:2] else xyz[:2]
        self.marks[-1] = self.marks[-1]._replace(x=x, y=y, z=xyz[2])
        return True

    def takes_note(self, note: str) -> bool:
        """Whether it gives the fix or the precision of the occupation just read."""
        figures, status = dict(_PRECISION.findall(note)), _STATUS.search(note)
        if not self.is_open or not (figures or status):
            return False
        book, mark = self.book, self.marks[-1]
        if book.file.is_unfinished(book.line) and not (status and note[status.end() :]):
            raise book.damaged()
        across, up = (self._deviation(figures.get(axis, "")) for axis in "HV")
        sigma = per_axis(across) or mark.sx
        fix = fix_of(status[1]) if status else mark.fix
        self.marks[-1] = mark._replace(sx=sigma, sy=sigma, sz=up or mark.sz, fix=fix)
        return True

    def delete(self, name: str) -> None:
        self.marks = [mark._replace(use=False) if mark.name == name else mark for mark in self.marks]

    def _deviation(self, text: str) -> float | None:
        """Some receivers write N/A."""
        return self.book.length(text) if text[:1].isdecimal() else None
