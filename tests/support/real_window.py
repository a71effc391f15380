"""Runs a walk in the real QGIS window, under Xvfb."""

import json
import os
import subprocess
from pathlib import Path

from checkout import ROOT
from qgis.PyQt.QtCore import QSettings

SUPPORT = Path(__file__).parent


def install(profiles):
    profile = profiles / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "tacheo").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\ntacheo=true\n")


def walk_through(script, folder, locale="en_GB", **environment):
    """What the walk saw. QGIS keeps its profile in `folder`, and the walk its screenshots."""
    (folder / "seen.json").unlink(missing_ok=True)
    settings = QSettings(str(folder / "profiles/default/QGIS/QGIS3.ini"), QSettings.Format.IniFormat)
    for name, value in (("overrideFlag", True), ("userLocale", locale[:2]), ("globalLocale", locale)):
        settings.setValue(f"locale/{name}", value)
    settings.sync()
    screen = ("xvfb-run", "-a", "-s", "-screen 0 1500x1000x24", "timeout", "900")
    qgis = ("qgis", "--nologo", "--noversioncheck", "--profiles-path", folder)
    paths = os.pathsep.join(filter(None, [str(SUPPORT), os.environ.get("PYTHONPATH")]))
    environment |= {"TACHEO_WALK": str(folder), "QT_QPA_PLATFORM": "xcb", "PYTHONPATH": paths}
    done = subprocess.run(
        [*screen, *qgis, "--code", SUPPORT / script],
        cwd=folder,
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    seen = json.loads((folder / "seen.json").read_text())
    errors = seen.pop("errors")
    assert not errors, "\n".join(errors)
    return seen
