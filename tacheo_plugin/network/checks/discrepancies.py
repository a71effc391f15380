"""The discrepancies of a survey: a second determination, or check measurements, minus the survey."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...angles import signed
from ...arrays import Angles, Coordinates, Floats, Indices, Integers, Lengths, Mask, Positions
from ...geodesy.earth import Earth
from ...geodesy.polar import azimuth_of, positions, radiate
from ...grouping import groups, median_by
from ...i18n import tr
from ...listing import first_few
from ...model import Carnet, Mark, Observation, Points, Role
from ...progress import Progress
from ..reduction.orientation import median_orientations
from ..reduction.prepare import prepare_sights
from ..reduction.reductions import grid_factors, plan_lengths, rises
from ..reduction.rounds import mean_readings
from ..reduction.sights import Sights
from ..start.known import known_points
from ..start.solvers import fit_similarity

_SAME = 0.0005  # metres


class Discrepancies(NamedTuple):
    """Metres; NaN where the check says nothing."""

    station: Sequence[str]  # the station of a measurement; "" for a point
    target: Indices  # indices into the survey's points
    plan: Lengths  # (n, 2): for a point, east and north; for a measurement, along and across it
    dz: Lengths
    length: Lengths  # of a measurement

    def where(self, chosen: Indices) -> Discrepancies:
        stations = [self.station[i] for i in chosen.tolist()]
        return Discrepancies(
            stations, self.target[chosen], self.plan[chosen], self.dz[chosen], self.length[chosen]
        )

    @property
    def is_point(self) -> Mask:
        """False for a measurement."""
        return np.array([not station for station in self.station], dtype=bool)


def compare(
    points: Points, check: Carnet, control: Sequence[Mark], earth: Earth, progress: Progress
) -> Discrepancies:
    if check.observations:
        return _compare_measurements(points, check.observations, earth, progress)
    return _compare_points(points, check.marks, {mark.name for mark in control}, progress)


def control_of(points: Points) -> list[Mark]:
    """The survey's control points, or its first station if it has none."""
    held = [i for i, role in enumerate(points.roles) if role in (Role.CONTROL, Role.DATUM)]
    held = held or [i for i, role in enumerate(points.roles) if role is Role.STATION][:1]
    return [Mark(points.names[i], *points.xyz[i]) for i in held if np.isfinite(points.xyz[i, 0])]


def _compare_points(
    points: Points, marks: Sequence[Mark], control: set[str], progress: Progress
) -> Discrepancies:
    """Control that both determinations held is left out: it would flatter the survey."""
    _warn_of_unknown_points(
        [mark.name for mark in marks if mark.use and mark.name not in points.index], progress
    )
    difference = known_points(points.names, marks, progress).xyz - points.xyz
    is_given = np.array([name in control for name in points.names], bool)
    is_held = is_given & ~(np.abs(difference[:, :2]) > _SAME).any(axis=1)
    difference[is_held, :2] = np.nan
    difference[is_held & (np.abs(difference[:, 2]) <= _SAME), 2] = np.nan
    common = np.flatnonzero(np.isfinite(difference).any(axis=1))
    return Discrepancies(
        [""] * len(common),
        common,
        difference[common, :2],
        difference[common, 2],
        np.full(len(common), np.nan),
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

    line = positions(xyz[sights.target] - xyz[sights.station])
    length = np.abs(line)
    is_ready = np.isfinite(sights.dx + sights.dy)
    measured = np.where(is_ready, np.hypot(sights.dx, sights.dy), hd * scale)
    along = measured - length
    swing = signed(_measured_azimuths(sights, positions(xyz), sights.hz + turn) - azimuth_of(line))
    across = 2 * length * np.sin(swing / 2)
    dz = _height_gaps(sights, xyz, rises(sights, earth, length / scale))

    group, first = groups(sights.setup, sights.target)
    along, across, dz = (mean_readings(group, values, len(first)) for values in (along, across, dz))
    is_found = np.isfinite([along, across, dz]).any(axis=0) & (known[sights.target[first]] >= 0)
    stations = [sights.names[i] for i in sights.station[first].tolist()]
    _warn_of_unknown_points([sights.names[i] for i in np.flatnonzero(np.isnan(xyz).all(axis=1))], progress)
    reach = np.where(np.isnan(length), measured, length)[first]
    found = Discrepancies(stations, known[sights.target[first]], np.column_stack([along, across]), dz, reach)
    return found.where(np.flatnonzero(is_found))


def _scales(sights: Sights, xyz: Coordinates, earth: Earth) -> Floats:
    """The grid scale before the free stations are placed: each is put among the points that it sights."""
    rough = xyz.copy()
    for axis in range(3):
        near = median_by(sights.station, xyz[sights.target, axis], len(xyz))
        rough[:, axis] = np.where(np.isnan(xyz[:, axis]), near, xyz[:, axis])
    return grid_factors(sights, rough, earth)[0]


def _place_free_stations(sights: Sights, xyz: Coordinates, length: Lengths) -> None:
    """Write into `xyz` the stations that are not in the survey, each fitted on the points that it sights."""
    local, at = radiate(sights.hz, length), positions(xyz)
    is_usable = np.isnan(at[sights.station]) & np.isfinite(local + at[sights.target])
    for setup in np.unique(sights.setup[is_usable]):
        own = is_usable & (sights.setup == setup)
        pose = fit_similarity(local[own].tolist(), at[sights.target[own]].tolist(), rigid=True)
        if pose is not None and len(set(sights.target[own])) > 1:
            xyz[sights.setup_station[setup], :2] = pose.origin.real, pose.origin.imag


def _measured_azimuths(sights: Sights, at: Positions, hz: Angles) -> Angles:
    """The azimuth of each line according to the check, with its circles oriented on the survey."""
    count, line = len(sights.setup_station), at[sights.target] - at[sights.station]
    orientation = median_orientations(sights.setup, line, hz, count)
    orientation[_target_counts(sights, np.isfinite(line + hz)) < 2] = np.nan  # One sight checks nothing.
    candidates = (
        hz + orientation[sights.setup],
        azimuth_of(at[sights.backsight] - at[sights.station]) + sights.angle,
        sights.azimuth,
        azimuth_of(sights.dx + 1j * sights.dy),
    )
    return np.select([np.isfinite(values) for values in candidates], candidates, np.nan)


def _height_gaps(sights: Sights, xyz: Coordinates, rise: Lengths) -> Lengths:
    """Measured minus surveyed. An instrument of unknown height is put at the median given by its targets."""
    count = len(sights.setup_station)
    implied = xyz[sights.target, 2] + sights.ht - rise
    targets = _target_counts(sights, np.isfinite(implied))
    fitted = np.where(targets > 1, median_by(sights.setup, implied, count), np.nan)[sights.setup]
    axis = xyz[sights.station, 2] + sights.hi
    sighted = np.where(np.isnan(axis), fitted, axis) - implied
    return np.where(
        np.isnan(sights.dz), sighted, sights.dz - (xyz[sights.target, 2] - xyz[sights.station, 2])
    )


def _target_counts(sights: Sights, chosen: Mask) -> Integers:
    """For each set-up, how many different targets its chosen sights have."""
    setup = sights.setup[chosen]
    return np.bincount(setup[groups(setup, sights.target[chosen])[1]], minlength=len(sights.setup_station))


def _warn_of_unknown_points(names: Sequence[str], progress: Progress) -> None:
    if names:
        message = tr(
            "These points of the check are not in the survey: {points}.",
            points=first_few(dict.fromkeys(names)),
        )
        progress.warn("unknown_point", message, subject=names[0])
