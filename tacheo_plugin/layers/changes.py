"""The layers `changes`, `lineage`, `limits` and `gaps`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..geometry.arcs import Sides
from ..geometry.near import SNAP
from ..geometry.shapes import read_shapes
from ..geometry.wkb import surfaces_wkb
from ..job.changes.corners import CornerGap
from ..job.changes.estate import Estate, Outcome
from ..job.changes.recipe import ParcelChange
from ..parcels.areas import measure
from ..parcels.outlines import sides_wkb
from ..parcels.parcel import Parcel, PointFinder
from .points import places_table
from .table import Column, Table

CHANGES = "changes"
_TEXTS = ("date", "action", "parcels", "lots", "method", "status")
_FIELDS: dict[str, Any] = {
    "change": int,
    **dict.fromkeys(_TEXTS, str),
    "fixed": bool,
    "undo": bool,
    "recipe": str,
}


def change_tables(changes: Sequence[ParcelChange], estate: Estate) -> dict[str, Table]:
    rows = [change.stored() for change in changes]
    return {
        CHANGES: Table({name: Column(kind, [row[name] for row in rows]) for name, kind in _FIELDS.items()}),
        "lineage": _lineage_table(estate.outcomes),
        "limits": _limits_table(estate),
        "gaps": _gaps_table(estate.corners.gaps),
    }


def with_parents(table: Table, parcels: Sequence[Parcel]) -> Table:
    added = {
        "parent": Column(str, [", ".join(parcel.parents) for parcel in parcels]),
        "change": Column(int, [parcel.change or None for parcel in parcels]),
    }
    return replace(table, columns={**table.columns, **added})


def _lineage_table(outcomes: Sequence[Outcome]) -> Table:
    rows = [
        (outcome.change, stage, parcel)
        for outcome in outcomes
        for stage, parcels in (("before", outcome.before), ("after", outcome.after))
        for parcel in parcels
    ]
    parcels = [parcel for _, _, parcel in rows]
    geometry, outlines = surfaces_wkb([parcel.polygons for parcel in parcels])
    columns = {
        "change": Column(int, [change.number for change, _, _ in rows]),
        "action": Column(str, [change.action for change, _, _ in rows]),
        "stage": Column(str, [stage for _, stage, _ in rows]),
        "parcel": Column(str, [parcel.name for parcel in parcels]),
        "owner": Column(str, [parcel.owner for parcel in parcels]),
        "area": Column(float, measure(read_shapes(outlines)).area),
        "declared": Column(float, [parcel.declared for parcel in parcels]),
    }
    return Table(columns, geometry, outlines)


def _limits_table(estate: Estate) -> Table:
    groups = [(outcome.change, outcome.limits) for outcome in estate.outcomes if outcome.limits is not None]
    changes = [change for change, limits in groups for _ in range(len(limits))]
    sides = Sides.joined([read_shapes([]).sides, *(limits for _, limits in groups)])
    finder = PointFinder(estate.points if changes else None, SNAP)
    columns = {
        "change": Column(int, [change.number for change in changes]),
        "state": Column(str, ["new" if change.recipe.order else "removed" for change in changes]),
        "from_point": Column(str, finder.names(sides.start)),
        "to_point": Column(str, finder.names(sides.end)),
        "length": Column(float, sides.length),
        "radius": Column(float, sides.radius),
    }
    return Table(columns, "CompoundCurve", [sides_wkb(sides[[i]]) for i in range(len(sides))])


def _gaps_table(gaps: Sequence[CornerGap]) -> Table:
    columns = {
        "change": Column(int, [gap.change for gap in gaps]),
        "point": Column(str, [gap.point for gap in gaps]),
    }
    table = places_table(columns, [gap.corner for gap in gaps])
    steps = np.array([gap.measured - gap.corner for gap in gaps], complex)
    sizes = {"dx": steps.real, "dy": steps.imag, "gap": np.abs(steps)}
    return replace(table, columns={**table.columns, **{name: Column(float, v) for name, v in sizes.items()}})
