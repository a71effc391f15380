"""Checks the coordinates that an instrument stored against its own sights."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...findings import Choice
from ...geodesy.polar import radiate
from ...i18n import tr
from ...listing import first_few
from ...progress import Progress
from .memory import PointMemory
from .occupations import Occupation, StoredSight, agree, leg_of


class _StoredLeg(NamedTuple):
    """From a station to a target, by the sight and by their coordinates."""

    measured: complex
    stored: complex
    line: int

    @property
    def fits(self) -> bool:
        return agree(self.measured, self.stored, abs(self.measured))


def settle_axes(occupations: Sequence[Occupation], memory: PointMemory, progress: Progress) -> None:
    """Exchange eastings and northings if most of the stored coordinates fit the sights only that way."""
    legs = [leg for each in occupations for leg in (*_sight_legs(each), *_backsight_legs(each, memory))]
    straight = sum(leg.fits for leg in legs)
    crossed = sum(agree(leg.measured, _exchanged(leg.stored), abs(leg.measured)) for leg in legs)
    if crossed <= max(2 * straight, len(legs) / 2):
        return
    message = tr(
        "The sights show that the file's eastings and northings are exchanged. Unless you answer otherwise, "
        "they are put right."
    )
    choices = [Choice("exchange", tr("Exchange them")), Choice("keep", tr("Keep them as written"))]
    if progress.ask("axes", message, choices, file=memory.file) == "keep":
        return
    memory.exchange_axes()
    for occupation in occupations:
        occupation.position = occupation.position and _exchanged(occupation.position)
        occupation.stored = [StoredSight(row, at and _exchanged(at)) for row, at in occupation.stored]


def check_stored(occupations: Sequence[Occupation], file: str, progress: Progress) -> None:
    for occupation in occupations:
        if misfits := [leg for leg in _sight_legs(occupation) if not leg.fits]:
            gap = max(abs(leg.measured - leg.stored) for leg in misfits)
            message = tr(
                "At station {station}, the coordinates stored with some sights lie up to {gap} m from them "
                "({count}): lines {lines}. The sights are used, so check this set-up for a missing station "
                "record, offset or scale.",
                station=occupation.station,
                gap=f"{gap:.2f}",
                count=len(misfits),
                lines=first_few([leg.line for leg in misfits]),
            )
            progress.fault(
                "stored_coordinates",
                message,
                subject=occupation.station,
                file=file,
                line=misfits[0].line,
                size=gap,
            )


def drop_repeated_coordinates(
    occupations: Sequence[Occupation], memory: PointMemory, progress: Progress
) -> set[str]:
    """Those who compute in the office leave the same coordinates in the instrument at every station.

    Only the first station keeps them. Returns the others.
    """
    first: dict[complex, str] = {}
    repeats = [
        (occupation, owner)
        for occupation in occupations
        if occupation.position is not None
        and (owner := first.setdefault(occupation.position, occupation.station)) != occupation.station
    ]
    if not repeats:
        return set()
    names = dict.fromkeys(occupation.station for occupation, _ in repeats)
    message = tr(
        "Stations {names} have the same coordinates as an earlier station. Unless you answer otherwise, "
        "these coordinates and the instrument's orientation are ignored, and the stations are placed by "
        "their sights.",
        names=first_few(names),
    )
    choices = [Choice("ignore", tr("Ignore them")), Choice("keep", tr("Keep them as written"))]
    if (
        progress.ask("same_coordinates", message, choices, file=memory.file, line=repeats[0][0].line)
        == "keep"
    ):
        return set()
    for occupation, owner in repeats:
        for name in {occupation.station, *(sight.row["target"] for sight in occupation.stored)} - {owner}:
            memory.forget(name)
        occupation.position = occupation.orientation = None
    return set(names)


def _sight_legs(occupation: Occupation) -> Iterator[_StoredLeg]:
    if occupation.position is None or occupation.orientation is None:
        return
    for row, position in occupation.stored:
        if position is not None and (measured := leg_of(row, occupation.orientation)) is not None:
            yield _StoredLeg(measured, position - occupation.position, row["line"])


def _backsight_legs(occupation: Occupation, memory: PointMemory) -> Iterator[_StoredLeg]:
    """None or one. A backsight has only a direction, so its length is that of the coordinates."""
    back, station = occupation.backsight, occupation.position
    if back is None or station is None or occupation.orientation is None:
        return
    azimuth, target = back.circle + occupation.orientation, memory.position(back.name)
    # A circle set to zero by hand would pass for north, wherever the backsight is.
    if target is not None and abs(math.sin(azimuth)) > 1e-3:
        yield _StoredLeg(radiate(azimuth, abs(target - station)), target - station, back.line)


def _exchanged(position: complex) -> complex:
    return complex(position.imag, position.real)
