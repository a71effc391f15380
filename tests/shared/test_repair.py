import pytest
from shapely.geometry import Polygon, box
from tacheo.tacheo_plugin.geometry.repair import even_odd_area, repaired

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


@pytest.mark.parametrize("repair", [repaired, even_odd_area])
@pytest.mark.parametrize(
    ("polygon", "area"),
    [
        pytest.param(Polygon([(0, 0), (4, 4), (4, 0), (0, 4)]), 8, id="bow tie"),
        pytest.param(Polygon([(0, 0, 1), (4, 4, 1), (4, 0, 2), (0, 4, 2)]), 8, id="with heights"),
        pytest.param(Polygon([(0, 0), (4, 0), (9, 0), (4, 0), (4, 4), (0, 4)]), 16, id="spike"),
        pytest.param(Polygon(SQUARE, [box(3, 1, 6, 2).exterior.coords]), 16 - 1 + 2, id="hole sticks out"),
        pytest.param(Polygon([(0, 0), (2, 0), (1, 1), (3, 1), (2, 0), *SQUARE[1:]]), 15, id="inner loop"),
        pytest.param(Polygon([(0, 0), (1, 1), (2, 2)]), 0, id="flat"),
    ],
)
def test_a_crossed_polygon_keeps_its_land(repair, polygon, area):
    assert not polygon.is_valid
    result = repair(polygon)
    assert result.is_valid
    assert result.area == pytest.approx(area)
