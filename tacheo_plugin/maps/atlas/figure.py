"""The figure on a parcel's page.

Places are complex numbers: easting + i northing on the ground, and mm to the right + i mm down on the paper.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsWkbTypes
from qgis.PyQt.QtGui import QFont, QTransform

from ...arrays import Floats, Indices, Positions
from ...geometry.arcs import Sides
from ...geometry.shapes import read_shapes
from ...grouping import unfold
from ...i18n import tr
from ...listing import number
from ..styles import ink
from ..styles.ink import font
from .paper import Box, round_numbers, scale_text
from .pdf import CENTRE, POINT, Canvas, text_width

_CLEAR = 11  # mm between the parcel and the frame, for its figures and its neighbours' numbers
_FOOT = 10  # mm under the frame, for the scale
_ROUND = np.exp(0.25j * np.pi * np.arange(8))

Named = tuple[str, QgsGeometry]


class Outline(NamedTuple):
    name: str
    geometry: QgsGeometry  # with its arcs broken into short chords
    sides: Sides
    turn: Floats  # for each side: 1 if the land is on its left, else -1
    corners: Sequence[str]  # the name of each side's start
    before: Indices  # the row of the side that leads to each side


class ParcelFigure:
    """The parcel at the largest round scale that fits the box."""

    def __init__(self, page: Canvas, box: Box, parcel: Outline) -> None:
        self._page, self._parcel = page, parcel
        self._frame = frame = box._replace(height=box.height - _FOOT)
        extent, room = parcel.geometry.boundingBox(), frame.inset(_CLEAR)
        self.scale = next(
            round_numbers(max(1000 * extent.width() / room.width, 1000 * extent.height() / room.height, 50))
        )
        k, centre = 1000 / self.scale, extent.center()
        self.window = QgsRectangle.fromCenterAndSize(centre, frame.width / k, frame.height / k)
        self._mm_per_metre = k
        self._origin = complex(
            frame.x + frame.width / 2 - k * centre.x(), frame.y + frame.height / 2 + k * centre.y()
        )
        # What is written or drawn so far, as discs that further text must keep off.
        self._centres, self._radii = np.zeros(0, dtype=complex), np.zeros(0)
        self._lines = np.zeros(0, dtype=complex)  # points along the lines that text crosses only if it must
        self._built = QgsGeometry()

    def draw(
        self, neighbours: Sequence[Named], others: Sequence[Named], buildings: Sequence[QgsGeometry]
    ) -> bool:
        """`others` are the rest of the parcels in the window. False if some figure found no room."""
        with self._page.clipped(self._frame):
            for _, geometry in [*neighbours, *others]:
                self._shape(
                    geometry.clipped(self.window.buffered(1 / self._mm_per_metre)), 0.15, ink.GREY, None
                )
            self._shape(self._parcel.geometry, 0, ink.INK, ink.CREAM)
            for geometry in buildings:
                is_area = geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry
                self._shape(geometry, 0.13, ink.RED, "#e6c3ba" if is_area else None)
            self._shape(self._parcel.geometry, 0.4, ink.INK, None)
        self._page.rectangle(self._frame, 0.2)
        self._north()
        self._scale()
        self._reserve(self._along(self._parcel.sides), 0.3)
        self._built = QgsGeometry.collectGeometry([each for each in buildings if each.area() > 0])
        self._rather_avoid([*(geometry for _, geometry in neighbours), *buildings])
        complete = [self._corners(), self._lengths()]
        self._number(self._parcel.name, self._parcel.geometry, font(13, bold=True), ink.INK, True)
        for name, geometry in neighbours:
            self._number(name, geometry, font(9), ink.INK, True)
        for name, geometry in others[:40]:
            self._number(name, geometry, font(7.5), ink.GREY, False)
        return all(complete)

    def _paper(self, ground: Positions) -> Positions:
        return self._origin + self._mm_per_metre * np.conj(ground)

    def _shape(self, geometry: QgsGeometry, width: float, colour: str, inside: str | None) -> None:
        if geometry.isEmpty():
            return
        transform = QTransform(
            self._mm_per_metre, 0, 0, -self._mm_per_metre, self._origin.real, self._origin.imag
        )
        self._page.path(transform.map(geometry.constGet().asQPainterPath()), width, colour, inside)

    def _north(self) -> None:
        x, y = self._frame.right - 6, self._frame.y + 7
        for side, inside in ((-1, ink.INK), (1, "#ffffff")):
            self._page.line([(x, y), (x + 1.4 * side, y + 11), (x, y + 9), (x, y)], 0.15, inside=inside)
        self._page.text(x, y - 2.5, tr("N"), font(9, serif=True, bold=True), CENTRE)
        self._reserve(x + 1j * (y + np.arange(-3, 12, 2)), 2)

    def _scale(self) -> None:
        frame, y = self._frame, self._frame.bottom + 5
        self._page.text(frame.x, y, tr("Scale {scale}", scale=scale_text(self.scale)), font(11, serif=True))
        metres = next(round_numbers(7.9 / self._mm_per_metre))
        step = metres * self._mm_per_metre
        left = frame.right - 4 * step - 6
        for i in range(5):
            if i < 4:
                self._page.rectangle(
                    Box(left + i * step, y + 0.4, step, 1), 0.13, inside=None if i % 2 else ink.INK
                )
            self._page.text(left + i * step, y - 1.6, f"{i * metres:g}" + " m" * (i == 4), font(6.5), CENTRE)

    def _reserve(self, centres: Positions, radius: float) -> None:
        self._centres = np.append(self._centres, centres)
        self._radii = np.append(self._radii, np.full(len(centres), radius))

    def _rather_avoid(self, geometries: Sequence[QgsGeometry]) -> None:
        near = self._parcel.geometry.boundingBox().buffered(8 / self._mm_per_metre)
        sides = read_shapes([geometry.clipped(near).asWkb().data() for geometry in geometries]).sides
        self._lines = self._along(sides)

    def _along(self, sides: Sides) -> Positions:
        """Places along the sides, 0.8 mm apart on the paper."""
        rows, rank = unfold(np.ceil(sides.length * self._mm_per_metre / 0.8).astype(int))
        return self._paper(sides[rows].at(rank * 0.8 / self._mm_per_metre - sides.length[rows] / 2))

    def _write(
        self, text: str, face: QFont, colour: str, places: Iterable[complex], along: complex = 1
    ) -> complex | None:
        """Write at the first free place, and return it; None if there is none. Text is never upside down."""
        radius = 0.45 * face.pointSizeF() * POINT
        reach = max(text_width(text, face) / 2 - 0.7 * radius, 0)
        spine = along * np.linspace(-reach, reach, math.ceil(2 * reach / radius) + 1)
        inner = self._frame.inset(radius + 0.5)
        best = None
        for place in places:
            discs = place + spine
            ends = (discs[0], discs[-1])
            if not all(
                inner.x < end.real < inner.right and inner.y < end.imag < inner.bottom for end in ends
            ):
                continue
            near = np.abs(self._centres - place) < reach + radius + 3
            if (np.abs(self._centres[near] - discs[:, None]) >= self._radii[near] + radius).all():
                best = best or place
                lines = self._lines[np.abs(self._lines - place) < reach + radius]
                if (np.abs(lines - discs[:, None]) >= radius).all():
                    best = place
                    break
        if best:
            angle = (math.degrees(cmath.phase(along)) + 90) % 180 - 90
            self._page.text(best.real, best.imag, text, face, CENTRE, colour, angle)
            self._reserve(best + spine, radius + 0.15)
        return best

    def _corners(self) -> bool:
        """Write each corner's name outside the parcel, the sharpest corners first."""
        parcel, face = self._parcel, font(7, bold=True)
        sides, places = parcel.sides, self._paper(parcel.sides.start)
        leaving = sides.direction * np.exp(-1j * sides.alpha)
        arriving = (sides.direction * np.exp(1j * sides.alpha))[parcel.before]
        outward = np.exp(1j * np.angle(np.conj(-1j * parcel.turn * (leaving + arriving))))
        radius = 0.55 if len(places) < 60 else 0.35
        for place in places.tolist():
            self._page.circle(place.real, place.imag, radius, 0.15, "#ffffff")
        self._reserve(places, radius)
        turns = np.exp(1j * np.radians([0, 40, -40, 60, -60, 180]))
        written = []
        for i in np.argsort(-np.abs(leaving - arriving), kind="stable").tolist():
            half, ways = text_width(parcel.corners[i], face) / 2, outward[i] * turns
            gaps = 2.3 + max(half - 0.7, 0) * np.abs(ways.real)
            written.append(self._write(parcel.corners[i], face, ink.RED, places[i] + ways * gaps) is not None)
        return all(written)

    def _lengths(self) -> bool:
        """Write each length along its side, inside if it can be, the longest sides first."""
        parcel, face = self._parcel, font(7)
        sides = parcel.sides
        middles, ways, radii = self._paper(sides.apex), np.conj(sides.direction), sides.radius
        written = []
        for i in np.argsort(-sides.length, kind="stable").tolist():
            inward, span = -1j * ways[i] * parcel.turn[i], sides.length[i] * self._mm_per_metre
            texts = [number(sides.length[i], 2)]
            if sides.alpha[i]:
                texts.append(tr("R {radius}", radius=number(radii[i], 2)))
            for text in texts:
                places = middles[i] + inward * np.array(
                    [1.9, -1.9, 4.6, -4.6] if sides.alpha[i] else [1.9, -1.9]
                )
                fits = span > 0.55 * text_width(texts[0], face)
                written.append(fits and self._write(text, face, ink.INK, places, ways[i]) is not None)
        return all(written)

    def _number(self, name: str, geometry: QgsGeometry, face: QFont, colour: str, needed: bool) -> None:
        """Number a parcel in its widest visible part. With no room there, a `needed` number gets a leader."""
        seen = geometry.clipped(self.window.buffered(-2 / self._mm_per_metre))
        if seen.isEmpty():
            return
        if (
            seen.intersects(self._built)
            and (unbuilt := seen.difference(self._built)).area() > 0.3 * seen.area()
        ):
            seen = unbuilt
        pole, clearance = seen.simplify(0.1 / self._mm_per_metre).poleOfInaccessibility(
            0.4 / self._mm_per_metre
        )
        if pole.isEmpty() or not seen.intersects(pole):
            pole, clearance = seen.pointOnSurface(), 0
        if pole.isEmpty():
            return
        place, half = complex(self._paper(np.array(complex(*pole.asPoint())))), text_width(name, face) / 2
        spare = clearance * self._mm_per_metre - 0.8 * half - 0.5
        if spare > 0 and self._write(name, face, colour, place + spare * np.append(0, [_ROUND / 2, _ROUND])):
            return
        if needed:
            places = np.concatenate(
                [place + _ROUND * (gap + half * np.abs(_ROUND.real)) for gap in (5, 9, 14)]
            )
            ground = np.conj(places - self._origin) / self._mm_per_metre
            outside = (
                p
                for p, g in zip(places, ground)
                if not self._parcel.geometry.contains(QgsPointXY(g.real, g.imag))
            )
            if end := self._write(name, face, colour, outside):
                way = (place - end) / abs(place - end)
                end += way * min((half + 0.5) / max(abs(way.real), 1e-9), 1.8 / max(abs(way.imag), 1e-9))
                self._page.line([(place.real, place.imag), (end.real, end.imag)], 0.1)
                self._page.circle(place.real, place.imag, 0.25, 0, ink.INK)
