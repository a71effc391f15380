"""Divides a parcel on the map. The cut and the areas show while the user chooses."""

from __future__ import annotations

import math

import numpy as np
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QPushButton

from ...errors import InputError
from ...geometry.arcs import Sides
from ...geometry.inside import inner_points
from ...geometry.search import rings_around
from ...geometry.shapes import read_shapes
from ...geometry.wkb import surfaces_wkb
from ...i18n import later, tr
from ...job.changes.drafts import new_division
from ...layers.changes import CHANGES
from ...layers.job_parcels import JobParcels
from ...parcels.areas import square_metres
from ...parcels.cuts import CutDirection, CutOrder, cut_parcel, shares_of
from ...parcels.division import Division
from ...parcels.outlines import area_of, land_sides, nearest_side, sides_wkb
from ...parcels.parcel import Parcel, outlines_of
from ...progress import Progress
from .look import AMBER, BLUE, GREEN, RED, side_by_side, tool_button
from .open_job import OpenJob
from .sketch_tool import SketchTool, choice_box, typed_number

_AREA, _SHARES, _POINT, _FRONTAGE, _LINE = range(5)
_METHODS = (
    later("By area"),
    later("By shares"),
    later("Through a point"),
    later("At a frontage"),
    later("Along a line"),
)
_VALUES = {_AREA: ("500", "m²"), _SHARES: ("2", ""), _FRONTAGE: ("20", "m")}  # an example, and the unit
_DIRECTIONS = {
    later("Parallel to the side"): CutDirection.PARALLEL,
    later("Square to the side"): CutDirection.SQUARE,
    later("Through a point"): CutDirection.FREE,
}
_MOST_SHARES = 100


class DivideTool(SketchTool):
    """A first click picks the parcel. The next ones pick the side, then a point; or else draw the line."""

    def __init__(self, job: OpenJob) -> None:
        super().__init__(job)
        self._held: JobParcels | None = None
        self._parcel: Parcel | None = None
        self._clicks: list[tuple[complex, bool]] = []  # each place, and whether it is the middle of an arc
        self._mouse: complex | None = None
        self.method, self.direction = choice_box(_METHODS), choice_box(list(_DIRECTIONS))
        self.value, self._unit, self.finish = QLineEdit(), QLabel(), QPushButton(tr("Record the division"))
        self.method.currentIndexChanged.connect(lambda index: self._change_method())
        self.direction.currentIndexChanged.connect(lambda index: self.redraw())
        self.value.textChanged.connect(lambda text: self.redraw_soon())
        self.value.returnPressed.connect(self.record)
        self.finish.clicked.connect(lambda checked: self.record())
        back = tool_button("mActionUndo", tr("Take back the last click"), self._take_back)
        self.form.layout().insertLayout(0, side_by_side(self.method, self.direction))
        self.form.layout().insertLayout(1, side_by_side(self.value, self._unit, self.finish, back))
        self._change_method()

    def load(self) -> None:
        name = self._parcel.name if self._parcel else None
        self._held = self._parcel = None  # They stay so if the job cannot be read.
        self._held = JobParcels(self.job.path)
        self.crs, self.points = self._held.crs, self._held.estate.points
        self._parcel = next((parcel for parcel in self._held.estate.parcels if parcel.name == name), None)
        if self._parcel is None:
            self._clicks = []

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._parcel is not None and len(self._clicks) < self._clicks_needed():
            self._mouse = self._place(event)
            self.redraw_soon()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        place, self._mouse = self._place(event), None
        if event.button() == Qt.MouseButton.RightButton:
            self.record()
            return
        if place is None or self._held is None:
            return
        if self._parcel is None:
            parcels = self._held.estate.parcels
            shapes = read_shapes(outlines_of(parcels))
            around = rings_around(np.array([place]), shapes.sides, shapes.feature)[1]
            self._parcel = parcels[around[0]] if len(around) else None
        else:
            if len(self._clicks) >= self._clicks_needed():
                self._clicks.pop()
            self._clicks.append((place, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)))
        self.redraw()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.record()
        elif event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._take_back()
            event.ignore()  # This is how a tool keeps QGIS from deleting the selected features.

    def sketch(self) -> str:
        self.finish.setEnabled(False)
        if self._parcel is None:
            return tr("Click the parcel to divide.")
        parcel, sides = self._parcel, land_sides(self._parcel.polygons)
        stops = [*self._clicks, *([] if self._mouse is None else [(self._mouse, False)])]
        self.draw(outlines_of([parcel])[0], BLUE)
        whole = tr("Parcel {parcel} has {area:.2f} m².", parcel=parcel.name, area=area_of(parcel.polygons))
        is_line = self.method.currentIndex() == _LINE
        if stops and not is_line:
            self.draw(sides_wkb(sides[[nearest_side(sides, stops[0][0])[0]]]), BLUE, 6)
        order = self._order(stops)
        if order is None:
            return f"{whole} {self._next_step()}"
        if order.line is not None:
            self.draw(sides_wkb(order.line), RED, 1)
        division = cut_parcel(parcel.name, sides, order, Progress())
        self._show(division)
        is_ready = self._order(self._clicks) is not None
        self.finish.setEnabled(is_ready)
        areas = " + ".join(f"{area:.2f}" for area in division.areas)
        return (
            f"{whole} {tr('Lots: {areas} m².', areas=areas)} {'' if is_ready else self._next_step()}".strip()
        )

    def record(self) -> None:
        """The job is computed at once, so that the lots and their corners show."""
        self._mouse = None
        self.redraw()
        if self.job.is_busy or self._parcel is None or not self.finish.isEnabled():
            return
        name, order = self._parcel.name, self._order(self._clicks) or CutOrder()

        def write() -> None:
            held = JobParcels(self.job.path)
            held.record(new_division(held.next_number, held.estate, name, order), Progress())

        if self.job.edit(CHANGES, write):
            self._parcel, self._clicks = None, []
            self.redraw()
            self.job.compute()

    def _show(self, division: Division) -> None:
        outlines = surfaces_wkb(division.parts)[1]
        for i, place in inner_points(read_shapes(outlines)).items():
            self.draw(outlines[i], AMBER if i % 2 == 0 else GREEN, 1)
            self.write(f"{division.areas[i]:.2f} m²", place)
        for i in range(len(division.limits)):
            self.draw(sides_wkb(division.limits[[i]]), RED, 3)

    def _order(self, stops: list[tuple[complex, bool]]) -> CutOrder | None:
        """None while something is missing."""
        method, text = self.method.currentIndex(), self.value.text().strip()
        if method == _LINE:
            return None if (line := _line(stops)) is None else CutOrder(line=line)
        if len(stops) < self._clicks_needed() or (method in _VALUES and not text):
            return None
        through = stops[1][0] if self._clicks_needed() == 2 else None
        order = CutOrder(near=stops[0][0], through=through, direction=self._direction())
        if method == _AREA:
            return order._replace(area=_area(text))
        if method == _SHARES:
            is_count = text.isdecimal() and 1 < int(text) <= _MOST_SHARES
            return order._replace(shares=[1] * int(text) if is_count else shares_of(text))
        return order._replace(frontage=typed_number(text)) if method == _FRONTAGE else order

    def _direction(self) -> CutDirection:
        return list(_DIRECTIONS.values())[self.direction.currentIndex()]

    def _clicks_needed(self) -> float:
        if self.method.currentIndex() == _LINE:
            return math.inf
        return 2 if self.method.currentIndex() == _POINT or self._direction() is CutDirection.FREE else 1

    def _next_step(self) -> str:
        if self.method.currentIndex() == _LINE:
            return tr("Click along the line, from side to side. Shift and a click is the middle of an arc.")
        if not self._clicks:
            return tr("Click the side to start from, nearer to the end where the first lot lies.")
        if len(self._clicks) < self._clicks_needed():
            return tr("Click the point that the cut goes through.")
        return tr("Type the area, the shares or the frontage.")

    def _place(self, event: QgsMapMouseEvent) -> complex | None:
        """A point or a line snaps to the job's points, and else to the parcel's sides."""
        is_side = self.method.currentIndex() != _LINE and (not self._clicks or self._clicks_needed() == 1)
        found = self.clicked(event, to_points=self._parcel is not None and not is_side)
        if found is None:
            return None
        if self._parcel is None or found.point:
            return found.place
        foot = nearest_side(land_sides(self._parcel.polygons), found.place)[1]
        return foot if abs(foot - found.place) <= found.reach else found.place

    def _change_method(self) -> None:
        method = self.method.currentIndex()
        example, unit = _VALUES.get(method, ("", ""))
        self._clicks = []
        self.value.clear()
        self.value.setEnabled(method in _VALUES)
        self.value.setPlaceholderText(example)
        self._unit.setText(unit)
        self.direction.setEnabled(method != _LINE)
        self.direction.setCurrentIndex(int(method == _FRONTAGE))
        self.direction.model().item(2).setEnabled(method in (_AREA, _SHARES))
        self.redraw()

    def _take_back(self) -> None:
        self._parcel = self._parcel if self._clicks else None
        self._clicks, self._mouse = self._clicks[:-1], None
        self.redraw()


def _area(text: str) -> float:
    """Also as in "5 a 20 ca"."""
    try:
        area = square_metres(text)
    except ValueError:
        area = math.nan
    if not math.isfinite(area):
        raise InputError(tr("“{text}” is not a number. Type one.", text=text))
    return area


def _line(stops: list[tuple[complex, bool]]) -> Sides | None:
    ends: list[complex] = []
    middles, middle = [], complex("nan")
    for place, is_middle in stops:
        if is_middle and ends:
            middle = place
        elif not ends or place != ends[-1]:
            ends.append(place)
            middles.append(middle)
            middle = complex("nan")
    if len(ends) < 2:
        return None
    return Sides.through(np.array(ends[:-1]), np.array(middles[1:]), np.array(ends[1:]))
