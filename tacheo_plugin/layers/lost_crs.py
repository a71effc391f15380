"""Which file formats lose a CRS. That depends on the version of GDAL, so a small file is written and read."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPoint, QgsVectorLayer

from ..arrays import Coordinates
from ..errors import OutputError
from ..geometry.wkb import points_wkb
from ..i18n import tr
from ..progress import Progress
from .crs import crs_name, is_local
from .projections import mapping_between
from .sinks import write_layer
from .table import Column, Table, geometry_of


def warn_of_lost_crs(
    table: Table, crs: QgsCoordinateReferenceSystem, suffix: str, progress: Progress
) -> None:
    """Warn if the table, written in this format, would open in the wrong place. Once a run for each format.

    A file that opens with no CRS, as a CSV does, is accepted if the user can pick the CRS again by its code.
    """
    suffix = suffix.lower()
    if suffix == ".gpkg" or not len(xy := _some_vertices(table)) or _survives(xy, crs, suffix):
        return
    text = tr(
        "A {suffix} file cannot carry the CRS “{name}”: it will open with none, or in the wrong "
        "place. Write a GeoPackage (.gpkg) instead.",
        suffix=suffix,
        name=crs_name(crs),
    )
    if all(finding.message != text for finding in progress.findings):
        progress.warn("crs_not_stored", text)


def _some_vertices(table: Table) -> Coordinates:
    """A few vertices to try. One is too few: on the edge or the cut of a map, it cannot be transformed."""
    placed = [wkb for wkb in table.wkb if wkb]
    vertices: list[QgsPoint] = []
    for geometry in map(geometry_of, placed[:: len(placed) // 5 + 1]):
        count = 0 if geometry.isEmpty() else geometry.constGet().nCoordinates()
        vertices += map(geometry.vertexAt, range(0, count, count // 3 + 1))
    return np.array([(vertex.x(), vertex.y()) for vertex in vertices])


def _survives(xy: Coordinates, crs: QgsCoordinateReferenceSystem, suffix: str) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"trial{suffix}")
        trial = Table({"name": Column(str, ["trial"] * len(xy))}, "Point", points_wkb(xy))
        try:
            write_layer(path, trial, crs, Progress())
        except OutputError:
            return False
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True  # The desktop would ask for a CRS, or lend it the project's.
        layer = QgsVectorLayer(str(path), "trial", "ogr", options)
        points = [found.geometry().vertexAt(0) for found in layer.getFeatures() if found.hasGeometry()]
        stored = layer.crs()
        del layer
    if is_local(stored) or not points:
        return is_local(crs) or crs.authid().partition(":")[0] not in ("", "USER")
    if is_local(crs):
        return False
    back = mapping_between(stored, crs, QgsCoordinateTransformContext())
    found = back(np.array([(point.x(), point.y()) for point in points]))
    tolerance = 1e-5 if crs.isGeographic() else 1.0
    return bool((np.abs(found[:, None] - xy) < tolerance).all(axis=2).any())
