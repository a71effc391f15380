"""The one verdict of a survey, which follows from its findings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import Enum
from typing import NamedTuple

from .findings import Finding, Level, by_importance
from .i18n import later, tr


class Verdict(Enum):
    """The worst first. The values are public, and never translated."""

    FAILED = "failed"  # a fault is unresolved
    DOUBTFUL = "doubtful"  # a question is unanswered, or a point is in doubt
    UNCHECKED = "unchecked"  # nothing is wrong, but some station has no check
    CHECKED = "checked"  # every station is checked and passes

    @property
    def passes(self) -> bool:
        """Whether nothing is known to be wrong or open."""
        return self in (Verdict.UNCHECKED, Verdict.CHECKED)

    @property
    def headline(self) -> str:
        return tr(_WORDS[self][0])

    @property
    def meaning(self) -> str:
        return tr(_WORDS[self][1])

    @property
    def notice(self) -> str:
        """What a plan, a drawing or a list of this survey must say on its face. Empty if it passes."""
        return "" if self.passes else tr(_NOTICES[self])


_WORDS = {
    Verdict.FAILED: (
        later("Verdict: failed."),
        later("The data contradict each other. Do not use these results until every fault is resolved."),
    ),
    Verdict.DOUBTFUL: (
        later("Verdict: doubtful."),
        later("A question is unanswered, or a point is in doubt. These results are provisional."),
    ),
    Verdict.UNCHECKED: (
        later("Verdict: unchecked."),
        later("Nothing wrong was found, but not every station has a check, so a mistake might not show."),
    ),
    Verdict.CHECKED: (later("Verdict: checked."), later("The checks pass, and no question is open.")),
}
_NOTICES = {
    Verdict.FAILED: later("FAILED SURVEY: do not use. A fault is unresolved; see the report."),
    Verdict.DOUBTFUL: later("DOUBTFUL SURVEY: provisional results. A doubt remains; see the report."),
}


class Judgement(NamedTuple):
    """What goes with a survey's points into every plan and list."""

    verdict: Verdict
    doubts: Mapping[str, str]  # by point, the kind of the finding that leaves it in doubt

    def queried(self, point: str) -> str:
        """The name of a point as a plan or a list shows it: with a question mark if it is in doubt."""
        return f"{point} ?" if point in self.doubts else point


def judge(findings: Sequence[Finding]) -> Judgement:
    """A point that several findings doubt takes the kind of the most important."""
    doubting = by_importance(finding for finding in findings if finding.doubted)
    doubts = {point: finding.kind for finding in reversed(doubting) for point in finding.doubted}
    return Judgement(verdict_of(findings), doubts)


def verdict_of(findings: Sequence[Finding]) -> Verdict:
    """Silence is not a check: the network must have said `checked`."""
    if reasons := objections(findings):
        is_failed = any(finding.level is Level.FAULT and not finding.answer for finding in reasons)
        return Verdict.FAILED if is_failed else Verdict.DOUBTFUL
    return Verdict.CHECKED if any(finding.kind == "checked" for finding in findings) else Verdict.UNCHECKED


def objections(findings: Sequence[Finding]) -> list[Finding]:
    """The findings that keep a survey from passing, the most important first."""
    return by_importance(
        finding
        for finding in findings
        if finding.doubted or (finding.level is not Level.NOTE and not finding.answer)
    )
