"""A table of sights, stadia readings, legs or other measurements, as observations."""

from __future__ import annotations

import math
import re
from pathlib import PurePath
from statistics import median
from typing import Any

from ...angles import wrap
from ...errors import InputError
from ...findings import Choice
from ...i18n import tr
from ...model import Axes, Carnet, Mark, Observation
from ..vertical import are_elevations, zenith_of
from . import cells
from .angle_columns import AngleColumns
from .block import Block, Numbers
from .cells import Cell

_HORIZONTAL = ("hz", "hz2", "azimuth", "angle", "orientation", "centre_hz")
_MEASURES = ("hz", "v", "sd", "hd", "stadia", "azimuth", "angle", "dx", "dy", "dz", "hz2", "v2")

Columns = dict[str, list[Any]]


def read_sights(block: Block, angles: AngleColumns) -> Carnet:
    _name_doubtful_columns(block)
    data: Columns = {name: block.texts(name) for name in ("station", "target", "code", "backsight")}
    data.update({name: block.lengths(name) for name in ("hi", "ht", "dz", "along", "across", "up")})
    data.update({name: block.distances(name) for name in ("sd", "hd", "stadia", "centre_hd")})
    data.update({name: block.lengths(name) for name in ("rb", "rf", "rz", "hd_back")})
    data["level_line"] = [None if n is None else int(n) for n in block.numbers("level_line")]
    data.update({name: block.deviations(name) for name in ("s_d", "s_dx", "s_dy", "s_dz")})
    data.update({name: angles.deviations(name) for name in ("s_hz", "s_v")})
    data.update({name: _correlations(block, name) for name in ("r_xy", "r_xz", "r_yz")})
    sense = -1 if block.options.axes is Axes.PORRO else 1
    for name in _HORIZONTAL:
        data[name] = [None if angle is None else wrap(sense * angle) for angle in angles.radians(name)]
    data["v"], data["v2"] = _zenith_angles(block, angles)
    if "vd" in block and "hd" in block:  # An instrument's VD runs from its axis to the prism.
        for i, (hd, rise) in enumerate(zip(data["hd"], block.lengths("vd"))):
            if data["v"][i] is None and hd and rise is not None:
                data["v"][i] = math.atan2(hd, rise)
    data.update(a_priori=block.ticks("a_priori"), use=block.uses(), unit=angles.units())
    _read_staff(block, data)
    data["file"], data["line"] = block.origins()
    _read_legs(block, data)
    _follow_setups(block, data)
    _read_backsights(block, data)
    _settle_dz(block, data)
    return _rows(block, data)


def _name_doubtful_columns(block: Block) -> None:
    """Decide what the columns "dn", "dh" and "distance" hold. In French, "dh" is a horizontal distance."""
    columns = block.columns
    has_zenith = bool({"v", "zenith", "elevation"} & set(columns))
    if "dn" in block and "dz" not in block:
        columns["dz"] = columns.pop("dn")
    if "dh" in block and not ("hd" in block and "dz" in block):
        meaning = _meaning_of_dh(block)
        columns[meaning] = columns.pop("dh")
    if "distance" in block and not ("sd" in block or "hd" in block):
        meaning = _meaning_of_distance(block, has_zenith)
        columns[meaning] = columns.pop("distance")


def _meaning_of_distance(block: Block, has_zenith: bool) -> str:
    title = block.columns["distance"].title
    horizontal = tr("“{column}” is read as a horizontal distance.", column=title)
    if not has_zenith:
        block.info("distance_column", horizontal)
        return "hd"
    if block.progress.answer("distance_column", file=block.name) == "hd":
        message = horizontal
    else:
        message = tr(
            "“{column}” is read as a slope distance. If it is horizontal, name it “hd”.", column=title
        )
    choices = Choice("sd", tr("Slope distance")), Choice("hd", tr("Horizontal distance"))
    return block.ask("distance_column", message, choices)


def _meaning_of_dh(block: Block) -> str:
    values = block.lengths("dh")
    if "dz" in block:
        return "hd"
    if "hd" in block or "dx" in block or any((value or 0) < 0 for value in values):
        return "dz"
    slopes = block.lengths("sd" if "sd" in block else "distance")
    if ratios := [value / slope for value, slope in zip(values, slopes) if value and slope]:
        return "hd" if median(ratios) > 0.75 else "dz"
    if {"hz", "azimuth", "angle"} & set(block.columns):
        return "hd"
    message = tr(
        "The column “{column}” may hold horizontal distances or height differences. Name it “hd” or “dz”.",
        column=block.columns["dh"].title,
    )
    raise InputError(message, block.name)


def _correlations(block: Block, column: str) -> Numbers:
    values = block.numbers(column)
    for i, value in enumerate(values):
        if value is not None and abs(value) > 1:
            raise block.bad_cell(column, i, tr("A correlation lies between -1 and 1."))
    return values


def _zenith_angles(block: Block, angles: AngleColumns) -> tuple[Numbers, Numbers]:
    """Of the first face, and of the second where it has a column of its own."""
    first, second = angles.radians("v"), angles.radians("v2")
    if not block.is_own and are_elevations(first, block.name, block.progress):
        first, second = _complements(first), _complements(second)
    elif not block.is_own:
        first = [angle or None for angle in first]  # Like a zero distance, it was not measured.
    for others in (angles.radians("zenith"), _complements(angles.radians("elevation"))):
        first = [other if angle is None else angle for angle, other in zip(first, others)]
    for i, angle in enumerate(first):
        if angle is not None and angle < 0 and not block.is_own:
            message = tr(
                "A zenith angle cannot be negative. Name the column “elevation” for elevation angles."
            )
            raise block.error(message, i)
    return first, second


def _complements(angles: Numbers) -> Numbers:
    return [zenith_of(angle) for angle in angles]


def _read_staff(block: Block, data: Columns) -> None:
    """Of three wires in columns of their own, any two give the third. The middle one alone is `ht`."""
    if "wires" in block:
        data["wires"] = _listed_wires(block)
        return
    data["wires"] = [()] * len(block)
    if not {"upper", "middle", "lower"} & set(block.columns):
        return
    rows = zip(*(block.lengths(name) for name in ("upper", "middle", "lower")))
    for i, (upper, middle, lower) in enumerate(rows):
        outer = [reading for reading in (upper, lower) if reading is not None]
        if middle is None:
            data["wires"][i] = tuple(outer)
        elif len(outer) == 2:
            data["wires"][i] = (upper, middle, lower)
        elif outer:
            data["wires"][i] = (outer[0], round(2 * middle - outer[0], 9))
        elif data["ht"][i] is None:
            data["ht"][i] = middle


def _listed_wires(block: Block) -> list[tuple[float, ...]]:
    scale = block.length_unit("wires")

    def parse(cell: Cell) -> tuple[float, ...]:
        typed = cells.text(cell).strip("()[] ")
        parts = re.split(r"[\s;/|]+|,\s+" if "." not in typed else r"[\s;/|,]+", typed)
        return tuple(cells.number(part) * scale for part in parts)

    expected = tr("Type the staff readings with spaces between them.")
    return [readings or () for readings in block.parsed("wires", parse, expected)]


def _settle_dz(block: Block, data: Columns) -> None:
    """Ask between which points height differences run, and say if a distance beside them is not used."""
    rows = [] if block.is_own else [i for i, dz in enumerate(data["dz"]) if dz is not None]
    raised = [i for i in rows if data["v"][i] is None and (data["hi"][i] or 0) != (data["ht"][i] or 0)]
    if raised:
        line = block.lines[raised[0]]
        if block.progress.answer("dz_column", file=block.name, line=line) == "instrument":
            message = tr(
                "“{column}” is read from the instrument to the prism, as you answered.",
                column=block.columns["dz"].title,
            )
        else:
            message = tr(
                "“{column}” is read from mark to mark, so the instrument and target heights are not applied "
                "to it. If it runs from the instrument to the prism, add hi − ht to it.",
                column=block.columns["dz"].title,
            )
        choices = (
            Choice("marks", tr("From mark to mark")),
            Choice("instrument", tr("From instrument to prism")),
        )
        if block.ask("dz_column", message, choices, line=line) == "instrument":
            for i in rows:
                data["dz"][i] += (data["hi"][i] or 0) - (data["ht"][i] or 0)
    others = ("hz", "azimuth", "angle", "sd", "dx")
    if any(data["hd"][i] and all(data[name][i] is None for name in others) for i in rows):
        message = tr(
            "Beside a height difference and no direction, “{column}” is the length of a levelling line. To "
            "use it as a distance, give it a row of its own.",
            column=block.columns["hd"].title,
        )
        block.info("levelling_length", message)


def _read_legs(block: Block, data: Columns) -> None:
    if "deast" in block or "dnorth" in block:
        data.update(dx=block.lengths("deast"), dy=block.lengths("dnorth"))
    else:
        data.update(dx=block.lengths("dx"), dy=block.lengths("dy"))
        if block.options.axes is Axes.NORTH_EAST:
            for one, other in (("dx", "dy"), ("s_dx", "s_dy"), ("r_xz", "r_yz")):
                data[one], data[other] = data[other], data[one]
        elif block.options.axes is Axes.PORRO:
            for name in ("dx", "r_xy", "r_xz"):
                data[name] = [value and -value for value in data[name]]
    for i, (dx, dy) in enumerate(zip(data["dx"], data["dy"])):
        if (dx is None) != (dy is None):
            raise block.error(tr("A leg needs both dx and dy. Fill in the missing one."), i)


def _follow_setups(block: Block, data: Columns) -> None:
    """Fill in the station, number and instrument height of the rows that continue a set-up."""
    names, heights, labels = data["station"], data["hi"], block.texts("setup")
    if not any(names):
        names[0] = PurePath(block.name).stem
        message = tr(
            "No station is named, so all the sights are taken from one called “{name}”.", name=names[0]
        )
        block.warn("unnamed_station", message, subject=names[0])
    # If the station is not repeated on each row, every row that names one starts a new set-up.
    named_once = not any(name and name == before for name, before in zip(names[1:], names))
    numbers: dict[tuple[str, object], int] = {}
    setups = data["setup"] = []
    station, label, height = "", "", None
    for i, name in enumerate(names):
        if not (name or station):
            raise block.error(tr("This row has no station, and there is none above it. Name its station."), i)
        is_raised = heights[i] is not None and height is not None and heights[i] != height
        if labels[i]:
            is_new = labels[i] != label or (name or station) != station
        else:
            is_new = bool(name) and (name != station or named_once or is_raised)
        if is_new:
            station, label, height = name or station, labels[i], None
            setups.append(numbers.setdefault((station, label or i), len(numbers) + 1))
        else:
            setups.append(setups[-1])
        if heights[i] is not None:
            height = heights[i]
        elif not (block.is_own and name):
            heights[i] = height
        names[i] = station


def _read_backsights(block: Block, data: Columns) -> None:
    if "backsight" not in block:
        return
    backsights = data["backsight"]
    for i in range(1, len(block)):
        if not (backsights[i] or block.is_own) and data["setup"][i] == data["setup"][i - 1]:
            backsights[i] = backsights[i - 1]
    if "angle" not in block:
        # Where the circle was never read on the backsight, it was zeroed on it.
        read = {(setup, target) for setup, target in zip(data["setup"], data["target"])}
        for i, pair in enumerate(zip(data["setup"], backsights)):
            if pair[1] and pair not in read:
                data["angle"][i], data["hz"][i] = data["hz"][i], None
        if any(angle is not None for angle in data["angle"]):
            message = tr("Where the backsight has no reading, the readings are taken as angles from it.")
            block.info("zero_on_backsight", message)
    for i, angle in enumerate(data["angle"]):
        if angle is not None and not backsights[i]:
            raise block.error(tr("An angle needs a backsight. Name it, or move the figure to “hz”."), i)
        if angle is None and not block.is_own:
            backsights[i] = ""


def _rows(block: Block, data: Columns) -> Carnet:
    observations, marks = [], []
    nothing = (None,) * len(_MEASURES)
    measures = zip(*(data[name] for name in _MEASURES))
    rows = map(Observation._make, zip(*(data[name] for name in Observation._fields)))
    for i, (row, measured) in enumerate(zip(rows, measures)):
        if measured == nothing and not row.wires and not (block.is_own and row.target):
            if row.code:
                marks.append(Mark(row.target or row.station, code=row.code, file=row.file, line=row.line))
            if row.target or data["setup"][i + 1 : i + 2] != [row.setup]:
                block.unused.add(tr("no measurement"), block.lines[i])
        elif not row.target:
            raise block.error(tr("This row has measurements but no target. Name the point."), i)
        else:
            observations.append(row)
            if measured[-2:] != (None, None):
                no_lengths: dict[str, Any] = dict.fromkeys(_MEASURES[2:-2]) | {"wires": ()}
                observations.append(row._replace(hz=measured[-2], v=measured[-1], **no_lengths))
    return Carnet(observations, marks)
