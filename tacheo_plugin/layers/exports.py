"""Any layers of lines, parcels and contours, as a plan to export."""

from __future__ import annotations

from ..model import Points
from ..plan.exports import DrawnContour, DrawnLine, DrawnParcel, PlanContent
from .lines import line_codes
from .parcels import names_of
from .table import Table


def plan_content(
    points: Points | None, lines: Table | None, parcels: Table | None, contours: Table | None
) -> PlanContent:
    return PlanContent(
        points,
        [] if lines is None else list(map(DrawnLine, line_codes(lines), lines.wkb)),
        [] if parcels is None else list(map(DrawnParcel, names_of(parcels), parcels.wkb)),
        [] if contours is None else _contours(contours),
    )


def _contours(table: Table) -> list[DrawnContour]:
    elevations, is_index = table.values("elevation"), table.values("is_index")
    return [
        DrawnContour(
            None if elevations is None else elevations[i], is_index is not None and bool(is_index[i]), wkb
        )
        for i, wkb in enumerate(table.wkb)
    ]
