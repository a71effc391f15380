"""Runs a walk in the real QGIS window, under Xvfb."""

import json
import os
import subprocess
from pathlib import Path

SUPPORT = Path(__file__).parent


def walk_through(script, folder, language="en", **environment):
    """What the walk saw. QGIS keeps its profile in `folder`, and the walk its screenshots."""
    (folder / "seen.json").unlink(missing_ok=True)
    screen = ("xvfb-run", "-a", "-s", "-screen 0 1500x1000x24", "timeout", "900")
    qgis = ("qgis", "--nologo", "--noversioncheck", "--lang", language, "--profiles-path", folder)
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
