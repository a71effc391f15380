"""survey.gpkg: writing its layers."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..job.record import read_job
from ..progress import Progress
from .sinks import write_layer
from .table import Table


def stored_settings(path: Path) -> dict[str, Any]:
    """The parameters that made a survey.gpkg; none for any other file."""
    job = read_job(path)
    return job.settings if job else {}


def write_geopackage(
    path: Path, tables: Mapping[str, Table], crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    total, done = sum(map(len, tables.values())) or 1, 0
    for name, table in tables.items():
        write_layer(path, table, crs, progress.part(done / total, (done + len(table)) / total), name)
        done += len(table)
