"""Each projection against its definition, and for the property that its author claims."""

import math

import numpy as np
import pytest
from memorial import E2, EYE, NAMES, A, R, by_qgis, defined, points_layer, xy_of
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of
from scipy.integrate import quad, solve_ivp
from tacheo.tacheo_plugin.historic.projections import presets
from tacheo.tacheo_plugin.layers.projections import crs_of_projection

RUSSIA = [(lon, lat) for lon in (20, 47, 60, 100) for lat in (40, 55, 61, 70)]


@pytest.fixture
def project(run):
    def project(name, lon_lat, **parameters):
        layer = points_layer(lon_lat)
        return xy_of(run("reproject", INPUT=layer, PROJECTION=NAMES.index(name), **parameters)["OUTPUT"])

    return project


@pytest.fixture
def factors(run):
    def factors(name, field, **parameters):
        """A field of Tissot's ellipses, by latitude, over the zone from 40° to 70°."""
        parameters = {"INPUT": points_layer(RUSSIA), "SPACING": 2.5, **parameters}
        rows = rows_of(run("graticule", PROJECTION=NAMES.index(name), **parameters)["ELLIPSES"])
        return {
            lat: np.array([row[field] for row in rows if row["lat"] == lat])
            for lat in {r["lat"] for r in rows}
        }

    return factors


def test_the_list_of_projections_is_permanent(provider):
    for algorithm in ("reproject", "graticule"):
        assert provider.algorithm(algorithm).parameterDefinition("PROJECTION").options() == NAMES


@pytest.mark.parametrize(("lat_0", "lon_0"), [(48.8364, 2.3372), (-33.5, 170.25)])
@pytest.mark.parametrize("name", NAMES)
def test_forwards_and_back_against_the_definition(run, name, lat_0, lon_0):
    lon_lat = np.random.default_rng(8).uniform(-25, 25, (30, 2)).round(5) + np.array([lon_0, lat_0])
    lon_lat[:, 0] = (lon_lat[:, 0] + 180) % 360 - 180
    zone = lon_lat[:, 1].min(), lon_lat[:, 1].max()
    expected = np.column_stack(defined(name, *lon_lat.T, lat_0, lon_0, zone))

    result = run(
        "reproject", INPUT=points_layer(lon_lat), PROJECTION=NAMES.index(name), LAT_0=lat_0, LON_0=lon_0
    )

    crs = result["OUTPUT"].crs()
    assert xy_of(result["OUTPUT"]) == pytest.approx(expected, abs=1e-3)
    assert by_qgis(lon_lat, "EPSG:4326", crs) == pytest.approx(expected, abs=1e-3)
    assert by_qgis(expected, crs, "EPSG:4326") == pytest.approx(lon_lat, abs=1e-8)
    assert not result["log"].warnings


@pytest.mark.parametrize(("foot", "distance", "limit"), [(45, 3e5, 0.005), (43, 6e5, 0.05), (50, -1e6, 3.5)])
def test_cassini_gives_the_distances_to_the_meridian_and_along_it(project, foot, distance, limit):
    def normal(phi):
        return A / math.sqrt(1 - E2 * math.sin(phi) ** 2)

    def meridional(phi):
        return normal(phi) ** 3 * (1 - E2) / A**2

    def geodesic(_, state):
        _, phi, azimuth = state
        eastwards = math.sin(azimuth) / normal(phi)
        return eastwards / math.cos(phi), math.cos(azimuth) / meridional(phi), eastwards * math.tan(phi)

    start = 0, math.radians(foot), math.pi / 2
    lon, lat, _ = np.degrees(solve_ivp(geodesic, (0, distance), start, rtol=1e-12, atol=1e-14).y[:, -1])
    along = quad(meridional, math.radians(48), math.radians(foot))[0]
    assert project("Cassini", [(lon, lat)], LAT_0=48, LON_0=0)[0] == pytest.approx(
        (distance, along), abs=limit
    )


def test_the_map_of_france_is_centred_on_the_observatory_in_metres_and_in_toises(qgis_app):
    places = [(2 + 20 / 60 + 14.025 / 3600, 48 + 50 / 60 + 11 / 3600), (7.75, 48.58)]
    metres, toises = (by_qgis(places, "EPSG:4326", crs_of_projection(preset)) for preset in presets()[:2])
    assert metres[0] == pytest.approx((0, 0), abs=1e-4)
    assert toises * 1.949036 == pytest.approx(metres, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "true"),
    [("Conic, tangent", [55]), ("Conic, Ptolemy", [50, 60]), ("Conic, de l'Isle", [47.5, 62.5])],
)
def test_a_fitted_conic_is_true_on_its_authors_parallels_and_on_every_meridian(factors, name, true):
    scales = factors(name, "k_parallel")
    assert sorted(lat for lat, scale in scales.items() if np.allclose(scale, 1, 0, 1e-6)) == true
    assert np.allclose(list(factors(name, "k_meridian").values()), 1, 0, 1e-6)


def test_euler_errs_equally_on_the_edges_and_in_the_middle(factors, project):
    scales = factors("Conic, Euler", "k_parallel")
    south, middle, north = ((scales[lat][0] - 1) * math.cos(math.radians(lat)) for lat in (40, 55, 70))
    assert south > 0.009
    assert (-middle, north) == pytest.approx((south, south), abs=1e-6)

    low, high = project("Conic, Euler", [(1, 40), (1, 70)], LON_0=0, LAT_0=90)
    opening = math.atan2(low[0] - high[0], high[1] - low[1])
    assert math.degrees(opening) * 3600 == pytest.approx(48 * 60 + 35, abs=0.5)
    assert math.degrees((high[1] + high[0] / math.tan(opening)) / R) == pytest.approx(4.89, abs=0.005)


def test_murdoch_keeps_the_area_of_the_zone(project):
    ring = [(lon, 40) for lon in np.linspace(0, 10, 200)] + [(lon, 70) for lon in np.linspace(10, 0, 200)]
    x, y = project("Conic, Murdoch", ring).T
    zone = R**2 * math.radians(10) * (math.sin(math.radians(70)) - math.sin(math.radians(40)))
    assert (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2 == pytest.approx(zone, rel=1e-6)


@pytest.mark.parametrize("name", ["Lorgna", "Flamsteed (sinusoidal)", "Bonne"])
def test_equal_areas(factors, name):
    assert np.allclose(list(factors(name, "k_area").values()), 1, 0, 1e-6)


@pytest.mark.parametrize("name", ["Mercator", "Stereographic"])
def test_equal_angles(factors, name):
    assert np.max(list(factors(name, "max_angle").values())) < 1e-4


def test_the_carte_plate_is_true_on_its_parallel(factors):
    scales = factors("Carte plate", "k_parallel", INPUT=None, LAT_0=36, SPACING=18)
    assert np.allclose(scales[36], 1, 0, 1e-6)
    assert np.allclose(scales[0], 0.809017, 0, 1e-6)


def test_the_central_projection_draws_a_great_circle_straight(project):
    lon = np.array([-30, 5, 20, 55])
    lat = np.degrees(np.arctan(1.5 * np.cos(np.radians(lon - 10))))
    x, y = project("Central (gnomonic)", zip(lon, lat), LAT_0=30, LON_0=0).T
    assert np.polyval(np.polyfit(x, y, 1), x) == pytest.approx(y, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "arc", "radius"),
    [("La Hire", 45, 0.5), ("La Hire", 90, 1), ("Lorgna", 90, math.sqrt(2)), ("Orthographic", 90, 1)],
)
@pytest.mark.parametrize("lat_0", [90, 0, 48.8364], ids=["polar", "meridian", "horizon"])
def test_radii_in_each_aspect(project, name, arc, radius, lat_0):
    xy = project(name, [(20, lat_0 - arc)], LAT_0=lat_0, LON_0=20)
    assert xy[0] == pytest.approx((0, -radius * R), abs=1e-3)


def test_la_hires_worked_example(project):
    xy = project("La Hire", [(30, 60)], LAT_0=48.8364, LON_0=2.3372)
    assert xy[0] == pytest.approx((952505.404, 970985.577), abs=1e-3)


@pytest.mark.parametrize(
    ("points", "centre"),
    [
        ([(-5, 42), (9, 51)], (2, 46.5)),
        ([(177, -19), (-178, -15)], (179.5, -17)),
        ([(lon, lat) for lon in range(-180, 180, 20) for lat in (-80, -60)], (0, -90)),
    ],
    ids=["France", "across 180", "round a pole"],
)
def test_the_centre_is_fitted_to_the_layer(run, points, centre):
    crs = run("reproject", INPUT=points_layer(points), PROJECTION=NAMES.index("Stereographic"))[
        "OUTPUT"
    ].crs()
    assert by_qgis([centre], "EPSG:4326", crs)[0] == pytest.approx((0, 0), abs=1e-3)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    "points", [[(6, 45)], [(6, 0)], [(6, -0.4), (7, 0.4)]], ids=["one", "equator", "across"]
)
def test_a_fitted_projection_is_true_to_scale_on_the_smallest_of_layers(run, name, points):
    rows = rows_of(run("graticule", INPUT=points_layer(points), PROJECTION=NAMES.index(name))["ELLIPSES"])
    scale = EYE / (EYE + 1) if name == "La Hire" else 1
    assert rows
    assert np.allclose([(row["k_max"], row["k_min"]) for row in rows], scale, 0, 2e-3)


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("Mercator", {"LAT_0": 90}, "cannot be true at a pole"),
        ("Orthographic", {"REACH": 100}, "further than 90°"),
        ("Conic, Euler", {"SOUTH": 60, "NORTH": 50}, "southern limit"),
    ],
)
def test_impossible_settings_are_refused(project, name, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        project(name, RUSSIA, **parameters)
