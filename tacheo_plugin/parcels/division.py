"""Divides a parcel into parts of given areas by straight cuts. Its arcs stay on their circles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy.optimize import brentq

from ..angles import TURN
from ..arrays import Angles, Areas, Floats, Indices, Lengths, Mask, Positions
from ..errors import InputError
from ..geometry.arcs import Sides, cross
from ..geometry.faces import Faces
from ..geometry.noding import REACH, Graph
from ..i18n import tr
from ..progress import Progress

_EXACT = 1e-6  # metres: a cut is never snapped to a nearby corner, since that would change the areas
_DIRECTIONS = 360


class Corner(NamedTuple):
    """A new corner, and its distances along the old side that it lies on; NaN if it lies on none."""

    place: complex
    side_start: complex
    from_start: float
    side_end: complex
    to_end: float


class Division(NamedTuple):
    parts: list[list[bytes]]  # the polygons of each part
    corners: list[Corner]
    reaches_side: bool  # whether the first part lies against the side that was chosen


class _Cuts(NamedTuple):
    lines: Sides
    part_at: Callable[[Positions], Indices]


def divide(
    sides: Sides, areas: Sequence[float], near: complex | None, through: complex | None, progress: Progress
) -> Division:
    """Cut off `areas` one after the other; the last part is the rest. `sides` have the land on their left.

    The first part lies against the side nearest to `near`, or else the longest straight one. The cuts are
    parallel to that side, unless they go `through` a point.
    """
    if near is None:
        row = int(np.lexsort((sides.chord, sides.alpha == 0))[-1])
    else:
        row = int(np.argmin(np.abs(sides.nearest(near) - near)))
    base = sides[[row]]
    totals = np.cumsum(areas)
    if through is None:
        cuts = _parallel(sides, totals, base.direction[0], progress)
    else:
        cuts = _through(sides, totals, _snapped(sides, through, progress), base, progress)

    graph = Graph(Sides.joined([sides, cuts.lines]), progress.part(1, 1), _EXACT)
    faces = Faces(graph)
    land = np.flatnonzero(faces.cover(np.arange(len(sides) + len(cuts.lines)) < len(sides)) > 0)
    part = np.full(faces.count, -1)
    part[land] = cuts.part_at(faces.inner_points(land))
    parts = [faces.polygons(set(np.flatnonzero(part == i).tolist())) for i in range(len(areas) + 1)]

    left, right = part[faces.face].reshape(-1, 2).T
    dividing = (left != right) & (left >= 0) & (right >= 0)
    edges = graph.edges[np.flatnonzero(dividing)[np.argsort((left + right)[dividing], kind="stable")]]
    places = dict.fromkeys(np.column_stack([edges.start, edges.end]).ravel().tolist())
    new = (place for place in places if np.abs(sides.start - place).min() > 2 * _EXACT)
    is_misplaced = near is not None and through is None and not _runs_along(faces, part == 0, row)
    return Division(parts, [_corner(sides, place) for place in new], not is_misplaced)


def _runs_along(faces: Faces, is_chosen: Mask, side: int) -> bool:
    graph = faces.graph
    return bool(is_chosen[faces.face.reshape(-1, 2)[graph.use_edge[graph.use_side == side]]].any())


def _parallel(sides: Sides, totals: Areas, direction: complex, progress: Progress) -> _Cuts:
    low, high = sides.extent(1j * direction)
    along = sides.extent(direction)
    first, last = along[0].min() - 1, along[1].max() + 1

    def excess(offset: float, total: float) -> float:
        return _area_left_of(sides, direction * (first + 1j * offset), -direction) - total

    offsets = _solve(excess, totals, low.min() - 1, high.max() + 1, progress)
    lines = _straight(direction * (first + 1j * offsets), direction * (last + 1j * offsets))
    return _Cuts(lines, lambda points: np.searchsorted(offsets, cross(direction, points)))


def _through(sides: Sides, totals: Areas, point: complex, base: Sides, progress: Progress) -> _Cuts:
    """Rays that fan out from the point. To make two parts through a point inside, one straight line."""
    centre, radius = sides.discs()
    far = float(np.max(np.abs(centre - point) + radius)) + 1
    zero = _free_direction(sides, point, np.angle(point - centre.mean()))
    if zero is None and len(totals) == 1:
        return _straight_through(sides, totals[0], point, base.apex[0], far, progress)
    first = np.exp(1j * np.angle(base.start[0] - point)) if zero is None else zero

    def turn(points: Positions, sense: int) -> Angles:
        return sense * np.angle((points - point) / first) % TURN

    def swept(angle: float, sense: int) -> float:
        pieces = _cut_by(sides, point, [first, first * np.exp(1j * sense * angle)])
        return float(pieces.swept(point)[turn(pieces.apex, sense) <= angle].sum())

    # Sweep from the end that the base side is nearer to.
    marker = base.apex + 1e-4j * base.direction
    sense = 1 if zero is None else min((1, -1), key=lambda sense: swept(turn(marker, sense)[0], sense))
    angles = _solve(lambda angle, total: swept(angle, sense) - total, totals, 0, TURN, progress)
    ends = point + far * first * np.exp(1j * sense * np.append(angles, 0))
    return _Cuts(
        _straight(np.full(len(ends), point), ends), lambda at: np.searchsorted(angles, turn(at, sense))
    )


def _straight_through(
    sides: Sides, area: float, point: complex, towards: complex, far: float, progress: Progress
) -> _Cuts:
    """Of the lines through the point that have `area` on their left, the one that most faces `towards`."""

    def excess(angle: float) -> float:
        progress.step(0.5)
        return _area_left_of(sides, point, np.exp(1j * angle)) - area

    angles = np.angle((towards - point) / 1j) + np.linspace(-np.pi, np.pi, _DIRECTIONS + 1)
    found = np.array([excess(angle) for angle in angles])
    found[np.abs(found) < _EXACT] = 0
    changes = np.flatnonzero(found[:-1] * found[1:] <= 0)
    if not len(changes):
        raise InputError(
            tr(
                "A straight line through that point can cut off {least:.0f} to {most:.0f} m², but not "
                "{area:.2f} m². Choose a point nearer to the boundary.",
                least=found.min() + area,
                most=found.max() + area,
                area=area,
            )
        )
    i = changes[np.argmin(np.abs(changes + 0.25 - _DIRECTIONS / 2))]
    is_exact = found[i] == 0 or found[i + 1] == 0
    angle = angles[i + (found[i] != 0)] if is_exact else brentq(excess, angles[i], angles[i + 1], xtol=1e-14)
    reach = far * np.exp(1j * np.array([angle]))
    return _Cuts(
        _straight(point - reach, point + reach), lambda at: (cross(reach, at - point) < 0).astype(int)
    )


def _solve(
    excess: Callable[[float, float], float], totals: Areas, low: float, high: float, progress: Progress
) -> Floats:
    roots = []
    for i, total in enumerate(totals):
        progress.step(i / len(totals))
        roots.append(brentq(excess, low, high, args=(total,), xtol=1e-13, maxiter=500))
    return np.array(roots)


def _straight(start: Positions, end: Positions) -> Sides:
    return Sides.bulging(start, end, np.zeros(len(start)))


def _crossings(sides: Sides, point: complex, direction: complex) -> Lengths:
    """(2, n) distances from the apex at which a whole line crosses each side; NaN where it does not."""
    # A long chord keeps the direction exact among large coordinates.
    start, end = (np.full(len(sides), point + reach * direction) for reach in (-1e4, 1e4))
    along = np.array(sides.meet(_straight(start, end))[:2])
    return np.where(np.abs(along) <= sides.length / 2 + _EXACT, along, np.nan)


def _cut_by(sides: Sides, point: complex, directions: Sequence[complex]) -> Sides:
    """The sides in pieces that no line from `point` along one of the `directions` crosses."""
    half = sides.length / 2
    stops = np.vstack([-half, *(_crossings(sides, point, direction) for direction in directions), half])
    stops = np.sort(np.clip(stops, -half, half), axis=0)
    rank, row = np.nonzero(np.diff(stops, axis=0) > 0)
    whole, start, end = sides[row], stops[rank, row], stops[rank + 1, row]
    return Sides.bulging(whole.at(start), whole.at(end), whole.curvature * (end - start) / 2)


def _area_left_of(sides: Sides, point: complex, direction: complex) -> float:
    """The area on the left of a line. It is swept from a point of the line, so the cut itself adds none."""
    pieces = _cut_by(sides, point, [direction])
    return float(pieces.swept(point)[cross(direction, pieces.apex - point) > 0].sum())


def _free_direction(sides: Sides, point: complex, guess: float) -> complex | None:
    """A direction in which a ray from the point meets no side. There is none from inside."""
    turns = sorted(np.linspace(-np.pi, np.pi, _DIRECTIONS) + 1e-3, key=abs)
    for direction in np.exp(1j * (guess + np.array(turns))):
        hits = sides.at(_crossings(sides, point, direction))
        if not (((hits - point) / direction).real > 100 * _EXACT).any():
            return complex(direction)
    return None


def _snapped(sides: Sides, point: complex, progress: Progress) -> complex:
    """The point, moved onto a corner or a side if it is near one: a click is never exact."""
    for candidates in sides.start, sides.nearest(point):
        nearest = complex(candidates[np.argmin(np.abs(candidates - point))])
        if (move := abs(nearest - point)) <= REACH:
            if move > 0.0005:
                message = tr("The point was moved {move:.3f} m, onto the boundary.", move=move)
                progress.info("point_snapped", message, size=move, place=nearest)
            return nearest
    return point


def _corner(sides: Sides, place: complex) -> Corner:
    distance = np.abs(sides.nearest(place) - place)
    if distance.min() > 10 * _EXACT:
        return Corner(place, np.nan, np.nan, np.nan, np.nan)
    side = sides[[np.argmin(distance)]]
    along, half = side.locate(place)[0][0], side.length[0] / 2
    return Corner(place, side.start[0], half + along, side.end[0], half - along)
