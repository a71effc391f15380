"""One computation of a job: a private copy of what it goes on with, and a scratch folder for its results."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..files import read_only, staging
from ..i18n import tr
from ..progress import Progress
from .books import HeldBook, file_book
from .folder import GEOPACKAGE, finish_runs, has_hand_work
from .format1 import books_of_rows
from .record import JobSummary, Watch, copy_job, read_job, read_record


class JobSession(NamedTuple):
    folder: Path
    drafts: Path
    files: list[Path]  # the carnets that were given, but for the job
    job: Path | None = None  # the survey.gpkg that is continued
    earlier: Path | None = None  # a copy of it, which no other program changes
    summary: JobSummary | None = None
    watch: Watch | None = None
    has_hand_work: bool = False

    def given_books(self, progress: Progress) -> list[HeldBook]:
        books: list[HeldBook] = []
        for path in self.files:
            if (other := read_job(path)) is None:
                books.append(file_book(path))
                continue
            copy_job(path, self.drafts / "other.gpkg")
            with read_only(self.drafts / "other.gpkg") as database:
                books += books_of_rows(database, other.books, progress.part(0, 0), with_typed=True)[0]
            message = tr(
                "This is a second job, so only the rows of its carnet are taken, as corrected. Its settings, "
                "answers and drawings are not."
            )
            progress.warn("second_job", message, file=f"{path.parent.name}/{path.name}")
        return books


@contextmanager
def open_session(paths: Sequence[Path], folder: Path, progress: Progress) -> Iterator[JobSession]:
    """It goes on with the job among `paths`. Of several, that is the one in `folder`, or else the first."""
    if "|" in str(folder):
        raise InputError(
            tr("QGIS cannot open this file. Choose a folder with no %, ? or | in its path."), GEOPACKAGE
        )
    finish_runs(folder, progress)
    jobs = [path for path in paths if read_job(path)]
    jobs.sort(key=lambda path: path.resolve() != (folder / GEOPACKAGE).resolve())
    with _left_out_if_empty(folder), staging(folder) as drafts:
        if not jobs:
            yield JobSession(folder, drafts, list(paths))
            return
        earlier = drafts / "earlier.gpkg"
        watch = Watch(jobs[0], earlier)
        if not watch.contents:
            raise InputError(tr("The GeoPackage is cut off or damaged. Copy it again."), jobs[0].name)
        files = [path for path in paths if path.resolve() != jobs[0].resolve()]
        is_worked = has_hand_work(read_record(earlier), watch.contents)
        yield JobSession(folder, drafts, files, jobs[0], earlier, read_job(earlier), watch, is_worked)


@contextmanager
def _left_out_if_empty(folder: Path) -> Iterator[None]:
    """A run that fails leaves no new folder behind."""
    new = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        yield
    finally:
        with suppress(OSError):  # It holds results.
            for path in new:
                path.rmdir()
