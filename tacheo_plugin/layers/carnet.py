"""A carnet as editable layers, and back. Layers are read like CSV files, so any typed table works."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Coordinates
from ..carnets.source import ReadOptions
from ..carnets.tables import cells
from ..carnets.tables.block import Block
from ..carnets.tables.grid import CellGrid
from ..carnets.tables.headers import Header, Heading, TableKind, header_of
from ..carnets.tables.lists import plan_coordinates
from ..carnets.tables.reader import blocks_of, no_table, read_blocks
from ..errors import InputError
from ..findings import Choice
from ..geometry.wkb import points_wkb
from ..i18n import tr
from ..job.rows import columns_of
from ..listing import first_few
from ..model import Boundary, Carnet, Mark, Observation, Role, Route
from ..progress import Progress
from .points import coordinates_of
from .table import Column, Table

_KINDS = {
    **dict.fromkeys(("station", "target", "backsight", "wires", "angle_unit", "code", "file"), str),
    **dict.fromkeys(("point", "role", "role_z", "parcel", "boundary", "owner", "centrale", "route"), str),
    **{"fix": str, "z_geoid": bool},
    **{"setup": int, "level_line": int, "line": int, "order": int, "use": bool, "a_priori": bool},
}


def rows_table(name: str, rows: Sequence[Any]) -> Table:
    """One of the carnet's tables: "observations", "control", "boundaries" or "routes"."""
    columns = columns_of(name, rows)
    return Table({title: Column(_KINDS.get(title, float), cells) for title, cells in columns.items()})


def observations_table(observations: Sequence[Observation]) -> Table:
    return rows_table("observations", observations)


def marks_layer(marks: Sequence[Mark]) -> Table:
    """The table "control" with a geometry."""
    xyz = np.array([mark[1:4] for mark in marks], dtype=float).reshape(-1, 3)
    return Table(rows_table("control", marks).columns, "PointZ", points_wkb(xyz))


def boundaries_table(boundaries: Sequence[Boundary]) -> Table:
    return rows_table("boundaries", boundaries)


def routes_table(routes: Sequence[Route]) -> Table:
    return rows_table("routes", routes)


def marks_of(
    table: Table, progress: Progress, options: ReadOptions, name: str, reprojected: bool = False
) -> list[Mark]:
    """The points of a layer. The geometry comes before the x and y fields, but a z field before its z.

    With `reprojected`, the geometry is no longer in the CRS of the fields, so the two are not compared.
    """
    if not any(table.wkb):
        return list(carnet_of(table, (TableKind.CONTROL,), progress, options, name).marks)
    name = name or tr("layer")
    if "Point" not in table.geometry and table.geometry != "Unknown":
        raise InputError(tr("This layer must hold points."), name)
    table = _without_results(table)
    xyz = coordinates_of(table).copy()
    grid = _grid(table, name)
    titles = list(table.columns)
    header = header_of(titles)
    if header is None or header.kind is not TableKind.CONTROL or not {"x", "east"} & set(header.columns):
        header = header_of([title if _is_attribute(title) else "" for title in titles] + ["x", "y"])
    if header is None or "point" not in header.columns:
        raise InputError(tr("The points layer has no field of point names. Name that field “point”."), name)
    typed = Block(name, header, grid.rows[1:], options, progress.trial(0, 0))
    fields = plan_coordinates(typed)
    has_heights = "z" not in typed and bool(np.nan_to_num(xyz[:, 2]).any())  # All zero: drawn in plan.

    if not reprojected:
        _use_fields(xyz, np.array(fields, dtype=float).T, typed.texts("point"), name, progress)
    xyz[~np.isfinite(xyz[:, :2]).all(axis=1), :2] = np.nan
    rows = [
        (line, [*row, *("" if math.isnan(value) else value for value in position)])
        for (line, row), position in zip(grid.rows[1:], xyz.tolist())
    ]
    placed = {"east": 0, "north": 1, **({"z": 2} if has_heights else {})}
    columns = {key: heading for key, heading in header.columns.items() if key not in ("x", "y")}
    columns.update({key: Heading(len(titles) + i, key, cells.MAP_UNIT) for key, i in placed.items()})
    header = Header(TableKind.CONTROL, columns, [], [], len(titles) + 3)
    return list(read_blocks([Block(name, header, rows, options, progress)]).marks)


def carnet_of(
    table: Table, kinds: Sequence[TableKind], progress: Progress, options: ReadOptions, name: str
) -> Carnet:
    """The layer as a table of one of these kinds. Its `name` serves for messages, and as its rows' file."""
    if not len(table):
        return Carnet()
    grid = _grid(table, name or tr("layer"))
    blocks = blocks_of(grid, options, progress)
    if not blocks:
        raise no_table(grid)
    blocks = [block for block in blocks if block.header.kind in kinds]
    if not blocks:
        raise wrong_kind(kinds[0], grid.name)
    return read_blocks(blocks)


def wrong_kind(kind: TableKind, name: str) -> InputError:
    needs = {
        TableKind.SIGHTS: tr("This is not a table of observations, with station, target and a measurement."),
        TableKind.CONTROL: tr("This is not a table of points, with point, x and y."),
        TableKind.BOUNDARIES: tr("This is not a table of boundaries, with parcel and boundary."),
        TableKind.ROUTES: tr("This is not a table of routes, with centrale and route."),
    }
    return InputError(needs[kind], name)


def _use_fields(
    xyz: Coordinates, written: Coordinates, names: Sequence[str], layer: str, progress: Progress
) -> None:
    """Put the x and y fields in `xyz` where there is no geometry. Where they disagree with it, ask."""
    replaced = ~np.isfinite(xyz[:, :2]).all(axis=1)
    gaps = np.hypot(*(xyz[:, :2] - written).T)
    moved = ~replaced & (gaps > 0.002)
    if moved.any():
        listed = first_few(names[i] for i in np.flatnonzero(moved))
        if progress.answer("moved_point", file=layer) == "fields":
            message = tr(
                "The x and y fields are used in place of the position on the map, as you answered. "
                "Points: {names}.",
                names=listed,
            )
            replaced |= moved
        else:
            message = tr(
                "The x and y fields disagree with the position on the map, which is used. Points: {names}.",
                names=listed,
            )
        choices = (
            Choice("map", tr("Use the position on the map")),
            Choice("fields", tr("Use the x and y fields")),
        )
        progress.ask("moved_point", message, choices, file=layer, size=float(gaps[moved].max()))
    xyz[replaced, :2] = written[replaced]


def _without_results(table: Table) -> Table:
    """Drop the provisional points that no file gave. They fill an imported layer, but are not input."""
    columns = [table.values(name) for name in ("role", "role_z", "file", "line", "use")]
    if any(column is None for column in columns):
        return table
    rows = enumerate(zip(*columns[:3]))
    kept = [i for i, (role, role_z, file) in rows if role != Role.PROVISIONAL.value or role_z or file] or [0]
    numbered = {"fid": Column(int, range(1, len(table) + 1)), **table.columns}
    return Table(
        {name: Column(kind, [values[i] for i in kept]) for name, (kind, values) in numbered.items()},
        table.geometry,
        [table.wkb[i] for i in kept],
    )


def _is_attribute(title: str) -> bool:
    """Whether a field has a meaning in a table of points."""
    header = header_of([title, "x", "y"])
    return header is not None and header.kind is TableKind.CONTROL and not header.others


def _grid(table: Table, name: str) -> CellGrid:
    """The field names, then the features numbered from 1, or by their `fid` as the attribute table shows."""
    titles = ["" if re.fullmatch(r"[Ff]ield_?\d+", title) else title for title in table.columns]
    columns = [cells.cells_of(column.values) for column in table.columns.values()]
    fids = table.values("fid")
    is_numbered = fids is not None and all(isinstance(fid, int) for fid in fids)
    rows = list(zip(fids if is_numbered else range(1, len(table) + 1), zip(*columns)))
    if not any(table.wkb):
        rows = [(line, row) for line, row in rows if row.count("") < len(row)]
    return CellGrid(name, [(0, titles), *rows] if any(titles) or any(table.wkb) else rows)
