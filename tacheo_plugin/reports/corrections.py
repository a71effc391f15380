"""The corrections of a job, each with its old and its new value."""

from __future__ import annotations

from collections.abc import Sequence

from ..i18n import later, tr
from ..job.ledger import ADD, APPLIED, DELETE, IN_BOOK, UNDONE, UNFIT, LedgerEntry, cell_text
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
    unfit = [i for i, entry in enumerate(entries) if entry.state == UNFIT]
    how = tr("To take a correction back, tick its “undo” in the table “corrections”, and compute again.")
    return section(tr("Corrections"), table(headers, map(_row, entries), len(headers), unfit), tag("p", how))


def _row(entry: LedgerEntry) -> list[object]:
    row = entry.row
    what = {ADD: tr("Row added"), DELETE: tr("Row deleted")}.get(entry.action, entry.field)
    return [
        entry.number,
        entry.date,
        f"{row.file}, {row.line}",
        f"{entry.station} → {row.point}" if entry.station else row.point,
        f"{what} ({entry.cause})" if entry.cause else what,
        cell_text(entry.old),
        cell_text(entry.new),
        tr(_STATES[entry.state]),
    ]
