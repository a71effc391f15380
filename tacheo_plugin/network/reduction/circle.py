"""What belongs to the circles: the two faces, collimation and index error, and a zero that was moved."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...angles import GON, format_angle, signed, wrap
from ...errors import located
from ...grouping import first_by, groups, mean_angle_by, median_by
from ...i18n import tr
from ...listing import warn_of
from ...progress import Progress
from .sights import Sights

_FACE_GAP = 0.5 * GON  # Faces that differ by more show a blunder, and no error of the instrument.
_SHIFT = 0.05 * GON  # The least move of the zero that is told from poor pointing,
_POINTING = 0.02  # with this many metres more at the target.


def fold_faces(sights: Sights) -> Sights:
    """Bring face 2 to face 1. With no zenith angle, face 2 is a target read again half a turn away."""
    v = wrap(sights.v)
    group, first = groups(sights.setup, sights.target)
    second = v > np.pi
    hz = sights.hz - np.pi * second
    opposite = np.abs(signed(hz - first_by(group, hz, len(first))[group] - np.pi)) < _FACE_GAP
    second |= np.isnan(v) & opposite
    v = np.where(v > np.pi, 2 * np.pi - v, v)
    return replace(sights, hz=wrap(sights.hz - np.pi * second), v=v, is_face_2=second)


def split_at_new_zeros(sights: Sights, progress: Progress) -> Sights:
    """Start a new set-up wherever the targets that were read before all come back shifted by one angle."""
    group, first = groups(sights.setup, sights.target)
    shift = signed(sights.hz - first_by(group, sights.hz, len(first))[group])
    suspects = np.unique(sights.setup[np.abs(shift) > _SHIFT])
    if not len(suspects):
        return sights
    part, cases = np.zeros(len(sights), dtype=int), []
    order = np.argsort(sights.setup, kind="stable")
    bounds = np.searchsorted(sights.setup[order], [suspects, suspects + 1])
    for low, high in bounds.T:
        entries = order[low:high]
        for entry, angle in _new_zeros(sights, entries[np.isfinite(sights.hz[entries])].tolist()):
            part[entries[entries >= entry]] += 1
            row = sights.rows[entry]
            text = tr(
                "at station {station} the circle reads {angle} more on {target} than before, so it was "
                "set anew. The sights from this line on get their own orientation.",
                station=row.station,
                target=row.target,
                angle=format_angle(wrap(angle), row.unit),
            )
            cases.append(located(text, row.file, row.line))
    warn_of(cases, progress)
    setup, first = groups(sights.setup, part)
    orientation = np.where(part > 0, np.nan, sights.orientation)  # It was that of the old zero,
    changed = sights.orientation != first_by(sights.setup, sights.orientation, len(first))[sights.setup]
    orientation[changed] = sights.orientation[changed]  # unless the instrument gave a new one.
    return replace(sights, setup=setup, setup_station=sights.station[first], orientation=orientation)


def _new_zeros(sights: Sights, entries: list[int]) -> list[tuple[int, float]]:
    """The entries of one set-up at which the zero moved, and by how much."""
    found = []
    before: dict[int, int] = {}  # the first reading of each target since the zero last moved
    follows_repeat = False
    for k, entry in enumerate(entries):
        shift = _shift(sights, before, entry)
        if shift is not None and abs(shift) > _slack(sights, entry):
            earlier = before[sights.target[entry]]
            agreeing, contradicted = _witnesses(sights, before, entries[k:], shift)
            # One target is enough if it is taken up as a backsight: in the same face, with sights to
            # follow, and not in the middle of a round that agreed so far. Bare pointings that open a
            # set-up are how the zero is set, in either face.
            is_opening = len(before) == 1 and np.isnan(_length(sights, earlier))
            is_backsight = (
                k + 1 < len(entries)
                and (is_opening or sights.is_face_2[entry] == sights.is_face_2[earlier])
                and (earlier == next(iter(before.values())) or not follows_repeat)
            )
            if agreeing > 1 or (is_backsight and not contradicted):
                found.append((entry, shift))
                before = {}
        follows_repeat = sights.target[entry] in before
        before.setdefault(sights.target[entry], entry)
    return found


def _witnesses(sights: Sights, before: dict[int, int], later: list[int], shift: float) -> tuple[int, bool]:
    """How many targets show this shift in a row, and whether a target that has not moved comes next."""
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
    return float(np.fmax(sights.hd[entry], sights.sd[entry] * np.sin(sights.v[entry])))


def _slack(sights: Sights, entry: int) -> float:
    length = _length(sights, entry)
    return _SHIFT + (_POINTING / length if length > 0 else 0.0)


def remove_instrument_errors(sights: Sights) -> Sights:
    """Take each set-up's collimation and index error, from its pairs of faces, out of all its sights."""
    count, sign = len(sights.setup_station), np.where(sights.is_face_2, -1.0, 1.0)
    collimation, index_error = np.full((2, count), np.nan)
    if not sights.is_face_2.any():
        return replace(sights, collimation=collimation, index_error=index_error)
    group, first = groups(sights.setup, sights.target, np.unique(sights.ht, return_inverse=True)[1])
    sine = np.nan_to_num(np.sin(sights.v), nan=1.0)

    def half_gap(angles: np.ndarray) -> np.ndarray:
        one, two = (mean_angle_by(group, np.where(sign == s, angles, np.nan), len(first)) for s in (1, -1))
        gap = signed(one - two)
        return np.where(np.abs(gap) < _FACE_GAP, gap / 2, np.nan)

    collimation = median_by(sights.setup[first], half_gap(sights.hz) * sine[first], count)
    index_error = median_by(sights.setup[first], half_gap(sights.v), count)
    return replace(
        sights,
        hz=wrap(sights.hz - sign * np.nan_to_num(collimation)[sights.setup] / sine),
        v=sights.v - sign * np.nan_to_num(index_error)[sights.setup],
        collimation=collimation,
        index_error=index_error,
    )
