"""Fitting breaklines to the surveyed points, and giving heights to the vertices that have none."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Coordinates, Indices, Lengths
from ..findings import Choice
from ..geometry.predicates import on_grid
from ..geometry.segments import Nodes, Segments, height_on
from ..grouping import max_by
from ..i18n import tr
from ..progress import Progress
from .delaunay import triangulate
from .spots import Spots
from .tin import LengthUnit, Tin, plan_of

_SAME_HEIGHT = 0.02
_NO_SEGMENTS = np.zeros((0, 2), int)


def add_breaklines(
    nodes: Nodes, lines: Sequence[Coordinates], origin: complex, unit: LengthUnit, progress: Progress
) -> tuple[Indices, Indices]:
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
    dropped = Spots.unnamed(nodes.xy[pieces.ends[~has_heights]].mean(axis=1) + origin)
    dropped.warn(
        "breakline_left_out",
        lambda i: tr(
            "The breakline segment at {place} is left out, because it has no height and runs beyond the "
            "points. Give it heights, or end it on surveyed points.",
            place=dropped.label(i),
        ),
        progress,
    )
    whole = pieces.ends[has_heights]
    edges = nodes.noded(Segments.numbered(whole))
    misfits.append(_misfits(nodes, whole, nodes.z[whole], edges))

    points, gaps = map(np.concatenate, zip(*misfits))
    points, group = np.unique(points, return_inverse=True)
    meetings, gaps = Spots.unnamed(nodes.xy[points] + origin), max_by(group, gaps, len(points))
    meetings.warn(
        "breakline_height",
        lambda i: tr(
            "At {place}, a breakline meets a point or another breakline at a different height. The point's "
            "height, or else the mean, was used, which moves the line by {gap:.3f} {unit}: check these "
            "heights.",
            place=meetings.label(i),
            gap=gaps[i],
            unit=unit.symbol,
        ),
        progress,
        gaps * unit.metres,
    )
    # A crossing may have been snapped to a vertex of a segment that was left out.
    return edges.ends[np.isfinite(nodes.z[edges.ends]).all(axis=1)], given


def _without_false_zeros(lines: Sequence[Coordinates], z: Lengths, progress: Progress) -> list[Coordinates]:
    """Flat drawings store 0 for "no height". A line at 0 is believed only if the ground comes near 0."""
    if not len(z) or max(z.min(), -z.max()) <= max(np.ptp(z) / 2, 1):
        return list(lines)
    flat = [set(line[np.isfinite(line[:, 2]), 2].tolist()) == {0} for line in lines]
    if not any(flat):
        return list(lines)
    answer = progress.ask(
        "breakline_zero",
        tr(
            "Breaklines at height 0, far from the heights of the points: {count}. Flat drawings store 0 for "
            "“no height”, so they are taken as having none, unless you answer that 0 is their height.",
            count=sum(flat),
        ),
        [Choice("no_height", tr("They have no height")), Choice("zero", tr("Their height is 0"))],
    )
    if answer == "zero":
        return list(lines)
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


def _misfits(nodes: Nodes, ends: Indices, heights: Lengths, pieces: Segments) -> tuple[Indices, Lengths]:
    """The points at which the pieces leave the heights of the segments they came from, and by how much."""
    points, source = pieces.ends.ravel(), np.repeat(pieces.source, 2)
    gaps = np.abs(height_on(nodes.xy[ends[source]], heights[source], nodes.xy[points]) - nodes.z[points])
    return points[gaps > _SAME_HEIGHT], gaps[gaps > _SAME_HEIGHT]
