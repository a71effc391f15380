import math

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.layers.crs import earth_of, wkt_of
from tacheo.tacheo_plugin.progress import Progress

CASSINI = "PROJ:+proj=cass +lat_0=0 +lon_0=0 +R=6371000"
BOUND = "PROJ:+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121"
pytestmark = pytest.mark.usefixtures("qgis_app")


def line(crs, start, end):
    scale, turn = earth_of(Crs(crs)).to_grid(np.array([start], float), np.array([end], float))
    return scale[0], turn[0]


@pytest.mark.parametrize(
    ("crs", "origin", "lon_lat", "scale"),
    [
        ("EPSG:2154", (700_000, 6_600_000), (3, 46.5), 0.99905103),
        ("EPSG:5698", (700_000, 6_600_000), (3, 46.5), 0.99905103),  # compound, with NGF-IGN69 heights
        ("EPSG:27572", (600_000, 2_200_000), (0, 46.8), 0.99987742),  # gon, from Paris
        ("EPSG:7421", (600_000, 2_200_000), (0, 46.8), 0.99987742),  # the same, compound
        ("EPSG:2193", (1_600_000, 10_000_000), (173, 0), 0.9996),  # northing first
        ("EPSG:31467", (3_500_000, 0), (9, 0), 1),  # northing first
        (BOUND, (500_000, 0), (3, 0), 0.9996),
    ],
)
def test_the_origin_of_a_grid_has_the_place_and_scale_of_its_definition(crs, origin, lon_lat, scale):
    place = earth_of(Crs(crs)).lon_lat(np.array([origin[0]]), np.array([origin[1]]))
    assert np.ravel(place) == pytest.approx(lon_lat, abs=1e-9)
    for step in ((100, 0), (0, 100), (-70, -70)):
        assert line(crs, origin, np.add(origin, step)) == pytest.approx((scale, 0), abs=1e-7)


def test_the_turn_in_lambert_93_is_the_convergence_of_its_cone():
    # The apex of the cone is at northing 12 655 612.050, and every meridian points to it.
    start = (1_000_000, 6_300_000)
    _, turn = line("EPSG:2154", start, (1_000_000, 6_300_010))
    assert turn == pytest.approx(-math.atan2(300_000, 12_655_612.050 - start[1]), abs=1e-8)


def test_in_cassini_scale_and_turn_depend_on_the_direction():
    stretch = 1 / math.cos(400 / 6371)
    start = np.array([400_000, 0])
    assert line(CASSINI, start, np.add(start, (10, 0))) == pytest.approx((1, 0), abs=1e-8)
    assert line(CASSINI, start, np.add(start, (0, 10))) == pytest.approx((stretch, 0), abs=1e-7)
    scale, turn = line(CASSINI, start, np.add(start, (10, 10 * stretch)))
    assert scale == pytest.approx(math.hypot(1, stretch) / math.sqrt(2), abs=1e-7)
    assert turn == pytest.approx(math.atan2(1, stretch) - math.pi / 4, abs=1e-7)


def test_a_line_of_no_length_has_the_scale_of_its_point():
    assert line("EPSG:32631", (500_000, 5e6), (500_000, 5e6)) == pytest.approx((0.9996, 0), abs=1e-8)


def test_an_unknown_point_spoils_only_its_own_line():
    start = np.array([[np.nan, np.nan], [500_000, 5e6]])
    scale, _ = earth_of(Crs("EPSG:32631")).to_grid(start, start + 50)
    assert np.isnan(scale[0])
    assert scale[1] == pytest.approx(0.9996, abs=1e-8)


def test_a_local_plane_has_no_scale_and_no_turn():
    scale, turn = Earth().to_grid(np.zeros((2, 2)), np.ones((2, 2)))
    assert (scale.tolist(), turn.tolist()) == ([1, 1], [0, 0])


@pytest.mark.parametrize(
    ("crs", "x", "y", "kept"),
    [
        ("EPSG:2154", 900_000, 6_400_000, True),
        ("EPSG:2154", 1500, 5500, False),
        ("EPSG:2154", 6_400_000, 900_000, False),
        ("EPSG:2154", np.nan, np.nan, False),
        ("EPSG:5698", 1500, 5500, False),
        ("EPSG:27572", 1_000_000, 2_400_000, True),
        ("EPSG:3460", 2_200_000, 4_000_000, True),  # Fiji, across the 180th meridian
        ("EPSG:2046", -50_000, 2_500_000, True),  # westing and southing: turned, not mirrored
        ("EPSG:5514", -740_000, -1_040_000, True),
        (CASSINI, 1500, 5500, True),
    ],
)
def test_coordinates_outside_the_area_of_the_crs_are_taken_for_local(crs, x, y, kept):
    earth, progress = earth_of(Crs(crs), curvature=False), Progress()
    result = earth.around(np.array([x, np.nan]), np.array([y, np.nan]), progress)
    assert result == (earth if kept else Earth("", curvature=False))
    assert ["local plane" in note.text for note in progress.findings] == ([] if kept else [True])


def test_a_crs_with_mirrored_axes_is_refused():
    with pytest.raises(InputError, match="mirror"):
        earth_of(Crs("EPSG:5513")).around(np.array([1_040_000.0]), np.array([740_000.0]), Progress())


def test_a_crs_that_cannot_be_read_is_refused():
    with pytest.raises(InputError, match="cannot be read"):
        Earth(wkt_of(Crs("EPSG:2154"))[:200]).lon_lat(np.zeros(1), np.zeros(1))
