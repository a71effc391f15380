import math

import numpy as np
import pytest
from plane_sights import GON, POINTS, Field, Solved, grid
from tacheo.tacheo_plugin.carnets.source import ReadOptions
from tacheo.tacheo_plugin.model import Mark, Observation, Role
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.reduction.reductions import horizontal_distances
from tacheo.tacheo_plugin.network.start.as_instrument import provisional_xyz
from tacheo.tacheo_plugin.progress import Progress


def survey(text):
    """ "A: B P; P: Q / hz" is two set-ups, of which the second has directions only."""
    field = Field()
    for part in text.split(";"):
        station, rest = part.split(":")
        targets, _, measure = rest.partition("/")
        field.setup(station.strip(), targets, measure=measure or "hz v sd")
    return field


@pytest.mark.parametrize(
    ("control", "text"),
    [
        pytest.param("A B", "A: B P Q", id="radiation"),
        pytest.param("A D", "A: B; B: A C; C: B D R", id="traverse with no orientation"),
        pytest.param("A B", "P: A B Q", id="free station"),
        pytest.param("A B", "A: B P Q; D: P Q E C; S: E C R", id="link points"),
        pytest.param("A B", "A: B P / hz v; B: A P / hz v", id="intersection of directions"),
        pytest.param("A B", "A: P / azimuth v; B: P / azimuth", id="intersection of azimuths"),
        pytest.param("A B", "P: A B / azimuth v", id="station from two azimuths"),
        pytest.param("A B D", "P: A B D / hd; A: P / dz", id="three distances"),
        pytest.param("A B D E", "P: A B D E / sd", id="four slope distances"),
        pytest.param("A B D", "P: A B D / hz v", id="resection"),
        pytest.param("A B", "P: A B Q / hz v; Q: A B P / hz v", id="Hansen"),
        pytest.param("A", "A: B / dx dy dz; C: B D / dx dy dz", id="legs"),
        pytest.param("A", "A: B; B: A C; C: B D; C: D / azimuth", id="an azimuth at the far end"),
        pytest.param("A C", "P: A E R; Q: E R B S; D: B S C", id="no station sees two known points"),
        pytest.param(
            "A C", "A: B P / hz v; B: A P Q / hz v; P: A B Q C / hz v; Q: B P C / hz v", id="triangles"
        ),
        pytest.param("A B D", "P: A Q; Q: P R; R: Q B D / hz", id="a block on one point and two directions"),
    ],
)
def test_figures_are_placed(control, text):
    solved = survey(text).solve(control)
    assert solved.error(axes=3) < 1e-5
    assert not solved.start.held_setups
    assert not solved.warnings


def test_angles_and_distances_on_separate_rows():
    field = Field().setup("A", "B", measure="hd").setup("B", "C", measure="hd").setup("C", "D", measure="hd")
    for station, back, fore in ("BAC", "CBD"):
        one, two = (row.hz for row in Field().setup(station, [back, fore]).rows)
        field.rows.append(Observation(station, fore, backsight=back, angle=two - one))
    assert field.solve("A D").error() < 1e-6


def test_a_base_gives_its_scale_to_a_triangulation():
    field = survey("A: B P R / hz; B: A P R / hz; P: R / hd")
    xyz = field.solve().xyz
    assert math.dist(xyz["A"][:2], xyz["B"][:2]) == pytest.approx(math.dist(POINTS["A"][:2], POINTS["B"][:2]))


def test_levelling_needs_no_plan():
    solved = survey("A: B / hd dz; B: C / dz").solve("", [Mark("A", z=100.0)])
    assert [xyz[2] for xyz in solved.xyz.values()] == pytest.approx([100, 104, 97])
    assert not solved.unplaced


def test_porros_link_points_carry_the_orientation():
    polar = [
        ("A", "1", 154.7, 5.20),
        ("A", "2", 149.8, 95.30),
        ("B", "1", 129.4, 296.70),
        ("B", "2", 149.1, 196.38),
    ]
    solved = Solved([Observation(s, t, hd=hd, hz=hz * GON) for s, t, hd, hz in polar], [])
    assert solved.start.orientation / GON == pytest.approx([0, 0.434], abs=0.0006)


def test_with_no_coordinates_the_first_station_is_held():
    solved = survey("A: B; B: A C").solve()
    assert solved.xyz["A"].tolist() == [1500, 5500, 100]
    assert solved.start.orientation[0] == 0
    assert "the first station, A, is held" in solved.warnings


def test_the_instruments_coordinates_and_orientation_serve_without_control():
    field = Field().setup("A", "B P", 0.7, orientation=0.7).setup("D", "E Q", 2, orientation=2.0)
    solved = field.solve("", field.marks("A D", Role.START))
    assert solved.error(axes=3) < 1e-6
    assert "the instrument's own orientation is held" in solved.warnings


def test_start_coordinates_do_not_hide_a_misclosure():
    field = survey("A: E B; B: A C")
    marks = [Mark("B", 1180.4, 2035, role=Role.START)]
    solved = field.solve("A E", marks)
    assert solved.error() < 1e-6
    assert provisional_xyz(solved.network, marks)[-1, 0] == pytest.approx(POINTS["C"][0] + 0.4)


def test_heights_stay_unknown_where_the_control_has_none():
    solved = survey("A: B P").solve("", [Mark(name, *POINTS[name][:2]) for name in "AB"])
    assert np.isnan(solved.xyz["P"][2])
    assert "No known height reaches" in solved.warnings


@pytest.mark.parametrize("control", ["", "A B"])
def test_an_unconnected_part_is_named_and_the_rest_computed(control):
    solved = survey("A: B P; D: C Q; C: D S").solve(control)
    assert solved.warnings.count("unconnected parts") == 1
    assert "stations D, C" in solved.warnings
    assert sorted(solved.unplaced) == ["C", "D", "Q", "S"]


@pytest.mark.parametrize(
    ("text", "point", "reason"),
    [
        ("A: P / hd; B: P / hd", "P", "two positions"),
        ("A: B P / hz", "P", "No distance"),
        ("A: P / hd; B: A", "P", "No direction"),
        ("P: A Q; B: A", "P", "too few known or shared points"),
        ("A: B P; P: Q R", "Q", "Sighted from P"),
    ],
)
def test_each_lost_point_has_its_reason(text, point, reason):
    solved = survey(text).solve("A B")
    assert np.isnan(solved.xyz[point][:2]).all()
    assert reason in solved.unplaced[point]
    assert reason in solved.warnings


def test_a_station_with_no_backsight_is_named_with_its_line():
    warnings = survey("A: B P; P: Q R").solve("A B").warnings
    assert "day.csv, line 4: Station P sees no known or shared point" in warnings


def test_start_coordinates_choose_between_two_positions():
    field = survey("A: P R / hd; B: P R / hd")
    rough = [Mark("P", 1100, 2100, role=Role.START), Mark("R", 1050, 1950, role=Role.START)]
    assert field.solve("A B", rough).error() < 1e-6


def test_the_danger_circle_is_not_guessed():
    points = {name: (500 * math.sin(a), 500 * math.cos(a), 0) for name, a in zip("ABCP", (0, 1, 2.5, 4))}
    assert "danger circle" in Field(points).setup("P", "A B C", measure="hz").solve("A B C").unplaced["P"]


def test_control_that_no_sight_names_is_reported():
    assert "None of the given points (E) is named" in survey("A: B").solve("E").warnings


@pytest.mark.parametrize("links", [False, True])
def test_errors_do_not_run_away_in_a_wide_network(links):
    field = grid(25, links=links)
    assert field.solve("S0_0 S24_24").error(field.points) < 0.3


@pytest.mark.parametrize("error", [{"hz": 100 * GON}, {"sd": 30}, {"ht": 5}])
@pytest.mark.parametrize("links", [False, True])
def test_a_blunder_is_outvoted_and_stays_in(error, links):
    inner = [i for i, row in enumerate(grid(5, links=links).rows) if row.station in ("S2_2", "S1_2")]
    for index in inner:
        field = grid(5, links=links).spoil(index, **error)
        solved = field.solve("S0_0 S0_4 S4_0 S4_4")
        assert solved.sights.rows == field.rows
        assert solved.error(field.points) < 0.2


def test_a_wrong_control_point_does_not_turn_the_network():
    field = grid(5)
    solved = field.solve(
        "S0_0 S4_4 S0_4 S4_0", [Mark("S0_1", *(field.points["S0_1"] + np.array([40, -17, 0])))]
    )
    del solved.xyz["S0_1"]
    assert solved.error(field.points) < 0.1


@pytest.mark.parametrize("index", range(10))
@pytest.mark.parametrize("error", [{"hz": 100 * GON}, {"sd": 30}])
def test_a_ring_that_does_not_close_is_no_second_point(index, error):
    field = survey("A: R B; B: A C; C: B D; D: C E; E: D A").spoil(index, **error)
    assert field.solve("A R").sights.rows == field.rows


@pytest.mark.parametrize(
    ("text", "line"),
    [
        pytest.param("A: B P P=Q", 4, id="one set-up"),
        pytest.param("A: B P P=Q / azimuth v sd", 4, id="azimuths"),
        pytest.param("A: B P; B: A P=Q", 5, id="two known stations"),
        pytest.param("A: B P C; C: A D; D: C P=Q", 8, id="along a traverse"),
        pytest.param("A: B P; B: A P; E: A B P=Q", 8, id="a link point"),
    ],
)
def test_one_name_for_two_points(text, line):
    solved = survey(text).solve("A B")
    assert (
        f"day.csv, line {line}: The name P comes out at two places 96.80 m apart (day.csv, line 3"
        in solved.warnings
    )
    assert solved.error({**POINTS, "P~2": POINTS["Q"]}, 3) < 1e-6


def test_a_detail_that_bears_the_name_of_a_control_point():
    solved = survey("A: B C; C: A B=S").solve("A B")
    assert solved.error({**POINTS, "B~2": POINTS["S"]}) < 1e-6


def test_one_name_for_two_stations():
    solved = survey("A: B P; P: A C; C: P P=E; P=E: C Q").solve("A B")
    assert solved.error({**POINTS, "P~2": POINTS["E"]}) < 1e-6


def test_numbering_that_starts_again_at_every_station():
    field = grid(3, shots=40)
    true = {}
    for i, row in enumerate(field.rows):
        if row.target.startswith("D"):
            field.rows[i] = row._replace(target=row.target.rpartition("_")[2])
            true[row.line] = field.points[row.target]
    solved = field.solve("S0_0 S0_1")
    errors = [
        np.abs(solved.xyz[row.target] - true[row.line])[:2].max()
        for row in solved.sights.rows
        if row.line in true
    ]
    assert max(errors) < 0.05


def test_one_name_for_the_far_mark_of_each_station():
    solved = survey("A: B REF=R / hz; B: A REF=S / hz; C: B REF=Q / hz; D: C REF=E / hz").solve("A B C D")
    assert sorted(solved.unplaced) == ["REF", "REF~2", "REF~3", "REF~4"]


def test_every_network_of_the_corpus_is_placed(corpus):
    index = [line.split("\t") for line in (corpus / "networks" / "INDEX.tsv").read_text().splitlines()]
    names = [name for name, kind, *_ in index if kind == "match"]
    assert len(names) == 61
    for name in names:
        carnet = read_carnets([corpus / "networks" / f"{name}.gkf"], ReadOptions(), Progress())
        solved = Solved(carnet.observations, carnet.marks)
        sights, _, start = solved.network
        assert not solved.unplaced, name
        assert len(sights) == len(carnet.observations), name
        computed = np.hypot(*(start.xyz[sights.target] - start.xyz[sights.station])[:, :2].T)
        assert not (np.abs(computed - horizontal_distances(sights, start.earth)) > 0.2).any(), name


def test_start_coordinates_with_no_height_get_local_heights():
    field = Field().setup("A", "B P", 0.7, orientation=0.7)
    assert field.solve("", [Mark("A", *POINTS["A"][:2], role=Role.START)]).error(axes=3) < 1e-6


def test_a_backsight_that_was_not_pointed_in_height_carries_none():
    field = Field().setup("A", "B", 1, "hz v", s_v=GON, setup=1).spoil(0, v=0.01).setup("A", "P", 1, setup=1)
    assert np.isnan(field.solve("A", [Mark("B", *POINTS["B"][:2])]).xyz["B"][2])
