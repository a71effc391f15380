"""Draws docs/images/symbols.png: every symbol and line style, as the map's own styles draw them."""

from __future__ import annotations

import math
import os
from typing import Any

from checkout import ROOT, load_tacheo

COLUMNS, WIDTH, HEIGHT = 8, 28, 19  # of a cell, in mm on paper, which are metres at 1:1000
PIXELS = 8  # in a mm


def sheet() -> Any:
    import numpy as np
    from qgis.core import (
        QgsFeature,
        QgsGeometry,
        QgsMapRendererSequentialJob,
        QgsMapSettings,
        QgsRectangle,
        QgsVectorLayer,
    )
    from qgis.PyQt.QtCore import QRectF, QSize, Qt
    from qgis.PyQt.QtGui import QColor, QPainter
    from tacheo.tacheo_plugin.layers.lines import lines_table
    from tacheo.tacheo_plugin.maps.styles.ink import font
    from tacheo.tacheo_plugin.maps.styles.plan import style_lines, style_marks
    from tacheo.tacheo_plugin.plan.codes import CodeKind, line_code
    from tacheo.tacheo_plugin.plan.lines import Line, NamedVertex
    from tacheo.tacheo_plugin.plan.symbols import LINE_STYLES, SLOPE_TOE, SLOPE_TOP, SYMBOLS

    def layer(kind: str, fields: str, rows: list[tuple[str, list[Any]]]) -> Any:
        made = QgsVectorLayer(f"{kind}?crs=EPSG:2154&field={fields.replace(' ', '&field=')}", "", "memory")
        for wkt, values in rows:
            feature = QgsFeature(made.fields())
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
            feature.setAttributes(values)
            made.dataProvider().addFeature(feature)
        return made

    def line(style: str, *places: complex) -> Line:
        vertices = [NamedVertex((place.real, place.imag, np.nan)) for place in places]
        return Line(line_code("", CodeKind.OTHER)._replace(symbol=style), "", vertices)

    library: list[Any] = [*SYMBOLS.values(), *LINE_STYLES.values()]
    centres = [
        complex((i % COLUMNS + 0.5) * WIDTH, -(i // COLUMNS + 0.35) * HEIGHT) for i in range(len(library))
    ]
    points, lines = [], []
    for entry, at in zip(library, centres):
        if entry.id in SYMBOLS:
            crowns = [(-6, None), (3, 9)] if entry.id in ("tree", "conifer") else [(0, None)]
            points += [
                (f"Point({at.real + x} {at.imag})", [entry.id, "tree", size, None]) for x, size in crowns
            ]
        elif entry.fill:
            lines.append(line(entry.id, *(at + z for z in (-8 - 3j, 8 - 3j, 8 + 3j, -8 + 3j, -8 - 3j))))
        elif entry.id == SLOPE_TOP:
            lines += [
                line(SLOPE_TOP, at - 11 + 2j, at + 3j, at + 11 + 2j),
                line(SLOPE_TOE, at - 11 - 2j, at + 11 - 3j),
            ]
        else:
            lines.append(line(entry.id, at - 11 - 1j, at + 1 + 1j, at + 11))
    rows = []
    for each, hatching in zip(lines, lines_table(lines).values("hatching")):
        places = ",".join("{} {}".format(*vertex.xyz) for vertex in each.vertices)
        rows.append((f"LineString({places})", [each.code.style, hatching, None]))
    layers = [
        layer("Point", "symbol:string kind:string symbol_size:double code_note:string", points),
        layer("LineString", "style:string hatching:string(9999) code_note:string", rows),
    ]
    style_marks(layers[0])
    style_lines(layers[1])
    width, height = COLUMNS * WIDTH, math.ceil(len(library) / COLUMNS) * HEIGHT
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(width * PIXELS, height * PIXELS))
    settings.setOutputDpi(25.4 * PIXELS)
    settings.setExtent(QgsRectangle(0, -height, width, 0))
    settings.setExpressionContext(_context(settings))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    painter = QPainter(image)
    painter.setFont(font(6.5))
    for entry, at in zip(library, centres):
        for text, colour, drop in ((entry.label, "#1f1c1a", 5), (entry.id, "#8a8580", 7.7)):
            painter.setPen(QColor(colour))
            box = (at.real - WIDTH / 2, drop - at.imag, WIDTH, 3.2)
            painter.drawText(QRectF(*(PIXELS * mm for mm in box)), Qt.AlignmentFlag.AlignCenter, text)
    painter.end()
    return image


def _context(settings: Any) -> Any:
    from qgis.core import QgsExpressionContext, QgsExpressionContextUtils

    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    return context


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    load_tacheo()
    from tacheo.tacheo_plugin.desktop.headless import start_qgis

    start_qgis()
    sheet().save(str(ROOT / "docs" / "images" / "symbols.png"))


if __name__ == "__main__":
    main()
