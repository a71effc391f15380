"""A small simulated job whose true coordinates are known, and the edits that a user makes to it."""

import cmath
import math
import sqlite3
from contextlib import closing, contextmanager

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis_helpers import rows_of
from tacheo.processing.survey import compute_job
from tacheo.tacheo_plugin.progress import Progress

STATION = 1000 + 2000j
# A parcel of 40 by 30 m, with a peg on each long side. East and north of the station, height, code.
POINTS = {
    "1": (10 + 10j, 100, "LIM1"),
    "2": (30 + 10j, 101, "LIM1"),
    "3": (50 + 10j, 102, "LIM1"),
    "4": (50 + 40j, 103, "LIM1"),
    "5": (30 + 40j, 102, "LIM1"),
    "6": (10 + 40j, 101, "LIM1.C"),
    "7": (15 + 25j, 101, "PARC=12"),
    "8": (35 + 25j, 102, "TN"),
    "9": (60 + 10j, 102, "MUR"),
    "10": (60 + 25j, 103, "MUR"),
    "11": (60 + 40j, 104, "MUR"),
}


def wkt(kind, *places):
    return f"{kind} ({', '.join(f'{place.real!r} {place.imag!r}' for place in places)})"


def vertices(row):
    return [complex(vertex.x(), vertex.y()) for vertex in row["geometry"].vertices()]


class HandJob:
    """All its points are shot from one station, so moving its control moves them as one body."""

    def __init__(self, run, folder, points=POINTS):
        self.run, self.points, self.shift, self.turn = run, points, 0j, 1 + 0j
        self.path = folder / "out" / "survey.gpkg"
        (folder / "control.csv").write_text("point,x,y,z\nS,1000,2000,100\nR,1000,2100,100\n")
        (folder / "sights.csv").write_text(self.field_book({"R": (100j, 100, ""), **points}))
        self.compute(folder / "sights.csv", folder / "control.csv", again=False, is_whole=True)

    @staticmethod
    def field_book(points):
        rows = (
            f"S,{name},1.5,1.5,{math.atan2(at.real, at.imag) * 200 / math.pi % 400:.10f},"
            f"{math.atan2(abs(at), z - 100) * 200 / math.pi:.10f},{math.hypot(abs(at), z - 100):.9f},{code}\n"
            for name, (at, z, code) in points.items()
        )
        return "station,target,hi,ht,hz (gon),v (gon),sd,code\n" + "".join(rows)

    def compute(self, *books, again=True, is_whole=False):
        """As the job panel does; or with `is_whole`, through the algorithm, which also writes a project."""
        carnets = [str(path) for path in (*[self.path] * again, *books)]
        parameters = {
            "CARNETS": carnets,
            "CURVATURE": False,
            "ATLAS": False,
            "PLAN": False,
            "OUTPUT": str(self.path.parent),
        }
        if is_whole:
            self.run("survey", **parameters)
        else:
            compute_job(parameters, Progress())

    def at(self, where):
        """Where a named point, or a place measured from the station, now truly is."""
        return STATION + self.shift + self.turn * (self.points[where][0] if isinstance(where, str) else where)

    def move(self, shift, radians=0.0):
        self.shift, self.turn = self.shift + shift, self.turn * cmath.exp(1j * radians)
        for name, place in (("S", self.at(0j)), ("R", self.at(100j))):
            self.sql("UPDATE control SET x = ?, y = ? WHERE point = ?", place.real, place.imag, name)

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.path)) as database, database:
            return database.execute(statement, values).fetchall()

    def rows(self, table, **cells):
        return [row for row in rows_of(self.path, table) if all(row[key] == cells[key] for key in cells)]

    def one(self, table, **cells):
        (row,) = self.rows(table, **cells)
        return row

    def areas(self):
        return {row["parcel"]: round(row["area"], 2) for row in self.rows("parcels")}

    def kinds(self):
        return {kind for (kind,) in self.sql("SELECT kind FROM findings")}

    @contextmanager
    def editing(self, table):
        layer = QgsVectorLayer(f"{self.path}|layername={table}", table)
        assert layer.startEditing()
        yield layer
        assert layer.commitChanges(), layer.commitErrors()

    def add(self, table, shape, **cells):
        with self.editing(table) as layer:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt(shape))
            for name, value in cells.items():
                feature[name] = value
            assert layer.addFeature(feature)

    def draw(self, *stops, shape="LineString", **cells):
        self.add("lines", wkt(shape, *map(self.at, stops)), **cells)

    def reshape(self, table, row, shape):
        with self.editing(table) as layer:
            assert layer.changeGeometry(row["fid"], QgsGeometry.fromWkt(shape))
