"""The layer of points found by intersection or resection."""

from __future__ import annotations

import numpy as np

from ..angles import AngleUnit
from ..geometry.wkb import points_wkb
from ..network.fixes import Fixes
from .stations import angle_column
from .table import Column, Table


def fixes_table(result: Fixes, unit: AngleUnit) -> Table:
    fixes, names = result.fixes, result.names
    xyz = np.array([(fix.at.real, fix.at.imag, fix.z) for fix in fixes])
    columns = {
        "point": Column(str, [names[fix.point] for fix in fixes]),
        **{name: Column(float, values) for name, values in zip("xyz", xyz.T)},
        "method": Column(str, [fix.method.value for fix in fixes]),
        "status": Column(str, [fix.status.value for fix in fixes]),
        "from_points": Column(str, [" ".join(names[side.point] for side in fix.sides) for fix in fixes]),
        "orientation": angle_column(np.array([fix.orientation for fix in fixes]), unit),
        "angle_unit": Column(str, [unit.value] * len(fixes)),
        "miss": Column(float, [fix.miss for fix in fixes]),
        "z_gap": Column(float, [fix.z_gap for fix in fixes]),
        "sensitivity": Column(float, [fix.sensitivity for fix in fixes]),
    }
    return Table(columns, "PointZ", points_wkb(xyz))
