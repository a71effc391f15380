"""The misclosures of the traverses in a network that was adjusted by least squares."""

from __future__ import annotations

import math

import numpy as np

from ..angles import AngleUnit
from ..i18n import tr
from ..listing import number
from ..network.adjustment.solution import Solution
from ..network.centrales.closures import Closure
from ..network.centrales.faults import route_name
from ..network.centrales.method import traverse_closures
from ..progress import Progress
from .html import Html, folded, section, table, tag

_MOST_STATIONS = 2000  # beyond this it is a network, and its residuals say more
_OPEN_ROWS = 60


def closures_section(solution: Solution, unit: AngleUnit, progress: Progress) -> Html:
    """Empty for centrales, which have their own sheets."""
    if solution.adjustment is None:
        return Html()
    title = tr("Traverse closures")
    if len(np.unique(solution.sights.station)) > _MOST_STATIONS:
        return section(
            title, tag("p", tr("The network has too many stations to list them. See its residuals."))
        )
    closures = traverse_closures(solution, progress)
    if not closures:
        return section(title, tag("p", tr("No traverse closes on a known point or on itself.")))
    fine, size = unit.fine
    gaps = [math.hypot(*closure.misclosure[:2]) for closure in closures]
    columns = {
        tr("Route"): [route_name(closure, solution.sights.names) for closure in closures],
        tr("Legs"): [str(len(closure.legs)) for closure in closures],
        tr("Length (m)"): [number(closure.length or math.nan, 1) for closure in closures],
        tr("Angles ({unit})", unit=fine): [number(closure.angular / size, 1, True) for closure in closures],
        **{
            f"Δ{name} (mm)": [number(1000 * closure.misclosure[axis], 0, True) for closure in closures]
            for axis, name in enumerate("xyz")
        },
        tr("In plan (mm)"): [number(1000 * gap, 0) for gap in gaps],
        tr("Relative"): list(map(_ratio, closures, gaps)),
    }
    columns = {header: cells for header, cells in columns.items() if any(cells)}
    register = table(list(columns), zip(*columns.values()))
    explanation = tr(
        "Each misclosure is what the measured legs give, less the known value, as on a traverse sheet: the "
        "angles are closed first. The coordinates come from least squares, and not from these routes."
    )
    is_long = len(closures) > _OPEN_ROWS
    return section(
        title, tag("p", explanation), folded(tr("Register of the routes"), register) if is_long else register
    )


def _ratio(closure: Closure, gap: float) -> str:
    """The misclosure over the length, to two figures. Under half a millimetre it means nothing."""
    return f"1:{float(f'{closure.length / gap:.2g}'):.0f}" if 0.0005 <= gap < closure.length else ""
