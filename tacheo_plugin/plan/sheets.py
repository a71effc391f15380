"""The sheets: those squares of the coordinate grid that the ground really touches."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Point, box
from shapely.prepared import prep

from ..arrays import Mask, Positions
from ..errors import InputError
from ..geodesy.polar import positions
from ..geometry.figures import Part, shape_of
from ..geometry.search import ring_boxes
from ..geometry.shapes import read_shapes
from ..geometry.wkb import LINE, POLYGON, Geometries, read_vertices
from ..i18n import tr
from ..progress import Progress

Cell = tuple[int, int]  # a square's south-west corner, in sheets from the origin

GRAZE = 0.0005  # m; what reaches less far than this into a square only shares its edge
MOST_SHEETS = 20_000


class SheetGrid(NamedTuple):
    size: float  # metres of ground along a sheet's side
    margin: float  # metres of the neighbouring ground that are shown round it
    cells: list[Cell]  # in reading order, from the north-west

    @property
    def names(self) -> dict[Cell, str]:
        return {(i, j): sheet_name(i * self.size, j * self.size) for i, j in self.cells}


def sheet_name(x: float, y: float) -> str:
    """From the south-west corner in km: E882-N6492, or W1-S0.5 on the other side of the origin."""

    def kilometres(metres: float, positive: str, negative: str) -> str:
        digits = f"{abs(metres) / 1000:.6f}".rstrip("0").rstrip(".")
        return (negative if metres < 0 and digits != "0" else positive) + digits

    return f"{kilometres(x, 'E', 'W')}-{kilometres(y, 'N', 'S')}"


def choose_sheets(geometries: Geometries, size: float, margin: float, progress: Progress) -> SheetGrid:
    """The sheets that show these points, lines and polygons."""
    if not (1 <= size < math.inf and 0 <= margin <= size):
        raise InputError(tr("A sheet's size must be at least 1 m, and its margin from 0 to that size."))
    cells, astride = _sorted_out(geometries, size)
    for n, shape in enumerate(astride):
        progress.step(0.9 * n / len(astride))
        cells.update(_reached(shape, size, GRAZE, GRAZE, progress, 0.9 * n / len(astride)))
        _require_few(len(cells))
    # A point or a line that lies on a grid line is inside no square, and must still be printed.
    # Unless a sheet already shows it, it goes to the square on its north or east.
    for shape in (shape for shape in astride if shape.geom_type != "Polygon"):
        progress.step(0.9)
        for i, j in sorted(set(_reached(shape, size, -GRAZE, 2 * GRAZE, progress, 0.9)) - cells):
            rest = shape.intersection(_square((i, j), size, GRAZE))
            for other in product(range(i - 1, i + 2), range(j - 1, j + 2)):
                if other in cells:
                    rest = rest.difference(_square(other, size, 3 * GRAZE))
            if not rest.is_empty:
                cells.add((i, j))
    if not cells:
        raise InputError(tr("There is no geometry to lay sheets on. Choose a layer that has features."))
    return SheetGrid(size, margin, sorted(cells, key=lambda cell: (-cell[1], cell[0])))


def _sorted_out(geometries: Geometries, size: float) -> tuple[set[Cell], list[Any]]:
    """The squares that hold a whole point, line or ring; and, for Shapely, the shapes that none holds."""
    cells: set[Cell] = set()

    def is_astride(low: Positions, high: Positions) -> Mask:
        """Which boxes touch a grid line. The squares of the others are added to `cells`."""
        is_finite = np.isfinite(low) & np.isfinite(high)
        low, high = low[is_finite], high[is_finite]
        corner = np.floor((low.real - GRAZE) / size) + 1j * np.floor((low.imag - GRAZE) / size)
        reach = high - corner * size
        is_held = np.maximum(reach.real, reach.imag) <= size - GRAZE
        cells.update((int(cell.real), int(cell.imag)) for cell in np.unique(corner[is_held]).tolist())
        _require_few(len(cells))
        found = is_finite.copy()
        found[is_finite] = ~is_held
        return found

    shapes, vertices = read_shapes(geometries), read_vertices(geometries)
    # A line of no length has no sides, and is shown like a point.
    points = positions(vertices.xyz[vertices.is_point | ~np.isin(vertices.feature, shapes.ring_feature)])
    astride = [Point(point.real, point.imag) for point in points[is_astride(points, points)].tolist()]
    if len(shapes.sides):
        features = np.unique(shapes.ring_feature[is_astride(*ring_boxes(shapes.sides, shapes.ring))])
        astride += _parts([geometries[i] for i in features.tolist()])
    return cells, astride


def _parts(geometries: Geometries) -> list[Any]:
    """Each line and each polygon, for Shapely."""
    shapes = read_shapes(geometries)
    parts: list[Part] = []
    for sign, ring in zip(shapes.ring_sign.tolist(), shapes.flattened(GRAZE / 5)):
        if sign >= 0:
            parts.append(Part(POLYGON if sign and len(ring) > 3 else LINE, [ring[:, :2]]))
        elif parts:
            parts[-1].paths.append(ring[:, :2])
    return [shape_of(part) for part in parts if all(np.isfinite(path).all() for path in part.paths)]


def _reached(
    shape: Any, size: float, low: float, high: float, progress: Progress, done: float
) -> Iterator[Cell]:
    """The squares that a shape meets, each cut back by `low` on the south and west and `high` opposite.

    Blocks of squares are halved, so a long oblique corridor costs its length and not its bounding box.
    """
    prepared, (west, south, east, north) = prep(shape), shape.bounds
    i, j = math.floor((west - GRAZE) / size), math.floor((south - GRAZE) / size)
    k, m = math.floor((east + GRAZE) / size) + 1, math.floor((north + GRAZE) / size) + 1
    blocks, found = [(i, j, k, m)], 0
    while blocks:
        i, j, k, m = blocks.pop()
        if not prepared.intersects(box(i * size + low, j * size + low, k * size - high, m * size - high)):
            continue
        if k - i == m - j == 1:
            found += 1
            _require_few(found)
            if found % 500 == 0:
                progress.step(done)
            yield i, j
        elif k - i > m - j:
            blocks += [(i, j, (i + k) // 2, m), ((i + k) // 2, j, k, m)]
        else:
            blocks += [(i, j, k, (j + m) // 2), (i, (j + m) // 2, k, m)]


def _require_few(count: int) -> None:
    if count > MOST_SHEETS:
        raise InputError(
            tr(
                "The layer would need more than {count} sheets. Choose larger sheets, "
                "or look for a stray vertex far from the others.",
                count=MOST_SHEETS,
            )
        )


def _square(cell: Cell, size: float, widening: float) -> Any:
    west, south = cell[0] * size, cell[1] * size
    return box(west - widening, south - widening, west + size + widening, south + size + widening)
