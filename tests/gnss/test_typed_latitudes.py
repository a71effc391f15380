"""Control that is typed in latitude and longitude."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from instrument_files import Read
from rtk_job import packed
from tacheo.tacheo_plugin.carnets.tables.geographic import degrees_of
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.findings import FindingKey

LAT, LON = 43 + 33 / 60 + 24.009 / 3600, -(1 + 28 / 60 + 51.521 / 3600)


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        ("43.55666917", "-1.48097806"),
        ("43,55666917", "−1,48097806"),
        ("43.55666917°", "358.51902194"),
        ("43.55666917 N", "1.48097806W"),
        ("N43.55666917°", "W 1.48097806°"),
        ("43°33'24.009\"N", "1°28'51.521\"W"),
        ("43° 33′ 24,009″ Nord", "1° 28′ 51,521″ Ouest"),
        ("N 43°33’24.009’’", "O 001°28'51.521''"),
        ("43 33 24.009", "-1 28 51.521"),
        ("43:33:24.009 n", "1:28:51.521 w"),
        ("43-33-24.009", "W1-28-51.521"),
        ("43d33m24.009s", "1d28m51.521sW"),
        ("N43d33m24.009s", "-1d28m51.521s"),
        ("43°33.40015'", "1 28.858683 West"),
        ("4333.40015N", "00128.858683W"),
        ("433324.009N", "0012851.521W"),
    ],
)
def test_every_usual_spelling(latitude, longitude):
    job = Read(f"point;latitude;longitude;altitude\nA;{latitude};{longitude};145\n")
    assert (job.marks["A"].latitude, job.marks["A"].longitude) == pytest.approx((LAT, LON), abs=1e-8)
    assert job.xyz("A") == (None, None, 145) and not job.warnings


@pytest.mark.parametrize("text", ["0°30'00\"S", "-0 30 00", "S 0.5", "0d30m00sS", "0 30 00 s"])
def test_the_sign_survives_zero_degrees(text):
    assert degrees_of(text, "latitude") == pytest.approx(-0.5)


@pytest.mark.parametrize("text", ["91", "43°61'00\"", "43.5 E", "-43.5 S", "N 43.5 S", "north", "6274247.9"])
def test_what_is_no_latitude_is_refused(text):
    with pytest.raises(InputError, match=r"line 2.*latitude"):
        Read(f"point;latitude;longitude\nA;{text};1.9\n")


@given(st.floats(-179.9, 179.9))
def test_a_packed_longitude_reads_back(value):
    assert degrees_of(packed(value), "longitude", is_packed=True) == pytest.approx(value, abs=1e-9)


@given(st.text("0123456789NSEWO°'\"dms.,:- ", max_size=16))
def test_any_text_is_a_latitude_or_a_value_error(text):
    try:
        value = degrees_of(text.strip(), "latitude")
    except ValueError:
        value = 0
    assert abs(value) <= 90


def test_numbers_that_may_be_packed_are_a_question_that_a_heading_settles():
    rows = "A,43.3324009,-1.2851521\n"
    assert Read("point,lat,lon\n" + rows).found("latitude_unit")[0].is_warning
    answered = Read("point,lat,lon\n" + rows, answers={FindingKey("latitude_unit", file="job"): "dms"})
    headed = Read("point,lat (dms),lon (dms)\n" + rows)
    for job in (answered, headed):
        assert (job.marks["A"].latitude, job.marks["A"].longitude) == pytest.approx((LAT, LON))
        assert not job.warnings


def test_hemispheres_may_have_their_own_columns():
    mark = Read("point,lat,N/S,lon,E/W\nA,33.9,S,0.7,W\n").marks["A"]
    assert (mark.latitude, mark.longitude) == (-33.9, -0.7)


def test_gon_are_refused_since_they_count_from_paris():
    with pytest.raises(InputError, match="Greenwich"):
        Read("point,lat (gon),lon (gon)\nA,52.7,0.9\n")


@pytest.mark.parametrize(
    ("heading", "is_ellipsoidal", "is_asked"),
    [
        ("hauteur ellipsoïdale", True, False),
        ("h", True, True),
        ("Height (m)", True, True),
        ("H", False, False),
        ("z", False, False),
    ],
)
def test_the_heading_says_which_height_it_is(heading, is_ellipsoidal, is_asked):
    job = Read(f"point,lat,lon,{heading}\nA,43.9,1.9,194.778\n")
    heights = job.marks["A"].z, job.marks["A"].ellipsoidal
    assert heights == ((None, 194.778) if is_ellipsoidal else (194.778, None))
    assert bool(job.found("height_kind")) == is_asked


def test_unreadable_latitudes_do_not_stop_a_table_that_has_x_and_y():
    job = Read("point,x,y,lat,lon\nA,700000,6600000,see map,3\n")
    assert job.xyz("A")[:2] == (700000, 6600000) and "not used" in job.warnings
