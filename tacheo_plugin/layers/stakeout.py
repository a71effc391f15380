"""A stake-out list as lines from the station."""

from __future__ import annotations

import math

import numpy as np

from ..angles import AngleUnit, from_radians
from ..geometry.wkb import line_wkb
from ..network.stakeout import Stakeout
from .table import Column, Table


def stakeout_table(stakeout: Stakeout, unit: AngleUnit) -> Table:
    """Angles are numbers as in a field book: sexagesimal ones are packed."""
    count = len(stakeout.names)

    def angles(values: np.ndarray) -> Column:
        return Column(
            float, [None if math.isnan(value) else from_radians(value, unit) for value in values.tolist()]
        )

    columns = {
        "station": Column(str, [stakeout.setup.station] * count),
        "point": Column(str, stakeout.names),
        "is_backsight": Column(bool, np.arange(count) == 0),
        "hz": angles(stakeout.hz),
        "hd": Column(float, stakeout.hd),
        "v": angles(stakeout.v),
        "sd": Column(float, stakeout.sd),
        "dz": Column(float, stakeout.dz),
        "azimuth": angles(stakeout.azimuth),
        "grid_distance": Column(float, stakeout.grid_distance),
        **{name: Column(float, values) for name, values in zip("xyz", stakeout.xyz.T)},
        "angle_unit": Column(str, [unit.value] * count),
    }
    return Table(
        columns, "LineString", [line_wkb(np.array([stakeout.station[:2], xyz[:2]])) for xyz in stakeout.xyz]
    )
