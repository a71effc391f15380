"""Writing files so that a failed run leaves the earlier ones whole, and reading them without a change."""

from __future__ import annotations

import os
import shutil
import sqlite3
import time
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path, PurePath
from typing import Callable
from urllib.parse import quote

from .errors import OutputError
from .i18n import tr

UNFINISHED = "unfinished"  # A scratch folder that holds this file is being put in place, and must stay.
_SCRATCH = ".tacheo-"
_ABANDONED = 86400  # seconds after which a scratch folder can only be that of a killed run
_DATABASES = (".gpkg", ".sqlite")
_STEP = 32  # pages: few enough for SQLite to hold them in memory, and fewer than any job has
_PATIENCE = 10.0  # seconds to wait for another program to let go of a database


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A scratch folder, removed afterwards. It is inside `folder`, so that its files can be renamed there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for old in folder.glob(f"{_SCRATCH}*"):
            if time.time() - old.stat().st_mtime > _ABANDONED and not (old / UNFINISHED).exists():
                shutil.rmtree(old, ignore_errors=True)
        # Not mkdtemp: on Windows only its owner may read what it makes, even after it is moved out.
        scratch = folder / f"{_SCRATCH}{uuid.uuid4().hex[:12]}"
        scratch.mkdir()
    except OSError as error:
        raise OutputError(folder, error.strerror) from error
    try:
        yield scratch
    finally:
        if not (scratch / UNFINISHED).exists():
            shutil.rmtree(scratch, ignore_errors=True)


def unfinished_in(folder: Path) -> list[Path]:
    """The scratch folders of runs that stopped while they put their files in place."""
    return sorted(marker.parent for marker in folder.glob(f"{_SCRATCH}*/{UNFINISHED}"))


def move_into_place(draft: Path, path: Path, check: Callable[[bool], None] | None = None) -> None:
    """Replace `path` in one step, once `draft` is safely on the disk.

    `check` may stop the replacing of a database by raising. It is called with True while the file can still
    be read, and with False once no other program can write to it.
    """
    try:
        if _is_sound_database(path) and _is_sound_database(draft):
            # QGIS may have it open: Windows then refuses a rename, and elsewhere the old write-ahead log
            # would be applied to the new file. SQLite's own copy is one transaction, which readers follow.
            _copy_database(draft, path, check)
            return
        with draft.open("rb+") as stream:
            os.fsync(stream.fileno())
        for journal in ("-wal", "-shm", "-journal") if path.suffix.lower() in _DATABASES else ():
            path.with_name(path.name + journal).unlink(missing_ok=True)
        os.replace(draft, path)
    except (OSError, sqlite3.Error) as error:
        raise OutputError(path, getattr(error, "strerror", None) or error) from error


def keep_copy(path: Path, copy: Path) -> None:
    """Copy a file that is about to be replaced. It fails now if another program would block that."""
    try:
        if _is_sound_database(path):
            _copy_database(path, copy)
        else:
            path.open("rb+").close()
            shutil.copy2(path, copy)
    except (OSError, sqlite3.Error) as error:
        raise OutputError(path, getattr(error, "strerror", None) or error) from error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft of the same name to write to. It replaces `path` only if the block succeeds."""
    with staging(path.parent) as scratch:
        draft = scratch / path.name
        try:
            yield draft
        except OSError as error:
            raise OutputError(path, error.strerror or error) from error
        move_into_place(draft, path)


def write_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as draft:
        draft.write_bytes(text.encode(encoding))


def read_only(path: Path) -> closing[sqlite3.Connection]:
    """An SQLite database for a `with` block, which can neither create nor change it."""
    return closing(sqlite3.connect(f"{sqlite_uri(path.absolute())}?mode=ro", uri=True))


def sqlite_uri(path: PurePath) -> str:
    """The URI of an absolute path. SQLite refuses that of `Path.as_uri` for a file on a network share."""
    name = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{name}" if name.startswith("/") else f"file:///{name}"


def quoted(name: str) -> str:
    """The name of a table or a column, safe to put in SQL."""
    return '"' + name.replace('"', '""') + '"'


def _is_sound_database(path: Path) -> bool:
    if path.suffix.lower() not in _DATABASES or not path.is_file() or not path.stat().st_size:
        return False
    try:
        with closing(sqlite3.connect(path, timeout=_PATIENCE)) as database:
            return bool(database.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
    except sqlite3.OperationalError:
        raise  # locked or unreadable, which is not damaged
    except sqlite3.DatabaseError:
        return False


def _copy_database(source: Path, target: Path, check: Callable[[bool], None] | None = None) -> None:
    deadline = time.monotonic() + _PATIENCE

    def after_step(status: int, remaining: int, total: int) -> None:
        if status in (5, 6) and time.monotonic() > deadline:  # SQLITE_BUSY, SQLITE_LOCKED
            raise sqlite3.OperationalError(tr("it is locked"))
        if check and status == 0 and total - remaining <= _STEP:  # The first step has taken the lock.
            check(False)

    with closing(sqlite3.connect(source)) as origin, closing(sqlite3.connect(target)) as copy:
        if check:
            check(True)
        origin.backup(copy, pages=_STEP, progress=after_step)
        copy.execute("PRAGMA wal_checkpoint(PASSIVE)")
