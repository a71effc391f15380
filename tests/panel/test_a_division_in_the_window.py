"""A division from the map to another adjustment, in the real QGIS window. division_walk.py has the steps."""

import math

import pytest
from hand_job import HandJob
from real_window import install, walk_through

# Parcel 12 is 40 by 30 m, and its north side bulges 5 m into parcel 13, on a radius of 42.5 m.
PLACES = {
    "R": 100j,
    "1": 10 + 10j,
    "2": 50 + 10j,
    "3": 50 + 40j,
    "4": 10 + 40j,
    "5": 10 + 70j,
    "6": 50 + 70j,
    "9": 30 + 45j,
}
SEGMENT = 42.5**2 * math.asin(20 / 42.5) - 20 * 37.5
STATION = (781000, 6672000)


def test_the_areas_stay_exact_and_the_neighbour_whole(tmp_path):
    points = {name: (place, 100, "BRN") for name, place in PLACES.items()}
    (tmp_path / "sights.csv").write_text(HandJob.field_book(points))
    (tmp_path / "control.csv").write_text("point,x,y,z\nS,781000,6672000,100\nR,781000,6672099.95,100\n")
    (tmp_path / "parcels.csv").write_text(
        "parcel,boundary,owner\n12,1 2 3 (9) 4,Martin\n13,4 (9) 3 6 5,Le Goff\n"
    )
    install(tmp_path)
    seen = walk_through("division_walk.py", tmp_path)

    before = seen["before"]["areas"]
    assert before == pytest.approx(
        {"12": 1200 + SEGMENT, "13": 1200 - SEGMENT}, rel=0.002
    )  # the grid's scale
    assert "Lots: " in seen["along an arc"]
    hint, can_record = seen["while choosing"]
    assert f"450.00 + {before['12'] - 450:.2f} m²" in hint and not can_record
    for plan in (seen["divided"], seen["adjusted"]):
        assert plan["areas"]["12-1"] == pytest.approx(450, abs=1e-6)
        assert plan["areas"]["13"] == pytest.approx(before["13"], abs=1e-6)
        on_arc = max((plan["points"][name] for name in ("N1", "N2")), key=lambda xy: xy[1])
        assert all(on_arc in corners for corners in plan["corners"].values())
        assert plan["faults"] == 0
    first, second = (seen[stage]["points"] for stage in ("divided", "adjusted"))
    assert 0.001 < math.dist(first["N1"], second["N1"]) < 0.03
    for name in ("N1", "N2"):
        assert seen["staked"][name] == pytest.approx(math.dist(STATION, first[name]), rel=0.001)
    assert [math.dist(second["H1"], first[name]) for name in "12"] == pytest.approx([25, 25], abs=1e-6)
    assert second["H1"][1] > first["1"][1]
