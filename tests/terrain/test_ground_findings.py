import numpy as np
import pytest
from tacheo.tacheo_plugin.findings import FindingKey, Level
from tacheo.tacheo_plugin.geometry.wkb import line_wkb
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.terrain.surface import build_surface

GRID = np.array([(x, y, 300.0) for x in range(0, 100, 10) for y in range(0, 100, 10)])


def findings_of(xyz):
    progress = Progress()
    build_surface(xyz, progress, [f"P{i}" for i in range(len(xyz))])
    return progress.findings


def test_each_doubled_point_has_its_finding_the_worst_first():
    findings = findings_of(np.vstack([GRID, (0, 10, 300.25), (20, 30, 301)]))
    assert [(f.kind, f.subject, f.size, f.place) for f in findings] == [
        ("duplicate_height", "P23", 1, 20 + 30j),
        ("duplicate_height", "P1", 0.25, 10j),
    ]


def test_a_mass_of_like_cases_is_one_finding_that_counts_them():
    again = GRID + np.array((0, 0, 0.1))
    again[42, 2] = 300.5
    [finding] = findings_of(np.vstack([GRID, again]))
    assert (finding.subject, finding.size) == ("P42", 0.5)
    assert "99 more" in finding.message


@pytest.mark.parametrize(("answer", "lowest"), [("", 300), ("no_height", 300), ("zero", 0)])
def test_the_user_says_whether_a_breakline_at_zero_has_a_height(answer, lowest):
    progress = Progress(answers={FindingKey("breakline_zero"): answer})
    tin = build_surface(GRID, progress, breaklines=[line_wkb(np.array([(13, 17, 0), (17, 14, 0)]))])
    assert progress.findings[0].level is Level.QUESTION
    assert tin.z.min() == pytest.approx(lowest)
