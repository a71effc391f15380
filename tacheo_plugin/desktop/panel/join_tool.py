"""Joins surveyed points into a line, by clicks on the map or by their typed numbers."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLineEdit, QPushButton, QToolTip

from ...arrays import Coordinates
from ...errors import InputError
from ...i18n import tr
from ...layers.table import geometry_of
from ...plan.codes import Code, CodeKind, default_codes
from ...plan.lines import Line, NamedVertex
from .look import BLUE, RED, Card, plain_label, side_by_side, stacked, tool_button
from .open_job import OpenJob

_STOP = re.compile(r"\(\s*([^\s(),;]+)\s*\)|([^\s(),;]+)|[()]")
_PLACED = "SELECT point, x, y, z FROM points WHERE point IS NOT NULL AND x IS NOT NULL AND y IS NOT NULL"
_REACH = 12  # pixels
_COLOUR = "#d81b8c"  # no line of the plan has it


class JoinTool(QgsMapTool):
    """The typed numbers are the line: `12 13 (14) 15` has an arc through 14. A click only adds a number.

    `form` is shown in the panel while the tool is in use.
    """

    def __init__(self, job: OpenJob) -> None:
        super().__init__(job.iface.mapCanvas())
        self._job = job
        self._names: list[str] = []
        self._index: dict[str, int] = {}
        self._xyz: Coordinates = np.empty((0, 3))
        self._codes = default_codes()
        self._crs = QgsCoordinateReferenceSystem()
        self._drawn: list[int] = []  # the lines added since the latest computation
        self._computed = job.summary
        self._bands: list[QgsRubberBand] = []  # the line, its points, and the point under the mouse
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.code, self.numbers, self.hint = QComboBox(), QLineEdit(), plain_label()
        self.code.setEditable(True)
        self.code.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.code.setMinimumContentsLength(8)
        self.numbers.setPlaceholderText("12 13 (14) 15")
        self.numbers.textChanged.connect(lambda text: self._preview())
        self.numbers.returnPressed.connect(self.draw)
        self.arc, self.finish = QPushButton(tr("Arc")), QPushButton(tr("Draw the line"))
        self.arc.setCheckable(True)
        self.arc.setToolTip(tr("The next point is the middle of an arc. Shift and a click does the same."))
        self.finish.clicked.connect(lambda checked: self.draw())
        self.undo = tool_button("mActionUndo", tr("Take back the last line"), self._take_back)
        self.form = Card(
            stacked(
                side_by_side(QLabel(tr("Points")), self.numbers),
                side_by_side(QLabel(tr("Code")), self.code, None, self.arc, self.finish, self.undo),
                self.hint,
            ),
            BLUE,
        )
        job.changed.connect(self._load)

    def activate(self) -> None:
        super().activate()
        line, point = QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PointGeometry
        self._bands = [QgsRubberBand(self.canvas(), kind) for kind in (line, point, point)]
        for band, size in zip(self._bands, (0, 7, 15)):
            band.setStrokeColor(QColor(_COLOUR))
            band.setFillColor(QColor(_COLOUR if size < 10 else Qt.GlobalColor.transparent))
            band.setWidth(2)
            band.setIconSize(size)
        self._load()
        self.numbers.setFocus()

    def deactivate(self) -> None:
        for band in self._bands:
            self.canvas().scene().removeItem(band)
        self._bands = []
        super().deactivate()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        near = self._nearest(event)
        self._show(self._bands[2], self._dots([] if near is None else [self._xyz[near]]))
        place = self.canvas().mapToGlobal(event.pixelPoint())
        QToolTip.showText(place, "" if near is None else self._names[near].replace("<", "‹"), self.canvas())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.draw()
        elif (near := self._nearest(event)) is not None:
            name = _quoted(self._names[near])
            is_middle = self.arc.isChecked() or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.arc.setChecked(False)
            self.numbers.setText(
                f"{self.numbers.text().strip()} {f'({name})' if is_middle else name}".strip()
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.draw()
        elif event.key() == Qt.Key.Key_Escape:
            self.numbers.clear()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self.numbers.setText(self.numbers.text().strip().rpartition(" ")[0])
            event.ignore()  # This is how a tool keeps QGIS from deleting the selected features.

    def draw(self) -> None:
        """Add the line to the job. The next computation ties it to its points."""
        if self._job.is_busy:
            return
        try:
            line, text = self._line(self._vertices()), self.code.currentText().strip()
            words = self._codes.read(text).words
            if len(words) != 1 or not words[0].code.is_line:
                raise InputError(tr("“{code}” is not the code of a line. Choose one in the list.", code=text))
        except InputError as error:
            self._say(str(error))
            return
        geometry, file = geometry_of(line.wkb), self._job.file
        values = {"code": words[0].written, "kind": words[0].code.kind.value}
        if self._job.edit("lines", lambda: self._drawn.append(file.add("lines", geometry, values))):
            self.numbers.clear()
        self.undo.setEnabled(bool(self._drawn))

    def _take_back(self) -> None:
        self._job.edit("lines", lambda: self._job.file.delete("lines", self._drawn.pop()))
        self.undo.setEnabled(bool(self._drawn))

    def _load(self) -> None:
        if self._job.summary != self._computed:  # A computation gives the lines other ids.
            self._computed, self._drawn = self._job.summary, []
        self.undo.setEnabled(bool(self._drawn))
        if not self._bands:
            return
        self._crs, self._codes = self._job.layer("lines").crs(), self._job.codes()
        rows = self._job.file.select(_PLACED)
        self._names = [row[0] for row in rows]
        self._index = {_quoted(name): i for i, name in enumerate(self._names)}
        self._xyz = np.array([row[1:] for row in rows], dtype=float).reshape(-1, 3)
        chosen = self.code.currentText()
        self.code.clear()
        self.code.addItems([code.name for code in self._codes.codes.values() if code.is_line])
        self.code.setCurrentText(chosen or self.code.itemText(0))
        self._preview()

    def _vertices(self) -> list[NamedVertex]:
        vertices: list[NamedVertex] = []
        for middle, corner in _STOP.findall(self.numbers.text()):
            if not middle and not corner:
                raise InputError(_about_brackets())
            if (middle or corner) not in self._index:
                raise InputError(tr("The job has no point {name}.", name=middle or corner))
            i = self._index[middle or corner]
            x, y, z = self._xyz[i].tolist()
            if not vertices or vertices[-1].point != self._names[i]:  # A double click adds one point.
                vertices.append(NamedVertex((x, y, z), self._names[i], bool(middle)))
        return vertices

    def _line(self, vertices: list[NamedVertex]) -> Line:
        if len(vertices) < 2:
            raise InputError(tr("A line needs two points or more."))
        middles = [True, *(vertex.is_arc_middle for vertex in vertices), True]
        if any(one and other for one, other in zip(middles, middles[1:])):
            raise InputError(_about_brackets())
        return Line(Code("", CodeKind.OTHER, True, False, True), "", vertices)

    def _preview(self) -> None:
        self._say("")
        try:
            vertices = self._vertices()
        except InputError as error:
            self._say(str(error))
            return
        if self._bands:
            self._show(self._bands[1], self._dots([vertex.xyz for vertex in vertices]))
            if vertices:  # An arc that has no end yet is shown straight.
                vertices[-1] = vertices[-1]._replace(is_arc_middle=False)
            try:
                curve = geometry_of(self._line(vertices).wkb)
                self._show(self._bands[0], QgsGeometry(curve.constGet().segmentize()))
            except InputError:
                self._show(self._bands[0], QgsGeometry())

    def _say(self, fault: str) -> None:
        self.form.tint(RED if fault else BLUE)
        self.hint.setText(
            fault or tr("Click the points, or type their numbers. A right click ends the line.")
        )

    def _nearest(self, event: QgsMapMouseEvent) -> int | None:
        shown_in, pixel = self.canvas().mapSettings().destinationCrs(), event.pixelPoint()
        to_job = QgsCoordinateTransform(shown_in, self._crs, QgsProject.instance())
        try:
            at, beside = (to_job.transform(self.toMapCoordinates(pixel + QPoint(x, 0))) for x in (0, _REACH))
        except QgsCsException:
            return None
        gaps = np.hypot(self._xyz[:, 0] - at.x(), self._xyz[:, 1] - at.y())
        return int(gaps.argmin()) if len(gaps) and gaps.min() <= at.distance(beside) else None

    def _dots(self, places: list[Any]) -> QgsGeometry:
        return QgsGeometry.fromMultiPointXY([QgsPointXY(place[0], place[1]) for place in places])

    def _show(self, band: QgsRubberBand, geometry: QgsGeometry) -> None:
        band.setToGeometry(geometry, self._crs)


def _quoted(name: str) -> str:
    """A name as it is typed here, where spaces, commas and brackets have a meaning."""
    return re.sub(r"[\s(),;]", "_", name)


def _about_brackets() -> str:
    return tr("Put the middle of an arc in brackets between its two ends, as in 12 13 (14) 15.")
