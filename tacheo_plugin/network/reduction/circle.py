"""The two faces of the instrument: folding face 2, and removing collimation and index error."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...angles import GON, signed, wrap
from ...arrays import Angles
from ...geodesy.polar import face_1, is_face_2, zenith_in_face_1
from ...grouping import first_by, groups, median_by
from .rounds import mean_readings
from .sights import Sights

_FACE_GAP = 0.5 * GON  # A larger gap between the faces is a blunder, not an error of the instrument.


def fold_faces(sights: Sights) -> Sights:
    """Bring face 2 to face 1. With no zenith angle, face 2 is a target read again half a turn away."""
    group, first = groups(sights.setup, sights.target)
    hz = face_1(sights.hz, sights.v)
    is_opposite = np.abs(signed(hz - first_by(group, hz, len(first))[group] - np.pi)) < _FACE_GAP
    is_opposite &= np.isnan(sights.v)
    return replace(
        sights,
        hz=wrap(hz - np.pi * is_opposite),
        v=zenith_in_face_1(sights.v),
        is_face_2=is_face_2(sights.v) | is_opposite,
    )


def remove_instrument_errors(sights: Sights) -> Sights:
    """Take each set-up's collimation and index error, from its pairs of faces, out of all its sights."""
    count, sign = len(sights.setup_station), np.where(sights.is_face_2, -1.0, 1.0)
    collimation, index_error = np.full((2, count), np.nan)
    if not sights.is_face_2.any():
        return replace(sights, collimation=collimation, index_error=index_error)
    group, first = groups(sights.setup, sights.target, np.unique(sights.ht, return_inverse=True)[1])
    sine = np.nan_to_num(np.sin(sights.v), nan=1.0)

    def half_gap(angles: Angles) -> Angles:
        faces = (np.where(sign == face, angles, np.nan) for face in (1, -1))
        one, two = (mean_readings(group, face, len(first), is_angle=True) for face in faces)
        gap = signed(one - two)
        return np.where(np.abs(gap) < _FACE_GAP, gap / 2, np.nan)

    collimation = median_by(sights.setup[first], half_gap(sights.hz) * sine[first], count)
    index_error = median_by(sights.setup[first], half_gap(sights.v), count)
    return replace(
        sights,
        hz=wrap(sights.hz - sign * np.nan_to_num(collimation)[sights.setup] / sine),
        v=sights.v - sign * np.nan_to_num(index_error)[sights.setup],
        collimation=collimation,
        index_error=index_error,
    )
