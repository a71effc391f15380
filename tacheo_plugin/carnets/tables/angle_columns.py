"""The angles of a table of sights, in radians.

An angle takes the first unit that is found, in this order: that of its cell, its row, its heading or its
table; the user's answer for this file; ANGLE_UNIT; the unit that the figures show.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Optional

from ...angles import TURN, AngleUnit, to_radians
from ...errors import InputError
from ...i18n import tr
from . import cells
from .block import Block, Numbers
from .cells import Cell
from .detection import DetectedUnit, Reading, detect_unit
from .unit_question import DEGREES, UNIT_NAMES, answered_unit, unit_choices

_ANGLES = ("hz", "hz2", "azimuth", "angle", "v", "zenith", "v2", "elevation", "orientation", "centre_hz")


class _AngleWithUnit(NamedTuple):
    """An angle whose cell states its unit."""

    radians: float
    unit: Optional[AngleUnit]


class AngleColumns:
    def __init__(self, block: Block) -> None:
        self._block = block
        expected = tr("Type an angle such as 123.4567 or 123°27'24\", or leave the cell empty.")
        self._values: dict[str, Sequence[float | _AngleWithUnit | None]] = {
            name: block.plain_numbers(name) or block.parsed(name, _angle, expected)
            for name in _ANGLES
            if name in block
        }
        expected = tr("Type gon, deg, dms or mil.")
        self._row_units = block.parsed("angle_unit", _unit, expected)
        self._column_units = {name: cells.ANGLE_UNITS.get(block.columns[name].unit) for name in self._values}
        written = (
            value.unit
            for values in self._values.values()
            for value in values
            if type(value) is _AngleWithUnit
        )
        self._cell_units = set(written) - {None}
        self._unit: AngleUnit | None = None  # of the bare numbers that have no unit of their own
        self._degrees = AngleUnit.DEG  # what "degrees" in a heading means
        self.readings = self._readings()

    def settle(self, file_readings: Sequence[Reading]) -> None:
        """Choose the unit of bare numbers. `file_readings` are those of all the file's tables together."""
        block, chosen = self._block, self._block.options.angle_unit
        stated = {unit for unit in (*self._column_units.values(), *self._row_units) if unit}
        stated = stated or {cells.ANGLE_UNITS[name] for name in block.title_units(cells.ANGLE_UNITS)}
        if not self.readings:
            self._unit = next(iter(sorted(stated or self._cell_units, key=str)), chosen)
            return
        if AngleUnit.DEG in stated and not any(self._row_units):
            self._degrees = self._decimal_or_packed()
            stated = stated - {AngleUnit.DEG} | {self._degrees}
        if len(stated) == 1:
            self._unit = stated.pop()
            if chosen and chosen is not self._unit:
                name = tr(UNIT_NAMES[self._unit])
                block.warn(
                    "stated_unit", tr("The table states its angle unit, {unit}, which is used.", unit=name)
                )
        elif answer := answered_unit(block.name, block.progress):
            self._unit = answer
        elif chosen:
            self._unit = chosen
            self._check_choice(chosen)
        elif self._cell_units == {AngleUnit.GON} or self._cell_units == {AngleUnit.MIL}:
            self._unit = next(iter(self._cell_units))
        elif not stated:
            self._unit = self._detected(file_readings)

    def units(self) -> list[AngleUnit]:
        """The unit in which to show each row."""
        written = next(iter(sorted(self._cell_units, key=str, reverse=True)), None)
        stated = next((unit for unit in self._column_units.values() if unit), None)
        default = written or self._unit or stated or AngleUnit.GON
        return [unit or default for unit in self._row_units]

    def radians(self, column: str) -> Numbers:
        if column not in self._values or self._values[column].count(None) == len(self._block):
            return [None] * len(self._block)
        stated = self._column_units[column]
        scale = self._fine_unit(column) if not stated else None
        default = (self._degrees if stated is AngleUnit.DEG else stated) or self._unit
        found: Numbers = []
        for i, (value, row_unit) in enumerate(zip(self._values[column], self._row_units)):
            if value is None:
                found.append(None)
                continue
            unit = row_unit or default
            if isinstance(value, _AngleWithUnit):
                angle = value.radians
            elif scale or not value:
                angle = value * (scale or 0.0)
            elif unit is None:
                raise self._unsettled(column, i)
            else:
                angle = self._convert(value, unit, column, i)
            if abs(angle) > TURN * 1.001:
                remedy = tr("It is more than a full turn. Check the figure and the angle unit.")
                raise self._block.bad_cell(column, i, remedy)
            found.append(angle)
        return found

    def deviations(self, column: str) -> Numbers:
        """Standard deviations, in the unit of their heading or else in that of the angles."""
        block = self._block
        if block.cells(column).count("") == len(block):
            return [None] * len(block)
        stated = cells.ANGLE_UNITS.get(block.columns[column].unit)
        scale = None if stated else self._fine_unit(column)
        values = block.parsed(column, _angle, tr("Type a number, or leave the cell empty."))
        found: Numbers = []
        for i, (value, unit) in enumerate(zip(values, self.units())):
            if value is None or isinstance(value, _AngleWithUnit):
                found.append(value and value.radians)
            elif scale:
                found.append(value * scale)
            elif value >= 0.1 and not (stated or block.is_own):
                remedy = tr(
                    "Its unit is not clear. Add it to the heading: (mgon), (cc), (sec), (gon) or (deg)."
                )
                raise block.bad_cell(column, i, remedy)
            else:
                found.append(self._convert(value, stated or unit, column, i))
            if (found[-1] or 0) < 0:
                raise block.bad_cell(column, i, tr("It cannot be negative."))
        return [value or None for value in found]

    def _convert(self, value: float, unit: AngleUnit, column: str, row: int) -> float:
        try:
            return to_radians(value, unit)
        except ValueError:
            remedy = tr("As a packed angle it has over 59 minutes or seconds. Check it and the angle unit.")
            raise self._block.bad_cell(column, row, remedy) from None

    def _fine_unit(self, column: str) -> float | None:
        """The size in radians of a heading's unit such as mgon or sec. None if the heading has no unit."""
        heading = self._block.columns[column]
        if heading.unit and heading.unit not in cells.FINE_UNITS:
            message = tr(
                "The column “{column}” has a unit that does not suit it. Correct its heading.",
                column=heading.title,
            )
            raise InputError(message, self._block.name)
        return cells.FINE_UNITS.get(heading.unit)

    def _readings(self) -> list[Reading]:
        """The bare numbers of the rows that state no unit."""
        block = self._block
        if all(self._row_units):
            return []
        stations, station = [], ""
        for name in block.texts("station"):
            station = name or station
            stations.append(station)
        targets = block.texts("target")

        def bare(name: str) -> Numbers:
            if name not in self._values or block.columns[name].unit in cells.FINE_UNITS:
                return [None] * len(block)
            rows = zip(self._values[name], self._row_units)
            return [None if unit or isinstance(value, _AngleWithUnit) else value for value, unit in rows]

        readings = []
        circle = "hz" if "hz" in block else "angle"
        for hz, v in ((circle, "v" if "v" in block else "zenith"), ("hz2", "v2"), ("azimuth", "elevation")):
            if hz in block or v in block:
                rows = zip(stations, targets, bare(hz), bare(v))
                readings += [
                    Reading(*row, hz == "azimuth") for row in rows if row[2] is not None or row[3] is not None
                ]
        return readings

    def _decimal_or_packed(self) -> AngleUnit:
        """What "degrees" in a heading means. People write it above packed angles too."""
        block, chosen = self._block, self._block.options.angle_unit
        if answer := answered_unit(block.name, block.progress, DEGREES):
            return answer
        if chosen in DEGREES:
            return chosen
        found = detect_unit(self.readings, in_degrees=True)
        if found is None:
            message = tr(
                "The degrees are read as decimal. If they are packed (D.MMSS), choose that angle unit."
            )
            return AngleUnit(block.ask("angle_unit", message, unit_choices(DEGREES)))
        if found.unit is AngleUnit.DMS:
            found.report(block.name, block.progress, DEGREES)
        return found.unit

    def _check_choice(self, chosen: AngleUnit) -> None:
        """Ask if the figures clearly show another unit than the one that was chosen for the whole job."""
        found = detect_unit(self.readings)
        if found and found.is_certain and found.unit is not chosen and _differ(self.readings, found, chosen):
            message = tr(
                "The angles are read in {unit}, as you chose, but they look like {other}. Check them.",
                unit=tr(UNIT_NAMES[chosen]),
                other=tr(UNIT_NAMES[found.unit]),
            )
            self._block.ask("angle_unit", message, unit_choices([chosen, found.unit, *AngleUnit]))

    def _detected(self, file_readings: Sequence[Reading]) -> AngleUnit | None:
        """The unit that this table's figures show, or else those of the whole file."""
        in_degrees = bool(self._cell_units) and self._cell_units <= set(DEGREES)
        found = detect_unit(self.readings, in_degrees)
        if not found and len(file_readings) > len(self.readings):
            found = detect_unit(file_readings, in_degrees)
        if found and (not in_degrees or any(map(_has_fraction, self.readings))):
            found.report(self._block.name, self._block.progress)
        return found.unit if found else None

    def _unsettled(self, column: str, row: int) -> InputError:
        message = tr(
            "The figures do not show whether the angles are in gon, decimal degrees, packed degrees or mils. "
            "Choose the angle unit (ANGLE_UNIT), or write it in the heading, as in “{column} (gon)”.",
            column=self._block.columns[column].title,
        )
        return self._block.error(message, row)


def _has_fraction(reading: Reading) -> bool:
    return bool((reading.hz or 0) % 1 or (reading.v or 0) % 1)


def _differ(readings: Sequence[Reading], found: DetectedUnit, chosen: AngleUnit) -> bool:
    """Whether the two units give different angles. Whole degrees are the same, decimal or packed."""
    return found.unit.per_turn != chosen.per_turn or any(map(_has_fraction, readings))


def _angle(cell: Cell) -> float | _AngleWithUnit:
    if isinstance(cell, str) and (" " in cell or not cells.is_number(cell)):
        angle = cells.sexagesimal(cell)
        if angle is not None:
            return _AngleWithUnit(angle, AngleUnit.DMS)
    value, name = cells.quantity(cell)
    if not name:
        return value
    if name in cells.FINE_UNITS:
        return _AngleWithUnit(value * cells.FINE_UNITS[name], None)
    unit = _unit(name)
    return _AngleWithUnit(math.radians(value) if unit is AngleUnit.DEG else to_radians(value, unit), unit)


@lru_cache(maxsize=64)
def _unit(cell: Cell) -> AngleUnit:
    unit = cells.ANGLE_UNITS.get(cells.key(cell))
    if unit is None:
        raise ValueError(cell)
    return unit
