"""The only module that uses pyproj. It runs every call on one thread of its own.

pyproj 3.7 keeps a PROJ context for each system thread, but frees it with Python's state of that thread.
On a thread of Qt's pool, where the toolbox runs algorithms, that state ends with every run, so the next
run uses freed memory and QGIS crashes. No pyproj object leaves this module.
"""

from __future__ import annotations

import math
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, lru_cache, wraps
from pathlib import Path
from typing import Any, Callable, NamedTuple, Optional, TypeVar, cast

import numpy as np

from ..arrays import Angles, Coordinates, Floats, Lengths
from ..errors import InputError
from ..i18n import tr

_Function = TypeVar("_Function", bound=Callable[..., Any])
_THREAD = ThreadPoolExecutor(max_workers=1, thread_name_prefix="tacheo-proj")


def _on_proj_thread(function: _Function) -> _Function:
    """Such functions must not call one another: the second would wait for the first for ever."""

    @wraps(function)
    def call(*arguments: Any) -> Any:
        return _THREAD.submit(function, *arguments).result()

    return cast(_Function, call)


class Facts(NamedTuple):
    name: str
    semi_major: float  # metres
    eccentricity_squared: float
    prime_meridian: float  # degrees east of Greenwich
    area: Optional[tuple[float, float, float, float]]  # west, south, east, north; degrees from Greenwich


@dataclass(frozen=True)
class Grid:
    """The plan part of a projected CRS. x and y are in QGIS's order and in the CRS's unit.

    Longitudes and latitudes are degrees on the CRS's own datum, from its own prime meridian.
    What cannot be converted comes back infinite.
    """

    wkt: str

    @_on_proj_thread
    def facts(self) -> Facts:
        crs, area = _load(self.wkt)[:2]
        ellipsoid, meridian = crs.ellipsoid, crs.prime_meridian
        return Facts(
            crs.name,
            ellipsoid.semi_major_metre,
            1 - (ellipsoid.semi_minor_metre / ellipsoid.semi_major_metre) ** 2,
            math.degrees(meridian.longitude * meridian.unit_conversion_factor),
            area and area.bounds,
        )

    @_on_proj_thread
    def lon_lat(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        loaded = _load(self.wkt)
        lon, lat = _call(loaded.transformer.transform, x, y, direction="INVERSE")
        return lon * loaded.degrees, lat * loaded.degrees

    @_on_proj_thread
    def xy(self, lon: Floats, lat: Floats) -> Coordinates:
        """An (n, 2) array."""
        loaded = _load(self.wkt)
        return np.column_stack(
            _call(loaded.transformer.transform, lon / loaded.degrees, lat / loaded.degrees)
        )

    @_on_proj_thread
    def geodesics(self, start: tuple[Floats, Floats], end: tuple[Floats, Floats]) -> tuple[Angles, Lengths]:
        """The azimuths at `start`, in radians, and the lengths of the shortest lines between (lon, lat)."""
        azimuth, _, length = _call(_load(self.wkt).geod.inv, *start, *end)
        return np.radians(azimuth), length


@_on_proj_thread
def wkt_from_proj(definition: str) -> str:
    """The WKT2 of a CRS that is given as a PROJ string."""
    return _pyproj().CRS.from_proj4(definition).to_wkt()


class _Loaded(NamedTuple):
    crs: Any
    area: Any
    transformer: Any
    geod: Any
    degrees: float  # in the angular unit of the CRS: 0.9 for gon


@lru_cache(maxsize=32)
def _load(wkt: str) -> _Loaded:
    pyproj = _pyproj()
    try:
        crs = whole = pyproj.CRS.from_wkt(wkt)
        while crs.is_bound or crs.is_compound:
            crs = crs.source_crs if crs.is_bound else crs.sub_crs_list[0]
        transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(tr("The CRS cannot be read. Choose another, or none.")) from error
    degrees = math.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    return _Loaded(crs, crs.area_of_use or whole.area_of_use, transformer, crs.get_geod(), round(degrees, 12))


def _call(function: Callable[..., Any], *arrays: Floats, **options: str) -> list[Floats]:
    # pyproj takes an array of one element for a scalar, by a conversion that NumPy 2 deprecates.
    values = [np.asarray(array, dtype=float) for array in arrays]
    results = function(*(value.item() if value.size == 1 else value for value in values), **options)
    return [np.atleast_1d(result) for result in results]


@cache
def _pyproj() -> Any:
    """pyproj, given GDAL's copy of the PROJ database where it finds none, as in a virtual environment."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Valid PROJ data directory not found")
        import pyproj
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError as error:
        from osgeo import osr

        folders = [folder for folder in osr.GetPROJSearchPaths() if Path(folder, "proj.db").exists()]
        if not folders:
            raise InputError(
                tr("PROJ's database, proj.db, was not found. Set the variable PROJ_DATA to its folder.")
            ) from error
        pyproj.datadir.set_data_dir(folders[0])
    return pyproj
