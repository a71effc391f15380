"""The subject of a boundary plan: the sides of its parcels, their marks, ties and neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from ...arrays import Mask, Positions
from ...errors import InputError
from ...geometry.arcs import Sides, cross
from ...geometry.search import points_in_discs
from ...geometry.shapes import read_shapes
from ...i18n import tr
from ...listing import first_few
from ...plan.symbols import SYMBOLS
from .land import Holding, Land, Landmark

_SAME = 0.002  # m
_TOUCH = 0.05  # m: a parcel that is this near is a neighbour
TIE_REACH = 50.0  # m
_SQUARE_ENOUGH = 0.5  # the sine of the angle between two ties that fix a mark well
_LASTING = {
    *("benchmark", "nail", "pole", "power_pole", "telephone_pole", "pylon", "lamp", "well", "hydrant"),
    *("manhole", "square_manhole", "sewer_manhole", "storm_manhole", "pillar", "cross"),
}


class Tie(NamedTuple):
    mark: Landmark
    fixed: Landmark

    @property
    def length(self) -> float:
        return abs(self.fixed.place - self.mark.place)


class Bounds(NamedTuple):
    parcels: list[Holding]
    neighbours: list[Holding]
    changes: list[list[Holding]]  # the lineage of each division or merge that made one of the parcels
    sides: Sides  # each once, from mark to mark
    ends: list[tuple[str, str]]  # the names of each side's corners
    marks: list[Landmark]  # the corners, then the marks that stand along a side
    ties: list[Tie]
    new: list[Sides]
    removed: list[Sides]

    @property
    def fixed_points(self) -> list[Landmark]:
        """Those that ties run to, other than the marks themselves."""
        return list(dict.fromkeys(tie.fixed for tie in self.ties if tie.fixed not in self.marks))


def bounds_of(land: Land, numbers: Sequence[str]) -> Bounds:
    known = [parcel.name for parcel in land.parcels]
    if not known:
        raise InputError(tr("The job has no parcels. Join their corners with the code LIM, then compute."))
    if not numbers:
        raise InputError(tr("Type the numbers of the parcels. The job has {known}.", known=first_few(known)))
    if missing := [number for number in numbers if number not in known]:
        message = tr(
            "The job has no parcel {parcel}. It has {known}. After a division or a merge, compute the job "
            "and give the new numbers.",
            parcel=first_few(missing),
            known=first_few(known),
        )
        raise InputError(message)
    parcels = [parcel for number in numbers for parcel in land.parcels if parcel.name == number]
    sides = read_shapes([parcel.wkb for parcel in parcels]).sides
    is_twin = np.abs(sides.apex[:, None] - sides.apex) + np.abs(sides.length[:, None] - sides.length) < _SAME
    sides = sides[np.flatnonzero(~np.tril(is_twin, -1).any(axis=1))]
    marks = _marks(sides, land.points)
    places = places_of(marks)
    sides = _from_mark_to_mark(sides, places)
    starts, ends = (
        [marks[np.abs(places - at).argmin()].name for at in row] for row in (sides.start, sides.end)
    )
    made = {row.change for row in land.lineage if row.action != "import"} & {p.change for p in parcels}
    limits = [limit for limit in land.limits if limit.change in made]
    return Bounds(
        parcels,
        _neighbours([parcel for parcel in land.parcels if parcel.name not in numbers], sides, places),
        [_lineage(land, change) for change in sorted(change for change in made if change is not None)],
        sides,
        list(zip(starts, ends)),
        marks,
        _ties(marks, land),
        [limit.shapes.sides for limit in limits if limit.kind == "new"],
        [limit.shapes.sides for limit in limits if limit.kind == "removed"],
    )


def places_of(points: Sequence[Landmark]) -> Positions:
    return np.array([point.place for point in points], complex)


def lies_on(places: Positions, sides: Sequence[Sides], within: float = _SAME) -> Mask:
    is_on = np.zeros(len(places), bool)
    if len(places) and any(map(len, sides)):
        every = Sides.joined(sides)
        centre, radius = every.discs()
        row, side = points_in_discs(places, centre, radius + within)
        is_on[row[np.abs(every[side].nearest(places[row]) - places[row]) <= within]] = True
    return is_on


def nature_of(point: Landmark) -> str:
    """What one finds on the ground there."""
    symbol = tr(SYMBOLS[point.symbol].label) if point.symbol in SYMBOLS else ""
    if point.role == "planned":
        return tr("{mark}, to be set", mark=symbol) if symbol else tr("Mark to be set")
    kinds = {
        "building": tr("Corner of a building"),
        "wall": tr("Wall, fence or hedge"),
        "mark": tr("Survey mark"),
    }
    return symbol or kinds.get(point.kind) or tr("No mark recorded")


def _marks(sides: Sides, points: Sequence[Landmark]) -> list[Landmark]:
    """A corner that is no point of the job gets a name that no point has."""
    places, taken = places_of(points), {point.name for point in points}
    spare = (f"#{number}" for number in count(1) if f"#{number}" not in taken)
    marks: list[Landmark] = []
    for corner in np.column_stack([sides.start, sides.end]).ravel().tolist():
        if any(abs(mark.place - corner) <= _SAME for mark in marks):
            continue
        near = [points[row] for row in np.flatnonzero(np.abs(places - corner) <= _SAME)]
        gaps = [abs(point.place - corner) for point in near]
        marks.append(near[gaps.index(min(gaps))] if near else Landmark(next(spare), corner))
    corners = places_of(marks)
    return marks + [
        point
        for point, is_on in zip(points, lies_on(places, [sides]))
        if is_on and _is_boundary_mark(point) and np.abs(corners - point.place).min() > _SAME
    ]


def _from_mark_to_mark(sides: Sides, marks: Positions) -> Sides:
    """A side is parted at each mark along it, since a length is read as that between the nearest two."""
    parts = []
    for row in range(len(sides)):
        side, half = sides[np.array([row])], sides.length[row] / 2
        along = side.locate(marks)[0][lies_on(marks, [side])]
        stops = np.concatenate([[-half], np.sort(along[np.abs(along) < half - 2 * _SAME]), [half]])
        ends = side.at(stops)
        parts.append(Sides.bulging(ends[:-1], ends[1:], side.curvature * np.diff(stops) / 2))
    return Sides.joined(parts)


def _is_boundary_mark(point: Landmark) -> bool:
    return point.kind == "boundary" and point.symbol in SYMBOLS


def _neighbours(others: Sequence[Holding], sides: Sides, corners: Positions) -> list[Holding]:
    if not others:
        return []
    shapes = read_shapes([parcel.wkb for parcel in others])
    touching = set(shapes.feature[lies_on(shapes.sides.start, [sides], _TOUCH)].tolist())
    centre, radius = shapes.sides.discs()
    row, side = points_in_discs(corners, centre, radius + _TOUCH)
    is_on = np.abs(shapes.sides[side].nearest(corners[row]) - corners[row]) <= _TOUCH
    return [others[row] for row in sorted(touching.union(shapes.feature[side[is_on]].tolist()))]


def _lineage(land: Land, change: int) -> list[Holding]:
    """A lot bears the number and the owner that were typed on it since."""
    lots = [parcel for parcel in land.parcels if parcel.change == change]

    def as_now(row: Holding) -> Holding:
        same = (lot for lot in lots if abs(lot.centre - row.centre) + abs(lot.area / row.area - 1) < _SAME)
        lot = next(same, row) if row.stage == "after" else row
        return row._replace(name=lot.name, owner=lot.owner)

    return [as_now(row) for row in land.lineage if row.change == change]


def _ties(marks: Sequence[Landmark], land: Land) -> list[Tie]:
    """Two for each mark. Buildings are preferred to other fixed points, and those to other boundary marks."""
    points = [p for p in land.points if not p.doubt and p.role not in ("planned", "hand")]
    places = places_of(points)
    walls = [line.shapes.sides for line in land.lines if line.kind == "building" and line.style != "roof"]
    corners = np.concatenate([places[:0], *(end for sides in walls for end in (sides.start, sides.end))])
    weights = np.array([3.0 if _is_boundary_mark(point) else np.inf for point in points])
    weights[np.array([p.kind == "mark" or p.symbol in _LASTING for p in points], bool)] = 1.5
    if len(corners) and len(points):
        weights[points_in_discs(places, corners, np.full(len(corners), _SAME))[0]] = 1
    ties = []
    for mark in marks:
        ways = places - mark.place
        rows = np.flatnonzero(np.isfinite(weights) & (np.abs(ways) > 0.1) & (np.abs(ways) <= TIE_REACH))
        if walls:
            rows = rows[~_is_blocked(mark.place, ways[rows], Sides.joined(walls))]
        rows = rows[np.argsort(np.abs(ways[rows]) * weights[rows], kind="stable")]
        if len(rows) > 1:
            units = ways[rows] / np.abs(ways[rows])
            # The first that cuts well, or else the one that cuts best.
            sines = np.minimum(np.abs(cross(units[0], units[1:])), _SQUARE_ENOUGH)
            rows = rows[[0, 1 + int(sines.argmax())]]
        ties += [Tie(mark, points[row]) for row in rows]
    return ties


def _is_blocked(start: complex, ways: Positions, walls: Sides) -> Mask:
    """Whether a tape would go through a wall. A curved wall counts as its chord."""
    a, b, tapes = walls.start - start, walls.end - start, ways[:, None] / np.abs(ways)[:, None]
    lefts = cross(tapes, a), cross(tapes, b)
    offsets = cross(walls.direction, -a), cross(walls.direction, ways[:, None] - a)
    is_across = (np.minimum(*lefts) < -_TOUCH) & (np.maximum(*lefts) > _TOUCH)
    is_between = (np.minimum(*offsets) < -_TOUCH) & (np.maximum(*offsets) > _TOUCH)
    return np.asarray((is_across & is_between).any(axis=1), bool)
