"""Fitting one set of coordinates onto another by least squares, on the points that both have."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc

from ..angles import signed
from ..arrays import Coordinates, Lengths, Mask, Positions
from ..errors import InputError
from ..geodesy.polar import east_north, positions
from ..i18n import later, tr
from ..listing import number
from ..model import Mark, Points, Role
from ..progress import Progress
from .checks.discrepancies import Discrepancies
from .start.known import known_points
from .start.solvers import fit_similarity

_RISK = 0.01  # of naming an outlier among points that are all sound
_NOISE = 0.002  # metres: no coordinate is taken to be better, so that rounding makes no outlier
_MOST_OUTLIERS = 5
_TRIED = 20  # of many points, only those with the largest residuals are tried as outliers
_THIN = 0.01  # width over length, under which points lie too nearly in a line to show a shear or a mirror
_ODD_SCALE = 0.005  # further from 1 than the scale of any survey grid


class FitModel(Enum):
    """In the order of the algorithm's choices."""

    SIMILARITY = later("Similarity: shift, turn and scale")
    RIGID = later("Rigid: shift and turn, with lengths unchanged")
    AFFINE = later("Affine: with a shear, and a scale on each axis")

    @property
    def unknowns(self) -> int:
        return {FitModel.RIGID: 3, FitModel.SIMILARITY: 4, FitModel.AFFINE: 6}[self]


class Transformation(NamedTuple):
    """Takes the position z to shift + turn * z + shear * conj(z). `shear` is 0 unless it is affine."""

    shift: complex
    turn: complex
    shear: complex = 0j

    def of(self, at: Positions) -> Positions:
        return self.shift + self.turn * at + self.shear * at.conjugate()

    @property
    def east(self) -> complex:
        """What becomes of one metre eastwards."""
        return self.turn + self.shear

    @property
    def north(self) -> complex:
        return 1j * (self.turn - self.shear)

    @property
    def scale(self) -> float:
        """The square root of the factor on areas."""
        return math.sqrt(abs(abs(self.turn) ** 2 - abs(self.shear) ** 2))

    @property
    def rotation(self) -> float:
        """What is added to azimuths, in radians."""
        return float(signed(-np.angle(self.turn)))


@dataclass(frozen=True)
class HelmertFit:
    """The arrays have one entry for each common point."""

    model: FitModel
    transformation: Transformation
    rise: float  # added to heights; NaN where no common point has a height in both sets
    names: list[str]
    target: Coordinates
    residual: Positions  # the target minus the transformed point
    dz: Lengths  # the same in height
    is_outlier: Mask
    is_used: Mask

    @property
    def rms(self) -> float:
        return float(np.sqrt(np.mean(np.abs(self.residual[self.is_used]) ** 2)))

    @property
    def dof(self) -> int:
        return 2 * int(self.is_used.sum()) - self.model.unknowns

    def carried(self, xyz: Coordinates) -> Coordinates:
        heights = xyz[:, 2] + np.nan_to_num(self.rise)
        return np.column_stack([east_north(self.transformation.of(positions(xyz))), heights])


def given_points(marks: Sequence[Mark], progress: Progress) -> Points:
    """One point for each name that is in use."""
    codes = {mark.name: mark.code for mark in marks if mark.use}
    xyz = known_points(list(codes), marks, progress).xyz
    return Points(
        list(codes), list(codes.values()), [Role.GIVEN] * len(codes), xyz, np.full_like(xyz, np.nan)
    )


def fit_transformation(local: Positions, target: Positions, model: FitModel) -> Transformation | None:
    """None if the points do not determine it."""
    if 2 * len(local) < model.unknowns:
        return None
    if model is not FitModel.AFFINE:
        pose = fit_similarity(local.tolist(), target.tolist(), rigid=model is FitModel.RIGID)
        return None if pose is None else Transformation(pose.origin, pose.turn)
    if _is_in_line(local):
        return None
    centre, spokes = local.mean(), local - local.mean()
    design = np.column_stack([spokes, spokes.conjugate()])
    turn, shear = np.linalg.lstsq(design, target - target.mean(), rcond=None)[0]
    return Transformation(target.mean() - turn * centre - shear * centre.conjugate(), turn, shear)


def fit_points(
    local: Points, target: Points, model: FitModel, tolerance: float, rejects: bool, progress: Progress
) -> HelmertFit:
    """Points are matched by name. With `rejects`, outliers are left out of the fit."""
    placed = {name for name, is_placed in zip(target.names, target.placed) if is_placed}
    names = [name for name, is_placed in zip(local.names, local.placed) if is_placed and name in placed]
    source, given = (points.xyz[[points.index[name] for name in names]] for points in (local, target))
    start, end = positions(source), positions(given)
    is_outlier = _outliers(start, end, model)
    is_used = ~(is_outlier & rejects)
    transformation = fit_transformation(start[is_used], end[is_used], model)
    if transformation is None:
        raise _too_few(len(names), model)
    gaps = given[:, 2] - source[:, 2]
    rise = _mean(gaps[is_used])
    residual = end - transformation.of(start)
    fit = HelmertFit(model, transformation, rise, names, given, residual, gaps - rise, is_outlier, is_used)
    _name_outliers(fit, start, progress)
    _check(fit, start, tolerance, progress)
    if math.isnan(rise) and np.isfinite(local.xyz[:, 2]).any():
        progress.warn(
            "heights_unchanged", tr("No common point has two heights, so heights stay as they are.")
        )
    return fit


def internal_discrepancies(points: Points, found: Discrepancies) -> Discrepancies:
    """What is left after the best shift and turn, with no scale. Check measurements need no such fit."""
    is_fitted = found.is_point & np.isfinite(found.plan).all(axis=1)
    plan, dz = found.plan.copy(), found.dz.copy()
    if is_fitted.any():
        surveyed = positions(points.xyz[found.target[is_fitted]])
        checked = surveyed + positions(plan[is_fitted])
        transformation = fit_transformation(checked, surveyed, FitModel.RIGID)
        if transformation is None:
            raise _too_few(len(surveyed), FitModel.RIGID)
        plan[is_fitted] = east_north(transformation.of(checked) - surveyed)
    dz[found.is_point] -= _mean(dz[found.is_point])
    return found._replace(plan=plan, dz=dz)


def _mean(values: Lengths) -> float:
    known = values[np.isfinite(values)]
    return float(known.mean()) if len(known) else math.nan


def _is_in_line(at: Positions) -> bool:
    length, width = np.linalg.svd(east_north(at - at.mean()), compute_uv=False)
    return bool(width <= _THIN * length)


def _misfits(start: Positions, end: Positions, model: FitModel, is_used: Mask) -> Lengths:
    """How far each point is from a fit on those that are used. Infinite if they determine none."""
    transformation = fit_transformation(start[is_used], end[is_used], model)
    return np.full(len(start), np.inf) if transformation is None else np.abs(end - transformation.of(start))


def _outliers(start: Positions, end: Positions, model: FitModel) -> Mask:
    """Take points out one by one, each time the one that spoils the fit most, and test each by Fisher's F.

    The search goes on past a point that passes, because two outliers can hide each other.
    """
    count = len(start)
    is_used, is_outlier = np.ones(count, bool), np.zeros(count, bool)
    for taken in range(1, min(_MOST_OUTLIERS, max(1, count // 3)) + 1):
        dof = 2 * (count - taken) - model.unknowns
        misfits = np.where(is_used, _misfits(start, end, model, is_used), 0)
        if dof < 1 or not np.isfinite(misfits).all():
            break
        trials = [is_used & (np.arange(count) != i) for i in np.argsort(-misfits)[:_TRIED] if is_used[i]]
        sums = [float(np.sum(_misfits(start, end, model, trial)[trial] ** 2)) for trial in trials]
        is_used, rest = trials[int(np.argmin(sums))], min(sums)
        ratio = (np.sum(misfits**2) - rest) / 2 / max(rest / dof, _NOISE**2)
        if fdtrc(2, dof, ratio) < _RISK / math.comb(count, taken):
            is_outlier = ~is_used
    return is_outlier


def _name_outliers(fit: HelmertFit, start: Positions, progress: Progress) -> None:
    end = positions(fit.target)
    gaps = _misfits(start, end, fit.model, ~fit.is_outlier)
    for i in np.flatnonzero(fit.is_outlier):
        if fit.is_used[i]:
            text = later(
                "Point {point} is {gap} m from where the other common points put it, and distorts the fit. "
                "Check its name and its coordinates in both sets, or have outliers left out."
            )
        else:
            text = later(
                "Point {point} is {gap} m from where the other common points put it, so it is left out of "
                "the fit. Check its name and its coordinates in both sets."
            )
        message = tr(text, point=fit.names[i], gap=number(gaps[i]))
        progress.fault("outlier", message, subject=fit.names[i], size=float(gaps[i]), place=complex(end[i]))


def _check(fit: HelmertFit, start: Positions, tolerance: float, progress: Progress) -> None:
    end, scale = positions(fit.target), fit.transformation.scale
    gaps = np.where(fit.is_used, np.abs(fit.residual), 0)
    straight, mirrored = (
        _misfits(at, end, FitModel.SIMILARITY, fit.is_used)[fit.is_used].max()
        for at in (start, start.conjugate())
    )
    if fit.is_used.sum() > 2 and straight > max(10 * mirrored, tolerance):
        message = tr(
            "One set is the mirror image of the other. Check that x and y are not exchanged in one of them."
        )
        progress.fault("axes", message)
    elif gaps.max() > tolerance and not (fit.is_outlier & fit.is_used).any():
        worst = int(gaps.argmax())
        message = tr(
            "The fit leaves {gap} m at point {point}, for a tolerance of {tolerance} m, and no single point "
            "explains it. Check the common points, or add more.",
            gap=number(gaps[worst]),
            point=fit.names[worst],
            tolerance=number(tolerance),
        )
        progress.fault("misfit", message, subject=fit.names[worst], size=float(gaps[worst]))
    if abs(scale - 1) > _ODD_SCALE:
        message = tr(
            "The fit multiplies lengths by {scale}. Check the units and the common points.",
            scale=number(scale, 5),
        )
        progress.warn("scale", message)
    if not fit.dof:
        progress.warn(
            "unchecked", tr("The common points are only just enough, so nothing checks the fit. Add one.")
        )
    heights = np.abs(np.nan_to_num(fit.dz)) * fit.is_used
    if heights.max() > 2 * tolerance:
        worst = int(heights.argmax())
        message = tr(
            "After one common shift, the heights of point {point} still differ by {gap} m. "
            "Check them in both sets.",
            point=fit.names[worst],
            gap=number(heights[worst]),
        )
        progress.fault("height_misfit", message, subject=fit.names[worst], size=float(heights[worst]))


def _too_few(count: int, model: FitModel) -> InputError:
    if model is FitModel.AFFINE:
        text = later(
            "An affine fit needs three common points that are not in a line. Points with the same name in "
            "both sets: {count}."
        )
    else:
        text = later(
            "The fit needs two common points at different places. Points with the same name in both sets: "
            "{count}."
        )
    return InputError(tr(text, count=count))
