"""A backsight that is switched off still bears witness: it may be the only sign that the circle moved."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from ...angles import AngleUnit, from_radians, signed, to_radians
from ...findings import Choice
from ...i18n import tr
from ...listing import first_few, number
from ...model import Mark, Observation, Role
from ...progress import Progress
from ..adjustment.solution import Quantity
from ..adjustment.wording import amount

_LEAST_TURN = to_radians(0.02, AngleUnit.GON)  # more than the two faces differ by
_KNOCK = to_radians(2, AngleUnit.GON)  # Beyond this, only a distance shows that it is the same target.
_POINTING, _SAME_MARK, _MATTERS = 0.01, 0.05, 0.03  # metres


def check_switched_off(rows: Sequence[Observation], marks: Sequence[Mark], progress: Progress) -> None:
    """Ask where side shots lie between two readings of one target that differ, of which one is not used."""
    wanted = {(row.station, row.setup) for row in rows if not row.use}
    if not wanted:
        return
    tied = {row.station for row in rows} | {m.name for m in marks if m.use and m.role is Role.CONTROL}
    setups: dict[tuple[str, int], list[Observation]] = defaultdict(list)
    for row in rows:
        if row.hz is not None and (row.station, row.setup) in wanted:
            setups[row.station, row.setup].append(row)
    for setup in setups.values():
        readings: dict[str, list[int]] = defaultdict(list)
        for i, row in enumerate(setup):
            if row.target in tied:
                readings[row.target].append(i)
        for places in readings.values():
            used = [i for i in places if setup[i].use]
            # Between two readings that are used, the circle has its check.
            for off, on in ((places[0], used[0]), (places[-1], used[-1])) if used else ():
                between = setup[min(off, on) + 1 : max(off, on)]
                _compare(setup[off], setup[on], _side_shots(between, tied), progress)


def _side_shots(rows: Sequence[Observation], tied: Collection[str]) -> list[Observation]:
    return [row for row in rows if row.use and row.target not in tied and _length(row)]


def _length(row: Observation) -> float:
    """Zero if it has none."""
    return row.sd or row.hd or row.stadia or 0.0


def _compare(off: Observation, on: Observation, shots: Sequence[Observation], progress: Progress) -> None:
    turn = abs(float(signed(2 * ((off.hz or 0) - (on.hz or 0))))) / 2  # in either face
    length = _length(on) or _length(off) or math.inf
    is_same = abs(_length(off) - length) < _SAME_MARK if _length(off) and _length(on) else turn < _KNOCK
    worst = turn * max(map(_length, shots), default=0)
    if not is_same or turn < _LEAST_TURN or turn * length < _POINTING or worst < _MATTERS:
        return
    points = tuple(dict.fromkeys(row.target for row in shots))
    message = tr(
        "This reading of {target} from {station} is not used, but differs by {angle} from that of line "
        "{line}. If the circle moved between the two, {points} may be wrong by up to {gap} m.",
        target=off.target,
        station=off.station,
        angle=amount(turn, Quantity.DIRECTION, off.unit),
        line=on.line,
        points=first_few(points),
        gap=number(worst, 2),
    )
    choices = (
        Choice("moved", tr("The circle may have moved: keep these points in doubt")),
        Choice("misread", tr("This reading alone was wrong")),
    )
    about: dict[str, Any] = {"subject": off.station, "file": off.file, "line": off.line}
    doubted = () if progress.answer("unused_backsight", **about) == "misread" else points
    size = from_radians(turn, AngleUnit.GON)
    progress.ask("unused_backsight", message, choices, size=size, doubted=doubted, **about)
