"""Provisional positions, so that a carnet can be seen on the map as soon as it is imported."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..angles import signed
from ..errors import InputError
from ..geodesy.earth import Earth
from ..grouping import first_by, mean_by
from ..i18n import tr
from ..model import Mark, Observation, Role
from ..progress import Progress
from .reduction.reductions import grid_factors, horizontal_distances, rises
from .reduction.sights import Sights
from .start.figures import AGREEMENT
from .start.known import setup_marks
from .start.provisional import PreparedNetwork, prepare_network

_SAME_FRAME = 3.0  # metres between a station as the instrument had it and its start values


def with_provisional(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> list[Mark]:
    """The marks, then the other points that can be placed. What a mark lacks is filled in as provisional.

    Faults that stop a computation are only warnings here: the import is what lets the user mend them.
    """
    points = list(marks)
    if not any(row.use for row in observations):
        return points
    try:
        network = prepare_network(observations, marks, earth, progress)
    except InputError as error:
        progress.warn(tr("No provisional position could be computed. {cause}", cause=error))
        return points
    given: dict[str, list[int]] = {}
    for i, mark in enumerate(marks):
        if mark.use:
            given.setdefault(mark.name, []).append(i)
    codes = {row.target: row.code for row in reversed(network.sights.rows) if row.code}
    for name, xyz in zip(network.sights.names, provisional_xyz(network, marks).tolist()):
        x, y, z = (value if math.isfinite(value) else None for value in xyz)
        if name not in given:
            if (x, z) != (None, None):
                points.append(Mark(name, x, y, z, codes.get(name, ""), Role.PROVISIONAL))
            continue
        own, first = [marks[i] for i in given[name]], given[name][0]
        mark = own[0]
        if z is not None and all(other.z is None for other in own):
            mark = mark._replace(z=z, role_z=Role.PROVISIONAL)
        if x is not None and all(other.x is None for other in own):
            role_z = None if mark.z is None else mark.role_z or mark.role
            mark = mark._replace(x=x, y=y, role=Role.PROVISIONAL, role_z=role_z)
        points[first] = mark
    return points


def provisional_xyz(network: PreparedNetwork, marks: Sequence[Mark]) -> np.ndarray:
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


def _legs(network: PreparedNetwork) -> np.ndarray:
    """Each sight from mark to mark. On its own orientation, the instrument knew nothing of its errors."""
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
    return np.column_stack([length * np.sin(azimuth), length * np.cos(azimuth), rise])


def _stations(network: PreparedNetwork, marks: Sequence[Mark], legs: np.ndarray) -> np.ndarray:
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


def _foresights(sights: Sights, legs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each point, the first set-up that measured it (NaN if none), and the mean of those sights."""
    count = len(sights.names)
    origin = first_by(sights.target, np.where(np.isfinite(legs[:, 0]), sights.setup, np.nan), count)
    rows = origin[sights.target] == sights.setup
    return origin, np.column_stack([mean_by(sights.target[rows], values, count) for values in legs[rows].T])


def _first_known(first: np.ndarray, *others: np.ndarray) -> np.ndarray:
    for other in others:
        first = np.where(np.isnan(first), other, first)
    return first
