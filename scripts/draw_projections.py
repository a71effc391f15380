"""Draws docs/images/projections.png: QGIS's own world map in every projection, through the plugin."""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from checkout import ROOT, load_tacheo

COLUMNS, WIDTH, HEIGHT, CAPTION = 3, 520, 370, 34
PARIS = {"LAT_0": 48.84, "LON_0": 2.34}
EUROPE = {"LAT_0": 55, "SOUTH": 40, "NORTH": 70}
SETTINGS: dict[str, dict[str, Any]] = {
    **dict.fromkeys(("TANGENT", "PTOLEMY", "DE_LISLE", "EULER", "MURDOCH"), EUROPE),
    **dict.fromkeys(("LA_HIRE", "STEREOGRAPHIC", "ORTHOGRAPHIC"), PARIS),
    "LORGNA": {**PARIS, "REACH": 90},
    "CENTRAL": {**PARIS, "REACH": 60},
    "CARTE_PLATE": {"LAT_0": 36},
}


def picture(processing: Any, parameters: dict[str, Any]) -> Any:
    from qgis.core import QgsApplication, QgsFillSymbol, QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize
    from tacheo.tacheo_plugin.maps.styles.graticule import style_graticule, style_outline, style_tissot

    world = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    land = processing.run("tacheo:reproject", {"INPUT": world, **parameters})["OUTPUT"]
    lines = processing.run("tacheo:graticule", {**parameters, "SPACING": 30, "OUTLINE": "memory:"})
    sea = lines["OUTLINE"].clone()
    sea.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e6eff4", "outline_style": "no"}))
    land.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#d3c49c", "outline_color": "#d3c49c"}))
    style_tissot(lines["ELLIPSES"])
    style_outline(lines["OUTLINE"])
    style_graticule(lines["OUTPUT"])
    settings = QgsMapSettings()
    settings.setLayers([lines["ELLIPSES"], lines["OUTLINE"], lines["OUTPUT"], land, sea])
    settings.setDestinationCrs(land.crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setOutputDpi(130)
    extent = sea.extent()
    extent.scale(1.08)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def draw_plate(path: Path) -> None:
    from benchmarks import qgis_processing
    from qgis.PyQt.QtCore import QRect, Qt
    from qgis.PyQt.QtGui import QFont, QImage, QPainter
    from tacheo.tacheo_plugin.historic.projections import ProjectionKind

    processing = qgis_processing()
    rows = -(-len(ProjectionKind) // COLUMNS)
    plate = QImage(COLUMNS * WIDTH, rows * (HEIGHT + CAPTION), QImage.Format.Format_RGB32)
    plate.fill(Qt.GlobalColor.white)
    painter, font = QPainter(plate), QFont("Liberation Serif")
    font.setPixelSize(22)
    painter.setFont(font)
    for i, kind in enumerate(ProjectionKind):
        left, top = i % COLUMNS * WIDTH, i // COLUMNS * (HEIGHT + CAPTION)
        painter.drawImage(left, top, picture(processing, {"PROJECTION": i, **SETTINGS.get(kind.name, {})}))
        painter.drawText(
            QRect(left, top + HEIGHT - 6, WIDTH, CAPTION), Qt.AlignmentFlag.AlignHCenter, kind.value
        )
    painter.end()
    path.parent.mkdir(exist_ok=True)
    if not plate.convertToFormat(QImage.Format.Format_Indexed8, palette(plate)).save(str(path)):
        sys.exit(f"{path} cannot be written.")


def palette(image: Any) -> list[int]:
    """256 colours, which make the file three times smaller: the commonest of each group of like ones."""
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    groups: dict[int, int] = {}
    for colour in colours[np.argsort(-counts, kind="stable")].tolist():
        groups.setdefault(colour & 0xF0F0F0, colour)
    return list(groups.values())[:256]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        load_tacheo()
        draw_plate(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "docs" / "images" / "projections.png")
