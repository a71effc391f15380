"""How a computation reports its progress and its findings, and learns of answers and of being cancelled."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, Callable

from .findings import Answers, Choice, Finding, FindingKey, Level


class Progress:
    """`Progress()` only collects findings. `on_step` may raise `Cancelled`.

    In `fault`, `ask`, `warn` and `info`, `kind` is a literal, from which the list in the manual is made.
    `about` takes the other fields of a `Finding`: subject, file, line, size and place.
    """

    def __init__(
        self,
        on_step: Callable[[float], None] = lambda fraction: None,
        on_finding: Callable[[Finding], None] = lambda finding: None,
        answers: Answers | None = None,
    ) -> None:
        self._on_step = on_step
        self._on_finding = on_finding
        self._answers = answers or {}
        self.findings: list[Finding] = []

    def step(self, fraction: float) -> None:
        """Report the share of the work done, from 0 to 1. Every long loop calls this."""
        self._on_step(fraction)

    def part(self, start: float, end: float) -> Progress:
        """The progress of one stage, which fills this one from `start` to `end` and passes findings up."""
        return Progress(lambda fraction: self.step(start + (end - start) * fraction), self.add, self._answers)

    def trial(self, start: float = 0, end: float = 1) -> Progress:
        """Like `part`, for work that may be thrown away. Its findings count only if given to `extend`."""
        return Progress(self.part(start, end).step, answers=self._answers)

    def fault(self, kind: str, message: str, choices: Sequence[Choice] = (), **about: Any) -> None:
        """The data contradict each other."""
        self.add(Finding(Level.FAULT, kind, message, choices=tuple(choices), **about))

    def ask(self, kind: str, message: str, choices: Sequence[Choice], **about: Any) -> str:
        """The id of the choice to follow: the user's answer, or else the first."""
        self.add(Finding(Level.QUESTION, kind, message, choices=tuple(choices), **about))
        return self.findings[-1].answer or choices[0].id

    def warn(self, kind: str, message: str, **about: Any) -> None:
        """A note that the user should read."""
        self.add(Finding(Level.NOTE, kind, message, **about))

    def info(self, kind: str, message: str, **about: Any) -> None:
        """A note that records what was done."""
        self.add(Finding(Level.NOTE, kind, message, is_routine=True, **about))

    def answer(self, kind: str, subject: str = "", file: str = "", line: int = 0) -> str:
        """The user's answer, where it is needed before the question can be worded. Empty if there is none."""
        return self._answers.get(FindingKey(kind, subject, file, line), "")

    def add(self, finding: Finding) -> None:
        answer = self._answers.get(finding.key)
        if answer and any(choice.id == answer for choice in finding.choices):
            finding = replace(finding, answer=answer)
        self.findings.append(finding)
        self._on_finding(finding)

    def extend(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            self.add(finding)
