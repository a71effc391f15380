"""The `lines` layer, drawn from the field codes, and what the codes say of each point."""

from __future__ import annotations

from dataclasses import replace

from ..model import Points
from ..plan.codes import CodeTable
from ..plan.linework import join_points
from ..progress import Progress
from .points import text_of
from .table import Column, Table


def draw_lines(points: Points, codes: CodeTable, progress: Progress) -> Table:
    lines = join_points(points, codes, progress)
    columns = {
        "code": Column(str, [line.code.name for line in lines]),
        "string": Column(str, [line.number for line in lines]),
        "kind": Column(str, [line.code.kind.value for line in lines]),
        "is_breakline": Column(bool, [line.code.is_breakline for line in lines]),
        "is_closed": Column(bool, [line.is_closed for line in lines]),
        "from_point": Column(str, [line.first for line in lines]),
        "to_point": Column(str, [line.last for line in lines]),
    }
    return Table(columns, "CompoundCurveZ", [line.wkb for line in lines])


def with_kinds(points: Table, codes: CodeTable) -> Table:
    """Adds `kind`, which is NULL for a point with no code, and `is_ground`."""
    texts = points.values("code")
    codings = [codes.read(text_of(text)) for text in ([""] * len(points) if texts is None else texts)]
    added = {
        "kind": Column(str, [coding.kind and coding.kind.value for coding in codings]),
        "is_ground": Column(bool, [coding.is_ground for coding in codings]),
    }
    kept = {name: column for name, column in points.columns.items() if name.lower() not in added}
    return replace(points, columns={**kept, **added})
