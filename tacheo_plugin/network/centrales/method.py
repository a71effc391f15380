"""Polygonation by Porro's centrales, of which the plain traverse is the simplest case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Coordinates, Indices, Lengths
from ...findings import Finding
from ...i18n import tr
from ...listing import first_few
from ...model import Role
from ...progress import Progress
from ..adjustment.naming import sighted_in_plan, survey_points
from ..adjustment.solution import Quantity, Residuals, Solution, Status
from ..reduction.reductions import grid_factors, horizontal_distances
from ..reduction.sights import Sights
from ..start.known import Known
from ..start.values import Start, start_values
from .bearings import Bearings
from .closures import Closure, route_reliability, swings
from .faults import report_rings, report_routes, report_scatter
from .framework import CentraleSettings, Framework
from .given import names_of
from .legs import Rings, Vectors, best_mean, legs_of, ties_of


@dataclass(frozen=True)
class Centrales:
    """What the report lists. Points are indices into the solution's."""

    settings: CentraleSettings
    closures: Sequence[Closure]  # in the order of the computation
    rings: Rings
    ring_tolerance: Lengths
    uncompensated: Sequence[int]  # placed by intersection or resection, since no leg reaches them
    faults: Sequence[Finding]  # what is out of tolerance, the nearest to the blunder first


@dataclass(frozen=True)
class CentraleSolution(Solution):
    centrales: Centrales


def solve_centrales(
    sights: Sights,
    known: Known,
    start: Start,
    settings: CentraleSettings,
    progress: Progress,
) -> CentraleSolution:
    """Control and datum points are held, whatever their standard deviations."""
    if Role.DATUM in known.role_xy or Role.DATUM in known.role_z:
        progress.warn(
            "datum_held",
            tr("Centrales hold the datum points like control. For a free network, use least squares."),
        )
    ties, legs, rings, frame, closures = _compensate(sights, known, start, settings, progress)
    xyz = frame.xyz

    # Link points and details come last, each as the mean of what its stations give.
    radiated = best_mean(ties.end, xyz[ties.start] + ties.xyz, ties.rank, len(xyz))
    xyz = np.where(np.isnan(xyz), radiated, xyz)
    xyz[np.isnan(start.xyz[:, 2]), 2] = np.nan  # A mark under an axis of unknown height.
    xyz[list(start.unplaced)] = _held(known, start)[list(start.unplaced)]
    uncompensated = _complete(xyz, sights, known, start, progress.part(0.8, 0.95))

    ring_tolerance = np.array(
        [settings.tolerance.at(way) for way in np.nan_to_num(rings.ways.length).tolist()]
    )
    # Readings and rings come before routes, because they show where the blunder was made.
    checks = progress.part(0.95, 0.95)
    report_scatter(sights, start, settings.tolerance, checks)
    report_rings(sights, rings, ring_tolerance, checks)
    report_routes(sights, closures, legs, checks)
    points = survey_points(sights, known, xyz, np.full(xyz.shape, np.nan), progress.part(0.95, 1))
    return CentraleSolution(
        points,
        start.earth,
        sights,
        known,
        start,
        _residuals(legs, frame.xyz, closures, rings.leg[rings.gap > ring_tolerance], sights),
        np.full(points.xyz.shape, np.nan),
        {sights.names[point]: reason for point, reason in start.unplaced.items()},
        adjustment=None,
        remedy=None,
        reliability=route_reliability(closures, sights.station, xyz, ~np.isnan(_held(known, start))),
        centrales=Centrales(settings, closures, rings, ring_tolerance, uncompensated, checks.findings),
    )


def traverse_closures(solution: Solution, progress: Progress) -> list[Closure]:
    """The misclosures that traverse sheets would show for any solution. A lone leg is no traverse."""
    *_, closures = _compensate(solution.sights, solution.known, solution.start, CentraleSettings(), progress)
    return [
        closure for closure in closures if closure.is_checked and (len(closure.legs) > 1 or closure.order)
    ]


def _compensate(
    sights: Sights, known: Known, start: Start, settings: CentraleSettings, progress: Progress
) -> tuple[Vectors, Vectors, Rings, Framework, list[Closure]]:
    """The ties, the legs, their rings, the compensated stations and the closures of their routes."""
    index = {name: i for i, name in enumerate(sights.names)}
    xyz = _held(known, start)
    is_fixed = np.isfinite(xyz[:, 0])
    hd = horizontal_distances(sights, start.earth)
    scale, turn = grid_factors(sights, start.xyz, start.earth)
    bearings = Bearings(sights, start, is_fixed, hd * scale, turn)
    progress.step(0.3)

    is_node = np.isfinite(xyz).any(axis=1)
    is_node[sights.station] = is_node[sights.target[np.isfinite(sights.dx)]] = True
    for route in settings.routes:
        is_node[[index[name] for name in (route.centrale, *names_of(route)) if name in index]] = True
    for share in (0.4, 0.6):
        ties = ties_of(sights, start, bearings.of_sights, hd, scale)
        legs, rings = legs_of(ties, is_node)
        xyz = _held(known, start)
        frame = Framework(legs, xyz, settings)
        frame.solve(index, progress.part(share, share + 0.2))
        closures = frame.closures(bearings, is_fixed)
        # A traverse with no orientation is swung onto its known points, and computed again.
        turns = swings(closures, bearings.loose_part[legs.row], is_fixed)
        if not turns:
            break
        bearings.of_sights += [turns.get(part, 0.0) for part in bearings.loose_part.tolist()]
    return ties, legs, rings, frame, closures


def _held(known: Known, start: Start) -> Coordinates:
    in_plan, in_height = known.in_plan(Role.CONTROL, Role.DATUM), known.in_height(Role.CONTROL, Role.DATUM)
    xyz = np.where(np.column_stack([in_plan, in_plan, in_height]), known.xyz, np.nan)
    xyz[list(start.held_xy), :2] = start.xyz[list(start.held_xy), :2]
    xyz[list(start.held_z), 2] = start.xyz[list(start.held_z), 2]
    return xyz


def _complete(xyz: Coordinates, sights: Sights, known: Known, start: Start, progress: Progress) -> list[int]:
    """Place in `xyz`, from the compensated points, those that no leg reaches. Gives their indices."""
    is_sighted = sighted_in_plan(sights)
    has_rise = np.isfinite(np.fmax.reduce([sights.v, sights.dz, sights.sd]))
    has_rise = np.isin(np.arange(len(xyz)), [sights.station[has_rise], sights.target[has_rise]])
    is_left = np.isnan(xyz) & np.isfinite(start.xyz) & np.column_stack([is_sighted, is_sighted, has_rise])
    if is_left.any():
        is_done = np.isfinite(xyz)
        done = replace(
            known,
            xyz=np.where(is_done, xyz, known.xyz),
            role_xy=[Role.CONTROL if ok else role for ok, role in zip(is_done[:, 0], known.role_xy)],
            role_z=[Role.CONTROL if ok else role for ok, role in zip(is_done[:, 2], known.role_z)],
        )
        found = start_values(sights, done, start.earth, progress.trial()).xyz
        xyz[is_left] = np.where(np.isnan(found), start.xyz, found)[is_left]
    is_levelled = ~is_sighted & np.isnan(xyz[:, 0]) & np.isfinite(xyz[:, 2])
    xyz[is_levelled, :2] = known.xyz[is_levelled, :2]
    left = np.flatnonzero(is_left[:, 0]).tolist()
    if left:
        message = tr(
            "No chain of legs joins these points to a known one, so they are placed by intersection, "
            "resection or radiation, and not checked: {points}. Least squares would adjust them.",
            points=first_few(sights.names[point] for point in left),
        )
        progress.warn("uncompensated", message, subject=sights.names[left[0]])
    return left


def _residuals(
    legs: Vectors, xyz: Coordinates, closures: Sequence[Closure], open_rings: Indices, sights: Sights
) -> Residuals:
    """Each leg's correction on each axis. Those of failed routes and rings come first, then the largest."""
    state = np.zeros(legs.xyz.shape, int)
    for closure in closures:
        own = np.isfinite(closure.misclosure) * (2 if closure.excess > 1 else 1)
        state[closure.legs] = np.maximum(state[closure.legs], own)
    state[open_rings] = 2
    corrections = xyz[legs.end] - xyz[legs.start] - legs.xyz
    leg, axis = np.nonzero(np.isfinite(corrections))
    order = np.lexsort((-np.abs(corrections[leg, axis]), -state[leg, axis]))
    leg, axis = leg[order], axis[order]
    rows = [sights.rows[i] for i in legs.row[leg].tolist()]
    statuses = (Status.UNCHECKED, Status.OK, Status.SUSPECT)
    unknown = np.full(len(leg), np.nan)
    return Residuals(
        kind=Quantity.DX + axis,
        station=legs.start[leg],
        target=legs.end[leg],
        backsight=np.full(len(leg), -1),
        file=[row.file for row in rows],
        line=[row.line for row in rows],
        residual=corrections[leg, axis],
        sigma=unknown,
        redundancy=unknown,
        w=unknown,
        status=[statuses[i] for i in state[leg, axis].tolist()],
    )
