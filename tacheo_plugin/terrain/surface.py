"""Building the TIN from points, breaklines and limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Coordinates, Indices, Mask, Positions
from ..errors import InputError
from ..geometry.near import SNAP
from ..geometry.predicates import GRAIN, on_grid
from ..geometry.segments import Nodes, Segments
from ..geometry.wkb import Geometries
from ..grouping import lower_quantile
from ..i18n import tr
from ..progress import Progress
from .blunders import Naming, warn_of_far_points, warn_of_heights
from .breaklines import add_breaklines
from .delaunay import edge_keys, triangulate
from .flatten import lines_of, polygons_of
from .points import ground_points
from .regions import Polygon, Regions, outline_of
from .tin import METRE, LengthUnit, Tin, sides_of


def build_surface(
    xyz: Coordinates,
    progress: Progress,
    names: Sequence[str] | None = None,
    breaklines: Geometries = (),
    boundary: Geometries = (),
    holes: Geometries = (),
    max_edge: float | None = 0,
    is_ground: Sequence[bool] | Mask | None = None,
    unit: LengthUnit = METRE,
) -> Tin:
    """`build_tin` for WKB. The boundary and the holes are polygons or closed lines, curved or not."""
    ground = None if is_ground is None else np.asarray(is_ground, bool)
    lines = [line for _, line in lines_of(breaklines)]
    return build_tin(
        xyz, progress, names, ground, lines, polygons_of(boundary), polygons_of(holes), max_edge, unit
    )


def build_tin(
    xyz: Coordinates,
    progress: Progress,
    names: Sequence[str] | None = None,
    is_ground: Mask | None = None,
    breaklines: Sequence[Coordinates] = (),
    boundary: Sequence[Polygon] = (),
    holes: Sequence[Polygon] = (),
    max_edge: float | None = 0,
    unit: LengthUnit = METRE,
) -> Tin:
    """The ground through (n, 3) points and lines, where a height of NaN is unknown.

    It covers what lies in any polygon of `boundary` and in none of `holes`. Triangles with a side
    longer than `max_edge` are left out; 0 is no limit, and None chooses one.
    """
    points = ground_points(np.asarray(xyz, float).reshape(-1, 3), names, is_ground, unit, progress)
    origin, nodes = points.origin, Nodes(points.xy, points.z.copy(), SNAP)
    creases, given = add_breaklines(nodes, breaklines, origin, unit, progress.part(0, 0.1))
    known = np.flatnonzero(np.isfinite(nodes.z))
    _require_an_area(nodes.xy[known])
    limits, is_held = _add_limits(nodes, [*boundary, *holes], creases, origin)

    held = np.searchsorted(known, np.vstack([creases, limits.ends[is_held]]))
    triangles = known[triangulate(on_grid(nodes.xy[known]), held, progress.part(0.1, 0.9))]
    tin = Tin(origin, nodes.xy, nodes.z, triangles, creases, unit)
    named = partial(points.spots, nodes.xy)
    tin = replace(tin, strays=warn_of_heights(tin, given, named, progress))
    if max_edge != 0:
        tin = _without_long_edges(tin, max_edge, len(points.xy), named, progress)
    if len(boundary) or len(holes):
        tin = _within(_divided(tin, limits.ends[~is_held], progress.part(0.9, 1)), limits, len(boundary))
    warn_of_far_points(tin, given, named, progress)
    progress.step(1)
    return tin


def _require_an_area(xy: Positions) -> None:
    if len(xy) < 3:
        raise InputError(
            tr(
                "A surface needs at least three distinct ground points with a height, and there are {count}. "
                "Add points, or choose the field that holds the heights.",
                count=len(xy),
            )
        )
    spokes = xy - xy.mean()
    across = (spokes * np.exp(-0.5j * np.angle(np.square(spokes).sum()))).imag
    if np.ptp(across) <= SNAP:
        raise InputError(
            tr(
                "All the ground points lie on one straight line (they are collinear), so they make no "
                "surface. Add points on either side."
            )
        )


def _add_limits(
    nodes: Nodes, polygons: Sequence[Polygon], creases: Indices, origin: complex
) -> tuple[Segments, Mask]:
    """The polygons' sides, and a mask of those that run from point to point and so shape the ground."""
    xy, sides = outline_of(polygons, origin)
    if not len(xy):
        return sides, np.zeros(0, bool)
    sides = nodes.through_points(Segments(nodes.add(xy, np.full(len(xy), np.nan))[sides.ends], sides.source))
    is_held = np.isfinite(nodes.z[sides.ends]).all(axis=1)
    rows = np.flatnonzero(is_held)
    crossed = nodes.crossings(np.vstack([sides.ends[rows], creases]))
    is_held[rows[crossed[crossed < len(rows)]]] = False
    return sides, is_held


def _without_long_edges(
    tin: Tin, max_edge: float | None, surveyed: int, named: Naming, progress: Progress
) -> Tin:
    """Without the triangles that have a side over `max_edge`. The first `surveyed` points are the user's."""
    longest = np.abs(tin.corners - np.roll(tin.corners, 1, axis=1)).max(axis=1)
    needed = np.full(len(tin.xy), np.inf)  # the limit under which a point would lose its last triangle
    np.minimum.at(needed, tin.triangles, longest[:, None])
    needed = needed[: surveyed if surveyed > 2 else None]
    points = np.flatnonzero(np.isfinite(needed))
    needed = needed[points]
    if max_edge is None:  # Three times the limit that keeps 98 % of the points, rounded up.
        max_edge = 3 * lower_quantile(needed, 0.98)
        step = 10 ** math.floor(math.log10(max_edge)) / 2
        max_edge = math.ceil(max_edge / step) * step
    kept = longest <= max_edge + GRAIN
    if not kept.any():
        raise InputError(
            tr(
                "Every triangle has a side longer than {length:g} {unit}, and the points are about "
                "{spacing:.3g} {unit} apart. Raise the longest edge.",
                length=max_edge,
                unit=tin.unit.symbol,
                spacing=np.median(needed),
            )
        )
    progress.info(
        "longest_edge",
        tr(
            "The longest edge allowed in the TIN is {length:g} {unit}. Triangles left out for a longer one: "
            "{count} of {total}.",
            length=max_edge,
            unit=tin.unit.symbol,
            count=(~kept).sum(),
            total=len(kept),
        ),
        size=max_edge * tin.unit.metres,
    )
    if len(alone := points[needed > max_edge + GRAIN]):
        progress.warn(
            "isolated_points",
            tr(
                "Points that are too far from the others to be part of the relief: {count} ({names}).",
                count=len(alone),
                names=named(alone).listed(),
            ),
        )
    return replace(tin, triangles=tin.triangles[kept])


def _divided(tin: Tin, cuts: Indices, progress: Progress) -> Tin:
    """The same surface, with its triangles divided so that the (k, 2) segments run along edges."""
    touched = np.zeros(len(tin.triangles), bool)
    touched[tin.cut(tin.xy[cuts], 4 * GRAIN).triangle] = True
    if not touched.any():
        return tin
    patch = replace(tin, triangles=tin.triangles[touched])
    sides = sides_of(patch.triangles).reshape(-1, 2)
    sides = sides[np.unique(edge_keys(sides), return_index=True)[1]]
    nodes = Nodes(tin.xy, tin.z.copy(), 2 * GRAIN)
    edges = nodes.noded(Segments.numbered(np.vstack([sides, cuts])))
    used = np.unique(edges.ends)
    unknown = used[np.isnan(nodes.z[used])]
    nodes.z[unknown] = patch.heights(nodes.xy[unknown])
    parts = used[triangulate(on_grid(nodes.xy[used]), np.searchsorted(used, edges.ends), progress)]
    # The margin rejects the slivers that rounding leaves where an outer side of the patch was divided.
    parts = parts[patch.locate(nodes.xy[parts].mean(axis=1), -0.7 * GRAIN) >= 0]
    parts = parts[np.isfinite(nodes.z[parts]).all(axis=1)]
    on_crease = np.isin(edges.source, np.flatnonzero(np.isin(edge_keys(sides), edge_keys(tin.creases))))
    creases = np.vstack([tin.creases, edges.ends[on_crease]])
    triangles = np.vstack([tin.triangles[~touched], parts])
    return replace(tin, xy=nodes.xy, z=nodes.z, triangles=triangles, creases=creases)


def _within(tin: Tin, limits: Segments, boundaries: int) -> Tin:
    """The triangles in the first `boundaries` polygons, if there are any, and in none of the others."""
    centres = tin.corners.mean(axis=1)

    def inside(sides: Segments) -> Mask:
        held = Regions.inside(tin.xy[sides.ends], sides.source, 0).holding(centres)[1]
        return np.bincount(held, minlength=len(centres)) > 0

    kept = ~inside(limits.where(limits.source >= boundaries))
    if boundaries:
        kept &= inside(limits.where(limits.source < boundaries))
    if not kept.any():
        raise InputError(
            tr(
                "No ground is left inside the boundary and outside the holes. Check these layers and their "
                "CRS."
            )
        )
    return replace(tin, triangles=tin.triangles[kept])
