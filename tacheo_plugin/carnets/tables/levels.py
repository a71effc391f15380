"""A typed level book: one row for each staff position, with its back, intermediate or fore reading."""

from __future__ import annotations

from ...i18n import tr
from ...model import Carnet
from ..levelling import LevelBook, StaffReading
from .block import Block

_LONGEST_STAFF = 10.0  # metres
_SIDES = ("back", "intermediate", "fore")


def read_levels(block: Block) -> Carnet:
    """Heights on most rows are the book's own reduced levels, to be checked. A few are known heights."""
    book = LevelBook(block.name, block.progress)
    readings = {side: _readings(block, side) for side in _SIDES}
    backs, fores, either = (block.distances(name) for name in ("hd_back", "hd_fore", "distance"))
    heights, codes = block.lengths("z"), block.texts("code")
    is_reduced = len(heights) > 2 and sum(z is not None for z in heights) > 0.75 * len(heights)
    name, has_back = "", False
    for i, (typed, line, z) in enumerate(zip(block.texts("point"), block.lines, heights)):
        back, between, fore = (readings[side][i] for side in _SIDES)
        if between is not None and (back, fore) != (None, None):
            raise block.error(tr("An intermediate reading needs a row of its own."), i)
        if back is not None and fore is None and has_back:
            raise block.error(
                tr("Two back readings follow each other. Add the fore reading between them."), i
            )
        if (between, fore) != (None, None) and not has_back:
            raise block.error(tr("This reading has no back reading before it. Add one."), i)
        is_same_point = not typed and name and (between, fore) == (None, None)
        name = name if is_same_point else typed or f"TP{line}"
        if fore is not None:
            book.fore(StaffReading(name, fore, fores[i] or either[i], line, codes[i]))
        if between is not None:
            staff = StaffReading(name, between, fores[i] or either[i], line, codes[i])
            book.intermediate(staff, z if is_reduced else None)
        elif z is not None and (is_reduced or fore is None):
            book.height(name, z, line)
        if z is not None and not is_reduced and (between, fore) != (None, None):
            book.known_height(name, z, line)
        if back is not None:
            book.back(StaffReading(name, back, backs[i] or either[i], line))
        has_back = back is not None or (has_back and fore is None)
    return book.finish()


def _readings(block: Block, side: str) -> list[float | None]:
    readings = list(block.lengths(side))
    for i, reading in enumerate(readings):
        if abs(reading or 0) > _LONGEST_STAFF:
            remedy = tr("No staff is so long. Type metres, or write (mm) in the heading.")
            raise block.bad_cell(side, i, remedy)
    return readings
