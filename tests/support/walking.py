"""What the walks share. A walk is a generator, run inside the real QGIS window by `qgis --code`.

Each `yield` lets QGIS work. It leaves its screenshots and seen.json in the folder TACHEO_WALK.
"""

import json
import os
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QDockWidget, QMenu

FOLDER = Path(os.environ["TACHEO_WALK"])
iface, seen = utils.iface, {"errors": []}
window = iface.mainWindow()


def picture(widget, name):
    widget.grab().save(str(FOLDER / f"{name}.png"))


def choose(label):
    action = next(a for a in window.findChild(QMenu, "tacheoMenu").actions() if a.text() == label)
    QTimer.singleShot(0, action.trigger)


def shown(kind):
    """The visible window of a class, or of the class of that name."""
    for widget in QApplication.topLevelWidgets():
        is_it = type(widget).__name__ == kind if isinstance(kind, str) else isinstance(widget, kind)
        if is_it and widget.isVisible():
            return widget
    return None


def until(condition):
    deadline = time.monotonic() + 200
    while not (result := condition()):
        if time.monotonic() > deadline or seen["errors"]:
            raise TimeoutError
        yield
    return result


def drawn():
    yield
    yield from until(lambda: not iface.mapCanvas().isDrawing())


def tree(group=None):
    nodes = (group or QgsProject.instance().layerTreeRoot()).children()
    return [{node.name(): tree(node)} if node.children() else node.name() for node in nodes]


def layer(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def panel():
    return window.findChild(QDockWidget, "tacheoPanel")


def press(label, within=None, entry=0):
    """Of a button with a menu, the entry of that rank is chosen."""
    buttons = (within or panel()).findChildren(QAbstractButton)
    button = next(button for button in buttons if button.text() == label and button.isVisible())
    assert button.isEnabled(), label
    menu = button.menu() if hasattr(button, "menu") else None
    QTimer.singleShot(0, menu.actions()[entry].trigger if menu else button.click)
    yield


def feature(name, field, value):
    return next(found for found in layer(name).getFeatures() if found[field] == value)


def place(point):
    return feature("Points", "point", point).geometry().asPoint()


def look_at(*corners):
    iface.mapCanvas().setExtent(QgsRectangle(*corners))
    iface.mapCanvas().refresh()
    yield from drawn()


def computed():
    yield
    yield from until(lambda: panel().job and not panel().job.is_busy and not QApplication.overrideCursor())
    assert not panel().job.failure, panel().job.failure
    iface.messageBar().clearWidgets()
    yield from drawn()


def start(walk):
    def advance():
        try:
            next(walk)
            QTimer.singleShot(300, advance)
            return
        except StopIteration:
            pass
        except Exception:
            seen["errors"].append(traceback.format_exc())
            picture(window, "error")
        (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
        os._exit(0)

    utils.showException = lambda kind, value, trace, *rest, **more: seen["errors"].append(
        "".join(traceback.format_exception(kind, value, trace))
    )
    window.resize(1400, 900)
    for dock in window.findChildren(QDockWidget, "Browser"):
        dock.hide()
    QTimer.singleShot(1000, advance)
