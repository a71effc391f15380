"""The Tacheo menu and toolbar, and what their entries do."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QMessageBox

from ..about import ROOT
from ..errors import TacheoError
from ..i18n import tr
from ..layers.geopackage import stored_settings
from ..layers.projections import register_projections
from ..layers.sinks import file_of
from ..maps.project import layers_from
from ..progress import Progress
from .manual import Manual

# A survey.gpkg holds its control and its units, so these are not given again when it is the carnet.
_STORED_AS_DATA = ("CONTROL", "ANGLE_UNIT", "AXES", "LENGTH_UNIT")


class TacheoMenu:
    """It is in the QGIS window from its creation until `remove`."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._manual: Manual | None = None
        window = iface.mainWindow()
        self._menu, self._toolbar = QMenu("Tacheo", window), iface.addToolBar("Tacheo")
        self._menu.setObjectName("tacheoMenu")
        self._toolbar.setObjectName("tacheoToolbar")
        self._add("tacheo", tr("Compute a survey…"), lambda: self._open_survey({}))
        self._add("survey", tr("Compute again…"), self._compute_again)
        self._add("parcels", tr("Try the sample village…"), self._try_sample)
        label = tr("Register the historical projections")
        self._add("geodesy", label, self._register_projections, in_toolbar=False)
        self._add("carnets", tr("Manual"), self._show_manual)
        menus = window.menuBar().actions()
        window.menuBar().insertMenu(menus[-1] if menus else None, self._menu)  # before Help

    def remove(self) -> None:
        self._iface.mainWindow().menuBar().removeAction(self._menu.menuAction())
        for widget in (self._menu, self._toolbar, self._manual):
            if widget is not None:
                widget.setParent(None)
                widget.deleteLater()

    def _add(self, icon: str, label: str, slot: Callable[[], None], in_toolbar: bool = True) -> None:
        action = self._menu.addAction(QIcon(str(ROOT / "icons" / f"{icon}.svg")), label)
        action.triggered.connect(lambda checked=False: slot())
        if in_toolbar:
            self._toolbar.addAction(action)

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
        """Ask, and save the edits of the survey's layers. False if they stay unsaved."""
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
        progress = Progress()
        try:
            register_projections(progress)
            self._say(" ".join(finding.text for finding in progress.findings))
        except TacheoError as error:
            self._say(str(error))

    def _show_manual(self) -> None:
        if self._manual is None:
            self._manual = Manual(self._iface.mainWindow())
        self._manual.show()
        self._manual.raise_()

    def _say(self, text: str) -> None:
        self._iface.messageBar().pushMessage("Tacheo", text, Qgis.MessageLevel.Info, 10)
