"""Names that differ only in how they are written, such as C and c, or 903 and 0903."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...accents import without_accents
from ...corrections import Correction, correction
from ...findings import Choice
from ...geodesy.polar import positions
from ...i18n import tr
from ...listing import number
from ...model import Mark, Observation
from ...progress import Progress
from ..reduction.sights import Sights
from .known import Known
from .values import Start

_NEAR = 1.0  # metres between two side shots that may be one point
_DRIFT = 0.05  # of the survey's size: how far a blunder in an open traverse may carry a point
# A separator between two digits counts: 1.01 is not 101. Nor is 1.01 the same as 1.1.
_SEPARATORS = re.compile(r"(?<!\d)[\s._-]+|[\s._-]+(?!\d)")
_ZEROS = re.compile(r"(?<![\d._-])0+(?=\d)")


def plain_name(name: str) -> str:
    """What is left of a name without its case, accents, separators and leading zeros."""
    if name.isascii() and name.isdigit():
        return name.lstrip("0") or "0"
    return _ZEROS.sub("", _SEPARATORS.sub("", (name if name.isascii() else without_accents(name)).casefold()))


def ask_about_similar_names(sights: Sights, known: Known, start: Start, progress: Progress) -> None:
    """The names stay apart until the user answers. Two that lie far apart are two points."""
    observed = {name: i for i, name in enumerate(sights.names)}
    given = {mark.name: mark for mark in known.marks if mark.use and mark.name not in observed}
    spellings = defaultdict(list)
    for name in (*observed, *given):
        if "~" not in name:
            spellings[plain_name(name)].append(name)
    alike = [names for names in spellings.values() if len(names) > 1 and names[0] in observed]
    if alike:
        survey = _Spellings(sights, known, start, observed, {name for names in alike for name in names})
        for names in alike:
            main = max((name for name in names if name in observed), key=survey.weight)
            for other in (name for name in names if name != main):
                gap = survey.gap_to_mark(main, given[other]) if other in given else survey.gap(main, other)
                if gap is not None:
                    _ask(main, other, gap, survey.rows[other], progress)


class _Spellings:
    """A gap is NaN where it is not known, and None where the two names are plainly two points."""

    def __init__(
        self, sights: Sights, known: Known, start: Start, index: dict[str, int], names: set[str]
    ) -> None:
        self._known, self._index, self._at = known, index, positions(start.xyz)
        self._is_local = bool(start.held_xy or start.held_setups)
        self._is_given = np.isfinite(known.xyz).any(axis=1)
        self._uses = np.bincount(np.append(sights.station, sights.target), minlength=len(index))
        placed = self._at[np.isfinite(self._at)]
        self._size = float(np.abs(placed - placed[0]).max()) if len(placed) else 0.0
        self.rows: dict[str, list[Observation | Mark]] = defaultdict(list)  # those that have each name
        for row in sights.rows:
            for name in {row.station, row.target, row.backsight} & names:
                self.rows[name].append(row)
        for mark in (mark for mark in known.marks if mark.name in names):
            self.rows[mark.name].append(mark)

    def weight(self, name: str) -> tuple[bool, int]:
        """The spelling to keep is that of a given point, or else the commoner."""
        return self._is_given[self._index[name]], self._uses[self._index[name]]

    def gap_to_mark(self, name: str, mark: Mark) -> float | None:
        point = self._index[name]
        if self._known.role_xy[point] is mark.role:
            return None
        if self._is_local or mark.x is None or mark.y is None:
            return np.nan
        gap = float(abs(self._at[point] - complex(mark.x, mark.y)))
        return None if gap > max(_NEAR, self._size * (1 if self._uses[point] > 1 else _DRIFT)) else gap

    def gap(self, name: str, other: str) -> float | None:
        pair = [self._index[name], self._index[other]]
        if self._is_given[pair].all():
            return None
        is_tie = (self._is_given[pair] | (self._uses[pair] > 1)).any()
        gap = float(abs(self._at[pair[0]] - self._at[pair[1]]))
        return None if gap > max(_NEAR, _DRIFT * self._size * is_tie) else gap


def _renaming(rows: Sequence[Observation | Mark], old: str, new: str) -> Iterator[Correction]:
    for row in rows:
        fields = ("name",) if isinstance(row, Mark) else ("station", "target", "backsight")
        yield from (correction(row, field, new) for field in fields if getattr(row, field) == old)


def _ask(main: str, other: str, gap: float, rows: Sequence[Observation | Mark], progress: Progress) -> None:
    cure, file, line = tuple(_renaming(rows, other, main)), rows[0].file, rows[0].line
    if np.isnan(gap):
        cause = tr(
            "The names {other} and {name} differ only in how they are written.", other=other, name=main
        )
    else:
        cause = tr(
            "The names {other} and {name} differ only in how they are written, and lie {gap} m apart.",
            other=other,
            name=main,
            gap=number(gap, 2),
        )
    effect = tr("Until you answer, they are two points, and neither checks the other.")
    choices = (
        Choice("same", tr("One point: rename {other} to {name}", other=other, name=main), cure),
        Choice("different", tr("Two points")),
    )
    size = None if np.isnan(gap) else gap
    progress.ask("similar_names", f"{cause} {effect}", choices, subject=main, file=file, line=line, size=size)
