"""The GNSS points of a Trimble JobXML file: vectors from a base, geocentric positions, and latitudes."""

from __future__ import annotations

from collections.abc import Mapping

from ...geodesy.ellipsoid import WGS84_AXIS, geocentric, geographic
from ...i18n import tr
from ...model import Mark, Role
from ..gnss import fix_of, per_axis
from ..xml_tree import Element
from .book import Book
from .records import Xyz

Geographic = tuple[float, float, float]  # latitude, longitude, ellipsoidal height

_POSITIONS = ("ECEFDeltas", "ECEF", "WGS84")
_TYPED = ("KeyedIn", "Copied", "")
_NOTHING = Element("", {}, 0)


def is_gnss(record: Element) -> bool:
    return any(record.find(tag) is not None for tag in _POSITIONS) and record.find("Grid") is None


def number_in(book: Book, parent: Element, tag: str) -> float | None:
    element = parent.find(tag)
    if element is None:
        return None
    book.line = element.line
    return book.number(element.text)


class JobXmlOccupations:
    def __init__(self, book: Book, root: Element, records: Mapping[str, Element]) -> None:
        """`records` are those of the field book, by their ID."""
        self.book = book
        self.marks: list[Mark] = []
        self.bases: list[Mark] = []  # A network's base is far from the site, and no point of the survey.
        self._records = records
        self._summary = {point.findtext("Name"): point for point in root.findall("Reductions/Point")}
        self._known: dict[str, Geographic] = {}  # each mark so far, since any may serve as a base
        self._references: dict[str, Element] = {}  # each base's latest set-up

    def set_up_base(self, reference: Element) -> None:
        self._references[reference.findtext("PointName")] = reference

    def point(self, record: Element, grid: Xyz) -> None:
        """A `PointRecord`, or a point of the closing list that has none."""
        book, name, method = self.book, record.findtext("Name"), record.findtext("SurveyMethod")
        antenna = self._antenna(record)
        position = self._position(record, antenna or 0.0)
        if not name or (position is None and None in grid[:2]):
            book.unused_measurements.add(tr("GNSS point with no name or no base"), record.line)
            return
        across, up = (number_in(book, record, f"Precision/{tag}") for tag in ("Horizontal", "Vertical"))
        x, y = (None, None) if None in grid[:2] else grid[:2]
        is_check = record.findtext("Classification") == "Check"
        mark = Mark(name, x, y, grid[2], record.findtext("Code"), Role.START if is_check else Role.CONTROL)
        mark = mark._replace(sx=per_axis(across), sy=per_axis(across), sz=up or None, antenna=antenna)
        mark = mark._replace(
            file=book.file.name, line=record.line, fix="" if method in _TYPED else fix_of(method)
        )
        if position is not None:
            latitude, longitude, height = position
            mark = mark._replace(latitude=latitude, longitude=longitude, ellipsoidal=height)
            if not is_check and height is not None:
                self._known[name] = latitude, longitude, height - (antenna or 0.0)
        (self.bases if record.findtext("Method") == "FromBase" else self.marks).append(mark)

    def report_rough_bases(self) -> None:
        for mark in self.marks:
            if mark.name in self._references and mark.fix == fix_of("Autonomous"):
                message = tr(
                    "The base {point} stood on an autonomous position, so all the points measured from it "
                    "may be shifted by metres. Check them on a known point, and fit them to it if need be.",
                    point=mark.name,
                )
                self.book.warn("gnss_base", message, mark.line, subject=mark.name)

    def _position(self, record: Element, antenna: float) -> tuple[float, float, float | None] | None:
        """Of the antenna. None for a vector whose base the file does not place."""
        if record.find("WGS84") is not None:
            return self._written(record)
        if record.find("ECEF") is not None:
            return self._on_earth(record, self._three(record, "ECEF/"))
        name = record.findtext("RTK_Base")
        base = self._known.get(name) or self._summarised(name)
        if base is None:
            own = self._summarised(record.findtext("Name"))
            return own and (own[0], own[1], own[2] + antenna)
        reference = self._records.get(record.findtext("ReferenceRecordID")) or self._references.get(name)
        start = geocentric(base[0], base[1], base[2] + (self._antenna(reference or _NOTHING) or 0.0))
        return self._on_earth(record, [a + b for a, b in zip(start, self._three(record, "ECEFDeltas/Delta"))])

    def _written(self, record: Element) -> tuple[float, float, float | None] | None:
        tags = ("Latitude", "Longitude", "Height")
        latitude, longitude, height = (number_in(self.book, record, f"WGS84/{tag}") for tag in tags)
        if latitude is None or longitude is None:
            return None
        if abs(latitude) > 90 or abs(longitude) > 180:
            raise self.book.damaged()
        return latitude, longitude, height

    def _summarised(self, name: str) -> Geographic | None:
        position = self._written(self._summary.get(name, _NOTHING))
        return None if position is None or position[2] is None else (position[0], position[1], position[2])

    def _three(self, record: Element, prefix: str) -> list[float]:
        self.book.line = record.line
        values = [
            value for axis in "XYZ" if (value := number_in(self.book, record, prefix + axis)) is not None
        ]
        if len(values) < 3:
            raise self.book.damaged()
        return values

    def _on_earth(self, record: Element, xyz: list[float]) -> Geographic:
        position = geographic(*xyz)
        if abs(position[2]) > WGS84_AXIS / 100:
            self.book.line = record.line
            raise self.book.damaged()
        return position

    def _antenna(self, record: Element) -> float | None:
        """The height of its phase centre above the mark. None if the record names no antenna."""
        if not record.findtext("AntennaID"):
            return None
        antenna = self._records.get(record.findtext("AntennaID"), _NOTHING)
        if antenna.tag != "AntennaRecord":
            message = tr("The antenna height of this record is not in the file. Export the whole job again.")
            raise self.book.file.error(message, record.line)
        height = number_in(self.book, antenna, "ReducedHeight")
        if height is None and record.tag == "PointRecord":
            message = tr(
                "Point {point} has no antenna height, so it is at the antenna, not on the ground. Type it in "
                "the column “antenna” of the control points.",
                point=record.findtext("Name"),
            )
            self.book.warn("antenna_missing", message, record.line, subject=record.findtext("Name"))
        return height
