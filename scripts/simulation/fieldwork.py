"""Where the surveyor stands, which points are shot from where, and how they are coded."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point
from shapely.ops import unary_union

from .landscape import POND, SIDE, Landscape, make_landscape, pieces_of

if TYPE_CHECKING:
    from tacheo.tacheo_plugin.arrays import Coordinates, Lengths

ORIGIN = np.array([781_200.0, 6_672_200.0])  # Lambert-93


@dataclass
class Shot:
    name: str
    xy: Coordinates
    station: int
    words: list[str] = field(default_factory=list)


class Fieldwork:
    """The survey of `villages` villages side by side. `shots` are in the order in which they were taken."""

    def __init__(
        self, seed: int, villages: int, station_spacing: float, spot_spacing: float, plot_size: float
    ) -> None:
        self.random = np.random.default_rng(seed)
        self.shots: list[Shot] = []
        self.areas: dict[str, float] = {}  # of the smooth shapes, which the arcs only approach
        corners = [ORIGIN + SIDE * np.array([i // 2, i % 2]) for i in range(villages)]
        plans = [(corner, make_landscape(self.random, plot_size)) for corner in corners]
        self._streams = cKDTree(np.vstack([np.array(plan.stream.coords) + corner for corner, plan in plans]))
        self.stations = np.vstack(
            [self._scatter(plan, station_spacing, 6) + corner for corner, plan in plans]
        )
        self._nearest_station = cKDTree(self.stations)
        for section, (corner, plan) in enumerate(plans):
            self._survey(plan, corner, chr(ord("A") + section) if villages > 1 else "", spot_spacing)
        self.shots.sort(key=lambda shot: shot.station)

    def height(self, xy: Coordinates) -> Lengths:
        """The ground, which is level at each pond."""
        pond = ORIGIN + (xy - ORIGIN) // SIDE * SIDE + POND.coords[0]
        level = np.interp(np.hypot(*(xy - pond).T), [36, 75], [1, 0])
        return level * self._valley(pond) + (1 - level) * self._valley(xy)

    def _valley(self, xy: Coordinates) -> Lengths:
        """A floor that falls to the east, slopes that round off, and low hills."""
        x, y = (xy - ORIGIN).T
        away = self._streams.query(xy)[0]
        hills = 8 * np.sin(x / 210 + 0.8) * np.cos(y / 260) + 3.5 * np.sin(x / 105 + y / 170 + 2)
        slopes = np.tanh(away / 420) ** 1.6
        return 312 - 0.011 * x + 0.7 * np.tanh(away / 4) + slopes * (44 + hills)

    def _survey(self, plan: Landscape, corner: Coordinates, section: str, spot_spacing: float) -> None:
        corners: dict[tuple[float, ...], Shot] = {}
        for boundary in plan.boundaries:
            for piece in pieces_of(boundary):
                self._boundary(_sampled(piece + corner, 42), corners)
        for code, line in plan.lines:
            pieces = [_sampled(piece + corner, 44 if code == "RTE" else 26) for piece in pieces_of(line)]
            self._string(code, pieces)
        for code, ring in plan.rings:
            outline = np.array(ring.exterior.coords) + corner
            vertices = outline[:-1] if code == "BAT" else _sampled(outline, 26)[:-1]
            station = self._station(vertices[0])
            for i, xy in enumerate(vertices):
                flags = "A" * (code != "BAT" and i % 2) + "C" * (i == len(vertices) - 1)
                self._shoot(xy, station).words.append(f"{code}.{flags}".rstrip("."))
        built = unary_union([ring for _, ring in plan.rings]).buffer(2)
        for number, parcel in enumerate(plan.parcels, 1):
            inside = parcel.buffer(-2).difference(built).representative_point()
            self._shoot(np.array(inside.coords[0]) + corner).words.append(f"PARC={section}{number}")
            self.areas[f"{section}{number}"] = parcel.area
        for tree in plan.trees:
            self._shoot(np.array(tree.coords[0]) + corner).words.append("ARB")
        for xy in self._scatter(plan, spot_spacing, 5):
            self._shoot(xy + corner).words.append("TN")

    def _boundary(self, vertices: Coordinates, corners: dict[tuple[float, ...], Shot]) -> None:
        """Corners are shared and shot once, so their sides are coded as joins by name."""
        shots = []
        for xy in vertices:
            key = tuple(np.round(xy, 2))
            if key not in corners:
                corners[key] = self._shoot(xy)
            shots.append(corners[key])
        if len(shots) == 2:
            shots[1].words.append(f"LIM@{shots[0].name}")
        for before, middle, after in zip(shots[::2], shots[1::2], shots[2::2]):
            middle.words += [f"LIM.A@{before.name}", f"LIM.A@{after.name}"]
        for end in (shots[0], shots[-1]):
            if "BRN" not in end.words:
                end.words.insert(0, "BRN")

    def _string(self, code: str, pieces: list[Coordinates]) -> None:
        """A line is shot as one string from each station, and each string goes on to the next by name."""
        # Each side without its end, which starts the next: one point if it is straight, two for an arc.
        sides = [piece[:-1][i : i + 2] for piece in pieces for i in range(0, len(piece) - 1, 2)]
        runs = []
        for station, group in groupby(sides, lambda side: self._station(side[0])):
            runs.append([(self._shoot(xy, station), "A" * i) for side in group for i, xy in enumerate(side)])
        last = self._shoot(pieces[-1][-1], runs[-1][0][0].station)
        runs[-1].append((last, ""))
        for run, following in zip(runs, [*runs[1:], None]):
            for shot, flags in run[:-1]:
                shot.words.append(f"{code}.{flags}".rstrip("."))
            onward = f">{following[0][0].name}" if following else ""
            run[-1][0].words.append(f"{code}.{run[-1][1]}E{onward}")

    def _shoot(self, xy: Coordinates, station: int | None = None) -> Shot:
        shot = Shot(str(1001 + len(self.shots)), xy, self._station(xy) if station is None else station)
        self.shots.append(shot)
        return shot

    def _station(self, xy: Coordinates) -> int:
        return int(self._nearest_station.query(xy)[1])

    def _scatter(self, plan: Landscape, spacing: float, clearance: float) -> Coordinates:
        """Spot heights on a jittered grid, in walking order, clear of buildings, water and lines."""
        steps = np.arange(spacing / 2, SIDE, spacing)
        grid = np.array([(x, y) for row, y in enumerate(steps) for x in steps[:: -1 if row % 2 else 1]])
        grid += self.random.uniform(-0.25, 0.25, grid.shape) * spacing
        shapes = [shape for _, shape in plan.lines + plan.rings]
        free = plan.outline.difference(
            unary_union([shape.simplify(1).buffer(clearance, 2) for shape in shapes])
        )
        return np.array([xy for xy in grid if free.contains(Point(xy))])


def _sampled(piece: Coordinates, longest_arc: float) -> Coordinates:
    """The two ends of a straight side; or, along a curve, the ends and middles of a row of arcs."""
    line: Any = LineString(piece)
    if line.hausdorff_distance(LineString(piece[[0, -1]])) < 0.03:
        return piece[[0, -1]]
    count = 2 * int(np.ceil(line.length / longest_arc))
    inner = [line.interpolate(i / count, normalized=True).coords[0] for i in range(1, count)]
    return np.array([piece[0], *inner, piece[-1]])
