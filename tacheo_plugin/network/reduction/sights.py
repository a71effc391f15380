"""Observations as arrays, corrected for the instrument's errors: the input of every computation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Angles, Floats, Indices, Lengths, Mask
from ...model import Observation


@dataclass(frozen=True)
class Sights:
    """One entry for each observation in use. Every array has that length, and NaN is "not measured".

    Face 2 is folded into face 1, the set-up's collimation and index error are taken out, staff readings
    have become `sd` and `ht`, and eccentric targets and stations are reduced to their marks. Repeated
    sights are not averaged, so that each can be traced to its line. The fields mean what they do in
    `Observation`. Every entry belongs to a set-up, even one that has no circle reading.
    """

    names: Sequence[str]  # the points, in the order in which they were surveyed
    rows: Sequence[Observation]  # what each entry came from, for its file, line and code
    station: Indices  # indices into `names`
    target: Indices
    backsight: Indices  # -1 where there is no `angle`
    setup: Indices  # 0, 1, 2...: one number for each orientation of the circle
    hi: Lengths  # NaN: the instrument's height above the mark is unknown
    ht: Lengths  # never NaN
    hz: Angles
    v: Angles  # in (0, π)
    sd: Lengths
    hd: Lengths  # only where there is no `sd` with a `v`
    azimuth: Angles
    angle: Angles
    dx: Lengths
    dy: Lengths
    dz: Lengths
    orientation: Angles
    is_stadia: Mask  # the distance was read on a staff
    is_levelling: Mask  # the row gives only `dz`; its `hd` is the length levelled, used as a weight
    s_hz: Angles  # NaN: weigh by the instrument's precision
    s_v: Angles
    s_d: Lengths
    s_dx: Lengths
    s_dy: Lengths
    s_dz: Lengths
    r_xy: Floats
    r_xz: Floats
    r_yz: Floats
    is_face_2: Mask
    # These have one entry for each set-up.
    setup_station: Indices
    collimation: Angles  # face 1 reading minus the mean of both faces, on a level sight; NaN: one face
    index_error: Angles  # the same for the zenith angle

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def has_direction(self) -> Mask:
        return np.isfinite(self.hz) | np.isfinite(self.azimuth) | np.isfinite(self.angle)
