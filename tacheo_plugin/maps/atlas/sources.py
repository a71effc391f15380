"""Files that hold several layers, such as survey.gpkg or a sheet of the French cadastre."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsProviderSublayerDetails, QgsVectorLayer

from ..styles.cadastre import OTHERS, theme_of

# Tables of a survey that check it, and are no part of its plan.
_NOT_PRINTED = ("residuals", "ellipses", "faults", "tin", "sheets", "control")


def unpack(layer: QgsMapLayer) -> list[QgsMapLayer]:
    """The layers to draw from a file that was given without a layer name. QGIS opens only the first."""
    if layer.providerType() != "ogr":
        return [layer]
    layer.loadDefaultStyle()  # Processing opens a file without the style that was saved with it
    opened = [
        QgsVectorLayer(part.uri(), part.name(), "ogr")
        for part in _parts(layer)
        if part.name() not in _NOT_PRINTED and not part.name().endswith("_LABEL")
    ]
    spatial = [part for part in opened if part.isValid() and part.isSpatial()]
    return [part for part in spatial if theme_of(part) not in OTHERS] or spatial or [layer]


def sheets_in(layer: QgsVectorLayer) -> QgsVectorLayer:
    """The layer `sheets` of a file that was given without a layer name, if it has one."""
    named = [part for part in _parts(layer) if part.name() == "sheets"]
    return QgsVectorLayer(named[0].uri(), "sheets", "ogr") if named else layer


def _parts(layer: QgsMapLayer) -> list[QgsProviderSublayerDetails]:
    """The layers of its file, if there are several and none was chosen."""
    if layer.providerType() != "ogr" or "|" in layer.source():
        return []
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(layer.source())
    return found if len(found) > 1 else []
