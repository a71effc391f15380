"""The settings of a job. They are the parameters of the algorithm `survey`, in QGIS's own fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsFileWidget, QgsGui, QgsProcessingGui, QgsProcessingParameterWidgetContext
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...i18n import tr
from ...job.folder import GEOPACKAGE
from ...layers.compat import plain
from ...layers.sinks import file_of
from .look import RED, Card, plain_label, stacked

_NOT_SETTINGS = ("CARNETS", "CONTROL", "ATLAS", "PLAN")  # Field books and printing have their own buttons.
_LAST_FOLDER = "tacheo/lastFolder"


def last_folder() -> str:
    return str(QgsSettings().value(_LAST_FOLDER, str(Path.home())))


def remember_folder(folder: Path) -> None:
    QgsSettings().setValue(_LAST_FOLDER, str(folder))


class SettingsDialog(QDialog):
    def __init__(self, parent: QWidget, settings: Mapping[str, Any]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Settings of the job"))
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById("tacheo:survey")
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self.fields: dict[str, Any] = {}  # Processing's wrappers, by the name of their parameter
        tabs = QTabWidget()
        self._main, advanced = _form(tabs, tr("Job")), _form(tabs, tr("Advanced"))
        for definition in self._algorithm.parameterDefinitions():
            if not definition.isDestination() and definition.name() not in _NOT_SETTINGS:
                is_advanced = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
                self._add(advanced if is_advanced else self._main, definition, settings)
        self._before = self.values()
        self.buttons = QDialogButtonBox()
        self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.addButton(tr("Compute"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(tabs)
        layout.addWidget(self.buttons)
        self.resize(44 * self.fontMetrics().height(), 26 * self.fontMetrics().height())

    def values(self) -> dict[str, Any]:
        return {name: plain(field.parameterValue()) for name, field in self.fields.items()}

    def changes(self) -> dict[str, Any]:
        """A layer is given by its source, since the computation runs apart from the project."""
        changes = {name: value for name, value in self.values().items() if value != self._before[name]}
        for name, value in changes.items():
            if value and self._algorithm.parameterDefinition(name).type() == "source":
                layer = self._algorithm.parameterAsVectorLayer(changes, name, self.context)
                changes[name] = _source_of(layer) if layer is not None else value
        return changes

    def _add(self, form: QFormLayout, definition: Any, settings: Mapping[str, Any]) -> None:
        kind, name = QgsProcessingGui.WidgetType.Standard, definition.name()
        field = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, kind)
        surroundings = QgsProcessingParameterWidgetContext()
        surroundings.setProject(QgsProject.instance())
        field.setWidgetContext(surroundings)
        field.setParent(self)
        widget = field.createWrappedWidget(self.context)
        if settings.get(name) is not None:
            field.setParameterValue(settings[name], self.context)
        self.fields[name] = field
        if definition.type() == "boolean":
            form.addRow(widget)
        else:
            _add_row(form, definition.description(), widget)


class NewJobDialog(SettingsDialog):
    """The settings, after the folder and the first field books."""

    def __init__(self, parent: QWidget, books: Sequence[Path], settings: Mapping[str, Any]) -> None:
        super().__init__(parent, settings)
        self.setWindowTitle(tr("New job"))
        self._preset = settings
        self.folder_field, self.books_field = QgsFileWidget(), QgsFileWidget()
        self.folder_field.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder_field.lineEdit().setPlaceholderText(tr("A folder for this job alone"))
        self.books_field.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self.books_field.lineEdit().setPlaceholderText(tr("Choose one or more files, or drop them here"))
        self.books_field.setFilePath(" ".join(f'"{path}"' for path in books))
        _add_row(self._main, tr("Folder of the job"), self.folder_field, 0)
        _add_row(self._main, tr("Field books and control points"), self.books_field, 1)
        for field in (self.folder_field, self.books_field):
            field.setDefaultRoot(last_folder())
        self.refusal = plain_label()
        self._card = Card(stacked(self.refusal), RED)
        self._card.hide()
        self.layout().insertWidget(1, self._card)

    @property
    def folder(self) -> Path:
        return Path(self.folder_field.filePath().strip()).expanduser()

    @property
    def books(self) -> list[Path]:
        return [Path(path) for path in QgsFileWidget.splitFilePaths(self.books_field.filePath()) if path]

    def given(self) -> dict[str, Any]:
        return {**self._preset, **self.changes()}

    def refuse(self, reason: str) -> None:
        self.refusal.setText(reason)
        self._card.setVisible(bool(reason))

    def accept(self) -> None:
        if not self.folder.is_absolute():
            self.refuse(
                tr("Choose a folder for the job. Its results and all your work on it are kept there.")
            )
        elif (self.folder / GEOPACKAGE).exists():
            self.refuse(tr("This folder already holds a job. Open that job, or choose another folder."))
        elif not self.books:
            self.refuse(tr("Choose the first field books, and the control points if there are any."))
        else:
            self._card.hide()
            super().accept()


def _source_of(layer: QgsVectorLayer) -> str:
    """A text file is named by its path, so that Tacheo reads it itself."""
    return layer.source() if layer.providerType() == "ogr" else str(file_of(layer) or layer.name())


def _form(tabs: QTabWidget, title: str) -> QFormLayout:
    area, page = QScrollArea(), QWidget()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(page)
    tabs.addTab(area, title)
    form = QFormLayout(page)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


def _add_row(form: QFormLayout, text: str, widget: QWidget, place: int = -1) -> None:
    label = plain_label(text)
    label.setFixedWidth(17 * label.fontMetrics().height())
    label.setAlignment(Qt.AlignmentFlag.AlignVCenter)
    form.insertRow(place, label, widget)
