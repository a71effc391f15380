"""The full name of a parcel: in the French cadastre a number is unique only within its section."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import repeat

from ...layers.points import text_of
from ...layers.table import Table

SECTION_FIELDS = ("section", "idu")
# The unique identifier: department if any, commune, prefix, section and number.
_IDU = re.compile(r"\w{6,8}(\w[A-Z])\d{4}")


def with_section(number: str, section: object, idu: object) -> str:
    """Such as `AB 12`, from the values of `SECTION_FIELDS`. A name that has its section is left alone."""
    found = _IDU.fullmatch(text_of(idu))
    letters = text_of(section) or (found[1].lstrip("0") if found else "")
    if not (number and letters) or (letters in number and not letters.isdigit()):
        return number
    return f"{letters} {number}"


def with_sections(numbers: Sequence[str], table: Table) -> list[str]:
    """The same for each row of a table."""
    columns = (repeat(None) if values is None else values for values in map(table.values, SECTION_FIELDS))
    return list(map(with_section, numbers, *columns))
