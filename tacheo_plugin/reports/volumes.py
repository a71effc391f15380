"""The report of cut and fill."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from ..listing import number
from ..terrain.volumes import Volumes
from .html import Html, section, table, tag


def volumes_summary(volumes: Volumes, unit: str) -> str:
    cut, fill = volumes.cut.sum(), volumes.fill.sum()
    return tr(
        "Cut {cut} {unit}³, fill {fill} {unit}³, cut minus fill {net} {unit}³, on {area} {unit}².",
        cut=number(cut, 2),
        fill=number(fill, 2),
        net=number(cut - fill, 2, sign=True),
        area=number(volumes.area.sum(), 2),
        unit=unit,
    )


def volumes_report(
    volumes: Volumes, names: Sequence[str], coverage: Floats, reference: float | str, unit: str
) -> Html:
    """`reference` is a level, or the name of the second surface. `coverage` is in per cent."""
    if isinstance(reference, str):
        against = tr(
            "Cut is the ground above the surface “{name}”, and fill the space below it.", name=reference
        )
    else:
        against = tr(
            "Cut is the ground above the level {level} {unit}, and fill the space below it.",
            level=number(reference),
            unit=unit,
        )
    method = tr(
        "Volumes are sums of exact prisms under the triangles. Areas are in plan, on the grid of the CRS."
    )
    headers = [
        tr("Polygon"),
        tr("Cut ({unit}³)", unit=unit),
        tr("Fill ({unit}³)", unit=unit),
        tr("Cut minus fill ({unit}³)", unit=unit),
        tr("Area in cut ({unit}²)", unit=unit),
        tr("Area in fill ({unit}²)", unit=unit),
        tr("Area measured ({unit}²)", unit=unit),
        tr("Covered (%)"),
    ]
    figures = np.column_stack([volumes.cut, volumes.fill, volumes.cut - volumes.fill, *volumes[2:]])
    shown = np.column_stack([np.where(volumes.area[:, None] > 0, figures, np.nan), coverage])
    rows: list[list[object]] = [
        [name, *(number(value, 2) for value in row)] for name, row in zip(names, shown)
    ]
    if len(rows) > 1:
        rows.append(
            [tag("b", tr("Total")), *(tag("b", number(value, 2)) for value in figures.sum(axis=0)), ""]
        )
    partial = np.flatnonzero(~(coverage >= 100)).tolist()
    return section(tr("Cut and fill"), tag("p", against), table(headers, rows, bad=partial), tag("p", method))
