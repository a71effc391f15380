"""Start values: approximate coordinates and orientations, found from the observations alone."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...geodesy.earth import Earth
from ...grouping import connected
from ...i18n import tr
from ...listing import first_few
from ...model import Role
from ...progress import Progress
from ..reduction.reductions import level_factors, plan_lengths, rises
from ..reduction.sights import Sights
from .heights import LOCAL_HEIGHT, Heights, carry_heights
from .known import Known
from .placing import LOCAL_ORIGIN, Placing, place
from .solvers import trilaterate
from .unplaced import explain_unplaced


@dataclass(frozen=True)
class Start:
    """Control and datum points stand at their given coordinates, and the others where most sights agree."""

    xyz: np.ndarray  # (n, 3); NaN where not placed
    orientation: np.ndarray  # for each set-up: grid bearing minus `hz`
    axis_height: np.ndarray  # for each set-up, also where `hi` is unknown
    unplaced: dict[int, str]  # the reason for each point that was observed in vain
    earth: Earth
    standpoint: np.ndarray  # for each set-up, as in `solvers`: where its own sights put the instrument
    # What had to be assumed, for want of control. The user has been told.
    held_xy: tuple[int, ...] = ()
    held_z: tuple[int, ...] = ()
    held_setups: tuple[int, ...] = ()  # their orientation, which is the instrument's
    is_north_assumed: bool = False  # unless this is set: then the zero of the circle is taken for north


def start_values(sights: Sights, known: Known, earth: Earth, progress: Progress) -> Start:
    if not len(sights):
        return Start(np.empty((0, 3)), np.empty(0), np.empty(0), {}, earth, np.empty(0, dtype=complex))
    control = known.xyz[known.in_plan(Role.CONTROL, Role.DATUM)]
    given = control if len(control) else known.xyz
    earth = earth.around(given[:, 0], given[:, 1], progress)
    home = _home(sights, known)
    heights = carry_heights(sights, known, rises(sights, earth), home)
    ranged = _ranged_heights(sights, known, heights.z)
    z = np.where(np.isnan(heights.z), ranged, heights.z)
    scale = level_factors(sights, z, earth) * mean_scale(given, earth)
    placing = place(sights, known, plan_lengths(sights, z, earth) * scale, progress.part(0.1, 0.9))
    computed = np.abs(placing.at[sights.target] - placing.at[sights.station]) / scale
    is_misplaced = home.any() and np.isfinite(computed).any() and np.isnan(placing.at[heights.held]).any()
    if is_misplaced or (np.isfinite(sights.v + computed) & np.isnan(np.fmax(sights.sd, sights.hd))).any():
        home &= np.isfinite(placing.at)
        heights = carry_heights(sights, known, rises(sights, earth, computed), home)
    z = np.where(np.isnan(heights.z), ranged, heights.z)
    xyz = np.column_stack([placing.at.imag, placing.at.real, z])
    xyz[np.isnan(placing.at), :2] = np.nan
    _announce_plan(sights, known, placing, progress)
    _announce_heights(sights, known, heights, placing, progress)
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
    )


def _home(sights: Sights, known: Known) -> np.ndarray:
    """Mask of the part that may get local heights: the first, if there is no height and no control."""
    if np.isfinite(known.xyz[:, 2]).any() or known.in_plan(Role.CONTROL, Role.DATUM).any():
        return np.zeros(len(sights.names), dtype=bool)
    part = connected(len(sights.names), sights.station, sights.target)
    return part == part[sights.station[np.argmax(np.isfinite(np.fmax(sights.hz, sights.dx)))]]


def mean_scale(given: np.ndarray, earth: Earth) -> float:
    """One grid scale for the whole survey. It changes by some 0.02 mm/km over a kilometre."""
    if not earth.crs:
        return 1.0
    centre = np.tile(np.nanmedian(given[:, :2], axis=0), (2, 1))
    return float(earth.to_grid(centre, centre + 100 * np.eye(2))[0].mean())


def _ranged_heights(sights: Sights, known: Known, z: np.ndarray) -> np.ndarray:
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


def _announce_plan(sights: Sights, known: Known, placing: Placing, progress: Progress) -> None:
    names = sights.names
    if placing.held and np.isnan(known.xyz[placing.held[0], 0]):
        progress.warn(
            tr(
                "There is no control point, so the coordinates are local: the first station, {station}, is "
                "held at x {x}, y {y}. Give control points to tie the survey to a grid.",
                station=names[placing.held[0]],
                x=f"{LOCAL_ORIGIN[0]:g}",
                y=f"{LOCAL_ORIGIN[1]:g}",
            )
        )
    elif placing.held:
        progress.warn(
            tr(
                "No control point fixes {stations}, so the coordinates found in the carnet are held there. "
                "Give control points to have them checked.",
                stations=first_few([names[point] for point in placing.held]),
            )
        )
    if placing.zeroed >= 0:
        progress.warn(
            tr(
                "Nothing gives north, so the orientation of the first set-up is held: the zero of the circle "
                "at {station} is taken for north. A second control point or an azimuth would orient the "
                "survey.",
                station=names[placing.zeroed],
            )
        )
    elif placing.held_setups:
        stations = dict.fromkeys(names[sights.setup_station[setup]] for setup in placing.held_setups)
        progress.warn(
            tr(
                "No sight to a known or shared point orients {stations}, so the instrument's own orientation "
                "is held there, unchecked.",
                stations=first_few(list(stations)),
            )
        )


def _announce_heights(
    sights: Sights, known: Known, heights: Heights, placing: Placing, progress: Progress
) -> None:
    names = sights.names
    if heights.held and np.isnan(known.xyz[heights.held[0], 2]):
        point = heights.held[0]
        text = tr(
            "There is no known height, so the heights are local: {point} is held at {z} m.",
            point=names[point],
            z=f"{LOCAL_HEIGHT:g}" if heights.z[point] == LOCAL_HEIGHT else f"{heights.z[point]:.3f}",
        )
        (progress.info if placing.held else progress.warn)(text)
    elif heights.held:
        progress.info(
            tr(
                "No control height reaches {points}, so the height found in the carnet is held there.",
                points=first_few([names[point] for point in heights.held]),
            )
        )
    lost = np.flatnonzero(heights.is_measured & np.isnan(heights.z) & np.isfinite(placing.at))
    if len(lost):
        progress.warn(
            tr(
                "No known height reaches {points}, so their heights are left empty. Give the height of one "
                "of them, or the missing instrument heights.",
                points=first_few([names[point] for point in lost]),
            )
        )
