"""The azimuth of a mark from timed sights on the sun. Radians, clockwise from true north."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple, Optional

import numpy as np

from ..angles import GON, signed, wrap
from ..errors import InputError
from ..geodesy.polar import zenith_in_face_1
from ..grouping import mean_angle_by
from ..i18n import tr
from ..progress import Progress
from .classical import to_horizon
from .sun import refracted, sun_at

_MINUTE = math.radians(1 / 60)
_ZENITH_TOLERANCE = 5 * _MINUTE
_AZIMUTH_TOLERANCE = 2 * _MINUTE


class SunSight(NamedTuple):
    station: str
    target: str
    moment: datetime
    latitude: float
    longitude: float
    angle: float  # clockwise from the sun to the mark
    mark_zenith: Optional[float]  # given if `angle` was measured in their plane, and is not horizontal
    zenith: Optional[float]  # of the sun, as read in either face
    side: int  # the limb that was sighted: 1 right, -1 left, 0 the centre
    top: int  # 1 upper, -1 lower
    file: str
    line: int


class ReducedSight(NamedTuple):
    sight: SunSight
    sun_azimuth: float
    sun_zenith: float  # of its centre, with refraction
    azimuth: float
    zenith_error: Optional[float]  # observed minus computed
    residual: float = 0.0  # `azimuth` minus the mean


class MarkAzimuth(NamedTuple):
    first: SunSight
    sights: int
    azimuth: float
    sigma: Optional[float]  # of the mean, from the scatter alone


def sun_azimuths(
    sights: Sequence[SunSight], pressure: float, temperature: float, progress: Progress
) -> tuple[list[MarkAzimuth], list[ReducedSight]]:
    """`pressure` is in hPa and `temperature` in °C."""
    by_mark: dict[tuple[str, str], list[ReducedSight]] = {}
    for i, sight in enumerate(sights):
        progress.step(i / len(sights))
        by_mark.setdefault((sight.station, sight.target), []).append(_reduced(sight, pressure, temperature))
    marks, reduced = [], []
    for series in by_mark.values():
        azimuths = np.array([one.azimuth for one in series])
        mean = float(mean_angle_by(np.zeros(len(series), dtype=int), azimuths, 1)[0])
        residuals = signed(azimuths - mean).tolist()
        sigma = statistics.stdev(residuals) / math.sqrt(len(series)) if len(series) > 1 else None
        marks.append(MarkAzimuth(series[0].sight, len(series), mean, sigma))
        reduced += [one._replace(residual=residual) for one, residual in zip(series, residuals)]
    _check(reduced, progress)
    return marks, reduced


def _reduced(sight: SunSight, pressure: float, temperature: float) -> ReducedSight:
    sun = sun_at(sight.moment, sight.latitude, sight.longitude)
    if sun.zenith > math.radians(91):
        message = tr(
            "At that time the sun was below the horizon. Check the date, the time zone and the place."
        )
        raise InputError(message, sight.file, sight.line)
    zenith = refracted(sun.zenith, pressure, temperature)
    if sight.mark_zenith is None:
        angle = sight.angle + sight.side * sun.semidiameter / math.sin(zenith)
    else:
        arc = signed(sight.angle + sight.side * sun.semidiameter)
        try:
            angle = math.copysign(to_horizon(abs(arc), zenith, zenith_in_face_1(sight.mark_zenith)), arc)
        except ValueError:
            message = tr(
                "No such arc joins the sun and the mark. Check the arc, the time and the mark's zenith."
            )
            raise InputError(message, sight.file, sight.line) from None
    limb = refracted(sun.zenith - sight.top * sun.semidiameter, pressure, temperature)
    error = None if sight.zenith is None else zenith_in_face_1(sight.zenith) - limb
    return ReducedSight(sight, sun.azimuth, zenith, wrap(sun.azimuth + angle), error)


def _check(reduced: Sequence[ReducedSight], progress: Progress) -> None:
    """Report the sights that disagree with the computed sun or with the others, the worst first."""
    for one in sorted(reduced, key=lambda one: -abs(one.residual)):
        where: dict[str, Any] = {"subject": one.sight.station, "file": one.sight.file, "line": one.sight.line}
        if one.zenith_error is not None and abs(one.zenith_error) > _ZENITH_TOLERANCE:
            message = tr(
                "The sun's zenith angle is {minutes:.1f}′ from the computed one, so the azimuth may be "
                "wrong. Check the time, its zone, the limb and the station's place.",
                minutes=abs(one.zenith_error) / _MINUTE,
            )
            progress.fault("sun_zenith", message, size=abs(one.zenith_error) / GON, **where)
        if abs(one.residual) > _AZIMUTH_TOLERANCE:
            message = tr(
                "This sight's azimuth is {minutes:.1f}′ from the mean. Check its time, limb and readings.",
                minutes=abs(one.residual) / _MINUTE,
            )
            progress.fault("sight", message, size=abs(one.residual) / GON, **where)
    if all(one.zenith_error is None for one in reduced):
        message = tr("No zenith angle of the sun was given, so nothing checks the clock or the place.")
        progress.info("clock_unchecked", message)
