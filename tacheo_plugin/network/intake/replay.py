"""Goes through an instrument's records in order, to know where it stood and what its memory held."""

from __future__ import annotations

from ...carnets.instruments.records import (
    InstrumentLog,
    NewHeight,
    Origin,
    Row,
    Setup,
    StoredPoint,
    name_stem,
    plan,
)
from ...carnets.vertical import are_elevations, zenith_of
from ...progress import Progress
from ..start.reused_names import StationNames
from .memory import PointMemory
from .occupations import Occupation, StoredSight, agree, has_distance, leg_of


class Replay:
    """It works on copies of the rows, so the same log can be replayed with other answers."""

    def __init__(self, log: InstrumentLog, progress: Progress) -> None:
        self.occupations: list[Occupation] = []
        self.memory = PointMemory(log.file)
        self.unnamed: dict[str, int] = {}  # the names made up for stations, with their first line
        self.entered: set[str] = set()  # stations whose coordinates no earlier record or sight gave
        self._log = log
        self._names = StationNames(log.file, progress)
        self._rows = {id(row): row.copy() for row in log.sights()}
        self._has_moved = False  # since the last station record, whose instrument height no longer holds
        self._hi_since_move: float | None = None
        self._height = NewHeight(None, 0)  # the last one
        angles = (row["v"] for row in self._rows.values())
        if not log.is_zenith_stated and are_elevations(angles, log.file, progress):
            for row in self._rows.values():
                row["v"] = zenith_of(row["v"])
        for point in log.points:
            self._store(point)
        for i, setup in enumerate(log.setups):
            progress.step(i / len(log.setups))
            self._follow(setup)

    @property
    def _current(self) -> Occupation:
        return self.occupations[-1]

    def _follow(self, setup: Setup) -> None:
        if setup.is_same_station:
            self.occupations.append(Occupation(self._current.station, setup.line, self._current.position))
        else:
            self._occupy(setup.station, setup.line, setup.position)
            self._has_moved = False
        occupation, back = self._current, setup.backsight
        occupation.orientation, occupation.resection_turn = setup.orientation, setup.resection_turn
        occupation.backsight = back and back._replace(name=self._names.current(back.name))
        for record in setup.records:
            if isinstance(record, StoredPoint):
                self._store(record)
            elif isinstance(record, NewHeight):
                self._change_height(record)
            else:
                self._sight(self._rows[id(record)])
        if setup.is_computed:
            self.entered.discard(occupation.station)

    def _occupy(self, name: str, line: int, position: complex | None = None) -> None:
        if self.occupations and self._current.rows and self._current.position is not None:
            self._names.remember(self._current.station, self._current.position, self._current.line)
        if not name:
            name = f"{name_stem(self._log.file)}_S{len(self.unnamed) + 1}"
            self.unnamed[name] = line
        name = self._names.occupy(name, position, line)
        self.occupations.append(Occupation(name, line, self.memory.position(name)))

    def _sight(self, row: Row) -> None:
        row["target"] = self._names.current(row["target"])
        if self._has_moved:
            row["hi"] = self._hi_since_move
        if has_distance(row) and row.get("use", True):
            self.memory.measured.add(row["target"])
        self._current.rows.append(row)

    def _store(self, point: StoredPoint) -> None:
        memory, position = self.memory, plan(point.xyz)
        name = self._current.station if point.origin is Origin.STATION else self._names.current(point.name)
        if point.origin is Origin.STATION and position is not None:
            if memory.origin(name) is None and name not in memory.measured:
                self.entered.add(name)
            self._current.position = position
        if point.sight is not None:
            sight = StoredSight(self._rows[id(point.sight)], position)
            if self._log.is_circle_azimuth:
                self._trace_station(sight)
            self._current.stored.append(sight)
        memory.add(point._replace(name=name))

    def _trace_station(self, sight: StoredSight) -> None:
        """A sight with its coordinates tells where the instrument stood, even if no record says it moved."""
        occupation, leg = self._current, leg_of(sight.row, 0)
        if leg is None or not sight.position:  # An instrument with no station writes 0, 0.
            return
        here = sight.position - leg
        here = complex(round(here.real, 3), round(here.imag, 3))
        if occupation.position is None:
            self._place(here, sight.row["line"])
        elif occupation.stored and not agree(here, occupation.position, abs(leg)):
            # An offset moves one point. It takes two in a row from the same new place to show a move.
            before = occupation.stored[-1]
            leg_before = leg_of(before.row, 0)
            if leg_before is None or before.position is None:
                return
            if agree(here, before.position - leg_before, abs(leg)):
                self._move(here)

    def _move(self, here: complex) -> None:
        """Start a set-up at `here`, and give it the sights from the last stored one on."""
        old = self._current
        first = old.stored.pop()
        rows = [old.rows.pop()]
        while rows[-1] is not first.row:
            rows.append(old.rows.pop())
        # A height that was recorded after the last sight from the old place is that of the new one.
        hi = self._height.hi if self._height.line > (old.rows[-1]["line"] if old.rows else old.line) else None
        for row in rows:
            row["hi"] = hi
        self._occupy("", first.row["line"])
        self._place(here, first.row["line"])
        self._current.rows, self._current.stored = rows[::-1], [first]
        self._has_moved, self._hi_since_move = True, hi

    def _place(self, here: complex, line: int) -> None:
        occupation = self._current
        self.memory.add(
            StoredPoint(occupation.station, (here.real, here.imag, None), "", Origin.STATION, line)
        )
        self.entered.discard(occupation.station)
        occupation.position, occupation.orientation = here, 0.0

    def _change_height(self, height: NewHeight) -> None:
        """After a move, the station has no record, so a new height is taken as another move."""
        if self._has_moved and self._current.rows and height.hi != self._height.hi:
            self._occupy("", height.line)
        self._hi_since_move, self._height = height.hi, height
