"""Gathers the staff readings of a level, from a file or a typed book, into one row for each rise."""

from __future__ import annotations

import math
from statistics import fmean
from typing import NamedTuple

from ..findings import Choice
from ..i18n import tr
from ..listing import number
from ..model import Carnet, Mark, Observation, Role
from ..progress import Progress
from .source import Unused

_SCATTER = 0.003  # metres: two readings of one staff that differ by more contradict each other
_PLACEHOLDERS = (0, 10, 100, 1000)  # heights that people type when they know none


class StaffReading(NamedTuple):
    point: str
    reading: float  # metres; negative on an inverted staff
    distance: float | None
    line: int
    code: str = ""


class LevelBook:
    """A reader calls a method for each record, then `finish`."""

    def __init__(self, file: str, progress: Progress) -> None:
        self.unused_remarks, self.unused_measurements = Unused(file), Unused(file)
        self._file, self._progress = file, progress
        self._rows: list[Observation] = []
        self._typed: list[tuple[int, Mark]] = []  # heights that were typed in, each with its line's number
        self._stored: dict[int, tuple[float, int]] = {}  # by row: the rise that the file states, and where
        self._number = 0  # of the line being levelled
        self._backs: list[StaffReading] = []
        self._fores: list[StaffReading] = []
        self._last_back: StaffReading | None = None
        self._reached = ""  # the point where the line has got to,
        self._height: float | None = None  # its height according to the file,
        self._back_height: float | None = None  # and that of the last back point

    def start_line(self) -> None:
        self._end_setup()
        self._number += 1
        self._reached, self._height, self._last_back = "", None, None

    def height(self, point: str, z: float, line: int, is_typed: bool = True) -> None:
        """A height by itself: that of the line's first point, or what the level computed for a fore point."""
        if self._backs and self._fores:
            self._end_setup()
            if self._back_height is not None:
                self._stored[len(self._rows) - 1] = z - self._back_height, line
        elif point != self._reached:
            if self._reached or not self._number:
                self.start_line()
            self._reached = point
            if is_typed:
                self.known_height(point, z, line)
        self._height = z

    def known_height(self, point: str, z: float, line: int) -> None:
        self._typed.append((self._number, Mark(point, z=z, file=self._file, line=line)))

    def back(self, staff: StaffReading) -> None:
        self._prepare(self._backs, staff)
        if not self._number or (not self._backs and self._reached not in ("", staff.point)):
            fores, self._fores = self._fores, []
            self.start_line()
            self._fores = fores
        self._backs.append(staff)
        self._last_back, self._back_height = staff, self._height

    def fore(self, staff: StaffReading) -> None:
        self._prepare(self._fores, staff)
        self._fores.append(staff)

    def intermediate(self, staff: StaffReading, z: float | None = None) -> None:
        """It is read against the last back reading. `z` is what the level computed for it."""
        back = self._last_back
        if back is None:
            self.unused_measurements.add(tr("staff reading with no back reading"), staff.line)
            return
        self._rows.append(self._row(back, staff)._replace(rz=staff.reading))
        if z is not None and self._back_height is not None:
            self._stored[len(self._rows) - 1] = z - self._back_height, staff.line

    def finish(self) -> Carnet:
        self._end_setup()
        self._check_stored()
        self.unused_remarks.report(self._progress)
        self.unused_measurements.report(self._progress, is_warning=True)
        return Carnet(self._rows, self._marks())

    def _prepare(self, side: list[StaffReading], staff: StaffReading) -> None:
        """A reading on another point than this side's starts the next set-up."""
        if side and side[-1].point != staff.point:
            self._end_setup()

    def _end_setup(self) -> None:
        backs, fores = self._backs, self._fores
        if backs and fores:
            back, fore = self._mean(backs), self._mean(fores)
            self._rows.append(self._row(back, fore)._replace(rf=fore.reading))
            self._reached, self._height = fore.point, None
        elif fores or (backs and not (self._rows and self._rows[-1].line > backs[0].line)):
            self.unused_measurements.add(
                tr("reading of a set-up that was given up"), (backs or fores)[0].line
            )
        backs.clear()
        fores.clear()

    def _row(self, back: StaffReading, fore: StaffReading) -> Observation:
        is_measured = back.distance and fore.distance
        return Observation(
            back.point,
            fore.point,
            hd=(back.distance or 0) + (fore.distance or 0) if is_measured else None,
            code=fore.code,
            dz=round(back.reading - fore.reading, 9),
            file=self._file,
            line=fore.line,
            level_line=self._number,
            rb=back.reading,
            hd_back=back.distance if is_measured else None,
        )

    def _mean(self, side: list[StaffReading]) -> StaffReading:
        readings, last = [staff.reading for staff in side], side[-1]
        if (scatter := max(readings) - min(readings)) > _SCATTER:
            message = tr(
                "The readings of the staff on {point} differ by {gap} mm. They are not averaged: the last is "
                "used. Check it.",
                point=last.point,
                gap=number(1000 * scatter, 1),
            )
            choices = [Choice("keep", tr("Keep the last reading"))]
            about = {"subject": last.point, "file": self._file, "line": last.line, "size": scatter}
            self._progress.fault("staff_readings", message, choices, **about)
            return last
        distances = [staff.distance for staff in side if staff.distance]
        return side[0]._replace(
            reading=round(fmean(readings), 9), distance=fmean(distances) if distances else None
        )

    def _check_stored(self) -> None:
        """The file's heights must follow from its readings, or else a record was lost or edited."""
        readings = [row.rb for row in self._rows if row.rb is not None]
        digits = next((n for n in (3, 4) if all(math.isclose(r, round(r, n)) for r in readings)), 5)
        for i, (rise, line) in self._stored.items():
            row = self._rows[i]
            gap = rise - (row.dz or 0)
            if abs(gap) < max(2.5 * 10**-digits, 0.00005):
                continue
            message = tr(
                "From {station} to {point}, the readings give a rise of {read} m and the stored heights one "
                "of {stored} m. A set-up may be missing from the file, or a reading was changed.",
                station=row.station,
                point=row.target,
                read=number(row.dz, digits, sign=True),
                stored=number(rise, digits, sign=True),
            )
            choices = (
                Choice("readings", tr("Use the readings")),
                Choice("stored", tr("Use the stored heights")),
            )
            about = {"subject": row.target, "file": self._file, "line": line, "size": gap}
            self._progress.fault("stored_height", message, choices, **about)
            if self._progress.answer("stored_height", row.target, self._file, line) == "stored":
                self._rows[i] = row._replace(dz=round(rise, 9), rb=None)

    def _marks(self) -> list[Mark]:
        """Typed heights are control, but on a line whose only heights are placeholders."""
        real = {line for line, mark in self._typed if mark.z not in _PLACEHOLDERS}
        marks = [mark if line in real else mark._replace(role=Role.START) for line, mark in self._typed]
        first: dict[tuple[str, Role, float | None], Mark] = {}
        for mark in marks:
            first.setdefault((mark.name, mark.role, mark.z), mark)
        return list(first.values())
