"""Vertices that are constructed and not shot: circles, rectangles, square corners and parallels.

Each function gives None where its points do not define the shape. A constructed vertex has no name.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

import numpy as np

from ..geometry.arcs import Sides
from ..geometry.wkb import Vertex
from .lines import NamedVertex

_SMALLEST = 0.005  # metres: a narrower shape is a mistake
_FLATTEST = 0.05  # radians by which three points of a circle must turn
_SHARPEST = 0.1  # 1 + the cosine of a turn: beyond it, the corner of a parallel would shoot far out
_STEP = 0.05  # radians between the places that stand for an arc

_Drawn = list[NamedVertex]


def circle(shot: Sequence[NamedVertex], diameter: float) -> _Drawn | None:
    """From its centre and `diameter`, from the ends of a diameter, or through three points."""
    places = list(map(_place, shot))
    if len(shot) == 1 and abs(diameter) >= _SMALLEST:
        ring = [_at(places[0] + abs(diameter) / 2 * 1j**i, shot[0].xyz[2], i % 2 == 1) for i in range(4)]
    elif len(shot) == 2:
        centre, radius, z = sum(places) / 2, (places[0] - places[1]) / 2, _mean_height(*shot)
        ring = [shot[0], _at(centre + 1j * radius, z, True), shot[1], _at(centre - 1j * radius, z, True)]
    elif len(shot) == 3:
        (alpha,) = Sides.through(*(np.array([place]) for place in places)).alpha
        if not _FLATTEST < abs(alpha) < math.pi - _FLATTEST / 10:
            return None
        rest = Sides.bulging(np.array(places[2:]), np.array(places[:1]), np.sign(alpha) * math.pi - alpha)
        back = _at(rest.middle[0], _mean_height(shot[0], shot[2]), True)
        ring = [shot[0], shot[1]._replace(is_arc_middle=True), shot[2], back]
    else:
        return None
    return [*ring, ring[0]]


def rectangle(shot: Sequence[NamedVertex], width: float) -> _Drawn | None:
    """On the side between the first two points. It reaches a third point, or `width` to the right."""
    if len(shot) not in (2, 3):
        return None
    start, end, last = _place(shot[0]), _place(shot[1]), _place(shot[-1])
    right = -1j * (end - start) / abs(end - start)
    width = ((last - end) / right).real if len(shot) == 3 else width
    if abs(width) < _SMALLEST:
        return None
    third = _at(end + width * right, shot[-1].xyz[2])
    fourth = _at(start + width * right, shot[0].xyz[2] + shot[-1].xyz[2] - shot[1].xyz[2])
    return [shot[0], shot[1], shot[-1] if abs(_place(third) - last) < _SMALLEST else third, fourth, shot[0]]


def square_corner(before: NamedVertex, last: NamedVertex, following: NamedVertex) -> _Drawn | None:
    """The unseen corner between `last` and `following`. Its sides are along and square to the side before.

    The line turns at `last`, since that is a corner too. Empty if the two points need no corner.
    """
    if before.is_arc_middle or last.is_arc_middle:
        return None
    along = (_place(last) - _place(before)) / abs(_place(last) - _place(before))
    step = (_place(following) - _place(last)) / along
    if min(abs(step.real), abs(step.imag)) < _SMALLEST:
        return []
    return [_at(_place(last) + 1j * step.imag * along, _mean_height(last, following))]


def parallel(vertices: Sequence[NamedVertex], offset: float) -> _Drawn | None:
    """`offset` metres to the right of the line, at its heights. None if a side would turn back on itself."""
    corners, sides = _sides(vertices)
    if abs(offset) < _SMALLEST or not sides.chord.all() or (1 + sides.curvature * offset <= 0).any():
        return None
    leaving, arriving = (sides.direction * np.exp(turn * sides.alpha) for turn in (-1j, 1j))
    is_closed = sides.start[0] == sides.end[-1]
    ahead = np.append(leaving, leaving[0] if is_closed else arriving[-1])
    behind = np.append(arriving[-1] if is_closed else leaving[0], arriving)
    opening = 1 + (ahead * np.conj(behind)).real
    if (opening < _SHARPEST).any():
        return None
    moved = np.append(sides.start, sides.end[-1]) - 1j * offset * (ahead + behind) / opening
    if ((np.diff(moved) / sides.direction).real <= 0).any():
        return None
    middles = sides.apex - 1j * offset * sides.direction
    result = [_at(moved[0], vertices[0].xyz[2])]
    for i, corner in enumerate(corners[1:]):
        if vertices[corner - 1].is_arc_middle:
            result.append(_at(middles[i], vertices[corner - 1].xyz[2], True))
        result.append(_at(moved[i + 1], vertices[corner].xyz[2]))
    return result


def traced(vertices: Sequence[NamedVertex]) -> list[Vertex]:
    """The line with its arcs as short straight sides."""
    corners, sides = _sides(vertices)
    xyz = [vertices[0].xyz]
    for i, corner in enumerate(corners[1:]):
        alpha, low, high = float(sides.alpha[i]), xyz[-1][2], vertices[corner].xyz[2]
        count = math.ceil(2 * abs(alpha) / _STEP)
        for part in (step / count for step in range(1, count)):
            chord = cmath.rect(math.sin(alpha * part) / math.sin(alpha), alpha * (part - 1))
            place = sides.start[i] + (sides.end[i] - sides.start[i]) * chord
            xyz.append((place.real, place.imag, low + (high - low) * part))
        xyz.append(vertices[corner].xyz)
    return xyz


def _sides(vertices: Sequence[NamedVertex]) -> tuple[list[int], Sides]:
    """The indices of the corners, and the sides between them."""
    corners = [i for i, vertex in enumerate(vertices) if not vertex.is_arc_middle]
    places = np.array(list(map(_place, vertices)))
    middles = [places[i - 1] if vertices[i - 1].is_arc_middle else math.nan for i in corners[1:]]
    return corners, Sides.through(places[corners[:-1]], np.array(middles, complex), places[corners[1:]])


def _place(vertex: NamedVertex) -> complex:
    return complex(*vertex.xyz[:2])


def _at(place: complex, z: float, is_arc_middle: bool = False) -> NamedVertex:
    return NamedVertex((float(place.real), float(place.imag), z), "", is_arc_middle)


def _mean_height(one: NamedVertex, other: NamedVertex) -> float:
    return (one.xyz[2] + other.xyz[2]) / 2
