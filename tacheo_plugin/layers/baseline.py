"""The sections of a measured base from a table, and their reduction as tables."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..carnets.tables import cells
from ..carnets.tables.block import Block
from ..errors import InputError
from ..historic.baseline import Base, Reduced, Section
from ..i18n import tr
from ..progress import Progress
from .table import Column, Table
from .typed import block_of

_COLUMNS = {
    "base": "baseline",
    "run": "mesure passage sens",
    "spans": "portees",
    "reading": "readings lecture lectures",
    "length": "remainder longueur appoint distance sd",
    "dz": "denivelee denivele dn",
    "correction": "corrections",
    "temperature": "temp",
    "height": "altitude alt z",
}


def sections_of(table: Table, name: str, height: float | None, progress: Progress) -> list[Section]:
    """`height` is for the rows that have none. An empty `base` or `run` cell continues the one above."""
    block = block_of(table, _COLUMNS, name, progress)
    if not {"spans", "reading", "length"} & set(block.columns):
        raise InputError(tr("This is not the table of a base, with a column spans, reading or length."), name)
    spans, temperatures = block.numbers("spans"), block.numbers("temperature")
    readings, dz, corrections, heights = map(block.lengths, ("reading", "dz", "correction", "height"))
    lengths = block.distances("length")
    for column in ("reading", "correction"):
        _refuse_bare_millimetres(block, column)
    has_temperatures = any(value is not None for value in temperatures)
    sections, base, run = [], "1", ""
    for i, (own_base, own_run) in enumerate(zip(block.texts("base"), block.texts("run"))):
        run = own_run or (run if own_base in ("", base) else "")
        base = own_base or base
        count, reading, length = spans[i], readings[i], lengths[i]
        if count is None:
            count = int(reading is not None and length is None)
        if count < 0 or count % 1:
            raise block.bad_cell("spans", i, tr("Type a whole number of spans."))
        if not (count or length or reading or corrections[i]):
            raise block.error(tr("This row has no length. Give it one, or remove it."), i)
        if has_temperatures and temperatures[i] is None and (count or length):
            raise block.error(tr("This row has no temperature, unlike others. Give it one."), i)
        if not -70 <= (temperatures[i] or 0) <= 70:
            raise block.bad_cell("temperature", i, tr("Type degrees Celsius, from -70 to 70."))
        numbers = (count, reading or 0.0, length or 0.0, dz[i] or 0.0, corrections[i] or 0.0)
        level = height if heights[i] is None else heights[i]
        sections.append(Section(base, run, *numbers, temperatures[i], level, name, block.lines[i]))
    if not has_temperatures:
        message = tr("The table gives no temperature, so the lengths are not corrected for it.")
        block.info("no_temperature", message)
    block.finish()
    return sections


def bases_table(bases: Sequence[Base]) -> Table:
    return Table(
        {
            "base": Column(str, [base.name for base in bases]),
            "runs": Column(int, [base.runs for base in bases]),
            **_lengths([base.mean for base in bases]),
            "spread": Column(float, np.array([base.spread for base in bases], dtype=float).round(6)),
        }
    )


def sections_table(sections: Sequence[Section], reduced: Sequence[Reduced]) -> Table:
    return Table(
        {
            "base": Column(str, [section.base for section in sections]),
            "run": Column(str, [section.run for section in sections]),
            "line": Column(int, [section.line for section in sections]),
            **_lengths(reduced),
        }
    )


def _refuse_bare_millimetres(block: Block, column: str) -> None:
    if column in block and not block.columns[column].unit:
        for i, cell in enumerate(block.cells(column)):
            if cells.is_number(cell) and abs(cells.number(cell)) >= 1:
                raise block.bad_cell(
                    column, i, tr("Its unit is not clear. Add it to the heading: (mm) or (m).")
                )


def _lengths(rows: Sequence[Reduced]) -> dict[str, Column]:
    return {name: Column(float, values) for name, values in zip(Reduced._fields, np.round(rows, 6).T + 0.0)}
