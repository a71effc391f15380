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
from .cuts import CutOrder, cut_parcel
from .division import Corner, Division
from .parcel import Parcel, outlines_of


class Divided(NamedTuple):
    """A parcel that was divided."""

    name: str
    area: float
    parts: list[Parcel]
    part_areas: list[float]  # measured again, from the parts' own outlines
    corners: dict[str, Corner]  # the new ones, by name


def divide_parcels(
    shapes: Shapes, names: Sequence[str], order: CutOrder, progress: Progress
) -> list[Divided]:
    """Each parcel is divided in the same way."""
    measures = measure(shapes)
    _require_valid(shapes, names, progress.part(0, 0.1))
    sides = shapes.sides.reversed(measures.ring_turn[shapes.ring] < 0)
    divisions: list[Division] = []
    for i, name in enumerate(names):
        own = sides[slice(*np.searchsorted(shapes.feature, [i, i + 1]))]
        stage = progress.part(0.1 + 0.9 * i / len(names), 0.1 + 0.9 * (i + 1) / len(names))
        divisions.append(cut_parcel(name, own, order, stage))
        parts = [part_name(name, number + 1) for number in range(len(divisions[-1].parts))]
        report_shape(name, parts, divisions[-1], complex(measures.centre[i]), progress)
    return _named(names, measures.area.tolist(), divisions)


def require_outlines(parcels: Sequence[Parcel]) -> None:
    _require_valid(read_shapes(outlines_of(parcels)), [parcel.name for parcel in parcels], Progress())


def _require_valid(shapes: Shapes, names: Sequence[str], progress: Progress) -> None:
    measures = measure(shapes)
    is_valid = check_blocks(shapes, measures, names, progress).is_valid & (measures.area > 0)
    if not is_valid.all():
        name = names[int(is_valid.argmin())]
        raise InputError(tr("Parcel {parcel} has no valid outline. Correct it first.", parcel=name))


def part_name(parcel: str, number: int) -> str:
    return f"{parcel}-{number}"


def report_shape(
    name: str, parts: Sequence[str], division: Division, centre: complex, progress: Progress
) -> None:
    if not division.reaches_side:
        message = tr(
            "The first part of parcel {parcel} does not reach the chosen side, because the parcel extends "
            "behind that side. Check its place, or cut through a point.",
            parcel=name,
        )
        progress.warn("part_off_side", message, subject=name, place=centre)
    for part, polygons in zip(parts, division.parts):
        if len(polygons) > 1:
            message = tr(
                "Part {parcel} is in {count} pieces. Another side or point may avoid that.",
                parcel=part,
                count=len(polygons),
            )
            progress.warn("part_in_pieces", message, subject=part, place=centre)


def _named(names: Sequence[str], wholes: Sequence[float], divisions: Sequence[Division]) -> list[Divided]:
    """The parts of parcel 12 are 12-1, 12-2... The new corners of all the parcels are N1, N2..."""
    families = [
        [Parcel(part_name(name, number), polygons) for number, polygons in enumerate(division.parts, 1)]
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
