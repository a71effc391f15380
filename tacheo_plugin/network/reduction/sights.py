"""Observations as arrays, freed of what belongs to the instrument: the input of every computation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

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
    station: np.ndarray  # indices into `names`
    target: np.ndarray
    backsight: np.ndarray  # -1 where there is no `angle`
    setup: np.ndarray  # 0, 1, 2...: one number for each orientation of the circle
    hi: np.ndarray  # NaN: the instrument's height above the mark is unknown
    ht: np.ndarray  # never NaN
    hz: np.ndarray
    v: np.ndarray  # in (0, π)
    sd: np.ndarray
    hd: np.ndarray  # only where there is no `sd` with a `v`
    azimuth: np.ndarray
    angle: np.ndarray
    dx: np.ndarray
    dy: np.ndarray
    dz: np.ndarray
    orientation: np.ndarray
    is_stadia: np.ndarray  # the distance was read on a staff
    is_levelling: np.ndarray  # `dz` alone: its `hd` is the length of the line, which only weighs it
    s_hz: np.ndarray  # NaN: weigh by the instrument's precision
    s_v: np.ndarray
    s_d: np.ndarray
    s_dx: np.ndarray
    s_dy: np.ndarray
    s_dz: np.ndarray
    r_xy: np.ndarray
    r_xz: np.ndarray
    r_yz: np.ndarray
    is_face_2: np.ndarray
    # These have one entry for each set-up.
    setup_station: np.ndarray
    collimation: np.ndarray  # face 1 reading minus the mean of both faces, on a level sight; NaN: one face
    index_error: np.ndarray  # the same for the zenith angle

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def has_direction(self) -> np.ndarray:
        return np.isfinite(self.hz) | np.isfinite(self.azimuth) | np.isfinite(self.angle)
