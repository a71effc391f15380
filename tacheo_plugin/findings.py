"""Everything that Tacheo has to say about a survey. The log, the report and the layer are views of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from .corrections import Correction
from .errors import located
from .i18n import later, tr

# The place of a finding that has none, and whose subject is not a point. Parcel 12 is not point 12.
NOWHERE = complex("nan+nanj")


class Level(Enum):
    """The most serious first."""

    FAULT = "fault"  # the data contradict each other
    QUESTION = "question"  # Tacheo made a choice that changes a result
    NOTE = "note"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {Level.FAULT: later("Fault"), Level.QUESTION: later("Question"), Level.NOTE: later("Note")}


class FindingGroup(NamedTuple):
    """What like findings share. The log and the report show a few of each group, and count the rest."""

    level: Level
    kind: str
    is_warning: bool


class FindingKey(NamedTuple):
    """What a finding is about. It stays the same from one run to the next, so an answer is kept under it."""

    kind: str
    subject: str = ""
    file: str = ""
    line: int = 0


Answers = Mapping[FindingKey, str]  # the id of the user's choice


class Choice(NamedTuple):
    id: str  # fixed, with no space, and never translated
    label: str  # what a button would say
    corrections: tuple[Correction, ...] = ()  # what taking this choice changes in the carnet
    doubted: tuple[str, ...] = ()  # the points still in doubt once its corrections are made


@dataclass(frozen=True)
class Finding:
    level: Level
    kind: str  # a fixed id, never translated
    message: str  # the cause, its effect and the remedy; without the file and the line
    subject: str = ""  # the point, station or parcel concerned
    file: str = ""
    line: int = 0
    size: float | None = None  # in metres or gon
    place: complex | None = None  # where to show it on the map, if `subject` is not a point
    doubted: tuple[str, ...] = ()  # the points that it leaves in doubt, answered or not, until it is cured
    choices: tuple[Choice, ...] = ()  # the advised one first
    answer: str = ""
    is_routine: bool = False  # it only records what was done, and asks for no attention

    @property
    def key(self) -> FindingKey:
        return FindingKey(self.kind, self.subject, self.file, self.line)

    @property
    def group(self) -> FindingGroup:
        return FindingGroup(self.level, self.kind, self.is_warning)

    @property
    def text(self) -> str:
        """The message, after its file and line."""
        return located(self.message, self.file, self.line)

    @property
    def is_warning(self) -> bool:
        """Whether it still asks for the user's attention."""
        return not self.is_routine and not self.answer


def by_importance(findings: Iterable[Finding]) -> list[Finding]:
    """Open faults, open questions, warnings, answered findings, then remarks. Equals keep their order."""
    levels = list(Level)

    def rank(finding: Finding) -> tuple[bool, int, bool]:
        is_settled = bool(finding.answer) or (finding.is_routine and finding.level is Level.NOTE)
        return is_settled, levels.index(finding.level), finding.is_routine

    return sorted(findings, key=rank)
