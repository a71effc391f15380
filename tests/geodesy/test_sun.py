"""The sun's places here were computed with PyEphem 4.2.1, which uses the VSOP87 theory. Degrees."""

import math
import re
from datetime import datetime, timezone
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis_helpers import make_layer, rows_of
from tacheo.tacheo_plugin.historic.sun import sun_at

SECOND = 1 / 3600
PLACE = {"LATITUDE": 45.2, "LONGITUDE": 5.7}
GON, DEGREES = 1, 2
# Simulated sights from PLACE on 2024-06-21, with refraction at 1010 hPa and 10 °C: UTC, azimuth, zenith.
SUN = [
    ("17:05:30", 281.51789, 67.82443),
    ("17:07:10", 281.78956, 68.11137),
    ("17:09:02", 282.09356, 68.43238),
]
LOW_SUN = ("18:45:00", 297.83646, 84.17248)
SEMIDIAMETER, MARK, ORIENTATION = 0.2623, 12.5, 100.25


def carnet(time="2024-06-21 {}Z", unit=1):
    rows = (
        f"S1,Spire,{time.format(clock)},{(azimuth - ORIENTATION) * unit},"
        f"{(MARK - ORIENTATION + 360) * unit},{zenith * unit}"
        for clock, azimuth, zenith in SUN
    )
    return "\n".join(["station,target,time,hz_sun,hz_mark,v_sun", *rows])


@pytest.fixture
def observe(run, tmp_path):
    def observe(text, **parameters):
        (tmp_path / "sun.csv").write_text(text, "utf-8")
        result = run(
            "sunazimuth", INPUT=str(tmp_path / "sun.csv"), **{"ANGLE_UNIT": DEGREES, **PLACE, **parameters}
        )
        return {**result, **rows_of(result["OUTPUT"])[0]}

    return observe


@pytest.mark.parametrize(
    ("time", "latitude", "longitude", "azimuth", "zenith"),
    [
        ("1700-03-10 08:00:00", 48.8364, 2.3372, 115.76538, 74.21947),
        ("1793-05-21 18:30:00", 42.1422, 2.9, 292.56695, 84.42838),
        ("1921-09-15 15:20:00", 51.0, 5.4, 244.72642, 67.17648),
        ("1985-12-24 21:15:00", -41.29, 174.78, 79.85702, 42.48365),
        ("2024-06-21 16:05:30", 45.2, 5.7, 271.46562, 57.37809),
        ("2026-01-15 21:00:00", 39.7, -105.2, 208.10272, 65.87802),
        ("2100-10-01 05:00:00", -1.3, 36.8, 92.94891, 65.60795),
    ],
)
def test_the_suns_place(time, latitude, longitude, azimuth, zenith):
    moment = datetime.fromisoformat(time).replace(tzinfo=timezone.utc)
    sun = sun_at(moment, math.radians(latitude), math.radians(longitude))
    assert np.degrees(sun[:2]) == pytest.approx((azimuth, zenith), abs=15 * SECOND)


def test_a_marks_azimuth_and_its_bearing_in_lambert_93(observe):
    result = observe(carnet(unit=1 / 0.9), ANGLE_UNIT=GON, CRS="EPSG:2154")
    assert (result["station"], result["target"], result["sights"], result["angle_unit"]) == (
        "S1",
        "Spire",
        3,
        "gon",
    )
    assert result["azimuth"] * 0.9 == pytest.approx(MARK, abs=10 * SECOND)
    assert result["sigma"] < 1e-4
    assert (result["azimuth"] - result["bearing"]) * 0.9 == pytest.approx(0.7256077650 * (5.7 - 3), abs=1e-5)
    assert not result["log"].warnings
    assert all(abs(row["v_error"]) < 0.005 for row in rows_of(result["SIGHTS"]))


@pytest.mark.parametrize(
    ("time", "parameters"),
    [
        ("2024-06-21T19:05:30+02:00", {"UTC_OFFSET": 5}),
        ("2024/06/21 13:35:30", {"UTC_OFFSET": -3.5}),
        ("2024-06-22 03:05:20.5", {"UTC_OFFSET": 10, "CLOCK": 9.5}),
    ],
)
def test_time_zones_and_the_clocks_error(observe, time, parameters):
    result = observe(f"time,angle\n{time},{MARK - SUN[0][1] + 360}", **parameters)
    assert result["azimuth"] == pytest.approx(MARK, abs=10 * SECOND)
    assert (result["sigma"], result["bearing"], result["log"].warnings) == (None, None, [])


def test_limbs_in_both_faces_with_the_date_and_place_in_columns(observe):
    (first, left, high), (second, right, low) = SUN[:2]
    left -= SEMIDIAMETER / math.sin(math.radians(high))
    right += SEMIDIAMETER / math.sin(math.radians(low))
    text = (
        "Date;Heure UTC;Soleil (deg);Hz repère (deg);V (deg);Bord;Lat;Lon\n"
        f"2024-06-21;{first};{left};{MARK};{high - SEMIDIAMETER};gauche haut;45 12 00;5,7\n"
        f";{second};{right - 180};{MARK + 180};{360 - low - SEMIDIAMETER};right lower;;\n"
    )
    result = observe(text, ANGLE_UNIT=0, LATITUDE=None, LONGITUDE=None)
    assert [row["azimuth"] for row in rows_of(result["SIGHTS"])] == pytest.approx([MARK] * 2, abs=10 * SECOND)
    assert not result["log"].warnings


def test_an_inclined_arc_to_a_low_sun_needs_refraction(observe):
    def towards(azimuth, zenith):
        azimuth, zenith = np.radians([azimuth, zenith])
        return np.array([np.sin(azimuth) * np.sin(zenith), np.cos(azimuth) * np.sin(zenith), np.cos(zenith)])

    arc = np.degrees(np.arccos(towards(*LOW_SUN[1:]) @ towards(270, 91)))
    text = f"time,arc,v_mark\n2024-06-21 {LOW_SUN[0]}Z,{-arc},91"
    assert observe(text)["azimuth"] == pytest.approx(270, abs=10 * SECOND)
    assert abs(observe(text, PRESSURE=300)["azimuth"] - 270) > 60 * SECOND


def test_a_point_layer_gives_the_place_and_a_time_field_its_zone(run):
    time = QDateTime.fromString("2024-06-21T19:05:30+02:00", Qt.DateFormat.ISODate)
    uri = "Point?crs=EPSG:4326&field=time:datetime&field=angle_gon:double"
    layer = make_layer(uri, [("Point (5.7 45.2)", time, (MARK - SUN[0][1]) / 0.9)])
    (row,) = rows_of(run("sunazimuth", INPUT=layer)["OUTPUT"])
    assert row["azimuth"] * 0.9 == pytest.approx(MARK, abs=10 * SECOND)


def test_a_clock_an_hour_out_is_caught_by_the_zenith_angles(observe):
    assert "taken as UTC" in observe(carnet("2024-06-21 {}"))["log"].warnings[0]
    warnings = observe(carnet("2024-06-21 {}"), UTC_OFFSET=1)["log"].warnings
    assert "zenith angle is 6" in warnings[0]


def test_a_sight_that_strays_is_named_first(observe):
    warnings = observe(carnet().replace("17:07:10", "17:08:10"))["log"].warnings
    strays = [text for text in warnings if "from the mean" in text]
    assert strays[0].startswith("sun, line 2: This sight's azimuth is 6.5′ from the mean")


def test_no_bearing_outside_the_area_of_the_crs(observe):
    result = observe(carnet(), CRS="EPSG:2193")
    assert result["bearing"] is None
    assert "outside the area" in result["log"].warnings[0]


@pytest.mark.parametrize(
    ("text", "parameters", "message"),
    [
        (carnet(), {"ANGLE_UNIT": 0}, "Choose the angle unit"),
        (carnet(unit=1.5), {}, "line 1: .* at most one turn"),
        (carnet(), {"LATITUDE": None}, "both the latitude and the longitude"),
        (carnet(), {"LATITUDE": None, "LONGITUDE": None}, "no place"),
        (carnet(), {"LONGITUDE": 100}, "below the horizon"),
        (carnet("21/06/2024 {}"), {}, "Type the date and the time"),
        (carnet("2024-02-30 {}"), {}, "Type the date and the time"),
        ("a,b\n1,2", {}, "not a table of sun sights"),
        ("time,hz_sun\n2024-06-21 17:00:00,2", {}, "needs hz_sun and hz_mark"),
        ("time,arc,v_mark\n2024-06-21 17:00:00,2,90", {}, "No such arc"),
        ("time,angle,limb\n2024-06-21 17:00:00,2,left right", {}, "Type left or right"),
    ],
)
def test_bad_sights_are_refused(observe, text, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        observe(text, **parameters)


def test_the_manuals_example(observe):
    manual = (Path(__file__).parents[2] / "docs" / "reference" / "classical.md").read_text("utf-8")
    result = observe("\n".join(re.search(r" +(station,target.*)\n +(.*)", manual).groups()), ANGLE_UNIT=0)
    assert result["azimuth"] * 0.9 == pytest.approx(MARK, abs=10 * SECOND)
    assert not result["log"].warnings


@pytest.mark.parametrize(
    "place", ["39°44'32.914 N,105°10'42.96 W", "39.742476N,105.1786O", "39.742476,254.8214 E"]
)
def test_a_place_may_be_typed_with_its_hemispheres(observe, place):
    # The worked example of NREL's solar position algorithm, where the sun's azimuth is 194.34024°.
    text = f"time,angle,latitude,longitude\n2003-10-17 12:30:30-07:00,10,{place}"
    assert observe(text, LATITUDE=None, LONGITUDE=None)["azimuth"] == pytest.approx(204.34024, abs=5 * SECOND)


def test_a_bad_date_is_blamed_on_its_own_column(observe):
    with pytest.raises(QgsProcessingException, match="“10/06/2024” cannot be read in the column “date”"):
        observe("date,time,angle\n10/06/2024,17:05:30,10")
