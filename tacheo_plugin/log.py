"""The findings as lines of a log, in which many of one kind do not bury the others."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Callable

from .findings import Finding, FindingGroup
from .i18n import tr
from .listing import FEW, first_few

_MOST_SUBJECTS = 20


class FindingLog:
    """Writes the first few findings of each kind as they come. `close` counts the rest."""

    def __init__(self, write_warning: Callable[[str], None], write_remark: Callable[[str], None]) -> None:
        self._write = {True: write_warning, False: write_remark}
        self._counts: Counter[FindingGroup] = Counter()
        self._held: dict[FindingGroup, list[Finding]] = defaultdict(list)

    def add(self, finding: Finding) -> None:
        self._counts[finding.group] += 1
        if self._counts[finding.group] <= FEW:
            self._write[finding.is_warning](finding.text)
        else:
            self._held[finding.group].append(finding)

    def close(self) -> None:
        for group, rest in self._held.items():
            self._write[group.is_warning](rest[0].text if len(rest) == 1 else count_of(rest))
        self._held.clear()


def count_of(rest: list[Finding]) -> str:
    """What stands for findings of one kind that are not shown."""
    values = {"count": len(rest), "kind": rest[0].kind}
    if subjects := dict.fromkeys(finding.subject for finding in rest if finding.subject):
        return tr(
            "There are {count} more findings of the kind “{kind}”. They concern {subjects}.",
            subjects=first_few(subjects, "; ", _MOST_SUBJECTS),
            **values,
        )
    return tr("There are {count} more findings of the kind “{kind}”.", **values)
