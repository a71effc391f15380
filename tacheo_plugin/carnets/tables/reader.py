"""Finds the tables in a grid of cells, and reads each according to its kind."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...errors import InputError
from ...findings import Choice
from ...i18n import tr
from ...listing import first_few
from ...model import Carnet
from ...progress import Progress
from ..source import ReadOptions, Unused, combined
from . import cells, lists
from .angle_columns import AngleColumns
from .block import Block
from .cells import Cell
from .grid import CellGrid, Rows, count_numbers, reason_to_skip, title_of
from .headerless import point_list
from .headers import Header, TableKind, header_of, is_unit
from .levels import read_levels
from .sights import read_sights

TITLE_ROWS = 50  # how far down the first header may be

_READERS = {
    TableKind.CONTROL: lists.read_control,
    TableKind.OFFSETS: lists.read_offsets,
    TableKind.LEVELS: read_levels,
    TableKind.BOUNDARIES: lists.read_boundaries,
    TableKind.ROUTES: lists.read_routes,
}
_OFTEN_LEFT_OUT = {"code", "owner", "use", "role", "role_z"}
_FIGURE = re.compile(r"[-+.,]?\d")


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
        progress.warn(
            "unused_sheet", tr("This sheet has no known header, so it is not used."), file=grid.name
        )
    return replace(
        read_blocks(blocks), guessed_axes=[block.name for block in blocks if block.has_guessed_axes]
    )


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
    """The first header, and its index among the rows."""
    headers = ((i, header_of(row)) for i, (_, row) in enumerate(rows[:TITLE_ROWS]) if _may_be_header(row))
    return next(((i, header) for i, header in headers if header), None)


def blocks_of(grid: CellGrid, options: ReadOptions, progress: Progress) -> list[Block]:
    """One block for each header. A header that is merely repeated, as on each page, starts no new block."""
    found = first_header(grid.rows)
    if found is None:
        points = point_list(grid, options, progress)
        return [] if points is None else [points]
    start, header = found
    skipped = Unused(grid.name)
    title = title_of(grid.rows[:start], skipped)
    tables: list[tuple[Header, list[tuple[int, Sequence[Cell]]]]] = [(header, [])]
    _check_header(grid.name, grid.rows[start][0], header)
    hides_data, short = False, []
    has_origins = "file" in header.columns  # In a table that Tacheo wrote, #1 is a name and no comment.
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
        if not has_origins and (reason := reason_to_skip(row)):
            skipped.add(reason, line)
            is_sum = reason == tr("total") and header.kind is not TableKind.CONTROL
            hides_data |= not is_sum and count_numbers(row) > 1
        elif len(row) > header.width and any(cell != "" for cell in row[header.width :]):
            message = tr(
                "This row has more cells than the header. Give every column a heading; between commas, "
                "put quotes round any cell that holds a comma."
            )
            raise InputError(message, grid.name, line)
        else:
            tables[-1][1].append((line, row))
            if grid.is_text and _may_be_shifted(row, header):
                short.append(line)
    skipped.report(progress, is_warning=hides_data)
    if short and not _keeps_short_rows(grid.name, short, progress):
        tables = [(header, [row for row in rows if row[0] not in short]) for header, rows in tables]
    return [Block(grid.name, header, rows, options, progress, title) for header, rows in tables]


def _may_be_shifted(row: Sequence[Cell], header: Header) -> bool:
    """People leave out a last cell of text. A row that lacks a figure, or ends with empty cells, is odd."""
    if len(row) >= header.width or sum(cell != "" for cell in row) < 3:
        return False
    missing = {name for name, heading in header.columns.items() if heading.position >= len(row)}
    return row[-1] == "" or not missing <= _OFTEN_LEFT_OUT


def _keeps_short_rows(file: str, lines: list[int], progress: Progress) -> bool:
    message = tr(
        "These lines have fewer cells than the header: {lines}. They are read as if the last cells were "
        "missing. If another is, their figures are in the wrong columns: add the separators.",
        lines=first_few(lines),
    )
    choices = Choice("use", tr("Use them")), Choice("leave_out", tr("Leave them out"))
    return progress.ask("short_rows", message, choices, file=file, line=lines[0]) == "use"


def _may_be_header(row: Sequence[Cell]) -> bool:
    for cell in row:
        if not isinstance(cell, str) or (_FIGURE.match(cell) and cells.is_number(cell)):
            return False
    return True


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
