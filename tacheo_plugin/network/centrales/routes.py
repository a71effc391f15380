"""The order in which stations are fixed: centrales first, then the chains between them, then open ends."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...progress import Progress

Graph = dict[int, dict[int, float]]  # the length of each leg, entered both ways
Path = tuple[int, ...]

_MOST_ROUTES = 4
_LIKE_LENGTHS = 4.0  # If one route is over this many times as long as another, they are weighted by length.


class RouteStep(NamedTuple):
    """Routes from points already fixed: several to one centrale, or a single chain if `order` is 0."""

    paths: Sequence[Path]
    order: int = 0
    is_weighted: bool = False  # their lengths differ too much for a plain mean


def plan_steps(
    graph: Graph, fixed: Iterable[int], given: Sequence[RouteStep], progress: Progress
) -> list[RouteStep]:
    """The steps that fix every station that legs join to a fixed point. Those `given` come first."""
    orders = dict.fromkeys(fixed, 0)
    for step in given:
        for path in step.paths:
            orders.update(
                {point: step.order for point in (path[-1:] if step.order else path) if point not in orders}
            )
    reached: dict[int, float] = {}
    _update_distances(graph, orders, reached)
    core = {point: dict(legs) for point, legs in graph.items() if point in reached}
    open_ends = _prune(core, orders)
    centrales = list(_centrales(core, orders, reached, progress))
    return [*given, *centrales, *(RouteStep([path]) for path in (*_chains(core, orders), *open_ends))]


def length_of(graph: Graph, path: Path) -> float:
    return sum(graph[a][b] for a, b in zip(path, path[1:]))


def _update_distances(graph: Graph, sources: Iterable[int], distance: dict[int, float]) -> None:
    """Bring up to date each station's distance, along the legs, from the nearest fixed point."""
    heap = sorted((0.0, point) for point in sources if point in graph)
    while heap:
        reach, point = heapq.heappop(heap)
        if reach < distance.get(point, math.inf):
            distance[point] = reach
            for other, length in graph[point].items():
                heapq.heappush(heap, (reach + length, other))


def _prune(core: Graph, fixed: dict[int, int]) -> list[Path]:
    """Take the dead ends out of `core`, and give them back as paths, each after the one it hangs on."""
    cut = []
    leaves = [point for point, legs in core.items() if len(legs) == 1 and point not in fixed]
    for leaf in leaves:
        (parent,) = core.pop(leaf)
        del core[parent][leaf]
        cut.append((parent, leaf))
        if len(core[parent]) == 1 and parent not in fixed:
            leaves.append(parent)
    paths: list[list[int]] = []
    ending_at: dict[int, list[int]] = {}
    for parent, leaf in reversed(cut):
        if parent not in ending_at:
            paths.append([parent])
        ending_at[leaf] = ending_at.pop(parent, paths[-1])
        ending_at[leaf].append(leaf)
    return [tuple(path) for path in paths]


def _centrales(
    core: Graph, orders: dict[int, int], distance: dict[int, float], progress: Progress
) -> Iterator[RouteStep]:
    """Fix the junctions one by one, always taking the one that is farthest from every fixed point."""
    heap = sorted((-distance[point], point) for point, legs in core.items() if len(legs) > 2)
    total = len(heap)
    while heap:
        reach, point = heap[0]
        if point in orders:
            heapq.heappop(heap)
            if len(heap) % 200 == 0:
                progress.step(1 - len(heap) / total)
            continue
        if -reach > distance[point]:
            heapq.heapreplace(heap, (-distance[point], point))
            continue
        paths = _routes_to(core, point, orders)
        if len(paths) == 1:  # One chain leads here. Fix its first junction, on which the rings will close.
            point = next(other for other in paths[0][1:] if len(core[other]) > 2)
            paths = _routes_to(core, point, orders)
        lengths = [length_of(core, path) for path in paths]
        orders[point] = 1 + max(orders[path[0]] for path in paths)
        _update_distances(core, [point], distance)
        yield RouteStep(paths, orders[point], max(lengths) > _LIKE_LENGTHS * min(lengths))


def _routes_to(core: Graph, centrale: int, fixed: dict[int, int]) -> list[Path]:
    """The shortest routes from fixed points, no two of which share a leg."""
    paths: list[Path] = []
    taken: set[tuple[int, int]] = set()
    while len(paths) < _MOST_ROUTES and (path := _nearest(core, centrale, fixed, taken)):
        paths.append(path)
        taken.update(zip(path, path[1:]), zip(path[1:], path))
    return paths


def _nearest(core: Graph, centrale: int, fixed: dict[int, int], taken: set[tuple[int, int]]) -> Path:
    heap = [(0.0, centrale, centrale)]
    towards: dict[int, int] = {}
    while heap:
        reach, point, came_from = heapq.heappop(heap)
        if point in towards:
            continue
        towards[point] = came_from
        if point in fixed:
            path = [point]
            while path[-1] != centrale:
                path.append(towards[path[-1]])
            return tuple(path)
        for other, length in core[point].items():
            if other not in towards and (point, other) not in taken:
                heapq.heappush(heap, (reach + length, other, point))
    return ()


def _chains(core: Graph, fixed: dict[int, int]) -> Iterator[Path]:
    """With every junction fixed, each remaining leg lies on one chain between fixed points."""
    walked = set()
    for origin in sorted(point for point in fixed if point in core):
        for first in core[origin]:
            if (origin, first) in walked:
                continue
            path = [origin, first]
            while path[-1] not in fixed:
                path.append(next(other for other in core[path[-1]] if other != path[-2]))
            walked.add((path[-1], path[-2]))
            yield tuple(path)
