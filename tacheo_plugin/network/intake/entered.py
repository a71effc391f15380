"""Coordinates that no sight could have given were entered. Those that the sights confirm are control."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, Optional

from ...findings import Choice
from ...geodesy.polar import level_on_plane
from ...i18n import tr
from ...listing import first_few
from ...model import Mark, Observation, Role
from ...progress import Progress
from .occupations import agree, leg_of

Key = tuple[str, str]  # a file, and a point's name in it
_GIVEN = (Role.CONTROL, Role.DATUM)
_MATTERS = 0.01  # metres


class _Place(NamedTuple):
    """Where a point lies, in plan or in height, by its own coordinates or by those of a station."""

    source: Key
    at: complex  # a position, or a height
    distance: float = 0.0


Measure = Callable[[Observation, Mark, Optional[Mark]], Optional[_Place]]


def hold_entered(
    observations: Sequence[Observation], marks: Sequence[Mark], entered: Sequence[Mark], progress: Progress
) -> list[Mark]:
    """`marks`, where each of `entered` becomes control if sights tie it to another, or to its file's control.

    Entered coordinates may be made up, as 5000, 10000, so one alone proves nothing. They may also be rough,
    or local, so none is held in a survey that has control from elsewhere.
    """
    if not entered:
        return list(marks)
    rows = [row for row in observations if row.use and row.station != row.target]
    files: dict[str, set[str]] = defaultdict(set)  # those that measure each point
    for row in rows:
        if row.sd or row.hd:
            files[row.target].add(row.file)
    observed = {name for row in rows for name in (row.station, row.target)}
    control = {(m.file, m.name) for m in marks if m.use and m.role in _GIVEN and m.name in observed}
    if not {file for file, _ in control} <= {mark.file for mark in entered}:
        return list(marks)
    taken = {name for _, name in control}
    # The files come in any order, so a sight in another one may have given the point.
    names = {m.name: m.file for m in reversed(entered) if m.name not in taken and files[m.name] <= {m.file}}
    candidates = {(file, name) for name, file in names.items()}
    owners = control | candidates | {(row.file, row.station) for row in rows}
    given = {(mark.file, mark.name): mark for mark in marks if (mark.file, mark.name) in owners}
    in_plan = {key: complex(m.x, m.y) for key, m in given.items() if m.x is not None and m.y is not None}
    heights = {key: m.z for key, m in given.items() if m.z is not None}
    places, levels = _places(rows, given, in_plan, _in_plan), _places(rows, given, heights, _in_height)
    held = _confirmed(places, candidates, control)
    held_z = _confirmed(
        levels, held, {key for key in control if (given[key].role_z or given[key].role) in _GIVEN}
    )
    gap = max(_largest_gap(places, held | control), _largest_gap(levels, held_z | control))
    if not held or not _is_to_hold([m.name for m in entered if (m.file, m.name) in held], gap, progress):
        return list(marks)
    return [
        mark._replace(role=Role.CONTROL, role_z=None if key in held_z or mark.z is None else Role.START)
        if (key := (mark.file, mark.name)) in held
        else mark
        for mark in marks
    ]


def _largest_gap(places: dict[str, list[_Place]], keys: set[Key]) -> float:
    """By how much the sights contradict the coordinates of these points."""
    lists = ([place.at for place in found if place.source in keys] for found in places.values())
    return max((abs(at - own[0]) for own in lists for at in own), default=0.0)


def _is_to_hold(names: Sequence[str], gap: float, progress: Progress) -> bool:
    """It is a question only if the answer would move the points."""
    message = tr(
        "No sight gave the coordinates of {points}, so they were entered. Unless you answer otherwise or "
        "give other control, they are held as control.",
        points=first_few(names),
    )
    choices = [Choice("hold", tr("Hold them")), Choice("adjust", tr("Adjust them"))]
    if gap > _MATTERS:
        progress.ask("entered_stations", message, choices, size=gap)
    else:
        progress.info("entered_stations", message, choices=tuple(choices))
    return progress.answer("entered_stations") != "adjust"


def _places(
    rows: Sequence[Observation], given: dict[Key, Mark], own: Mapping[Key, complex], measure: Measure
) -> dict[str, list[_Place]]:
    """For each point, where its own coordinates put it, then where each sight does."""
    places: dict[str, list[_Place]] = defaultdict(list)
    for key, at in own.items():
        places[key[1]].append(_Place(key, at))
    first: dict[str, str] = {}
    shared = {row.target for row in rows if first.setdefault(row.target, row.station) != row.station}
    shared |= places.keys()
    for row in rows:
        if row.target in shared and (key := (row.file, row.station)) in own:
            place = measure(row, given[key], given.get((row.file, row.target)))
            places[row.target] += [place] if place else []
    return places


def _in_plan(row: Observation, station: Mark, target: Mark | None) -> _Place | None:
    orientation = row.orientation
    if orientation is None or station.x is None or station.y is None:
        return None
    origin = complex(station.x, station.y)
    if not (row.sd or row.hd) and target and target.x is not None and target.y is not None:
        row = row._replace(hd=abs(complex(target.x, target.y) - origin))
    leg = leg_of(row._asdict(), orientation)
    return None if leg is None else _Place((row.file, row.station), origin + leg, abs(leg))


def _in_height(row: Observation, station: Mark, _: Mark | None) -> _Place | None:
    if row.sd is None or row.v is None or row.hi is None or station.z is None:
        return None
    z = station.z + row.hi + level_on_plane(row.sd, row.v)[1] + (row.up or 0) - (row.ht or 0)
    return _Place(
        (row.file, row.station), z, row.sd / 10
    )  # A height has no scale factor, so it must agree better.


def _confirmed(places: dict[str, list[_Place]], candidates: set[Key], control: set[Key]) -> set[Key]:
    """The candidates of the best frame, without those that one of its sights contradicts.

    A frame is a group of points whose coordinates agree through the sights. The best has the most control
    points, and then the most candidates.
    """
    neighbours: dict[Key, set[Key]] = defaultdict(set)
    doubts = []
    for name, (first, *others) in ((name, found) for name, found in places.items() if found):
        for other in others:
            if agree(first.at, other.at, first.distance + other.distance):
                neighbours[first.source].add(other.source)
                neighbours[other.source].add(first.source)
            elif first.source[1] == name:
                doubts.append((first.source, other.source))
    frames: list[set[Key]] = []
    seen: set[Key] = set()
    for seed in sorted(candidates | control):
        frame, waiting = set(), [seed]
        while waiting:
            if (key := waiting.pop()) not in seen:
                seen.add(key)
                frame.add(key)
                waiting += neighbours[key]
        frames.append(frame)
    frame = max(frames, key=lambda f: (len(f & control), len(f & candidates)), default=set())
    held = frame & candidates - {point for point, station in doubts if station in frame}
    return held if len(held) + len(frame & control) > 1 else set()
