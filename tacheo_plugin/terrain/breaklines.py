"""Fitting breaklines to the surveyed points, and giving heights to the vertices that have none."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.predicates import on_grid
from ..geometry.segments import Nodes, Segments, height_on
from ..i18n import tr
from ..progress import Progress
from .delaunay import triangulate
from .points import places_text
from .tin import Tin, plan_of

_SAME_HEIGHT = 0.02
_NO_SEGMENTS = np.zeros((0, 2), int)


def add_breaklines(
    nodes: Nodes, lines: Sequence[np.ndarray], origin: complex, unit: str, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Add the (n, 3) lines' vertices and crossings to `nodes`.

    Returns the (k, 2) edges to hold, and the nodes whose height was given rather than interpolated.
    """
    if not len(lines):
        return _NO_SEGMENTS, np.arange(len(nodes.z))
    vertices = np.vstack(_without_false_zeros(lines, nodes.z, progress))
    numbers = nodes.add(plan_of(vertices, origin), vertices[:, 2])
    given = np.flatnonzero(np.isfinite(nodes.z))
    drawn = Segments.along(lines)
    pieces = nodes.through_points(Segments.numbered(numbers[drawn.ends]))
    misfits = [_misfits(nodes, numbers[drawn.ends], vertices[drawn.ends, 2], pieces)]

    _interpolate_along(nodes, Segments(pieces.ends, drawn.source[pieces.source]))
    _drape(nodes, progress)
    has_heights = np.isfinite(nodes.z[pieces.ends]).all(axis=1)
    if not has_heights.all():
        progress.warn(
            tr(
                "Breakline segments left out because they have no height and run beyond the points: {count} "
                "({places}). Give them heights, or end them on surveyed points.",
                count=(~has_heights).sum(),
                places=places_text(nodes.xy[pieces.ends[~has_heights]].mean(axis=1) + origin),
            )
        )
    whole = pieces.ends[has_heights]
    edges = nodes.noded(Segments.numbered(whole))
    misfits.append(_misfits(nodes, whole, nodes.z[whole], edges))

    points, gaps = map(np.concatenate, zip(*misfits))
    if len(points):
        points = np.unique(points)
        progress.warn(
            tr(
                "Places where a breakline meets a point or another breakline at a different height: {count} "
                "({places}). The point's height, or else the mean, was used, which moves a line by up to "
                "{gap:.3f} {unit}. Check these heights.",
                count=len(points),
                places=places_text(nodes.xy[points] + origin),
                gap=gaps.max(),
                unit=unit,
            )
        )
    # A crossing may have been snapped to a vertex of a segment that was left out.
    return edges.ends[np.isfinite(nodes.z[edges.ends]).all(axis=1)], given


def _without_false_zeros(lines: Sequence[np.ndarray], z: np.ndarray, progress: Progress) -> list[np.ndarray]:
    """Flat drawings store 0 for "no height". A line at 0 is believed only if the ground comes near 0."""
    if not len(z) or max(z.min(), -z.max()) <= max(np.ptp(z) / 2, 1):
        return list(lines)
    flat = [set(line[np.isfinite(line[:, 2]), 2].tolist()) == {0} for line in lines]
    if any(flat):
        progress.warn(
            tr(
                "Breaklines at height 0, far from the heights of the points: {count}. "
                "They were taken as having no heights.",
                count=sum(flat),
            )
        )
    return [line * (1, 1, np.nan) if is_flat else line for line, is_flat in zip(lines, flat)]


def _interpolate_along(nodes: Nodes, segments: Segments) -> None:
    """Between two vertices that have heights, a breakline has a uniform slope."""
    starts = np.flatnonzero(np.diff(segments.source, prepend=-1))
    for ends in np.split(segments.ends, starts[1:]):
        chain = np.append(ends[:, 0], ends[-1:, 1])
        known = np.isfinite(nodes.z[chain])
        if known.all() or len(np.unique(chain[known])) < 2:
            continue
        along = np.append(0, np.cumsum(np.abs(np.diff(nodes.xy[chain]))))
        period = along[-1] if chain[0] == chain[-1] else None
        nodes.z[chain[~known]] = np.interp(
            along[~known], along[known], nodes.z[chain[known]], np.nan, np.nan, period
        )


def _drape(nodes: Nodes, progress: Progress) -> None:
    """Vertices that still have no height take that of the ground without breaklines."""
    known = np.isfinite(nodes.z)
    if known.all() or known.sum() < 3:
        return
    triangles = triangulate(on_grid(nodes.xy[known]), _NO_SEGMENTS, progress)
    if len(triangles):
        nodes.z[~known] = Tin(0j, nodes.xy[known], nodes.z[known], triangles, _NO_SEGMENTS).heights(
            nodes.xy[~known]
        )


def _misfits(
    nodes: Nodes, ends: np.ndarray, heights: np.ndarray, pieces: Segments
) -> tuple[np.ndarray, np.ndarray]:
    """The points at which the pieces leave the heights of the segments they came from, and by how much."""
    points, source = pieces.ends.ravel(), np.repeat(pieces.source, 2)
    gaps = np.abs(height_on(nodes.xy[ends[source]], heights[source], nodes.xy[points]) - nodes.z[points])
    return points[gaps > _SAME_HEIGHT], gaps[gaps > _SAME_HEIGHT]
