import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tacheo.tacheo_plugin.angles import GON, AngleUnit, format_angle, from_radians, signed, to_radians, wrap


@pytest.mark.parametrize(("packed", "degrees"), [(10.1, 10 + 10 / 60), (-12.3, -12.5), (-0.003, -30 / 3600)])
def test_packed_angles_are_exact(packed, degrees):
    assert math.degrees(to_radians(packed, AngleUnit.DMS)) == pytest.approx(degrees, abs=1e-13)


@pytest.mark.parametrize("packed", [10.6, 10.1075])
def test_packed_minutes_and_seconds_stop_at_sixty(packed):
    with pytest.raises(ValueError, match="10"):
        to_radians(packed, AngleUnit.DMS)


def test_rounding_carries_into_minutes_and_turns():
    assert format_angle(math.radians(321 + 1 / 60 + 59.9 / 3600), AngleUnit.DMS) == "321°02'00\""
    assert format_angle(399.99999 * GON, AngleUnit.GON) == "0.0000"
    assert format_angle(math.radians(-12.5), AngleUnit.DMS, 1) == "-12°30'00.0\""
    assert wrap(-1e-20) == 0


@given(st.floats(-6.28, 6.28), st.sampled_from(AngleUnit))
def test_units_convert_both_ways(angle, unit):
    assert to_radians(from_radians(angle, unit), unit) == pytest.approx(angle, abs=1e-11)


@pytest.mark.parametrize("unit", AngleUnit)
@pytest.mark.parametrize("short", [0, 1e-15, 1e-12, 9e-12, 2e-11, 1e-9])
def test_a_wrapped_angle_is_never_written_as_a_full_turn(unit, short):
    angle = wrap(math.tau - short)
    assert abs(signed(angle)) <= short + 1e-15
    assert from_radians(angle, unit) < unit.per_turn
