"""The layers of survey.gpkg in a project: named, styled and in order."""

from __future__ import annotations

from pathlib import Path
from typing import Callable, NamedTuple

from qgis.core import QgsLayerTreeGroup, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ..errors import InputError
from ..i18n import later, tr
from ..layers.sinks import file_of
from .styles.carnet import style_control, style_observations
from .styles.faults import style_faults
from .styles.findings import style_findings
from .styles.network import style_ellipses, style_points, style_residuals
from .styles.plan import style_lines, style_marks, style_parcels, style_sheets
from .styles.terrain import style_contours


class _Entry(NamedTuple):
    table: str
    label: str
    style: Callable[[QgsVectorLayer], None] | None
    group: str = ""


_CHECKS, _CARNET = later("Checks of the network"), later("Carnet")
_ALERTS = (
    _Entry("findings", later("Findings"), style_findings),
    _Entry("faults", later("Faults"), style_faults),
)
# Topmost first.
_ENTRIES = (
    *_ALERTS,
    _Entry("points", later("Precision of the points"), style_points, _CHECKS),
    _Entry("ellipses", later("Error ellipses"), style_ellipses, _CHECKS),
    _Entry("residuals", later("Residuals"), style_residuals, _CHECKS),
    _Entry("sheets", later("Sheets"), style_sheets),
    _Entry("points", later("Points"), style_marks),
    _Entry("lines", later("Lines"), style_lines),
    _Entry("contours", later("Contours"), style_contours),
    _Entry("parcels", later("Parcels"), style_parcels),
    _Entry("observations", later("Observations"), style_observations, _CARNET),
    _Entry("control", later("Control points"), style_control, _CARNET),
    _Entry("boundaries", later("Parcel boundaries"), None, _CARNET),
    _Entry("routes", later("Routes of the centrales"), None, _CARNET),
)


def _styled_layer(path: Path, entry: _Entry) -> QgsVectorLayer | None:
    """None if its table is empty."""
    uri = QgsProviderRegistry.instance().encodeUri("ogr", {"path": str(path), "layerName": entry.table})
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, tr(entry.label), "ogr", options)
    if not layer.isValid():
        raise InputError(
            tr("QGIS cannot open this file. Choose a folder with no %, ? or | in its path."), path.name
        )
    if layer.featureCount() == 0:
        return None
    if entry.style:
        entry.style(layer)
    return layer


def add_layers(project: QgsProject, parent: QgsLayerTreeGroup, path: Path) -> dict[str, QgsVectorLayer]:
    """Add the layers that are not empty. Those of the plan itself are returned, by table."""
    plan = {}
    for entry in _ENTRIES:
        layer = _styled_layer(path, entry)
        if layer is None:
            continue
        project.addMapLayer(layer, False)
        group = (
            parent.findGroup(tr(entry.group)) or parent.addGroup(tr(entry.group)) if entry.group else parent
        )
        group.addLayer(layer).setExpanded(False)
        if entry.group == _CHECKS:
            group.setItemVisibilityChecked(False)
        elif not entry.group:
            plan[entry.table] = layer
    return plan


def refresh_layers(project: QgsProject, path: Path) -> None:
    """Show the new rows in the layers that are open, and add the findings and faults if they are missing."""
    layers = layers_from(project, path)
    for layer in layers:
        layer.dataProvider().reloadData()
        layer.updateExtents()
        layer.triggerRepaint()
    for entry in reversed(_ALERTS):
        alerts = _styled_layer(path, entry)
        if alerts is not None and alerts.source() not in [layer.source() for layer in layers]:
            project.layerTreeRoot().insertLayer(0, project.addMapLayer(alerts, False))


def layers_from(project: QgsProject | None, path: Path) -> list[QgsVectorLayer]:
    layers = project.mapLayers().values() if project else ()
    return [layer for layer in layers if file_of(layer) == path.resolve()]
