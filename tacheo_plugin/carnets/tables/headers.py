"""What a row of headings says: the kind of table, and the meaning and unit of each column."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from . import column_names
from .cells import ANGLE_UNITS, FINE_UNITS, LENGTH_UNITS, Cell, text, words


class TableKind(Enum):
    SIGHTS = "sights"
    OFFSETS = "offsets"
    LEVELS = "levels"
    CONTROL = "control"
    BOUNDARIES = "boundaries"
    ROUTES = "routes"


class Heading(NamedTuple):
    position: int
    title: str  # as typed
    unit: str = ""  # a key of one of the tables of units in `cells`


class Header(NamedTuple):
    kind: TableKind
    columns: dict[str, Heading]
    others: list[Heading]  # the columns that have no meaning here
    repeated: list[Heading]  # those of `others` that name a measurement a second time
    width: int


_ALIASES = {
    kind: {
        alias: (column, rank)
        for column, names in table.items()
        for rank, alias in enumerate(f"{names} {column_names.FOREIGN.get(column, '')}".split())
    }
    for kind, table in {
        TableKind.ROUTES: column_names.ROUTES,
        TableKind.BOUNDARIES: column_names.BOUNDARIES,
        TableKind.OFFSETS: column_names.OFFSETS,
        TableKind.LEVELS: column_names.LEVELS,
        TableKind.SIGHTS: column_names.SIGHTS,
        TableKind.CONTROL: column_names.CONTROL,
    }.items()
}
_MEASURED = {"hz", "v", "zenith", "elevation", "hz2", "v2", "sd", "hd", "distance", "stadia", "wires"}
_MEASURED |= {"upper", "lower", "azimuth", "angle", "dx", "dy", "deast", "dnorth", "dz", "dh", "dn"}
_ONLY_ONCE = _MEASURED | {"hi", "ht", "x", "y", "east", "north", "abscissa", "offset", "faye"}
_FILLERS = frozenset(("de", "du", "des", "la", "le", "l", "of", "the", "del", "della", "do", "da"))
_UNITS = {*LENGTH_UNITS, *ANGLE_UNITS, *FINE_UNITS}


def header_of(row: Sequence[Cell]) -> Header | None:
    """None if the row is not the header of any table."""
    titles = [Heading(i, text(cell)) for i, cell in enumerate(row[:300]) if cell != ""]
    for kind in _ALIASES:
        columns, others, repeated = _match(titles, kind)
        if _is_complete(kind, set(columns)):
            return Header(kind, columns, others, repeated, titles[-1].position + 1)
    return None


def is_unit(name: str) -> bool:
    return name in _UNITS


def _match(titles: list[Heading], kind: TableKind) -> tuple[dict[str, Heading], list[Heading], list[Heading]]:
    found, others = [], []
    for heading in titles:
        alias, unit = _alias(heading.title, kind)
        if alias:
            found.append((alias, heading._replace(unit=unit)))
        else:
            others.append(heading)
    meanings = _meanings([alias for alias, _ in found], kind)
    columns: dict[str, Heading] = {}
    repeated = []
    for (column, _), (_, heading) in sorted(zip(meanings, found), key=lambda pair: pair[0][1]):
        if columns.setdefault(column, heading) is not heading:
            others.append(heading)
            if column in _ONLY_ONCE:
                repeated.append(heading)
    return columns, sorted(others), repeated


def _meanings(aliases: list[str], kind: TableKind) -> list[tuple[str, int]]:
    """The column and rank of each alias. A few aliases change meaning with the other columns."""
    columns = [_ALIASES[kind][alias][0] for alias in aliases]
    special = {}
    if kind is TableKind.CONTROL and "east" in columns and "north" not in columns:
        special["n"] = ("north", 0)
    if kind is TableKind.SIGHTS:
        if "de" in aliases and "dn" in aliases and columns.count("station") > 1:
            special.update(de=("deast", 0), dn=("dnorth", 0))
        if "backsight" not in columns and "angle" in columns and columns.count("station") > 1:
            special.update(dict.fromkeys(("from", "de", "depuis"), ("backsight", 0)))  # at, from, to
        if not {"backsight", "hz"} & {*columns, *(special[a][0] for a in aliases if a in special)}:
            special["angle"] = ("hz", 0)
        if "hi" not in columns and columns.count("ht") == 2:
            special["ht"] = ("hi", 0)  # hauteur des tourillons, beside the height of the prism
    return [special.get(alias) or _ALIASES[kind][alias] for alias in aliases]


@lru_cache(maxsize=4096)
def _alias(title: str, kind: TableKind) -> tuple[str, str]:
    """The known name in a heading, and the unit after it: "Dist. inclinée (m)", "hz_gon"."""
    parts = words(title)
    if kind is TableKind.SIGHTS and parts[:2] in (("s", "d"), ("s", "dist")):
        parts = ("sigma", *parts[1:]) if "." not in title else parts  # s_d is a deviation, S.D. a distance
    for cut in range(len(parts), 0, -1):
        name, unit = parts[:cut], "".join(parts[cut:])
        if unit and len(name) > 1 and name[-1] in ("en", "in"):
            name = name[:-1]
        if unit and unit not in _UNITS:
            continue
        short = [word for i, word in enumerate(name) if word not in _FILLERS and (word != "d" or i == 0)]
        for alias in ("".join(name), "".join(short)):
            if alias in _ALIASES[kind]:
                return alias, unit
    return "", ""


def _is_complete(kind: TableKind, columns: set[str]) -> bool:
    if kind is TableKind.ROUTES:
        return {"centrale", "route"} <= columns
    if kind is TableKind.BOUNDARIES:
        return {"parcel", "boundary"} <= columns
    if kind is TableKind.LEVELS:
        return {"point", "back", "fore"} <= columns and "sight" not in columns
    if kind is TableKind.OFFSETS:
        return {"station", "base", "target", "abscissa"} <= columns and bool({"offset", "faye"} & columns)
    if kind is TableKind.SIGHTS:
        # With no station, only circle readings tell sights from a list of points with an "elevation".
        return "target" in columns and bool(
            (_MEASURED if "station" in columns else {"hz", "azimuth"}) & columns - {"elevation"}
        )
    plan = {"x", "y"} <= columns or {"east", "north"} <= columns or {"latitude", "longitude"} <= columns
    return plan or {"point", "z"} <= columns
