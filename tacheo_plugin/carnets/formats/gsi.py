"""Leica GSI-8 and GSI-16."""

from __future__ import annotations

import re

from ...i18n import tr
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.gsi_stations import find_convention, is_code_block
from ..instruments.gsi_words import GsiBlock, Values, is_from_level, is_gsi, read_blocks
from ..instruments.records import InstrumentLog, Origin, Xyz, plan
from ..source import CarnetFile, ReadOptions

NAME = "Leica GSI"

_MEASURED = frozenset((21, 22, 31, 32, 33))
_STATION = frozenset((84, 85, 86))
_TARGET = frozenset((81, 82, 83))


def recognises(file: CarnetFile) -> bool:
    return is_gsi(file) and not is_from_level(file)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> InstrumentLog:
    book = Book(file, options, progress.part(0, 0.4))
    book.is_zenith_stated, book.is_circle_azimuth = False, True
    blocks = read_blocks(book, book.unused_measurements)
    reader = _GsiReader(book, blocks)
    for i, block in enumerate(blocks):
        if i % 5000 == 0:
            progress.step(0.4 + 0.6 * i / len(blocks))
        book.line = block.line
        reader.take(block)
    reader.explain()
    return book.finish()


class _GsiReader:
    def __init__(self, book: Book, blocks: list[GsiBlock]) -> None:
        self.book = book
        self.convention = find_convention(blocks)
        stations = sum(not _STATION.isdisjoint(block.words) for block in blocks)
        self.repeats_station = 2 * stations > len(blocks) and all(21 in b.words for b in blocks[-2:])
        self.has_station_records = bool(stations or self.convention)
        self.values = Values(book)
        self.code = ""  # from a code block, for the next point
        self.has_free_codes = False
        self.station_words: Xyz | None = None

    def take(self, block: GsiBlock) -> None:
        book, words = self.book, block.words
        if is_code_block(block):
            self._code_block(block)
            return
        is_sight = not _MEASURED.isdisjoint(words)
        if not _STATION.isdisjoint(words):
            # A station's own record may also hold the angles at which the telescope happened to be.
            is_sight &= self.repeats_station or block.text(31) not in ("", "0")
            self._station(block, is_sight)
        elif 88 in words and not (self.has_station_records or is_sight or _TARGET & words.keys()):
            book.occupy(block.text(11))
        if 88 in words:
            book.instrument_height(self.values.length(block, 88))
        if 87 in words:
            book.ht = self.values.length(block, 87)
        if is_sight:
            self._sight(block)
        elif not _TARGET.isdisjoint(words):
            is_typed = all(words[index].mode == "1" for index in _TARGET & words.keys())
            origin = Origin.KEYED if is_typed else Origin.LISTED
            book.point(block.text(11), self._xyz(block, 81), origin, self._code(block))
        elif words.keys().isdisjoint((*_STATION, 87, 88)):
            book.unused_remarks.add(" ".join(map(str, words)), book.line)

    def _code_block(self, block: GsiBlock) -> None:
        book, convention = self.book, self.convention
        if convention and (station := convention.station(block)):
            book.occupy(station, self._typed_height(block, 43) if convention.code else None)
            if convention.code in ("2", "21") and 44 in block.words:
                book.ht = self._typed_height(block, 44)
        elif convention and convention.code == "2" and block.text(41) == "3":
            book.ht = self._typed_height(block, 42)
        elif convention and convention.code == "2" and block.text(41) == "1":  # The job's heading.
            book.unused_remarks.add("41", book.line)
        else:
            self.code, self.has_free_codes = block.text(41), True

    def _typed_height(self, block: GsiBlock, index: int) -> float | None:
        """Code blocks hold free text, so what is no number is no height."""
        is_number = index in block.words and re.fullmatch(r"\d{8,}|\d*\.\d+", block.words[index].data)
        return self.values.length(block, index) if is_number else None

    def _station(self, block: GsiBlock, is_sight: bool) -> None:
        """Words 84 to 86. Some masks repeat them with every sight, whose word 11 is then the target."""
        book, xyz = self.book, self._xyz(block, 84)
        if is_sight and xyz == self.station_words:
            return
        self.station_words = xyz
        is_announced = self.convention and book.setups and not book.last_sight
        if is_announced and (is_sight or book.is_at(block.text(11))):
            book.locate_station(xyz)
        elif plan(xyz) is not None or not book.is_at(block.text(11)):
            book.occupy("" if is_sight else block.text(11), None, xyz, "" if is_sight else self._code(block))
        else:
            book.locate_station(xyz)
        if plan(xyz) is not None:
            book.setup.orientation = 0.0
            if block.words[84].mode == "4":
                book.setup.is_computed = True
                book.setup.resection_turn = self.values.angle(block, 25)

    def _sight(self, block: GsiBlock) -> None:
        book, values = self.book, self.values
        v, hz = values.angle(block, 22), values.angle(block, 21)
        sd, hd = values.length(block, 31), values.length(block, 32)
        xyz = self._xyz(block, 81)
        dz = values.length(block, 33) if v is None and (sd or hd) else None
        if v is None and not (sd or hd) and values.length(block, 33):
            book.unused_measurements.add("33", book.line)
        book.computed(book.sight(block.text(11), hz, v, sd, hd, dz=dz, code=self._code(block)), xyz)

    def explain(self) -> None:
        """Say how the code blocks were read."""
        progress, file = self.book.progress, self.book.file.name
        if self.convention and self.convention.code:
            message = tr(
                "Code blocks {code} are read as stations, with the name in word 42 and the instrument's "
                "height in word 43.",
                code=self.convention.code,
            )
            progress.info("station_blocks", message, file=file)
        elif self.convention:
            message = tr(
                "Each code block is read as a station's name. These do not give the instrument's height."
            )
            progress.info("station_blocks", message, file=file)
        if self.has_free_codes:
            message = tr("A code block that is not a station gives its code to the next point.")
            progress.info("code_blocks", message, file=file)

    def _xyz(self, block: GsiBlock, first: int) -> Xyz:
        length = self.values.length
        return length(block, first), length(block, first + 1), length(block, first + 2)

    def _code(self, block: GsiBlock) -> str:
        """The remarks in words 71 to 79, or else the code of word 41. Empty ones are filled with zeros."""
        remarks = [word.text for index, word in block.words.items() if 71 <= index <= 79]
        code = " ".join(text for text in remarks if text not in ("", "0")) or block.text(41) or self.code
        self.code = ""
        return "" if code == "0" else code
