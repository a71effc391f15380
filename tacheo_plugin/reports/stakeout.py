"""The list that is taken to the field to set marks again."""

from __future__ import annotations

import math

from ..angles import AngleUnit, format_angle
from ..i18n import tr
from ..listing import number
from ..network.stakeout import Stakeout
from ..verdict import Judgement
from .html import Html, join, notice, section, table, tag, verdict


def stakeout_verdict(stakeout: Stakeout, unit: AngleUnit, judgement: Judgement) -> Html:
    text = tr(
        "Set up on {station}, sight {backsight} and set the circle to {circle}. As a check, the horizontal "
        "distance to it must be {distance} m.",
        station=judgement.queried(stakeout.setup.station),
        backsight=judgement.queried(stakeout.setup.backsight),
        circle=format_angle(stakeout.hz[0], unit),
        distance=number(stakeout.hd[0]),
    )
    return (
        verdict(text, True) if judgement.verdict.passes else join([notice(judgement.verdict), tag("p", text)])
    )


def stakeout_report(stakeout: Stakeout, unit: AngleUnit, judgement: Judgement) -> Html:
    symbol = "°" if unit.per_turn == 360 else unit.value
    columns = {
        tr("Point"): stakeout.names,
        tr("Circle ({unit})", unit=symbol): [format_angle(hz, unit) for hz in stakeout.hz],
        tr("Horizontal distance (m)"): [number(hd) for hd in stakeout.hd],
        tr("Zenith angle ({unit})", unit=symbol): [
            "" if math.isnan(v) else format_angle(v, unit) for v in stakeout.v
        ],
        tr("Slope distance (m)"): [number(sd) for sd in stakeout.sd],
        tr("Height difference (m)"): [number(dz, sign=True) for dz in stakeout.dz],
        tr("Bearing ({unit})", unit=symbol): [format_angle(azimuth, unit) for azimuth in stakeout.azimuth],
        **{axis: [number(value) for value in values] for axis, values in zip("XYZ", stakeout.xyz.T)},
        tr("Doubt"): [tr("in doubt") if name in judgement.doubts else "" for name in stakeout.names],
    }
    columns = {header: cells for header, cells in columns.items() if any(cells)}
    explanation = tr(
        "Station: {position}. Instrument height {hi} m, target height {ht} m. The circle runs clockwise. "
        "Distances are those on the ground: leave the instrument's scale factor at 1.",
        position=", ".join(filter(None, map(number, stakeout.station))),
        hi=number(stakeout.setup.hi),
        ht=number(stakeout.setup.ht),
    )
    return section(
        tr("Points to set out"), tag("p", explanation), table(list(columns), zip(*columns.values()))
    )
