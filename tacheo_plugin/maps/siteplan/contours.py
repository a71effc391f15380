"""How a site plan changes the style of its contours."""

from __future__ import annotations

from qgis.core import (
    QgsGeometry,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...arrays import Positions
from ..styles.ink import generate

_FEW_LEVELS = 15


def figure_few_contours(layer: QgsVectorLayer) -> None:
    """A flat site may have no index contour at all, so there every contour gets its height."""
    labeling, field = layer.labeling(), layer.fields().lookupField("elevation")
    if isinstance(labeling, QgsRuleBasedLabeling) and len(layer.uniqueValues(field)) <= _FEW_LEVELS:
        for rule in labeling.rootRule().children():
            if rule.filterExpression() == '"is_index"':
                rule.setFilterExpression("")


def cut_contours(layer: QgsVectorLayer, site: Positions, border: float) -> None:
    """Stop them `border` metres round the site: on the way to a far mark, no ground was surveyed."""
    renderer, labeling = layer.renderer(), layer.labeling()
    if not (isinstance(renderer, QgsRuleBasedRenderer) and isinstance(labeling, QgsRuleBasedLabeling)):
        return
    hull = QgsGeometry.fromMultiPointXY([QgsPointXY(at.real, at.imag) for at in site.tolist()]).convexHull()
    kept = f"intersection($geometry, geom_from_wkt('{hull.buffer(border, 3).asWkt(2)}'))"
    for rule in (rule for rule in renderer.rootRule().children() if rule.symbol()):
        generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": kept, "SymbolType": "Line"})
        generator.setSubSymbol(rule.symbol().clone())
        symbol = QgsLineSymbol()
        symbol.changeSymbolLayer(0, generator)
        rule.setSymbol(symbol)
    for rule in (rule for rule in labeling.rootRule().children() if rule.settings()):
        settings = QgsPalLayerSettings(rule.settings())
        generate(settings, kept, QgsWkbTypes.GeometryType.LineGeometry)
        rule.setSettings(settings)
