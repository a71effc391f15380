"""The register of areas: each parcel's figures, on the grid and on the ground, and the check of its block."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import map_coordinates

from ..arrays import Areas, Coordinates, Floats, Lengths, Positions
from ..errors import InputError
from ..geodesy.earth import MEAN_RADIUS, Earth
from ..geodesy.polar import positions
from ..geometry.near import SNAP
from ..geometry.noding import REACH
from ..geometry.search import points_in_discs, tree_of
from ..geometry.shapes import Shapes, read_shapes
from ..grouping import sum_by
from ..i18n import tr
from ..model import Points
from ..progress import Progress
from .areas import Measures, measure
from .blocks import Blocks, check_blocks
from .faults import Fault, not_among, report_faults
from .parcel import Parcel, PointFinder, outlines_of

_MESH = 500.0  # metres: the scale is interpolated between points this far apart, which is right to 1e-8
_DISTORTED = 0.01  # no grid that is meant for surveys changes areas by this much


@dataclass(frozen=True)
class Register:
    """Arrays have a value for each parcel, in metres and m², and NaN where it has no valid outline."""

    names: Sequence[str]
    owners: Sequence[str]
    shapes: Shapes
    measures: Measures
    blocks: Blocks
    ground_area: Areas  # level, at the parcel's own height
    declared: Areas
    points: Points | None  # to name the corners by

    @property
    def difference(self) -> Areas:
        return self.measures.area - self.declared


def register_of(
    parcels: Sequence[Parcel], points: Points, earth: Earth, reported: Sequence[Fault], progress: Progress
) -> Register:
    """The register of a survey's own parcels."""
    return draw_up_register(
        read_shapes(outlines_of(parcels)),
        [parcel.name for parcel in parcels],
        [parcel.owner for parcel in parcels],
        np.array([parcel.declared for parcel in parcels], float),
        earth,
        progress,
        points=points,
        reported=reported,
    )


def draw_up_register(
    shapes: Shapes,
    names: Sequence[str],
    owners: Sequence[str],
    declared: Areas,
    earth: Earth,
    progress: Progress,
    unit: float = 1.0,
    height: float | None = None,
    points: Points | None = None,
    reported: Sequence[Fault] = (),
) -> Register:
    """`shapes` and `points` are in metres, and `unit` is that of the earth's CRS, in metres.

    The faults that are already `reported` get no second finding.
    """
    if not np.isfinite(shapes.sides.chord).all():
        row = shapes.feature[~np.isfinite(shapes.sides.chord)][0]
        raise InputError(
            tr("Parcel {parcel} has a corner with no coordinates. Correct it.", parcel=names[row])
        )
    measures = measure(shapes)
    progress.step(0.2)
    blocks = check_blocks(shapes, measures, names, progress.part(0.2, 0.9))
    report_faults(not_among(blocks.faults, reported), progress)
    void = np.where(blocks.is_valid, 0.0, np.nan)
    figures = ("area_x", "area_y", "arc_area", "centre")
    measures = replace(measures, **{name: getattr(measures, name) + void for name in figures})

    ground_area = measures.area
    if earth.crs:
        ground_area = ground_area / _areal_scale(measures.centre, earth, unit, progress)
        heights = _heights(shapes, measures.centre, height, points, progress) + earth.undulation
        ground_area *= (1 + heights / MEAN_RADIUS) ** 2
    return Register(names, owners, shapes, measures, blocks, ground_area, declared, points)


def corner_names(places: Positions, register: Register) -> list[str]:
    """The name of the point at each place, or "". A loose end may have been moved a little from its point.

    A point that is itself on a boundary was not moved, so it gives no name to a corner beside it.
    """
    points, sides = register.points, register.shapes.sides
    if points is None:
        return [""] * len(places)
    names, exact = (PointFinder(points, within).names(places) for within in (REACH, SNAP))
    beside = sorted({name for name, own in zip(names, exact) if name != own})
    if not beside:
        return names
    at = positions(points.xyz[[points.index[name] for name in beside]])
    centre, radius = sides.discs()
    row, side = points_in_discs(at, centre, radius + SNAP)
    unmoved = {beside[i] for i in row[np.abs(sides[side].nearest(at[row]) - at[row]) <= SNAP].tolist()}
    return [own if name in unmoved else name for name, own in zip(names, exact)]


def _areal_scale(centre: Positions, earth: Earth, unit: float, progress: Progress) -> Floats:
    """Grid area over area at sea level."""
    scale, rows = np.full(len(centre), np.nan), np.flatnonzero(np.isfinite(centre))
    xy = np.column_stack([centre.real, centre.imag])[rows] / unit
    if not len(rows):
        return scale
    if not _is_in_area(xy, earth):
        progress.warn(
            "parcels_outside_crs",
            tr(
                "The parcels lie outside the area of their CRS, so they have no area on the ground. Check "
                "the CRS."
            ),
        )
        return scale
    low = xy.min(axis=0)
    shape = (xy.max(axis=0) - low) // _MESH + 2
    if shape.prod() < len(xy):
        mesh = low + _MESH * np.indices(shape.astype(int)).reshape(2, -1).T
        on_mesh = _scale_at(mesh, earth).reshape(shape.astype(int))
        scale[rows] = map_coordinates(on_mesh, (xy - low).T / _MESH, order=1) * unit**2
    else:
        scale[rows] = _scale_at(xy, earth) * unit**2
    worst = np.fmax.reduce(np.abs(scale - 1), initial=0)  # fmax passes over NaN
    if worst > _DISTORTED:
        progress.warn(
            "area_distortion",
            tr(
                "This CRS changes areas by up to {percent:.1f} %. Use the area on the ground, or reproject "
                "the layer to the official grid.",
                percent=100 * worst,
            ),
        )
    return scale


def _is_in_area(xy: Coordinates, earth: Earth) -> bool:
    try:
        return bool(earth.around(xy[:, 0], xy[:, 1], Progress()).crs)
    except InputError:  # The CRS has mirrored axes, which spoil angles but not areas.
        return True


def _scale_at(xy: Coordinates, earth: Earth) -> Floats:
    """The scale of areas, from the two sides of a small square. This holds for any projection."""
    (east, east_turn), (north, north_turn) = (earth.to_grid(xy - step, xy + step) for step in 5 * np.eye(2))
    return east * north / np.abs(np.cos(east_turn - north_turn))


def _heights(
    shapes: Shapes, centre: Positions, height: float | None, points: Points | None, progress: Progress
) -> Lengths:
    """The given height, or else the mean of the corners', or that of the nearest point, or sea level."""
    if height is not None:
        return np.full(shapes.count, height)
    known = np.flatnonzero(np.abs(shapes.z[:, 0]) < 9000)  # larger values stand for "no height"
    corners = np.bincount(shapes.feature[known], minlength=shapes.count)
    heights = sum_by(shapes.feature[known], shapes.z[known, 0], shapes.count) / np.maximum(corners, 1)
    rows = np.flatnonzero((corners == 0) & np.isfinite(centre))
    xyz = np.zeros((0, 3)) if points is None else points.xyz[np.isfinite(points.xyz).all(axis=1)]
    if len(xyz):
        nearest = tree_of(positions(xyz)).query(np.column_stack([centre[rows].real, centre[rows].imag]))[1]
        heights[rows] = xyz[nearest, 2]
    elif len(rows):
        progress.info(
            "area_at_sea_level",
            tr(
                "With no height, the area on the ground is that at sea level. "
                "It grows by 0.31 m² a hectare for each 100 m of height."
            ),
        )
    return heights
