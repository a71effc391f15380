"""The field book, one set-up to a page, and the page of control points."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLineEdit, QWidget

from ...i18n import tr
from .job_file import BookPage, TableRow
from .look import GREY, LEVEL_COLOURS, badge, side_by_side, stacked, tool_button
from .map_view import show_point
from .open_job import OpenJob
from .sheet import BookSheet, FileLine
from .typed_values import shown_text

_MEASURES = (
    *("backsight", "hi", "ht", "hz", "angle", "azimuth", "v", "sd", "hd", "stadia", "wires"),
    *("dx", "dy", "dz", "along", "across", "up", "centre_hd", "centre_hz"),
)
_RARE_IN_CONTROL = ("latitude", "longitude", "ellipsoidal", "antenna", "sx", "sy", "sz")
_FIELD_AT_FAULT = {"target_height": "ht", "instrument_height": "hi", "circle_moved": "hz"}
_SIGHTS_AT = "SELECT fid, target FROM observations WHERE file = ? AND line = ?"
_SIGHTS_OF = (
    "SELECT fid FROM observations WHERE station = ?1 OR target = ?1 "
    "ORDER BY station = ?1 DESC, fid"  # A station's own set-up comes before the sights to it.
)


class FieldBook(QWidget):
    """Only the page that is shown is read, so the size of the job does not matter."""

    def __init__(self, job: OpenJob) -> None:
        super().__init__()
        self._job = job
        self._pages: list[BookPage] = []
        self._found = 0  # the row that the search last showed
        self.sheet = BookSheet(partial(job.change, "observations"))
        self.set_ups, self.hi, self.search = QComboBox(), QLineEdit(), QgsFilterLineEdit()
        self.set_ups.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.set_ups.setMaxVisibleItems(25)
        self.set_ups.setStyleSheet("combobox-popup: 0")  # a list with a scroll bar, however long
        self.set_ups.currentIndexChanged.connect(lambda index: self._show_page())
        self.hi.setFixedWidth(self.fontMetrics().horizontalAdvance("000.0000"))
        self.hi.textEdited.connect(lambda text: self.sheet.question(text, 0, "hi"))
        self.hi.editingFinished.connect(self._take_height)
        self.sheet.model.dataChanged.connect(lambda *cells: self._show_height())
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Find a point"))
        self.search.returnPressed.connect(self._find_next)
        self.sheet.table.clicked.connect(
            lambda index: show_point(job, self.sheet.model.rows[index.row()]["target"])
        )
        self._hi_label = QLabel(tr("Instrument height (m)"))
        back = tool_button("mActionArrowLeft", tr("Previous set-up"), partial(self._turn, -1))
        on = tool_button("mActionArrowRight", tr("Next set-up"), partial(self._turn, 1))
        top = side_by_side(back, self.set_ups, on)
        top.setStretch(1, 1)
        self.setLayout(stacked(top, side_by_side(self._hi_label, self.hi, self.search), self.sheet))

    def reload(self, suspects: dict[FileLine, TableRow]) -> None:
        index, self._pages = self.set_ups.currentIndex(), self._job.file.pages()
        self.sheet.model.suspects = suspects
        rank = {line: i for i, line in enumerate(suspects)}
        self.set_ups.blockSignals(True)
        self.set_ups.clear()
        for page in self._pages:
            marked = [(page.file, line) for line in page.lines if (page.file, line) in rank] if rank else []
            level = suspects[min(marked, key=rank.__getitem__)]["level"] if marked else ""
            self.set_ups.addItem(badge(LEVEL_COLOURS.get(level, GREY)) if marked else QIcon(), _title(page))
        self.set_ups.setCurrentIndex(min(max(index, 0), len(self._pages) - 1))
        self.set_ups.blockSignals(False)
        self._show_page()

    def show_line(self, finding: TableRow) -> bool:
        """Show the row that a finding names. False if the sights have none."""
        rows = self._job.file.select(_SIGHTS_AT, (finding["file"], finding["line"]))
        if rows:
            fid = next((fid for fid, target in rows if target == finding["subject"]), rows[0][0])
            self._show_row(fid, finding.get("field") or _FIELD_AT_FAULT.get(finding["kind"], ""))
        return bool(rows)

    def show_point(self, name: str, after: int = 0) -> bool:
        """Show the first row of a point, or the next one after the row `after`."""
        fids = [fid for (fid,) in self._job.file.select(_SIGHTS_OF, (name,))]
        if fids:
            self._found = fids[(fids.index(after) + 1) % len(fids) if after in fids else 0]
            self._show_row(self._found)
        return bool(fids)

    def _find_next(self) -> None:
        name = self.search.text().strip()
        if self.show_point(name, self._found):
            show_point(self._job, name, is_centred=True)
        elif name:
            self._job.say(tr("The field book has no point {name}.", name=name))

    def _show_row(self, fid: int, field: str = "") -> None:
        self.set_ups.setCurrentIndex(next((i for i, p in enumerate(self._pages) if p.fids[-1] >= fid), -1))
        self.sheet.point_at(fid, field)

    def _turn(self, step: int) -> None:
        if 0 <= self.set_ups.currentIndex() + step < len(self._pages):
            self.set_ups.setCurrentIndex(self.set_ups.currentIndex() + step)

    def _show_page(self) -> None:
        index = self.set_ups.currentIndex()
        rows = self._job.file.sights(self._pages[index]) if index >= 0 else []
        has_one_height = len({row["hi"] for row in rows}) == 1
        measures = [
            field
            for field in _MEASURES
            if not (field == "hi" and has_one_height) and (field == "ht" or _is_filled(rows, field))
        ]
        self.sheet.fill(rows, ["line", "target", *measures, "code"])
        self.hi.setVisible(has_one_height)
        self._hi_label.setVisible(has_one_height)
        self._show_height()

    def _show_height(self) -> None:
        rows = self.sheet.model.rows
        if not (self.hi.hasFocus() and self.hi.isModified()):
            self.hi.setText(shown_text(rows[0], "hi") if rows else "")

    def _take_height(self) -> None:
        if self.hi.isModified():
            text = self.hi.text()
            self.hi.setModified(False)
            self._show_height()
            self.sheet.offer(text, range(len(self.sheet.model.rows)), "hi")


class ControlPage(QWidget):
    def __init__(self, job: OpenJob) -> None:
        super().__init__()
        self._job = job
        self.sheet = BookSheet(partial(job.change, "control"))
        self.sheet.table.clicked.connect(
            lambda index: show_point(job, self.sheet.model.rows[index.row()]["point"])
        )
        self.setLayout(stacked(self.sheet))

    def reload(self, suspects: dict[FileLine, TableRow]) -> None:
        """An instrument may give start values for all its points, so those come last."""
        rows = self._job.file.rows("SELECT * FROM control ORDER BY role = 'start', fid")
        others = [field for field in _RARE_IN_CONTROL if _is_filled(rows, field)]
        self.sheet.model.suspects = suspects
        self.sheet.fill(rows, ["line", "point", "x", "y", "z", *others, "code", "role", "file"])

    def show_line(self, finding: TableRow) -> bool:
        return self._show_row(file=finding["file"], line=finding["line"])

    def show_point(self, name: str) -> bool:
        return self._show_row(point=name)

    def _show_row(self, **values: object) -> bool:
        row = next((row for row in self.sheet.model.rows if values.items() <= row.items()), None)
        if row is not None:
            self.sheet.point_at(row["fid"])
        return row is not None


def _is_filled(rows: Sequence[TableRow], field: str) -> bool:
    return any(row.get(field) not in (None, "") for row in rows)


def _title(page: BookPage) -> str:
    lines = [line for line in page.lines if line]
    if not lines:
        return tr("Station {station}", station=page.station)
    return tr(
        "Station {station} · {file}, lines {first}–{last}",
        station=page.station,
        file=page.file,
        first=min(lines),
        last=max(lines),
    )
