"""Tables as other offices and programs write them."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from instrument_files import Read
from tables_files import SIGHTS, sights
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.findings import FindingKey
from tacheo.tacheo_plugin.model import Points, Role
from tacheo.tacheo_plugin.plan.coordinate_list import write_coordinates
from tacheo.tacheo_plugin.verdict import judge

CASES = Path(__file__).parents[1] / "cases" / "readers"


def case(name, **answers):
    keys = {FindingKey(kind, file="job"): answer for kind, answer in answers.items()}
    return Read((CASES / name).read_bytes(), answers=keys)


@pytest.mark.parametrize(
    ("file", "name", "east", "north"),
    [
        ("german", "R1", 3500123.456, 5400456.789),
        ("italian", "101", 1500123.456, 4900456.789),
        ("portug", "M1", 300123.456, 7400456.789),
        ("spanishXY", "101", 500123.456, 4400456.789),
    ],
)
def test_foreign_headings_of_points(file, name, east, north):
    job = case(f"foreign-headings/{file}.csv")
    assert (job.xyz(name), job.warnings) == ((east, north, 553.745), "")


@pytest.mark.parametrize(
    ("file", "name", "y", "x"),
    [("german4", "101", 3500123.456, 5400456.789), ("swissYX", "R1", 2600123.456, 1200456.789)],
)
def test_y_before_x_is_a_question(file, name, y, x):
    job = case(f"foreign-headings/{file}.csv")
    assert (job.xyz(name), job.found("axes")[0].level.value) == ((x, y, 553.745), "question")
    assert case(f"foreign-headings/{file}.csv", axes="ne").xyz(name) == (y, x, 553.745)


@pytest.mark.parametrize(
    "header",
    [
        "Standpunkt,Zielpunkt,Instrumentenhöhe,Zielhöhe,Richtung,Zenitwinkel,Schrägdistanz,Code",
        "Stazione,Punto,Altezza strumento,Altezza prisma,Angolo orizzontale,Angolo zenitale,"
        "Distanza inclinata,Codice",
        "Estación,Punto visado,Altura del instrumento,Altura del prisma,Ángulo horizontal,Ángulo cenital,"
        "Distancia geométrica,Código",
        "Estação,Ponto visado,Altura do instrumento,Altura do prisma,Ângulo horizontal,Ângulo zenital,"
        "Distância inclinada,Descrição",
    ],
)
def test_foreign_headings_of_sights(header):
    assert sights(header + SIGHTS[SIGHTS.index("\n") :]) == sights(SIGHTS)


def test_a_column_of_numbers_that_may_be_the_heights_is_not_dropped_in_silence():
    assert "“Wysokość”" in Read("point,x,y,Wysokość\n1,10.5,20.5,30.5\n").warnings


def test_a_list_with_attributes_after_its_code():
    job = case("headerless-list-extra-columns/list.csv")
    assert [mark[:5] for mark in job.marks.values()] == [
        ("1", 700000.1, 6600000.2, 100.3, "101"),
        ("2", 700010.1, 6600000.2, 100.4, "102"),
        ("3", 700010.1, 6600010.2, 100.5, "101"),
    ]
    assert "from column 6 on" in job.warnings


def test_lists_that_begin_with_their_coordinates():
    assert case("xyz-list-shifted/xyz-name.csv").xyz("101") == (781518.726, 6672273.21, 353.745)
    assert case("xyz-list-shifted/whole-metres.xyz").xyz("1") == (781500, 6672200, 353.74)
    assert Read("10001,20000.5,5000.5\n10002,20010.5,5001.5\n").xyz("10001") == (20000.5, 5000.5, None)


def test_rows_shorter_than_the_header_are_a_question():
    content = (CASES / "table-short-rows" / "book.txt").read_bytes()
    (question,) = Read(content).found("short_rows")
    assert (question.level.value, question.line) == ("question", 3)
    assert list(Read(content, answers={question.key: "leave_out"}).marks) == ["S1"]
    assert Read("point,x,y,z,code\n1,10,20,30\n").warnings == ""


def test_a_currency_format_is_not_a_time():
    assert next(iter(case("xlsx-chf-format/chf.xlsx").marks.values())).x == 1000


def test_a_formula_that_was_never_computed_is_refused():
    with pytest.raises(InputError, match="#FORMULA"):
        case("xlsx-uncomputed-formula/formula.xlsx")


def test_a_line_of_a_digital_level():
    job = case("level-files-refused/line.gsi")
    assert [(row.station, row.target, row.dz) for row in job.rows] == [("R1", "1", 0.5), ("1", "R2", -0.25)]


@given(st.text("=+-@#/'\",;aé07", min_size=1, max_size=5))
@example("Total")
@example("-12")
def test_our_coordinate_list_reads_back_with_the_same_names(tmp_path, name):
    xyz = np.array([[1000.5, 2000.5, 30.5], [1001.5, 2001.5, 31.5]])
    points = Points([name, "other"], [name, ""], [Role.DETAIL] * 2, xyz, xyz * np.nan)
    write_coordinates(tmp_path / "list.csv", points, judge([]))
    marks = Read((tmp_path / "list.csv").read_bytes()).marks
    assert [(mark.name, mark.code) for mark in marks.values()] == [(name, name), ("other", "")]
