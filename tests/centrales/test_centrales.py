import cmath
import math
import random
from pathlib import Path

import numpy as np
import pytest
from ecef_sights import ALPS, DUNKIRK, Terrain
from hypothesis import given
from hypothesis import strategies as st
from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.carnets.source import ReadOptions
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.model import Axes, Mark, Observation, Route
from tacheo.tacheo_plugin.network.adjustment.solution import Status
from tacheo.tacheo_plugin.network.centrales.framework import CentraleSettings, Spread
from tacheo.tacheo_plugin.network.centrales.method import solve_centrales
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.start.provisional import prepare_network
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.centrales import centrales_report, centrales_summary

GON = math.pi / 200
PLANE = Earth("", curvature=False)
BISAGNO = Path(__file__).parents[2] / "samples" / "bisagno"


def solve(observations, marks, earth=PLANE, **settings):
    progress = Progress()
    network = prepare_network(observations, marks, earth, progress)
    solution = solve_centrales(*network, CentraleSettings(**settings), progress)
    assert "nan" not in centrales_report(solution, AngleUnit.GON).replace("Montanasco", "")
    return solution


def at(solution, name):
    return tuple(solution.points.xyz[solution.points.index[name]])


def leg(station, target, dx, dy, dz=None):
    return Observation(station, target, dx=dx, dy=dy, dz=dz, file="legs.csv", line=2)


def sighted(truth, lines, seed=0):
    """Error-free sights on a plane, each station's circle turned at random."""
    draw = random.Random(seed)
    zeros = {name: draw.uniform(0, 2 * math.pi) for name in truth}
    rows = []
    for station, target in sorted(lines):
        dx, dy, dz = np.subtract(truth[target], truth[station]) + np.array([0, 0, 1.3 - 1.6])
        hz, v = (math.atan2(dx, dy) - zeros[station]) % (2 * math.pi), math.atan2(math.hypot(dx, dy), dz)
        rows.append(Observation(station, target, 0, 1.6, 1.3, hz, v, math.hypot(dx, dy, dz)))
    return rows


def both_ways(names):
    return [*zip(names, names[1:]), *zip(names[1:], names)]


def bisagno(*names):
    return read_carnets([BISAGNO / f"{name}.csv" for name in names], ReadOptions(axes=Axes.PORRO), Progress())


def test_porros_routes_give_his_table():
    carnet = bisagno("legs", "control", "routes")
    solution = solve(carnet.observations, carnet.marks, routes=carnet.routes)
    for mark in bisagno("published").marks:
        # The book uses two values for the leg 46-40.
        assert at(solution, mark.name) == pytest.approx(
            mark[1:4], abs=0.3 if mark.name in ("39", "46") else 0.1
        )
    assert [closure.order for closure in solution.centrales.closures[:21]] == [r.order for r in carnet.routes]
    assert "Every route closes" in centrales_summary(solution)


def test_station_30_by_other_routes_is_within_the_second_degree():
    carnet = bisagno("legs", "control")
    routes = [
        "Gallego 70 71 72 55F 53F Fontaneggi 51F 88 94 93F 92F 4 8 6F 6S 15 17 25 30",
        "Creto 63 64 56 55 53 52 51 43 46 31 30",
        "30 29 33 34 36 44 Monte-Croce 45 47 Montanasco",
    ]
    solution = solve(carnet.observations, carnet.marks, routes=[Route("30", 0, route) for route in routes])
    assert [(len(c.legs), c.order) for c in solution.centrales.closures[:3]] == [(19, 1), (11, 1), (9, 1)]
    assert math.dist(at(solution, "30"), (7546.5, 5311.5, 167.1)) < math.sqrt(0.001 * 1350)


@pytest.mark.parametrize(
    ("route", "message"),
    [
        ("Creto 63 X 51", "routes.csv, line 7: .*passes X"),
        ("Creto 64 51", "No leg joins Creto and 64"),
        ("53 52 51", "starts at 53"),
        ("Creto 63 64 63 51", "no point twice"),
    ],
)
def test_faulty_routes(route, message):
    carnet = bisagno("legs", "control")
    with pytest.raises(InputError, match=message):
        solve(carnet.observations, carnet.marks, routes=[Route("51", 1, route, "routes.csv", 7)])


CHAIN = [leg("A", "1", 0.06, 100, 1), leg("2", "1", 0, -100, -1), leg("2", "B", 0, 400.12, 1.03)]
ENDS = [Mark("A", 0, 0, 10), Mark("B", 0, 600, 13)]


@pytest.mark.parametrize(
    ("spread", "second"), [(Spread.EQUALLY, (0.02, 199.92, 11.98)), (Spread.BY_LENGTH, (0.04, 199.96, 11.99))]
)
def test_a_misclosure_is_spread(spread, second):
    solution = solve(CHAIN, ENDS, spread=spread)
    assert at(solution, "2") == pytest.approx(second, abs=1e-4)
    (closure,) = solution.centrales.closures
    assert (closure.along, closure.across, closure.misclosure[2]) == pytest.approx((0.12, 0.06, 0.03))
    assert closure.tolerance == pytest.approx(1.4, abs=0.001)


def test_a_centrale_is_the_plain_mean_of_its_routes():
    legs = [leg("A", "C", 100.3, 0), leg("B", "1", 0, -100), leg("1", "C", 0, -100), leg("D", "C", -90, 0.3)]
    solution = solve(legs, [Mark("A", -100, 0), Mark("B", 0, 200), Mark("D", 90, 0)])
    assert at(solution, "C")[:2] == pytest.approx((0.1, 0.1))
    assert at(solution, "1")[:2] == pytest.approx((0.05, 100.05))


def test_a_route_out_of_tolerance_is_named():
    solution = solve([CHAIN[0]._replace(dx=2.0), *CHAIN[1:], leg("2", "9", 5, 5)], ENDS)
    text = centrales_summary(solution)
    assert "out of tolerance" in text
    assert "legs.csv, line 2: The route A → 1 → 2 → B misses by 2.004 m" in text
    assert "Checked by no route: 9." in text
    assert solution.residuals.status[0] is Status.SUSPECT
    assert solution.residuals.status[-1] is Status.UNCHECKED
    assert solution.residuals.residual[0] == pytest.approx(2 / 3 * np.sign(solution.residuals.residual[0]))


def test_a_benchmark_on_the_way_is_held():
    solution = solve(CHAIN, [*ENDS, Mark("1", z=11.01)])
    assert [at(solution, name)[2] for name in "12"] == pytest.approx([11.01, 11.99])
    assert at(solution, "2")[0] == pytest.approx(0.02)


def test_a_levelling_loop():
    rows = [Observation(a, b, dz=dz) for a, b, dz in (("A", "1", 1.0), ("1", "2", 2.0), ("2", "A", -2.97))]
    solution = solve(rows, [Mark("A", z=50)])
    assert [at(solution, name)[2] for name in "12"] == pytest.approx([50.99, 52.98])


@pytest.mark.parametrize("on_azimuths", [False, True])
@pytest.mark.parametrize("as_angles", [False, True])
def test_the_classical_traverse_sheet(as_angles, on_azimuths):
    """A straight line to the east, on which each of the four angles is read 10 mgon too large."""
    names = ["R", "A", "1", "2", "B", "S"]
    rows = []
    for behind, station, ahead in zip(names, names[1:], names[2:]):
        length = None if ahead == "S" else 100.01
        if as_angles:
            rows.append(Observation(station, ahead, backsight=behind, angle=200.01 * GON, hd=length))
        else:
            rows += [
                Observation(station, behind, hz=1.0),
                Observation(station, ahead, hz=1 + 200.01 * GON, hd=length),
            ]
    marks = [Mark("R", -500, 0), Mark("A", 0, 0), Mark("B", 300, 0), Mark("S", 900, 0)]
    if on_azimuths:
        marks = marks[1:3]
        rows += [Observation("A", "R", azimuth=300 * GON), Observation("B", "S", azimuth=100 * GON)]
    solution = solve(rows, marks)
    assert np.isnan(at(solution, "S")[0]) == on_azimuths
    (closure,) = solution.centrales.closures
    assert [angle.correction / GON for angle in closure.angles] == pytest.approx([-0.01] * 4)
    assert (closure.angular / GON, closure.angular_tolerance / GON) == pytest.approx((0.04, 0.04))
    assert (closure.along, closure.across) == pytest.approx((0.03, 0), abs=1e-9)
    assert at(solution, "2")[:2] == pytest.approx((200, 0), abs=1e-9)
    assert "40.0 mgon" in solve(rows, marks, angle_tolerance=0.005 * GON).centrales.faults[0].message


@pytest.mark.parametrize("error", [{"hz": 0.2 * GON}, {"hd": 100.5}])
def test_readings_that_disagree_fail_the_survey(error):
    row = Observation("A", "P", hz=0.0, hd=100.0)
    rows = [Observation("A", "B", hz=1.0), row._replace(hz=-0.1 * GON), row._replace(**error)]
    (fault,) = solve(rows, [Mark("A", 0, 0), Mark("B", 300, 0)]).centrales.faults
    assert "The readings from A to P are 0." in fault.message
    assert (fault.level.value, fault.kind, fault.subject) == ("fault", "sight", "P")
    assert fault.size == pytest.approx(0.5 if "hd" in error else 100 * 0.3 * GON)


def test_a_closed_polygon_with_no_control():
    truth = {"A": (0, 0, 0), "B": (0, 100, 0), "C": (100, 100, 0), "D": (100, 0, 0)}
    rows = sighted(truth, both_ways("ABCDA"))
    rows[-1] = rows[-1]._replace(hz=rows[-1].hz + 0.02 * GON)
    (closure,) = solve(rows, []).centrales.closures
    assert abs(closure.angular / GON) == pytest.approx(0.02)
    assert [abs(angle.correction / GON) for angle in closure.angles if angle] == pytest.approx([0.005] * 4)


def test_link_points_carry_the_orientation():
    """Porro's example: B's orientation needs +0.434 gon, and the two rings then close to 6 cm."""
    readings = {"A": ((154.7, 5.20), (149.8, 95.30)), "B": ((129.4, 296.70), (149.1, 196.38))}
    rows = [
        Observation(station, link, hz=hz * GON, hd=hd)
        for station, own in readings.items()
        for link, (hd, hz) in zip("mn", own)
    ]
    solution = solve(rows, [])
    ways = [
        cmath.rect(a, b * GON) - cmath.rect(c, (d + 0.434) * GON)
        for (a, b), (c, d) in zip(*readings.values())
    ]
    mean = sum(ways) / 2
    assert np.subtract(at(solution, "B"), at(solution, "A"))[:2] == pytest.approx(
        (mean.imag, mean.real), abs=0.003
    )
    assert np.hypot(*solution.centrales.rings.closure[:, :2].T) == pytest.approx([0.03, 0.03], abs=0.005)


def test_a_leg_is_the_mean_of_its_ring():
    ways = ((97.25, -233.16, -9.39), (97.05, -232.70, -9.30), (97.45, -233.20, -9.50))
    rows = []
    for link, spoke, way in zip("lmn", ((120, -90, 2), (-30, -140, 1), (60, -100, -4)), ways):
        for station, (dx, dy, dz) in (("A", spoke), ("B", np.subtract(spoke, way))):
            rows.append(Observation(station, link, azimuth=math.atan2(dx, dy), hd=math.hypot(dx, dy), dz=dz))
    solution = solve(rows, [Mark("A", 0, 0, 0)])
    assert at(solution, "B") == pytest.approx((97.25, -233.02, -9.40), abs=0.005)
    assert at(solution, "m") == pytest.approx((-29.90, -140.16, 0.952), abs=0.005)
    assert not solution.centrales.faults
    rows[2] = rows[2]._replace(dz=3.0)
    assert "A → m → B" in solve(rows, [Mark("A", 0, 0, 0)]).centrales.faults[0].message


def test_a_turn_shows_across_the_line_and_a_scale_along_it():
    marks = [Mark("A", 0, 0), Mark("B", 300, 400)]
    for factor, expected in ((1.001, (0.5, 0)), (cmath.rect(1, 0.001), (0, 0.5))):
        first, second = (factor * way for way in (300 + 100j, 100 + 200j))
        legs = [leg("A", "1", first.imag, first.real), leg("1", "B", second.imag, second.real)]
        (closure,) = solve(legs, marks).centrales.closures
        assert (closure.along, closure.across) == pytest.approx(expected, abs=0.001)


def test_an_intersected_point_follows_the_compensated_stations():
    truth = {"A": (0, 0, 5), "1": (100, 20, 6), "B": (200, 0, 7), "T": (90, 300, 40)}
    rows = sighted(truth, [*both_ways("A1B"), ("A", "T"), ("1", "T")])
    rows = [row._replace(sd=None) if row.target == "T" else row for row in rows]
    solution = solve(rows, [Mark(name, *truth[name]) for name in "AB"])
    assert at(solution, "T") == pytest.approx(truth["T"], abs=1e-6)
    assert "Checked by no route: T." in centrales_summary(solution)


@given(st.integers(0, 10**6), st.integers(3, 25), st.booleans())
def test_error_free_networks_come_back_and_every_leg_is_on_a_route(seed, count, by_links):
    draw = random.Random(seed)
    truth = {f"S{i}": (draw.uniform(0, 900), draw.uniform(0, 900), draw.uniform(0, 50)) for i in range(count)}
    names = list(truth)
    pairs = {(names[draw.randrange(i)], names[i]) for i in range(1, count)}
    pairs |= {tuple(sorted(draw.sample(names, 2), key=names.index)) for _ in range(draw.randrange(count))}
    lines = []
    for a, b in sorted(pairs):
        for link in (f"{a}{b}m", f"{a}{b}n") if by_links else ():
            truth[link] = tuple((p + q) / 2 + draw.uniform(-80, 80) for p, q in zip(truth[a], truth[b]))
            lines += [(a, link), (b, link)]
        lines += [] if by_links else both_ways([a, b])
    held = draw.sample(names, draw.randint(2, 3))
    solution = solve(sighted(truth, lines, seed), [Mark(name, *truth[name]) for name in held])
    for name, position in truth.items():
        assert at(solution, name) == pytest.approx(position, abs=1e-6)
    assert len({i for closure in solution.centrales.closures for i in closure.legs}) == len(pairs)


@pytest.mark.parametrize(("origin", "relief"), [(ALPS, 1), (DUNKIRK, 0.02)])
@pytest.mark.parametrize("backsights", [[], [("A", "R"), ("B", "R")]])
def test_true_positions_come_back_in_lambert_93(origin, relief, backsights):
    places = {"R": (-900, 2000, 2400), "A": (0, 0, 1500), "1": (700, 300, 1900), "2": (1200, 1100, 2300)}
    places |= {"B": (2100, 900, 1800), "D": (1500, 1900, 2600)}
    truth = {name: (origin[0] + x, origin[1] + y, z * relief) for name, (x, y, z) in places.items()}
    terrain = Terrain(truth)
    rows = [terrain.sight(a, b, zero=ord(a)) for a, b in [*both_ways("A12B"), ("2", "D")]]
    rows += [terrain.sight(a, b, zero=ord(a))._replace(sd=None) for a, b in backsights]
    solution = solve(rows, [Mark(name, *truth[name]) for name in "RAB"], terrain.earth)
    for name in "12D":
        assert at(solution, name) == pytest.approx(truth[name], abs=0.002, rel=0)


def test_a_real_network_agrees_with_its_own_sights(corpus):
    carnet = read_carnets([corpus / "carnets/gsi16/geoeasy_network.gsi"], ReadOptions(), Progress())
    solution = solve(carnet.observations, [])
    assert solution.points.placed.all()
    assert np.abs(solution.residuals.residual).max() < 0.01
