"""The report of a Helmert fit: the transformation, and the residuals at the common points."""

from __future__ import annotations

import math

import numpy as np

from ..angles import GON
from ..i18n import tr
from ..listing import number
from ..network.helmert import HelmertFit
from .html import Html, join, section, table, tag


def fit_summary(fit: HelmertFit) -> str:
    return tr(
        "Common points used: {count}. Root mean square of the residuals: {rms} m. Scale: {scale}. "
        "Azimuths change by {rotation} gon.",
        count=int(fit.is_used.sum()),
        rms=number(fit.rms),
        scale=number(fit.transformation.scale, 9),
        rotation=number(fit.transformation.rotation / GON, 5, sign=True),
    )


def fit_report(fit: HelmertFit) -> Html:
    return join([section(tr("Transformation"), *_formulas(fit)), section(tr("Residuals"), *_residuals(fit))])


def _formulas(fit: HelmertFit) -> list[Html]:
    shift, east, north = fit.transformation.shift, fit.transformation.east, fit.transformation.north
    rows = [
        ["X", number(shift.real, 4), number(east.real, 12), number(north.real, 12), ""],
        ["Y", number(shift.imag, 4), number(east.imag, 12), number(north.imag, 12), ""],
        *([["Z", number(fit.rise, 4), "", "", "1"]] if math.isfinite(fit.rise) else []),
    ]
    text = tr("Each new coordinate is the shift plus the old coordinates times their factors.")
    return [
        tag("p", tr(fit.model.value), ". ", text),
        table(["", tr("Shift (m)"), "× x", "× y", "× z"], rows),
    ]


def _residuals(fit: HelmertFit) -> list[Html]:
    rows = (
        [
            name,
            *(number(part, sign=True) for part in (residual.real, residual.imag, dz)),
            number(abs(residual)),
            "" if is_used else tr("left out"),
        ]
        for name, residual, dz, is_used in zip(fit.names, fit.residual, fit.dz, fit.is_used)
    )
    headers = [tr("Point"), "Δx", "Δy", "Δz", tr("Discrepancy"), ""]
    text = tr("The target minus the transformed point, in metres.")
    return [tag("p", text), table(headers, rows, 1, np.flatnonzero(fit.is_outlier).tolist())]
