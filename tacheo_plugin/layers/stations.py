"""The `sights` and `stations` layers of a station reduction. Angles are in the job's own unit."""

from __future__ import annotations

import numpy as np

from ..angles import TURN, AngleUnit, from_radians
from ..arrays import Angles
from ..geodesy.polar import radiate
from ..geometry.wkb import line_wkb, points_wkb
from ..model import job_unit
from ..network.checks.stations import Reduction
from .table import Column, Table


def sights_table(reduction: Reduction) -> Table:
    """One line for each mean sight. `hd` is on the ground; `grid_hd`, `dx` and `dy` are on the grid."""
    sights, means, xyz = reduction.sights, reduction.means, reduction.start.xyz
    legs = radiate(reduction.azimuth, means.grid_hd)
    rows, unit = [sights.rows[i] for i in means.entry.tolist()], job_unit(sights.rows)
    columns = {
        "setup": Column(int, means.setup + 1),
        "station": Column(str, [row.station for row in rows]),
        "target": Column(str, [row.target for row in rows]),
        "code": Column(str, [row.code for row in rows]),
        "count": Column(int, means.count),
        "count_face_2": Column(int, means.count_face_2),
        "hi": Column(float, sights.hi[means.entry]),
        "ht": Column(float, sights.ht[means.entry]),
        "hz": angle_column(means.hz, unit),
        "v": angle_column(means.v, unit),
        "sd": Column(float, means.sd),
        "hd": Column(float, means.hd),
        "grid_hd": Column(float, means.grid_hd),
        "azimuth": angle_column(reduction.azimuth, unit),
        "dx": Column(float, legs.real),
        "dy": Column(float, legs.imag),
        "dz": Column(float, means.dz),
        "dz_axis": Column(float, means.dz_axis),
        "spread_hz": angle_column(means.spread_hz, unit),
        "spread_v": angle_column(means.spread_v, unit),
        "spread_d": Column(float, means.spread_d),
        "residual_hz": angle_column(reduction.residual_hz, unit),
        "residual_hd": Column(float, reduction.residual_hd),
        "residual_dz": Column(float, reduction.residual_dz),
        "is_suspect": Column(bool, reduction.is_scattered | reduction.misses_control),
        "angle_unit": Column(str, [unit.value] * len(rows)),
        "file": Column(str, [row.file for row in rows]),
        "line": Column(int, [row.line or None for row in rows]),
    }
    ends = np.stack([xyz[means.station, :2], xyz[means.target, :2]], axis=1)
    placed = np.isfinite(ends).all(axis=(1, 2)).tolist()
    return Table(columns, "LineString", [line_wkb(line) if ok else None for line, ok in zip(ends, placed)])


def stations_table(reduction: Reduction) -> Table:
    """One point for each set-up, at its start coordinates."""
    sights, setups = reduction.sights, reduction.setups
    first = np.unique(reduction.means.setup, return_index=True)[1]
    entries, unit = reduction.means.entry[first], job_unit(sights.rows)
    rows, xyz = [sights.rows[i] for i in entries], reduction.start.xyz[sights.setup_station[setups]]
    columns = {
        "setup": Column(int, setups + 1),
        "station": Column(str, [row.station for row in rows]),
        **{name: Column(float, values) for name, values in zip("xyz", xyz.T)},
        "hi": Column(float, sights.hi[entries]),
        "orientation": angle_column(reduction.orientation[setups], unit),
        "oriented_by": Column(str, [reduction.basis[setup].value for setup in setups]),
        "collimation": angle_column(sights.collimation[setups], unit),
        "index_error": angle_column(sights.index_error[setups], unit),
        "sights": Column(int, np.bincount(sights.setup)[setups]),
        "faults": Column(int, reduction.faults[setups]),
        "angle_unit": Column(str, [unit.value] * len(rows)),
        "file": Column(str, [row.file for row in rows]),
        "line": Column(int, [row.line or None for row in rows]),
    }
    return Table(columns, "PointZ", points_wkb(xyz))


def angle_column(angles: Angles, unit: AngleUnit) -> Column:
    """Angles as a field book has them. One that falls short of a full turn only by rounding is zero."""
    angles = np.where(angles > TURN - 1e-10, 0.0, angles)
    return Column(float, [from_radians(angle, unit) if angle == angle else None for angle in angles.tolist()])
