"""Divisions and merges on the screen. As in the French cadastre, new is red and removed is green."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...i18n import tr
from .ink import ALARM, BLUE, GREEN, NONE, font, lettering, marker, stroke, text_format


def style_limits(layer: QgsVectorLayer) -> None:
    categories = [
        QgsRendererCategory("new", stroke(ALARM, 0.6), tr("New limit")),
        QgsRendererCategory("removed", stroke(GREEN, 0.4, "2;1"), tr("Removed limit")),
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("state", categories))


def style_gaps(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", 4, NONE, BLUE, 0.35)))
    text, form = """format_number("gap", 3) || ' m'""", text_format(font(8), BLUE, 0.6)
    labels = lettering(text, form, QgsPalLayerSettings.Placement.AroundPoint, 8)
    labels.dist = 2.5
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def style_changes(layer: QgsVectorLayer) -> None:
    """Only `fixed` and `undo` are for the user to change."""
    form = layer.editFormConfig()
    for name in ("change", "date", "action", "parcels", "lots", "method", "status"):
        form.setReadOnly(layer.fields().lookupField(name), True)
    layer.setEditFormConfig(form)
    layer.setEditorWidgetSetup(layer.fields().lookupField("recipe"), QgsEditorWidgetSetup("Hidden", {}))
