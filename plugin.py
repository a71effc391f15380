"""Adds Tacheo to QGIS, and takes it out again: the provider, the functions, the panel and the menu."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .tacheo_plugin.about import missing_libraries
from .tacheo_plugin.desktop.language import use_language


class TacheoPlugin:
    """What needs NumPy or the other libraries is imported late, so that QGIS starts without them."""

    def __init__(self, iface: Any) -> None:
        use_language()
        self._iface = iface
        self._provider: Any = None
        self._on_unload = ExitStack()

    def initProcessing(self) -> None:
        if missing := missing_libraries():
            QgsMessageLog.logMessage(missing, "Tacheo", Qgis.MessageLevel.Critical)
        elif self._provider is None:
            from .processing.provider import TacheoProvider
            from .tacheo_plugin.desktop.functions import register_functions, unregister_functions

            self._provider = TacheoProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._on_unload.callback(QgsApplication.processingRegistry().removeProvider, "tacheo")
            register_functions()
            self._on_unload.callback(unregister_functions)

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is None:
            self._iface.messageBar().pushMessage("Tacheo", missing_libraries(), Qgis.MessageLevel.Critical, 0)
            return
        from qgis.gui import QgsGui

        from .processing._files_widget import FilesFieldFactory
        from .processing.survey import compute_job
        from .tacheo_plugin.desktop.menu import TacheoMenu
        from .tacheo_plugin.desktop.panel.dock import JobPanel

        fields, factory = QgsGui.processingGuiRegistry(), FilesFieldFactory()
        if fields.addParameterWidgetFactory(factory):
            self._on_unload.callback(fields.removeParameterWidgetFactory, factory)
        panel = JobPanel(self._iface, compute_job)
        self._on_unload.callback(panel.remove)
        self._on_unload.callback(TacheoMenu(self._iface, panel).remove)

    def unload(self) -> None:
        self._on_unload.close()
        self._provider = None
