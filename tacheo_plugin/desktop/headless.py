"""QGIS without its desktop, for the `tacheo` command, the tests and the scripts."""

from __future__ import annotations

import atexit
import os
import sys
from pathlib import Path
from typing import Any

from osgeo import osr
from qgis.core import QgsApplication


def start_qgis() -> None:
    """Start QGIS unless it is running. It is graphical, for the fonts of layouts, but needs no screen."""
    if QgsApplication.instance() is not None:
        return
    if sys.platform.startswith("linux"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    osr.DontUseExceptions()  # The default, but GDAL 3.7 and later print a warning unless it is chosen.
    application = QgsApplication([], True)
    application.initQgis()
    atexit.register(lambda: application.exitQgis())


def start_processing() -> Any:
    """QGIS's `processing` module, ready to run algorithms."""
    start_qgis()
    sys.path.insert(0, str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    import processing
    from processing.core.Processing import Processing

    Processing.initialize()
    return processing
