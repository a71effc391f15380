"""What people gave to a job: its field books, corrections, answers and columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..model import Carnet
from .answers import AnswerBook
from .books import HeldBook
from .ledger import Ledger
from .rows import RowId


class UserColumn(NamedTuple):
    """A column that the user added to a table of the job."""

    table: str
    name: str
    declared_type: str
    cells: dict[Any, Any]  # by `RowId` in a table of the carnet


@dataclass
class JobState:
    books: list[HeldBook] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    answers: AnswerBook = field(default_factory=AnswerBook)
    columns: list[UserColumn] = field(default_factory=list)
    listed_columns: list[UserColumn] = field(default_factory=list)  # of `books` and `corrections`, as found
    # Of the rows of the survey.gpkg that this state was read from:
    fids: dict[RowId, int] = field(default_factory=dict)
    setups: dict[RowId, Any] = field(default_factory=dict)

    def move_rows(self, moves: Mapping[RowId, RowId]) -> None:
        """Follow the rows into a new version of their field book."""
        self.ledger.move(moves)
        for by_row in (self.fids, self.setups, *(column.cells for column in self.columns)):
            moved = {moves.get(row, row): value for row, value in by_row.items()}
            by_row.clear()
            by_row.update(moved)


class CorrectedCarnet(NamedTuple):
    """The input of one computation."""

    state: JobState
    carnet: Carnet
    ids: dict[str, list[RowId]]  # of its rows, by table

    def fids(self, table: str) -> list[int]:
        """A row keeps its `fid` where the order allows, so that an edit that is still unsaved finds it."""
        fids = [0]
        for row in self.ids[table]:
            fids.append(max(self.state.fids.get(row, 0), fids[-1] + 1))
        return fids[1:]
