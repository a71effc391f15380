"""Numbers out of an instrument's records, in the units that are current at that line."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from ...angles import TURN, AngleUnit, to_radians
from ...errors import InputError
from ...i18n import tr
from ...progress import Progress
from ..source import FOOT, US_FOOT, CarnetFile, ReadOptions, finite
from ..tables.detection import Reading, detect_unit
from ..tables.unit_question import UNIT_NAMES, answered_unit

_NUMBER_SO_FAR = re.compile(r"[A-Z ]{0,3}[-+]?\d*(?:\.(\d*))?")


class Numbers:
    """An empty field is None. One that is no number is an error at `line`."""

    def __init__(self, file: CarnetFile, options: ReadOptions, progress: Progress) -> None:
        self.file = file
        self.progress = progress
        self.line = 0
        self.unit = options.angle_unit or AngleUnit.GON
        self.is_unit_chosen = options.angle_unit is not None
        self.metres = options.length_unit
        # For the formats that say "feet" without saying which.
        self.foot = US_FOOT if math.isclose(options.length_unit, US_FOOT) else FOOT
        self.length_units: set[float] = set()  # those that were used, in metres
        self._last: dict[str, Sequence[str]] = {}

    def lines(self) -> Iterator[str]:
        """The lines that are not blank. `line` follows them."""
        for number, text in self.file.numbered(self.progress):
            self.line = number
            yield text

    def number(self, text: str) -> float | None:
        try:
            return finite(text)
        except ValueError:
            if not text.strip():
                return None
            message = tr("“{text}” is not a number. Correct or delete this record.", text=text.strip()[:40])
            raise self.file.damaged(message, self.line) from None

    def length(self, text: str) -> float | None:
        value = self.number(text)
        return None if value is None else self.in_metres(value, self.metres)

    def in_metres(self, value: float, unit: float) -> float:
        self.length_units.add(unit)
        return value * unit

    def angle(self, text: str) -> float | None:
        value = self.number(text)
        return None if value is None else self.radians(value)

    def radians(self, value: float, unit: AngleUnit | None = None) -> float:
        try:
            angle = to_radians(value, unit or self.unit)
        except ValueError:
            angle = math.inf
        if abs(angle) > 1.001 * TURN:
            message = tr(
                "{value} is not an angle in {unit}. Correct or delete this record.",
                value=value,
                unit=tr(UNIT_NAMES[unit or self.unit]),
            )
            raise self.file.damaged(message, self.line)
        return angle

    def settle_unit(self, readings: Sequence[Reading]) -> None:
        """For a file that does not state its angle unit: the user's, or else what the readings show."""
        if answer := answered_unit(self.file.name, self.progress):
            self.unit = answer
            return
        if self.is_unit_chosen or not any(reading.hz or reading.v for reading in readings):
            return
        finding = detect_unit(readings)
        if finding is None:
            raise self.file.error(
                tr("This file does not state its angle unit, nor do its figures show it. Choose the unit.")
            )
        finding.report(self.file.name, self.progress)
        self.unit = finding.unit

    def damaged(self) -> InputError:
        message = tr("This record is incomplete or damaged. Correct or delete it.")
        return self.file.damaged(message, self.line)

    def unknown_setting(self, setting: str) -> InputError:
        message = tr(
            "The setting “{setting}” is not known. Export the job in metres or feet, and in gon or degrees.",
            setting=setting.strip()[:60],
        )
        return self.file.damaged(message, self.line)

    def refuse_if_cut(self, kind: str, numbers: Sequence[str], is_closed: bool = False) -> None:
        """Call this for every record of a format whose fields have no fixed width.

        A last line with no line end may be whole or cut, and 12.3 reads as well as 12.345. It passes if a
        field follows its numbers (`is_closed`), or if it has as many numbers and decimals as the last
        record of its kind.
        """
        if numbers and not is_closed and self.file.is_unfinished(self.line):
            model = self._last.get(kind, ())
            last = len(numbers) - 1
            decimals = _decimals(model[last]) if last < len(model) and model[last].strip() else 3
            if len(numbers) < len(model) or _decimals(numbers[last]) < decimals:
                raise self.damaged()
        self._last[kind] = numbers


def _decimals(text: str) -> int:
    match = _NUMBER_SO_FAR.fullmatch(text.strip())
    return len(match[1] or "") if match else 0
