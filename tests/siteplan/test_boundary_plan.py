"""The boundary plan of a simulated job with a divided curved parcel, read back from its PDF."""

import math
import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from hand_job import HandJob
from pdf_pages import overlapping, pages_of, poppler
from qgis.core import QgsProcessingException, QgsVectorLayer, edit
from tacheo.processing.survey import compute_job
from tacheo.tacheo_plugin.desktop.language import use_language
from tacheo.tacheo_plugin.maps.atlas.paper import Box
from tacheo.tacheo_plugin.maps.boundaryplan.bounds import bounds_of
from tacheo.tacheo_plugin.maps.boundaryplan.land import Landmark, read_land
from tacheo.tacheo_plugin.maps.boundaryplan.schedules import Schedule, set_out
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.verdict import Verdict

# Parcel 12 is 40 by 30 m, and its north side bulges 5 m into parcel 13, on a radius of 42.5 m.
# It is cut in halves from (30, 10) to (30, 45). Parcels 14 and 15, to the east of 13, are merged.
POINTS = {
    "R": (100j, ""),
    "B1": (10 + 10j, "BRN"),
    "B2": (50 + 10j, "BRN"),
    "B3": (50 + 40j, "PIQUET"),
    "B4": (10 + 40j, "BRN"),
    "B5": (10 + 70j, "BRN"),
    "B6": (50 + 70j, "BRN"),
    "A": (complex(18, 2.5 + math.sqrt(42.5**2 - 12**2)), ""),
    "C1": (50 + 50j, "BRN"),
    "C2": (70 + 50j, "BRN"),
    "C3": (70 + 70j, "BRN"),
    "C4": (90 + 50j, "BRN"),
    "C5": (90 + 70j, "BRN"),
    "M1": (16 + 18j, "BAT1"),
    "M2": (24 + 18j, "BAT1"),
    "M3": (24 + 26j, "BAT1"),
    "M4": (16 + 26j, "BAT1.C"),
    "P": (53 + 6j, "POTEAU"),
}
PARCELS = (
    "parcel,boundary,owner\n12,B1 B2 B3 (A) B4,Martin\n13,B4 (A) B3 C1 B6 B5,Le Goff <b>[% 1 %]\n"
    "14,C1 C2 C3 B6,Petit\n15,C2 C4 C5 C3,Petit\n"
)
AREA = 1200 + 42.5**2 * math.asin(20 / 42.5) - 20 * 37.5


@pytest.fixture(scope="module")
def job(provider, tmp_path_factory):
    import processing

    folder = tmp_path_factory.mktemp("boundaries")
    books = {
        "sights.csv": HandJob.field_book({name: (at, 100, code) for name, (at, code) in POINTS.items()}),
        "control.csv": "point,x,y,z\nS,1000,2000,100\nR,1000,2100,100\n",
        "parcels.csv": PARCELS,
    }
    for name, text in books.items():
        (folder / name).write_text(text)
    path = folder / "out" / "survey.gpkg"
    options = {"CURVATURE": False, "ATLAS": False, "PLAN": False, "OUTPUT": str(path.parent)}
    options.update(COMMUNE="Valbrune", SURVEYOR="A. Durand")
    compute_job({"CARNETS": [str(folder / name) for name in books], **options}, Progress())
    layer = QgsVectorLayer(f"{path}|layername=parcels", "parcels", "ogr")
    with edit(layer):
        (parcel,) = layer.getFeatures("parcel = '12'")
        layer.changeAttributeValue(parcel.id(), layer.fields().indexOf("declared"), 1301)
    cut = {"PARCEL": "12", "SHARES": 2, "SIDE": "1010,2025", "DIRECTION": 1}
    processing.run("tacheo:divideparcel", {"JOB": str(path), **cut})
    processing.run("tacheo:mergeparcels", {"JOB": str(path), "PARCELS": "14, 15"})
    compute_job({"CARNETS": [str(path)], **options}, Progress())
    return path


@pytest.fixture
def printed(run, job, tmp_path):
    def printed(parcels, **options):
        given = {"JOB": str(job), "PARCELS": parcels, "OUTPUT": str(tmp_path / "plan.pdf"), **options}
        return pages_of(run("boundaryplan", **given)["OUTPUT"])

    return printed


def coloured(page, channel):
    """The rows and columns, a tenth of a millimetre apart, where red (0) or green (1) stands out."""
    picture = page.picture(15, 15, page.width - 95, page.height - 30)
    return np.nonzero(picture[..., channel] - np.delete(picture, channel, axis=2).max(axis=2) > 75)


def test_a_division_has_its_figures_marks_and_parties(printed):
    plan, *rest = printed("12-1, 12-2", SCALE=500, PAPER=1)
    tables = " ".join(poppler("pdftotext", "-raw", "-f", 2, plan.path, "-").decode().split())
    half_arc = f"{42.5 * math.asin(20 / 42.5):.2f}"
    for text in (
        "Division plan",
        "Valbrune",
        "1:500",
        "Le Goff <b>[% 1 %]",
        "Peg or stake",
        "Mark to be set",
    ):
        assert text in plan.text
    counts = {"35.00": 1, "30.00": 2, "20.00": 2, "N1": 1, "N2": 1, "13": 1}
    assert {text: len(plan.find(text)) for text in counts} == counts
    assert poppler("pdftotext", "-raw", plan.path, "-").decode().count(f"{half_arc} (R 42.50)") == 2
    assert f"Before 12 Martin {AREA:.2f} 1301.00 +{AREA - 1301:.2f}" in tables
    assert f"After Total {AREA:.2f} 1301.00 +{AREA - 1301:.2f}" in tables
    assert all(f"Martin {AREA / 2:.2f} {share}.00 +{AREA / 2 - share:.2f}" in tables for share in (650, 651))
    assert "Mark to be set 1030.000 2045.000" in tables and "B3 Peg or stake 1050.000 2040.000" in tables
    assert "B1 M1 (Corner of a building) 10.00" in tables and "B2 P (Pole) 5.00" in tables
    assert "Martin 12-1, 12-2" in tables and "A. Durand" in tables and "Petit" not in tables
    for page in (plan, *rest):
        assert "Not the official cadastral form" in page.text
        assert overlapping([word for word in page.words if len(word.text) > 1]) == []


def test_a_merge_shows_the_removed_limit_in_green_and_to_scale(printed):
    plan, *_ = printed("14+15", SCALE=500, PAPER=1)
    assert "Merger plan" in plan.text and "Removed limit" in plan.text and "New limit" not in plan.text
    rows, columns = coloured(plan, 1)
    assert np.ptp(columns) < 6 and 365 < np.ptp(rows) < 385  # 40 mm, less 2 under the marks and at most a gap


def test_a_parcel_that_no_change_made_gets_a_boundary_plan(printed):
    pages = printed("13", PAPER=4)
    text = " ".join(page.text for page in pages)
    assert "Boundary plan" in text and "New limit" not in text and "Before" not in text
    assert f"{2400 - AREA:.2f}" in text and "Petit 14+15" in text and "Coordinates" in pages[0].text


def test_every_page_bears_the_notice_of_a_doubtful_job(printed, job, tmp_path):
    copy = shutil.copy(job, tmp_path)
    with closing(sqlite3.connect(copy)) as database, database:
        database.execute("UPDATE tacheo SET value = 'doubtful' WHERE key = 'verdict'")
    notice = Verdict.DOUBTFUL.notice
    assert notice and all(notice in page.text for page in printed("13", JOB=str(copy)))


def test_no_tie_goes_through_a_building(job):
    land = read_land(job)
    behind = [point for point in land.points if point.name in ("B1", "M1")]
    behind.append(Landmark("hidden", 1025 + 2024j, symbol="pole"))
    ties = bounds_of(land._replace(points=behind), ["12-1"]).ties
    assert [tie.fixed.name for tie in ties if tie.mark.name == "B1"] == ["M1"]


def test_a_side_is_measured_to_a_mark_that_stands_along_it(job):
    land = read_land(job)
    points = [p._replace(kind="boundary", symbol="peg") if p.name == "A" else p for p in land.points]
    bounds = bounds_of(land._replace(points=points), ["12-1"])
    arcs = {"".join(sorted(bounds.ends[row])).rstrip("12"): row for row in bounds.sides.arcs}
    to_a, to_corner = (42.5 * math.asin(east / 42.5) for east in (12, 20))
    assert bounds.sides.length[[arcs["AN"], arcs["AB4"]]] == pytest.approx([to_a, to_corner - to_a], abs=1e-4)
    assert bounds.sides.radius[bounds.sides.arcs] == pytest.approx([42.5, 42.5], abs=1e-3)


def test_it_speaks_french(printed):
    use_language("fr")
    try:
        pages = printed("12-1 12-2")
    finally:
        use_language("en")
    assert "Plan de division" in pages[0].text and "Approbation des parties" in pages[-1].text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"PARCELS": "12"}, "The job has no parcel 12. It has 12-1, 12-2"),
        ({"PARCELS": ","}, "Type the numbers of the parcels"),
        ({"SCALE": 50, "PAPER": 1}, "do not fit on A4"),
    ],
)
def test_a_refusal_leaves_the_earlier_plan(printed, tmp_path, options, message):
    (tmp_path / "plan.pdf").write_text("earlier")
    with pytest.raises(QgsProcessingException, match=message):
        printed("13", **options)
    assert (tmp_path / "plan.pdf").read_text() == "earlier"


def test_a_file_that_is_no_job_is_refused(printed, tmp_path):
    (tmp_path / "other.gpkg").write_text("words")
    with pytest.raises(QgsProcessingException, match="This is not a job"):
        printed("13", JOB=str(tmp_path / "other.gpkg"))


def test_only_a_table_longer_than_a_page_runs_on(provider):
    tables = [Schedule("T", [("n", 1, 0)], [[str(n)] for n in range(count)]) for count in (40, 40, 130)]
    parts = set_out(tables, Box(0, 0, 50, 50), Box(0, 0, 177, 253))
    assert [part.page for part in parts] == [1, 2, 3, 4, 5]
    assert [row for part in parts for row in part.schedule.rows] == [r for t in tables for r in t.rows]
