"""Stations that the instrument placed by sighting known points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Optional

from ...carnets.instruments.records import Row
from .memory import PointMemory
from .occupations import Occupation, agree, has_distance, leg_of

_MOST_PLACES = 20  # of one point, to check a sight against

Sightings = dict[
    str, list[tuple[Optional[Row], complex]]
]  # where each sight, or else the memory, puts a point


def return_resection_sights(occupations: list[Occupation], memory: PointMemory) -> None:
    """The sights of a resection come before its station's record, so they seem to be the last station's.

    Those that land on their points when taken from the new station become a set-up of that station.
    """
    if all(occupation.resection_turn is None for occupation in occupations):
        return
    places = _sightings(occupations, memory)
    for index in range(len(occupations) - 1, 0, -1):
        old, new = occupations[index - 1 : index + 1]
        if new.resection_turn is None or new.position is None:
            continue
        moved: list[Row] = []
        while old.rows and (leg := leg_of(last := old.rows[-1], new.resection_turn)) is not None:
            others = [place for row, place in places[last["target"]] if row is not last]
            if others and not any(agree(new.position + leg, place, abs(leg)) for place in others):
                break
            # A sight that nothing checks is taken only if it lacks the coordinates that earlier ones have.
            if not others and not (moved and old.stored and old.stored[-1].row is not last):
                break
            moved.append({**old.rows.pop(), "hi": new.rows[0]["hi"] if new.rows else None})
        resection = Occupation(new.station, new.line, new.position, new.resection_turn, rows=moved[::-1])
        occupations.insert(index, resection)


def _sightings(occupations: Sequence[Occupation], memory: PointMemory) -> Sightings:
    places: Sightings = defaultdict(list)
    for occupation in occupations:
        for row in occupation.rows:
            if occupation.position is not None and (leg := leg_of(row, 0)) is not None:
                places[row["target"]].append((row, occupation.position + leg))
    for name, seen in places.items():
        del seen[_MOST_PLACES:]
        if (position := memory.position(name)) is not None:
            seen.append((None, position))
    return places


def resectable(occupations: Sequence[Occupation], memory: PointMemory) -> set[str]:
    """The stations whose first two targets were already known, and so may have been resected."""
    given = memory.lines()
    measured: set[str] = set()
    found: dict[str, bool] = {}
    for occupation in occupations:
        firsts: dict[str, int] = {}
        for row in occupation.rows:
            if len(firsts) < 2:
                firsts.setdefault(row["target"], row["line"])
        known = [name in measured or given.get(name, line) < line for name, line in firsts.items()]
        found.setdefault(occupation.station, sum(known) == 2)
        measured.update(row["target"] for row in occupation.rows if has_distance(row))
    return {station for station, is_resectable in found.items() if is_resectable}
