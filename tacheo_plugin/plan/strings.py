"""Reads from the points' codes which points follow one another on a line. Such a chain is a string."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..findings import NOWHERE
from ..geodesy.polar import positions
from ..geometry.noding import REACH
from ..i18n import tr
from ..listing import first_few
from ..model import Points
from ..progress import Progress
from .code_model import SHAPES, CodeWord, LineFlag
from .codes import CodeTable

_MOST_CODES = 60  # in the list of unknown codes
_FEWEST_TO_JUDGE, _MUCH_SHORTER = 10, 0.85  # points of a string, and a ratio of its lengths
_ENDINGS = {LineFlag.END, LineFlag.CLOSE}


class PointKeys:
    """A key for each point, which is its name. A repeated or empty name gets its row added, as in `12 #7`.

    Such a point can be part of a string, but another point's code cannot name it.
    """

    def __init__(self, points: Points) -> None:
        counts = Counter(points.names)
        self.keys = [
            name if name and counts[name] == 1 else f"{name} #{i + 1}" for i, name in enumerate(points.names)
        ]
        self.rows = {key: i for i, key in enumerate(self.keys)}
        self.places: list[complex] = positions(points.xyz).tolist()

    def place(self, key: str) -> complex:
        """NaN if there is no such point, or if it has no coordinates."""
        return self.places[self.rows[key]] if key in self.rows else NOWHERE


class Stop(NamedTuple):
    key: str  # of its point
    is_arc: bool = False  # An arc passes through it.
    is_square: bool = False  # A right angle lies between the stop before and this one.


@dataclass
class PointString:
    word: CodeWord  # the code that began it
    stops: list[Stop]
    shape: LineFlag | None = None  # what its stops define, if not a line through them
    size: float = 0  # of that shape
    offsets: list[float] = field(default_factory=list)  # of its parallels, to the right
    notes: list[str] = field(default_factory=list)
    curve_start: int | None = None  # the stop at which a curve began that has not ended yet


def read_strings(
    texts: Sequence[str], points: PointKeys, codes: CodeTable, progress: Progress
) -> list[PointString]:
    """`texts` has the code of each point, in the order of the survey."""
    by_number: list[tuple[str, CodeWord]] = []
    stringer = _Stringer(points, progress)
    unknown: Counter[str] = Counter()
    progress.extend(codes.remarks)
    for i, (name, text) in enumerate(zip(points.keys, texts)):
        if i % 5000 == 0:
            progress.step(i / len(texts))
        coding = codes.read(text)
        if coding.unknown:
            unknown.update(coding.unknown)
        if coding.doubtful:
            message = tr(
                "In the code of point {point}, “{words}” is not understood, so a line may miss a point, a "
                "curve or an end. Write it like MUR2, MUR2.B, MUR2.A or MUR2.C.",
                point=name,
                words=" ".join(coding.doubtful),
            )
            progress.warn("line_code", message, subject=name, place=points.places[i])
        for word in _line_words(coding.words):
            if word.code.is_by_number:
                by_number.append((name, word))
            else:
                stringer.add(name, word)
    for name, word in sorted(by_number, key=lambda stop: _in_number_order(stop[0])):
        stringer.add(name, word)
    _report_order(stringer.strings, points, progress)
    if unknown:
        message = tr(
            "These codes are not in the code table, so their points are kept but not joined: {codes}. "
            "To draw them, say what they mean under “Codes” in the job panel, or give a code table.",
            codes=first_few((f"{code} ({n})" for code, n in unknown.most_common()), limit=_MOST_CODES),
        )
        progress.info("unknown_codes", message)
    return stringer.strings


class _Stringer:
    def __init__(self, points: PointKeys, progress: Progress) -> None:
        self._points, self._progress = points, progress
        self.strings: list[PointString] = []
        self._latest: dict[tuple[str, str], PointString] = {}  # by code and number
        self._running: set[tuple[str, str]] = set()

    def add(self, name: str, word: CodeWord) -> None:
        if word.joins:
            self.strings += _joins(word, name, self._points, self._progress)
            return
        key = word.code.name, word.number
        string = self._latest.get(key)
        goes_on = key in self._running or (LineFlag.CONTINUE in word.flags and string and _is_open(string))
        is_centre = _shape_of(word) is LineFlag.CIRCLE and bool(word.sizes or word.code.size)
        if string is None or not goes_on or is_centre or LineFlag.BEGIN in word.flags:
            self._latest[key] = string = PointString(word, [])
            self.strings.append(string)
        self._running.add(key)
        _describe(string, word)
        _extend(string, word, name, self._points, self._progress)
        if word.flags & _ENDINGS or _is_whole(string, word):
            self._running.remove(key)


def _in_number_order(name: str) -> list[str]:
    """P9 comes before P10."""
    return [part.zfill(20) if i % 2 else part for i, part in enumerate(re.split(r"(\d+)", name))]


def _report_order(strings: Sequence[PointString], points: PointKeys, progress: Progress) -> None:
    """Some office software exports the sights in an order of its own. The numbers then tell the true one."""

    def length(keys: Sequence[str]) -> float:
        return sum(abs(points.place(a) - points.place(b)) for a, b in zip(keys, keys[1:]))

    tangled: dict[str, None] = {}
    for string in strings:
        keys = [stop.key for stop in string.stops]
        is_numbered = len(set(keys)) == len(keys) >= _FEWEST_TO_JUDGE and all(map(str.isdecimal, keys))
        if is_numbered and length(sorted(keys, key=_in_number_order)) < _MUCH_SHORTER * length(keys):
            tangled[string.word.code.name] = None
    if tangled:
        message = tr(
            "The lines of these codes would be much shorter in the order of their points' numbers: {codes}. "
            "If the field book is not in the order of the survey, join these codes by number.",
            codes=first_few(tangled),
        )
        progress.warn("line_order", message)


def _joins(word: CodeWord, name: str, points: PointKeys, progress: Progress) -> list[PointString]:
    """The sides, or the arc, from a point to those that its code names with @."""
    if LineFlag.ARC not in word.flags:
        return [PointString(word, [Stop(name), Stop(other)], notes=[word.note]) for other in word.joins]
    if len(word.joins) == 2:
        return [
            PointString(word, [Stop(word.joins[0]), Stop(name, True), Stop(word.joins[1])], notes=[word.note])
        ]
    message = tr(
        "No arc is drawn at point {point}: an arc by name needs two names. Write it like LIM.A@12@15.",
        point=name,
    )
    progress.warn("arc_names", message, subject=name, place=points.place(name))
    return []


def _shape_of(word: CodeWord) -> LineFlag | None:
    return next((shape for shape in SHAPES if shape in word.flags), word.code.shape)


def _is_open(string: PointString) -> bool:
    return string.shape is None and (len(string.stops) < 2 or string.stops[0] != string.stops[-1])


def _describe(string: PointString, word: CodeWord) -> None:
    """Take the word's shape, sizes and note. A size that no shape uses (a fence's height) is a note."""
    string.shape, sizes = _shape_of(word) or string.shape, list(word.sizes)
    if LineFlag.PARALLEL in word.flags:
        own = sizes[1:] if _shape_of(word) and len(sizes) > 1 else sizes
        string.offsets += own or [word.code.size]
        sizes = sizes[: len(sizes) - len(own)]
    if string.shape:
        string.size = sizes.pop(0) if sizes else string.size or word.code.size
    string.notes += [*(f"{size:g}" for size in sizes), word.note]


def _is_whole(string: PointString, word: CodeWord) -> bool:
    """Whether a shape has all its points: a flag on the last says so, or else they are counted."""
    if string.shape is None:
        return False
    if len(string.stops) > 1 and word.flags & set(SHAPES) and not string.word.flags & set(SHAPES):
        return True
    with_size = 1 if string.shape is LineFlag.CIRCLE else 2
    return len(string.stops) >= (with_size if string.size else 3)


def _extend(string: PointString, word: CodeWord, name: str, points: PointKeys, progress: Progress) -> None:
    stops, start = string.stops, string.curve_start
    stops += map(Stop, word.before)
    if LineFlag.CURVE_END in word.flags:
        if start == len(stops) - 1:
            message = tr(
                "The curve that ends at point {point} has no point between its two ends, so it is drawn "
                "straight. Shoot a point on it.",
                point=name,
            )
            progress.warn("line_shape", message, subject=name, place=points.place(name))
        string.curve_start = None
    is_on_curve = string.curve_start is not None and not word.flags & {LineFlag.CURVE_BEGIN, LineFlag.END}
    stops.append(Stop(name, is_on_curve or LineFlag.ARC in word.flags, LineFlag.SQUARE in word.flags))
    if LineFlag.CURVE_BEGIN in word.flags:
        string.curve_start = len(stops) - 1
    stops += map(Stop, word.after)
    if LineFlag.CLOSE in word.flags and string.shape is None:
        if len(stops) > 3 and abs(points.place(stops[0].key) - points.place(stops[-1].key)) <= REACH:
            stops.pop()  # It is the first corner, shot again.
        stops.append(stops[0])


def _line_words(words: Sequence[CodeWord]) -> list[CodeWord]:
    """A point's words that draw lines. One that was split to fit the instrument's remarks is made whole."""
    merged: list[CodeWord] = []
    for word in words:
        if not word.code.is_line:
            continue
        parts = [word]
        is_strung = (
            word.before or word.after or word.flags - {LineFlag.ARC} or (word.number and not word.flags)
        )
        if word.joins and is_strung:
            parts = [word._replace(joins=()), CodeWord(word.code, word.number, joins=word.joins)]
        for part in parts:
            row = next((i for i, earlier in enumerate(merged) if _continues(earlier, part)), None)
            if row is None:
                merged.append(part)
            else:
                merged[row] = _united(merged[row], part)
    return merged


def _united(one: CodeWord, other: CodeWord) -> CodeWord:
    return one._replace(
        flags=one.flags | other.flags,
        before=tuple(dict.fromkeys(one.before + other.before)),
        after=tuple(dict.fromkeys(one.after + other.after)),
        joins=tuple(dict.fromkeys(one.joins + other.joins)),
        sizes=one.sizes + other.sizes,
        note=f"{one.note} {other.note}".strip(),
    )


def _continues(earlier: CodeWord, word: CodeWord) -> bool:
    """Whether two words on one point are pieces of the same word."""
    if (earlier.code, earlier.number, bool(earlier.joins)) != (word.code, word.number, bool(word.joins)):
        return False
    if word.joins:
        return earlier.flags == word.flags
    # `MUR.E MUR.B` ends one line and begins the next.
    return not (LineFlag.BEGIN in word.flags - earlier.flags and earlier.flags & _ENDINGS)
