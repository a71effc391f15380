"""The `parcels` layer, its faults and its areas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..errors import InputError
from ..geodesy.earth import Earth
from ..geometry.arcs import plan
from ..geometry.near import SNAP
from ..geometry.noding import REACH
from ..geometry.shapes import read_shapes
from ..geometry.wkb import points_wkb, surfaces_wkb
from ..i18n import tr
from ..listing import warn_of
from ..model import Boundary, Points
from ..parcels.areas import all_hectares, all_ubications, measure, square_metres
from ..parcels.building import Label, assemble
from ..parcels.faults import Fault
from ..parcels.register import Register, draw_up_register
from ..plan.codes import CodeKind, CodeTable
from ..progress import Progress
from .crs import crs_name, is_local, metres_per_unit, wkt_of
from .points import coordinates_of, text_of
from .table import Column, Table

PARCEL_FIELDS = (
    *("parcel", "parcelle", "numero", "numéro", "number", "nummer", "num", "no", "lot"),
    *("tex", "idu", "label", "name", "nom", "id"),
)
_OWNER_FIELDS = ("owner", "proprietaire", "propriétaire")
_DECLARED_FIELDS = ("declared", "declared_area", "contenance")


class Areas(NamedTuple):
    table: Table  # the parcels, with their figures as further fields
    faults: Table
    register: Register


def build_parcels(
    points: Points,
    boundaries: Sequence[Boundary],
    lines: Table | None,
    codes: CodeTable,
    progress: Progress,
    labels: Sequence[Label] = (),
    reach: float = REACH,
    snap: float = SNAP,
) -> tuple[Table, Table]:
    """The parcels and the faults. `labels` are added to the points that are coded as labels."""
    sides = read_shapes(boundary_lines(lines)).sides
    if not np.isfinite(sides.chord).all():
        raise InputError(tr("A boundary line has a vertex with no coordinates. Correct it."))
    labels = [*_coded_labels(points, codes), *labels] if len(sides) or boundaries else []
    parcels, faults = assemble(points, boundaries, sides, labels, progress.part(0, 0.9), reach, snap)
    geometry, wkb = surfaces_wkb([parcel.polygons for parcel in parcels])
    columns = {
        "parcel": Column(str, [parcel.name for parcel in parcels]),
        "owner": Column(str, [parcel.owner for parcel in parcels]),
        "area": Column(float, measure(read_shapes(wkb)).area),
    }
    return Table(columns, geometry, wkb), faults_table(faults)


def boundary_lines(lines: Table | None) -> Sequence[bytes | None]:
    """Those of the kind `boundary` in a layer that was drawn from codes, and all of any other."""
    if lines is None:
        return []
    kinds = lines.values("kind")
    if kinds is None or lines.values("is_breakline") is None:
        return lines.wkb
    return [wkb for wkb, kind in zip(lines.wkb, kinds) if kind == CodeKind.BOUNDARY.value]


def labels_of(table: Table, field: str, progress: Progress) -> list[Label]:
    """The points of any layer of parcel numbers. An empty `field` is found by its name."""
    values = _values(table, field, (*PARCEL_FIELDS, "point"))
    others = [name for name in table.columns if name.lower() not in ("fid", *_OWNER_FIELDS)]
    if values is None and len(others) != 1:
        raise InputError(tr("The field that holds the labels' parcel numbers is not known. Choose it."))
    names = map(text_of, table.values(others[0]) if values is None else values)
    labels = list(map(Label, names, plan(coordinates_of(table)).tolist(), owners_of(table)))
    usable = [label for label in labels if label.parcel and math.isfinite(abs(label.place))]
    if len(usable) < len(labels):
        progress.warn(
            tr(
                "Labels with no number or no position were not used ({count}).",
                count=len(labels) - len(usable),
            )
        )
    return usable


def names_of(table: Table, field: str = "") -> list[str]:
    """The parcels' numbers; `#3` for the third feature if it has none."""
    values = _values(table, field, PARCEL_FIELDS)
    return [
        text_of(value) or f"#{i}"
        for i, value in enumerate([None] * len(table) if values is None else values, 1)
    ]


def owners_of(table: Table) -> list[str]:
    values = table.values(*_OWNER_FIELDS)
    return [""] * len(table) if values is None else [text_of(value) for value in values]


def faults_table(faults: Sequence[Fault]) -> Table:
    xy = np.array([(fault.place.real, fault.place.imag) for fault in faults]).reshape(-1, 2)
    columns = {
        "fault": Column(str, [fault.kind.value for fault in faults]),
        "parcels": Column(str, [", ".join(fault.parcels) for fault in faults]),
        "area": Column(float, [fault.area for fault in faults]),
        "x": Column(float, xy[:, 0]),
        "y": Column(float, xy[:, 1]),
        "message": Column(str, [fault.kind.advice for fault in faults]),
    }
    return Table(columns, "Point", points_wkb(xy))


def measure_parcels(
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    points: Points | None = None,
    height: float | None = None,
    name_field: str = "",
    declared_field: str = "",
) -> Areas:
    """`points` name the corners and give heights. Whatever the unit of `crs`, the figures are in metres."""
    unit = _planar_unit(crs, progress)
    shapes, names = read_shapes(table.wkb, unit), names_of(table, name_field)
    if not crs.isValid() and len(shapes.sides):
        refuse_degrees(shapes.sides.start, float(np.median(np.bincount(shapes.ring, shapes.sides.length))))
    if points is not None and unit != 1:
        points = replace(points, xyz=points.xyz * unit)
    earth, declared = (
        Earth("" if is_local(crs) else wkt_of(crs)),
        _declared(table, declared_field, names, progress),
    )
    register = draw_up_register(
        shapes, names, owners_of(table), declared, earth, progress, unit, height, points
    )
    measures, blocks = register.measures, register.blocks
    added = {
        "area": Column(float, measures.area),
        "area_x": Column(float, measures.area_x),
        "area_y": Column(float, measures.area_y),
        "arc_area": Column(float, measures.arc_area),
        "perimeter": Column(float, measures.perimeter),
        "ubication": Column(str, all_ubications(measures.centre)),
        "ha_a_ca": Column(str, all_hectares(measures.area)),
        "ground_area": Column(float, register.ground_area),
        "difference": Column(float, register.difference),
        "block": Column(int, [block + 1 or None for block in blocks.block.tolist()]),
    }
    faults = faults_table([fault._replace(place=fault.place / unit) for fault in blocks.faults])
    return Areas(replace(table, columns={**_kept(table, added, progress), **added}), faults, register)


def _coded_labels(points: Points, codes: CodeTable) -> list[Label]:
    return [
        Label(word.number or name, place, coding.owner)
        for name, coding, place in zip(points.names, map(codes.read, points.codes), plan(points.xyz).tolist())
        for word in coding.words
        if word.code.kind is CodeKind.LABEL and math.isfinite(abs(place))
    ]


def _values(table: Table, field: str, usual: Sequence[str]) -> Any:
    """The values of `field`, or of the first of the usual fields if it is empty. None if there is none."""
    if field and table.values(field) is None:
        raise InputError(tr("The layer has no field “{field}”. Choose another.", field=field))
    return table.values(field) if field else table.values(*usual)


def _declared(table: Table, field: str, names: Sequence[str], progress: Progress) -> np.ndarray:
    """A value that cannot be read stops the run only if the user chose the field."""
    values, declared = _values(table, field, _DECLARED_FIELDS), np.full(len(table), np.nan)
    unread = []
    for i, value in enumerate(() if values is None else values):
        try:
            declared[i] = square_metres(text_of(value))
        except ValueError:
            message = tr(
                "The declared area of parcel {parcel} is “{value}”. Write a number of square metres.",
                parcel=names[i],
                value=value,
            )
            if field:
                raise InputError(message) from None
            unread.append(message)
    warn_of(unread, progress)
    return declared


def _kept(table: Table, added: dict[str, Column], progress: Progress) -> dict[str, Column]:
    """The table's own columns. One with the name of a new column is renamed, unless it says the same."""
    kept, taken = {}, {name.lower() for name in table.columns}
    for name, column in table.columns.items():
        new = added.get(name.lower())
        if new is None:
            kept[name] = column
        elif any(
            old != value and old is not None and old == old for old, value in zip(column.values, new.values)
        ):
            other = name + "_input"
            while other.lower() in taken:
                other += "_"
            kept[other] = column
            progress.info(tr("The field “{field}” is kept as “{name}”.", field=name, name=other))
    return kept


def _planar_unit(crs: QgsCoordinateReferenceSystem, progress: Progress) -> float:
    if crs.isGeographic() or wkt_of(crs).startswith("GEODCRS"):
        raise InputError(
            tr(
                "{crs} is not a projected CRS, so its coordinates give no square metres. "
                "Reproject the layer to the official grid first.",
                crs=crs_name(crs),
            )
        )
    unit = metres_per_unit(crs)
    if unit != 1:
        progress.info(
            tr(
                "The unit of the CRS is {unit:.9g} m. All lengths, areas and coordinates in the results are "
                "in metres.",
                unit=unit,
            )
        )
    return unit


def refuse_degrees(places: np.ndarray, size: float) -> None:
    """For a layer with no CRS, whose things would be too small to survey if their `size` were in metres."""
    if 0 < size < 1 and np.abs(places.real).max() <= 360 and np.abs(places.imag).max() <= 90:
        raise InputError(
            tr(
                "The layer has no CRS, and its coordinates look like degrees. Set its CRS, then reproject it "
                "to a projected CRS."
            )
        )
