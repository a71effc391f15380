import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from parcel_helpers import areas_of, coded_points, faults_of, label_layer, line_layer, vertices_of
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from shapely.geometry import LineString, Point
from shapely.ops import polygonize, unary_union

PI = math.pi
SQUARE = "LineString (0 0, 40 0, 40 40, 0 40, 0 0)"
CIRCLE = "CircularString (-10 0, 10 0, -10 0)"
# Point 23 is at x 20, y 30.
GRID = [(f"{x}{y}", 10 * x, 10 * y, "") for x in range(7) for y in range(7)]


def from_table(run, *rows, points=GRID):
    table = make_layer("None?field=parcel:string&field=boundary:string", [(None, *row) for row in rows])
    return run("buildparcels", POINTS=coded_points(*points), BOUNDARIES=table)


def from_lines(run, *wkts, labels=(), **parameters):
    return run(
        "buildparcels", LINES=line_layer(*wkts), LABELS=label_layer(*labels) if labels else None, **parameters
    )


def sorted_areas(results):
    return sorted(areas_of(results).values())


def test_neighbours_share_an_arc_from_a_csv_table(run, tmp_path):
    table = tmp_path / "limites.csv"
    table.write_text(
        "parcel,boundary,owner\n007,00 20 (31) 22 02,Léa\n8,20 (31) 22 42 40 20,\n", encoding="utf-8"
    )
    results = run(
        "buildparcels", POINTS=coded_points(*GRID), BOUNDARIES=str(table), OUTPUT=str(tmp_path / "p.gpkg")
    )
    assert areas_of(results) == pytest.approx({"007": 400 + 50 * PI, "8": 400 - 50 * PI})
    first, second = rows_of(results["OUTPUT"])
    assert first["owner"] == "Léa"
    assert "CircularString (20 0, 30 10, 20 20)" in first["geometry"].asWkt()
    assert "CircularString (20 20, 30 10, 20 0)" in second["geometry"].asWkt()
    assert faults_of(results) == []


def test_a_corner_on_the_neighbours_side_is_added_to_it(run):
    results = from_table(run, ("A", "00 10 12 02"), ("B", "10 20 21 11"), ("C", "11 21 22 12"))
    assert (10, 10) in vertices_of(rows_of(results["OUTPUT"])[0]["geometry"])
    assert faults_of(results) == []


@pytest.mark.parametrize(
    ("rows", "areas"),
    [
        (
            [("A", "00 60 66 06"), ("B", "11 51 55 15"), ("C", "22 32 33 23")],
            {"A": 2000, "B": 1500, "C": 100},
        ),
        ([("A", "00 60 66 06"), ("B", "11 21 22 12"), ("C", "21 31 32 22")], {"A": 3400, "B": 100, "C": 100}),
        ([("A", "00 60 66 06"), ("B", "00 21 12")], {"A": 3450, "B": 150}),
        ([("A", "00 60 66 06"), ("A", "11 21 22 12")], {"A": 3500}),
        ([("A", "00 60 66 06"), ("A", "11 21 22 12"), ("B", "11 21 22 12")], {"A": 3500, "B": 100}),
        ([("A", "00 10 11 01"), ("A", "22 32 33 23")], {"A": 200}),
        ([("A", "01 (10) 21 (12)")], {"A": 100 * PI}),
        ([("A", "00 (10) 20 22")], {"A": 200}),
        ([("A", "00 66 06"), ("B", "00 60 66")], {"A": 1800, "B": 1800}),
    ],
)
def test_enclaves_holes_and_parts(run, rows, areas):
    results = from_table(run, *rows)
    assert areas_of(results) == pytest.approx(areas)
    assert faults_of(results) == []
    assert all(row["geometry"].isGeosValid() for row in rows_of(results["OUTPUT"]))


def test_an_overlap_has_its_place_and_area(run):
    results = from_table(run, ("A", "00 20 22 02"), ("B", "11 31 33 13"))
    assert areas_of(results) == {"A": 400, "B": 400}
    (overlap,) = (row for row in rows_of(results["FAULTS"]) if row["fault"] == "overlap")
    assert (overlap["area"], overlap["parcels"]) == (100, "A, B")
    assert 10 < overlap["x"] < 20 and 10 < overlap["y"] < 20
    assert faults_of(results)[:2] == [("crossing", 10, 20), ("crossing", 20, 10)]


def test_a_parcel_that_shares_its_hosts_side_is_an_overlap(run):
    results = from_table(run, ("A", "00 20 22 02"), ("B", "00 10 11 01"))
    assert areas_of(results) == {"A": 400, "B": 100}
    assert [fault[0] for fault in faults_of(results)] == ["overlap"]


def test_the_outline_of_a_subdivision_keeps_its_area(run):
    results = from_table(run, ("all", "00 60 66 06"), ("1", "00 10 11 01"), ("2", "33 43 44 34"))
    assert areas_of(results) == {"all": 3600, "1": 100, "2": 100}


def test_a_forgotten_corner_leaves_a_gap(run):
    results = from_table(run, ("A", "00 20 22 02"), ("B", "20 40 42 22 31"))
    (gap,) = rows_of(results["FAULTS"])
    assert (gap["fault"], gap["area"], sorted(gap["parcels"].split(", "))) == ("gap", 100, ["A", "B"])
    assert "Gap of 100.00 m²" in results["log"].text


@pytest.mark.parametrize("rows", [[("A", "00 30 02 22")], [("A", "00 10 20")], [("A", "00 10 11")] * 2])
def test_an_invalid_outline_has_no_area(run, rows):
    results = from_table(run, *rows)
    assert areas_of(results) == {"A": None}
    assert "invalid" in [fault[0] for fault in faults_of(results)]


@pytest.mark.parametrize(
    ("boundary", "message"),
    [
        ("00 10 99", "point 99, which does not exist"),
        ("00 (10 11 01", "bracket"),
        ("00 (10) (11) 01", "bracket"),
        ("00 10 00", "fewer than three"),
    ],
)
def test_a_bad_boundary_is_refused(run, boundary, message):
    with pytest.raises(QgsProcessingException, match=f"Parcel A .*{message}"):
        from_table(run, ("A", boundary))


def test_a_name_given_to_two_points_is_refused(run):
    with pytest.raises(QgsProcessingException, match="several points have that name"):
        from_table(run, ("A", "00 10 11"), points=[*GRID, ("10", 5, 5, "")])


def test_the_example_of_the_manual(run):
    points = coded_points(
        (6, 20, 10, "LIM1"),
        (5, 10, 10, "LIM1 LIM@2"),
        (4, 0, 10, "LIM1"),
        (1, 0, 0, "LIM1"),
        (20, 5, 5, "PARC=7 PROP=Le_Goff"),
        (9, 25, 5, "LIM.A@3@6"),
        (2, 10, 0, "LIM1>3"),
        (3, 20, 0, "BRN"),
        (21, 22, 5, "PARC8 MUR"),
        (22, 0, 5, "MUR"),
    )
    results = run("buildparcels", POINTS=points)
    assert areas_of(results) == pytest.approx({"7": 100, "8": 100 + 12.5 * PI})
    assert rows_of(results["OUTPUT"])[0]["owner"] == "Le Goff"
    drawn = run("drawlines", POINTS=points)["OUTPUT"]
    assert sorted_areas(run("buildparcels", LINES=drawn)) == sorted_areas(results)


@pytest.mark.parametrize(
    ("wkts", "areas", "faults"),
    [
        ([CIRCLE], [100 * PI], []),
        ([CIRCLE, "LineString (0 -10, 0 10)"], [50 * PI] * 2, []),
        (
            [CIRCLE, "LineString (-8 6, 8 6)"],
            [100 * math.acos(0.6) - 48, 100 * (PI - math.acos(0.6)) + 48],
            [],
        ),
        (
            [CIRCLE, "CircularString (0 0, 20 0, 0 0)"],
            [200 * PI / 3 - 50 * 3**0.5, *[100 * PI / 3 + 50 * 3**0.5] * 2],
            [("crossing", 5, -8.66), ("crossing", 5, 8.66)],
        ),
        ([SQUARE, "LineString (10 -5, 10 40)"], [400, 1200], [("crossing", 10, 0), ("loose_end", 10, -5)]),
        ([SQUARE, "LineString (10 0, 10 39)"], [1600], [("loose_end", 10, 39)]),
        ([SQUARE, "LineString (10 0.03, 10 40.02)"], [400, 1200], []),
        ([SQUARE, "LineString (0.02 0.02, 40 40)"], [800, 800], []),
        (["LineString (0 0, 40 0, 40 40, 0 40, 0 0.03)"], [1600], []),
        ([SQUARE, SQUARE, "LineString (30 0, 5 0)"], [1600], []),
        ([CIRCLE, "CircularString (6 8, 0 10, -8 6)"], [100 * PI], []),
        ([SQUARE, "CircularString (15 20, 25 20, 15 20)"], [25 * PI, 1600 - 25 * PI], []),
        ([SQUARE, "CircularString (8 4, 32 36, 8 4)"], [*[400 - 100 * PI] * 4, 400 * PI], []),
        ([SQUARE, "LineString (0 0, 10 10, 20 10, 20 20, 10 20, 10 10)"], [100, 1500], []),
        (
            [SQUARE, "CircularString (0 0, 6 2, 10 10)", "LineString (10 10, 10 0)"],
            [100 - 25 * PI, 1500 + 25 * PI],
            [],
        ),
    ],
)
def test_lines_are_noded(run, wkts, areas, faults):
    results = from_lines(run, *wkts)
    assert sorted_areas(results) == pytest.approx(areas)
    assert faults_of(results) == faults


@pytest.mark.parametrize("slip", [-0.001, 0, 0.001])
def test_a_rounded_tangent_arc_makes_no_crossing(run, slip):
    results = from_lines(run, SQUARE, f"CircularString (0 0, 14 {2 + slip}, 40 20)")
    lower = 40 * 50 - (40 * 30 / 2 + 2500 * math.asin(0.8) / 2)
    assert sorted_areas(results) == pytest.approx([lower, 1600 - lower], abs=0.1)
    assert faults_of(results) == []


def test_labels_name_their_faces_also_between_arc_and_chord(run):
    lines = [SQUARE, "CircularString (10 0, 20 10, 30 0)", "CircularString (15 30, 25 30, 15 30)"]
    results = from_lines(run, *lines, labels=[("10", 20, 9.99), ("9", 20, 10.01), ("pond", 20, 30)])
    assert list(areas_of(results)) == ["9", "10", "pond"]
    assert list(areas_of(results).values()) == pytest.approx([1600 - 75 * PI, 50 * PI, 25 * PI])


def test_doubtful_labels_are_faults(run):
    results = from_lines(
        run, SQUARE, "LineString (10 0, 10 40)", labels=[("1", 20, 5), ("2", 30, 5), ("3", 50, 5)]
    )
    assert areas_of(results) == {"1 + 2": 1200, "?1": 400}
    assert [fault[0] for fault in faults_of(results)] == ["no_label", "several_labels", "stray_label"]


def test_a_sliver_between_two_tracings_is_a_gap(run):
    wkts = SQUARE, "LineString (40 0, 80 0, 80 40, 40 40, 40.02 20, 40 0)"
    results = from_lines(run, *wkts)
    assert len(areas_of(results)) == 2
    assert [(row["fault"], round(row["area"], 3)) for row in rows_of(results["FAULTS"])] == [("gap", 0.4)]
    assert faults_of(from_lines(run, *wkts, SNAP=0.03)) == []


def test_lines_that_enclose_nothing_say_so(run):
    results = from_lines(run, "LineString (0 0, 9 0)", labels=[("1", 5, 5)])
    assert areas_of(results) == {}
    assert "enclose no face" in results["log"].text


def test_nothing_to_build_and_degrees_are_refused(run):
    with pytest.raises(QgsProcessingException, match="There is no boundary"):
        run("buildparcels", POINTS=coded_points(*GRID))
    with pytest.raises(QgsProcessingException, match="not in metres"):
        run("buildparcels", LINES=make_layer("LineString?crs=EPSG:4326", [(SQUARE,)]))


PLACE = st.tuples(st.integers(0, 6), st.integers(0, 6)).map(
    lambda xy: (700_000 + 10 * xy[0], 6_600_000 + 10 * xy[1])
)


@settings(max_examples=25)
@given(
    st.lists(st.lists(PLACE, min_size=2, max_size=4, unique=True), max_size=5),
    st.lists(
        st.tuples(PLACE, st.sampled_from([7, 13, 23])), min_size=1, max_size=3, unique_by=lambda c: c[0]
    ),
)
def test_faces_agree_with_geos_on_dense_chords(run, lines, circles):
    wkts = [LineString(line).wkt for line in lines]
    wkts += [f"CircularString ({x - r} {y}, {x + r} {y}, {x - r} {y})" for (x, y), r in circles]
    dense = [*map(LineString, lines), *(Point(centre).buffer(r, 200).exterior for centre, r in circles)]
    expected = sorted(face.area for face in polygonize(unary_union(dense)) if face.area > 1)
    found = [area for area in sorted_areas(from_lines(run, *wkts)) if area > 1]
    assert found == pytest.approx(expected, abs=0.1)


def test_lines_in_degrees_with_no_crs_are_refused(run):
    lines = make_layer("LineString?crs=", [("LineString (2.3 48.8, 2.31 48.8, 2.31 48.81, 2.3 48.8)",)])
    with pytest.raises(QgsProcessingException, match="look like degrees"):
        run("buildparcels", LINES=lines)
