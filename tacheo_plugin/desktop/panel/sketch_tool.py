"""What the map tools on parcels and points share: the place of a click, and a sketch over the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox

from ...errors import InputError, TacheoError
from ...geodesy.polar import positions
from ...i18n import tr
from ...layers.table import geometry_of
from ...model import Points
from .look import BLUE, RED, Card, plain_label, stacked, wash
from .open_job import OpenJob

_REACH = 12  # pixels
_PAUSE = 30  # milliseconds: the moves of the mouse within it make one sketch


class MapClick(NamedTuple):
    place: complex  # in the job's CRS
    point: str  # the one that it snapped to, if any
    reach: float  # of a click at this scale, in metres


def choice_box(labels: Sequence[str]) -> QComboBox:
    """It does not widen the panel."""
    box = QComboBox()
    box.addItems([tr(label) for label in labels])
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    return box


def typed_number(text: str) -> float:
    """With a decimal point or a comma."""
    try:
        number = float("".join(text.split()).replace(",", "."))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InputError(tr("“{text}” is not a number. Type one.", text=text))
    return number


class SketchTool(QgsMapTool):
    """`form` is shown in the panel while the tool is in use."""

    def __init__(self, job: OpenJob) -> None:
        super().__init__(job.iface.mapCanvas())
        self.job, self.crs = job, QgsCoordinateReferenceSystem()
        self.points = Points([], [], [], np.zeros((0, 3)), np.zeros((0, 3)))
        self.hint = plain_label()
        self.form = Card(stacked(self.hint), BLUE)
        self._items: list[Any] = []
        self._is_on = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.redraw)
        self.setCursor(Qt.CursorShape.CrossCursor)
        job.changed.connect(self._reload)
        self.canvas().extentsChanged.connect(self.redraw_soon)

    def load(self) -> None:
        """Read the job, and set `crs` and `points`."""
        raise NotImplementedError

    def sketch(self) -> str:
        """Draw what has been chosen so far, and return what to tell the user."""
        raise NotImplementedError

    def activate(self) -> None:
        super().activate()
        self._is_on = True
        self._reload()

    def deactivate(self) -> None:
        self._is_on = False
        self._erase()
        super().deactivate()

    def redraw_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start(_PAUSE)

    def redraw(self) -> None:
        self._erase()
        if self._is_on:
            try:
                self.say(self.sketch())
            except TacheoError as error:
                self.say(str(error), RED)

    def say(self, text: str, colour: str = BLUE) -> None:
        self.form.tint(colour)
        self.hint.setText(text)

    def clicked(self, event: QgsMapMouseEvent, to_points: bool) -> MapClick | None:
        """With `to_points`, it snaps to a point under the mouse."""
        to_job, pixel = (
            QgsCoordinateTransform(self._shown_in(), self.crs, QgsProject.instance()),
            event.pixelPoint(),
        )
        try:
            at, beside = (to_job.transform(self.toMapCoordinates(pixel + QPoint(x, 0))) for x in (0, _REACH))
        except QgsCsException:
            return None
        place, places = complex(at.x(), at.y()), positions(self.points.xyz)
        gaps = np.where(self.points.placed, np.abs(places - place), np.inf)
        reach = at.distance(beside)
        if to_points and len(gaps) and gaps.min() <= reach:
            return MapClick(complex(places[gaps.argmin()]), self.points.names[int(gaps.argmin())], reach)
        return MapClick(place, "", reach)

    def draw(self, wkb: bytes | None, colour: str, width: int = 2) -> None:
        curve = geometry_of(wkb or b"")
        if curve.isNull():
            return
        band = QgsRubberBand(self.canvas(), curve.type())
        band.setStrokeColor(QColor(colour))
        band.setFillColor(wash(colour))
        band.setWidth(width)
        band.setIconSize(11)
        band.setToGeometry(QgsGeometry(curve.constGet().segmentize()), self.crs)
        self._items.append(band)

    def write(self, text: str, place: complex, rise: int = 0) -> None:
        """Centred `rise` pixels above the place."""
        to_map = QgsCoordinateTransform(self.crs, self._shown_in(), QgsProject.instance())
        try:
            pixel = self.toCanvasCoordinates(to_map.transform(QgsPointXY(place.real, place.imag)))
        except QgsCsException:
            return
        scene, font = self.canvas().scene(), self.hint.font()
        font.setBold(True)
        words = scene.addSimpleText(text, font)
        words.setPos(
            pixel.x() - words.boundingRect().width() / 2, pixel.y() - words.boundingRect().height() / 2 - rise
        )
        paper = scene.addRect(words.sceneBoundingRect().adjusted(-3, -1, 3, 1))
        paper.setBrush(QColor(255, 255, 255, 220))
        paper.setZValue(100)
        words.setZValue(101)
        self._items += [words, paper]

    def _shown_in(self) -> QgsCoordinateReferenceSystem:
        return self.canvas().mapSettings().destinationCrs()

    def _reload(self) -> None:
        if self._is_on:
            try:
                self.load()
            except TacheoError as error:
                self._erase()
                self.say(str(error), RED)
            else:
                self.redraw()

    def _erase(self) -> None:
        for item in self._items:
            self.canvas().scene().removeItem(item)
        self._items = []
