"""Labels that QGIS's Move Label tool can place, through the fields `label_x` and `label_y`."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsVectorLayer

from .expressions import column, field_among

_Property = QgsPalLayerSettings.Property


def movable(settings: QgsPalLayerSettings, layer: QgsVectorLayer) -> QgsPalLayerSettings:
    """The tool writes only to a position that is bound to a field, and not to an expression."""
    x, y = field_among(layer, ("label_x",)), field_among(layer, ("label_y",))
    if x and y:
        properties = settings.dataDefinedProperties()
        properties.setProperty(_Property.PositionX, QgsProperty.fromField(x))
        properties.setProperty(_Property.PositionY, QgsProperty.fromField(y))
        settings.setDataDefinedProperties(properties)
    return settings


def is_moved(layer: QgsVectorLayer) -> str:
    """The expression that picks the features whose label was placed by hand."""
    return f"{column(layer, 'label_x')} is not null"
