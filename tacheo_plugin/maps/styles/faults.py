"""A sign for each kind of fault in a plan: red where an area is wrong, and amber where a name is."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer

from ...parcels.faults import FaultKind
from .ink import marker

RED, AMBER = "#d7191c", "#e68a00"
_SIGNS = {
    FaultKind.GAP: ("square", RED),
    FaultKind.OVERLAP: ("diamond", RED),
    FaultKind.CROSSING: ("cross2", RED),
    FaultKind.LOOSE_END: ("circle", RED),
    FaultKind.INVALID: ("star", RED),
    FaultKind.NO_LABEL: ("circle", AMBER),
    FaultKind.SEVERAL_LABELS: ("diamond", AMBER),
    FaultKind.STRAY_LABEL: ("equilateral_triangle", AMBER),
}


def style_faults(layer: QgsVectorLayer) -> None:
    """The signs are hollow, so that the corner at fault shows through."""
    categories = [
        QgsRendererCategory(kind.value, marker(shape, 4.5, "255,255,255,90", colour, 0.6), kind.label)
        for kind, (shape, colour) in _SIGNS.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("fault", categories))
    layer.setDisplayExpression('"message"')
