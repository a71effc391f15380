"""A stake-out list as lines from the station, and back as points."""

from __future__ import annotations

import numpy as np

from ..angles import AngleUnit
from ..errors import InputError
from ..geometry.wkb import line_wkb, points_wkb, read_vertices
from ..i18n import tr
from ..model import Points
from ..network.stakeout import Stakeout
from ..verdict import Judgement
from .points import points_of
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


def points_to_set_out(table: Table) -> Points:
    """Those of a layer of points. Of stake-out lines: the station, and the point at the end of each."""
    vertices = read_vertices(table.wkb)
    if vertices.is_point.all():
        return points_of(table)
    stations, names, z, dz = (table.values(field) for field in ("station", "point", "z", "dz"))
    if stations is None or names is None or z is None or dz is None or len(vertices.xyz) != 2 * len(table):
        raise InputError(
            tr("These lines do not come from “Stake out points”. Choose its result, or a layer of points.")
        )
    heights, rises = np.array(z, float), np.array(dz, float)
    # A line to a point with no height does not tell that of its station.
    rows = {stations[row]: row for row in np.argsort(np.isfinite(rises), kind="stable").tolist()}
    starts = list(rows.values())
    columns = {
        "point": Column(str, [*rows, *names]),
        "z": Column(float, np.append((heights - rises)[starts], heights)),
    }
    xy = np.vstack([vertices.xyz[::2][starts], vertices.xyz[1::2]])[:, :2]
    return points_of(Table(columns, "Point", points_wkb(xy)))
