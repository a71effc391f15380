"""The verdict of the surveys that an algorithm's input layers come from."""

from __future__ import annotations

from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.layers.verdict import judgement_of
from ..tacheo_plugin.verdict import Judgement
from ._parcel_inputs import source_layer
from ._run import Run


def judge_inputs(run: Run, *names: str) -> Judgement:
    """For whatever is printed or exported from these parameters. It warns unless the verdict passes."""
    judgement = judgement_of(source_layer(run, name) for name in names)
    if not judgement.verdict.passes:
        message = tr("The result bears this notice: {notice}", notice=judgement.verdict.notice)
        run.progress.warn("survey_notice", message)
    return judgement
