"""Simulated, error-free sights on a flat earth, for the tests of station reduction and start values."""

import math

import numpy as np
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.model import Mark, Observation, Role
from tacheo.tacheo_plugin.network.start.provisional import prepare_network
from tacheo.tacheo_plugin.progress import Progress

GON = math.pi / 200
FLAT = Earth(curvature=False)
POINTS = {
    "A": (1000.0, 2000.0, 100.0),
    "B": (1180.0, 2035.0, 104.0),
    "C": (1290.0, 2190.0, 97.0),
    "D": (1145.0, 2330.0, 111.0),
    "E": (960.0, 2210.0, 108.0),
    "P": (1090.0, 2110.0, 102.5),
    "Q": (1171.0, 2163.0, 99.0),
    "R": (1063.0, 1931.0, 95.0),
    "S": (1322.0, 2077.0, 101.0),
}


class Field:
    def __init__(self, points=POINTS):
        self.points, self.rows, self.setups = points, [], 0

    def setup(self, station, targets, zero=None, measure="hz v sd", **fields):
        """`targets` such as "B C=P": the second is aimed at P and written down as C."""
        self.setups += 1
        zero = 1.3 * self.setups if zero is None else zero
        written_station, _, station = station.rpartition("=")
        for target in targets.split() if isinstance(targets, str) else targets:
            written, _, target = target.rpartition("=")
            dx, dy, dz = (b - a for a, b in zip(self.points[station], self.points[target]))
            hd, azimuth = math.hypot(dx, dy), math.atan2(dx, dy) % math.tau
            values = {"hz": (azimuth - zero) % math.tau, "azimuth": azimuth, "dx": dx, "dy": dy, "dz": dz}
            values.update(hd=hd, sd=math.hypot(hd, dz - 0.2), v=math.atan2(hd, dz - 0.2))
            measured = {name: values[name] for name in measure.split()}
            place = {"setup": self.setups, "file": "day.csv", "line": len(self.rows) + 2}
            row = {"hi": 1.5, "ht": 1.3, **place, **measured, **fields}
            self.rows.append(Observation(written_station or station, written or target, **row))
        return self

    def spoil(self, index, **errors):
        row = self.rows[index]
        self.rows[index] = row._replace(**{name: getattr(row, name) + e for name, e in errors.items()})
        return self

    def marks(self, names, role=Role.CONTROL):
        return [Mark(name, *self.points[name], role=role, file="day.csv") for name in names.split()]

    def solve(self, control="", marks=()):
        return Solved(self.rows, [*self.marks(control), *marks])


class Solved:
    def __init__(self, rows, marks, earth=FLAT):
        progress = Progress()
        self.network = self.sights, self.known, self.start = prepare_network(rows, marks, earth, progress)
        self.xyz = dict(zip(self.sights.names, self.start.xyz))
        self.unplaced = {self.sights.names[point]: text for point, text in self.start.unplaced.items()}
        self.warnings = "\n".join(note.text for note in progress.findings if note.is_warning)

    def error(self, points=POINTS, axes=2):
        """The worst error of a coordinate; NaN if a point is not placed."""
        return np.max([np.abs(xyz - points[name])[:axes] for name, xyz in self.xyz.items()])


def face_2(row, collimation=0.0, index=0.0):
    """The other face of a true sight, on an instrument with these errors."""
    hz = (row.hz + math.pi - collimation / math.sin(row.v)) % math.tau
    return row._replace(hz=hz, v=math.tau - row.v + index)


def grid(size, seed=1, links=False, shots=0, noise=1.0):
    """Stations 100 m apart, with 2 mgon and 3 mm of noise. With `links` they see only the points between."""
    random = np.random.default_rng(seed)
    cells = list(np.ndindex(size, size))
    points = {f"S{i}_{j}": random.uniform(-20, 20, 3) + np.array([100 * i, 100 * j, 100]) for i, j in cells}
    for i, j in np.ndindex(size + 1, size + 1):
        points[f"L{i}_{j}"] = random.uniform(-15, 15, 3) + np.array([100 * i - 50, 100 * j - 50, 100])
    field = Field(points)
    for i, j in cells:
        targets = [f"S{i + a}_{j + b}" for a, b in ((0, 1), (1, 0), (0, -1), (-1, 0))]
        targets = [f"L{i + a}_{j + b}" for a, b in np.ndindex(2, 2)] if links else targets
        for k, offset in enumerate(random.uniform(-45, 45, (shots, 3))):
            points[f"D{i}_{j}_{k}"] = points[f"S{i}_{j}"] + offset
            targets.append(f"D{i}_{j}_{k}")
        field.setup(f"S{i}_{j}", [target for target in targets if target in points])
    errors = noise * random.normal(0, (0.002 * GON, 0.002 * GON, 0.003), (len(field.rows), 3))
    for index, (hz, v, sd) in enumerate(errors.tolist()):
        field.spoil(index, hz=hz, v=v, sd=sd)
    return field
