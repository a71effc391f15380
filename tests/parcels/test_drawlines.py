import math
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from parcel_helpers import coded_points, vertices_of
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.geometry.shapes import read_shapes
from tacheo.tacheo_plugin.plan.codes import default_codes


def draw(run, *rows, **parameters):
    results = run("drawlines", POINTS=coded_points(*rows), **parameters)
    return rows_of(results["OUTPUT"]), results["log"]


def along_x(*codes):
    return [(i, i, i * i, code) for i, code in enumerate(codes)]


def strung(lines):
    return [(line["code"], [x for x, _ in vertices_of(line["geometry"])]) for line in lines]


def sides_of(line):
    return read_shapes([line["geometry"].asWkb().data()]).sides


def on_circle(radius, *stops):
    return [
        (i, radius * math.cos(math.radians(a)), radius * math.sin(math.radians(a)), code)
        for i, (a, code) in enumerate(stops)
    ]


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        (["MUR1", "MUR2", "TN", "mur1", "MUR2"], [("MUR", [0, 3]), ("MUR", [1, 4])]),
        (["MUR", "MUR/HAIE", "HAIE+TN"], [("MUR", [0, 1]), ("HAIE", [1, 2])]),
        (["MUR", "MUR", "MUR.B", "MUR"], [("MUR", [0, 1]), ("MUR", [2, 3])]),
        (["MUR", "MUR.F", "MUR", "MUR"], [("MUR", [0, 1]), ("MUR", [2, 3])]),
        (["WALL B", "WALL END", "WALL", "WALL"], [("WALL", [0, 1]), ("WALL", [2, 3])]),
        (["MUR", "MUR.E MUR.B", "MUR"], [("MUR", [0, 1]), ("MUR", [1, 2])]),
        (["Bâti1", "BATI1", "BATI1.C", "BATI1", "BATI1"], [("BATI", [0, 1, 2, 0]), ("BATI", [3, 4])]),
        (["BRN", "LIM1<0", "LIM1>3", "BRN"], [("LIM", [0, 1, 2, 3])]),
        (["BRN", "LIM1<0 LIM1>2", "BRN"], [("LIM", [0, 1, 2])]),
        (["LIM", "LIM@3@0", "LIM", "BRN"], [("LIM", [0, 2]), ("LIM", [1, 3]), ("LIM", [1, 0])]),
        (["BRN", "LIM.A@0 LIM.A@2", "BRN"], [("LIM", [0, 1, 2])]),
        (["LIM1", "LIM1@2", "BRN"], [("LIM", [0, 1]), ("LIM", [1, 2])]),
        (["MUR MUR", "MUR"], [("MUR", [0, 1])]),
        (["BAT1B", "bat01", "BAT1-C", "BAT1", "BAT1 FIN"], [("BAT", [0, 1, 2, 0]), ("BAT", [3, 4])]),
        (["EP 1 BEG", "EP 2", "EP 1.E", "EP 2 END"], [("EP", [0, 2]), ("EP", [1, 3])]),
    ],
)
def test_strings(run, codes, expected):
    lines, log = draw(run, *along_x(*codes))
    assert strung(lines) == expected
    assert log.warnings == []


def test_an_arc_keeps_its_heights(run):
    (line,), _ = draw(
        run, (1, 0, 0, "RTE", 10), (2, 5, 5, "RTE.A", 12), (3, 10, 0, "RTE", 11), (4, 10, -5, "RTE", 9)
    )
    assert line["geometry"].asWkt().replace(" Z", "Z") == (
        "CompoundCurveZ (CircularStringZ (0 0 10, 5 5 12, 10 0 11),(10 0 11, 10 -5 9))"
    )
    assert (line["kind"], line["is_breakline"], line["from_point"], line["to_point"]) == (
        "road",
        True,
        "1",
        "4",
    )


@pytest.mark.parametrize("count", [4, 5, 6, 7])
@pytest.mark.parametrize("step", [13, -13])
def test_osculating_arcs_follow_a_circle(run, count, step):
    stops = [(step * (i + i * i / 10), "RUI.A" if 0 < i < count - 1 else "RUI") for i in range(count)]
    (line,), log = draw(run, *on_circle(50, *stops))
    assert sides_of(line).radius == pytest.approx([50] * (count // 2))
    assert sides_of(line).length.sum() == pytest.approx(50 * abs(math.radians(stops[-1][0])))
    assert log.warnings == []


@pytest.mark.parametrize(
    "stops",
    [
        [(0, "MARE.A"), (50, "MARE.A"), (100, "MARE.AC")],
        [(0, "MARE.A"), (-170, "MARE.A"), (-300, "MARE.AC")],
        [(0, "MARE.A"), (90, "MARE"), (180, "MARE.A"), (270, "MARE.C")],
        [(0, "MARE"), (180, "MARE.AC")],
    ],
)
def test_a_closed_curve_is_a_circle(run, stops):
    (line,), log = draw(run, *on_circle(7, *stops))
    assert abs(sides_of(line).swept(0).sum()) == pytest.approx(49 * math.pi)
    assert line["is_closed"]
    assert log.warnings == []


def test_an_arc_whose_points_are_out_of_order_gets_a_warning(run):
    _, log = draw(run, (1, 0, 0, "RTE"), (2, 20, 0.5, "RTE.A"), (3, 10, 0, "RTE"))
    assert "Check their order" in log.text


def test_a_line_that_crosses_itself_is_no_breakline(run):
    (line,), log = draw(run, (1, 0, 0, "TOE"), (2, 9, 9, "TOE"), (3, 9, 0, "TOE"), (4, 0, 9, "TOE"))
    assert not line["is_breakline"]
    assert "The line TOE from point 1 crosses itself" in log.text


def test_three_points_in_a_line_are_straight(run):
    (line,), _ = draw(run, (1, 0.1, 0.1, "RTE"), (2, 0.2, 0.2, "RTE.A"), (3, 0.7, 0.7, "RTE"))
    assert "Circular" not in line["geometry"].asWkt()


@pytest.mark.parametrize(
    ("codes", "warning"),
    [
        (["LIM", "LIM>99"], "point 99, which does not exist"),
        (["LIM1", "LIM1", "LIM2"], "Point 2 is alone in the string LIM2"),
        (["LIM1", "LIM1", "LIM1.X"], r"point 2, “LIM1.X” is not understood"),
        (["LIM1 PC", "LIM1 BRN E"], r"point 0, “PC” is not understood.*\n.*point 1, “E”"),
        (["LIM", "LIM.A"], "Point 1 ends a line"),
        (["LIM", "LIM", "LIM.A@0"], "point 2: an arc by name needs two names"),
    ],
)
def test_doubtful_codes_are_named(run, codes, warning):
    lines, log = draw(run, *along_x(*codes))
    assert strung(lines) == [("LIM", [0, 1])]
    assert re.search(warning, log.text)


def test_a_line_takes_no_short_cut_past_a_point_with_no_coordinates(run):
    rows = [(None if i == 2 else f"Point ({i} 0)", str(i), "LIM") for i in range(5)]
    results = run(
        "drawlines", POINTS=make_layer("Point?crs=EPSG:2154&field=point:string&field=code:string", rows)
    )
    assert strung(rows_of(results["OUTPUT"])) == [("LIM", [0, 1]), ("LIM", [3, 4])]
    assert "Point 2 has no coordinates" in results["log"].text


def test_unknown_codes_are_listed_and_their_points_kept(run):
    points = coded_points(*along_x("XYZ", "XYZ", "ARB HORSSOL", "LIM REP", "LIM", ""))
    results = run("drawlines", POINTS=points, CLASSIFIED="TEMPORARY_OUTPUT")
    assert "XYZ (2)" in results["log"].text
    assert [(row["kind"], row["is_ground"]) for row in rows_of(results["CLASSIFIED"])] == [
        *[("other", True)] * 2,
        ("tree", False),
        ("mark", True),
        ("boundary", True),
        (None, True),
    ]


def test_a_users_table_adds_and_replaces_codes(run, tmp_path):
    table = tmp_path / "codes.csv"
    table.write_text("Code,Kind,is_line\n21,rupture,\nMUR,wall,non\n")
    lines, _ = draw(run, *along_x("21-1", "21-2", "21-1", "21-2", "MUR", "MUR"), CODES=str(table))
    assert strung(lines) == [("21", [0, 2]), ("21", [1, 3])]
    assert all(line["is_breakline"] for line in lines)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("code,kind\nA,tree\nB,shrub\n", "line 3: “shrub” is not a kind"),
        ("code,colour\nA,red\n", "needs the columns"),
        ("code,kind,is_ground\nA,tree,perhaps\n", "holds “perhaps”"),
    ],
)
def test_a_bad_code_table_is_refused(run, tmp_path, text, message):
    (tmp_path / "codes.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        draw(run, *along_x("A"), CODES=str(tmp_path / "codes.csv"))


def test_the_manual_lists_the_default_codes():
    manual = (Path(__file__).parents[2] / "docs" / "reference" / "codes.md").read_text(encoding="utf-8")
    assert [name for name in default_codes().codes if f"`{name}`" not in manual] == []


WORDS = st.lists(
    st.sampled_from(["LIM", "BAT", "PARC", "1", "2", ".A", ".B", ".C", ".E", "@", "<", ">", "=", " ", "é"]),
    max_size=7,
)


@given(st.lists(WORDS.map("".join), min_size=1, max_size=8))
def test_any_codes_give_sound_lines(run, codes):
    lines, _ = draw(run, *along_x(*codes))
    assert all(0 < sides_of(line).length.sum() < 1e5 for line in lines)


@pytest.mark.parametrize(("miss", "code"), [(0, "MARE"), (0, "MARE.C"), (0.004, "MARE.C")])
def test_a_first_corner_that_is_shot_again_closes_the_line(run, miss, code):
    corners = [(1, 0, 0, "MARE"), (2, 9, 0, "MARE"), (3, 9, 9, "MARE"), (4, 0, 9, "MARE")]
    (line,), log = draw(run, *corners, (5, miss, -miss, code))
    assert vertices_of(line["geometry"]) == [(0, 0), (9, 0), (9, 9), (0, 9), (0, 0)]
    assert line["is_closed"] and line["is_breakline"]
    assert log.warnings == []


def test_points_need_no_names(run):
    points = make_layer("Point?crs=EPSG:2154&field=code:string", [(f"Point ({x} 0)", "MUR") for x in (0, 5)])
    assert strung(rows_of(run("drawlines", POINTS=points)["OUTPUT"])) == [("MUR", [0, 5])]
