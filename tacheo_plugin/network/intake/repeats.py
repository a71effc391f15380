"""Points that were measured twice under one name, with two results. They are never averaged."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ...angles import signed
from ...carnets.instruments.records import Row, plan
from ...findings import Choice
from ...geodesy.polar import face_1, level_on_plane
from ...i18n import tr
from ...listing import first_few, number
from ...model import Mark, Role
from ...progress import Progress
from .occupations import Occupation, has_distance, leg_of

SAME_SHOT = 0.03  # metres between two shots of one point that agree
_ANOTHER_POINT = 1.0  # metres in plan between two stored points
_APART = 0.5  # the same for two sights, which `homonyms` then tells apart
_SHARE, _SHARE_BETWEEN_FACES = 3e-4, 3e-3  # of a sight's length, added to those limits
_MANY = 20  # cases in a file, from which they are one finding
_MOST_SHOTS = 100  # of one target from one set-up; more are a monitoring run


class _Repeat(NamedTuple):
    name: str
    line: int  # of the last record
    gap: float


class _Shot(NamedTuple):
    row: Row
    leg: complex
    rise: float | None  # from the instrument's axis to the mark

    @property
    def is_face_2(self) -> bool:
        return (self.row["v"] or 0) > math.pi


def settle_stored(
    marks: Sequence[Mark], earlier: dict[str, list[Mark]], file: str, progress: Progress
) -> list[Mark]:
    """`marks` have the last value of each name, and `earlier` the values that those replaced."""
    cases = {
        mark.name: _Repeat(mark.name, mark.line, max(max(gaps(old, mark)) for old in earlier[mark.name]))
        for mark in marks
        if mark.name in earlier
    }
    if close := [case for case in cases.values() if case.gap <= SAME_SHOT]:
        message = tr(
            "These points were stored again, within {gap} m, and have their last values: {points}.",
            gap=number(max(case.gap for case in close)),
            points=first_few([case.name for case in close]),
        )
        progress.info("point_reshot", message, file=file)
    firsts = _ask([case for case in cases.values() if case.gap > SAME_SHOT], file, progress)
    taken = {mark.name for mark in marks}
    settled: list[Mark] = []
    others: list[Mark] = []
    for mark in marks:
        values = [*earlier.get(mark.name, ()), mark]
        if mark.role is Role.CONTROL and len(values) > 1:
            values = [value._replace(role=mark.role) for value in values]
        places = [values.pop(0 if mark.name in firsts else -1)]
        for value in reversed(values):
            if all(gaps(value, place)[0] > _ANOTHER_POINT for place in places[:_MANY]):
                places.append(value)
        names = (name for n in count(2) if (name := f"{mark.name}~{n}") not in taken)
        others += [place._replace(name=name) for place, name in zip(places[:0:-1], names)]
        settled.append(places[0])
    if not others:
        return settled
    message = tr(
        "One name was stored at two places. The other place is kept as a point of its own: {points}.",
        points=first_few([mark.name for mark in others]),
    )
    progress.warn("second_place", message, file=file, line=others[0].line)
    return sorted([*settled, *others], key=lambda mark: mark.line)


def gaps(one: Mark, other: Mark) -> tuple[float, float]:
    """In plan and in height. Zero where either mark has no value."""
    a, b = plan((one.x, one.y, None)), plan((other.x, other.y, None))
    across = 0.0 if a is None or b is None else abs(a - b)
    return across, 0.0 if one.z is None or other.z is None else abs(one.z - other.z)


def settle_sights(
    occupations: Sequence[Occupation], control: set[str], file: str, progress: Progress
) -> None:
    """Of the sights from one set-up that contradict each other, switch off all but the last ones.

    Where control or another set-up measures the point too, the adjustment finds which sight is wrong.
    """
    measured: dict[str, set[int]] = defaultdict(set)  # by which set-ups
    lines = set()
    for i, occupation in enumerate(occupations):
        for row in filter(_is_full, occupation.rows):
            measured[row["target"]].add(i)
            lines.add((occupation.station, row["target"]))
    cases = []
    for occupation in occupations:
        for name, groups, gap in _contradictions(occupation):
            if name not in control and len(measured[name]) == 1 and (name, occupation.station) not in lines:
                cases.append((_Repeat(name, groups[-1][-1].row["line"], gap), groups))
    firsts = _ask([case for case, _ in cases], file, progress)
    for case, groups in cases:
        first = min(groups, key=lambda group: group[0].row["line"])
        kept = first if case.name in firsts else groups[-1]
        for shot in (shot for group in groups if group is not kept for shot in group):
            shot.row["use"] = False


def _is_full(row: Row) -> bool:
    return has_distance(row) and row.get("use", True)


def _contradictions(occupation: Occupation) -> Iterator[tuple[str, list[list[_Shot]], float]]:
    """Each target with its groups of shots that agree, the last one shot last, and their largest gap."""
    rows: dict[str, list[Row]] = defaultdict(list)
    for row in filter(_is_full, occupation.rows):
        rows[row["target"]].append(row)
    repeated = {name: own for name, own in rows.items() if 1 < len(own) <= _MOST_SHOTS}
    is_steady = bool(repeated) and _is_circle_steady(occupation)
    for name, own in repeated.items():
        shots = [shot for row in own if (shot := _shot(row))]
        if any(abs(s.leg - shots[0].leg) > _APART + 10 * _SHARE * abs(s.leg) for s in shots):
            continue
        groups: list[list[_Shot]] = []
        for shot in shots:
            group = next((group for group in groups if _agree(group[-1], shot, is_steady)), [])
            groups = [*(other for other in groups if other is not group), [*group, shot]]
        # One stray reading among rounds is a blunder, which the check of the set-up names.
        is_stray = len(groups) > 1 and len(groups[-1]) == 1 and max(map(len, groups)) > 1
        if len(groups) > 1 and not (is_stray and len({shot.row["ht"] for shot in shots}) == 1):
            yield name, groups, max(_gap(group[-1], shots[-1], is_steady) for group in groups)


def _is_circle_steady(occupation: Occupation) -> bool:
    """False if the first target comes back at another reading, and so may the others."""
    rows = [row for row in occupation.rows if row["hz"] is not None and row.get("use", True)]
    if not rows:
        return True
    name = occupation.backsight.name if occupation.backsight else rows[0]["target"]
    readings = [face_1(row["hz"], row["v"]) for row in rows if row["target"] == name]
    return all(abs(signed(reading - readings[0])) < _SHARE for reading in readings)


def _shot(row: Row) -> _Shot | None:
    leg = leg_of(row, 0)
    if leg is None or row["v"] is None:
        return None if leg is None else _Shot(row, leg, None)
    rise = level_on_plane(row["sd"] or row["hd"] / max(abs(math.sin(row["v"])), 1e-9), row["v"])[1]
    return _Shot(row, leg, rise + (row["hi"] or 0) + (row.get("up") or 0) - (row["ht"] or 0))


def _gap(one: _Shot, other: _Shot, is_steady: bool) -> float:
    across = abs(one.leg - other.leg) if is_steady else abs(abs(one.leg) - abs(other.leg))
    return across if one.rise is None or other.rise is None else max(across, abs(one.rise - other.rise))


def _agree(one: _Shot, other: _Shot, is_steady: bool) -> bool:
    share = _SHARE if one.is_face_2 == other.is_face_2 else _SHARE_BETWEEN_FACES
    return _gap(one, other, is_steady) <= SAME_SHOT + share * abs(one.leg)


def _ask(cases: Sequence[_Repeat], file: str, progress: Progress) -> set[str]:
    """The names for which the user wants the first value."""
    firsts: set[str] = set()
    for group in [cases] if len(cases) >= _MANY else [[case] for case in cases]:
        names, gap = tuple(case.name for case in group), max(case.gap for case in group)
        message = tr(
            "Measured again, with a result up to {gap} m from the earlier one: {points}. They are not "
            "averaged: unless you answer otherwise, the last is used.",
            points=first_few(names),
            gap=number(gap),
        )
        choices = Choice("last", tr("Use the last")), Choice("first", tr("Use the first"))
        name, line = group[0].name, group[0].line
        doubted = () if progress.answer("point_reshot", name, file, line) else names
        answer = progress.ask(
            "point_reshot", message, choices, subject=name, file=file, line=line, size=gap, doubted=doubted
        )
        firsts.update(names if answer == "first" else ())
    return firsts
