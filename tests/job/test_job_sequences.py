"""After any sequence of edits and computations, a job equals a fresh survey of what it should hold."""

import random

import pytest
from job_helpers import CONTROL, HEADER, LINES, JobFolder
from osgeo import ogr

SPOTS = ("6", "7", "8", "11", "12", "13")  # side shots that no line joins
ENDS = ("1", "3")  # opposite corners of the parcel


class Work:
    """Does things to a job, and keeps its own account of them."""

    def __init__(self, job, seed):
        self.job, self.random = job, random.Random(seed)
        self.book = [line.rstrip().split(",") for line in LINES]
        self.control = CONTROL.read_text()
        self.heights = {name: [] for name in SPOTS}  # the corrections of `ht` that stand, oldest first
        self.deleted, self.typed, self.days = set(), [], []
        self.owner, self.codes, self.has_wall = None, {}, False

    def correct(self):
        if names := [name for name in SPOTS if name not in self.deleted]:
            name, height = self.random.choice(names), round(self.random.uniform(1.6, 2.4), 6)
            self.job.sql("UPDATE observations SET ht = ? WHERE target = ?", height, name)
            self.heights[name].append(height)
            self.job.compute()

    def undo(self):
        if names := [name for name in SPOTS if self.heights[name]]:
            name = self.random.choice(names)
            height = self.heights[name].pop(self.random.randrange(len(self.heights[name])))
            self.job.sql("UPDATE corrections SET undo = 1 WHERE point = ? AND new = ?", name, str(height))

    def delete(self):
        name = self.random.choice(SPOTS)
        self.job.sql("DELETE FROM observations WHERE target = ?", name)
        self.deleted.add(name)

    def type_a_sight(self):
        row = ["S2", f"T{len(self.typed)}", 1.622, 1.5, self.random.randrange(400), 100, 9 + len(self.typed)]
        columns = "station, target, hi, ht, hz, v, sd"
        self.job.sql(f"INSERT INTO observations ({columns}) VALUES (?, ?, ?, ?, ?, ?, ?)", *row)
        self.typed.append([*row, ""])

    def give_a_new_version(self):
        self.book.insert(1, ["B", f"N{len(self.book)}", 1.619, 1.5, len(self.book), 100, 12, ""])
        self.job.compute(self.job.write("new/sights.csv", HEADER, *_lines(self.book)))

    def add_a_day(self):
        day = len(self.days) + 2
        rows = [
            ["D", "C", 1 + day / 10, 1.5, day, "", "", ""],
            ["D", f"D{day}", 1 + day / 10, 1.5, 90, 99, day, ""],
        ]
        self.days.append(rows)
        self.job.compute(self.job.write(f"day{day}.csv", HEADER, *_lines(rows)))

    def move_control(self):
        x = f"{782060 + self.random.randint(-4, 4) / 1000:.3f}"
        self.job.sql("UPDATE control SET x = ? WHERE point = 'C'", float(x))
        self.control = CONTROL.read_text().replace("782060.000", x)

    def move_the_folder(self):
        self.job = JobFolder(self.job.folder.rename(f"{self.job.folder}x"))

    def type_an_owner(self):
        self.owner = f"Owner {self.random.randrange(99)}"
        self.job.sql("UPDATE parcels SET owner = ?", self.owner)

    def recode(self):
        self.codes["S3"] = self.random.choice(["ARB", "TN"])
        self.job.sql("UPDATE points SET code = ? WHERE point = 'S3'", self.codes["S3"])

    def draw_a_wall(self):
        if not self.has_wall:
            points, source = self.job.points(), ogr.Open(str(self.job.path), 1)
            lines = source.GetLayerByName("lines")
            wall = ogr.Feature(lines.GetLayerDefn())
            ends = ", ".join(" ".join(str(points[name, axis]) for axis in "xyz") for name in ENDS)
            wall.SetGeometry(ogr.CreateGeometryFromWkt(f"COMPOUNDCURVE Z (({ends}))"))
            wall["code"], self.has_wall = "MUR", True
            lines.CreateFeature(wall)

    def compute(self):
        self.job.compute()

    def sights(self):
        rows = [
            [*row[:3], (self.heights.get(row[1]) or [row[3]])[-1], *row[4:]]
            for row in self.book
            if row[1] not in self.deleted
        ]
        at = next(i for i, row in enumerate(rows) if row[0] == "S3")
        return [*rows[:at], *self.typed, *rows[at:], *(row for day in self.days for row in day)]


def _lines(rows):
    return [",".join(map(str, row)) + "\n" for row in rows]


@pytest.mark.parametrize("seed", range(2))
def test_a_job_holds_all_that_was_done_to_it(traverse_job, tmp_path, seed):
    work = Work(traverse_job, seed)
    steps = [name for name in vars(Work) if name[0] != "_" and name != "sights"]
    steps += work.random.choices(["correct", "undo", "delete", "type_a_sight", "move_control"], k=5)
    for step in work.random.sample(steps, len(steps)):
        getattr(work, step)()
    work.compute()
    job, fresh = work.job, JobFolder(tmp_path / "fresh")
    files = fresh.write("all.csv", HEADER, *_lines(work.sights())), fresh.write("marks.csv", work.control)
    fresh.start(*files, CRS="EPSG:2154")
    points = job.points()
    assert points == pytest.approx(fresh.points(), abs=1e-6)
    assert job.one("SELECT owner FROM parcels") == work.owner
    assert job.one("SELECT code FROM points WHERE point = 'S3'") == work.codes["S3"]
    source = ogr.Open(str(job.path))
    (wall,) = (
        line.GetGeometryRef().GetLinearGeometry()
        for line in source.GetLayerByName("lines")
        if line["code"] == "MUR"
    )
    ends = [points[name, axis] for name in ENDS for axis in "xy"]
    assert [value for vertex in wall.GetPoints() for value in vertex[:2]] == pytest.approx(ends, abs=1e-6)
    assert not (job.folder / "kept").exists()
