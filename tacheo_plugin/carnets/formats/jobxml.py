"""Trimble JobXML. Whatever the job displays, the file is in metres and decimal degrees."""

from __future__ import annotations

import math
from dataclasses import replace

from ...angles import AngleUnit, wrap
from ...findings import Choice
from ...i18n import tr
from ...listing import number
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.jobxml_gnss import JobXmlOccupations, is_gnss, number_in
from ..instruments.records import NOWHERE, InstrumentLog, Origin, Row, Xyz
from ..source import CarnetFile, ReadOptions
from ..xml_tree import Element

NAME = "Trimble JobXML"

_SHOWN = {"gons": AngleUnit.GON, "mils": AngleUnit.MIL, "decimaldegrees": AngleUnit.DEG}
_LOOKED_UP = {
    f"{name}Record" for name in ("Station", "BackBearing", "Target", "Atmosphere", "Units", "Antenna")
}
_GRIDS = ("IncreasingNorthEast", "IncreasingSouthWest", "IncreasingNorthWest", "IncreasingSouthEast", "")
_FACES = ("Face1", "Face2", "FaceNull", "")
_DERIVED = ("MeanTurnedAngle", "MatchedPair", "AzimuthOnly")  # how the methods begin that measure nothing new
_NOTHING = Element("", {}, 0)


def recognises(file: CarnetFile) -> bool:
    return file.xml_tag == "JOBFile"


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    reader = _JobXmlReader(book, file.xml)
    records = [record for part in file.xml.findall("FieldBook") for record in part.children]
    for i, record in enumerate(records):
        if i % 2000 == 0:
            progress.step(i / len(records))
        book.line = record.line
        if record.tag == "PointRecord":
            reader.point(record)
        elif record.tag == "ReferenceRecord":
            reader.gnss.set_up_base(record)
        elif record.tag not in _LOOKED_UP:
            book.unused_remarks.add(record.tag, record.line)
    reader.summary(file.xml.findall("Reductions/Point"))
    return reader.finish()


class _JobXmlReader:
    def __init__(self, book: Book, root: Element) -> None:
        self.book = book
        self.records = {
            r.get("ID"): r for part in root.findall("FieldBook") for r in part.children if r.get("ID")
        }
        self.gnss = JobXmlOccupations(book, root, self.records)
        self.checks: list[tuple[Row, Xyz]] = []  # sights, each with where it puts its target
        self.listed: dict[str, Xyz] = {}  # the closing list
        self.current: tuple[str, str] | None = None  # the records of the station and of its orientation
        shown = root.findtext("Environment/DisplaySettings/AngleUnits") or root.findtext(
            "FieldBook/UnitsRecord/AngleUnits"
        )
        book.unit = _SHOWN.get(shown.lower(), AngleUnit.DMS)
        airs = root.findall("FieldBook/AtmosphereRecord")
        book.is_flat = {air.findtext("ApplyEarthCurvatureCorrection") for air in airs} == {"false"}
        settings = root.find("Environment/CoordinateSystem/Projection") or root.find(
            "FieldBook/CorrectionsRecord"
        )
        axes = (settings or _NOTHING).findtext("GridOrientation")
        if axes not in _GRIDS:
            book.line = (settings or _NOTHING).line
            raise book.unknown_setting(axes)
        self.signs = (-1 if "West" in axes else 1, -1 if "South" in axes else 1)
        if self.signs != (1, 1):
            message = tr(
                "This job's grid grows to the south or the west. Those coordinates change sign, so that x "
                "grows to the east and y to the north. Check them against a known point."
            )
            book.warn("reversed_grid", message)

    def grid(self, record: Element, tag: str) -> Xyz:
        grid = record.find(tag)
        if grid is None:
            return NOWHERE
        x, y, z = (self._number(grid, key) for key in ("East", "North", "Elevation"))
        return x and x * self.signs[0], y and y * self.signs[1], z

    def point(self, record: Element) -> None:
        book, name, code = self.book, record.findtext("Name"), record.findtext("Code")
        method, circle = record.findtext("Method"), record.find("Circle")
        kind, deleted = record.findtext("Classification"), record.findtext("Deleted")
        if deleted not in ("true", "false", ""):
            raise book.damaged()
        if deleted == "true":
            book.unused_remarks.add(tr("deleted point"), record.line)
        elif circle is not None:
            self._sight(record, circle, name, code)
        elif is_gnss(record):
            self.gnss.point(record, self.grid(record, "ComputedGrid"))
        elif kind == "Check":
            book.unused_measurements.add(tr("check point"), record.line)
        elif record.find("Grid") is not None:
            is_typed = method in ("Coordinates", "") and record.findtext("SurveyMethod") in (
                "KeyedIn",
                "Copied",
            )
            is_control = kind == "Control" or (is_typed and kind != "Averaged")
            book.point(name, self.grid(record, "Grid"), Origin.KEYED if is_control else Origin.COMPUTED, code)
        else:  # A mean of sights that are read themselves, a construction, a laser offset or a level reading.
            book.point(name, self.grid(record, "ComputedGrid"), Origin.COMPUTED, code)
            is_measured = record.findtext("SurveyMethod") != "KeyedIn" and not method.startswith(_DERIVED)
            unused = book.unused_measurements if is_measured else book.unused_remarks
            unused.add(f"PointRecord {method}".strip(), record.line)

    def summary(self, points: list[Element]) -> None:
        """The closing list. It only repeats the GNSS points, unless the field book was not exported."""
        book, occupied = self.book, {mark.name for mark in (*self.gnss.marks, *self.gnss.bases)}
        grids = {}
        for point in points:
            name, grid = point.findtext("Name"), self.grid(point, "Grid")
            book.line, self.listed[name] = point.line, grid
            if name in occupied:
                grids[name, self.records.get(point.findtext("ID"), _NOTHING).line] = grid
            elif point.find("WGS84") is not None and not (name in book.placed or name in book.measured):
                self.gnss.point(point, grid)
            else:
                book.point(name, grid, Origin.SUMMARY, point.findtext("Code"))
        for i, mark in enumerate(self.gnss.marks):
            x, y, z = grids.get((mark.name, mark.line), NOWHERE)
            if mark.x is None and x is not None and y is not None:
                self.gnss.marks[i] = mark._replace(x=x, y=y, z=z)

    def finish(self) -> InstrumentLog:
        book, marks = self.book, self.gnss.marks
        self.gnss.report_rough_bases()
        if self.checks:
            self._set_checks_aside()
        used = book.measured | {setup.station for setup in book.setups}
        for base in self.gnss.bases:
            if base.name in used:
                marks.append(base)
            else:
                book.unused_remarks.add(tr("GNSS base"), base.line)
        return replace(book.finish(), gnss=marks)

    def _sight(self, record: Element, circle: Element, name: str, code: str) -> None:
        book, station = self.book, self._linked(record, "StationID", "StationRecord")
        if station is _NOTHING:
            message = tr("This record belongs to no set-up in the file. Export the whole job again.")
            raise book.file.error(message, record.line)
        if (key := (record.findtext("StationID"), record.findtext("BackBearingID"))) != self.current:
            self.current = key
            self._setup(station, self._linked(record, "BackBearingID", "BackBearingRecord"))
        target = self._linked(record, "TargetID", "TargetRecord")
        if target is _NOTHING and record.findtext("TargetID"):
            message = tr("The target height of this record is not in the file. Export the whole job again.")
            raise book.file.error(message, record.line)
        if circle.findtext("Face") not in _FACES:
            book.line = circle.line
            raise book.damaged()
        book.ht = self._number(target, "TargetHeight")
        if distance := self._number(circle, "EDMDistance"):
            air = self._linked(station, "AtmosphereID", "AtmosphereRecord")
            ppm = 0 if air.findtext("ApplyPPMToRawDistances") == "false" else self._number(air, "PPM") or 0
            distance += distance * ppm * 1e-6 + (self._number(target, "PrismConstant") or 0)
        hz, v = self._angle(circle, "HorizontalCircle"), self._angle(circle, "VerticalCircle")
        if hz is not None and v is None and circle.findtext("Face") == "Face2":
            hz += math.pi
        xyz = self.grid(record, "ComputedGrid")
        book.line = record.line
        row = book.sight(name, hz, v, distance, code=code)
        if row is not None and record.findtext("Classification") == "Check":
            self.checks.append((row, xyz))
        else:
            book.computed(row, xyz)

    def _set_checks_aside(self) -> None:
        """Crews also store whole rounds as checks, where the points exist already. So they can be used."""
        book, first = self.book, self.checks[0][0]["line"]
        is_used = book.progress.answer("check_shots", file=book.file.name, line=first) == "use"
        gaps = []
        for row, xyz in self.checks:
            row["use"] = is_used
            pairs = zip(xyz, self.listed.get(row["target"], NOWHERE))
            if apart := [a - b for a, b in pairs if a is not None and b is not None]:
                gaps.append((math.hypot(*apart), row["target"]))
        message = tr(
            "The file marks some sights as checks ({count}). Unless you answer otherwise, they are "
            "switched off.",
            count=len(self.checks),
        )
        gap, name = max(gaps, default=(None, ""))
        if gap is not None:
            worst = tr("The worst, to {point}, is {gap} m from that point.", point=name, gap=number(gap))
            message = f"{message} {worst}"
        choices = Choice("leave_out", tr("Leave them out")), Choice("use", tr("Use them"))
        book.warn("check_shots", message, first, choices=choices, size=gap)

    def _setup(self, station: Element, back: Element) -> None:
        book, hi = self.book, self._number(station, "TheodoliteHeight")
        book.line = station.line
        book.occupy(station.findtext("StationName"), hi)
        circle = self._angle(back, "Face1HorizontalCircle")
        if circle is None and (reverse := self._angle(back, "Face2HorizontalCircle")) is not None:
            circle = reverse - math.pi
        correction = self._angle(back, "OrientationCorrection")
        book.backsight(back.findtext("BackSight"), circle)
        book.setup.orientation = None if correction is None else wrap(correction)

    def _linked(self, record: Element, key: str, tag: str) -> Element:
        linked = self.records.get(record.findtext(key), _NOTHING)
        return linked if linked.tag == tag else _NOTHING

    def _number(self, parent: Element, tag: str) -> float | None:
        return number_in(self.book, parent, tag)

    def _angle(self, parent: Element, tag: str) -> float | None:
        degrees = self._number(parent, tag)
        return None if degrees is None else math.radians(degrees)
