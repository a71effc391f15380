"""The cells of a file before any table is found in them, and the rows that are not data."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...i18n import tr
from ..source import Unused
from . import cells
from .cells import Cell

Rows = Sequence[tuple[int, Sequence[Cell]]]  # each with its line number

_TOTALS = ("total", "totals", "totaux", "sum", "somme")


class CellGrid(NamedTuple):
    """A text file, a sheet or a layer, without its empty rows."""

    name: str
    rows: Rows
    is_text: bool = False  # Only in text can a cell be left out, which shifts the others.


def reason_to_skip(row: Sequence[Cell]) -> str:
    """The word "comment" or "total", translated. Empty for a row of data."""
    first = row[0] if isinstance(row[0], str) else ""
    if first.startswith(("#", "//")):
        return tr("comment")
    # A station may be called Total. Then the next cell names a target.
    has_target = len(row) > 1 and not (cells.is_blank(row[1]) or cells.is_number(row[1]))
    return tr("total") if first.rstrip(" :").lower() in _TOTALS and not has_target else ""


def guarded(text: str) -> str:
    """For a CSV file: an apostrophe keeps a name from being taken for a formula, a comment or a total."""
    return f"'{text}" if _needs_guard(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _needs_guard(text[1:]) else text


def _needs_guard(text: str) -> bool:
    bare = text.lstrip("'")
    is_formula = bare.startswith(("=", "+", "-", "@", "\t", "\r")) and not cells.is_number(bare)
    return is_formula or bool(reason_to_skip([bare]))


def count_numbers(row: Sequence[Cell]) -> int:
    return sum(map(cells.is_number, row))


def title_of(rows: Rows, skipped: Unused) -> str:
    """The text of the rows above a table. They are counted in `skipped`."""
    for line, _ in rows:
        skipped.add(tr("title"), line)
    return "\n".join(" ".join(map(cells.text, row)) for _, row in rows)
