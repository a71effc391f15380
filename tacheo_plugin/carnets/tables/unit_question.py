"""The question `angle_unit`, for the angles whose file does not state their unit. It is asked by file."""

from __future__ import annotations

from collections.abc import Sequence

from ...angles import AngleUnit
from ...findings import Choice
from ...i18n import later, tr
from ...progress import Progress

UNIT_NAMES = {
    AngleUnit.GON: later("gon"),
    AngleUnit.DEG: later("decimal degrees"),
    AngleUnit.DMS: later("packed degrees (D.MMSS)"),
    AngleUnit.MIL: later("mils"),
}
EVERY_UNIT = tuple(AngleUnit)
DEGREES = (AngleUnit.DEG, AngleUnit.DMS)


def answered_unit(file: str, progress: Progress, units: Sequence[AngleUnit] = EVERY_UNIT) -> AngleUnit | None:
    """The user's answer for this file, if it is one of `units`. Look for it before guessing."""
    for unit in units:
        if unit.value == progress.answer("angle_unit", file=file):
            message = tr("The angles are read in {unit}, as you answered.", unit=tr(UNIT_NAMES[unit]))
            progress.ask("angle_unit", message, unit_choices(units), file=file)
            return unit
    return None


def unit_choices(units: Sequence[AngleUnit]) -> tuple[Choice, ...]:
    """In the order given. A unit that comes twice keeps its first place."""
    return tuple(
        Choice(unit.value, tr("Read in {unit}", unit=tr(UNIT_NAMES[unit]))) for unit in dict.fromkeys(units)
    )
