"""From the rows of a carnet to `Sights`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...angles import GON, wrap
from ...arrays import Floats, Lengths
from ...errors import InputError
from ...grouping import groups
from ...i18n import tr
from ...listing import first_few
from ...model import Mark, Observation
from ...progress import Progress
from .circle import fold_faces, remove_instrument_errors
from .eccentric import Places, reduce_stations_to_centre, reduce_targets
from .new_zeros import split_at_new_zeros
from .sights import Sights
from .stadia import may_be_centimetres, read_wires

_COPIED = (
    *("hi", "ht", "hz", "v", "sd", "hd", "azimuth", "angle", "dx", "dy", "dz", "orientation"),
    *("s_hz", "s_v", "s_d", "s_dx", "s_dy", "s_dz", "r_xy", "r_xz", "r_yz"),
)


def prepare_sights(
    observations: Sequence[Observation],
    marks: Sequence[Mark],
    progress: Progress,
    places: Places | None = None,
) -> Sights:
    """The rows in use as arrays, corrected for the instrument's errors and reduced to the marks.

    Coordinates, from `places` or else from `marks`, serve only to reduce the directions of an eccentric
    station. Names that stand for two points are left to `prepare_network`, which knows the geometry.
    """
    rows = _usable(observations, progress)
    columns = dict(zip(Observation._fields, zip(*rows) if rows else [()] * len(Observation._fields)))

    def column(name: str) -> Floats:
        values = columns[name]
        return (
            np.full(len(rows), np.nan) if values.count(None) == len(rows) else np.array(values, dtype=float)
        )

    index = {name: i for i, name in enumerate(_names(rows))}
    station, target = (np.array([index[n] for n in columns[end]], dtype=int) for end in ("station", "target"))
    backsight = np.array([-1 if row.angle is None else index[row.backsight] for row in rows], dtype=int)
    progress.step(0.4)
    setup, first = groups(station, np.unique(np.array(columns["setup"], dtype=int), return_inverse=True)[1])
    sights = Sights(
        names=list(index),
        rows=rows,
        station=station,
        target=target,
        backsight=backsight,
        setup=setup,
        is_stadia=np.zeros(len(rows), dtype=bool),
        is_levelling=np.zeros(len(rows), dtype=bool),
        is_face_2=np.zeros(len(rows), dtype=bool),
        setup_station=station[first],
        collimation=np.full(len(first), np.nan),
        index_error=np.full(len(first), np.nan),
        **{name: column(name) for name in _COPIED},
    )
    progress.step(0.7)
    sights = _with_staff(
        _without_rough_zeniths(fold_faces(_without_zeros(sights))), column("stadia"), progress
    )
    sights = _with_heights(sights, progress)
    sights = remove_instrument_errors(split_at_new_zeros(sights, progress))
    sights = reduce_targets(sights, column("along"), column("across"), column("up"))
    centre_hd = column("centre_hd")
    if np.isfinite(centre_hd).any():
        given = {m.name: (m.x, m.y) for m in marks if m.use and m.x is not None and m.y is not None}
        places = {**given, **(places or {})}
        sights = reduce_stations_to_centre(sights, centre_hd, column("centre_hz"), places, progress)
    return sights


def _usable(observations: Sequence[Observation], progress: Progress) -> list[Observation]:
    rows = []
    for row in observations:
        if not row.use:
            continue
        if row.angle is not None and not row.backsight:
            text = tr("the angle to {target} has no backsight. Name it.", target=row.target)
            raise InputError(text, row.file, row.line)
        if row.station == row.target or (row.angle is not None and row.station == row.backsight):
            message = tr(
                "Station {station} sights itself, so this sight is left out. Correct the name of the target.",
                station=row.station,
            )
            progress.warn("self_sight", message, subject=row.station, file=row.file, line=row.line)
        else:
            rows.append(row)
    return rows


def _names(rows: Sequence[Observation]) -> list[str]:
    """The points in the order of the survey, which is that in which lines join them.

    A point with a code takes its place at the first sight that gives it one.
    """
    coded = {row.target for row in rows if row.code}
    names = {}
    for row in rows:
        for name in (
            (row.station, row.target) if row.angle is None else (row.station, row.backsight, row.target)
        ):
            if name not in coded or (row.code and name == row.target):
                names[name] = True
    return list(names)


def _without_zeros(sights: Sights) -> Sights:
    """Instruments write zero for a distance or a zenith angle that they did not measure."""
    for i in np.flatnonzero((sights.sd < 0) | (sights.hd < 0))[:1]:
        row = sights.rows[i]
        text = tr("the distance to {target} is negative. Correct it, or clear its “use”.", target=row.target)
        raise InputError(text, row.file, row.line)
    v = np.where(np.abs(np.sin(sights.v)) < 1e-9, np.nan, sights.v)
    sd = np.where(sights.sd > 0, sights.sd, np.nan)
    hd = np.where((sights.hd > 0) & np.isnan(sd + v), sights.hd, np.nan)
    is_levelling = np.isfinite(sights.dz) & ~sights.has_direction & np.isnan(sights.dx) & np.isnan(sd)
    azimuth, angle = wrap(sights.azimuth), wrap(sights.angle)
    return replace(sights, v=v, sd=sd, hd=hd, azimuth=azimuth, angle=angle, is_levelling=is_levelling)


def _without_rough_zeniths(sights: Sights) -> Sights:
    """A backsight with no distance is seldom aimed in height. Readers give it an `s_v` of 1 gon or more."""
    is_rough = (sights.s_v > 0.999 * GON) & np.isnan(np.fmax(sights.sd, sights.hd)) & (sights.hz >= 0)
    return replace(sights, v=np.where(is_rough, np.nan, sights.v))


def _with_staff(sights: Sights, stadia: Lengths, progress: Progress) -> Sights:
    """A staff distance S gives the slope distance S sin v. With no zenith angle, S is the horizontal one."""
    ht, doubts = sights.ht.copy(), []
    for i, row in enumerate(sights.rows):
        if not row.wires:
            continue
        try:
            staff = read_wires(row.wires)
        except ValueError as error:
            raise InputError(str(error), row.file, row.line) from None
        stadia[i] = np.nan if staff.fault else staff.distance
        if row.ht is None:
            ht[i] = staff.height
        if may_be_centimetres(row.wires, staff):
            doubts.append(row)
        if staff.fault:
            sights.v[i] = np.nan  # The staff height is in doubt too.
            message = tr(
                "From {station} to {target}, {fault} Only the direction of this sight is used until the "
                "reading is corrected.",
                station=row.station,
                target=row.target,
                fault=staff.fault,
            )
            progress.fault("staff_reading", message, subject=row.target, file=row.file, line=row.line)
    if doubts:
        message = tr(
            "The three staff readings to {targets} are too large for metres, so they are read in Porro's "
            "parts of 0.04 m. If they are centimetres, add (cm) to their heading.",
            targets=first_few([row.target for row in doubts]),
        )
        progress.warn("staff_unit", message, file=doubts[0].file, line=doubts[0].line)
    used = (stadia > 0) & np.isnan(sights.sd) & np.isnan(sights.hd)
    sd = np.where(used, stadia * np.sin(sights.v), sights.sd)
    return replace(sights, sd=sd, hd=np.where(used & np.isnan(sd), stadia, sights.hd), ht=ht, is_stadia=used)


def _with_heights(sights: Sights, progress: Progress) -> Sights:
    missing = np.isfinite(sights.v) & np.isnan(sights.ht)
    # An empty cell under a target height may be meant as "the same".
    has_pole = np.isin(sights.setup, sights.setup[np.abs(sights.ht) > 0])
    doubtful = missing & has_pole & np.isfinite(np.fmax(sights.sd, sights.hd))
    for row in (sights.rows[i] for i in np.flatnonzero(doubtful)[:1]):
        message = tr(
            "The target height is missing for {targets}, though other sights of the set-up have one. It is "
            "taken as 0. Fill in “ht” on each row.",
            targets=first_few([sights.names[i] for i in np.unique(sights.target[doubtful])]),
        )
        progress.warn("target_height_missing", message, subject=row.target, file=row.file, line=row.line)
    missing &= ~doubtful
    if missing.any():
        progress.info(
            "no_target_height",
            tr(
                "Sights with no target height are taken as aimed at the point itself: {targets}.",
                targets=first_few([sights.names[i] for i in np.unique(sights.target[missing])]),
            ),
        )
    missing = np.isfinite(sights.v) & np.isnan(sights.hi)
    if missing.any():
        row = sights.rows[int(np.argmax(missing))]
        message = tr(
            "The instrument height is missing at {stations}. No height is carried between such a "
            "station's mark and its targets. Fill in “hi”, with 0 if the instrument's axis is meant.",
            stations=first_few([sights.names[i] for i in np.unique(sights.station[missing])]),
        )
        progress.warn("instrument_height_missing", message, subject=row.station, file=row.file, line=row.line)
    # A tape or a scale bar has no instrument: it runs from mark to mark.
    has_instrument = np.isin(
        sights.setup, sights.setup[np.isfinite(np.fmax.reduce([sights.hz, sights.v, sights.ht]))]
    )
    is_taped = np.isfinite(sights.sd) & np.isnan(sights.hi) & ~has_instrument
    return replace(sights, hi=np.where(is_taped, 0.0, sights.hi), ht=np.nan_to_num(sights.ht))
