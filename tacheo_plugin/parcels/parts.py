"""Divides parcels as the user asks, and names the parts and the new corners."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.shapes import Shapes, read_shapes
from ..i18n import tr
from ..progress import Progress
from .areas import measure
from .blocks import check_blocks
from .division import Corner, Division, divide
from .parcel import Parcel, outlines_of

_LEAST_PART = 0.01  # m²


class Divided(NamedTuple):
    """A parcel that was divided."""

    name: str
    area: float
    parts: list[Parcel]
    part_areas: list[float]  # measured again, from the parts' own outlines
    corners: dict[str, Corner]  # the new ones, by name


def divide_parcels(
    shapes: Shapes,
    names: Sequence[str],
    area: float | None,
    shares: int,
    near: complex | None,
    through: complex | None,
    progress: Progress,
) -> list[Divided]:
    """Cut `area` off each parcel; or, if that is None, divide it into equal `shares`.

    `near` and `through` place the cuts, as in `divide`.
    """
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
        _report_shape(name, divisions[-1], complex(measures.centre[i]), progress)
    return _named(names, measures.area.tolist(), divisions)


def _part_name(parcel: str, number: int) -> str:
    return f"{parcel}-{number}"


def _report_shape(name: str, division: Division, centre: complex, progress: Progress) -> None:
    if not division.reaches_side:
        message = tr(
            "The first part of parcel {parcel} does not reach the chosen side, because the parcel extends "
            "behind that side. Check its place, or cut through a point.",
            parcel=name,
        )
        progress.warn("part_off_side", message, subject=name, place=centre)
    for number, polygons in enumerate(division.parts, 1):
        if len(polygons) > 1:
            part = _part_name(name, number)
            message = tr(
                "Part {parcel} is in {count} pieces. Another side or point may avoid that.",
                parcel=part,
                count=len(polygons),
            )
            progress.warn("part_in_pieces", message, subject=part, place=centre)


def _named(names: Sequence[str], wholes: Sequence[float], divisions: Sequence[Division]) -> list[Divided]:
    """The parts of parcel 12 are 12-1, 12-2... The new corners of all the parcels are N1, N2..."""
    families = [
        [Parcel(_part_name(name, number), polygons) for number, polygons in enumerate(division.parts, 1)]
        for name, division in zip(names, divisions)
    ]
    outlines = outlines_of([part for parts in families for part in parts])
    measured = iter(measure(read_shapes(outlines)).area.tolist())
    divided, count = [], 0
    for name, whole, parts, division in zip(names, wholes, families, divisions):
        corners = {f"N{i}": corner for i, corner in enumerate(division.corners, count + 1)}
        divided.append(Divided(name, whole, parts, [next(measured) for _ in parts], corners))
        count += len(corners)
    return divided
