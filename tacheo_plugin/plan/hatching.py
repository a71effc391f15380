"""The hatching of a slope: long and short strokes in turn, from its top down towards its toe."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Coordinates
from ..geodesy.polar import positions
from .lines import Line
from .shapes import traced
from .symbols import SLOPE_TOE, SLOPE_TOP

_WIDEST = 30.0  # metres from top to toe
_SAMPLE = 0.1  # metres between the places that are tried along a line
_MOST_SAMPLES = 5000  # on one line
_SQUARE = 0.6  # the largest cosine between a stroke and the top: past the end of a toe, strokes would fan out
_SPACING = 0.25  # between strokes, as a part of the slope's width. So the hatching suits any scale.
_CLOSEST = 0.3  # metres between strokes

Hatch = tuple[complex, complex]


def hatch_slopes(lines: Sequence[Line]) -> dict[int, list[Hatch]]:
    """The strokes of each top of slope, by its index. A stroke runs to the nearest toe that lies lower."""
    tops, toes = (
        [i for i, line in enumerate(lines) if line.code.style == style] for style in (SLOPE_TOP, SLOPE_TOE)
    )
    if not tops or not toes:
        return {}
    feet = [_samples(lines[i]) for i in toes]
    trees = [cKDTree(toe[:, :2]) for toe in feet]
    lowest, highest = np.array([tree.mins for tree in trees]), np.array([tree.maxes for tree in trees])
    hatches = {}
    for i in tops:
        top = _samples(lines[i])
        heads, widths, falls = positions(top), np.full(len(top), _WIDEST), np.zeros(len(top), complex)
        gaps = np.maximum(lowest - top[:, :2].max(axis=0), top[:, :2].min(axis=0) - highest)
        for near in np.flatnonzero(gaps.max(axis=1) < _WIDEST):
            distances, nearest = trees[near].query(top[:, :2])
            is_better = (distances < widths) & ~(feet[near][nearest, 2] > top[:, 2])
            widths[is_better] = distances[is_better]
            falls[is_better] = (positions(feet[near][nearest]) - heads)[is_better]
        along = np.gradient(heads)
        fits = (np.abs((falls * np.conj(along)).real) < _SQUARE * widths * np.abs(along)) & (widths < _WIDEST)
        if not fits.any():
            continue
        spacing = max(_CLOSEST, _SPACING * float(np.median(widths[fits])))
        run = np.append(0, np.cumsum(np.abs(np.diff(heads))))
        rows = np.unique(np.searchsorted(run, np.arange(min(spacing, run[-1]) / 2, run[-1], spacing)))
        hatches[i] = [
            (complex(heads[row]), complex(heads[row] + falls[row] * (0.45 if count % 2 else 1)))
            for count, row in enumerate(rows[fits[rows]])
        ]
    return hatches


def _samples(line: Line) -> Coordinates:
    """(n, 3) coordinates, evenly spaced along the line."""
    xyz = np.array(traced(line.vertices))
    run = np.append(0, np.cumsum(np.abs(np.diff(positions(xyz)))))
    at = np.linspace(0, run[-1], int(min(run[-1] / _SAMPLE, _MOST_SAMPLES)) + 2)
    return np.column_stack([np.interp(at, run, column) for column in xyz.T])
