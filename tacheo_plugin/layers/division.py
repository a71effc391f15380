"""The parts of divided parcels, and their new corners, as layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..geometry.wkb import surfaces_wkb
from ..parcels.areas import hectares
from ..parcels.parcel import Parcel
from ..parcels.parts import Divided
from .parcels import parcels_table, with_declared, with_grid_area
from .points import places_table
from .table import Column, Table


def parts_table(divided: Sequence[Divided]) -> Table:
    parts = [part for parcel in divided for part in parcel.parts]
    areas = [area for parcel in divided for area in parcel.part_areas]
    columns = {
        "parcel": Column(str, [part.name for part in parts]),
        "parent": Column(str, [parcel.name for parcel in divided for _ in parcel.parts]),
        "part": Column(int, [i + 1 for parcel in divided for i in range(len(parcel.parts))]),
        "area": Column(float, areas),
        "ha_a_ca": Column(str, [hectares(area) for area in areas]),
    }
    return Table(columns, *surfaces_wkb([part.polygons for part in parts]))


def lots_table(lots: Sequence[Parcel]) -> Table:
    """Parcels that a merge or an import has made."""
    table = with_grid_area(with_declared(parcels_table(lots), lots))
    parents = Column(str, [", ".join(lot.parents) for lot in lots])
    return replace(table, columns={**table.columns, "parent": parents})


def corners_table(divided: Sequence[Divided]) -> Table:
    columns = {
        "point": Column(str, [name for parcel in divided for name in parcel.corners]),
        "parent": Column(str, [parcel.name for parcel in divided for _ in parcel.corners]),
    }
    return places_table(columns, [corner.place for parcel in divided for corner in parcel.corners.values()])
