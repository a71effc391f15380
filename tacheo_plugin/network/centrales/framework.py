"""The coordinates of the stations, route by route."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...angles import GON
from ...arrays import Coordinates, Indices, Mask
from ...model import Route
from ...progress import Progress
from .bearings import Bearings
from .closures import Closure, along_and_across, angles_of
from .given import steps_in_height, steps_of
from .legs import Vectors
from .routes import Graph, Path, RouteStep, length_of, plan_steps
from .tolerances import FIRST_DEGREE, Tolerance

_PLAN, _HEIGHT = slice(0, 2), slice(2, 3)


class Spread(Enum):
    EQUALLY = 0  # Porro: each leg takes the same share, and a centrale is the plain mean of its routes
    BY_LENGTH = 1  # Bowditch: shares go with the length, and routes are weighted by its inverse


@dataclass(frozen=True)
class CentraleSettings:
    routes: Sequence[Route] = ()
    tolerance: Tolerance = FIRST_DEGREE
    angle_tolerance: float = 0.02 * GON  # times the root of the number of angles
    spread: Spread = Spread.EQUALLY


class Framework:
    """The stations, computed into `xyz`. Plan and height are separate: their known points may differ."""

    def __init__(self, legs: Vectors, xyz: Coordinates, settings: CentraleSettings) -> None:
        self.legs, self.xyz, self.settings = legs, xyz, settings
        self._leg_of: dict[tuple[int, int], tuple[int, int]] = {}
        for i, (a, b) in enumerate(zip(legs.start.tolist(), legs.end.tolist())):
            self._leg_of[a, b], self._leg_of[b, a] = (i, 1), (i, -1)
        # For each route: its order, its share, and for each axis that it carried whether it has a check.
        self._routes: dict[Path, tuple[int, float, dict[int, bool]]] = {}

    def solve(self, index: dict[str, int], progress: Progress) -> None:
        graph, fixed = self._graph(_PLAN)
        levels, benchmarks = self._graph(_HEIGHT)
        routes = self.settings.routes
        given = steps_of(routes, index, graph, fixed) if graph else []
        plan = plan_steps(graph, fixed, given, progress.part(0, 0.5))
        if graph:
            given = steps_in_height([*given, *(s for s in plan[len(given) :] if s.order)], levels, benchmarks)
        else:
            given = steps_of(routes, index, levels, benchmarks)
        for step in plan:
            self._carry_along(step, graph, _PLAN)
        for step in plan_steps(levels, benchmarks, given, progress.part(0.5, 1)):
            self._carry_along(step, levels, _HEIGHT)

    def closures(self, bearings: Bearings, is_fixed: Mask) -> list[Closure]:
        closures = []
        for path, (order, share, checks) in self._routes.items():
            is_checked = [checks.get(axes.start, False) for axes in (_PLAN, _PLAN, _HEIGHT)]
            legs, vectors = self._vectors(path)
            if not any(is_checked) and _PLAN.start not in checks and np.isfinite(vectors).all():
                continue  # An unchecked route in height alone, whose legs are already on a sheet in plan.
            line = self.xyz[path[-1]] - self.xyz[path[0]]
            misclosure = np.where(is_checked, vectors.sum(axis=0) - line, np.nan)
            length = float(np.nansum(self.legs.length[legs]))
            closures.append(
                Closure(
                    path,
                    order,
                    _PLAN.start in checks,
                    share,
                    legs,
                    vectors,
                    length,
                    misclosure,
                    self.settings.tolerance.at(length),
                    *along_and_across(misclosure, line),
                    angles_of(path, bearings, is_fixed) if is_checked[0] else [],
                    self.settings.angle_tolerance,
                )
            )
        return closures

    def _graph(self, axes: slice) -> tuple[Graph, list[int]]:
        """A levelled leg of unknown length counts as one of 100 m."""
        legs = self.legs.where(np.isfinite(self.legs.xyz[:, axes.start]))
        lengths = np.maximum(np.nan_to_num(legs.length, nan=100.0), 0.001)
        graph: Graph = {}
        for a, b, length in zip(legs.start.tolist(), legs.end.tolist(), lengths.tolist()):
            graph.setdefault(a, {})[b] = graph.setdefault(b, {})[a] = length
        return graph, np.flatnonzero(np.isfinite(self.xyz[:, axes.start])).tolist()

    def _vectors(self, path: Path) -> tuple[Indices, Coordinates]:
        legs, senses = np.array([self._leg_of[ends] for ends in zip(path, path[1:])]).T
        return legs, senses[:, None] * self.legs.xyz[legs]

    def _carry_along(self, step: RouteStep, graph: Graph, axes: slice) -> None:
        xyz, by_length = self.xyz[:, axes], self.settings.spread is Spread.BY_LENGTH
        carried = [xyz[path[0]] + self._vectors(path)[1][:, axes].cumsum(axis=0) for path in step.paths]
        path = step.paths[0]
        is_checked = len(step.paths) > 1 or not math.isnan(xyz[path[-1], 0])
        shares = np.array(
            [1 / length_of(graph, p) if by_length or step.is_weighted else 1 for p in step.paths]
        )
        shares = shares / shares.sum()
        if step.order:
            xyz[path[-1]] = shares @ [route[-1] for route in carried]
        elif is_checked:
            run = np.cumsum([graph[a][b] if by_length else 1 for a, b in zip(path, path[1:])])
            corrections = np.outer(run / run[-1], xyz[path[-1]] - carried[0][-1])
            xyz[list(path[1:-1])] = (carried[0] + corrections)[:-1]
        else:
            xyz[list(path[1:])] = carried[0]
        for path, share in zip(step.paths, shares.tolist()):
            # The last chains often retrace a centrale's route, which keeps its first entry.
            key = path[::-1] if path[::-1] in self._routes else path
            self._routes.setdefault(key, (step.order, share, {}))[2].setdefault(axes.start, is_checked)
