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
WRONG_ON_RTK = 0.15  # The errors of RTK control alone put points 5 to 10 cm out, and no check can catch them.


class Outcome(NamedTuple):
    findings: list[Finding]  # the most important first
    verdict: Verdict
    errors: dict[str, float]  # of each point
    seconds: float  # of CPU
    is_noisy: bool  # the variance test fails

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
    rows, marks, found = job.rows, job.marks, []
    cured: list[Finding] = []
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
        is_noisy = solution.adjustment is not None and solution.adjustment.is_too_noisy
        found.append(Outcome(findings, verdict_of(findings), errors, seconds, is_noisy))
        first = next((finding for finding in found[-1].open if finding.choices), None)
        if first is None:
            break
        choice = first.choices[0]
        answers[first.key] = choice.id
        if choice.corrections:
            rows, marks = corrected(rows, choice.corrections), corrected(marks, choice.corrections)
            cured.append(replace(first, answer=choice.id, doubted=choice.doubted))
    return found


class Score(NamedTuple):
    result: str  # see docs/reference/causes.md
    is_green_and_wrong: bool  # before or after the advice, though the mistake left a trace
    seconds: float


def score(job: SimulatedJob, planted: Planted | None) -> Score:
    """With no `planted`, the job is clean and any fault is a miss."""
    runs = outcomes(job)
    first, limit = runs[0], WRONG_ON_RTK if job.is_rtk else WRONG
    faults = [finding for finding in first.open if finding.level is Level.FAULT]
    if planted is not None and first.names(planted):
        result = "first"
    elif planted is not None and faults and "cannot tell it from" in faults[0].message:
        result = "tie"
    elif faults or (planted is not None and first.is_noisy and not first.open):
        result = "missed"
    else:
        result = "asked" if first.open and not (planted and planted.has_no_check) else "no trace"
    is_wrong = any(run.verdict is Verdict.CHECKED and max(run.errors.values()) > limit for run in runs)
    return Score(result, is_wrong and (planted is None or result != "no trace"), first.seconds)
