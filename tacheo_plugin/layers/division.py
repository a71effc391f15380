"""The parts of divided parcels, and their new corners."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.shapes import read_shapes
from ..geometry.wkb import points_wkb, surfaces_wkb
from ..i18n import tr
from ..listing import first_few
from ..parcels.areas import hectares, measure
from ..parcels.blocks import check_blocks
from ..parcels.division import Division, divide
from ..progress import Progress
from ..reports.division import Divided
from .parcels import names_of
from .table import Column, Table

_LEAST_PART = 0.01  # m²


class Parts(NamedTuple):
    table: Table
    corners: Table
    divided: list[Divided]


def divide_parcels(
    table: Table,
    area: float | None,
    shares: int,
    near: complex | None,
    through: complex | None,
    progress: Progress,
) -> Parts:
    """Cut `area` off each feature, or divide it into equal `shares` if that is None."""
    shapes, names = read_shapes(table.wkb), names_of(table)
    measures = measure(shapes)
    is_valid = check_blocks(shapes, measures, names, progress.part(0, 0.1)).is_valid & (measures.area > 0)
    sides = shapes.sides.reversed(measures.ring_turn[shapes.ring] < 0)
    divisions: list[Division] = []
    for i, (name, whole) in enumerate(zip(names, measures.area)):
        if not is_valid[i]:
            raise InputError(tr("Parcel {parcel} has no valid outline. Correct it first.", parcel=name))
        areas = [whole / shares] * (shares - 1) if area is None else [area]
        if min(*areas, whole - sum(areas)) < _LEAST_PART:
            message = tr(
                "{area:.2f} m² cannot be cut off parcel {parcel}, which has {whole:.2f} m². Give an area "
                "that leaves two parts.",
                area=areas[0],
                parcel=name,
                whole=whole,
            )
            raise InputError(message)
        own = sides[slice(*np.searchsorted(shapes.feature, [i, i + 1]))]
        stage = progress.part(0.1 + 0.9 * i / len(names), 0.1 + 0.9 * (i + 1) / len(names))
        divisions.append(divide(own, areas, near, through, stage))
    if away := [name for name, division in zip(names, divisions) if not division.reaches_side]:
        progress.warn(
            tr(
                "The first part does not reach the chosen side, because the parcel extends behind that side "
                "({count}): {parcels}. Check its place, or cut through a point.",
                count=len(away),
                parcels=first_few(away),
            )
        )
    return _parts(names, measures.area, divisions, progress)


def _parts(names: list[str], wholes: np.ndarray, divisions: list[Division], progress: Progress) -> Parts:
    polygons = [part for division in divisions for part in division.parts]
    geometry, wkb = surfaces_wkb(polygons)
    measured = iter(measure(read_shapes(wkb)).area.tolist())
    divided, count = [], 0
    for name, whole, division in zip(names, wholes, divisions):
        parts = {f"{name}-{i}": next(measured) for i in range(1, len(division.parts) + 1)}
        corners = {f"N{i}": corner for i, corner in enumerate(division.corners, count + 1)}
        divided.append(Divided(name, whole, parts, corners))
        count += len(corners)

    rows = [(part, d.name, i, area) for d in divided for i, (part, area) in enumerate(d.parts.items(), 1)]
    if in_pieces := [row[0] for row, pieces in zip(rows, polygons) if len(pieces) > 1]:
        progress.warn(
            tr(
                "Some parts are in several pieces ({count}): {parcels}. Another side or point may avoid "
                "that.",
                count=len(in_pieces),
                parcels=first_few(in_pieces),
            )
        )
    fields = {"parcel": str, "parent": str, "part": int, "area": float}
    columns = {name: Column(kind, values) for (name, kind), values in zip(fields.items(), zip(*rows))}
    columns["ha_a_ca"] = Column(str, [hectares(row[3]) for row in rows])
    return Parts(Table(columns, geometry, wkb), _corners_table(divided), divided)


def _corners_table(divided: list[Divided]) -> Table:
    rows = [(name, parcel.name, corner) for parcel in divided for name, corner in parcel.corners.items()]
    xy = np.array([(corner.place.real, corner.place.imag) for _, _, corner in rows]).reshape(-1, 2)
    columns = {
        "point": Column(str, [row[0] for row in rows]),
        "parent": Column(str, [row[1] for row in rows]),
        "x": Column(float, xy[:, 0]),
        "y": Column(float, xy[:, 1]),
    }
    return Table(columns, "Point", points_wkb(xy))
