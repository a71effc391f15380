"""Divides a parcel into parts, by straight cuts or along a line. Its arcs stay on their circles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy.optimize import brentq

from ..angles import TURN
from ..arrays import Angles, Areas, Floats, Indices, Lengths, Positions
from ..errors import InputError
from ..geometry.arcs import Sides, cross
from ..geometry.faces import Faces
from ..geometry.noding import REACH, Graph
from ..i18n import tr
from ..progress import Progress

EXACT = 1e-6  # metres: a cut is never snapped to a nearby corner, since that would change the areas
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
    areas: list[float]
    corners: list[Corner]
    limits: Sides  # between the parts
    seeds: list[tuple[complex, int]]  # a place in each piece of land, with its part; the largest first
    reaches_side: bool = True  # whether the first part lies against the side that was chosen


class _Cuts(NamedTuple):
    lines: Sides
    part_at: Callable[[Positions], Indices]


class _CutLand:
    """A parcel's sides and the cuts, as faces."""

    def __init__(self, sides: Sides, lines: Sides, progress: Progress, reach: float = 0.0) -> None:
        self.sides = sides
        self.faces = Faces(Graph(Sides.joined([sides, lines]), progress.part(1, 1), EXACT, reach))
        self.land = np.flatnonzero(self.faces.cover(np.arange(len(sides) + len(lines)) < len(sides)) > 0)
        self.inner = self.faces.inner_points(self.land)

    def shared_out(self, part_of_land: Indices, count: int, side: int | None = None) -> Division:
        """`side` is the row of the side that the first part should lie against."""
        faces, graph, sides = self.faces, self.faces.graph, self.sides
        part = np.full(faces.count, -1)
        part[self.land] = part_of_land
        parts = [faces.polygons(set(np.flatnonzero(part == i).tolist())) for i in range(count)]
        beside = part[faces.face].reshape(-1, 2)
        left, right = beside.T
        dividing = (left != right) & (left >= 0) & (right >= 0)
        edges = graph.edges[np.flatnonzero(dividing)[np.argsort((left + right)[dividing], kind="stable")]]
        places = dict.fromkeys(np.column_stack([edges.start, edges.end]).ravel().tolist())
        new = (place for place in places if np.abs(sides.start - place).min() > 2 * EXACT)
        order = np.argsort(-faces.area[self.land])
        return Division(
            parts,
            [float(faces.area[part == i].sum()) for i in range(count)],
            [_corner(sides, place) for place in new],
            edges,
            list(zip(self.inner[order].tolist(), part_of_land[order].tolist())),
            side is None or bool((beside[graph.use_edge[graph.use_side == side]] == 0).any()),
        )

    def filled(self, part_of_face: dict[int, int]) -> Indices:
        """The part of each face of land. One that is given none goes with the nearest that is."""
        part = np.array([part_of_face.get(face, -1) for face in self.land.tolist()])
        known = np.flatnonzero(part >= 0)
        if not len(known):
            return np.zeros(len(part), np.int64)
        return np.asarray(part[known[np.abs(self.inner[:, None] - self.inner[known]).argmin(axis=1)]])


def base_side(sides: Sides, near: complex | None) -> int:
    """The row of the side nearest to `near`, or else of the longest straight one."""
    if near is None:
        return int(np.lexsort((sides.chord, sides.alpha == 0))[-1])
    return int(np.argmin(np.abs(sides.nearest(near) - near)))


def divide(
    sides: Sides,
    areas: Sequence[float],
    near: complex | None,
    through: complex | None,
    progress: Progress,
    is_exact: bool = False,
) -> Division:
    """Cut off `areas` one after the other; the last part is the rest. `sides` have the land on their left.

    The first part lies against the base side. The cuts are parallel to it, unless they go `through` a
    point. That is moved onto a boundary close by, unless it `is_exact`.
    """
    row, totals = base_side(sides, near), np.cumsum(areas)
    base = sides[[row]]
    if through is None:
        cuts = _parallel(sides, totals, base.direction[0], progress)
    elif is_exact and near is not None:
        along = base.locate(near)[0]
        stub = Sides.bulging(base.at(along - 0.01), base.at(along + 0.01), base.curvature * 0.01)
        cuts = _through(sides, totals, through, stub, progress)
    else:
        cuts = _through(sides, totals, snapped(sides, through, progress), base, progress)
    cut = _CutLand(sides, cuts.lines, progress)
    side = row if near is not None and through is None else None
    return cut.shared_out(cuts.part_at(cut.inner), len(areas) + 1, side)


def divide_across(sides: Sides, areas: Sequence[float], direction: complex, progress: Progress) -> Division:
    """By cuts in a given direction. The first part lies on their right."""
    cuts = _parallel(sides, np.cumsum(areas), direction, progress)
    cut = _CutLand(sides, cuts.lines, progress)
    return cut.shared_out(cuts.part_at(cut.inner), len(areas) + 1)


def cut_straight(sides: Sides, point: complex, direction: complex, progress: Progress) -> Division:
    """By the whole line through a point. The first part lies on its right."""
    centre, radius = sides.discs()
    reach = np.array([direction * (np.max(np.abs(centre - point) + radius) + 1)])
    cut = _CutLand(sides, _straight(point - reach, point + reach), progress)
    return cut.shared_out((cross(direction, cut.inner - point) > 0).astype(np.int64), 2)


def cut_along(sides: Sides, line: Sides, progress: Progress) -> Division:
    """Each piece that the line leaves is a part: in the order of the line, and on its left first."""
    cut = _CutLand(sides, line, progress, REACH)
    graph, land = cut.faces.graph, set(cut.land.tolist())
    parts: dict[int, int] = {}
    for use in np.flatnonzero(graph.use_side >= len(sides)).tolist():
        half = 2 * graph.use_edge[use] + (graph.use_sign[use] < 0)
        left, right = cut.faces.face[[half, half ^ 1]].tolist()
        for face in (left, right) if left != right and {left, right} <= land else ():
            parts.setdefault(face, len(parts))
    return cut.shared_out(cut.filled(parts), max(len(parts), 1))


def cut_again(
    sides: Sides, limits: Sides, seeds: Sequence[tuple[complex, int]], progress: Progress
) -> Division:
    """Along the limits of an earlier division, whose `seeds` tell the parts."""
    cut = _CutLand(sides, limits, progress)
    places, parts = zip(*reversed(seeds))
    faces = cut.faces.at(np.array(places, complex)).tolist()
    return cut.shared_out(cut.filled(dict(zip(faces, parts))), max(parts) + 1)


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
    found[np.abs(found) < EXACT] = 0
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
    return np.where(np.abs(along) <= sides.length / 2 + EXACT, along, np.nan)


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
        if not (((hits - point) / direction).real > 100 * EXACT).any():
            return complex(direction)
    return None


def snapped(sides: Sides, point: complex, progress: Progress) -> complex:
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
    if distance.min() > 10 * EXACT:
        return Corner(place, np.nan, np.nan, np.nan, np.nan)
    side = sides[[np.argmin(distance)]]
    along, half = side.locate(place)[0][0], side.length[0] / 2
    return Corner(place, side.start[0], half + along, side.end[0], half - along)
