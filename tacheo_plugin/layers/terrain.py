"""The TIN from layers, and contours, triangles and slopes as layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..plan.codes import CodeTable
from ..progress import Progress
from ..terrain.contours import choose_interval, trace_contours
from ..terrain.flatten import lines_of, polygons_of
from ..terrain.regions import Regions
from ..terrain.smoothing import smooth_contours
from ..terrain.surface import build_tin
from ..terrain.tin import METRE, LengthUnit, Tin, aspect_of
from ..terrain.volumes import mean_slopes
from .points import NAME_FIELDS, text_of
from .table import Column, Table, geometry_of, line_wkb

Geometries = Sequence["bytes | None"]

_POINT_HEADERS = {b"\x01\x01\0\0\0": 2, b"\x01\xe9\x03\0\0": 3, b"\x01\x01\0\0\x80": 3}
_TRIANGLE_HEADER = b"\x01\xeb\x03\0\0\x01\0\0\0\x04\0\0\0"  # PolygonZ with one ring of four vertices
_NO = {"0", "false", "f", "no", "n", "non", "faux"}


def build_surface(
    xyz: np.ndarray,
    progress: Progress,
    names: Sequence[str] | None = None,
    breaklines: Geometries = (),
    boundary: Geometries = (),
    holes: Geometries = (),
    max_edge: float | None = 0,
    is_ground: Any = None,
    unit: LengthUnit = METRE,
) -> Tin:
    """`build_tin` for WKB. The boundary and the holes are polygons or closed lines, curved or not."""
    ground = None if is_ground is None else np.asarray(is_ground, bool)
    lines = [line for _, line in lines_of(breaklines)]
    return build_tin(
        xyz, progress, names, ground, lines, polygons_of(boundary), polygons_of(holes), max_edge, unit
    )


def ground_of(
    points: Table, field: str, codes: CodeTable, progress: Progress
) -> tuple[np.ndarray, list[str] | None, np.ndarray]:
    """The coordinates, names and ground mask of any point layer, with heights from `field` if given."""
    xyz, feature = _vertices(points.wkb)
    if field:
        xyz[:, 2] = _heights(points, field)[feature]
    elif len(xyz) and np.isnan(xyz[:, 2]).all():
        raise InputError(
            tr("The points have no height in their geometry. Choose the field that holds the heights.")
        )
    elif len(xyz) and not np.nan_to_num(xyz[:, 2]).any():
        progress.warn(
            tr("Every point has a z of 0, as in a flat drawing. If a field holds the heights, choose it.")
        )
    is_ground = np.ones(len(points), bool)
    if (flags := flags_of(points, "is_ground")) is not None:
        is_ground[:] = flags
    elif (texts := points.values("code")) is not None:
        meaning = {text: codes.read(text_of(text)).is_ground for text in set(texts)}
        is_ground[:] = [meaning[text] for text in texts]
    names = points.values(*NAME_FIELDS)
    return xyz, None if names is None else [text_of(names[i]) for i in feature.tolist()], is_ground[feature]


def flags_of(table: Table, field: str) -> list[bool] | None:
    """A yes-or-no field of any type, in which an empty value is yes."""
    values = table.values(field)
    return None if values is None else [text_of(value).lower() not in _NO for value in values]


def contours_table(
    tin: Tin,
    interval: float,
    progress: Progress,
    base: float = 0,
    scale: float = 2000,
    index_every: int = 0,
    smooth: bool = False,
) -> tuple[Table, float]:
    """The contours, and the interval, which is chosen if it is 0."""
    if not interval:
        interval = choose_interval(tin, scale)
        progress.info(
            tr(
                "The contour interval, chosen for the relief and a scale of 1:{scale:.0f}, is "
                "{interval:g} {unit}.",
                scale=scale,
                interval=interval,
                unit=tin.unit.symbol,
            )
        )
    contours = trace_contours(tin, interval, base, progress.part(0, 0.4 if smooth else 1))
    if smooth:
        contours = smooth_contours(contours, tin, progress.part(0.4, 1))
    if not len(contours.steps):
        z = tin.z[tin.triangles]
        progress.warn(
            tr(
                "There is no contour: the ground, from {low:g} to {high:g} {unit}, crosses no level at an "
                "interval of {interval:g} {unit}. Check the heights, or lower the interval.",
                low=z.min(),
                high=z.max(),
                interval=interval,
                unit=tin.unit.symbol,
            )
        )
    # With quarters, every fourth line falls on a round height.
    index_every = index_every or (4 if f"{interval:.3e}".startswith("2.500") else 5)
    elevations = np.round(base + contours.steps * interval, 9) + 0.0
    starts = contours.starts.tolist()
    xy = tin.world(contours.xy, np.repeat(elevations, np.diff(starts)))
    columns = {
        "elevation": Column(float, elevations),
        "is_index": Column(bool, contours.steps % index_every == 0),
    }
    return Table(columns, "LineStringZ", [line_wkb(xy[i:j]) for i, j in zip(starts, starts[1:])]), interval


def tin_table(tin: Tin) -> Table:
    rings = tin.triangles[:, [0, 1, 2, 0]]
    data = tin.world(tin.xy[rings], tin.z[rings]).astype("<f8").tobytes()
    columns = {
        **_slope_columns(np.abs(tin.gradients), tin.gradients, tin.z[tin.triangles].mean(axis=1)),
        "area": Column(float, tin.areas),
    }
    return Table(columns, "PolygonZ", [_TRIANGLE_HEADER + data[i : i + 96] for i in range(0, len(data), 96)])


def with_slopes(parcels: Table, tin: Tin, progress: Progress) -> Table:
    """The parcels with their mean slope, aspect and height, and the share of each that the TIN covers."""
    regions = Regions.of(polygons_of(parcels.wkb), tin.origin)
    slopes = mean_slopes(tin, regions, progress)
    coverage = coverage_of(slopes.area, regions)
    if partial := np.count_nonzero(~(coverage >= 99)):
        progress.info(
            tr(
                "Parcels with a part that has no relief, such as a building or unsurveyed ground: {count} "
                "of {total}. Their slope is that of the rest.",
                count=partial,
                total=len(coverage),
            )
        )
    columns = _slope_columns(slopes.slope, slopes.gradient, slopes.height)
    return with_columns(parcels, {**columns, "coverage": Column(float, coverage)}, progress)


def coverage_of(covered: np.ndarray, regions: Regions) -> np.ndarray:
    """In per cent of each polygon; NaN where it has no area."""
    areas = regions.areas
    return np.round(100 * covered / np.where(areas > 0, areas, np.nan), 3)


def with_columns(table: Table, columns: dict[str, Column], progress: Progress) -> Table:
    kept = {name: column for name, column in table.columns.items() if name.lower() not in columns}
    if replaced := [name for name in table.columns if name not in kept]:
        progress.info(tr("Fields replaced in the result: {names}.", names=", ".join(replaced)))
    return Table({**kept, **columns}, table.geometry, table.wkb)


def _slope_columns(slope: np.ndarray, gradient: np.ndarray, height: np.ndarray) -> dict[str, Column]:
    return {
        "slope": Column(float, np.degrees(np.arctan(slope))),
        "slope_pct": Column(float, 100 * slope),
        "aspect": Column(float, np.round(np.degrees(aspect_of(gradient)), 7) % 360),
        "z_mean": Column(float, height),
    }


def _vertices(geometries: Geometries) -> tuple[np.ndarray, np.ndarray]:
    """Every point of every feature, with the number of its feature. A feature with none gives NaN."""
    headers = {wkb[:5] for wkb in geometries if wkb}
    size = _POINT_HEADERS.get(headers.pop()) if len(headers) == 1 else None
    if size:
        blank = np.full(size, np.nan).tobytes()
        xyz = np.full((len(geometries), 3), np.nan)
        data = b"".join(wkb[5:] if wkb else blank for wkb in geometries)
        xyz[:, :size] = np.frombuffer(data, "<f8").reshape(-1, size)
        return xyz, np.arange(len(xyz))
    rows: list[tuple[float, ...]] = []
    for i, wkb in enumerate(geometries):
        geometry = geometry_of(wkb or b"")  # named, since its iterator does not keep it alive
        found = [(i, vertex.x(), vertex.y(), vertex.z()) for vertex in geometry.vertices()]
        rows += found or [(i, math.nan, math.nan, math.nan)]
    table = np.array(rows).reshape(-1, 4)
    return table[:, 1:], table[:, 0].astype(int)


def _heights(points: Table, field: str) -> np.ndarray:
    values = points.values(field)
    if values is None:
        raise InputError(
            tr(
                "The points have no field “{field}”. Choose one of: {names}.",
                field=field,
                names=", ".join(points.columns),
            )
        )
    heights = []
    for value in values:
        try:
            heights.append(
                value if isinstance(value, float) else float(text_of(value).replace(",", ".") or "nan")
            )
        except ValueError:
            raise InputError(
                tr(
                    "The field “{field}” holds “{value}”, which is not a height. Correct it, or choose "
                    "another field.",
                    field=field,
                    value=value,
                )
            ) from None
    return np.array(heights, float)
