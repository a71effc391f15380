"""The sheets: those squares of the coordinate grid that the ground really touches."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .table import Column, Table, geometry_of

Cell = tuple[int, int]  # a square's south-west corner, in sheets from the origin

NEIGHBOURS = {
    "north": (0, 1),
    "north_east": (1, 1),
    "east": (1, 0),
    "south_east": (1, -1),
    "south": (0, -1),
    "south_west": (-1, -1),
    "west": (-1, 0),
    "north_west": (-1, 1),
}
GRAZE = 0.0005  # m; what reaches less far than this into a square only shares its edge
MOST_SHEETS = 20_000


def sheet_name(x: float, y: float) -> str:
    """From the south-west corner in km: E882-N6492, or W1-S0.5 on the other side of the origin."""

    def kilometres(metres: float, positive: str, negative: str) -> str:
        digits = f"{abs(metres) / 1000:.6f}".rstrip("0").rstrip(".")
        return (negative if metres < 0 and digits != "0" else positive) + digits

    return f"{kilometres(x, 'E', 'W')}-{kilometres(y, 'N', 'S')}"


def sheets_table(geometries: Sequence[bytes | None], size: float, margin: float, progress: Progress) -> Table:
    """The sheets in reading order, from the north-west. `xmin` to `ymax` take in the marginal strip."""
    if not (1 <= size < math.inf and 0 <= margin <= size):
        raise InputError(tr("A sheet's size must be at least 1 m, and its margin from 0 to that size."))
    cells = sorted(_touched(geometries, size, progress), key=lambda cell: (-cell[1], cell[0]))
    if not cells:
        raise InputError(tr("There is no geometry to lay sheets on. Choose a layer that has features."))
    names = {(i, j): sheet_name(i * size, j * size) for i, j in cells}
    squares = [_square(cell, size) for cell in cells]
    columns = {
        "sheet": Column(str, list(names.values())),
        **{
            side: Column(str, [names.get((i + di, j + dj)) for i, j in cells])
            for side, (di, dj) in NEIGHBOURS.items()
        },
        "size": Column(float, [size] * len(cells)),
        "margin": Column(float, [margin] * len(cells)),
        "xmin": Column(float, [square.xMinimum() - margin for square in squares]),
        "ymin": Column(float, [square.yMinimum() - margin for square in squares]),
        "xmax": Column(float, [square.xMaximum() + margin for square in squares]),
        "ymax": Column(float, [square.yMaximum() + margin for square in squares]),
    }
    return Table(columns, "Polygon", [QgsGeometry.fromRect(square).asWkb().data() for square in squares])


def _touched(geometries: Sequence[bytes | None], size: float, progress: Progress) -> set[Cell]:
    cells: set[Cell] = set()
    thin: list[QgsGeometry] = []
    for n, wkb in enumerate(geometries):
        if n % 200 == 0:
            progress.step(0.9 * n / len(geometries))
        for part in _parts(wkb):
            box = part.boundingBox()
            cell = (math.floor(box.xMinimum() / size), math.floor(box.yMinimum() / size))
            if _square(cell, size).buffered(-GRAZE).contains(box):
                cells.add(cell)
            else:
                if QgsWkbTypes.isCurvedType(part.wkbType()):
                    part = QgsGeometry(part.constGet().segmentize(0.002))
                cells.update(_reached(part, size, GRAZE, GRAZE, progress, 0.9 * n / len(geometries)))
                if part.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
                    thin.append(part)
            _require_few(len(cells))
    # A point or a line that lies on a grid line is inside no square, and must still be printed.
    # Unless a sheet already shows it, it goes to the square on its north or east.
    for part in thin:
        for cell in sorted(set(_reached(part, size, -GRAZE, 2 * GRAZE, progress, 0.9)) - cells):
            rest = part.intersection(QgsGeometry.fromRect(_square(cell, size).buffered(GRAZE)))
            for other in _around(cell):
                if other in cells:
                    rest = rest.difference(QgsGeometry.fromRect(_square(other, size).buffered(3 * GRAZE)))
            if not rest.isEmpty():
                cells.add(cell)
    return cells


def _parts(wkb: bytes | None) -> Iterable[QgsGeometry]:
    geometry = geometry_of(wkb) if wkb else QgsGeometry()
    parts = geometry.asGeometryCollection() if geometry.isMultipart() else [geometry]
    return [part for part in parts if not part.isEmpty() and part.boundingBox().isFinite()]


def _reached(
    part: QgsGeometry, size: float, low: float, high: float, progress: Progress, done: float
) -> Iterator[Cell]:
    """The squares that a shape meets, once cut back by `low` on the south and west and `high` opposite.

    Blocks of squares are halved, so a long oblique corridor costs its length and not its bounding box.
    """
    engine = QgsGeometry.createGeometryEngine(part.constGet())
    engine.prepareGeometry()
    box = part.boundingBox().buffered(GRAZE)
    west, south, east, north = (
        math.floor(value / size) for value in (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    )
    blocks, found = [(west, south, east + 1, north + 1)], 0
    while blocks:
        i, j, k, m = blocks.pop()
        block = QgsGeometry.fromRect(
            QgsRectangle(i * size + low, j * size + low, k * size - high, m * size - high)
        )
        if not engine.intersects(block.constGet()):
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


def _around(cell: Cell) -> Iterable[Cell]:
    return product(range(cell[0] - 1, cell[0] + 2), range(cell[1] - 1, cell[1] + 2))


def _square(cell: Cell, size: float) -> QgsRectangle:
    return QgsRectangle(cell[0] * size, cell[1] * size, (cell[0] + 1) * size, (cell[1] + 1) * size)
