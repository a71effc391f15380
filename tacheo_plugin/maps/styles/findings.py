"""The `findings` layer: a ring round each place, and a table that is easy to read."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer

from ...findings import Level
from ...i18n import later, tr
from .faults import AMBER, RED
from .ink import BLUE, NONE, marker

_RINGS = {  # colour, diameter and width in mm: one point can wear all three
    Level.FAULT: (RED, 8.0, 0.7),
    Level.QUESTION: (AMBER, 6.2, 0.5),
    Level.NOTE: (BLUE, 3.4, 0.25),
}
_COLUMNS = {  # heading, and width in pixels
    "level": (later("Seriousness"), 80),
    "kind": (later("Kind of finding"), 150),
    "subject": (later("Subject"), 90),
    "file": (later("File"), 110),
    "line": (later("Line of the file"), 100),
    "size": (later("Size (m or gon)"), 110),
    "message": (later("Message"), 700),
    "choices": (later("Possible answers"), 140),
    "answer": (later("Answer"), 90),
}


def style_findings(layer: QgsVectorLayer) -> None:
    categories = [
        QgsRendererCategory(level.value, marker("circle", size, NONE, colour, width), level.label)
        for level, (colour, size, width) in _RINGS.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("level", categories))
    layer.setDisplayExpression('"message"')
    form = layer.editFormConfig()
    for name, (heading, _) in _COLUMNS.items():
        index = layer.fields().lookupField(name)
        layer.setFieldAlias(index, tr(heading))
        form.setReadOnly(index, name != "answer")
    layer.setEditFormConfig(form)
    table = layer.attributeTableConfig()
    for index, column in enumerate(table.columns()):
        if column.name in _COLUMNS:
            table.setColumnWidth(index, _COLUMNS[column.name][1])
    layer.setAttributeTableConfig(table)
