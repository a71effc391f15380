"""Curved geometry to and from well-known binary, which neither Shapely nor old GDAL measures rightly."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Optional

import numpy as np

from .arcs import Sides

_POINT, _LINE, _POLYGON, _CIRCULAR, _COMPOUND, _CURVE_POLYGON, _MULTI_SURFACE, _TRIANGLE = (
    1,
    2,
    3,
    8,
    9,
    10,
    12,
    17,
)
_LINE_RING, _SHELL, _HOLE = 0, 1, 2
_CLOSED = 1e-6  # metres: an arc whose ends are this near is a full circle, but for rounding

Vertex = tuple[float, ...]
Step = tuple[Optional[Vertex], Vertex]  # the middle point of an arc or None, and the point that it leads to


@dataclass(frozen=True)
class Shapes:
    """The sides of many features, in order. A ring is a ring of a polygon, or a whole line."""

    count: int  # of features, including those with no sides
    sides: Sides
    z: np.ndarray  # (sides, 2) heights at the start and the end; NaN where there are none
    z_middle: np.ndarray  # height of the point that an arc was drawn through; NaN where there is none
    ring: np.ndarray  # for each side
    ring_feature: np.ndarray
    ring_sign: np.ndarray  # 1 for an outer ring, -1 for a hole, 0 for a line

    @cached_property
    def feature(self) -> np.ndarray:
        """For each side."""
        return self.ring_feature[self.ring]

    @cached_property
    def ring_start(self) -> np.ndarray:
        """The first side of each ring, and the number of sides at the end."""
        return np.searchsorted(self.ring, np.arange(len(self.ring_feature) + 1))


def read_shapes(geometries: Sequence[bytes | None], scale: float = 1.0) -> Shapes:
    """Lines and polygons of any kind, little-endian as QGIS writes them, with coordinates times `scale`.

    Points and sides of no length are left out. A full circle becomes two halves.
    """
    sizes = np.array([len(wkb or b"") for wkb in geometries], dtype=np.int64)
    ends = np.cumsum(sizes)
    reader = _WkbReader(geometries)
    first = (ends - sizes)[sizes > 0]
    reader.read(first, np.full(len(first), -1), np.full(len(first), _LINE_RING))
    offset, count, stride, has_z, curved, ring_offset, role = reader.runs_in_order()

    run, rank = spread(np.maximum(count - 1, 0) >> curved)
    step = (stride << curved)[run]
    at = offset[run] + rank * step
    start, end = reader.points[at], reader.points[at + step]
    middle, arcs = np.full(len(at), np.nan, dtype=complex), np.flatnonzero(curved[run])
    middle[arcs] = reader.points[at[arcs] + step[arcs] // 2]
    z, high = np.full((len(at), 2), np.nan), np.flatnonzero(has_z[run])
    z[high] = reader.reals[np.column_stack([at[high], at[high] + step[high]]) + 16]
    z_middle, high = np.full(len(at), np.nan), arcs[has_z[run[arcs]]]
    z_middle[high] = reader.reals[at[high] + step[high] // 2 + 16]

    if scale != 1:
        start, middle, end, z, z_middle = (values * scale for values in (start, middle, end, z, z_middle))

    circles = arcs[np.abs(end[arcs] - start[arcs]) < _CLOSED]
    end[circles] = start[circles]
    closed = np.flatnonzero(start == end)
    if len(closed):
        copies = np.ones(len(at), dtype=int)
        copies[closed] = np.where(np.abs(middle[closed] - start[closed]) > 0, 2, 0)
        rows, rank = spread(copies)
        start, middle, end, z, run = start[rows], middle[rows], end[rows], z[rows], run[rows]
        second, z_middle = np.flatnonzero(rank), z_middle[rows]
        z[second - 1, 1] = z[second, 0] = z_middle[second]
        z_middle[second - 1] = z_middle[second] = np.nan
        near, far = start[second], middle[second]
        end[second - 1] = start[second] = far
        middle[second - 1], middle[second] = (near + far + np.outer([1j, -1j], near - far)) / 2

    is_first = np.diff(ring_offset[run], prepend=-1) != 0
    first_run = run[is_first]
    ring_feature = np.searchsorted(ends, offset[first_run], side="right")
    sign = np.array([0, 1, -1])[role[first_run]]
    return Shapes(
        len(sizes),
        Sides.through(start, middle, end),
        z,
        z_middle,
        np.cumsum(is_first) - 1,
        ring_feature,
        sign,
    )


def spread(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each row's number repeated `counts` times, and the rank of each repeat from 0."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]


class _WkbReader:
    """Walks through all the geometries abreast: a Python loop over each would cost more than the rest."""

    def __init__(self, geometries: Sequence[bytes | None]) -> None:
        data = b"".join([*filter(None, geometries), bytes(16)])

        def at_every_byte(kind: str) -> np.ndarray:
            return np.ndarray((len(data) - 15,), kind, data, strides=(1,))

        self.integers, self.reals, self.points = map(at_every_byte, ("<u4", "<f8", "<c16"))
        self._runs: list[list[np.ndarray]] = []

    def runs_in_order(self) -> list[np.ndarray]:
        """For each run of vertices: offset, count, stride, whether it has z and is curved, ring and role."""
        fields = [np.concatenate(values) for values in zip(*self._runs)]
        order = np.argsort(fields[0], kind="stable")
        return [values[order] for values in fields]

    def read(self, at: np.ndarray, ring: np.ndarray, role: np.ndarray) -> np.ndarray:
        """Note the runs of vertices in the geometries that start at `at`, and return where each ends."""
        code = self.integers[at + 1].astype(np.int64)
        form, kind = np.divmod(code & 0xFFFF, 1000)
        has_z = ((form & 1) | (code >> 31)) > 0
        stride = 16 + 8 * (has_z + (form >> 1))
        count = self.integers[at + 5].astype(np.int64)
        ring = np.where((ring < 0) & ((kind == _LINE) | (kind == _CIRCULAR) | (kind == _COMPOUND)), at, ring)
        is_run = (kind == _LINE) | (kind == _CIRCULAR)
        runs = [at + 9, count, stride, has_z, kind == _CIRCULAR, ring, role]
        self._runs.append(runs if is_run.all() else [values[is_run] for values in runs])
        end = np.where(kind == _POINT, at + 5 + stride, at + 9 + is_run * count * stride)

        is_plain = (kind == _POLYGON) | (kind == _TRIANGLE)
        for rows, plain in (
            (np.flatnonzero(is_plain), True),
            (np.flatnonzero(~is_plain & ~is_run & (kind != _POINT)), False),
        ):
            rank = 0
            while len(rows := rows[count[rows] > rank]):
                here, as_ring = end[rows], np.full(len(rows), _HOLE if rank else _SHELL)
                if plain:
                    size = self.integers[here].astype(np.int64)
                    self._runs.append([here + 4, size, stride[rows], has_z[rows], size < 0, here, as_ring])
                    end[rows] += 4 + size * stride[rows]
                else:
                    end[rows] = self.read(
                        here, ring[rows], np.where(kind[rows] == _CURVE_POLYGON, as_ring, role[rows])
                    )
                rank += 1
        return end


def curve_wkb(first: Vertex, steps: Sequence[Step]) -> bytes:
    """A CompoundCurve, with Z if the vertices have three coordinates."""
    size, parts, last = len(first), [], first
    form = 1000 * (size - 2)
    for is_straight, run in groupby(steps, lambda step: step[0] is None):
        values = list(last)
        for middle, last in run:
            values += (middle or ()) + last
        kind = form + (_LINE if is_straight else _CIRCULAR)
        parts.append(struct.pack(f"<BII{len(values)}d", 1, kind, len(values) // size, *values))
    return _collection(form + _COMPOUND, parts)


def polygon_wkb(rings: Sequence[bytes]) -> bytes:
    """A CurvePolygon from the curves of its outer ring and its holes."""
    return _collection(_CURVE_POLYGON, rings)


def surfaces_wkb(features: Sequence[Sequence[bytes]]) -> tuple[str, list[bytes | None]]:
    """The geometry type of a layer and its features, from each one's polygons. Multi-part only if need be."""
    if all(len(parts) < 2 for parts in features):
        return "CurvePolygon", [parts[0] if parts else None for parts in features]
    return "MultiSurface", [_collection(_MULTI_SURFACE, parts) if parts else None for parts in features]


def _collection(kind: int, parts: Sequence[bytes]) -> bytes:
    return struct.pack("<BII", 1, kind, len(parts)) + b"".join(parts)
