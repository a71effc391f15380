"""The plan of a village in a valley, in metres from the south-west corner of a square of SIDE."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.interpolate import splev, splprep
from shapely import affinity
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import linemerge, polygonize, unary_union

if TYPE_CHECKING:
    from tacheo.tacheo_plugin.arrays import Coordinates

SIDE = 1600.0
CENTRE = Point(470, 1130)
POND = Point(900, 862)

_STREAM = [(-60, 1075), (150, 1010), (330, 935), (520, 945), (700, 850), (880, 790), (1020, 640), (1210, 570),
           (1380, 420), (1660, 330)]  # fmt: skip
_ROADS = [
    (5.5, [(-60, 1290), (180, 1180), (470, 1130), (720, 1105), (980, 985), (1260, 930), (1660, 700)]),
    (4.6, [(610, 1660), (520, 1400), (470, 1130), (455, 900), (560, 640), (500, 340), (660, -60)]),
    (3.6, [(255, 1160), (300, 1290), (430, 1345), (640, 1300), (735, 1100)]),
    (3.0, [(980, 985), (1060, 1200), (1230, 1350), (1330, 1660)]),
    (3.0, [(558, 600), (800, 470), (1050, 330), (1240, -60)]),
    (3.0, [(505, 770), (300, 690), (130, 520), (-60, 470)]),
]
_OUTLINE = [(15, 1420), (190, 1545), (520, 1590), (900, 1560), (1120, 1590), (1420, 1450), (1570, 1130),
            (1590, 820), (1550, 560), (1585, 250), (1380, 60), (980, 25), (760, 70), (380, 20), (120, 210),
            (20, 620), (55, 860), (10, 1130)]  # fmt: skip
_STREETS = 3  # the first roads, which have houses along them


@dataclass(frozen=True)
class Landscape:
    outline: Any
    stream: Any
    parcels: list[Any]
    boundaries: list[Any]  # one line from junction to junction; curves have a vertex every metre
    lines: list[tuple[str, Any]]  # (code, line) of road edges and banks
    rings: list[tuple[str, Any]]  # (code, polygon) of buildings and the pond
    trees: list[Any]


def make_landscape(random: np.random.Generator, plot_size: float) -> Landscape:
    """`plot_size` multiplies the area of the parcels."""
    outline = Polygon(_OUTLINE)
    stream = _meandering(_curve(_STREAM), random)
    roads: list[tuple[float, Any]] = []
    for width, course in _ROADS:
        roads.append((width, _curve([_onto(roads, course[0]), *course[1:-1], _onto(roads, course[-1])])))
    public = unary_union([stream.buffer(4.5), *(road.buffer(width / 2 + 2.2) for width, road in roads)])
    streets = unary_union([road for _, road in roads[:_STREETS]])
    pond = affinity.rotate(affinity.scale(POND.buffer(1, 64), 34, 19), -28)
    meadow = box(*pond.buffer(6).bounds)

    blocks = sorted(_parts(outline.difference(public)), key=lambda block: -block.area)
    junctions: list[Any] = []
    cuts: list[Any] = []
    for block in blocks:
        junctions += [Point(piece[0]) for piece in pieces_of(block.exterior)]
        _divide(block, streets, meadow, plot_size, random, cuts, junctions)
    linework = unary_union([*(block.exterior for block in blocks), *cuts])
    faces = [face for face in polygonize(linework) if not public.contains(face.representative_point())]
    parcels = sorted(faces, key=lambda face: (-round(face.centroid.y / 200), face.centroid.x))
    boundaries = _parts(linemerge(unary_union([parcel.boundary for parcel in parcels])))

    paved = unary_union([road.buffer(width / 2) for width, road in roads])
    edges = _parts(linemerge(paved.boundary.intersection(outline)))
    banks = _parts(stream.buffer(1.6).boundary.intersection(outline).difference(paved.buffer(1.5)))
    houses = _houses(parcels, streets, random)
    return Landscape(
        outline,
        stream,
        parcels,
        boundaries,
        [*(("RTE", edge) for edge in edges), *(("RUI", bank) for bank in banks)],
        [*(("BAT", house) for house in houses), ("MARE", pond)],
        _trees(parcels, stream, unary_union([public, pond, *houses]).buffer(3), outline, random),
    )


def pieces_of(line: Any) -> list[Coordinates]:
    """The vertices of a line, cut at its corners: each piece is one straight side or one smooth curve."""
    xy = np.array(line.coords)
    xy = xy[np.r_[True, np.hypot(*np.diff(xy, axis=0).T) > 1e-4]]
    steps = np.diff(xy[:, 0] + 1j * xy[:, 1])
    corners = [0, *(1 + np.flatnonzero(abs(np.angle(steps[1:] / steps[:-1])) > 0.1)), len(xy) - 1]
    return [xy[start : end + 1] for start, end in zip(corners, corners[1:])]


def _parts(geometry: Any) -> list[Any]:
    return list(getattr(geometry, "geoms", [geometry]))


def _onto(roads: list[tuple[float, Any]], end: tuple[int, int]) -> Any:
    """The end of a side road, moved onto the axis of the road that it leaves."""
    near = [road for _, road in roads if road.distance(Point(end)) < 30]
    return near[0].interpolate(near[0].project(Point(end))).coords[0] if near else end


def _curve(course: list[Any]) -> Any:
    spline, _ = splprep(np.array(course, dtype=float).T, s=0)
    return LineString(np.column_stack(splev(np.linspace(0, 1, int(LineString(course).length)), spline)))


def _meandering(line: Any, random: np.random.Generator) -> Any:
    xy = np.array(line.coords)
    along = np.arange(len(xy))
    phases = random.uniform(0, 6, 2)
    xy[:, 1] += 11 * np.sin(along / 27 + phases[0]) + 9 * np.sin(along / 49 + phases[1])
    return LineString(xy)


def _divide(
    plot: Any,
    streets: Any,
    spared: Any,
    plot_size: float,
    random: np.random.Generator,
    cuts: list[Any],
    junctions: list[Any],
) -> None:
    """Cut a block again and again, into small plots along the streets and long fields farther out."""
    remoteness = plot.distance(CENTRE) + 2.5 * plot.distance(streets)
    wanted = plot_size * np.interp(remoteness, [0, 230, 380, 800], [1500, 2300, 11000, 24000])
    if plot.area < wanted * random.uniform(0.9, 2.0):
        return
    frame = np.array(plot.minimum_rotated_rectangle.exterior.coords)
    short, long = sorted(np.diff(frame[:3], axis=0), key=np.linalg.norm)
    length, width = np.linalg.norm(long), np.linalg.norm(short)
    is_strip = remoteness > 380 and plot.area < 5 * wanted and width > 70 and length < 3.5 * width
    across = short if is_strip else long
    for _ in range(30):
        middle = np.array(plot.centroid.coords[0]) + across * random.uniform(-0.13, 0.13)
        bearing = np.arctan2(across[0], across[1]) + np.pi / 2 + random.normal(0, 0.05)
        street = streets.interpolate(streets.project(Point(middle)))
        if remoteness < 380 and plot.area < 12 * wanted and street.distance(Point(middle)) > 1:
            frontage = np.arctan2(street.x - middle[0], street.y - middle[1])
            bearing = (
                frontage + np.pi / 2 * round((bearing - frontage) / (np.pi / 2)) + random.normal(0, 0.03)
            )
        cut = _cut_through(plot, middle, bearing, random)
        if cut is None or cut.intersects(spared):
            continue
        ends = [Point(cut.coords[0]), Point(cut.coords[-1])]
        halves = list(polygonize(unary_union([plot.exterior, cut])))
        crowded = any(end.distance(junction) < 6 for end in ends for junction in junctions)
        if len(halves) == 2 and not crowded and min(half.area for half in halves) > 0.22 * plot.area:
            cuts.append(cut)
            junctions += map(Point, cut.coords)
            for half in halves:
                _divide(half, streets, spared, plot_size, random, cuts, junctions)
            return


def _cut_through(plot: Any, middle: Coordinates, bearing: float, random: np.random.Generator) -> Any:
    """A line across the plot, bent at `middle` if it is long, which overshoots by a millimetre."""
    if not plot.contains(Point(middle)):
        return None
    bend = random.choice([-1, 1]) * random.uniform(0.13, 0.24) if plot.area > 60000 else 0
    ends = []
    for azimuth in (bearing, bearing + np.pi + bend):
        direction = np.array([np.sin(azimuth), np.cos(azimuth)])
        hits = LineString([middle, middle + 3000 * direction]).intersection(plot.exterior)
        ends.append(middle + (hits.distance(Point(middle)) + 0.001) * direction)
    return LineString([ends[0], middle, ends[1]] if bend else ends)


def _houses(parcels: list[Any], streets: Any, random: np.random.Generator) -> list[Any]:
    """A house, square to the street, on most plots of the village; and the church by the crossroads."""
    houses: list[Any] = []
    for parcel in sorted(parcels, key=lambda parcel: parcel.centroid.distance(CENTRE)):
        remoteness = parcel.centroid.distance(CENTRE)
        if parcel.distance(streets) > 7 or random.random() > np.interp(remoteness, [250, 480], [0.97, 0.16]):
            continue
        inside = parcel.representative_point()
        front = streets.interpolate(streets.project(inside))
        turn = np.degrees(np.arctan2(inside.y - front.y, inside.x - front.x)) - 90
        length, depth = random.uniform(11, 21), random.uniform(7, 10)
        plan = box(-length / 2, 0, length / 2, depth)
        if not houses:
            plan = box(-5, 0, 5, 27).union(box(-10, 15, 10, 22))
        elif random.random() < 0.45:
            plan = plan.union(box(length / 2 - 6, 1, length / 2, depth + random.uniform(4, 9))).simplify(0.01)
        for setback in np.arange(random.uniform(7, 13), 40, 2):
            house = affinity.rotate(affinity.translate(plan, 0, setback), turn, origin=(0, 0))
            house = affinity.translate(house, front.x, front.y)
            if parcel.contains(house.buffer(1.2)):
                houses.append(house)
                break
    return houses


def _trees(
    parcels: list[Any], stream: Any, taken: Any, outline: Any, random: np.random.Generator
) -> list[Any]:
    """Alders along the stream, and a few orchards behind the houses."""
    trees = [
        affinity.translate(stream.interpolate(along), 0, random.choice([-1, 1]) * random.uniform(9, 14))
        for along in random.uniform(0, stream.length, 60)
    ]
    for orchard in [p for p in parcels if 2500 < p.area < 6000 and p.distance(CENTRE) < 350][::7]:
        rows = [Point(x, y) for x in range(-60, 61, 13) for y in range(-60, 61, 13)]
        planted = (affinity.rotate(tree, 20, origin=(0, 0)) for tree in rows)
        moved = (affinity.translate(tree, orchard.centroid.x, orchard.centroid.y) for tree in planted)
        inner = orchard.buffer(-5)
        trees += [tree for tree in moved if inner.contains(tree)]
    return [tree for tree in trees if outline.contains(tree) and not taken.contains(tree)]
