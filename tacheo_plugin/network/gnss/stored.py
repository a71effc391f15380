"""Checks the grid values that a controller stored against those that Tacheo computes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Indices, Lengths, Mask
from ...findings import Choice
from ...i18n import tr
from ...listing import first_few, number
from ...model import Mark
from ...progress import Progress

_PLAN, _HEIGHT = 0.01, 0.02  # metres: more than two programs differ by, with the same settings
_OTHER_CRS = 10_000.0  # metres: no change of datum moves a point so far


class _Misfit(NamedTuple):
    """The points of one file whose stored values differ from the computed ones."""

    file: str
    names: list[str]
    gap: float  # the largest
    is_rule: bool  # most of the file's points differ, so the cause is a setting

    def doubted(self, answer: str) -> tuple[str, ...]:
        return () if answer or self.is_rule else tuple(self.names)


def field_of(marks: Sequence[Mark], name: str) -> Floats:
    """NaN where a mark has no value."""
    return np.array([getattr(mark, name) for mark in marks], dtype=float)


def by_file(marks: Sequence[Mark], chosen: Mask) -> dict[str, Indices]:
    rows = defaultdict(list)
    for i in np.flatnonzero(chosen):
        rows[marks[i].file].append(i)
    return {file: np.array(found) for file, found in rows.items()}


def positions_to_replace(marks: Sequence[Mark], gaps: Lengths, progress: Progress) -> Mask:
    """Which stored eastings and northings give way. `gaps` is NaN where there is nothing to compare."""
    replaced = np.zeros(len(marks), bool)
    for file, rows in by_file(marks, np.isfinite(gaps)).items():
        misfit = _misfit(marks, rows, gaps, gaps[rows] > _PLAN)
        if misfit is None:
            message = tr(
                "The stored eastings and northings are used. They agree with the latitudes and longitudes "
                "within {gap} mm.",
                gap=number(1000 * gaps[rows].max(), 1),
            )
            progress.info("stored_grid_checked", message, file=file, size=float(gaps[rows].max()))
        elif np.median(gaps[rows]) > _OTHER_CRS:
            message = tr(
                "The stored eastings and northings are in another CRS than the survey's, {gap} km away. "
                "Unless you answer otherwise, the GNSS points are computed from their latitudes and "
                "longitudes; points of this file that have none do not move.",
                gap=number(misfit.gap / 1000, 0),
            )
            answer = progress.ask("stored_crs", message, _choices()[::-1], file=file, size=misfit.gap)
            replaced[rows] = answer == "computed"
        else:
            message = tr(
                "The stored eastings and northings of {points} lie up to {gap} m from their latitudes and "
                "longitudes. Unless you answer otherwise, they are used: check the CRS, and any site "
                "calibration in the controller.",
                points=first_few(misfit.names),
                gap=number(misfit.gap),
            )
            doubted = misfit.doubted(progress.answer("stored_grid", file=file))
            answer = progress.ask(
                "stored_grid", message, _choices(), file=file, size=misfit.gap, doubted=doubted
            )
            replaced[rows] = answer == "computed"
    return replaced


def heights_to_replace(marks: Sequence[Mark], gaps: Lengths, slack: Lengths, progress: Progress) -> Mask:
    """Likewise for heights. `slack` is how far ours may be off: zero if they came through a grid."""
    replaced = np.zeros(len(marks), bool)
    for file, rows in by_file(marks, np.isfinite(gaps)).items():
        is_off = gaps[rows] > _HEIGHT + slack[rows]
        misfit = _misfit(marks, rows, gaps, is_off)
        if misfit is not None:
            message = tr(
                "The stored heights of {points} differ by up to {gap} m from those that their ellipsoidal "
                "heights give. Unless you answer otherwise, they are used: check the geoid and the antenna "
                "height.",
                points=first_few(misfit.names),
                gap=number(misfit.gap),
            )
            doubted = misfit.doubted(progress.answer("stored_heights", file=file))
            answer = progress.ask(
                "stored_heights", message, _choices(), file=file, size=misfit.gap, doubted=doubted
            )
            replaced[rows] = (answer == "computed") & (is_off | (slack[rows] == 0))
        elif not slack[rows].any():
            message = tr(
                "The stored heights are used. They agree with the geoid within {gap} mm.",
                gap=number(1000 * gaps[rows].max(), 1),
            )
            progress.info("stored_grid_checked", message, file=file, size=float(gaps[rows].max()))
    return replaced


def _misfit(marks: Sequence[Mark], rows: Indices, gaps: Lengths, is_off: Mask) -> _Misfit | None:
    if not is_off.any():
        return None
    names = list(dict.fromkeys(marks[i].name for i in rows[is_off]))
    return _Misfit(marks[rows[0]].file, names, float(gaps[rows[is_off]].max()), bool(is_off.mean() > 0.5))


def _choices() -> list[Choice]:
    return [Choice("stored", tr("Use the stored values")), Choice("computed", tr("Use the computed values"))]
