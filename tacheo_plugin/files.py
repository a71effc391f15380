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
from urllib.parse import quote

from .errors import OutputError
from .i18n import tr

_SCRATCH = ".tacheo-"
_ABANDONED = 86400  # seconds after which a scratch folder can only be that of a killed run
_DATABASES = (".gpkg", ".sqlite")
_PATIENCE = 10.0  # seconds to wait for another program to let go of a database


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A scratch folder, removed afterwards. It is inside `folder`, so that its files can be renamed there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for old in folder.glob(f"{_SCRATCH}*"):
            if time.time() - old.stat().st_mtime > _ABANDONED:
                shutil.rmtree(old, ignore_errors=True)
        # Not mkdtemp: on Windows only its owner may read what it makes, even after it is moved out.
        scratch = folder / f"{_SCRATCH}{uuid.uuid4().hex[:12]}"
        scratch.mkdir()
    except OSError as error:
        raise OutputError(folder, error.strerror) from error
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def move_into_place(draft: Path, path: Path) -> None:
    """Replace `path` in one step, once `draft` is safely on the disk."""
    try:
        if _is_sound_database(path) and _is_sound_database(draft):
            # QGIS may have it open: Windows then refuses a rename, and elsewhere the old write-ahead log
            # would be applied to the new file. SQLite's own copy is one transaction, which readers follow.
            _copy_database(draft, path)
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


def _copy_database(source: Path, target: Path) -> None:
    deadline = time.monotonic() + _PATIENCE

    def give_up_if_locked(status: int, remaining: int, total: int) -> None:
        if status in (5, 6) and time.monotonic() > deadline:  # SQLITE_BUSY, SQLITE_LOCKED
            raise sqlite3.OperationalError(tr("it is locked"))

    with closing(sqlite3.connect(source)) as origin, closing(sqlite3.connect(target)) as copy:
        origin.backup(copy, progress=give_up_if_locked)
        copy.execute("PRAGMA wal_checkpoint(PASSIVE)")
