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
    if not alike:
        return
    at, is_given = positions(start.xyz), np.isfinite(known.xyz).any(axis=1)
    uses = np.bincount(np.append(sights.station, sights.target), minlength=len(at))
    is_tie = is_given | (uses > 1)
    placed = at[np.isfinite(at)]
    drift = max(_NEAR, _DRIFT * float(np.abs(placed - placed[0]).max())) if len(placed) else _NEAR
    is_local = bool(start.held_xy or start.held_setups)  # Then a gap to unused control means nothing.
    rows_by_name = _rows_by_name(sights, {name for names in alike for name in names})
    for names in alike:
        main = max(
            (name for name in names if name in observed),
            key=lambda name: (is_given[observed[name]], uses[observed[name]]),
        )
        for other in (name for name in names if name != main):
            i, limit = observed[main], drift
            if other in given:
                mark = given[other]
                if is_given[i] and known.mark_xy[i] is not None and known.mark_xy[i].role is mark.role:  # type: ignore[union-attr]
                    continue  # The same list has both, so they are two points.
                is_unknown = is_local or mark.x is None or mark.y is None
                gap = np.nan if is_unknown else abs(at[i] - complex(mark.x or 0, mark.y or 0))
                cure, source = _renaming([m for m in known.marks if m.name == other], other, main), mark.file
                line = mark.line
            else:
                if is_given[i] and is_given[observed[other]]:
                    continue
                gap, rows = abs(at[i] - at[observed[other]]), rows_by_name[other]
                limit = drift if is_tie[i] or is_tie[observed[other]] else _NEAR
                marks = [m for m in known.marks if m.name == other]
                cure, source, line = _renaming([*rows, *marks], other, main), rows[0].file, rows[0].line
            if not gap > limit:
                _ask(main, other, float(gap), tuple(cure), source, line, progress)


def _rows_by_name(sights: Sights, names: set[str]) -> dict[str, list[Observation]]:
    found = defaultdict(list)
    for row in sights.rows:
        for name in {row.station, row.target, row.backsight} & names:
            found[name].append(row)
    return found


def _renaming(rows: Sequence[Observation | Mark], old: str, new: str) -> Iterator[Correction]:
    for row in rows:
        fields = ("name",) if isinstance(row, Mark) else ("station", "target", "backsight")
        yield from (correction(row, field, new) for field in fields if getattr(row, field) == old)


def _ask(
    main: str, other: str, gap: float, cure: tuple[Correction, ...], file: str, line: int, progress: Progress
) -> None:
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
