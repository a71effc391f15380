"""Which code blocks of a GSI file announce a station. The format leaves that to each office's habit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from .gsi_words import GsiBlock

_USUAL = ("21", "2", "1", "STN", "STATION", "ST")  # the likeliest first
_MOST_CODES = 20


class Convention(NamedTuple):
    code: str  # of the blocks that name a station in word 42; empty if word 41 is itself the name

    def station(self, block: GsiBlock) -> str:
        if not is_code_block(block):
            return ""
        if not self.code:
            return block.text(41)
        return block.text(42) if block.text(41).upper() == self.code else ""


def is_code_block(block: GsiBlock) -> bool:
    return 41 in block.words and 11 not in block.words


def find_convention(blocks: Sequence[GsiBlock]) -> Convention | None:
    """The convention under which the sights best show the instrument moving. Failing that, a usual one."""
    coded = [block for block in blocks if is_code_block(block)]
    if not coded:
        return None
    first_sight = next((block.line for block in blocks if 21 in block.words), 0)
    opening = [block for block in coded if block.line < first_sight]
    codes = {block.text(41).upper() for block in opening if block.text(42)} - {""}
    usual = [code for code in _USUAL if code in codes]
    usual.sort(key=lambda code: not any(b.text(41).upper() == code and 43 in b.words for b in coded))
    others = [*sorted(codes - set(usual))[:_MOST_CODES], ""] if opening else []
    scores = {code: _evidence(blocks, Convention(code)) for code in usual + others}
    if any(84 in block.words for block in blocks):  # The stations have their own records.
        usual = [code for code in usual if any(b.text(41).upper() == code and 43 in b.words for b in coded)]
        scores = {code: scores[code] for code in usual}
    best = max(scores, key=scores.__getitem__, default=None)
    if best is not None and (scores[best][0] or not usual) and any(scores[best]):
        return Convention(best)
    return Convention(usual[0]) if usual else None


def _evidence(blocks: Sequence[GsiBlock], convention: Convention) -> tuple[int, int]:
    """Two signs of real stations: lines measured from both ends, and points seen at two distances."""
    station = ""
    distances: dict[tuple[str, str], float] = {}
    for block in blocks:
        station = convention.station(block) or station
        word = block.words.get(31) or block.words.get(32)
        if station and word and word.data.isdecimal() and len(word.data) <= 16 and int(word.data):
            distances[station, block.text(11)] = int(word.data)
    returned = sum(
        a != b and math.isclose(distance, distances.get((b, a), 0), rel_tol=0.02)
        for (a, b), distance in distances.items()
    )
    first: dict[str, float] = {}
    moved = sum(not math.isclose(d, first.setdefault(b, d), rel_tol=0.02) for (_, b), d in distances.items())
    return returned, moved if moved > 1 else 0
