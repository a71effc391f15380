import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tables_files import SIGHTS, ods_members, ods_row, read, xlsx_members, xlsx_row, zipped
from tacheo.tacheo_plugin.carnets.source import MAX_BYTES, CarnetFile, ReadOptions
from tacheo.tacheo_plugin.errors import Cancelled, InputError
from tacheo.tacheo_plugin.network.intake.survey import read_carnets
from tacheo.tacheo_plugin.progress import Progress

ROWS = [("station", "target", "hz (g)", "v", "sd"), ("A", "B", 390.5, 99, 12.5), ("A", 7, "12°30'", 101, 8)]
TEXTS = [
    SIGHTS,
    "Job\nStation;Cible;Hz (°);Site;Fils;use;s_hz (cc);setup\nA;B;1°2'3\";-1,5;3 2 1;oui;3;a\n;C;4;5;;0;;\n",
    "point x y z role sx\nA 1 2 3 start 0.01\nB - - 3 provisional -\n",
    "1,10.5,20.5,3.5,TREE\n2,11.5,21.5,4.5,OAK\n",
    "from,to,point,abscissa,faye,side\nA,B,1,30,40,L\nparcel,boundary\n1,A B\ncentrale,order,route\n1,1,A\n",
    "from,to,backsight,angle,dx,dy,dh,r_xy,angle_unit,use,file,line\nA,B,C,1.3,1,2,3,0.5,dms,1,a.gsi,4\n",
]
BOOKS = [
    xlsx_members({"A": "".join(xlsx_row(*row) for row in ROWS)}, ["<t>a</t>"], ["000"]),
    ods_members("".join(ods_row(*row) for row in ROWS)),
]
PIECES = [*'",;\t\n -.0°#<>/²vx\x00', "", "nan", "1e999", "9" * 400, "hz", ' r="ZZZZ1"', ' t="s"']
EDIT = st.tuples(st.integers(0, 9999), st.sampled_from([0, 1, 1, 5, 10**6]), st.sampled_from(PIECES))
EDITS = st.lists(EDIT, min_size=1, max_size=4)


def mutated(text, edits):
    for position, length, piece in edits:
        at = position % (len(text) + 1)
        text = text[:at] + piece + text[at + length :]
    return text


def is_sound(content):
    """Either our own error, or nothing but finite numbers."""
    with contextlib.suppress(InputError):
        carnet = read(content)[0]
        rows = [*carnet.observations, *carnet.marks]
        return all(math.isfinite(value) for row in rows for value in row if isinstance(value, float))
    return True


@settings(max_examples=400)
@given(st.sampled_from(TEXTS), EDITS)
def test_mutated_text(text, edits):
    assert is_sound(mutated(text, edits))


@settings(max_examples=200)
@given(st.sampled_from([(book, name) for book in BOOKS for name in book]), EDITS)
def test_mutated_sheets(member, edits):
    book, name = member
    assert is_sound(zipped({**book, name: mutated(book[name], edits)}))


@pytest.mark.parametrize("data", [*(text.encode() for text in TEXTS), *map(zipped, BOOKS)], ids=lambda _: "")
def test_every_cut_and_every_spoilt_byte(data):
    assert read(data)[0].sources
    for at in range(0, len(data), 1 + len(data) // 300):
        assert is_sound(data[:at])
        assert is_sound(data[:at] + bytes([data[at] ^ 0x55]) + data[at + 1 :])


def test_several_files_make_one_survey(tmp_path):
    for folder, text in (("a", SIGHTS), ("b", SIGHTS.replace("007", "008")), ("c", SIGHTS)):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "day.txt").write_text(text, "utf-8")
    progress = Progress()
    carnet = read_carnets(sorted(tmp_path.glob("*/*")), ReadOptions(), progress)
    assert [row.setup for row in carnet.observations] == [1, 1, 2, 3, 3, 4]
    assert [source.name for source in carnet.sources] == ["a/day.txt", "b/day.txt"]
    assert "read only once" in progress.findings[-1].text


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(InputError, match="no file at"):
        CarnetFile.open(tmp_path)
    with (tmp_path / "big.gsi").open("wb") as stream:
        stream.truncate(MAX_BYTES + 1)
    with pytest.raises(InputError, match=r"big\.gsi: .*larger than 256 MB"):
        CarnetFile.open(tmp_path / "big.gsi")


def test_reading_can_be_cancelled(tmp_path):
    def cancel(fraction):
        if fraction > 0.3:
            raise Cancelled

    (tmp_path / "a.csv").write_text(SIGHTS, "utf-8")
    with pytest.raises(Cancelled):
        read_carnets([tmp_path / "a.csv"], ReadOptions(), Progress(cancel))


def test_xml_keeps_lines_and_drops_namespaces():
    text = '<?xml version="1.0" encoding="ISO-8859-2"?>\r<!-- <b> -->\r<n:a>\r<b n:c="ő"> 1 </b></n:a>'
    file = CarnetFile("a.xml", text.encode("iso-8859-2"))
    element = file.xml.find("b")
    assert (file.xml_tag, element.line, element.get("c"), element.text) == ("a", 4, "ő", "1")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE a [\n<!ENTITY b "c">]><a>&b;</a>', "line 2: .*declares entities"),
        ('<!DOCTYPE a [<!ENTITY % b "c">]><a/>', "declares entities"),
        ("<a>\n<b>1", "line 2: .*cut off"),
        ("<a></b>", "damaged"),
        ("<a>" * 200, "nested too deeply"),
        ("<recipe/>", "XML of the kind “recipe”"),
    ],
)
def test_xml_faults(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
