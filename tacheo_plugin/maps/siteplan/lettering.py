"""Finds a place for every label of a site plan, and sets the styles that print them there."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRuleBasedLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QFont

from ...arrays import Floats, Positions
from ...i18n import tr
from ...layers.parcels import PARCEL_FIELDS
from ...listing import first_few
from ...plan.labels import LabelSpace
from ...plan.site import SheetFit
from ...progress import Progress
from ..atlas.content import Drawn
from ..atlas.pdf import POINT, text_width
from ..styles.cadastre import Theme
from ..styles.expressions import column, decimals, field_among
from ..styles.ink import font, generate, lettering, text_format
from ..styles.moved_labels import movable
from ..styles.plan import set_labels, set_rules
from ..styles.point_labels import POINT_TYPE, one_line, point_label
from .contours import figure_few_contours
from .lengths import place_lengths
from .obstacles import avoid_drawing, avoid_large_symbols, paper_places, symbol_radius
from .placed import (
    LINE_HEIGHT,
    OVER_POINT,
    lean_to_points,
    length_rules,
    mark_every_point,
    pin,
)
from .subject import Labelled, LabelledLayer, OutlinedLayer, read_parcels

_PARCEL_TYPE = 9  # points
_LONG_LEADER = 25.0  # mm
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
    avoid_drawing(space, outlines, fit, grid_step)
    face, bold = font(POINT_TYPE), font(_PARCEL_TYPE, bold=True)
    labelled = [(layer, face, point_label(layer.drawn.styled, POINT_TYPE, OVER_POINT)) for layer in points]
    labelled += [
        (layer, bold, settings) for o in outlines for layer, settings in _parcel_labels(o.drawn, bold)
    ]
    shown = [_on_sheet(layer.features, fit) for layer, _, _ in labelled]
    for (layer, type_, _), features in zip(labelled, shown):
        if layer.drawn.theme is not Theme.PARCELS:
            space.reserve(
                paper_places(features, fit), np.array([symbol_radius(f, fit) for f in features]) * (2 + 2j)
            )
            avoid_large_symbols(space, features, fit)
        moved = [feature for feature in layer.features if feature.moved is not None]
        sizes = _sizes(moved, type_)
        space.reserve(fit.on_paper(np.array([f.moved for f in moved], complex)) + sizes / 2, sizes + 0.6)
    seen: set[tuple[complex, ...]] = set()
    rules = {id(o.drawn): length_rules(o.key, place_lengths(space, o, fit, seen, progress)) for o in outlines}

    crowded = []
    buildings = QgsGeometry.unaryUnion([built.makeValid() for o in outlines for built in o.buildings])
    for (layer, type_, settings), features in reversed(list(zip(labelled, shown))):  # parcels first
        free = [feature for feature in features if feature.moved is None and feature.lines]
        at, sizes = paper_places(free, fit), _sizes(free, type_)
        is_parcel = layer.drawn.theme is Theme.PARCELS
        if is_parcel:
            wanted = fit.on_paper(np.array([_open_ground(parcel, buildings) for parcel in free], complex))
            placed = space.around(wanted, sizes, np.zeros(len(free)), progress.part(0, 0))
            has_leader = [not _holds(p, fit.on_ground(centre)) for p, centre in zip(free, placed.centre)]
        else:
            radii = np.array([symbol_radius(point, fit) for point in free])
            placed = space.around(at, sizes, radii, progress)
            has_leader = placed.has_leader.tolist()
            _report_long_leaders(np.abs(placed.centre - at), progress)
        offsets = dict(zip((feature.key for feature in free), (placed.centre - at).tolist()))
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
        elif outline.drawn.theme is Theme.CONTOURS:
            figure_few_contours(outline.drawn.styled)
    if crowded:
        message = tr(
            "The sheet is full, so these labels of the site plan lie over others: {names}. "
            "Choose a larger paper and scale.",
            names=first_few(crowded),
        )
        progress.warn("plan_crowded", message)


def _report_long_leaders(lengths: Floats, progress: Progress) -> None:
    count = int(np.count_nonzero(lengths > _LONG_LEADER))
    if count and count >= len(lengths) / 10:
        message = tr(
            "The site plan is hard to read: {count} labels stand far from their points. "
            "Print it at a larger scale, in parts if need be.",
            count=count,
        )
        progress.warn("plan_crowded", message)


def _open_ground(parcel: Labelled, buildings: QgsGeometry) -> complex:
    """Where its label would best stand: the middle of what is not built on."""
    if parcel.outline is None or buildings.isEmpty():
        return parcel.place
    rest = parcel.outline.difference(buildings)
    pole = rest.poleOfInaccessibility(math.sqrt(rest.area()) / 50)[0] if rest.area() > 0 else QgsGeometry()
    return parcel.place if pole.isEmpty() else complex(*pole.asPoint())


def _holds(parcel: Labelled, place: complex) -> bool:
    return parcel.outline is not None and parcel.outline.contains(QgsPointXY(place.real, place.imag))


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


def _on_sheet(features: Sequence[Labelled], fit: SheetFit) -> list[Labelled]:
    is_held = fit.holds(np.array([feature.place for feature in features], complex))
    return [feature for feature, held in zip(features, is_held) if held]


def _sizes(features: Sequence[Labelled], face: QFont) -> Positions:
    line = LINE_HEIGHT * face.pointSizeF() * POINT
    widths = (max((text_width(text, face) for text in feature.lines), default=0) for feature in features)
    return np.array([complex(width, line * len(f.lines)) for width, f in zip(widths, features)], complex)
