"""The one verdict of a survey, which follows from its findings."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

from .findings import Finding, Level


class Verdict(Enum):
    """The values are public, and never translated."""

    FAILED = "failed"  # a fault is unresolved
    DOUBTFUL = "doubtful"  # a question is unanswered, or a point is in doubt
    UNCHECKED = "unchecked"  # nothing is wrong, but some station has no check
    CHECKED = "checked"  # every station is checked and passes


def verdict_of(findings: Sequence[Finding]) -> Verdict:
    """Silence is not a check: the network must have said `checked`."""
    still_open = {finding.level for finding in findings if not finding.answer}
    if Level.FAULT in still_open:
        return Verdict.FAILED
    if Level.QUESTION in still_open or any(finding.doubted for finding in findings):
        return Verdict.DOUBTFUL
    return Verdict.CHECKED if any(finding.kind == "checked" for finding in findings) else Verdict.UNCHECKED
