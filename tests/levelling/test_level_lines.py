"""Levelled lines in a network: their names, their closures and their book."""

import re
from itertools import combinations
from pathlib import Path

import pytest
from instrument_files import Read
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.findings import FindingKey
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.model import Mark, Observation
from tacheo.tacheo_plugin.network.levelling import close_lines
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.progress import Progress

HEADER = "point,back,fore,hd_back,hd_fore,z\n"
OUT = "A,1.5,,50,,52.3\n1,1.2,1.0,50,50,\n2,1.4,1.1,50,50,\nB,,1.0,,50,\n"  # B is 1 m above A.


def computed(content, rows=(), marks=(), answers=None):
    job, progress = Read(content), Progress(answers=answers)
    solution = polygonate(
        [*job.rows, *rows], [*job.marks.values(), *marks], Earth(), NetworkSettings(), progress
    )
    lines = close_lines(solution, progress)
    heights = dict(zip(solution.points.names, solution.points.xyz[:, 2]))
    return heights, lines, {finding.kind: finding for finding in progress.findings}


def test_turning_points_that_are_numbered_afresh_are_other_points():
    back = "B,1.0,,50,,\n1,1.3,1.2,50,50,\n2,1.0,1.5,50,50,\nA,,1.603,,40,\n"
    heights, (line,), found = computed(HEADER + OUT + back)
    assert set(heights) == {"A", "B", "1", "2", "1~2", "2~2"}
    assert heights["1~2"] == pytest.approx(53.1 + 0.003 * 400 / 590, abs=1e-6)
    assert (line.closure, line.balance) == pytest.approx((-0.003, 10))
    assert line.tolerance == pytest.approx(3.3 * 0.002 * 0.59**0.5)
    assert not found["turning_points"].is_warning and "level_closure" not in found


def test_marks_that_are_levelled_again_stay_one_and_a_line_closes_on_the_one_before():
    again = "A,1.6,,50,,\n1,1.2,1.101,50,50,\n2,1.4,1.1,50,50,\nB,,0.98,,50,\n"
    heights, (first, second), found = computed(HEADER + OUT + again)
    assert set(heights) == {"A", "B", "1", "2"}
    assert (first.closure, second.closure) == (None, pytest.approx(0.019))
    assert found["level_closure"].subject == "B"


def test_control_comes_before_a_height_typed_into_the_level():
    marks = [Mark("A", z=52.4, file="control"), Mark("B", z=53.402, file="control")]
    heights, (line,), found = computed(HEADER + OUT, marks=marks)
    assert (heights["A"], line.closure) == (52.4, pytest.approx(-0.002))
    assert found["typed_height"].size == pytest.approx(-0.1)


@pytest.mark.parametrize(("answer", "count"), [("", 5), ("same", 4)])
def test_a_number_that_a_total_station_also_used_is_a_question(answer, count):
    sight = Observation("A", "2", 9, 1.5, 1.5, dz=0.6, file="other")
    heights, _, found = computed(
        HEADER + OUT, [sight], answers={FindingKey("level_numbers", "", "job"): answer}
    )
    assert (len(heights), found["level_numbers"].answer) == (count, answer)


def test_the_real_leica_network_joins_only_the_two_lines_that_follow_the_same_nails(corpus):
    _, lines, _ = computed((corpus / "levels" / "leica_bffb_gsi16.gsi").read_bytes())
    turning = [{row.target for row in line.rows if row.target[0].isdigit()} for line in lines]
    shared = [
        (a.ends, b.ends) for (a, one), (b, other) in combinations(zip(lines, turning), 2) if one & other
    ]
    assert shared == [(("P", "S"), ("P", "R"))]
    assert [line.ends for line in lines if line.is_over] == [("N", "I")]


def test_real_dini_lines_close_as_the_level_said(corpus):
    path = corpus / "levels" / "dini_251219.dat"
    said = [-float(value) for value in re.findall(r"\|dz +(\S+)", path.read_text())]
    carnet = read_file(CarnetFile.open(path), ReadOptions(), Progress())
    solution = polygonate(carnet.observations, carnet.marks, Earth(), NetworkSettings(), Progress())
    assert [line.closure for line in close_lines(solution, Progress())] == pytest.approx(said, abs=0.00001)


def test_a_level_a_total_station_and_a_rover_adjust_together(run, tmp_path):
    files = {
        "level.csv": "point,back,fore,distance\nS,1.5,,20\n,1.2,1.0,20\nBM,,1.45,20\n",
        "sights.csv": "station,target,hi,ht,hz (gon),v (gon),sd\n"
        "S,R,1.5,1.5,0,100,50\nS,P,1.5,1.5,100,100,20\n",
        "rover.csv": "point,x,y,z,sx,sy,sz\n"
        "S,1000,2000,50.02,0.01,0.01,0.02\nR,1000,2050,49.99,0.01,0.01,0.02\n",
        "bench.csv": "point,z\nBM,50.25\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    settings = {"ATLAS": False, "OUTPUT": str(tmp_path / "out")}
    first = run("survey", CARNETS=[str(tmp_path / name) for name in files], **settings)
    results = run("survey", CARNETS=[first["GEOPACKAGE"]], **settings)
    heights = {row["point"]: row["z"] for row in rows_of(results["GEOPACKAGE"], "points")}
    assert (heights["S"], heights["P"], heights["TP3"]) == pytest.approx((50, 50, 50.5), abs=0.0002)
    assert "<td>1: S → BM</td><td>level.csv</td>" in Path(results["REPORT"]).read_text("utf-8")
