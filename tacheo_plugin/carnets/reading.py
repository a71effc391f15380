"""Finds the reader of each file. `network.intake` makes one survey of what they read."""

from __future__ import annotations

import hashlib
import importlib
import pkgutil
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, Union

from ..errors import InputError
from ..i18n import tr
from ..model import Carnet, Source
from ..progress import Progress
from . import formats
from .instruments.records import InstrumentLog
from .source import CarnetFile, ReadOptions
from .unread_formats import refuse_binary_job, refuse_unread_text

FileContents = Union[Carnet, InstrumentLog]


@cache
def known_formats() -> list[Any]:
    """The modules of `formats`, in the order in which they are asked."""
    names = sorted(entry.name for entry in pkgutil.iter_modules(formats.__path__))
    modules = [importlib.import_module(f"{formats.__name__}.{name}") for name in names if name[0] != "_"]
    return sorted(modules, key=lambda module: getattr(module, "LAST_RESORT", False))


def read_files(paths: Sequence[str | Path], options: ReadOptions, progress: Progress) -> list[FileContents]:
    """What each file holds. A copy of an earlier file is left out."""
    if not paths:
        raise InputError(tr("No carnet was given. Choose at least one file."))
    parts = []
    seen: dict[bytes, str] = {}
    names = [Path(path).name for path in paths]
    for i, path in enumerate(paths):
        file = CarnetFile.open(path)
        digest = file.digest
        if digest in seen:
            message = tr("This file is the same as {other}, so it is read only once.", other=seen[digest])
            progress.warn("duplicate_file", message, file=file.name)
            continue
        if names.count(file.name) > 1:
            file.name = f"{Path(path).parent.name}/{file.name}"
        seen[digest] = file.name
        parts.append(read_file(file, options, progress.part(i / len(paths), (i + 1) / len(paths))))
    return parts


def read_file(file: CarnetFile, options: ReadOptions, progress: Progress) -> FileContents:
    progress.step(0)
    if not file.is_binary and not file.text.strip():
        raise file.error(tr("The file is empty. Copy or export it again."))
    refuse_unread_text(file)
    reader = next((module for module in known_formats() if module.recognises(file)), None)
    if reader is None:
        refuse_binary_job(file)
        raise _unknown(file)
    contents: FileContents = reader.read(file, options, progress)
    counts = _counts(contents)
    if not counts:
        message = tr(
            "This {format} file has no usable record: no sight, point or boundary. Check the export.",
            format=reader.NAME,
        )
        raise file.error(message)
    message = tr("Read as {format} ({contents}).", format=reader.NAME, contents=counts)
    progress.info("file_read", message, file=file.name)
    if file.has_code_page:
        message = tr(
            "The text is not UTF-8, so it is read as Windows-1252. If names come out wrong, save it as UTF-8."
        )
        if re.search("[^\x00-\x7f]{3}", file.text):  # Western words seldom have three accents in a row.
            progress.warn("encoding", message, file=file.name)
        else:
            progress.info("encoding", message, file=file.name)
    return replace(contents, sources=[Source(file.name, reader.NAME, hashlib.sha256(file.data).hexdigest())])


def _counts(contents: FileContents) -> str:
    """Such as "observations: 12, points: 3". Empty if the file holds nothing."""
    if isinstance(contents, InstrumentLog):
        sights, points, routes = sum(1 for _ in contents.sights()), len(contents.point_names()), 0
    else:
        sights, points, routes = len(contents.observations), len(contents.marks), len(contents.routes)
    counts = {
        tr("observations: {count}", count=sights): sights,
        tr("points: {count}", count=points): points,
        tr("boundaries: {count}", count=len(contents.boundaries)): len(contents.boundaries),
        tr("routes: {count}", count=routes): routes,
    }
    return ", ".join(text for text, count in counts.items() if count)


def _unknown(file: CarnetFile) -> InputError:
    """Why no reader took the file. A limit that it passes, or XML that is cut off, is raised on the way."""
    known = ", ".join(sorted(module.NAME for module in known_formats()))
    if file.data.startswith(b"\xd0\xcf\x11\xe0"):
        return file.error(tr("This is an old or encrypted office file. Save the table as XLSX, ODS or CSV."))
    if file.data.startswith(b"PK\x03\x04"):
        message = tr("This archive is cut off, or is not a workbook. Unpack it, or copy it again.")
        return file.error(message)
    if file.is_binary:
        message = tr(
            "This is not a carnet in a known format: it is not text. Export the job as one of: {formats}.",
            formats=known,
        )
        return file.error(message)
    if file.text.lstrip().startswith("<?xml") or file.xml_tag not in ("", "html", "HTML"):
        message = tr(
            "This is not a carnet in a known format: it is XML of the kind “{tag}”. "
            "The formats are: {formats}.",
            tag=file.xml.tag[:60],
            formats=known,
        )
        return file.error(message)
    message = tr(
        "This is not a carnet in a known format: it begins with “{start}”. The formats are: {formats}. "
        "A table needs a header with station, target and a measurement (hz, v, sd…); or point, x, y; "
        "or parcel, boundary.",
        start=next(line for line in file.lines if line.strip()).strip()[:80],
        formats=known,
    )
    return file.error(message)
