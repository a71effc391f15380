"""The findings of a polygonation by centrales: readings, rings and routes that are out of tolerance."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...angles import GON
from ...arrays import Lengths
from ...i18n import tr
from ...model import job_unit
from ...progress import Progress
from ..adjustment.solution import Quantity
from ..adjustment.wording import amount
from ..reduction.means import mean_sights
from ..reduction.sights import Sights
from ..start.values import Start
from .closures import Closure
from .legs import Rings, Vectors
from .tolerances import Tolerance


def report_scatter(sights: Sights, start: Start, rule: Tolerance, progress: Progress) -> None:
    """The faces and rounds that disagree. No ring would show them, since a leg starts from their mean."""
    means, unit = mean_sights(sights, start.xyz, start.earth), job_unit(sights.rows)
    length = means.lengths(start.xyz)
    scatter = means.scatter(length)
    reported = set()
    for i in np.flatnonzero(scatter > 0):
        tolerance, row = rule.at(length[i]), sights.rows[means.entry[i]]
        if scatter[i] > tolerance and (means.setup[i], means.target[i]) not in reported:
            reported.add((means.setup[i], means.target[i]))
            message = tr(
                "The readings from {station} to {target} are {gap} apart, for a tolerance of {tolerance}.",
                station=row.station,
                target=row.target,
                gap=amount(scatter[i], Quantity.DISTANCE, unit),
                tolerance=amount(tolerance, Quantity.DISTANCE, unit),
            )
            progress.fault(
                "sight", message, subject=row.target, file=row.file, line=row.line, size=float(scatter[i])
            )


def report_rings(sights: Sights, rings: Rings, tolerance: Lengths, progress: Progress) -> None:
    """The worst determination of each leg that has one out of tolerance, the worst leg first."""
    unit, gaps = job_unit(sights.rows), rings.gap
    worst: dict[int, int] = {}
    for i in sorted(np.flatnonzero(gaps > tolerance), key=lambda i: -gaps[i] / tolerance[i]):
        worst.setdefault(rings.leg[i], i)
    for i in worst.values():
        row = sights.rows[rings.ways.row[i]]
        ends = (rings.ways.start[i], rings.link[i], rings.ways.end[i])
        message = tr(
            "The leg measured as {way} is {gap} from the mean, for a tolerance of {tolerance}.",
            way=" → ".join(sights.names[point] for point in ends if point >= 0),
            gap=amount(gaps[i], Quantity.DISTANCE, unit),
            tolerance=amount(tolerance[i], Quantity.DISTANCE, unit),
        )
        progress.fault(
            "ring_misclosure", message, subject=row.target, file=row.file, line=row.line, size=float(gaps[i])
        )


def report_routes(sights: Sights, closures: Sequence[Closure], legs: Vectors, progress: Progress) -> None:
    """The routes that do not close, the worst first. An angular misclosure is named before a linear one."""
    unit = job_unit(sights.rows)
    for closure in sorted((c for c in closures if c.excess > 1), key=lambda closure: -closure.excess):
        if abs(closure.angular) > closure.angular_tolerance:
            quantity, gap, tolerance = Quantity.ANGLE, abs(closure.angular), closure.angular_tolerance
        else:
            quantity, gap, tolerance = Quantity.DISTANCE, closure.gap, closure.tolerance
        row = sights.rows[legs.row[closure.legs[0]]]
        message = tr(
            "The route {route} misses by {gap}, for a tolerance of {tolerance}.",
            route=route_name(closure, sights.names),
            gap=amount(gap, quantity, unit),
            tolerance=amount(tolerance, quantity, unit),
        )
        progress.fault(
            "route_misclosure",
            message,
            subject=sights.names[closure.points[-1]],
            file=row.file,
            line=row.line,
            size=gap / GON if quantity is Quantity.ANGLE else gap,
        )


def route_name(closure: Closure, names: Sequence[str]) -> str:
    """The names along a route. Of a long one, only the first two and the last two."""
    shown = [names[point] for point in closure.points]
    name = " → ".join(shown if len(shown) <= 5 else [*shown[:2], "…", *shown[-2:]])
    return name if closure.in_plan else tr("{route} (heights)", route=name)
