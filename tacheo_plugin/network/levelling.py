"""Levelled lines as a level book shows them: each with its closure and its balance of sights."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ..corrections import correction
from ..findings import Choice
from ..i18n import tr
from ..listing import number
from ..model import Observation, Role
from ..progress import Progress
from .adjustment.solution import Solution
from .adjustment.weights import ORDINARY
from .start.level_names import level_lines

_DEVIATIONS = 3.3  # a closure passes within so many standard deviations: a risk of 1 in 1,000
_UNBALANCED = 20.0  # metres: with a line of sight 10" off level, this puts a line out by 1 mm
_DATUM = ""  # the name of the level from which control heights are measured

_Ties = dict[str, list[tuple[str, float, float]]]  # from each point: another, the rise to it and its variance


@dataclass(frozen=True)
class LevelLine:
    """Metres. `closure` and `tolerance` are None for an open line."""

    file: str
    number: int
    rows: Sequence[Observation]  # with the intermediate sights
    closure: float | None  # the levelled rise, minus the rise that control or the earlier lines give
    tolerance: float | None

    @property
    def setups(self) -> list[Observation]:
        return [row for row in self.rows if row.rz is None]

    @property
    def ends(self) -> tuple[str, str]:
        return self.rows[0].station, self.setups[-1].target if self.setups else self.rows[0].station

    @property
    def rise(self) -> float:
        return sum(row.dz or 0 for row in self.setups)

    @property
    def length(self) -> float | None:
        return sum(row.hd or 0 for row in self.setups) or None

    @property
    def balance(self) -> float | None:
        """The back distances minus the fore distances."""
        gaps = [2 * row.hd_back - row.hd for row in self.setups if row.hd_back and row.hd]
        return sum(gaps) if gaps else None

    @property
    def is_over(self) -> bool:
        return self.closure is not None and abs(self.closure) > (self.tolerance or 0)


def close_lines(solution: Solution, progress: Progress) -> list[LevelLine]:
    """Each line closes on itself, on control, or on the lines before it, by the surest way."""
    rows, known = solution.sights.rows, solution.known
    lines = level_lines(rows)
    if not lines:
        return []
    precision = solution.adjustment and solution.adjustment.precision
    deviations = (precision or ORDINARY).levelled(solution.sights.hd).tolist()
    ties: _Ties = defaultdict(list)
    for name, role, z, sigma in zip(solution.sights.names, known.role_z, known.xyz[:, 2], known.sigma[:, 2]):
        if role is Role.CONTROL:
            _tie(ties, _DATUM, name, float(z), float(sigma) ** 2 if sigma > 0 else 0.0)
    closed = []
    for (file, line_number), indices in lines.items():
        line = LevelLine(file, line_number, [rows[i] for i in indices], None, None)
        variances = {rows[i]: (rows[i].s_dz or deviations[i]) ** 2 for i in indices}
        is_whole = all(a.target == b.station for a, b in zip(line.setups, line.setups[1:]))
        if line.setups and is_whole and (way := _surest_way(ties, *line.ends)):
            tolerance = _DEVIATIONS * math.sqrt(way[1] + sum(variances[row] for row in line.setups))
            line = LevelLine(file, line_number, line.rows, line.rise - way[0], tolerance)
        for row in line.rows:
            _tie(ties, row.station, row.target, row.dz or 0, variances[row])
            _check_readings(row, progress)
        _check_line(line, progress)
        closed.append(line)
    return closed


def _tie(ties: _Ties, start: str, end: str, rise: float, variance: float) -> None:
    ties[start].append((end, rise, variance))
    ties[end].append((start, -rise, variance))


def _surest_way(ties: _Ties, start: str, end: str) -> tuple[float, float] | None:
    """The rise and the variance of the way with the least variance. None if there is no way."""
    queue, done = [(0.0, 0.0, start)], set()
    while queue:
        variance, rise, point = heapq.heappop(queue)
        if point == end:
            return rise, variance
        if point not in done:
            done.add(point)
            for other, step, more in ties[point]:
                heapq.heappush(queue, (variance + more, rise + step, other))
    return None


def _check_readings(row: Observation, progress: Progress) -> None:
    """A reading that was corrected in the job must reach `dz`, which is what counts."""
    fore = row.rf if row.rz is None else row.rz
    if row.rb is None or fore is None or abs(row.rb - fore - (row.dz or 0)) < 1e-6:
        return
    message = tr(
        "The staff readings from {station} to {point} give {read} m, but “dz” holds {dz} m, which is used.",
        station=row.station,
        point=row.target,
        read=number(row.rb - fore, 5, sign=True),
        dz=number(row.dz, 5, sign=True),
    )
    choices = (
        Choice("readings", tr("Use the readings"), (correction(row, "dz", round(row.rb - fore, 9)),)),
        Choice("keep", tr("Keep “dz”")),
    )
    progress.fault("staff_readings", message, choices, subject=row.target, file=row.file, line=row.line)


def _check_line(line: LevelLine, progress: Progress) -> None:
    """These only warn: it is the adjustment that looks for the fault."""
    (start, end), last = line.ends, line.rows[-1]
    if line.is_over:
        message = tr(
            "The line levelled from {start} to {end} misses its closure by {closure} mm, for a tolerance of "
            "{tolerance} mm. Check the heights of its ends, or level it again.",
            start=start,
            end=end,
            closure=number(1000 * (line.closure or 0), 1, sign=True),
            tolerance=number(1000 * (line.tolerance or 0), 1),
        )
        progress.warn(
            "level_closure", message, subject=end, file=line.file, line=last.line, size=line.closure
        )
    if abs(line.balance or 0) > _UNBALANCED:
        message = tr(
            "From {start} to {end}, the back and fore sights differ by {balance} m in all, so the level's "
            "collimation error does not cancel. Make sure that it was checked.",
            start=start,
            end=end,
            balance=number(abs(line.balance or 0), 0),
        )
        progress.warn(
            "level_balance", message, subject=end, file=line.file, line=last.line, size=line.balance
        )
