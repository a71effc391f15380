"""The instrument fixtures, which all hold one simulated job, and plain radiation to check readers with."""

import math
import re
from pathlib import Path

from tacheo.tacheo_plugin.carnets.instruments.records import InstrumentLog
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.network.intake.instrument import instrument_carnet
from tacheo.tacheo_plugin.progress import Progress

FIXTURES = Path(__file__).parents[1] / "instruments" / "fixtures"
JOBS = sorted(path.name for path in FIXTURES.glob("job*") if path.suffix != ".are")

# From A, oriented on B: 101, 102 in face 2, and T. From T, with only a circle reading on A: 103 and 104.
TRUTH = {
    "A": (1000, 2000, 100),
    "B": (1060, 2080, 103),
    "T": (1070, 1976, 97.5),
    "101": (985.25, 2021.5, 101.2),
    "102": (1012.4, 1969.8, 98.75),
    "103": (1091.6, 1990.35, 96.4),
    "104": (1058.8, 1950.1, 99.05),
}


class Read:
    """What a file gives: `rows`, `marks` by name, `boundaries`, and the `warnings` and `remarks` as text."""

    def __init__(self, content, name="job", answers=None, **options):
        progress = Progress(answers=answers)
        data = content.encode() if isinstance(content, str) else content
        carnet = read_file(CarnetFile(name, data), ReadOptions(**options), progress)
        if isinstance(carnet, InstrumentLog):
            carnet = instrument_carnet(carnet, progress)
        self.findings = progress.findings
        self.rows, self.boundaries = list(carnet.observations), list(carnet.boundaries)
        self.marks = {mark.name: mark for mark in carnet.marks}
        self.format = carnet.sources[0].format
        self.warnings = "\n".join(note.text for note in progress.findings if note.is_warning)
        self.remarks = "\n".join(note.text for note in progress.findings if not note.is_warning)

    def found(self, kind):
        return [finding for finding in self.findings if finding.kind == kind]

    def row(self, target):
        return next(row for row in reversed(self.rows) if row.target == target)

    def xyz(self, name):
        return self.marks[name][1:4]

    @property
    def roles(self):
        return {name: mark.role.value for name, mark in self.marks.items()}


def fixture(name, *replacements):
    """A fixture's text, with each (old, new) replaced."""
    text = (FIXTURES / name).read_text()
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    return text


def face_1(row):
    is_reversed = row.v is not None and row.v > math.pi
    return (row.hz - math.pi, math.tau - row.v) if is_reversed else (row.hz, row.v)


def radiated(station, row, orientation, curvature=False):
    hz, v = face_1(row)
    distance = row.sd * math.sin(v) + (row.along or 0)
    rise = row.sd * math.cos(v) + (row.up or 0)
    rise += 0.87 * distance**2 / 2 / 6_371_000 if curvature else 0
    sin, cos, across = math.sin(hz + orientation), math.cos(hz + orientation), row.across or 0
    return (
        station[0] + distance * sin + across * cos,
        station[1] + distance * cos - across * sin,
        station[2] + row.hi + rise - row.ht,
    )


def chained(rows, known):
    """Every point, from the `known` ones: each set-up is oriented on the first point it sees."""
    places, orientations = dict(known), {}
    for row in rows:
        station = places[row.station]
        if row.setup not in orientations:
            back = places[row.target]
            orientations[row.setup] = math.atan2(back[0] - station[0], back[1] - station[1]) - face_1(row)[0]
        if row.target not in places:
            places[row.target] = radiated(station, row, orientations[row.setup])
    return places


ODD = [
    "",
    "-",
    ".",
    "0",
    "nan",
    "inf",
    "1e999",
    "9" * 400,
    "-5",
    "1_0",
    "²",
    "٣",
    ",",
    "|",
    "=",
    " ",
    "\n",
    "+",
]


def mutated(text, rng):
    lines = text.split("\n")
    for _ in range(rng.choice((1, 1, 2, 5))):
        i, j, kind = rng.randrange(len(lines)), rng.randrange(len(lines)), rng.random()
        tokens = list(re.finditer(r"[\d.]+|[A-Za-z]+|.", lines[i]))
        if kind < 0.1:
            lines[i], lines[j] = lines[j], lines[i]
        elif kind < 0.2:
            lines.insert(j, lines[i])
        elif kind < 0.35 or not tokens:
            lines[i] = lines[i][: rng.choice((0, rng.randrange(len(lines[i]) + 1)))]
        else:
            token, other = rng.choice(tokens), rng.choice(re.findall(r"[\d.]+|[A-Za-z]+", lines[j]) or ODD)
            lines[i] = lines[i][: token.start()] + rng.choice([*ODD, *[other] * 9]) + lines[i][token.end() :]
    return "\n".join(lines)
