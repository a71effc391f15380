"""The report of a station reduction: a summary, the checks between stations, then each set-up."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..angles import AngleUnit, format_angle
from ..arrays import Indices, Lengths, Mask
from ..i18n import later, tr
from ..listing import first_few
from ..network.checks.stations import STADIA_TOLERANCE, TOLERANCE, Basis, Reduction
from .html import Html, folded, join, number, section, table, tag, verdict

_MOST_ROWS = 1500  # in one table; those that fail come first
_MOST_SIGHTS = 6000  # in all the set-ups' own tables
_OPEN_ROWS = 80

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


def stations_verdict(reduction: Reduction) -> Html:
    sights, setups = reduction.sights, reduction.setups
    if not len(setups):
        return verdict(
            tr("There is no sight to reduce: the observations are legs, angles or levelling."), True
        )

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
    return verdict(" ".join(sentences), not len(faulty) and not len(loose))


def stations_report(reduction: Reduction, unit: AngleUnit) -> Html:
    if not len(reduction.means):
        return Html()
    report = _Report(reduction, unit)
    return join([report.summary(), report.reciprocal(), report.links(), report.eccentric(), report.setups()])


class _Report:
    def __init__(self, reduction: Reduction, unit: AngleUnit) -> None:
        self.reduction, self.unit = reduction, unit
        self.sights, self.means, self.names = reduction.sights, reduction.means, reduction.sights.names
        self.symbol = {AngleUnit.GON: "gon", AngleUnit.MIL: "mil", AngleUnit.DEG: "°"}.get(unit, "° ′ ″")
        order = np.argsort(self.means.setup, kind="stable")
        own = np.split(order, np.flatnonzero(np.diff(self.means.setup[order])) + 1)
        self.own = dict(zip(reduction.setups.tolist(), own))

    def angle(self, angle: float) -> str:
        return "" if math.isnan(angle) else format_angle(angle, self.unit)

    def fine(self, angle: float, sign: bool = False) -> str:
        return number(angle / self.unit.fine[1], 3 if self.unit is AngleUnit.MIL else 1, sign)

    def headers(self, *texts: str) -> list[str]:
        """{a} stands for the unit of angles, and {f} for that of their errors."""
        return [tr(text, a=self.symbol, f=self.unit.fine[0]) for text in texts]

    def station(self, setup: int) -> str:
        return self.names[self.sights.setup_station[setup]]

    def source(self, entry: int) -> str:
        row = self.sights.rows[entry]
        return tr("{file}, line {line}", file=row.file, line=row.line) if row.line else row.file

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
        setups, bad = _chosen(reduction.faults[reduction.setups] > 0)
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
            "and beyond twice that against a known point.",
            fixed=f"{TOLERANCE[0] * 1e3:g}",
            share=f"{TOLERANCE[1] * 1e5:g}",
            staff_fixed=f"{STADIA_TOLERANCE[0] * 1e3:g}",
            staff_share=f"{STADIA_TOLERANCE[1] * 1e5:g}",
        )
        return section(tr("Set-ups"), tag("p", rule), _register(headers, rows, 3, bad, len(reduction.setups)))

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
        chosen, bad = _chosen(lines.is_bad)
        rows = [
            (
                self.names[a],
                self.names[b],
                *(number(hd), number(back_hd), _mm(hd - back_hd)),
                *(number(dz, sign=True), number(back_dz, sign=True), _mm(dz + back_dz)),
            )
            for a, b, hd, back_hd, dz, back_dz, _ in zip(*(column[chosen] for column in lines))
        ]
        return section(tr("Forward against backward"), _register(headers, rows, 2, bad, len(lines.hd)))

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
        chosen, bad = _chosen(np.array([link.is_bad for link in links]))
        rows = [
            (
                *map(self.station, link.setups),
                " – ".join(self.names[point] for point in link.points),
                *map(number, link.lengths),
                _mm(link.lengths[0] - link.lengths[1]),
                *map(self.angle, (*link.directions, link.turn)),
            )
            for link in (links[i] for i in chosen)
        ]
        text = tr("The line between two link points checks the distances and carries the orientation.")
        return section(tr("Link points"), tag("p", text), _register(headers, rows, 3, bad, len(links)))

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
            for i, row in ((i, sights.rows[i]) for i in entries[:_MOST_ROWS])
        ]
        return section(tr("Eccentric targets and stations"), _register(headers, rows, 2, [], len(entries)))

    def setups(self) -> Html:
        """If there are too many sights, side shots are left out first, then the set-ups with no fault."""
        reduction, means = self.reduction, self.means
        is_tie = np.isfinite(
            np.fmax.reduce([reduction.residual_hz, reduction.residual_hd, reduction.residual_dz])
        )
        is_bad = reduction.is_scattered | reduction.misses_control
        shown = is_tie | is_bad | (means.count > 1) | (len(means) <= _MOST_ROWS)
        room, parts = _MOST_SIGHTS, {}
        for setup in sorted(self.own, key=lambda setup: not reduction.faults[setup]):
            own = self.own[setup][shown[self.own[setup]]]
            own = own[_chosen(is_bad[own])[0]] if len(own) > room else own
            if room > 0 and len(own):
                room -= len(own)
                title = tr(
                    "Set-up {number}: station {station}", number=setup + 1, station=self.station(setup)
                )
                parts[setup] = tag(
                    "details",
                    tag("summary", title),
                    tag("p", self.source(means.entry[self.own[setup][0]])),
                    *self.ties(own[is_tie[own]]),
                    *self.mean_sights(own),
                    **({"open": ""} if is_bad[own].any() or len(means) <= _OPEN_ROWS else {}),
                )
        text = tr("Only a part of the sights is listed here. “Reduce stations” gives them all as a layer.")
        note = [tag("p", text)] if _MOST_SIGHTS - room < len(means) else []
        return section(tr("Sights of each set-up"), *note, *(parts[setup] for setup in sorted(parts)))

    def heights(self, own: Indices) -> tuple[str, Lengths]:
        """A heading and its values. With no instrument height they count from the axis, as Porro's do."""
        if np.isnan(self.means.dz[own]).all() and np.isfinite(self.means.dz_axis[own]).any():
            return later("Height above the axis (m)"), self.means.dz_axis
        return later("Height difference (m)"), self.means.dz

    def ties(self, own: Indices) -> Iterator[Html]:
        if not len(own):
            return
        reduction, means = self.reduction, self.means
        height, dz = self.heights(own)
        headers = self.headers(
            later("Target"),
            later("Coordinates"),
            later("Hz ({a})"),
            later("Azimuth ({a})"),
            later("Residual ({f})"),
            later("Grid distance (m)"),
            later("Residual (mm)"),
            height,
            later("Residual (mm)"),
        )
        rows = [
            (
                self.names[means.target[i]],
                tr("known") if reduction.is_known[i] else tr("provisional"),
                *(self.angle(means.hz[i]), self.angle(reduction.azimuth[i])),
                self.fine(reduction.residual_hz[i], True),
                *(number(means.grid_hd[i]), _mm(reduction.residual_hd[i])),
                *(number(dz[i], sign=True), _mm(reduction.residual_dz[i])),
            )
            for i in own
        ]
        yield tag("h4", tr("Orientation, and residuals on known and shared points"))
        yield table(headers, rows, 2, np.flatnonzero(reduction.misses_control[own]).tolist())

    def mean_sights(self, own: Indices) -> Iterator[Html]:
        means = self.means
        height, dz = self.heights(own)
        headers = self.headers(
            later("Target"),
            later("Line"),
            later("Face 1 + face 2"),
            later("ht (m)"),
            later("Hz ({a})"),
            later("Spread ({f})"),
            later("V ({a})"),
            later("Spread ({f})"),
            later("Slope distance (m)"),
            later("Spread (mm)"),
            later("Horizontal distance (m)"),
            height,
        )
        rows = [
            (
                self.names[means.target[i]],
                self.sights.rows[means.entry[i]].line or "",
                f"{means.count[i] - means.count_face_2[i]} + {means.count_face_2[i]}",
                number(self.sights.ht[means.entry[i]]),
                *(self.angle(means.hz[i]), self.fine(means.spread_hz[i])),
                *(self.angle(means.v[i]), self.fine(means.spread_v[i])),
                *(number(means.sd[i]), _mm(means.spread_d[i], False)),
                *(number(means.hd[i]), number(dz[i], sign=True)),
            )
            for i in own
        ]
        yield tag("h4", tr("Means of faces and rounds"))
        yield table(headers, rows, 1, np.flatnonzero(self.reduction.is_scattered[own]).tolist())


def _mm(metres: float, sign: bool = True) -> str:
    return number(1000 * metres, 1, sign)


def _chosen(is_bad: Mask) -> tuple[Indices, list[int]]:
    """The rows to show, in their own order, and which of those are bad."""
    chosen = np.sort(np.argsort(~is_bad, kind="stable")[:_MOST_ROWS])
    return chosen, np.flatnonzero(is_bad[chosen]).tolist()


def _register(
    headers: Sequence[str], rows: Sequence[Sequence[object]], text_columns: int, bad: list[int], total: int
) -> Html:
    """A table. A long one is folded, and its bad rows are shown above it."""
    whole = table(headers, rows, text_columns, bad)
    if len(rows) <= _OPEN_ROWS:
        return whole
    failing = [rows[i] for i in bad[:_OPEN_ROWS]]
    shown = table(headers, failing, text_columns, range(len(failing))) if failing else Html()
    return join([shown, folded(tr("Show {count} of {total} rows", count=len(rows), total=total), whole)])
