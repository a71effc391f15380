"""The faces and rounds of each set-up, brought to one mean sight for each target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...angles import signed, wrap
from ...geodesy.earth import Earth
from ...grouping import first_by, groups, mean_by, spread_by
from .reductions import grid_factors, horizontal_distances, rises
from .sights import Sights

_UNKNOWN_LENGTH = 200.0  # metres


@dataclass(frozen=True)
class Means:
    """One entry for each set-up, target, and height of instrument and target. NaN is "not measured".

    A spread is the largest reading minus the smallest, once collimation and index error are taken out.
    """

    entry: np.ndarray  # the first of the sights
    setup: np.ndarray
    station: np.ndarray
    target: np.ndarray
    count: np.ndarray
    count_face_2: np.ndarray
    hz: np.ndarray
    v: np.ndarray
    sd: np.ndarray
    hd: np.ndarray  # at the level of the instrument
    grid_hd: np.ndarray
    turn: np.ndarray  # see `grid_factors`
    azimuth: np.ndarray  # where it was measured as such
    dz_axis: np.ndarray  # from the instrument's axis to the target's mark
    dz: np.ndarray  # from mark to mark
    spread_hz: np.ndarray
    spread_v: np.ndarray
    spread_d: np.ndarray

    def __len__(self) -> int:
        return len(self.entry)

    def lengths(self, xyz: np.ndarray) -> np.ndarray:
        """What turns an angle into metres at the target: measured, else computed, else a usual one."""
        computed = np.hypot(*(xyz[self.target, :2] - xyz[self.station, :2]).T)
        length = np.where(np.isnan(self.grid_hd), computed, self.grid_hd)
        return np.where(length > 0, length, _UNKNOWN_LENGTH)

    def scatter(self, length: np.ndarray) -> np.ndarray:
        """The worst disagreement among the sights of a set-up to a target, in metres at the target.

        Sights with different target heights make separate means, so those are compared too.
        """
        group, first = groups(self.setup, self.target)
        across = signed(self.hz - self.hz[first][group]) * length
        dz = np.where(np.isnan(first_by(group, self.dz, len(first)))[group], self.dz_axis, self.dz)
        between = [spread_by(group, values, len(first))[group] for values in (across, self.hd, dz)]
        return np.fmax.reduce([self.spread_hz * length, self.spread_v * length, self.spread_d, *between])


def mean_sights(sights: Sights, xyz: np.ndarray, earth: Earth) -> Means:
    """`xyz` are approximate. Legs, levelling and bare angles are no sights, and are left out."""
    heights = (np.unique(np.nan_to_num(h, nan=-1e9), return_inverse=True)[1] for h in (sights.hi, sights.ht))
    group, first = groups(groups(sights.setup, sights.target)[0], *heights)
    size, faces = len(first), 2 * group + sights.is_face_2

    def mean(values: np.ndarray) -> np.ndarray:
        """Each face weighs the same, however often it was read."""
        return mean_by(np.arange(2 * size) // 2, mean_by(faces, values, 2 * size), size)

    def mean_angle(angles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        zero = first_by(group, angles, size)
        off = signed(angles - zero[group])
        return wrap(zero + mean(off)), spread_by(group, off, size)

    scale, turn = grid_factors(sights, xyz, earth)
    hd = horizontal_distances(sights, earth)
    computed = np.hypot(*(xyz[sights.target, :2] - xyz[sights.station, :2]).T) / scale
    dz_axis = rises(sights, earth, np.where(np.isnan(mean(hd)[group]), computed, mean(hd)[group])) - sights.ht
    hz, spread_hz = mean_angle(sights.hz)
    columns = {
        "entry": first,
        "setup": sights.setup[first],
        "station": sights.station[first],
        "target": sights.target[first],
        "count": np.bincount(group, minlength=size),
        "count_face_2": np.bincount(group[sights.is_face_2], minlength=size),
        "hz": hz,
        "v": mean(sights.v),
        "sd": mean(sights.sd),
        "hd": mean(hd),
        "grid_hd": mean(hd * scale),
        "turn": turn[first],
        "azimuth": mean_angle(sights.azimuth)[0],
        "dz_axis": mean(dz_axis),
        "dz": mean(np.where(np.isnan(sights.dz), dz_axis + sights.hi, sights.dz)),
        "spread_hz": spread_hz,
        "spread_v": spread_by(group, sights.v, size),
        "spread_d": np.fmax(spread_by(group, sights.sd, size), spread_by(group, sights.hd, size)),
    }
    is_sight = np.isfinite(np.fmax.reduce([columns[name] for name in ("hz", "v", "sd", "hd", "azimuth")]))
    return Means(**{name: values[is_sight] for name, values in columns.items()})
