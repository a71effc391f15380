"""Points, lines and polygons as arrays, so that a whole layer is converted and densified at once."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.validation import make_valid
from shapely.wkb import loads

POINT, LINE, POLYGON = 1, 2, 3  # as in well-known binary
_MULTI, _COLLECTION = 3, 7
_HALVINGS = 28
_TOLERANCE = 1e-6  # of the size of the whole image

Mapping = Callable[[np.ndarray], np.ndarray]  # of (n, 2) arrays; not finite where there is no image


class Part(NamedTuple):
    kind: int
    paths: list[np.ndarray]  # (n, 3) each, z NaN where there is none: the point, the line, or the rings


Figure = list[Part]


def read_figure(wkb: bytes) -> Figure:
    """The parts of a little-endian geometry with neither arcs nor M values."""
    parts: Figure = []
    at = 0
    while at < len(wkb):
        (code,) = struct.unpack_from("<I", wkb, at + 1)
        form, kind = divmod(code & 0xFFFF, 1000)
        size, at = 3 if form or code >> 31 else 2, at + 5
        count = 1
        if kind >= POLYGON:
            (count,), at = struct.unpack_from("<I", wkb, at), at + 4
        if kind > POLYGON:  # The members of a collection follow it, each with a header of its own.
            continue
        paths = []
        for _ in range(count):
            length = 1
            if kind != POINT:
                (length,), at = struct.unpack_from("<I", wkb, at), at + 4
            paths.append(with_z(np.frombuffer(wkb, "<f8", length * size, at).reshape(length, size)))
            at += 8 * length * size
        if paths and len(paths[0]) and not (kind == POINT and math.isnan(paths[0][0, 0])):  # else it is empty
            parts.append(Part(kind, [path for path in paths if len(path)]))
    return parts


def figure_wkb(figure: Figure, has_z: bool = False, multi: bool = True) -> bytes:
    size, form = (3, 1000) if has_z else (2, 0)
    members = []
    for kind, paths in figure:
        member = struct.pack("<BI", 1, form + kind) + struct.pack("<I", len(paths)) * (kind == POLYGON)
        for path in paths:
            member += struct.pack("<I", len(path)) * (kind != POINT) + path[:, :size].astype("<f8").tobytes()
        members.append(member)
    if len(members) == 1 and not multi:
        return members[0]
    kinds = {part.kind for part in figure}
    kind = kinds.pop() + _MULTI if len(kinds) == 1 else _COLLECTION
    return struct.pack("<BII", 1, form + kind, len(members)) + b"".join(members)


def with_z(vertices: np.ndarray) -> np.ndarray:
    path = np.empty((len(vertices), 3))
    path[:, 2] = np.nan
    path[:, : vertices.shape[1]] = vertices
    return path


def paths_of(figures: Sequence[Figure]) -> list[np.ndarray]:
    return [path for figure in figures for part in figure for path in part.paths]


def vertices_of(figures: Sequence[Figure]) -> np.ndarray:
    """(n, 2)."""
    return np.concatenate([np.empty((0, 3)), *paths_of(figures)])[:, :2]


def shape_of(part: Part) -> Any:
    """The Shapely geometry, which is empty if there are too few vertices."""
    least = {POINT: 1, LINE: 2, POLYGON: 4}[part.kind]
    if len(part.paths[0]) < least:
        return Polygon()
    size = 2 if np.isnan(part.paths[0][:, 2]).all() else 3
    first, *holes = (path[:, :size] for path in part.paths if len(path) >= least)
    if part.kind == POLYGON:
        return Polygon(first, holes)
    return LineString(first) if part.kind == LINE else Point(first[0])


def is_valid(polygons: Figure) -> bool:
    """Whether the polygons make one valid multipolygon. Shapely reads WKB far faster than arrays."""
    are_rings = all(
        len(path) > 3 and path[0, :2].tolist() == path[-1, :2].tolist() for path in paths_of([polygons])
    )
    return are_rings and loads(figure_wkb(polygons)).is_valid


def members_of(shape: Any, kind: int) -> list[Any]:
    """The simple geometries of one kind in a Shapely geometry."""
    if hasattr(shape, "geoms"):
        return [simple for member in shape.geoms for simple in members_of(member, kind)]
    wanted = {POINT: Point, LINE: LineString, POLYGON: Polygon}[kind]
    return [shape] if isinstance(shape, wanted) and not shape.is_empty else []


def parts_of(shape: Any, kind: int) -> Figure:
    return [
        Part(kind, [with_z(np.asarray(path.coords)) for path in _paths(member, kind)])
        for member in members_of(shape, kind)
    ]


def valid_polygons(polygon: Any) -> list[Any]:
    return members_of(polygon if polygon.is_valid else make_valid(polygon), POLYGON)


def mapped(
    figures: Sequence[Figure], mapping: Mapping, step: float, finest: float, to_lon_lat: bool = False
) -> list[Figure]:
    """The images of figures, with enough vertices that their straight edges bend as they should.

    Edges are halved until they are no longer than `step`, and their image strays from a straight line by
    less than a millionth of the whole image, or than `finest`. Heights are interpolated.
    """
    paths = paths_of(figures)
    if not paths:
        return list(figures)
    images = iter(mapped_paths(paths, mapping, step, finest, to_lon_lat))
    return [[Part(kind, [next(images) for _ in own]) for kind, own in figure] for figure in figures]


def mapped_paths(
    paths: Sequence[np.ndarray], mapping: Mapping, step: float, finest: float, to_lon_lat: bool = False
) -> list[np.ndarray]:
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


def _stray(first: np.ndarray, middle: np.ndarray, last: np.ndarray, is_lon_lat: bool) -> np.ndarray:
    with np.errstate(invalid="ignore"):
        half, whole = middle - first, last - first
        if not is_lon_lat:
            return np.hypot(*(half - whole / 2).T)
        (half_lon, half_lat), (lon, lat) = (((offset + 180) % 360 - 180).T for offset in (half, whole))
        return np.hypot((half_lon - lon / 2) * np.cos(np.radians(middle[:, 1])), half_lat - lat / 2)


def _paths(member: Any, kind: int) -> list[Any]:
    return [member.exterior, *member.interiors] if kind == POLYGON else [member]
