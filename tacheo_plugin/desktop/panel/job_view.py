"""What the panel shows of a job: its verdict, its tasks, its findings and its field book."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import QSize, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QWidget,
)

from ...errors import TacheoError
from ...i18n import tr
from ...job.folder import REPORT
from ...verdict import Verdict
from .book import ControlPage, FieldBook
from .corrections_list import CorrectionsList
from .findings_list import FindingsList
from .job_file import TableRow
from .look import AMBER, BLUE, GREEN, GREY, RED, Card, icon, plain_label, side_by_side, stacked, tool_button
from .map_view import show_finding
from .open_job import OpenJob
from .settings_dialog import SettingsDialog, last_folder, remember_folder
from .task_bar import TaskBar

_COLOURS = {Verdict.FAILED: RED, Verdict.DOUBTFUL: AMBER, Verdict.UNCHECKED: BLUE, Verdict.CHECKED: GREEN}


class JobView(QWidget):
    def __init__(self, job: OpenJob, new_job: Callable[[], None], open_job: Callable[[], None]) -> None:
        super().__init__()
        self._job = job
        self.title = plain_label(bold=True)
        self.title.setToolTip(str(job.folder))
        self._tools = [
            tool_button("mActionFileNew", tr("New job…"), new_job),
            tool_button("mActionFileOpen", tr("Open a job…"), open_job),
            tool_button("mActionOptions", tr("Settings of the job"), self._change_settings),
            tool_button("report", tr("Report"), lambda: _open(job.folder / REPORT)),
            tool_button("mIconFolder", tr("Folder"), lambda: _open(job.folder)),
        ]
        heading = side_by_side(self.title, *self._tools)
        heading.setStretch(0, 1)
        self.add = _large_button("carnets", tr("Add field books…"), self._add_books)
        self.compute = _large_button("survey", tr("Compute"), job.compute)
        self.headline, self.meaning, self.bar = plain_label(bold=True), plain_label(), QProgressBar()
        self.meaning.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.cancel, self.retry = (
            QPushButton(tr("Cancel")),
            QPushButton(tr("Change the settings and try again…")),
        )
        self.cancel.clicked.connect(lambda checked: job.cancel())
        self.retry.clicked.connect(lambda checked: self._change_settings(job.refused_books))
        self._card = Card(
            stacked(self.headline, self.meaning, side_by_side(self.bar, self.cancel), self.retry)
        )
        self.tasks, self.findings = TaskBar(job), FindingsList(job)
        self.book, self.control, self.corrections = FieldBook(job), ControlPage(job), CorrectionsList(job)
        self.tabs = QTabWidget()
        for page, label in (
            (self.book, tr("Field book")),
            (self.control, tr("Control points")),
            (self.corrections, tr("Corrections")),
        ):
            page.layout().setContentsMargins(4, 4, 4, 4)
            self.tabs.addTab(page, label)
        self._lists = QSplitter(Qt.Orientation.Vertical)
        self._lists.addWidget(self.findings)
        self._lists.addWidget(self.tabs)
        self._lists.setSizes([1000, 1150])
        self._lists.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self._lists.setMinimumHeight(22 * self.fontMetrics().height())
        layout = stacked(heading, side_by_side(self.add, self.compute), self._card, self.tasks, self._lists)
        layout.setStretchFactor(self._lists, 1)
        layout.setContentsMargins(4, 0, 4, 2)
        self.setLayout(layout)

        self.findings.chosen.connect(self._lead_to)
        self.corrections.chosen.connect(self._show_line)
        job.progressed.connect(self.bar.setValue)
        job.state_changed.connect(self._show_state)
        job.changed.connect(self._reload)
        self._reload()

    def _reload(self) -> None:
        try:
            self.findings.reload()
            self.corrections.reload()
            for page in (self.book, self.control):
                page.sheet.model.replaced = self.corrections.replaced()
                page.reload(self.findings.suspects())
        except TacheoError as error:
            self._job.fail(error)
        self._show_state()

    def _show_state(self) -> None:
        job = self._job
        verdict = job.summary and job.summary.verdict
        if job.is_busy:
            colour, headline, meaning = GREY, tr("Computing…"), ""
        elif job.failure:
            colour, headline, meaning = RED, tr("The job was not computed."), job.failure
        elif job.is_stale or not verdict:
            colour, headline = GREY, tr("Changed since it was computed.")
            meaning = tr("Your changes are saved. Compute to bring the map and the verdict up to date.")
        else:
            colour, headline, meaning = _COLOURS[verdict], verdict.headline, verdict.meaning
        self.title.setText(job.name)
        self._card.tint(colour)
        self.headline.setText(headline)
        self.meaning.setText(meaning)
        self.meaning.setVisible(bool(meaning))
        self.bar.setVisible(job.is_busy)
        self.cancel.setVisible(job.is_busy)
        self.retry.setVisible(bool(job.refused_books) and not job.is_busy)
        for widget in (*self._tools, self.add, self.compute, self.tasks, self._lists):
            widget.setEnabled(not job.is_busy)

    def _lead_to(self, finding: TableRow) -> None:
        point = show_finding(self._job, finding)
        if not self._show_line(finding) and point:
            self._turn_to(finding, lambda page: page.show_point(point))

    def _show_line(self, row: TableRow) -> bool:
        return bool(row["line"]) and self._turn_to(row, lambda page: page.show_line(row))

    def _turn_to(self, row: TableRow, find: Callable[[Any], bool]) -> bool:
        """Bring up the first tab in which `find` succeeds. One line of a file may be in both."""
        is_control = row.get("table") == "control" or str(row.get("kind")).startswith("control")
        page = next(
            filter(find, (self.control, self.book) if is_control else (self.book, self.control)), None
        )
        if page is not None:
            self.tabs.setCurrentWidget(page)
        return page is not None

    def _add_books(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Add field books…").rstrip("…"), last_folder())
        if names:
            remember_folder(Path(names[0]).parent)
            self._job.compute([Path(name) for name in names])

    def _change_settings(self, books: tuple[Path, ...] = ()) -> None:
        dialog = SettingsDialog(self, self._job.settings)
        dialog.accepted.connect(lambda: self._job.compute(books, dialog.changes()))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()


def _large_button(name: str, label: str, slot: Callable[[], None]) -> QPushButton:
    button = QPushButton(icon(name), label)
    button.setIconSize(QSize(22, 22))
    button.clicked.connect(lambda checked: slot())
    return button


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
