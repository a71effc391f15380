"""Constructs a named point from the points of the job."""

from __future__ import annotations

import math
from itertools import count
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPoint
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QPushButton

from ...errors import InputError
from ...geometry import constructions
from ...geometry.wkb import line_wkb, points_wkb
from ...i18n import later, tr
from ...model import Points, Role
from .look import BLUE, GREY, RED, side_by_side
from .open_job import OpenJob
from .sketch_tool import SketchTool, choice_box, typed_number

_POINTS = "SELECT point, x, y, z FROM points WHERE point IS NOT NULL"


class Construction(NamedTuple):
    label: str
    letters: str  # of the points that it needs
    numbers: tuple[str, ...]
    solve: Callable[..., list[complex]]  # from those points, then those numbers


_DISTANCE = later("Distance (m)")
_CONSTRUCTIONS = (
    Construction(
        later("Bearing in gon and distance from A"),
        "A",
        (later("Bearing"), _DISTANCE),
        lambda a, gon, distance: constructions.by_bearing(a, gon * math.pi / 200, distance),
    ),
    Construction(
        later("Bearing in degrees and distance from A"),
        "A",
        (later("Bearing"), _DISTANCE),
        lambda a, degrees, distance: constructions.by_bearing(a, math.radians(degrees), distance),
    ),
    Construction(
        later("Offset from the line AB"),
        "AB",
        (later("From A (m)"), later("To the right (m)")),
        constructions.by_offset,
    ),
    Construction(later("Crossing of the lines AB and CD"), "ABCD", (), constructions.lines_crossing),
    Construction(
        later("Crossing of AB and a circle round C"),
        "ABC",
        (later("Radius (m)"),),
        constructions.line_and_circle,
    ),
    Construction(
        later("Crossing of circles round A and B"),
        "AB",
        (later("From A (m)"), later("From B (m)")),
        lambda a, b, from_a, from_b: constructions.circles_crossing(a, from_a, b, from_b),
    ),
)


class PointTool(SketchTool):
    """A click on a point fills the next empty letter. Of two crossings, a later click picks the nearer."""

    def __init__(self, job: OpenJob) -> None:
        super().__init__(job)
        self._chosen = 0
        self._found: list[complex] = []
        self.kind = choice_box([construction.label for construction in _CONSTRUCTIONS])
        self.letters, self.numbers = [QLineEdit() for _ in range(4)], [QLineEdit(), QLineEdit()]
        self._letter_labels, self._number_labels = [QLabel(letter) for letter in "ABCD"], [QLabel(), QLabel()]
        self.name, self.finish = QLineEdit(), QPushButton(tr("Add the point"))
        for field in (*self.letters, *self.numbers, self.name):
            field.textChanged.connect(lambda text: self.redraw())
            field.returnPressed.connect(self.add)
        self.kind.currentIndexChanged.connect(lambda index: self._change_kind())
        self.finish.clicked.connect(lambda checked: self.add())
        rows = (
            [self.kind],
            [widget for pair in zip(self._letter_labels, self.letters) for widget in pair],
            [widget for pair in zip(self._number_labels, self.numbers) for widget in pair],
            [QLabel(tr("Point")), self.name, self.finish],
        )
        for i, row in enumerate(rows):
            self.form.layout().insertLayout(i, side_by_side(*row))
        self._change_kind()

    @property
    def _construction(self) -> Construction:
        return _CONSTRUCTIONS[self.kind.currentIndex()]

    def load(self) -> None:
        rows, self.crs = self.job.file.select(_POINTS), self.job.layer("points").crs()
        names, xyz = [str(row[0]) for row in rows], np.array([row[1:] for row in rows], float).reshape(-1, 3)
        self.points = Points(names, [""] * len(names), [Role.GIVEN] * len(names), xyz, xyz * np.nan)
        if not self.name.text() or self.name.text() in self.points.index:
            self.name.setText(next(f"H{i}" for i in count(1) if f"H{i}" not in self.points.index))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        empty = [
            field for field in self.letters[: len(self._construction.letters)] if not field.text().strip()
        ]
        if event.button() == Qt.MouseButton.RightButton:
            self.add()
        elif (found := self.clicked(event, to_points=bool(empty))) is not None:
            if found.point:
                empty[0].setText(found.point)
            elif self._found:
                self._chosen = int(np.abs(np.array(self._found) - found.place).argmin())
                self.redraw()

    def sketch(self) -> str:
        construction, self._found = self._construction, []
        self.finish.setEnabled(False)
        places = []
        for letter, field in zip(construction.letters, self.letters):
            if not field.text().strip():
                return tr("Click point {letter}, or type its number.", letter=letter)
            places.append(self._place_of(field.text().strip()))
            self._mark(places[-1], letter, BLUE)
        texts = [field.text().strip() for field in self.numbers[: len(construction.numbers)]]
        if not all(texts):
            return tr("Type the values. Bearings and distances are those on the grid.")
        self._found = construction.solve(*places, *map(typed_number, texts))
        if not self._found:
            raise InputError(tr("No point meets these conditions. Check the points and the values."))
        name, point = self.name.text().strip(), self._found[self._chosen % len(self._found)]
        for place in self._found:
            self._mark(place, name if place == point else "", RED if place == point else GREY)
        for place in places:
            self.draw(line_wkb(np.array([[place.real, place.imag], [point.real, point.imag]])), BLUE, 1)
        if name in self.points.index:
            raise InputError(tr("The job already has a point {name}. Give another name.", name=name))
        self.finish.setEnabled(bool(name))
        other = tr("Click near the other crossing to choose it.") if len(self._found) > 1 else ""
        return f"X = {point.real:.3f}, Y = {point.imag:.3f}. {other}".strip()

    def add(self) -> None:
        self.redraw()
        if self.job.is_busy or not self.finish.isEnabled():
            return
        point = self._found[self._chosen % len(self._found)]
        values = {
            "point": self.name.text().strip(),
            "role": Role.HAND.value,
            "x": point.real,
            "y": point.imag,
        }
        geometry = QgsGeometry(QgsPoint(point.real, point.imag, 0))
        if self.job.edit("points", lambda: self.job.file.add("points", geometry, values)):
            self.load()
            self._change_kind()

    def _place_of(self, name: str) -> complex:
        row = self.points.index.get(name)
        if row is None or not self.points.placed[row]:
            raise InputError(tr("The job has no point {name}.", name=name))
        return complex(*self.points.xyz[row, :2])

    def _mark(self, place: complex, text: str, colour: str) -> None:
        self.draw(points_wkb(np.array([[place.real, place.imag]]))[0], colour)
        if text:
            self.write(text, place, 20)

    def _change_kind(self) -> None:
        construction, self._chosen = self._construction, 0
        for i, (label, field) in enumerate(zip(self._letter_labels, self.letters)):
            label.setVisible(i < len(construction.letters))
            field.setVisible(i < len(construction.letters))
        for i, (label, field) in enumerate(zip(self._number_labels, self.numbers)):
            label.setText(tr(construction.numbers[i]) if i < len(construction.numbers) else "")
            field.setVisible(i < len(construction.numbers))
        for field in (*self.letters, *self.numbers):
            field.clear()
        self.redraw()
