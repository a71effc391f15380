"""The code table: the default codes, with a firm's own codes and flags over them."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from ..findings import Finding
from ..progress import Progress
from .code_model import Code, CodeKind, CodeWord, Coding, FlagWord, kind_named, line_code
from .code_rows import CodeEntry, CodeRow
from .code_words import WordReader

__all__ = ["Code", "CodeKind", "CodeTable", "CodeWord", "Coding", "default_codes", "kind_named", "line_code"]

NumberedRow = tuple[int, Mapping[str, object]]  # its line in the file, and its cells by heading


class CodeTable:
    def __init__(self, defaults: Iterable[Code], own: Iterable[CodeEntry] = ()) -> None:
        self._defaults = tuple(defaults)
        self.own = {entry.name: entry for entry in own}  # what the firm has added or replaced
        entries = (*self._defaults, *self.own.values())
        self.codes = {entry.name: entry for entry in entries if isinstance(entry, Code)}
        self.flags = {entry.name: entry for entry in entries if isinstance(entry, FlagWord)}
        self.remarks: list[Finding] = []  # on cells of the firm's table that were passed over
        self._reader = WordReader(self.codes, self.flags)
        self._read: dict[str, Coding] = {}

    def extended(self, rows: Iterable[NumberedRow], file: str = "") -> CodeTable:
        """This table with a user's rows added, which replace those with the same code."""
        progress = Progress()
        added = [
            entry for line, row in rows for entry in CodeRow(row, file, line, progress).entries(self.codes)
        ]
        table = CodeTable(self._defaults, [*self.own.values(), *added])
        table.remarks = list(progress.findings)
        return table

    def read(self, text: str) -> Coding:
        if text not in self._read:
            self._read[text] = self._reader.read(text)
        return self._read[text]


@cache
def _default_codes() -> tuple[Code, ...]:
    with Path(__file__).with_name("codes.csv").open(encoding="utf-8", newline="") as stream:
        return tuple(CodeTable(()).extended(enumerate(csv.DictReader(stream), 2)).codes.values())


def default_codes(own: Iterable[CodeEntry] = ()) -> CodeTable:
    return CodeTable(_default_codes(), own)
