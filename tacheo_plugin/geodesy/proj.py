"""The only module that uses pyproj. It runs every call on one thread of its own.

pyproj 3.7 keeps a PROJ context for each system thread, but frees it with Python's state of that thread.
On a thread of Qt's pool, where the toolbox runs algorithms, that state ends with every run, so the next
run uses freed memory and QGIS crashes. No pyproj object leaves this module.
"""

from __future__ import annotations

import math
import os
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


class Operation(NamedTuple):
    """One way from a CRS to another."""

    name: str  # of its changes of datum; empty if it has none
    accuracy: float  # metres; infinite if PROJ states none
    pipeline: str  # from easting and northing, or longitude and latitude; empty if a grid is missing
    missing: tuple[str, ...] = ()  # the names of those grids


@_on_proj_thread
def operations(source: str, target: str, lon: float, lat: float) -> list[Operation]:
    """Those that apply at this place, in PROJ's order of preference. None is a ballpark transformation.

    Each CRS is a WKT or a code such as EPSG:4326. Its vertical part is left aside.
    """
    pyproj = _pyproj()
    _add_folders(pyproj)
    ends = [_plan_part(pyproj.CRS.from_user_input(text)) for text in (source, target)]
    place = pyproj.transformer.AreaOfInterest(lon, lat, lon, lat)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Best transformation is not available")
        group = pyproj.transformer.TransformerGroup(*ends, always_xy=True, area_of_interest=place)
    found = [_operation(each, each.description, each.definition, ()) for each in group.transformers]
    for each in group.unavailable_operations:
        missing = tuple(grid.short_name for grid in each.grids if not grid.available)
        found += [_operation(each, each.name, "", missing)] if missing else []
    return [operation for operation in found if "ballpark" not in operation.name.lower()]


@_on_proj_thread
def transformed(pipeline: str, x: Floats, y: Floats, z: Floats) -> Coordinates:
    """An (n, 3) array, infinite where the pipeline does not apply. Raises ValueError if it is unusable."""
    pyproj = _pyproj()
    try:
        return np.column_stack(_call(pyproj.Transformer.from_pipeline(pipeline).transform, x, y, z))
    except pyproj.exceptions.ProjError as error:
        raise ValueError(pipeline) from error


@_on_proj_thread
def crs_names(wkt: str) -> tuple[str, str]:
    """Of a CRS's datum, and of its system of heights. The second is empty if it has none."""
    crs = _pyproj().CRS.from_wkt(wkt)
    heights = [part.source_crs if part.is_bound else part for part in crs.sub_crs_list[1:]]
    return _plan_part(crs).geodetic_crs.name, heights[0].name if heights else ""


@_on_proj_thread
def grid_folders() -> list[Path]:
    """Where grids are looked for. QGIS adds the folder `proj` of the user's profile to PROJ's own."""
    pyproj = _pyproj()
    named = os.environ.get("PROJ_DATA", os.environ.get("PROJ_LIB", "")).split(os.pathsep)
    own = [*pyproj.datadir.get_data_dir().split(os.pathsep), pyproj.datadir.get_user_data_dir()]
    return list(dict.fromkeys(Path(folder) for folder in (*_qgis_folders(), *own, *named) if folder))


def _qgis_folders() -> list[str]:
    from osgeo import osr

    return list(osr.GetPROJSearchPaths() or ())


def _add_folders(pyproj: Any) -> None:
    """Let pyproj find the grids that QGIS finds."""
    for folder in _qgis_folders():
        if Path(folder).is_dir() and folder not in pyproj.datadir.get_data_dir().split(os.pathsep):
            pyproj.datadir.append_data_dir(folder)


def _plan_part(crs: Any) -> Any:
    return crs.sub_crs_list[0] if crs.is_compound and not crs.is_bound else crs


def _operation(found: Any, name: str, pipeline: str, missing: tuple[str, ...]) -> Operation:
    steps = found.operations or ()
    if steps or found.accuracy == 0:
        name = " + ".join(step.name for step in steps if step.type_name != "Conversion")
    name = name.replace("Inverse of Inverse of ", "")
    return Operation(name, found.accuracy if found.accuracy >= 0 else math.inf, pipeline, missing)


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
        folders = [folder for folder in _qgis_folders() if Path(folder, "proj.db").exists()]
        if not folders:
            raise InputError(
                tr("PROJ's database, proj.db, was not found. Set the variable PROJ_DATA to its folder.")
            ) from error
        pyproj.datadir.set_data_dir(folders[0])
    return pyproj
