"""Each way of placing a cut, and random divisions and merges of whole blocks. No QGIS is needed."""

import math
import random
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from shapely.geometry import Polygon
from shapely.ops import unary_union
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.geometry.arcs import Sides
from tacheo.tacheo_plugin.geometry.shapes import read_shapes
from tacheo.tacheo_plugin.geometry.wkb import geopackage_wkb, polygon_wkb
from tacheo.tacheo_plugin.job.changes.drafts import new_division, new_merge
from tacheo.tacheo_plugin.job.changes.estate import Estate
from tacheo.tacheo_plugin.job.changes.recipe import ChangeStatus, ParcelChange
from tacheo.tacheo_plugin.model import Points, Role
from tacheo.tacheo_plugin.parcels.areas import measure, share_out
from tacheo.tacheo_plugin.parcels.blocks import check_blocks
from tacheo.tacheo_plugin.parcels.cuts import CutDirection, CutOrder, cut_parcel, shares_of
from tacheo.tacheo_plugin.parcels.merging import merge_parcels
from tacheo.tacheo_plugin.parcels.outlines import area_of, land_sides, polygons_of, sides_wkb
from tacheo.tacheo_plugin.parcels.parcel import Parcel, outlines_of
from tacheo.tacheo_plugin.parcels.register import corner_names, register_of
from tacheo.tacheo_plugin.progress import Progress

PARALLEL, SQUARE = CutDirection.PARALLEL, CutDirection.SQUARE
NO_POINTS = Points([], [], [], np.zeros((0, 3)), np.zeros((0, 3)))
GRID = 781000 + 6672000j


def path(*places, alpha=0.0):
    return Sides.bulging(
        np.array(places[:-1], complex), np.array(places[1:], complex), np.zeros(len(places) - 1) + alpha
    )


def parcel(name, *corners, alpha=0.0, **others):
    return Parcel(name, [polygon_wkb([sides_wkb(path(*corners, corners[0], alpha=alpha))])], **others)


SLANTED = path(0, 60, 70 + 30j, 10 + 30j, 0)  # a parallelogram of 1800 m²


@pytest.mark.parametrize(
    "order, areas, corners",
    [
        (CutOrder(area=600, near=5), [600, 1200], [10 / 3 + 10j, 190 / 3 + 10j]),
        (CutOrder(area=600, near=5, direction=SQUARE), [600, 1200], [25, 25 + 30j]),
        (CutOrder(area=600, near=55, direction=SQUARE), [600, 1200], [45, 45 + 30j]),
        (CutOrder(shares=(2, 1), near=5), [1200, 600], [20 / 3 + 20j, 200 / 3 + 20j]),
        (CutOrder(near=5, through=30 + 6j, direction=PARALLEL), [360, 1440], [2 + 6j, 62 + 6j]),
        (CutOrder(near=55, through=30 + 6j, direction=SQUARE), [1050, 750], [30, 30 + 30j]),
        (CutOrder(near=5, frontage=20), [450, 1350], [20, 20 + 30j]),
        (CutOrder(near=55, frontage=20), [750, 1050], [40, 40 + 30j]),
        (CutOrder(near=5, frontage=20, direction=PARALLEL), [600, 1200], [20, 30 + 30j]),
        (CutOrder(near=55, frontage=20, direction=PARALLEL), [600, 1200], [40, 50 + 30j]),
        (CutOrder(near=5, frontage=20, area=750), [750, 1050], [20, 40 + 30j]),
        (CutOrder(near=5, frontage=45, area=750), [750, 1050], [15 + 30j, 45]),
        (CutOrder(near=55, frontage=10, area=300), [300, 1500], [50, 60 + 30j]),
        (
            CutOrder(line=path(30 - 5j, 30 + 10j, 40 + 10j, 40 + 29.97j)),
            [950, 850],
            [30, 30 + 10j, 40 + 10j, 40 + 30j],
        ),
        (CutOrder(line=path(40, 20, alpha=math.pi / 2)), [50 * math.pi, 1800 - 50 * math.pi], [20, 40]),
    ],
)
def test_a_cut_falls_where_school_geometry_puts_it(order, areas, corners):
    division = cut_parcel("1", SLANTED, order, Progress())
    assert list(map(area_of, division.parts)) == pytest.approx(areas, abs=1e-6)
    found = sorted((corner.place for corner in division.corners), key=lambda z: (round(z.real, 3), z.imag))
    assert found == pytest.approx(corners, abs=1e-6)


def test_a_frontage_on_an_arc_is_its_length_and_the_cut_is_radial():
    quarter = path(0, 40, 40j, 0, alpha=np.array([0, math.pi / 4, 0]))
    division = cut_parcel("1", quarter, CutOrder(near=40 + 3j, frontage=12), Progress())
    assert division.areas[0] == pytest.approx(12 * 40 / 2)


@pytest.mark.parametrize(
    "order, words",
    [
        (CutOrder(area=600, through=30 + 6j, direction=SQUARE), "all these conditions"),
        (CutOrder(area=600, line=path(30, 30 + 30j)), "all these conditions"),
        (CutOrder(shares=(1, 1, 1), frontage=10), "all these conditions"),
        (CutOrder(frontage=500), "does not fit"),
        (CutOrder(line=path(30, 30 + 20j)), "does not divide"),
        (CutOrder(near=5, through=200, direction=SQUARE), "does not divide"),
    ],
)
def test_a_cut_that_cannot_be_made_is_refused(order, words):
    with pytest.raises(InputError, match=words):
        cut_parcel("1", SLANTED, order, Progress())


def test_shares_are_read_as_people_write_them():
    assert shares_of("2:1,5") == [2, 1.5]
    assert shares_of("1/2 1/4 1/4") == [0.5, 0.25, 0.25]
    for text in ("2", "2:0", "a:b", "1/0 1"):
        with pytest.raises(InputError):
            shares_of(text)


def test_declared_areas_are_shared_in_proportion_and_sum_exactly():
    assert share_out(1000, [1, 1, 1]) == [334, 333, 333]
    assert share_out(100.01, [1, 1]) == [50.01, 50.0]
    chance = random.Random(1)
    for _ in range(200):
        total, weights = chance.randrange(10**6), [chance.random() for _ in range(chance.randint(2, 9))]
        shares = share_out(total, weights)
        assert sum(shares) == total
        assert all(abs(share - total * weight / sum(weights)) < 1 for share, weight in zip(shares, weights))


def test_a_merge_needs_a_shared_side():
    one = parcel("1", 0, 10, 10 + 10j, 10j, owner="A", declared=98)
    progress = Progress()
    merged, removed = merge_parcels(
        [one, parcel("2", 10, 20, 20 + 5j, 10 + 5j, owner="B", declared=51)], "", progress
    )
    assert (merged.name, merged.declared, area_of(merged.polygons), removed.length.sum()) == (
        "1+2",
        149,
        150,
        5,
    )
    assert [finding.kind for finding in progress.findings] == ["merged_owners"]
    for corners, words in (
        ((10 + 10j, 20 + 10j, 20 + 20j), "shares no side"),
        ((5, 20, 20 + 10j), "overlap"),
    ):
        with pytest.raises(InputError, match=words):
            merge_parcels([one, parcel("3", *corners)], "", Progress())


def test_a_new_corner_does_not_take_the_name_of_an_old_point_beside_it():
    xyz = np.array([[10.04, 0, 0], [10, 10.04, 0]])
    points = Points(["on the side", "loose end"], ["", ""], [Role.GIVEN] * 2, xyz, xyz)
    lots = [parcel("1", 0, 10, 10 + 10j, 10j), parcel("2", 10, 20, 20 + 10j, 10 + 10j)]
    register = register_of(lots, points, Earth(""), [], Progress())
    assert corner_names(np.array([10, 10 + 10j]), register) == ["", "loose end"]


def test_a_division_follows_a_corner_whose_name_goes_to_another_place():
    def estate(**places):
        return Estate([parcel("1", 0, 60, 60 + 30j, 30j)], NO_POINTS.with_planned(places))

    change = new_division(1, estate(A=0j, B=60 + 0j), "1", CutOrder(near=5, frontage=10))
    change.recipe.rename_points({"A": "A~2"})
    later = estate(A=500j, B=60 + 0j, **{"A~2": 0j})
    outcome = later.make(ParcelChange.restored(change.stored()), Progress())
    assert [area_of(lot.polygons) for lot in outcome.after] == pytest.approx([300, 1500])
    assert sorted(later.points.xyz[3:, 0]) == pytest.approx([10, 10])


def simulated_block(chance):
    """Sixteen parcels with uneven corners, and a third of their sides curved."""
    at = {
        (i, j): GRID + complex(40 * i + chance.uniform(-9, 9), 30 * j + chance.uniform(-7, 7))
        for i in range(5)
        for j in range(5)
    }
    bends = {}
    parcels = []
    for i, j in ((i, j) for i in range(4) for j in range(4)):
        ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
        for a, b in zip(ring, ring[1:] + ring[:1]):
            bends[a, b] = (
                -bends[b, a] if (b, a) in bends else chance.choice([0, 0, chance.uniform(-0.25, 0.25)])
            )
        alpha = np.array([bends[a, b] for a, b in zip(ring, ring[1:] + ring[:1])])
        parcels.append(parcel(f"{i}{j}", *(at[node] for node in ring), alpha=alpha, declared=1200.0))
    return parcels


def random_order(chance, sides, area):
    one, other = (
        complex(side.at(side.length * chance.uniform(-0.45, 0.45))[0])
        for side in (sides[[chance.randrange(len(sides))]] for _ in range(2))
    )
    direction = chance.choice([PARALLEL, SQUARE])
    return chance.choice(
        [
            CutOrder(area=area * chance.uniform(0.1, 0.9), near=one, direction=direction),
            CutOrder(shares=[chance.randint(1, 3) for _ in range(3)], near=one, direction=direction),
            CutOrder(area=area * chance.uniform(0.2, 0.8), near=one, through=other),
            CutOrder(near=one, through=(one + other) / 2, direction=direction),
            CutOrder(near=one, frontage=chance.uniform(0.02, 0.3) * sides.length.sum()),
            CutOrder(line=path(one, other if other != one else one + 1, alpha=chance.choice([0, 0.2]))),
        ]
    )


def change_at_random(estate, chance, steps):
    changes = []
    for _ in range(steps):
        parcels = estate.parcels
        lots = [lot for lot in parcels if lot.change]
        chosen = chance.choice(lots if lots and chance.random() < 0.5 else parcels)
        sides, number = land_sides(chosen.polygons), len(changes) + 1
        try:
            if chance.random() < 0.35:
                shapes = read_shapes(outlines_of(parcels))
                touching = {parcels[i].name for i in shapes.feature[np.isin(shapes.sides.start, sides.start)]}
                other = chance.choice(sorted(touching - {chosen.name}) or [chosen.name])
                change = new_merge(number, estate, [chosen.name, other], "")
            else:
                change = new_division(
                    number, estate, chosen.name, random_order(chance, sides, area_of(chosen.polygons))
                )
            outcome = estate.make(change, Progress())
        except InputError as error:
            assert "no valid outline" not in str(error) and "overlap" not in str(error)
            continue
        if change.recipe.order and change.recipe.order.area:
            assert area_of(outcome.after[0].polygons) == pytest.approx(change.recipe.order.area, abs=1e-5)
        changes.append(change)
    return changes


def by_shapely(parcels):
    """The area of the union, and the sum of the areas, with arcs as fine chords."""
    shapes, polygons = read_shapes(outlines_of(parcels)), []
    for sign, ring in zip(shapes.ring_sign, shapes.flattened(1e-4)):
        outline = Polygon(ring[:, :2] - [shapes.sides.start[0].real, shapes.sides.start[0].imag]).buffer(0)
        polygons.append(outline if sign > 0 else polygons.pop().difference(outline))
    return unary_union(polygons).area, sum(polygon.area for polygon in polygons)


def check_random_changes(parcels, seed, steps):
    def blocks(some):
        shapes = read_shapes(outlines_of(some))
        return check_blocks(shapes, measure(shapes), [one.name for one in some], Progress())

    estate = Estate(parcels, NO_POINTS)
    changes = change_at_random(estate, random.Random(seed), steps)
    assert len(changes) > steps / 2 and {change.action for change in changes} == {"divide", "merge"}
    before, after = blocks(parcels), blocks(estate.parcels)
    assert after.is_valid.all()
    for figure in ("total", "gaps", "overlaps"):
        assert getattr(after, figure).sum() == pytest.approx(getattr(before, figure).sum(), abs=1e-4)
    old, new = ({outlines_of([one])[0] for one in some} for some in (parcels, estate.parcels))
    gone = [one for one in parcels if outlines_of([one])[0] not in new]
    made = [one for one in estate.parcels if outlines_of([one])[0] not in old]
    assert by_shapely(made) == pytest.approx(by_shapely(gone), abs=0.02)
    assert sum(one.declared for one in estate.parcels) == sum(one.declared for one in parcels)
    # No corner lies on a neighbour's side without being one of its corners.
    shapes = read_shapes(outlines_of(estate.parcels))
    for x, y, _ in estate.points.xyz:
        on = shapes.feature[np.abs(shapes.sides.nearest(complex(x, y)) - complex(x, y)) < 1e-6]
        assert set(on) == set(shapes.feature[np.abs(shapes.sides.start - complex(x, y)) < 1e-5])

    def areas(some):
        return dict(zip((one.name for one in some), measure(read_shapes(outlines_of(some))).area))

    for is_fixed in (False, True):
        stored = [ParcelChange.restored({**change.stored(), "fixed": is_fixed}) for change in changes]
        again = Estate(parcels, NO_POINTS)
        again.replay(stored, Progress())
        assert {change.status for change in stored} == {ChangeStatus.APPLIED}
        assert areas(again.parcels) == pytest.approx(areas(estate.parcels), abs=1e-3)
        assert sorted(again.points.names) == sorted(estate.points.names)


@pytest.mark.parametrize("seed", range(2))
def test_random_changes_to_a_simulated_block_leave_no_gap_or_overlap(seed):
    check_random_changes(simulated_block(random.Random(seed)), seed, 14)


def test_random_changes_to_rohr_leave_no_gap_or_overlap(corpus):
    with closing(
        sqlite3.connect(f"{(corpus / 'parcels' / 'rohr.gpkg').as_uri()}?immutable=1", uri=True)
    ) as database:
        rows = database.execute("SELECT fid, geom, official_m2 FROM parcels").fetchall()
    parcels = [
        Parcel(str(fid), polygons_of(geopackage_wkb(blob)), declared=float(m2)) for fid, blob, m2 in rows
    ]
    centres = measure(read_shapes(outlines_of(parcels))).centre
    quarter = np.argsort(np.abs(centres - random.Random(1).choice(centres)))[:60]
    check_random_changes([parcels[i] for i in quarter], 1, 16)
