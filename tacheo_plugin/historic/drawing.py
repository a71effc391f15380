"""Draws figures given in longitude and latitude on the map of a projection.

What the map does not reach is clipped. A figure that crosses the map's cut, the line along which the globe is
slit to lay it flat, is split there. Both are done before projecting, in degrees east of the central meridian
and north of the equator.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from shapely.affinity import translate
from shapely.geometry import Polygon, box
from shapely.ops import linemerge, unary_union
from shapely.prepared import prep

from ..arrays import Coordinates, Floats, Mask
from ..geometry.figures import (
    Figure,
    Part,
    is_valid,
    members_of,
    parts_of,
    shape_of,
    valid_polygons,
    vertices_of,
    with_z,
)
from ..geometry.wkb import LINE, POINT, POLYGON
from ..progress import Progress
from .figures import Mapping, mapped, mapped_paths
from .fitting import CASSINI_BAND
from .projections import REACH, Projection, ProjectionKind

_NUDGE = 1e-9  # degrees: enough to tell PROJ which side of a cut is meant
_MERCATOR_LIMIT = 85.06  # where the map of the world is square


def to_lon_lat(figures: Sequence[Figure], mapping: Mapping, step: float) -> list[Figure]:
    """Figures in degrees, whose paths run on past 180° with no jump. `step` is about a degree."""
    figures = mapped(figures, mapping, step, 1e-8, to_lon_lat=True)
    if not (np.abs(np.diff(vertices_of(figures)[:, 0])) > 180).any():
        return figures
    return [
        [
            Part(kind, paths if kind == POINT else [_unwrapped(p, kind) for p in paths])
            for kind, paths in figure
        ]
        for figure in figures
    ]


class Drawing:
    """The map that a projection makes of the earth."""

    def __init__(self, projection: Projection) -> None:
        self.projection = projection

    def draw(self, figures: Sequence[Figure], progress: Progress) -> tuple[list[Figure], list[bool]]:
        """Figures from `to_lon_lat` on the map, empty where out of sight; and which of them lost a piece."""
        centre = (self.projection.lon_0, 0)
        if self._holds(vertices_of(figures) - centre):
            drawn = mapped(figures, lambda lon_lat: self._from_meridian(lon_lat - centre), 1.0, 1e-3)
            lost = [False] * len(figures)
        else:
            clipped, lost = self._clipped(figures, progress.part(0, 0.5))
            drawn = mapped(clipped, self._from_meridian, 1.0, 1e-3)
        for i, figure in enumerate(drawn):
            if i % 20 == 0:
                progress.step(0.6 + 0.4 * i / len(figures))
            drawn[i] = _mended(figure)
        return drawn, lost

    def xy(self, lon_lat: Floats) -> Coordinates:
        return self._from_meridian(np.column_stack([self._east(lon_lat[:, 0]), lon_lat[:, 1]]))

    def sees(self, lon_lat: Floats, margin: float = 0.0) -> Mask:
        """Which points are on the map; with a `margin`, in degrees, also that far from its edges and cuts."""
        projection, east, lat = self.projection, self._east(lon_lat[:, 0]), lon_lat[:, 1]
        if projection.kind in REACH:
            lat, lat_0 = np.radians(lat), math.radians(projection.lat_0)
            cosine = np.sin(lat) * math.sin(lat_0) + np.cos(lat) * math.cos(lat_0) * np.cos(np.radians(east))
            return cosine >= math.cos(math.radians(projection.reach - margin)) - 1e-12
        if projection.kind is ProjectionKind.CASSINI and not projection.on_ellipsoid:
            return (np.abs(lat) >= margin) | (np.abs(east) <= 90 - margin)
        width, height = self._half_size
        return (np.abs(east) <= width - margin) & (np.abs(lat) <= height - margin)

    def outline(self) -> Figure:
        return _mended(mapped([parts_of(self._visible, POLYGON)], self._from_meridian, 1.0, 1e-3)[0])

    @property
    def _half_size(self) -> tuple[float, float]:
        if self.projection.kind is ProjectionKind.CASSINI and self.projection.on_ellipsoid:
            return CASSINI_BAND + 5, 90.0
        return 180.0, _MERCATOR_LIMIT if self.projection.kind is ProjectionKind.MERCATOR else 90.0

    @cached_property
    def _visible(self) -> Any:
        projection, (width, height) = self.projection, self._half_size
        if projection.kind in REACH:
            # The chords of the cap must stay clear of the horizon, beyond which there is no image.
            horizon = 89.998 if projection.kind is ProjectionKind.ORTHOGRAPHIC else 180
            return _cap(projection.lat_0, min(projection.reach, horizon))
        whole = box(-width, -height, width, height)
        if projection.kind is not ProjectionKind.CASSINI or projection.on_ellipsoid:
            return whole
        # The sphere is slit along the far half of the equator, and each end of the slit becomes a side.
        slits = [box(side * 90, -_NUDGE, side * 181, 0) for side in (-1, 1)]
        ends = [box(lon - 1e-4, -1e-4, lon + 1e-4, 1e-4) for lon in (-90, 90)]
        return whole.difference(unary_union(slits + ends))

    @cached_property
    def _prepared(self) -> Any:
        return prep(self._visible)

    def _east(self, lon: Floats) -> Floats:
        east = lon - self.projection.lon_0
        return east - 360 * np.round(east / 360)

    def _from_meridian(self, east_lat: Floats) -> Coordinates:
        """Project points whose longitude is counted from the central meridian."""
        has_cut = self.projection.kind not in REACH and self.projection.kind is not ProjectionKind.CASSINI
        east = np.clip(east_lat[:, 0], _NUDGE - 180, 180 - _NUDGE) if has_cut else east_lat[:, 0]
        xy = self.projection.grid.xy(east + self.projection.lon_0, east_lat[:, 1] + 0.0)
        return xy.round(6)  # so that both sides of a seam meet, and a pole is one point

    def _holds(self, east_lat: Floats) -> bool:
        """Whether the box round some points is wholly on the map, so that nothing there needs clipping."""
        if not len(east_lat):
            return True
        return self._prepared.contains(box(*east_lat.min(axis=0) - _NUDGE, *east_lat.max(axis=0) + _NUDGE))

    def _clipped(self, figures: Sequence[Figure], progress: Progress) -> tuple[list[Figure], list[bool]]:
        points = [part.paths[0] for figure in figures for part in figure if part.kind == POINT]
        seen = iter(self.sees(np.concatenate(points)[:, :2]).tolist() if points else ())
        clipped, lost = [], []
        for i, figure in enumerate(figures):
            if i % 20 == 0:
                progress.step(i / len(figures))
            pieces = [
                self._point(part, next(seen)) if part.kind == POINT else self._clip(part) for part in figure
            ]
            clipped.append([part for parts, _ in pieces for part in parts])
            lost.append(any(is_cut for _, is_cut in pieces))
        return clipped, lost

    def _point(self, part: Part, is_seen: bool) -> tuple[Figure, bool]:
        return [Part(POINT, [self._centred(part.paths[0])])] if is_seen else [], not is_seen

    def _centred(self, path: Floats) -> Floats:
        """The path in degrees from the central meridian, moved by whole turns as near to it as can be."""
        lon_0 = self.projection.lon_0
        turns = round((path[0, 0] + path[len(path) // 2, 0] - 2 * lon_0) / 720)
        return path - (lon_0 + 360 * turns, 0, 0)

    def _clip(self, part: Part) -> tuple[Figure, bool]:
        paths = [self._centred(path) for path in part.paths]
        if self._holds(np.concatenate(paths)[:, :2]):
            return [Part(part.kind, paths)], False
        if part.kind == LINE:
            line = shape_of(Part(LINE, paths))
            pieces = self._visible_pieces(line, LINE)
            is_cut = sum(piece.length for piece in pieces) < line.length * (1 - 1e-6)
            return parts_of(linemerge(pieces), LINE) if pieces else [], is_cut
        # Ring by ring, since a hole may lie a turn away from its outer ring, or wind round a pole with it.
        rings = [valid_polygons(shape_of(Part(POLYGON, [path]))) for path in paths]
        shell, *holes = (
            unary_union([piece for shape in ring for piece in self._visible_pieces(shape, POLYGON)])
            for ring in rings
        )
        is_cut = shell.area < sum(shape.area for shape in rings[0]) * (1 - 1e-6)
        return parts_of(shell.difference(unary_union(holes)) if holes else shell, POLYGON), is_cut

    def _visible_pieces(self, shape: Any, kind: int) -> list[Any]:
        if shape.is_empty:
            return []
        west, _, east, _ = shape.bounds
        first = math.floor((west + 180) / 360)
        turns = range(first, max(math.ceil((east + 180) / 360), first + 1))
        copies = (translate(shape, -360 * turn) if turn else shape for turn in turns)
        return [
            piece
            for copy in copies
            if self._prepared.intersects(copy)
            for piece in members_of(copy.intersection(self._visible), kind)
        ]


def _unwrapped(path: Floats, kind: int) -> Floats:
    """Remove the jumps of 360°. A ring round a pole then no longer closes, so it is closed via that pole."""
    turns = np.round(np.diff(path[:, 0], prepend=path[0, 0]) / 360)
    if not turns.any():
        return path
    path = np.column_stack([path[:, 0] - 360 * np.cumsum(turns), path[:, 1:]])
    if kind != POLYGON or not turns.sum():
        return path
    # From the vertex nearest to the pole, the way to it crosses no edge.
    pole = math.copysign(90, path[:, 1].mean())
    nearest = int(np.argmax(path[:, 1] * pole))
    path = np.vstack([path[nearest:-1], path[: nearest + 1] - (360 * turns.sum(), 0, 0)])
    return np.vstack([path, [(path[end, 0], pole, path[end, 2]) for end in (-1, 0)], path[0]])


def _cap(lat_0: float, reach: float) -> Any:
    """The part of the sphere within `reach` of a point of the central meridian."""
    south, north = max(lat_0 - reach, -90), min(lat_0 + reach, 90)
    if abs(lat_0) > 90 - 1e-6:
        return box(-180, south, 180, north)

    def east_edge(latitudes: Floats) -> Floats:
        lat, centre = np.radians(np.clip(latitudes[:, 0], 1e-6 - 90, 90 - 1e-6)), math.radians(lat_0)
        cosine = (math.cos(math.radians(reach)) - math.sin(centre) * np.sin(lat)) / math.cos(centre)
        cosine = np.clip((cosine / np.cos(lat)).round(12), -1, 1)
        return np.column_stack([np.degrees(np.arccos(cosine)), latitudes[:, 0]])

    # Where the cap holds a pole, its edge meets the 180th meridian at these latitudes.
    corners = sorted({south, north, *np.clip([180 - lat_0 - reach, reach - 180 - lat_0], south, north)})
    path = with_z(np.array([(lat, 0.0) for lat in corners]))
    edge = mapped_paths([path], east_edge, 0.25, 1e-6)[0][:, :2]
    return unary_union(valid_polygons(Polygon(np.vstack([edge, edge[::-1] * (-1, 1)]))))


def _mended(figure: Figure) -> Figure:
    """Join the polygons that were split where this map has no cut, and remove the spikes at the poles."""
    polygons = [part for part in figure if part.kind == POLYGON]
    if not polygons or is_valid(polygons):
        return figure
    whole = unary_union([valid for polygon in polygons for valid in valid_polygons(shape_of(polygon))])
    return [part for part in figure if part.kind != POLYGON] + parts_of(whole, POLYGON)
