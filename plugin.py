"""Registers the provider, the expression functions and the menu."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QMessageBox

from .tacheo_plugin.about import ROOT, missing_libraries
from .tacheo_plugin.desktop.language import use_language
from .tacheo_plugin.desktop.manual import Manual
from .tacheo_plugin.i18n import tr

# A survey.gpkg holds its control and its units, so these are not given again when it is the carnet.
_STORED_AS_DATA = ("CONTROL", "ANGLE_UNIT", "AXES", "LENGTH_UNIT")


class TacheoPlugin:
    """What needs NumPy or the other libraries is imported late, so that QGIS starts without them."""

    def __init__(self, iface: Any) -> None:
        use_language()
        self._iface = iface
        self._provider: Any = None
        self._widgets: list[Any] = []
        self._manual: Manual | None = None

    def initProcessing(self) -> None:
        if missing := missing_libraries():
            QgsMessageLog.logMessage(missing, "Tacheo", Qgis.MessageLevel.Critical)
        elif self._provider is None:
            from .processing.provider import TacheoProvider
            from .tacheo_plugin.desktop.functions import register_functions

            self._provider = TacheoProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            register_functions()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is None:
            self._iface.messageBar().pushMessage("Tacheo", missing_libraries(), Qgis.MessageLevel.Critical, 0)
            return
        window = self._iface.mainWindow()
        menu, toolbar = QMenu("Tacheo", window), self._iface.addToolBar("Tacheo")
        menu.setObjectName("tacheoMenu")
        toolbar.setObjectName("tacheoToolbar")
        self._widgets += [menu, toolbar]
        entries: list[tuple[str, str, Callable[[], None], bool]] = [
            ("tacheo", tr("Compute a survey…"), lambda: self._open_survey({}), True),
            ("survey", tr("Compute again…"), self._compute_again, True),
            ("parcels", tr("Try the sample village…"), self._try_sample, True),
            ("geodesy", tr("Register the historical projections"), self._register_projections, False),
            ("carnets", tr("Manual"), self._show_manual, True),
        ]
        for icon, label, slot, in_toolbar in entries:
            action = menu.addAction(QIcon(str(ROOT / "icons" / f"{icon}.svg")), label)
            action.triggered.connect(lambda checked=False, slot=slot: slot())
            if in_toolbar:
                toolbar.addAction(action)
        menus = window.menuBar().actions()
        window.menuBar().insertMenu(menus[-1] if menus else None, menu)

    def unload(self) -> None:
        for widget in self._widgets:
            if isinstance(widget, QMenu):
                self._iface.mainWindow().menuBar().removeAction(widget.menuAction())
            widget.setParent(None)
            widget.deleteLater()
        self._widgets, self._manual = [], None
        if self._provider is not None:
            from .tacheo_plugin.desktop.functions import unregister_functions

            unregister_functions()
            QgsApplication.processingRegistry().removeProvider("tacheo")
            self._provider = None

    def _open_survey(self, parameters: dict[str, Any]) -> None:
        from qgis import processing

        if not hasattr(processing, "execAlgorithmDialog"):
            self._say(tr("Enable the Processing plugin first, under Plugins > Manage and Install Plugins."))
            return
        processing.execAlgorithmDialog("tacheo:survey", parameters)

    def _try_sample(self) -> None:
        carnets = sorted(str(path) for path in (ROOT / "samples" / "village").iterdir())
        self._open_survey({"CARNETS": carnets, "CRS": "EPSG:2154", "COMMUNE": tr("Simulated village")})

    def _compute_again(self) -> None:
        """Open the main job on the survey of the active layer, with the settings that made it."""
        from .tacheo_plugin.layers.geopackage import stored_settings
        from .tacheo_plugin.layers.sinks import file_of

        layers = [self._iface.activeLayer(), *QgsProject.instance().mapLayers().values()]
        files = (path for path in map(file_of, layers) if path is not None and path.suffix == ".gpkg")
        path = next((path for path in files if stored_settings(path)), None)
        if path is None:
            self._say(tr("No survey is open. Open its survey.qgz, or compute one first."))
        elif self._save_edits(path):
            settings = {
                name: value for name, value in stored_settings(path).items() if name not in _STORED_AS_DATA
            }
            self._open_survey({**settings, "CARNETS": [str(path)], "OUTPUT": str(path.parent)})

    def _save_edits(self, path: Path) -> bool:
        from .tacheo_plugin.maps.project import layers_from

        edited = [layer for layer in layers_from(QgsProject.instance(), path) if layer.isEditable()]
        if any(layer.isModified() for layer in edited):
            answer = QMessageBox.question(self._iface.mainWindow(), "Tacheo", tr("Save your edits first?"))
            if answer != QMessageBox.StandardButton.Yes:
                return False
        for layer in edited:
            if not layer.commitChanges():
                self._say(" ".join(layer.commitErrors()))
                return False
        return True

    def _register_projections(self) -> None:
        from .tacheo_plugin.errors import TacheoError
        from .tacheo_plugin.layers.projections import register_projections
        from .tacheo_plugin.progress import Progress

        progress = Progress()
        try:
            register_projections(progress)
            self._say(" ".join(note.text for note in progress.findings))
        except TacheoError as error:
            self._say(str(error))

    def _show_manual(self) -> None:
        if self._manual is None:
            self._manual = Manual(self._iface.mainWindow())
            self._widgets.append(self._manual)
        self._manual.show()
        self._manual.raise_()

    def _say(self, text: str) -> None:
        self._iface.messageBar().pushMessage("Tacheo", text, Qgis.MessageLevel.Info, 10)
