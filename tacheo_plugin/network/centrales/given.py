"""Routes that are not chosen freely: those of the user's table, and in height those of the plan."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ...errors import InputError
from ...i18n import tr
from ...model import Route
from .routes import Graph, Path, RouteStep


def names_of(route: Route) -> list[str]:
    return [name for name in re.split(r"[\s;,→>]+", route.route) if name.strip("-–")]


def steps_of(
    routes: Sequence[Route], index: dict[str, int], graph: Graph, fixed: Iterable[int]
) -> list[RouteStep]:
    """The user's routes, by order and then as listed. A route to a fixed point is a plain traverse."""
    by_centrale: dict[str, list[Route]] = {}
    for route in routes:
        by_centrale.setdefault(route.centrale, []).append(route)
    orders = dict.fromkeys(fixed, 0)
    steps = []
    for own in sorted(by_centrale.values(), key=lambda own: max(route.order for route in own) or 10**9):
        paths = [_path(route, index, graph, orders) for route in own]
        centrale = paths[0][-1]
        if centrale in orders:
            for path in paths:
                steps += [RouteStep([piece]) for piece in _pieces(path, orders)]
                orders.update({point: orders[centrale] for point in path if point not in orders})
        else:
            orders[centrale] = max(route.order for route in own) or 1 + max(orders[path[0]] for path in paths)
            steps.append(RouteStep(paths, orders[centrale]))
    return steps


def steps_in_height(plan: Sequence[RouteStep], graph: Graph, fixed: Iterable[int]) -> list[RouteStep]:
    """The given steps and the centrales of the plan, as far as their legs have height differences."""
    benchmarks = set(fixed)
    known = set(benchmarks)
    steps = []
    for step in plan:
        # A route starts at the last benchmark on its way.
        starts = [
            max((i for i, point in enumerate(p[:-1]) if point in benchmarks), default=0) for p in step.paths
        ]
        paths = [path[start:] for path, start in zip(step.paths, starts)]
        is_levelled = all(b in graph.get(a, ()) for path in paths for a, b in zip(path, path[1:]))
        end = paths[0][-1]
        if is_levelled and all(path[0] in known for path in paths) and (end in known) != bool(step.order):
            if step.order:
                steps.append(step._replace(paths=paths))
                known.add(end)
            else:
                steps += [RouteStep([piece]) for piece in _pieces(paths[0], known)]
                known.update(paths[0])
    return steps


def _pieces(path: Path, fixed: Iterable[int]) -> list[Path]:
    stops = [i for i, point in enumerate(path) if point in fixed]
    return [path[a : b + 1] for a, b in zip(stops, stops[1:])]


def _path(route: Route, index: dict[str, int], graph: Graph, fixed: dict[int, int]) -> Path:
    names = names_of(route)
    if names[:1] == [route.centrale] != names[-1:]:
        names.reverse()
    if names[-1:] != [route.centrale]:
        names.append(route.centrale)

    def error(message: str) -> InputError:
        return InputError(message, route.file, route.line)

    for name in names:
        if name not in index:
            raise error(tr("The route passes {point}, which no observation names. Correct it.", point=name))
    path = tuple(index[name] for name in names)
    if len(path) < 2 or len(set(path[1:])) < len(path) - 1:
        raise error(tr("A route goes from a known point to its centrale, and passes no point twice."))
    for i in range(1, len(path)):
        if path[i] not in graph.get(path[i - 1], ()):
            message = tr(
                "No leg joins {one} and {other}. Correct the route, or add the sights.",
                one=names[i - 1],
                other=names[i],
            )
            raise error(message)
    if path[0] not in fixed:
        message = tr(
            "The route starts at {point}, which is neither control nor a centrale of an earlier order. "
            "Correct the route or the orders.",
            point=names[0],
        )
        raise error(message)
    return path
