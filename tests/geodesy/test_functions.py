"""The classical reductions through the field calculator, on the old authors' own examples."""

import html
import json
import math
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsExpression
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.desktop.functions import register_functions, unregister_functions
from tacheo.tacheo_plugin.layers.compat import plain


@pytest.fixture(autouse=True)
def _functions(qgis_app):
    register_functions()
    yield
    unregister_functions()


def ours():
    return [function for function in QgsExpression.Functions() if function.group() == "Tacheo"]


def value_of(text):
    expression = QgsExpression(text)
    assert not expression.hasParserError(), expression.parserErrorString()
    value = expression.evaluate()
    if expression.hasEvalError():
        raise ValueError(expression.evalErrorString())
    return plain(value)


def seconds(degrees, minutes, second):
    return (degrees * 60 + minutes) * 60 + second


DEHALU = (
    "tacheo_centre_parallax(4.116, '139 37 26', 7178, 'sec')",
    "tacheo_centre_parallax(4.116, '176 28 52', 13024, 'sec')",
)


@pytest.mark.parametrize(
    ("expression", "expected", "tolerance"),
    [
        ("tacheo_repeated_angle(1090.16575, 24)", 45.423573, 5e-7),
        ("tacheo_centre_correction(3.96, '33°58′37.43″', '232°55′', 4510, 4730, 'sec')", -43.08, 0.005),
        (DEHALU[0], 76.6, 0.05),
        (DEHALU[1], 4.0, 0.05),
        (f"tacheo_angle(36.5126, 'dms', 'sec') + {DEHALU[1]} - {DEHALU[0]}", seconds(36, 50, 13), 0.5),
        ("tacheo_to_horizon('61 09 27.3', '91 25 51', '91 32 45', 'sec')", seconds(61, 10, 49.22), 0.005),
        ("tacheo_tower_phase(2.64, 10728, '32 40 00', 'sec')", 4.01, 0.005),
        ("tacheo_spherical_excess(38828.47, 33260.37, '103 19 10', 3266330, 'sec')", 12.15, 0.005),
        ("tacheo_to_chords('61 10 49.3', 8749, 10427, 3266330, 'sec')", seconds(61, 10, 49.3 - 0.26), 0.005),
        ("tacheo_triangle_side(3100.40, 51.50595, 52.35085, 75.33545, 'dms')", 3131.42, 0.02),
        ("tacheo_triangle_side(3100.40, 51.50595, 75.33545, 52.35085, 'dms')", 3818.09, 0.02),
        (
            "1296000 - tacheo_star_azimuth('42 08 32', '19 57 22.5', '98 13 31.5', 'sec')",
            seconds(69, 44, 40),
            0.5,
        ),
        # With the star on the equator and a latitude of 45°, the factor is 1.
        (
            "tacheo_meridian_correction('45 deg', 0, tacheo_angle('0:08:00', 'hour', 'sec'), 'sec')",
            125.65,
            0.005,
        ),
        ("tacheo_meridian_correction('48 51 0', '-33 24 0', '2 deg', 'sec') / 125.65", 0.5544, 5e-5),
        ("tacheo_refraction(50, 500, 35)", 0.01079, 5e-6),
        ("tacheo_barometric_toises(326.628, 192.9, 10.15, 'Bouguer')", 2211.0, 0.05),
        ("tacheo_barometric_toises(326.628, 192.9, 10.15, 'Deluc')", 2217.0, 0.05),
        ("tacheo_barometric_toises(326.628, 192.9, 10.15, 'Trembley')", 2271.1, 0.05),
        ("tacheo_barometric_metres(736.7, 435.1, 28.25, -2.87, 17972.1)", 4271.9, 0.05),
        ("tacheo_barometric_metres(736.7, 435.1, 28.25, -2.87)", 4371.9, 0.05),
        ("tacheo_angle(10.1030, 'dms', 'deg')", 10.175, 1e-10),
        ("tacheo_angle(1600, 'mil', 'rad')", math.pi / 2, 1e-12),
        ("tacheo_angle('-0,5', 'deg', 'dms')", -0.30, 1e-10),
        ("tacheo_angle(100, 'grades', 'hour')", 6, 1e-12),
    ],
)
def test_worked_examples(expression, expected, tolerance):
    assert value_of(expression) == pytest.approx(expected, abs=tolerance)


def test_gon_to_time():
    assert value_of("tacheo_angle_to_time(84.3539)") == "5 h 03 min 40.44 s"
    assert value_of("tacheo_angle_to_time(99.99999999)") == "6 h 00 min 00.00 s"


def test_the_corrections_for_an_eccentric_telescope_cancel_round_a_triangle():
    sides = [(3100, 3131), (3131, 3818), (3818, 3100)]
    corrections = [value_of(f"tacheo_telescope_correction(0.04, {a}, {b}, 'rad')") for a, b in sides]
    assert corrections[1] == pytest.approx(0.02 / 3131 - 0.02 / 3818)
    assert sum(corrections) == pytest.approx(0, abs=1e-18)


def test_a_round_of_angles_is_closed_equally():
    closed = value_of("tacheo_close_angles(array(51.50595, 52.35085, 75.33545), 180, 'dms')")
    assert closed == pytest.approx([51.5058667, 52.3507667, 75.3353667], abs=1e-7)


@given(st.floats(0, 2 * math.pi), st.floats(0.1, 3), st.floats(0.1, 8))
def test_the_reductions_to_the_centre_agree_with_coordinates(left, angle, offset):
    # North is the real axis and the centre is at 0; the instrument stands south of it.
    objects = -offset + np.array([4000, 6000]) * np.exp(1j * np.array([left, left + angle]))
    true = float(np.angle(objects[1] / objects[0])) - angle
    sides = np.abs(objects)
    exact = [
        value_of(f"tacheo_centre_parallax({offset}, {direction:.15f}, {side}, 'rad')")
        for direction, side in zip((left, left + angle), sides)
    ]
    series = value_of(
        f"tacheo_centre_correction({offset}, {angle}, {left:.15f}, {sides[1]}, {sides[0]}, 'rad')"
    )
    assert exact[1] - exact[0] == pytest.approx(true, abs=1e-12)
    assert series == pytest.approx(true, abs=3e-9)


def test_every_function_has_help_whose_example_gives_what_it_says():
    assert len(ours()) == 18
    for function in ours():
        example, shown = re.search(r"<code>([^<]*)</code> → <code>(.*)</code>", function.helpText()).groups()
        value, shown = value_of(html.unescape(example)), html.unescape(shown)
        assert example.startswith(function.name() + "(")
        if isinstance(value, float):
            assert f"{value:.{len(shown.partition('.')[2])}f}" == shown
        else:
            assert value == (json.loads(shown) if isinstance(value, list) else shown)


def test_in_the_field_calculator_an_unknown_value_stays_unknown(provider):
    import processing

    layer = make_layer("None?field=hz:string", [(None, "50"), (None, None), (None, ""), (None, "9°00'00\"")])
    formula = "tacheo_angle(hz, 'gon', 'deg')"
    parameters = {"INPUT": layer, "FIELD_NAME": "deg", "FORMULA": formula, "OUTPUT": "memory:"}
    rows = rows_of(processing.run("native:fieldcalculator", parameters)["OUTPUT"])
    assert [row["deg"] for row in rows] == [45, None, None, 9]


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("tacheo_angle(1, 'furlong', 'gon')", "“furlong” is not an angle unit"),
        ("tacheo_angle(10.75, 'dms', 'gon')", "no result for these values: 10.75"),
        ("tacheo_angle('north', 'gon', 'deg')", "no result"),
        ("tacheo_repeated_angle(100, 0)", "no result"),
        ("tacheo_to_horizon(5, 50, 100)", "no result"),
        ("tacheo_refraction(99)", "no result"),
        ("tacheo_refraction(50, 1013)", "no result"),  # hPa
        ("tacheo_triangle_side(100, 60, 60, 60)", "no result"),  # degrees
        ("tacheo_close_angles(5, 400)", "no result"),
        ("tacheo_close_angles(array(), 0)", "no result"),
        ("tacheo_meridian_correction(50, 50, 1)", "no result"),
        ("tacheo_barometric_toises(300, 200, 10, 'nobody')", "no result"),
    ],
)
def test_meaningless_figures_give_an_error_and_no_number(expression, message):
    with pytest.raises(ValueError, match=message):
        value_of(expression)


def test_registering_twice_and_unloading_leave_nothing_behind():
    register_functions()
    assert len(ours()) == 18
    unregister_functions()
    assert not ours()
