"""Forms and styles for the layers of a carnet, which are meant to be edited."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsConditionalStyle,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...angles import AngleUnit
from ...carnets.tables.unit_question import UNIT_NAMES
from ...i18n import later, tr
from ...job.headings import HEADINGS
from ...job.rows import USUAL_COLUMNS
from ...model import Role
from .ink import BLUE, GREY, INK, font, lettering, marker, text_format

_ROLES = {  # label, marker, colour, size in mm
    Role.CONTROL: (later("Control, held"), "equilateral_triangle", INK, 3.6),
    Role.DATUM: (later("Datum of a free network"), "square", INK, 2.6),
    Role.START: (later("Start value"), "circle", BLUE, 1.6),
    Role.PROVISIONAL: (later("Provisional position"), "cross", GREY, 1.8),
}

ROLE_LABELS = {role.value: label for role, (label, *_) in _ROLES.items()}
_DECIMALS = {
    **dict.fromkeys(("hi", "ht", "sd", "hd", "stadia", "dx", "dy", "dz", "along", "across", "up"), 4),
    **dict.fromkeys(("x", "y", "z", "sx", "sy", "sz", "antenna", "ellipsoidal", "perimeter"), 4),
    **dict.fromkeys(("area", "area_x", "area_y", "arc_area", "ground_area", "declared", "difference"), 2),
    **dict.fromkeys(("latitude", "longitude"), 10),
}


def accept_point_and_comma(layer: QgsVectorLayer) -> None:
    """Give real numbers a spin box, unless the user chose their widget.

    In a French QGIS the usual text box drops a decimal point as it is typed, and stores 1.8 as 18.
    """
    for field in layer.fields():
        if field.typeName() == "Real" and field.editorWidgetSetup().isNull():
            limits = {"Min": -1e9, "Max": 1e9, "Step": 0.001, "Precision": _DECIMALS.get(field.name(), 6)}
            _widget(layer, field.name(), "Range", {"Style": "SpinBox", "AllowNull": True, **limits})


def style_observations(layer: QgsVectorLayer) -> None:
    """A tick box for `use`, a list of units, and rows out of use in grey. Empty rare columns are hidden."""
    _common_form(layer)
    _choices(layer, "angle_unit", {tr(name): unit.value for unit, name in UNIT_NAMES.items()})
    index = layer.fields().lookupField("angle_unit")
    units = {str(value) for value in layer.uniqueValues(index)}
    usual = next((unit for unit in AngleUnit if unit.value in units), AngleUnit.GON)
    layer.setDefaultValueDefinition(index, QgsDefaultValue(f"'{usual.value}'"))
    layer.setDisplayExpression('concat("station", \' → \', "target")')

    config = layer.attributeTableConfig()
    columns = config.columns()
    for column in columns:
        index = layer.fields().lookupField(column.name)
        if index >= 0 and column.name not in USUAL_COLUMNS:
            column.hidden = not any(layer.uniqueValues(index, 2))
    config.setColumns(columns)
    layer.setAttributeTableConfig(config)


def style_control(layer: QgsVectorLayer) -> None:
    """The form of `control`; and, where it has a geometry, a symbol for each role and the names."""
    _common_form(layer)
    _choices(layer, "role", {tr(label): role for role, label in ROLE_LABELS.items()})
    layer.setDefaultValueDefinition(layer.fields().lookupField("role"), QgsDefaultValue("'control'"))
    layer.setDisplayExpression('"point"')
    if not layer.isSpatial():
        return
    categories = [
        QgsRendererCategory(role.value, marker(shape, size, colour, colour, 0.2), tr(label))
        for role, (label, shape, colour, size) in _ROLES.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("role", categories))
    names = "if(\"role\" IN ('control', 'datum') OR @map_scale < 1500, \"point\", NULL)"
    labels = lettering(names, text_format(font(8), halo=0.7), QgsPalLayerSettings.Placement.AroundPoint, 7)
    labels.dist = 1.6
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _common_form(layer: QgsVectorLayer) -> None:
    for index, name in enumerate(layer.fields().names()):
        if name in HEADINGS:
            layer.setFieldAlias(index, tr(HEADINGS[name]))
    accept_point_and_comma(layer)
    index = layer.fields().lookupField("use")
    _widget(layer, "use", "CheckBox", {"CheckedState": "1", "UncheckedState": "0"})
    layer.setDefaultValueDefinition(index, QgsDefaultValue("true"))
    form = layer.editFormConfig()
    for name in ("file", "line"):
        form.setReadOnly(layer.fields().lookupField(name), True)
    layer.setEditFormConfig(form)
    grey = QgsConditionalStyle('not "use"')
    grey.setName(tr("Not used"))
    grey.setTextColor(QColor("#999999"))
    layer.conditionalStyles().setRowStyles([grey])


def _choices(layer: QgsVectorLayer, name: str, values: dict[str, str]) -> None:
    _widget(layer, name, "ValueMap", {"map": [{label: value} for label, value in values.items()]})


def _widget(layer: QgsVectorLayer, name: str, kind: str, config: dict[str, Any]) -> None:
    layer.setEditorWidgetSetup(layer.fields().lookupField(name), QgsEditorWidgetSetup(kind, config))
