"""survey.gpkg: the layers, and the record of how they were made."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..about import version
from ..carnets.formats.geopackage import FORMAT_VERSION
from ..files import read_only
from ..model import Source
from ..progress import Progress
from ..verdict import Verdict
from .sinks import write_layer
from .table import Column, Table

RECORD = "tacheo"


def record_table(settings: Mapping[str, Any], sources: Sequence[Source], verdict: Verdict) -> Table:
    record = {
        "format_version": str(FORMAT_VERSION),
        "plugin_version": version(),
        "computed": datetime.now(timezone.utc).isoformat(timespec="seconds"),
        "settings": json.dumps(settings, ensure_ascii=False),
        "inputs": json.dumps([source._asdict() for source in sources], ensure_ascii=False),
        "verdict": verdict.value,
    }
    return Table({"key": Column(str, list(record)), "value": Column(str, list(record.values()))})


def stored_settings(path: Path) -> dict[str, Any]:
    """The parameters that made a survey.gpkg; none for any other file."""
    try:
        with read_only(path) as database:
            row = database.execute("SELECT value FROM tacheo WHERE key = 'settings'").fetchone()
        return dict(json.loads(row[0]))
    except (sqlite3.Error, OSError, TypeError, ValueError):
        return {}


def write_geopackage(
    path: Path, tables: Mapping[str, Table], crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    total, done = sum(map(len, tables.values())) or 1, 0
    for name, table in tables.items():
        write_layer(path, table, crs, progress.part(done / total, (done + len(table)) / total), name)
        done += len(table)
