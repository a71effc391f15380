"""The palette, the type and the few kinds of symbol that printed plans are made of. Sizes are in mm."""

from __future__ import annotations

from functools import cache

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

# No two things differ by hue alone: each also has its own weight, dash or tone, for printing in grey.
INK = "#1f1c1a"
GREY = "#6b6661"
PALE = "#b9b4ac"
RED = "#9c2f24"
ALARM = "#c8101e"
DOUBT = "#c75b00"
BROWN = "#80552e"
BLUE = "#2b6694"
GREEN = "#4c7040"
BUILT = "#d29486"
WATER = "#cfe3ef"
CREAM = "#f6f1e4"
WASH = "222,190,110,30"  # translucent, so that layers under the parcels still show
NONE = "0,0,0,0"

# The first three of each have the same metrics, so a page is set alike on Linux, Windows and macOS.
SANS = ("Liberation Sans", "Arial", "Helvetica", "DejaVu Sans")
SERIF = ("Liberation Serif", "Times New Roman", "Times", "DejaVu Serif")


@cache
def _installed(families: tuple[str, ...]) -> str:
    return next((name for name in families if QFontInfo(QFont(name)).family() == name), families[1])


def font(points: float, serif: bool = False, bold: bool = False, italic: bool = False) -> QFont:
    result = QFont(_installed(SERIF if serif else SANS))
    result.setStyleHint(QFont.StyleHint.Serif if serif else QFont.StyleHint.SansSerif)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setPointSizeF(points)
    result.setBold(bold)
    result.setItalic(italic)
    return result


def text_format(face: QFont, colour: str = INK, halo: float = 0) -> QgsTextFormat:
    result = QgsTextFormat()
    result.setFont(face)
    result.setFamilies(list(SERIF if face.family() in SERIF else SANS))
    result.setSize(face.pointSizeF())
    result.setColor(QColor(colour))
    if halo:
        buffer = result.buffer()
        buffer.setEnabled(True)
        buffer.setSize(halo)
        buffer.setColor(QColor(255, 255, 255, 215))
        result.setBuffer(buffer)
    return result


def lettering(expression: str, form: QgsTextFormat, placement: object, priority: int) -> QgsPalLayerSettings:
    """Labels that give way to those of a higher `priority`, from 0 to 10."""
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.setFormat(form)
    settings.placement = placement
    settings.priority = priority
    return settings


def blank(spaces: int, points: float) -> QgsPalLayerSettings:
    """A label that prints nothing. With a lower priority, QGIS would drop it at an obstacle."""
    form = text_format(font(points))
    return lettering(f"'{' ' * spaces}'", form, QgsPalLayerSettings.Placement.OverPoint, 5)


def generate(settings: QgsPalLayerSettings, expression: str, shape: object) -> None:
    """Place the labels on the geometry of this expression, and not on their feature's."""
    settings.geometryGenerator = expression
    settings.geometryGeneratorType = shape
    settings.geometryGeneratorEnabled = True


def stroke(colour: str, width: float, dashes: str = "") -> QgsLineSymbol:
    """`dashes` is a pattern of lengths such as "2;0.8"."""
    properties = {"line_color": colour, "line_width": str(width), "joinstyle": "round", "capstyle": "round"}
    if dashes:
        properties.update(use_custom_dash="1", customdash=dashes, capstyle="flat")
    return QgsLineSymbol.createSimple(properties)


def fill(colour: str | None, outline: str | None = None, width: float = 0.18) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {
            "color": colour or NONE,
            "style": "solid" if colour else "no",
            "outline_color": outline or NONE,
            "outline_style": "solid" if outline else "no",
            "outline_width": str(width),
            "joinstyle": "miter",
        }
    )


def marker(
    shape: str, size: float, colour: str, outline: str | None = None, width: float = 0.15, dot: float = 0
) -> QgsMarkerSymbol:
    """`dot` is the size of a dot at the exact position, in the colour of the outline."""
    symbol = QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "size": str(size),
            "color": colour,
            "outline_color": outline or NONE,
            "outline_style": "solid" if outline else "no",
            "outline_width": str(width),
            "joinstyle": "miter",
        }
    )
    if dot:
        centre = marker("circle", dot, outline or INK)
        symbol.appendSymbolLayer(centre.symbolLayer(0).clone())
    return symbol


def doubt_marker() -> QgsMarkerSymbol:
    """For a point in doubt. No other symbol is a diamond, so it also shows in grey."""
    return marker("diamond", 3.4, "255,200,110,150", DOUBT, 0.35, 0.5)
