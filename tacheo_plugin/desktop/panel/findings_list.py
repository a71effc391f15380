"""The job's findings as a list. The one that is chosen is shown whole, with a button for each answer."""

from __future__ import annotations

import json
from typing import Any

from qgis.PyQt.QtCore import QAbstractListModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QResizeEvent
from qgis.PyQt.QtWidgets import QCheckBox, QListView, QPushButton, QSizePolicy, QWidget

from ...errors import located
from ...i18n import tr
from ..code_dialog import edit_codes
from .job_file import TableRow
from .look import GREEN, GREY, LEVEL_COLOURS, Card, badge, plain_label, side_by_side, stacked
from .open_job import OpenJob
from .sheet import FileLine

_ROOT = QModelIndex()
_ON_CODES = ("unknown_codes", "line_code", "line_order")
_FINDINGS = "SELECT * FROM findings ORDER BY fid"


def _colour(finding: TableRow) -> str:
    return GREEN if finding["answer"] else LEVEL_COLOURS.get(finding["level"], GREY)


class _FindingRows(QAbstractListModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[TableRow] = []

    def fill(self, rows: list[TableRow]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.rows[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            file = "" if finding["line"] else finding["file"] or ""  # A whole file is the subject.
            return located(" ".join((finding["message"] or "").split()), file)
        if role == Qt.ItemDataRole.DecorationRole:
            return badge(_colour(finding))
        return QColor(GREY) if role == Qt.ItemDataRole.ForegroundRole and finding["answer"] else None


class FindingsList(QWidget):
    chosen = pyqtSignal(object)  # the finding's row, when the user picks it

    def __init__(self, job: OpenJob) -> None:
        super().__init__()
        self._job = job
        self._all: list[TableRow] = []
        self.model, self.list = _FindingRows(self), QListView()
        self.list.setModel(self.model)
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setMinimumHeight(3 * self.fontMetrics().height())
        self.list.selectionModel().currentChanged.connect(lambda now, before: self._pick())
        self.list.clicked.connect(lambda index: self._pick())
        self._is_filling = False
        self.count, self.notes = plain_label(bold=True), QCheckBox()
        self.count.setWordWrap(False)
        self.notes.setChecked(True)
        self.notes.toggled.connect(lambda checked: self._fill())
        self.message, self.buttons = plain_label(), stacked()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._card = Card(stacked(self.message, self.buttons))
        self.setLayout(stacked(side_by_side(self.count, None, self.notes), self.list, self._card))

    def reload(self) -> None:
        self._all = self._job.file.rows(_FINDINGS)
        self._fill()

    def suspects(self) -> dict[FileLine, TableRow]:
        """The open fault or question of each line of a file, the worst first."""
        lines: dict[FileLine, TableRow] = {}
        for finding in self._all:
            if finding["line"] and not finding["answer"] and finding["level"] != "note":
                lines.setdefault((finding["file"], finding["line"]), finding)
        return lines

    def current(self) -> TableRow | None:
        index = self.list.currentIndex()
        return self.model.rows[index.row()] if index.isValid() else None

    def _fill(self) -> None:
        """The same finding stays chosen, unless it was answered and has gone down the list."""
        before = self.current()
        rows = [row for row in self._all if self.notes.isChecked() or row["level"] != "note"]
        same = (
            i
            for i, row in enumerate(rows)
            if before and _key(row) == _key(before) and (row["fid"] == before["fid"] or not row["answer"])
        )
        self._is_filling = True
        self.model.fill(rows)
        self.list.setCurrentIndex(self.model.index(next(same, 0)))
        self._is_filling = False
        self._show_whole()

    def _pick(self) -> None:
        finding = self.current()
        if finding is not None and not self._is_filling:
            self._show_whole()
            self.chosen.emit(finding)

    def _show_whole(self) -> None:
        levels = [row["level"] for row in self._all if not row["answer"] or row["level"] == "note"]
        faults, questions = levels.count("fault"), levels.count("question")
        self.count.setText(
            tr("Faults: {faults} · Questions: {questions}", faults=faults, questions=questions)
        )
        self.notes.setText(tr("Notes: {count}", count=levels.count("note")))
        while item := self.buttons.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        finding = self.current()
        self._card.setVisible(finding is not None)
        if finding is None:
            return
        self._card.tint(_colour(finding))
        self.message.setText(located(finding["message"] or "", finding["file"] or "", finding["line"] or 0))
        labels = json.loads(finding.get("labels") or "{}")
        for choice in (finding["choices"] or "").split():
            button = _AnswerButton(labels.get(choice, choice), choice == finding["answer"])
            button.clicked.connect(lambda checked, choice=choice: self._answer(choice if checked else None))
            self.buttons.addWidget(button)
        if finding["kind"] in _ON_CODES:
            button = _AnswerButton(tr("Say what your field codes mean"), False)
            button.setCheckable(False)
            button.clicked.connect(lambda checked: self._job.when_computed(lambda: edit_codes(self._job)))
            self.buttons.addWidget(button)

    def _answer(self, choice: str | None) -> None:
        """A second click on an answer takes it back."""
        finding = self.current()
        if finding is not None and self._job.change("findings", {finding["fid"]: {"answer": choice}}):
            finding["answer"] = choice
            self.list.viewport().update()
        self._show_whole()


class _AnswerButton(QPushButton):
    """Its label wraps, so that a long one does not widen the panel."""

    def __init__(self, label: str, is_taken: bool) -> None:
        super().__init__()
        self.label = label
        self.setAccessibleName(label)
        self.setCheckable(True)
        self.setChecked(is_taken)
        if is_taken:
            self.setIcon(badge(GREEN))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setText(label.replace("&", "&&"))

    def resizeEvent(self, event: QResizeEvent) -> None:
        room, lines = self.width() - 3 * self.fontMetrics().height(), [""]
        for word in self.label.split(" "):
            if lines[-1] and self.fontMetrics().horizontalAdvance(lines[-1] + word) > room:
                lines.append("")
            lines[-1] += word + " "
        self.setText("\n".join(line.strip() for line in lines).replace("&", "&&"))


def _key(finding: TableRow) -> tuple[Any, ...]:
    return finding["kind"], finding["subject"], finding["file"], finding["line"]
