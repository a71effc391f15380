"""Several files, of any formats, into one survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...carnets.instruments.records import InstrumentLog
from ...carnets.reading import FileContents, read_files
from ...carnets.source import ReadOptions, combined
from ...model import Carnet, Mark
from ...progress import Progress
from .entered import hold_entered
from .headerless_axes import ask_about_axes
from .instrument import instrument_carnet


def read_carnets(
    paths: Sequence[str | Path], options: ReadOptions, progress: Progress, control: Sequence[Mark] = ()
) -> Carnet:
    return carnet_from(read_files(paths, options, progress.part(0, 0.7)), progress.part(0.7, 1), control)


def carnet_from(files: Sequence[FileContents], progress: Progress, control: Sequence[Mark] = ()) -> Carnet:
    """One survey. Set-ups are numbered 1, 2, 3... across the files, so no two files share one.

    `control` is what the user gives apart from the files.
    """
    parts = [
        instrument_carnet(contents, progress.part(i / len(files), (i + 1) / len(files)))
        if isinstance(contents, InstrumentLog)
        else contents
        for i, contents in enumerate(files)
    ]
    carnet, entered = combined(parts), [mark for part in parts for mark in part.entered]
    for file in (file for part in parts for file in part.guessed_axes):
        ask_about_axes(carnet, file, progress)
    return replace(
        carnet,
        marks=hold_entered(carnet.observations, [*carnet.marks, *control], entered, progress),
        is_flat={part.is_flat for part in parts if part.observations} == {True},
    )
