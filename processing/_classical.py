"""What `intersection` and `resection` share: they differ only in the problem they solve."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from ..tacheo_plugin.geodesy.earth import Earth
from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.layers.classical import fixes_table
from ..tacheo_plugin.layers.crs import crs_of
from ..tacheo_plugin.model import Mark, Observation, job_unit
from ..tacheo_plugin.network.fixes import Fixes
from ..tacheo_plugin.progress import Progress
from ..tacheo_plugin.reports.classical import fixes_report, fixes_verdict
from ._algorithm import POINT, TacheoAlgorithm
from ._carnet_inputs import add_observation_parameters, read_observations, survey_crs
from ._run import Run


def define_fixes(algorithm: TacheoAlgorithm) -> None:
    add_observation_parameters(algorithm)
    algorithm.add_sink("OUTPUT", tr("Computed points"), POINT)
    algorithm.add_report()


def compute_fixes(
    run: Run, solve: Callable[[Sequence[Observation], Sequence[Mark], Earth, Progress], Fixes]
) -> None:
    observations, marks, earth = read_observations(run)
    result, unit = solve(observations, marks, earth, run.progress), job_unit(observations)
    run.output(
        "OUTPUT", fixes_table(result, unit), survey_crs(run) if result.earth.crs else crs_of(result.earth)
    )
    run.report(run.algorithm.displayName(), fixes_verdict(result), fixes_report(result, unit))
