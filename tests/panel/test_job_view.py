"""The panel's parts on a small job, without the QGIS window."""

import math
import shutil
import sqlite3
import time
from contextlib import closing

import pytest
from checkout import ROOT
from qgis.core import QgsGeometry, QgsProject
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QToolButton
from qgis_helpers import rows_of
from tacheo.processing.survey import compute_job
from tacheo.tacheo_plugin.desktop.panel.job_view import JobView
from tacheo.tacheo_plugin.desktop.panel.map_view import show_layers
from tacheo.tacheo_plugin.desktop.panel.open_job import OpenJob
from tacheo.tacheo_plugin.progress import Progress

RELEASED = ROOT / "tests" / "released" / "1.0.0"


@pytest.fixture(scope="module")
def uncoded(provider, tmp_path_factory):
    """A job with no line and no parcel."""
    folder = tmp_path_factory.mktemp("uncoded")
    sights = (
        (RELEASED / "sights.csv").read_text().replace("LIM1.C", "").replace("LIM1", "").replace("GRZ", "")
    )
    (folder / "sights.csv").write_text(sights)
    books = [str(folder / "sights.csv"), str(RELEASED / "control.csv")]
    compute_job({"CARNETS": books, "CRS": "EPSG:2154", "OUTPUT": str(folder / "job")}, Progress())
    return folder / "job" / "survey.gpkg"


@pytest.fixture
def open_copy(provider, qgis_iface, tmp_path):
    opened = []

    def open_copy(path):
        job = OpenJob(qgis_iface, shutil.copyfile(path, tmp_path / "survey.gpkg"), compute_job)
        show_layers(job)
        opened.append((job, JobView(job, None, None)))
        return opened[-1]

    QgsProject.instance().clear()
    yield open_copy
    for job, view in opened:
        view.tasks.delete_tools()
        view.deleteLater()
        job.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()


def wait(job):
    deadline = time.monotonic() + 120
    while job.is_busy and time.monotonic() < deadline:
        QTest.qWait(20)
    QTest.qWait(20)
    assert not job.is_busy


def compute(job, *books):
    job.compute(books)
    wait(job)


def names():
    return [node.name() for node in QgsProject.instance().layerTreeRoot().children()[0].children()]


def heights(job):
    return {row["point"]: row["z"] for row in rows_of(job.path, "points")}


def test_an_absurd_value_is_stored_only_once_it_is_confirmed(open_copy, uncoded):
    job, view = open_copy(uncoded)
    sheet = view.book.sheet
    sheet.offer("18", [0], "ht")
    assert "18 m is unusual" in sheet.hint.text()
    assert (rows_of(job.path, "observations")[0]["ht"], job.is_stale) == (1.5, False)
    sheet.confirm.click()
    assert (rows_of(job.path, "observations")[0]["ht"], job.is_stale) == (18, True)


def test_the_instrument_height_holds_for_its_set_up_alone_and_a_tick_leaves_a_sight_out(open_copy, uncoded):
    job, view = open_copy(uncoded)
    view.book.set_ups.setCurrentIndex(1)
    assert view.book.set_ups.currentText() == "Station S1 · sights.csv, lines 4–13"
    view.book.hi.selectAll()
    QTest.keyClicks(view.book.hi, "1,465\r")
    model = view.book.sheet.model
    model.setData(model.index(2, 0), Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
    rows = rows_of(job.path, "observations")
    assert [row["line"] for row in rows if row["hi"] == 1.465] == list(range(4, 14))
    assert [row["line"] for row in rows if not row["use"]] == [6]


def test_a_correction_is_listed_with_its_old_value_and_can_be_undone(open_copy, uncoded):
    job, view = open_copy(uncoded)
    before = heights(job)["6"]
    view.book.show_point("6")
    row = view.book.sheet.table.currentIndex().row()
    view.book.sheet.offer("1,75", [row], "ht")
    compute(job)
    assert heights(job)["6"] == pytest.approx(before - 0.25, abs=1e-4)
    assert view.book.sheet.model.index(row, 2).data(Qt.ItemDataRole.ToolTipRole).endswith("has 1.5.")
    view.corrections.undo.click()
    compute(job)
    assert heights(job)["6"] == pytest.approx(before, abs=1e-6)
    assert view.corrections.undo.text() == "Redo"


def test_the_first_lines_of_a_job_make_a_parcel_whose_layer_appears(open_copy, uncoded, qgis_iface):
    job, view = open_copy(uncoded)
    assert names()[-4:] == ["Points", "Lines", "Contours", "Carnet"]
    QgsProject.instance().removeMapLayer(job.layer("contours"))
    next(button for button in view.findChildren(QToolButton) if button.text() == "Join").click()
    tool = qgis_iface.mapCanvas().mapTool()
    for code, numbers, complaint in (
        ("LIM", "1", "two points"),
        ("LIM", "1 99", "no point 99"),
        ("LIM", "1 (2)", "between its two ends"),
        ("LIM", "1 (2 3", "between its two ends"),
        ("ARB", "1 2", "not the code of a line"),
    ):
        tool.code.setCurrentText(code)
        tool.numbers.setText(numbers)
        tool.draw()
        assert complaint in tool.hint.text()
    tool.code.setCurrentText("lim")
    for numbers in ("1 (2) 3 4 1", "11 12"):
        tool.numbers.setText(numbers)
        tool.draw()
    tool.undo.click()
    compute(job)

    # A triangle, and the segment of the circle through 1, 2 and 3.
    at = {row["point"]: complex(row["x"], row["y"]) for row in rows_of(job.path, "points")}
    a, middle, b, c = (at[name] - at["1"] for name in "1234")
    half_angle = math.pi - math.acos(((a - middle) / (b - middle)).real * abs(b - middle) / abs(a - middle))
    radius = abs(b) / 2 / math.sin(half_angle)
    area = abs((b.conjugate() * c).imag) / 2 + radius**2 * (half_angle - math.sin(2 * half_angle) / 2)
    assert [row["area"] for row in rows_of(job.path, "parcels")] == [pytest.approx(area, abs=0.01)]
    assert job.layer("lines").featureCount() == 1
    assert names()[-4:] == ["Points", "Lines", "Parcels", "Carnet"]


def test_a_finding_with_no_line_leads_to_the_row_of_the_point_that_it_stands_on(
    open_copy, uncoded, qgis_iface
):
    job, view = open_copy(uncoded)
    elsewhere = QgsGeometry.fromWkt(
        "LineString (781000 6672000, 781010 6672000, 781000 6672010, 781000 6672000)"
    )
    job.file.add("lines", elsewhere, {"code": "LIM"})
    compute(job)
    finding = next(row for row in view.findings.model.rows if row["kind"] == "stray_label")
    view.findings.chosen.emit(finding)
    sheet = view.book.sheet
    # It is about parcel 12, which point 5 names. There is also a point 12.
    assert (finding["subject"], sheet.model.rows[sheet.table.currentIndex().row()]["target"]) == ("12", "5")
    point = next(row["geometry"] for row in rows_of(job.path, "points") if row["point"] == "5")
    assert qgis_iface.mapCanvas().center().distance(point.asPoint()) < 0.001


def test_a_field_book_that_cannot_be_read_leaves_the_job_whole(open_copy, uncoded, tmp_path):
    job, view = open_copy(uncoded)
    before = heights(job)
    (tmp_path / "empty.csv").touch()
    compute(job, tmp_path / "empty.csv")
    assert "empty.csv" in view.meaning.text()
    assert not view.retry.isHidden()
    assert heights(job) == before


def test_another_programs_edit_is_noticed_and_computed_before_printing(open_copy, uncoded):
    job, view = open_copy(uncoded)
    before = heights(job)["6"]
    with closing(sqlite3.connect(job.path)) as database, database:
        database.execute("UPDATE observations SET ht = 1.6 WHERE target = '6'")
    job.look_again()
    assert view.headline.text() == "Changed since it was computed."
    job.when_computed(job.print_atlas)
    wait(job)
    assert heights(job)["6"] == pytest.approx(before - 0.1, abs=1e-4)
    assert (job.folder / "atlas.pdf").read_bytes().startswith(b"%PDF")
    job.look_again()
    assert view.headline.text().startswith("Verdict")


def test_a_job_of_release_1_0_0_opens_and_goes_on(open_copy):
    job, view = open_copy(RELEASED / "survey.gpkg")
    before = heights(job)
    assert view.book.set_ups.count() == 5
    compute(job)
    assert view.headline.text().startswith("Verdict")
    assert heights(job) == pytest.approx(before, abs=1e-4)
