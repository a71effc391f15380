"""The dialog of field codes, from the panel's finding to the next job."""

import time

import pytest
from job_helpers import CONTROL, SIGHTS, JobFolder
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from tacheo.processing.survey import compute_job
from tacheo.tacheo_plugin.desktop.code_dialog import CodesDialog
from tacheo.tacheo_plugin.desktop.code_library import library_path, read_library
from tacheo.tacheo_plugin.desktop.panel.findings_list import FindingsList
from tacheo.tacheo_plugin.desktop.panel.open_job import OpenJob
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.plan.code_model import FlagWord, LineFlag
from tacheo.tacheo_plugin.plan.codes import default_codes


@pytest.fixture(autouse=True)
def _empty_library(qgis_app):
    """The tests' QGIS has a profile of its own."""
    assert not library_path().exists()
    yield
    library_path().unlink(missing_ok=True)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()


def pick(dialog, code, label):
    dialog.show()
    dialog.list.setCurrentItem(dialog.rows[code])
    dialog.editor.search.setText(label)
    item = dialog.editor.items[label]
    pictures = item.listWidget()
    QTest.qWait(10)
    QTest.mouseClick(
        pictures.viewport(), Qt.MouseButton.LeftButton, pos=pictures.visualItemRect(item).center()
    )


def shown(dialog):
    return [tuple(row.text(i) for i in range(4)) for row in dialog.rows.values()]


def wait(job):
    deadline = time.monotonic() + 240
    while job.is_busy and time.monotonic() < deadline:
        QTest.qWait(20)
    assert (job.is_busy, job.failure) == (False, "")


def test_unknown_codes_come_first_with_their_counts_and_proposals():
    dialog = CodesDialog(None, ["MUR", "MUR", "MUR", "ZQ1 C", "ZQ2", "FH"], default_codes(), {})
    assert shown(dialog) == [
        ("ZQ", "2", "", "unknown code"),
        ("FH", "1", "Fire hydrant", "proposed"),
        ("MUR", "3", "Wall", "built in"),
        ("C", "1", "Close the line", "built in"),
    ]
    pick(dialog, "C", "Continue the line")
    dialog.editor.boxes["is_before"].click()
    pick(dialog, "ZQ", "Conifer")
    dialog.editor.ground_size.setValue(3.5)
    QTest.keyClicks(dialog.editor.layer, "V TREES")
    dialog.list.setCurrentItem(dialog.rows["FH"])
    dialog.forget()
    with pytest.raises(InputError):
        dialog.add_code("A+B")
    dialog.accept()
    tree = default_codes().codes["CONIFER"]._replace(name="ZQ", size=3.5, layer="V TREES")
    assert read_library() == {"C": FlagWord("C", LineFlag.CONTINUE, True), "ZQ": tree}

    other = CodesDialog(None, ["ZQ"], default_codes(), {})
    other.import_table(dialog.table_path)
    assert shown(other) == [("ZQ", "1", "Conifer", "yours"), ("C", "", "Continue the line", "yours")]


def test_a_meaning_given_from_the_finding_serves_this_job_and_the_next(provider, qgis_iface, tmp_path):
    first, second = JobFolder(tmp_path / "first"), JobFolder(tmp_path / "second")
    sights = first.write("sights.csv", SIGHTS.read_text().replace("LIM", "GRZ"))
    first.start(sights, CONTROL)
    assert first.sql("SELECT parcel FROM parcels") == []
    job = OpenJob(qgis_iface, first.path, compute_job)
    findings = FindingsList(job)
    findings.reload()
    row = [finding["kind"] for finding in findings.model.rows].index("unknown_codes")
    findings.list.setCurrentIndex(findings.model.index(row))
    findings.buttons.itemAt(0).widget().click()
    dialog = qgis_iface.mainWindow().findChild(CodesDialog)
    pick(dialog, "GRZ", "Boundary")
    dialog.accept()
    wait(job)
    assert first.sql("SELECT parcel FROM parcels") == [("12",)]
    assert list(job.codes().own) == ["GRZ"]
    job.close()

    job = OpenJob(qgis_iface, second.path, compute_job)
    job.compute([sights, CONTROL])
    wait(job)
    job.close()
    assert second.sql("SELECT parcel FROM parcels") == [("12",)]
