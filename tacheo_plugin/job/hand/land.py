"""Tells which of today's parcels is one that was written earlier, whatever its number now is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...geometry.near import SNAP
from ...geometry.search import rings_around
from ...geometry.shapes import Shapes
from ...grouping import least_of
from ...model import Points
from ...parcels.areas import measure
from ...parcels.parcel import Parcel, PointFinder
from .anchors import Anchor, anchor_at, anchors_of

SAME_AREA = 0.1  # of the earlier area


class Plot(NamedTuple):
    """What a parcel is known by."""

    given: str  # the number from its label or its table; empty if it had none
    area: float
    inner: Anchor  # a place inside it, which follows two of its corners


class PlotMatch(NamedTuple):
    row: int
    is_same: bool  # False if the land has been divided or enlarged, or its number has gone elsewhere


def plot_of(stored: Sequence[Any]) -> Plot:
    return Plot(stored[0], stored[1], anchors_of([stored[2]])[0])


def plots_of(parcels: Sequence[Parcel], shapes: Shapes, points: Points) -> list[Plot]:
    sides, guides = shapes.sides, {}
    if len(sides):
        finder = PointFinder(points, SNAP)
        starts, ends = finder.names(sides.start), finder.names(sides.end)
        named = np.array([bool(start) + bool(end) for start, end in zip(starts, ends)])
        # The longest of the sides that have the most named ends.
        for i in least_of(shapes.feature, -(named + sides.chord / sides.chord.max() / 2)).tolist():
            corners = (complex(sides.start[i]), starts[i]), (complex(sides.end[i]), ends[i])
            guides[int(shapes.feature[i])] = [anchor_at(place, name) for place, name in corners if name]
    return [
        Plot(parcel.given, area, anchor_at(parcel.inner, guides=guides.get(i, ())))
        for i, (parcel, area) in enumerate(zip(parcels, measure(shapes).area.tolist()))
    ]


def match_plots(earlier: Sequence[Plot], plots: Sequence[Plot], shapes: Shapes) -> dict[int, PlotMatch]:
    """For each earlier plot that is found, the parcel that it is. No parcel is given twice.

    The same land comes first, then the same number, then the part that holds its inner place.
    """
    places = np.array([plot.inner.place for plot in earlier], complex)
    placed = np.flatnonzero(np.isfinite(places))
    inside, around = rings_around(places[placed], shapes.sides, shapes.feature)
    by_place = list(zip(placed[inside].tolist(), around.tolist()))
    numbered = {plot.given: row for row, plot in enumerate(plots) if plot.given}
    by_number = [(i, numbered[plot.given]) for i, plot in enumerate(earlier) if plot.given in numbered]

    def growth(pair: tuple[int, int]) -> float:
        return plots[pair[1]].area / (earlier[pair[0]].area or np.nan) - 1

    same_land = sorted(
        (pair for pair in by_place if abs(growth(pair)) <= SAME_AREA), key=lambda p: abs(growth(p))
    )
    agreed = set(by_number).intersection(same_land)
    candidates = [
        *((pair, True) for pair in sorted(agreed)),
        *((pair, earlier[pair[0]].given not in numbered) for pair in same_land),
        *((pair, not abs(growth(pair)) > SAME_AREA) for pair in by_number),
        *((pair, False) for pair in by_place if growth(pair) < 0),
    ]
    matches: dict[int, PlotMatch] = {}
    taken: set[int] = set()
    for (i, row), is_same in candidates:
        if i not in matches and row not in taken:
            matches[i] = PlotMatch(row, is_same)
            taken.add(row)
    return matches
