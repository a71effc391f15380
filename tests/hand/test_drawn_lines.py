"""Lines that are drawn, reshaped, recoded and deleted by hand."""

import math

import pytest
from hand_job import vertices, wkt
from qgis.core import QgsPointXY


def near(*places):
    return pytest.approx(list(places), abs=1e-4, rel=0)


@pytest.mark.parametrize("cells", [{"code": "lim"}, {"kind": "boundary"}, {}])
def test_a_drawn_boundary_closes_parcels_and_moves_with_its_corners(job, cells):
    job.draw("2", "5", **cells)
    job.compute()
    assert job.areas() == {"12": 600, "?1": 600}
    assert ("line_kind" in job.kinds()) == (not cells)
    job.move(0.3 - 0.2j, 0.01)
    job.compute(is_whole="code" in cells)
    line = job.one("lines", from_point="2")
    assert (line["code"], line["kind"], line["to_point"]) == ("LIM", "boundary", "5")
    assert vertices(line) == near(job.at("2"), job.at("5"))
    assert [vertex.z() for vertex in line["geometry"].vertices()] == near(101, 102)
    assert job.areas() == {"12": 600, "?1": 600}


def test_ends_stay_on_the_sides_that_they_were_drawn_to(job):
    job.draw(40 + 10.03j, 40 + 40j, code="LIM")  # The first end was not snapped.
    job.draw(40 + 20j, 50 + 20j, code="LIM")
    job.move(3 + 2j, 0.2)
    job.compute()  # The lines were drawn before the survey moved.
    job.move(-1j, 0.1)
    job.compute()
    assert sorted(job.areas().values()) == [100, 200, 900]
    assert vertices(job.rows("lines")[-1]) == near(job.at(40 + 20j), job.at(50 + 20j))
    assert not job.kinds() & {"loose_end", "hand_work_left_behind"}


def test_arcs_keep_their_shape_and_carry_what_ends_on_them(job):
    job.draw("2", 45 + 25j, "5", shape="CircularString", code="LIM")  # a half circle, by no point
    job.draw(45 + 25j, 50 + 25j, code="LIM")
    job.draw("9", "8", "11", shape="CircularString", code="RTE")
    job.move(5, 0.3)
    job.compute()
    half = math.pi * 15**2 / 2
    expected = [(600 - half) / 2, (600 - half) / 2, 600 + half]
    assert sorted(job.areas().values()) == pytest.approx(expected, abs=0.01)
    assert vertices(job.one("lines", code="RTE")) == near(job.at("9"), job.at("8"), job.at("11"))


def test_a_free_vertex_keeps_its_coordinates_and_that_is_said(job):
    free = job.at(40 + 20j)
    job.add(
        "lines",
        f"LineStringZ ({job.at('8').real} {job.at('8').imag} 0, {free.real} {free.imag} 105)",
        code="HDT",
    )
    job.compute()
    job.move(0.5)
    job.compute()
    line = job.one("lines", code="HDT")
    assert vertices(line) == near(job.at("8"), free) and line["is_breakline"]
    assert job.one("findings", kind="hand_work_left_behind")["size"] == pytest.approx(0.5)
    assert max(row["elevation"] for row in job.rows("contours")) > 104


def test_reshaping_recoding_and_deleting_hold_and_can_be_undone(job):
    job.reshape("lines", job.one("lines", code="LIM"), wkt("LineString", *map(job.at, "1238561")))
    job.sql("UPDATE lines SET code = 'HAIE' WHERE code = 'MUR'")
    for _ in range(2):
        job.move(0.2j)
        job.compute()
        assert job.areas() == {"12": 825}
        assert vertices(job.one("lines", code="HAIE")) == near(*map(job.at, ("9", "10", "11")))
    job.sql("DELETE FROM lines WHERE code = 'HAIE'")
    job.compute()
    job.compute()
    assert [row["code"] for row in job.rows("lines")] == ["LIM"]
    edits = job.sql("SELECT action, old, status FROM hand_work")
    assert edits == [("change", "LIM1 1-1", "applied"), ("delete", "MUR 9-11", "applied")]
    job.sql("UPDATE hand_work SET undo = 1 WHERE action = 'change'")
    job.sql("DELETE FROM hand_work WHERE action = 'delete'")
    job.compute()
    assert [row["code"] for row in job.rows("lines")] == ["LIM", "MUR"]
    assert (job.areas(), job.rows("hand_work")) == ({"12": 1200}, [])


@pytest.mark.filterwarnings("ignore:QgsVectorLayer.splitFeatures")
def test_a_split_line_and_a_copy_keep_their_values(job):
    job.sql("ALTER TABLE lines ADD COLUMN height REAL")
    job.sql("UPDATE lines SET height = 1.8 WHERE code = 'MUR'")
    with job.editing("lines") as layer:
        knife = [QgsPointXY(at.real, at.imag) for at in (job.at(55 + 30j), job.at(65 + 30j))]
        layer.splitFeatures(knife)
    wall = job.one("lines", code="LIM")
    copied = {name: wall[name] for name in ("code", "string", "is_closed", "from_point", "to_point", "style")}
    job.add("lines", wall["geometry"].asWkt(), **{**copied, "code": "CLO", "kind": "boundary"})
    job.move(1 + 1j, 0.05)
    job.compute()
    pieces = sorted(job.rows("lines", code="MUR"), key=lambda row: row["geometry"].length())
    assert [(round(row["geometry"].length(), 3), row["height"]) for row in pieces] == [(10, 1.8), (20, 1.8)]
    assert (job.one("lines", code="CLO")["kind"], job.areas()) == ("wall", {"12": 1200})


def test_a_string_that_is_continued_keeps_its_new_sides(job, tmp_path):
    job.sql("DELETE FROM lines WHERE code = 'MUR'")
    job.compute()
    (tmp_path / "day2.csv").write_text(job.field_book({"R": (100j, 100, ""), "12": (60 + 55j, 104, "MUR")}))
    job.compute(tmp_path / "day2.csv")
    wall = job.one("lines", code="MUR")
    assert (wall["from_point"], wall["to_point"]) == ("11", "12")


def test_what_no_longer_fits_is_kept_and_applies_again(job):
    job.draw("2", "8", "5", code="LIM")
    job.sql("DELETE FROM lines WHERE code = 'MUR'")
    job.compute()
    last = job.at("8")
    job.sql("UPDATE observations SET use = 0 WHERE target IN ('8', '10')")
    job.move(0.1)
    job.compute()
    assert vertices(job.one("lines", from_point="2")) == near(job.at("2"), last, job.at("5"))
    assert job.one("findings", kind="drawn_point_missing")["subject"] == "8"
    assert "edited_line_changed" in job.kinds()
    job.sql("UPDATE observations SET use = 1")
    job.compute()
    assert vertices(job.one("lines", from_point="2")) == near(*map(job.at, "285"))
    assert not job.rows("lines", code="MUR")
    assert not job.kinds() & {"drawn_point_missing", "edited_line_changed"}


def test_a_line_of_no_known_kind_bounds_nothing(job):
    job.draw("2", "5", code="GAZ")
    job.draw("8", "10")
    job.add("lines", "", code="LIM")
    job.compute()
    assert [row["code"] for row in job.rows("lines", kind="other")] == ["GAZ", None]
    assert job.areas() == {"12": 1200}
    assert len(job.rows("findings", kind="line_kind")) == 2 and "edit_refused" in job.kinds()
