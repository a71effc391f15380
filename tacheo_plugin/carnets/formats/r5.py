"""Zeiss R5, of the Elta R: the records of M5, with seven characters for a point's code and number."""

from __future__ import annotations

import re

from ...progress import Progress
from ..instruments.book import Book
from ..instruments.records import InstrumentLog
from ..instruments.zeiss import ZeissReader
from ..source import CarnetFile, ReadOptions

NAME = "Zeiss R5"

_LINE = re.compile(r"\s*For[ _]R5\|")
_X_FIRST = re.compile(r"\|X [^|]*\|Y ")


def recognises(file: CarnetFile) -> bool:
    return any(_LINE.match(line) for line in file.head[:5])


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress)
    reader = ZeissReader(book)
    # X is north as the instrument leaves the factory, and then comes second. Sights or a heading would tell.
    if not reader.has_sights and "|05 " not in file.text and (first := _X_FIRST.search(file.text)):
        book.line = file.text.count("\n", 0, first.start()) + 1
        reader.is_x_east = book.ask_order(is_east_likelier=True)
    return reader.read(_LINE)
