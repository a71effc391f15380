"""Reads from a computed job what a boundary plan can show."""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...files import read_only
from ...geometry.shapes import Shapes, read_shapes
from ...geometry.wkb import geopackage_wkb
from ...i18n import tr
from ...layers.hand_record import schema_of, select
from ...layers.points import text_of
from ...parcels.areas import measure


class Holding(NamedTuple):
    """A parcel as it stands, or as it was before or after a change."""

    name: str
    owner: str
    declared: float  # NaN if there is none
    area: float
    centre: complex
    wkb: bytes
    change: int | None
    action: str = ""
    stage: str = ""


class Landmark(NamedTuple):
    name: str
    place: complex
    role: str = ""
    kind: str = ""
    symbol: str = ""
    doubt: str = ""


class Trace(NamedTuple):
    """A line of the survey, or a limit that a change made or removed."""

    shapes: Shapes
    kind: str  # of a limit: "new" or "removed"
    style: str = ""
    change: int | None = None


class Land(NamedTuple):
    parcels: list[Holding]
    lineage: list[Holding]
    points: list[Landmark]
    lines: list[Trace]
    limits: list[Trace]
    is_pending: bool  # a change has been recorded since it was computed


def read_land(path: Path) -> Land:
    try:
        with read_only(path) as database:
            points = _rows(database, "points", "point", "x", "y", "role", "kind", "symbol", "doubt")
            lines = _rows(database, "lines", "kind", "style")
            limits = _rows(database, "limits", "state", "change")
            return Land(
                _holdings(database, "parcels"),
                _holdings(database, "lineage"),
                [
                    Landmark(text_of(name), complex(x, y), *map(text_of, texts))
                    for _, name, x, y, *texts in points
                    if x is not None and y is not None
                ],
                [
                    Trace(read_shapes([wkb]), text_of(kind), text_of(style))
                    for wkb, kind, style in lines
                    if wkb
                ],
                [Trace(read_shapes([wkb]), state, change=change) for wkb, state, change in limits if wkb],
                any(status == "pending" for _, status in _rows(database, "changes", "status")),
            )
    except sqlite3.Error as error:
        message = tr("The job cannot be read ({cause}). Compute it again.", cause=error)
        raise InputError(message, path.name) from error


def _rows(database: sqlite3.Connection, table: str, *columns: str) -> list[Sequence[Any]]:
    """The geometry, then the columns. A job of an earlier release lacks some tables."""
    schema = schema_of(database, table)
    found = select(database, schema, columns) if schema else ()
    return [(geopackage_wkb(blob), *values) for _, blob, *values in found]


def _holdings(database: sqlite3.Connection, table: str) -> list[Holding]:
    columns = ("parcel", "owner", "declared", "change", "action", "stage")
    rows = [row for row in _rows(database, table, *columns) if row[0]]
    if not rows:
        return []
    measures = measure(read_shapes([row[0] for row in rows]))
    return [
        Holding(
            text_of(name),
            text_of(owner),
            float(declared) if isinstance(declared, (int, float)) else math.nan,
            area,
            centre,
            wkb,
            change,
            text_of(action),
            text_of(stage),
        )
        for (wkb, name, owner, declared, change, action, stage), area, centre in zip(
            rows, measures.area.tolist(), measures.centre.tolist()
        )
        if area > 0
    ]
