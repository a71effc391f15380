"""The meanings that a code can be given, each with its label and its picture."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from qgis.core import QgsRenderContext, QgsSymbol
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap, QPolygonF

from ..i18n import later, tr
from ..maps.styles import ink
from ..maps.styles.symbols import line_of, marker_of
from ..plan.code_model import Code, CodeKind, FlagWord, LineFlag, line_code
from ..plan.code_rows import CodeEntry
from ..plan.codes import default_codes
from ..plan.symbols import LINE_STYLES, SLOPE_TOP, SYMBOLS

WIDTH, HEIGHT = 128, 72  # of a picture, in pixels: twice what is shown, for dense screens

# Points with no symbol of the library, by a default code that has that meaning.
_PLAIN_POINTS = {
    "TN": later("Ground point"),
    "NOTE": later("No symbol"),
    "HORSSOL": later("Not on the ground"),
    "REP": later("Public mark"),
    "PARC": later("Parcel label"),
}
# Each with the places of a sketch, on a grid of 8 by 4, and the one at which the flag is given.
_FLAGS: dict[LineFlag, tuple[str, tuple[complex, ...], int]] = {
    LineFlag.BEGIN: (later("Begin a line"), (2j, 4 + 1j, 8 + 2j), 0),
    LineFlag.END: (later("End the line"), (2j, 4 + 1j, 8 + 2j), 2),
    LineFlag.CLOSE: (later("Close the line"), (1, 7, 6 + 4j, 2 + 4j, 1), 3),
    LineFlag.CONTINUE: (later("Continue the line"), (2j, 4 + 1j, 8 + 2j), 1),
    LineFlag.ARC: (
        later("Point on an arc"),
        (4j, 1 + 2j, 2.4 + 0.9j, 4 + 0.5j, 5.6 + 0.9j, 7 + 2j, 8 + 4j),
        3,
    ),
    LineFlag.CURVE_BEGIN: (later("Begin a curve"), (0, 4, 5.5 + 0.3j, 6.8 + 1.2j, 7.7 + 2.5j, 8 + 4j), 1),
    LineFlag.CURVE_END: (later("End the curve"), (4j, 0.3 + 2.5j, 1.2 + 1.2j, 2.5 + 0.3j, 4, 8), 4),
    LineFlag.RECTANGLE: (later("Rectangle"), (1, 7, 7 + 4j, 1 + 4j, 1), 2),
    LineFlag.CIRCLE: (later("Draw a circle"), tuple(4 + 2j + 2 * 1j ** (i / 5) for i in range(21)), 0),
    LineFlag.SQUARE: (later("Square corner"), (0, 4, 4 + 4j, 8 + 4j), 3),
    LineFlag.PARALLEL: (later("Parallel line"), (1j, 8 + 1j, 8 + 3j, 3j), 0),
    LineFlag.RECALL: (later("Come from a named point"), (4j, 3, 8 + 2j), 2),
    LineFlag.JOIN: (later("Join to a named point"), (0, 8, 4, 4 + 4j), 2),
}


class Meaning(NamedTuple):
    label: str
    entry: CodeEntry  # what a code with this meaning is, but for its name


def point_meanings() -> list[Meaning]:
    codes = default_codes().codes
    drawn = {code.symbol: code for code in codes.values()}
    return [
        *(Meaning(tr(label), codes[name]) for name, label in _PLAIN_POINTS.items()),
        *(Meaning(tr(symbol.label), drawn[name]) for name, symbol in SYMBOLS.items()),
    ]


def line_meanings() -> list[Meaning]:
    drawn = {code.symbol: code for code in reversed(default_codes().codes.values())}
    other = line_code("", CodeKind.OTHER)
    return [Meaning(tr(style.label), drawn.get(name, other)) for name, style in LINE_STYLES.items()]


def flag_meanings() -> list[Meaning]:
    return [Meaning(tr(label), FlagWord("", flag)) for flag, (label, _, _) in _FLAGS.items()]


def label_of(entry: CodeEntry) -> str:
    if isinstance(entry, FlagWord):
        return tr(_FLAGS[entry.flag][0])
    if entry.is_line or entry.symbol:
        return tr(LINE_STYLES[entry.style].label if entry.is_line else SYMBOLS[entry.symbol].label)
    alike = {CodeKind.GROUND: "TN", CodeKind.MARK: "REP", CodeKind.LABEL: "PARC"}
    return tr(_PLAIN_POINTS[alike.get(entry.kind, "NOTE" if entry.is_ground else "HORSSOL")])


def picture_of(entry: CodeEntry | None) -> QIcon:
    """On white, as on the plan, so that it also shows in a dark theme."""
    if isinstance(entry, Code):
        return _picture(Code("", entry.kind, entry.is_line, False, True, entry.symbol))
    return _picture(entry and entry.flag)


@cache
def _picture(subject: Code | LineFlag | None) -> QIcon:
    picture = QPixmap(WIDTH, HEIGHT)
    picture.fill(QColor("white") if subject else Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if isinstance(subject, LineFlag):
        _, places, flagged = _FLAGS[subject]
        _draw(painter, ink.stroke(ink.INK, 0.3), places)
        _draw(painter, ink.marker("circle", 1.8, ink.ALARM), places[flagged : flagged + 1])
    elif subject and subject.is_line:
        style = LINE_STYLES[subject.style]
        if style.fill:
            painter.fillRect(16, 16, WIDTH - 32, HEIGHT - 32, QColor(style.fill))
        ring = (1j / 3, 8 + 1j / 3, 8 + 11j / 3, 11j / 3, 1j / 3)
        bold = line_of(style._replace(fill="", width=2 * style.width, step=min(style.step, 8)))
        _draw(painter, bold, ring if style.fill else (-1 + 2j, 9 + 2j))
        for i in range(7 if style.id == SLOPE_TOP else 0):
            _draw(painter, ink.stroke(style.colour, 0.2), (1.4 * i + 2j, 1.4 * i + (3.2j if i % 2 else 4.5j)))
    elif subject and subject.symbol:
        _draw(painter, marker_of(SYMBOLS[subject.symbol]._replace(size=7)), (4 + 2j,), 0.3)
    elif subject:
        shape, size = ("equilateral_triangle", 7) if subject.kind is CodeKind.MARK else ("cross", 2.5)
        _draw(painter, ink.marker(shape, size, "#ffffff", ink.RED if size > 3 else ink.GREY, 0.3), (4 + 2j,))
    painter.end()
    icon = QIcon(picture)
    icon.addPixmap(picture, QIcon.Mode.Selected)
    return icon


def _draw(painter: QPainter, symbol: QgsSymbol, places: tuple[complex, ...], pen: float = 0) -> None:
    """A point or a line. `pen` replaces the width of a marker's strokes."""
    context = QgsRenderContext.fromQPainter(painter)
    context.setScaleFactor(9)  # pixels in a millimetre
    if pen:
        symbol.symbolLayer(0).setStrokeWidth(pen)
    points = [QPointF(16 + 12 * place.real, 12 + 12 * place.imag) for place in places]
    symbol.startRender(context)
    if len(points) == 1:
        symbol.renderPoint(points[0], None, context)
    else:
        symbol.renderPolyline(QPolygonF(points), None, context)
    symbol.stopRender(context)
