"""The books of a job that came as layers: control, routes and codes. The job keeps their features."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace

from ..carnets.reading import FileContents
from ..carnets.source import CarnetFile, ReadOptions
from ..carnets.tables.cells import cells_of
from ..carnets.tables.headers import TableKind
from ..job.books import BookKind, HeldBook, read_book, sha256_of
from ..model import Carnet
from ..network.intake.survey import carnet_from
from ..plan.code_files import codes_in, read_code_file
from ..plan.codes import CodeTable, default_codes
from ..progress import Progress
from .carnet import carnet_of, marks_of, wrong_kind
from .points import text_of
from .table import Column, Table


def layer_book(kind: BookKind, name: str, table: Table, is_reprojected: bool = False) -> HeldBook:
    """`name` is the layer's."""
    columns = {
        title: [
            cell if isinstance(cell, (int, type(None))) else cells_of([cell])[0] for cell in column.values
        ]
        for title, column in table.columns.items()
    }
    shapes = [bytes(wkb).hex() if wkb else None for wkb in table.wkb]
    data = json.dumps([name, columns, table.geometry, shapes, is_reprojected], default=str).encode()
    return HeldBook(name, name, kind, data, sha256_of(data), kind.value, is_layer=True)


def read_any_book(book: HeldBook, options: ReadOptions, progress: Progress) -> FileContents:
    """Any but a code table. A table that was given as control or routes gives nothing else."""
    if book.kind in (BookKind.FILE, BookKind.ROWS):
        return read_book(book, options, progress)
    kind = TableKind.CONTROL if book.kind is BookKind.CONTROL else TableKind.ROUTES
    if book.is_layer:
        name, table, is_reprojected = _features(book)
        options = replace(options, **book.options)
        if kind is TableKind.CONTROL:
            return Carnet(marks=marks_of(table, progress, options, name, is_reprojected))
        return carnet_of(table, (kind,), progress, options, name)
    whole = carnet_from([read_book(book, options, progress)], progress)
    part = Carnet(marks=whole.marks) if kind is TableKind.CONTROL else Carnet(routes=whole.routes)
    if not part.marks and not part.routes:
        raise wrong_kind(kind, book.name)
    return part


def codes_among(books: Sequence[HeldBook]) -> CodeTable:
    """The default codes, and those of the code table if there is one."""
    book = next((book for book in books if book.kind is BookKind.CODES), None)
    if book is None:
        return default_codes()
    if not book.is_layer:
        return read_code_file(CarnetFile(book.name, book.data))
    name, table, _ = _features(book)
    cells = zip(*(map(text_of, column.values) for column in table.columns.values()))
    return codes_in(list(enumerate([tuple(table.columns), *cells], 1)), name)


def _features(book: HeldBook) -> tuple[str, Table, bool]:
    name, columns, geometry, shapes, is_reprojected = json.loads(book.data)
    wkb = [bytes.fromhex(shape) if shape else None for shape in shapes]
    table = Table({title: Column(str, cells) for title, cells in columns.items()}, geometry, wkb)
    return name, table, is_reprojected
