"""The register of the stations' reliability."""

from __future__ import annotations

import math

import numpy as np

from ..i18n import tr
from ..listing import number
from ..network.adjustment.solution import Solution
from .html import Html, section, table, tag

_MOST_ROWS = 200


def reliability_section(solution: Solution) -> Html:
    worst = np.fmax(*solution.reliability.T)
    stations = np.flatnonzero(~np.isnan(worst))
    if not len(stations):
        return Html()
    sentences = [
        tr("How far a station could be moved by one mistake that is too small for the checks to find."),
        tr("Mistakes in the control and in side shots are not counted."),
    ]
    if len(stations) > _MOST_ROWS:
        sentences.append(tr("These are the {count} weakest. The layer of points has all.", count=_MOST_ROWS))
        stations = np.sort(stations[np.argsort(-worst[stations], kind="stable")[:_MOST_ROWS]])
    rows = [[solution.sights.names[i], *map(_shift, solution.reliability[i])] for i in stations]
    headers = [tr("Station"), tr("In plan (mm)"), tr("In height (mm)")]
    return section(tr("Reliability of the stations"), tag("p", " ".join(sentences)), table(headers, rows))


def _shift(metres: float) -> str:
    return tr("unchecked") if math.isinf(metres) else number(1000 * metres, 0)
