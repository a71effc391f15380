"""The diagram of a network and the histogram of its residuals, as inline SVG."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats, Indices
from ..i18n import tr
from ..model import Role
from ..network.adjustment.solution import Quantity, Solution, Status, magnification, round_down
from .html import Html, join, tag

_WIDTH, _TALLEST, _MARGIN = 960, 720, 46
_RED, _BLUE, _GREY, _INK = "#c62a1f", "#2b6694", "#a8a39b", "#222"
_MOST_ELLIPSES, _MOST_NAMES, _MOST_LINES = 1500, 150, 20_000


def diagram(solution: Solution) -> Html:
    """North is up. Side shots are only dots, so that the framework shows. Empty for levelling alone."""
    points, sights, residuals = solution.points, solution.sights, solution.residuals
    shown = np.flatnonzero(points.placed[: len(sights.names)])
    if len(shown) < 2:
        return Html()
    low, high = points.xyz[shown, :2].min(axis=0), points.xyz[shown, :2].max(axis=0)
    span = np.maximum(high - low, 0.01)
    zoom = float(min((_WIDTH - 2 * _MARGIN) / span[0], (_TALLEST - 2 * _MARGIN) / span[1]))
    height = float(span[1] * zoom + 2 * _MARGIN)
    at = (points.xyz[:, :2] - (low + high) / 2) * [zoom, -zoom] + [_WIDTH / 2, height / 2]
    is_detail = np.array([role is Role.DETAIL for role in points.roles])
    framework = shown[~is_detail[shown]]
    size = float(np.clip(40 / math.sqrt(len(framework) + 1), 1.2, 3))

    is_bad = np.array([status in (Status.SUSPECT, Status.REJECTED) for status in residuals.status], bool)
    ties = np.vstack([np.column_stack([sights.station, end]) for end in (sights.target, sights.backsight)])
    ties = ties[(ties[:, 1] >= 0) & (~is_detail[ties[:, 1]] | (len(shown) < 40))]
    suspects = solution.adjustment.suspects if solution.adjustment else ()
    doubted = [points.index[s.target] for s in suspects if s.kind >= Quantity.CONTROL_X]
    scale = magnification(solution)
    # With no framework to speak of, the ellipses of the side shots are all there is to see.
    ringed = shown if len(shown) < 40 or len(framework) < 3 else framework
    ringed = ringed[np.isfinite(solution.ellipses[ringed, 0])]
    ringed = ringed[:: len(ringed) // _MOST_ELLIPSES + 1]
    drawing = tag(
        "svg",
        _dots(at[shown[is_detail[shown]]], 2.2, _GREY),
        _lines(at, ties, _GREY, 0.8 if len(framework) < 300 else 0.4),
        _ellipses(at[ringed], solution.ellipses[ringed], scale * zoom),
        _lines(at, np.column_stack([residuals.station, residuals.target])[is_bad], _RED, 2.6),
        _names(solution, at, shown if len(shown) < 40 else framework),
        _marks(solution, at, framework, size),
        join(
            tag("circle", cx=f"{x:.1f}", cy=f"{y:.1f}", r=12, fill="none", stroke=_RED, stroke_width=2.6)
            for x, y in at[doubted]
            if math.isfinite(x)
        ),
        _scale_bars(zoom, scale if len(ringed) else 0, height + 18),
        viewBox=f"0 0 {_WIDTH} {height + 30:.0f}",
        width=_WIDTH,
        font_size=11,
        role="img",
        aria_label=tr("Diagram of the network"),
    )
    legend = tr(
        "North is up. ▲ control, □ datum point, ○ station, blue dot: link point, grey dot: detail. "
        "What is suspect is red."
    )
    return join([drawing, tag("p", legend)])


def _lines(at: Floats, pairs: Indices, colour: str, width: float) -> Html:
    keys = np.unique(pairs.min(axis=1).astype(np.int64) * len(at) + pairs.max(axis=1))
    ends = np.hstack([at[keys // len(at)], at[keys % len(at)]])
    ends = ends[np.isfinite(ends).all(axis=1)][:: len(keys) // _MOST_LINES + 1]
    path = "".join("M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*line) for line in ends.tolist())
    return tag("path", d=path, stroke=colour, stroke_width=width, fill="none")


def _dots(at: Floats, size: float, colour: str) -> Html:
    """Where there are thousands, one for each cell of a few pixels."""
    cell = 0.1 if len(at) < 5000 else 5
    keys = np.round(at / cell).astype(np.int64)
    spots = at[np.unique(keys[:, 0] * 2**20 + keys[:, 1], return_index=True)[1]]
    path = "".join(f"M{x:.1f} {y:.1f}h0" for x, y in spots.tolist())
    return tag("path", d=path, stroke=colour, stroke_width=f"{size:.1f}", stroke_linecap="round")


def _ellipses(at: Floats, ellipses: Floats, zoom: float) -> Html:
    shapes = (
        tag(
            "ellipse",
            rx=f"{max(minor * zoom, 0.1):.1f}",
            ry=f"{major * zoom:.1f}",
            transform=f"translate({x:.1f} {y:.1f})rotate({math.degrees(azimuth):.0f})",
        )
        for (x, y), (major, minor, azimuth) in zip(at.tolist(), ellipses.tolist())
    )
    return tag("g", *shapes, fill=_BLUE, fill_opacity=0.12, stroke=_BLUE, stroke_width=0.8)


def _marks(solution: Solution, at: Floats, shown: Indices, size: float) -> Html:
    def having(role: Role) -> Floats:
        return at[[i for i in shown.tolist() if solution.points.roles[i] is role]]

    side, stations = 1.6 * size, having(Role.STATION)
    squares = (
        f"M{x:.1f} {y:.1f}m-{side / 2:.1f} -{side / 2:.1f}h{side:.1f}v{side:.1f}h-{side:.1f}z"
        for x, y in having(Role.DATUM)
    )
    triangles = (f"M{x:.1f} {y - 7:.1f}l6 10.5h-12z" for x, y in having(Role.CONTROL))
    return join(
        [
            _dots(having(Role.LINK), 1.1 * size, _BLUE),
            _dots(stations, 2 * size, _INK),
            _dots(stations, 1.3 * size, "#fff") if len(stations) < 5000 else "",
            tag("path", d="".join(squares), fill="#fff", stroke=_INK),
            tag("path", d="".join(triangles), fill=_INK),
        ]
    )


def _names(solution: Solution, at: Floats, shown: Indices) -> Html:
    """Control first, then stations. A name that would cover another is left out."""
    points, ranks = solution.points, {Role.CONTROL: 0, Role.STATION: 1, Role.DATUM: 2}
    ordered = sorted(shown.tolist(), key=lambda i: ranks.get(points.roles[i], 3))
    if len(ordered) > _MOST_NAMES:
        ordered = [i for i in ordered if points.roles[i] is Role.CONTROL][:_MOST_NAMES]
    boxes: list[tuple[float, float, float]] = []
    texts = []
    for i in ordered:
        width, y = 6.5 * len(points.names[i]), at[i, 1] - 6
        x = at[i, 0] + 7 if at[i, 0] + 7 + width < _WIDTH else at[i, 0] - 7 - width
        if all(abs(y - row) > 11 or x > right or x + width < left for left, right, row in boxes):
            boxes.append((x, x + width, y))
            texts.append(tag("text", points.names[i], x=f"{x:.0f}", y=f"{y:.0f}"))
    return tag("g", *texts, fill=_INK, stroke="#fff", stroke_width=2.5, paint_order="stroke")


def _scale_bars(zoom: float, scale: float, y: float) -> Html:
    def bar(x: float, length: float, label: str, colour: str) -> Html:
        path = tag(
            "path", d=f"M{x} {y - 8:.0f}v5h{length:.1f}v-5", fill="none", stroke=colour, stroke_width=1.4
        )
        return join([path, tag("text", label, x=f"{x + length + 6:.0f}", y=f"{y:.0f}", fill=colour)])

    metres = round_down(160 / zoom)
    bars = [bar(_MARGIN, metres * zoom, f"{metres:g} m", _INK)]
    if scale:
        error = round_down(60 / zoom / scale)
        label = tr(
            "{size} on the standard ellipses", size=f"{error:g} m" if error >= 1 else f"{1000 * error:g} mm"
        )
        bars.append(bar(_WIDTH / 3, error * zoom * scale, label, _BLUE))
    return join(bars)


def histogram(w: Floats) -> Html:
    """Standardised residuals against the normal curve. The outer bars gather all those beyond 4."""
    w = w[np.isfinite(w)]
    if not len(w):
        return Html()
    counts = np.histogram(np.clip(w, -4.25, 4.25), np.linspace(-4.5, 4.5, 19))[0]
    steps = np.linspace(-4.5, 4.5, 91)
    normal = len(w) * 0.5 * np.exp(-(steps**2) / 2) / math.sqrt(2 * math.pi)
    tall = 150 / max(counts.max(), normal.max())
    parts = []
    for i, count in enumerate(counts.tolist()):
        if count:
            x, top, colour = 10 + 30 * i, max(count * tall, 1.5), _RED if i in (0, 17) else "#9db8cf"
            parts.append(
                tag("rect", x=x + 1, y=f"{170 - top:.1f}", width=28, height=f"{top:.1f}", fill=colour)
            )
            parts.append(tag("text", count, x=x + 15, y=f"{166 - top:.0f}", font_size=9))
    curve = " ".join(f"{280 + 60 * x:.0f},{170 - y * tall:.1f}" for x, y in zip(steps, normal))
    return tag(
        "svg",
        *parts,
        tag("polyline", points=curve, fill="none", stroke=_INK, stroke_opacity=0.55),
        tag("path", d="M10 170h540", stroke=_INK),
        *(tag("text", x, x=280 + 60 * x, y=185) for x in range(-4, 5)),
        tag("text", tr("Standardised residual w, and the normal curve"), x=280, y=203),
        viewBox="0 0 560 210",
        width=560,
        font_size=11,
        text_anchor="middle",
        role="img",
    )
