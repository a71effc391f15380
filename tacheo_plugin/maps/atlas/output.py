"""Where pages go: into one PDF, into a PDF for each sheet or parcel, or both."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Callable

from ...errors import OutputError
from ...files import move_into_place, replacing, staging
from ...i18n import tr
from ...progress import Progress
from .pdf import PdfBook, open_book

_FORBIDDEN = re.compile(r"""[\x00-\x1f<>:"'/\\|?*]""")
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


class Output:
    def __init__(self, title: str, notice: str, whole: PdfBook | None, scratch: Path | None) -> None:
        self.whole = whole
        self.drafts: dict[str, Path] = {}  # the keys are file names, case-folded
        self._title, self._notice = title, notice
        self._scratch = scratch

    def add(self, name: str, draw: Callable[[PdfBook], None]) -> None:
        """Draw the pages of one sheet or parcel into the whole PDF, into their own, or both."""
        if self.whole:
            draw(self.whole)
        if self._scratch:
            draft = self._scratch / file_name(name, self.drafts)
            self.drafts[draft.name.casefold()] = draft
            with open_book(
                draft, f"{self._title}, {name}", self._scratch.parent / draft.name, self._notice
            ) as book:
                draw(book)


@contextmanager
def printing(
    title: str, notice: str, path: Path | None, folder: Path | None, progress: Progress
) -> Iterator[Output]:
    """No file is replaced until every page has been drawn. Each page bears the `notice` of a verdict."""
    if path and path.is_dir():
        raise OutputError(path, tr("it is a folder"))
    with ExitStack() as files:
        scratch = files.enter_context(staging(folder)) if folder else None
        with ExitStack() as writing:
            whole = None
            if path:
                draft = files.enter_context(replacing(path))
                whole = writing.enter_context(open_book(draft, title, path, notice))
            output = Output(title, notice, whole, scratch)
            yield output
        progress.step(1)
        for draft in output.drafts.values():
            move_into_place(draft, draft.parent.parent / draft.name)


def file_name(name: str, taken: Container[str] = ()) -> str:
    """A PDF's name that is legal on every system, and not among the case-folded names `taken`."""
    stem = _FORBIDDEN.sub("_", name).encode(errors="replace")[:180].decode(errors="ignore").strip(" .") or "_"
    if _DEVICES.match(stem):
        stem = "_" + stem
    result, number = f"{stem}.pdf", 1
    while result.casefold() in taken:
        number += 1
        result = f"{stem} ({number}).pdf"
    return result
