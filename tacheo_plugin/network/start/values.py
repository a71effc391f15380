"""Start values: approximate coordinates and orientations, found from the observations alone."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...arrays import Angles, Coordinates, Lengths, Mask, Positions
from ...geodesy.earth import Earth
from ...geodesy.polar import east_north
from ...grouping import connected, groups, median_by
from ...model import Role
from ...progress import Progress
from ..reduction.reductions import level_factors, plan_lengths, rises
from ..reduction.sights import Sights
from .assumptions import announce_heights, announce_plan
from .heights import carry_heights
from .known import Known
from .placing import place
from .solvers import trilaterate
from .unplaced import explain_unplaced


@dataclass(frozen=True)
class Start:
    """Control and datum points stand at their given coordinates, and the others where most sights agree."""

    xyz: Coordinates  # (n, 3); NaN where not placed
    orientation: Angles  # for each set-up: grid bearing minus `hz`
    axis_height: Lengths  # for each set-up, also where `hi` is unknown
    unplaced: dict[int, str]  # for each point that was observed but not placed, the reason
    earth: Earth
    standpoint: Positions  # for each set-up: where its own sights put the instrument
    # What had to be assumed, for want of control. The user has been told.
    held_xy: tuple[int, ...] = ()  # points held in plan
    held_z: tuple[int, ...] = ()  # points held in height
    held_setups: tuple[int, ...] = ()  # set-ups whose orientation is held, normally at the instrument's
    is_north_assumed: bool = False  # They are held with the zero of the circle taken for north.
    conflicts: int = 0  # how many directions and distances grossly disagree with these positions


def start_values(sights: Sights, known: Known, earth: Earth, progress: Progress) -> Start:
    if not len(sights):
        return Start(np.empty((0, 3)), np.empty(0), np.empty(0), {}, earth, np.empty(0, dtype=complex))
    given = known.plan_coordinates()
    earth = earth.around(given[:, 0], given[:, 1], progress)
    home = _part_for_local_heights(sights, known)
    heights = carry_heights(sights, known, rises(sights, earth), home)
    ranged = _ranged_heights(sights, known, heights.z)
    z = np.where(np.isnan(heights.z), ranged, heights.z)
    scale = level_factors(sights, z, earth) * mean_scale(given, earth)
    length, is_bar = plan_lengths(sights, z, earth) * scale, _are_bars(sights)
    base = _base_from_bars(sights, known, earth, length, is_bar, progress) if is_bar.any() else None
    length[is_bar & (base is not None)] = np.nan
    placing = place(sights, known, length, progress.part(0.1, 0.9), base)
    computed = np.abs(placing.at[sights.target] - placing.at[sights.station]) / scale
    # Heights are carried again if the point held in height has no position, or if some zenith angles had
    # no distance until now.
    is_misplaced = home.any() and np.isfinite(computed).any() and np.isnan(placing.at[heights.held]).any()
    if is_misplaced or (np.isfinite(sights.v + computed) & np.isnan(np.fmax(sights.sd, sights.hd))).any():
        home &= np.isfinite(placing.at)
        heights = carry_heights(sights, known, rises(sights, earth, computed), home)
    z = np.where(np.isnan(heights.z), ranged, heights.z)
    xyz = np.column_stack([east_north(placing.at), z])
    xyz[np.isnan(placing.at), :2] = np.nan
    announce_plan(sights, known, placing, progress)
    announce_heights(sights, known, heights, placing, progress)
    unplaced = explain_unplaced(sights, placing, z, progress)
    return Start(
        xyz=xyz,
        orientation=placing.orientation,
        axis_height=heights.axis,
        unplaced=unplaced,
        earth=earth,
        standpoint=placing.standpoint,
        held_xy=tuple(placing.held),
        held_z=tuple(heights.held),
        held_setups=tuple(placing.held_setups),
        is_north_assumed=placing.zeroed >= 0,
        conflicts=placing.conflicts,
    )


def _are_bars(sights: Sights) -> Mask:
    """Mask of the slope distances between two points that theodolites intersect in space."""
    rays = np.flatnonzero(np.isfinite(sights.hz + sights.v))
    targets = sights.target[rays[groups(sights.station[rays], sights.target[rays])[1]]]
    is_intersected = np.bincount(targets, minlength=len(sights.names)) > 1
    is_bare = np.isfinite(sights.sd) & np.isnan(np.fmax.reduce([sights.v, sights.hd, sights.dz, sights.hz]))
    return is_bare & is_intersected[sights.station] & is_intersected[sights.target]


def _base_from_bars(
    sights: Sights, known: Known, earth: Earth, length: Lengths, is_bar: Mask, progress: Progress
) -> float | None:
    """The `base` of `place` that gives the bars their lengths. None if they cannot be drawn.

    An upright bar has no length in plan, so the figure is drawn in space at any scale, and then measured.
    """
    at = place(sights, known, np.where(is_bar, np.nan, length), progress.part(0, 0.1), 1.0).at
    rise = rises(sights, earth, np.abs(at[sights.target] - at[sights.station]))
    ratios = []
    for bar in np.flatnonzero(is_bar):
        ends = sights.station[bar], sights.target[bar]
        one, other = (
            median_by(sights.setup, np.where(sights.target == end, rise, np.nan), len(sights.setup_station))
            for end in ends
        )
        drawn = np.hypot(abs(at[ends[0]] - at[ends[1]]), one - other)
        ratios += (sights.sd[bar] / drawn[drawn > 0]).tolist()
    return float(np.median(ratios)) if ratios else None


def _part_for_local_heights(sights: Sights, known: Known) -> Mask:
    """Mask of the first connected part of the survey. It is all False if there is control, or any height."""
    if np.isfinite(known.xyz[:, 2]).any() or known.in_plan(Role.CONTROL, Role.DATUM).any():
        return np.zeros(len(sights.names), dtype=bool)
    part = connected(len(sights.names), sights.station, sights.target)
    return part == part[sights.station[np.argmax(np.isfinite(np.fmax(sights.hz, sights.dx)))]]


def mean_scale(given: Coordinates, earth: Earth) -> float:
    """One grid scale for the whole survey. It changes by some 0.02 mm/km over a kilometre."""
    if not earth.crs:
        return 1.0
    centre = np.tile(np.nanmedian(given[:, :2], axis=0), (2, 1))
    return float(earth.to_grid(centre, centre + 100 * np.eye(2))[0].mean())


def _ranged_heights(sights: Sights, known: Known, z: Lengths) -> Lengths:
    """The heights of points fixed in space by slope distances alone, from four given points or more."""
    spheres = defaultdict(list)
    lift = np.nan_to_num(sights.hi) - sights.ht
    for near, far, up in ((sights.station, sights.target, lift), (sights.target, sights.station, -lift)):
        usable = np.isfinite(sights.sd + known.xyz[near].sum(axis=1)) & np.isnan(sights.v) & np.isnan(z[far])
        for i in np.flatnonzero(usable):
            x, y, height = known.xyz[near[i]]
            spheres[far[i]].append((x, y, height + up[i], sights.sd[i]))
    heights = np.full(len(z), np.nan)
    for point, found in spheres.items():
        solution = trilaterate(np.array(found)[:, :3], np.array(found)[:, 3]) if len(found) > 3 else None
        if solution is not None:
            heights[point] = solution[2]
    return heights
