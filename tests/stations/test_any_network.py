"""Networks drawn at random: whatever is placed is right, and the rest has a reason."""

import contextlib

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from plane_sights import FLAT, POINTS, Field
from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.model import Mark, Observation, Role
from tacheo.tacheo_plugin.network.checks.stations import reduce_stations
from tacheo.tacheo_plugin.network.intersections import intersect_points, resect_stations
from tacheo.tacheo_plugin.network.start.as_instrument import provisional_xyz
from tacheo.tacheo_plugin.network.start.provisional import prepare_network
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.classical import fixes_report
from tacheo.tacheo_plugin.reports.stations import stations_report, stations_summary

names = st.sampled_from(list(POINTS))
measures = st.sampled_from(["hz v sd", "hz v sd", "hz v", "hz", "hd", "hz hd", "azimuth", "dx dy dz", "dz"])
setups = st.tuples(names, st.lists(names, min_size=1, max_size=5, unique=True), measures)


@settings(max_examples=200)
@given(st.lists(setups, min_size=1, max_size=9), st.lists(names, min_size=2, max_size=4, unique=True))
def test_nothing_is_guessed(plan, control):
    field = Field()
    for station, targets, measure in plan:
        field.setup(station, [target for target in targets if target != station], measure=measure)
    solved = field.solve(" ".join(control))
    assert solved.sights.rows == field.rows
    if solved.start.held_xy or solved.start.held_z or solved.start.is_north_assumed:
        return
    for name, xyz in solved.xyz.items():
        assert not (np.abs(xyz - POINTS[name]) > 0.01).any()
        assert np.isfinite(xyz).any() or solved.unplaced[name]


few = st.sampled_from("ABCDE")
values = st.sampled_from([None, None, 0.0, 1.0, 1.5707963267948966, 3.141592653589793, 5.0])
lengths = st.sampled_from([None, None, 0.0, 1.0, 50.0, 100.0])
rare = st.sampled_from([None] * 20 + [0.0, 1.0])
rarities = ("azimuth", "angle", "dx", "dy", "dz", "orientation", "stadia", "centre_hd", "centre_hz", "along")
rows = st.fixed_dictionaries(
    {
        **dict.fromkeys(("station", "target"), few),
        "setup": st.integers(0, 1),
        "backsight": st.just("F"),
        **dict.fromkeys(("hi", "ht", "hz", "v"), values),
        **dict.fromkeys(("sd", "hd"), lengths),
        **dict.fromkeys(rarities, rare),
    }
).map(lambda fields: Observation(**fields))
roles = st.sampled_from([Role.CONTROL, Role.START])
marks = st.tuples(few, lengths, lengths, lengths, st.just(""), roles).map(lambda fields: Mark(*fields))


@settings(max_examples=150)
@given(st.lists(rows, max_size=10), st.lists(marks, max_size=5, unique_by=lambda mark: mark.name))
def test_nonsense_gives_a_result_or_our_own_error(rows, marks):
    with contextlib.suppress(InputError):
        network = sights, known, start = prepare_network(rows, marks, FLAT, Progress())
        assert not np.isinf(provisional_xyz(network, marks)).any()
        reduction = reduce_stations(sights, start, known, Progress())
        assert "nan" not in stations_summary(reduction) + stations_report(reduction, AngleUnit.DMS)
    for solve in (intersect_points, resect_stations):
        with contextlib.suppress(InputError):
            assert "nan" not in fixes_report(solve(rows, marks, FLAT, Progress()), AngleUnit.DMS)
