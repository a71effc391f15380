"""A plane on which figures and points are placed one after another, the best checked first."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from typing import Callable, Union

from ..reduction.rounds import AGREEMENT, SLACK
from .figures import Figure, Line, Ranges, Ray
from .fitting import Failure, Placement, Ties, fit_figure, fit_point
from .solvers import Pose, unit

# The queues, in the order in which they are served.
_CHECKED = 0  # figures that touch three placed points or more
_UNCHECKED = 1  # other figures
_POINT = 2  # lone points
_DOUBTFUL = 3  # figures that fit poorly, on a station that is placed
_ADRIFT = 4  # whatever else fits poorly
_FORCED = 5  # no two ties agree

_Item = Union[Figure, int]  # a figure or a lone point


class Stock:
    """Figures waiting for a place, found by the points they touch."""

    def __init__(self, figures: Iterable[Figure]) -> None:
        self.waiting: set[Figure] = set()
        self.touching: dict[int, list[Figure]] = defaultdict(list)
        for figure in figures:
            self.add(figure)

    def add(self, figure: Figure) -> None:
        self.waiting.add(figure)
        for point in (*figure.points, *(ray.point for ray in figure.rays)):
            self.touching[point].append(figure)


class Plane:
    """The survey's own plane, or that of a block which is computed apart and fitted afterwards."""

    def __init__(
        self, stock: Stock, ranges: Ranges, step: Callable[[], None], hints: Mapping[int, complex] = {}
    ) -> None:
        self.stock = stock
        self.at: dict[int, complex] = {}
        self.lines: dict[Line, complex] = {}
        self.poses: dict[int, Pose] = {}  # by set-up
        self.failures: dict[int, Failure] = {}  # by point: why its latest try failed
        self._ranges, self._step, self._hints = ranges, step, hints
        self._given: set[int] = set()
        self._votes: dict[int, list[complex]] = {}  # the positions that agree with the one adopted
        self._dissent: dict[int, list[complex]] = defaultdict(list)
        self._rays: dict[int, list[Ray]] = defaultdict(list)
        self._support: dict[Figure, int] = defaultdict(int)
        self._queues: list[deque[_Item]] = [deque() for _ in range(_FORCED + 1)]
        self._queued: dict[_Item, int] = {}

    def fix(self, point: int, at: complex) -> None:
        self._given.add(point)
        self._place(point, at)

    def put(self, figure: Figure, pose: Pose) -> None:
        self.stock.waiting.discard(figure)
        origin, turn = pose
        spin = unit(turn)
        if figure.setup >= 0:
            self.poses[figure.setup] = Pose(origin, spin)
        for line, direction in figure.lines.items():
            self.lines.setdefault(line, spin * direction)
        for setup, own in figure.poses.items():
            self.poses.setdefault(setup, Pose(pose.of(own.origin), spin * own.turn))
        for point, local in figure.points.items():
            self._vote(point, origin + turn * local, SLACK + AGREEMENT * abs(turn * local))
        for point, start, direction in figure.rays:
            if point not in self.at:
                self._rays[point].append(Ray(point, origin + turn * start, spin * direction))
                self._wake(point)

    def offer(self, figure: Figure) -> None:
        """Add a block, to be tried before all else."""
        self.stock.add(figure)
        self._queued[figure] = _CHECKED
        self._queues[_CHECKED].appendleft(figure)

    def grow(self, force: bool = False) -> None:
        """Place all that can be placed. A figure whose ties all contradict one another needs `force`."""
        while True:
            level = next((level for level, queue in enumerate(self._queues) if queue), None)
            if level is None or (level == _FORCED and not force):
                return
            item = self._queues[level].popleft()
            if self._queued.get(item) == level:
                del self._queued[item]
                self._step()
                self._try(item, level)

    def as_figure(self, to_scale: bool) -> Figure:
        rays = [ray for point, rays in self._rays.items() if point not in self.at for ray in rays]
        return Figure(self.at, rays, self.lines, to_scale=to_scale, poses=self.poses)

    def _try(self, item: _Item, level: int) -> None:
        if isinstance(item, Figure):
            if item not in self.stock.waiting:
                return
            if item.is_one_spot and (placed := [self.at[p] for p in item.points if p in self.at]):
                self.put(item, Pose(placed[0], 1 + 0j))
                return
            fit, point = fit_figure(self._figure_ties(item)), item.station
        elif item in self.at:
            return
        else:
            ties = Ties()
            self._add_loose_ties(ties, item, 0j, {})
            fit, point = fit_point(ties), item
        if not isinstance(fit, Placement):
            if fit is not Failure.TOO_FEW:
                self.failures[point] = fit
        elif fit.is_forced and level < _FORCED:
            self._queue(item, _FORCED)
        elif not fit.is_firm and level < _DOUBTFUL and point >= 0:  # A block has nothing to wait for.
            self._queue(item, _DOUBTFUL if point in self.at else _ADRIFT)
        elif isinstance(item, Figure):
            self.put(item, fit.pose)
        else:
            self._vote(item, fit.pose.origin, SLACK)

    def _figure_ties(self, figure: Figure) -> Ties:
        at, lines = self.at, self.lines
        common = sorted((point for point in figure.points if point in at), key=lambda p: p not in self._given)
        ties = Ties(
            figure.to_scale,
            pairs=[(figure.points[point], at[point]) for point in common],
            anchors=len(self._given.intersection(common)),
            turns=[lines[line] / direction for line, direction in figure.lines.items() if line in lines],
            outward=[(start, way, at[point]) for point, start, way in figure.rays if point in at],
        )
        if len(common) < 2:
            for point, local in figure.points.items():
                if point not in at:
                    self._add_loose_ties(ties, point, local, figure.points)
        return ties

    def _add_loose_ties(self, ties: Ties, point: int, local: complex, own: Mapping[int, complex]) -> None:
        """Add the rays and distances that reach an unplaced point from outside its own figure."""
        ties.inward += [(ray.start, ray.direction, local) for ray in self._rays.get(point, ())]
        lengths = self._ranges.get(point, {}).items()
        ties.spans += [(self.at[p], length, local) for p, length in lengths if p in self.at and p not in own]
        if point in self._hints:
            ties.hints.append((local, self._hints[point]))

    def _vote(self, point: int, at: complex, tolerance: float) -> None:
        """A point stands at the mean of the largest group of positions that agree."""
        if point in self._given:
            return
        if point not in self.at:
            self._votes[point] = [at]
            self._place(point, at)
            return
        votes = self._votes[point]
        if abs(at - self.at[point]) < tolerance:
            votes.append(at)
            self.at[point] += (at - self.at[point]) / len(votes)
            return
        self._dissent[point].append(at)
        rivals = [other for other in self._dissent[point][-20:] if abs(other - at) < tolerance]
        if len(rivals) > len(votes):
            self._votes[point], self.at[point] = rivals, sum(rivals) / len(rivals)

    def _place(self, point: int, at: complex) -> None:
        self.at[point] = at
        for figure in self.stock.touching.get(point, ()):
            if figure in self.stock.waiting:
                self._support[figure] += 1
                self._queue(figure, _CHECKED if self._support[figure] > 2 else _UNCHECKED)
        for other in self._ranges.get(point, ()):
            if other not in self.at:
                self._queue(other, _POINT)

    def _wake(self, point: int) -> None:
        self._queue(point, _POINT)
        for figure in self.stock.touching.get(point, ()):
            if point in figure.points and figure in self.stock.waiting:
                self._queue(figure, _UNCHECKED)

    def _queue(self, item: _Item, level: int) -> None:
        if level < self._queued.get(item, len(self._queues)):
            self._queued[item] = level
            self._queues[level].append(item)
