"""The constructions of a point, on triangles of 3, 4 and 5."""

import math

import pytest
from tacheo.tacheo_plugin.geometry import constructions as c

A = 781000 + 6672000j


@pytest.mark.parametrize(
    "found, expected",
    [
        (c.by_bearing(A, math.atan2(3, -4), 5), [3 - 4j]),
        (c.by_offset(A, A + 10j, 4, 3), [3 + 4j]),
        (c.by_offset(A, A, 4, 3), []),
        (c.lines_crossing(A, A + 1.5 + 2j, A + 4j, A + 1 + 4j), [3 + 4j]),
        (c.lines_crossing(A, A + 1, A + 4j, A + 2 + 4j), []),
        (c.line_and_circle(A + 9 + 4j, A + 4j, A, 5), [3 + 4j, -3 + 4j]),
        (c.line_and_circle(A + 9 + 4j, A + 4j, A, 4), [4j]),
        (c.line_and_circle(A + 9 + 4j, A + 4j, A, 3), []),
        (c.circles_crossing(A, 5, A + 3, 4), [3 - 4j, 3 + 4j]),
        (c.circles_crossing(A, 5, A + 3, 1), []),
    ],
)
def test_a_construction_gives_every_point_that_meets_it(found, expected):
    assert [place - A for place in found] == pytest.approx(expected, abs=1e-8)
