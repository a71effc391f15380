"""The firm's codes in the user's QGIS profile. A new job starts with them, and then has its own copy."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsApplication

from ..carnets.source import CarnetFile
from ..errors import OutputError
from ..plan.code_files import read_code_file, write_code_file
from ..plan.code_rows import CodeEntry


def library_path() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "tacheo" / "code-library.csv"


def read_library() -> dict[str, CodeEntry]:
    path = library_path()
    return read_code_file(CarnetFile.open(path)).own if path.is_file() else {}


def update_library(entries: Iterable[CodeEntry], removed: Iterable[str]) -> None:
    """Its other codes stay."""
    path, library = library_path(), read_library()
    for name in removed:
        library.pop(name, None)
    library.update((entry.name, entry) for entry in entries)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(path.name, error) from error
    write_code_file(path, library.values())
