"""The images of figures under a projection, with enough vertices that their edges bend as they should."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..arrays import Coordinates, Floats
from ..geometry.figures import Figure, Part, paths_of

_HALVINGS = 28
_TOLERANCE = 1e-6  # of the size of the whole image

Mapping = Callable[[Coordinates], Coordinates]  # of (n, 2) arrays; not finite where there is no image


def mapped(
    figures: Sequence[Figure], mapping: Mapping, step: float, finest: float, to_lon_lat: bool = False
) -> list[Figure]:
    """The image of each figure.

    Edges are halved until they are no longer than `step`, and their image strays from a straight line by
    less than a millionth of the whole image, or than `finest`. Heights are interpolated.
    """
    paths = paths_of(figures)
    if not paths:
        return list(figures)
    images = iter(mapped_paths(paths, mapping, step, finest, to_lon_lat))
    return [[Part(kind, [next(images) for _ in own]) for kind, own in figure] for figure in figures]


def mapped_paths(
    paths: Sequence[Coordinates], mapping: Mapping, step: float, finest: float, to_lon_lat: bool = False
) -> list[Coordinates]:
    ends = np.cumsum([len(path) for path in paths])
    vertices = np.concatenate(paths)
    # A row is a vertex: x, y, z, its rank along the paths, and its image.
    rows = np.column_stack([vertices, np.arange(len(vertices)), mapping(vertices[:, :2])])
    found = [rows]
    if np.isfinite(rows[:, 4:]).all():
        tolerance = max(_TOLERANCE * np.ptp(rows[:, 4:], axis=0).max(), finest)
        edges = np.setdiff1d(np.arange(len(rows)), ends - 1, assume_unique=True)
        first, last = rows[edges], rows[edges + 1]
        for _ in range(_HALVINGS):
            if not len(first):
                break
            middle = (first + last) / 2
            middle[:, 4:] = mapping(middle[:, :2])
            is_long = np.abs(last[:, :2] - first[:, :2]).max(axis=1) > step
            stray = _stray(first[:, 4:], middle[:, 4:], last[:, 4:], to_lon_lat)
            split = np.isfinite(stray) & (is_long | (stray > tolerance))
            found.append(middle[split])
            first, last = np.vstack([first[split], found[-1]]), np.vstack([found[-1], last[split]])
    rows = np.concatenate(found)
    rows = rows[np.argsort(rows[:, 3], kind="stable")]
    cuts = [0, *np.searchsorted(rows[:, 3], ends).tolist()]
    images = rows[:, [4, 5, 2]]
    return [images[start:end] for start, end in zip(cuts, cuts[1:])]


def _stray(first: Coordinates, middle: Coordinates, last: Coordinates, is_lon_lat: bool) -> Floats:
    with np.errstate(invalid="ignore"):
        half, whole = middle - first, last - first
        if not is_lon_lat:
            return np.hypot(*(half - whole / 2).T)
        (half_lon, half_lat), (lon, lat) = (((offset + 180) % 360 - 180).T for offset in (half, whole))
        return np.hypot((half_lon - lon / 2) * np.cos(np.radians(middle[:, 1])), half_lat - lat / 2)
