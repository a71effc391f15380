"""Instrument and target heights that no tripod or pole has, such as 15 m for 1.5 m."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...arrays import Indices, Mask
from ...corrections import Correction, correction
from ...findings import Choice
from ...geodesy.polar import face_1, is_face_2, level_on_plane
from ...grouping import connected
from ...i18n import tr
from ...listing import first_few, number
from ...model import Observation, Role
from ...progress import Progress
from ..reduction.sights import Sights
from .known import Known

_TALLEST = {"hi": 3.0, "ht": 6.0}  # metres
_USUAL = 2.6  # metres: a slipped decimal point is moved until the height is under this
_MANY = 4  # With this many odd values in one file, its unit is wrong, and they make one question.


def ask_about_heights(sights: Sights, known: Known, progress: Progress) -> None:
    """Only where nothing else measures the same height. Elsewhere the adjustment judges it."""
    for field, tallest in _TALLEST.items():
        is_odd = np.isfinite(sights.v) & (np.abs(getattr(sights, field)) > tallest)
        if not is_odd.any():
            continue
        is_checked = _is_checked(sights, known, is_odd)
        by_file: dict[str, dict[float, list[int]]] = defaultdict(lambda: defaultdict(list))
        for i in np.flatnonzero(is_odd).tolist():
            if (value := getattr(sights.rows[i], field)) is not None:
                by_file[sights.rows[i].file][value].append(i)
        for by_value in by_file.values():
            cases = [np.array(entries) for entries in by_value.values() if not is_checked[entries].any()]
            for entries in [np.sort(np.concatenate(cases))] if len(cases) >= _MANY else cases:
                _ask(sights, field, entries, progress)


def _is_checked(sights: Sights, known: Known, is_odd: Mask) -> Mask:
    """Mask of the sights whose ends are joined in height without the odd ones."""
    size = len(sights.names)
    sound = np.isfinite(np.fmax(sights.v + sights.hi, sights.dz)) & ~is_odd
    given = np.flatnonzero(known.in_height(Role.CONTROL, Role.DATUM))
    starts, ends = np.append(sights.station[sound], given), np.append(sights.target[sound], 0 * given + size)
    part = connected(size + 1, starts, ends)
    return (part[sights.station] == part[sights.target]) & np.isfinite(sights.hi)


def _ask(sights: Sights, field: str, entries: Indices, progress: Progress) -> None:
    rows = [sights.rows[i] for i in entries.tolist()]
    first, value = rows[0], getattr(rows[0], field)
    middle = float(np.median([abs(getattr(row, field)) for row in rows]))
    divisor = 10 ** int(np.ceil(np.log10(middle / _USUAL)))
    targets = tuple(dict.fromkeys(row.target for row in rows))
    figures = {
        "height": number(value),
        "likely": number(value / divisor),
        "error": number(abs(value - value / divisor), 2),
    }
    cure = tuple(correction(row, field, getattr(row, field) / divisor) for row in rows)
    choices = (
        Choice("correct", tr("Divide it by {divisor}", divisor=divisor), cure),
        Choice("keep", tr("It is right")),
    )
    kind, subject = ("instrument_height", first.station) if field == "hi" else ("target_height", first.target)
    about = {
        "subject": subject,
        "file": first.file,
        "line": first.line,
        "size": value - value / divisor,
        "doubted": () if progress.answer(kind, subject, first.file, first.line) == "keep" else targets,
    }
    if field == "hi":
        message = tr(
            "The instrument height of {height} m at {stations} is implausible, and nothing checks it. If "
            "{likely} m was meant, the heights from there are wrong by {error} m.",
            stations=first_few(dict.fromkeys(row.station for row in rows)),
            **figures,
        )
        progress.ask("instrument_height", message, choices, **about)
    elif all(row.ht == value for row in rows) and set(f"{abs(value):g}") <= set("9."):
        message = tr(
            "The target height of {height} m on {targets} probably means that no height was taken, yet it is "
            "used as written. The heights found there are then meaningless.",
            height=number(value),
            targets=first_few(targets),
        )
        flat = tuple(change for row in rows for change in _without_height(row))
        progress.ask(
            "target_height",
            message,
            (Choice("no_height", tr("Give them no height"), flat), *choices),
            **about,
        )
    else:
        message = tr(
            "The target height of {height} m on {targets} is implausible, and nothing checks it. If "
            "{likely} m was meant, the height found is wrong by {error} m.",
            targets=first_few(targets),
            **figures,
        )
        progress.ask("target_height", message, choices, **about)


def _without_height(row: Observation) -> list[Correction]:
    """The sight keeps its horizontal distance, and loses its zenith angle."""
    changes = [correction(row, "v", None)]
    if row.v is not None and row.hz is not None and is_face_2(row.v):
        changes.append(correction(row, "hz", float(face_1(row.hz, row.v))))
    if row.sd and row.v is not None:
        changes += [
            correction(row, "sd", None),
            correction(row, "hd", float(level_on_plane(row.sd, row.v)[0])),
        ]
    return changes
