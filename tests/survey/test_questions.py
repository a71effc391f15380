"""Each guess is a question, which keeps the verdict doubtful until it is answered. All data are simulated."""

import csv
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.carnets.source import ReadOptions
from tacheo.tacheo_plugin.corrections import corrected
from tacheo.tacheo_plugin.findings import Level
from tacheo.tacheo_plugin.layers.crs import earth_of
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, check_setups, polygonate
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.verdict import judge

CASES = Path(__file__).parents[1] / "cases"
LAMBERT = "EPSG:2154"
POINTS = {"POINTS": "TEMPORARY_OUTPUT"}


class Job:
    """The network of a case, computed again after each answer. This is much quicker than the whole survey."""

    def __init__(self, case, files="sights.csv control.csv", crs=""):
        folder = CASES / (case if "/" in case else f"verdict/{case}")
        self._paths, self._earth = (
            [folder / f for f in files.split()],
            earth_of(QgsCoordinateReferenceSystem(crs)),
        )
        self._answers, self._cures = {}, []
        self._compute()

    def _compute(self):
        progress = Progress(answers=self._answers)
        carnet = read_carnets(self._paths, ReadOptions(), progress)
        rows, marks = (corrected(table, self._cures) for table in (carnet.observations, carnet.marks))
        solution = polygonate(rows, marks, self._earth, NetworkSettings(), progress)
        check_setups(solution, progress)
        self.points, self.findings = solution.points, progress.findings
        self.verdict, self.doubts = judge(self.findings).verdict.value, judge(self.findings).doubts
        self.open = [
            found.kind for found in self.findings if found.level is not Level.NOTE and not found.answer
        ]

    def finding(self, *kinds):
        return next(found for found in self.findings if found.kind in kinds)

    def xyz(self, name):
        return self.points.xyz[self.points.index[name]]

    def xy(self, name):
        return pytest.approx(tuple(self.xyz(name)[:2]), abs=0.002, nan_ok=True)

    def answer(self, kind, answer):
        for found in (found for found in self.findings if found.kind == kind):
            self._answers[found.key] = answer
            self._cures += {choice.id: choice.corrections for choice in found.choices}[answer]
        self._compute()
        return self


@pytest.mark.parametrize(
    ("case", "files", "crs", "verdict", "words"),
    [
        ("control-missed-by-42-m", "", "", "doubtful", "control point B is missed by 41.68 m"),
        ("crs-dropped-not-in-verdict", "", "", "doubtful", "by one scale, -94"),
        ("grid-control-no-crs", "", "", "doubtful", "national grid"),
        ("names-near-miss", "", LAMBERT, "doubtful", "The names c and C"),
        ("plan-control-at-altitude", "", LAMBERT, "doubtful", "sea level"),
        ("rtk-short-backsight-sigma", "", "", "unchecked", "S1 – R1, only 13.5 m long"),
        ("target-height-15", "", LAMBERT, "doubtful", "line 11: The target height of 15.000 m"),
        ("vectors-weighted-by-digits", "vectors.csv", "", "doubtful", "GNSS vectors"),
        ("web-mercator", "", "EPSG:3857", "doubtful", "distorts lengths by 58.6 %"),
    ],
)
def test_no_guess_ends_green(run, case, files, crs, verdict, words):
    sights, control = (
        str(CASES / "verdict" / case / name) for name in (files or "sights.csv", "control.csv")
    )
    results = run("polygonation", OBSERVATIONS=sights, CONTROL=control, CRS=crs or None, **POINTS)
    assert results["VERDICT"] == verdict
    assert words in "\n".join(results["log"].warnings)


def test_an_answer_in_the_job_exchanges_the_axes_and_its_tables_keep_its_crs(run, tmp_path):
    def survey(*files, **parameters):
        results = run(
            "survey", CARNETS=list(map(str, files)), OUTPUT=str(tmp_path), ATLAS=False, **parameters
        )
        (point,) = (row for row in rows_of(results["GEOPACKAGE"], "points") if row["point"] == "S1")
        assert (point["x"], point["y"]) == pytest.approx((781730, 6672410), abs=0.002)
        return results["VERDICT"]

    case, path = CASES / "verdict/crs-dropped-not-in-verdict", tmp_path / "survey.gpkg"
    assert survey(case / "sights.csv", case / "control-swapped.csv", CRS=LAMBERT) == "doubtful"
    with closing(sqlite3.connect(path)) as database, database:
        for function in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            database.create_function(function, 1, lambda geometry: 0)
        database.execute("UPDATE findings SET answer = 'exchange' WHERE kind = 'crs'")
    assert survey(path) == "checked"
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "Reliability of the stations" in report and "about 0.99905" in report

    tables = {name.upper(): f"{path}|layername={name}" for name in ("observations", "control")}
    stations = run("reducestations", **tables, STATIONS="TEMPORARY_OUTPUT")["STATIONS"]
    assert (stations.crs().authid(), {row["faults"] for row in rows_of(stations)}) == (LAMBERT, {0})


def test_a_sight_that_misses_a_control_point():
    job = Job("control-missed-by-42-m")
    assert job.doubts == {"B~2": "name_reused"}
    assert job.answer("name_reused", "apart").verdict == "checked"
    assert job.answer("name_reused", "together").verdict == "failed"


def test_a_forgotten_crs_shows_as_one_scale_and_accuses_no_point():
    job = Job("crs-dropped-not-in-verdict")
    assert (job.open, job.xy("S1")) == (["crs"], (781730, 6672410))
    assert job.answer("crs", "local").verdict == "failed"


def test_control_on_a_national_grid_with_no_crs():
    job = Job("grid-control-no-crs")
    assert (job.answer("crs", "grid").verdict, job.doubts["S2"]) == ("doubtful", "crs")
    assert (job.answer("crs", "local").verdict, job.xy("S2")) == ("unchecked", (646300, 6600000))


def test_web_mercator():
    assert Job("web-mercator", crs="EPSG:3857").answer("crs", "local").xy("S2") == (646100, 6600000)


def test_plan_control_at_altitude():
    job = Job("plan-control-at-altitude", crs=LAMBERT).answer("site_height", "1500")
    assert (job.verdict, job.xy("S2")) == ("unchecked", (976299.748, 6440000))
    assert Job("plan-control-at-altitude", "sights.csv control_with_height.csv", LAMBERT).open == []


@pytest.mark.parametrize(
    ("files", "count", "verdict"),
    [
        ("sights.csv control.csv", 2, "failed"),
        ("sights-zeros.csv control-zeros.csv", 2, "failed"),
        ("sights-s2.csv control-exact.csv", 1, "checked"),
    ],
)
def test_names_that_differ_in_case_or_zeros(files, count, verdict):
    """Once the traverse closes, the first two show their blunder of 1 gon."""
    job = Job("names-near-miss", files, LAMBERT)
    assert job.open == ["similar_names"] * count
    assert job.answer("similar_names", "different").open == []
    assert job.answer("similar_names", "same").verdict == verdict


def test_a_headerless_list_that_the_sights_cannot_check():
    job = Job("pnezd-mirrored")
    assert job.open == ["axes"]
    assert (job.answer("axes", "ne").verdict, job.xy("2")) == ("unchecked", (1039.995, 5000))
    job = Job("pnezd-mirrored", "sights.csv control-header.csv")
    assert (job.open, job.xy("2"), job.points.codes[job.points.index["B"]]) == ([], (1039.995, 5000), "ST")


def test_a_target_height_of_15_m():
    job = Job("target-height-15", crs=LAMBERT)
    assert job.doubts == {"6": "target_height"}
    assert job.answer("target_height", "correct").verdict == "checked"
    assert job.xyz("6")[2] == pytest.approx(354.8, abs=0.003)


def test_vectors_written_to_the_centimetre():
    job = Job("vectors-weighted-by-digits", "vectors.csv control.csv").answer("weights", "gnss")
    assert (job.verdict, job.finding("sight", "control_point").line) == ("failed", 4)


def test_the_set_up_checks_allow_for_the_deviations_of_control():
    job = Job("station-check-ignores-control-sigma")
    assert job.verdict == "checked"
    with (CASES / "verdict/station-check-ignores-control-sigma/truth.txt").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            assert job.xyz(row["point"])[:2] == pytest.approx((float(row["x"]), float(row["y"])), abs=0.05)


def test_sigma_control_is_the_same_as_deviations_in_the_list(run, tmp_path):
    case = CASES / "verdict/station-check-ignores-control-sigma"
    bare = tmp_path / "control.csv"
    bare.write_text("\n".join(row.rsplit(",", 3)[0] for row in (case / "control.csv").read_text().split()))
    results = (
        run("polygonation", OBSERVATIONS=str(case / "sights.csv"), POINTS="TEMPORARY_OUTPUT", **parameters)
        for parameters in (
            {"CONTROL": str(case / "control.csv")},
            {"CONTROL": str(bare), "SIGMA_CONTROL": 13.3},
        )
    )
    stated, given = (
        [row[f] for row in rows_of(r["POINTS"]) for f in ("x", "z", "sx", "sz")] for r in results
    )
    assert given == pytest.approx(stated, abs=2e-4)


def test_refraction(run, tmp_path):
    """A level sight of 2 km ends (1 - k) D² / 2R above the level of the instrument."""
    (tmp_path / "s.csv").write_text("station,target,hi,ht,hz (gon),v (gon),sd\nA,B,0,0,0,100,2000\n")
    for k in (0.13, -1):
        results = run(
            "polygonation", OBSERVATIONS=str(tmp_path / "s.csv"), REFRACTION=k, POINTS="TEMPORARY_OUTPUT"
        )
        a, b = rows_of(results["POINTS"])
        assert b["z"] - a["z"] == pytest.approx((1 - k) * 2000**2 / (2 * 6_371_000), abs=2e-4)


def test_a_leg_of_zero_length(run):
    sights, control = (str(CASES / "verdict/zero-leg" / name) for name in ("sights.csv", "control.csv"))
    layer = run("polygonation", OBSERVATIONS=sights, CONTROL=control, **POINTS)["POINTS"]
    points = {row["point"]: row for row in rows_of(layer)}
    assert [points[name][axis] for name in ("T0", "P") for axis in "xy"] == pytest.approx(
        [1000, 2000, 1050, 2000]
    )
    assert (points["P"]["is_checked"], points["P"]["reliability"]) == (None, None)


def test_an_abandoned_set_up_does_not_stop_the_survey():
    job = Job("readers/nikon-abandoned-setup", "job.raw")
    assert [job.xy(name) for name in "A123"] == [(1500, 5500), (1520, 5500), (1500, 5470), (1475, 5500)]
    assert job.open == ["control_unused"]
    assert not job.answer("control_unused", "keep").points.placed[job.points.index["1"]]


def test_a_target_coded_as_the_next_station_ties_it_once_answered(tmp_path):
    head = (CASES / "readers/nikon-abandoned-setup/job.raw").read_text().splitlines()[:8]
    records = ["ST,A,,,,1.5,0.0000,0.0000", "SS,1,1.5,20.000,90.0000,90.0000,10:00:00,T50"]
    records += ["ST,50,,A,,1.5,270.0000,270.0000", "SS,2,1.5,30.000,180.0000,90.0000,10:01:00,GND"]
    (tmp_path / "job.raw").write_text("\n".join(head + records) + "\n")
    job = Job(f"{tmp_path.as_posix()}/", "job.raw")
    assert job.open == ["station_alias"]
    assert job.answer("station_alias", "same").xy("2") == (1520, 5470)
