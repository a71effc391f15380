"""From observations and marks to what every method starts from: sights, known points and start values."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from ...errors import located
from ...geodesy.earth import Earth
from ...i18n import tr
from ...listing import first_few, warn_of
from ...model import Mark, Observation
from ...progress import Progress
from ..reduction.eccentric import Places, places_of
from ..reduction.prepare import prepare_sights
from ..reduction.reductions import levelled_lengths
from ..reduction.sights import Sights
from .homonyms import Stray, find_strays
from .known import Known, known_points, setup_marks
from .values import Start, start_values

_PASSES = 5


class PreparedNetwork(NamedTuple):
    sights: Sights
    known: Known
    start: Start


def prepare_network(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> PreparedNetwork:
    """The three steps in a row, done again where their result changes their input.

    That is so when a name turns out to stand for two points, of which the second is then called `name~2`,
    and when the directions of an eccentric station need the lengths of their sides.
    """
    places: Places = {}
    earlier = np.empty((0, 3))
    renamed: list[str] = []
    for attempt in range(_PASSES):
        log = progress.trial(1 - 0.4**attempt, 1 - 0.4 ** (attempt + 1))
        sights = prepare_sights(observations, marks, log.part(0, 0.3), places)
        known = known_points(sights.names, marks, log.part(0.3, 0.35))
        start = start_values(sights, known, earth, log.part(0.35, 1))
        own_marks = setup_marks(sights, marks)
        strays = find_strays(sights, known, start, own_marks)
        others = [stray for stray in strays if stray.is_another_point]
        if others and attempt < _PASSES - 1:
            # A set-up on the wrong point leads its own targets astray, so it is put right first.
            others = [stray for stray in others if stray.setups] or others
            observations, marks = _renamed(observations, marks, sights, own_marks, others, renamed)
        elif any(row.centre_hd for row in sights.rows) and not _is_settled(earlier, start.xyz):
            earlier = start.xyz
            places = places_of(sights.names, earlier)
        else:
            break
    warn_of(renamed, progress)
    progress.extend(log.findings)
    warn_of([_blunder_note(sights, stray) for stray in strays], progress)
    if (
        marks
        and len(sights)
        and not np.isfinite(known.xyz).any()
        and any(m.use and m.x is not None for m in marks)
    ):
        progress.warn(
            tr(
                "None of the given points ({points}) is named in the observations. Check that the names "
                "are written the same way in both.",
                points=first_few([mark.name for mark in marks]),
            )
        )
    return PreparedNetwork(_levelled(sights, start, progress), known, start)


def _is_settled(earlier: np.ndarray, xyz: np.ndarray) -> bool:
    return earlier.shape == xyz.shape and np.allclose(earlier, xyz, rtol=0, atol=0.001, equal_nan=True)


def _renamed(
    observations: Sequence[Observation],
    marks: Sequence[Mark],
    sights: Sights,
    own_marks: Sequence[Mark | None],
    strays: Sequence[Stray],
    notes: list[str],
) -> tuple[list[Observation], list[Mark]]:
    """The rows and marks with a new name for each second point. `notes` gains a text for each."""
    taken = {*sights.names, *(mark.name for mark in marks)}
    numbers: dict[str, Iterator[int]] = defaultdict(lambda: count(2))
    rows: dict[int, Observation] = {}
    moved: dict[int, Mark] = {}
    for stray in strays:
        old = sights.names[stray.point]
        name = next(name for name in (f"{old}~{n}" for n in numbers[old]) if name not in taken)
        taken.add(name)
        standing = np.flatnonzero(np.isin(sights.setup, stray.setups)).tolist() if stray.setups else []
        for entries, end in ((stray.entries, "target"), (standing, "station")):
            for row in (sights.rows[i] for i in entries):
                rows[id(row)] = rows.get(id(row), row)._replace(**{end: name})  # type: ignore[arg-type]
        for mark in filter(None, (own_marks[setup] for setup in stray.setups)):
            if mark is not own_marks[sights.setup[stray.other]]:
                moved[id(mark)] = mark._replace(name=name)
        row, other = sights.rows[min(stray.entries + standing)], sights.rows[stray.other]
        if np.isnan(stray.gap):
            text = tr(
                "the directions to {point} from several stations do not meet, so the name stands for "
                "several points. The one seen from {station} is kept apart as {name}.",
                point=old,
                station=row.station,
                name=name,
            )
        else:
            text = tr(
                "the name {point} is used for two points {gap} m apart ({other}). They are not averaged: "
                "this one is kept as {name}. Rename it; or, if they are one point, look for a blunder.",
                point=old,
                gap=f"{stray.gap:.2f}",
                other=located(tr("the other one"), other.file, other.line),
                name=name,
            )
        notes.append(located(text, row.file, row.line))
    return [rows.get(id(row), row) for row in observations], [moved.get(id(mark), mark) for mark in marks]


def _blunder_note(sights: Sights, stray: Stray) -> str:
    row = sights.rows[stray.entries[0] if stray.entries else int(np.argmax(sights.setup == stray.setups[0]))]
    other = sights.rows[stray.other]
    text = tr(
        "the name {point} comes out at two places {gap} m apart ({other}). One wrong angle or distance, here "
        "or on the way, would explain it, so the sights stay in. If they are two points, rename one.",
        point=sights.names[stray.point],
        gap=f"{stray.gap:.2f}",
        other=located(tr("the other one"), other.file, other.line),
    )
    return located(text, row.file, row.line)


def _levelled(sights: Sights, start: Start, progress: Progress) -> Sights:
    """A slope distance that has neither a zenith angle nor heights can only be taken as horizontal."""
    rise = start.xyz[sights.target, 2] - start.xyz[sights.station, 2]
    bare = np.isfinite(sights.sd) & np.isnan(sights.v) & np.isnan(sights.hd)
    flat = bare & np.isnan(rise) & np.isnan(sights.dz)
    if flat.any():
        progress.warn(
            tr(
                "The slope distances to {targets} have no zenith angle and no heights, so they are taken as "
                "horizontal. Add the angles, or put horizontal distances in the column “hd”.",
                targets=first_few([sights.names[i] for i in np.unique(sights.target[flat])]),
            )
        )
    bare &= flat | np.isfinite(sights.dz)
    hd = levelled_lengths(sights, start.xyz[:, 2])
    return replace(sights, sd=np.where(bare, np.nan, sights.sd), hd=np.where(bare, hd, sights.hd))
