"""The rigid figures that a survey is made of: what each set-up measured, in the frame of its own circle."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Optional

import numpy as np

from ...grouping import groups, mean_angle_by, mean_by, median_by
from ..reduction.sights import Sights
from .solvers import Pose

AGREEMENT = 0.01  # Radians, or a share of the length: beyond it, start values take a measure for a blunder,
SLACK = 0.1  # with this many metres more.

Line = tuple[int, int]  # two points, the lower index first
Ranges = dict[int, dict[int, float]]  # distances between points, entered both ways


class Ray(NamedTuple):
    point: int
    start: complex
    direction: complex


@dataclass(eq=False)
class Figure:
    """A set-up, or a block of set-ups, in its own frame. Positions are as in `solvers`."""

    points: dict[int, complex]
    rays: list[Ray]  # to points that have no position in this frame
    lines: dict[Line, complex]  # directions from the first point to the second
    station: int = -1  # at the origin; -1 for a block
    setup: int = -1  # -1 unless the frame is the circle of a set-up
    to_scale: bool = True
    poses: dict[int, Pose] = field(default_factory=dict)  # of a block: where its set-ups stand

    def directions_only(self) -> Figure:
        rays = [Ray(point, 0j, at / abs(at)) for point, at in self.points.items() if at]
        return Figure({self.station: 0j}, self.rays + rays, self.lines, self.station, self.setup)


class Spokes(NamedTuple):
    """Repeated sights merged: one entry for each frame and target."""

    frame: np.ndarray
    station: np.ndarray
    target: np.ndarray
    direction: np.ndarray  # radians
    length: np.ndarray  # NaN where the line was not measured

    def where(self, mask: np.ndarray) -> Spokes:
        return Spokes(*(values[mask] for values in self))


def spokes_of(sights: Sights, frame: np.ndarray, direction: np.ndarray, length: np.ndarray) -> Spokes:
    """Means of the entries that agree. A direction with no distance takes that of its line."""
    rows = np.flatnonzero(np.isfinite(direction))
    group, first = groups(frame[rows], sights.target[rows])
    mean = mean_angle_by(group, direction[rows], len(first), AGREEMENT)
    agrees = np.cos(direction[rows] - mean[group]) > np.cos(2 * AGREEMENT)
    own = _mean_length(group, np.where(agrees, length[rows], np.nan), len(first))
    first = rows[first]
    if np.isnan(own).any():
        own = np.where(np.isnan(own), line_lengths(sights, length)[first], own)
    return Spokes(frame[first], sights.station[first], sights.target[first], mean, own)


def line_lengths(sights: Sights, length: np.ndarray) -> np.ndarray:
    """For each entry, the length of its line according to all the entries that measure it, either way."""
    line, first = groups(np.minimum(sights.station, sights.target), np.maximum(sights.station, sights.target))
    return _mean_length(line, length, len(first))[line]


def _mean_length(group: np.ndarray, length: np.ndarray, count: int) -> np.ndarray:
    middle = median_by(group, length, count, member=True)[group]
    return mean_by(
        group, np.where(np.abs(length - middle) < SLACK + AGREEMENT * middle, length, np.nan), count
    )


def figures_of(spokes: Spokes, are_setups: bool = False) -> list[Figure]:
    figures: dict[int, Figure] = {}
    columns = (*spokes[:3], np.exp(1j * spokes.direction), spokes.length)
    for frame, station, target, direction, length in zip(*(column.tolist() for column in columns)):
        if frame not in figures:
            figures[frame] = Figure({station: 0j}, [], {}, station, frame if are_setups else -1)
        _add(figures[frame], target, direction, length if length == length else None)
    return list(figures.values())


def _add(figure: Figure, target: int, direction: complex, length: Optional[float]) -> None:
    if length is None:
        figure.rays.append(Ray(target, 0j, direction))
    else:
        figure.points[target] = length * direction
    if length == 0:
        return
    if figure.station < target:
        figure.lines[figure.station, target] = direction
    else:
        figure.lines[target, figure.station] = -direction


def angle_figures(sights: Sights, ranges: Ranges) -> Iterator[Figure]:
    """The angles at a station, chained through their shared sides into rounds of directions."""
    sides: dict[int, dict[int, list[tuple[int, complex]]]] = defaultdict(lambda: defaultdict(list))
    rows = np.flatnonzero(np.isfinite(sights.angle))
    group, first = groups(sights.station[rows], sights.backsight[rows], sights.target[rows])
    turns = np.exp(1j * mean_angle_by(group, sights.angle[rows], len(first), AGREEMENT))
    ends = (points[rows[first]].tolist() for points in (sights.station, sights.backsight, sights.target))
    for station, backsight, target, turn in zip(*ends, turns.tolist()):
        sides[station][backsight].append((target, turn))
        sides[station][target].append((backsight, 1 / turn))
    for station, neighbours in sides.items():
        done: set[int] = set()
        for start in neighbours:
            if start in done:
                continue
            figure, reached = Figure({station: 0j}, [], {}, station), [(start, 1 + 0j)]
            for point, direction in reached:
                if point not in done:
                    done.add(point)
                    _add(figure, point, direction, ranges.get(station, {}).get(point))
                    reached.extend((other, direction * turn) for other, turn in neighbours[point])
            yield figure


def ranges_of(lines: Iterable[tuple[int, int, float]]) -> Ranges:
    ranges: Ranges = defaultdict(dict)
    for a, b, length in lines:
        ranges[a][b] = ranges[b][a] = length
    return dict(ranges)
