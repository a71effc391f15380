"""Reads from the points' codes which points follow one another on a line. Such a chain is a string."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..findings import NOWHERE
from ..geodesy.polar import positions
from ..geometry.noding import REACH
from ..i18n import tr
from ..listing import first_few
from ..model import Points
from ..progress import Progress
from .codes import CodeTable, CodeWord

_MOST_CODES = 60  # in the list of unknown codes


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


class PointString(NamedTuple):
    word: CodeWord  # the code that began it
    stops: list[tuple[str, bool]]  # each point's key, and whether an arc passes through it


def read_strings(
    texts: Sequence[str], points: PointKeys, codes: CodeTable, progress: Progress
) -> list[PointString]:
    """`texts` has the code of each point, in the order of the survey."""
    strings: list[PointString] = []
    running: dict[tuple[str, str], PointString] = {}
    unknown: Counter[str] = Counter()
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
            if word.joins:
                strings += _joins(word, name, points, progress)
                continue
            key = word.code.name, word.number
            if "B" in word.flags or key not in running:
                running[key] = PointString(word, [])
                strings.append(running[key])
            _extend(running[key].stops, word, name, points)
            if "C" in word.flags or "E" in word.flags:
                del running[key]
    if unknown:
        message = tr(
            "These codes are not in the code table, so their points are kept but not joined: {codes}. "
            "Add them to the table to draw them.",
            codes=first_few((f"{code} ({n})" for code, n in unknown.most_common()), limit=_MOST_CODES),
        )
        progress.info("unknown_codes", message)
    return strings


def _joins(word: CodeWord, name: str, points: PointKeys, progress: Progress) -> list[PointString]:
    """The sides, or the arc, from a point to those that its code names with @."""
    if "A" not in word.flags:
        return [PointString(word, [(name, False), (other, False)]) for other in word.joins]
    if len(word.joins) == 2:
        return [PointString(word, [(word.joins[0], False), (name, True), (word.joins[1], False)])]
    message = tr(
        "No arc is drawn at point {point}: an arc by name needs two names. Write it like LIM.A@12@15.",
        point=name,
    )
    progress.warn("arc_names", message, subject=name, place=points.place(name))
    return []


def _extend(stops: list[tuple[str, bool]], word: CodeWord, name: str, points: PointKeys) -> None:
    stops += [(other, False) for other in word.before]
    stops += [(name, "A" in word.flags), *((other, False) for other in word.after)]
    if "C" in word.flags:
        if len(stops) > 3 and abs(points.place(stops[0][0]) - points.place(stops[-1][0])) <= REACH:
            stops.pop()  # It is the first corner, shot again.
        stops.append(stops[0])


def _line_words(words: Sequence[CodeWord]) -> list[CodeWord]:
    """A point's words that draw lines. One that was split to fit the instrument's remarks is made whole."""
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
    """Whether two words on one point are pieces of the same word."""
    if (earlier.code, earlier.number, bool(earlier.joins)) != (word.code, word.number, bool(word.joins)):
        return False
    if word.joins:
        return earlier.flags == word.flags
    # `MUR.E MUR.B` ends one line and begins the next.
    return not ("B" in word.flags and "B" not in earlier.flags and set(earlier.flags) & {"E", "C"})
