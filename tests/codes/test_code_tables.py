"""A firm's code table: its forms, what it draws on the map, and a real firm's codes."""

import re
from pathlib import Path

import pytest
from job_helpers import JobFolder
from parcel_helpers import coded_points
from pdf_pages import pages_of
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtXml import QDomDocument
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.maps.styles.plan import style_lines, style_marks
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.network.polygonation import NetworkSettings, polygonate
from tacheo.tacheo_plugin.plan.code_files import read_code_file, write_code_file
from tacheo.tacheo_plugin.plan.code_guesses import codes_used, proposal
from tacheo.tacheo_plugin.plan.codes import default_codes
from tacheo.tacheo_plugin.plan.linework import join_points
from tacheo.tacheo_plugin.plan.symbol_strokes import reach
from tacheo.tacheo_plugin.plan.symbols import LINE_STYLES, SYMBOLS
from tacheo.tacheo_plugin.progress import Progress

CASE = Path(__file__).parents[1] / "cases" / "readers" / "codes-table-forms"


def table(text):
    return read_code_file(CarnetFile("codes.csv", text.encode()))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("code\tkind\r\nGRZ\tboundary\r\n", "utf-16"),
        ("Codes of the office\n\ncode,kind\n# limits\nGRZ,boundary\n", "utf-8"),
        ("sep=;\nCode;Nature;Libellé\ngrz;limite;limite bornée, côté rue\n", "cp1252"),
    ],
)
def test_a_code_table_is_read_like_a_carnet(run, tmp_path, text, encoding):
    (tmp_path / "codes.csv").write_bytes(text.encode(encoding))
    points = coded_points((1, 0, 0, "GRZ"), (2, 5, 0, "GRZ"))
    (line,) = rows_of(run("drawlines", POINTS=points, CODES=str(tmp_path / "codes.csv"))["OUTPUT"])
    assert line["kind"] == "boundary"


def test_a_job_keeps_a_table_in_utf_16(run, tmp_path):
    (tmp_path / "codes.csv").write_bytes("code\tkind\r\nGRZ\tboundary\r\n".encode("utf-16"))
    (tmp_path / "sights.csv").write_text((CASE / "sights.csv").read_text().replace("LIM1", "GRZ1"))
    books, common = [str(tmp_path / "sights.csv"), str(CASE / "control.csv")], {"ATLAS": False, "PLAN": False}
    run("survey", CARNETS=books, CODES=str(tmp_path / "codes.csv"), OUTPUT=str(tmp_path / "a"), **common)
    (tmp_path / "codes.csv").unlink()
    run("survey", CARNETS=[str(tmp_path / "a" / "survey.gpkg")], OUTPUT=str(tmp_path / "b"), **common)
    assert JobFolder(tmp_path / "b").sql("SELECT parcel FROM parcels") == [("12",)]


def test_a_quotation_mark_that_would_swallow_rows_is_refused():
    with pytest.raises(InputError, match="line 3: A quotation mark"):
        table('code,kind,remark\nA,tree,\nB,tree,"12 inch\nC,wall,\n')


def test_a_table_of_other_software_keeps_its_lines_and_loses_only_its_look():
    codes = table("code,kind,symbol,size\nARB,tree,SPT10,big\nHAIE,wall,,\n")
    assert (codes.codes["ARB"].symbol, codes.codes["HAIE"].style) == ("tree", "hedge")
    assert [(remark.kind, remark.line) for remark in codes.remarks] == [("code_table", 2)] * 2


def test_a_written_table_reads_back(tmp_path):
    text = "code;kind;symbole;taille;calque;forme;position\n-X #1;arbre;conifer;2,5;=Végétal;;\n"
    codes = table(text + "007;autre;;;;cercle;\nDEB;début;;;;;avant\n")
    write_code_file(tmp_path / "out.csv", codes.own.values())
    assert read_code_file(CarnetFile.open(tmp_path / "out.csv")).own == codes.own
    assert codes.codes["#1"][5:9] == ("conifer", 2.5, "=Végétal", None)
    assert ",=" not in (tmp_path / "out.csv").read_text()


def test_every_drawing_has_a_default_code_and_fits_its_square():
    assert {code.symbol for code in default_codes().codes.values()} == {*SYMBOLS, *LINE_STYLES, ""} - {
        "other"
    }
    assert [name for name, symbol in SYMBOLS.items() if not 0.4 < reach(symbol.strokes) <= 0.5001] == []


def test_codes_are_counted_by_name_and_their_meanings_proposed():
    texts = ["TC1 B", "tc2.E", "TC1", "10-1", "MUR2 HYD", "Candélabre=3", "", "ZQ"]
    counts = {"TC": 3, "B": 1, "10": 1, "MUR": 1, "HYD": 1, "CANDELABRE": 1, "ZQ": 1}
    assert codes_used(texts, default_codes()) == counts
    expected = {
        "TC": "kerb",
        "HYD": "hydrant",
        "CANDELABRE": "lamp",
        "HDGE": "hedge",
        "AVAL": "gully",
        "TREES": "tree",
    }
    assert {name: proposal(name).symbol for name in expected} == expected
    assert [proposal(name) for name in ("ZQ", "10", "CON")] == [None] * 3


def inked(layer, extent):
    """The pixels that are drawn at 1:1000, with 10 of them in a metre. The style goes through its XML."""
    style = QDomDocument()
    layer.exportNamedStyle(style)
    assert ".svg" not in style.toString()
    layer.importNamedStyle(style)
    layer.setLabelsEnabled(False)
    settings, context = QgsMapSettings(), QgsExpressionContext()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(200, 200))
    settings.setOutputDpi(254)
    settings.setExtent(QgsRectangle(*extent))
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [(x, y) for x in range(200) for y in range(200) if image.pixel(x, y) & 0xFF < 200]


def test_the_map_scales_a_tree_to_its_crown_and_hatches_a_slope(run):
    slope = [(2, 0, 16, "HDT", 2), (3, 20, 16, "HDT", 2), (4, 0, 8, "PDT"), (5, 20, 8, "PDT")]
    results = run(
        "drawlines", POINTS=coded_points((1, 50, 50, "ARB=12"), *slope), CLASSIFIED="TEMPORARY_OUTPUT"
    )
    style_marks(results["CLASSIFIED"])
    style_lines(results["OUTPUT"])
    across = [x for x, _ in inked(results["CLASSIFIED"], (40, 40, 60, 60))]
    assert (min(across), max(across)) == pytest.approx((40, 160), abs=4)
    pixels = inked(results["OUTPUT"], (0, 0, 20, 20))
    strokes = [len({round(x / 20 - 0.5) for x, y in pixels if y == row}) for row in (60, 100, 140)]
    assert strokes == [10, 5, 0]


def test_the_atlas_has_a_legend_of_what_is_drawn_and_not_of_the_library(run, tmp_path):
    rows = [(1, 10, 10, "HAIE"), (2, 90, 20, "HAIE"), (3, 50, 50, "HYDRANT")]
    drawn = run("drawlines", POINTS=coded_points(*rows), CLASSIFIED="TEMPORARY_OUTPUT")
    layers = [drawn["CLASSIFIED"], drawn["OUTPUT"]]
    sheets = run("sheets", INPUT=drawn["OUTPUT"])["OUTPUT"]
    pages = pages_of(run("atlas", SHEETS=sheets, LAYERS=layers, OUTPUT=str(tmp_path / "atlas.pdf"))["OUTPUT"])
    (page,) = (page for page in pages if page.find("hydrant"))
    assert page.find("Hedge") and not page.find("Conifer")
    assert "Grid north" in page.text  # The legend is on the sheet itself.


def test_a_real_firms_codes_give_the_sides_of_civil_3d(corpus):
    """The file has lost its flags of begin and end, so its codes do not say where a line stops."""
    path = corpus / "carnets" / "landxml" / "Partridge_Survey.xml"
    figures = re.findall(r'<PlanFeature name="(\w+)">(.*?)</PlanFeature>', path.read_text("latin-1"), re.S)
    ends = r'Start pntRef="(\w+)".*?End pntRef="(\w+)"'
    theirs = {(name, *side) for name, body in figures for side in re.findall(ends, body, re.S)}
    carnet = read_carnets([path], ReadOptions(), Progress())
    points = polygonate(carnet.observations, carnet.marks, Earth(), NetworkSettings(), Progress()).points

    def sides(rules):
        names, progress = " ".join({name for name, _ in figures}), Progress()
        # E stands for east here, and not for the end of a line.
        codes = table(f"code,kind,is_line,position,order\n{names},other,1,{rules}\nE,other,0\n")
        lines = join_points(points, codes, progress)
        found = {
            (line.code.name, a.point, b.point)
            for line in lines
            for a, b in zip(line.vertices, line.vertices[1:])
        }
        return found, {finding.kind for finding in progress.findings}

    assert "line_order" in sides(",")[1]
    ours, _ = sides("first,number")
    assert (len(theirs), len(theirs & ours)) == (2387, 2376)
    # The others were edited in the office: three late points put into lines, and points left out of theirs.
    first_words = {
        int(name): code.split()[:1] for name, code in zip(points.names, points.codes) if name.isdigit()
    }
    for name, a, b in theirs - ours:
        passed = [number for number in range(int(a) + 1, int(b)) if first_words.get(number) == [name]]
        assert passed or {a, b} & {"3074", "3075", "3076"}
    # Our further sides bridge the cuts between their lines, but for those beside these edits.
    starts, stops = {side[:2] for side in theirs}, {side[::2] for side in theirs}
    beside_edits = [side for side in ours - theirs if side[:2] in starts or side[::2] in stops]
    assert (len(ours - theirs), len(beside_edits)) == (146, 16)
