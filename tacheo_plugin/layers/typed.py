"""The small tables of bases and of sun sights, read with the same rules as a carnet."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..angles import AngleUnit, to_radians
from ..carnets.source import ReadOptions
from ..carnets.tables import cells
from ..carnets.tables.block import Block
from ..carnets.tables.cells import Cell
from ..carnets.tables.headers import Header, Heading, TableKind, is_unit
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .table import Table


def block_of(table: Table, aliases: Mapping[str, str], name: str, progress: Progress) -> Block:
    """`aliases` lists each column's other names, as `cells.key` writes them. A unit may follow a name."""
    meanings = {alias: key for key, others in aliases.items() for alias in (cells.key(key), *others.split())}
    columns, others = {}, []
    for position, title in enumerate(table.columns):
        words = cells.words(title)
        cuts = (("".join(words[:cut]), "".join(words[cut:])) for cut in range(len(words), 0, -1))
        found = [
            (meanings[head], unit) for head, unit in cuts if head in meanings and _is_unit_or_empty(unit)
        ]
        if not found:
            others.append(Heading(position, title))
        elif found[0][0] in columns:
            message = tr(
                "The column “{column}” holds the same measurement as another. Remove or rename one of them.",
                column=title,
            )
            raise InputError(message, name)
        else:
            columns[found[0][0]] = Heading(position, title, found[0][1])
    values = zip(*([_cell(value) for value in column.values] for column in table.columns.values()))
    rows = [(number, row) for number, row in enumerate(values, 1) if row.count("") < len(row)]
    if not rows:
        raise InputError(tr("The table has no rows. Choose another."), name)
    header = Header(TableKind.SIGHTS, columns, others, [], len(table.columns))
    return Block(name, header, rows, ReadOptions(), progress)


def angle_of(cell: Cell, unit: str) -> float:
    """Radians from a cell that states its unit, or else in `unit`, a key of one of the tables in `cells`.

    Raises ValueError for what is no angle, and LookupError for a bare number with no unit.
    """
    if isinstance(cell, str) and (" " in cell or not cells.is_number(cell)):
        angle = cells.sexagesimal(cell)
        if angle is not None:
            return angle
    value, own = cells.quantity(cell)
    unit = own or unit
    if unit in cells.FINE_UNITS:
        return value * cells.FINE_UNITS[unit]
    if unit in cells.ANGLE_UNITS:
        return to_radians(value, cells.ANGLE_UNITS[unit])
    if not own and not value:
        return 0.0
    raise ValueError(cell) if own else LookupError(unit)


def angles_of(block: Block, column: str, chosen: AngleUnit | None, sides: str = "") -> list[float | None]:
    """A cell's own unit comes first, then its heading's, then the user's choice.

    `sides` are the letters that may follow an angle, such as "NS". All but the first make it negative.
    """
    stated = block.columns[column].unit if column in block else ""
    if cells.ANGLE_UNITS.get(stated) is AngleUnit.DEG and chosen is AngleUnit.DMS:
        stated = ""  # People write "degrees" above packed angles too.

    def parse(cell: Cell) -> float:
        side = cell[-1] if isinstance(cell, str) and cell[-1] in sides else ""
        figures = cells.text(cell)[:-1].strip() if side else cell
        angle = angle_of(figures, stated or (chosen.value if chosen else ""))
        if abs(angle) > math.tau * 1.001 or (side and angle < 0):
            raise ValueError(cell)
        return -angle if side and side != sides[0] else angle

    try:
        return block.parsed(column, parse, tr("Type an angle of at most one turn, and check the angle unit."))
    except LookupError:
        message = tr(
            "The column “{column}” does not state the unit of its angles. Choose the angle unit.",
            column=block.columns[column].title,
        )
        raise InputError(message, block.name) from None


def _is_unit_or_empty(unit: str) -> bool:
    return not unit or is_unit(unit) or unit in ("c", "degc", "utc")


def _cell(value: Any) -> Cell:
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return cells.cell_of(value)
