"""The layer of an inspection: a point for each discrepancy."""

from __future__ import annotations

import numpy as np

from ..geometry.wkb import points_wkb
from ..network.checks.inspection import Inspection
from .table import Column, Table


def inspection_table(inspection: Inspection) -> Table:
    """The check minus the survey, in metres, the worst first. A measurement is drawn at its target."""
    found, points = inspection.found, inspection.points
    is_point = found.is_point[:, None]
    dx, dy = np.where(is_point, found.plan, np.nan).T
    along, across = np.where(is_point, np.nan, found.plan).T
    figures = {"dx": dx, "dy": dy, "dz": found.dz, "along": along, "across": across, "gap": inspection.gap}
    figures.update(distance=inspection.distance, tolerance=inspection.tolerance)
    columns = {
        "point": Column(str, [points.names[i] for i in found.target.tolist()]),
        "station": Column(str, found.station),
        **{name: Column(float, values) for name, values in figures.items()},
        "passed": Column(bool, ~inspection.is_over),
    }
    return Table(columns, "Point", points_wkb(points.xyz[found.target, :2]))
