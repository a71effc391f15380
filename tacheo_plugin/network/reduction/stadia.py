"""Distances read on a vertical staff: the ordinary staff in metres, and Porro's wire patterns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...i18n import tr

_PART = 0.04  # metres: one division of Porro's staff, which stands for a metre of distance
_TALLEST_STAFF = 7.5  # metres
_MOST_PARTS = _TALLEST_STAFF / _PART
_THREE_WIRES_FROM = 400.0  # metres


class _Pattern(NamedTuple):
    offsets: tuple[float, ...]  # of each wire from the middle of the field, for one metre of distance
    weights: tuple[float, ...]  # the distance is the sum of the sorted readings times these
    unit: float  # metres for one unit of reading


_ORDINARY = {
    2: [_Pattern((-0.005, 0.005), (-100, 100), 1.0)],
    3: [_Pattern((-0.005, 0, 0.005), (-100, 0, 100), 1.0)],
}
_PORRO = {
    3: [_Pattern((-0.05, 0, 0.05), (-10, 0, 10), _PART)],
    4: [
        _Pattern((-0.5, -0.05, 0.05, 0.5), (-1, 0, 0, 1), _PART),
        _Pattern((-0.275, -0.225, 0.225, 0.275), (-1, -1, 1, 1), _PART),
    ],
    8: [_Pattern((-0.15, -0.13, -0.12, -0.1, 0.1, 0.12, 0.13, 0.15), (-1,) * 4 + (1,) * 4, _PART)],
}


class Staff(NamedTuple):
    distance: float  # as read, before any reduction for slope
    height: float  # metres, at the middle of the field
    fault: str = ""  # what is wrong with the readings; the distance is then not to be trusted


def read_wires(wires: Sequence[float]) -> Staff:
    """Distance and staff height from readings in any order, with their own check.

    Two or three readings that fit on a staff are metres; others are Porro's parts. Raises ValueError, with
    a text for the user, for readings that belong to no pattern.
    """
    readings = np.sort(np.array(wires, dtype=float))
    in_metres = len(wires) < 4 and readings[len(wires) // 2] <= _TALLEST_STAFF
    patterns = (_ORDINARY if in_metres else _PORRO).get(len(wires))
    if patterns is None or np.median(readings) > _MOST_PARTS or np.abs(readings).max() > 10 * _MOST_PARTS:
        raise ValueError(
            tr(
                "the staff readings {readings} fit no pattern of wires. Give 2 or 3 readings in metres, "
                "or 3, 4 or 8 in Porro's parts of 0.04 m.",
                readings=" ".join(f"{wire:g}" for wire in wires),
            )
        )
    pattern = min(patterns, key=lambda pattern: _misfit(readings, np.array(pattern.offsets)))
    staff = _staff(readings, pattern)
    if _misfit(readings, np.array(pattern.offsets)) <= _tolerance(staff, pattern):
        return staff
    return staff._replace(fault=_fault(readings, patterns))


def may_be_centimetres(wires: Sequence[float], staff: Staff) -> bool:
    """Whether three readings taken as Porro's parts give a range at which he would read more wires."""
    return len(wires) == 3 and sorted(wires)[1] > _TALLEST_STAFF and staff.distance < _THREE_WIRES_FROM


def _staff(readings: Floats, pattern: _Pattern) -> Staff:
    return Staff(float(readings @ np.array(pattern.weights)), float(readings.mean()) * pattern.unit)


def _tolerance(staff: Staff, pattern: _Pattern) -> float:
    """How far one reading may be from the fitted pattern: 3 mm, and 2 mm more for every 100 m."""
    return (0.003 + 2e-5 * staff.distance) / pattern.unit


def _fit(readings: Floats, offsets: Floats) -> tuple[float, float]:
    """The middle reading and the distance that fit best."""
    centred = offsets - offsets.mean()
    distance = centred @ readings / (centred @ centred)
    return readings.mean() - distance * offsets.mean(), distance


def _misfit(readings: Floats, offsets: Floats) -> float:
    middle, distance = _fit(readings, offsets)
    return float(np.abs(readings - middle - distance * offsets).max())


def _fault(readings: Floats, patterns: Sequence[_Pattern]) -> str:
    """Which reading is wrong and what it should be, as the end of a sentence."""
    if len(readings) == 3:
        low, middle, high = readings
        digits = 3 if patterns[0].unit == 1 else 2
        return tr(
            "the middle wire is not halfway between the others: {low} should be {new_low}, or {middle} "
            "should be {new_middle}, or {high} should be {new_high}.",
            low=f"{low:.{digits}f}",
            middle=f"{middle:.{digits}f}",
            high=f"{high:.{digits}f}",
            new_low=f"{2 * middle - high:.{digits}f}",
            new_middle=f"{(low + high) / 2:.{digits}f}",
            new_high=f"{2 * middle - low:.{digits}f}",
        )
    repairs = []
    for pattern in patterns:
        offsets = np.array(pattern.offsets)
        for bad, wire in np.ndindex(len(readings), len(readings)):  # A misreading can change the order.
            others, their_offsets = np.delete(readings, bad), np.delete(offsets, wire)
            middle, distance = _fit(others, their_offsets)
            value = round(middle + distance * offsets[wire], 2)
            staff = _staff(np.sort(np.append(others, value)), pattern)
            on_staff = 0 <= value <= _MOST_PARTS
            misfit = _misfit(others, their_offsets)
            if on_staff and misfit <= _tolerance(staff, pattern):
                repairs.append((misfit, readings[bad], value, staff))
    if not repairs:
        return tr("the staff readings fail their check, and more than one of them is wrong.")
    _, reading, value, staff = min(repairs)
    return tr(
        "the staff reading {reading} disagrees with the others. It should be {value}, which gives a "
        "distance of {distance} m and a staff height of {height} m.",
        reading=f"{reading:.2f}",
        value=f"{value:.2f}",
        distance=f"{staff.distance:.2f}",
        height=f"{staff.height:.2f}",
    )
