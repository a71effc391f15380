"""Any layers of points, lines, parcels and contours, as a plan to export."""

from __future__ import annotations

import math

from qgis.core import QgsGeometry, QgsPointXY

from ..geometry.shapes import read_shapes
from ..model import Points
from ..plan.content import DrawnContour, DrawnLine, DrawnParcel, PlanContent, PointLook
from ..plan.hatching import Hatch
from ..plan.symbols import style_of_kind
from .lines import line_codes
from .parcels import names_of
from .points import text_of
from .table import Table

_ON_LINE = 0.1  # metres


def plan_content(
    points: Points | None,
    marks: Table | None,
    lines: Table | None,
    parcels: Table | None,
    contours: Table | None,
) -> PlanContent:
    """`marks` is the layer that the `points` were read from."""
    return PlanContent(
        points,
        [] if lines is None else _lines(lines),
        [] if parcels is None else list(map(DrawnParcel, names_of(parcels), parcels.wkb)),
        [] if contours is None else _contours(contours),
        [] if marks is None else _looks(marks),
    )


def _texts(table: Table, field: str) -> list[str]:
    values = table.values(field)
    return [""] * len(table) if values is None else list(map(text_of, values))


def _looks(table: Table) -> list[PointLook]:
    given = table.values("symbol_size")
    sizes = [
        size if isinstance(size, (int, float)) and 0 < size < math.inf else 0
        for size in ([0] * len(table) if given is None else given)
    ]
    symbols, notes, layers = (_texts(table, field) for field in ("symbol", "code_note", "dxf_layer"))
    return list(map(PointLook, symbols, sizes, notes, layers))


def _lines(table: Table) -> list[DrawnLine]:
    """A line that has neither a style nor a code has the style of its kind."""
    codes = line_codes(table)
    styles = [
        style or ("" if code else style_of_kind(kind))
        for style, code, kind in zip(_texts(table, "style"), codes, _texts(table, "kind"))
    ]
    notes, layers = _texts(table, "code_note"), _texts(table, "dxf_layer")
    hatches = map(_hatches, _texts(table, "hatching"), table.wkb)
    return list(map(DrawnLine, codes, table.wkb, styles, notes, layers, hatches))


def _hatches(wkt: str, top: bytes | None) -> list[Hatch]:
    """Those that start on the line. The field does not follow a line that is moved, or put in another CRS."""
    if not wkt or not top:
        return []
    line = QgsGeometry()
    line.fromWkb(top)
    sides = read_shapes([bytes(QgsGeometry.fromWkt(wkt).asWkb()) or None]).sides
    return [
        (head, foot)
        for head, foot in zip(sides.start.tolist(), sides.end.tolist())
        if line.distance(QgsGeometry.fromPointXY(QgsPointXY(head.real, head.imag))) < _ON_LINE
    ]


def _contours(table: Table) -> list[DrawnContour]:
    elevations, is_index = table.values("elevation"), table.values("is_index")
    return [
        DrawnContour(
            None if elevations is None else elevations[i], is_index is not None and bool(is_index[i]), wkb
        )
        for i, wkb in enumerate(table.wkb)
    ]
