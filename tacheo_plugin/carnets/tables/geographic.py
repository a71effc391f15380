"""The columns of a table of points that give latitudes and longitudes, typed or written by a GNSS rover."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ...angles import AngleUnit, to_radians
from ...errors import InputError
from ...findings import Choice
from ...i18n import tr
from ...model import GnssFix, Mark
from ..gnss import fix_of, per_axis
from ..source import FOOT, US_FOOT, report_feet
from . import cells
from .block import Block, Numbers
from .cells import Cell

_SIGNS = {"latitude": {"N": 1, "S": -1}, "longitude": {"E": 1, "W": -1, "O": -1}}
_LIMITS = {"latitude": 90, "longitude": 360}
_WORDS = "north|south|east|west|nord|sud|est|ouest|[NSEWO]"
_HEMISPHERE = re.compile(rf"({_WORDS})?\s*([-+−–]?\s*\d.*?)[\s,]*({_WORDS})?", re.IGNORECASE)
_IN_LETTERS = re.compile(r".*\dm ?[\d.,]+s")  # 43d33m24s: that s is not south
_RUN_TOGETHER = {  # 4333.4001N as in NMEA, or 433324.009N
    name: re.compile(rf"(\d{{{width}}})(\d\d)(\d\d)?([.,]\d+)?")
    for name, width in (("latitude", 2), ("longitude", 3))
}
_EITHER_HEIGHT = ("h", "height")  # beside a latitude, these may be above the ellipsoid or above the sea


def degrees_of(cell: Cell, column: str, is_packed: bool = False) -> float:
    """A latitude or a longitude in any usual spelling. `is_packed`: a bare number is D.MMSS."""
    text = cells.text(cell)[:60].replace("’’", '"')
    match = _HEMISPHERE.fullmatch(text + " " if _IN_LETTERS.fullmatch(text) else text)
    if isinstance(cell, str) and not cells.is_number(cell):
        if match is None or (match[1] and match[3] and not _IN_LETTERS.fullmatch(text)):
            raise ValueError(cell)
        letter = match[1] or ("" if _IN_LETTERS.fullmatch(text) else match[3]) or ""
        value = _figures(match[2], column, is_packed, bool(letter))
        if letter and (value < 0 or letter[0].upper() not in _SIGNS[column]):
            raise ValueError(cell)
        value *= _SIGNS[column][letter[0].upper()] if letter else 1
    else:
        value = _bare(cells.number(cell), is_packed)
    if abs(value) > _LIMITS[column]:
        raise ValueError(cell)
    return value - math.copysign(360, value) if abs(value) > 180 else value


def follow_rover_units(block: Block) -> None:
    """Emlid's tables are in the unit of their CRS, which only the column “CS name” shows."""
    if "cs_name" not in block:
        return
    names = [name.lower() for name in block.texts("cs_name")]
    units = {_unit_of(name, block.options.length_unit) for name in names if name and name != "global cs"}
    if not units and {"ft", "ftus", "usft"} & set(block.keys("antenna_unit")):
        units = {US_FOOT if block.options.length_unit == US_FOOT else FOOT}
    if len(units) > 1:
        message = tr("The points are in several CRSs, with different units. Export each to its own file.")
        raise InputError(message, block.name)
    block.options = replace(block.options, length_unit=units.pop() if units else 1.0)
    report_feet(block.options.length_unit, block.name, block.progress)


def with_geographic(block: Block, marks: Sequence[Mark]) -> Sequence[Mark]:
    """The marks of a block's rows, with their latitudes, ellipsoidal heights, fixes and precisions."""
    if not ("s_plan" in block or ("latitude" in block and "longitude" in block)):
        return marks
    latitudes, longitudes = _positions(block, marks)
    heights = block.lengths("ellipsoidal")
    if _is_z_ellipsoidal(block):
        heights, marks = [mark.z for mark in marks], [mark._replace(z=None) for mark in marks]
    s_plan, s_height = block.deviations("s_plan"), block.deviations("s_height")
    columns = (latitudes, longitudes, heights, _antennas(block), block.texts("fix"), s_plan, s_height)
    z_geoid = block.ticks("z_geoid")
    placed = []
    for i, (mark, latitude, longitude, height, antenna, status, across, up) in enumerate(
        zip(marks, *columns)
    ):
        if (latitude is None) != (longitude is None):
            raise block.error(tr("This point needs both a latitude and a longitude, or neither."), i)
        if height is not None and antenna and not block.is_own:
            height += antenna  # A rover's table gives the height of the mark.
        placed.append(
            mark._replace(
                sx=mark.sx or per_axis(across),
                sy=mark.sy or per_axis(across),
                sz=mark.sz or up,
                latitude=latitude,
                longitude=longitude,
                ellipsoidal=height,
                antenna=antenna,
                fix=fix_of(status) if status else GnssFix.UNSTATED.value if across else "",
                z_geoid=z_geoid[i],
            )
        )
    return placed


def _figures(text: str, column: str, is_packed: bool, has_letter: bool) -> float:
    text = text.strip()
    if has_letter and (parts := _RUN_TOGETHER[column].fullmatch(text)):
        text = " ".join(filter(None, parts.groups()[:3])) + (parts[4] or "")
    if cells.is_number(text) and " " not in text:
        return _bare(cells.number(text), is_packed)
    if text[-1] in "°º˚d" and cells.is_number(text[:-1]):
        return cells.number(text[:-1])
    angle = cells.sexagesimal(text)
    if angle is None:
        raise ValueError(text)
    return math.degrees(angle)


def _bare(value: float, is_packed: bool) -> float:
    return math.degrees(to_radians(value, AngleUnit.DMS)) if is_packed else value


def _positions(block: Block, marks: Sequence[Mark]) -> tuple[Numbers, Numbers]:
    """Latitudes and longitudes. Beside a full set of x and y, unreadable ones only lose their check."""
    has_grid = all(mark.x is not None for mark in marks)
    try:
        is_packed = not has_grid and _are_packed(block)
        return _column(block, "latitude", is_packed), _column(block, "longitude", is_packed)
    except InputError as error:
        if not has_grid:
            raise
        message = tr(
            "The latitudes and longitudes are not used, since x and y are given. {cause}", cause=error
        )
        block.warn("unused_columns", message)
        return [None] * len(block), [None] * len(block)


def _column(block: Block, column: str, is_packed: bool) -> Numbers:
    if column not in block:
        return [None] * len(block)
    heading = block.columns[column]
    unit = cells.ANGLE_UNITS.get(heading.unit)
    if heading.unit and unit not in (AngleUnit.DEG, AngleUnit.DMS):
        message = tr(
            "The column “{column}” must be in degrees, counted from Greenwich.", column=heading.title
        )
        raise InputError(message, block.name)
    expected = tr("Type degrees, as in 43.556669 or 43°33'24.009\" N.")
    parse = partial(degrees_of, column=column, is_packed=is_packed or unit is AngleUnit.DMS)
    values = block.parsed(column, parse, expected)
    apart = "north_south" if column == "latitude" else "east_west"
    signs = [_SIGNS[column].get(key[:1].upper()) for key in block.keys(apart)]
    return [sign * abs(value) if sign and value else value for sign, value in zip(signs, values)]


def _are_packed(block: Block) -> bool:
    """43.3324 may be 43°33'24". The user is asked if every bare number could be read that way."""
    if block.is_own or "fix" in block or "s_plan" in block or block.columns["latitude"].unit:
        return False
    typed = [cell for column in _SIGNS for cell in block.cells(column) if not cells.is_blank(cell)]
    try:
        values = [cells.number(cell) for cell in typed]
        gaps = [abs(_bare(value, True) - value) for value in values]
    except ValueError:
        return False
    if max(gaps, default=0) < 1e-9:
        return False
    message = tr(
        "The latitudes and longitudes can be read as decimal degrees, or as degrees, minutes and seconds "
        "(D.MMSS), kilometres away. Unless you answer otherwise, they are decimal. To settle it, add (deg) "
        "or (dms) to both headings."
    )
    choices = Choice("deg", tr("Decimal degrees")), Choice("dms", tr("Packed degrees (D.MMSS)"))
    return block.ask("latitude_unit", message, choices) == "dms"


def _is_z_ellipsoidal(block: Block) -> bool:
    """Whether the column that elsewhere holds altitudes is, in this table, above the ellipsoid."""
    has_grid = "x" in block or ("east" in block and block.columns["east"].unit != cells.MAP_UNIT)
    if "z" not in block or "ellipsoidal" in block or has_grid:
        return False
    title = block.columns["z"].title
    word = cells.words(title)[0]
    if word == "elevation" and "fix" in block and "s_plan" in block:
        return True  # ReachView 2, which knows no geoid
    if word not in _EITHER_HEIGHT or (word == "h" and title.startswith("H")):
        return False
    message = tr(
        "The column “{column}” may hold ellipsoidal heights or altitudes. Unless you answer otherwise, they "
        "are ellipsoidal. To settle it, name the column “ellipsoidal” or “altitude”.",
        column=title,
    )
    choices = Choice("ellipsoidal", tr("Ellipsoidal heights")), Choice("altitude", tr("Altitudes"))
    return block.ask("height_kind", message, choices) == "ellipsoidal"


def _antennas(block: Block) -> Numbers:
    if "antenna_unit" not in block:
        return block.lengths("antenna")
    foot = US_FOOT if block.options.length_unit == US_FOOT else FOOT

    def metres(cell: Cell) -> float:
        if cells.key(cell) not in cells.LENGTH_UNITS:
            raise ValueError(cell)
        return foot if cells.key(cell) in cells.PLAIN_FEET else cells.LENGTH_UNITS[cells.key(cell)]

    units = block.parsed("antenna_unit", metres, tr("Type m or ft."))
    heights = block.numbers("antenna")
    return [height and height * (unit or block.options.length_unit) for height, unit in zip(heights, units)]


def _unit_of(cs_name: str, chosen: float) -> float:
    """A name such as "NAD83 / Illinois West (ftUS) + NAVD88 height". A local CRS states no unit."""
    if "ftus" in cs_name:
        return US_FOOT
    if "(ft)" in cs_name:
        return FOOT
    return 1.0 if "/" in cs_name else chosen
