"""Zeiss and Trimble M5: on each line a point or a text, then three values with their type and unit."""

from __future__ import annotations

from ...progress import Progress
from ..instruments.book import Book
from ..instruments.m5_records import M5_LINE, is_from_level, is_m5
from ..instruments.records import InstrumentLog
from ..instruments.zeiss import ZeissReader
from ..source import CarnetFile, ReadOptions

NAME = "Zeiss/Trimble M5"


def recognises(file: CarnetFile) -> bool:
    return is_m5(file) and not is_from_level(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    return ZeissReader(Book(file, options, progress)).read(M5_LINE)
