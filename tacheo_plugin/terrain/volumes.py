"""Sums over the ground inside polygons: volumes by the prisms under the triangles, and mean slopes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..geometry.boxes import BoxTree
from ..geometry.predicates import dot
from ..progress import Progress
from .regions import Regions, clip, clip_to, fan_areas
from .tin import GRAIN, Tin

_BATCH = 10_000
_LEVEL = 1e-8  # surfaces this near to each other are the same, but for rounding


class Volumes(NamedTuple):
    """One value for each polygon. Areas are in plan."""

    cut: np.ndarray  # where the ground is above the reference
    fill: np.ndarray
    cut_area: np.ndarray
    fill_area: np.ndarray
    area: np.ndarray  # where both the ground and the reference are known


class Slopes(NamedTuple):
    """For each polygon, means weighted by area in plan; NaN where the TIN does not reach it."""

    slope: np.ndarray  # rise over run
    gradient: np.ndarray  # as a vector uphill, in which opposite slopes cancel
    height: np.ndarray
    area: np.ndarray  # that the TIN covers


class _Pieces(NamedTuple):
    """Convex shapes, each in one polygon and one triangle of the ground."""

    owner: np.ndarray
    triangle: np.ndarray
    shapes: np.ndarray


class _Planes(NamedTuple):
    through: np.ndarray
    height: np.ndarray
    gradient: np.ndarray

    def at(self, shapes: np.ndarray) -> np.ndarray:
        return self.height[:, None] + dot(self.gradient[:, None], shapes - self.through[:, None])

    def negated(self) -> _Planes:
        return _Planes(self.through, -self.height, -self.gradient)


def measure_volumes(
    ground: Tin, reference: Tin | float, regions: Regions | None, progress: Progress
) -> Volumes:
    """Cut and fill against a level or a second surface, in each region or else over all the ground.

    The ground is divided until both surfaces are plane over each piece and one lies above the other.
    """
    size = 1 if regions is None else regions.size
    totals = np.zeros((5, size))
    if isinstance(reference, Tin):
        shift = reference.origin - ground.origin
        reference = replace(reference, origin=ground.origin, xy=reference.xy + shift)
    for pieces in _pieces(ground, regions, progress):
        for owner, shapes, depth in _depths(ground, reference, pieces):
            totals[4] += np.bincount(owner, fan_areas(shapes).sum(axis=1), size)
            for i, above in enumerate((depth, depth.negated())):
                heights = above.at(shapes)
                rows, wedges = clip(shapes, np.where(np.abs(heights) < _LEVEL, 0, heights))
                prisms = _prisms(wedges, _Planes(*(part[rows] for part in above)).at(wedges))
                totals[i] += np.bincount(owner[rows], prisms, size)
                totals[i + 2] += np.bincount(owner[rows], fan_areas(wedges).sum(axis=1), size)
    return Volumes(*totals)


def mean_slopes(ground: Tin, regions: Regions, progress: Progress) -> Slopes:
    totals = np.zeros((5, regions.size))
    for owner, triangle, shapes in _pieces(ground, regions, progress):
        area, gradient = fan_areas(shapes).sum(axis=1), ground.gradients[triangle]
        volume = _prisms(shapes, ground.plane(triangle[:, None], shapes))
        sums = area * np.abs(gradient), area * gradient.real, area * gradient.imag, volume, area
        totals += [np.bincount(owner, values, regions.size) for values in sums]
    slope, east, north, height = totals[:4] / np.where(totals[4] > 1e-6, totals[4], np.nan)
    return Slopes(slope, east + 1j * north, height, totals[4])


def _pieces(ground: Tin, regions: Regions | None, progress: Progress) -> Iterator[_Pieces]:
    """The triangles that lie wholly in a polygon, then the parts of those that its outline passes through."""
    count = len(ground.triangles)
    if regions is None:
        yield from _whole(ground, np.zeros(count, int), np.arange(count), progress)
        return
    met = ground.cut(regions.sides, GRAIN)
    divided = np.unique(regions.side_owner[met.segment] * count + met.triangle)
    owner, triangle = regions.holding(ground.corners.mean(axis=1))
    is_whole = ~np.isin(owner * count + triangle, divided)
    yield from _whole(ground, owner[is_whole], triangle[is_whole], progress.part(0, 0.5))
    owner, triangle = np.divmod(divided, count)
    for asked, found, done in BoxTree(regions.corners).pairs(ground.corners[triangle]):
        progress.step(0.5 + done / 2)
        is_own = regions.owner[found] == owner[asked]
        asked, found = asked[is_own], found[is_own]
        rows, shapes = clip_to(regions.corners[found], ground.corners[triangle[asked]])
        yield _Pieces(owner[asked[rows]], triangle[asked[rows]], shapes)


def _whole(ground: Tin, owner: np.ndarray, triangle: np.ndarray, progress: Progress) -> Iterator[_Pieces]:
    for start in range(0, len(owner), _BATCH):
        progress.step(start / len(owner))
        batch = slice(start, start + _BATCH)
        yield _Pieces(owner[batch], triangle[batch], ground.corners[triangle[batch]])


def _depths(
    ground: Tin, reference: Tin | float, pieces: _Pieces
) -> Iterator[tuple[np.ndarray, np.ndarray, _Planes]]:
    """Owners and shapes over which the ground's height above the reference is a plane, with that plane."""
    owner, triangle, shapes = pieces
    if not isinstance(reference, Tin):
        corner = shapes[:, 0]
        yield (
            owner,
            shapes,
            _Planes(corner, ground.plane(triangle, corner) - reference, ground.gradients[triangle]),
        )
        return
    for asked, found, _ in reference.tree.pairs(shapes):
        rows, parts = clip_to(shapes[asked], reference.corners[found])
        upper, lower, corner = triangle[asked[rows]], found[rows], parts[:, 0]
        height = ground.plane(upper, corner) - reference.plane(lower, corner)
        yield (
            owner[asked[rows]],
            parts,
            _Planes(corner, height, ground.gradients[upper] - reference.gradients[lower]),
        )


def _prisms(shapes: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """The volume over each shape: a triangular prism is its base times the mean of its three edges."""
    return (fan_areas(shapes) * (heights[:, :1] + heights[:, 1:-1] + heights[:, 2:])).sum(axis=1) / 3
