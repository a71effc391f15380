"""A window that shows the Markdown pages of docs/, so that the manual needs no network and no viewer."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextCursor, QTextTable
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
        self.pages.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / "walkthrough.md")))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.clicked.connect(self.pages.backward)
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages)
        layout.addWidget(buttons)


class _ManualPages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.document().setDocumentMargin(16)
        self.sourceChanged.connect(self._space_out)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        data = super().loadResource(kind, name)
        if not name.path().endswith(".png") or not data:
            return data
        image = QImage.fromData(data)
        width = min(image.width(), _PICTURE_WIDTH)
        return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)

    def _space_out(self) -> None:
        """Qt sets Markdown with no room round headings or in the cells of tables."""
        block = self.document().begin()
        while block.isValid():
            if (form := block.blockFormat()).headingLevel():
                form.setTopMargin(16)
                QTextCursor(block).setBlockFormat(form)
            block = block.next()
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                grid = frame.format()
                grid.setCellPadding(4)
                grid.setCellSpacing(0)
                grid.setBorder(0.5)
                frame.setFormat(grid)
