"""Altitudes from ellipsoidal heights. An ellipsoidal height never passes for an altitude unasked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...arrays import Coordinates, Floats, Lengths, Mask
from ...errors import InputError
from ...findings import Choice
from ...geodesy.datums import has_satellite_datum
from ...geodesy.earth import MEAN_RADIUS, Earth
from ...geodesy.geoid import GeoidGrid, geoid_grids, undulations
from ...geodesy.proj import Grid
from ...i18n import tr
from ...listing import first_few, number
from ...model import Mark
from ...progress import Progress
from .plan import folders_text
from .stored import by_file, field_of, heights_to_replace

_SAME = 0.01  # metres: a stored height this close to the ellipsoidal one went through no geoid
_GEOID_SLOPE = 3e-4  # as steep as it gets, in high mountains


def with_heights(marks: Sequence[Mark], earth: Earth, progress: Progress) -> list[Mark]:
    """`marks` all have a latitude. Stored heights are kept, unless they are ellipsoidal."""
    h, stored = field_of(marks, "mark_ellipsoidal"), field_of(marks, "z")
    if np.isnan(h).all():
        return list(marks)
    lon, lat = field_of(marks, "longitude"), field_of(marks, "latitude")
    grids = _grids(earth, lon, lat)
    path = Path(earth.geoid) if earth.geoid else _chosen(grids, progress)
    ours = h - (np.nan if path is None else _through(path, marks, np.isfinite(h), progress))
    was_ours = np.array([bool(mark.z_geoid) for mark in marks]) & np.isfinite(ours)
    stored[was_ours | _are_ellipsoidal(marks, h, stored, progress)] = np.nan
    slack = np.zeros(len(marks))
    if path is None:
        _report_unchecked(marks, np.isfinite(h + stored), progress)
        compared, slack = _by_the_others(marks, h, stored)
    else:
        compared = ours
    z = np.where(heights_to_replace(marks, np.abs(compared - stored), slack, progress), compared, stored)
    is_ours = np.isnan(z) & np.isfinite(ours)
    z[is_ours] = ours[is_ours]
    is_wanting = np.isnan(z) & np.isfinite(h)
    if is_wanting.any() and _is_ellipsoid_accepted(marks, is_wanting, grids, progress):
        z[is_wanting] = h[is_wanting]
    return [
        mark._replace(z=None if np.isnan(value) else value, z_geoid=bool(is_new) or mark.z_geoid)
        for mark, value, is_new in zip(marks, z.tolist(), is_ours)
    ]


def with_undulation(
    earth: Earth, names: Sequence[str], xyz: Coordinates, marks: Sequence[Mark], progress: Progress
) -> Earth:
    """The earth on which distances are reduced to the ellipsoid, if it is known how far below that lies.

    GNSS points among `names` show it, whatever the zero of the survey's heights. So does a geoid grid.
    An old datum's ellipsoid was fitted to the geoid, so there the undulation stays zero.
    """
    placed = np.isfinite(xyz[:, :2]).all(axis=1)
    if not earth.crs or not placed.any():
        return earth
    lon, lat = earth.lon_lat(*np.median(xyz[placed, :2], axis=0)[:, None])
    lon = lon + Grid(earth.crs).facts().prime_meridian
    measured = {
        mark.name: mark.mark_ellipsoidal for mark in marks if mark.use and mark.ellipsoidal is not None
    }
    if earth.site_height is not None and not measured.keys().isdisjoint(names):
        return earth  # That height is already theirs.
    found = np.array([measured.get(name) for name in names], dtype=float) - xyz[:, 2]
    if np.isnan(found).all() and np.isfinite(lon + lat).all():
        installed = (grid.path for grid in _grids(earth, lon, lat) if grid.path)
        if path := Path(earth.geoid) if earth.geoid else next(installed, None):
            found = undulations(path, lon, lat)
            if earth.geoid and np.isnan(found).all():
                message = tr("The survey lies outside this geoid grid. Choose the grid of its own region.")
                raise InputError(message, path.name)
    if np.isnan(found).all() or not has_satellite_datum(earth.crs, round(lon[0], 2), round(lat[0], 2)):
        return earth
    undulation = float(np.nanmedian(found))
    message = tr(
        "The zero of the heights lies {height} m above the ellipsoid. Distances are reduced to the "
        "ellipsoid, which changes them by {ppm} mm/km.",
        height=number(undulation, 2),
        ppm=number(-1e6 * undulation / MEAN_RADIUS, 1, sign=True),
    )
    progress.info("geoid_reduction", message, size=undulation)
    return replace(earth, undulation=undulation)


def _grids(earth: Earth, lon: Floats, lat: Floats) -> list[GeoidGrid]:
    return geoid_grids(earth.crs, float(np.median(lon)), float(np.median(lat))) if earth.crs else []


def _chosen(grids: Sequence[GeoidGrid], progress: Progress) -> Path | None:
    """The best of those that are installed. The user is asked if the country has several systems."""
    usable = {grid.heights: grid for grid in reversed(grids) if grid.path}
    systems = list(dict.fromkeys(grid.heights for grid in grids))
    if not usable:
        return None
    offered = [usable[system] for system in systems if system in usable]
    grid = offered[0]
    if len(offered) > 1:
        message = tr(
            "The CRS does not say which heights are wanted: {systems}. Unless you answer otherwise or "
            "choose a geoid grid, they are {system}.",
            systems=", ".join(each.heights for each in offered),
            system=grid.heights,
        )
        answer = progress.ask("height_system", message, [Choice(each.name, each.heights) for each in offered])
        grid = next(each for each in offered if each.name == answer)
    best = next(each for each in grids if each.heights == grid.heights)
    if best.name != grid.name:
        message = tr(
            "The grid {best} is newer or more accurate than {used}, but is not installed. Heights may differ "
            "by some centimetres. QGIS looks for it in: {folders}.",
            best=best.name,
            used=grid.name,
            folders=folders_text(),
        )
        progress.warn("geoid_outdated", message)
    return grid.path


def _through(path: Path, marks: Sequence[Mark], is_needed: Mask, progress: Progress) -> Lengths:
    found = undulations(path, field_of(marks, "longitude"), field_of(marks, "latitude"))
    for i in np.flatnonzero(is_needed & np.isnan(found))[:1]:
        message = tr(
            "Point {point} lies outside the geoid grid {grid}. Check its latitude and longitude, or choose "
            "the grid of its own region.",
            point=marks[i].name,
            grid=path.name,
        )
        raise InputError(message, marks[i].file, marks[i].line)
    message = tr(
        "The geoid is that of the grid {grid}. Here it lies {height} m above the ellipsoid.",
        grid=path.name,
        height=number(float(np.nanmedian(found))),
    )
    progress.info("geoid", message, size=float(np.nanmedian(found)))
    return found


def _are_ellipsoidal(marks: Sequence[Mark], h: Lengths, stored: Lengths, progress: Progress) -> Mask:
    """A controller with no geoid stores the ellipsoidal height as the point's height."""
    is_same = np.abs(h - stored) < _SAME
    for file in by_file(marks, is_same):
        message = tr("The stored heights are ellipsoidal, so they are not taken for altitudes.")
        progress.info("stored_ellipsoidal", message, file=file)
    return is_same


def _by_the_others(marks: Sequence[Mark], h: Lengths, stored: Lengths) -> tuple[Lengths, Lengths]:
    """With no grid: the altitudes by the undulation that most points of the file have, and their slack."""
    altitudes, slack = np.full((2, len(marks)), np.nan)
    for rows in by_file(marks, np.isfinite(h + stored)).values():
        own = [marks[i] for i in rows]
        lon, lat = np.radians([field_of(own, "longitude"), field_of(own, "latitude")])
        undulation = h[rows] - stored[rows]
        middle = np.argsort(undulation)[len(rows) // 2]
        reach = MEAN_RADIUS * np.hypot((lon - lon[middle]) * np.cos(lat), lat - lat[middle])
        altitudes[rows], slack[rows] = h[rows] - undulation[middle], _SAME + _GEOID_SLOPE * reach
    return altitudes, slack


def _report_unchecked(marks: Sequence[Mark], is_stored: Mask, progress: Progress) -> None:
    for file, rows in by_file(marks, is_stored).items():
        if not all(marks[i].z_geoid for i in rows):
            message = tr("The stored heights are used. Choose a geoid grid to check them.")
            progress.info("stored_grid_unchecked", message, file=file)


def _is_ellipsoid_accepted(
    marks: Sequence[Mark], is_wanting: Mask, grids: Sequence[GeoidGrid], progress: Progress
) -> bool:
    effect = tr(
        "No geoid grid is available, and ellipsoidal heights are tens of metres from altitudes. Unless you "
        "answer otherwise, the heights of {points} are left out.",
        points=first_few(dict.fromkeys(marks[i].name for i in np.flatnonzero(is_wanting))),
    )
    remedy = tr("Choose the region's grid as “Geoid grid” (GEOID).")
    if grids:
        best = {grid.heights: grid.name for grid in reversed(grids)}
        remedy = tr(
            "Take {grids} from PROJ's data. Choose it as “Geoid grid” (GEOID), or put it in a folder where "
            "QGIS looks: {folders}.",
            grids=" / ".join(f"{best[system]} ({system})" for system in sorted(best)),
            folders=folders_text(),
        )
    choices = Choice("leave_out", tr("Leave them out")), Choice("ellipsoidal", tr("Use ellipsoidal heights"))
    return progress.ask("geoid_missing", f"{effect} {remedy}", choices) == "ellipsoidal"
