"""The rows under one header, read a column at a time. Every error names its line and its column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any, Callable, Optional, TypeVar

from ...errors import InputError
from ...findings import Choice
from ...i18n import tr
from ...listing import first_few
from ...progress import Progress
from ..source import US_FOOT, ReadOptions, Unused
from . import cells
from .cells import Cell
from .grid import Rows
from .headers import Header, TableKind

T = TypeVar("T")
Numbers = list[Optional[float]]

_YES = frozenset(("1", "true", "t", "yes", "y", "oui", "o", "vrai", "v", "x", "ok"))
_NO = frozenset(("0", "false", "f", "no", "n", "non", "faux"))
_THOUSAND = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


class Block:
    """One table of a grid. A column is asked for by its meaning, and gives one value for each row."""

    def __init__(
        self,
        name: str,
        header: Header,
        rows: Rows,
        options: ReadOptions,
        progress: Progress,
        title: str = "",
    ) -> None:
        self.name = name
        self.header = header
        self.columns = dict(header.columns)
        self.lines = [line for line, _ in rows]
        self._cells = list(zip_longest(*(row[: header.width] for _, row in rows), fillvalue=""))
        self.title = title  # what is written above the header
        self.has_guessed_axes = False
        self.progress = progress
        self.unused = Unused(name)
        # A table that Tacheo wrote is in metres, east then north, and nothing in it is left to infer.
        self.is_own = {"use", "file", "line"} <= set(self.columns)
        self.options = ReadOptions(options.angle_unit) if self.is_own else options
        self._read: set[str] = set()
        self._decimal_marks: set[str] = set()
        self._thousands: dict[str, tuple[str, int]] = {}  # by mark: column and row of the first 1,234

    def __len__(self) -> int:
        return len(self.lines)

    def __contains__(self, column: str) -> bool:
        return column in self.columns

    def cells(self, column: str) -> Sequence[Cell]:
        if column not in self.columns:
            return [""] * len(self)
        self.progress.step(len(self._read) / len(self.columns))
        self._read.add(column)
        return self._column(self.columns[column].position)

    def texts(self, column: str) -> list[str]:
        values = self.cells(column)
        if values.count("") == len(self):
            return [""] * len(self)
        kinds = list(map(type, values))
        if cells.Date in kinds:
            remedy = tr(
                "The spreadsheet has turned it into a date. Format the column as text, and type it again."
            )
            raise self.bad_cell(column, kinds.index(cells.Date), remedy)
        return list(map(cells.text, values))

    def keys(self, column: str) -> list[str]:
        """The cells in lower case, without accents or spaces, to compare with keywords."""
        values = self.cells(column)
        return list(map({cell: cells.key(cell) for cell in set(values)}.__getitem__, values))

    def parsed(self, column: str, parse: Callable[[Cell], T], expected: str) -> list[T | None]:
        """`parse` of each cell that is not blank. `expected` is the sentence that says what belongs there."""
        found: list[T | None] = []
        values = self.cells(column)
        if values.count("") == len(self):
            return [None] * len(self)
        for cell in values:
            try:
                found.append(None if cell == "" else parse(cell))
            except ValueError:
                if not cells.is_blank(cell):
                    raise self.bad_cell(column, len(found), expected) from None
                found.append(None)
        self._note_decimal_marks(column, values)
        return found

    def plain_numbers(self, column: str) -> Numbers | None:
        """A quick way to read a column of ordinary numbers. None if a cell holds anything else."""
        values = self.cells(column)
        if values.count("") == len(self):
            return [None] * len(self)
        try:
            found = [
                cell if not isinstance(cell, str) else float(cell.replace(",", ".")) if cell else None
                for cell in values
            ]
        except ValueError:
            return None
        if not sum(map(abs, filter(None, found))) < 1e15 or "_" in _joined_text(values):
            return None
        self._note_decimal_marks(column, values)
        return found

    def numbers(self, column: str) -> Numbers:
        return self.parsed(column, cells.number, tr("Type a number, or leave the cell empty."))

    def lengths(self, column: str) -> Numbers:
        """In metres, from the unit of the cell, else of the heading, else of the table."""
        if column not in self.columns:
            return [None] * len(self)
        scale = self.length_unit(column)
        if plain := self.plain_numbers(column):
            return plain if scale == 1 else [value and value * scale for value in plain]

        def parse(cell: Cell) -> float:
            value, unit = cells.quantity(cell)
            return value * (self._metres(unit) if unit else scale)

        return self.parsed(column, parse, tr("Type a length, or leave the cell empty."))

    def distances(self, column: str) -> Numbers:
        """Lengths that cannot be negative, and for which zero means "not measured"."""
        values = self.lengths(column)
        least = min(filter(None, values), default=0.0)
        if least < 0:
            raise self.bad_cell(column, values.index(least), tr("It cannot be negative."))
        return [value or None for value in values]

    def deviations(self, column: str) -> Numbers:
        """Standard deviations of lengths. One of 1 m or more with no unit is refused: it may be in mm."""
        values = self.distances(column)
        is_computed = self.is_own or {"role", "code", "sx", "sy", "sz"} <= set(self.columns)
        is_computed |= "fix" in self.columns  # A receiver with no corrections is metres out.
        if column in self.columns and not (is_computed or self.columns[column].unit):
            for i, (value, cell) in enumerate(zip(values, self.cells(column))):
                if value and value >= 1 and cells.is_number(cell):
                    remedy = tr("Its unit is not clear. Add it to the heading: (mm) or (m).")
                    raise self.bad_cell(column, i, remedy)
        return values

    def length_unit(self, column: str) -> float:
        """Metres per unit: that of the column's heading, the other headings, the title or LENGTH_UNIT."""
        if unit := self.columns[column].unit:
            if unit not in cells.LENGTH_UNITS:
                message = tr(
                    "The column “{column}” has a unit that does not suit it. Correct its heading.",
                    column=self.columns[column].title,
                )
                raise InputError(message, self.name)
            return self._metres(unit)
        units = {heading.unit for heading in self.columns.values()} & set(cells.LENGTH_UNITS)
        stated = {self._metres(unit) for unit in units - {"mm", "cm", "km", cells.MAP_UNIT}}
        if not stated and not self.is_own:
            stated = {self._metres(unit) for unit in self.title_units(cells.LENGTH_UNITS)}
        if len(stated) > 1:
            message = tr(
                "The table has several units of length, and the column “{column}” states none. "
                "Add it to the heading, as in “{column} (m)”.",
                column=self.columns[column].title,
            )
            raise InputError(message, self.name)
        return stated.pop() if stated else self.options.length_unit

    def title_units(self, known: dict[str, T]) -> set[str]:
        """The units that the title states, as in "Angles in gon" or "Units: US survey feet"."""
        parts = [word for line in self.title.splitlines() for word in cells.words(line)]
        found = set()
        for i, word in enumerate(parts):
            if word in ("unit", "units", "unite", "unites", "angles", "distances", "lengths", "longueurs"):
                after = parts[i + 2 :] if parts[i + 1 : i + 2] in (["in"], ["en"]) else parts[i + 1 :]
                names = ("".join(after[:count]) for count in (3, 2, 1))
                found.add(next((name for name in names if name in known), ""))
        return found - {"", "g", "mm", "cm", "km"}

    def ticks(self, column: str) -> list[bool | None]:
        """True where the cell says yes, and otherwise None."""
        return [word in _YES or None for word in self.keys(column)]

    def uses(self) -> list[bool]:
        """An empty cell leaves its row in use, unless it was cleared in a table that Tacheo wrote."""
        if "use" not in self.columns:
            return [True] * len(self)
        keys = self.keys("use")
        for i, word in enumerate(keys):
            if word and word not in _YES and word not in _NO:
                raise self.bad_cell("use", i, tr("Type 1 to use the row, or 0 to leave it out."))
        if self.is_own:
            return [word in _YES if word else not file for word, file in zip(keys, self.texts("file"))]
        if "" in keys and _YES.intersection(keys) and not _NO.intersection(keys):
            line = self.lines[keys.index("")]
            if self.progress.answer("empty_use", file=self.name, line=line) == "leave_out":
                message = tr("Rows with an empty “use” cell are left out, as you answered.")
            else:
                message = tr("Rows with an empty “use” cell are used. Type 0 there to leave a row out.")
            choices = Choice("use", tr("Use them")), Choice("leave_out", tr("Leave them out"))
            if self.ask("empty_use", message, choices, line=line) == "leave_out":
                return [word in _YES for word in keys]
        return [word not in _NO for word in keys]

    def origins(self) -> tuple[list[str], list[int]]:
        """The file and line of each row: those it records, or else its own."""
        if "file" not in self.columns or "line" not in self.columns:
            return [self.name] * len(self), self.lines
        files = self.texts("file")
        lines = [int(line or 0) for line in self.plain_numbers("line") or [0] * len(self)]
        return (
            [file or self.name for file in files],
            [line if file else own for file, line, own in zip(files, lines, self.lines)],
        )

    def error(self, message: str, row: int) -> InputError:
        return InputError(message, self.name, self.lines[row])

    def bad_cell(self, column: str, row: int, remedy: str) -> InputError:
        heading = self.columns[column]
        message = tr(
            "“{value}” cannot be read in the column “{column}”. {remedy}",
            value=cells.text(self._column(heading.position)[row])[:60],
            column=heading.title,
            remedy=remedy,
        )
        return self.error(message, row)

    def ask(self, kind: str, message: str, choices: Sequence[Choice], **about: Any) -> str:
        return self.progress.ask(kind, message, choices, file=self.name, **about)

    def warn(self, kind: str, message: str, **about: Any) -> None:
        self.progress.warn(kind, message, file=self.name, **about)

    def info(self, kind: str, message: str, **about: Any) -> None:
        self.progress.info(kind, message, file=self.name, **about)

    def finish(self) -> None:
        """Call this last. It reports unused rows and columns, and refuses a 1,234 that may mean 1234."""
        for mark, (column, row) in self._thousands.items():
            if self._decimal_marks and mark not in self._decimal_marks:
                remedy = tr(
                    "The table's other numbers have another decimal mark, so this one may be a thousands "
                    "separator. Write it like the others."
                )
                raise self.bad_cell(column, row, remedy)
        self.unused.report(self.progress, is_warning=True)
        left = [h for column, h in self.columns.items() if column not in self._read] + self.header.others
        names, has_numbers = [], False
        is_short_of = self.header.kind is TableKind.CONTROL and not ("z" in self and "point" in self)
        may_be_measured = is_short_of or self.header.kind is TableKind.SIGHTS
        for at, title, _ in sorted(left):
            values = [cell for cell in self._column(at) if cell != ""]
            if values and cells.key(title) not in ("fid", "id"):
                names.append(f"“{title[:40]}”")
                has_numbers |= may_be_measured and cells.is_number(values[0])
        if names:
            message = tr(
                "Columns not used: {names}. If one holds a measurement, rename it as in the manual.",
                names=first_few(names, limit=12),
            )
            if has_numbers:
                self.warn("unused_columns", message)
            else:
                self.info("unused_columns", message)

    def _column(self, position: int) -> Sequence[Cell]:
        return self._cells[position] if position < len(self._cells) else [""] * len(self)

    def _metres(self, unit: str) -> float:
        if unit not in cells.LENGTH_UNITS:
            raise ValueError(unit)
        is_us = unit in cells.PLAIN_FEET and self.options.length_unit == US_FOOT
        return US_FOOT if is_us else cells.LENGTH_UNITS[unit]

    def _note_decimal_marks(self, column: str, values: Sequence[Cell]) -> None:
        """1,234 alone does not show whether its comma is decimal; 1,23 and 1.234,5 do."""
        typed = _joined_text(values)
        for mark, other in (".,", ",."):
            if mark in self._decimal_marks or mark not in typed:
                continue
            for i, cell in enumerate(values):
                if isinstance(cell, str) and cell.count(mark) == 1 and cell.rfind(mark) > cell.rfind(other):
                    if not _THOUSAND.fullmatch(cell):
                        self._decimal_marks.add(mark)
                        break
                    self._thousands.setdefault(mark, (column, i))


def _joined_text(values: Sequence[Cell]) -> str:
    return "".join([cell for cell in values if isinstance(cell, str)])
