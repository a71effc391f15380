import math
from pathlib import Path

import numpy as np
import pytest
from ecef_sights import ALPS, DUNKIRK, Terrain
from hypothesis import given
from hypothesis import strategies as st
from plane_sights import GON, POINTS, Field, face_2, grid
from qgis_helpers import rows_of
from station_layers import control_layer, sights_layer
from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.maps.styles.stations import style_sights, style_stations
from tacheo.tacheo_plugin.model import Mark, Observation
from tacheo.tacheo_plugin.network.checks.stations import reduce_stations
from tacheo.tacheo_plugin.network.reduction.reductions import level_and_rise, rise_over, slope_and_zenith
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.stations import stations_report


def reduce(run, rows, marks=(), crs="", curvature=False):
    control = control_layer(marks, crs) if marks else None
    result = run("reducestations", OBSERVATIONS=sights_layer(rows), CONTROL=control, CURVATURE=curvature)
    sights = {row["station"] + row["target"]: row for row in rows_of(result["SIGHTS"])}
    return sights, rows_of(result["STATIONS"]), Path(result["REPORT"]).read_text(encoding="utf-8")


def test_curvature_and_refraction_follow_the_textbook_terms():
    s, v, k, radius = 2000.0, 80 * GON, 0.13, 6_371_000
    hd = s * math.sin(v) - (1 - k / 2) * s**2 * math.sin(v) * math.cos(v) / radius
    rise = s * math.cos(v) + (1 - k) * hd**2 / (2 * radius)
    assert level_and_rise(s, v, Earth()) == pytest.approx((hd, rise), abs=1e-4)


@given(st.floats(1, 5000), st.floats(0.3, 2.8), st.booleans())
def test_the_reductions_are_each_others_inverse(sd, v, curvature):
    earth = Earth(curvature=curvature)
    hd, rise = level_and_rise(sd, v, earth)
    assert slope_and_zenith(hd, rise, earth) == pytest.approx((sd, v), abs=1e-7)
    assert rise_over(hd, v, earth) == pytest.approx(rise, abs=1e-3)


@pytest.mark.parametrize(("origin", "height", "relief"), [(ALPS, 2400, 700), (DUNKIRK, 20, 10)])
def test_true_positions_come_back_in_lambert_93(run, origin, height, relief):
    offsets = {
        "A": (0, 0, 0),
        "K": (900, 1700, 0.5),
        "P": (1900, -300, 1),
        "Q": (-200, -1800, -1),
        "R": (40, 9, 0),
    }
    true = {name: (origin[0] + x, origin[1] + y, height + relief * z) for name, (x, y, z) in offsets.items()}
    terrain = Terrain(true)
    rows = [terrain.sight("A", target, 0.8) for target in "KPQR"] + [terrain.sight("P", "A", 2)]
    sights, stations, report = reduce(run, rows, [Mark(n, *true[n]) for n in "AK"], "EPSG:2154", True)
    for station, target in ("AK", "AP", "AQ", "AR"):
        found = [sights[station + target][key] for key in ("dx", "dy", "dz")]
        assert found == pytest.approx(np.subtract(true[target], true[station]), abs=0.0015)
    for line in ("AP", "PA"):
        assert sights[line]["grid_hd"] == pytest.approx(math.hypot(1900, 300), abs=0.001)
    assert abs(sights["AP"]["grid_hd"] - sights["AP"]["hd"]) > 0.5
    assert [row["oriented_by"] for row in stations] == ["known", "backsight"]
    assert "none fails" in report


def test_porros_stadia_sight_from_the_instruments_centre(run):
    row = Observation("A", "P", ht=1.72, hz=38.55 * GON, v=85.36 * GON, stadia=156.30)
    sight = reduce(run, [row])[0]["AP"]
    found = [sight[key] for key in ("hd", "dx", "dy", "dz_axis")]
    assert found == pytest.approx([148.18, 84.34, 121.83, 32.97], abs=0.006)
    assert sight["dz"] is None


def test_means_spreads_and_instrument_errors(run):
    readings = [(399.9990, 98.0030, 50.001), (200.0050, 302.0010, 50.003)]
    readings += [(0.0010, 98.0030, 50.002), (200.0070, 302.0010, 50.002)]
    rows = [Observation("A", "P", hi=1, ht=1, hz=hz * GON, v=v * GON, sd=sd) for hz, v, sd in readings]
    sights, (station,), _ = reduce(run, rows)
    found = [sights["AP"][key] for key in ("count", "count_face_2", "hz", "v", "sd", "spread_hz", "spread_d")]
    assert found == pytest.approx([4, 2, 0.003, 98.001, 50.002, 0.002, 0.002], abs=1e-6)
    assert (station["collimation"], station["index_error"]) == pytest.approx((-0.003, 0.002), abs=2e-6)


def test_orientation_is_weighted_by_length_and_shows_its_residuals(run):
    marks = [Mark("A", 0, 0), Mark("N", 0, 300), Mark("E", 100, 0)]
    rows = [Observation("A", "N", hz=390 * GON), Observation("A", "E", hz=89.996 * GON)]
    sights, (station,), _ = reduce(run, rows, marks)
    assert station["orientation"] == pytest.approx(10.001)
    assert (sights["AN"]["residual_hz"], sights["AE"]["residual_hz"]) == pytest.approx((-0.001, 0.003))


def test_porros_link_line(run):
    polar = [
        ("A", "1", 154.7, 5.20),
        ("A", "2", 149.8, 95.30),
        ("B", "1", 129.4, 296.70),
        ("B", "2", 149.1, 196.38),
    ]
    _, stations, report = reduce(run, [Observation(s, t, stadia=d, hz=hz * GON) for s, t, d, hz in polar])
    assert (stations[1]["oriented_by"], stations[1]["orientation"]) == (
        "link",
        pytest.approx(0.434, abs=6e-4),
    )
    for figure in (">197.97", ">197.9", ">151.447", ">151.01", "none fails"):
        assert figure in report


def test_a_free_station(run):
    field = Field().setup("P", "A B D", zero=50 * GON)
    _, (station,), _ = reduce(run, field.rows, field.marks("A B D"))
    assert [station[key] for key in ("x", "y", "z", "orientation")] == pytest.approx([*POINTS["P"], 50])
    assert station["oriented_by"] == "free"


@pytest.mark.parametrize(
    ("index", "error", "stations"),
    [
        (4, {"sd": 0.1}, "A, P"),
        (4, {"ht": 0.2}, "A, P"),
        (1, {"hz": 0.1 * GON}, "A"),
        (6, {"v": 0.1 * GON}, "P"),
    ],
)
def test_each_check_names_its_station(run, index, error, stations):
    field = Field().setup("A", "B D E P").setup("P", "A Q Q").spoil(index, **error)
    report = reduce(run, field.rows, field.marks("A B D E"))[2]
    assert f"Checks fail at {stations}:" in report
    assert '<tr class="bad">' in report


def test_the_jobs_own_unit_is_used_and_names_stay_text(run):
    row = Observation(
        "<b>", "P", hi=1, ht=1, hz=math.radians(10.5), v=1.5, sd=20, unit=AngleUnit.DMS, along=0.25
    )
    sights, _, report = reduce(run, [row, face_2(row)])
    assert (sights["<b>P"]["hz"], sights["<b>P"]["angle_unit"]) == (pytest.approx(10.30), "dms")
    assert "10°30&#x27;00" in report
    assert "Eccentric targets" in report
    assert "gon" not in report.replace("Polygon", "")
    assert "<b>" not in report


def test_legs_alone_leave_nothing_to_reduce(run):
    sights, stations, report = reduce(run, Field().setup("A", "B", measure="dx dy dz").rows)
    assert (sights, stations) == ({}, [])
    assert "no sight to reduce" in report


def test_the_report_of_a_large_survey_stays_small_and_keeps_its_faults():
    field = grid(12, shots=60)
    sights, known, start = field.spoil(len(field.rows) - 61, sd=0.3).solve("S0_0 S0_1").network
    report = stations_report(reduce_stations(sights, start, known, Progress()), AngleUnit.GON)
    assert len(report) < 1_000_000
    assert '<tr class="bad"><td>S10_11</td><td>S11_11</td>' in report


def test_the_styles_draw_every_feature(run):
    from qgis.core import QgsExpressionContextUtils, QgsRenderContext

    result = run(
        "reducestations", OBSERVATIONS=sights_layer(Field().setup("A", "B P P").setup("B", "A").rows)
    )
    for layer, style in ((result["SIGHTS"], style_sights), (result["STATIONS"], style_stations)):
        style(layer)
        context, renderer = QgsRenderContext(), layer.renderer()
        context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            assert len(renderer.symbolsForFeature(feature, context)) == 1
        renderer.stopRender(context)


def test_a_real_network_passes_its_checks(run, corpus):
    imported = run("importcarnet", CARNETS=[str(corpus / "carnets" / "gsi16" / "geoeasy_network.gsi")])
    result = run("reducestations", OBSERVATIONS=imported["OBSERVATIONS"])
    stations = rows_of(result["STATIONS"])
    assert (len(stations), sum(row["sights"] for row in stations)) == (22, 1400)
    assert not any(row["faults"] or row["orientation"] is None for row in stations)


def test_with_no_instrument_height_the_report_counts_from_the_axis(run):
    row = Observation("A", "P", stadia=156.30, hz=38.55 * GON, v=85.36 * GON, ht=1.72)
    sights, _, report = reduce(run, [row])
    assert (sights["AP"]["dz"], sights["AP"]["dz_axis"]) == (None, pytest.approx(32.97, abs=0.005))
    assert "Height above the axis" in report
    assert "+32.970" in report
