"""The start values, shifted to where the instrument showed each point, so that a user can compare the two."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...angles import signed
from ...arrays import Coordinates, Floats, Lengths
from ...geodesy.polar import east_north, radiate
from ...grouping import first_by
from ...model import Mark, Role
from ..reduction.reductions import grid_factors, horizontal_distances, rises
from ..reduction.rounds import AGREEMENT, mean_readings
from ..reduction.sights import Sights
from .known import setup_marks
from .provisional import PreparedNetwork

_SAME_FRAME = 3.0  # metres: a station that the file puts further from its start value is in another frame


def provisional_xyz(network: PreparedNetwork, marks: Sequence[Mark]) -> Coordinates:
    """The points as the instrument would have computed them, with no misclosure spread.

    Each is radiated from the first sight that measured it, on the station coordinates and the orientation
    of the file. Where the file has none, or they are in another frame, the start values serve.
    """
    sights, known, start = network
    legs = _legs(network)
    stations = _stations(network, marks, legs)
    reached = stations[sights.setup] + legs
    by_axis = start.axis_height[sights.setup] + rises(sights, start.earth) - sights.ht  # where hi is unknown
    reached[:, 2] = _first_known(reached[:, 2], by_axis)
    count = len(sights.names)
    radiated = np.column_stack([first_by(sights.target, values, count) for values in reached.T])
    stood_on, first = np.unique(sights.setup_station, return_index=True)
    radiated[stood_on] = stations[first]
    return _first_known(known.xyz, radiated, start.xyz)


def _legs(network: PreparedNetwork) -> Lengths:
    """(n, 3) differences from mark to mark.

    With the file's own orientation, collimation and index error are put back, as the instrument had them.
    """
    sights, _, start = network
    computed = start.orientation[sights.setup]
    is_own = np.isfinite(sights.orientation) & ~(np.abs(signed(sights.orientation - computed)) > AGREEMENT)
    face = np.where(sights.is_face_2, -1, 1) * is_own
    sights = replace(
        sights,
        hz=sights.hz + face * np.nan_to_num(sights.collimation[sights.setup] / np.sin(sights.v)),
        v=sights.v + face * np.nan_to_num(sights.index_error[sights.setup]),
    )
    azimuth = sights.hz + np.where(is_own, sights.orientation, computed)
    length = horizontal_distances(sights, start.earth) * grid_factors(sights, start.xyz, start.earth)[0]
    rise = sights.hi + rises(sights, start.earth) - sights.ht
    return np.column_stack([east_north(radiate(azimuth, length)), rise])


def _stations(network: PreparedNetwork, marks: Sequence[Mark], legs: Lengths) -> Coordinates:
    """Where each set-up stood: on control, on the file's coordinates, or at the end of its foresight."""
    sights, known, start = network
    stations, is_control = start.xyz[sights.setup_station], known.in_plan(Role.CONTROL, Role.DATUM)
    origin, foresight = _foresights(sights, legs)
    for setup, (point, mark) in enumerate(zip(sights.setup_station.tolist(), setup_marks(sights, marks))):
        own = known.xyz[point] if mark is None or is_control[point] else np.array(mark[1:4], dtype=float)
        if origin[point] < setup:
            own = _first_known(own, stations[int(origin[point])] + foresight[point])
        if not np.hypot(*(own - stations[setup])[:2]) > _SAME_FRAME:
            stations[setup] = _first_known(own, stations[setup])
    return stations


def _foresights(sights: Sights, legs: Lengths) -> tuple[Floats, Lengths]:
    """For each point, the first set-up that measured it (NaN if none), and the mean of those sights."""
    count = len(sights.names)
    origin = first_by(sights.target, np.where(np.isfinite(legs[:, 0]), sights.setup, np.nan), count)
    rows = origin[sights.target] == sights.setup
    return origin, np.column_stack(
        [mean_readings(sights.target[rows], values, count) for values in legs[rows].T]
    )


def _first_known(first: Floats, *others: Floats) -> Floats:
    for other in others:
        first = np.where(np.isnan(first), other, first)
    return first
