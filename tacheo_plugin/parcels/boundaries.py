"""The rings of a boundary table, where `12 13 (14) 15` has an arc from 13 through 14 to 15."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..arrays import Indices, Positions
from ..errors import InputError
from ..findings import NOWHERE
from ..geodesy.polar import positions
from ..geometry.arcs import Sides
from ..i18n import tr
from ..listing import first_few
from ..model import Boundary, Points
from ..progress import Progress

_STOP = re.compile(r"\(\s*([^\s(),;]+)\s*\)|([^\s(),;]+)|([()])")


def ring_sides(boundaries: Sequence[Boundary], points: Points, progress: Progress) -> tuple[Sides, Indices]:
    """The sides of the rings, and each one's row. A parcel with an unplaced corner gets none."""
    places = np.append(positions(points.xyz), np.nan)
    placed, repeated = points.placed.tolist(), _ambiguous(points, places)
    sides: list[tuple[int, int, int, int]] = []  # start, middle (-1 for none), end, row
    unplaced: set[str] = set()
    for row, boundary in enumerate(boundaries):
        if row % 2000 == 0:
            progress.step(row / len(boundaries))
        stops = _stops(boundary, points, repeated)
        if missing := [points.names[point] for point, _ in stops if not placed[point]]:
            unplaced.add(boundary.parcel)
            place = next((complex(places[point]) for point, _ in stops if placed[point]), NOWHERE)
            _report_unplaced(boundary, missing, place, progress)
        for i, (point, is_middle) in enumerate(stops):
            if not is_middle:
                after, is_arc = stops[(i + 1) % len(stops)]
                sides.append(
                    (point, after, stops[(i + 2) % len(stops)][0], row) if is_arc else (point, -1, after, row)
                )
    kept = [side for side in sides if boundaries[side[3]].parcel not in unplaced]
    start, middle, end, rows = np.array(kept, dtype=np.int64).reshape(-1, 4).T
    return Sides.through(places[start], places[middle], places[end]), rows


def _report_unplaced(boundary: Boundary, corners: Sequence[str], place: complex, progress: Progress) -> None:
    message = tr(
        "Parcel {parcel} has no shape and no area, because these corners have no coordinates: {points}. "
        "Measure them, or add them to the control table.",
        parcel=boundary.parcel,
        points=first_few(corners),
    )
    progress.fault(
        "unplaced_corner",
        message,
        subject=boundary.parcel,
        file=boundary.file,
        line=boundary.line,
        place=place,
    )


def _ambiguous(points: Points, places: Positions) -> set[str]:
    """The names that are given to points in different places."""
    counts = Counter(points.names)
    rows = ((i, name) for i, name in enumerate(points.names) if counts[name] > 1)
    return {name for i, name in rows if abs(places[i] - places[points.index[name]]) > 1e-4}


def _stops(boundary: Boundary, points: Points, repeated: set[str]) -> list[tuple[int, bool]]:
    """Each point of a ring once, and whether it is the middle of an arc."""

    def error(message: str) -> InputError:
        return InputError(message, boundary.file, boundary.line)

    parcel, found = boundary.parcel, _STOP.findall(boundary.boundary)
    stops = [(middle or corner, bool(middle)) for middle, corner, _ in found]
    if len(stops) > 1 and stops[0] == stops[-1]:
        stops.pop()
    if any(stray for _, _, stray in found) or any(
        a[1] and b[1] for a, b in zip(stops, stops[1:] + stops[:1])
    ):
        raise error(
            tr(
                "Parcel {parcel} has a misplaced bracket. Put one point in brackets between two corners, "
                "as in 12 13 (14) 15.",
                parcel=parcel,
            )
        )
    for name, _ in stops:
        if name not in points.index:
            raise error(
                tr(
                    "Parcel {parcel} goes through point {point}, which does not exist. Correct the name, "
                    "or add the point.",
                    parcel=parcel,
                    point=name,
                )
            )
        if name in repeated:
            raise error(
                tr(
                    "Parcel {parcel} goes through point {point}, and several points have that name. Rename "
                    "them.",
                    parcel=parcel,
                    point=name,
                )
            )
    if len({name for name, _ in stops}) < 3:
        raise error(
            tr(
                "Parcel {parcel} has fewer than three points. List its corners, with spaces between.",
                parcel=parcel,
            )
        )
    return [(points.index[name], is_middle) for name, is_middle in stops]
