"""An inspection or a Helmert fit on the map: the points that fail are red, and carry their discrepancy."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsRuleBasedRenderer, QgsVectorLayer, QgsVectorLayerSimpleLabeling

from ...i18n import tr
from .ink import font, lettering, marker, text_format


def style_inspection(layer: QgsVectorLayer) -> None:
    _style_gaps(layer, '"passed"', tr("Within tolerance"), tr("Over the tolerance"))


def style_fit_residuals(layer: QgsVectorLayer) -> None:
    _style_gaps(layer, 'NOT "outlier"', tr("Common point"), tr("Outlier"))


def _style_gaps(layer: QgsVectorLayer, passes: str, good: str, bad: str) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in (
        (good, passes, marker("circle", 1.8, "#3a7d44")),
        (bad, f"NOT ({passes})", marker("circle", 4.5, "0,0,0,0", "#d7191c", 0.7)),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    text = f"if({passes}, NULL, \"point\" || ': ' || format_number(\"gap\", 3) || ' m')"
    labels = lettering(text, text_format(font(8), halo=0.7), QgsPalLayerSettings.Placement.AroundPoint, 7)
    labels.dist = 2.6
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    layer.setDisplayExpression('"point"')
