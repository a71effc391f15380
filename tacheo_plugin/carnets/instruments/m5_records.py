"""The lines of an M5 file: an address, a type with a text, then three values with their type and unit."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..source import FOOT, US_FOOT, CarnetFile
from .numbers import Numbers

M5_LINE = re.compile(r"\s*For[ _]M5\|")
M5Values = dict[str, tuple[str, str]]  # by type: the number and its unit

_STAFF = re.compile(r"\|(?:R[bfz]|L[rvz]) ")


def is_m5(file: CarnetFile) -> bool:
    return any(M5_LINE.match(line) for line in file.head[:5])


def is_from_level(file: CarnetFile) -> bool:
    return bool(_STAFF.search(file.text))


def m5_record(numbers: Numbers, line: str, aliases: Mapping[str, str]) -> tuple[str, str, M5Values]:
    """The two letters of its type, its text, and its values under the names that `aliases` gives them."""
    parts = line.split("|")
    if len(parts) < 7:
        raise numbers.damaged()
    values: M5Values = {}
    for part in parts[3:6]:
        kind, (number, _, unit) = part[:2].strip(), part[2:].strip().partition(" ")
        if kind:
            values[aliases.get(kind, kind)] = (number, unit.strip().lower())
    return parts[2][:2], parts[2][4:], values


def m5_length(numbers: Numbers, values: M5Values, kind: str) -> float | None:
    if kind not in values:
        return None
    number, unit = values[kind]
    units = {"m": 1.0, "ft": numbers.foot, "ift": FOOT, "sft": US_FOOT, "usft": US_FOOT}
    if number and unit not in units:
        raise numbers.unknown_setting(f"{kind} {number} {unit}")
    numbers.metres = units.get(unit, 1.0)
    return numbers.length(number)
