"""Leica digital levels, in GSI-8 or GSI-16."""

from __future__ import annotations

from ...i18n import tr
from ...model import Carnet
from ...progress import Progress
from ..instruments.gsi_words import GsiBlock, Values, is_from_level, is_gsi, read_blocks
from ..instruments.numbers import Numbers
from ..levelling import LevelBook, StaffReading
from ..source import CarnetFile, ReadOptions

NAME = "Leica GSI (level)"

_BACK, _INTERMEDIATE, _LONE = (331, 335), (333, 334), 330  # The fore readings are 332 and 336.
_COMPUTED = "0"  # the input mode of a height that the level carried over from its last line


def recognises(file: CarnetFile) -> bool:
    return is_gsi(file) and is_from_level(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    numbers, book = Numbers(file, options, progress), LevelBook(file.name, progress)
    values = Values(numbers)
    for block in read_blocks(numbers, book.unused_remarks):
        numbers.line, words = block.line, block.words
        index = next((index for index in words if 330 <= index <= 336), None)
        height = values.length(block, 83)
        if index == _LONE:
            book.unused_measurements.add(tr("staff reading outside a line"), block.line)
        elif index is not None:
            reading = values.length(block, index)
            if reading is None or not block.text(11):
                raise numbers.damaged()
            staff = StaffReading(block.text(11), reading, values.length(block, 32), block.line, _code(block))
            if index in _INTERMEDIATE:
                book.intermediate(staff, height)
            else:
                (book.back if index in _BACK else book.fore)(staff)
        elif block.text(41).startswith("?"):
            book.start_line()
        elif not words.keys().isdisjoint((21, 22, 31, 32)):
            book.unused_measurements.add(" ".join(map(str, words)), block.line)
        elif height is not None and block.text(11):
            book.height(block.text(11), height, block.line, words[83].mode != _COMPUTED)
        else:
            book.unused_remarks.add(str(next(iter(words))), block.line)
    return book.finish()


def _code(block: GsiBlock) -> str:
    return "" if block.text(71) == "0" else block.text(71)
