"""The sheets as a layer."""

from __future__ import annotations

import numpy as np

from ..geometry.wkb import rings_wkb
from ..plan.sheets import SheetGrid
from .table import Column, Table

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
_RING = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])


def sheets_table(grid: SheetGrid | None) -> Table:
    """`xmin` to `ymax` take in the margin. None gives the empty layer."""
    if grid is None:
        return Table({"sheet": Column(str, ())}, "Polygon")
    (size, margin, cells), names = grid, grid.names
    rings = (np.array(cells, float)[:, None] + _RING) * size
    (west, south), (east, north) = rings[:, 0].T - margin, rings[:, 2].T + margin
    columns = {
        "sheet": Column(str, list(names.values())),
        **{
            side: Column(str, [names.get((i + di, j + dj)) for i, j in cells])
            for side, (di, dj) in NEIGHBOURS.items()
        },
        "size": Column(float, [size] * len(cells)),
        "margin": Column(float, [margin] * len(cells)),
        "xmin": Column(float, west),
        "ymin": Column(float, south),
        "xmax": Column(float, east),
        "ymax": Column(float, north),
    }
    return Table(columns, "Polygon", rings_wkb(rings))
