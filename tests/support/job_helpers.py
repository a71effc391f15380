"""A job in a folder, edited as another program would: with plain SQL."""

import atexit
import shutil
import sqlite3
import tempfile
from contextlib import closing
from functools import cache
from pathlib import Path

from tacheo.processing.survey import compute_job
from tacheo.tacheo_plugin.progress import Progress

CASES = Path(__file__).parents[1] / "cases" / "job"
SIGHTS, CONTROL = (CASES / "traverse" / name for name in ("sights.csv", "control.csv"))
HEADER, *LINES = SIGHTS.read_text().splitlines(keepends=True)


class JobFolder:
    def __init__(self, folder):
        self.folder, self.path = folder, folder / "survey.gpkg"

    def start(self, *files, progress=None, **settings):
        """The kinds of the warnings."""
        parameters = {"CARNETS": list(map(str, files)), "OUTPUT": str(self.folder), **settings}
        self.findings = compute_job(parameters, progress or Progress()).findings
        return [finding.kind for finding in self.findings if finding.is_warning]

    def compute(self, *files, **settings):
        return self.start(self.path, *files, **settings)

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.path)) as database, database:
            for name in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
                database.create_function(name, 1, lambda geometry: 1)  # The index's triggers name them.
            return database.execute(statement, values).fetchall()

    def one(self, statement, *values):
        ((value,),) = self.sql(statement, *values)
        return value

    def points(self):
        rows = self.sql("SELECT point, x, y, z FROM points")
        return {(name, axis): value for name, *xyz in rows for axis, value in zip("xyz", xyz)}

    def write(self, name, *lines):
        """A file beside the job's folder."""
        path = self.folder.parent / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes("".join(lines).encode())
        return path


def traverse_in(folder):
    """A copy of the computed traverse: 21 sights from five set-ups, and one parcel."""
    return JobFolder(Path(shutil.copytree(_traverse(), folder)))


@cache
def _traverse():
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    JobFolder(folder).start(SIGHTS, CONTROL, CRS="EPSG:2154", ATLAS=False, PLAN=False)
    return folder
