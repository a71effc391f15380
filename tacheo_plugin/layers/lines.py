"""The `lines` layer, and what is read from any layer of lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..geometry.wkb import Geometries
from ..plan.codes import CodeKind
from ..plan.hatching import Hatch, hatch_slopes
from ..plan.lines import Line
from .points import text_of
from .table import Column, Table

_CODE, _KIND, _IS_BREAKLINE = "code", "kind", "is_breakline"


def lines_table(lines: Sequence[Line]) -> Table:
    hatches = hatch_slopes(lines)
    columns = {
        _CODE: Column(str, [line.code.name for line in lines]),
        "string": Column(str, [line.number for line in lines]),
        _KIND: Column(str, [line.code.kind.value for line in lines]),
        _IS_BREAKLINE: Column(bool, [line.code.is_breakline for line in lines]),
        "is_closed": Column(bool, [line.is_closed for line in lines]),
        "from_point": Column(str, [line.vertices[0].point for line in lines]),
        "to_point": Column(str, [line.vertices[-1].point for line in lines]),
        "style": Column(str, [line.code.style for line in lines]),
        "code_note": Column(str, [line.note or None for line in lines]),
        "dxf_layer": Column(str, [line.code.layer or None for line in lines]),
        "hatching": Column(str, [_wkt(hatches.get(i, ())) for i in range(len(lines))]),
    }
    return Table(columns, "CompoundCurveZ", [line.wkb for line in lines])


def _wkt(hatches: Sequence[Hatch]) -> str | None:
    strokes = (",".join(f"{end.real:.3f} {end.imag:.3f}" for end in hatch) for hatch in hatches)
    return f"MULTILINESTRING(({'),('.join(strokes)}))" if hatches else None


def with_edits(table: Table, lines: Sequence[Line]) -> Table:
    """Adds `hand_work`: the number of the edit that drew each line."""
    edits = Column(int, [line.edit or None for line in lines])
    return replace(table, columns={**table.columns, "hand_work": edits})


def boundary_lines(lines: Table) -> Geometries:
    """In a layer that Tacheo drew, the lines of the kind `boundary`. In any other layer, all of them."""
    kinds = lines.values(_KIND)
    if kinds is None or lines.values(_IS_BREAKLINE) is None:
        return lines.wkb
    return [wkb for wkb, kind in zip(lines.wkb, kinds) if kind == CodeKind.BOUNDARY.value]


def line_codes(lines: Table) -> list[str]:
    codes = lines.values(_CODE)
    return [""] * len(lines) if codes is None else [text_of(code) for code in codes]
