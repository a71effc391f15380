"""Tables in text: CSV with commas, semicolons, tabs or bars, columns set apart by spaces, and point lists."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator

from ...i18n import tr
from ...model import Carnet
from ...progress import Progress
from ..source import CarnetFile, ReadOptions
from ..tables.grid import CellGrid
from ..tables.headerless import point_list_start
from ..tables.reader import first_header, read_grids

NAME = "CSV"
LAST_RESORT = True

# Spaces come before commas, since "1 100,5 200,5" has decimal commas.
_SEPARATORS = (";", "\t", "|", " ", ",")
_DECIMALS = re.compile(r"[-+]?\d+[.,]?(\d*)")

Row = tuple[int, list[str]]


def recognises(file: CarnetFile) -> bool:
    return not file.xml_tag and bool(_separator(file))


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    separator = _separator(file)
    rows: list[Row] = []
    lines = (line + "\n" for line in file.lines)
    try:
        for row in split_rows(lines, separator):
            rows.append(row)
            if len(rows) % 20_000 == 0:
                progress.step(0.2 * row[0] / len(file.lines))
    except csv.Error as error:
        message = tr("A quotation mark is opened here or just below, and never closed. Close or remove it.")
        raise file.damaged(message, rows[-1][0] + 1 if rows else 1) from error
    if separator == " ":
        _align(file, rows)
    _check_end(file, rows, progress)
    return read_grids([CellGrid(file.name, rows, is_text=True)], options, progress.part(0.2, 1))


def _separator(file: CarnetFile) -> str:
    """The separator that gives a header with the most known columns, or else a list of points."""
    best, most, listed = "", 0, ""
    for separator in _SEPARATORS:
        rows: list[Row] = []
        for line in file.head:
            try:
                rows += split_rows([line[:5000]], separator)
            except csv.Error:
                continue
        found = first_header(rows)
        # Spaces also split a title into words. Such a header counts only if nearly all are known.
        if found and (separator != " " or len(found[1].others) <= 2):
            score = len(found[1].columns) + (100 if separator != " " else 0)
            best, most = (separator, score) if score > most else (best, most)
        elif not (found or listed) and point_list_start(rows) is not None:
            listed = separator
    return best or listed


def split_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """The rows that are not empty. Raises csv.Error where a quoted cell runs on over other rows."""
    if separator == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    end = 0
    for row in reader:
        line, end = end + 1, reader.line_num
        if end > line and any("\n" in cell and _holds_rows(cell, separator, len(row)) for cell in row):
            raise csv.Error
        row = [cell.strip() for cell in row]
        if any(row):
            yield line, row


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Whether the later lines of a cell look like rows of the table."""
    return any(line.count(separator) >= max(width - 1, 1) for line in cell.split("\n")[1:])


def _align(file: CarnetFile, rows: list[Row]) -> None:
    """Check and mend rows that were split on spaces. Only the last cell may be missing or hold spaces."""
    found = first_header(rows)
    if found is None:
        return
    start, header = found
    texts = ("code", "boundary", "route", "owner", "wires")
    ends_in_text = any(h.position == header.width - 1 for c, h in header.columns.items() if c in texts)
    for line, row in rows[start + 1 :]:
        if row[0].startswith(("#", "//")):
            continue
        if len(row) < header.width - ends_in_text or (len(row) > header.width and not ends_in_text):
            message = tr(
                "This row does not have one cell for each heading, and spaces do not show which is which. "
                "Put - in the empty cells, or save the table as CSV."
            )
            raise file.damaged(message, line)
        if len(row) > header.width:
            row[header.width - 1 :] = [" ".join(row[header.width - 1 :])]
        row[:] = ["" if cell == "-" else cell for cell in row]


def _check_end(file: CarnetFile, rows: list[Row], progress: Progress) -> None:
    """Look for a file that was cut off. Many whole files lack a last line end, so compare the last rows."""
    line, last = rows[-1]
    above = [row for _, row in rows[-21:-1]]
    if not file.is_unfinished(line) or not above or last[0].startswith("#"):
        return
    full = [row for row in above if len(row) > 1]
    if full and len(last) < min(map(len, full)) and (len(last) > 1 or len(last[0]) < 12):
        raise file.damaged("", line)
    figures = [_DECIMALS.fullmatch(row[-1]) for row in above if len(row) == len(last)]
    digits = {len(match[1]) for match in figures if match}
    ending = _DECIMALS.fullmatch(last[-1] or "0")
    if ending and len(digits) == 1 and len(ending[1]) < min(digits) and (last[-1] or all(figures[1:])):
        message = tr("The last figure is shorter than those above it: the file may be cut off. Check it.")
        progress.warn("cut_off", message, file=file.name, line=line)
