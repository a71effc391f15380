"""Geoid grids: which ones PROJ knows for a place, which are installed, and the undulations that they give.

A grid is always opened by its path. Asked to go from one CRS to another with no grid, PROJ would return
the ellipsoidal height unchanged.
"""

from __future__ import annotations

import shutil
import sqlite3
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple, Optional

import numpy as np

from ..arrays import Floats, Lengths
from ..errors import InputError
from ..files import read_only
from ..i18n import tr
from .proj import Grid, crs_names, grid_folders, transformed

MAX_UNDULATION = 120.0  # metres: the geoid is nowhere farther from the ellipsoid
_CATALOGUE = """
    SELECT v.name, a.proj_grid_name, a.old_proj_grid_name, g.auth_name,
        e.west_lon, e.south_lat, e.east_lon, e.north_lat
    FROM grid_transformation g
    JOIN grid_alternatives a ON a.original_grid_name = g.grid_name
    JOIN vertical_crs v ON v.auth_name = g.target_crs_auth_name AND v.code = g.target_crs_code
    JOIN usage u ON u.object_table_name = 'grid_transformation'
        AND u.object_auth_name = g.auth_name AND u.object_code = g.code
    JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE a.proj_method = 'geoid_like' AND NOT g.deprecated AND v.name NOT LIKE '%depth%'
        AND e.west_lon IS NOT NULL
    ORDER BY g.accuracy IS NULL, g.accuracy, CAST(g.code AS INTEGER) DESC
"""
Box = tuple[float, float, float, float]  # west, south, east, north


class GeoidGrid(NamedTuple):
    heights: str  # the name of the system of heights that it gives
    name: str  # of its file
    path: Optional[Path]  # None if it is not installed


class _Listed(NamedTuple):
    heights: str
    name: str
    old_name: Optional[str]
    authority: str
    box: Box


def geoid_grids(crs: str, lon: float, lat: float) -> list[GeoidGrid]:
    """Those that PROJ lists for a CRS at this place, the most accurate and the newest first.

    If the CRS names no system of heights, these are its own country's. A world model is never among them,
    since it may be a metre off the national levelling.
    """
    folders, heights = grid_folders(), crs_names(crs)[1]
    database = next((path for folder in folders if (path := folder / "proj.db").is_file()), None)
    entries = [entry for entry in _catalogue(database) if _overlap(entry.box, (lon, lat, lon, lat)) >= 0]
    if heights:
        entries = [entry for entry in entries if entry.heights == heights]
    else:
        entries = [e for e in entries if e.authority in ("EPSG", "PROJ") and e.box[3] - e.box[1] < 170]
        # Near a border, the boxes of two countries overlap. The CRS's own covers most of its area.
        area = Grid(crs).facts().area or (lon, lat, lon, lat)
        most = max((_overlap(entry.box, area) for entry in entries), default=0.0)
        own = {entry.heights for entry in entries if _overlap(entry.box, area) >= 0.75 * most}
        entries = [entry for entry in entries if entry.heights in own]
    grids = (GeoidGrid(entry.heights, entry.name, _installed(entry, folders)) for entry in entries)
    return list(dict.fromkeys(grids))


def undulations(path: Path, lon: Floats, lat: Floats) -> Lengths:
    """The height of the geoid above the ellipsoid. NaN outside the grid."""
    if not path.is_file():
        raise InputError(tr("There is no file at {path}. Check its name.", path=path))
    try:
        with tempfile.TemporaryDirectory() as folder:
            opened = path.absolute()
            if set(str(opened)) & set(',"'):  # PROJ would take the path for a list of grids.
                opened = Path(shutil.copyfile(path, Path(folder, "geoid" + path.suffix)))
            pipeline = (
                "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
                f'+step +proj=vgridshift +grids="{opened}" +multiplier=1 '
                "+step +proj=unitconvert +xy_in=rad +xy_out=deg"
            )
            found = transformed(pipeline, lon, lat, np.zeros(len(lon)))[:, 2]
    except (ValueError, OSError) as error:
        raise _no_geoid(path) from error
    found[~np.isfinite(found)] = np.nan
    if (np.abs(found) > MAX_UNDULATION).any():
        raise _no_geoid(path)
    return found


def _no_geoid(path: Path) -> InputError:
    message = tr("This is not a geoid grid that PROJ can read. Choose its GeoTIFF (.tif) or GTX file.")
    return InputError(message, path.name)


@cache
def _catalogue(database: Path | None) -> list[_Listed]:
    """Empty if PROJ's database is missing, or older than PROJ 7.2."""
    if database is None:
        return []
    try:
        with read_only(database) as connection:
            return [_Listed._make((*row[:4], row[4:])) for row in connection.execute(_CATALOGUE)]
    except sqlite3.Error:
        return []


def _installed(entry: _Listed, folders: list[Path]) -> Path | None:
    paths = (folder / name for name in (entry.name, entry.old_name) if name for folder in folders)
    return next((path for path in paths if path.is_file()), None)


def _overlap(box: Box, other: Box) -> float:
    """In square degrees; -1 if they do not touch. A box may cross the 180th meridian."""
    (west, east), (left, right) = ((b[0], b[2] + 360 * (b[2] < b[0])) for b in (box, other))
    width = max(min(east, right + turn) - max(west, left + turn) for turn in (-360, 0, 360))
    height = min(box[3], other[3]) - max(box[1], other[1])
    return width * height if width >= 0 and height >= 0 else -1.0
