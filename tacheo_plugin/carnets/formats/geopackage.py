"""The tables of observations, control, boundaries and routes in a survey.gpkg or any other GeoPackage."""

from __future__ import annotations

import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from ...files import quoted
from ...i18n import tr
from ...listing import first_few
from ...model import Carnet
from ...progress import Progress
from ..source import CarnetFile, ReadOptions
from ..tables.cells import cells_of
from ..tables.grid import CellGrid
from ..tables.reader import read_grids

NAME = "GeoPackage"
FORMAT_VERSION = 2

_CARNET = ("observations", "control", "boundaries", "routes")
_TABLES = (
    "SELECT table_name, data_type FROM gpkg_contents JOIN sqlite_master ON table_name = name "
    "WHERE type = 'table' AND sql NOT LIKE 'CREATE VIRTUAL%' ORDER BY gpkg_contents.rowid"
)


def recognises(file: CarnetFile) -> bool:
    return file.data.startswith(b"SQLite format 3\x00") and file.data[68:70] == b"GP"


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    # Open a copy, so that the file is never altered. While QGIS has it open, recent edits are in its -wal.
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "carnet.gpkg"
        try:
            copy.write_bytes(file.data)
            if file.path and Path(f"{file.path}-wal").is_file():
                shutil.copyfile(f"{file.path}-wal", f"{copy}-wal")
            with closing(sqlite3.connect(copy)) as database:
                grids = _grids(file, database, progress)
        except (sqlite3.Error, OSError, ValueError, MemoryError) as error:
            message = tr("The GeoPackage is cut off or damaged ({cause}). Copy it again.", cause=error)
            raise file.error(message) from error
    return read_grids(grids, options, progress)


def _grids(file: CarnetFile, database: sqlite3.Connection, progress: Progress) -> list[CellGrid]:
    kinds = {str(name): kind for name, kind in database.execute(_TABLES)}
    if database.execute("SELECT 1 FROM sqlite_master WHERE name = 'tacheo' AND type = 'table'").fetchone():
        version = dict(database.execute("SELECT key, value FROM tacheo")).get("format_version")
        if not str(version).isdecimal() or int(str(version)) > FORMAT_VERSION:
            message = tr(
                "This survey has format version {version}, and Tacheo reads up to {known}. Update it.",
                version=version,
                known=FORMAT_VERSION,
            )
            raise file.error(message)
        names = [name for name in _CARNET if name in kinds]
    else:
        names = [name for name, kind in kinds.items() if kind == "attributes" and name != "layer_styles"]
        if layers := [name for name, kind in kinds.items() if kind == "features"]:
            message = tr(
                "Layers with a geometry are not read as carnets: {names}. Give points as the control layer.",
                names=first_few(layers),
            )
            if not names:
                raise file.error(message)
            progress.warn("unused_layers", message, file=file.name)
    return [_grid(file, database, name) for name in names]


def _grid(file: CarnetFile, database: sqlite3.Connection, table: str) -> CellGrid:
    """Rows are numbered by their `fid`."""
    cursor = database.execute(" ".join(("SELECT rowid, * FROM", quoted(table), "ORDER BY rowid")))
    titles = [column[0] for column in cursor.description[1:]]
    rows = [(row[0], cells_of(row[1:])) for row in cursor]
    return CellGrid(f"{file.name} [{table}]", [(0, titles), *rows])
