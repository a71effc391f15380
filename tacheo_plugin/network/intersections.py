"""Intersection and resection as jobs of their own: each new point from directions to or from known ones."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import combinations, islice, permutations
from typing import Any, Callable, NamedTuple

import numpy as np

from ..angles import GON, signed, wrap
from ..errors import InputError, located
from ..geodesy.earth import Earth
from ..geodesy.polar import radiate
from ..grouping import groups, mean_by
from ..i18n import later, tr
from ..listing import first_few, warn_of
from ..model import Mark, Observation, Role
from ..progress import Progress
from .checks.stations import TOLERANCE
from .reduction.eccentric import Places, places_of
from .reduction.orientation import orient_setups
from .reduction.prepare import prepare_sights
from .reduction.reductions import grid_factors, rises
from .reduction.sights import Sights
from .start.figures import Figure, angle_figures, figures_of, spokes_of
from .start.fitting import Placement, Ties, fit_figure, fit_point
from .start.known import known_points
from .start.solvers import hansen, positions, resection_strength, sine, unit

_WEAK = 0.2  # the sine of a poor crossing: 13 gon
_MGON = GON / 1000
_MOST_TRIPLES = 500
_PASSES = 5
_ON_A_POINT = 0.001  # metres: so near a known point, the direction to it means nothing


class Method(Enum):
    INTERSECTION = "intersection"
    POTHENOT = "pothenot"
    HANSEN = "hansen"


class FixStatus(Enum):
    OK = "ok"
    WEAK = "weak"
    SUSPECT = "suspect"  # its directions or its heights disagree
    UNSOLVED = "unsolved"  # the figure has no solution, or no single one
    INCOMPLETE = "incomplete"  # too few directions


class FixingLine(NamedTuple):
    """A line between the new point and another."""

    point: int
    azimuth: float  # as observed, from the new point
    length: float
    residual: float  # radians
    z: float = math.nan  # the new point's height by this line


class Fix(NamedTuple):
    point: int
    method: Method
    status: FixStatus
    at: complex = complex(math.nan, math.nan)
    sides: Sequence[FixingLine] = ()
    orientation: float = math.nan
    sensitivity: float = math.nan  # metres of position for 1 mgon of error in each direction

    @property
    def heights(self) -> list[float]:
        return [side.z for side in self.sides if not math.isnan(side.z)]

    @property
    def z(self) -> float:
        return sum(self.heights) / len(self.heights) if self.heights else math.nan

    @property
    def z_gap(self) -> float:
        return max(self.heights) - min(self.heights) if len(self.heights) > 1 else math.nan

    @property
    def miss(self) -> float:
        """Metres by which the worst line passes the point; NaN if there is no line to spare."""
        spare = len(self.sides) > (2 if self.method is Method.INTERSECTION else 3)
        return max(abs(side.residual) * side.length for side in self.sides) if spare else math.nan


@dataclass(frozen=True)
class Fixes:
    names: Sequence[str]
    fixes: Sequence[Fix]
    earth: Earth


_Solver = Callable[[Sights, np.ndarray], Iterator[Fix]]

_SUSPECT = later("The directions or the heights of {points} disagree. See the report.")
_WARNINGS = {
    (Method.INTERSECTION, FixStatus.WEAK): later(
        "The lines to {points} cross at a sharp angle, so the position is weak. Add a sight from the side."
    ),
    (Method.INTERSECTION, FixStatus.UNSOLVED): later(
        "{points} cannot be intersected: the lines are parallel, or meet behind a station. Check the angles."
    ),
    (Method.INTERSECTION, FixStatus.INCOMPLETE): later(
        "{points} cannot be intersected: that needs oriented directions from two known points."
    ),
    (Method.POTHENOT, FixStatus.INCOMPLETE): later(
        "{points} cannot be resected: a station must see three known points, or share two with a station "
        "that sights it back."
    ),
    (Method.POTHENOT, FixStatus.WEAK): later(
        "{points}: the station is near the danger circle through its known points, so its position is weak. "
        "Add a sight to a point off that circle."
    ),
    (Method.POTHENOT, FixStatus.UNSOLVED): later(
        "{points} cannot be resected: the station is on the danger circle through its known points, or a "
        "direction is wrong."
    ),
    (Method.HANSEN, FixStatus.WEAK): later(
        "{points}: a known point is nearly in line with the two stations, so their positions are weak."
    ),
    (Method.HANSEN, FixStatus.UNSOLVED): later(
        "{points} cannot be resected: a known point is in line with both stations, or a direction is wrong."
    ),
}


def intersect_points(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> Fixes:
    """Burnier's method, from azimuths or from circles that are oriented on known points."""
    nothing = tr(
        "There is nothing to intersect: no new point is sighted from a control point. Give the stations as "
        "control, with an azimuth or a circle reading for each sight."
    )
    return _compute(observations, marks, earth, progress, _intersections, nothing)


def resect_stations(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> Fixes:
    """Pothenot's problem for a station that sees three known points or more, and Hansen's for a pair."""
    nothing = tr(
        "There is nothing to resect: no new station has a circle reading or an angle to a control point. "
        "Give the sighted points as control."
    )
    return _compute(observations, marks, earth, progress, _resections, nothing)


def _compute(
    observations: Sequence[Observation],
    marks: Sequence[Mark],
    earth: Earth,
    progress: Progress,
    solve: _Solver,
    nothing: str,
) -> Fixes:
    # The directions of an eccentric station need the lengths of their sides, which the result gives.
    passes = _PASSES if any(row.centre_hd for row in observations) else 1
    places: Places = {}
    for done in range(passes):
        log = Progress(progress.part(0.6 * done / passes, 0.6 * (done + 1) / passes).step)
        sights = prepare_sights(observations, marks, log.part(0, 0.3), places)
        control = _control(sights, marks, log.part(0.3, 0.4))
        fixes, xyz = _solved(solve, sights, control, log.part(0.4, 1))
        places = places_of(sights.names, xyz)
    progress.extend(log.findings)
    if not fixes:
        raise InputError(nothing)
    earth = earth.around(control[:, 0], control[:, 1], progress)
    if earth.crs:  # With rough positions known, the directions can be brought to the grid.
        turn, back = (
            grid_factors(s, xyz, earth)[1] for s in (sights, replace(sights, target=sights.backsight))
        )
        sights = replace(sights, hz=sights.hz + turn, angle=sights.angle + turn - back)
        fixes, xyz = _solved(solve, sights, control, progress.part(0.6, 0.9))
    for fix in _with_heights(fixes, sights, xyz, earth):
        xyz[fix.point, 2] = fix.z  # A station's own height enters its reduction to sea level.
    doubted = _doubted(sights, positions(xyz), np.isfinite(control[:, 0]), progress)
    fixes = [_judged(fix, doubted) for fix in _with_heights(fixes, sights, xyz, earth)]
    _warn(fixes, sights.names, progress)
    return Fixes(sights.names, fixes, earth)


def _control(sights: Sights, marks: Sequence[Mark], progress: Progress) -> np.ndarray:
    known = known_points(sights.names, marks, progress)
    xyz = np.where(known.in_plan(Role.CONTROL, Role.DATUM)[:, None], known.xyz, np.nan)
    xyz[~known.in_height(Role.CONTROL, Role.DATUM), 2] = np.nan
    return xyz


def _solved(
    solve: _Solver, sights: Sights, control: np.ndarray, progress: Progress
) -> tuple[list[Fix], np.ndarray]:
    """The new points, and their coordinates in plan among those of the control."""
    fixes: list[Fix] = []
    xyz = control.copy()
    for fix in solve(sights, positions(control)):
        progress.step(len(fixes) / (len(xyz) + len(sights.setup_station)))
        fixes.append(fix)
        xyz[fix.point, :2] = fix.at.imag, fix.at.real
    return fixes, xyz


def _warn(fixes: Sequence[Fix], names: Sequence[str], progress: Progress) -> None:
    cases = defaultdict(list)
    for fix in fixes:
        if fix.status is not FixStatus.OK:
            text = _SUSPECT if fix.status is FixStatus.SUSPECT else _WARNINGS[fix.method, fix.status]
            cases[text].append(names[fix.point])
    for text, points in cases.items():
        progress.warn(tr(text, points=first_few(points)))


def _rounds(sights: Sights) -> list[Figure]:
    bare = np.full(len(sights), np.nan)
    return [*figures_of(spokes_of(sights, sights.setup, sights.hz, bare)), *angle_figures(sights, {})]


def _intersections(sights: Sights, given: np.ndarray) -> Iterator[Fix]:
    # For each new point: the known ends of its lines, and the directions from them towards it.
    lines: dict[int, list[tuple[int, complex]]] = defaultdict(list)
    is_known = np.isfinite(given)
    for figure in figures_of(spokes_of(sights, sights.station, sights.azimuth, np.full(len(sights), np.nan))):
        for point, _, direction in figure.rays:
            if is_known[figure.station] and not is_known[point]:
                lines[point].append((figure.station, direction))
            elif is_known[point] and not is_known[figure.station]:
                lines[figure.station].append((point, -direction))
    for figure in (figure for figure in _rounds(sights) if is_known[figure.station]):
        zero = sum((given[p] - given[figure.station]) / way for p, _, way in figure.rays if is_known[p])
        for point, _, direction in (ray for ray in figure.rays if not is_known[ray.point]):
            lines[point] += [(figure.station, unit(zero) * direction)] if zero else []
    for point, found in sorted(lines.items()):
        fit = fit_point(Ties(inward=[(complex(given[end]), way, 0j) for end, way in found]))
        if not isinstance(fit, Placement):
            ends = {end for end, _ in found}
            yield Fix(
                point, Method.INTERSECTION, FixStatus.UNSOLVED if len(ends) > 1 else FixStatus.INCOMPLETE
            )
            continue
        strength = max(abs(sine(a, b)) for (_, a), (_, b) in combinations(found, 2))
        readings = [(end, -way) for end, way in found]
        yield _polished(point, Method.INTERSECTION, fit.pose.origin, 1, readings, given, strength)


def _resections(sights: Sights, given: np.ndarray) -> Iterator[Fix]:
    is_known = np.isfinite(given)
    short: dict[int, dict[int, complex]] = {}  # the readings of the stations that see too few known points
    done = set()
    for figure in (figure for figure in _rounds(sights) if not is_known[figure.station]):
        readings = [(point, way) for point, _, way in figure.rays if is_known[point]]
        if len(readings) < 3:
            if readings and len(figure.rays) > len(short.get(figure.station, ())):
                short[figure.station] = {point: way for point, _, way in figure.rays}
            continue
        done.add(figure.station)
        fit = fit_figure(Ties(outward=[(0j, way, complex(given[point])) for point, way in readings]))
        if not isinstance(fit, Placement):
            yield Fix(figure.station, Method.POTHENOT, FixStatus.UNSOLVED)
            continue
        triples = islice(permutations([given[point] for point, _ in readings], 3), _MOST_TRIPLES)
        strength = max(resection_strength(triple, fit.pose.origin) for triple in triples)
        yield _polished(figure.station, Method.POTHENOT, *fit.pose, readings, given, strength)
    for station, own in short.items():
        points = [point for point in own if is_known[point]]
        partners = (p for p in own if p in short and {station, *points} <= short[p].keys())
        partner = next(partners, None) if len(points) == 2 else None
        if station in done:
            continue
        if partner is None:
            yield Fix(station, Method.POTHENOT, FixStatus.INCOMPLETE)
        else:
            ways = [own[p] for p in (*points, partner)] + [short[partner][p] for p in (*points, station)]
            yield _hansen(station, [*points, partner], ways, given)


def _hansen(station: int, points: list[int], ways: list[complex], given: np.ndarray) -> Fix:
    """The first station of a pair. `ways` are its three readings, then its partner's."""
    known = [complex(given[point]) for point in points[:2]]
    nudge = cmath.rect(1, _MGON / 100)
    trials = [[way * nudge if i == k else way for i, way in enumerate(ways)] for k in range(-1, 6)]
    answers = [answer for answer in (hansen(known, trial[:3], trial[3:]) for trial in trials) if answer]
    if len(answers) < len(trials):
        return Fix(station, Method.HANSEN, FixStatus.UNSOLVED)
    (at, turn), (partner, _) = answers[0]
    sensitivity = 100 * math.hypot(*(abs(pose.origin - at) for pose, _ in answers))
    strength = min(abs(sine(unit(point - at), unit(point - partner))) for point in known)
    ends = zip(points, [*known, partner], ways)
    sides = [FixingLine(point, wrap(cmath.phase(turn * way)), abs(end - at), 0.0) for point, end, way in ends]
    status = FixStatus.WEAK if strength < _WEAK else FixStatus.OK
    return Fix(station, Method.HANSEN, status, at, sides, wrap(cmath.phase(turn)), sensitivity)


def _polished(
    point: int,
    method: Method,
    at: complex,
    turn: complex,
    readings: list[tuple[int, complex]],
    given: np.ndarray,
    strength: float,
) -> Fix:
    """Least squares on all the directions, of equal weight. Only a resection has an orientation to find."""
    ends, ways = (np.array(column) for column in zip(*readings))
    unknowns = 2 if method is Method.INTERSECTION else 3
    for _ in range(8):
        line = given[ends] - at
        if np.abs(line).min() < _ON_A_POINT:
            return Fix(point, method, FixStatus.UNSOLVED)
        design = np.column_stack([-(1 / line).imag, -(1 / line).real, -np.ones(len(line))])[:, :unknowns]
        inverse = np.linalg.pinv(design)
        residuals = np.angle(line / (turn * ways))
        step = -inverse @ residuals
        at, turn = at + complex(*step[:2]), turn * cmath.rect(1, step[2:].sum())
    sides = [
        FixingLine(*side)
        for side in zip(ends.tolist(), wrap(np.angle(turn * ways)), np.abs(line), signed(residuals))
    ]
    orientation = wrap(cmath.phase(turn)) if unknowns == 3 else math.nan
    status = FixStatus.WEAK if strength < _WEAK else FixStatus.OK
    return Fix(point, method, status, at, sides, orientation, _MGON * float(np.linalg.norm(inverse[:2])))


def _heights(sights: Sights, xyz: np.ndarray, earth: Earth) -> dict[tuple[int, int], float]:
    """By new point and known point: the height that the zenith angles between them give."""
    scale = grid_factors(sights, xyz, earth)[0]
    length = np.hypot(*(xyz[sights.target, :2] - xyz[sights.station, :2]).T) / scale
    dz = rises(sights, earth, length) + sights.hi - sights.ht
    new, old = (
        np.concatenate([sights.target, sights.station]),
        np.concatenate([sights.station, sights.target]),
    )
    group, first = groups(new, old)
    z = mean_by(group, xyz[old, 2] + np.concatenate([dz, -dz]), len(first))
    return dict(zip(zip(new[first].tolist(), old[first].tolist()), z.tolist()))


def _with_heights(fixes: Sequence[Fix], sights: Sights, xyz: np.ndarray, earth: Earth) -> Iterator[Fix]:
    heights, new = _heights(sights, xyz, earth), {fix.point for fix in fixes}
    for fix in fixes:
        found = (
            math.nan if s.point in new else heights.get((fix.point, s.point), math.nan) for s in fix.sides
        )
        yield fix._replace(sides=[side._replace(z=z) for side, z in zip(fix.sides, found)])


def _doubted(sights: Sights, at: np.ndarray, is_known: np.ndarray, progress: Progress) -> set[int]:
    """The points that depend on a reading which misses its target.

    The solvers see only means, so this is where rounds that disagree show, and a poor orientation.
    """
    line = at[sights.target] - at[sights.station]
    bearing, length = np.angle(line), np.abs(line)
    orients = is_known[sights.target] | ~is_known[sights.station]
    hz, count = np.where(orients, sights.hz, np.nan), len(sights.setup_station)
    zero = orient_setups(sights.setup, radiate(bearing, length), hz, count)[sights.setup]
    behind = np.angle(at[sights.backsight] - at[sights.station])
    observed = np.array([zero + sights.hz, behind + sights.angle, sights.azimuth])
    miss = 2 * length * np.fmax.reduce(np.abs(np.sin((observed - bearing) / 2)))
    is_off = miss > _allowed(length)
    text = tr("the direction from {station} to {target} misses it by {gap} m.")
    rows = ((sights.rows[i], miss[i]) for i in sorted(np.flatnonzero(is_off), key=lambda i: -miss[i]))
    cases = [
        located(text.format(station=row.station, target=row.target, gap=f"{gap:.3f}"), row.file, row.line)
        for row, gap in rows
    ]
    warn_of(cases, progress)
    is_off |= np.isin(sights.setup, sights.setup[is_off & orients])
    return {*sights.station[is_off].tolist(), *sights.target[is_off].tolist()}


def _judged(fix: Fix, doubted: set[int]) -> Fix:
    allowed = _allowed(max((side.length for side in fix.sides), default=0))
    is_suspect = fix.status is FixStatus.OK and (fix.point in doubted or fix.z_gap > allowed)
    return fix._replace(status=FixStatus.SUSPECT) if is_suspect else fix


def _allowed(length: Any) -> Any:
    """As for a sight to a known point in a station reduction."""
    return 2 * (TOLERANCE[0] + TOLERANCE[1] * length)
