"""The residuals of a Helmert fit as a layer, and other layers carried through the fit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.PyQt.QtGui import QTransform

from ..geometry.wkb import points_wkb
from ..i18n import tr
from ..listing import first_few
from ..network.helmert import HelmertFit
from ..progress import Progress
from .table import Column, Table, geometry_of

_MEASURED = ("x", "y", "z", "east", "north", "area", "length", "perimeter", "elevation", "label_x", "label_y")


def fit_residuals_table(fit: HelmertFit) -> Table:
    """The target minus the transformed point, in metres, drawn at the target."""
    figures = {"dx": fit.residual.real, "dy": fit.residual.imag, "dz": fit.dz, "gap": np.abs(fit.residual)}
    columns = {
        "point": Column(str, fit.names),
        **{name: Column(float, values) for name, values in figures.items()},
        "outlier": Column(bool, fit.is_outlier),
        "used": Column(bool, fit.is_used),
    }
    return Table(columns, "Point", points_wkb(fit.target[:, :2]))


def carried_table(table: Table, name: str, fit: HelmertFit, progress: Progress) -> Table:
    """Every vertex is transformed, so an arc stays the arc through its three points."""
    shift, east, north = fit.transformation.shift, fit.transformation.east, fit.transformation.north
    matrix = QTransform(east.real, east.imag, north.real, north.imag, shift.real, shift.imag)
    rise = float(np.nan_to_num(fit.rise))
    moved: list[bytes | None] = []
    for i, wkb in enumerate(table.wkb):
        if i % 2000 == 0:
            progress.step(i / len(table))
        if wkb:
            geometry = geometry_of(wkb)
            geometry.transform(matrix, rise)
            wkb = geometry.asWkb().data()
        moved.append(wkb)
    if stale := [field for field in table.columns if field.lower() in _MEASURED]:
        message = tr(
            "Only the shapes are moved. These fields keep their old values, so compute them again: {fields}.",
            fields=first_few(stale),
        )
        progress.warn("stale_fields", message, file=name)
    return replace(table, wkb=moved)
