"""The corrections of a job, each with its old and its new value."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from ..i18n import later, tr
from ..job.headings import HEADINGS
from ..job.ledger import ADD, APPLIED, CHANGE, DELETE, IN_BOOK, UNDONE, UNFIT, LedgerEntry, cell_text
from ..listing import first_few
from .html import Html, section, table, tag

_STATES = {
    APPLIED: later("Applied"),
    UNDONE: later("Undone"),
    UNFIT: later("No longer fits"),
    IN_BOOK: later("Now in the field book"),
}


def corrections_section(entries: Sequence[LedgerEntry]) -> Html:
    """Empty if there are none."""
    if not entries:
        return Html()
    headers = [
        tr("No."),
        tr("Date"),
        tr("File and line"),
        tr("Point"),
        tr("What is corrected"),
        tr("Old value"),
        tr("New value"),
        tr("State"),
    ]
    runs = [list(run) for _, run in groupby(entries, _likeness)]
    unfit = [i for i, run in enumerate(runs) if run[0].state == UNFIT]
    how = tr("To take a correction back, tick its “undo” in the table “corrections”, and compute again.")
    return section(tr("Corrections"), table(headers, map(_row, runs), len(headers), unfit), tag("p", how))


def _likeness(entry: LedgerEntry) -> object:
    """One change to the sights of a station, such as its instrument height, takes one row."""
    if entry.action != CHANGE or not entry.station:
        return entry.number
    where = entry.row.file, entry.station, entry.field, entry.row.line - entry.number
    return *where, entry.old, entry.new, entry.date, entry.cause, entry.state


def _row(run: Sequence[LedgerEntry]) -> list[object]:
    entry, last = run[0], run[-1]
    field = tr(HEADINGS[entry.field]) if entry.field in HEADINGS else entry.field
    what = {ADD: tr("Row added"), DELETE: tr("Row deleted")}.get(entry.action, field)
    points = first_few(each.row.point for each in run)
    return [
        _span(entry.number, last.number),
        entry.date,
        f"{entry.row.file}, {_span(entry.row.line, last.row.line)}",
        f"{entry.station} → {points}" if entry.station else points,
        tr("{value}, in answer to a finding", value=what) if entry.cause else what,
        _value(entry, entry.old),
        _value(entry, entry.new),
        tr(_STATES[entry.state]),
    ]


def _span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"


def _value(entry: LedgerEntry, cell: object) -> str:
    if entry.field == "use" and cell in (0, 1):
        return tr("yes") if cell else tr("no")
    return cell_text(cell)
