"""Gathers an instrument's records as its reader meets them. It computes nothing and judges nothing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...angles import wrap
from ...findings import Choice
from ...i18n import tr
from ...listing import first_few
from ...model import Boundary
from ...progress import Progress
from ..source import CarnetFile, ReadOptions, Unused, report_feet
from .numbers import Numbers
from .records import NOWHERE, Backsight, InstrumentLog, NewHeight, Origin, Row, Setup, StoredPoint, Xyz, plan

_DECIMAL = re.compile(r"\d\.\d")


class Book(Numbers):
    """A reader sets `hi` and `ht` as it meets them, calls a method for each record, then `finish`."""

    def __init__(self, file: CarnetFile, options: ReadOptions, progress: Progress) -> None:
        super().__init__(file, options, progress)
        self.hi: float | None = None
        self.ht: float | None = None
        # What the format or the file says of itself: see `InstrumentLog`.
        self.is_zenith_stated = True
        self.is_circle_azimuth = False
        self.is_flat = False
        # The records that the reader does not use. Losing a measurement is worth a warning.
        self.unused_remarks = Unused(file.name)
        self.unused_measurements = Unused(file.name)
        # What the file has held so far.
        self.setups: list[Setup] = []
        self.measured: set[str] = set()  # the points that a distance has reached
        self.placed: set[str] = set()  # the points that have plan coordinates
        self._first_points: list[StoredPoint] = []
        self._deleted: dict[str, int] = {}  # with the line that says so
        self._struck_out: list[Row] = []
        self._constants: dict[float, float] = {}

    @property
    def setup(self) -> Setup:
        """The current one. Before any station record, this starts one with no name."""
        if not self.setups:
            self.occupy("", self.hi)
        return self.setups[-1]

    @property
    def last_sight(self) -> Row | None:
        """Of the current set-up."""
        return self.setups[-1].last_sight if self.setups else None

    def is_at(self, station: str) -> bool:
        return bool(station and self.setups) and self.setup.station == station

    def warn(self, kind: str, message: str, line: int = 0, **about: Any) -> None:
        self.progress.warn(kind, message, file=self.file.name, line=line, **about)

    def pass_over(self, kind: str, text: str) -> None:
        """A record of an unknown kind. With two decimal numbers, it may hold a measurement."""
        is_measured = len(_DECIMAL.findall(text)) > 1
        (self.unused_measurements if is_measured else self.unused_remarks).add(kind, self.line)

    def prism_constant(self, metres: float) -> float:
        """What to add to the distances for a constant that the instrument has applied: 0, or as answered."""
        if metres and metres not in self._constants:
            message = tr(
                "The prism constant of {constant} mm is taken as already in the distances. Answer if the "
                "instrument did not apply it.",
                constant=f"{metres * 1000:g}",
            )
            choices = Choice("applied", tr("It is applied")), Choice("add", tr("Add it"))
            file, line = self.file.name, self.line
            self.progress.info("stated_constant", message, choices=choices, file=file, line=line, size=metres)
            is_added = self.progress.answer("stated_constant", file=file, line=line) == "add"
            self._constants[metres] = metres if is_added else 0.0
        return self._constants.get(metres, 0.0)

    def ask_order(self, is_east_likelier: bool = False) -> bool:
        """Whether the easting comes first, in a file that does not say. Ask once, at its first point."""
        east, north = Choice("en", tr("Easting first")), Choice("ne", tr("Northing first"))
        choices = (east, north) if is_east_likelier else (north, east)
        message = tr(
            "The file does not give the order of its coordinates. Unless you answer otherwise, it is "
            "taken as: {order}. Check it on a known point.",
            order=choices[0].label.lower(),
        )
        return self.progress.ask("axes", message, choices, file=self.file.name, line=self.line) == "en"

    def point(self, name: str, xyz: Xyz, origin: Origin, code: str = "") -> None:
        if name:
            self._store(StoredPoint(name, xyz, code, origin, self.line))
        else:
            self.unused_measurements.add(tr("point with no name"), self.line)

    def delete(self, name: str) -> bool:
        """A point was deleted after its records: its coordinates go, and its sights are switched off.

        A station or a backsight stays, since other points were computed through it. Returns whether it went.
        """
        if any(name in (s.station, s.backsight and s.backsight.name) for s in self.setups):
            self.unused_measurements.add(tr("deletion of a station or a backsight"), self.line)
            return False
        self._first_points = [point for point in self._first_points if point.name != name]
        for setup in self.setups:
            setup.records = [r for r in setup.records if not (isinstance(r, StoredPoint) and r.name == name)]
            for record in setup.records:
                if isinstance(record, dict) and record["target"] == name:
                    record["use"] = False
        self.measured.discard(name)
        self.placed.discard(name)
        self._deleted.setdefault(name, self.line)
        return True

    def occupy(self, name: str, hi: float | None = None, xyz: Xyz = NOWHERE, code: str = "") -> None:
        """Start a set-up. `name` is empty if the file gives none."""
        self.hi = hi
        self.placed.discard("")  # That was another station with no name.
        self.setups.append(Setup(name, self.line, plan(xyz)))
        self.locate_station(xyz, code)

    def locate_station(self, xyz: Xyz, code: str = "") -> None:
        first = next(setup for setup in (self.setup, *reversed(self.setups)) if not setup.is_same_station)
        if first.position is None:
            first.position = plan(xyz)
        self._store(StoredPoint(self.setup.station, xyz, code, Origin.STATION, self.line))

    def instrument_height(self, hi: float | None) -> None:
        """A height recorded by itself. With no station record, a new one is the only sign of a move."""
        if self.last_sight and not self.setup.station and hi != self.hi:
            self.occupy("")
        self.hi = hi
        if self.setups:
            self.setup.records.append(NewHeight(hi, self.line))

    def turn_circle(self) -> None:
        """The circle was set anew, so what follows has its own orientation."""
        if self.setup.last_sight:
            self.setups.append(Setup(self.setup.station, self.line, is_same_station=True))

    def zero_circle(self) -> None:
        """The circle was set by hand, towards no named point. With no station record, that is a move."""
        if self.last_sight and not self.setup.station:
            self.occupy("", self.hi)
        elif self.setups:
            self.turn_circle()
            self.setup.backsight = self.setup.orientation = None

    def backsight(self, name: str, circle: float | None, azimuth: float | None = None) -> None:
        """The circle was read, or set, towards a point whose azimuth the instrument may know."""
        self.turn_circle()
        if circle is None:
            return
        is_point = name and name != self.setup.station
        self.setup.backsight = Backsight(name, wrap(circle), self.line, self.unit) if is_point else None
        self.setup.orientation = None if azimuth is None else wrap(azimuth - circle)

    def sight(
        self,
        target: str,
        hz: float | None,
        v: float | None,
        sd: float | None,
        hd: float | None = None,
        **more: Any,
    ) -> Row | None:
        """Add a row, and return it for records that amend it. A distance of zero was not measured.

        Pass `use=False` where the file marks the sight as deleted, unused, bad or a check.
        """
        if (sd or 0) < 0 or (hd or 0) < 0:
            message = tr("A distance cannot be negative. Correct or delete this record.")
            raise self.file.damaged(message, self.line)
        is_empty = hz is None and v is None and not sd and not hd
        if is_empty and more.get("dz") is None and more.get("azimuth") is None:
            self.unused_remarks.add(tr("sight with no measurement"), self.line)
            return None
        if not target:
            self.unused_measurements.add(tr("sight with no point name"), self.line)
            return None
        is_used = more.get("use", True)
        if is_used and (sd or hd):
            self.measured.add(target)
        setup = self.setup
        setup.last_sight = row = {
            "target": target,
            "hi": self.hi,
            "ht": self.ht,
            "hz": None if hz is None else wrap(hz),
            "v": v,
            "sd": sd or None,
            "hd": None if sd and v is not None else hd or None,
            "unit": self.unit,
            "line": self.line,
            **more,
        }
        setup.records.append(row)
        if not is_used:
            self._struck_out.append(row)
        return row

    def computed(self, row: Row | None, xyz: Xyz) -> None:
        """What the instrument computed from the sight just added, if that has a distance."""
        if row and (row["sd"] or row["hd"]) and row.get("use", True):
            self._store(
                StoredPoint(row["target"], xyz, row.get("code", ""), Origin.COMPUTED, row["line"], row)
            )

    def finish(self, boundaries: Sequence[Boundary] = ()) -> InstrumentLog:
        if self._deleted:
            message = tr(
                "The file says that these points were deleted, so their earlier records are not used: "
                "{points}.",
                points=first_few(self._deleted),
            )
            self.warn("deleted_points", message, min(self._deleted.values()))
        if self._struck_out:
            message = tr(
                "The file marks some sights as deleted, unused, bad or checks ({count}), so they are "
                "switched off: to {points}. To use one, tick its “use”.",
                count=len(self._struck_out),
                points=first_few(dict.fromkeys(row["target"] for row in self._struck_out)),
            )
            self.warn("marked_sights", message, self._struck_out[0]["line"])
        for metres in sorted(self.length_units):
            report_feet(metres, self.file.name, self.progress)
        self.unused_remarks.report(self.progress)
        self.unused_measurements.report(self.progress, is_warning=True)
        return InstrumentLog(
            self.file.name,
            self._first_points,
            self.setups,
            self.is_zenith_stated,
            self.is_circle_azimuth,
            self.is_flat,
            boundaries,
        )

    def _store(self, point: StoredPoint) -> None:
        if plan(point.xyz) is not None:
            self.placed.add(point.name)
        elif point.xyz[2] is None:
            return
        if self.setups:
            self.setup.records.append(point)
        else:
            self._first_points.append(point)
