"""Finds the tables in a grid of cells, and reads each according to its kind."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError, located
from ...i18n import tr
from ...model import Axes, Carnet
from ...progress import Progress
from ..source import ReadOptions, Unused, combined
from . import cells, lists
from .angle_columns import AngleColumns
from .block import Block, CellGrid
from .cells import Cell
from .headers import Header, Heading, TableKind, header_of, is_unit
from .sights import read_sights

TITLE_ROWS = 50  # how far down the first header may be

_READERS = {
    TableKind.CONTROL: lists.read_control,
    TableKind.OFFSETS: lists.read_offsets,
    TableKind.BOUNDARIES: lists.read_boundaries,
    TableKind.ROUTES: lists.read_routes,
}
_TOTALS = ("total", "totals", "totaux", "sum", "somme")
_FIGURE = re.compile(r"[-+.,]?\d")

Rows = Sequence[tuple[int, Sequence[Cell]]]


def read_grids(grids: Sequence[CellGrid], options: ReadOptions, progress: Progress) -> Carnet:
    """The tables of one file. A sheet that holds none is passed over with a warning."""
    blocks: list[Block] = []
    unread = []
    for i, grid in enumerate(grids):
        found = blocks_of(grid, options, progress.part(i / len(grids), (i + 1) / len(grids)))
        blocks += found
        if not found and grid.rows:
            unread.append(grid)
    if unread and not blocks:
        raise no_table(unread[0])
    for grid in unread:
        progress.warn(located(tr("This sheet has no known header, so it is not used."), grid.name))
    return read_blocks(blocks)


def read_blocks(blocks: Sequence[Block]) -> Carnet:
    blocks = [block for block in blocks if len(block)]
    angles = {block: AngleColumns(block) for block in blocks if block.header.kind is TableKind.SIGHTS}
    readings = [reading for columns in angles.values() for reading in columns.readings]
    parts = []
    for block in blocks:
        if block in angles:
            angles[block].settle(readings)
            parts.append(read_sights(block, angles[block]))
        else:
            parts.append(_READERS[block.header.kind](block))
        block.finish()
    return parts[0] if len(parts) == 1 else combined(parts)


def no_table(grid: CellGrid) -> InputError:
    line, row = max(grid.rows[:TITLE_ROWS], key=lambda row: sum(cell != "" for cell in row[1]))
    message = tr(
        "No known header was found; this line reads “{row}”. Sights need the columns station, target and a "
        "measurement (hz, v, sd…); control needs point, x, y; boundaries need parcel, boundary.",
        row=", ".join(cells.text(cell) for cell in row[:20] if cell != "")[:120],
    )
    return InputError(message, grid.name, line)


def first_header(rows: Rows) -> tuple[int, Header] | None:
    headers = ((i, header_of(row)) for i, (_, row) in enumerate(rows[:TITLE_ROWS]) if _may_be_header(row))
    return next(((i, header) for i, header in headers if header), None)


def blocks_of(grid: CellGrid, options: ReadOptions, progress: Progress) -> list[Block]:
    """One block for each header. The same header again, as at the top of a page, goes on with its block."""
    found = first_header(grid.rows)
    if found is None:
        return _point_list(grid, options, progress)
    start, header = found
    passed = Unused(grid.name)
    title = _title(grid.rows[:start], passed)
    tables: list[tuple[Header, list[tuple[int, Sequence[Cell]]]]] = [(header, [])]
    _check_header(grid.name, grid.rows[start][0], header)
    hides_data = False
    has_origins = "file" in header.columns  # There, a name may begin with any character.
    for line, row in grid.rows[start + 1 :]:
        if _may_be_header(row):
            if other := header_of(row):
                _check_header(grid.name, line, other)
                if other != header:
                    header = other
                    tables.append((header, []))
                continue
            if all(map(cells.is_blank, row)):
                continue
            if with_units := _with_units(header, row):
                tables[-1] = (with_units, tables[-1][1])
                continue
        if not has_origins and (aside := _aside(row)):
            passed.add(aside, line)
            is_sum = aside == tr("total") and header.kind is not TableKind.CONTROL
            hides_data |= not is_sum and _figures(row) > 1
        elif len(row) > header.width and any(cell != "" for cell in row[header.width :]):
            message = tr(
                "This row has more cells than the header. Give every column a heading; between commas, "
                "put quotes round any cell that holds a comma."
            )
            raise InputError(message, grid.name, line)
        else:
            tables[-1][1].append((line, row))
    passed.report(progress, is_warning=hides_data)
    return [Block(grid.name, header, rows, options, progress, title) for header, rows in tables]


def point_list_start(rows: Rows) -> int | None:
    """The first row of a list of points with no header: name, two coordinates, then height and code."""
    sample = {i: row for i, (_, row) in enumerate(rows[:200]) if not _aside(row)}
    points = [row for row in sample.values() if _figures(row[1:3]) == 2]
    others = len(sample) - len(points)
    if not points or others > (3 + len(points) / 5 if len(points) > 2 else 1):
        return None
    start = next(
        i for i, row in sample.items() if len(row) > 2 and _figures(row[1:3]) and _figures(row[1:4]) > 1
    )
    # A line of as many words just above is a header that was not understood, not a title.
    above = sample.get(start - 1, ())
    if len(above) == len(points[0]) and sum(cell != "" for cell in above) >= 3:
        return None
    # Decimals beyond the height would be measurements.
    measured = sum(
        any(cells.is_number(cell) and cells.number(cell) % 1 for cell in row[4:]) for row in points
    )
    return None if 2 * measured > len(points) else start


def _figures(row: Sequence[Cell]) -> int:
    return sum(map(cells.is_number, row))


def _point_list(grid: CellGrid, options: ReadOptions, progress: Progress) -> list[Block]:
    start = point_list_start(grid.rows)
    if start is None:
        return []
    passed = Unused(grid.name)
    title = _title(grid.rows[:start], passed)
    rows: list[tuple[int, Sequence[Cell]]] = []
    for line, row in grid.rows[start:]:
        if aside := _aside(row):
            passed.add(aside, line)
        else:
            rows.append((line, row))
    names = ["point", "x", "y", "z", "code"]
    firsts = [row[0] for _, row in rows]
    has_fourth = [row[3] for _, row in rows if len(row) > 3 and not cells.is_blank(row[3])]
    has_heights = 2 * sum(map(cells.is_number, has_fourth)) >= len(has_fourth) > 0
    if not has_heights:
        is_coordinate = all(map(cells.is_number, firsts)) and any(cells.number(cell) % 1 for cell in firsts)
        names.remove("point" if is_coordinate else "z")
    last = len(names) - 1  # A code may hold the separator.
    rows = [(line, [*row[:last], " ".join(map(cells.text, row[last:])).strip()]) for line, row in rows]
    header = Header(
        TableKind.CONTROL, {name: Heading(i, name) for i, name in enumerate(names)}, [], [], len(names)
    )
    passed.report(progress)
    if options.axes is Axes.EAST_NORTH:
        message = tr(
            "This list of points has no header, so it is read with the easting before the northing. "
            "If the northing comes first, change the axes (AXES)."
        )
        progress.info(located(message, grid.name))
    return [Block(grid.name, header, rows, options, progress, title)]


def _aside(row: Sequence[Cell]) -> str:
    """What the row is, if it is no part of the data."""
    first = row[0] if isinstance(row[0], str) else ""
    if first.startswith(("#", "//")):
        return tr("comment")
    is_named = len(row) > 1 and not (cells.is_blank(row[1]) or cells.is_number(row[1]))  # a sight's target
    return tr("total") if first.rstrip(" :").lower() in _TOTALS and not is_named else ""


def _may_be_header(row: Sequence[Cell]) -> bool:
    for cell in row:
        if not isinstance(cell, str) or (_FIGURE.match(cell) and cells.is_number(cell)):
            return False
    return True


def _title(rows: Rows, passed: Unused) -> str:
    for line, _ in rows:
        passed.add(tr("title"), line)
    return "\n".join(" ".join(map(cells.text, row)) for _, row in rows)


def _check_header(name: str, line: int, header: Header) -> None:
    if header.repeated:
        message = tr(
            "The column “{column}” holds the same measurement as another. Remove or rename one of them.",
            column=header.repeated[0].title,
        )
        raise InputError(message, name, line)


def _with_units(header: Header, row: Sequence[Cell]) -> Header | None:
    """The header completed by a row that holds nothing but units."""
    units = {i: cells.key(cell) for i, cell in enumerate(row) if not cells.is_blank(cell)}
    names = [
        header.columns[name].position
        for name in ("station", "target", "point", "parcel")
        if name in header.columns
    ]
    if not units or not all(map(is_unit, units.values())) or any(at in units for at in names):
        return None
    columns = {name: h._replace(unit=units.get(h.position, h.unit)) for name, h in header.columns.items()}
    return header._replace(columns=columns)
