import math

import pytest
from pdf_pages import has_images, overlapping, pages_of
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject
from qgis_helpers import make_layer, rows_of

URI = "CurvePolygon?crs=EPSG:2154&field=parcel:string&field=owner:string"
OWNER = "M. & Mme <b>[% 1+1 %] Lefèvre"
# A 60 by 40 m rectangle with a half disc on its east: 2400 + 200π m², its centre 38.01 m from the west.
ROUND = (
    "CurvePolygon (CompoundCurve ((882060 6492040, 882000 6492040, 882000 6492000, 882060 6492000), "
    "CircularString (882060 6492000, 882080 6492020, 882060 6492040)))"
)


def square(x, y, side=40):
    x, y = 882000 + x, 6492000 + y
    return f"CurvePolygon (({x} {y}, {x + side} {y}, {x + side} {y + side}, {x} {y + side}, {x} {y}))"


def block():
    return make_layer(
        URI, [(square(-40, 0), "A10", None), (ROUND, "A9", OWNER), (square(-40, 40), "B/1", None)]
    )


@pytest.fixture(scope="module")
def pages(run):
    points = make_layer("Point?crs=EPSG:2154&field=point:string", [("Point (882000 6492000)", "B17")])
    return pages_of(run("parcelsheets", INPUT=block(), POINTS=points, COMMUNE="Rohr")["OUTPUT"])


def test_an_a4_page_for_each_parcel_in_order(pages):
    assert [page.words[1].text for page in pages] == ["A9", "A10", "B/1"]
    assert all((page.width, page.height) == pytest.approx((210, 297), abs=0.2) for page in pages)
    assert not has_images(pages[0].path)
    assert not any(overlapping(page.words) for page in pages)


def test_the_figures_of_a_parcel_with_an_arc(pages):
    page = pages[0]
    for words in (OWNER, "3028.32 m²", "0 ha 30 a 28 ca", "882038/6492020", "222.83 m", "1:1000"):
        assert words in page.text
    # Each length is on the figure, in the table and in the description, which also has the chord of 40 m.
    assert [len(page.find(text)) for text in ("60.00", "40.00", "62.83", "20.00")] == [6, 4, 3, 3]
    assert [len(page.find(text)) for text in ("882060.000", "6492040.000", "B17")] == [2, 2, 3]
    assert "Owner" not in pages[1].text


def test_a_shared_corner_makes_no_neighbour(pages):
    def neighbours(page):
        (caption,) = page.find("Neighbours")
        return [w.text.rstrip(",") for w in page.words if abs(w.top - caption.top) < 1 and w != caption]

    assert [neighbours(page) for page in pages] == [["A10"], ["A9", "B/1"], ["A10"]]


def test_the_figure_is_at_its_scale(pages):
    page = pages[1]
    assert page.find("1:500")
    number = max(page.find("A10"), key=lambda word: word.top)
    lines = page.rules(25, number.top + 20, 165, 2)
    assert lines[-1] - lines[0] == pytest.approx(80, abs=0.1)


def test_a_long_list_of_corners_runs_on(run):
    corners = [(882000 + 90 * math.cos(n / 40), 6492000 + 90 * math.sin(n / 40)) for n in range(250)]
    ring = ", ".join(f"{x:.3f} {y:.3f}" for x, y in [*corners, corners[0]])
    pages = pages_of(
        run("parcelsheets", INPUT=make_layer(URI, [(f"CurvePolygon (({ring}))", "1", None)]))["OUTPUT"]
    )
    assert ["continued" in page.text for page in pages] == [False, True, True, True]
    assert {f"{y:.3f}" for _, y in corners} <= {word.text for page in pages for word in page.words}


def test_a_selection_keeps_its_neighbours_and_files_are_named_safely(run, tmp_path):
    layer = QgsProject.instance().addMapLayer(block())
    layer.selectByExpression("parcel = 'B/1'")
    run("parcelsheets", INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True), FOLDER=str(tmp_path))
    QgsProject.instance().removeMapLayer(layer)
    assert [path.name for path in tmp_path.iterdir()] == ["B_1.pdf"]
    assert len(pages_of(tmp_path / "B_1.pdf")[0].find("A10")) == 2


@pytest.mark.parametrize(
    ("fields", "rows"),
    [
        ("numero&field=section", [("7", "AB"), ("7", "C")]),
        ("TEX&field=IDU", [("7", "091000AB0007"), ("7", "0910000C0007")]),
        ("parcel&field=section", [("AB 7", "AB"), ("C 7", "C")]),
    ],
)
def test_one_number_in_two_sections_makes_two_names(run, tmp_path, fields, rows):
    rows = [(square(40 * n, 0), *row) for n, row in enumerate(rows)]
    run("parcelsheets", INPUT=make_layer(f"Polygon?crs=EPSG:2154&field={fields}", rows), FOLDER=str(tmp_path))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["AB 7.pdf", "C 7.pdf"]
    assert "Parcel AB 7" in pages_of(tmp_path / "AB 7.pdf")[0].text


@pytest.mark.parametrize("count", [100, 700])
def test_many_joint_owners_push_nothing_off_the_page(run, count):
    owners = [f"Dupont-{n};" for n in range(count)]
    uri = "CurvePolygon?crs=EPSG:2154&field=parcel:string&field=owner:string(10000)"
    pages = pages_of(run("parcelsheets", INPUT=make_layer(uri, [(ROUND, "1", " ".join(owners))]))["OUTPUT"])
    text = "".join(page.text for page in pages).replace(" ", "")
    assert text.count(";") == count
    assert all(words in text for words in ("3028.32", "Scale1:", "882060.000"))
    assert not any(overlapping(page.words) for page in pages)


def test_a_faulty_outline_gets_no_area(run):
    bow = "CurvePolygon ((882000 6492000, 882050 6492040, 882050 6492000, 882000 6492020, 882000 6492000))"
    result = run("parcelsheets", INPUT=make_layer(URI, [(bow, "1", None), (None, "2", None)]))
    (page,) = pages_of(result["OUTPUT"])
    assert "the outline is faulty" in page.text
    assert "m²" not in page.text
    assert len(result["log"].warnings) == 2


def test_degrees_are_refused(run):
    with pytest.raises(QgsProcessingException, match="not in metres"):
        run(
            "parcelsheets",
            INPUT=make_layer("Polygon?crs=EPSG:4326", [("Polygon ((5 45, 6 45, 5 46, 5 45))",)]),
        )


def test_a_real_commune_has_the_areas_of_its_land_register(run, corpus):
    path = corpus / "parcels" / "rohr.gpkg"
    pages = pages_of(run("parcelsheets", INPUT=str(path))["OUTPUT"])
    first = {page.words[1].text: page for page in pages if "continued" not in page.text}
    assert len(first) == 153
    for row in rows_of(path):
        ares, centiares = divmod(row["official_m2"], 100)
        assert f"{ares // 100} ha {ares % 100:02} a {centiares:02} ca" in first[row["number"]].text
