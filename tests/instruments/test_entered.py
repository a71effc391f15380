"""Station coordinates that no sight gave: held where the sights bear them out, and nowhere else."""

import pytest
from instrument_files import Read
from qgis_helpers import rows_of

MODE = "JB,NMTEST\nMO,AD0,UN1,SF1,EC1,EO0.0,AU1\nLS,HI1.5,HR1.5\n"


def station(name, east, *sights, z=50):
    """A simulated set-up on a level line from west to east. Each sight is a point and how far east it is."""
    records = [f"OC,OP{name},N 2000.000,E {east},EL{z},--", f"BK,OP{name},BP,BS0,BC0"]
    records += [f"SS,OP{name},FP{p},AR{100 if d > 0 else 300},ZE100,SD{abs(d)},--" for p, d in sights]
    return "\n".join(records) + "\n"


A = station("A", 1000, ("M", 100))


@pytest.fixture
def survey(run, tmp_path):
    def points(*texts, **parameters):
        paths = [tmp_path / f"day{i}.txt" for i in range(len(texts))]
        for path, text in zip(paths, texts):
            path.write_text(text)
        out = tmp_path / "out"
        run("survey", CARNETS=list(map(str, paths)), OUTPUT=str(out), ATLAS=False, **parameters)
        return {row["point"]: row for row in rows_of(out / "survey.gpkg", "points")}

    return points


def control(points):
    return {name for name, row in points.items() if row["role"] == "control"}


def test_entered_stations_are_held_and_share_the_misclosure(survey):
    points = survey(MODE + A + station("B", 1200.04, ("M", -100), z=50.02))
    assert control(points) == {"A", "B"} and (points["B"]["x"], points["B"]["z"]) == (1200.04, 50.02)
    assert points["M"]["x"] == pytest.approx(1100.02, abs=0.001)


def test_a_made_up_height_is_not_held_with_its_station(survey):
    points = survey(MODE + A + station("B", 1200.04, ("M", -100), z=0))
    assert control(points) == {"A", "B"} and points["B"]["z"] == pytest.approx(50, abs=0.002)


@pytest.mark.parametrize(
    "job",
    [
        station("A", 1000, ("M", 100), ("B", 200)) + station("B", 1200.04, ("A", -200)),
        station("A", 1000, ("M", 100), ("N", 150)) + station("B", 1200.04, ("M", -100), ("N", -50)),
        station("A", 1000, ("M", 100), ("N", 150)) + station("B", 5000, ("P", 9), ("M", -100), ("N", -50)),
    ],
    ids=["sighted before", "resected", "made up"],
)
def test_other_stations_are_placed_by_their_sights(survey, job):
    points = survey(MODE + job)
    assert not control(points) and points["B"]["x"] == pytest.approx(1200, abs=0.001)


def test_a_made_up_station_does_not_keep_the_others_from_being_held(survey):
    points = survey(MODE + station("S", 5000, ("Q", 10)) + A + station("B", 1200.04, ("M", -100)))
    assert control(points) == {"A", "B"} and points["Q"]["x"] == pytest.approx(5010, abs=0.001)


def test_entered_stations_may_be_in_two_files(survey):
    assert control(survey(MODE + A, MODE + station("B", 1200.04, ("M", -100)))) == {"A", "B"}


def test_a_station_that_another_file_measures_is_not_held(survey):
    monday = MODE + station("A", 1000, ("M", 100), ("B", 200))
    assert not control(survey(MODE + station("B", 1200.04, ("M", -100)), monday))


@pytest.mark.parametrize("is_layer", [False, True])
def test_the_users_control_sets_local_coordinates_aside(survey, tmp_path, is_layer):
    job, given = MODE + A + station("B", 1200.04, ("M", -100)), "point,x,y,z\nA,7000,300,9\nM,7000,400,9\n"
    (tmp_path / "control.csv").write_text(given)
    points = survey(job, CONTROL=str(tmp_path / "control.csv")) if is_layer else survey(job, given)
    assert control(points) == {"A", "M"}


def test_a_backsight_with_coordinates_and_only_a_direction_is_held(survey):
    points = survey(
        "UNITS   M,G\nSTN     1,1.500,\nXYZ     10.000,20.000,5.000\nBKB     2,50.0000,0.0000\n"
        "XYZ     110.000,120.000,0.000\nSS      3,1.500,\nSD      50.0000,100.0000,30.000\n"
    )
    assert control(points) == {"1", "2"}
    assert [points[name][axis] for name in "23" for axis in "xy"] == pytest.approx([110, 120, 40, 20])


def test_a_station_that_was_sighted_under_a_number_is_pointed_out():
    job = MODE + "OC,OP1\nSS,OP1,FP7,AR0,ZE100,SD9,--{}\nOC,OP20\nSS,OP20,FP8,AR0,ZE100,SD9,--\n"
    assert (
        "target 7 is station 20" in Read(job.format("T20")).warnings and not Read(job.format("20")).warnings
    )


def test_the_keyed_in_stations_of_a_real_job_are_held(run, corpus, tmp_path):
    job = corpus / "carnets/gsi16/surveyassist_A9_ARTC_902_2.gsi"
    run("survey", CARNETS=[str(job)], OUTPUT=str(tmp_path), ATLAS=False, CRS="EPSG:28356")
    points = {row["point"]: row for row in rows_of(tmp_path / "survey.gpkg", "points")}
    assert control(points) == {f"STN{n}" for n in range(12, 23, 2)}
    assert (points["STN19"]["x"], points["STN19"]["y"]) == pytest.approx((288907.741, 6215156.460), abs=0.01)
