"""Finds where the horizontal circle was set anew in the middle of a set-up."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...angles import GON, format_angle, signed, wrap
from ...findings import Choice
from ...geodesy.polar import level_on_plane
from ...grouping import first_by, groups
from ...i18n import tr
from ...listing import first_few
from ...progress import Progress
from .sights import Sights

# A reading must change by more than the sum of these to count as a new zero, and not as poor pointing.
_SHIFT = 0.05 * GON
_POINTING = 0.02  # metres at the target
_KNOCK = 2 * GON  # A smaller shift is a knock or a slip, which may have come at any time.


class _NewZero(NamedTuple):
    entry: int  # the first reading that shows it
    shift: float
    since: list[int]  # the readings since the last one that vouches for the old zero
    is_opening: bool  # Only one pointing with no distance came before: the zero was being set.


def split_at_new_zeros(sights: Sights, progress: Progress) -> Sights:
    """Start a new set-up wherever the targets that were read before all come back shifted by one angle."""
    group, first = groups(sights.setup, sights.target)
    shift = signed(sights.hz - first_by(group, sights.hz, len(first))[group])
    suspects = np.unique(sights.setup[np.abs(shift) > _SHIFT])
    if not len(suspects):
        return sights
    part = np.zeros(len(sights), dtype=int)
    order = np.argsort(sights.setup, kind="stable")
    bounds = np.searchsorted(sights.setup[order], [suspects, suspects + 1])
    for low, high in bounds.T:
        entries = order[low:high]
        for zero in _new_zeros(sights, entries[np.isfinite(sights.hz[entries])].tolist()):
            if _is_confirmed(sights, zero, progress):
                part[entries[entries >= zero.entry]] += 1
    setup, first = groups(sights.setup, part)
    # The file's orientation belongs to the old zero, unless the instrument recorded a new one.
    orientation = np.where(part > 0, np.nan, sights.orientation)
    changed = sights.orientation != first_by(sights.setup, sights.orientation, len(first))[sights.setup]
    orientation[changed] = sights.orientation[changed]
    return replace(sights, setup=setup, setup_station=sights.station[first], orientation=orientation)


def _is_confirmed(sights: Sights, zero: _NewZero, progress: Progress) -> bool:
    row, shift = sights.rows[zero.entry], wrap(zero.shift)
    message = tr(
        "At station {station} the circle reads {angle} more on {target} than before, so it was "
        "set anew. The sights from this line on get their own orientation.",
        station=row.station,
        target=row.target,
        angle=format_angle(shift, row.unit),
    )
    if progress.answer("circle_reset", row.station, row.file, row.line) == "unchanged":
        message = tr(
            "At station {station} the circle reads {angle} more on {target} than before. As you answered, "
            "the set-up keeps one orientation.",
            station=row.station,
            target=row.target,
            angle=format_angle(shift, row.unit),
        )
    choices = (
        Choice("reset", tr("The circle was set anew")),
        Choice("unchanged", tr("Keep one orientation")),
    )
    about: dict[str, Any] = {
        "subject": row.station,
        "file": row.file,
        "line": row.line,
        "size": zero.shift / GON,
    }
    unsure = [sights.names[point] for point in _lone_targets(sights, zero.since)]
    if unsure and abs(zero.shift) < _KNOCK:
        about["doubted"] = tuple(unsure)
        message += " " + tr(
            "If it was knocked, the points taken just before are in doubt: {points}.",
            points=first_few(unsure),
        )
    if zero.is_opening:
        progress.info("circle_reset", message, choices=choices, **about)
    else:
        progress.ask("circle_reset", message, choices, **about)
    return progress.answer("circle_reset", row.station, row.file, row.line) != "unchanged"


def _lone_targets(sights: Sights, entries: list[int]) -> list[int]:
    """The targets of these entries that nothing else measures."""
    targets = sights.target[entries]
    ends = np.append(np.delete(sights.target, entries), sights.station)
    return list(dict.fromkeys(targets[~np.isin(targets, ends)].tolist()))


def _new_zeros(sights: Sights, entries: list[int]) -> list[_NewZero]:
    """Where the zero moved, among the entries of one set-up."""
    found = []
    before: dict[int, int] = {}  # the first reading of each target since the zero last moved
    follows_repeat, vouched = False, 0
    for k, entry in enumerate(entries):
        shift = _shift(sights, before, entry)
        if shift is not None and abs(shift) > _slack(sights, entry):
            earlier = before[sights.target[entry]]
            agreeing, contradicted = _later_evidence(sights, before, entries[k:], shift)
            # Two shifted targets prove a new zero. One is enough if it looks like a new backsight: other
            # sights follow it, it is in the same face as before, and it does not interrupt a round. If the
            # set-up opened with one pointing and no distance, the zero was being set, in either face.
            is_opening = len(before) == 1 and np.isnan(_length(sights, earlier))
            is_backsight = (
                k + 1 < len(entries)
                and (is_opening or sights.is_face_2[entry] == sights.is_face_2[earlier])
                and (earlier == next(iter(before.values())) or not follows_repeat)
            )
            if agreeing > 1 or (is_backsight and not contradicted):
                found.append(_NewZero(entry, shift, entries[vouched + 1 : k], is_opening))
                before, vouched = {}, k
        elif shift is not None:
            vouched = k
        follows_repeat = sights.target[entry] in before
        before.setdefault(sights.target[entry], entry)
    return found


def _later_evidence(
    sights: Sights, before: dict[int, int], later: list[int], shift: float
) -> tuple[int, bool]:
    """How many targets in a row show this shift, and whether the next repeated reading contradicts it."""
    agreeing: set[int] = set()
    for entry in later:
        other = _shift(sights, before, entry)
        if other is None:
            continue
        if abs(signed(other - shift)) > min(_slack(sights, entry), abs(shift) / 2):
            return len(agreeing), abs(other) <= _slack(sights, entry) or sights.target[entry] not in agreeing
        agreeing.add(sights.target[entry])
    return len(agreeing), False


def _shift(sights: Sights, before: dict[int, int], entry: int) -> float | None:
    """The change of reading on a target; None if it is new, or if its distance shows another point."""
    earlier = before.get(sights.target[entry])
    if earlier is None:
        return None
    now, then = _length(sights, entry), _length(sights, earlier)
    if abs(now - then) > 0.05 + now * (0.01 if sights.is_stadia[entry] else 0.0002):
        return None
    return float(signed(sights.hz[entry] - sights.hz[earlier]))


def _length(sights: Sights, entry: int) -> float:
    return float(np.fmax(sights.hd[entry], level_on_plane(sights.sd[entry], sights.v[entry])[0]))


def _slack(sights: Sights, entry: int) -> float:
    length = _length(sights, entry)
    return _SHIFT + (_POINTING / length if length > 0 else 0.0)
