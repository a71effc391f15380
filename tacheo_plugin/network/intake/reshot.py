"""Sights from one station to one point that contradict each other, where nothing else can judge them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...angles import signed
from ...carnets.instruments.records import Row
from ...geodesy.polar import face_1, level_on_plane
from ...progress import Progress
from .occupations import Occupation, has_distance, leg_of
from .repeats import SAME_SHOT, Repeat, ask_which

# Metres between two places that `homonyms` tells apart, as seen from one set-up and from two.
_APART_WITHIN, _APART_BETWEEN = 0.5, 3.0
_SHARE, _WIDE_SHARE = 3e-4, 3e-3  # of a sight's length, added to the limits; the second between faces
_NEW_ZERO = 0.01  # radians
_MOST_SHOTS = 100  # of one target from one station; more are a monitoring run


class _Shot(NamedTuple):
    row: Row
    setup: int
    leg: complex  # with the set-up's reference as north
    rise: float | None
    is_steady: bool  # the circle did not move during the set-up, so the direction counts

    @property
    def is_face_2(self) -> bool:
        return (self.row["v"] or 0) > math.pi

    def gap(self, other: _Shot) -> float:
        is_directed = self.is_steady and other.is_steady
        across = abs(self.leg - other.leg) if is_directed else abs(abs(self.leg) - abs(other.leg))
        has_one_height = self.setup == other.setup or None not in (self.row["hi"], other.row["hi"])
        if self.rise is None or other.rise is None or not has_one_height:
            return across
        return max(across, abs(self.rise - other.rise))

    def agrees(self, other: _Shot) -> bool:
        share = _SHARE if self.is_face_2 == other.is_face_2 else _WIDE_SHARE
        return self.gap(other) <= SAME_SHOT + share * abs(self.leg)


def settle_sights(
    occupations: Sequence[Occupation], control: set[str], file: str, progress: Progress
) -> None:
    """Switch off all but the last sights that agree, so that no mean is taken of two results.

    Where control or another station measures the point too, the adjustment finds which sight is wrong.
    """
    sights: dict[str, list[tuple[int, Row]]] = defaultdict(list)  # by target, with their set-up
    for i, occupation in enumerate(occupations):
        for row in occupation.rows:
            if has_distance(row) and row.get("use", True):
                sights[row["target"]].append((i, row))
    circles: dict[int, tuple[str, float, bool]] = {}
    cases = []
    for name, own in sights.items():
        if name in control or not 1 < len(own) <= _MOST_SHOTS:
            continue
        station, *others = {occupations[i].station for i, _ in own}
        if others or any(occupations[i].station == name for i, _ in sights.get(station, ())):
            continue
        circles.update({i: _circle(occupations[i]) for i in {i for i, _ in own} - circles.keys()})
        by_reference: dict[str, list[_Shot]] = defaultdict(list)
        for i, row in own:
            reference, zero, is_steady = circles[i]
            if (leg := leg_of(row, -zero)) is not None:
                by_reference[reference].append(_Shot(row, i, leg, _rise(row), is_steady))
        for shots in by_reference.values():
            if len(groups := _rival_groups(shots)) > 1:
                is_stray = len(groups) == 2 and len(groups[0]) > len(groups[1]) == 1
                is_stray &= len({(shot.row["hi"], shot.row["ht"]) for shot in shots}) == 1
                gap = max(group[-1].gap(shots[-1]) for group in groups)
                cases.append((Repeat(name, shots[-1].row["line"], gap, is_stray), groups))
    firsts = ask_which([case for case, _ in cases], file, progress)
    for case, groups in cases:
        first = min(groups, key=lambda group: group[0].row["line"])
        kept = first if case.name in firsts else groups[-1]
        for shot in (shot for group in groups if group is not kept for shot in group):
            shot.row["use"] = False


def _rival_groups(shots: Sequence[_Shot]) -> list[list[_Shot]]:
    """The groups that agree, the last one shot last. Empty if the name stands for two points."""
    groups: list[list[_Shot]] = []
    for shot in shots:
        group = next((group for group in groups if group[-1].agrees(shot)), [])
        groups = [*(other for other in groups if other is not group), [*group, shot]]
    return [] if any(_are_two_points(group, groups[-1]) for group in groups[:-1]) else groups


def _are_two_points(one: Sequence[_Shot], other: Sequence[_Shot]) -> bool:
    """Far apart, and not by one wrong angle, or by one wrong distance among several."""
    a, b = one[-1], other[-1]
    limit = _APART_WITHIN if a.setup == b.setup else _APART_BETWEEN
    if abs(a.leg - b.leg) <= limit + _WIDE_SHARE * abs(a.leg):
        return False
    fewest, most = sorted((len(one), len(other)))
    is_same_length = abs(abs(a.leg) - abs(b.leg)) < SAME_SHOT
    is_in_line = abs((a.leg * b.leg.conjugate()).imag) < SAME_SHOT * abs(a.leg)
    return a.setup != b.setup or fewest > 1 or not (is_same_length or (is_in_line and most > 1))


def _circle(occupation: Occupation) -> tuple[str, float, bool]:
    """The point on which a set-up is oriented, the reading on it, and whether the circle stayed put."""
    readings: dict[str, list[float]] = defaultdict(list)
    for row in occupation.rows:
        if row["hz"] is not None and row.get("use", True):
            readings[row["target"]].append(face_1(row["hz"], row["v"]))
    back = occupation.backsight
    name = back.name if back else next(iter(readings), "")
    shifts = {target: max(abs(signed(hz - own[0])) for hz in own) for target, own in readings.items()}
    is_steady = shifts.get(name, 0) < _SHARE and sum(shift > _NEW_ZERO for shift in shifts.values()) < 2
    return name, readings[name][0] if name in shifts else back.circle if back else 0.0, is_steady


def _rise(row: Row) -> float | None:
    if row["v"] is None:
        return None
    slope = row["sd"] or row["hd"] / max(abs(math.sin(row["v"])), 1e-9)
    return float(
        level_on_plane(slope, row["v"])[1] + (row["hi"] or 0) + (row.get("up") or 0) - (row["ht"] or 0)
    )
