"""The report of a deed: its closure and area, then each call as it was understood."""

from __future__ import annotations

from ..angles import AngleUnit, format_angle
from ..geodesy.polar import azimuth_of
from ..i18n import tr
from ..listing import number
from ..parcels.areas import hectares
from ..parcels.deeds import Deed, DeedUnits
from .html import Html, section, table, tag

_ACRE = 43_560  # square feet


def deed_summary(deed: Deed, units: DeedUnits, area: float) -> str:
    gap = abs(deed.misclosure)
    closure = tr(
        "The misclosure is {gap} on a perimeter of {perimeter}, which is 1 in {ratio}.",
        gap=units.length(gap, 3),
        perimeter=units.length(deed.perimeter),
        ratio=number(deed.perimeter / max(gap, 0.0001), 0),
    )
    if not deed.is_closed:
        return f"{closure} {tr('A side of that length was added to draw it. Do not use its area.')}"
    contents = hectares(area)
    if units.metres != 1:
        contents = tr("{acres} acres", acres=number(area / units.metres**2 / _ACRE, 4))
    return f"{closure} {tr('Its area is {area} m², or {contents}.', area=number(area, 2), contents=contents)}"


def deed_report(deed: Deed, units: DeedUnits, start: complex, spreads: bool) -> Html:
    headers = [tr("Call"), tr("Direction"), tr("Distance or chord"), tr("Radius"), tr("Arc")]
    headers += [tr("Central angle"), tr("Easting of its start (m)"), tr("Northing of its start (m)")]
    rows = []
    for call, course, corner in zip(deed.calls, deed.courses, deed.corners(start)):
        curve = ["", "", ""]
        if course.radius:
            angle = format_angle(abs(course.delta), units.angle or AngleUnit.DMS)
            side = tr("to the right") if course.delta > 0 else tr("to the left")
            curve = [units.length(course.radius), units.length(course.length), f"{angle} {side}"]
        side_figures = units.direction(azimuth_of(course.chord)), units.length(abs(course.chord))
        rows.append([call.row, *side_figures, *curve, number(corner.real), number(corner.imag)])
    text = tr("The misclosure is left in the last side.")
    if spreads and deed.is_closed:
        text = tr("The misclosure is spread over the sides, in proportion to their lengths.")
    return section(tr("Calls"), tag("p", text), table(headers, rows))
