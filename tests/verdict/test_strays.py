"""A stray coordinate or height is named and set aside, and costs neither contours, sheets nor report."""

from pathlib import Path

import numpy as np
import pytest
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.errors import Cancelled, InputError
from tacheo.tacheo_plugin.findings import FindingKey
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.job.stages import compute_survey
from tacheo.tacheo_plugin.job.survey import SurveySettings
from tacheo.tacheo_plugin.model import Boundary, Carnet, Mark
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings
from tacheo.tacheo_plugin.plan.codes import default_codes
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.terrain.delaunay import triangulate
from tacheo.tacheo_plugin.verdict import Verdict, judge

CASES = Path(__file__).parents[1] / "cases" / "verdict"
# A plane that rises from 300.5 m to 305.5 m over 50 m, inside one sheet. Point 22 is inside it.
SITE = [
    Mark(f"{i}{j}", 1100.123 + 10 * i, 5100.456 + 10 * j, 300.5 + i, "TN") for i in range(6) for j in range(6)
]


def compute(marks, boundaries=(), **answers):
    """The survey, its judgement and its findings. `answers` are about point 22, by kind."""
    progress = Progress(answers={FindingKey(kind, "22"): answer for kind, answer in answers.items()})
    settings = SurveySettings(Earth(), NetworkSettings(), default_codes(), 1.0, None, False, 2000)
    survey = compute_survey(Carnet(marks=marks, boundaries=boundaries), settings, progress)
    return survey, judge(progress.findings), progress.findings


def changed(marks=SITE, **fields):
    return [mark._replace(**fields) if mark.name == "22" else mark for mark in marks]


def levels(survey):
    return sorted(set(survey.contours.elevations.tolist()))


@pytest.mark.parametrize(
    ("case", "verdict", "kind"),
    [("tin-hang", "failed", "impossible_coordinate"), ("line-to-far-point", "doubtful", "stray_position")],
)
def test_a_wall_to_a_far_point_keeps_the_contours_and_a_few_sheets(run, tmp_path, case, verdict, kind):
    result = run("survey", CARNETS=[str(CASES / case / "points.csv")], ATLAS=False, OUTPUT=str(tmp_path))
    job = result["GEOPACKAGE"]
    assert result["VERDICT"] == verdict
    assert {row["point"]: row["doubt"] for row in rows_of(job, "points") if row["doubt"]} == {"2": kind}
    assert rows_of(job, "contours") and len(rows_of(job, "sheets")) == 1
    assert "Point 2 " in Path(result["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("height", [9999, -9999, 0, 3025])
@pytest.mark.parametrize("code", ["TN", "HDT"])
def test_a_wild_height_is_kept_out_of_the_relief_even_on_a_breakline(height, code):
    marks = [mark._replace(code=code) if mark.name[1] == "2" else mark for mark in changed(z=height)]
    survey, judgement, _ = compute(marks)
    assert judgement == (Verdict.DOUBTFUL, {"22": "stray_height"})
    assert levels(survey) == [301, 302, 303, 304, 305]
    assert [line.code.is_breakline for line in survey.lines] == [True] * (code == "HDT")


@pytest.mark.parametrize(("kind", "height"), [("stray_height", 362.5), ("spike", 322.5)])
@pytest.mark.parametrize(
    ("answer", "verdict", "is_used"),
    [("keep", "unchecked", True), ("not_ground", "unchecked", False), ("aside", "doubtful", False)],
)
def test_an_odd_height_can_be_answered_either_way(kind, height, answer, verdict, is_used):
    survey, judgement, findings = compute(changed(z=height), **{kind: answer})
    assert judgement.verdict.value == verdict
    assert max(levels(survey)) == (height - 0.5 if is_used else 305)
    assert [finding.answer for finding in findings if finding.subject == "22"] == [answer]


def test_an_answer_about_a_spike_lapses_once_the_height_is_corrected():
    assert compute(changed(z=322.5))[1] == (Verdict.DOUBTFUL, {"22": "spike"})
    assert compute(SITE, spike="aside")[1] == (Verdict.UNCHECKED, {})


def test_a_parcel_with_a_far_corner_draws_no_sheets_along_its_sides():
    marks, parcel = changed(x=11201.23), [Boundary("7", "11 22 13")]
    survey, judgement, _ = compute(marks, parcel)
    assert judgement.doubts == {"22": "stray_position"} and len(survey.sheets.cells) == 1
    survey, judgement, _ = compute(marks, parcel, stray_position="keep")
    assert judgement.verdict.passes and len(survey.sheets.cells) == 11


def test_a_base_station_a_second_site_and_a_hill_ask_nothing():
    second = [mark._replace(name=f"S{mark.name}", x=mark.x + 300_000) for mark in SITE[:2] + SITE[6:8]]
    others = [Mark("BASE", 31000, 9000, 420), Mark("TOP", 1400, 5100, 380, "TN")]
    assert compute([*SITE, *second, *others])[1] == (Verdict.UNCHECKED, {})


def test_points_that_the_frame_cannot_hold_are_refused():
    with pytest.raises(InputError, match="too far apart"):
        triangulate(np.array([0, 1e15 + 1e15j, 5e7, 5e7j]), np.zeros((0, 2), int), Progress())


def test_the_triangulation_can_be_cancelled():
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        triangulate(np.array([0, 9 + 9j, 5, 5j]), np.zeros((0, 2), int), Progress(cancel))
