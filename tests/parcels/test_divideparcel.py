import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from parcel_helpers import areas_of, box, parcel_layer
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.geometry.shapes import read_shapes

FIELD = box(0, 0, 60, 20)
DISC = "CurvePolygon (CircularString (-10 0, 10 0, -10 0))"
X, Y = 700_000, 7_000_000
AWKWARD = (
    f"CurvePolygon (CompoundCurve (({X} {Y}, {X + 60} {Y}), CircularString ({X + 60} {Y}, {X + 80} {Y + 20}, "
    f"{X + 60} {Y + 40}), ({X + 60} {Y + 40}, {X + 30} {Y + 15}, {X} {Y + 40}, {X} {Y})), "
    f"CircularString ({X + 55} {Y + 20}, {X + 65} {Y + 20}, {X + 55} {Y + 20}))"
)
AWKWARD_AREA = 2400 - 750 + 175 * math.pi


def divide(run, wkt, **parameters):
    return run("divideparcel", INPUT=parcel_layer(wkt), **parameters)


def corners_of(results):
    return sorted((round(row["x"], 5), round(row["y"], 5)) for row in rows_of(results["CORNERS"]))


@pytest.mark.parametrize(
    ("wkt", "parameters", "areas", "corners"),
    [
        (FIELD, {}, [600, 600], [(0, 10), (60, 10)]),
        (FIELD, {"AREA": 300, "SIDE": "61,10"}, [300, 900], [(45, 0), (45, 20)]),
        (FIELD, {"SHARES": 3, "SIDE": "0,10"}, [400] * 3, [(20, 0), (20, 20), (40, 0), (40, 20)]),
        (FIELD, {"AREA": 300, "THROUGH": "0,0", "SIDE": "0,10"}, [300, 900], [(30, 20)]),
        (FIELD, {"AREA": 300, "THROUGH": "0.01,0.01", "SIDE": "30,0"}, [300, 900], [(60, 10)]),
        (FIELD, {"THROUGH": "0,0"}, [600, 600], []),
        (FIELD, {"THROUGH": "10,0"}, [600, 600], [(10, 0), (50, 20)]),
        (FIELD, {"THROUGH": "25,5"}, [600, 600], [(20, 0), (40, 20)]),
        (FIELD, {"THROUGH": "10,-10"}, [600, 600], [(20, 0), (40, 20)]),
        (FIELD, {"THROUGH": "30,10", "SIDE": "0,10"}, [600, 600], [(30, 0), (30, 20)]),
        (FIELD, {"THROUGH": "30,10", "SIDE": "30,0", "SHARES": 4}, [300] * 4, [(30, 10)]),
        (
            DISC,
            {"AREA": 100 * math.acos(0.6) - 48, "SIDE": "0,11"},
            [100 * math.acos(0.6) - 48, 269.4297],
            None,
        ),
        (DISC, {"THROUGH": "6,8"}, [50 * math.pi] * 2, [(-6, -8), (6, 8)]),
    ],
)
def test_known_divisions(run, wkt, parameters, areas, corners):
    results = divide(run, wkt, **parameters)
    assert list(areas_of(results).values()) == pytest.approx(areas, abs=1e-4)
    assert corners is None or corners_of(results) == corners
    assert "add up to the whole" in Path(results["REPORT"]).read_text(encoding="utf-8")
    assert results["log"].warnings == []


def test_a_parcel_is_chosen_by_its_number_and_cut_along_a_line(run):
    def layer(kind, *shapes):
        made = QgsVectorLayer(f"{kind}?crs=EPSG:2154", "", "memory")
        for shape in shapes:
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromWkt(shape))
            made.dataProvider().addFeatures([feature])
        return made

    parcels = layer("Polygon", "Polygon ((0 0, 9 0, 0 -9, 0 0))", "Polygon ((0 0, 60 0, 60 20, 0 20, 0 0))")
    line = layer("LineString", "LineString (10 0, 20 20)")
    for how, areas in (({"LINE": line}, [300, 900]), ({"RATIOS": "1:2", "DIRECTION": 2}, [400, 800])):
        parts = run("divideparcel", INPUT=parcels, PARCEL="#2", **how)["OUTPUT"]
        assert {row["parcel"]: round(row["area"], 6) for row in parts.getFeatures()} == dict(
            zip(("#2-1", "#2-2"), areas)
        )


def test_arcs_stay_on_their_circle(run):
    parts = rows_of(divide(run, DISC, SHARES=5)["OUTPUT"])
    sides = read_shapes([part["geometry"].asWkb().data() for part in parts]).sides
    assert sides.radius[sides.arcs] == pytest.approx(10)
    assert sides.length[sides.arcs].sum() == pytest.approx(20 * math.pi)
    assert [part["parcel"] for part in parts] == ["A-1", "A-2", "A-3", "A-4", "A-5"]


PLACE = st.tuples(st.integers(-4, 18), st.integers(-4, 12)).map(lambda xy: f"{X + 5 * xy[0]},{Y + 5 * xy[1]}")


@settings(max_examples=25)
@given(st.integers(2, 5), PLACE, st.none() | PLACE)
def test_equal_shares_of_a_concave_parcel_with_a_hole(run, shares, side, through):
    results = divide(run, AWKWARD, SHARES=shares, SIDE=side, THROUGH=through, REPORT=None)
    assert list(areas_of(results).values()) == pytest.approx([AWKWARD_AREA / shares] * shares, abs=1e-3)


def test_a_part_in_two_pieces_gets_a_warning(run):
    results = divide(run, AWKWARD, AREA=AWKWARD_AREA - 100, SIDE=f"{X + 30},{Y}")
    assert "Part A-2 is in 2 pieces" in results["log"].text


@pytest.mark.parametrize(
    ("wkt", "parameters", "message"),
    [
        (FIELD, {"AREA": 1200}, "cannot be cut off parcel A, which has 1200.00"),
        (FIELD, {"AREA": 0}, "cannot be cut off"),
        (FIELD, {"AREA": 100, "THROUGH": "30,10"}, "can cut off 600 to 600"),
        ("Polygon ((0 0, 30 0, 0 20, 20 20, 0 0))", {}, "no valid outline"),
        (None, {}, "no valid outline"),
    ],
)
def test_what_cannot_be_done_is_refused(run, wkt, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        divide(run, wkt, **parameters)


@pytest.mark.parametrize(("area", "is_away"), [(50, True), (350, False)])
def test_a_first_part_that_misses_a_side_in_a_recess_gets_a_warning(run, area, is_away):
    parcel = parcel_layer("Polygon ((0 0, 30 0, 30 10, 10 10, 10 40, 0 40, 0 0))")
    results = run("divideparcel", INPUT=parcel, AREA=area, SIDE="20,10.5")
    assert ("does not reach" in results["log"].text) == is_away
