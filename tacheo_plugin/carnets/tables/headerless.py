"""A list of points with no header. Its columns and its axes are guessed, and the user may answer both."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...findings import Choice
from ...i18n import later, tr
from ...model import Axes
from ...progress import Progress
from ..source import ReadOptions, Unused
from . import cells
from .block import Block
from .cells import Cell
from .grid import CellGrid, Rows, count_numbers, reason_to_skip, title_of
from .headers import Header, Heading, TableKind

# Each id spells out its columns. Whatever follows them is the code.
_LAYOUTS = {
    "point_x_y_z": later("Name, two coordinates, height, code"),
    "point_x_y": later("Name, two coordinates, code"),
    "x_y_z": later("Two coordinates, height, code"),
    "x_y_z_point": later("Two coordinates, height, name, code"),
}
_LARGEST_ANGLE = 400
_HIGHEST = 9000  # metres: no ground is higher
_AXES = {Axes.EAST_NORTH.value: later("Easting first"), Axes.NORTH_EAST.value: later("Northing first")}


def point_list_start(rows: Rows) -> int | None:
    """The index of the first point, or None if the rows are not a list of points."""
    sample = {i: row for i, (_, row) in enumerate(rows[:200]) if not reason_to_skip(row)}
    points = [row for row in sample.values() if count_numbers(row[1:3]) == 2]
    others = len(sample) - len(points)
    if not points or others > (3 + len(points) / 5 if len(points) > 2 else 1):
        return None
    start = next(
        i
        for i, row in sample.items()
        if len(row) > 2 and count_numbers(row[1:3]) and count_numbers(row[1:4]) > 1
    )
    # A line of as many words just above is a header that was not understood, not a title.
    above = sample.get(start - 1, ())
    if len(above) == len(points[0]) and sum(cell != "" for cell in above) >= 3:
        return None
    # Decimals after the fourth column suggest sights, unless the figures are too large for angles.
    are_large = all(abs(cells.number(cell)) > _LARGEST_ANGLE for row in points for cell in row[1:3])
    return None if _has_attributes(points) and not are_large else start


def _has_attributes(rows: Sequence[Sequence[Cell]]) -> bool:
    """Whether most rows have decimals after the fourth column."""
    found = sum(any(cells.is_number(cell) and cells.number(cell) % 1 for cell in row[4:]) for row in rows)
    return 2 * found > len(rows)


def point_list(grid: CellGrid, options: ReadOptions, progress: Progress) -> Block | None:
    """None if the grid is not a list of points."""
    start = point_list_start(grid.rows)
    if start is None:
        return None
    skipped = Unused(grid.name)
    title = title_of(grid.rows[:start], skipped)
    rows: list[tuple[int, Sequence[Cell]]] = []
    for line, row in grid.rows[start:]:
        if reason := reason_to_skip(row):
            skipped.add(reason, line)
        else:
            rows.append((line, row))
    skipped.report(progress)
    names = [*_layout(rows, grid.name, progress).split("_"), "code"]
    last = len(names) - 1
    if _has_attributes([row for _, row in rows[:200]]):
        message = tr("The columns after the code, from column {number} on, are not used.", number=last + 2)
        progress.warn("unused_columns", message, file=grid.name)
    else:  # A code may hold the separator, and so fill several cells.
        rows = [(line, [*row[:last], " ".join(map(cells.text, row[last:])).strip()]) for line, row in rows]
    columns = {name: Heading(i, name) for i, name in enumerate(names)}
    header = Header(TableKind.CONTROL, columns, [], [], len(names))
    axes = _axes(options.axes, grid.name, progress)
    block = Block(grid.name, header, rows, replace(options, axes=axes or options.axes), progress, title)
    block.has_guessed_axes = axes is None
    return block


def _layout(rows: Rows, file: str, progress: Progress) -> str:
    """A key of `_LAYOUTS`. Decimals in the first column suggest a coordinate, but 1.01 may be a name."""
    firsts = [row[0] for _, row in rows]
    fourths = [row[3] for _, row in rows if len(row) > 3 and not cells.is_blank(row[3])]
    has_heights = 2 * count_numbers(fourths) >= len(fourths) > 0
    is_numbered = count_numbers(firsts) == len(firsts)
    has_decimals = is_numbered and any(cells.number(cell) % 1 for cell in firsts)
    is_on_grid = is_numbered and _starts_with_coordinates(rows)
    is_named = is_on_grid and len(set(fourths)) == len(rows)
    fits = {"point_x_y_z": has_heights, "point_x_y": True, "x_y_z": is_numbered, "x_y_z_point": is_named}
    advised = "point_x_y_z" if has_heights else "x_y_z" if has_decimals else "point_x_y"
    if is_on_grid:
        advised = "x_y_z_point" if is_named and has_heights else "x_y_z"
    layouts = [advised, *(layout for layout in _LAYOUTS if fits[layout] and layout != advised)]
    if len(layouts) == 1:
        return advised
    answer = progress.answer("columns", file=file)
    message = tr(
        "This list of points has no header, so its columns are read as “{columns}”. "
        "If that is wrong, give it a header.",
        columns=tr(_LAYOUTS[answer if answer in layouts else advised]),
    )
    choices = [Choice(layout, tr(_LAYOUTS[layout])) for layout in layouts]
    if answer in layouts or (not is_on_grid and _is_open(rows, has_heights, is_numbered)):
        return progress.ask("columns", message, choices, file=file)
    progress.info("columns", message, choices=tuple(choices), file=file)
    return advised


def _starts_with_coordinates(rows: Rows) -> bool:
    """Two figures as large as a grid's and one as small as a height, the first not counting the rows."""
    figures = [list(map(cells.number, row[:3])) for _, row in rows if count_numbers(row[:3]) == 3]
    firsts = [first for first, _, _ in figures]
    steps = sum(later_one - first == 1 for first, later_one in zip(firsts, firsts[1:]))
    is_count = len(set(firsts)) == len(firsts) and 2 * steps >= len(firsts) - 1 > 0
    is_grid = all(min(abs(x), abs(y)) > _HIGHEST > abs(z) for x, y, z in figures)
    return bool(figures) and is_grid and not is_count


def _is_open(rows: Rows, has_heights: bool, is_numbered: bool) -> bool:
    """Whether the figures could as well be read another way."""

    def has_decimals(column: int) -> bool:
        texts = (cells.text(row[column]) for _, row in rows if len(row) > column)
        return any("." in text or "," in text for text in texts)

    if has_heights and has_decimals(1) and not has_decimals(3) and not any(any(row[4:]) for _, row in rows):
        return True  # The heights may be codes.
    if not is_numbered:
        return False
    firsts = [cells.number(row[0]) for _, row in rows]
    if any(first % 1 for first in firsts):
        return has_heights or max(map(abs, firsts)) < 1000  # 1.01 may be a name, or an easting.
    return 2 * len(set(firsts)) <= len(firsts)  # The eastings of a regular grid repeat.


def _axes(chosen: Axes, file: str, progress: Progress) -> Axes | None:
    """The answer for this file comes before AXES. None if the user has given neither."""
    answer = progress.answer("axes", file=file)
    if answer not in _AXES:
        return None if chosen is Axes.EAST_NORTH else chosen
    message = easting_first()
    if answer == Axes.NORTH_EAST.value:
        message = tr("This list of points is read with the northing before the easting, as you answered.")
    return Axes(progress.ask("axes", message, axes_choices(), file=file))


def easting_first() -> str:
    return tr(
        "This list of points has no header, so it is read with the easting before the northing. If the "
        "northing comes first, the survey is drawn as in a mirror: answer so, or change the axes (AXES)."
    )


def axes_choices() -> tuple[Choice, ...]:
    return tuple(Choice(axes, tr(label)) for axes, label in _AXES.items())
