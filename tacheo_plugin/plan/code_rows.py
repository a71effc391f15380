"""The rows of a code table, to and from its codes and the firm's words for flags."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Union

from ..errors import InputError
from ..findings import NOWHERE
from ..i18n import tr
from ..progress import Progress
from .code_model import (
    BREAKLINE_KINDS,
    LINE_KINDS,
    SHAPES,
    Code,
    CodeKind,
    FlagWord,
    LineFlag,
    flag_named,
    kind_named,
    plain,
)
from .symbols import LINE_STYLES, SYMBOLS

CodeEntry = Union[Code, FlagWord]

KIND_HEADINGS = ("KIND", "NATURE", "TYPE")
COLUMNS = (
    "code",
    "kind",
    "is_line",
    "is_breakline",
    "is_ground",
    "symbol",
    "size",
    "layer",
    "shape",
    "position",
    "order",
)
_HEADINGS = {"SYMBOLE": "SYMBOL", "TAILLE": "SIZE", "CALQUE": "LAYER", "FORME": "SHAPE", "ORDRE": "ORDER"}
_YES = {"1", "1.0", "TRUE", "YES", "Y", "X", "OUI", "O", "VRAI"}
_NO = {"0", "0.0", "FALSE", "NO", "N", "NON", "FAUX"}
# For a column, the usual value, and then the other one. Each is in English and in French.
_FLAG_POSITIONS = ("after", "apres"), ("before", "avant")
_CODE_POSITIONS = ("any", "libre"), ("first", "premier")
_ORDERS = ("survey", "leve"), ("number", "numero")


def is_code_name(name: str) -> bool:
    return bool(name) and not re.search("[+,;|/<>@=]", name)


def row_of(entry: CodeEntry) -> dict[str, str]:
    if isinstance(entry, FlagWord):
        position = "before" if entry.is_before else "after"
        return {"code": entry.name, "kind": entry.flag.value, "position": position}
    flags = (str(int(flag)) for flag in (entry.is_line, entry.is_breakline, entry.is_ground))
    size, shape = f"{entry.size:g}" if entry.size else "", entry.shape.value if entry.shape else ""
    rules = "first" if entry.is_first_word else "", "number" if entry.is_by_number else ""
    cells = (entry.name, entry.kind.value, *flags, entry.symbol, size, entry.layer, shape, *rules)
    return dict(zip(COLUMNS, cells))


class CodeRow:
    """A cell that only changes the look of a code gives a note if it is wrong, and not an error.

    A table may have been made for other software, with that software's symbols and sizes.
    """

    def __init__(self, row: Mapping[str, object], file: str, line: int, progress: Progress) -> None:
        self._texts = {
            _HEADINGS.get(plain(key), plain(key)): "" if cell is None else str(cell).strip()
            for key, cell in row.items()
        }
        self._file, self._line, self._progress = file, line, progress

    def entries(self, known: Mapping[str, Code]) -> list[CodeEntry]:
        """A code that replaces a `known` one of the same kind keeps its symbol, unless it names another."""
        heading = next((name for name in KIND_HEADINGS if name in self._texts), None)
        if "CODE" not in self._texts or heading is None:
            raise InputError(tr("A code table needs the columns “code” and “kind”. Add them."), self._file)
        names, kind_text = self._cell("code"), self._cell(heading)
        if not names and not kind_text:
            return []
        if not is_code_name(names):
            raise self._error(
                tr("The code “{code}” is empty or holds one of + , ; | / < > @ =. Rename it.", code=names)
            )
        if flag := flag_named(kind_text):
            is_before = self._is_other("position", *_FLAG_POSITIONS)
            return [FlagWord(name, flag, is_before) for name in names.split()]
        kind = kind_named(kind_text)
        if kind is None:
            kinds = ", ".join([*(kind.value for kind in CodeKind), *(flag.value for flag in LineFlag)])
            raise self._error(
                tr(
                    "“{kind}” is not a kind of code. Write one of: {kinds}.",
                    kind=kind_text.lower(),
                    kinds=kinds,
                )
            )
        code = self._code(kind)
        return [_with_symbol(code._replace(name=name), known.get(name)) for name in names.split()]

    def _code(self, kind: CodeKind) -> Code:
        symbol, shape = self._cell("symbol").lower(), self._shape()
        is_breakline = self._is_set("is_breakline", kind in BREAKLINE_KINDS)
        is_usually_line = is_breakline or kind in LINE_KINDS or symbol in LINE_STYLES or shape is not None
        is_line = self._is_set("is_line", is_usually_line and symbol not in SYMBOLS)
        if symbol and symbol not in (LINE_STYLES if is_line else SYMBOLS):
            message = tr(
                "“{symbol}” is not a symbol or line style that suits the code {code}, so the usual one is "
                "drawn. Choose one of those in the manual.",
                symbol=symbol,
                code=self._cell("code"),
            )
            self._progress.info("code_table", message, file=self._file, line=self._line, place=NOWHERE)
            symbol = ""
        flags = is_line, is_breakline, self._is_set("is_ground", True)
        rules = self._is_other("position", *_CODE_POSITIONS), self._is_other("order", *_ORDERS)
        return Code("", kind, *flags, symbol, self._size(), self._texts.get("LAYER", ""), shape, *rules)

    def _is_other(self, column: str, usual: tuple[str, str], other: tuple[str, str]) -> bool:
        text = self._cell(column).lower()
        if text not in ("", *usual, *other):
            self._pass_over(column, f"{usual[0]} / {other[0]}")
        return text in other

    def _shape(self) -> LineFlag | None:
        shape = flag_named(self._cell("shape"))
        if shape not in SHAPES and self._cell("shape"):
            self._pass_over("shape", ", ".join(each.value for each in SHAPES))
        return shape if shape in SHAPES else None

    def _size(self) -> float:
        try:
            size = float(self._cell("size").replace(",", ".") or 0)
        except ValueError:
            size = math.nan
        if abs(size) < 1e4:
            return size
        self._pass_over("size", tr("a number of metres"))
        return 0

    def _is_set(self, column: str, default: bool) -> bool:
        text = self._cell(column)
        if text and text not in _YES | _NO:
            raise self._error(
                tr("The column “{column}” holds “{text}”. Write 1 or 0.", column=column, text=text.lower())
            )
        return text in _YES if text else default

    def _pass_over(self, column: str, expected: str) -> None:
        message = tr(
            "The column “{column}” holds “{text}”, which is not understood and is left out. Write "
            "{expected}.",
            column=column,
            text=self._texts[column.upper()],
            expected=expected,
        )
        self._progress.info("code_table", message, file=self._file, line=self._line, place=NOWHERE)

    def _cell(self, column: str) -> str:
        return plain(self._texts.get(column.upper()))

    def _error(self, message: str) -> InputError:
        return InputError(message, self._file, self._line)


def _with_symbol(code: Code, replaced: Code | None) -> Code:
    if code.symbol:
        return code
    if replaced and (replaced.kind, replaced.is_line) == (code.kind, code.is_line):
        return code._replace(symbol=replaced.symbol)
    return code._replace(symbol="tree") if code.kind is CodeKind.TREE and not code.is_line else code
