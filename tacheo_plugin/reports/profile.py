"""The report of profiles: for each line, a plot and a table."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from ..listing import number
from ..terrain.profile import Profile
from .html import Html, folded, join, section, table, tag

_WIDTH, _HEIGHT = 900, 300  # of the plot's frame, in pixels
_LEFT, _TOP, _RIGHT, _BOTTOM = 72, 12, 28, 46
_EXAGGERATIONS = (1, 2, 5, 10, 20, 50)
_MAX_PLOTS, _MAX_ROWS = 200, 20_000  # so that a browser can open the page


def profiles_report(
    profiles: Sequence[tuple[str, Profile]], listed: Sequence[tuple[str, Profile]], unit: str
) -> Html:
    """`profiles` are drawn; `listed` are the same lines, at the points of the table."""
    with_tables = sum(len(points.z) for _, points in listed[:_MAX_PLOTS]) <= _MAX_ROWS
    parts = [
        section(
            tr("Line {name}", name=name),
            _drawing(profile, unit),
            _register(points, unit) if with_tables else "",
        )
        for (name, profile), (_, points) in zip(profiles[:_MAX_PLOTS], listed)
    ]
    if len(profiles) > _MAX_PLOTS or not with_tables:
        parts.insert(
            0,
            tag("p", tr("There is too much to show on one page. The layer of profile points holds it all.")),
        )
    return join(parts)


def _register(profile: Profile, unit: str) -> Html:
    slopes = np.append(100 * profile.slopes, np.nan)
    rows = (
        (number(along), number(z), number(slope, 2, sign=True))
        for along, z, slope in zip(profile.chainage, profile.z, slopes)
    )
    headers = [
        tr("Chainage ({unit})", unit=unit),
        tr("Height ({unit})", unit=unit),
        tr("Slope to the next (%)"),
    ]
    return folded(tr("Table of points ({count})", count=len(profile.z)), table(headers, rows, text_columns=0))


def _drawing(profile: Profile, unit: str) -> Html:
    if np.isnan(profile.z).all() or len(profile.z) < 2:
        return tag("p", tr("This line does not pass over the surveyed ground."))
    length, low, high = profile.chainage[-1], float(np.nanmin(profile.z)), float(np.nanmax(profile.z))
    across = _WIDTH / length  # pixels to a unit of length
    exaggeration = max([1, *(times for times in _EXAGGERATIONS if (high - low) * across * times <= _HEIGHT)])
    across = min(across, 2 * _HEIGHT / max(high - low, 1e-9))
    up = across * exaggeration
    rise = _round_step(40 / up)
    floor, ceiling = math.floor(low / rise - 0.3) * rise, math.ceil(high / rise + 0.1) * rise
    width, height = length * across, (ceiling - floor) * up

    fills, lines = "", ""
    x, y = profile.chainage * across, (ceiling - profile.z) * up
    for run in np.split(np.arange(len(y)), np.flatnonzero(np.isnan(y))):
        if len(run := run[np.isfinite(y[run])]):
            path = "M" + " ".join(f"{x[i]:.1f},{y[i]:.1f}" for i in run)
            lines += path
            fills += f"{path}V{height:.1f}H{x[run[0]]:.1f}Z"
    grid, figures = "", []
    for level in np.arange(floor, ceiling + rise / 2, rise):
        grid += f"M0,{(ceiling - level) * up:.1f}H{width:.1f}"
        figures.append(_text(_tick(level, rise), -6, (ceiling - level) * up + 4, "end"))
    pace = _round_step(70 / across)
    for along in np.arange(0, length * (1 + 1e-9), pace):
        grid += f"M{along * across:.1f},0V{height:.1f}"
        figures.append(_text(_tick(along, pace), along * across, height + 17))
    plot = tag(
        "svg",
        tag("path", d=fills, fill="#efe4d0"),
        tag("path", d=grid, fill="none", stroke="#000", stroke_opacity=0.14),
        tag("rect", width=f"{width:.1f}", height=f"{height:.1f}", fill="none", stroke="#777"),
        tag("path", d=lines, fill="none", stroke="#80552e", stroke_width=1.8, stroke_linejoin="round"),
        *figures,
        _text(tr("Chainage ({unit})", unit=unit), width / 2, height + 37),
        tag("g", _text(tr("Height ({unit})", unit=unit), -height / 2, 14 - _LEFT), transform="rotate(-90)"),
        viewBox=f"{-_LEFT} {-_TOP} {_LEFT + _WIDTH + _RIGHT} {_TOP + height + _BOTTOM:.0f}",
        width=_LEFT + _WIDTH + _RIGHT,
        font_size=12,
        role="img",
    )
    caption = tr(
        "Length {length} {unit}; heights from {low} to {high} {unit}. Vertical exaggeration: × {times}.",
        length=number(length, 2),
        low=number(low, 2),
        high=number(high, 2),
        unit=unit,
        times=exaggeration,
    )
    return join([tag("p", caption), plot])


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(digit * power for digit in (1, 2, 5, 10) if digit * power >= least)


def _tick(value: float, step: float) -> str:
    return number(value, max(0, -math.floor(math.log10(step))))


def _text(text: str, x: float, y: float, anchor: str = "middle") -> Html:
    return tag("text", text, x=f"{x:.1f}", y=f"{y:.1f}", text_anchor=anchor)
