"""The record of a division: the parts against the whole, and where to set the new corners."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..geometry.places import place_text
from ..i18n import tr
from ..listing import number
from ..parcels.areas import hectares
from ..parcels.division import Corner
from ..parcels.parts import Divided
from .html import Html, join, section, table, tag, verdict

_AGREES = 0.005  # m²: what does not show in a register


def division_verdict(divided: Sequence[Divided]) -> Html:
    if all(abs(sum(parcel.part_areas) - parcel.area) < _AGREES for parcel in divided):
        return verdict(tr("The parts, measured again, add up to the whole."), True)
    return verdict(tr("The parts do not add up to the whole. Check the outline of the parcel."), False)


def division_report(divided: Sequence[Divided]) -> Html:
    return join(map(_parcel, divided))


def _parcel(parcel: Divided) -> Html:
    areas = [
        *zip((part.name for part in parcel.parts), parcel.part_areas),
        (tr("Sum"), sum(parcel.part_areas)),
        (tr("Whole parcel"), parcel.area),
    ]
    rows = ((name, number(area, 2), hectares(area)) for name, area in areas)
    content = [table([tr("Part"), tr("Area (m²)"), tr("Area (ha, a, ca)")], rows)]
    if parcel.corners:
        headers = [tr("New corner"), "X", "Y", tr("Old corner before"), tr("Distance (m)")]
        headers += [tr("Old corner after"), tr("Distance (m)")]
        content.append(table(headers, (_corner(*item) for item in parcel.corners.items())))
        content.append(tag("p", tr("Distances are on the grid, along the side or the arc.")))
    return section(tr("Parcel {parcel}", parcel=parcel.name), *content)


def _corner(name: str, corner: Corner) -> list[str]:
    ties = [
        place_text(corner.side_start),
        number(corner.from_start),
        place_text(corner.side_end),
        number(corner.to_end),
    ]
    return [
        name,
        number(corner.place.real),
        number(corner.place.imag),
        *([""] * 4 if math.isnan(corner.to_end) else ties),
    ]
