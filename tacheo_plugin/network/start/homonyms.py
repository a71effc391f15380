"""Finds names that the sights put at two places, and tells two points from one point and a blunder.

A blunder spoils one direction or one distance, and stays in for the adjustment to name. If no single blunder
can bring the two places together, they are two points. Given coordinates are not counted as a place, so a
wrong control point stays in too. `reused_names` asks the user, and renames.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, Optional

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import breadth_first_order

from ...arrays import Indices, Positions
from ...geodesy.polar import positions, radiate
from ...grouping import first_by, groups, median_by
from ...model import Mark, Role
from ..reduction.reductions import horizontal_distances, level_factors
from ..reduction.sights import Sights
from .known import Known
from .solvers import sine, unit
from .values import Start, mean_scale

# Metres between two points that are distant, as seen from one set-up and from two.
_APART_WITHIN, _APART_BETWEEN = 0.5, 3.0
_EQUAL = 0.05  # metres between two lengths that are equal
_REPEATED = 0.02  # metres between two readings of one distance
_SHARE, _STADIA_SHARE = 3e-4, 5e-3  # of a sight's length: its slack, which widens the limits above
_STRAY = 0.05  # radians by which a direction misses a point that it was not aimed at
_MANY = 4  # This many unrelated strays at one set-up are reused names, not blunders.


class Stray(NamedTuple):
    """Sights and set-ups that put a name far from where the others do."""

    point: int
    entries: list[int]  # into the sights: those aimed at it
    setups: list[int]  # those that stand on it
    gap: float  # metres; NaN for directions that do not meet
    other: int  # one of the sights that put the name at its main place
    is_another_point: bool


class _Fix(NamedTuple):
    """Where one sight, or one set-up standing on it, puts a point."""

    at: complex
    setup: int
    entry: int  # of a sight, or the first of a set-up that stands on the point
    stands: bool


def find_strays(sights: Sights, known: Known, start: Start, marks: Sequence[Optional[Mark]]) -> list[Stray]:
    """`marks` are those of `setup_marks`."""
    if not np.isfinite(np.fmax(sights.hz, sights.azimuth)).any():
        return []
    search = _Search(sights, known, start, marks)
    return [*search.positions(), *search.directions()]


class _Search:
    def __init__(self, sights: Sights, known: Known, start: Start, marks: Sequence[Optional[Mark]]) -> None:
        self.sights, self.at = sights, positions(start.xyz)
        self.is_given = known.in_plan(Role.CONTROL, Role.DATUM)
        length = horizontal_distances(sights, start.earth) * level_factors(
            sights, start.xyz[:, 2], start.earth
        )
        group, self.firsts = groups(sights.setup, sights.target)
        length = np.where(np.isnan(length), median_by(group, length, len(self.firsts), True)[group], length)
        self.length = length * mean_scale(start.xyz, start.earth)
        azimuth = np.where(np.isnan(sights.hz), sights.azimuth, sights.hz + start.orientation[sights.setup])
        self.direction = radiate(azimuth)
        self.origin = start.standpoint.copy()
        no_circle = sights.setup[np.isfinite(azimuth) & np.isnan(self.origin[sights.setup])]
        self.origin[no_circle] = self.at[sights.setup_station[no_circle]]
        self.aim = self.origin[sights.setup] + self.length * self.direction
        self.gap = np.abs(self.aim - self.at[sights.target])
        self.opening = np.unique(sights.setup, return_index=True)[1]
        seen = np.concatenate([sights.target[self.firsts], sights.setup_station])
        self.is_tie = (np.bincount(seen, minlength=len(self.at)) + self.is_given > 1)[sights.target]
        gaps = self.gap[self.is_tie & (self.gap < _APART_BETWEEN)]
        noise = 3 * float(np.median(gaps)) if len(gaps) > 20 else 0.0
        self.slack = noise + np.where(sights.is_stadia, _STADIA_SHARE, _SHARE) * np.nan_to_num(self.length)
        self.agrees = self.gap < _APART_WITHIN + 10 * self.slack
        self._move_untied(marks)

    def _move_untied(self, marks: Sequence[Optional[Mark]]) -> None:
        """Put a set-up at its own coordinates, if nothing but its station's name ties it to the survey."""
        sights = self.sights
        tied = np.bincount(sights.setup, self.is_tie & self.agrees, len(marks)) > 0
        first: dict[int, complex] = {}
        for setup, mark in enumerate(marks):
            if mark is not None and mark.x is not None and mark.y is not None:
                at, station = complex(mark.x, mark.y), sights.setup_station[setup]
                shift = at - first.setdefault(station, at)
                if abs(shift) > _APART_BETWEEN and not tied[setup]:
                    self.origin[setup] = self.at[station] + shift

    def positions(self) -> Iterator[Stray]:
        sights = self.sights
        astray = np.abs(self.origin - self.at[sights.setup_station]) > _APART_BETWEEN
        suspects = np.union1d(
            sights.target[np.isfinite(self.gap) & ~self.agrees], sights.setup_station[astray]
        )
        fixes = defaultdict(list)
        for i in np.flatnonzero(np.isin(sights.target, suspects) & np.isfinite(self.aim)).tolist():
            fixes[sights.target[i]].append(_Fix(self.aim[i], sights.setup[i], i, False))
        for setup in np.flatnonzero(np.isin(sights.setup_station, suspects) & np.isfinite(self.origin)):
            fix = _Fix(self.origin[setup], setup, self.opening[setup], True)
            fixes[sights.setup_station[setup]].append(fix)
        cases = [
            (point, *pair) for point, found in fixes.items() for pair in self._rival_groups(point, found)
        ]
        for (point, main, other), is_blunder in zip(cases, self._are_blunders(cases)):
            entries = [fix.entry for fix in other if not fix.stands]
            setups = [fix.setup for fix in other if fix.stands] + self._sighting_back(main, other)
            yield Stray(point, entries, setups, abs(other[0].at - main[0].at), main[0].entry, not is_blunder)

    def _are_blunders(self, cases: list[tuple[int, list[_Fix], list[_Fix]]]) -> list[bool]:
        """Each case is a point, its main group of fixes, and another group."""
        moves = defaultdict(list)
        for _, main, other in cases:
            for setup in _setups(other) - _setups(main):
                moves[setup].append((main[0].at, other[0].at, self.slack[other[0].entry]))
        together = {setup: _move_together(pairs) for setup, pairs in moves.items()}
        verdicts, doubtful, shaken = [], [], set()
        for point, main, other in cases:
            setup, returning = other[0].setup, self._sighting_back(main, other)
            if self._is_one_length(main, other):
                verdicts.append(True)
                continue
            if setup in _setups(main):
                verdicts.append(self._is_slip(point, main, other))
                continue
            is_few = len(moves[setup]) < _MANY
            is_one_station = bool(returning) and len(returning) == sum(fix.stands for fix in main)
            if together[setup] or is_one_station or (is_few and self._one_blunder_explains(main, other)):
                shaken |= _setups(main + other)
                verdicts.append(True)
                continue
            if is_few:
                doubtful.append((len(verdicts), _setups(main), _setups(other)))
            verdicts.append(False)
        for case, one, two in doubtful:  # A set-up that a blunder touches may be out of place altogether.
            verdicts[case] = one <= shaken or two <= shaken
        return verdicts

    def _rival_groups(self, point: int, found: list[_Fix]) -> Iterator[tuple[list[_Fix], list[_Fix]]]:
        """The main group of fixes, which keeps the name, paired with each group at another place."""
        found.sort(key=lambda fix: fix.entry)
        clusters = self._clusters(found, _APART_BETWEEN)
        if len(clusters) >= _MANY:  # The name is reused at every station, so near places may be two points.
            clusters = self._clusters(found, _EQUAL)
        if self.is_given[point]:
            main = min(clusters, key=lambda cluster: abs(cluster[0].at - self.at[point]))
        else:
            main = max(clusters, key=lambda cluster: (len(_setups(cluster)), len(cluster) > 1))
        return ((main, cluster) for cluster in clusters if cluster is not main)

    def _clusters(self, found: list[_Fix], between: float) -> list[list[_Fix]]:
        at, setup, entry, _ = (np.array(column) for column in zip(*found))
        clusters, left = [], np.arange(len(found))
        while len(left):
            apart = np.where(setup[left] == setup[left[0]], _APART_WITHIN, between)
            apart += 10 * np.maximum(self.slack[entry[left]], self.slack[entry[left[0]]])
            near = np.abs(at[left] - at[left[0]]) < apart
            clusters.append([found[i] for i in left[near]])
            left = left[~near]
        return clusters

    def _sighting_back(self, main: list[_Fix], other: list[_Fix]) -> list[int]:
        """The set-ups on the point that sight a stray sight's station, with its length or with none."""
        sights, found = self.sights, []
        for standing in (fix for fix in main if fix.stands):
            back = self._entries[standing.setup]
            for stray in (fix.entry for fix in other if not fix.stands):
                gaps = np.abs(
                    self.length[back[sights.target[back] == sights.station[stray]]] - self.length[stray]
                )
                if not (gaps > _EQUAL + self.slack[stray]).all():
                    found.append(standing.setup)
                    break
        return found

    def _is_one_length(self, main: list[_Fix], other: list[_Fix]) -> bool:
        """Whether a lone sight has the same distance as one in the other group: then its angle is wrong."""
        sights = self.sights
        for setup in _setups(main) & _setups(other):
            one, two = (
                [w.entry for w in cluster if w.setup == setup and not w.stands] for cluster in (main, other)
            )
            if min(len(one), len(two)) == 1:
                gaps = (np.subtract.outer(length[one], length[two]) for length in (sights.sd, sights.hd))
                if any((np.abs(gap) < _REPEATED).any() for gap in gaps):
                    return True
        return False

    def _is_slip(self, point: int, main: list[_Fix], other: list[_Fix]) -> bool:
        """Whether a blunder explains one sight against several of its set-up, or against a given point."""
        if len(other) > 1 or (len(main) < 2 and not self.is_given[point]):
            return False
        origin = self.origin[other[0].setup]
        return _explains([origin], [other[0].at - origin], main[0].at, other[0].at, self._tolerance(other))

    def _one_blunder_explains(self, main: list[_Fix], other: list[_Fix]) -> bool:
        """Brönnimann's test, along the chain of sights between the two: see `_explains`."""
        size = len(self.at)
        one, two = (self._way_to_root(size + cluster[0].setup) for cluster in (main, other))
        while len(one) > 1 and len(two) > 1 and one[-2] == two[-2]:
            one.pop()
            two.pop()
        places = self._places
        tolerance = max(self._tolerance(main), self._tolerance(other)) * (len(one) + len(two)) ** 0.5
        pivots = [*places[one + two], *(self.origin[fix.setup] for fix in main + other)]
        sides = [fix.at - self.origin[fix.setup] for fix in main + other if not fix.stands]
        for way in (one, two):
            ends = [node if node < size else self.sights.setup_station[node - size] for node in way]
            lines = (
                line for line in zip(ends, ends[1:]) if (min(line), max(line)) not in self._measured_twice
            )
            sides += [self.at[b] - self.at[a] for a, b in lines if a != b]
        return _explains(pivots, sides, main[0].at, other[0].at, tolerance)

    @cached_property
    def _measured_twice(self) -> set[tuple[int, int]]:
        """The lines whose length cannot be the blunder."""
        sights = self.sights
        rows = self.agrees & self.is_tie & np.isfinite(np.fmax(sights.sd, sights.hd))
        ends = np.sort([sights.station[rows], sights.target[rows]], axis=0)
        return {line for line, count in Counter(zip(*ends.tolist())).items() if count > 1}

    def _tolerance(self, cluster: list[_Fix]) -> float:
        return _EQUAL + float(self.slack[cluster[0].entry])

    def _way_to_root(self, node: int) -> list[int]:
        way = []
        while 0 <= node < len(self._places):
            way.append(node)
            node = self._parents[node]
        return way

    @cached_property
    def _places(self) -> Positions:
        """The nodes of the chains: the points, then the set-ups."""
        return np.concatenate([self.at, self.origin])

    @cached_property
    def _parents(self) -> Indices:
        """A tree of the sights that agree, hung from the given points or else from the first station."""
        sights, size, root = self.sights, len(self.at), len(self._places)
        good = self.is_tie & (self.agrees | np.isnan(self.length))
        standing = np.flatnonzero(np.abs(self.origin - self.at[sights.setup_station]) < _APART_BETWEEN)
        given = np.flatnonzero(self.is_given) if self.is_given.any() else sights.station[:1]
        starts = np.concatenate([size + sights.setup[good], size + standing, np.full(len(given), root)])
        ends = np.concatenate([sights.target[good], sights.setup_station[standing], given])
        graph = coo_matrix((np.ones(len(starts)), (starts, ends)), shape=(root + 1, root + 1))
        return breadth_first_order(graph.tocsr(), root, directed=False)[1]

    @cached_property
    def _entries(self) -> list[Indices]:
        order = np.argsort(self.sights.setup, kind="stable")
        return np.split(order, np.cumsum(np.bincount(self.sights.setup))[:-1])

    def directions(self) -> Iterator[Stray]:
        """A name such as REF, given to the far mark of each station: most of its directions miss it."""
        sights, size = self.sights, len(self.at)
        bare = np.isnan(first_by(sights.target, self.length, size)) & ~self.is_given
        bare[sights.station] = False
        rays = self.firsts[bare[sights.target[self.firsts]] & np.isfinite(self.direction[self.firsts])]
        line = self.at[sights.target[rays]] - self.origin[sights.setup[rays]]
        missed = rays[np.abs(np.angle(line * self.direction[rays].conjugate())) > _STRAY]
        for point in np.unique(sights.target[missed]):
            stations = set(sights.station[rays[sights.target[rays] == point]])
            missing = Counter(sights.station[missed[sights.target[missed] == point]])
            if len(missing) < 2 or len(stations) > 2 * len(missing):
                continue
            entries = np.flatnonzero(sights.target == point)
            for station in list(dict.fromkeys(sights.station[entries]))[1:]:
                own = entries[sights.station[entries] == station].tolist()
                yield Stray(point, own, [], np.nan, entries[0], True)


def _setups(cluster: list[_Fix]) -> set[int]:
    return {fix.setup for fix in cluster}


def _explains(
    pivots: Sequence[complex], sides: Sequence[complex], one: complex, other: complex, tolerance: float
) -> bool:
    """Whether one wrong angle or length on a chain of stations would move a point between two places.

    A wrong angle swings it round its station, and a wrong length slides it parallel to its side.
    """
    swings = any(abs(abs(one - pivot) - abs(other - pivot)) < tolerance for pivot in pivots)
    return swings or any(abs(sine(unit(side), other - one)) < tolerance for side in sides)


def _move_together(moves: list[tuple[complex, complex, float]]) -> bool:
    """Whether several points keep their distances: then they are the same, and a set-up is out of place."""
    return len(moves) > 1 and all(
        abs(abs(a - next_a) - abs(b - next_b)) < _EQUAL + slack + next_slack
        for (a, b, slack), (next_a, next_b, next_slack) in zip(moves, moves[1:])
    )
