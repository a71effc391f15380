"""The sheet of each set-up in the station report: its orientation and its mean sights."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Indices, Lengths
from ..i18n import later, tr
from ..listing import number
from .html import Html, folded, section, table, tag
from .station_registers import MOST_ROWS, OPEN_ROWS, StationRegisters, chosen_rows, millimetres

_MOST_SIGHTS = 6000  # in all the sheets together


class SetupSheets(StationRegisters):
    def setups(self) -> Html:
        """If there are too many sights, side shots are left out first, then the set-ups with no fault."""
        reduction, means = self.reduction, self.means
        is_tie = np.isfinite(
            np.fmax.reduce([reduction.residual_hz, reduction.residual_hd, reduction.residual_dz])
        )
        is_bad = reduction.is_scattered | reduction.misses_control
        shown = is_tie | is_bad | (means.count > 1) | (len(means) <= MOST_ROWS)
        room, parts = _MOST_SIGHTS, {}
        for setup in sorted(self.own, key=lambda setup: not reduction.faults[setup]):
            own = self.own[setup][shown[self.own[setup]]]
            own = own[chosen_rows(is_bad[own])[0]] if len(own) > room else own
            if room > 0 and len(own):
                room -= len(own)
                title = tr(
                    "Set-up {number}: station {station}", number=setup + 1, station=self.station(setup)
                )
                parts[setup] = folded(
                    title,
                    tag("p", self.source(means.entry[self.own[setup][0]])),
                    *self.ties(own[is_tie[own]]),
                    *self.mean_sights(own),
                    is_open=bool(is_bad[own].any()) or len(means) <= OPEN_ROWS,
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
                *(number(means.grid_hd[i]), millimetres(reduction.residual_hd[i])),
                *(number(dz[i], sign=True), millimetres(reduction.residual_dz[i])),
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
                *(number(means.sd[i]), millimetres(means.spread_d[i], False)),
                *(number(means.hd[i]), number(dz[i], sign=True)),
            )
            for i in own
        ]
        yield tag("h4", tr("Means of faces and rounds"))
        yield table(headers, rows, 1, np.flatnonzero(self.reduction.is_scattered[own]).tolist())
