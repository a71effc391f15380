"""What the start values and the adjustment report, as typed findings. The sights are simulated."""

import pytest
from plane_sights import FLAT, GON, Field, grid
from tacheo.tacheo_plugin.findings import Level
from tacheo.tacheo_plugin.network.intersections import intersect_points
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.progress import Progress

CORNERS = "S0_0 S0_3 S3_0 S3_3"


def warnings_of(field, marks):
    progress = Progress()
    polygonate(field.rows, marks, FLAT, NetworkSettings(), progress)
    return [finding for finding in progress.findings if finding.is_warning]


def test_a_clean_survey_has_no_warning():
    field = grid(4)
    assert warnings_of(field, field.marks(CORNERS)) == []


@pytest.mark.parametrize(("error", "size"), [({"sd": 0.2}, 0.2), ({"hz": -0.3 * GON}, -0.3)])
def test_a_wrong_sight_is_a_fault_with_its_size_in_metres_or_gon(error, size):
    field = grid(4).spoil(15, **error)
    (fault,) = warnings_of(field, field.marks(CORNERS))
    assert (fault.level, fault.key) == (Level.FAULT, ("sight", field.rows[15].target, "day.csv", 17))
    assert fault.size == pytest.approx(size, abs=0.015)
    assert "day.csv" not in fault.message


def test_a_wrong_control_point_is_a_fault():
    field = grid(4)
    first, *others = field.marks(CORNERS)
    (fault,) = warnings_of(field, [first._replace(x=first.x + 0.3, file="control.csv", line=2), *others])
    assert (fault.level, fault.key) == (Level.FAULT, ("control_point", "S0_0", "control.csv", 2))
    assert fault.size == pytest.approx(0.3, abs=0.02)


def test_noise_all_over_is_put_down_to_the_weights():
    field = grid(4, noise=5)
    assert [finding.kind for finding in warnings_of(field, field.marks(CORNERS))] == ["weights"]


def test_what_is_assumed_for_want_of_control_names_the_station():
    found = warnings_of(Field().setup("A", "B P"), [])
    assert [(f.kind, f.subject) for f in found] == [("local_coordinates", "A"), ("north_assumed", "A")]


def test_a_point_that_is_not_computed_leads_to_its_row():
    field = Field().setup("A", "B P").setup("B", "A Q", measure="hz")
    assert [f.key for f in warnings_of(field, field.marks("A B"))] == [("not_computed", "Q", "day.csv", 5)]


def test_a_direction_that_misses_its_target_is_a_fault():
    field = Field().setup("A", "B E P", measure="hz").setup("B", "A P", measure="hz").spoil(1, hz=0.3 * GON)
    progress = Progress()
    intersect_points(field.rows, field.marks("A B E"), FLAT, progress)
    assert {(finding.level, finding.kind) for finding in progress.findings} == {(Level.FAULT, "sight")}
    # AB is 183 m and AE 214 m. The mean by length leaves 0.3 gon * 183 / 397 on AE, which is 0.465 m.
    misses = {finding.line: finding.size for finding in progress.findings}
    assert misses[3] == pytest.approx(0.465, abs=0.002)
