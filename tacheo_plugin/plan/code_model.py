"""What the code library holds, and what a field code says. docs/reference/codes.md gives the syntax."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from ..accents import without_accents
from .symbols import LINE_STYLES, style_of_kind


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


class LineFlag(Enum):
    BEGIN = "begin"
    END = "end"
    CLOSE = "close"
    CONTINUE = "continue"  # takes up the line of this string that was last ended
    ARC = "arc"
    CURVE_BEGIN = "curve_begin"  # arcs pass through the points that follow, up to CURVE_END
    CURVE_END = "curve_end"
    RECTANGLE = "rectangle"
    CIRCLE = "circle"
    SQUARE = "square"  # a right angle lies between this point and the one before
    PARALLEL = "parallel"
    RECALL = "recall"  # with a point's name: as <
    JOIN = "join"  # with a point's name: as @


SHAPES = (LineFlag.RECTANGLE, LineFlag.CIRCLE)
SIZED_FLAGS = frozenset((*SHAPES, LineFlag.PARALLEL))


class FlagWord(NamedTuple):
    """A firm's own word for a flag."""

    name: str
    flag: LineFlag
    is_before: bool = False  # It is written before the code of its line.


class Code(NamedTuple):
    name: str
    kind: CodeKind
    is_line: bool
    is_breakline: bool
    is_ground: bool
    symbol: str = ""  # the id of its symbol, or of its line style
    size: float = 0  # metres on the ground, where a point's code gives none
    layer: str = ""  # in a DXF
    shape: LineFlag | None = None  # one of SHAPES, if that is all it draws
    is_first_word: bool = False  # After another word, it only describes that word's point.
    is_by_number: bool = False  # Its lines follow the points' numbers, and not the order of the field book.

    @property
    def style(self) -> str:
        """The id of the style of its lines."""
        return self.symbol if self.symbol in LINE_STYLES else style_of_kind(self.kind.value)


class CodeWord(NamedTuple):
    """One code on a point."""

    code: Code
    number: str = ""  # of the string, or of the parcel for a label
    flags: frozenset[LineFlag] = frozenset()
    before: tuple[str, ...] = ()  # names of the points that the string passes just before this one
    after: tuple[str, ...] = ()  # and of those that it passes just after
    joins: tuple[str, ...] = ()  # names of points that this one is joined to, outside any string
    sizes: tuple[float, ...] = ()  # metres: a diameter, a width, or the offsets of parallels
    note: str = ""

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

    @property
    def symbol(self) -> str:
        return word.code.symbol if (word := self._drawn) else ""

    @property
    def size(self) -> float:
        """That of its symbol, in metres on the ground; 0 if it has none."""
        return abs(next(iter(word.sizes), word.code.size)) if (word := self._drawn) else 0

    @property
    def note(self) -> str:
        """To be written beside the point. The notes of line codes go to their lines."""
        return " ".join(word.note for word in self.words if word.note and not word.code.is_line)

    @property
    def layer(self) -> str:
        words = [self._drawn] if self._drawn else self.words
        return next((word.code.layer for word in words if word.code.layer), "")

    @property
    def _drawn(self) -> CodeWord | None:
        return next((word for word in self.words if word.code.symbol and not word.code.is_line), None)


_FRENCH_KINDS = "LIMITE BATIMENT ROUTE EAU RUPTURE MUR REPERE ETIQUETTE TERRAIN ARBRE AUTRE"
_KINDS = {**dict(zip(_FRENCH_KINDS.split(), CodeKind)), **{kind.name: kind for kind in CodeKind}}
_FRENCH_FLAGS = (
    "DEBUT FIN FERMER CONTINUER ARC DEBUT_COURBE FIN_COURBE RECTANGLE CERCLE EQUERRE PARALLELE RAPPEL JOINDRE"
)
_FLAGS = {**dict(zip(_FRENCH_FLAGS.split(), LineFlag)), **{flag.name: flag for flag in LineFlag}}
BREAKLINE_KINDS = {CodeKind.ROAD, CodeKind.WATER, CodeKind.BREAKLINE}
LINE_KINDS = BREAKLINE_KINDS | {CodeKind.BOUNDARY, CodeKind.BUILDING, CodeKind.WALL}


def kind_named(text: str) -> CodeKind | None:
    """From its name in English or French."""
    return _KINDS.get(plain(text))


def flag_named(text: str) -> LineFlag | None:
    """From its name in English or French."""
    return _FLAGS.get(plain(text).replace(" ", "_"))


def line_code(name: str, kind: CodeKind) -> Code:
    """What a row of the code table with only a name and a kind of line would give."""
    return Code(name, kind, True, kind in BREAKLINE_KINDS, True)


def plain(value: object) -> str:
    """Capitals without accents."""
    return "" if value is None else without_accents(str(value).strip().upper())
