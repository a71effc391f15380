"""An instrument's memory of points: which coordinates are control, and which only start values."""

from __future__ import annotations

from collections import defaultdict

from ...carnets.instruments.records import Origin, StoredPoint, plan
from ...i18n import tr
from ...model import Mark, Role
from ...progress import Progress
from .repeats import SAME_SHOT, gaps

ROUNDING = 0.002  # metres between two records of the same coordinates


class PointMemory:
    """One mark for each name. As in the instrument, a point that is entered again takes its new values.

    Keyed points are control. So are listed ones in a file with no sights. The rest are start values.
    """

    def __init__(self, file: str) -> None:
        self.file = file
        self.measured: set[str] = set()  # the points that a distance has reached so far
        self._marks: dict[str, Mark] = {}
        self._origins: dict[str, Origin] = {}
        self._changed: dict[str, int] = {}  # control that a later record gives other values, with its line
        self._earlier: dict[str, list[Mark]] = defaultdict(list)  # the values that later records replaced

    def position(self, name: str) -> complex | None:
        mark = self._marks.get(name)
        return None if mark is None else plan((mark.x, mark.y, mark.z))

    def origin(self, name: str) -> Origin | None:
        return self._origins.get(name)

    def lines(self) -> dict[str, int]:
        """Where the file gives each point's plan coordinates."""
        return {name: mark.line for name, mark in self._marks.items() if mark.x is not None}

    def keyed(self) -> set[str]:
        return {name for name, origin in self._origins.items() if origin is Origin.KEYED}

    def with_height(self) -> set[str]:
        return {name for name, mark in self._marks.items() if mark.z is not None}

    def add(self, point: StoredPoint) -> None:
        name, (x, y, z), code, origin, line, _ = point
        old, before = self._marks.get(name), self._origins.get(name)
        # Stored twice, with no sight or station record to explain either value.
        is_again = name not in self.measured and {origin, before}.isdisjoint((Origin.STATION, Origin.SUMMARY))
        if origin is Origin.SUMMARY:
            if before is Origin.KEYED:  # The instrument may have averaged it with its sights.
                return
            origin = Origin.LISTED
        if x is None or y is None:
            x = y = None
        role = Role.CONTROL if origin is Origin.KEYED else Role.START
        mark = Mark(name, x, y, z, code, role, file=self.file, line=line)
        if old is not None:
            moved, raised = (gap > ROUNDING for gap in gaps(old, mark))
            is_check = before is Origin.KEYED and max(gaps(old, mark)) <= SAME_SHOT
            if origin is Origin.COMPUTED and (is_check or not is_again):
                return
            if is_again and (moved or raised):
                self._earlier[name].append(old)
            if origin is Origin.KEYED and before is not Origin.KEYED and name in self.measured and not moved:
                return  # Recalled from memory, which instruments record as if it had been typed.
            mark = mark._replace(code=code or old.code, z=old.z if z is None else z)
            if x is None:
                mark = mark._replace(x=old.x, y=old.y)
            if before is Origin.KEYED and (moved or raised):
                self._changed.setdefault(name, line)
            if before is Origin.KEYED and origin is not Origin.KEYED and not moved:
                mark = old._replace(z=z, role_z=Role.START) if raised else old
                origin = before
        self._marks[name], self._origins[name] = mark, origin

    def hold(self, name: str) -> None:
        self._marks[name] = self._marks[name]._replace(role=Role.CONTROL)
        self._origins[name] = Origin.KEYED

    def forget(self, name: str) -> None:
        """Drop a start value."""
        if self._origins.get(name) not in (None, Origin.KEYED):
            del self._marks[name], self._origins[name]

    def exchange_axes(self) -> None:
        self._marks = {name: mark._replace(x=mark.y, y=mark.x) for name, mark in self._marks.items()}
        for marks in self._earlier.values():
            marks[:] = [mark._replace(x=mark.y, y=mark.x) for mark in marks]

    def marks(self, is_list: bool) -> list[Mark]:
        """`is_list`: the file has no sights."""
        if is_list:
            for name in [name for name, origin in self._origins.items() if origin is Origin.LISTED]:
                self.hold(name)
        return list(self._marks.values())

    def earlier_values(self, sighted: set[str], progress: Progress) -> dict[str, list[Mark]]:
        """What later records replaced. Control that the sights use was corrected, which is only reported."""
        earlier = dict(self._earlier)
        for name, line in self._changed.items():
            if name in earlier and name not in sighted:
                continue
            earlier.pop(name, None)
            message = tr(
                "This record changes the coordinates that were entered for {point}. The later values are "
                "used, and are held only if they were entered too.",
                point=name,
            )
            progress.warn("control_changed", message, subject=name, file=self.file, line=line)
        return earlier
