"""What the sections of the station report share: its units, and tables that stay short."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..angles import AngleUnit, format_angle
from ..arrays import Indices, Mask
from ..i18n import tr
from ..listing import number
from ..network.checks.stations import Reduction
from .html import Html, folded, join, table

MOST_ROWS = 1500  # in one table; those that fail come first
OPEN_ROWS = 80  # a longer table is folded


class StationRegisters:
    """Formats the figures of a reduction. `own` gives the means of each set-up."""

    def __init__(self, reduction: Reduction, unit: AngleUnit) -> None:
        self.reduction, self.unit = reduction, unit
        self.sights, self.means, self.names = reduction.sights, reduction.means, reduction.sights.names
        self.symbol = {AngleUnit.GON: "gon", AngleUnit.MIL: "mil", AngleUnit.DEG: "°"}.get(unit, "° ′ ″")
        order = np.argsort(self.means.setup, kind="stable")
        own = np.split(order, np.flatnonzero(np.diff(self.means.setup[order])) + 1)
        self.own = dict(zip(reduction.setups.tolist(), own))

    def angle(self, angle: float) -> str:
        return "" if math.isnan(angle) else format_angle(angle, self.unit)

    def fine(self, angle: float, sign: bool = False) -> str:
        return number(angle / self.unit.fine[1], 3 if self.unit is AngleUnit.MIL else 1, sign)

    def headers(self, *texts: str) -> list[str]:
        """{a} stands for the unit of angles, and {f} for that of their errors."""
        return [tr(text, a=self.symbol, f=self.unit.fine[0]) for text in texts]

    def station(self, setup: int) -> str:
        return self.names[self.sights.setup_station[setup]]

    def source(self, entry: int) -> str:
        row = self.sights.rows[entry]
        return tr("{file}, line {line}", file=row.file, line=row.line) if row.line else row.file


def millimetres(metres: float, sign: bool = True) -> str:
    return number(1000 * metres, 1, sign)


def chosen_rows(is_bad: Mask) -> tuple[Indices, list[int]]:
    """The rows to show, in their own order, and which of those are bad."""
    chosen = np.sort(np.argsort(~is_bad, kind="stable")[:MOST_ROWS])
    return chosen, np.flatnonzero(is_bad[chosen]).tolist()


def register(
    headers: Sequence[str], rows: Sequence[Sequence[object]], text_columns: int, bad: list[int], total: int
) -> Html:
    """A table. A long one is folded, and its bad rows are shown above it."""
    whole = table(headers, rows, text_columns, bad)
    if len(rows) <= OPEN_ROWS:
        return whole
    failing = [rows[i] for i in bad[:OPEN_ROWS]]
    shown = table(headers, failing, text_columns, range(len(failing))) if failing else Html()
    return join([shown, folded(tr("Show {count} of {total} rows", count=len(rows), total=total), whole)])
