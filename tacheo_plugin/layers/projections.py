"""The Mémorial's projections as CRSs of QGIS, and QGIS's transformations on arrays."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ..arrays import Floats
from ..errors import OutputError
from ..geometry.wkb import read_vertices
from ..historic.figures import Mapping
from ..historic.projections import Projection, presets
from ..i18n import tr
from ..progress import Progress
from .crs import wkt_of


def crs_of_projection(projection: Projection) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(projection.grid.wkt)


def register_projections(progress: Progress) -> int:
    """Add to the user's profile the presets that it lacks, and return their number. Main thread only.

    A preset that the user has renamed, or edited under the same name, is left as it is.
    """
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    present = registry.userCrsList()
    names, definitions = {known.name for known in present}, {wkt_of(known.crs) for known in present}
    every, missing = presets(), {}
    for i, preset in enumerate(every):
        progress.step(i / len(every))
        if preset.name not in names and wkt_of(crs := crs_of_projection(preset)) not in definitions:
            missing[preset.name] = crs
    # Add them last. Each addition empties QGIS's cache, which makes the next CRS slow to build.
    for name, crs in missing.items():
        if registry.addUserCrs(crs, name) < 0:
            raise OutputError(QgsApplication.qgisUserDatabaseFilePath(), tr("a CRS was refused"))
    progress.info(
        "projections_added",
        tr(
            "Projections added: {added}; already there: {present}. "
            "Type “Tacheo” in a CRS selector to find them.",
            added=len(missing),
            present=len(every) - len(missing),
        ),
    )
    return len(missing)


def to_wgs84(crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> Mapping:
    return mapping_between(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)


def from_wgs84(crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> Mapping:
    return mapping_between(QgsCoordinateReferenceSystem("EPSG:4326"), crs, context)


def mapping_between(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> Mapping:
    """QGIS's own transformation, with the project's choice of datum shifts, for arrays of points."""
    transform = QgsCoordinateTransform(source, target, context)

    def mapping(xy: Floats) -> Floats:
        if not transform.isValid():
            return np.full(xy.shape, np.nan)
        line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
        try:
            line.transform(transform)
        except QgsCsException:  # One bad point fails the whole line, so look for it by halves.
            if len(xy) == 1:
                return np.full(xy.shape, np.nan)
            return np.vstack([mapping(half) for half in np.array_split(xy, 2)])
        return read_vertices([line.asWkb().data()]).xyz[:, :2]

    return mapping
