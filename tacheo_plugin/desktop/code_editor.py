"""The pictures from which a code's meaning is picked, and its size, layer and use in the relief."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QListView,
    QListWidget,
    QListWidgetItem,
    QTabWidget,
    QWidget,
)

from ..i18n import later, tr
from ..plan.code_model import Code, LineFlag, plain
from ..plan.code_rows import CodeEntry
from .code_pictures import (
    HEIGHT,
    WIDTH,
    Meaning,
    flag_meanings,
    label_of,
    line_meanings,
    picture_of,
    point_meanings,
)
from .panel.look import stacked

_SHAPES = (None, LineFlag.RECTANGLE, LineFlag.CIRCLE)
_BOXES = {
    "is_ground": later("On the ground"),
    "is_first_word": later("Only as the first word"),
    "is_breakline": later("Breakline"),
    "is_before": later("Written before the code of its line"),
    "is_by_number": later("Joined by point number"),
}


class CodeEditor(QWidget):
    picked = pyqtSignal(object)  # the entry of the picture that was clicked
    adjusted = pyqtSignal(str, object)  # a field of the entry, and its new value

    def __init__(self) -> None:
        super().__init__()
        self.search, self.tabs = QLineEdit(), QTabWidget()
        self.search.setPlaceholderText(tr("Search the pictures"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._filter)
        self.items: dict[str, QListWidgetItem] = {}  # by label
        self._add_tab(tr("Points"), point_meanings())
        self._add_tab(tr("Lines"), line_meanings())
        self._add_tab(tr("Begin, end, arc…"), flag_meanings())

        self.ground_size, self.layer, self.shape = QDoubleSpinBox(), QLineEdit(), QComboBox()
        self.ground_size.setSuffix(" m")
        self.ground_size.setMaximum(999)
        self.ground_size.setSpecialValueText("–")
        self.shape.addItems([tr("A line through its points"), tr("Rectangles"), tr("Circles")])
        self.boxes = {field: QCheckBox(tr(label)) for field, label in _BOXES.items()}
        self.ground_size.valueChanged.connect(lambda size: self.adjusted.emit("size", size))
        self.layer.textEdited.connect(lambda text: self.adjusted.emit("layer", text.strip()))
        self.shape.activated.connect(lambda index: self.adjusted.emit("shape", _SHAPES[index]))
        boxes = QGridLayout()
        for i, (field, box) in enumerate(self.boxes.items()):
            box.clicked.connect(lambda checked, field=field: self.adjusted.emit(field, checked))
            boxes.addWidget(box, i // 2, i % 2)
        form = QFormLayout()
        form.addRow(tr("Size on the ground"), self.ground_size)
        form.addRow(tr("DXF layer"), self.layer)
        form.addRow(tr("It draws"), self.shape)
        self.setLayout(stacked(self.search, self.tabs, form, boxes))

    def present(self, entry: CodeEntry | None) -> None:
        code = entry if isinstance(entry, Code) else None
        self.blockSignals(True)
        self.ground_size.setValue(code.size if code else 0)
        if self.layer.text().strip() != (code.layer if code else ""):
            self.layer.setText(code.layer if code else "")
        self.shape.setCurrentIndex(_SHAPES.index(code.shape if code else None))
        self.blockSignals(False)
        is_line = bool(code and code.is_line)
        for field, box in self.boxes.items():
            box.setChecked(getattr(entry, field, False))
            box.setEnabled(
                hasattr(entry, field) and (is_line or field not in ("is_breakline", "is_by_number"))
            )
        self.layer.setEnabled(code is not None)
        self.shape.setEnabled(is_line)
        self.ground_size.setEnabled(bool(code and (is_line or code.symbol)))
        for i in range(self.tabs.count()):
            self.tabs.widget(i).clearSelection()
        if entry is not None:
            item = self.items[label_of(entry)]
            self.tabs.setCurrentWidget(item.listWidget())
            item.setSelected(True)
            if self.isVisible():  # Until then the pictures have no places.
                item.listWidget().scrollToItem(item)

    def _add_tab(self, title: str, meanings: list[Meaning]) -> None:
        pictures, line = QListWidget(), self.fontMetrics().height()
        pictures.setViewMode(QListView.ViewMode.IconMode)
        pictures.setMovement(QListView.Movement.Static)
        pictures.setResizeMode(QListView.ResizeMode.Adjust)
        pictures.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        pictures.setWordWrap(True)
        pictures.setIconSize(QSize(WIDTH // 2, HEIGHT // 2))
        cell = QSize(7 * line + 6, HEIGHT // 2 + 5 * line // 2)
        pictures.setGridSize(cell)
        for meaning in meanings:
            self.items[meaning.label] = item = QListWidgetItem(
                picture_of(meaning.entry), meaning.label, pictures
            )
            item.setSizeHint(cell - QSize(4, 4))
            item.setToolTip(meaning.label)
            item.setTextAlignment(Qt.AlignmentFlag.AlignHCenter)
        for signal in (pictures.itemClicked, pictures.itemActivated):
            signal.connect(lambda item: self.picked.emit(meanings[pictures.row(item)].entry))
        self.tabs.addTab(pictures, title)

    def _filter(self, text: str) -> None:
        """It turns to a tab that has a match."""
        for label, item in self.items.items():
            item.setHidden(plain(text) not in plain(label))
        tabs = [item.listWidget() for item in self.items.values() if not item.isHidden()]
        if tabs and self.tabs.currentWidget() not in tabs:
            self.tabs.setCurrentWidget(tabs[0])
