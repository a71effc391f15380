"""The position of each fix, from directions alone. network/start finds it, and least squares refines it.

`given` holds the position of each known point, and NaN for the others.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, islice, permutations

import numpy as np

from ..angles import GON, signed
from ..arrays import Angles, Positions
from ..geodesy.polar import azimuth_of
from .fixes import Fix, FixingLine, FixStatus, Method
from .reduction.orientation import orient_setups
from .reduction.rounds import spokes_of
from .reduction.sights import Sights
from .start.figures import Figure, angle_figures, figures_of
from .start.fitting import Placement, Ties, fit_figure, fit_point
from .start.solvers import angle_of, hansen, resection_strength, sine, turn_by, unit

_WEAK = 0.2  # the sine of a poor crossing: 13 gon
_MGON = GON / 1000
_MOST_TRIPLES = 500
_ON_A_POINT = 0.001  # metres: so near a known point, the direction to it means nothing


def _rounds(sights: Sights) -> list[Figure]:
    """The directions of each set-up, and of each chain of angles, without their distances."""
    bare = np.full(len(sights), np.nan)
    return [*figures_of(spokes_of(sights, sights.setup, sights.hz, bare)), *angle_figures(sights, {})]


def _orientations(rounds: list[Figure], given: Positions) -> Angles:
    """Of rounds taken at known stations. NaN for one that sights no known point."""
    rays = [(i, figure.station, ray) for i, figure in enumerate(rounds) for ray in figure.rays]
    line = np.array([given[ray.point] - given[station] for _, station, ray in rays], complex)
    reading = azimuth_of(np.array([ray.direction for _, _, ray in rays], complex))
    return orient_setups(np.array([i for i, _, _ in rays], int), line, reading, len(rounds))


def intersections(sights: Sights, given: Positions) -> Iterator[Fix]:
    # For each new point: the known ends of its lines, and the directions from them towards it.
    lines: dict[int, list[tuple[int, complex]]] = defaultdict(list)
    is_known = np.isfinite(given)
    for figure in figures_of(spokes_of(sights, sights.station, sights.azimuth, np.full(len(sights), np.nan))):
        for point, _, direction in figure.rays:
            if is_known[figure.station] and not is_known[point]:
                lines[point].append((figure.station, direction))
            elif is_known[point] and not is_known[figure.station]:
                lines[figure.station].append((point, -direction))
    rounds = [figure for figure in _rounds(sights) if is_known[figure.station]]
    for figure, zero in zip(rounds, _orientations(rounds, given).tolist()):
        for point, _, direction in (ray for ray in figure.rays if not is_known[ray.point]):
            lines[point] += [] if math.isnan(zero) else [(figure.station, turn_by(zero) * direction)]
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
        yield _adjusted(point, Method.INTERSECTION, fit.pose.origin, 1, readings, given, strength)


def resections(sights: Sights, given: Positions) -> Iterator[Fix]:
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
        yield _adjusted(figure.station, Method.POTHENOT, *fit.pose, readings, given, strength)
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


def _hansen(station: int, points: list[int], ways: list[complex], given: Positions) -> Fix:
    """The first station of a pair. `ways` are its three readings, then its partner's."""
    known = [complex(given[point]) for point in points[:2]]
    # Solve as read, then with each reading nudged in turn, which gives the sensitivity.
    nudge = turn_by(_MGON / 100)
    trials = [[way * nudge if i == k else way for i, way in enumerate(ways)] for k in range(-1, 6)]
    answers = [answer for answer in (hansen(known, trial[:3], trial[3:]) for trial in trials) if answer]
    if len(answers) < len(trials):
        return Fix(station, Method.HANSEN, FixStatus.UNSOLVED)
    (at, turn), (partner, _) = answers[0]
    sensitivity = 100 * math.hypot(*(abs(pose.origin - at) for pose, _ in answers))
    strength = min(abs(sine(unit(point - at), unit(point - partner))) for point in known)
    ends = zip(points, [*known, partner], ways)
    sides = [FixingLine(point, azimuth_of(turn * way), abs(end - at), 0.0) for point, end, way in ends]
    status = FixStatus.WEAK if strength < _WEAK else FixStatus.OK
    return Fix(station, Method.HANSEN, status, at, sides, angle_of(turn), sensitivity)


def _adjusted(
    point: int,
    method: Method,
    at: complex,
    turn: complex,
    readings: list[tuple[int, complex]],
    given: Positions,
    strength: float,
) -> Fix:
    """Least squares on all the directions, of equal weight. Only a resection has an orientation to find."""
    ends, ways = (np.array(column) for column in zip(*readings))
    unknowns = 2 if method is Method.INTERSECTION else 3
    for _ in range(8):
        line = given[ends] - at
        if np.abs(line).min() < _ON_A_POINT:
            return Fix(point, method, FixStatus.UNSOLVED)
        design = np.column_stack([(1 / line).imag, (1 / line).real, -np.ones(len(line))])[:, :unknowns]
        inverse = np.linalg.pinv(design)
        residuals = signed(azimuth_of(line) - azimuth_of(turn * ways))
        step = -inverse @ residuals
        at, turn = at + complex(*step[:2]), turn * turn_by(step[2:].sum())
    sides = [
        FixingLine(*side) for side in zip(ends.tolist(), azimuth_of(turn * ways), np.abs(line), residuals)
    ]
    orientation = angle_of(turn) if unknowns == 3 else math.nan
    status = FixStatus.WEAK if strength < _WEAK else FixStatus.OK
    return Fix(point, method, status, at, sides, orientation, _MGON * float(np.linalg.norm(inverse[:2])))
