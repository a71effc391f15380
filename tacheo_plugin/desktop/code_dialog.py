"""The dialog in which a firm says what its own field codes mean."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHeaderView,
    QInputDialog,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
)

from ..carnets.source import CarnetFile
from ..errors import InputError, TacheoError
from ..i18n import tr
from ..maps.styles.faults import AMBER, RED
from ..plan.code_files import read_code_file, write_code_file
from ..plan.code_guesses import codes_used, proposal
from ..plan.code_model import Code, FlagWord, plain
from ..plan.code_rows import CodeEntry, is_code_name
from ..plan.code_words import USUAL_FLAGS
from ..plan.codes import CodeTable, default_codes
from .code_editor import CodeEditor
from .code_library import read_library, update_library
from .code_pictures import HEIGHT, WIDTH, label_of, picture_of
from .panel.look import Card, plain_label, side_by_side, stacked, wash
from .panel.open_job import OpenJob
from .panel.settings_dialog import last_folder


def edit_codes(job: OpenJob) -> None:
    """Open the dialog on a job, which is computed with the new codes if they are accepted."""
    texts = [str(text or "") for (text,) in job.file.select("SELECT code FROM points")]
    dialog = CodesDialog(job.iface.mainWindow(), texts, job.codes(), read_library())
    dialog.accepted.connect(lambda: job.compute(settings={"CODES": str(dialog.table_path)}))
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


class CodesDialog(QDialog):
    def __init__(
        self, parent: Any, texts: Iterable[str], codes: CodeTable, library: Mapping[str, CodeEntry]
    ) -> None:
        """`texts` are the points' codes. Once it is accepted, the job's new table is at `table_path`."""
        super().__init__(parent)
        self.setWindowTitle(tr("Field codes"))
        self.table_path = Path(QgsProcessingUtils.generateTempFilename("codes.csv"))
        self._usual: dict[str, CodeEntry] = {name: FlagWord(name, flag) for name, flag in USUAL_FLAGS.items()}
        self._usual.update(default_codes().codes)
        self._before, self._counts = codes.own, codes_used(texts, codes)
        self.own = dict(codes.own)
        self._proposed: set[str] = set()
        unknown = [name for name in self._counts if name not in self.own and name not in self._usual]
        for name in self._counts:
            entry = library.get(name) or (proposal(name) if name in unknown else None)
            if entry and name not in self.own:
                self.own[name] = entry
                self._proposed.add(name)
        self._build()
        first = {*unknown, *self._proposed}
        for name in sorted({*self._counts, *self.own}, key=lambda n: (n not in first, -self._counts[n], n)):
            self._show_row(name)
        self.list.setCurrentItem(self.list.topLevelItem(0))

    def _build(self) -> None:
        self.list, self.editor = QTreeWidget(), CodeEditor()
        self.rows: dict[str, QTreeWidgetItem] = {}
        self.list.setHeaderLabels([tr("Code"), tr("Points"), tr("Meaning"), ""])
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setIconSize(QSize(WIDTH // 3, HEIGHT // 3))
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        self.list.itemSelectionChanged.connect(self._present)
        self.editor.picked.connect(self._pick)
        self.editor.adjusted.connect(self._adjust)
        self.keep = QCheckBox(tr("Keep these codes for my next jobs"))
        self.keep.setChecked(True)
        self.refusal = plain_label()
        self._card = Card(stacked(self.refusal), RED)
        self._card.hide()
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        buttons.addButton(tr("Compute"), QDialogButtonBox.ButtonRole.AcceptRole).setAutoDefault(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        tools = side_by_side(
            self._button(tr("Add a code…"), self._ask_code),
            self._button(tr("Remove the meaning"), self.forget),
            None,
            self._button(tr("Import…"), self._ask_import),
            self._button(tr("Export…"), self._ask_export),
        )
        halves = side_by_side(stacked(self.list, tools), self.editor)
        halves.setSpacing(10)
        halves.setStretch(0, 1)
        halves.setStretch(1, 1)
        advice = tr(
            "Choose a code, then click its picture. Check the proposed meanings: computing accepts them."
        )
        layout = stacked(plain_label(advice), halves, self._card, side_by_side(self.keep, None, buttons))
        layout.setContentsMargins(10, 10, 10, 10)
        layout.setSpacing(8)
        self.setLayout(layout)
        self.resize(64 * self.fontMetrics().height(), 36 * self.fontMetrics().height())

    def add_code(self, text: str) -> None:
        name = plain(text)
        if not is_code_name(name) or len(name.split()) > 1:
            raise InputError(tr("A code is one word, with none of + , ; | / < > @ =."))
        self._show_row(name)
        self.list.setCurrentItem(self.rows[name])

    def forget(self) -> None:
        """The chosen codes become unknown, or take their default meaning again."""
        for name in self._chosen():
            self._set(name, None)
        self._present()

    def import_table(self, path: Path) -> None:
        table = read_code_file(CarnetFile.open(path))
        for name, entry in table.own.items():
            self._set(name, entry)
        self._present()
        self._refuse("\n".join(remark.text for remark in table.remarks[:3]))

    def accept(self) -> None:
        if self._try(self._save):
            super().accept()

    def _save(self) -> None:
        write_code_file(self.table_path, self.own.values())
        if self.keep.isChecked():
            # What this job already had may be older than the library's, so it only fills gaps.
            held = read_library()
            kept = [
                entry
                for name, entry in self.own.items()
                if name not in held or entry != self._before.get(name)
            ]
            update_library(kept, set(self._before) - set(self.own))

    def _chosen(self) -> list[str]:
        return [item.text(0) for item in self.list.selectedItems()]

    def _meaning(self, name: str) -> CodeEntry | None:
        return self.own.get(name) or self._usual.get(name)

    def _present(self) -> None:
        self.editor.present(next(map(self._meaning, self._chosen()), None))

    def _pick(self, meaning: CodeEntry) -> None:
        for name in self._chosen():
            old, new = self._meaning(name), meaning._replace(name=name)
            if isinstance(old, Code) and isinstance(new, Code):
                new = new._replace(
                    layer=old.layer, is_first_word=old.is_first_word, is_by_number=old.is_by_number
                )
            self._set(name, old if old and label_of(old) == label_of(new) else new)
        self._present()

    def _adjust(self, field: str, value: Any) -> None:
        for name in self._chosen():
            if (entry := self._meaning(name)) and field in entry._fields:
                self._set(name, entry._replace(**{field: value}))

    def _set(self, name: str, entry: CodeEntry | None) -> None:
        self._proposed.discard(name)
        if entry is None:
            self.own.pop(name, None)
        else:
            self.own[name] = entry
        self._show_row(name)

    def _show_row(self, name: str) -> None:
        if name not in self.rows:
            self.rows[name] = QTreeWidgetItem(self.list, [name, str(self._counts[name] or "")])
            self.rows[name].setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        row, entry = self.rows[name], self._meaning(name)
        row.setIcon(2, picture_of(entry))
        row.setText(2, label_of(entry) if entry else "")
        if entry is None or name in self._proposed:
            row.setText(3, tr("proposed") if entry else tr("unknown code"))
            colour = wash(AMBER if entry else RED)
        else:
            row.setText(3, tr("yours") if name in self.own else tr("built in"))
            colour = None
        row.setData(3, Qt.ItemDataRole.BackgroundRole, colour)

    def _ask_code(self) -> None:
        text, is_given = QInputDialog.getText(self, tr("Field codes"), tr("Code"))
        if is_given:
            self.add_code(text)

    def _ask_import(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, tr("Field codes"), last_folder(), "CSV (*.csv *.txt *.tsv)"
        )
        if name:
            self.import_table(Path(name))

    def _ask_export(self) -> None:
        start = str(Path(last_folder()) / "codes.csv")
        name, _ = QFileDialog.getSaveFileName(self, tr("Field codes"), start, "CSV (*.csv)")
        if name:
            write_code_file(Path(name), {**read_library(), **self.own}.values())

    def _button(self, label: str, action: Callable[[], None]) -> QPushButton:
        button = QPushButton(label)
        button.setAutoDefault(False)
        button.clicked.connect(lambda checked=False: self._try(action))
        return button

    def _try(self, action: Callable[[], None]) -> bool:
        self._refuse("")
        try:
            action()
        except TacheoError as error:
            self._refuse(str(error))
            return False
        return True

    def _refuse(self, reason: str) -> None:
        self.refusal.setText(reason)
        self._card.setVisible(bool(reason))
