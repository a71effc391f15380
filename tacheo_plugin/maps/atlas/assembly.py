"""The assembly maps: the sheets at a tenth of their scale, with overviews if they need several pages."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...i18n import tr
from ..styles import ink, plan
from ..styles.cadastre import Theme
from ..styles.ink import fill, font, lettering, text_format
from . import items
from .content import Content, Drawn, copy_of
from .coverage import Sheet, extent_of
from .panel import Panel
from .paper import Paper
from .pdf import text_width

_POINT = QgsWkbTypes.GeometryType.PointGeometry


class Assembly(NamedTuple):
    name: str  # empty for the first map, which shows the whole atlas
    scale: float
    extent: QgsRectangle
    squares: Sequence[Sheet]  # sheets, or the assembly maps of the level below
    of_sheets: bool


def plan_assemblies(sheets: Sequence[Sheet], scale: float, room: float) -> list[Assembly]:
    """The assembly maps, from the overview down to the most detailed. None is wider than `room` mm."""
    pages: list[Assembly] = []
    squares, level = list(sheets), 1
    while True:
        scale *= 10
        extent = extent_of(squares)
        if max(extent.width(), extent.height()) * 1000 / scale <= room or len(squares) == 1:
            return [Assembly("", scale, extent, squares, level == 1), *pages]
        size = squares[0].square.width()
        across = max(min(math.floor(room * scale / 1000 / size), 10), 2)
        blocks = defaultdict(list)
        for square in squares:
            centre = square.square.center()
            down, along = extent.yMaximum() - centre.y(), centre.x() - extent.xMinimum()
            blocks[down // (across * size), along // (across * size)].append(square)
        below, squares, side = [], [], across * size
        for number, ((row, column), members) in enumerate(sorted(blocks.items()), 1):
            x, y = extent.xMinimum() + column * side, extent.yMaximum() - row * side
            block = Sheet(
                number, f"{chr(ord('A') + level - 1)}{number}", QgsRectangle(x, y - side, x + side, y)
            )
            below.append(Assembly(block.name, scale, block.square, members, level == 1))
            squares.append(block)
        pages, level = below + pages, level + 1


def backdrop(content: Content) -> list[Drawn]:
    """The layers to draw, without labels. Points and contours would blur: they are drawn only if alone."""

    def is_fine(drawn: Drawn) -> bool:
        is_vector = isinstance(drawn.styled, QgsVectorLayer)
        return drawn.theme is Theme.CONTOURS or (is_vector and drawn.styled.geometryType() == _POINT)

    layers = []
    for drawn in [drawn for drawn in content.drawn if not is_fine(drawn)] or content.drawn:
        if isinstance(drawn.styled, QgsVectorLayer):
            drawn = Drawn(drawn.source, copy_of(drawn.styled))
            drawn.styled.setLabelsEnabled(False)
        layers.append(drawn)
    return layers


def assembly_layout(
    project: QgsProject,
    content: Content,
    paper: Paper,
    assembly: Assembly,
    sheets: Sequence[Sheet],
    layers: Sequence[Drawn],
) -> QgsPrintLayout:
    layout, unit, scale = items.new_layout(project, paper), paper.unit, assembly.scale
    size = assembly.squares[0].square.width()
    span = max(assembly.extent.width(), assembly.extent.height()) * 1000 / scale
    side = max(min(span + 3 * size * 1000 / scale, paper.body.height, paper.room), span)
    side = math.ceil(max(side, 0.55 * paper.room))
    item = items.add_map(layout, paper.frame(side, side), "map")
    items.aim(item, content.coverage.crs, assembly.extent.center(), scale)
    for drawn in layers:
        if drawn.styled is not drawn.source and drawn.styled.renderer():
            drawn.styled.renderer().setReferenceScale(0.35 * scale)  # finer lines, to suit the smaller scale
    squares = _squares_layer(content, assembly.squares, size * 1000 / scale)
    squares.setParent(layout)
    item.setLayers([squares, *(drawn.styled for drawn in layers)])
    items.add_grid(item, items.grid_interval(size, scale, unit), unit)

    panel = Panel(layout, paper, content)
    panel.heading()
    name = tr("Assembly map {name}", name=assembly.name) if assembly.name else tr("Assembly map")
    panel.words(name, font(32 * unit, serif=True, bold=True), "name", ink.RED)
    panel.scale(item, scale)
    panel.rule()
    panel.north(item, panel.take(52 * unit))
    panel.rule()
    panel.facts(contours=False)
    if assembly.of_sheets:
        note = tr(
            "Each square is a sheet of {size:g} m, named after its south-west corner in kilometres.",
            size=size,
        )
    else:
        note = tr("Each square is one of the assembly maps that follow.")
    panel.note(note)
    if assembly.of_sheets:
        ranks = {sheet.id: n for n, sheet in enumerate(sheets, 1)}
        panel.listing(tr("Order of the sheets"), [f"{ranks[s.id]}.  {s.name}" for s in assembly.squares])
    return layout


def _squares_layer(content: Content, squares: Sequence[Sheet], cell: float) -> QgsVectorLayer:
    layer = QgsVectorLayer("Polygon?field=sheet:string", "sheets", "memory")
    layer.setCrs(content.coverage.crs)
    features = [QgsFeature(layer.fields()) for _ in squares]
    for feature, square in zip(features, squares):
        feature.setGeometry(QgsGeometry.fromRect(square.square))
        feature.setAttributes([square.name])
    layer.dataProvider().addFeatures(features)
    layer.setRenderer(QgsSingleSymbolRenderer(fill("255,255,255,90", ink.RED, 0.35)))
    names = [square.name.replace("-", "\n") if cell < 35 else square.name for square in squares]
    widest = max(
        text_width(line, font(10, serif=True, bold=True)) for name in names for line in name.split("\n")
    )
    face = font(min(8 * cell / (widest or 1), 0.8 * cell, 16), serif=True, bold=True)
    form = text_format(face, ink.RED, 0.06 * face.pointSizeF())
    text = "replace(sheet, '-', '\\n')" if cell < 35 else "sheet"
    settings = lettering(text, form, QgsPalLayerSettings.Placement.OverPoint, 10)
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.displayAll = True
    plan.set_labels(layer, settings)
    return layer
