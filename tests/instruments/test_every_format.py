"""What holds for every instrument format, tried on the one simulated job that all the fixtures hold."""

import math
import random

import pytest
from instrument_files import FIXTURES, JOBS, TRUTH, Read, chained, fixture, mutated, radiated
from tacheo.tacheo_plugin.angles import AngleUnit
from tacheo.tacheo_plugin.carnets.formats import gsi
from tacheo.tacheo_plugin.carnets.reading import known_formats
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.model import Axes
from tacheo.tacheo_plugin.progress import Progress

FILES = [*JOBS, "job.are"]
TEXTS = [name for name in FILES if not name.endswith(("xml", "jxl"))]
UNSTATED = ["job16.gsi", "job.gt7", "job.m5", "job.r5"]  # They do not say where coordinates came from.
FORMATS = {
    "job.are": ("Geodimeter JOB/ARE", None),
    "job.fbk": ("Autodesk FBK", AngleUnit.DMS),
    "job.gt6": ("Topcon GTS-6", AngleUnit.GON),
    "job.idx": ("Leica IDEX", AngleUnit.GON),
    "job.r5": ("Zeiss R5", AngleUnit.GON),
    "job.gt7": ("Topcon GTS-7", AngleUnit.GON),
    "job.job": ("Geodimeter JOB/ARE", AngleUnit.DMS),
    "job.jxl": ("Trimble JobXML", AngleUnit.GON),
    "job.m5": ("Zeiss/Trimble M5", AngleUnit.GON),
    "job.raw": ("Nikon RAW", AngleUnit.DMS),
    "job.rw5": ("Carlson/TDS RW5", AngleUnit.DMS),
    "job.xml": ("LandXML", AngleUnit.DMS),
    "job16.gsi": ("Leica GSI", AngleUnit.DMS),
    "job2x.sdr": ("Sokkia SDR", AngleUnit.GON),
    "job33.sdr": ("Sokkia SDR", AngleUnit.DEG),
    "job8.gsi": ("Leica GSI", AngleUnit.GON),
}


@pytest.mark.parametrize("name", FILES)
def test_one_format_claims_the_file_whatever_its_name(name):
    file = CarnetFile("job.csv", (FIXTURES / name).read_bytes())
    claims = [f.NAME for f in known_formats() if not getattr(f, "LAST_RESORT", False) and f.recognises(file)]
    assert claims == [FORMATS[name][0]]


@pytest.mark.parametrize(
    "text",
    [
        "station,target,hz,v,sd\nSS,OP1,12.5,99.2,10.0\nST,2,13.5,99.1,11.0\n",
        "110001 1000.0 2000.0 10.0\n110002 1010.0 2000.0 10.0\n",
        "ST,1000.0,2000.0,10.0\nSS,1010.0,2000.0,10.0\nCO,1020.0,2000.0,10.0\n",
        "BS 1000.0 2000.0\nFS 1010.0 2000.0\nSTN 1020.0 2000.0\n",
        "STN 1000,50 2000,25\nBS 1010,50 2000,25\nFS 1020,50 2000,25\n",
    ],
)
def test_no_instrument_format_claims_a_table(text):
    file, ours = CarnetFile("points.gsi", text.encode()), {name for name, _ in FORMATS.values()}
    assert not [f.NAME for f in known_formats() if f.NAME in ours and f.recognises(file)]


@pytest.mark.parametrize("name", JOBS)
def test_the_sights_give_the_true_points(name):
    job = Read(fixture(name))
    rows = job.rows
    if name == "job16.gsi":  # Its circle reads azimuths, and T has no backsight.
        places = {row.target: radiated(job.xyz(row.station), row, row.orientation) for row in rows}
    else:
        places = chained(rows, {"A": TRUTH["A"], "B": TRUTH["B"]})
    for point in ("101", "102", "T", "103", "104"):
        assert places[point] == pytest.approx(TRUTH[point], abs=0.0015)
    assert not job.warnings
    assert {row.unit for row in rows} == {FORMATS[name][1]}
    assert job.row("102").v > math.pi and job.row("102").code == ("WAL" if name == "job.r5" else "WALL")
    assert len({row.setup for row in rows}) == 2


@pytest.mark.parametrize("name", sorted(set(JOBS) - {"job8.gsi", "job.job", "job.gt6"}))
def test_the_instrument_s_orientation_is_given(name):
    row = Read(fixture(name)).row("101")
    assert radiated(TRUTH["A"], row, row.orientation) == pytest.approx(TRUTH["101"], abs=0.0015)


@pytest.mark.parametrize("name", sorted(set(FILES) - {"job.job", "job.raw", "job.gt6", "job.idx", *UNSTATED}))
def test_entered_points_are_control_and_a_traverse_station_is_not(name):
    job = Read(fixture(name))
    assert {point for point, role in job.roles.items() if role == "control"} == {"A", "B"}
    assert job.xyz("B") == pytest.approx(TRUTH["B"], abs=1e-4)


@pytest.mark.parametrize("name", UNSTATED)
def test_coordinates_of_no_stated_origin_are_start_values(name):
    job = Read(fixture(name))
    assert set(job.roles.values()) == {"start"}
    assert job.xyz("T") == pytest.approx(TRUTH["T"])


@pytest.mark.parametrize("name", JOBS)
def test_each_row_names_its_line(name):
    lines = fixture(name).split("\n")
    assert "103" in "".join(lines[Read(fixture(name)).row("103").line - 1 - (name == "job.gt7")])


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    "dress",
    [
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("\n", "\r\r\n").encode(),
        lambda text: text.replace("\n", "\r\n").encode() + b"\x1a",
        lambda text: b"\x02" + text.encode() + b"\x03\x00\x00",
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.removesuffix("\n").encode(),
    ],
    ids=["CR", "CR CR LF", "0x1A", "STX ETX", "BOM", "UTF-16", "no last line end"],
)
def test_transfer_does_not_change_the_job(name, dress):
    clean, dressed = Read(fixture(name)), Read(dress(fixture(name)))
    assert (dressed.rows, dressed.marks) == (clean.rows, clean.marks)


@pytest.mark.parametrize("name", JOBS)
def test_what_the_file_states_comes_before_the_options(name):
    job = Read(fixture(name), angle_unit=AngleUnit.MIL, axes=Axes.PORRO, length_unit=0.3048)
    assert job.rows == Read(fixture(name)).rows


def _numbers(job):
    rows = {(row.station, row.target): (row.hi, row.ht, row.hz, row.v, row.sd) for row in job.rows if row.sd}
    return {**rows, **{name: mark[1:4] for name, mark in job.marks.items()}}


@pytest.mark.parametrize("name", FILES)
def test_a_cut_never_gives_a_shortened_number(name):
    text = fixture(name)
    whole, refused = _numbers(Read(text)), 0
    for end in range(len(text) // 3, len(text), 1 if name in TEXTS else 23):
        try:
            cut = _numbers(Read(text[:end]))
        except InputError as error:
            refused += 1
            assert "cut off" in str(error) and error.line, text[:end][-60:]
            continue
        for key, values in cut.items():
            # A record that is whole but for its last words may pass, if it is the first of its kind.
            assert all(a is None or a == b for a, b in zip(values, whole[key])), text[:end][-60:]
    assert refused > 10


@pytest.mark.parametrize(
    ("name", "end"),
    [
        ("job8.gsi", "31..00+000282"),
        ("job8.gsi", "22.322+10015793"),
        ("job16.gsi", "31..06+00000000"),
        ("job33.sdr", "28.2"),
        ("job2x.sdr", "304.95"),
        ("job.rw5", "SD92.5"),
        ("job.rw5", "FP104"),
        ("job.raw", "28.2"),
        ("job.gt7", "28.21"),
        ("job.gt7", "104,0.000,POLE\n"),
        ("job.m5", "28.218 m   |Hz"),
        ("job.job", "9=28.2"),
        ("job.job", "8=90.0832"),
        ("job.are", "39=103."),
        ("job.gt6", "+000282"),
        ("job.gt6", "POLE_,0.0"),
        ("job.idx", "28.2"),
        ("job.fbk", "90.08"),
        ("job.r5", "28.218 m   |Hz"),
    ],
)
def test_a_cut_names_its_line(name, end):
    text = fixture(name)
    text = text[: text.rindex(end) + len(end)]
    with pytest.raises(InputError, match="cut off") as caught:
        Read(text, name)
    assert (caught.value.file, caught.value.line) == (name, text.rstrip().count("\n") + 1)


@pytest.mark.parametrize("name", [*FILES, "parcels.xml"])
def test_mutated_files_give_finite_numbers_or_our_own_error(name):
    rng, text, outcomes = random.Random(name), fixture(name), set()
    for _ in range(400):
        try:
            job = Read(mutated(text, rng), name)
        except InputError as error:
            assert error.file == name
            outcomes.add("refused")
            continue
        outcomes.add("read")
        values = [value for row in (*job.rows, *job.marks.values()) for value in row]
        assert all(math.isfinite(value) for value in values if isinstance(value, float))
        assert all(row.station and row.target for row in job.rows)
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("job33.sdr", 3),
        ("job.rw5", 3),
        ("job.raw", 8),
        ("job.m5", 1),
        ("job.gt7", 4),
        ("job.job", 4),
        ("job.gt6", 1),
        ("job.fbk", 5),
        ("job.r5", 1),
    ],
)
def test_a_file_with_no_usable_record_is_an_error_that_names_it(name, lines):
    with pytest.raises(InputError, match=f"{name}.*no usable record"):
        Read("\n".join(fixture(name).split("\n")[:lines]) + "\n", name)


def test_reading_steps_the_progress_so_that_it_can_be_cancelled():

    steps = []
    text = "110001+00000001 21.322+00000000 22.322+10000000 31..00+00010000\n" * 11_000
    gsi.read(CarnetFile("long.gsi", text.encode()), ReadOptions(), Progress(steps.append))
    assert len(steps) >= 4 and steps == sorted(steps)
