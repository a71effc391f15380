"""A page of the field book: a table of rows that can be corrected, with its suspects marked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QPushButton,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from ...errors import InputError
from ...i18n import later, tr
from ...job.headings import HEADINGS
from ...maps.styles.carnet import ROLE_LABELS
from .job_file import RowChanges, TableRow
from .look import AMBER, GREY, LEVEL_COLOURS, RED, Card, plain_label, side_by_side, stacked, wash
from .typed_values import TEXTS, doubt_about, exact_text, shown_text, typed_value

FileLine = tuple[str, int]

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
# The panel is narrow. The whole heading is the tooltip.
_SHORT = {
    "line": later("Line"),
    "hi": later("Instr. ht"),
    "ht": later("Prism ht"),
    "hz": later("Hz"),
    "v": later("V"),
    "sd": later("Slope dist."),
    "hd": later("Hor. dist."),
}
_READ_ONLY = ("line", "file", "role")


class SheetModel(QAbstractTableModel):
    """The first column has the file's line numbers, and the tick that says whether a row is used."""

    def __init__(self, parent: QWidget, store: Callable[[RowChanges], bool]) -> None:
        super().__init__(parent)
        self._store = store
        self.rows: list[TableRow] = []
        self.fields: Sequence[str] = ()
        self.suspects: Mapping[FileLine, TableRow] = {}  # the worst open finding of each line
        self.replaced: Mapping[tuple[str, int, str], str] = {}  # the old reading, by file, line and field

    def fill(self, rows: list[TableRow], fields: Sequence[str]) -> None:
        self.beginResetModel()
        self.rows, self.fields = rows, fields
        self.endResetModel()

    def put(self, rows: Sequence[int], field: str, value: Any) -> None:
        changes = {self.rows[i]["fid"]: {field: value} for i in rows if self.rows[i][field] != value}
        if changes and self._store(changes):
            for i in rows:
                self.rows[i][field] = value
            self.dataChanged.emit(self.index(min(rows), 0), self.index(max(rows), len(self.fields) - 1))

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def headerData(self, section: int, orientation: Any, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or role not in (_Role.DisplayRole, _Role.ToolTipRole):
            return None
        field = self.fields[section]
        heading = (_SHORT.get(field) if role == _Role.DisplayRole else None) or HEADINGS.get(field)
        return tr(heading) if heading else field

    def flags(self, index: QModelIndex) -> Any:
        field, flags = self.fields[index.column()], super().flags(index)
        if field == "line":
            return flags | Qt.ItemFlag.ItemIsUserCheckable
        return flags if field in _READ_ONLY else flags | Qt.ItemFlag.ItemIsEditable

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row, field = self.rows[index.row()], self.fields[index.column()]
        is_used, finding = row["use"] != 0, self.suspects.get((row["file"], row["line"]))
        old = self.replaced.get((row["file"], row["line"], field))
        if role == _Role.DisplayRole:
            is_role = field == "role" and row[field] in ROLE_LABELS
            return tr(ROLE_LABELS[row[field]]) if is_role else shown_text(row, field)
        if role == _Role.EditRole:
            return exact_text(row[field])
        if role == _Role.CheckStateRole and field == "line":
            return Qt.CheckState.Checked if is_used else Qt.CheckState.Unchecked
        if role == _Role.TextAlignmentRole and field not in TEXTS:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _Role.BackgroundRole and finding:
            return wash(LEVEL_COLOURS.get(finding["level"], GREY))
        if role == _Role.ForegroundRole and not is_used:
            return QColor(GREY)
        if role == _Role.FontRole and (old is not None or finding or not is_used):
            font = QFont()
            font.setBold(finding is not None and field in ("line", "target", "point"))
            font.setUnderline(old is not None)
            font.setStrikeOut(not is_used and field != "line")
            return font
        if role == _Role.ToolTipRole:
            if old is not None:
                return tr("Corrected. The field book has {old}.", old=old)
            return finding["message"] if finding else tr("Untick a line to leave it out.") * (field == "line")
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        """Only for the ticks: typed values go through `BookSheet.offer`."""
        if role == _Role.CheckStateRole:
            self.put([index.row()], "use", Qt.CheckState(value) == Qt.CheckState.Checked)
        return bool(role == _Role.CheckStateRole)


class BookSheet(QWidget):
    """A typed value that looks wrong is questioned under the table, and stored only once it is confirmed."""

    def __init__(self, store: Callable[[RowChanges], bool]) -> None:
        super().__init__()
        self.model = SheetModel(self, store)
        self.table = compact_table(self.model)
        self.table.setItemDelegate(_CellEditor(self))
        self.hint, self.confirm = plain_label(), QPushButton()
        self._card = Card(side_by_side(self.hint, self.confirm))
        self._card.layout().setStretch(0, 1)
        self._card.hide()
        self._waiting: Callable[[], None] = self._card.hide
        self.confirm.clicked.connect(self._confirm)
        self.model.modelReset.connect(self._card.hide)
        self.setLayout(stacked(self.table, self._card))

    def fill(self, rows: list[TableRow], fields: Sequence[str]) -> None:
        """The cursor and the scroll bars stay where they were if the rows are the same ones."""
        if fields == self.model.fields and [r["fid"] for r in rows] == [r["fid"] for r in self.model.rows]:
            self.model.rows = rows
            self.table.viewport().update()
        else:
            self.model.fill(rows, fields)
        self.table.resizeColumnsToContents()
        self.table.setColumnWidth(len(fields) - 1, 3 * self.fontMetrics().height())  # It takes what is left.

    def point_at(self, fid: int, field: str = "") -> None:
        row = next((i for i, row in enumerate(self.model.rows) if row["fid"] == fid), None)
        if row is not None:
            index = self.model.index(row, self.model.fields.index(field) if field in self.model.fields else 1)
            self.table.setCurrentIndex(index)
            self.table.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)

    def question(self, text: str, row: int, field: str) -> bool:
        """Say what is wrong with a text as it is typed. True if nothing is."""
        try:
            doubt = doubt_about(typed_value(text, self.model.rows[row], field), self.model.rows[row], field)
            self._card.tint(AMBER)
        except InputError as error:
            doubt = str(error)
            self._card.tint(RED)
        self.hint.setText(doubt)
        self.confirm.hide()
        self._card.setVisible(bool(doubt))
        return not doubt

    def offer(self, text: str, rows: Sequence[int], field: str) -> None:
        """Take a text that was typed for these rows."""
        is_plausible = self.question(text, rows[0], field)
        if not is_plausible:
            self.hint.setText(f"{self.hint.text()} {tr('It was not stored.')}")
        try:
            value = typed_value(text, self.model.rows[rows[0]], field)
        except InputError:
            return
        self._waiting = partial(self.model.put, rows, field, value)
        if is_plausible:
            self._waiting()
        else:
            self.confirm.setText(tr("Store {value}", value=exact_text(value)))
            self.confirm.show()

    def _confirm(self) -> None:
        self._card.hide()
        self._waiting()


class _CellEditor(QStyledItemDelegate):
    def __init__(self, sheet: BookSheet) -> None:
        super().__init__(sheet)
        self._sheet = sheet

    def createEditor(self, parent: QWidget, option: Any, index: QModelIndex) -> QWidget:
        editor, row, field = QLineEdit(parent), index.row(), self._sheet.model.fields[index.column()]
        editor.textEdited.connect(lambda text: self._sheet.question(text, row, field))
        return editor

    def setModelData(self, editor: QLineEdit, model: SheetModel, index: QModelIndex) -> None:
        if editor.text() != index.data(_Role.EditRole):
            self._sheet.offer(editor.text(), [index.row()], model.fields[index.column()])


def compact_table(model: Any) -> QTableView:
    table = QTableView()
    table.setModel(model)
    table.setWordWrap(False)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(0)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    table.horizontalHeader().setResizeContentsPrecision(40)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setStretchLastSection(True)
    return table
