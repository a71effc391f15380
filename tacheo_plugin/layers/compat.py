"""Everything that is spelled differently from one QGIS version to another."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

_FIELD_TYPES: dict[type, Any]
if Qgis.QGIS_VERSION_INT >= 33800:
    _Meta = QtCore.QMetaType.Type
    _FIELD_TYPES = {str: _Meta.QString, float: _Meta.Double, int: _Meta.LongLong, bool: _Meta.Bool}
else:
    _Variant = QtCore.QVariant
    _FIELD_TYPES = {str: _Variant.String, float: _Variant.Double, int: _Variant.LongLong, bool: _Variant.Bool}


def make_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def plain(value: Any) -> Any:
    """An attribute with None for NULL, which Qt 5 gives as an empty QVariant."""
    return None if type(value) is QtCore.QVariant else value


def own_field_metadata(factory_name: str, class_path: str) -> dict[str, Any]:
    """What gives a parameter a field of ours in the dialogs.

    QGIS 3.22 cannot find a registered factory by its name, and QGIS 4.4 no longer loads a Python class.
    """
    if Qgis.QGIS_VERSION_INT >= 34000:
        return {"widget_wrapper": {"widget_type": factory_name}}
    return {"widget_wrapper": {"class": class_path}}


def set_label_format(label: Any, form: Any) -> None:
    """Give a layout label a QgsTextFormat, of which QGIS 3.22 takes only the font and the colour."""
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(form)
    else:
        label.setFont(form.font())
        label.setFontColor(form.color())


def set_legend_format(legend: Any, part: Any, form: Any) -> None:
    """The same for one part of a layout legend."""
    if Qgis.QGIS_VERSION_INT >= 33000:
        legend.rstyle(part).setTextFormat(form)
    else:
        legend.setStyleFont(part, form.font())
        legend.setFontColor(form.color())
