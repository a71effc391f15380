"""Finds the unit of bare angles (numbers written with no unit) from their figures.

First, how many units make a turn? Then, if it is 360, are the figures after the point decimals, or
minutes and seconds? Each step needs some evidence for its result, and none against it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Optional

import numpy as np
from scipy.special import pdtr

from ...angles import AngleUnit
from ...arrays import Floats
from ...i18n import later, tr
from ...progress import Progress
from .unit_question import EVERY_UNIT, UNIT_NAMES, unit_choices

_TURNS = {400: AngleUnit.GON, 360: AngleUnit.DEG, 6400: AngleUnit.MIL}
_BY_PAIRS = later("from the sights read in both faces or from both ends")
_BY_RANGE = later("from the largest readings")
_BY_DIGITS = later("from the figures of their minutes and seconds")
_BY_HORIZON = later("from the zenith angles, which lie about the horizon")
_ODDS = 50  # of a horizon at 100 against one at 90, or the reverse: from here on it counts as evidence
_SURE_ODDS = 5000  # from here on, the user is not asked to confirm it
_MANY = 20  # sights, or angles


class Reading(NamedTuple):
    """The bare numbers of one sight."""

    station: str
    target: str
    hz: Optional[float] = None  # any horizontal angle
    v: Optional[float] = None
    is_azimuth: bool = False


class DetectedUnit(NamedTuple):
    unit: AngleUnit
    reason: str  # marked with `later`
    is_certain: bool = True

    def report(self, file: str, progress: Progress, units: Sequence[AngleUnit] = EVERY_UNIT) -> None:
        """A question, or only a note if the unit is certain. `answered_unit` reads the answer to either."""
        message = tr(
            "The angles are in {unit}, as found {reason}. If that is wrong, choose the angle unit yourself.",
            unit=tr(UNIT_NAMES[self.unit]),
            reason=tr(self.reason),
        )
        choices = unit_choices([self.unit, *units])
        if self.is_certain:
            progress.info("angle_unit", message, choices=choices, file=file)
        else:
            progress.ask("angle_unit", message, choices, file=file)


def detect_unit(readings: Sequence[Reading], in_degrees: bool = False) -> DetectedUnit | None:
    """None if the figures do not show the unit. With `in_degrees`, a turn is already known to be 360."""
    hz = np.array([reading.hz for reading in readings], dtype=float)
    v = np.array([reading.v for reading in readings], dtype=float)
    values = np.unique(np.abs(np.concatenate([hz, v])))
    values = values[np.isfinite(values)]
    notation = _notation(values)
    if in_degrees:
        return notation and DetectedUnit(notation, _BY_DIGITS)

    evidence = [(_by_pairs(readings), _BY_PAIRS), (_by_range(values), _BY_RANGE)]
    if notation is AngleUnit.DMS:
        evidence.append((360, _BY_DIGITS))
    evidence = [(turn, reason) for turn, reason in evidence if turn]
    horizon, odds = _by_horizon(hz, v)
    # One reading over 360 may be a slip of the pen, and a few fractions may look packed by chance.
    is_thin = {_BY_RANGE: (values > 360.5).sum() < 3, _BY_DIGITS: len(values) < _MANY}
    if horizon and (is_thin.get(evidence[0][1]) if evidence else odds >= _ODDS):
        evidence.append((horizon, _BY_HORIZON))
    if len({turn for turn, _ in evidence}) != 1:
        return None
    turn, reason = evidence[0]
    unit = notation if turn == 360 else _TURNS[turn]
    # Many readings, none over 360, confirm degrees. Nothing confirms gon, so the horizon never proves them.
    is_sure = turn != 400 and odds >= _SURE_ODDS and (turn == 6400 or len(readings) >= _MANY)
    return unit and DetectedUnit(unit, reason, reason != _BY_HORIZON or is_sure)


def _notation(values: Floats) -> AngleUnit | None:
    """Decimal or packed, supposing that these are degrees. None if the figures do not show which.

    Read as minutes and seconds, 64 % of decimal fractions give over 59 of one or the other.
    """
    fractions = np.unique(np.round(values % 1 * 1e8).astype(np.int64) % 10**8)
    fractions = fractions[fractions > 0]
    if not len(fractions):
        return AngleUnit.DEG  # Whole degrees are the same either way.
    wrong = int(((fractions >= 60 * 10**6) | (fractions % 10**6 > 60 * 10**4)).sum())
    # The chance that decimals would look so much like packed angles. Short fractions show no seconds.
    with_seconds = fractions % 10**6 > 0
    chance = 0.36 ** with_seconds.sum() * 0.75 ** (~with_seconds).sum()
    if not wrong:
        return AngleUnit.DMS if chance < 1e-3 else None
    chance = pdtr(wrong, 0.64 * with_seconds.sum() + 0.25 * (~with_seconds).sum())
    if wrong > 0.2 * len(fractions) or chance > 0.05:
        return AngleUnit.DEG
    return AngleUnit.DMS if chance < 1e-4 else None  # packed, with a slip that will be reported


def _by_range(values: Floats) -> int:
    """The units in a turn according to the largest readings, or 0 if they show nothing."""
    over = int((values > 400.5).sum())
    if over:
        if over >= 0.4 * len(values) and (over > 1 or len(values) == 1):
            return 6400
        values = values[values <= 400.5]
    return 400 if (values > 360.5).any() else 0


def _by_pairs(readings: Sequence[Reading]) -> int:
    """The units in a turn, or 0. Two faces differ by half a turn, and so do the two ends of a line."""
    first: dict[tuple[str, str], Reading] = {}
    halves = []
    for reading in readings:
        same = first.setdefault((reading.station, reading.target), reading)
        back = first.get((reading.target, reading.station))
        if same is not reading:
            if reading.v is not None and same.v is not None:
                if abs(reading.v - same.v) > 45:
                    halves.append((reading.v + same.v) / 2)
            elif reading.hz is not None and same.hz is not None:
                halves.append(abs(reading.hz - same.hz))
        elif back is not None and back is not reading:
            if reading.v is not None and back.v is not None:
                halves.append(reading.v + back.v)
            elif reading.is_azimuth and back.is_azimuth and reading.hz is not None and back.hz is not None:
                halves.append(abs(reading.hz - back.hz))
    votes = {turn: int((np.abs(np.array(halves) / turn - 0.5) < 0.004).sum()) for turn in _TURNS}
    best = max(votes, key=lambda turn: votes[turn])
    return best if votes[best] > 0.8 * sum(votes.values()) else 0


def _by_horizon(hz: Floats, v: Floats) -> tuple[int, float]:
    """The units in a turn according to the zenith angles, or 0; and the odds that this is right.

    On an even slope, the zenith angles all round a station average to the horizon: 100 gon or 90°.
    From a hilltop or a pit they do not. Such a station is likelier on rugged ground, so the odds fall there.
    """
    read = v[np.isfinite(v)]
    if len(read) and (np.abs(np.minimum(read, 6400 - read) - 1600) < 800).all():
        return 6400, np.inf
    in_face_1 = np.isfinite(hz + v) & (v < 180)
    hz, v = hz[in_face_1], v[in_face_1]
    for turn, other in ((400, 90), (360, 100)) if len(v) >= 3 else ():
        direction = hz * 2 * np.pi / turn
        design = np.column_stack([np.ones(len(v)), np.cos(direction), np.sin(direction)])
        cofactors = np.linalg.inv(design.T @ design + 1e-9 * np.eye(3))
        plane = cofactors @ design.T @ v
        roughness = np.sqrt(np.sum((v - design @ plane) ** 2) / max(len(v) - 3, 1))
        doubt = max(roughness, 1.5) * np.sqrt(abs(cofactors[0, 0]))
        near, far = abs(plane[0] - turn / 4), abs(plane[0] - other)
        if near <= 3 and far > 5 * doubt:
            spread = 1 + roughness / 2 + np.hypot(*plane[1:]) / 8  # of a station's mean slope
            odds = ((spread**2 + far**2) / (spread**2 + near**2)) ** 2  # Student's law, with 3 degrees
            chance = _chance_under_360(hz)
            return turn, odds * chance if turn == 400 else odds / chance
    return 0, 0.0


def _chance_under_360(hz: Floats) -> float:
    """The chance that readings in gon would cover 0 to 360, and that none would lie from 360 to 400."""
    read = np.unique(hz // 1)
    is_all_round = read[-1] <= 360 and np.diff(read, append=read[0] + 360).max() < 90
    return 0.9 ** len(read) if is_all_round else 1.0
