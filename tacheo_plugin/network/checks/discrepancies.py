"""What a second determination, or check measurements, give less what the survey gives."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...angles import signed
from ...geodesy.earth import Earth
from ...grouping import groups, mean_angle_by, mean_by, median_by
from ...i18n import tr
from ...listing import first_few
from ...model import Carnet, Mark, Observation, Points, Role
from ...progress import Progress
from ..reduction.prepare import prepare_sights
from ..reduction.reductions import grid_factors, plan_lengths, rises
from ..reduction.sights import Sights
from ..start.known import known_points
from ..start.solvers import fit_similarity, positions

_SAME = 0.0005  # metres


class Discrepancies(NamedTuple):
    """Metres; NaN where the check says nothing."""

    station: np.ndarray  # the name of a measurement's station; "" for a point
    target: np.ndarray  # indices into the survey's points
    plan: np.ndarray  # (n, 2): for a point, east and north; for a measurement, along and across it
    dz: np.ndarray
    length: np.ndarray  # of a measurement

    def where(self, chosen: np.ndarray) -> Discrepancies:
        return Discrepancies(*(values[chosen] for values in self))


def compare(
    points: Points, check: Carnet, control: Sequence[Mark], earth: Earth, progress: Progress
) -> Discrepancies:
    if check.observations:
        return _compare_measurements(points, check.observations, earth, progress)
    return _compare_points(points, check.marks, {mark.name for mark in control}, progress)


def control_of(points: Points) -> list[Mark]:
    """The survey's own control. One that has none stands on its first station."""
    held = [i for i, role in enumerate(points.roles) if role in (Role.CONTROL, Role.DATUM)]
    held = held or [i for i, role in enumerate(points.roles) if role is Role.STATION][:1]
    return [Mark(points.names[i], *points.xyz[i]) for i in held if np.isfinite(points.xyz[i, 0])]


def _compare_points(
    points: Points, marks: Sequence[Mark], control: set[str], progress: Progress
) -> Discrepancies:
    """Control that both determinations held is left out: it would flatter the survey."""
    _tell_unknown([mark.name for mark in marks if mark.use and mark.name not in points.index], progress)
    difference = known_points(points.names, marks, progress).xyz - points.xyz
    is_given = np.array([name in control for name in points.names], bool)
    is_held = is_given & ~(np.abs(difference[:, :2]) > _SAME).any(axis=1)
    difference[is_held, :2] = np.nan
    difference[is_held & (np.abs(difference[:, 2]) <= _SAME), 2] = np.nan
    common = np.flatnonzero(np.isfinite(difference).any(axis=1))
    blank = np.full(len(common), "", dtype=object)
    return Discrepancies(
        blank, common, difference[common, :2], difference[common, 2], np.full(len(common), np.nan)
    )


def _compare_measurements(
    points: Points, observations: Sequence[Observation], earth: Earth, progress: Progress
) -> Discrepancies:
    """One entry for each line measured. A station that is not in the survey is fitted on what it sights."""
    sights = prepare_sights(observations, [], progress.part(0, 0.5))
    known = np.array([points.index.get(name, -1) for name in sights.names], int)
    xyz = np.vstack([points.xyz, np.full(3, np.nan)])[known]
    if earth.crs:
        earth = earth.around(points.xyz[:, 0], points.xyz[:, 1], progress)
    hd = plan_lengths(sights, xyz[:, 2], earth)
    _place_free_stations(sights, xyz, hd * _scales(sights, xyz, earth))
    scale, turn = grid_factors(sights, xyz, earth)

    line = xyz[sights.target] - xyz[sights.station]
    length, bearing = np.hypot(line[:, 0], line[:, 1]), np.arctan2(line[:, 0], line[:, 1])
    is_ready = np.isfinite(sights.dx + sights.dy)
    measured = np.where(is_ready, np.hypot(sights.dx, sights.dy), hd * scale)
    along = measured - length
    swing = signed(_bearings(sights, xyz, bearing, sights.hz + turn, length) - bearing)
    across = 2 * length * np.sin(swing / 2)
    dz = _height_gaps(sights, xyz, rises(sights, earth, length / scale))

    group, first = groups(sights.setup, sights.target)
    along, across, dz = (mean_by(group, values, len(first)) for values in (along, across, dz))
    is_found = np.isfinite([along, across, dz]).any(axis=0) & (known[sights.target[first]] >= 0)
    stations = np.array(sights.names, dtype=object)[sights.station[first]]
    _tell_unknown([sights.names[i] for i in np.flatnonzero(np.isnan(xyz).all(axis=1))], progress)
    reach = np.where(np.isnan(length), measured, length)[first]
    found = Discrepancies(stations, known[sights.target[first]], np.column_stack([along, across]), dz, reach)
    return found.where(is_found)


def _scales(sights: Sights, xyz: np.ndarray, earth: Earth) -> np.ndarray:
    """The grid scale before the free stations are placed: each stands in on a point that it sights."""
    rough = xyz.copy()
    for axis in range(3):
        near = median_by(sights.station, xyz[sights.target, axis], len(xyz))
        rough[:, axis] = np.where(np.isnan(xyz[:, axis]), near, xyz[:, axis])
    return grid_factors(sights, rough, earth)[0]


def _place_free_stations(sights: Sights, xyz: np.ndarray, length: np.ndarray) -> None:
    local, at = length * np.exp(1j * sights.hz), positions(xyz)
    is_usable = np.isnan(at[sights.station]) & np.isfinite(local + at[sights.target])
    for setup in np.unique(sights.setup[is_usable]):
        own = is_usable & (sights.setup == setup)
        pose = fit_similarity(local[own].tolist(), at[sights.target[own]].tolist(), rigid=True)
        if pose is not None and len(set(sights.target[own])) > 1:
            xyz[sights.setup_station[setup], :2] = pose.origin.imag, pose.origin.real


def _bearings(
    sights: Sights, xyz: np.ndarray, surveyed: np.ndarray, hz: np.ndarray, length: np.ndarray
) -> np.ndarray:
    """What the check makes of each bearing. A circle is oriented on the survey, by the median of its sights.

    Sights count by their length, and one sight alone checks nothing.
    """
    zero = np.full(len(sights.setup_station), np.nan)
    implied = surveyed - hz
    rough = mean_angle_by(sights.setup, implied, len(zero), 0.1)
    for setup in np.flatnonzero(np.isfinite(rough)):
        own = np.flatnonzero((sights.setup == setup) & np.isfinite(implied))
        if len(set(sights.target[own])) > 1:
            offsets = signed(implied[own] - rough[setup])
            order = np.argsort(offsets)
            weights = np.cumsum(length[own][order])
            zero[setup] = rough[setup] + offsets[order][np.searchsorted(weights, weights[-1] / 2)]
    behind = xyz[sights.backsight] - xyz[sights.station]
    candidates = (
        hz + zero[sights.setup],
        np.arctan2(behind[:, 0], behind[:, 1]) + sights.angle,
        sights.azimuth,
        np.arctan2(sights.dx, sights.dy),
    )
    return np.select([np.isfinite(values) for values in candidates], candidates, np.nan)


def _height_gaps(sights: Sights, xyz: np.ndarray, rise: np.ndarray) -> np.ndarray:
    """An axis of unknown height is put at the median of what its sights give, if there are several."""
    count = len(sights.setup_station)
    implied = xyz[sights.target, 2] + sights.ht - rise
    read = np.flatnonzero(np.isfinite(implied))
    targets = np.bincount(
        sights.setup[read[groups(sights.setup[read], sights.target[read])[1]]], minlength=count
    )
    fitted = np.where(targets > 1, median_by(sights.setup, implied, count), np.nan)[sights.setup]
    axis = xyz[sights.station, 2] + sights.hi
    sighted = np.where(np.isnan(axis), fitted, axis) - implied
    return np.where(
        np.isnan(sights.dz), sighted, sights.dz - (xyz[sights.target, 2] - xyz[sights.station, 2])
    )


def _tell_unknown(names: Sequence[str], progress: Progress) -> None:
    if names:
        message = tr(
            "These points of the check are not in the survey: {points}.",
            points=first_few(dict.fromkeys(names)),
        )
        progress.warn(message)
