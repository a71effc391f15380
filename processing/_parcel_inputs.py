"""Parameters that the algorithms on lines and parcels have in common."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingUtils,
)

from ..tacheo_plugin.angles import AngleUnit
from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import require_metres
from ..tacheo_plugin.layers.parcels import refuse_degrees
from ..tacheo_plugin.layers.points import NAME_FIELDS, points_of
from ..tacheo_plugin.layers.table import Column, Table
from ..tacheo_plugin.model import Points
from ..tacheo_plugin.progress import Progress
from ._algorithm import TacheoAlgorithm
from ._run import Run

# The order of the choices is public: scripts give their index.
_ANGLES = {
    later("Gon (grades)"): AngleUnit.GON,
    later("Decimal degrees"): AngleUnit.DEG,
    later("Degrees, minutes and seconds"): AngleUnit.DMS,
    later("Mils"): AngleUnit.MIL,
}


def add_field(algorithm: TacheoAlgorithm, name: str, label: str, layer: str, advanced: bool = False) -> None:
    algorithm.add(QgsProcessingParameterField(name, label, None, layer, optional=True), advanced)


def add_angles(algorithm: TacheoAlgorithm, advanced: bool) -> None:
    choices = [tr(choice) for choice in _ANGLES]
    algorithm.add(QgsProcessingParameterEnum("ANGLES", tr("Write angles in"), choices, False, 0), advanced)


def angle_unit(run: Run) -> AngleUnit:
    return list(_ANGLES.values())[run.get("Enum", "ANGLES")]


def metric_crs(run: Run, *names: str) -> QgsCoordinateReferenceSystem:
    """The CRS of the first of these sources that was given."""
    source = next((source for source in map(run.source, names) if source is not None), None)
    crs = QgsCoordinateReferenceSystem() if source is None else source.sourceCrs()
    require_metres(crs)
    if source is not None and not crs.isValid():
        box = source.sourceExtent()
        corners = [complex(box.xMinimum(), box.yMinimum()), complex(box.xMaximum(), box.yMaximum())]
        refuse_degrees(np.array(corners), abs(corners[1] - corners[0]))
    return crs


def read_source(run: Run, name: str) -> Table:
    """A source that must be given, and must not be empty."""
    table = run.table(name)
    if table is None or not len(table):
        label = run.algorithm.parameterDefinition(name).description()
        raise InputError(tr("“{layer}” has no features. Choose another layer, or select some.", layer=label))
    return table


def any_points(table: Table, progress: Progress) -> Points:
    """The points of any layer. If it has no field of names, they are numbered."""
    if table.values(*NAME_FIELDS) is None:
        progress.warn(
            "unnamed_points",
            tr("The points have no field of names, such as “point”, so they are called #1, #2 and so on."),
        )
        names = Column(str, [f"#{i + 1}" for i in range(len(table))])
        table = replace(table, columns={**table.columns, "point": names})
    return points_of(table)


def read_points(run: Run, crs: QgsCoordinateReferenceSystem) -> Points | None:
    table = run.table("POINTS", crs)
    return None if table is None else any_points(table, run.progress)


def source_layer(run: Run, name: str) -> QgsMapLayer | None:
    """The whole layer behind a source, which may be only a selection of it."""
    given = run.parameters.get(name)
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        return run.get("VectorLayer", name)
    text = given.source.valueAsString(run.context.expressionContext())[0]
    return QgsProcessingUtils.mapLayerFromString(text, run.context)
