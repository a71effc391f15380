"""The `points` layer, to and from `Points`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Coordinates
from ..errors import InputError
from ..geodesy.polar import east_north
from ..geometry.wkb import points_wkb, read_vertices
from ..i18n import tr
from ..model import Points, Role
from ..plan.codes import CodeTable
from .table import Column, Table

NAME_FIELDS = ("point", "name", "nom", "matricule", "id", "num", "numero")


def points_table(points: Points) -> Table:
    numbers = zip(("x", "y", "z", "sx", "sy", "sz"), np.hstack([points.xyz, points.sigma]).T)
    columns = {
        "point": Column(str, points.names),
        "code": Column(str, points.codes),
        "role": Column(str, [role.value for role in points.roles]),
        **{name: Column(float, values) for name, values in numbers},
    }
    return Table(columns, "PointZ", points_wkb(points.xyz))


def with_kinds(points: Table, codes: CodeTable) -> Table:
    """Adds what each point's code says: `kind` (NULL if it has no code), `is_ground`, and its look."""
    texts = points.values("code")
    codings = [codes.read(text_of(text)) for text in ([""] * len(points) if texts is None else texts)]
    added = {
        "kind": Column(str, [coding.kind and coding.kind.value for coding in codings]),
        "is_ground": Column(bool, [coding.is_ground for coding in codings]),
        "symbol": Column(str, [coding.symbol or None for coding in codings]),
        "symbol_size": Column(float, [coding.size or None for coding in codings]),
        "code_note": Column(str, [coding.note or None for coding in codings]),
        "dxf_layer": Column(str, [coding.layer or None for coding in codings]),
    }
    kept = {name: column for name, column in points.columns.items() if name.lower() not in added}
    return replace(points, columns={**kept, **added})


def places_table(columns: dict[str, Column], places: Sequence[complex]) -> Table:
    """A layer of points in plan, with `x` and `y` after the given columns."""
    xy = east_north(np.array(places, complex))
    return Table(
        {**columns, "x": Column(float, xy[:, 0]), "y": Column(float, xy[:, 1])}, "Point", points_wkb(xy)
    )


def points_of(table: Table) -> Points:
    """The points of any point layer, placed by their geometry. A `z` field overrides the geometry's z."""
    names = table.values(*NAME_FIELDS)
    if names is None:
        raise InputError(tr("The points layer has no field of point names. Name that field “point”."))
    blank: list[Any] = [None] * len(table)
    xyz = coordinates_of(table)
    heights = table.values("z")
    if heights is not None:
        try:
            xyz[:, 2] = [math.nan if z is None or z == "" else float(z) for z in heights]
        except (TypeError, ValueError) as error:
            raise InputError(tr("The field “z” holds text. Make it a numeric field of heights.")) from error
    known = {role.value: role for role in Role}
    codes, roles = table.values("code"), table.values("role")
    return Points(
        [text_of(name) for name in names],
        [text_of(code) for code in (blank if codes is None else codes)],
        [known.get(role, Role.GIVEN) for role in (blank if roles is None else roles)],
        xyz,
        np.full((len(table), 3), np.nan),
    )


def coordinates_of(table: Table) -> Coordinates:
    """(n, 3) coordinates of each feature; NaN where it has no geometry, or no z."""
    xyz = np.full((len(table), 3), np.nan)
    vertices = read_vertices(table.wkb)
    points = vertices.feature[vertices.is_point]
    if len(several := points[1:][np.diff(points) == 0]):
        raise InputError(
            tr(
                "Feature {number} has several points. Use “Multipart to singleparts” first.",
                number=several[0] + 1,
            )
        )
    features, first = np.unique(vertices.feature, return_index=True)
    xyz[features] = vertices.xyz[first]
    return xyz


def text_of(value: Any) -> str:
    """A name or a code as text: a numeric field's 12.0 is point 12."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).strip()
