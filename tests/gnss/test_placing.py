"""From latitudes to the grid, through the geoid, and the checks on the way. All on simulated data."""

import os

import pytest
from osgeo import gdal
from rtk_job import POINTS, Placed, gps, near_cc46, rw5, true_xyz, write_geoid
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.findings import Level
from tacheo.tacheo_plugin.geodesy.proj import grid_folders


def answering(finding, choice):
    assert choice in [each.id for each in finding.choices]
    return {finding.key: choice}


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """A folder in which PROJ looks for grids."""
    folders = [*map(str, grid_folders()), str(tmp_path)]
    monkeypatch.setenv("PROJ_DATA", os.pathsep.join(folders))
    return tmp_path


@pytest.fixture
def no_french_grid():
    if any(any(folder.glob("*RAF*")) for folder in grid_folders()):
        pytest.skip("a French geoid grid is installed")


@pytest.mark.usefixtures("no_french_grid")
@pytest.mark.parametrize("crs", ["EPSG:2154", "EPSG:5698"])
def test_with_no_grid_an_ellipsoidal_height_never_passes_for_an_altitude(crs):
    job = Placed(rw5(), crs=crs)
    question = job.one("geoid_missing")
    assert job.xyz("1")[2] is None and job.xyz("1")[:2] == pytest.approx(true_xyz("1")[:2], abs=2e-4)
    assert "fr_ign_RAF" in question.message and str(grid_folders()[0]) in question.message
    assert Placed(rw5(), crs=crs, answers=answering(question, "ellipsoidal")).xyz("1")[2] == pytest.approx(
        349
    )


@pytest.mark.usefixtures("no_french_grid")
def test_an_installed_grid_is_found_and_an_older_one_is_a_warning(installed):
    def install(name, raised):
        gdal.Translate(str(installed / name), write_geoid(installed / "simulated.gtx", raised))

    install("fr_ign_RAF09.tif", 0.05)
    old = Placed(rw5())
    assert old.xyz("1")[2] == pytest.approx(true_xyz("1")[2] - 0.05, abs=1e-4)
    assert old.warnings == ["geoid_outdated"]
    best = next(word for word in old.one("geoid_outdated").message.split() if word.endswith(".tif"))
    install(best, 0)
    new = Placed(rw5())
    assert new.xyz("1") == pytest.approx(true_xyz("1"), abs=2e-4) and not new.warnings


@pytest.mark.parametrize("name", ["géoïde du site.gtx", "a,b.gtx"])
def test_the_grid_may_have_any_name(tmp_path, name):
    job = Placed(rw5(), crs="", geoid=write_geoid(tmp_path / name))
    assert job.xyz("1")[2] == pytest.approx(true_xyz("1")[2], abs=1e-4)


def test_a_grid_that_cannot_serve_is_refused(tmp_path, geoid):
    (tmp_path / "text.tif").write_text("no grid")
    for path, cause in (
        (tmp_path / "text.tif", "not a geoid grid"),
        (write_geoid(tmp_path / "terrain.gtx", 300), "not a geoid grid"),
        (tmp_path / "absent.tif", "no file"),
    ):
        with pytest.raises(InputError, match=cause):
            Placed(rw5(), crs="", geoid=path)
    with pytest.raises(InputError, match=r"line 2.*outside the geoid grid"):
        Placed("point,lat,lon,ellipsoidal\nA,43.9,1.9,200\n", crs="", geoid=geoid)


def test_a_ballpark_transformation_is_refused():
    with pytest.raises(InputError, match="ballpark"):
        Placed(rw5(), crs="+proj=utm +zone=31 +ellps=intl")


def test_a_change_of_datum_is_named_with_its_accuracy():
    job = Placed("point,lat,lon\nA,46.9524055556,7.4395833333\n", crs="EPSG:2056")
    assert "CH1903+" in job.one("transformation").message and job.one("transformation").size <= 1
    # These are the old datum's figures for the origin at Bern, which lies some 165 m from them in WGS 84.
    assert 160 < abs(complex(*job.xyz("A")[:2]) - (2600000 + 1200000j)) < 170


def test_a_missing_transformation_grid_is_a_question():
    if any(any(folder.glob("*OSTN15*")) for folder in grid_folders()):
        pytest.skip("the British grid is installed")
    question = Placed("point,lat,lon\nA,52.7,-1.7\n", crs="EPSG:27700").one("grid_missing")
    assert question.level is Level.QUESTION and "OSTN15" in question.message and question.size >= 1


def test_exchanged_latitude_and_longitude_are_refused():
    with pytest.raises(InputError, match=r"line 3.*outside the area"):
        Placed("point,lat,lon\nA,46.7,3.7\nB,3.7,46.7\n")


def test_with_no_crs_the_user_is_told_which_to_choose():
    job = Placed(rw5(), crs="")
    assert job.xyz("1")[:2] == (None, None) and "EPSG:32631" in job.one("crs_needed").message


def test_stored_values_are_used_and_checked(geoid):
    assert not Placed(rw5(with_grid=True), geoid=geoid).warnings
    x, y, z = true_xyz("2")
    records = [gps(name, grid=(x + 0.3, y, z + 0.2) if name == "2" else true_xyz(name)) for name in POINTS]
    job = Placed(rw5(*records), geoid=geoid)
    assert job.xyz("2") == pytest.approx((x + 0.3, y, z + 0.2), abs=1e-4)
    plan, height = job.one("stored_grid"), job.one("stored_heights")
    assert (plan.size, height.size) == pytest.approx((0.3, 0.2), abs=1e-3)
    assert plan.doubted == height.doubted == ("2",)
    answers = {**answering(plan, "computed"), **answering(height, "computed")}
    assert Placed(rw5(*records), geoid=geoid, answers=answers).xyz("2") == pytest.approx((x, y, z), abs=2e-4)
    assert Placed(rw5(*records), crs="").one("stored_heights").doubted == ("2",)  # by the other points


def test_stored_heights_that_are_ellipsoidal_are_not_used(geoid):
    text = rw5(*(gps(name, grid=(*true_xyz(name)[:2], POINTS[name][2])) for name in POINTS))
    assert Placed(text, geoid=geoid).xyz("1") == pytest.approx(true_xyz("1"), abs=2e-4)
    assert Placed(text, crs="").xyz("1")[2] is None


def test_stored_values_of_another_crs_give_way():
    job = Placed(rw5(with_grid=True), crs="EPSG:3946")
    assert job.xyz("1")[:2] == pytest.approx(near_cc46("1"), abs=1) and job.one("stored_crs")


@pytest.mark.parametrize("status", ["FLOAT", "AUTONOMOUS", "DGPS", "SOMETHING NEW"])
def test_a_poor_fix_is_a_question_and_a_doubt(status, geoid):
    text = rw5(gps("1"), gps("2", status=status, hrms=0.6))
    job = Placed(text, geoid=geoid)
    question = job.one("gnss_fix")
    assert (question.subject, question.doubted, question.size) == ("2", ("2",), pytest.approx(0.6))
    assert list(Placed(text, geoid=geoid, answers=answering(question, "leave_out")).marks) == ["1"]


def test_two_occupations_that_agree_give_their_weighted_mean(geoid):
    second = rw5(gps("1", north=0.02, up=0.03, hrms=0.028, vrms=0.04))
    job, (x, y, z) = Placed(rw5(gps("1")), second, geoid=geoid), true_xyz("1")
    assert job.xyz("1") == pytest.approx((x, y + 0.02 / 5, z + 0.03 / 5), abs=2e-4)
    assert job.marks["1"].sz == pytest.approx(0.02 / 1.25**0.5) and not job.warnings
    assert job.one("occupations_agree").size == pytest.approx(0.03, abs=1e-4)


def test_two_occupations_that_differ_are_never_averaged(geoid):
    text = rw5(gps("1"), gps("2"), gps("1", up=0.25))
    job = Placed(text, geoid=geoid)
    fault = job.one("occupations_differ")
    assert (fault.level, fault.doubted, list(job.marks)) == (Level.FAULT, ("1",), ["1", "2"])
    assert job.xyz("1")[2] == pytest.approx(true_xyz("1")[2] + 0.25, abs=1e-4)
    first = Placed(text, geoid=geoid, answers=answering(fault, "first"))
    assert first.xyz("1") == pytest.approx(true_xyz("1"), abs=2e-4) and not first.warnings


def test_one_name_at_two_places_loses_neither(geoid):
    job = Placed(rw5(gps("1"), gps("1", north=30)), geoid=geoid)
    assert job.xyz("1~2") == pytest.approx(true_xyz("1"), abs=2e-4)
    assert job.xyz("1")[1] == pytest.approx(true_xyz("1")[1] + 30, abs=0.05)


def test_a_fixed_occupation_beats_a_later_float(geoid):
    job = Placed(rw5(gps("1"), gps("1", north=0.2, status="FLOAT", hrms=0.3)), geoid=geoid)
    assert job.xyz("1") == pytest.approx(true_xyz("1"), abs=2e-4) and not job.warnings


def test_an_occupation_checks_a_control_point_and_lends_it_a_height(geoid):
    x, y, z = true_xyz("1")
    near = Placed(rw5(gps("1")), f"point,x,y\n1,{x + 0.01},{y}\n", geoid=geoid)
    assert near.xyz("1") == pytest.approx((x + 0.01, y, z), abs=2e-4) and not near.warnings
    far = Placed(rw5(gps("1")), f"point,x,y\n1,{x + 0.4},{y}\n", geoid=geoid)
    assert far.xyz("1")[0] == pytest.approx(x + 0.4)
    assert far.one("gnss_control").size == pytest.approx(0.4, abs=1e-3)
