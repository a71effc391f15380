"""Adding ordinary QGIS items to a layout, in the atlas's style."""

from __future__ import annotations

import base64
from itertools import islice
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ...layers.compat import set_label_format
from ..styles import ink
from ..styles.ink import fill, font, stroke, text_format
from .paper import Box, Paper, round_numbers
from .pdf import CENTRE, LEFT, RIGHT

_Grid = QgsLayoutItemMapGrid
_ALIGN = {
    LEFT: Qt.AlignmentFlag.AlignLeft,
    CENTRE: Qt.AlignmentFlag.AlignHCenter,
    RIGHT: Qt.AlignmentFlag.AlignRight,
}
_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="120" viewBox="0 0 40 120">'
    f'<g stroke="{ink.INK}" stroke-width="1" stroke-linejoin="round">'
    f'<path d="M20 2 6 118 20 96Z" fill="{ink.INK}"/><path d="M20 2 34 118 20 96Z" fill="#fff"/></g></svg>'
)


def new_layout(project: QgsProject, paper: Paper) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    add_page(layout, paper)
    return layout


def add_page(layout: QgsLayout, paper: Paper) -> int:
    page = QgsLayoutItemPage(layout)
    page.setPageSize(QgsLayoutSize(*paper))
    layout.pageCollection().addPage(page)
    return layout.pageCollection().pageCount() - 1


def add_further_page(layout: QgsLayout, paper: Paper, title: str) -> tuple[int, Box]:
    """Add a page after the sheet. Returns its number and the room under its title."""
    page, body, unit = add_page(layout, paper), paper.body, paper.unit
    add_label(
        layout, body._replace(height=14 * unit), title, font(24 * unit, serif=True, bold=True), page=page
    )
    return page, Box(body.x, body.y + 20 * unit, body.width, body.height - 20 * unit)


def place(item: Any, box: Box, name: str = "", page: int = 0) -> Any:
    item.setId(name)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y), page=page)
    item.layout().addLayoutItem(item)
    return item


def literal(text: str) -> str:
    """The label text that prints as `text`, in which QGIS finds no expression and no date to replace."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


def add_label(
    layout: QgsLayout,
    box: Box,
    text: str,
    face: QFont,
    align: float = LEFT,
    colour: str = ink.INK,
    name: str = "",
    page: int = 0,
) -> QgsLayoutItemLabel:
    """`text` may hold expressions, so a user's words go through `literal` first."""
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    set_label_format(label, text_format(face, colour))
    label.setMargin(0)
    label.setHAlign(_ALIGN[align])
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    return place(label, box, name, page)


def add_rectangle(layout: QgsLayout, box: Box, symbol: QgsFillSymbol, name: str, page: int = 0) -> None:
    shape = QgsLayoutItemShape(layout)
    shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    shape.setSymbol(symbol)
    place(shape, box, name, page).setLocked(True)


def add_rule(layout: QgsLayout, x: float, y: float, width: float, weight: float = 0.18) -> None:
    rule = QgsLayoutItemPolyline(QPolygonF([QPointF(x, y), QPointF(x + width, y)]), layout)
    rule.setSymbol(stroke(ink.INK, weight))
    layout.addLayoutItem(rule)


def add_map(layout: QgsLayout, box: Box, name: str) -> QgsLayoutItemMap:
    return place(QgsLayoutItemMap(layout), box, name)


def aim(item: QgsLayoutItemMap, crs: QgsCoordinateReferenceSystem, centre: QgsPointXY, scale: float) -> None:
    width, height = item.rect().width() * scale / 1000, item.rect().height() * scale / 1000
    item.setCrs(crs)
    item.setExtent(QgsRectangle.fromCenterAndSize(centre, width, height))


def follow_atlas(item: QgsLayoutItemMap) -> None:
    """Centre the map on each sheet, and keep its scale."""
    item.setAtlasDriven(True)
    item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)


def grid_interval(size: float, scale: float, unit: float) -> float:
    """A round step of 3 cm or more on the paper, which divides the sheet if one can."""
    steps = [step for step in islice(round_numbers(0.032 * unit * scale), 4) if step.is_integer()] or [1.0]
    return next((step for step in steps[:3] if size % step == 0), steps[0])


def add_grid(item: QgsLayoutItemMap, interval: float, unit: float) -> None:
    """A frame, crosses at the round coordinates, and those coordinates all round the frame."""
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(ink.INK))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
    grid = item.grid()
    grid.setEnabled(True)
    grid.setIntervalX(interval)
    grid.setIntervalY(interval)
    grid.setStyle(_Grid.GridStyle.Cross)
    grid.setCrossLength(2.5 * unit)
    grid.setLineSymbol(stroke(ink.INK, 0.1))
    grid.setFrameStyle(_Grid.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(2 * unit)
    grid.setFramePenSize(0.15)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0)
    grid.setAnnotationFrameDistance(1.2 * unit)
    grid.setAnnotationTextFormat(text_format(font(max(9 * unit, 6))))
    for side in (_Grid.BorderSide.Left, _Grid.BorderSide.Right):
        grid.setAnnotationDirection(_Grid.AnnotationDirection.Vertical, side)
    item.updateBoundingRect()


def add_scale_bar(item: QgsLayoutItemMap, box: Box, scale: float, unit: float) -> None:
    """The bar is in map units. In metres, QGIS would measure it on the ellipsoid, not in the grid."""
    bar = QgsLayoutItemScaleBar(item.layout())
    bar.setStyle("Single Box")
    bar.setLinkedMap(item)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setUnitLabel("m")
    figures = QgsBasicNumericFormat()
    figures.setShowThousandsSeparator(False)
    bar.setNumericFormat(figures)
    bar.setUnitsPerSegment(next(round_numbers(box.width * scale / 1000 / 10.5)))
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.8 * unit)
    bar.setLabelBarSpace(1.5 * unit)
    bar.setBoxContentSpace(0)
    bar.setTextFormat(text_format(font(10 * unit)))
    bar.setLineSymbol(stroke(ink.INK, 0.18))
    bar.setFillSymbol(fill(ink.INK))
    place(bar, box, "scale bar")
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(box.x + (box.width - bar.rect().width()) / 2, box.y))


def add_north_arrow(item: QgsLayoutItemMap, box: Box) -> None:
    arrow = QgsLayoutItemPicture(item.layout())
    source = "base64:" + base64.b64encode(_ARROW.encode()).decode()
    arrow.setPicturePath(source, QgsLayoutItemPicture.Format.FormatSVG)
    arrow.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    arrow.setLinkedMap(item)
    place(arrow, box, "north arrow")
