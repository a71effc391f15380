"""The symbols and line styles of the code library. The map's styles and the DXF are both made from them."""

from __future__ import annotations

from typing import NamedTuple

from ..i18n import later
from .symbol_strokes import Fill, Stroke, bow, box, dot, lobes, path, polygon, rays, ring, scaled, star


class Symbol(NamedTuple):
    id: str
    label: str  # to be translated
    colour: str
    size: float  # mm across on paper, for a point that has no size on the ground
    strokes: tuple[Stroke, ...]  # in a square of side 1, with the surveyed point at 0


class LineStyle(NamedTuple):
    """Lengths are in mm on paper."""

    id: str
    label: str  # to be translated
    colour: str
    width: float
    dashes: tuple[float, ...] = ()  # dash, gap, dash...; none for a solid line
    ornament: tuple[Stroke, ...] = ()  # x runs along the line, and y to its left
    step: float = 0  # between two ornaments
    fill: str = ""  # the colour inside a closed line


_INK, _GREY, _GREEN, _BROWN, _BLUE = "#1f1c1a", "#55504b", "#4c7040", "#80552e", "#2b6694"
_BRICK, _RED, _OCHRE, _VIOLET = "#5e241c", "#b3261e", "#a87400", "#6b4a94"
SLOPE_TOP, SLOPE_TOE = "slope_top", "slope_toe"


def _symbol(name: str, label: str, colour: str, size: float, *strokes: Stroke) -> Symbol:
    """The strokes are given in a square of side 10."""
    return Symbol(name, label, colour, size, scaled(strokes, 0.1))


_BOLT = polygon(1.4 + 3.6j, -2 - 0.6j, -0.2 - 0.6j, -1.4 - 3.6j, 2 + 0.6j, 0.2 + 0.6j, fill=Fill.INK)
_TEE = (path(-2.3 + 2.2j, 2.3 + 2.2j), path(2.2j, -3j))
_DIAGONALS = (path(-5 - 5j, 5 + 5j), path(-5 + 5j, 5 - 5j))
_BOW_TIE = (-3.4 - 2j, 3.4 + 2j, 3.4 - 2j, -3.4 + 2j)
_FRONDS = [
    path(*(place * ray.places[1] for place in bow(3.5, 225, 135, 2.47 + 2.47j))) for ray in rays(8, 0, 1)
]

_SYMBOLS = (
    _symbol("tree", later("Tree"), _GREEN, 4, lobes(11, 0.7), dot(0.3)),
    _symbol("conifer", later("Conifer"), _GREEN, 4, star(14, 3.7), dot(0.3)),
    _symbol(
        "fruit_tree",
        later("Fruit tree"),
        _GREEN,
        4,
        lobes(8, 0.8),
        dot(0.3),
        *(ring(0.5, ray.places[1], Fill.NONE) for ray in rays(3, 0, 2.5)),
    ),
    _symbol("palm", later("Palm tree"), _GREEN, 4, *_FRONDS, dot(0.3)),
    _symbol("shrub", later("Shrub"), _GREEN, 2.4, lobes(6, 1.6), dot(0.5)),
    _symbol("stump", later("Tree stump"), _BROWN, 2.4, lobes(5, 1.2), ring(2.4), dot(0.6)),
    _symbol(
        "rock",
        later("Rock"),
        _GREY,
        2.8,
        polygon(-5 - 2j, -3.5 + 2j, -0.5 + 4j, 3.5 + 2.5j, 5 - 1.5j, 1 - 3.5j),
        path(-0.5 + 4j, 0, 1 - 3.5j),
        path(0, -3 - 0.6j),
    ),
    _symbol("boundary_stone", later("Boundary stone"), _INK, 1.7, box(10, 10), dot(1.6)),
    _symbol("peg", later("Peg or stake"), _INK, 1.5, ring(5), dot(1.8)),
    _symbol("nail", later("Survey nail"), _INK, 2, *rays(4, 0, 5), dot(1.7)),
    _symbol(
        "benchmark",
        later("Levelling benchmark"),
        _RED,
        2.4,
        ring(5),
        polygon(0, *bow(5, 0, 90), fill=Fill.INK),
        polygon(0, *bow(5, 180, 270), fill=Fill.INK),
    ),
    _symbol(
        "borehole",
        later("Borehole"),
        _BROWN,
        2.6,
        ring(3.4),
        polygon(*bow(3.4, 90, 270), fill=Fill.INK),
        *rays(4, 3.4, 5),
    ),
    _symbol("pole", later("Pole"), _INK, 1.8, ring(3), *rays(2, 3, 5, 0), dot(0.8)),
    _symbol("power_pole", later("Electricity pole"), _RED, 2.4, ring(5), _BOLT),
    _symbol("telephone_pole", later("Telephone pole"), _VIOLET, 2.4, ring(5), *_TEE),
    _symbol("pylon", later("Pylon"), _RED, 3.6, box(10, 10, fill=Fill.NONE), *_DIAGONALS, box(3.5, 3.5)),
    _symbol(
        "anchor", later("Stay anchor"), _INK, 2.6, path(5j, 0), path(-2 + 2.5j, 0, 2 + 2.5j), path(-2.5, 2.5)
    ),
    _symbol("lamp", later("Street lamp"), _OCHRE, 3, ring(2.3), *rays(8, 3.2, 5), dot(0.6)),
    _symbol("power_cabinet", later("Electricity cabinet"), _RED, 2.8, box(10, 7), *scaled([_BOLT], 0.75)),
    _symbol("telecom_cabinet", later("Telecom cabinet"), _VIOLET, 2.8, box(10, 7), *scaled(_TEE, 0.8)),
    _symbol(
        "telecom_chamber", later("Telecom chamber"), _VIOLET, 3, box(10, 5), path(-5 - 2.5j, 2.5j, 5 - 2.5j)
    ),
    _symbol("manhole", later("Manhole"), _INK, 2.4, ring(5), *rays(4, 0, 5, 45)),
    _symbol("square_manhole", later("Square manhole"), _INK, 2.2, box(10, 10), *_DIAGONALS),
    _symbol("sewer_manhole", later("Foul sewer manhole"), _BROWN, 2.4, ring(5), dot(2.6)),
    _symbol("storm_manhole", later("Storm drain manhole"), _BLUE, 2.4, ring(5), ring(3.3), *rays(4, 0, 3.3)),
    _symbol(
        "gully",
        later("Gully"),
        _BLUE,
        2.6,
        box(10, 5.5),
        polygon(-5 - 2.75j, 5 - 2.75j, 5 + 2.75j, fill=Fill.INK),
    ),
    _symbol(
        "grate",
        later("Drain grating"),
        _BLUE,
        2.2,
        box(10, 10),
        *(path(x - 5j, x + 5j) for x in (-2.5, 0, 2.5)),
    ),
    _symbol(
        "downpipe", later("Downpipe"), _BLUE, 1.5, ring(5), polygon(-3 + 2j, 3 + 2j, -3.4j, fill=Fill.INK)
    ),
    _symbol("invert", later("Pipe invert"), _BLUE, 2.2, path(*bow(5, 180, 360, 5j)), dot(0.8)),
    _symbol("water_valve", later("Water valve"), _BLUE, 2.2, ring(5), polygon(*_BOW_TIE, fill=Fill.INK)),
    _symbol("gas_valve", later("Gas valve"), _OCHRE, 2.2, box(10, 8), polygon(*_BOW_TIE, fill=Fill.INK)),
    _symbol("water_meter", later("Water meter"), _BLUE, 2.4, box(10, 7.5), ring(2.6), path(0, 1.8 + 1.8j)),
    _symbol("gas_cabinet", later("Gas cabinet"), _OCHRE, 2.8, box(10, 7), path(*bow(2.2, 45, 360), 0.3)),
    _symbol(
        "hydrant",
        later("Fire hydrant"),
        _RED,
        2.6,
        box(9, 1.8, fill=Fill.INK),
        box(1.8, 4, 2.5j, Fill.INK),
        ring(2.8),
        dot(0.8),
    ),
    _symbol("tap", later("Tap or fountain"), _BLUE, 2.6, polygon(5j, *bow(2.8, 146, 394)), dot(0.7)),
    _symbol("well", later("Water well"), _BLUE, 2.8, ring(5), ring(3.4), dot(0.7)),
    _symbol("sign", later("Road sign"), _INK, 4.4, path(0, 2j), polygon(-1.8 + 2j, 1.8 + 2j, 5j), dot(0.5)),
    _symbol(
        "traffic_light",
        later("Traffic light"),
        _INK,
        4.8,
        path(0, 1.2j),
        box(1.8, 3.8, 3.1j),
        dot(0.45),
        *(dot(0.25, 1j * y) for y in (2, 3.1, 4.2)),
    ),
    _symbol("bollard", later("Bollard"), _INK, 1, dot(5)),
    _symbol("pillar", later("Pillar or gatepost"), _INK, 1.3, box(10, 10, fill=Fill.INK)),
    _symbol(
        "threshold",
        later("Door threshold"),
        _BRICK,
        3.4,
        polygon(0, -3 + 5j, 3 + 5j, fill=Fill.INK),
        path(-3, 3),
    ),
    _symbol(
        "bench",
        later("Bench seat"),
        _GREY,
        3,
        box(10, 3.6),
        path(-5 + 0.6j, 5 + 0.6j),
        path(-3.5 - 1.8j, -3.5 - 3j),
        path(3.5 - 1.8j, 3.5 - 3j),
    ),
    _symbol(
        "bin",
        later("Litter bin"),
        _GREY,
        2,
        polygon(-3 - 5j, 3 - 5j, 4 + 3j, -4 + 3j),
        path(-5 + 4.6j, 5 + 4.6j),
    ),
    _symbol("letterbox", later("Letterbox"), _GREY, 2.4, box(10, 6.5), path(-5 + 3.25j, -0.5j, 5 + 3.25j)),
    _symbol(
        "flagpole", later("Flagpole"), _INK, 5, path(0, 5j), polygon(5j, 3 + 4j, 3j, fill=Fill.INK), dot(0.45)
    ),
    _symbol(
        "cross", later("Wayside cross"), _INK, 4.6, path(0, 5j), path(-1.5 + 3.4j, 1.5 + 3.4j), ring(0.9)
    ),
)

_CROSS = (path(-0.5 - 0.5j, 0.5 + 0.5j), path(-0.5 + 0.5j, 0.5 - 0.5j))
_LINE_STYLES = (
    LineStyle("boundary", later("Boundary"), _INK, 0.22),
    LineStyle("building", later("Building"), _BRICK, 0.18, fill="#d29486"),
    LineStyle("light_building", later("Shed or light building"), _BRICK, 0.18, (1.6, 0.5), fill="#efd9c4"),
    LineStyle("roof", later("Roof or overhang"), _BRICK, 0.15, (0.9, 0.6)),
    LineStyle("terrace", later("Terrace or slab"), _GREY, 0.15, fill="#e9e6e0"),
    LineStyle("steps", later("Steps"), _GREY, 0.15, (), (path(-0.7j, 0.7j),), 0.8),
    LineStyle("wall", later("Wall"), _INK, 0.35),
    LineStyle(
        "retaining_wall",
        later("Retaining wall"),
        _INK,
        0.35,
        (),
        (polygon(-0.5, 0.5, -0.9j, fill=Fill.INK),),
        3,
    ),
    LineStyle("fence", later("Fence"), _INK, 0.15, (), _CROSS, 5),
    LineStyle("railing", later("Railing"), _INK, 0.15, (), (dot(0.25),), 2.5),
    LineStyle("gate", later("Gate"), _INK, 0.15, (), (box(1.6, 0.8), path(-0.8 - 0.4j, 0.8 + 0.4j)), 1.6),
    LineStyle(
        "hedge",
        later("Hedge"),
        _GREEN,
        0.15,
        (),
        (path(*bow(0.7, 0, 180, -0.7)), path(*bow(0.7, 180, 360, 0.7))),
        2.8,
    ),
    LineStyle("wood", later("Edge of a wood"), _GREEN, 0.15, (0.3, 0.7), (ring(0.5),), 4),
    LineStyle("planting", later("Edge of a lawn or bed"), _GREEN, 0.15, (0.6, 0.6)),
    LineStyle("road", later("Road or track"), _GREY, 0.2, (2.4, 0.7)),
    LineStyle("track", later("Path or pavement"), _GREY, 0.15, (1.2, 0.7)),
    LineStyle("kerb", later("Kerb"), _GREY, 0.3),
    LineStyle("centre_line", later("Centre line"), _GREY, 0.13, (5, 0.8, 0.6, 0.8)),
    LineStyle("guardrail", later("Crash barrier"), _GREY, 0.25, (), (box(0.5, 0.5, -0.3j, Fill.INK),), 4),
    LineStyle("railway", later("Railway"), _INK, 0.3, (), (path(-0.7j, 0.7j),), 4),
    LineStyle("water", later("Water"), _BLUE, 0.22, fill="#cfe3ef"),
    LineStyle("ditch", later("Ditch"), _BLUE, 0.18, (3, 0.6, 0.4, 0.6, 0.4, 0.6)),
    LineStyle(SLOPE_TOP, later("Top of a slope"), _BROWN, 0.2),
    LineStyle(SLOPE_TOE, later("Toe of a slope"), _BROWN, 0.13, (1.6, 0.8)),
    LineStyle("breakline", later("Break of slope"), _BROWN, 0.13, (0.8, 0.6)),
    LineStyle("power_line", later("Electricity line"), _RED, 0.15, (4, 1), scaled([_BOLT], 0.25), 15),
    LineStyle(
        "telecom_line", later("Telecom line"), _VIOLET, 0.15, (4, 1), scaled([ring(5), *_TEE], 0.17), 15
    ),
    LineStyle("water_pipe", later("Water pipe"), _BLUE, 0.2, (4, 1), (dot(0.4),), 10),
    LineStyle("gas_pipe", later("Gas pipe"), _OCHRE, 0.2, (4, 1), (box(0.9, 0.9),), 10),
    LineStyle("sewer", later("Sewer or drain"), _BROWN, 0.3, (4, 1), (ring(0.5),), 10),
    LineStyle("other", later("Other line"), "#6b6661", 0.13),
)

SYMBOLS = {symbol.id: symbol for symbol in _SYMBOLS}
LINE_STYLES = {style.id: style for style in _LINE_STYLES}


def style_of_kind(kind: str | None) -> str:
    """The style of a line that has only a kind of code. Each kind of line has a style of its name."""
    return kind if kind in LINE_STYLES else "other"
