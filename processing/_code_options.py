"""The CODES parameter, shared by the algorithms that read field codes."""

from __future__ import annotations

from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.layers.points import text_of
from ..tacheo_plugin.plan.codes import CodeTable, default_codes
from ._algorithm import TABLE, TacheoAlgorithm
from ._run import Run


def add_code_parameter(algorithm: TacheoAlgorithm) -> None:
    label = tr("Code table (added to the default codes)")
    algorithm.add_source("CODES", label, [TABLE], optional=True, advanced=True)


def code_table(run: Run) -> CodeTable:
    table = run.table("CODES")
    if table is None:
        return default_codes()
    cells = zip(*(map(text_of, column.values) for column in table.columns.values()))
    rows = (dict(zip(table.columns, row)) for row in cells)
    return default_codes().extended(rows, run.source("CODES").sourceName())
