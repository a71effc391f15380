"""A firm's code table as a file: found under any title and in any encoding, and written for spreadsheets."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..carnets.formats.delimited import split_rows
from ..carnets.source import CarnetFile
from ..carnets.tables.grid import guarded, reason_to_skip, unguarded
from ..errors import InputError
from ..files import write_text
from ..i18n import tr
from .code_model import flag_named, kind_named, plain
from .code_rows import COLUMNS, KIND_HEADINGS, CodeEntry, row_of
from .codes import CodeTable, default_codes

TEXT_SUFFIXES = (".csv", ".txt", ".tsv")
_SEPARATORS = ",;\t| "
_HEAD = 50  # rows in which the headings are looked for

_Rows = Sequence[tuple[int, Sequence[str]]]  # each with its line number


def read_code_file(file: CarnetFile) -> CodeTable:
    """The default codes, with those of a table in text."""
    separator = next((each for each in _SEPARATORS if _has_header(file, each)), ",")
    rows: list[tuple[int, list[str]]] = []
    try:
        rows += split_rows((line + "\n" for line in file.lines), separator)
    except csv.Error as error:
        message = tr("A quotation mark is opened here or just below, and never closed. Close or remove it.")
        raise file.error(message, rows[-1][0] + 1 if rows else 1) from error
    return codes_in(rows, file.name)


def codes_in(rows: _Rows, file: str) -> CodeTable:
    """The default codes, with those of these rows. Titles and comments are passed over."""
    start = _header(rows[:_HEAD])
    if not start:
        raise InputError(tr("A code table needs the columns “code” and “kind”. Add them."), file)
    headings, table = rows[start - 1][1], []
    for line, cells in rows[start:]:
        if any(cells) and not _is_comment(cells):
            table.append((line, dict(zip(headings, [*map(unguarded, cells), *[""] * len(headings)]))))
    return default_codes().extended(table, file)


def write_code_file(path: Path, entries: Iterable[CodeEntry]) -> None:
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, lineterminator="\n")
    writer.writeheader()
    writer.writerows({name: guarded(cell) for name, cell in row_of(entry).items()} for entry in entries)
    write_text(path, text.getvalue(), "utf-8-sig")


def _has_header(file: CarnetFile, separator: str) -> bool:
    return any(_header(list(split_rows([line[:5000]], separator))) for line in file.lines[:_HEAD])


def _header(rows: _Rows) -> int:
    """The number of rows up to and with the headings; 0 if there are none."""
    for count, (_, cells) in enumerate(rows, 1):
        headings = set(map(plain, cells))
        if "CODE" in headings and headings & set(KIND_HEADINGS):
            return count
    return 0


def _is_comment(cells: Sequence[str]) -> bool:
    """A code may start with #. Its row then names a kind."""
    return bool(reason_to_skip(cells)) and not any(kind_named(cell) or flag_named(cell) for cell in cells)
