import cmath
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.model import Mark
from tacheo.tacheo_plugin.network.helmert import FitModel, fit_points, given_points
from tacheo.tacheo_plugin.progress import Progress

LOCAL = {"A": 0j, "B": 120 + 5j, "C": 110 + 90j, "D": -10 + 100j, "E": 60 + 150j, "F": 50 - 40j}
SHIFT = 700_000 + 6_600_000j


def turned(places, scale=1.0):
    """A quarter turn anticlockwise, which takes 100 gon off azimuths."""
    return {name: SHIFT + 1j * scale * at for name, at in places.items()}


def layer(places, z=0.0, crs=""):
    rows = [(f"PointZ ({at.real!r} {at.imag!r} {z})", name) for name, at in places.items()]
    return make_layer(f"PointZ?crs={crs}&field=point:string", rows)


def fit(local, target, model=FitModel.SIMILARITY, rejects=True):
    progress = Progress()
    sets = (
        given_points([Mark(name, at.real, at.imag) for name, at in places.items()], progress)
        for places in (local, target)
    )
    result = fit_points(*sets, model, 0.05, rejects, progress)
    return result, [(finding.kind, finding.subject) for finding in progress.findings]


def test_geoeasys_published_example(run, corpus):
    local, grid = (str(corpus / "helmert" / f"geoeasy_{name}.csv") for name in ("local", "grid"))
    results = run("helmert", INPUT=local, TARGET=grid)
    found = {row["point"]: (row["x"], row["y"]) for row in rows_of(results["OUTPUT"])}
    assert found["231"] == pytest.approx((650252.518, 248692.628), abs=0.0006)
    assert found["232"] == pytest.approx((650304.141, 249570.746), abs=0.0006)
    assert results["RMS"] == pytest.approx(0.008, abs=0.0005)
    assert results["SCALE"] == pytest.approx(0.999997669, abs=1e-9)
    assert results["log"].warnings == []


def test_an_outlier_is_named_and_layers_are_carried_with_their_arcs(run, tmp_path):
    target = turned(LOCAL)
    target["C"] += 0.4
    disc = "CurvePolygon (CircularString (10 0, 20 10, 10 20, 0 10, 10 0))"
    parcels = make_layer("CurvePolygon?crs=&field=owner:string", [(disc, "<b>")])
    results = run(
        "helmert",
        INPUT=layer({**LOCAL, "new": 30 + 20j}, z=100),
        TARGET=layer(target, z=352.5, crs="EPSG:2154"),
        LAYERS=[parcels, parcels],
        CARRIED=str(tmp_path / "carried.gpkg"),
    )
    new = rows_of(results["OUTPUT"])[-1]
    assert (new["x"], new["y"], new["z"]) == pytest.approx((699_980, 6_600_030, 352.5), abs=1e-6)
    assert (results["OUTPUT"].crs().authid(), results["ROTATION"]) == ("EPSG:2154", pytest.approx(-100))
    (outlier,) = (row for row in rows_of(results["RESIDUALS"]) if row["outlier"])
    assert (outlier["point"], outlier["dx"], outlier["used"]) == ("C", pytest.approx(0.4), False)
    assert "Point C is 0.400 m" in results["log"].warnings[0]
    assert "Point C is 0.400 m" in Path(results["REPORT"]).read_text("utf-8")
    for name in ("layer", "layer 2"):
        (parcel,) = rows_of(results["CARRIED"], name)
        assert parcel["owner"] == "<b>"
        assert "CircularString (700000 6600010, 699990 6600020," in parcel["geometry"].asWkt(6)


def test_too_few_common_points_are_refused(run):
    in_line = {"A": 0j, "B": 50 + 50j, "C": 100 + 100j}
    with pytest.raises(QgsProcessingException, match="not in a line"):
        run("helmert", INPUT=layer(in_line), TARGET=layer(turned(in_line)), MODEL=2)
    with pytest.raises(QgsProcessingException, match="both sets: 0"):
        run("helmert", INPUT=layer(LOCAL), TARGET=layer({"Z": SHIFT}))


@given(st.sampled_from(FitModel), st.floats(0, math.tau), st.floats(-0.002, 0.002), st.floats(-0.002, 0.002))
def test_each_model_finds_the_transformation_that_made_the_points(model, angle, stretch, slant):
    stretch, slant = stretch * (model is not FitModel.RIGID), slant * (model is FitModel.AFFINE)

    def moved(at):
        return SHIFT + cmath.rect(1 + stretch, angle) * complex(at.real + slant * at.imag, at.imag)

    result, findings = fit(LOCAL, {name: moved(at) for name, at in LOCAL.items()}, model)
    assert result.transformation.of(300 - 200j) == pytest.approx(moved(300 - 200j), abs=1e-6)
    assert findings == []


def test_a_rigid_fit_keeps_lengths():
    result, _ = fit(LOCAL, turned(LOCAL, 1.0002), FitModel.RIGID)
    assert result.transformation.scale == pytest.approx(1, abs=1e-12)
    spread = np.std(list(LOCAL.values()))
    assert result.rms == pytest.approx(0.0002 * spread)


def test_sound_points_are_seldom_accused_and_a_wrong_one_is_found():
    random, accused, found = np.random.default_rng(1), 0, 0
    for _ in range(100):
        target = {name: at + complex(*random.normal(0, 0.01, 2)) for name, at in turned(LOCAL).items()}
        accused += bool(fit(LOCAL, target)[1])
        found += fit(LOCAL, {**target, "E": target["E"] + 0.3j})[1] == [("outlier", "E")]
    assert accused <= 3
    assert found >= 95


def test_two_exchanged_points_are_both_named():
    target = turned(LOCAL)
    target["A"], target["C"] = target["C"], target["A"]
    assert fit(LOCAL, target)[1] == [("outlier", "A"), ("outlier", "C")]


@pytest.mark.parametrize(
    ("target", "kind"),
    [
        ({name: complex(at.imag, at.real) for name, at in turned(LOCAL).items()}, "axes"),
        (turned(LOCAL, 0.3048), "scale"),
        (turned({name: LOCAL[name] for name in "AB"}), "unchecked"),
        (turned({"A": 0.5j, "B": LOCAL["B"], "C": LOCAL["C"]}), "misfit"),
    ],
)
def test_a_fit_that_cannot_be_trusted_says_why(target, kind):
    assert fit(LOCAL, target)[1][0][0] == kind


def test_the_internal_class_forgives_a_shift_and_a_turn_but_not_a_scale(run):
    def passes(check, rule):
        return run("inspect", POINTS=layer(LOCAL, 5), CHECK=layer(check, 9), RULE=rule, COMPARE=3)["PASSED"]

    assert not passes(turned(LOCAL), 2)
    assert passes(turned(LOCAL), 3)
    assert not passes(turned(LOCAL, 1.003), 3)
