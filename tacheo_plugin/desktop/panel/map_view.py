"""Shows places of the job on the map."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtGui import QColor

from ...maps.project import add_layers, open_table, refresh_layers
from .job_file import TableRow
from .open_job import OpenJob

_NEAR = 1000  # the scale to which a wider view closes in
_POINT = "SELECT x, y FROM points WHERE point = ? AND x IS NOT NULL AND y IS NOT NULL"
_AT = "SELECT point FROM points WHERE abs(x - ?) < 0.001 AND abs(y - ?) < 0.001 ORDER BY point = ? DESC"


def show_layers(job: OpenJob) -> None:
    """Load the job's layers in a group, and look at them. Those that are loaded are brought up to date."""
    project = QgsProject.instance()
    if job.layers():
        if not any(layer.isEditable() for layer in job.layers()):
            refresh_layers(project, job.path)
        return
    plan = add_layers(project, project.layerTreeRoot().insertGroup(0, job.name), job.path)
    if layer := plan.get("parcels") or plan.get("points"):
        canvas, view = job.iface.mapCanvas(), QgsRectangle(layer.extent())
        view.grow(0.05 * max(view.width(), view.height(), 20))
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, view))
        canvas.refresh()


def show_point(job: OpenJob, name: str, is_centred: bool = False) -> None:
    """The map moves only if it must, unless `is_centred`."""
    for x, y in job.file.select(_POINT, (name,))[:1]:
        _show(job, QgsPointXY(x, y), is_centred)


def show_finding(job: OpenJob, finding: TableRow) -> str:
    """The name of the point that it stands on is returned, if any. Its subject may be a parcel or a code."""
    geometry = open_table(job.path, "findings").getFeature(finding["fid"]).geometry()
    if geometry.isEmpty():
        return ""
    place = geometry.asPoint()
    _show(job, place, is_centred=True)
    return next((name for (name,) in job.file.select(_AT, (place.x(), place.y(), finding["subject"]))), "")


def _show(job: OpenJob, place: QgsPointXY, is_centred: bool) -> None:
    canvas, layer = job.iface.mapCanvas(), open_table(job.path, "points")
    at = canvas.mapSettings().layerToMapCoordinates(layer, place)
    if is_centred or not canvas.extent().contains(at):
        canvas.setCenter(at)
        if is_centred and canvas.scale() > _NEAR:
            canvas.zoomScale(_NEAR)
        canvas.refresh()
    bright, faded = QColor(216, 27, 140), QColor(216, 27, 140, 0)
    canvas.flashGeometries([QgsGeometry.fromPointXY(place)], layer.crs(), bright, faded)
