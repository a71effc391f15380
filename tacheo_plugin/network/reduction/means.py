"""The faces and rounds of each set-up, brought to one mean sight for each target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...angles import signed, wrap
from ...arrays import Angles, Coordinates, Floats, Indices, Integers, Lengths
from ...geodesy.earth import Earth
from ...grouping import first_by, groups, spread_by
from .reductions import grid_factors, height_differences, horizontal_distances, rises
from .rounds import mean_readings
from .sights import Sights

_UNKNOWN_LENGTH = 200.0  # metres


@dataclass(frozen=True)
class Means:
    """One entry for each set-up, target, and height of instrument and target. NaN is "not measured".

    A spread is the largest reading minus the smallest, once collimation and index error are taken out.
    """

    entry: Indices  # the first of the sights
    setup: Indices
    station: Indices
    target: Indices
    count: Integers
    count_face_2: Integers
    hz: Angles
    v: Angles
    sd: Lengths
    hd: Lengths  # at the level of the instrument
    grid_hd: Lengths
    turn: Angles  # see `grid_factors`
    azimuth: Angles  # where it was measured as such
    dz_axis: Lengths  # from the instrument's axis to the target's mark
    dz: Lengths  # from mark to mark
    spread_hz: Angles
    spread_v: Angles
    spread_d: Lengths

    def __len__(self) -> int:
        return len(self.entry)

    def lengths(self, xyz: Coordinates) -> Lengths:
        """The length of each sight, to turn an angle into metres: measured, else computed, else 200 m."""
        computed = np.hypot(*(xyz[self.target, :2] - xyz[self.station, :2]).T)
        length = np.where(np.isnan(self.grid_hd), computed, self.grid_hd)
        return np.where(length > 0, length, _UNKNOWN_LENGTH)

    def scatter(self, length: Lengths) -> Lengths:
        """The worst disagreement among the sights of a set-up to a target, in metres at the target.

        Sights with different target heights make separate means, so those are compared too.
        """
        group, first = groups(self.setup, self.target)
        across = signed(self.hz - self.hz[first][group]) * length
        dz = np.where(np.isnan(first_by(group, self.dz, len(first)))[group], self.dz_axis, self.dz)
        between = [spread_by(group, values, len(first))[group] for values in (across, self.hd, dz)]
        return np.fmax.reduce([self.spread_hz * length, self.spread_v * length, self.spread_d, *between])


def mean_sights(sights: Sights, xyz: Coordinates, earth: Earth) -> Means:
    """`xyz` are approximate. Legs, levelling and bare angles are not sights, and are left out."""
    heights = (np.unique(np.nan_to_num(h, nan=-1e9), return_inverse=True)[1] for h in (sights.hi, sights.ht))
    group, first = groups(groups(sights.setup, sights.target)[0], *heights)
    size = len(first)

    def mean(values: Floats) -> Floats:
        return mean_readings(group, values, size)

    def mean_angle(angles: Angles) -> tuple[Angles, Angles]:
        middle = mean_readings(group, angles, size, is_angle=True)
        return wrap(middle), spread_by(group, signed(angles - middle[group]), size)

    scale, turn = grid_factors(sights, xyz, earth)
    hd = np.where(sights.is_levelling, np.nan, horizontal_distances(sights, earth))
    computed = np.hypot(*(xyz[sights.target, :2] - xyz[sights.station, :2]).T) / scale
    line_hd = np.where(np.isnan(mean(hd)), computed[first], mean(hd))[group]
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
        "dz_axis": mean(rises(sights, earth, line_hd) - sights.ht),
        "dz": mean(height_differences(sights, earth, line_hd)),
        "spread_hz": spread_hz,
        "spread_v": spread_by(group, sights.v, size),
        "spread_d": np.fmax(
            spread_by(group, sights.sd, size),
            spread_by(group, np.where(sights.is_levelling, np.nan, sights.hd), size),
        ),
    }
    is_sight = np.isfinite(np.fmax.reduce([columns[name] for name in ("hz", "v", "sd", "hd", "azimuth")]))
    return Means(**{name: values[is_sight] for name, values in columns.items()})
