"""The register of coordinates."""

from __future__ import annotations

from collections.abc import Container

import numpy as np

from ..angles import AngleUnit, from_radians
from ..i18n import later, tr
from ..listing import number
from ..model import Points, Role
from ..network.adjustment.solution import Solution
from .html import Html, folded, section, table, tag

_MOST_ROWS = 50_000  # a thousand pages
_OPEN_ROWS = 60
_FRAMEWORK = (Role.CONTROL, Role.DATUM, Role.STATION, Role.LINK)
_ROLES = {
    Role.CONTROL: later("Control point"),
    Role.DATUM: later("Datum point"),
    Role.STATION: later("Station"),
    Role.LINK: later("Link point"),
    Role.DETAIL: later("Detail"),
    Role.GIVEN: later("Given"),
    Role.HAND: later("Added by hand"),
    Role.PLANNED: later("Planned corner"),
}


def coordinates_section(points: Points, solution: Solution, doubts: Container[str], unit: AngleUnit) -> Html:
    """`points` may hold more than the solution does."""
    by_role: dict[Role, list[int]] = {role: [] for role in _FRAMEWORK}
    for i in np.flatnonzero(np.isfinite(points.xyz).any(axis=1)).tolist():
        by_role.setdefault(points.roles[i], []).append(i)
    framework = [i for role in _FRAMEWORK for i in by_role.pop(role)]
    others = [i for rows in by_role.values() for i in rows]
    parts = []
    for title, rows in ((tr("Framework"), framework), (tr("Other points"), others)):
        if not rows:
            continue
        register = _register(points, rows[:_MOST_ROWS], solution if rows is framework else None, doubts, unit)
        if len(rows) > _OPEN_ROWS:
            parts.append(folded(long_title(title, len(rows), _MOST_ROWS), register))
        else:
            parts += [tag("h3", title), register]
    return section(tr("Coordinates"), *parts)


def long_title(title: str, count: int, most: int) -> str:
    """For a register of `count` rows, which shows the first `most`."""
    if count <= most:
        return f"{title} ({count})"
    return tr(
        "{title}: the first {shown} of {count}. The layer has all.", title=title, shown=most, count=count
    )


def _register(
    points: Points, rows: list[int], solution: Solution | None, doubts: Container[str], unit: AngleUnit
) -> Html:
    """With a `solution`, it has the points' ellipses. Empty columns are left out."""
    names, roles = [points.names[i] for i in rows], {role: tr(label) for role, label in _ROLES.items()}
    columns = {
        tr("Point"): names,
        tr("Doubt"): [tr("in doubt") if name in doubts else "" for name in names],
        tr("Role"): [roles.get(points.roles[i], "") for i in rows],
        tr("Code"): [points.codes[i] for i in rows],
    }
    text_columns = sum(map(any, columns.values()))
    for axis, values in zip("xyz", points.xyz[rows].T.tolist()):
        columns[f"{axis} (m)"] = list(map(number, values))
    sizes = dict(zip(("sx", "sy", "sz"), points.sigma[rows].T))
    azimuths = np.full(len(rows), np.nan)
    if solution is not None:
        ellipses = np.vstack([solution.ellipses, np.full(3, np.nan)])
        sizes["a"], sizes["b"], azimuths = ellipses[[solution.points.index.get(n, -1) for n in names]].T
    for name, metres in sizes.items():
        columns[f"{name} (mm)"] = [number(value, 1) for value in (1000 * metres).tolist()]
    whole = AngleUnit.DEG if unit is AngleUnit.DMS else unit
    columns[tr("Azimuth of a ({unit})", unit=whole.value)] = [
        number(from_radians(azimuth, whole), 0) for azimuth in azimuths.tolist()
    ]
    columns = {header: cells for header, cells in columns.items() if any(cells)}
    bad = (i for i, name in enumerate(names) if name in doubts)
    return table(list(columns), zip(*columns.values()), text_columns, bad)
