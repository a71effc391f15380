import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.PyQt.QtCore import QLocale
from tacheo.tacheo_plugin.desktop.panel.typed_values import doubt_about, exact_text, shown_text, typed_value
from tacheo.tacheo_plugin.errors import InputError

ROW = {"angle_unit": "gon", "ht": 1.5, "sd": 28.316, "x": 781518.726}


@pytest.fixture(params=["en_GB", "fr_FR"])
def mark(request):
    before = QLocale()
    QLocale.setDefault(QLocale(request.param))
    yield {"en_GB": ".", "fr_FR": ","}[request.param]
    QLocale.setDefault(before)


@pytest.mark.parametrize("text", ["1.8", "1,8", "1.800", "1,800", " 1,8 "])
def test_a_point_and_a_comma_mean_the_same_in_any_language(mark, text):
    assert typed_value(text, ROW, "ht") == 1.8
    assert shown_text(ROW, "ht") == f"1{mark}500"


@given(st.integers(-(10**11), 10**11))
def test_a_value_is_edited_with_all_its_digits(mark, tenths_of_mm):
    assert typed_value(exact_text(tenths_of_mm / 1e4), ROW, "x") == pytest.approx(
        tenths_of_mm / 1e4, abs=1e-9
    )


@pytest.mark.parametrize(("unit", "value"), [("gon", 50.5), ("deg", 45.45), ("dms", 45.27)])
def test_a_sexagesimal_angle_goes_into_the_unit_of_its_row(unit, value):
    assert typed_value("45°27'00\"", {"angle_unit": unit}, "hz") == pytest.approx(value)


@pytest.mark.parametrize(("text", "field"), [("1.8.2", "ht"), ("nan", "sd"), ("1e999", "x"), (" ", "target")])
def test_what_cannot_be_a_value_is_refused(text, field):
    with pytest.raises(InputError):
        typed_value(text, ROW, field)


def test_an_empty_cell_is_not_measured_and_a_name_stays_text():
    assert typed_value("", ROW, "sd") is None
    assert typed_value("007", ROW, "target") == "007"


@pytest.mark.parametrize(
    ("field", "absurd", "plausible"),
    [("ht", 18, 1.8), ("hi", 15.6, 1.56), ("sd", 283.16, 23.816), ("hz", 412, 399), ("x", 78151.8, 781519)],
)
def test_only_an_absurd_value_is_questioned(field, absurd, plausible):
    assert doubt_about(float(absurd), ROW, field)
    assert not doubt_about(float(plausible), ROW, field)


def test_a_packed_angle_with_75_minutes_is_questioned():
    assert "60 minutes" in doubt_about(12.75, {"angle_unit": "dms"}, "v")
