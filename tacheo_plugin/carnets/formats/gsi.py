"""Leica GSI-8 and GSI-16."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from itertools import takewhile

from ...errors import located
from ...i18n import tr
from ...model import Carnet
from ...progress import Progress
from ..instruments.book import Book
from ..instruments.coordinates import Origin
from ..instruments.gsi_stations import find_convention, is_code_block
from ..instruments.gsi_words import GsiBlock, Values, read_blocks
from ..instruments.setups import Row, Setup, Xyz, agree, plan, radiate
from ..source import CarnetFile, ReadOptions

NAME = "Leica GSI"

_LINE = re.compile(r"\s*\*?[14]1[\d.]{4}[-+]\S")
_MEASURED = frozenset((21, 22, 31, 32, 33))
_STATION = frozenset((84, 85, 86))
_TARGET = frozenset((81, 82, 83))


def recognises(file: CarnetFile) -> bool:
    lines = [line for line in file.head if not line.startswith("!")]
    return 2 * sum(bool(_LINE.match(line)) for line in lines) >= max(len(lines), 1)


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    book = Book(file, options, progress.part(0, 0.4))
    book.is_zenith_stated = False
    blocks = read_blocks(book, book.skipped)
    reader = _GsiReader(book, blocks)
    for i, block in enumerate(blocks):
        if i % 5000 == 0:
            progress.step(0.4 + 0.6 * i / len(blocks))
        book.line = block.line
        reader.take(block)
    reader.return_resection_sights()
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
        self.resections: list[tuple[int, float]] = []  # a set-up's index, and how far its circle was turned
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
            self._instrument_height(block)
        if 87 in words:
            book.ht = self.values.length(block, 87)
        if is_sight:
            self._sight(block)
        elif not _TARGET.isdisjoint(words):
            is_typed = all(words[index].mode == "1" for index in _TARGET & words.keys())
            origin = Origin.KEYED if is_typed else Origin.LISTED
            book.point(block.text(11), self._xyz(block, 81), origin, self._code(block))
        elif words.keys().isdisjoint((*_STATION, 87, 88)):
            book.notes.add(" ".join(map(str, words)), book.line)

    def _code_block(self, block: GsiBlock) -> None:
        book, convention = self.book, self.convention
        if convention and (station := convention.station(block)):
            book.occupy(station, self._typed_height(block, 43) if convention.code else None)
            if convention.code in ("2", "21") and 44 in block.words:
                book.ht = self._typed_height(block, 44)
        elif convention and convention.code == "2" and block.text(41) == "3":
            book.ht = self._typed_height(block, 42)
        elif convention and convention.code == "2" and block.text(41) == "1":  # The job's heading.
            book.notes.add("41", book.line)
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
        is_announced = self.convention and book.setups and not book.setup.rows
        if is_announced and (is_sight or book.is_at(block.text(11))):
            book.locate_station(xyz)
        elif plan(xyz) or not book.is_at(block.text(11)):
            book.occupy("" if is_sight else block.text(11), None, xyz, "" if is_sight else self._code(block))
        else:
            book.locate_station(xyz)
        if plan(xyz):
            book.setup.orientation = 0.0
            if block.words[84].mode == "4":
                book.mark_station_computed()
                if (turn := self.values.angle(block, 25)) is not None:
                    self.resections.append((len(book.setups) - 1, turn))

    def _instrument_height(self, block: GsiBlock) -> None:
        book, hi = self.book, self.values.length(block, 88)
        if book.is_station_unnamed and book.setups and book.setup.rows and hi != book.hi:
            book.occupy("")  # With no station record, a new height is the only sign of a move.
        book.hi = hi

    def _sight(self, block: GsiBlock) -> None:
        book, values = self.book, self.values
        v, hz = values.angle(block, 22), values.angle(block, 21)
        sd, hd = values.length(block, 31), values.length(block, 32)
        xyz = self._xyz(block, 81)
        if plan(xyz) and (sd or hd):
            self._follow_station({"hz": hz, "v": v, "sd": sd or None, "hd": hd}, xyz)
        dz = values.length(block, 33) if v is None and (sd or hd) else None
        book.computed(book.sight(block.text(11), hz, v, sd, hd, dz=dz, code=self._code(block)), xyz)

    def _follow_station(self, row: Row, xyz: Xyz) -> None:
        """A sight with its coordinates tells where the instrument stood, even if no record says it moved."""
        book, vector, xy = self.book, radiate(row, 0), plan(xyz)
        if vector is None or xy is None or xy == (0, 0):
            return
        here = (round(xy[0] - vector[0], 3), round(xy[1] - vector[1], 3))
        setup = book.setup
        # An offset moves one point, but a station takes all those after it along.
        if setup.xy and not agree(here, setup.xy, math.hypot(*vector)):
            self._count_stray(here, math.hypot(*vector))
        elif setup.xy is None:
            book.locate_station((*here, None))
            book.mark_station_computed()
            setup.orientation = 0.0

    def _count_stray(self, here: tuple[float, float], distance: float) -> None:
        """Start a set-up if the sight before this one came from the same new place, and move it there."""
        book, setup = self.book, self.book.setup
        if not setup.stored:
            return
        row, xyz = setup.stored[-1]
        vector, xy = radiate(row, 0), plan(xyz)
        if not (vector and xy and agree(here, (xy[0] - vector[0], xy[1] - vector[1]), distance)):
            return
        moved = [row, *reversed(list(takewhile(lambda r: r is not row, reversed(setup.rows))))]
        del setup.rows[-len(moved) :]
        line, book.line = book.line, row["line"]
        book.occupy("", None, (*here, None))
        book.mark_station_computed()
        book.line = line
        for row in moved:
            row["hi"] = None
        book.setup.rows, book.setup.stored, book.setup.orientation = moved, [setup.stored.pop()], 0.0

    def return_resection_sights(self) -> None:
        """The sights of a resection come before its station's record, so they seem to be the last station's.

        Those that, taken from the new station, land on their points are given to it, with their own circle.
        """
        setups = self.book.setups
        if not self.resections:
            return
        places: dict[str, list[tuple[Row | None, tuple[float, float]]]] = defaultdict(list)
        for setup in setups:
            for row in setup.rows:
                if setup.xy and (vector := radiate(row, 0)):
                    places[row["target"]].append((row, (setup.xy[0] + vector[0], setup.xy[1] + vector[1])))
        for name, seen in places.items():
            del seen[20:]
            if xy := plan(self.book.coordinates.get(name)):
                seen.append((None, xy))
        for index, turn in reversed(self.resections):
            old, new = setups[index - 1], setups[index]
            rows = old.rows if index else []
            moved: list[Row] = []
            while new.xy and rows and (vector := radiate(rows[-1], turn)):
                xy, distance = (new.xy[0] + vector[0], new.xy[1] + vector[1]), math.hypot(*vector)
                others = [place for row, place in places[rows[-1]["target"]] if row is not rows[-1]]
                if others and not any(agree(xy, place, distance) for place in others):
                    break
                if not others and not (moved and old.stored and old.stored[-1][0] is not rows[-1]):
                    break  # Unchecked, it is taken only if it lacks the coordinates that the others have.
                moved.append({**rows.pop(), "hi": new.rows[0]["hi"] if new.rows else None})
            setups.insert(index, Setup(new.station, new.line, new.xy, turn, rows=moved[::-1]))

    def explain(self) -> None:
        remarks = []
        if self.convention and self.convention.code:
            remarks.append(
                tr(
                    "Code blocks {code} are read as stations, with the name in word 42 and the instrument's "
                    "height in word 43.",
                    code=self.convention.code,
                )
            )
        elif self.convention:
            remarks.append(
                tr("Each code block is read as a station's name. These do not give the instrument's height.")
            )
        if self.has_free_codes:
            remarks.append(tr("A code block that is not a station gives its code to the next point."))
        for remark in remarks:
            self.book.progress.info(located(remark, self.book.file.name))

    def _xyz(self, block: GsiBlock, first: int) -> Xyz:
        length = self.values.length
        return length(block, first), length(block, first + 1), length(block, first + 2)

    def _code(self, block: GsiBlock) -> str:
        """The remarks in words 71 to 79, or else the code of word 41. Empty ones are filled with zeros."""
        remarks = [word.text for index, word in block.words.items() if 71 <= index <= 79]
        code = " ".join(text for text in remarks if text not in ("", "0")) or block.text(41) or self.code
        self.code = ""
        return "" if code == "0" else code
