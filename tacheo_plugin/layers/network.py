"""The `residuals` and `ellipses` layers of a polygonation, and the reliability of its stations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Indices
from ..geodesy.polar import positions, radiate
from ..geometry.wkb import line_wkb, rings_wkb
from ..model import job_unit
from ..network.adjustment.solution import Quantity, Solution, is_angular, magnification
from .table import Column, Table

_STUB = 0.001  # metres: a control point is drawn as the shortest of lines, which the style rings


def with_reliability(points: Table, solution: Solution) -> Table:
    """Adds, for the stations, `is_checked` and `reliability`: metres, the worse of plan and height."""
    worst = np.fmax(*solution.reliability.T)
    by_name = {solution.sights.names[i]: float(worst[i]) for i in np.flatnonzero(~np.isnan(worst))}
    shifts = [by_name.get(name) for name in points.columns["point"].values]
    added = {
        "is_checked": Column(bool, [None if shift is None else shift < np.inf for shift in shifts]),
        "reliability": Column(float, [None if shift == np.inf else shift for shift in shifts]),
    }
    return replace(points, columns={**points.columns, **added})


def residuals_table(solution: Solution) -> Table:
    """A line for each measurement, the worst first. Lengths are in metres, angles in the job's fine unit."""
    residuals, points = solution.residuals, solution.points
    symbol, size = job_unit(solution.sights.rows).fine
    angular = is_angular(residuals.kind)
    unit = np.where(angular, size, 1.0)
    kinds = [kind.name.lower() for kind in Quantity]

    def names(indices: Indices) -> Column:
        return Column(str, [None if i < 0 else points.names[i] for i in indices.tolist()])

    columns = {
        "station": names(residuals.station),
        "target": names(residuals.target),
        "backsight": names(residuals.backsight),
        "kind": Column(str, [kinds[kind] for kind in residuals.kind.tolist()]),
        "residual": Column(float, residuals.residual / unit),
        "unit": Column(str, np.where(angular, "arcsec" if symbol == '"' else symbol, "m")),
        "sigma": Column(float, residuals.sigma / unit),
        "redundancy": Column(float, residuals.redundancy),
        "w": Column(float, residuals.w),
        "status": Column(str, [status.value for status in residuals.status]),
        "file": Column(str, residuals.file),
        "line": Column(int, [line or None for line in residuals.line]),
    }
    ends = points.xyz[np.column_stack([residuals.station, residuals.target]), :2]
    ends[residuals.kind >= Quantity.CONTROL_X, 1] += _STUB
    is_drawn = np.isfinite(ends).all(axis=(1, 2))
    wkb = [line_wkb(line) if drawn else None for line, drawn in zip(ends, is_drawn.tolist())]
    return Table(columns, "LineString", wkb)


def ellipses_table(solution: Solution) -> Table:
    """Standard ellipses. The fields are true, in metres and degrees; the shapes are magnified to be seen."""
    points, scale = solution.points, magnification(solution)
    shown = np.flatnonzero(np.isfinite(solution.ellipses[:, 0]) & points.placed)
    major, minor, azimuth = solution.ellipses[shown].T
    columns = {
        "point": Column(str, [points.names[i] for i in shown.tolist()]),
        "role": Column(str, [points.roles[i].value for i in shown.tolist()]),
        "major": Column(float, major),
        "minor": Column(float, minor),
        "azimuth": Column(float, np.degrees(azimuth)),
        "magnified": Column(float, np.full(len(shown), scale)),
    }
    corners = 32 if len(shown) < 20_000 else 12  # A very large layer would take hundreds of megabytes.
    round_it = -2 * np.pi / corners * (np.arange(corners + 1) % corners)
    along = np.outer(major, np.cos(round_it))
    across = np.outer(np.maximum(minor, major / 100), np.sin(round_it))
    rims = positions(points.xyz[shown])[:, None] + scale * radiate(azimuth[:, None], along, across)
    return Table(columns, "Polygon", rings_wkb(np.stack([rims.real, rims.imag], axis=2)))
