"""The group "Tacheo" of the field calculator.

Each function takes the arguments of its Python formula. If the formula takes or returns an `Angle`, the
function has one more argument, which names the unit of those angles.
"""

from __future__ import annotations

import inspect
import math
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from ..angles import from_radians
from ..carnets.tables import cells
from ..errors import InputError
from ..i18n import tr
from ..layers.compat import plain
from ..layers.typed import angle_of
from ..reports.html import join, tag
from .function_list import FORMULAS, Formula

_HOUR = math.tau / 24
_registered: list[_Function] = []  # QGIS does not own them, so they must be kept alive here


def register_functions() -> None:
    unregister_functions()
    for formula in FORMULAS:
        function = _Function(formula)
        if QgsExpression.registerFunction(function):
            _registered.append(function)


def unregister_functions() -> None:
    for function in _registered:
        QgsExpression.unregisterFunction(function.name())
    _registered.clear()


class _Function(QgsExpressionFunction):
    def __init__(self, formula: Formula) -> None:
        signature = inspect.signature(formula.compute)
        self._compute = formula.compute
        self._own = signature.parameters
        self._gives_angles = "Angle" in signature.return_annotation
        self._has_angles = self._gives_angles or any("Angle" in own.annotation for own in self._own.values())
        self._defaults = {
            name: None if own.default is own.empty else own.default for name, own in self._own.items()
        }
        if self._has_angles:
            self._defaults.setdefault("unit", "gon")
        parameters = [
            QgsExpressionFunction.Parameter(name, default is not None, default)
            for name, default in self._defaults.items()
        ]
        name = f"tacheo_{formula.compute.__name__}"
        super().__init__(name, parameters, "Tacheo", self._help(name, formula))

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        try:
            return self._evaluate(dict(zip(self._defaults, values)))
        except InputError as error:
            message = str(error)
        except (ValueError, TypeError, ArithmeticError):
            message = tr(
                "{name} has no result for these values: {values}. Check them and the angle unit.",
                name=self.name(),
                values=", ".join(map(str, values)),
            )
        parent.setEvalErrorString(message)
        return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def _evaluate(self, given: dict[str, Any]) -> Any:
        values = [
            plain(one) for value in given.values() for one in (value if isinstance(value, list) else [value])
        ]
        if None in values or "" in values:
            return None
        given.update({name: _unit(given[name]) for name in ("unit", "to") if name in given})
        unit = given.get("unit", "")
        result = self._compute(*(_read(given[name], own.annotation, unit) for name, own in self._own.items()))
        if not self._gives_angles:
            return result
        unit = given.get("to", unit)
        return [_written(one, unit) for one in result] if isinstance(result, list) else _written(result, unit)

    def _help(self, name: str, formula: Formula) -> str:
        arguments = (key if value is None else f"[{key}={value!r}]" for key, value in self._defaults.items())
        units = tr(
            "Angles are read and returned in the unit: gon, deg, dms (packed, D.MMSS), mil, rad, mgon, "
            "sec (of arc) or hour. A text may state its own, as '33 58 37.4' or '12.5 deg' does."
        )
        return str(
            join(
                [
                    tag("h3", name),
                    tag("p", tr(formula.help)),
                    tag("p", units) if self._has_angles else "",
                    tag("h4", tr("Syntax")),
                    tag("p", tag("code", f"{name}({', '.join(arguments)})")),
                    tag("h4", tr("Example")),
                    tag("p", tag("code", f"{name}({formula.example})"), " → ", tag("code", formula.result)),
                ]
            )
        )


def _unit(name: Any) -> str:
    key = cells.key(cells.cell_of(name))
    if key != "hour" and key not in cells.ANGLE_UNITS and key not in cells.FINE_UNITS:
        raise InputError(
            tr("“{name}” is not an angle unit. Type gon, deg, dms, mil, rad, mgon, sec or hour.", name=name)
        )
    return key


def _read(value: Any, annotation: str, unit: str) -> Any:
    if annotation == "Sequence[Angle]":
        if not isinstance(value, list):
            raise TypeError(value)
        return [_read(one, "Angle", unit) for one in value]
    cell = cells.cell_of(value)
    if annotation != "Angle":
        return cells.text(cell) if annotation == "str" else cells.number(cell)
    if unit != "hour":
        return angle_of(cell, unit)
    # In hours, 5:03:40 is a time.
    return (
        cells.number(cell) * _HOUR
        if cells.is_number(cell)
        else angle_of(cell, "") * (15 if ":" in str(cell) else 1)
    )


def _written(angle: float, unit: str) -> float:
    if unit in cells.ANGLE_UNITS:
        return from_radians(angle, cells.ANGLE_UNITS[unit])
    return angle / cells.FINE_UNITS.get(unit, _HOUR)
