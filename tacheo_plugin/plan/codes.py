"""The code table, and the words of a field code. docs/reference/codes.md gives the syntax."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Mapping
from enum import Enum
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..accents import without_accents
from ..errors import InputError
from ..i18n import tr


class CodeKind(Enum):
    BOUNDARY = "boundary"
    BUILDING = "building"
    ROAD = "road"
    WATER = "water"
    BREAKLINE = "breakline"
    WALL = "wall"  # also fences and hedges
    MARK = "mark"  # a public mark
    LABEL = "label"  # names the parcel it lies in
    GROUND = "ground"
    TREE = "tree"
    OTHER = "other"


class Code(NamedTuple):
    name: str
    kind: CodeKind
    is_line: bool
    is_breakline: bool
    is_ground: bool


class CodeWord(NamedTuple):
    """One code on a point. `flags` holds B (begin), E (end), C (close) and A (arc)."""

    code: Code
    number: str = ""  # of the string, or of the parcel for a label
    flags: str = ""
    before: tuple[str, ...] = ()  # names of the points that the string passes just before this one
    after: tuple[str, ...] = ()  # and of those that it passes just after
    joins: tuple[str, ...] = ()  # names of points that this one is joined to, outside any string

    @property
    def written(self) -> str:
        """The code with its number, as in MUR2."""
        return self.code.name + self.number


class Coding(NamedTuple):
    """All that a point's code says."""

    words: tuple[CodeWord, ...]
    unknown: tuple[str, ...]
    doubtful: tuple[str, ...]  # those of the unknown words that look meant for a line
    owner: str

    @property
    def kind(self) -> CodeKind | None:
        """That of a public mark or a label if there is one, or else of the first word. None with no code."""
        kinds = [word.code.kind for word in self.words]
        ranked = sorted(
            kinds,
            key=lambda kind: (kind is not CodeKind.MARK, kind is not CodeKind.LABEL, kind is CodeKind.OTHER),
        )
        return ranked[0] if ranked else CodeKind.OTHER if self.unknown else None

    @property
    def is_ground(self) -> bool:
        return all(word.code.is_ground for word in self.words)


_FRENCH_KINDS = "LIMITE BATIMENT ROUTE EAU RUPTURE MUR REPERE ETIQUETTE TERRAIN ARBRE AUTRE"
_KINDS = {**dict(zip(_FRENCH_KINDS.split(), CodeKind)), **{kind.name: kind for kind in CodeKind}}
_BREAKLINE_KINDS = {CodeKind.ROAD, CodeKind.WATER, CodeKind.BREAKLINE}
_LINE_KINDS = _BREAKLINE_KINDS | {CodeKind.BOUNDARY, CodeKind.BUILDING, CodeKind.WALL}
_YES = {"1", "1.0", "TRUE", "YES", "Y", "X", "OUI", "O", "VRAI"}
_NO = {"0", "0.0", "FALSE", "NO", "N", "NON", "FAUX"}

_LETTERS = {"B": "B", "D": "B", "E": "E", "F": "E", "C": "C", "A": "A"}
_FLAG_WORDS = {
    **_LETTERS,
    **dict.fromkeys(("BEGIN", "BEG", "START", "DEBUT", "DEB"), "B"),
    **dict.fromkeys(("END", "FIN"), "E"),
    **dict.fromkeys(("CLOSE", "CLS", "FERME", "FERMER"), "C"),
    "ARC": "A",
}
_FOREIGN_FLAGS = ("PC", "PT", "OC", "RECT")  # other software shapes a line with these
# A slash separates two codes, but may stand in a name after = or @: parcel 12/3 is a common form.
_WORD = re.compile(r"([^\s+,;|/<>@=]*)([<>@=][^\s+,;|]*)?")
_NAMES = re.compile(r"(?:[<>@][^<>@]+)*")
_GLUED_FLAGS = re.compile(r"(.*\d)[-_]?([A-Z]+)")
_NUMBERED = re.compile(r"(.*\d)[-_](\d+)|(.*?[^\d_-])[-_]?(\d+)")


class CodeTable:
    def __init__(self, codes: Iterable[Code]) -> None:
        self.codes = {code.name: code for code in codes}
        self._read: dict[str, Coding] = {}

    def extended(self, rows: Iterable[Mapping[str, object]], file: str = "") -> CodeTable:
        """This table with a user's rows added, which replace those with the same code."""
        added = (code for line, row in enumerate(rows, 2) for code in _codes_of(row, file, line))
        return CodeTable([*self.codes.values(), *added])

    def read(self, text: str) -> Coding:
        if text not in self._read:
            self._read[text] = self._parse(text)
        return self._read[text]

    def _parse(self, text: str) -> Coding:
        words: list[CodeWord] = []
        unknown, owner, follows_line = [], [], False
        for written, tail in _WORD.findall(text):
            if not written and not tail:
                continue
            head = _plain(written)
            if head in ("PROP", "OWNER") and tail.startswith("="):
                owner.append(tail[1:].replace("_", " "))
            elif word := self._word(head, tail):
                words.append(word)
                follows_line = word.code.is_line
            elif follows_line and (word := self._completed(words[-1], head, tail)):
                words[-1] = word
            else:
                unknown.append(written + tail)
                follows_line = False
        is_on_line = any(word.code.is_line for word in words)
        doubtful = (word for word in unknown if self._is_doubtful(_plain(word), is_on_line))
        return Coding(tuple(words), tuple(unknown), tuple(doubtful), " ".join(owner))

    def _completed(self, word: CodeWord, head: str, tail: str) -> CodeWord | None:
        """`word` with a flag or a string number that was written apart, as in `MUR 2 B`. Else None."""
        if head in _FLAG_WORDS and not tail:
            return word._replace(flags=word.flags + _FLAG_WORDS[head])
        if word == CodeWord(word.code) and head[:1].isdigit():
            return self._word(f"{word.code.name}-{head}", tail)
        return None

    def _is_doubtful(self, word: str, is_on_line: bool) -> bool:
        if word in _FLAG_WORDS or word in _FOREIGN_FLAGS:
            return is_on_line
        code = self.codes.get(re.split(r"[\d.<>@]", word)[0].rstrip("-_"))
        return code is not None and code.is_line

    def _word(self, head: str, tail: str) -> CodeWord | None:
        name, *parts = [head] if head in self.codes else head.split(".")
        if name not in self.codes and (match := _GLUED_FLAGS.fullmatch(name)):
            name, parts = match[1], [match[2], *parts]
        letters, number = "".join(_FLAG_WORDS.get(part, part) for part in parts), ""
        if name not in self.codes and (match := _NUMBERED.fullmatch(name)):
            name, number = match[1] or match[3], match[2] or match[4]
        code = self.codes.get(name)
        if code is None or not set(letters) <= set(_LETTERS):
            return None
        if code.kind is CodeKind.LABEL and not letters and tail.startswith("="):
            return CodeWord(code, tail[1:])
        if not _NAMES.fullmatch(tail) or ((letters or tail) and not code.is_line):
            return None
        if code.is_line:
            number = re.sub(r"^0+\B", "", number)
        names = (tuple(re.findall(sign + "([^<>@]+)", tail)) for sign in "<>@")
        return CodeWord(code, number, "".join(_LETTERS[letter] for letter in letters), *names)


@cache
def _default_codes() -> tuple[Code, ...]:
    with Path(__file__).with_name("codes.csv").open(encoding="utf-8", newline="") as stream:
        return tuple(CodeTable(()).extended(csv.DictReader(stream)).codes.values())


def default_codes() -> CodeTable:
    return CodeTable(_default_codes())


def kind_named(text: str) -> CodeKind | None:
    """From its name in English or French."""
    return _KINDS.get(_plain(text))


def line_code(name: str, kind: CodeKind) -> Code:
    """What a row of the code table with only a name and a kind of line would give."""
    return Code(name, kind, True, kind in _BREAKLINE_KINDS, True)


def _plain(value: object) -> str:
    """Capitals without accents."""
    return "" if value is None else without_accents(str(value).strip().upper())


def _codes_of(row: Mapping[str, object], file: str, line: int) -> list[Code]:
    cells = {_plain(key): _plain(value) for key, value in row.items()}
    kind_text = cells.get("KIND", cells.get("NATURE", cells.get("TYPE")))
    if "CODE" not in cells or kind_text is None:
        raise InputError(tr("A code table needs the columns “code” and “kind”. Add them."), file)
    if not cells["CODE"] and not kind_text:
        return []
    if not cells["CODE"] or re.search("[+,;|/<>@=]", cells["CODE"]):
        message = tr(
            "The code “{code}” is empty or holds one of + , ; | / < > @ =. Rename it.", code=cells["CODE"]
        )
        raise InputError(message, file, line)
    if kind_text not in _KINDS:
        kinds = ", ".join(kind.value for kind in CodeKind)
        message = tr(
            "“{kind}” is not a kind of code. Write one of: {kinds}.", kind=kind_text.lower(), kinds=kinds
        )
        raise InputError(message, file, line)
    kind = _KINDS[kind_text]

    def flag(column: str, default: bool) -> bool:
        text = cells.get(column.upper(), "")
        if text and text not in _YES | _NO:
            message = tr(
                "The column “{column}” holds “{text}”. Write 1 or 0.", column=column, text=text.lower()
            )
            raise InputError(message, file, line)
        return text in _YES if text else default

    is_breakline = flag("is_breakline", kind in _BREAKLINE_KINDS)
    flags = flag("is_line", is_breakline or kind in _LINE_KINDS), is_breakline, flag("is_ground", True)
    return [Code(name, kind, *flags) for name in cells["CODE"].split()]
