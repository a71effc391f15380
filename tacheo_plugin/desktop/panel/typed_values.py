"""The values of the field book as they are shown and typed, and the doubts that a typed one raises."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QLocale

from ...angles import AngleUnit, format_angle, from_radians, to_radians
from ...carnets.tables import cells
from ...errors import InputError
from ...i18n import tr
from .job_file import TableRow

ANGLES = ("hz", "v", "azimuth", "angle", "centre_hz")
NAMES = ("station", "target", "point")
TEXTS = (*NAMES, "backsight", "code", "wires", "role")
_DISTANCES = ("sd", "hd", "stadia")
_DEGREES = ("latitude", "longitude")
# The usual range, in metres.
_USUAL = {
    "hi": (0.0, 2.5),
    "ht": (-3.0, 6.0),
    "antenna": (0.0, 6.0),
    "z": (-450.0, 8900.0),
    **dict.fromkeys(_DISTANCES, (0.0, 10_000.0)),
    **dict.fromkeys(("along", "across", "up", "centre_hd"), (-50.0, 50.0)),
    **dict.fromkeys(("sx", "sy", "sz"), (0.0, 1.0)),
}
_FAR = 100.0  # metres: a larger move of a control point is questioned
_SLIPPED = 8.0  # a distance that changes by this factor has probably lost its decimal mark


def unit_of(row: TableRow) -> AngleUnit:
    return cells.ANGLE_UNITS.get(str(row.get("angle_unit")).lower(), AngleUnit.GON)


def shown_text(row: TableRow, field: str) -> str:
    """To the millimetre or the tenth of a milligon."""
    value = row.get(field)
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if field not in ANGLES:
        return with_local_mark(f"{value:.{8 if field in _DEGREES else 3}f}")
    if unit_of(row) is AngleUnit.DMS and not _angle_doubt(value, AngleUnit.DMS):
        return with_local_mark(format_angle(to_radians(value, AngleUnit.DMS), AngleUnit.DMS))
    return with_local_mark(f"{value:.4f}")


def exact_text(value: Any) -> str:
    """With all its digits, to be edited."""
    if isinstance(value, float):
        return with_local_mark(f"{value:.10f}".rstrip("0").rstrip("."))
    return "" if value is None else str(value)


def with_local_mark(number: str) -> str:
    return number.replace(".", ",") if QLocale().decimalPoint() == "," else number


def typed_value(text: str, row: TableRow, field: str) -> Any:
    """A number may have a point or a comma, and an angle may be written 12°30'15". None if it is empty."""
    text = text.strip()
    if not text and field in NAMES:
        raise InputError(tr("A point needs a name."))
    if not text or field in TEXTS:
        return text or None
    try:
        angle = cells.sexagesimal(text) if field in ANGLES else None
        return cells.number(text) if angle is None else from_radians(angle, unit_of(row))
    except ValueError:
        raise InputError(tr("“{text}” is not a number. Write it like 1.85 or 1,85.", text=text)) from None


def doubt_about(value: Any, row: TableRow, field: str) -> str:
    """Why a value that is to replace that of the row looks wrong. Empty if it does not."""
    if not isinstance(value, float):
        return ""
    if field in ANGLES:
        return _angle_doubt(value, unit_of(row))
    old, text = row.get(field), exact_text(value)
    low, high = _USUAL.get(field, (value, value))
    if not low <= value <= high:
        return tr(
            "{value} m is unusual here: it is nearly always between {low} and {high} m.",
            value=text,
            low=exact_text(low),
            high=exact_text(high),
        )
    if not isinstance(old, float):
        return ""
    is_far = field in ("x", "y", "z") and abs(value - old) > _FAR
    if is_far or (field in _DISTANCES and not old / _SLIPPED <= value <= old * _SLIPPED):
        return tr("{value} m is far from the {old} m that it replaces.", value=text, old=exact_text(old))
    return ""


def _angle_doubt(value: float, unit: AngleUnit) -> str:
    if not 0 <= value <= unit.per_turn:
        return tr("{value} is not between 0 and {turn}.", value=exact_text(value), turn=unit.per_turn)
    try:
        to_radians(value, unit)
    except ValueError:
        return tr("{value} has 60 minutes or seconds, or more.", value=exact_text(value))
    return ""
