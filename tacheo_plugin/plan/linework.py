"""Joins coded points into lines. docs/reference/codes.md gives the rules."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ..angles import GON
from ..geometry.arcs import Sides, plan
from ..geometry.noding import REACH
from ..geometry.wkb import Step, Vertex, curve_wkb
from ..i18n import later, tr
from ..listing import first_few
from ..model import Points
from ..progress import Progress
from .codes import Code, CodeKind, CodeTable, CodeWord

_WIDEST = 60 * GON  # half of the amplitude that Porro allows an arc which stands for a natural curve
_DOUBLED_BACK = 180 * GON  # three points out of order make a huge circle
_SAME_PLACE = 1e-4
_TROUBLES = {
    "unknown": later(
        "Codes name points that do not exist, or whose name is used twice ({count}): {points}. "
        "The lines stop short of them. Correct the names."
    ),
    "unplaced": later("Lines stop short of points that have no coordinates ({count}): {points}."),
    "doubtful": later(
        "Some words look meant for a line but are not understood, so a line may miss a point, a curve or an "
        "end ({count}): {points}. Write them like MUR2, MUR2.B, MUR2.A or MUR2.C."
    ),
    "alone": later(
        "Some points are alone in their string, so no line is drawn ({count}): {points}. "
        "Check their string numbers."
    ),
    "arc end": later(
        "An arc needs a point on each side, so these ends of lines are taken as plain points ({count}): "
        "{points}."
    ),
    "wide": later(
        "Some curves turn by more than 120 gon within three points ({count}): {points}. "
        "Check their order, or shoot more points."
    ),
    "tangled": later(
        "Some lines cross themselves, so they are not used as breaklines ({count}): {points}. "
        "End each line with .E, or give it a string number of its own."
    ),
    "join": later(
        "An arc by name needs two names, as in LIM.A@12@15, so none is drawn at these points ({count}): "
        "{points}."
    ),
}


class Line(NamedTuple):
    code: Code
    number: str
    first: str  # the names of its ends
    last: str
    is_closed: bool
    wkb: bytes  # CompoundCurveZ; z is NaN at a point with no height


class _String(NamedTuple):
    word: CodeWord
    stops: list[tuple[str, bool]]  # each point's name, and whether an arc passes through it


def join_points(points: Points, codes: CodeTable, progress: Progress) -> list[Line]:
    pen = _Pen(points)
    strings, lines = _strings(points, codes, pen, progress.part(0, 0.4)), []
    for i, string in enumerate(strings):
        if i % 500 == 0:
            progress.step(0.4 + 0.6 * i / len(strings))
        lines += pen.draw(string)
    pen.report(progress)
    return lines


def _strings(points: Points, codes: CodeTable, pen: _Pen, progress: Progress) -> list[_String]:
    strings: list[_String] = []
    running: dict[tuple[str, str], _String] = {}
    unknown: Counter[str] = Counter()
    for i, (name, text) in enumerate(zip(pen.keys, points.codes)):
        if i % 5000 == 0:
            progress.step(i / len(pen.keys))
        coding = codes.read(text)
        if coding.unknown:
            unknown.update(coding.unknown)
            pen.troubles["doubtful"].update({f"{word} ({name})": None for word in coding.doubtful})
        for word in _merged(coding.words):
            key, is_arc = (word.code.name, word.number), "A" in word.flags
            if word.joins and is_arc and len(word.joins) == 2:
                strings.append(_String(word, [(word.joins[0], False), (name, True), (word.joins[1], False)]))
            elif word.joins and is_arc:
                pen.troubles["join"][name] = None
            elif word.joins:
                strings += [_String(word, [(name, False), (other, False)]) for other in word.joins]
            else:
                if "B" in word.flags or key not in running:
                    running[key] = _String(word, [])
                    strings.append(running[key])
                stops = running[key].stops
                stops += [(other, False) for other in word.before]
                stops += [(name, is_arc), *((other, False) for other in word.after)]
                if "C" in word.flags:
                    if len(stops) > 3 and pen.distance(stops[0][0], stops[-1][0]) <= REACH:
                        stops.pop()  # the first corner, shot again
                    stops.append(stops[0])
                if "C" in word.flags or "E" in word.flags:
                    del running[key]
    if unknown:
        listed = [f"{code} ({count})" for code, count in unknown.most_common()]
        progress.info(
            tr(
                "These codes are not in the code table, so their points are kept but not joined: {codes}. "
                "Add them to the table to draw them.",
                codes=", ".join(listed[:60] + ["…"] * (len(listed) > 60)),
            )
        )
    return strings


def _merged(words: Sequence[CodeWord]) -> list[CodeWord]:
    """The line words of a point, with those that were split to fit a remark put together again."""
    merged: list[CodeWord] = []
    for word in words:
        if not word.code.is_line:
            continue
        parts = [word]
        is_strung = word.before or word.after or set(word.flags) - {"A"} or (word.number and not word.flags)
        if word.joins and is_strung:
            parts = [word._replace(joins=()), CodeWord(word.code, word.number, joins=word.joins)]
        for part in parts:
            row = next((i for i, earlier in enumerate(merged) if _continues(earlier, part)), None)
            if row is None:
                merged.append(part)
            else:
                old = merged[row]
                names = (tuple(dict.fromkeys(a + b)) for a, b in zip(old[3:], part[3:]))
                merged[row] = CodeWord(part.code, part.number, old.flags + part.flags, *names)
    return merged


def _continues(earlier: CodeWord, word: CodeWord) -> bool:
    if earlier[:2] != word[:2] or bool(earlier.joins) != bool(word.joins):
        return False
    if word.joins:
        return earlier.flags == word.flags
    # `MUR.E MUR.B` ends one line and begins the next.
    return not ("B" in word.flags and "B" not in earlier.flags and set(earlier.flags) & {"E", "C"})


class _Pen:
    """Draws strings, and remembers what it could not draw."""

    def __init__(self, points: Points) -> None:
        self._xyz: list[Vertex] = [tuple(row) for row in points.xyz.tolist()]
        self._plan, self._placed = plan(points.xyz), points.placed.tolist()
        # A layer may repeat a name, or have none. Such points can be strung, but not named in a code.
        counts = Counter(points.names)
        self.keys = [
            name if name and counts[name] == 1 else f"{name} #{i + 1}" for i, name in enumerate(points.names)
        ]
        self._index = {key: i for i, key in enumerate(self.keys)}
        self.troubles: dict[str, dict[str, None]] = defaultdict(dict)

    def distance(self, one: str, other: str) -> float:
        """In plan; NaN if either point is missing."""
        if one not in self._index or other not in self._index:
            return math.nan
        return abs(self._plan[self._index[one]] - self._plan[self._index[other]])

    def draw(self, string: _String) -> list[Line]:
        """A string breaks where a point is missing: a short cut would be a plausible wrong boundary."""
        runs: list[list[tuple[int, bool]]] = [[]]
        for name, is_arc in string.stops:
            row = self._index.get(name)
            if row is None or not self._placed[row]:
                self.troubles["unknown" if row is None else "unplaced"][name] = None
                runs.append([])
            elif not runs[-1] or math.dist(self._xyz[row][:2], self._xyz[runs[-1][-1][0]][:2]) > _SAME_PLACE:
                runs[-1].append((row, is_arc))
        if len(runs) == 1 and len(runs[0]) == 1:
            self.troubles["alone"][string.stops[0][0]] = None
        return [self._line(string.word, run) for run in runs if len(run) > 1]

    def _line(self, word: CodeWord, stops: list[tuple[int, bool]]) -> Line:
        is_closed = len(stops) > 2 and abs(self._plan[stops[0][0]] - self._plan[stops[-1][0]]) <= _SAME_PLACE
        if is_closed:
            stops = [*stops[:-1], stops[0]]
        plain = [i for i, (_, is_arc) in enumerate(stops) if not is_arc]
        if is_closed and plain and plain[0]:
            stops = stops[plain[0] : -1] + stops[: plain[0] + 1]
        if not is_closed:
            self.troubles["arc end"].update(
                {self.keys[row]: None for row, is_arc in (stops[0], stops[-1]) if is_arc}
            )
        rows, steps, first = [row for row, _ in stops], [], 0
        for last in range(1, len(stops)):
            if not stops[last][1] or last == len(stops) - 1:
                steps += self._curve(rows[first : last + 1])
                first = last
        names = self.keys[rows[0]], self.keys[rows[-1]]
        code = word.code
        if code.kind is not CodeKind.BOUNDARY and self._crosses_itself(rows):
            self.troubles["tangled"][f"{code.name}{word.number} ({names[0]})"] = None
            code = code._replace(is_breakline=False)
        return Line(code, word.number, *names, is_closed, curve_wkb(self._xyz[rows[0]], steps))

    def _crosses_itself(self, rows: list[int]) -> bool:
        """A line that names one of its own points again means to touch itself."""
        if len(rows) < 4 or len(set(rows[1:])) < len(rows) - 1 or rows[0] in rows[1:-1]:
            return False
        return not LineString([self._xyz[row][:2] for row in rows]).is_simple

    def _curve(self, rows: list[int]) -> list[Step]:
        """A straight side through two points, or the osculating arcs through more."""
        xyz = [self._xyz[row] for row in rows]
        if len(rows) == 2:
            return [(None, xyz[1])]
        places = self._plan[rows]
        if len(rows) == 3 and rows[0] == rows[2]:
            return [(xyz[1], xyz[2])]
        arcs = Sides.through(places[:-2], places[1:-1], places[2:])
        steps: list[Step] = []
        is_circle = len(rows) == 4 and rows[0] == rows[-1]
        for i in range(0, len(rows) - 2, 2):
            steps += [(xyz[i + 1], xyz[i + 2])] if arcs.alpha[i] else [(None, xyz[i + 1]), (None, xyz[i + 2])]
            if not is_circle and abs(arcs.alpha[i]) > (_WIDEST if len(rows) > 3 else _DOUBLED_BACK):
                self.troubles["wide"][self.keys[rows[i + 1]]] = None
        if len(rows) % 2 == 0:
            # The angle that a chord is seen under, from a point of its circle, is its half-amplitude.
            alpha = np.angle((places[-1:] - places[-3]) * np.conj(places[-2] - places[-3]))
            middle = Sides.bulging(places[-2:-1], places[-1:], alpha).middle[0]
            height = (xyz[-2][2] + xyz[-1][2]) / 2
            steps.append(((middle.real, middle.imag, height) if arcs.alpha[-1] else None, xyz[-1]))
        return steps

    def report(self, progress: Progress) -> None:
        for trouble, names in self.troubles.items():
            if names:
                progress.warn(tr(_TROUBLES[trouble], count=len(names), points=first_few(names)))
