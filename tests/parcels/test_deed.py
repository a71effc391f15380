import math
import re
import textwrap
from pathlib import Path

import pytest
from checkout import ROOT
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of
from tacheo.tacheo_plugin.geometry.shapes import read_shapes
from tacheo.tacheo_plugin.parcels.description import describe

# 120 by 150, with one corner rounded to a radius of 50.
AREA = 120 * 150 - 50**2 * (1 - math.pi / 4)
HEADER = "bearing,distance,turn,radius,arc,radial\n"
SIDES = "N0E,100,,,,\n{curve}\nN90E,70,,,,\nS0E,150,,,,\nN90W,{last},,,,\n"


@pytest.fixture
def deed(run, tmp_path):
    def deed(text, **parameters):
        path = tmp_path / f"calls{len(list(tmp_path.iterdir()))}.csv"
        path.write_text(text, encoding="utf-8")
        return run("deed", CALLS=str(path), **parameters)

    return deed


@pytest.mark.parametrize(("language", "unit"), [("en", 0.3048), ("fr", 1)])
def test_the_examples_of_the_manual(deed, language, unit):
    page = (ROOT / "docs" / language / "draw-a-deed.md").read_text("utf-8")
    results = deed(textwrap.dedent("".join(re.findall(r"^ {7}.*\n", page, re.M))))
    assert results["AREA"] == pytest.approx(AREA * unit**2)
    assert results["log"].warnings == []


@pytest.mark.parametrize("curve", ["N45E,70.7107,R,50,,", ",,R,50,78.5398,", ",70.7107,R,50,,N90E"])
def test_each_way_to_give_a_curve(deed, curve):
    results = deed(HEADER + SIDES.format(curve=curve, last=120), START="700000,6600000 [EPSG:2154]")
    (parcel,) = rows_of(results["OUTPUT"])
    assert parcel["area"] == pytest.approx(AREA, abs=0.01)
    assert "CircularString (700000 6600100, 700014.6 6600135.4, 700050 6600150)" in parcel["geometry"].asWkt(
        1
    )
    assert results["OUTPUT"].crs().authid() == "EPSG:2154"


def test_a_small_misclosure_is_spread_by_length_and_the_outline_is_described(deed):
    results = deed(HEADER + SIDES.format(curve=",,R,50,78.5398,", last=120.05), SPREAD=True)
    (parcel,) = rows_of(results["OUTPUT"])
    assert results["CLOSURE"] == pytest.approx(0.05, abs=1e-4)
    assert parcel["geometry"].vertexAt(1).x() == pytest.approx(0.05 * 100 / 518.59, abs=1e-5)
    words = describe(read_shapes([parcel["geometry"].asWkb().data()]).sides, "ABCDE", [1, 2, 3, 4, 0])
    assert words.startswith(
        "Begin at corner A. Go 100.00 m at 0.0061 gon to B. Go 78.55 m along an arc to the right"
    )
    assert words.endswith("Go 120.04 m at 300.0000 gon to A.")


def test_the_idaho_plat(run, corpus):
    results = run("deed", CALLS=str(corpus / "deeds" / "idaho_plat_calls.csv"))
    assert results["AREA"] / 0.3048**2 / 43560 == pytest.approx(12.9349, abs=0.00005)
    assert results["CLOSURE"] < 0.005 * 0.3048
    assert "12.9349 acres" in Path(results["REPORT"]).read_text("utf-8")
    assert results["log"].warnings == []


@pytest.mark.parametrize(
    ("typed", "right", "call"),
    [
        ("695.42", "659.42", 9),
        ("S7-14-08E", "S7-14-08W", 2),
        ("N0-53-32E", "N0-35-32E", 10),
        ("159.00", "150.00", 13),
    ],
)
def test_a_mistyped_call_is_named(deed, corpus, typed, right, call):
    text = (corpus / "deeds" / "idaho_plat_calls.csv").read_text().replace(right, typed)
    results = deed(text, SPREAD=True)
    assert f"call {call} would close it" in results["log"].warnings[0]
    assert not rows_of(results["OUTPUT"])[0]["is_closed"]


def test_the_wrong_hand_of_a_tangent_curve_and_figures_that_disagree(deed):
    wrong_hand = deed(HEADER + SIDES.format(curve=",,L,50,78.5398,", last=120))["log"].warnings[0]
    assert "call 2 would close it with to the right in place of to the left" in wrong_hand
    assert (
        "call 2 disagree"
        in deed(HEADER + SIDES.format(curve="N45E,70.7107,R,50,87.54,", last=120))["log"].text
    )


@pytest.mark.parametrize(
    ("curve", "cause"),
    [(",,,50,78.5,", "no “turn”"), ("N45E,170,R,50,,", "give no curve"), (",20,,,,", "no direction")],
)
def test_a_call_that_draws_nothing_is_refused(deed, curve, cause):
    with pytest.raises(QgsProcessingException, match=f"line 2: .*{cause}"):
        deed(HEADER + SIDES.format(curve=curve, last=120))
