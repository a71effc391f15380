"""A job's computation in the background, and its printing, which QGIS allows only in the main thread."""

from __future__ import annotations

import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QProgressDialog, QWidget

from ...errors import Cancelled, TacheoError
from ...i18n import tr
from ...maps.job_prints import print_job
from ...progress import Progress

ComputeJob = Callable[[Mapping[str, Any], Progress], object]  # it takes the parameters of `survey`


class Computation(QgsTask):
    """`error` says why it ended early."""

    def __init__(self, name: str, compute: ComputeJob, parameters: Mapping[str, Any]) -> None:
        super().__init__(tr("Computing {job}", job=name), QgsTask.Flag.CanCancel)
        self._compute, self._parameters = compute, parameters
        self.error: TacheoError | None = Cancelled()  # if it never starts

    def run(self) -> bool:
        try:
            self._compute(self._parameters, Progress(self._step))
            self.error = None
        except TacheoError as error:
            self.error = error.with_traceback(None)
        except Exception as error:  # QGIS would drop it without a word.
            QgsMessageLog.logMessage(traceback.format_exc(), "Tacheo", Qgis.MessageLevel.Critical)
            message = tr(
                "Tacheo failed unexpectedly ({cause}). QGIS's log has the details.", cause=repr(error)
            )
            self.error = TacheoError(message)
        return True  # The panel shows a failure itself.

    def _step(self, fraction: float) -> None:
        if self.isCanceled():
            raise Cancelled
        if int(100 * fraction) != int(self.progress()):
            self.setProgress(int(100 * fraction))


def print_with_dialog(folder: Path, window: QWidget) -> list[str]:
    """Print the job's atlas, behind a dialog that can cancel it. The warnings are returned."""
    dialog = QProgressDialog(tr("Printing…"), tr("Cancel"), 0, 101, window)
    dialog.setWindowTitle("Tacheo")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.show()

    def step(fraction: float) -> None:
        if dialog.wasCanceled():
            raise Cancelled
        dialog.setValue(int(100 * fraction))
        QApplication.processEvents()

    progress = Progress(step)
    try:
        print_job(folder, progress)
    finally:
        dialog.hide()
        dialog.deleteLater()
    return [finding.text for finding in progress.findings if finding.is_warning]
