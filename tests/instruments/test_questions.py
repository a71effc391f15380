"""Each choice made between the readers and the tables is a question, whose answer is followed."""

import pytest
from instrument_files import TRUTH, Read, fixture
from tacheo.tacheo_plugin.angles import GON, AngleUnit
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.model import Observation, Role
from tacheo.tacheo_plugin.network.intake.survey import carnet_from
from tacheo.tacheo_plugin.network.start.provisional import prepare_network
from tacheo.tacheo_plugin.progress import Progress

MODE = "JB,NMTEST\nMO,AD0,UN1,SF1,EC1,EO0.0,AU1\nLS,HI1.5,HR1.5\n"


def answered(content, kind, choice):
    """The file as advised, and read again with this answer to its one question of that kind."""
    advised = Read(content, angle_unit=AngleUnit.GON)
    (question,) = advised.found(kind)
    assert question.level.value == "question" and question.choices[1].id == choice
    again = Read(content, answers={question.key: choice}, angle_unit=AngleUnit.GON)
    assert [finding.answer for finding in again.found(kind)] == [choice]
    return advised, again


def as_table(angles):
    return "station,target,hz,v,sd\n" + "".join(f"A,{i},1,{v},9\n" for i, v in enumerate(angles))


def as_geodimeter(angles):
    return "2=A\n23=1111\n" + "".join(f"5={i}\n7=1\n8={v}\n9=9\n" for i, v in enumerate(angles))


@pytest.mark.parametrize("written", [as_table, as_geodimeter])
def test_tables_and_instruments_ask_alike_about_elevation_angles(written):
    advised, again = answered(written([2, 45, 31, 397]), "elevation_angles", "zenith")
    assert [row.v / GON for row in advised.rows] == pytest.approx([98, 55, 69, 103])
    assert [row.v / GON for row in again.rows] == pytest.approx([2, 45, 31, 397])


@pytest.mark.parametrize("written", [as_table, as_geodimeter])
def test_angles_that_were_not_measured_do_not_pass_for_elevations(written):
    job = Read(written([0] * 8 + [20, 99, 101]), angle_unit=AngleUnit.GON)
    assert [row.v / GON for row in job.rows[8:]] == pytest.approx([20, 99, 101])
    assert not job.found("elevation_angles")


def test_axes_may_be_kept_as_written():
    _, again = answered(fixture("job2x.sdr", ("213121", "213111")), "axes", "keep")
    assert again.xyz("B") == pytest.approx((TRUTH["B"][1], TRUTH["B"][0], TRUTH["B"][2]))


def test_the_same_coordinates_at_two_stations_may_be_kept():
    job = fixture("job.gt7", ("1070.000,1976.000,97.500", "1000.000,2000.000,100.000"))
    advised, again = answered(job, "same_coordinates", "keep")
    assert "T" not in advised.marks and again.xyz("T") == TRUTH["A"]


def test_two_stations_of_one_name_may_be_one_point():
    job = MODE + "".join(f"OC,OPS,N {y},E 0,EL0\nSS,OPS,FP{y},AR10,ZE100,SD20,--\n" for y in (0, 50))
    advised, again = answered(job, "name_reused", "together")
    assert [row.station for row in advised.rows] == ["S", "S_6"] and advised.found("name_reused")[
        0
    ].size == 50
    assert [row.station for row in again.rows] == ["S", "S"]


@pytest.mark.parametrize(("second", "advice"), [((100, 30), "apart"), ((100, 20), "together")])
def test_two_targets_of_one_name_get_the_same_question(second, advice):
    """With the same distance twice, one wrong angle explains the two places."""
    sights = [("B", 0, 50), ("P", 50, 20), ("P", *second)]
    rows = [Observation("A", to, hz=hz * GON, hd=hd, line=i) for i, (to, hz, hd) in enumerate(sights, 1)]

    def prepared(answers):
        progress = Progress(answers=answers)
        names = prepare_network(rows, [], Earth(), progress).sights.names
        (question,) = (finding for finding in progress.findings if finding.kind == "name_reused")
        return names, question

    names, question = prepared({})
    assert (question.subject, question.choices[0].id, "P~2" in names) == ("P", advice, advice == "apart")
    for choice in ("apart", "together"):
        names, again = prepared({question.key: choice})
        assert (again.answer, "P~2" in names) == (choice, choice == "apart")


def test_entered_stations_may_be_adjusted_without_reading_the_file_again():
    job = MODE + "".join(
        f"OC,OP{name},N 0,E {x},EL5,--\nBK,OP{name},BP,BS0,BC0\nSS,OP{name},FPM,AR{hz},ZE100,SD100,--\n"
        for name, x, hz in (("A", 1000, 100), ("B", 1200.04, 300))
    )
    files, progress = [read_file(CarnetFile("job", job.encode()), ReadOptions(), Progress())], Progress()
    held = carnet_from(files, progress)
    (question,) = (finding for finding in progress.findings if finding.kind == "entered_stations")
    free = carnet_from(files, Progress(answers={question.key: "adjust"}))
    assert [[mark.role for mark in each.marks] for each in (held, free)] == [
        [Role.CONTROL] * 2,
        [Role.START] * 2,
    ]
    assert free.observations == held.observations


@pytest.mark.parametrize("name", ["job.rw5", "job8.gsi", "job.m5", "job.raw", "job.jxl"])
def test_making_the_tables_leaves_the_records_as_they_were_read(name):
    log, fresh = (
        read_file(CarnetFile(name, fixture(name).encode()), ReadOptions(), Progress()) for _ in "ab"
    )
    assert carnet_from([log], Progress()).observations and log == fresh
