"""Brings a layer of control points from its own CRS into the survey's, and says by which transformation."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..carnets.tables.headers import header_of
from ..geometry.wkb import points_wkb
from ..i18n import tr
from ..model import Mark
from ..network.gnss.plan import from_other_crs
from ..progress import Progress
from .crs import crs_name, wkt_of
from .points import coordinates_of
from .table import Column, Table

_WGS84 = ("EPSG:4326", "EPSG:4979", "OGC:CRS84")


def is_chosen_in_project(
    own: QgsCoordinateReferenceSystem,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> bool:
    """Whether the project sets the transformation between the two. QGIS then applies it, and no other."""
    pipeline = context.calculateCoordinateOperation(own, crs)
    if pipeline:
        context.addCoordinateOperation(own, crs, pipeline, False)  # no fallback on a ballpark one
        message = tr(
            "The points go from {source} to {crs} by the transformation that is set in the project, whose "
            "properties give its accuracy: {pipeline}.",
            source=crs_name(own),
            crs=crs_name(crs),
            pipeline=pipeline,
        )
        progress.info("transformation", message)
    return bool(pipeline)


def in_crs(
    table: Table,
    name: str,
    own: QgsCoordinateReferenceSystem,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> Table:
    """The points of the layer `name`, moved in plan. Heights that are ellipsoidal become a field."""
    if not any(table.wkb) or ("Point" not in table.geometry and table.geometry != "Unknown"):
        return table
    xyz, columns = coordinates_of(table).copy(), dict(table.columns)
    header = header_of([*columns, "x", "y"])
    fields = header.columns if header else {}
    names = columns[fields["point"].title].values if "point" in fields else range(1, len(table) + 1)
    rows = np.flatnonzero(np.isfinite(xyz[:, :2]).all(axis=1))
    marks = [Mark(str(names[i]), *xyz[i])._replace(file=name) for i in rows]
    is_3d = own.isGeographic() and osr.SpatialReference(wkt_of(own)).GetAxesCount() == 3
    if is_3d and not osr.SpatialReference(wkt_of(own)).IsCompound():
        for field, values in zip(("longitude", "latitude", "ellipsoidal"), xyz.T.tolist()):
            if field not in fields and np.nan_to_num(xyz[:, 2]).any():
                columns[field] = Column(float, values)
        xyz[:, 2] = np.nan
    source = "" if own.authid() in _WGS84 else wkt_of(own)
    if marks:
        xyz[rows, :2] = from_other_crs(marks, source, crs_name(own), wkt_of(crs), progress)
    return Table(columns, "PointZ", points_wkb(xyz))
