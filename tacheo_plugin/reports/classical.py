"""The report of an intersection or a resection: the points, then the lines that fix each."""

from __future__ import annotations

import math

from ..angles import AngleUnit, format_angle, format_fine
from ..i18n import later, tr
from ..listing import first_few, number
from ..network.fixes import Fixes, FixStatus, Method
from .html import Html, join, section, table, tag, verdict

_MOST_POINTS = 2000
_METHODS = {
    Method.INTERSECTION: later("intersection"),
    Method.POTHENOT: later("resection (Pothenot)"),
    Method.HANSEN: later("double resection (Hansen)"),
}
_STATUSES = {
    FixStatus.OK: "",
    FixStatus.WEAK: later("weak figure"),
    FixStatus.SUSPECT: later("the sights disagree"),
    FixStatus.UNSOLVED: later("not computed"),
    FixStatus.INCOMPLETE: later("not computed"),
}


def fixes_verdict(result: Fixes) -> Html:
    doubtful = [result.names[fix.point] for fix in result.fixes if fix.status is not FixStatus.OK]
    solved = [fix for fix in result.fixes if fix.sides]
    unchecked = [result.names[fix.point] for fix in solved if math.isnan(fix.miss) and math.isnan(fix.z_gap)]
    sentences = [tr("Points computed: {count} of {total}.", count=len(solved), total=len(result.fixes))]
    if doubtful:
        sentences.append(tr("Weak, suspect or not computed: {points}.", points=first_few(doubtful)))
    if unchecked:
        sentences.append(tr("No spare direction or height checks {points}.", points=first_few(unchecked)))
    return verdict(" ".join(sentences), not doubtful)


def fixes_report(result: Fixes, unit: AngleUnit) -> Html:
    names, fixes = (
        result.names,
        sorted(result.fixes, key=lambda fix: fix.status is FixStatus.OK)[:_MOST_POINTS],
    )
    headers = [
        *(
            tr("Point"),
            tr("Method"),
            tr("Remark"),
            "x (m)",
            "y (m)",
            "z (m)",
            tr("Orientation ({a})", a=unit.value),
        ),
        *(tr("Worst miss (m)"), tr("Gap in height (m)"), tr("Shift for 1 mgon (m)")),
    ]
    rows = [
        (
            *(
                names[fix.point],
                tr(_METHODS[fix.method]),
                _STATUSES[fix.status] and tr(_STATUSES[fix.status]),
            ),
            *map(number, (fix.at.real, fix.at.imag, fix.z)),
            "" if math.isnan(fix.orientation) else format_angle(fix.orientation, unit),
            *map(number, (fix.miss, fix.z_gap, fix.sensitivity)),
        )
        for fix in fixes
    ]
    bad = [i for i, fix in enumerate(fixes) if fix.status is not FixStatus.OK]
    side_headers = [
        *(tr("Point"), tr("Line to"), tr("Azimuth ({a})", a=unit.value), tr("Grid distance (m)")),
        *(tr("Residual"), tr("Height by this line (m)")),
    ]
    sides = [
        (
            *(names[fix.point], names[side.point], format_angle(side.azimuth, unit), number(side.length)),
            *("" if math.isnan(fix.miss) else format_fine(side.residual, unit), number(side.z)),
        )
        for fix in fixes
        for side in fix.sides
    ]
    cut = tr("Only {count} points are listed here. The layer has them all.", count=len(fixes))
    note = [tag("p", cut)] if len(fixes) < len(result.fixes) else []
    return join(
        [
            section(tr("Points"), *note, table(headers, rows, 3, bad)),
            section(tr("Lines of sight"), table(side_headers, sides, 2)),
        ]
    )
