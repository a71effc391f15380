"""The colours, icons and small widgets that the parts of the panel share."""

from __future__ import annotations

from functools import cache
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QBoxLayout, QFrame, QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from ...about import ROOT
from ...maps.styles.faults import AMBER, RED
from ...maps.styles.ink import BLUE

GREEN, GREY = "#2e8540", "#8a8a8a"
LEVEL_COLOURS = {"fault": RED, "question": AMBER, "note": BLUE}
_SIGNS = {RED: "!", AMBER: "?", BLUE: "i", GREEN: "✓"}


def icon(name: str) -> QIcon:
    """One of ours, or else one of QGIS's theme."""
    path = ROOT / "icons" / f"{name}.svg"
    return QIcon(str(path)) if path.is_file() else QgsApplication.getThemeIcon(f"/{name}.svg")


@cache
def badge(colour: str) -> QIcon:
    """A disc with a sign on it, so that colour alone never carries the meaning."""
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawEllipse(2, 2, 28, 28)
    font = painter.font()
    font.setPixelSize(22)
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor("white"))
    painter.drawText(picture.rect(), Qt.AlignmentFlag.AlignCenter, _SIGNS.get(colour, ""))
    painter.end()
    disc = QIcon(picture)
    disc.addPixmap(picture, QIcon.Mode.Selected)
    return disc


def wash(colour: str) -> QColor:
    """Translucent, so that it suits a dark theme too."""
    pale = QColor(colour)
    pale.setAlpha(44)
    return pale


def plain_label(text: str = "", bold: bool = False) -> QLabel:
    """It wraps, and never takes a user's text for HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    font = label.font()
    font.setBold(bold)
    label.setFont(font)
    return label


def tool_button(name: str, label: str, slot: Callable[[], Any] | None = None) -> QToolButton:
    """Its label is its tooltip."""
    button = QToolButton()
    button.setIcon(icon(name))
    button.setText(label)
    button.setToolTip(label)
    button.setAutoRaise(True)
    if slot is not None:
        button.clicked.connect(lambda checked=False: slot())
    return button


def side_by_side(*items: QWidget | QBoxLayout | None) -> QHBoxLayout:
    """None is room that stretches."""
    return _filled(QHBoxLayout(), items)


def stacked(*items: QWidget | QBoxLayout | None) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items)


def _filled(layout: QBoxLayout, items: tuple[Any, ...]) -> Any:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QWidget):
            layout.addWidget(item)
        else:
            layout.addLayout(item)
    return layout


class Card(QFrame):
    """A tinted box with a coloured edge."""

    def __init__(self, layout: QBoxLayout, colour: str = GREY) -> None:
        super().__init__()
        self.setObjectName("tacheoCard")
        layout.setContentsMargins(10, 6, 6, 6)
        self.setLayout(layout)
        self.tint(colour)

    def tint(self, colour: str) -> None:
        pale = wash(colour).name(QColor.NameFormat.HexArgb)
        self.setStyleSheet(f"#tacheoCard {{ background: {pale}; border-left: 4px solid {colour}; }}")
