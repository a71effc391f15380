"""Sights to a prism beside the point, and from an instrument beside the mark, reduced to the marks."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...angles import wrap
from ...arrays import Angles, Coordinates, Indices, Lengths, Mask
from ...errors import InputError
from ...geodesy.polar import level_on_plane
from ...grouping import first_by, groups, median_by
from ...i18n import tr
from ...progress import Progress
from .sights import Sights

Places = Mapping[str, tuple[float, float]]


def places_of(names: Sequence[str], xyz: Coordinates) -> Places:
    return {name: (x, y) for name, (x, y, _) in zip(names, xyz.tolist()) if not math.isnan(x)}


def reduce_targets(sights: Sights, along: Lengths, across: Lengths, up: Lengths) -> Sights:
    """The sights to the points themselves, from those to the prisms. The offsets are as in `Observation`."""
    along, across = np.nan_to_num(along), np.nan_to_num(across)
    moved, hd = (along != 0) | (across != 0), _level(sights)
    for i in np.flatnonzero(moved & np.isnan(hd))[:1]:
        row = sights.rows[i]
        text = tr(
            "the sight to {target} has an offset but no horizontal distance to apply it to. "
            "Add the distance, or remove the offset.",
            target=row.target,
        )
        raise InputError(text, row.file, row.line)
    sights = replace(sights, ht=sights.ht - np.nan_to_num(up))
    return _moved(sights, moved, hd, np.hypot(hd + along, across), np.arctan2(across, hd + along))


def reduce_stations_to_centre(
    sights: Sights, centre_hd: Lengths, centre_hz: Angles, places: Places, progress: Progress
) -> Sights:
    """The sights as if the instrument had stood on the mark.

    A sight with no distance takes that of another sight of its line, or else that between `places`.
    The centre is declared once for a set-up, on any of its rows. For an `angle`, the direction of the
    centre is reckoned from the backsight.
    """
    count = len(sights.setup_station)
    radius, towards = (
        np.where(np.isnan(values), first_by(sights.setup, values, count)[sights.setup], values)
        for values in (centre_hd, centre_hz)
    )
    moved = np.nan_to_num(radius) != 0
    if not moved.any():
        return sights
    reading = np.where(np.isnan(sights.hz), sights.angle, sights.hz)
    reading = np.where(np.isnan(reading), sights.azimuth, reading)
    moved &= np.isfinite(np.fmax.reduce([reading, sights.sd, sights.hd]))
    for i in np.flatnonzero(moved & np.isnan(reading + towards))[:1]:
        row = sights.rows[i]
        text = tr(
            "station {station} is eccentric, so it needs a circle reading towards its centre and "
            "towards {target}. Add the one that is missing.",
            station=row.station,
            target=row.target,
        )
        raise InputError(text, row.file, row.line)
    hd = _level(sights)
    group, first = groups(sights.setup, sights.target)
    hd = np.where(np.isnan(hd), median_by(group, hd, len(first))[group], hd)
    ahead, aside = radius * np.cos(reading - towards), radius * np.sin(reading - towards)
    side = np.hypot(hd - ahead, aside)
    wanted = moved & np.isnan(side)
    side[wanted] = _sides(sights, np.where(moved, side, hd), sights.target, wanted, places)
    with np.errstate(invalid="ignore", divide="ignore"):
        hd = np.where(wanted, ahead + np.sqrt(side**2 - aside**2), hd)
        turn, back_turn = np.arctan2(aside, hd - ahead), np.zeros(len(sights))
        angles = moved & (sights.backsight >= 0)
        back = _sides(sights, side, sights.backsight, angles, places)
        back_turn[angles] = np.arcsin(-(radius * np.sin(towards))[angles] / back)
    for i in np.flatnonzero(moved & np.isnan(turn + back_turn)):
        row = sights.rows[i]
        message = tr(
            "The sight from the eccentric station {station} to {target} is not reduced to the centre, "
            "because its length is unknown. Add a rough distance or coordinates.",
            station=row.station,
            target=row.target,
        )
        progress.warn("eccentric_unreduced", message, subject=row.station, file=row.file, line=row.line)
    sights = replace(sights, angle=sights.angle - np.nan_to_num(back_turn))
    return _moved(sights, moved & np.isfinite(turn), hd, side, turn)


def _sides(sights: Sights, measured: Lengths, ends: Indices, wanted: Mask, places: Places) -> list[float]:
    """Lengths from mark to mark, between the stations of the wanted entries and their `ends`."""
    if not wanted.any():
        return []
    lengths = {
        frozenset((sights.station[i], sights.target[i])): measured[i]
        for i in np.flatnonzero(np.isfinite(measured))
    }
    nowhere = (math.nan, math.nan)
    return [
        lengths.get(frozenset(line)) or math.dist(*(places.get(sights.names[end], nowhere) for end in line))
        for line in zip(sights.station[wanted], ends[wanted])
    ]


def _level(sights: Sights) -> Lengths:
    """Horizontal distances with no curvature, which is the same for the measured line and the reduced one."""
    return np.where(np.isnan(sights.hd), level_on_plane(sights.sd, sights.v)[0], sights.hd)


def _moved(sights: Sights, moved: Mask, hd: Lengths, new_hd: Lengths, turn: Angles) -> Sights:
    """The sights with a new horizontal length and direction, and the same rise."""
    if not moved.any():
        return sights
    rise = hd / np.tan(sights.v)
    new = {
        "hz": wrap(sights.hz + turn),
        "azimuth": wrap(sights.azimuth + turn),
        "angle": wrap(sights.angle + turn),
        "v": np.arctan2(new_hd, rise),
        "sd": np.sqrt(np.maximum(sights.sd**2 - hd**2, 0) + new_hd**2),
        "hd": sights.hd - hd + new_hd,
    }
    return replace(sights, **{key: np.where(moved, new[key], getattr(sights, key)) for key in new})  # type: ignore[arg-type]
