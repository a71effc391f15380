"""What a correction means for the values that it does not name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..corrections import Correction, correction
from ..findings import NOWHERE, Choice
from ..i18n import tr
from ..listing import first_few, number
from ..model import Carnet, Mark, Observation
from ..progress import Progress
from .headings import HEADINGS
from .ledger import APPLIED, CHANGE
from .rows import RowId, are_alike
from .state import CorrectedCarnet

_SHARED = ("hi", "rb")  # measured once for a set-up, and repeated in each of its rows
_LENGTHS = ("sd", "hd")
_OF_DISTANCES = ("prism_constant", "scale")  # kinds of fault


def carnet_to_compute(job: CorrectedCarnet) -> Carnet:
    """A controller's stored altitude follows a corrected antenna height, since it was computed with it."""
    read = _as_read(job, "control", ("antenna", "ellipsoidal", "z"))
    if not read:
        return job.carnet
    marks = [
        _with_altitude_moved(mark, read[row]) if row in read else mark
        for row, mark in zip(job.ids["control"], job.carnet.marks)
    ]
    return replace(job.carnet, marks=marks)


def ask_about_partial_corrections(job: CorrectedCarnet, progress: Progress) -> None:
    """Ask where a value that holds for many rows is corrected in some of them, and left in others."""
    _ask_about_setups(job, progress)
    _ask_about_later_distances(job, progress)


def _ask_about_setups(job: CorrectedCarnet, progress: Progress) -> None:
    read = _as_read(job, "observations", _SHARED)
    setups: dict[tuple[Any, ...], list[Observation]] = defaultdict(list)
    for row_id, row in zip(job.ids["observations"], job.carnet.observations) if read else ():
        for field in _SHARED if row.use else ():
            old = read.get(row_id, {}).get(field, getattr(row, field))
            if isinstance(old, float) and getattr(row, field) is not None:
                setups[field, old, row.station, row.setup, row.level_line].append(row)
    for (field, old, station, *_), rows in setups.items():
        left = [row for row in rows if are_alike(getattr(row, field), old)]
        changed = [getattr(row, field) for row in rows if not are_alike(getattr(row, field), old)]
        if not left or not changed:
            continue
        new, points = changed[-1], tuple(dict.fromkeys(row.target for row in left))
        message = tr(
            "At {station}, “{field}” was corrected from {old} to {new}, but not in the sights to {points}. "
            "If it holds for the whole set-up, their heights are wrong by {gap} m.",
            station=station,
            field=tr(HEADINGS[field]),
            old=number(old),
            new=number(new),
            points=first_few(points),
            gap=number(abs(new - old)),
        )
        cure = tuple(change for row in left for change in _corrections(row, field, new))
        choices = (
            Choice("correct", tr("Correct the whole set-up"), cure),
            Choice("keep", tr("Keep the values as they are")),
        )
        about: dict[str, Any] = {"subject": station, "file": left[0].file, "line": left[0].line}
        doubted = () if progress.answer("partial_correction", **about) else points
        progress.ask("partial_correction", message, choices, size=new - old, doubted=doubted, **about)


def _ask_about_later_distances(job: CorrectedCarnet, progress: Progress) -> None:
    """A cure of all the distances of a job does not know of those that are added afterwards."""
    cures = [o for o in job.state.answers.cured if o.key.kind in _OF_DISTANCES and not o.key.subject]
    entries = (job.state.ledger.entries[n - 1] for offer in cures[-1:] for n in offer.entries)
    made = [entry for entry in entries if entry.state == APPLIED and entry.field in _LENGTHS]
    if not made:
        return
    longest, read = max(made, key=lambda entry: entry.old), _as_read(job, "observations", _LENGTHS)
    last_lines = {entry.row.file: entry.row.line for entry in sorted(made, key=lambda entry: entry.row.line)}
    later: dict[str, list[Observation]] = defaultdict(list)
    for row_id, row in zip(job.ids["observations"], job.carnet.observations):
        is_ranged = row.use and (row.sd or (row.hd and row.dz is None))
        if is_ranged and row_id not in read and row.line > last_lines.get(row.file, 0):
            later[row.file].append(row)

    def cured(length: float) -> float:
        share = length / longest.old if longest.cause == "scale" else 1
        return float(round(length + share * (longest.new - longest.old), 4))

    for file, rows in later.items():
        message = tr(
            "All the distances of the job were corrected, but these came later and are not ({count}). If "
            "they were measured with the same prism and settings, they have the same error.",
            count=len(rows),
        )
        lengths = [(row, field) for row in rows for field in _LENGTHS if getattr(row, field)]
        cure = tuple(correction(row, field, cured(getattr(row, field))) for row, field in lengths)
        choices = (
            Choice("correct", tr("Correct them in the same way"), cure),
            Choice("keep", tr("Keep the values as they are")),
        )
        progress.ask("partial_correction", message, choices, file=file, line=rows[0].line, place=NOWHERE)


def _as_read(job: CorrectedCarnet, table: str, fields: Sequence[str]) -> dict[RowId, dict[str, Any]]:
    """What the field books have in those of these fields that are corrected."""
    read: dict[RowId, dict[str, Any]] = defaultdict(dict)
    for entry in job.state.ledger.entries:
        if (entry.row.table, entry.action, entry.state) == (table, CHANGE, APPLIED) and entry.field in fields:
            read[entry.row].setdefault(entry.field, entry.read)
    return dict(read)


def _with_altitude_moved(mark: Mark, read: dict[str, Any]) -> Mark:
    """An altitude that was itself corrected stays as it was typed."""
    if "z" in read or mark.z is None:
        return mark
    old, new = mark._replace(**read).mark_ellipsoidal, mark.mark_ellipsoidal
    return mark if old is None or new is None else mark._replace(z=mark.z + new - old)


def _corrections(row: Observation, field: str, new: float) -> list[Correction]:
    changes = [correction(row, field, new)]
    if field == "rb" and row.rb is not None and row.dz is not None:
        changes.append(correction(row, "dz", round(row.dz + new - row.rb, 9)))
    return changes
