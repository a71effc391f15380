"""Level files and the typed book, as far as their rows."""

import random
import re

import pytest
from instrument_files import Read
from tacheo.tacheo_plugin.errors import InputError
from tacheo.tacheo_plugin.findings import FindingKey


def dini(*records):
    def line(kind, text, *values):
        cells = (f"{name:<2}{value:>15} m   " for name, value in zip(values[::2], values[1::2]))
        return "|".join(
            ["For M5", "Adr     1", f"{kind:<4}{text:<27}", *[*cells, *[" " * 22] * 3][:3], " \n"]
        )

    return "".join(line(*record) for record in records)


# One simulated line: R1 at 100, a turning point at 100.5, a drain at 99.6, and R2 at 100.25.
BOOKS = {
    "gsi": """410001+?......2
110002+000000R1 83..58+10000000
110003+000000R1 32...8+02000000 331.08+00150002
110004+00000001 32...8+01800000 332.08+00100000
110005+00000001 32...8+01800000 336.08+00100000
110006+000000R1 32...8+02000000 335.08+00149998
110007+00000001 573..8+00200000 574..8+03800000 83..08+10050000
110008+00000001 32...8+02000000 331.08+00120000
110009+000drain 32...8+00500000 333.08+00210000 83..08+09960000
110010+000000R2 32...8+02000000 332.08+00145000
110011+000000R2 573..8+00200000 574..8+07800000 83..08+10025000
""",
    "dini": dini(
        ("TO", "Start-Line         BF     1"),
        ("KD1", "      R1", "Z", "100.0000"),
        ("KD1", "      R1", "Rb", "1.5000", "HD", "20.00"),
        ("KD1", "       9#####", "Rf", "1.7000", "HD", "18.00"),
        ("KD1", "       9#####", "Z", "99.8000"),
        ("TO", "Measurement repeated"),
        ("KD1", "       1", "Rf", "1.0000", "HD", "18.00"),
        ("KD1", "       1", "Z", "100.5000"),
        ("KD1", "       1", "Sh", "0.5000"),
        ("TO", "End-Line"),
        ("TO", "Cont-Line"),
        ("KD1", "       1", "Rb", "1.2000", "HD", "20.00"),
        ("KD1", "   drain", "Rz", "2.1000", "HD", "5.00", "Z", "99.6000"),
        ("KD1", "      R2", "Rf", "1.4500", "HD", "20.00"),
        ("KD1", "      R2", "Z", "100.2500"),
    ),
    "english": "Station,BS,IS,FS,RL\nR1,1.5,,,100\n1,1.2,,1.0,100.5\ndrain,,2.1,,99.6\nR2,,,1.45,100.25\n",
    "french": "Point;Arrière (mm);Intermédiaire (mm);Avant (mm);Altitude\n"
    "R1;1500;;;100,000\n1;;;1000;\n;1200;;;\ndrain;;2100;;\nR2;;;1450;\n",
}
RISES = [("R1", "1", 0.5), ("1", "drain", -0.9), ("1", "R2", -0.25)]


def rises(job):
    return [(row.station, row.target, round(row.dz, 7)) for row in job.rows]


@pytest.mark.parametrize("name", BOOKS)
@pytest.mark.parametrize("end", ["\n", "\r", "\r\n"])
def test_every_kind_of_book_gives_the_same_line(name, end):
    job = Read(BOOKS[name].replace("\n", end))
    assert rises(job) == RISES
    assert {row.level_line for row in job.rows} == {1}
    assert (job.xyz("R1"), job.roles, job.warnings) == ((None, None, 100), {"R1": "start"}, "")


def test_a_stored_height_that_the_readings_do_not_give_is_a_fault_that_can_be_answered():
    text = BOOKS["gsi"].replace("83..08+10025000", "83..08+10065000")
    (fault,) = Read(text).found("stored_height")
    assert (fault.subject, fault.line, fault.size) == ("R2", 11, pytest.approx(0.4))
    assert rises(Read(text)) == RISES
    assert Read(text, answers={FindingKey("stored_height", "R2", "job", 11): "stored"}).rows[-1].dz == 0.15


def test_two_readings_that_contradict_each_other_are_not_averaged():
    job = Read(BOOKS["gsi"].replace("331.08+00150002", "331.08+00160002"))
    assert (job.rows[0].dz, job.found("staff_readings")[0].subject) == (0.49998, "R1")


def test_alternate_set_ups_and_an_inverted_staff():
    job = Read(
        dini(
            *(("KD1", "A", "Rb", "1.5"), ("KD1", "B", "Rf", "1.0")),
            *(("TO", "Inverted rod"), ("KD1", "C", "Rf", "1.1"), ("TO", "Normal rod")),
            *(("KD1", "B", "Rb", "1.2"), ("KD1", "C", "Rb", "0.3")),
        )
    )
    assert rises(job) == [("A", "B", 0.5), ("B", "C", 2.3)]
    assert "given up" in job.warnings


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("A,1500,,\n", "line 2: .*No staff"),
        ("A,,,1.2\n", "line 2: .*no back"),
        ("A,1,,\nB,1,,\n", "line 3: Two"),
    ],
)
def test_a_typed_book_that_makes_no_sense_is_refused(rows, cause):
    with pytest.raises(InputError, match=cause):
        Read("point,back,intermediate,fore\n" + rows)


@pytest.mark.parametrize("name", ["gsi", "dini"])
def test_a_cut_never_gives_a_shortened_reading(name):
    text = BOOKS[name]
    for end in range(text.index("drain"), len(text)):
        try:
            assert set(rises(Read(text[:end]))) <= set(RISES)
        except InputError as error:
            assert "cut off" in str(error)


@pytest.mark.parametrize("name", BOOKS)
def test_a_mutated_book_is_read_or_refused_with_a_message(name):
    dice, refused = random.Random(name), 0
    for _ in range(150):
        at = dice.randrange(len(BOOKS[name]))
        odd = dice.choice(["", "-", "|", ",", " ", "\n", "9" * 30, "nan", "é"])
        try:
            job = Read(BOOKS[name][:at] + odd + BOOKS[name][at + dice.choice([1, 1, 5, 40]) :])
            assert all(row.dz is None or abs(row.dz) < 1e15 for row in job.rows)
        except InputError:
            refused += 1
    assert 0 < refused < 150


def test_three_digit_words_of_a_total_station_are_passed_over():
    job = Read(
        "110001+00000001 84..10+01000000 85..10+01000000 86..10+00100000 88..10+00001500\n"
        "110002+00000010 21.102+10000000 22.102+10000000 31..00+00020000 560..6+00105018 561..6+00020800\n"
    )
    assert [(row.target, row.sd) for row in job.rows] == [("10", 20)]


@pytest.mark.parametrize(
    ("name", "setups", "between"), [("dini_1609.dat", 57, 0), ("dini_251219.dat", 58, 44)]
)
def test_real_dini_files_give_their_stored_heights(corpus, name, setups, between):
    text = (corpus / "levels" / name).read_text()
    job, lines = Read(text), text.splitlines()
    assert (sum(row.rz is None for row in job.rows), sum(row.rz is not None for row in job.rows)) == (
        setups,
        between,
    )
    assert job.warnings == ""
    heights = {}
    for row in job.rows:
        if (row.level_line, row.station) not in heights:
            heights[row.level_line, row.station] = stored_near(reversed(lines[: row.line - 1]))
        z = heights[row.level_line, row.station] + row.dz
        assert z == pytest.approx(stored_near(lines[row.line - 1 :]), abs=0.00005)
        if row.rz is None:
            heights[row.level_line, row.target] = z


def stored_near(lines):
    return next(float(found[1]) for line in lines if (found := re.search(r"\|Z +(\S+)", line)))


def test_the_real_leica_file_has_two_faults(corpus):
    job = Read((corpus / "levels" / "leica_bffb_gsi16.gsi").read_bytes())
    assert (len(job.rows), len({row.level_line for row in job.rows})) == (336, 32)
    faults = [(f.kind, f.line, abs(f.size)) for f in job.findings if f.level.value == "fault"]
    assert faults == [
        ("stored_height", 256, pytest.approx(0.00065, abs=0.00002)),
        ("stored_height", 534, pytest.approx(0.664, abs=0.001)),
    ]
