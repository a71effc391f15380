"""Computes a simulated job, takes the advice, and compares the result with the truth."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from tacheo.tacheo_plugin.corrections import corrected
from tacheo.tacheo_plugin.findings import Finding, FindingKey, Level, by_importance
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, check_setups, polygonate
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.verdict import Verdict, verdict_of

from .jobs import SimulatedJob
from .jobs_mistakes import Planted

WRONG = 0.05  # metres


class Outcome(NamedTuple):
    findings: list[Finding]  # the most important first
    verdict: Verdict
    errors: dict[str, float]  # of each point
    seconds: float  # of CPU

    @property
    def open(self) -> list[Finding]:
        return [f for f in self.findings if f.level is not Level.NOTE and not f.answer]

    def names(self, planted: Planted) -> bool:
        """Whether the first finding is the mistake that was made."""
        return any(
            first.kind == planted.kind
            and first.subject in (planted.subjects or [first.subject])
            and first.line in (planted.lines or [first.line])
            for first in self.open[:1]
        )


def outcomes(job: SimulatedJob, settings: NetworkSettings | None = None) -> list[Outcome]:
    """The first computation, then one for each time that the first choice of the first finding is taken."""
    rows, marks, cured, found = job.rows, job.marks, [], []
    answers: dict[FindingKey, str] = {}
    for _ in range(5):
        progress, began = Progress(answers=answers), time.process_time()
        solution = polygonate(rows, marks, Earth(), settings or NetworkSettings(), progress)
        check_setups(solution, progress)
        seconds, findings = time.process_time() - began, by_importance(progress.findings + cured)
        points = zip(solution.points.names, solution.points.xyz)
        errors = {
            n: float(np.linalg.norm(np.nan_to_num(at - job.truth[n]))) for n, at in points if n in job.truth
        }
        found.append(Outcome(findings, verdict_of(findings), errors, seconds))
        first = next((finding for finding in found[-1].open if finding.choices), None)
        if first is None:
            break
        choice = first.choices[0]
        answers[first.key] = choice.id
        if choice.corrections:
            rows, marks = corrected(rows, choice.corrections), corrected(marks, choice.corrections)
            cured.append(replace(first, answer=choice.id, doubted=choice.doubted))
    return found
