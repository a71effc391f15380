"""The corrections of the job, the latest first. Each can be undone."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...errors import located
from ...i18n import tr
from ...job.headings import HEADINGS
from ...job.ledger import ADD, APPLIED, CHANGE, DELETE, UNFIT
from .job_file import TableRow
from .look import AMBER, GREY, icon, plain_label, side_by_side, stacked, wash
from .open_job import OpenJob
from .sheet import compact_table
from .typed_values import TEXTS, with_local_mark

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


def _value(row: TableRow, column: str) -> str:
    text = row[column] or ""
    if row["field"] == "use":
        return tr("no") if text.lower() in ("0", "false") else tr("yes")
    return text if row["action"] != CHANGE or row["field"] in TEXTS else with_local_mark(text)


def _cells(row: TableRow) -> list[str]:
    field = tr(HEADINGS[row["field"]]) if row["field"] in HEADINGS else row["field"]
    return [
        f"{row['station']} → {row['point']}" if row["station"] else row["point"],
        {ADD: tr("Row added"), DELETE: tr("Row deleted")}.get(row["action"], field),
        _value(row, "old"),
        _value(row, "new"),
    ]


class _CorrectionRows(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[TableRow] = []
        self._headings = [tr("Point"), tr("Value"), tr("Before"), tr("After")]

    def fill(self, rows: list[TableRow]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def headerData(self, section: int, orientation: Any, role: int = _Role.DisplayRole) -> Any:
        is_heading = orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole
        return self._headings[section] if is_heading else None

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row = self.rows[index.row()]
        if role == _Role.DisplayRole:
            return _cells(row)[index.column()]
        if role == _Role.ToolTipRole:
            return located(row["date"] or "", row["file"] or "", row["line"] or 0)
        if role == _Role.BackgroundRole and row["state"] == UNFIT:
            return wash(AMBER)
        if role == _Role.FontRole and row["undo"]:
            font = QFont()
            font.setStrikeOut(True)
            return font
        return QColor(GREY) if role == _Role.ForegroundRole and row["undo"] else None


class CorrectionsList(QWidget):
    chosen = pyqtSignal(object)  # the correction's row, at a double click

    def __init__(self, job: OpenJob) -> None:
        super().__init__()
        self._job = job
        self.model = _CorrectionRows(self)
        self.table = compact_table(self.model)
        self.table.selectionModel().currentChanged.connect(lambda now, before: self._show_button())
        self.table.doubleClicked.connect(lambda index: self.chosen.emit(self.model.rows[index.row()]))
        self.undo = QPushButton()
        self.undo.clicked.connect(lambda checked: self._toggle())
        bottom = side_by_side(plain_label(tr("A change is listed once it is computed.")), self.undo)
        bottom.setStretch(0, 1)
        self.setLayout(stacked(self.table, bottom))

    def reload(self) -> None:
        self.model.fill(self._job.file.rows("SELECT * FROM corrections ORDER BY fid DESC"))
        self.table.resizeColumnsToContents()
        self.table.selectRow(0)
        self._show_button()

    def replaced(self) -> dict[tuple[str, int, str], str]:
        """What the field book has in each cell that is corrected, by file, line and field."""
        changes = (row for row in self.model.rows if row["action"] == CHANGE and row["state"] == APPLIED)
        return {(row["file"], row["line"], row["field"]): _value(row, "old") or "–" for row in changes}

    def _current(self) -> TableRow | None:
        index = self.table.currentIndex()
        return self.model.rows[index.row()] if index.isValid() else None

    def _show_button(self) -> None:
        row = self._current()
        is_undone = row is not None and row["undo"]
        self.undo.setEnabled(row is not None)
        self.undo.setText(tr("Redo") if is_undone else tr("Undo"))
        self.undo.setIcon(icon("mActionRedo" if is_undone else "mActionUndo"))

    def _toggle(self) -> None:
        row = self._current()
        if row is not None and self._job.change("corrections", {row["fid"]: {"undo": not row["undo"]}}):
            row["undo"] = not row["undo"]
            self.table.viewport().update()
            self._show_button()
