"""The plan as DXF with real arcs, and the points as a coordinate list."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..accents import without_accents
from ..carnets.tables.grid import guarded
from ..errors import InputError
from ..files import replacing, write_text
from ..geodesy.polar import positions
from ..geometry.inside import inner_points
from ..geometry.shapes import Shapes, read_shapes
from ..geometry.wkb import Geometries
from ..i18n import tr
from ..listing import number
from ..model import Points
from ..progress import Progress
from ..verdict import Judgement
from .codes import CodeKind, CodeTable
from .dxf import DxfDrawing

_RED, _INK, _BROWN = 1, 7, 34  # AutoCAD's colour numbers
_COLOURS = {
    CodeKind.BUILDING: 1,
    CodeKind.ROAD: 8,
    CodeKind.WATER: 5,
    CodeKind.BREAKLINE: 30,
    CodeKind.WALL: 3,
    CodeKind.MARK: 6,
    CodeKind.TREE: 3,
}


class DrawnLine(NamedTuple):
    code: str
    wkb: bytes | None


class DrawnParcel(NamedTuple):
    name: str
    wkb: bytes | None


class DrawnContour(NamedTuple):
    elevation: float | None  # None: the height of its vertices
    is_index: bool
    wkb: bytes | None


@dataclass(frozen=True)
class PlanContent:
    """What is to be drawn. It comes from a survey, or from any layers."""

    points: Points | None
    lines: Sequence[DrawnLine]
    parcels: Sequence[DrawnParcel]
    contours: Sequence[DrawnContour]


def write_dxf(
    path: Path,
    content: PlanContent,
    judgement: Judgement,
    codes: CodeTable,
    progress: Progress,
    scale: float,
    flat: bool = False,
) -> None:
    """A layer for each code. `scale` sizes the text for the paper, and `flat` puts everything at height 0."""
    drawing, millimetre = DxfDrawing(), scale / 1000
    contours, lines = content.contours, content.lines
    drawing.polylines(
        _finite_shapes([contour.wkb for contour in contours]),
        [drawing.layer("CONTOURS_INDEX" if row.is_index else "CONTOURS", _BROWN) for row in contours],
        [0.0 if flat else contour.elevation for contour in contours],
        progress.part(0, 0.3),
    )
    if content.parcels:
        _draw_parcels(drawing, content.parcels, millimetre, progress.part(0.3, 0.5))
    drawing.polylines(
        _finite_shapes([line.wkb for line in lines]),
        [_layer_of(drawing, codes, line.code, "LINES") for line in lines],
        [0.0 if flat else None] * len(lines),
        progress.part(0.5, 0.8),
    )
    if content.points is not None:
        _draw_points(drawing, content.points, codes, millimetre, flat)
    if not judgement.verdict.passes:
        _draw_verdict(drawing, judgement, content.points, millimetre)
    progress.step(1)
    with replacing(path) as draft:
        draft.write_bytes(drawing.content())


def write_coordinates(path: Path, points: Points, judgement: Judgement) -> None:
    """A control table that Tacheo reads back: point, x, y, z, code. What is unknown is left empty.

    The list of a failed or doubtful survey has three more columns: verdict, doubt and, once, the notice.
    """
    stream, (verdict, doubts) = io.StringIO(), judgement
    writer, notice = csv.writer(stream), " ".join(without_accents(verdict.notice).split())  # plain ASCII
    writer.writerow(
        ["point", "x", "y", "z", "code", *(() if verdict.passes else ("verdict", "doubt", "notice"))]
    )
    for name, xyz, code in zip(points.names, points.xyz.tolist(), points.codes):
        marks = () if verdict.passes else (verdict.value, guarded(doubts.get(name, "")), notice)
        writer.writerow([guarded(name), *(number(value, 4) for value in xyz), guarded(code), *marks])
        notice = ""
    text = stream.getvalue()
    # A spreadsheet needs the byte-order mark to read accents, and an instrument would trip on it.
    write_text(path, text, "ascii" if text.isascii() else "utf-8-sig")


def _draw_verdict(
    drawing: DxfDrawing, judgement: Judgement, points: Points | None, millimetre: float
) -> None:
    """A question mark on each point in doubt, and the notice above the others, since a stray may lie far."""
    layer, sound = drawing.layer("VERDICT", _RED), []
    for name, place in zip(points.names, positions(points.xyz).tolist()) if points else ():
        if math.isfinite(abs(place)) and name in judgement.doubts:
            drawing.text(layer, place - 1.5 * millimetre, 2.5 * millimetre, "?", centred=True)
        elif math.isfinite(abs(place)):
            sound.append(place)
    drawing.banner(layer, judgement.verdict.notice, 3.5 * millimetre, sound)


def _draw_parcels(
    drawing: DxfDrawing, parcels: Sequence[DrawnParcel], millimetre: float, progress: Progress
) -> None:
    shapes, count = _finite_shapes([parcel.wkb for parcel in parcels]), len(parcels)
    drawing.polylines(shapes, [drawing.layer("PARCELS", _INK)] * count, [0.0] * count, progress)
    layer = drawing.layer("PARCEL_NUMBERS", _INK)
    for row, place in inner_points(shapes).items():
        drawing.text(layer, place, 2.5 * millimetre, parcels[row].name, centred=True)


def _draw_points(
    drawing: DxfDrawing, points: Points, codes: CodeTable, millimetre: float, flat: bool
) -> None:
    names, heights = drawing.layer("POINT_NAMES", _INK), drawing.layer("POINT_HEIGHTS", _BROWN)
    rows = zip(points.names, points.codes, positions(points.xyz).tolist(), points.xyz[:, 2].tolist())
    for name, code, place, z in rows:
        if math.isfinite(abs(place)):
            drawing.point(_layer_of(drawing, codes, code, "POINTS"), place, 0.0 if flat else z)
            drawing.text(names, place + (0.5 + 0.3j) * millimetre, 1.2 * millimetre, name)
            if math.isfinite(z):
                drawing.text(heights, place + (0.5 - 1.5j) * millimetre, 1.2 * millimetre, number(z, 2))


def _layer_of(drawing: DxfDrawing, codes: CodeTable, text: str, default: str) -> str:
    """The layer of the first known code in `text`; or else of its first word; or else `default`."""
    coding = codes.read(text)
    if coding.words:
        code = coding.words[0].code
        return drawing.layer(code.name, _COLOURS.get(code.kind, _INK))
    return drawing.layer(coding.unknown[0] if coding.unknown else default, _INK)


def _finite_shapes(geometries: Geometries) -> Shapes:
    shapes = read_shapes(geometries)
    if not np.isfinite(shapes.sides.chord).all():
        raise InputError(
            tr("A line or a polygon has an impossible coordinate. Check the layers and their CRS.")
        )
    return shapes
