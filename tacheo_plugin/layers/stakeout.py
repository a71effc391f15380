"""A stake-out list as lines from the station."""

from __future__ import annotations

import numpy as np

from ..angles import AngleUnit
from ..geometry.wkb import line_wkb
from ..network.stakeout import Stakeout
from ..verdict import Judgement
from .stations import angle_column
from .table import Column, Table
from .verdict import with_doubts, with_verdict


def stakeout_table(stakeout: Stakeout, unit: AngleUnit, judgement: Judgement) -> Table:
    """Angles are numbers as in a field book: sexagesimal ones are packed.

    A list from a failed or doubtful survey also has the fields `verdict` and `doubt`.
    """
    count = len(stakeout.names)
    columns = {
        "station": Column(str, [stakeout.setup.station] * count),
        "point": Column(str, stakeout.names),
        "is_backsight": Column(bool, np.arange(count) == 0),
        "hz": angle_column(stakeout.hz, unit),
        "hd": Column(float, stakeout.hd),
        "v": angle_column(stakeout.v, unit),
        "sd": Column(float, stakeout.sd),
        "dz": Column(float, stakeout.dz),
        "azimuth": angle_column(stakeout.azimuth, unit),
        "grid_distance": Column(float, stakeout.grid_distance),
        **{name: Column(float, values) for name, values in zip("xyz", stakeout.xyz.T)},
        "angle_unit": Column(str, [unit.value] * count),
    }
    table = Table(
        columns, "LineString", [line_wkb(np.array([stakeout.station[:2], xyz[:2]])) for xyz in stakeout.xyz]
    )
    verdict, doubts = judgement
    return table if verdict.passes else with_doubts(with_verdict(table, verdict), doubts)
