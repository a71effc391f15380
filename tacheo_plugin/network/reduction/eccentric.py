"""Sights to a prism beside the point, and from an instrument beside the mark, reduced to the marks."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...angles import wrap
from ...errors import InputError, located
from ...grouping import first_by, groups, median_by
from ...i18n import tr
from ...listing import warn_of
from ...progress import Progress
from .sights import Sights

Places = Mapping[str, tuple[float, float]]


def places_of(names: Sequence[str], xyz: np.ndarray) -> Places:
    return {name: (x, y) for name, (x, y, _) in zip(names, xyz.tolist()) if not math.isnan(x)}


def reduce_targets(sights: Sights, along: np.ndarray, across: np.ndarray, up: np.ndarray) -> Sights:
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
    sights: Sights, centre_hd: np.ndarray, centre_hz: np.ndarray, places: Places, progress: Progress
) -> Sights:
    """A sight with no distance borrows one from another sight of that line, or from `places`.

    The centre is declared once for a set-up, on any of its rows. For an `angle`, its direction is
    reckoned from the backsight.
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
    lost = moved & np.isnan(turn + back_turn)
    text = tr(
        "the sight from the eccentric station {station} to {target} is not reduced to the centre, "
        "because its length is unknown. Add a rough distance or coordinates."
    )
    rows = [sights.rows[i] for i in np.flatnonzero(lost)]
    warn_of(
        [located(text.format(station=r.station, target=r.target), r.file, r.line) for r in rows], progress
    )
    sights = replace(sights, angle=sights.angle - np.nan_to_num(back_turn))
    return _moved(sights, moved & np.isfinite(turn), hd, side, turn)


def _sides(
    sights: Sights, measured: np.ndarray, ends: np.ndarray, wanted: np.ndarray, places: Places
) -> list[float]:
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


def _level(sights: Sights) -> np.ndarray:
    """Curvature plays no part: it is the same for the measured line and the reduced one."""
    return np.where(np.isnan(sights.hd), sights.sd * np.sin(sights.v), sights.hd)


def _moved(sights: Sights, moved: np.ndarray, hd: np.ndarray, new_hd: np.ndarray, turn: np.ndarray) -> Sights:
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
