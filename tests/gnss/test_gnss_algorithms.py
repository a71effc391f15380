"""GNSS points through the algorithms, on simulated jobs."""

import math
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from rtk_job import POINTS, lambert_93, near_cc46, rw5, true_xyz, undulation, write_geoid

CASES = Path(__file__).parents[1] / "cases"
US_FOOT = 1200 / 3937


def coordinates(layer, name=None):
    return {row["point"]: (row["x"], row["y"], row["z"]) for row in rows_of(layer, name)}


def imported(run, *files, **parameters):
    return run(
        "importcarnet", CARNETS=list(map(str, files)), OBSERVATIONS="memory:", POINTS="memory:", **parameters
    )


def computed(run, *files, **parameters):
    """The points that “Import carnets” and then “Polygonation” give, and the log of both."""
    first = imported(run, *files, **parameters)
    second = run(
        "polygonation", OBSERVATIONS=first["OBSERVATIONS"], CONTROL=first["POINTS"], POINTS="memory:"
    )
    return coordinates(second["POINTS"]), first["log"].text + second["log"].text


def test_a_pure_rtk_job_is_drawn_and_computes_again_from_its_latitudes(run, tmp_path, geoid):
    book, folder = tmp_path / "rtk.rw5", str(tmp_path / "job")
    book.write_text(rw5())
    job = run("survey", CARNETS=[str(book)], CRS="EPSG:2154", GEOID=geoid, ATLAS=False, OUTPUT=folder)
    path = job["GEOPACKAGE"]
    assert coordinates(path, "points") == {name: pytest.approx(true_xyz(name), abs=2e-4) for name in POINTS}
    assert len(rows_of(path, "lines")) == 1 and rows_of(path, "contours") and job["VERDICT"] == "unchecked"
    book.unlink()
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE control SET antenna = antenna + 0.2 WHERE point = '5'")
    run("survey", CARNETS=[path], CRS="EPSG:3946", OUTPUT=folder)
    x, y, z = coordinates(path, "points")["5"]
    assert (x, y) == pytest.approx(near_cc46("5"), abs=1)
    assert z == pytest.approx(true_xyz("5")[2] - 0.2, abs=1e-4)


def test_polygonation_takes_the_imported_points_through_another_geoid(run, tmp_path, geoid):
    (tmp_path / "rtk.rw5").write_text(rw5())
    first = imported(run, tmp_path / "rtk.rw5", CRS="EPSG:2154", GEOID=geoid)
    assert coordinates(first["POINTS"])["2"] == pytest.approx(true_xyz("2"), abs=2e-4)
    layers = {"OBSERVATIONS": first["OBSERVATIONS"], "CONTROL": first["POINTS"], "POINTS": "memory:"}
    for grid, lowered in ((None, 0), (write_geoid(tmp_path / "other.gtx", 0.5), 0.5)):
        second = run("polygonation", GEOID=grid, **layers)
        assert coordinates(second["POINTS"])["2"][2] == pytest.approx(true_xyz("2")[2] - lowered, abs=1e-4)
        assert not second["log"].warnings


def test_sights_move_a_loose_point_more_than_a_precise_one(run, tmp_path, geoid):
    (x, y), (x2, _) = lambert_93(46.5, 3), lambert_93(46.5, 3.001)
    (tmp_path / "rover.csv").write_text(
        "point,lat,lon,ellipsoidal,fix,hrms,vrms\nA,46.5,3,49,fix,0.01,0.02\nB,46.5,3.001,49,fix,0.03,0.02\n"
    )
    (tmp_path / "sights.csv").write_text(f"station,target,hd\nA,B,{(x2 - x + 0.02) / 0.999051}\n")
    points, _ = computed(run, tmp_path / "rover.csv", tmp_path / "sights.csv", CRS="EPSG:2154", GEOID=geoid)
    west, east = x - points["A"][0], points["B"][0] - x2
    assert east / west == pytest.approx(9, abs=0.05) and 0.018 < east + west < 0.02
    assert points["A"][1] == pytest.approx(y, abs=1e-4)


def test_a_total_station_stands_on_rtk_points_of_the_same_file(run, tmp_path, geoid):
    (x, y, z), (x2, y2, z2) = true_xyz("1"), true_xyz("2")
    scale = 0.999051 * (1 - 350.5 / 6_389_000)  # that of Lambert-93 here, and of the ellipsoidal height
    hd = math.hypot(x2 - x, y2 - y) / scale
    (tmp_path / "mixed.rw5").write_text(
        rw5(with_grid=True)
        + f"OC,OP1,N {y:.4f},E {x:.4f},EL{z:.4f},--\nLS,HI1.5,HR1.5\nBK,OP1,BP2,BS90.0000,BC0.0000\n"
        + f"BD,OP1,FP2,AR0.0000,CE{z2 - z:.4f},HD{hd:.4f},--\nSS,OP1,FP10,AR0.0000,CE0.0,HD30.0000,--\n"
    )
    points, log = computed(run, tmp_path / "mixed.rw5", CRS="EPSG:2154", GEOID=geoid)
    assert points["10"] == pytest.approx((x + 30 * scale, y, z), abs=1e-3)
    assert set(points) == {*POINTS, "10"} and "49.00 m above the ellipsoid" in log


def test_the_geoid_serves_in_the_reduction_to_the_ellipsoid(run, geoid):
    control = make_layer(
        "Point?crs=EPSG:2154&field=point:string&field=z:double", [("Point (700000 6600000)", "A", 0)]
    )
    uri = "None?field=station:string&field=target:string&field=azimuth_gon:double&field=hd:double"
    layers = {
        "OBSERVATIONS": make_layer(uri, [(None, "A", "B", 100, 2000)]),
        "CONTROL": control,
        "POINTS": "memory:",
    }
    east = [
        coordinates(run("polygonation", GEOID=grid, **layers)["POINTS"])["B"][0] for grid in (None, geoid)
    ]
    assert east[1] - east[0] == pytest.approx(-2000 * undulation(46.5, 3) / 6_389_000, abs=1e-4)


def with_control(run, uri, wkt, **parameters):
    control = make_layer(f"{uri}&field=point:string", [(wkt, "A")])
    sights = make_layer(
        "None?field=station:string&field=target:string&field=dz:double", [(None, "A", "B", 1)]
    )
    result = run("polygonation", OBSERVATIONS=sights, CONTROL=control, POINTS="memory:", **parameters)
    return coordinates(result["POINTS"])["A"], result["log"].text


@pytest.mark.parametrize(
    ("crs", "point", "said"),
    [
        ("EPSG:4326", "3 46", "no transformation"),
        ("EPSG:3946", "1700000 5200000", "no transformation of datum"),
        ("EPSG:5698", "{} {}".format(*lambert_93(46, 3)), "no transformation of datum"),
        ("PROJ:+proj=tmerc +lat_0=46 +lon_0=3 +ellps=GRS80", "0 0", "check on a known point"),
        ("EPSG:27572", "651417.0 2111311.0", "whose accuracy is"),
    ],
)
def test_control_in_another_crs_goes_to_the_job_s_by_a_named_way(run, crs, point, said):
    xyz, log = with_control(run, f"PointZ?crs={crs}", f"PointZ ({point} 100)", CRS="EPSG:2154")
    assert math.dist(xyz, (*lambert_93(46, 3), 100)) < (100 if crs == "EPSG:27572" else 1e-3)
    assert said in log


def test_the_heights_of_a_layer_in_3d_wgs_84_go_through_the_geoid(run, geoid):
    xyz, _ = with_control(run, "PointZ?crs=EPSG:4979", "PointZ (3.1 46.6 349)", CRS="EPSG:2154", GEOID=geoid)
    assert xyz == pytest.approx((*lambert_93(46.6, 3.1), 349 - undulation(46.6, 3.1)), abs=2e-4)


def test_a_layer_s_h_beside_its_latitudes_does_not_pass_for_an_altitude(run, geoid):
    uri = "Point?crs=EPSG:4326&field=point:string&field=lat:double&field=lon:double&field=h:double"
    control = make_layer(uri, [("Point (3.1 46.6)", "A", 46.6, 3.1, 349)])
    sights = make_layer(
        "None?field=station:string&field=target:string&field=dz:double", [(None, "A", "B", 1)]
    )
    result = run(
        "polygonation", OBSERVATIONS=sights, CONTROL=control, CRS="EPSG:2154", GEOID=geoid, POINTS="memory:"
    )
    assert coordinates(result["POINTS"])["A"][2] == pytest.approx(349 - undulation(46.6, 3.1), abs=1e-4)


def test_control_on_an_unknown_datum_is_refused(run):
    with pytest.raises(QgsProcessingException, match="ballpark"):
        with_control(
            run, "Point?crs=EPSG:23031", "Point (500000 5100000)", CRS="PROJ:+proj=utm +zone=31 +ellps=clrk66"
        )


def test_a_point_shot_again_has_its_last_value_and_a_deleted_one_is_gone(run):
    points, log = computed(run, CASES / "readers/rw5-gnss-reshot/job.rw5")
    assert points["3"] == pytest.approx((700020.003, 6600020.004, 100.35), abs=1e-4)
    assert points["4"] == pytest.approx((700060, 6600000, 100.4), abs=1e-4)
    assert list(points) == ["1", "2", "3", "4"] and "Point 3 was occupied again" in log and "deleted" in log


def test_gps_records_with_no_grid_values_are_projected_or_ask_for_a_crs(run):
    path = CASES / "readers/rw5-gps-without-grid/job.rw5"
    points = coordinates(imported(run, path, CRS="EPSG:2154")["POINTS"])
    assert points["2"][:2] == pytest.approx(lambert_93(46.5 + 0.2 / 3600, 3), abs=2e-4)
    assert any("without a CRS: 2, 3, 4" in text for text in imported(run, path)["log"].warnings)


def test_a_rover_table_with_no_eastings_is_projected_or_asks_for_a_crs(run):
    path = CASES / "readers/rover-csv-latlon/rover.csv"
    points = coordinates(imported(run, path, CRS="EPSG:2154")["POINTS"])
    assert points["1"][:2] == pytest.approx(lambert_93(46.5001, 3.0001), abs=2e-4)
    assert any("without a CRS" in text for text in imported(run, path)["log"].warnings)


def test_a_rover_table_in_feet(run):
    points = coordinates(imported(run, CASES / "readers/rover-csv-feet/rover.csv")["POINTS"])
    assert points["1"] == pytest.approx((731521.463, 426720.853, 182.880), abs=1e-3)


def test_a_jobxml_check_record_is_not_control(run):
    assert coordinates(imported(run, CASES / "readers/jobxml-check-class/job.jxl")["POINTS"])["A"] == (
        2000,
        1000,
        100,
    )


def test_feet_in_rw5_are_remarked(run):
    result = imported(run, CASES / "readers/rw5-feet-no-remark/job.rw5")
    assert coordinates(result["POINTS"])["1"][:2] == pytest.approx((2000 * US_FOOT, 1000 * US_FOOT))
    assert "US survey feet" in result["log"].text


def test_the_option_says_which_feet_an_rw5_file_is_in(run):
    points, _ = computed(run, CASES / "readers/us-feet-option-ignored/job.rw5", LENGTH_UNIT=2)
    assert points["10"][:2] == pytest.approx((944912.3698, 4114808.2296), abs=1e-3)


def test_typed_latitudes_put_the_survey_on_the_grid(run):
    folder = CASES / "verdict/crs-dropped-not-in-verdict"
    points, _ = computed(run, folder / "sights.csv", folder / "control-latlon.csv", CRS="EPSG:2154")
    assert points["S1"][:2] == pytest.approx((781730, 6672410), abs=0.003)
