"""Intersection and resection as jobs of their own: each new point from directions to or from known ones."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..arrays import Coordinates, Mask, Positions
from ..errors import InputError
from ..geodesy.earth import Earth
from ..geodesy.polar import azimuth_of, positions
from ..grouping import groups, mean_by
from ..i18n import later, tr
from ..listing import first_few
from ..model import Mark, Observation, Role
from ..progress import Progress
from .checks.stations import TOLERANCE
from .fix_solvers import intersections, resections
from .fixes import Fix, Fixes, FixStatus, Method
from .reduction.eccentric import Places, places_of
from .reduction.orientation import orient_setups
from .reduction.prepare import prepare_sights
from .reduction.reductions import grid_factors, rises
from .reduction.sights import Sights
from .start.known import known_points

_PASSES = 5

_Solver = Callable[[Sights, Positions], Iterator[Fix]]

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
    return _compute(observations, marks, earth, progress, intersections, nothing)


def resect_stations(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> Fixes:
    """Pothenot's problem for a station that sees three known points or more, and Hansen's for a pair."""
    nothing = tr(
        "There is nothing to resect: no new station has a circle reading or an angle to a control point. "
        "Give the sighted points as control."
    )
    return _compute(observations, marks, earth, progress, resections, nothing)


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
        log = progress.trial(0.6 * done / passes, 0.6 * (done + 1) / passes)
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
    _report(fixes, sights.names, progress)
    return Fixes(sights.names, fixes, earth)


def _control(sights: Sights, marks: Sequence[Mark], progress: Progress) -> Coordinates:
    known = known_points(sights.names, marks, progress)
    xyz = np.where(known.in_plan(Role.CONTROL, Role.DATUM)[:, None], known.xyz, np.nan)
    xyz[~known.in_height(Role.CONTROL, Role.DATUM), 2] = np.nan
    return xyz


def _solved(
    solve: _Solver, sights: Sights, control: Coordinates, progress: Progress
) -> tuple[list[Fix], Coordinates]:
    """The new points, and their coordinates in plan among those of the control."""
    fixes: list[Fix] = []
    xyz = control.copy()
    for fix in solve(sights, positions(control)):
        progress.step(len(fixes) / (len(xyz) + len(sights.setup_station)))
        fixes.append(fix)
        xyz[fix.point, :2] = fix.at.real, fix.at.imag
    return fixes, xyz


def _report(fixes: Sequence[Fix], names: Sequence[str], progress: Progress) -> None:
    """A finding for each doubtful point. Those that are not computed are grouped, since they can be many."""
    unsolved = defaultdict(list)
    for fix in fixes:
        name = names[fix.point]
        if fix.status is FixStatus.SUSPECT:
            text = tr("The directions or the heights of {points} disagree. See the report.", points=name)
            gaps = [gap for gap in (fix.miss, fix.z_gap) if not math.isnan(gap)]
            progress.fault("sight", text, subject=name, size=max(gaps, default=None))
        elif fix.status is FixStatus.WEAK:
            progress.warn("weak_figure", tr(_WARNINGS[fix.method, fix.status], points=name), subject=name)
        elif fix.status is not FixStatus.OK:
            unsolved[_WARNINGS[fix.method, fix.status]].append(name)
    for text, points in unsolved.items():
        progress.warn("not_computed", tr(text, points=first_few(points)), subject=points[0])


def _heights(sights: Sights, xyz: Coordinates, earth: Earth) -> dict[tuple[int, int], float]:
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


def _with_heights(fixes: Sequence[Fix], sights: Sights, xyz: Coordinates, earth: Earth) -> Iterator[Fix]:
    heights, new = _heights(sights, xyz, earth), {fix.point for fix in fixes}
    for fix in fixes:
        found = (
            math.nan if s.point in new else heights.get((fix.point, s.point), math.nan) for s in fix.sides
        )
        yield fix._replace(sides=[side._replace(z=z) for side, z in zip(fix.sides, found)])


def _doubted(sights: Sights, at: Positions, is_known: Mask, progress: Progress) -> set[int]:
    """The points that depend on a reading which misses its target.

    The solvers see only means. Rounds that disagree, and a poor orientation, show only here.
    """
    line = at[sights.target] - at[sights.station]
    bearing, length = azimuth_of(line), np.abs(line)
    orients = is_known[sights.target] | ~is_known[sights.station]
    readings = np.where(orients, sights.hz, np.nan)
    zero = orient_setups(sights.setup, line, readings, len(sights.setup_station))[sights.setup]
    behind = azimuth_of(at[sights.backsight] - at[sights.station])
    observed = np.array([zero + sights.hz, behind + sights.angle, sights.azimuth])
    miss = 2 * length * np.fmax.reduce(np.abs(np.sin((observed - bearing) / 2)))
    is_off = miss > _allowed(length)
    for i in sorted(np.flatnonzero(is_off), key=lambda i: -miss[i]):
        row = sights.rows[i]
        text = tr(
            "The direction from {station} to {target} misses it by {gap} m. Check this reading, and those "
            "that orient the station.",
            station=row.station,
            target=row.target,
            gap=f"{miss[i]:.3f}",
        )
        progress.fault("sight", text, subject=row.target, file=row.file, line=row.line, size=float(miss[i]))
    is_off |= np.isin(sights.setup, sights.setup[is_off & orients])
    return {*sights.station[is_off].tolist(), *sights.target[is_off].tolist()}


def _judged(fix: Fix, doubted: set[int]) -> Fix:
    allowed = _allowed(max((side.length for side in fix.sides), default=0))
    is_suspect = fix.status is FixStatus.OK and (fix.point in doubted or fix.z_gap > allowed)
    return fix._replace(status=FixStatus.SUSPECT) if is_suspect else fix


def _allowed(length: Any) -> Any:
    """Metres by which a sight may miss: the same as for a known point in a station reduction."""
    return 2 * (TOLERANCE[0] + TOLERANCE[1] * length)
