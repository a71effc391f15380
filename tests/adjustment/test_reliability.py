"""Which stations are checked, and how well, on simulated surveys."""

import numpy as np
import pytest
from plane_sights import FLAT, Field, grid
from tacheo.tacheo_plugin.network.adjustment import reliability
from tacheo.tacheo_plugin.network.centrales.framework import CentraleSettings
from tacheo.tacheo_plugin.network.checks.stations import reduce_stations
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.progress import Progress

LOOP = {"A": "R B E", "B": "A C", "C": "B E", "E": "C A"}


def solve(field, control, centrales=None):
    progress = Progress()
    solution = polygonate(
        field.rows, field.marks(control), FLAT, NetworkSettings(centrales=centrales), progress
    )
    (finding,) = (finding for finding in progress.findings if finding.kind in ("checked", "unchecked"))
    return dict(zip(solution.sights.names, solution.reliability)), finding


def surveyed(setups):
    field = Field()
    for station, targets in setups.items():
        field.setup(station, targets)
    return field


@pytest.mark.parametrize("centrales", [None, CentraleSettings()])
@pytest.mark.parametrize(
    ("setups", "control", "unchecked"),
    [
        ({"A": "R P Q"}, "A R", "A"),
        ({"A": "R B", "B": "A C", "C": "B Q"}, "A R", "ABC"),
        ({"A": "R B", "B": "A C", "C": "B D"}, "A R C D", ""),
        (LOOP, "A R", ""),
        (LOOP, "", ""),
        ({**LOOP, "C": "B E D", "D": "C Q"}, "A R", "D"),
    ],
)
def test_the_stations_that_nothing_checks_are_named(setups, control, unchecked, centrales):
    shifts, finding = solve(surveyed(setups), control, centrales)
    assert "".join(name for name, shift in shifts.items() if np.isinf(shift).any()) == unchecked
    assert finding.kind == ("unchecked" if unchecked else "checked")
    assert ", ".join(unchecked) in finding.message


def test_a_single_set_up_is_checked_by_a_second_known_point():
    assert solve(surveyed({"A": "R B P"}), "A R B")[1].kind == "checked"


def test_a_loop_says_if_its_orientation_rests_on_one_reading():
    assert "A → R" in solve(surveyed(LOOP), "A R")[1].message
    assert "A → R" not in solve(surveyed({**LOOP, "A": "R B E R"}), "A R")[1].message


def test_the_reliability_of_a_levelling_loop_by_hand():
    """Three equal lines have a redundancy of 1/3 each, and a mark takes 2/3 of an error in its own line."""
    field = Field().setup("A", "B", measure="dz").setup("B", "C", measure="dz").setup("C", "A", measure="dz")
    assert solve(field, "A")[0]["B"][1] == pytest.approx(2 / 3 * 4.13 * 0.002 * 3**0.5)


def test_two_runs_of_a_levelled_line_check_it_whatever_their_lengths():
    field = Field().setup("A", "B B", measure="dz hd").setup("B", "C C", measure="dz hd").spoil(0, hd=0.3)
    assert solve(field, "A")[1].kind == "checked"
    progress = Progress()
    sights, known, start = field.solve("A").network
    reduce_stations(sights, start, known, progress)
    assert progress.findings == []


def test_the_short_cut_for_large_networks_finds_the_same_stations_and_much_the_same_figures(monkeypatch):
    field = grid(5)
    field.setup("S4_4", "S4_3 L5_5").setup("L5_5", "S4_4 L4_5")
    exact = solve(field, "S0_0 S0_4 S4_0")[0]
    monkeypatch.setattr(reliability, "_WORK", 0)
    rough = solve(field, "S0_0 S0_4 S4_0")[0]
    assert np.isinf(rough["L5_5"][0])
    assert np.array(list(rough.values())) == pytest.approx(
        np.array(list(exact.values())), rel=0.3, nan_ok=True
    )
