"""Divides a parcel with a curved side on the map, stakes it out, and adjusts the survey again."""

from qgis.core import QgsApplication, QgsPointXY
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from walking import (
    FOLDER,
    choose,
    computed,
    iface,
    layer,
    look_at,
    panel,
    picture,
    press,
    seen,
    shown,
    start,
    until,
    window,
)

STATION, LEFT = 781000 + 6672000j, Qt.MouseButton.LeftButton
canvas = iface.mapCanvas()


def pixel(place):
    at = canvas.getCoordinateTransform().transform(QgsPointXY((STATION + place).real, (STATION + place).imag))
    return QPoint(round(at.x()), round(at.y()))


def click(place, keys=Qt.KeyboardModifier.NoModifier):
    QTest.mouseClick(canvas.viewport(), LEFT, keys, pixel(place))


def hover(place):
    none = Qt.MouseButton.NoButton
    event = QMouseEvent(
        QEvent.Type.MouseMove, QPointF(pixel(place)), none, none, Qt.KeyboardModifier.NoModifier
    )
    QApplication.sendEvent(canvas.viewport(), event)
    yield
    yield


def plan():
    return {
        "areas": {row["parcel"]: row["area"] for row in layer("Parcels").getFeatures()},
        "corners": {
            row["parcel"]: [(at.x(), at.y()) for at in row.geometry().vertices()]
            for row in layer("Parcels").getFeatures()
        },
        "points": {row["point"]: (row["x"], row["y"]) for row in layer("Points").getFeatures()},
        "faults": len(panel().job.file.select("SELECT 1 FROM faults")),
    }


def divide():
    yield from press("Divide")
    yield
    tool = canvas.mapTool()
    click(30 + 25j)
    tool.method.setCurrentIndex(4)
    click(10 + 25j)
    click(30 + 30j, Qt.KeyboardModifier.ShiftModifier)
    yield from hover(50 + 25j)
    seen["along an arc"] = tool.hint.text()
    picture(window, "along-an-arc")
    tool.method.setCurrentIndex(0)
    QTest.keyClicks(tool.value, "4 a 50 ca")
    yield from hover(11 + 20j)
    seen["while choosing"] = [tool.hint.text(), tool.finish.isEnabled()]
    click(11 + 20j)
    yield
    picture(window, "by-area")
    yield from press("Record the division")
    yield from computed()


def construct():
    yield from press("Construct")
    tool = canvas.mapTool()
    tool.kind.setCurrentIndex(5)
    click(10 + 10j)
    click(50 + 10j)
    for field in tool.numbers:
        QTest.keyClicks(field, "25")
    click(30 + 22j)
    yield
    picture(window, "construct")
    yield from press("Add the point")
    yield from press("Construct")


def walk():
    import processing

    choose("New job…")
    dialog = yield from until(lambda: shown("NewJobDialog"))
    dialog.fields["CRS"].setParameterValue("EPSG:2154", dialog.context)
    dialog.books_field.setFilePath(" ".join(f'"{path}"' for path in sorted(FOLDER.glob("*.csv"))))
    dialog.folder_field.setFilePath(str(FOLDER / "job"))
    yield from press("Compute", dialog)
    yield from computed()
    yield from look_at(780995, 6671990, 781065, 6672075)
    seen["before"] = plan()
    yield from divide()
    seen["divided"] = plan()

    job = panel().job
    setting = {"POINTS": layer("Points"), "STATION": "S", "BACKSIGHT": "R", "NAMES": "N1, N2"}
    staked = processing.run("tacheo:stakeout", {**setting, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    seen["staked"] = {row["point"]: row["hd"] for row in staked.getFeatures()}
    if QgsApplication.processingRegistry().algorithmById("tacheo:boundaryplan"):
        printed = {"JOB": str(job.path), "PARCELS": "12-1, 12-2", "OUTPUT": str(FOLDER / "plan.pdf")}
        processing.run("tacheo:boundaryplan", printed)
    yield from construct()

    ((fid, distance),) = job.file.select("SELECT fid, sd FROM observations WHERE target = '1'")
    job.change("observations", {fid: {"sd": distance + 0.03}})
    yield from press("Compute")
    yield from computed()
    seen["adjusted"] = plan()
    picture(window, "adjusted")


start(walk())
