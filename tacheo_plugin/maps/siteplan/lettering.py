"""Finds a place for every label of a site plan, and sets the styles that print them there."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsPalLayerSettings, QgsRuleBasedLabeling, QgsWkbTypes
from qgis.PyQt.QtGui import QFont

from ...arrays import Positions
from ...geodesy.polar import positions
from ...i18n import tr
from ...layers.parcels import PARCEL_FIELDS
from ...listing import first_few
from ...plan.labels import FAINT, FIRM, LabelSpace
from ...plan.site import SheetFit
from ...plan.symbols import SYMBOLS
from ...progress import Progress
from ..atlas.content import Drawn
from ..atlas.pdf import POINT, text_width
from ..styles.cadastre import Theme
from ..styles.expressions import column, decimals, field_among
from ..styles.ink import font, generate, lettering, text_format
from ..styles.moved_labels import movable
from ..styles.plan import set_labels, set_rules
from ..styles.point_labels import POINT_TYPE, one_line, point_label
from .placed import LENGTH_TYPE, OVER_POINT, PlacedLength, lean_to_points, length_rules, mark_every_point, pin
from .subject import Labelled, LabelledLayer, OutlinedLayer, read_parcels

CROSS = 1.5  # mm, each arm of a cross of the grid
_PARCEL_TYPE = 9  # points
_LINE_HEIGHT = 1.15  # times the size of the type
_SHORTEST_SIDE = 2.5  # mm: the length of a shorter one could not be told from its neighbours'
_LARGE_SYMBOL = 4.0  # mm, its radius
_HEART = "try(pole_of_inaccessibility($geometry, sqrt(area($geometry)) / 50))"


def letter(
    points: Sequence[LabelledLayer],
    outlines: Sequence[OutlinedLayer],
    fit: SheetFit,
    grid_step: float,
    progress: Progress,
) -> None:
    """The layers' styled copies are changed."""
    space = LabelSpace(-fit.size / 2 + 0.6 + 0.6j, fit.size / 2 - 0.6 - 0.6j)
    _avoid_lines(space, outlines, fit, grid_step)
    face, bold = font(POINT_TYPE), font(_PARCEL_TYPE, bold=True)
    labelled = [(layer, face, point_label(layer.drawn.styled, POINT_TYPE, OVER_POINT)) for layer in points]
    labelled += [
        (layer, bold, settings) for o in outlines for layer, settings in _parcel_labels(o.drawn, bold)
    ]
    shown = [_on_sheet(layer.features, fit) for layer, _, _ in labelled]
    for (layer, type_, _), features in zip(labelled, shown):
        if layer.drawn.theme is not Theme.PARCELS:
            space.reserve(_places(features, fit), np.array([_radius(f, fit) for f in features]) * (2 + 2j))
            _avoid_large_symbols(space, features, fit)
        moved = [feature for feature in layer.features if feature.moved is not None]
        sizes = _sizes(moved, type_)
        space.reserve(fit.on_paper(np.array([f.moved for f in moved], complex)) + sizes / 2, sizes + 0.6)
    seen: set[tuple[complex, ...]] = set()
    rules = {id(o.drawn): length_rules(o.key, _lengths(space, o, fit, seen, progress)) for o in outlines}

    crowded = []
    for (layer, type_, settings), features in reversed(list(zip(labelled, shown))):  # parcels first
        free = [feature for feature in features if feature.moved is None and feature.lines]
        at, radii = _places(free, fit), np.array([_radius(feature, fit) for feature in free])
        placed = space.around(at, _sizes(free, type_), radii, progress)
        offsets = dict(zip((feature.key for feature in free), (placed.centre - at).tolist()))
        is_parcel = layer.drawn.theme is Theme.PARCELS
        has_leader = np.abs(placed.centre - at) > 14 if is_parcel else placed.has_leader
        leaders = [feature.key for feature, led in zip(free, has_leader) if led]
        pin(settings, layer.drawn.styled, layer.key, offsets, leaders)
        crowded += [feature.lines[0] for feature, is_clear in zip(free, placed.is_clear) if not is_clear]
        if is_parcel:
            rules[id(layer.drawn)].append(("true", settings))
        else:
            set_labels(layer.drawn.styled, lean_to_points(settings, layer.drawn.styled, layer.key, offsets))
            mark_every_point(layer.drawn.styled)
    for outline in outlines:
        if own := rules[id(outline.drawn)]:
            set_rules(outline.drawn.styled, [*own, *_other_rules(outline.drawn)])
    if crowded:
        message = tr(
            "The sheet is full, so these labels of the site plan lie over others: {names}. "
            "Choose a larger paper and scale.",
            names=first_few(crowded),
        )
        progress.warn("plan_crowded", message)


def _other_rules(drawn: Drawn) -> list[tuple[str, QgsPalLayerSettings]]:
    """The labels that a layer of lines already has."""
    labeling = drawn.styled.labeling()
    if drawn.theme is Theme.PARCELS or labeling is None or not drawn.styled.labelsEnabled():
        return []
    if isinstance(labeling, QgsRuleBasedLabeling):
        rules = [rule for rule in labeling.rootRule().children() if rule.active() and rule.settings()]
        return [(rule.filterExpression(), QgsPalLayerSettings(rule.settings())) for rule in rules]
    return [("true", QgsPalLayerSettings(labeling.settings()))]


def _parcel_labels(drawn: Drawn, face: QFont) -> list[tuple[LabelledLayer, QgsPalLayerSettings]]:
    """The number, over the area that the job computed. There is none unless it is a layer of parcels."""
    layer = drawn.styled
    field = field_among(layer, PARCEL_FIELDS)
    if drawn.theme is not Theme.PARCELS or field is None:
        return []
    area = column(layer, "area") if field_among(layer, ("ha_a_ca",)) else "NULL"
    lines = [one_line(column(layer, field.lower())), f"if({area} is null, '', {decimals(area, 0)} || ' m²')"]
    text = f"concat({lines[0]}, '\\n' || nullif({lines[1]}, ''))"
    settings = lettering(text, text_format(face), OVER_POINT, 10)
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    generate(settings, _HEART, QgsWkbTypes.GeometryType.PointGeometry)
    return [(read_parcels(drawn, field, lines, _HEART), movable(settings, layer))]


def _avoid_lines(space: LabelSpace, outlines: Sequence[OutlinedLayer], fit: SheetFit, step: float) -> None:
    for outline in outlines:
        paths = [fit.on_paper(positions(path)) for path in outline.shapes.flattened(fit.scale / 10_000)]
        if paths:
            start, end = np.concatenate([p[:-1] for p in paths]), np.concatenate([p[1:] for p in paths])
            is_near = np.abs(start + end) / 2 < (abs(fit.size) + np.abs(end - start)) / 2
            space.avoid(
                start[is_near], end[is_near], FAINT if outline.drawn.theme is Theme.CONTOURS else FIRM
            )
    count = math.ceil(abs(fit.size) * fit.scale / 2000 / step) + 1
    steps = np.arange(-count, count + 1)
    crosses = fit.on_paper(step * (np.round(fit.centre / step) + np.add.outer(steps, 1j * steps).ravel()))
    for arm in (CROSS * fit.turn, CROSS * 1j * fit.turn):
        space.avoid(crosses - arm, crosses + arm, 2 * FIRM)


def _lengths(
    space: LabelSpace,
    outline: OutlinedLayer,
    fit: SheetFit,
    seen: set[tuple[complex, ...]],
    progress: Progress,
) -> dict[str, list[PlacedLength]]:
    """By the key of their feature. A side that is in `seen` has its length already."""
    shapes, face = outline.shapes, font(LENGTH_TYPE, italic=True)
    sides, per_metre = shapes.sides, 1000 / fit.scale
    lengths: dict[str, list[PlacedLength]] = {}
    if not any(outline.has_lengths) or not len(sides):
        return lengths
    is_wanted = np.array(outline.has_lengths)[shapes.feature] & fit.holds(sides.apex)
    # Outside a building, where its ring runs one way or the other.
    outwards = np.where(
        np.bincount(shapes.ring, sides.swept(sides.start[shapes.ring_start[shapes.ring]])) > 0, -1j, 1j
    )
    left_out = 0
    for row in np.flatnonzero(is_wanted).tolist():
        same = (complex(np.round(sides.apex[row], 2)), complex(round(sides.length[row], 2)))
        if same in seen:
            continue
        seen.add(same)
        text, span = f"{sides.length[row]:.2f}", sides.length[row] * per_metre
        if sides.alpha[row]:
            text += f" (R {sides.radius[row]:.2f})"
        size = complex(text_width(text, face) + 0.6, _LINE_HEIGHT * LENGTH_TYPE * POINT + 0.2)
        direction = sides.direction[row] * fit.turn
        slack = max(span - size.real, 0) / 2 * (0.3 if sides.alpha[row] else 1)
        out = outwards[shapes.ring[row]] * (size.imag / 2 + 0.25)
        tried = [t * slack + away * out for away in (1, -1, 1.7, -1.7) for t in (0, 0.25, -0.25, 0.6, -0.6)]
        places = fit.on_paper(sides.apex[row]) + direction * np.array(tried)
        centre = space.along(places, direction, size) if span >= _SHORTEST_SIDE else None
        if centre is None:
            left_out += 1
            continue
        upright = direction.real > 1e-6 or (abs(direction.real) <= 1e-6 and direction.imag > 0)
        angle = -math.degrees(cmath.phase(sides.direction[row] * (1 if upright else -1)))
        key = outline.keys[shapes.feature[row]]
        lengths.setdefault(key, []).append(PlacedLength(text, fit.on_ground(centre), angle))
    if left_out:
        message = tr(
            "Sides of “{layer}” with no room for their length on the site plan: {count}. "
            "Print at a larger scale to have them.",
            layer=outline.drawn.source.name(),
            count=left_out,
        )
        progress.info("lengths_left_out", message)
    return lengths


def _on_sheet(features: Sequence[Labelled], fit: SheetFit) -> list[Labelled]:
    is_held = fit.holds(np.array([feature.place for feature in features], complex))
    return [feature for feature, held in zip(features, is_held) if held]


def _places(features: Sequence[Labelled], fit: SheetFit) -> Positions:
    return fit.on_paper(np.array([feature.place for feature in features], complex))


def _sizes(features: Sequence[Labelled], face: QFont) -> Positions:
    line = _LINE_HEIGHT * face.pointSizeF() * POINT
    widths = (max((text_width(text, face) for text in feature.lines), default=0) for feature in features)
    return np.array([complex(width, line * len(f.lines)) for width, f in zip(widths, features)], complex)


def _radius(point: Labelled, fit: SheetFit) -> float:
    """Of its symbol, in mm. A label may stand inside a large one, such as the crown of a tree."""
    if point.kind == "mark" or point.role == "control":
        return 1.8
    if point.role in ("station", "datum"):
        return 0.9
    if point.symbol not in SYMBOLS:
        return 1.1 if point.kind == "tree" else 0.55
    radius = max(1000 * point.size / fit.scale or SYMBOLS[point.symbol].size, 1.1) / 2
    return radius if radius < _LARGE_SYMBOL else 0.9


def _avoid_large_symbols(space: LabelSpace, points: Sequence[Labelled], fit: SheetFit) -> None:
    large = [point for point in points if 500 * point.size / fit.scale >= _LARGE_SYMBOL]
    radii = np.array([500 * point.size / fit.scale for point in large])
    rings = _places(large, fit)[:, None] + np.outer(radii, np.exp(1j * np.linspace(0, 2 * np.pi, 25)))
    space.avoid(rings[:, :-1].ravel(), rings[:, 1:].ravel())
