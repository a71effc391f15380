"""How a number and a long list are written."""

from __future__ import annotations

import math
from collections.abc import Iterable

from .i18n import tr

FEW = 5


def number(value: float | None, digits: int = 3, sign: bool = False) -> str:
    """Empty where unknown, and never -0.000."""
    if value is None or not math.isfinite(value):
        return ""
    return f"{round(float(value), digits) + 0.0:{'+' if sign else ''}.{digits}f}"


def first_few(names: Iterable[object], separator: str = ", ", limit: int = FEW) -> str:
    """The first few names, and how many others there are."""
    every = list(names)
    shown = separator.join(map(str, every[:limit]))
    return (
        shown
        if len(every) <= limit
        else tr("{names} and {count} more", names=shown, count=len(every) - limit)
    )
