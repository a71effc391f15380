"""Real RTK jobs and IGN's marks, against the values that their controllers and Circé gave."""

import csv
import math
import re

import pytest
from rtk_job import Placed, lambert_93

SWISS, POLISH = "ch_swisstopo_chgeo2004_ETRS89_LHN95.tif", "pl_gugik_geoid2011-PL-KRON86-NH.tif"


def assert_within(job, stored, metres):
    for name, (x, y, z) in stored.items():
        ours = job.xyz(name)
        assert math.hypot(ours[0] - x, ours[1] - y) <= metres and abs(ours[2] - z) <= metres, name


@pytest.mark.parametrize(("name", "count"), [("BERNECK", 60), ("VOGELSANGWEG", 24)])
def test_rw5_without_its_grid_values_gives_them_back(corpus, name, count):
    text = (corpus / "gnss" / f"survce_{name}.rw5").read_text("latin-1")
    found = re.findall(r"^--GS,PN(.+?),N (.+?),E (.+?),EL(.+?),", text, re.M)
    stored = {point: (float(e), float(n), float(z)) for point, n, e, z in found}
    bare = re.sub(r"^--(GS,|Nor |Eas |Elv ).*\n", "", text, flags=re.M)
    job = Placed(bare, crs="EPSG:2056", geoid=corpus / "geoid" / SWISS)
    assert len(stored) == count and all(row.x is None for row in job.rows) and not job.warnings
    assert_within(job, stored, 0.002)


def test_the_wrong_swiss_geoid_is_found(corpus):
    text = (corpus / "gnss" / "survce_BERNECK.rw5").read_text("latin-1")
    job = Placed(text, crs="EPSG:2056", geoid=corpus / "geoid" / SWISS.replace("LHN95", "LN02"))
    assert job.warnings == ["stored_heights"]


def test_jobxml_without_its_grid_values_gives_them_back(corpus):
    text = (corpus / "gnss" / "trimble_kierzkowo.jxl").read_text("utf-8")
    stored = {}
    for record in re.findall(r"<PointRecord.*?</PointRecord>", text, re.S):
        if "<ECEF" in record:
            name, *xyz = (
                re.search(f"<{tag}>(.*?)<", record)[1] for tag in ("Name", "East", "North", "Elevation")
            )
            stored[name] = tuple(map(float, xyz))
    bare = re.sub(r"<(ComputedGrid|Reductions)>.*?</\1>", "", text, flags=re.S)
    job = Placed(bare, crs="EPSG:2177", geoid=corpus / "geoid" / POLISH)
    assert len(stored) == 310 and all(row.x is None for row in job.rows if row.fix)
    assert_within(job, stored, 0.002)
    assert job.warnings.count("gnss_fix") == 9


def test_the_three_marks_of_circe(corpus):
    path, grid = corpus / "geoid" / "circe_raf20_points.csv", corpus / "geoid" / "fr_ign_RAF20.tif"
    text = path.read_text("utf-8")
    rows = list(csv.DictReader(text.splitlines()))
    assert len(rows) == 3
    for row in rows:
        for crs, prefix in (("EPSG:2154", "l93"), (f"EPSG:{3900 + int(row['cc_zone'])}", "cc")):
            xyz = [float(row[column]) for column in (f"{prefix}_e", f"{prefix}_n", "ign69_height")]
            assert_within(Placed(text, crs=crs, geoid=grid), {row["name"]: xyz}, 0.001)
        expected = float(row["l93_e"]), float(row["l93_n"])  # The other tests rest on this formula.
        assert lambert_93(float(row["latitude"]), float(row["longitude"])) == pytest.approx(
            expected, abs=2e-4
        )


def test_circe_s_points_in_the_old_french_datum(corpus):
    blocks = (corpus / "geoid" / "circe_FR.txt").read_text("latin-1").split("--sourceCRS=")

    def rows(start):
        block = next(block for block in blocks if re.match(start, block))
        return [line.split()[:3] for line in block.splitlines()[2:10]]

    typed = "".join(f"{name},{lat},{lon}\n" for name, lon, lat in rows(r"RGF93G.*DMS"))
    job = Placed("point,lat (dms),lon (dms)\n" + typed, crs="EPSG:27572")
    if "grid_missing" in job.warnings:
        pytest.skip("the grid from RGF93 to NTF is not installed")
    for name, x, y in rows(r"NTFLAMB2E"):
        assert job.xyz(name)[:2] == pytest.approx((float(x), float(y)), abs=0.002)


def test_reachview_2(corpus):
    job = Placed((corpus / "gnss" / "emlid_reachview2.csv").read_text(), crs="EPSG:32719")
    assert len(job.marks) == 13 and {(m.fix, m.antenna, m.z) for m in job.marks.values()} == {
        ("fixed", 1.775, None)
    }
    assert job.warnings == ["geoid_missing"]
