"""The plan as DXF with real arcs, and the points as a coordinate list."""

from __future__ import annotations

import csv
import io
import math
import re
from pathlib import Path

from ..files import replacing, write_text
from ..geometry.arcs import plan
from ..geometry.shapes import read_shapes
from ..model import Points
from ..plan.codes import CodeKind, CodeTable, default_codes
from ..plan.dxf import DxfDrawing
from ..progress import Progress
from ..reports.html import number
from .parcels import names_of
from .points import text_of
from .table import Table, geometry_of

_INK, _BROWN = 7, 34
_COLOURS = {
    CodeKind.BUILDING: 1,
    CodeKind.ROAD: 8,
    CodeKind.WATER: 5,
    CodeKind.BREAKLINE: 30,
    CodeKind.WALL: 3,
    CodeKind.MARK: 6,
    CodeKind.TREE: 3,
}


def write_dxf(
    path: Path,
    points: Points | None,
    lines: Table | None,
    parcels: Table | None,
    progress: Progress,
    codes: CodeTable | None = None,
    contours: Table | None = None,
    scale: float = 1000,
    flat: bool = False,
) -> None:
    """A layer for each code. `scale` sizes the text for the paper, and `flat` puts everything at height 0."""
    drawing, codes, millimetre = DxfDrawing(), codes or default_codes(), scale / 1000

    def layer_of(code: str, default: str) -> str:
        coding = codes.read(code)
        names = [word.code.name for word in coding.words] + [*coding.unknown, default]
        return drawing.layer(
            names[0], _COLOURS.get(coding.words[0].code.kind, _INK) if coding.words else _INK
        )

    if contours is not None:
        index, heights = contours.values("is_index"), contours.values("elevation")
        names = [
            "CONTOURS_INDEX" if is_index else "CONTOURS"
            for is_index in ([False] * len(contours) if index is None else index)
        ]
        heights = [0.0] * len(contours) if flat else None if heights is None else [z or 0.0 for z in heights]
        layers = [drawing.layer(name, _BROWN) for name in names]
        drawing.polylines(read_shapes(contours.wkb), layers, progress.part(0, 0.3), heights)
    if parcels is not None:
        layers = [drawing.layer("PARCELS", _INK)] * len(parcels)
        drawing.polylines(read_shapes(parcels.wkb), layers, progress.part(0.3, 0.5), [0.0] * len(parcels))
        layer = drawing.layer("PARCEL_NUMBERS", _INK)
        for name, wkb in zip(names_of(parcels), parcels.wkb):
            if wkb and not (inside := geometry_of(wkb).pointOnSurface()).isEmpty():
                place = complex(inside.vertexAt(0).x(), inside.vertexAt(0).y())
                drawing.text(layer, place, 2.5 * millimetre, name, centred=True)
    if lines is not None:
        texts = lines.values("code")
        layers = [
            layer_of(text_of(code), "LINES") for code in ([""] * len(lines) if texts is None else texts)
        ]
        drawing.polylines(
            read_shapes(lines.wkb), layers, progress.part(0.5, 0.8), [0.0] * len(lines) if flat else None
        )
    if points is not None:
        names_layer, heights_layer = (
            drawing.layer("POINT_NAMES", _INK),
            drawing.layer("POINT_HEIGHTS", _BROWN),
        )
        for name, code, place, z in zip(
            points.names, points.codes, plan(points.xyz).tolist(), points.xyz[:, 2].tolist()
        ):
            if math.isfinite(abs(place)):
                drawing.point(layer_of(code, "POINTS"), place, 0.0 if flat else z)
                drawing.text(names_layer, place + (0.5 + 0.3j) * millimetre, 1.2 * millimetre, name)
                if math.isfinite(z):
                    drawing.text(
                        heights_layer, place + (0.5 - 1.5j) * millimetre, 1.2 * millimetre, number(z, 2)
                    )
    progress.step(1)
    with replacing(path) as draft:
        draft.write_bytes(drawing.content())


def write_coordinates(path: Path, points: Points) -> None:
    """A control table that Tacheo reads back: point, x, y, z, code. What is unknown is left empty."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(["point", "x", "y", "z", "code"])
    for name, xyz, code in zip(points.names, points.xyz.tolist(), points.codes):
        writer.writerow([_inert(name), *(number(value, 4) for value in xyz), _inert(code)])
    text = stream.getvalue()
    # A spreadsheet needs the byte-order mark to read accents, and an instrument would trip on it.
    write_text(path, text, "ascii" if text.isascii() else "utf-8-sig")


def _inert(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" + text if re.match(r"[=@\t\r]|[+-](?![\d.]*$)", text) else text
