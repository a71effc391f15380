"""Puts a finished set of results in the place of the earlier one, which is kept in previous/."""

from __future__ import annotations

import zipfile
from collections.abc import Iterable
from pathlib import Path

from ..errors import InputError, OutputError
from ..files import keep_copy, move_into_place
from ..i18n import tr

GEOPACKAGE, PROJECT, REPORT, ATLAS = "survey.gpkg", "survey.qgz", "report.html", "atlas.pdf"
DXF, COORDINATES = "survey.dxf", "survey-points.csv"
RESULTS = (GEOPACKAGE, PROJECT, REPORT, ATLAS, DXF, COORDINATES)
PREVIOUS = "previous"
_OURS = b"Written by Tacheo"


def refuse_overwriting(inputs: Iterable[Path], folder: Path) -> None:
    """Only survey.gpkg may be both input and result: its rows are carried over unchanged."""
    results = {(folder / name).resolve() for name in RESULTS[1:]}
    results |= {(folder / PREVIOUS / name).resolve() for name in RESULTS}
    for path in inputs:
        if path.resolve() in results:
            raise InputError(
                tr("This input would be replaced by a result. Choose another folder."), path.name
            )


def mark_as_ours(project: Path) -> None:
    """Put a comment on the archive. QGIS drops it when it saves, which shows that the user changed it."""
    try:
        with zipfile.ZipFile(project, "a") as archive:
            archive.comment = _OURS
    except OSError as error:
        raise OutputError(project.name, error.strerror) from error


def was_saved_by_user(project: Path) -> bool:
    try:
        with zipfile.ZipFile(project) as archive:
            return archive.comment != _OURS
    except (OSError, zipfile.BadZipFile):
        return False


def publish(drafts: Path, folder: Path) -> None:
    """Replace the results in `folder` by those in `drafts`, a scratch folder inside it.

    Whatever can fail for want of room or because of a lock comes before the first file is replaced.
    """
    earlier = [name for name in RESULTS if (folder / name).exists()]
    kept = drafts / PREVIOUS
    try:
        if earlier:
            kept.mkdir()
            (folder / PREVIOUS).mkdir(exist_ok=True)
        for name in earlier:
            keep_copy(folder / name, kept / name)
        _replace_all(drafts, folder)
        if earlier:
            _replace_all(kept, folder / PREVIOUS)
    except OSError as error:
        raise OutputError(error.filename or folder, error.strerror) from error


def _replace_all(drafts: Path, folder: Path) -> None:
    for name in RESULTS:
        if (drafts / name).exists():
            move_into_place(drafts / name, folder / name)
        else:
            # An earlier atlas must not pass for that of the new coordinates.
            (folder / name).unlink(missing_ok=True)
