"""Adds field books to a job, so that each reading counts once, and reads them all."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import Any, Callable

from ..carnets.reading import FileContents
from ..errors import InputError
from ..i18n import tr
from ..listing import first_few
from ..network.intake.survey import carnet_from
from ..progress import Progress
from .books import BookKind, HeldBook
from .ledger import CHANGE
from .rows import are_alike
from .state import CorrectedCarnet, JobState
from .versions import BookRows, Comparison, book_rows, readings_of

_ONLY_ONE = (BookKind.ROUTES, BookKind.CODES)  # A new table of these kinds always replaces the job's.
_CARNETS = (BookKind.FILE, BookKind.ROWS)


class Shelf:
    """The books of `state`, during one computation."""

    def __init__(
        self, state: JobState, read: Callable[[HeldBook, Progress], FileContents], progress: Progress
    ) -> None:
        self._state, self._read, self._progress = state, read, progress
        self._earlier = {book.name for book in state.books}  # those that a new version may still replace
        self._rows: dict[tuple[bytes, str, str], BookRows] = {}

    def add(self, books: Sequence[HeldBook], chosen: Mapping[str, Any]) -> None:
        """`chosen` are the reading options that were given with the books, and are not mere defaults."""
        files = Counter(book.file for book in books)
        for book in books:
            held = [other for other in self._state.books if _compete(book, other)]
            if twin := next((other for other in held if other.is_copy_of(book)), None):
                self._pass_over(book, twin, chosen)
            elif book.kind is BookKind.CODES and held:
                self._swap(held[0], replace(book, name=self._free_name(book, held[0])))
            elif not self._add_as_version(book, [old for old in held if old.name in self._earlier], chosen):
                name = self._free_name(book, is_shared=files[book.file] > 1)
                self._state.books.append(replace(book, name=name))
                if any(old.file == book.file and old.name in self._earlier for old in held):
                    self._report_namesake(book, name)

    def read_again(self, chosen: Mapping[str, Any], books: Sequence[HeldBook] | None = None) -> None:
        """Give these reading options to some of the job's books, or to all."""
        answers = self._state.answers.given
        for book in list(self._state.books) if books is None else books:
            if book.kind is BookKind.CODES or all(book.options.get(k, v) == v for k, v in chosen.items()):
                continue
            if book.kind is BookKind.ROWS:
                message = tr(
                    "The job holds only the rows of this field book, so other units or axes cannot be "
                    "applied to it. Compute afresh from the field books."
                )
                self._progress.warn("book_not_kept", message, file=book.name)
                continue
            if chosen.get("angle_unit"):  # A unit that is given now wins over an earlier answer.
                for key in [key for key in answers if key.kind == "angle_unit"]:
                    if book.name in (key.file, key.file.rpartition(" [")[0]):
                        del answers[key]
            self._swap(book, replace(book, options={**book.options, **chosen}))

    def corrected_carnet(self) -> CorrectedCarnet:
        state = self._state
        # Tables given by a parameter come after the carnets.
        state.books.sort(key=lambda book: book.kind not in _CARNETS)
        books = [book for book in state.books if book.kind is not BookKind.CODES]
        if not any(book.kind is not BookKind.ROUTES for book in books):
            raise InputError(tr("No carnet was given. Choose at least one file."))
        progress = Progress(self._progress.step, self._progress.add, state.answers.given)
        files = []
        for i, book in enumerate(books):
            files.append(self._read(book, progress.part(0.6 * i / len(books), 0.6 * (i + 1) / len(books))))
            if book.kind is BookKind.FILE:
                self._swap(book, replace(book, format=files[-1].sources[0].format))
        carnet = carnet_from(files, progress.part(0.6, 0.9))
        if any(book.kind is BookKind.ROUTES for book in books):
            given = next(file for book, file in zip(books, files) if book.kind is BookKind.ROUTES)
            carnet = replace(carnet, routes=carnet_from([given], Progress()).routes)
        carnet = replace(carnet, sources=[book.source for book in state.books])
        state.ledger.renumber_setups(state.setups, carnet)
        return CorrectedCarnet(state, *state.ledger.apply(carnet, state.fids, progress.part(0.9, 1)))

    def _add_as_version(self, book: HeldBook, held: list[HeldBook], chosen: Mapping[str, Any]) -> bool:
        """False if the book is another one than those."""
        namesakes = [old for old in held if old.file == book.file or book.kind in _ONLY_ONE]
        # It is compared as it would be read in the place of the old one, with the same options and answers.
        successors = [replace(book, name=old.name, options=old.options or book.options) for old in namesakes]
        found = [(self._compare(old, new), old, new) for old, new in zip(namesakes, successors)]
        if found:
            comparison, old, new = max(found, key=lambda each: each[0].likeness)
            if comparison.likeness > 0.5 or book.kind in _ONLY_ONE:
                self._succeed(old, new, comparison, chosen)
                return True
        new = replace(book, name=self._free_name(book))
        for old in held:
            comparison = self._compare(old, new)
            if comparison.new and comparison.adds_nothing:
                message = tr(
                    "Every row of this file is already in {other}, so it is read only once.", other=old.name
                )
                self._progress.warn("duplicate_file", message, file=book.file)
                return True
            if comparison.is_continuation and comparison.likeness:
                self._succeed(old, new, comparison, chosen)
                return True
            if comparison.repeated_sights:
                message = tr(
                    "{count} sights are the very same in {other}, and count twice. Delete them from one of "
                    "the two.",
                    count=comparison.repeated_sights,
                    other=old.name,
                )
                self._progress.warn("repeated_sights", message, file=new.name)
        return False

    def _succeed(
        self, old: HeldBook, new: HeldBook, comparison: Comparison, chosen: Mapping[str, Any]
    ) -> None:
        state = self._state
        state.move_rows(comparison.moves)
        state.answers.move(comparison.moves, lambda key: comparison.moved_key(key, old.name, new.name))
        self._swap(old, new)
        self._earlier.discard(old.name)
        self.read_again(chosen, [new])
        added = len(comparison.new) - len(comparison.pairs)
        message = tr(
            "This is a new version of {other}, which it replaces. New rows: {count}.",
            other=old.name,
            count=added,
        )
        self._progress.info("book_replaced", message, file=new.name)
        if gone := [row.point for row in comparison.old if row not in comparison.pairs]:
            message = tr(
                "The new version of this file no longer has {points}, so these rows leave the job. If it is "
                "another file, add the earlier one again under another name.",
                points=first_few(gone),
            )
            self._progress.warn("rows_gone", message, file=new.name)
        if displaced := comparison.displaced:
            message = tr(
                "The new version of this file moves {points} by over a metre. If it is another file, with "
                "other points of the same names, add the earlier one again under another name.",
                points=first_few(displaced),
            )
            self._progress.warn("points_displaced", message, file=new.name)
        if old.kind is BookKind.ROWS:
            self._keep_differences(new, comparison)

    def _keep_differences(self, book: HeldBook, comparison: Comparison) -> None:
        """Format 1 did not log corrections, so any difference from the file may be one."""
        ledger = self._state.ledger
        points: dict[str, None] = {}
        for old, row in comparison.pairs.items():
            cells = comparison.new[row]
            for name, held in readings_of(comparison.old[old]).items():
                # A role may depend on the other books, and this one was read alone.
                if name in ("role", "role_z") or are_alike(held, cells[name]):
                    continue
                for entry in ledger.changes_of(row, name):
                    entry.read = cells[name]
                if all(entry.undo for entry in ledger.changes_of(row, name)):
                    details = {"old": cells[name], "new": held, "read": cells[name]}
                    ledger.log(row, CHANGE, field=name, station=cells.get("station", ""), **details)
                    points[row.point] = None
        if points:
            message = tr(
                "The job's rows for {points} differ from this file, and may have been corrected by hand. "
                "They are kept as corrections: undo those for which the file is right.",
                points=first_few(points),
            )
            self._progress.warn("old_corrections", message, file=book.name)

    def _pass_over(self, book: HeldBook, twin: HeldBook, chosen: Mapping[str, Any]) -> None:
        if book.kind in _CARNETS or book.kind is not twin.kind:
            message = tr("This file is the same as {other}, so it is read only once.", other=twin.name)
            self._progress.warn("duplicate_file", message, file=book.file)
        if book.kind is BookKind.FILE and twin.kind is BookKind.CONTROL:  # Only its points were used.
            whole = replace(twin, kind=book.kind)
            self._swap(twin, whole)
            twin = whole
        self.read_again(chosen, [twin])

    def _report_namesake(self, book: HeldBook, name: str) -> None:
        message = tr(
            "The job holds another file of this name. Both are used, and this one is called {name}. If it is "
            "meant to replace the other, delete that one from the table “books”.",
            name=name,
        )
        self._progress.warn("same_file_name", message, file=book.file)

    def _compare(self, old: HeldBook, new: HeldBook) -> Comparison:
        return Comparison(self._rows_of(old), self._rows_of(new))

    def _rows_of(self, book: HeldBook) -> BookRows:
        """Empty if it cannot be read. If that matters, the reading that counts will say why."""
        key = book.data, book.name, repr(book.options)
        if key not in self._rows:
            trial = Progress(self._progress.part(0, 0).step, answers=self._state.answers.given)
            try:
                self._rows[key] = book_rows(carnet_from([self._read(book, trial)], trial))
            except InputError:
                self._rows[key] = {}
        return self._rows[key]

    def _free_name(self, book: HeldBook, replaced: HeldBook | None = None, is_shared: bool = False) -> str:
        """`book.name` is still the name after that of its folder, which tells like names apart."""
        taken = {other.name for other in self._state.books if other is not replaced}
        names = (f"{book.name} ({n})" for n in count(2))
        first = [book.name] if is_shared else [book.file, book.name]
        return next(name for name in chain(first, names) if name not in taken)

    def _swap(self, old: HeldBook, new: HeldBook) -> None:
        self._state.books[:] = [new if book is old else book for book in self._state.books]


def _compete(book: HeldBook, other: HeldBook) -> bool:
    """Whether one of the two could be a copy or a version of the other."""
    return book.kind is other.kind or not {book.kind, other.kind} & set(_ONLY_ONE)
