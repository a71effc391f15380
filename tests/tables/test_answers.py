"""A guess about a table is a finding with choices, and the answer for that file is followed."""

import math

import pytest
from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.findings import FindingKey, Level
from tacheo.tacheo_plugin.layers.carnet import marks_layer, marks_of
from tacheo.tacheo_plugin.layers.table import Table
from tacheo.tacheo_plugin.model import Axes, Mark
from tacheo.tacheo_plugin.network.intake.survey import carnet_from
from tacheo.tacheo_plugin.progress import Progress

# Level ground in gon, or a hilltop in degrees.
ROUND = "station,target,hz,v\n" + "".join(f"S,{i},{15 * i + 9},100\n" for i in range(24))
POINTS = "1,10.5,20.5,3\n2,11.5,21.5,4\n"


def read(content, kind, answers=None, **options):
    """The carnet, and its one finding of this kind."""
    progress = Progress(answers=answers)
    contents = read_file(CarnetFile("book.csv", content.encode()), ReadOptions(**options), progress)
    carnet = carnet_from([contents], progress)
    (finding,) = (finding for finding in progress.findings if finding.kind == kind)
    return carnet, finding


def first_hz(carnet):
    return math.degrees(carnet.observations[0].hz)


def first_mark(carnet):
    return carnet.marks[0][:5]


def first_lengths(carnet):
    row = carnet.observations[0]
    return row.sd, row.hd, row.dz


@pytest.mark.parametrize(
    ("content", "kind", "answer", "result", "guessed", "answered"),
    [
        (ROUND, "angle_unit", "deg", first_hz, 8.1, 9),
        ("station,target,hz (deg)\nA,B,10.3000\n", "angle_unit", "dms", first_hz, 10.3, 10.5),
        (POINTS, "axes", "ne", first_mark, ("1", 10.5, 20.5, 3, ""), ("1", 20.5, 10.5, 3, "")),
        (POINTS, "columns", "point_x_y", first_mark, ("1", 10.5, 20.5, 3, ""), ("1", 10.5, 20.5, None, "3")),
        ("7,20,3\n7,21,4\n", "columns", "x_y_z", first_mark, ("7", 20, 3, None, ""), ("1", 7, 20, 3, "")),
        (
            "station,target,v (gon),dist\nA,B,90,50\n",
            "distance_column",
            "hd",
            first_lengths,
            (50, None, None),
            (None, 50, None),
        ),
        (
            "station,target,hi,ht,dz\nA,B,1.5,2,3\n",
            "dz_column",
            "instrument",
            first_lengths,
            (None, None, 3),
            (None, None, 2.5),
        ),
        (
            "point,x,y,use\nA,1,2,\nB,3,4,1\n",
            "empty_use",
            "leave_out",
            lambda carnet: carnet.marks[0].use,
            True,
            False,
        ),
    ],
)
def test_an_answer_is_followed(content, kind, answer, result, guessed, answered):
    carnet, question = read(content, kind)
    assert (question.level, question.file) == (Level.QUESTION, "book.csv")
    assert answer in [choice.id for choice in question.choices[1:]]
    assert result(carnet) == pytest.approx(guessed)

    carnet, settled = read(content, kind, {question.key: answer})
    assert result(carnet) == pytest.approx(answered)
    assert (settled.answer, settled.is_warning) == (answer, False)
    assert settled.message != question.message

    for ignored in ({question.key._replace(file="other.csv"): answer}, {question.key: "nonsense"}):
        assert read(content, kind, ignored)[1] == question


def test_a_unit_that_the_figures_prove_is_a_note_which_can_still_be_answered():
    content = "station,target,hz,v\nA,B,10,120\nB,A,20,80\n"
    _, note = read(content, "angle_unit")
    assert (note.level, note.is_warning, note.choices[0].id) == (Level.NOTE, False, "gon")
    assert first_hz(read(content, "angle_unit", {note.key: "deg"})[0]) == pytest.approx(10)


def test_an_answer_for_a_file_comes_before_the_settings_of_the_job():
    answers = {FindingKey("angle_unit", file="book.csv"): "deg", FindingKey("axes", file="book.csv"): "en"}
    assert first_hz(read(ROUND, "angle_unit", answers, angle_unit=AngleUnit.GON)[0]) == pytest.approx(9)
    assert read(POINTS, "axes", answers, axes=Axes.NORTH_EAST)[0].marks[0].x == 10.5


def test_a_unit_in_a_heading_comes_before_an_answer():
    progress = Progress(answers={FindingKey("angle_unit", file="book.csv"): "deg"})
    file = CarnetFile("book.csv", b"station,target,hz (gon)\nA,B,100\n")
    assert first_hz(read_file(file, ReadOptions(), progress)) == pytest.approx(90)


@pytest.mark.parametrize(
    ("content", "is_open"),
    [
        ("100.25,200.5,3.5,12\n101.75,201.5,3.6,12\n", True),  # names or eastings
        (POINTS, True),  # heights or codes
        ("1,10.5,20.5,3.0\n2,11.5,21.5,4.0\n", False),
        ("1,10.5,20.5,3,TN\n2,11.5,21.5,4,TN\n", False),
        ("1,10.5,20.5\n2,11.5,21.5\n", False),
        ("1000.5,2000.5,3.5\n1001.5,2001.5,3.6\n", False),
    ],
)
def test_columns_are_a_question_only_where_the_figures_leave_them_open(content, is_open):
    assert read(content, "columns")[1].level is (Level.QUESTION if is_open else Level.NOTE)


def test_a_northing_in_millions_settles_the_axes():
    assert read("1,700000.5,6600000.5,3.5\n", "axes")[1].level is Level.NOTE
    assert read("1,6600000.5,700000.5,3.5\n", "axes")[1].level is Level.QUESTION


@pytest.mark.parametrize(("answer", "x"), [("", 13), ("map", 13), ("fields", 10)])
def test_a_point_that_was_moved_on_the_map(answer, x):
    typed, moved = (marks_layer([Mark("A", east, 20.0, 5.0)]) for east in (10.0, 13.0))
    progress = Progress(answers={FindingKey("moved_point", file="control"): answer})
    (mark,) = marks_of(Table(typed.columns, "PointZ", moved.wkb), progress, ReadOptions(), "control")
    assert mark[:4] == ("A", x, 20, 5)
    assert [(finding.kind, finding.size) for finding in progress.findings] == [("moved_point", 3)]
