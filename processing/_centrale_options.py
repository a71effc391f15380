"""The parameters of Porro's centrales and of the traverse sheet."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingParameterEnum

from ..tacheo_plugin.angles import GON
from ..tacheo_plugin.carnets.tables.headers import TableKind
from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.model import Route
from ..tacheo_plugin.network.centrales.framework import CentraleSettings, Spread
from ..tacheo_plugin.network.centrales.tolerances import Tolerance
from ._algorithm import TABLE, TacheoAlgorithm
from ._carnet_inputs import read_layer
from ._run import Run

_MGON = GON / 1000


def add_centrale_parameters(algorithm: TacheoAlgorithm) -> None:
    usual = CentraleSettings()
    label = tr("Centrales: table of routes (none: automatic)")
    algorithm.add_source("ROUTES", label, [TABLE], optional=True, advanced=True)
    label, choices = tr("Centrales: spread misclosures"), [tr("Equally (Porro)"), tr("By length (Bowditch)")]
    algorithm.add(QgsProcessingParameterEnum("SPREAD", label, choices, False, 0), advanced=True)
    for name, label, default, minimum in (
        ("TOLERANCE_CONSTANT", tr("Centrales: tolerance, constant E (m)"), usual.tolerance.constant, 1e-4),
        ("TOLERANCE_RATIO", tr("Centrales: tolerance, ratio m to the length"), usual.tolerance.ratio, 1e-7),
        (
            "TOLERANCE_ANGLE",
            tr("Centrales: tolerance of one angle (mgon)"),
            usual.angle_tolerance / _MGON,
            0.01,
        ),
    ):
        algorithm.add_number(name, label, round(default, 9), minimum, 1e6, advanced=True)


def centrale_settings(run: Run, routes: Sequence[Route] = ()) -> CentraleSettings:
    """`routes` are those found among the carnets; a ROUTES table takes their place."""
    return CentraleSettings(
        read_layer(run, "ROUTES", (TableKind.ROUTES,)).routes or routes,
        Tolerance(run.get("Double", "TOLERANCE_CONSTANT"), run.get("Double", "TOLERANCE_RATIO")),
        run.get("Double", "TOLERANCE_ANGLE") * _MGON,
        Spread(run.get("Enum", "SPREAD")),
    )
