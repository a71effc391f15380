"""Tells a new field book from a new version of one that the job holds, by comparing their rows."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Hashable
from functools import cached_property
from typing import Callable

from ..findings import FindingKey
from ..model import Carnet
from .edits import pair_off
from .ledger import GONE
from .rows import ORIGIN, TABLES, Cells, RowId, cells_of_rows, row_ids, rows_in

_INCIDENTAL = ("setup", "angle_unit", *ORIGIN)  # These may differ in the same reading.
_LENGTHS = (
    "sd",
    "hd",
    "stadia",
    "wires",
    "azimuth",
    "angle",
    "dx",
    "dy",
    "dz",
    "x",
    "y",
    "z",
    "boundary",
    "route",
)
_NEARLY_ALL = 0.9
_ANOTHER_POINT = 1.0  # metres

BookRows = dict[RowId, Cells]
Likeness = Callable[[RowId, Cells], Hashable]


def book_rows(carnet: Carnet) -> BookRows:
    return {
        row_id: cells
        for table in TABLES
        for row_id, cells in zip(
            row_ids(table, rows_in(carnet, table)), cells_of_rows(table, rows_in(carnet, table))
        )
    }


def readings_of(cells: Cells) -> Cells:
    return {name: cell for name, cell in cells.items() if name not in _INCIDENTAL}


class Comparison:
    """Which rows of an `old` book are found again in a `new` one, wherever their lines now are."""

    def __init__(self, old: BookRows, new: BookRows) -> None:
        self.old, self.new = old, new
        self._same = pair_off(old, new, [lambda row, cells: (row.table, *readings_of(cells).values())])
        self._measured = self._paired_further(self._same, _by_staff, _by_station, _by_point)
        self.pairs = self._paired_further(self._measured, _by_names)

    @property
    def likeness(self) -> float:
        """The share of the old book that is found again.

        Measurements count only if they have the same readings, since another day may use the same names.
        """
        if measurements := _measurements(self.old):
            return sum(row in self._measured for row in measurements) / len(measurements)
        return 0.0 if _measurements(self.new) else len(self.pairs) / max(len(self.old), 1)

    @property
    def displaced(self) -> list[str]:
        """The points that the new book lists so far from the old one's that they may be other points."""
        places = ((row, _place(self.old[row]), _place(self.new[new])) for row, new in self.pairs.items())
        return [row.point for row, old, new in places if old and new and abs(new - old) > _ANOTHER_POINT]

    @property
    def is_continuation(self) -> bool:
        """Whether the new book holds all the old one, as a later download of the same job does."""
        return len(self.pairs) == len(self.old) and len(self._same) >= _NEARLY_ALL * len(self.old)

    @property
    def adds_nothing(self) -> bool:
        return len(self._same) == len(self.new)

    @property
    def repeated_sights(self) -> int:
        """Those with a distance. A pointing at a backsight may well be the same on two days."""
        return sum(bool(self.old[row].get("sd") or self.old[row].get("hd")) for row in self._same)

    @cached_property
    def moves(self) -> dict[RowId, RowId]:
        return {row: self.pairs.get(row) or row._replace(repeat=GONE) for row in self.old}

    def moved_key(self, key: FindingKey, old_name: str, new_name: str) -> FindingKey | None:
        """The key of a finding in the new book. None if its row is gone."""
        lines = self._lines.get(key.file)
        if not lines:
            return key._replace(file=new_name) if key.file == old_name else key
        # A line that gives no row, such as the record of a station, moves with the next one that does.
        at = min(bisect_left(lines, (key.line,)), len(lines) - 1)
        line, is_gone, new_file, new_line = lines[at]
        if is_gone and line == key.line:
            return None
        return key._replace(file=new_file or new_name, line=key.line and key.line + new_line - line)

    @cached_property
    def _lines(self) -> dict[str, list[tuple[int, bool, str, int]]]:
        """By file, in order: the line of each old row, whether it is gone, and its new file and line."""
        lines: dict[str, list[tuple[int, bool, str, int]]] = {}
        for row in self.old:
            new = self.pairs.get(row)
            moved = (False, new.file, new.line) if new else (True, "", row.line)
            lines.setdefault(row.file, []).append((row.line, *moved))
        return {file: sorted(found) for file, found in lines.items()}

    def _paired_further(self, pairs: dict[RowId, RowId], *likenesses: Likeness) -> dict[RowId, RowId]:
        taken = set(pairs.values())
        old = {row: cells for row, cells in self.old.items() if row not in pairs}
        new = {row: cells for row, cells in self.new.items() if row not in taken}
        return {**pairs, **pair_off(old, new, likenesses, only_if_certain=True)}


def _measurements(rows: BookRows) -> list[RowId]:
    """The sights, and the occupations of a GNSS receiver."""
    return [row for row, cells in rows.items() if row.table == "observations" or cells.get("fix")]


def _place(cells: Cells) -> complex | None:
    x, y = cells.get("x"), cells.get("y")
    return None if x is None or y is None else complex(x, y)


def _measures(cells: Cells) -> Hashable:
    """The two angles if there are any: a new version may have every distance corrected."""
    for names in (("hz", "v"), ("latitude", "longitude"), _LENGTHS):
        if any(cells.get(name) is not None for name in names):
            return tuple(map(cells.get, names))
    return None


def _by_staff(row: RowId, cells: Cells) -> Hashable:
    """Turning points with no name are called after their lines, so both ends of a rise may be renamed."""
    return None if cells.get("rb") is None else tuple(map(cells.get, ("rb", "rf", "rz")))


def _by_station(row: RowId, cells: Cells) -> Hashable:
    return _measures(cells) and (row.table, cells.get("station"), _measures(cells))


def _by_point(row: RowId, cells: Cells) -> Hashable:
    return _measures(cells) and (row.table, row.point, _measures(cells))


def _by_names(row: RowId, cells: Cells) -> Hashable:
    return row.table, cells.get("station"), row.point
