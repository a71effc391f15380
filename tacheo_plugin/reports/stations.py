"""The report of a station reduction: a summary, the checks between stations, then each set-up."""

from __future__ import annotations

import math

import numpy as np

from ..angles import AngleUnit
from ..arrays import Indices
from ..i18n import later, tr
from ..listing import first_few, number
from ..network.checks.stations import CONTROL_ALLOWANCE, STADIA_TOLERANCE, TOLERANCE, Basis, Reduction
from .html import Html, join, section, tag
from .station_registers import MOST_ROWS, StationRegisters, chosen_rows, millimetres, register
from .station_sheets import SetupSheets

_BASES = {
    Basis.KNOWN: later("known points"),
    Basis.FREE: later("free station"),
    Basis.BACKSIGHT: later("backsights"),
    Basis.LINK: later("link points"),
    Basis.AZIMUTH: later("azimuths"),
    Basis.INSTRUMENT: later("the instrument"),
    Basis.ASSUMED: later("assumed"),
    Basis.NONE: later("not oriented"),
}


def stations_summary(reduction: Reduction) -> str:
    sights, setups = reduction.sights, reduction.setups
    if not len(setups):
        return tr("There is no sight to reduce: the observations are legs, angles or levelling.")

    def stations(chosen: Indices) -> str:
        return first_few(list(dict.fromkeys(sights.names[point] for point in sights.setup_station[chosen])))

    means = reduction.means
    aimed = np.unique(means.setup[np.isfinite(means.hz)])
    loose, faulty = aimed[np.isnan(reduction.orientation[aimed])], setups[reduction.faults[setups] > 0]
    sentences = [
        tr("Set-ups: {setups}. Sights: {sights}.", setups=len(setups), sights=int(means.count.sum()))
    ]
    if len(faulty):
        sentences.append(tr("Checks fail at {stations}: see the rows in red.", stations=stations(faulty)))
    elif reduction.checks:
        sentences.append(tr("Checks made: {count}, and none fails.", count=reduction.checks))
    else:
        sentences.append(tr("Nothing was measured twice, so nothing could be checked."))
    if len(loose):
        sentences.append(tr("Not oriented: {stations}.", stations=stations(loose)))
    return " ".join(sentences)


def stations_report(reduction: Reduction, unit: AngleUnit) -> Html:
    if not len(reduction.means):
        return Html()
    report = _Summary(reduction, unit)
    return join(
        [
            report.summary(),
            report.reciprocal(),
            report.links(),
            report.eccentric(),
            SetupSheets(reduction, unit).setups(),
        ]
    )


class _Summary(StationRegisters):
    """The sections that cover all the set-ups."""

    def summary(self) -> Html:
        reduction, sights = self.reduction, self.sights
        headers = self.headers(
            later("Set-up"),
            later("Station"),
            later("Oriented by"),
            later("Sights"),
            later("hi (m)"),
            later("Orientation ({a})"),
            later("Largest residual ({f})"),
            later("Collimation ({f})"),
            later("Index error ({f})"),
            later("Failed checks"),
        )
        setups, bad = chosen_rows(reduction.faults[reduction.setups] > 0)
        rows = [
            (
                setup + 1,
                self.station(setup),
                tr(_BASES[reduction.basis[setup]]),
                self.means.count[self.own[setup]].sum(),
                number(sights.hi[self.means.entry[self.own[setup][0]]]),
                self.angle(reduction.orientation[setup]),
                self.fine(np.fmax.reduce(np.abs(reduction.residual_hz[self.own[setup]]))),
                self.fine(sights.collimation[setup], True),
                self.fine(sights.index_error[setup], True),
                reduction.faults[setup] or "",
            )
            for setup in reduction.setups[setups].tolist()
        ]
        rule = tr(
            "The orientation is the azimuth of the circle's zero. A check fails beyond {fixed} mm + "
            "{share} mm per 100 m at the target ({staff_fixed} mm + {staff_share} mm with a stadia staff), "
            "and against a known point beyond twice that, plus {times} times its standard deviation.",
            times=f"{CONTROL_ALLOWANCE:g}",
            fixed=f"{TOLERANCE[0] * 1e3:g}",
            share=f"{TOLERANCE[1] * 1e5:g}",
            staff_fixed=f"{STADIA_TOLERANCE[0] * 1e3:g}",
            staff_share=f"{STADIA_TOLERANCE[1] * 1e5:g}",
        )
        return section(tr("Set-ups"), tag("p", rule), register(headers, rows, 3, bad, len(reduction.setups)))

    def reciprocal(self) -> Html:
        lines = self.reduction.reciprocal
        if not len(lines.hd):
            return Html()
        headers = self.headers(
            later("From"),
            later("To"),
            later("Distance forward (m)"),
            later("Distance back (m)"),
            later("Difference (mm)"),
            later("Height forward (m)"),
            later("Height back (m)"),
            later("Difference (mm)"),
        )
        chosen, bad = chosen_rows(lines.is_bad)
        rows = [
            (
                self.names[a],
                self.names[b],
                *(number(hd), number(back_hd), millimetres(hd - back_hd)),
                *(number(dz, sign=True), number(back_dz, sign=True), millimetres(dz + back_dz)),
            )
            for a, b, hd, back_hd, dz, back_dz, _ in zip(*(column[chosen] for column in lines))
        ]
        return section(tr("Forward against backward"), register(headers, rows, 2, bad, len(lines.hd)))

    def links(self) -> Html:
        links = self.reduction.links
        if not links:
            return Html()
        headers = self.headers(
            later("Station A"),
            later("Station B"),
            later("Link points"),
            later("Length from A (m)"),
            later("Length from B (m)"),
            later("Difference (mm)"),
            later("Direction at A ({a})"),
            later("Direction at B ({a})"),
            later("Orientation of B minus A ({a})"),
        )
        chosen, bad = chosen_rows(np.array([link.is_bad for link in links]))
        rows = [
            (
                *map(self.station, link.setups),
                " – ".join(self.names[point] for point in link.points),
                *map(number, link.lengths),
                millimetres(link.lengths[0] - link.lengths[1]),
                *map(self.angle, (*link.directions, link.turn)),
            )
            for link in (links[i] for i in chosen)
        ]
        text = tr("The line between two link points checks the distances and carries the orientation.")
        return section(tr("Link points"), tag("p", text), register(headers, rows, 3, bad, len(links)))

    def eccentric(self) -> Html:
        sights = self.sights
        entries = [
            i for i, row in enumerate(sights.rows) if row.along or row.across or row.up or row.centre_hd
        ]
        if not entries:
            return Html()
        headers = self.headers(
            later("Station"),
            later("Target"),
            later("Along (m)"),
            later("Across (m)"),
            later("Up (m)"),
            later("To the centre (m)"),
            later("Hz read ({a})"),
            later("Hz reduced ({a})"),
            later("Distance read (m)"),
            later("Distance reduced (m)"),
        )
        rows = [
            (
                *(row.station, row.target),
                *(number(offset or None, sign=True) for offset in (row.along, row.across, row.up)),
                number(row.centre_hd),
                *(self.angle(math.nan if row.hz is None else row.hz), self.angle(sights.hz[i])),
                *(number(row.sd or row.hd or None), number(np.fmax(sights.sd[i], sights.hd[i]))),
            )
            for i, row in ((i, sights.rows[i]) for i in entries[:MOST_ROWS])
        ]
        return section(tr("Eccentric targets and stations"), register(headers, rows, 2, [], len(entries)))
