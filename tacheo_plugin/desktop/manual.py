"""A window that shows the Markdown pages of docs/, so that the manual needs no network and no viewer."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextBlock, QTextCursor, QTextTable
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..about import ROOT
from ..i18n import tr

_PICTURE_WIDTH = 860


class Manual(QDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Tacheo manual"))
        self.resize(_PICTURE_WIDTH + 100, 760)
        self.pages = _ManualPages()
        self._show_contents()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.clicked.connect(self.pages.backward)
        contents = buttons.addButton(tr("Contents"), QDialogButtonBox.ButtonRole.ResetRole)
        contents.clicked.connect(self._show_contents)
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages)
        layout.addWidget(buttons)

    def _show_contents(self) -> None:
        language = tr("en")  # each translation gives its own code
        self.pages.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / language / "README.md")))


def heading_anchor(heading: str) -> str:
    """The name by which a link leads to this heading, as code forges make it."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class _ManualPages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.document().setDocumentMargin(16)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._space_out)

    def _follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if not target.isLocalFile() or not target.path().endswith(".md"):
            QDesktopServices.openUrl(target)
            return
        self.setSource(target)
        self._scroll_to_heading(target.fragment())

    def _scroll_to_heading(self, anchor: str) -> None:
        """Qt gives the headings of a Markdown page no anchors."""
        for block in self._headings():
            if heading_anchor(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(int(top))
                return

    def _headings(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel():
                yield block
            block = block.next()

    def loadResource(self, kind: int, name: QUrl) -> Any:
        data = super().loadResource(kind, name)
        if not name.path().endswith(".png") or not data:
            return data
        image = QImage.fromData(data)
        width = min(image.width(), _PICTURE_WIDTH)
        return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)

    def _space_out(self) -> None:
        """Qt sets Markdown with no room round headings or in the cells of tables."""
        for block in self._headings():
            form = block.blockFormat()
            form.setTopMargin(16)
            QTextCursor(block).setBlockFormat(form)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                grid = frame.format()
                grid.setCellPadding(4)
                grid.setCellSpacing(0)
                grid.setBorder(0.5)
                frame.setFormat(grid)
