"""Station reduction: the orientation of each set-up, and the checks that the field work carries in itself."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...angles import signed, wrap
from ...grouping import groups, mean_angle_by, mean_by
from ...i18n import tr
from ...listing import first_few
from ...model import Role
from ...progress import Progress
from ..reduction.means import Means, mean_sights
from ..reduction.sights import Sights
from ..start.figures import AGREEMENT
from ..start.known import Known
from ..start.solvers import azimuth_of, positions
from ..start.values import Start

# What a check allows, in metres at the target: a constant, and a share of the sight's length.
TOLERANCE = (0.02, 1e-4)
STADIA_TOLERANCE = (0.10, 5e-3)
_LATEST = 10  # Of the set-ups that saw a link point before, so many are compared with.


class Basis(Enum):
    """What orients a set-up."""

    KNOWN = "known"  # a known station that sights known points
    FREE = "free"  # a free station on known points
    BACKSIGHT = "backsight"  # sights to other stations, or to known points from a computed station
    LINK = "link"  # points that other set-ups sight too
    AZIMUTH = "azimuth"  # It has azimuths, and no circle to orient.
    INSTRUMENT = "instrument"  # held as the file gives it
    ASSUMED = "assumed"  # the zero of the circle is taken for north
    NONE = "none"


class Link(NamedTuple):
    """Porro's check: the line between two link points, as each of two set-ups finds it in its own circle."""

    setups: tuple[int, int]
    points: tuple[int, int]
    lengths: tuple[float, float]
    directions: tuple[float, float]
    is_bad: bool

    @property
    def turn(self) -> float:
        """The second set-up's orientation minus the first's."""
        return signed(self.directions[0] - self.directions[1])


class Reciprocal(NamedTuple):
    """The lines measured from both ends. Each field is an array; `back_dz` is as measured, so opposite."""

    station: np.ndarray
    target: np.ndarray
    hd: np.ndarray  # on the grid, where both ends are at one level
    back_hd: np.ndarray
    dz: np.ndarray
    back_dz: np.ndarray
    is_bad: np.ndarray


@dataclass(frozen=True)
class Reduction:
    sights: Sights
    start: Start
    means: Means
    # For each mean. A residual is computed minus observed, on the start values; NaN for a side shot.
    azimuth: np.ndarray
    is_known: np.ndarray  # the target is a control or datum point
    residual_hz: np.ndarray
    residual_hd: np.ndarray
    residual_dz: np.ndarray
    is_scattered: np.ndarray  # its faces or rounds disagree
    misses_control: np.ndarray
    # For each set-up.
    orientation: np.ndarray
    basis: list[Basis]
    faults: np.ndarray  # how many checks fail
    links: list[Link]
    reciprocal: Reciprocal
    checks: int  # how many were made in all

    @property
    def setups(self) -> np.ndarray:
        """Those that have sights."""
        return np.unique(self.means.setup)


def reduce_stations(sights: Sights, start: Start, known: Known, progress: Progress) -> Reduction:
    means = mean_sights(sights, start.xyz, start.earth)
    progress.step(0.5)
    size, count = len(sights.names), len(sights.setup_station)
    at = positions(start.xyz)
    line = at[means.target] - at[means.station]
    length = means.lengths(start.xyz)
    constant, share = np.where(sights.is_stadia[means.entry, None], STADIA_TOLERANCE, TOLERANCE).T
    tolerance = constant + share * length

    is_given = known.in_plan(Role.CONTROL, Role.DATUM)
    is_station = np.bincount(sights.station, minlength=size) > 0
    is_shared = np.bincount(means.target[groups(means.setup, means.target)[1]], minlength=size) > 1
    zero = np.where(np.abs(line) > 0, np.angle(line) - means.turn - means.hz, np.nan)
    basis = _bases(sights, start, means, np.isfinite(zero), is_given, is_station)
    on_control = np.array([b in (Basis.KNOWN, Basis.FREE) for b in basis], dtype=bool)[means.setup]
    on_control &= is_given[means.target]
    orientation = mean_orientations(means.setup, np.where(on_control, zero, np.nan), length, count)
    orientation = np.where(np.isnan(orientation), start.orientation, orientation)

    tie = np.where((is_given | is_station | is_shared)[means.target], 1.0, np.nan)
    residual_hz = tie * signed(zero - orientation[means.setup])
    residual_hd = tie * (np.abs(line) - means.grid_hd)
    dz = start.xyz[means.target, 2] - start.xyz[means.station, 2] - means.dz
    from_axis = start.xyz[means.target, 2] - start.axis_height[means.setup] - means.dz_axis
    residual_dz = tie * np.where(np.isnan(dz), from_axis, dz)
    # Control has errors of its own, so it is allowed as much again.
    missed = np.fmax.reduce(np.abs([residual_hz * length, residual_hd, residual_dz])) > 2 * tolerance
    spread = means.scatter(length)

    links = _links(means, is_shared & ~is_station, tolerance)
    reciprocal = _reciprocal(means, tolerance)
    faults = np.bincount(means.setup[spread > tolerance], minlength=count)
    faults += np.bincount(means.setup[missed & on_control], minlength=count)
    faults += np.bincount([link.setups[1] for link in links if link.is_bad], minlength=count).astype(int)
    bad_lines = (reciprocal.station * size + reciprocal.target)[reciprocal.is_bad]
    ends = np.minimum(means.station, means.target) * size + np.maximum(means.station, means.target)
    faults += np.bincount(means.setup[np.isin(ends, bad_lines)], minlength=count)
    if faults.any():
        stations = dict.fromkeys(sights.names[station] for station in sights.setup_station[faults > 0])
        progress.warn(
            tr(
                "The checks of the field work fail at {stations}. The station report shows which sights.",
                stations=first_few(list(stations)),
            )
        )
    redundant = np.bincount(means.setup[on_control], minlength=count)[means.setup] > 1
    checked = on_control & (redundant | np.isfinite(np.fmax(residual_hd, residual_dz)))
    return Reduction(
        sights=sights,
        start=start,
        means=means,
        azimuth=np.where(
            np.isnan(means.hz), means.azimuth, wrap(means.hz + orientation[means.setup] + means.turn)
        ),
        is_known=is_given[means.target],
        residual_hz=residual_hz,
        residual_hd=residual_hd,
        residual_dz=residual_dz,
        is_scattered=spread > tolerance,
        misses_control=missed & on_control,
        orientation=orientation,
        basis=basis,
        faults=faults,
        links=links,
        reciprocal=reciprocal,
        checks=int(np.isfinite(spread).sum() + checked.sum()) + len(links) + len(reciprocal.hd),
    )


def _bases(
    sights: Sights,
    start: Start,
    means: Means,
    aimed: np.ndarray,
    is_given: np.ndarray,
    is_station: np.ndarray,
) -> list[Basis]:
    count = len(sights.setup_station)
    distinct = groups(means.setup, means.target)[1]
    distinct = distinct[aimed[distinct]]
    setup, target = means.setup[distinct], means.target[distinct]
    known = np.bincount(setup, is_given[target], count)
    ranged = np.bincount(setup, is_given[target] & np.isfinite(means.hd[distinct]), count)
    stations = np.bincount(setup, is_station[target], count)
    held = np.isin(np.arange(count), start.held_setups)
    conditions = {
        Basis.AZIMUTH: np.isnan(start.orientation) & np.isfinite(mean_by(means.setup, means.azimuth, count)),
        Basis.NONE: np.isnan(start.orientation),
        Basis.ASSUMED: held & start.is_north_assumed,
        Basis.INSTRUMENT: held,
        Basis.KNOWN: is_given[sights.setup_station] & (known > 0),
        Basis.FREE: (ranged > 1) | (known > 2),
        Basis.BACKSIGHT: known + stations > 0,
        Basis.LINK: np.ones(count, dtype=bool),
    }
    return [list(conditions)[k] for k in np.argmax(list(conditions.values()), axis=0)] if count else []


def mean_orientations(setup: np.ndarray, zero: np.ndarray, length: np.ndarray, count: int) -> np.ndarray:
    """The mean weighted by the lengths of the sights, without those that are a blunder away from the rest."""
    middle = mean_angle_by(setup, zero, count, AGREEMENT)
    off = signed(zero - middle[setup])
    weight = np.where(np.abs(off) <= AGREEMENT, length, np.nan)
    return wrap(middle + mean_by(setup, weight * off, count) / mean_by(setup, weight, count))


def _links(means: Means, is_link: np.ndarray, tolerance: np.ndarray) -> list[Link]:
    """Each set-up against the earlier one that shares most of its link points, on two far apart."""
    polar = means.grid_hd * np.exp(1j * means.hz)
    seen: dict[int, dict[int, int]] = defaultdict(dict)
    for i in np.flatnonzero(is_link[means.target] & np.isfinite(polar)).tolist():
        seen[int(means.setup[i])].setdefault(int(means.target[i]), i)
    seers: dict[int, list[int]] = defaultdict(list)
    links = []
    for setup, own in seen.items():
        shared = Counter(other for point in own for other in seers[point][-_LATEST:])
        for point in own:
            seers[point].append(setup)
        for other, _ in (entry for entry in shared.most_common(1) if entry[1] > 1):
            points = [point for point in own if point in seen[other]]
            one = max(points, key=lambda point: abs(polar[own[point]] - polar[own[points[0]]]))
            two = max(
                points[::-1], key=lambda point: abs(polar[own[point]] - polar[own[one]]) + (point != one)
            )
            one, two = sorted((one, two))
            first, second = (polar[sights[two]] - polar[sights[one]] for sights in (seen[other], own))
            allowed = tolerance[own[one]] + tolerance[own[two]]
            lengths, directions = (abs(first), abs(second)), (azimuth_of(first), azimuth_of(second))
            links.append(
                Link((other, setup), (one, two), lengths, directions, abs(abs(first) - abs(second)) > allowed)
            )
    return links


def _reciprocal(means: Means, tolerance: np.ndarray) -> Reciprocal:
    low, high = np.minimum(means.station, means.target), np.maximum(means.station, means.target)
    line, first = groups(low, high)
    hd, back_hd, dz, back_dz = (
        mean_by(line, np.where(means.station == end, values, np.nan), len(first))
        for values in (means.grid_hd, means.dz)
        for end in (low, high)
    )
    gap = np.fmax(np.abs(hd - back_hd), np.abs(dz + back_dz) / 2)  # Each height carries two tape readings.
    columns = low[first], high[first], hd, back_hd, dz, back_dz, gap > mean_by(line, tolerance, len(first))
    return Reciprocal(*(column[np.isfinite(gap)] for column in columns))
