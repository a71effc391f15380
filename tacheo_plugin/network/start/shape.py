"""The survey's own shape, computed without the control, and what a fit on the control says of its frame."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Positions
from ...geodesy.earth import Earth
from ...geodesy.polar import positions
from ...model import Role
from ...progress import Progress
from ..reduction.sights import Sights
from .known import Known, known_points
from .solvers import fit_similarity
from .values import start_values

_FITS = 0.1, 2e-3  # metres, and a share of the control's extent, which allows for a grid's scale
_CLEARLY = 10.0  # times the misfit of one order of the axes, for the other to be ruled out


class MeasuredScale(NamedTuple):
    factor: float  # the lengths between control points, over those on the ground
    extent: float  # of that control
    misfit: float  # the largest that the factor leaves; infinite for two points, which always fit


class Shape:
    """It is computed only when a question needs it."""

    def __init__(self, sights: Sights, earth: Earth, progress: Progress) -> None:
        self._sights, self._earth, self._progress = sights, Earth(curvature=earth.curvature), progress

    def scale(self, known: Known) -> MeasuredScale | None:
        own, given = self._pairs(known)
        pose = fit_similarity(own.tolist(), given.tolist()) if len(own) > 1 else None
        if pose is None:
            return None
        misfit = float(np.abs(pose.origin + pose.turn * own - given).max()) if len(own) > 2 else np.inf
        return MeasuredScale(abs(pose.turn), _extent(given), misfit)

    def is_mirrored(self, known: Known) -> bool | None:
        """Whether the control fits the sights only with x and y exchanged. None if they cannot tell."""
        own, given = self._pairs(known)
        if len(own) < 2:
            return None
        straight, crossed = (self._misfit(own, at) for at in (given, 1j * given.conjugate()))
        best, worst = sorted((straight, crossed))
        is_clear = best < _FITS[0] + _FITS[1] * _extent(given) and worst > _CLEARLY * best + _FITS[0]
        return crossed < straight if is_clear else None

    def _misfit(self, own: Positions, given: Positions) -> float:
        own, given = own - own.mean(), given - given.mean()
        has_north = np.isfinite(np.fmax(self._sights.azimuth, self._sights.dx)).any()
        turn = 1 if has_north else np.exp(1j * np.angle(np.vdot(own, given)))
        return float(np.sqrt(np.mean(np.abs(given - turn * own) ** 2)))

    def _pairs(self, known: Known) -> tuple[Positions, Positions]:
        is_common = known.in_plan(Role.CONTROL, Role.DATUM)
        if is_common.sum() < 2:
            return np.zeros(0, complex), np.zeros(0, complex)
        is_common &= np.isfinite(self._at)
        return self._at[is_common], positions(known.xyz)[is_common]

    @cached_property
    def _at(self) -> Positions:
        sights = replace(self._sights, orientation=np.full(len(self._sights), np.nan))
        log = self._progress.trial(0, 0)
        return positions(start_values(sights, known_points(sights.names, [], log), self._earth, log).xyz)


def _extent(at: Positions) -> float:
    return float(np.abs(at - at[np.argmax(np.abs(at - at[0]))]).max())
