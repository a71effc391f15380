"""The rows of a carnet as the cells of survey.gpkg, and back."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from ..angles import from_radians
from ..carnets.source import ReadOptions
from ..carnets.tables.cells import cells_of
from ..carnets.tables.grid import CellGrid
from ..carnets.tables.reader import read_grids
from ..model import Boundary, Carnet, Mark, Observation, Route
from ..progress import Progress
from .folder import GEOPACKAGE

Cells = dict[str, Any]  # one row, by column, as SQLite holds it: None is an empty cell

USUAL_COLUMNS = ("station", "target", "use", "setup", "hi", "ht", "hz", "v", "sd", "hd", "code", "angle_unit")
ORIGIN = ("file", "line")
_ANGLES = ("hz", "v", "azimuth", "angle", "orientation", "centre_hz", "s_hz", "s_v")
_COLUMN_OF = {"unit": "angle_unit", "name": "point"}
_FIELD_OF = {column: field for field, column in _COLUMN_OF.items()}


class _Kind(NamedTuple):
    part: str  # of a `Carnet`
    fields: tuple[str, ...]
    name: str  # the field that names a row


TABLES = {
    "observations": _Kind("observations", Observation._fields, "target"),
    "control": _Kind("marks", Mark._fields, "name"),
    "boundaries": _Kind("boundaries", Boundary._fields, "parcel"),
    "routes": _Kind("routes", Route._fields, "centrale"),
}


class RowId(NamedTuple):
    """A row as its field book gives it. It stays the same when the row is corrected."""

    table: str
    file: str
    line: int
    point: str
    repeat: int  # 1 for the second row of that point on that line


def rows_in(carnet: Carnet, table: str) -> Sequence[Any]:
    return getattr(carnet, TABLES[table].part)


def with_rows(carnet: Carnet, table: str, rows: Sequence[Any]) -> Carnet:
    changes: dict[str, Any] = {TABLES[table].part: rows}
    return replace(carnet, **changes)


def row_ids(table: str, rows: Sequence[Any]) -> list[RowId]:
    ids, seen = [], Counter[tuple[str, int, str]]()
    for row in rows:
        key = row.file, row.line, getattr(row, TABLES[table].name)
        ids.append(RowId(table, *key, seen[key]))
        seen[key] += 1
    return ids


def column_of(field: str) -> str:
    return _COLUMN_OF.get(field, field)


def column_names(table: str) -> list[str]:
    first = USUAL_COLUMNS if table == "observations" else ()
    return list(dict.fromkeys([*first, *map(column_of, TABLES[table].fields)]))


def columns_of(table: str, rows: Sequence[Any]) -> dict[str, Sequence[Any]]:
    """Lengths are in metres. Angles, and their deviations, run clockwise in the row's `angle_unit`."""
    fields = dict(zip(TABLES[table].fields, zip(*rows)))
    columns: dict[str, Sequence[Any]] = {}
    for name in column_names(table):
        field = _FIELD_OF.get(name, name)
        values = fields.get(field, ())
        if values.count(None) < len(values) and (field in _ANGLES or not isinstance(values[0], float)):
            columns[name] = tuple(map(cell_for, rows, [field] * len(rows), values))
        else:
            columns[name] = values
    return columns


def cells_of_rows(table: str, rows: Sequence[Any]) -> list[Cells]:
    columns = columns_of(table, rows)
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


def are_alike(one: Any, other: Any) -> bool:
    """Whether two cells are the same, but for the rounding of a conversion."""
    if isinstance(one, (int, float)) and isinstance(other, (int, float)):
        return math.isclose(one, other, rel_tol=2e-14, abs_tol=1e-9)  # 0.1 mm of latitude
    return bool(one == other)


def parse_rows(table: str, rows: Mapping[int, Cells], progress: Progress) -> dict[int, Any]:
    """Read cells like those of any typed table. The keys are the `fid`s, by which errors name a row.

    A row that holds nothing is left out. Set-ups are numbered afresh.
    """
    if not rows:
        return {}
    titles = [name for name in column_names(table) if name not in ORIGIN]
    name = f"{GEOPACKAGE} [{table}]"
    # The reader takes a row with no file for one that was typed, and numbers it by its `fid`.
    lines = [
        (fid, cells_of([*map(cells.get, titles), name if cells.get("file") else "", fid]))
        for fid, cells in rows.items()
    ]
    carnet = read_grids([CellGrid(name, [(0, [*titles, *ORIGIN]), *lines])], ReadOptions(), progress)
    return {
        row.line: row._replace(file=str(rows[row.line]["file"]), line=_line(rows[row.line]))
        if rows[row.line].get("file")
        else row
        for row in rows_in(carnet, table)
    }


def _line(cells: Cells) -> int:
    line = cells.get("line")
    return line if isinstance(line, int) else 0


def cell_for(row: Any, field: str, value: Any) -> Any:
    """The cell that would show `value` in that field of the row."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or value in ("", ()):
        return None
    if field in _ANGLES:
        return from_radians(value, row.unit)
    if field == "wires":
        return " ".join(f"{reading:.15g}" for reading in value)
    return value.value if isinstance(value, Enum) else int(value) if isinstance(value, bool) else value
