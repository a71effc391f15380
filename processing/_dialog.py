"""Processing's own dialog, opened large enough to show the whole form."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.PyQt.QtCore import QEvent, QObject, QSize, QTimer
from qgis.PyQt.QtWidgets import QDialog, QLabel, QScrollArea, QSplitter, QVBoxLayout

_HELP_WIDTH = 260  # pixels


def fitting_dialog(algorithm: Any) -> QDialog | None:
    """None where QGIS has no such dialog to lend. It then makes its own."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm.create(), parent=utils.iface.mainWindow())
    for label in dialog.mainWidget().findChildren(QLabel):
        label.setWordWrap(True)
    for layout in dialog.mainWidget().findChild(QScrollArea).widget().findChildren(QVBoxLayout):
        layout.setSpacing(2)  # The longest forms then fit a screen of 1,000 lines.
    dialog.installEventFilter(_Fitter(dialog))
    return dialog


class _Fitter(QObject):
    """When it is shown, a dialog takes the size that the last one had, whatever its algorithm."""

    def __init__(self, dialog: QDialog) -> None:
        super().__init__(dialog)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._fit)

    def eventFilter(self, dialog: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            dialog.removeEventFilter(self)
            self._timer.start(0)
        return False

    def _fit(self) -> None:
        dialog = self.parent()
        area, splitter = dialog.mainWidget().findChild(QScrollArea), dialog.findChild(QSplitter)
        form, room = area.widget(), area.maximumViewportSize()
        # The advanced parameters may be unfolded later, and then bring a scroll bar.
        least = max(form.minimumSizeHint().width(), 36 * dialog.fontMetrics().height())
        width = max(room.width(), least + area.verticalScrollBar().sizeHint().width())
        height = max(form.heightForWidth(width), form.minimumSizeHint().height())
        sizes = splitter.sizes()
        wanted = [sizes[0] + width - room.width(), sizes[1] and max(sizes[1], _HELP_WIDTH)]
        growth = QSize(sum(wanted) - sum(sizes), max(height - room.height(), 0))
        screen = dialog.screen().availableGeometry().adjusted(8, 40, -8, -8)
        dialog.resize((dialog.size() + growth).boundedTo(screen.size()))
        splitter.setSizes(wanted)
        place = dialog.geometry()
        place.translate(min(screen.right() - place.right(), 0), min(screen.bottom() - place.bottom(), 0))
        dialog.setGeometry(place)
