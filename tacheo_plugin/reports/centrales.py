"""The report of a polygonation by centrales: the verdict, the routes, their sheets and the rings."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..angles import AngleUnit, format_angle
from ..geodesy.polar import azimuth_of
from ..i18n import tr
from ..listing import first_few, number
from ..network.adjustment.solution import Quantity
from ..network.adjustment.wording import amount
from ..network.centrales.closures import Closure
from ..network.centrales.faults import route_name
from ..network.centrales.framework import Spread
from ..network.centrales.method import Centrales, CentraleSolution
from .html import Html, folded, join, section, table, tag

_MOST_ROWS = 1000
_MOST_SHEETS = 200


def centrales_summary(solution: CentraleSolution) -> str:
    result = solution.centrales
    names = solution.points.names
    checked = [closure for closure in result.closures if closure.is_checked]
    if result.faults:
        sentences = [
            tr("The survey is out of tolerance. Find the blunder before you use these coordinates."),
            result.faults[0].text,
        ]
        if len(result.faults) > 1:
            sentences.append(tr("Other failures: {count}.", count=len(result.faults) - 1))
    elif checked:
        worst = max(checked, key=lambda closure: closure.excess)
        sentences = [
            tr(
                "Every route closes within its tolerance. The worst, {route}, takes {share} % of it.",
                route=route_name(worst, names),
                share=round(100 * worst.excess),
            )
        ]
    else:
        sentences = [tr("No route closes on a known point or on itself, so an error would not show.")]
    on_checked = {point for closure in checked for point in closure.points}
    loose = [p for closure in result.closures for p in closure.points[1:] if p not in on_checked]
    if checked and (loose or result.uncompensated):
        points = first_few(names[point] for point in dict.fromkeys([*loose, *result.uncompensated]))
        sentences.append(tr("Checked by no route: {points}.", points=points))
    if solution.undetermined:
        sentences.append(tr("Not determined: {points}.", points=first_few(list(solution.undetermined))))
    return " ".join(sentences)


def centrales_report(solution: CentraleSolution, unit: AngleUnit) -> Html:
    result = solution.centrales
    if not result.closures:
        return Html()
    return join(
        [
            section(tr("Routes"), *_method(result, unit), *_routes(solution, unit)),
            _centrales(solution),
            section(tr("Traverse sheets"), *_sheets(solution, unit)),
            _rings(solution),
        ]
    )


def _method(result: Centrales, unit: AngleUnit) -> list[Html]:
    settings = result.settings
    sentences = [
        tr("A misclosure is what the route gives less what was adopted. Lengths are in metres."),
        tr("Misclosures are spread equally over the legs.")
        if settings.spread is Spread.EQUALLY
        else tr("Misclosures are spread in proportion to the length of the legs."),
        tr(
            "The tolerance is E + m·D up to 900 m and √(m·D) beyond 1000 m, with E = {constant} m and "
            "m = {ratio}; for n angles it is {angle} × √n.",
            constant=f"{settings.tolerance.constant:g}",
            ratio=f"{settings.tolerance.ratio:g}",
            angle=amount(settings.angle_tolerance, Quantity.ANGLE, unit),
        ),
        tr("A misclosure along the line points to the distances, and one across it to the orientation."),
    ]
    return [tag("p", " ".join(sentences))]


def _chosen(closures: Sequence[Closure], most: int) -> tuple[list[Closure], Html]:
    """All of them in their order; or, of too many, the worst, and a sentence that says so."""
    if len(closures) <= most:
        return list(closures), Html()
    note = tr("Only the worst {shown} of {count} are listed.", shown=most, count=len(closures))
    return sorted(closures, key=lambda closure: -closure.excess)[:most], tag("p", note)


def _routes(solution: CentraleSolution, unit: AngleUnit) -> list[Html]:
    closures, note = _chosen(solution.centrales.closures, _MOST_ROWS)
    headers = [tr("Route"), tr("Order"), tr("Legs"), tr("Length"), tr("Along"), tr("Across"), "Δz"]
    headers += [tr("Misclosure"), tr("Tolerance")]
    if any(closure.angles for closure in closures):
        headers += [tr("Angular misclosure"), tr("Tolerance")]
    rows = (
        [
            route_name(closure, solution.points.names),
            closure.order or "",
            len(closure.legs),
            number(closure.length or math.nan, 1),
            *(number(part, sign=True) for part in (closure.along, closure.across, closure.misclosure[2])),
            *((number(closure.gap), number(closure.tolerance)) if closure.is_checked else (tr("open"), "")),
            *(_fine(angle, unit) for angle in (closure.angular, closure.angular_tolerance)),
        ]
        for closure in closures
    )
    register = table(headers, rows, 1, (i for i, closure in enumerate(closures) if closure.excess > 1))
    return [note, register if len(closures) <= 60 else folded(tr("Register of the routes"), register)]


def _centrales(solution: CentraleSolution) -> Html:
    points = solution.points
    by_centrale: dict[int, list[Closure]] = {}
    for closure in solution.centrales.closures:
        if closure.order:
            by_centrale.setdefault(closure.points[-1], []).append(closure)
    rows: list[list[object]] = []
    for centrale, closures in by_centrale.items():
        if len(rows) > _MOST_ROWS:
            rows.append(["…"])
            break
        for closure in closures:
            arrival = points.xyz[closure.points[0]] + closure.vectors.sum(axis=0)
            arrival[np.isnan(closure.misclosure) & closure.is_checked] = np.nan
            origin = tr("from {point}", point=points.names[closure.points[0]])
            name, order = (
                (tag("b", points.names[centrale]), closure.order) if closure is closures[0] else ("", "")
            )
            rows.append([name, origin, order, number(closure.share, 2), *map(number, arrival)])
        adopted = ["", tr("adopted"), "", ""]
        rows.append([tag("b", cell) for cell in (*adopted, *map(number, points.xyz[centrale]))])
    if not rows:
        return Html()
    register = table([tr("Centrale"), tr("Route"), tr("Order"), tr("Weight"), "x", "y", "z"], rows, 2)
    return section(
        tr("Centrales"), register if len(rows) <= 60 else folded(tr("Register of the centrales"), register)
    )


def _sheets(solution: CentraleSolution, unit: AngleUnit) -> list[Html]:
    closures, note = _chosen(solution.centrales.closures, _MOST_SHEETS)
    sheets = [(route_name(c, solution.points.names), _sheet(c, solution, unit)) for c in closures]
    if len(sheets) <= 3:
        return [join([tag("h3", title), sheet]) for title, sheet in sheets]
    return [note, *(folded(title, sheet) for title, sheet in sheets)]


def _sheet(closure: Closure, solution: CentraleSolution, unit: AngleUnit) -> Html:
    """Each row has a station's angle, the leg that arrives there with its corrections, and the result."""
    xyz = solution.points.xyz[list(closure.points)]
    corrections = np.diff(xyz, axis=0) - closure.vectors
    axes = [i for i in range(0 if closure.in_plan else 2, 3) if np.isfinite(closure.vectors[:, i]).any()]
    rows = []
    for i, point in enumerate(closure.points):
        row = [solution.points.names[point]]
        if closure.angles:
            measured, correction = closure.angles[i] or (math.nan, math.nan)
            row += [_angle(measured, unit), _fine(correction, unit)]
        vector, shift = (closure.vectors[i - 1], corrections[i - 1]) if i else np.full((2, 3), np.nan)
        if 0 in axes:
            row += [_angle(azimuth_of(complex(*vector[:2])), unit), number(math.hypot(*vector[:2]))]
        rows.append([*row, *map(number, vector[axes]), *(number(v, sign=True) for v in shift[axes])])
        rows[-1] += map(number, xyz[i, axes])
    headers = [tr("Station"), *([tr("Angle"), tr("Correction")] if closure.angles else [])]
    headers += [tr("Bearing"), tr("Distance")] if 0 in axes else []
    headers += [prefix + "xyz"[i] for prefix in ("Δ", "v", "") for i in axes]
    totals = [*map(number, closure.vectors.sum(axis=0)[axes])]
    totals += [number(total, sign=True) for total in corrections.sum(axis=0)[axes]]
    lead = [tr("Sum"), *(["", _fine(-closure.angular, unit)] if closure.angles else [])]
    lead += ["", number(closure.length)] if 0 in axes else []
    return table(headers, [*rows, [tag("b", cell) for cell in (*lead, *totals, *[""] * len(axes))]])


def _rings(solution: CentraleSolution) -> Html:
    result = solution.centrales
    ways, link, _, closure = result.rings
    if not len(link):
        return Html()
    names = solution.points.names
    excess = result.rings.gap / result.ring_tolerance
    shown = np.sort(np.argsort(-excess, kind="stable")[:_MOST_ROWS]).tolist()
    rows = (
        [
            " → ".join(names[point] for point in (ways.start[i], link[i], ways.end[i]) if point >= 0),
            *map(number, ways.xyz[i]),
            *(number(part, sign=True) for part in closure[i]),
            number(result.ring_tolerance[i]),
        ]
        for i in shown
    )
    headers = [tr("Measured as"), "Δx", "Δy", "Δz", "ex", "ey", "ez", tr("Tolerance")]
    register = table(headers, rows, 1, (row for row, i in enumerate(shown) if excess[i] > 1))
    text = tr(
        "Each leg is the mean of its direct measurements, or else of those through its link points. "
        "ex, ey and ez are what each gives less that mean."
    )
    if len(shown) < len(link):
        text += " " + tr("Only the worst {shown} of {count} are listed.", shown=len(shown), count=len(link))
    return section(
        tr("Rings"),
        tag("p", text),
        register if len(shown) <= 40 else folded(tr("Register of the rings"), register),
    )


def _angle(angle: float, unit: AngleUnit) -> str:
    return "" if math.isnan(angle) else format_angle(angle, unit)


def _fine(angle: float, unit: AngleUnit) -> str:
    return "" if math.isnan(angle) else amount(angle, Quantity.ANGLE, unit)
