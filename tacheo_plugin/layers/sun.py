"""Sights on the sun from a table, and the azimuths that they give as tables."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..angles import AngleUnit, from_radians, wrap
from ..arrays import Angles
from ..carnets.tables import cells
from ..carnets.tables.block import Block
from ..errors import InputError
from ..geodesy.polar import east_north, radiate
from ..historic.sun import FIRST_YEAR, LAST_YEAR
from ..historic.sun_sights import MarkAzimuth, ReducedSight, SunSight
from ..i18n import tr
from ..progress import Progress
from .crs import earth_of, is_local
from .points import coordinates_of
from .projections import from_wgs84, to_wgs84
from .table import Column, Table
from .typed import angles_of, block_of

_COLUMNS = {
    "station": "",
    "target": "mark repere reference cible",
    "date": "jour",
    "time": "datetime heure instant",
    "hz_sun": "sun soleil hzsoleil",
    "hz_mark": "hztarget hzrepere hzreference",
    "angle": "",
    "arc": "",
    "v_sun": "v zenith vsoleil",
    "v_mark": "vtarget vrepere vreference",
    "limb": "bord",
    "latitude": "lat",
    "longitude": "lon long",
}
_SIDES = {"left": -1, "gauche": -1, "right": 1, "droit": 1, "droite": 1}
_TOPS = {"lower": -1, "bas": -1, "inferieur": -1, "upper": 1, "haut": 1, "superieur": 1}
_MOMENT = re.compile(
    r"(\d{4})[-/](\d\d?)[-/](\d\d?)[T ]+(\d\d?):(\d\d):([0-5]\d(?:[.,]\d+)?) ?(Z|UTC?|([-+])(\d\d):?(\d\d)?)?"
)


class SunSettings(NamedTuple):
    unit: Optional[AngleUnit]
    latitude: Optional[float]  # degrees
    longitude: Optional[float]
    utc_offset: Optional[float]  # hours
    clock: float  # seconds to add to every time


def sun_sights_of(
    table: Table,
    name: str,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    settings: SunSettings,
    progress: Progress,
) -> tuple[list[SunSight], AngleUnit]:
    """The sights, and the unit for results. An empty station or target cell continues the one above."""
    block = block_of(table, _COLUMNS, name, progress)
    if "time" not in block:
        raise InputError(tr("This is not a table of sun sights, with time, hz_sun and hz_mark."), name)
    moments = _moments(block, settings)
    sun, mark, angles, arcs, zeniths, mark_zeniths = (
        angles_of(block, column, settings.unit)
        for column in ("hz_sun", "hz_mark", "angle", "arc", "v_sun", "v_mark")
    )
    limbs = block.parsed("limb", _limb, tr("Type left or right, upper or lower, or centre."))
    on_map = np.full((len(table), 2), np.nan)
    if any(table.wkb) and not is_local(crs):
        on_map = np.radians(to_wgs84(crs, context)(coordinates_of(table)[:, :2]))
    places = _places(block, on_map[np.array(block.lines) - 1], settings)
    sights: list[SunSight] = []
    station, target = "", ""
    for i, (own_station, own_target) in enumerate(zip(block.texts("station"), block.texts("target"))):
        goes_on = bool(sights) and own_station in ("", station)
        station, target = own_station or station, own_target or (target if goes_on else "")
        latitude, longitude = places[i]
        if math.isnan(latitude + longitude):
            if not goes_on:
                message = tr(
                    "The station has no place. Give its latitude and longitude, here or as parameters."
                )
                raise block.error(message, i)
            latitude, longitude = sights[-1].latitude, sights[-1].longitude
        angle, mark_zenith = _angle(block, i, sun[i], mark[i], angles[i], arcs[i], mark_zeniths[i])
        where = moments[i], latitude, longitude
        sights.append(
            SunSight(
                station,
                target,
                *where,
                angle,
                mark_zenith,
                zeniths[i],
                *limbs[i] or (0, 0),
                name,
                block.lines[i],
            )
        )
    if settings.latitude is not None and len({sight.station for sight in sights}) > 1:
        message = tr("All the stations were put at one place. Give each its own latitude and longitude.")
        block.warn("station_place", message)
    block.finish()
    stated = (block.columns[column].unit for column in ("hz_sun", "angle", "arc") if column in block)
    return sights, settings.unit or cells.ANGLE_UNITS.get(next(stated), AngleUnit.DEG)


def azimuths_table(
    marks: Sequence[MarkAzimuth],
    unit: AngleUnit,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> Table:
    """`bearing` is from the north of the grid of `crs`, and NULL if there is none."""
    return Table(
        {
            "station": Column(str, [mark.first.station for mark in marks]),
            "target": Column(str, [mark.first.target for mark in marks]),
            "sights": Column(int, [mark.sights for mark in marks]),
            "azimuth": _angles([mark.azimuth for mark in marks], unit),
            "bearing": _angles([_bearing(mark, crs, context, progress) for mark in marks], unit),
            "sigma": _angles([mark.sigma for mark in marks], unit),
            "angle_unit": Column(str, [unit.value] * len(marks)),
        }
    )


def sun_sights_table(reduced: Sequence[ReducedSight], unit: AngleUnit) -> Table:
    fields = {"sun_azimuth": "sun_az", "sun_zenith": "sun_v", "zenith_error": "v_error"}
    return Table(
        {
            "station": Column(str, [one.sight.station for one in reduced]),
            "target": Column(str, [one.sight.target for one in reduced]),
            "line": Column(int, [one.sight.line for one in reduced]),
            "time": Column(str, [one.sight.moment.isoformat(timespec="milliseconds") for one in reduced]),
            **{
                fields.get(name, name): _angles([getattr(one, name) for one in reduced], unit)
                for name in ReducedSight._fields[1:]
            },
            "angle_unit": Column(str, [unit.value] * len(reduced)),
        }
    )


def _moments(block: Block, settings: SunSettings) -> list[datetime]:
    moments, date, is_unzoned = [], "", False
    offset = 0.0 if block.columns["time"].unit == "utc" else settings.utc_offset
    for i, (own_date, time) in enumerate(zip(block.texts("date"), block.texts("time"))):
        date = own_date or date
        match = _MOMENT.fullmatch(time) or _MOMENT.fullmatch(f"{date} {time}")
        try:
            if not match or not FIRST_YEAR <= int(match[1]) <= LAST_YEAR:
                raise ValueError(time)
            year, month, day, hour, minute = map(int, match.groups()[:5])
            moment = datetime(year, month, day, hour, minute, tzinfo=timezone.utc)
        except ValueError:
            remedy = tr(
                "Type the date and the time to the second, as in 2024-06-21 16:05:30, "
                "in a year from {first} to {last}.",
                first=FIRST_YEAR,
                last=LAST_YEAR,
            )
            is_date_wrong = own_date and _MOMENT.fullmatch(f"2000-01-01 {time}")
            raise block.bad_cell("date" if is_date_wrong else "time", i, remedy) from None
        own = (int(match[9] or 0) + int(match[10] or 0) / 60) * (-1 if match[8] == "-" else 1)
        is_unzoned |= not match[7] and offset is None
        seconds = cells.number(match[6]) + settings.clock
        moments.append(moment + timedelta(hours=-(own if match[7] else offset or 0), seconds=seconds))
    if is_unzoned:
        message = tr("Times that state no zone were taken as UTC. If they are local, give their offset.")
        block.warn("time_zone", message)
    return moments


def _places(block: Block, on_map: Angles, settings: SunSettings) -> Angles:
    """Latitudes and longitudes: the parameters come first, then the columns, then the geometry."""
    given = settings.latitude, settings.longitude
    if given.count(None) == 1:
        raise InputError(tr("Give both the latitude and the longitude, or neither."))
    if settings.latitude is not None:
        return np.radians(np.full((len(block), 2), given))
    columns = {"latitude": "NS", "longitude": "EWO"}
    typed = np.array(
        [angles_of(block, name, AngleUnit.DEG, sides) for name, sides in columns.items()], dtype=float
    ).T
    for i in np.flatnonzero(np.abs(typed[:, 0]) > math.pi / 2):
        raise block.bad_cell("latitude", int(i), tr("Type degrees from -90 to 90."))
    return np.where(np.isnan(typed).any(axis=1, keepdims=True), on_map[:, ::-1], typed)


def _angle(block: Block, row: int, *readings: float | None) -> tuple[float, float | None]:
    """The angle from the sun to the mark, with the mark's zenith if that angle is not horizontal."""
    sun, mark, angle, arc, mark_zenith = readings
    if sun is not None and mark is not None:
        return mark - sun, None
    if angle is not None:
        return angle, None
    if arc is not None and mark_zenith is not None:
        return arc, mark_zenith
    raise block.error(tr("This sight needs hz_sun and hz_mark, or angle, or arc and v_mark."), row)


def _limb(cell: cells.Cell) -> tuple[int, int]:
    words = cells.words(cells.text(cell))
    sides, tops = ([signs[word] for word in words if word in signs] for signs in (_SIDES, _TOPS))
    if len(sides) > 1 or len(tops) > 1 or set(words) - {*_SIDES, *_TOPS, "centre", "center"}:
        raise ValueError(cell)
    return sum(sides), sum(tops)


def _bearing(
    mark: MarkAzimuth,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> float | None:
    if is_local(crs):
        return None
    start = from_wgs84(crs, context)(np.degrees([[mark.first.longitude, mark.first.latitude]]))
    earth = earth_of(crs).around(start[:, 0], start[:, 1], progress.trial())
    if not earth.crs:
        message = tr(
            "Station {name} lies outside the area of the CRS, so it gets no bearing.", name=mark.first.station
        )
        progress.warn("outside_crs", message, subject=mark.first.station)
        return None
    bearing = mark.azimuth
    for _ in range(8):  # Where the grid is not conformal, the turn depends on the bearing.
        _, turn = earth.to_grid(start, start + east_north(radiate(np.array([bearing]))))
        bearing = wrap(mark.azimuth + float(turn[0]))
    return bearing


def _angles(angles: Sequence[float | None], unit: AngleUnit) -> Column:
    return Column(float, [None if angle is None else from_radians(angle, unit) for angle in angles])
