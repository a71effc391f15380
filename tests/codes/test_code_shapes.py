"""Sizes, notes, shapes and a firm's own flags, from the codes to the lines."""

import cmath
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from tacheo.tacheo_plugin.carnets.source import CarnetFile
from tacheo.tacheo_plugin.geometry.shapes import read_shapes
from tacheo.tacheo_plugin.model import Points, Role
from tacheo.tacheo_plugin.plan.code_files import read_code_file
from tacheo.tacheo_plugin.plan.codes import default_codes
from tacheo.tacheo_plugin.plan.hatching import hatch_slopes
from tacheo.tacheo_plugin.plan.linework import join_points
from tacheo.tacheo_plugin.progress import Progress


def table(*rows):
    return read_code_file(
        CarnetFile("codes.csv", "\n".join(["code,kind,position,shape,size", *rows]).encode())
    )


def draw(*rows, codes=None):
    """Rows of place, code and perhaps height. The points are named 0, 1, 2..."""
    xyz = np.array([(complex(at).real, complex(at).imag, z[0] if z else 0) for at, _, *z in rows], float)
    names = list(map(str, range(len(rows))))
    points = Points(names, [row[1] for row in rows], [Role.GIVEN] * len(rows), xyz, xyz * np.nan)
    progress = Progress()
    lines = join_points(points, codes or default_codes(), progress)
    return lines, [finding.kind for finding in progress.findings]


def places(line):
    return pytest.approx([complex(*vertex.xyz[:2]) for vertex in line.vertices])


def sides(line):
    return read_shapes([line.wkb]).sides


@pytest.mark.parametrize(
    ("text", "look"),
    [
        ("ARB", ("tree", 0, "")),
        ("ARB=6", ("tree", 6, "")),
        ("arbre=2,5 HORSSOL", ("tree", 2.5, "")),
        ("CONIFER=4.5=Vieux_cèdre", ("conifer", 4.5, "Vieux cèdre")),
        ("MUR=pierre REG=EU", ("manhole", 0, "EU")),
        ("TN NOTE=12", ("", 0, "12")),
        ("ARB=inf", ("tree", 0, "inf")),
    ],
)
def test_a_code_carries_a_size_and_a_note(text, look):
    coding = default_codes().read(text)
    assert (coding.symbol, coding.size, coding.note, coding.unknown) == (*look, ())


def test_a_comma_after_a_parcels_number_still_parts_two_codes():
    words = table("21,tree").read("PARC=12,21").words
    assert [(word.code.name, word.number) for word in words] == [("PARC", "12"), ("21", "")]


def test_a_size_with_no_shape_is_only_a_note():
    (line,), _ = draw((0, "CLO=1.8"), (9, "CLO=grillage"))
    assert line.note == "1.8 grillage"


@pytest.mark.parametrize(
    "rows",
    [
        [(0, "BAT.R=3"), (8, "BAT")],
        [(0, "BAT"), (8, "BAT.R=3")],
        [(0, "BAT.R"), (8, "BAT"), (8 - 3j, "BAT")],
        [(0, "BAT"), (8, "BAT"), (5 - 3j, "BAT.R")],
    ],
)
def test_a_rectangle_lies_to_the_right_and_ends_its_string(rows):
    (box, next_line), found = draw(*rows, (20, "BAT"), (30, "BAT"))
    assert places(box) == [0, 8, 8 - 3j, -3j, 0]
    assert (places(next_line), found) == ([20, 30], [])


@pytest.mark.parametrize(
    "rows",
    [
        [(10j, "MARE.O=4")],
        [(8j, "MARE"), (12j, "MARE.O")],
        [(8j, "MARE.O"), (12j, "MARE.E")],
        *([(10j + cmath.rect(2, a), "MARE.O") for a in turns] for turns in ((0, 1, 2), (0, -2, -5))),
    ],
)
def test_a_circle(rows):
    (line,), found = draw(*rows)
    assert list(sides(line).centre) == pytest.approx([10j, 10j])
    assert (sides(line).length.sum(), found) == (pytest.approx(4 * math.pi), [])


def test_a_code_of_the_table_may_always_draw_a_shape():
    codes = table("TANK,other,,circle,2", "PIT,other,,rectangle")
    lines, _ = draw(
        (0, "TANK"), (9, "TANK=4"), *((at, "PIT") for at in (0, 2, 2 + 1j, 5, 6, 6 + 1j)), codes=codes
    )
    assert [abs(sides(line).swept(0).sum()) for line in lines] == pytest.approx([math.pi, 4 * math.pi, 2, 1])


def test_square_corners_stand_in_for_those_that_cannot_be_seen():
    turn = cmath.rect(1, 0.7)
    rows = [(0, "BAT.S"), (10, "BAT"), (6 + 4j, "BAT.S"), (2 + 9j, "BAT.SC")]
    (line,), found = draw(*((at * turn, code) for at, code in rows))
    assert places(line) == [at * turn for at in (0, 10, 10 + 4j, 6 + 4j, 6 + 9j, 2 + 9j, 2, 0)]
    assert found == []


def test_a_parallel_is_mitred_follows_arcs_and_is_no_breakline():
    arc = 10 + 5j + cmath.rect(5, -math.pi / 4)
    (line, right, left), _ = draw(
        (-5j, "RTE.P=1=-2"), (0, "RTE"), (10, "RTE"), (arc, "RTE.A"), (15 + 5j, "RTE")
    )
    assert list(sides(right).start) == pytest.approx([1 - 5j, 1 - 1j, 10 - 1j])
    assert (sides(right).radius[-1], sides(left).radius[-1]) == pytest.approx((6, 3))
    assert [each.code.is_breakline for each in (line, right, left)] == [True, False, False]


@pytest.mark.parametrize(
    ("rows", "count"),
    [
        ([(0, "BAT"), (8, "BAT.R")], 0),
        ([(0, "BAT"), (8, "BAT"), (12, "BAT.R")], 0),
        ([(0, "MARE.O")], 0),
        ([(0, "MARE.O"), (1, "MARE"), (2, "MARE")], 0),
        ([(0, "MUR.P"), (8, "MUR")], 1),
        ([(0, "MUR.P=-3"), (8, "MUR"), (8 + 2j, "MUR"), (2j, "MUR")], 1),
        ([(0, "BAT"), (8 + 1j, "BAT.S")], 1),
    ],
)
def test_a_shape_that_is_not_defined_is_reported(rows, count):
    lines, found = draw(*rows)
    assert (len(lines), found) == (count, ["line_shape"])


@pytest.mark.parametrize(
    ("flags", "texts", "expected"),
    [
        ("ST,begin", "EP|EP|EP ST|EP|ST|EPST|EP-ST|EP", ["01", "23", "67"]),
        ("B,begin,before", "B EP B MUR|EP MUR|EP B MUR|MUR|BEP|EP", ["012", "01", "23", "45"]),
        ("C,continue\nCLS,close", "EP B|EP E|TN|EP C|EP CLS", ["01340"]),
        ("1,begin\n2,continuer\n9,fin\n10,mur", "10-1|10-2|10-9|10-1|10-9", ["012", "34"]),
        ("RPN,recall\nCPN,join", "TN|TN|EP RPN0|EP CPN1|EP", ["0234", "31"]),
        ("EP,road,first", "EP|MUR EP|EP MUR", ["02", "12"]),
        ("E,other", "EP|EP E|EP", ["012"]),
    ],
)
def test_a_firms_words(flags, texts, expected):
    lines, _ = draw(*((i + 1j * i * i, text) for i, text in enumerate(texts.split("|"))), codes=table(flags))
    assert ["".join(vertex.point for vertex in line.vertices) for line in lines] == expected


def test_a_firms_words_for_curves_and_rectangles():
    codes = table("PC,curve_begin", "PT,curve_end", "RECT,rectangle")
    rows = [
        (-9, "EP"),
        (0, "EP PC"),
        (5 + 5j, "EP"),
        (10, "EP PT"),
        (20, "EP"),
        (0, "BLD"),
        (8, "BLD RECT-3"),
    ]
    (road, house), found = draw(*rows, codes=codes)
    assert list(sides(road).length) == pytest.approx([9, 5 * math.pi, 10])
    assert (places(house), found) == ([0, 8, 8 + 3j, 3j, 0], [])


def test_a_line_may_follow_the_numbers_of_its_points():
    order = [0, 1, 2, 7, 8, 9, 3, 4, 5, 6, 10]
    xyz = np.array([(i, 0, 0) for i in order], float)
    points = Points(list(map(str, order)), ["EP"] * 11, [Role.GIVEN] * 11, xyz, xyz * np.nan)
    progress = Progress()
    join_points(points, default_codes(), progress)
    assert "line_order" in [finding.kind for finding in progress.findings]
    by_number = read_code_file(CarnetFile("codes.csv", b"code,kind,order\nEP,road,number"))
    (line,) = join_points(points, by_number, Progress())
    assert places(line) == list(range(11))


def test_a_slope_is_hatched_down_to_its_toe_and_no_further():
    bank_above = [(3j, "PDT2", 15), (40 + 3j, "PDT2", 15)]
    lines, _ = draw((0, "HDT", 12), (40, "HDT", 12), (-4j, "PDT", 10), (20 - 4j, "PDT", 10), *bank_above)
    (strokes,) = hatch_slopes(lines).values()
    assert [foot - head for head, foot in strokes[:20]] == pytest.approx([-4j, -1.8j] * 10, abs=0.06)
    assert max(head.real for head, _ in strokes) < 23


PIECES = [
    "MUR",
    "ARB",
    "1",
    ".R",
    ".O",
    ".S",
    ".P",
    ".C",
    ".A",
    "=",
    "2",
    "-",
    ",",
    " ",
    "K",
    "PC",
    "<",
    "RPN",
    "X",
]


@given(
    st.lists(
        st.tuples(st.sampled_from([0, 3, 6, 3 + 4j]), st.lists(st.sampled_from(PIECES), max_size=4)),
        min_size=1,
    )
)
def test_any_codes_give_finite_lines(rows):
    codes = table("K,continue", "PC,curve_begin", "RPN,recall", "X,rectangle,before")
    lines, _ = draw(*((at, "MUR" + "".join(pieces)) for at, pieces in rows), codes=codes)
    assert all(0 < sides(line).length.sum() < 1e6 for line in lines)
