"""Lines and polygons of any kind as arrays of vertices, with their arcs cut into short chords."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..geometry.arcs import Sides
from ..geometry.wkb import Shapes, read_shapes, spread
from ..i18n import tr
from .points import place_text
from .regions import Polygon

SAGITTA = 0.001  # how far a chord may lie from its arc
_FINEST = np.radians(0.02)  # of an arc per chord, so that a wild radius cannot fill the memory


def lines_of(geometries: Sequence[bytes | None]) -> list[tuple[int, np.ndarray]]:
    """Each line or ring, as the number of its feature and (n, 3) vertices whose z may be NaN."""
    shapes = read_shapes(geometries)
    return list(zip(shapes.ring_feature.tolist(), _rings(shapes, SAGITTA)))


def polygons_of(geometries: Sequence[bytes | None], sagitta: float = SAGITTA) -> list[Polygon]:
    """The rings of each feature, which is a polygon or a closed line."""
    shapes = read_shapes(geometries)
    polygons: list[list[np.ndarray]] = [[] for _ in geometries]
    for feature, ring in zip(shapes.ring_feature, _rings(shapes, sagitta)):
        if np.hypot(*(ring[0, :2] - ring[-1, :2])) > 2 * SAGITTA:
            raise InputError(
                tr(
                    "The outline that starts at {place} is not closed. Close it, or use a polygon.",
                    place=place_text(complex(*ring[0, :2])),
                )
            )
        polygons[feature].append(np.vstack([ring[:-1], ring[:1]]))
    return list(polygons)


def _rings(shapes: Shapes, sagitta: float) -> list[np.ndarray]:
    if not len(shapes.sides):
        return []
    if not (np.abs([shapes.sides.start, shapes.sides.end]) < 1e9).all():
        raise InputError(
            tr("A line or a polygon has an impossible coordinate. Check the layers and their CRS.")
        )
    xy, z, side = _chords(shapes.sides, np.column_stack([shapes.z[:, 0], shapes.z_middle]), sagitta)
    ends = shapes.ring_start[1:]
    places = np.searchsorted(side, ends)
    xy, z = np.insert(xy, places, shapes.sides.end[ends - 1]), np.insert(z, places, shapes.z[ends - 1, 1])
    return np.split(np.column_stack([xy.real, xy.imag, z]), (places + np.arange(1, len(ends) + 1))[:-1])


def _chords(sides: Sides, heights: np.ndarray, sagitta: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Where each chord starts, its height there, and its side, from the heights at the start and middle.

    The point that an arc was drawn through is kept, since it was surveyed. The new ones have no height.
    """
    counts = np.ones(len(sides), int)
    counts[sides.arcs] = 2
    side, is_second = spread(counts)
    halves, is_arc = sides[side], counts[side] == 2
    is_first = is_arc & (is_second == 0)
    start, z = np.where(is_second, halves.middle, halves.start), heights[side, is_second]
    middle = halves.locate(np.where(is_arc, halves.middle, halves.end))[0]
    begin = np.where(is_second, middle, -halves.length / 2)
    length = np.where(is_first, middle, halves.length / 2) - begin

    bend = np.abs(halves.curvature)
    per_metre = np.minimum(np.sqrt(bend / (8 * sagitta)), bend / _FINEST)
    counts = np.maximum(np.ceil(length * per_metre), 1).astype(int)
    half, rank = spread(counts)
    fraction = rank / counts[half]
    xy = np.where(rank == 0, start[half], halves[half].at(begin[half] + fraction * length[half]))
    return xy, np.where(rank == 0, z[half], np.nan), side[half]
