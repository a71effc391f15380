"""A house and its garden on a street corner: the true positions, and the survey of them.

Places are in metres from the plot's south-west corner: u along the street, and v away from it.
"""

from __future__ import annotations

import cmath
import math
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .instrument import gsi_file, set_up

if TYPE_CHECKING:
    from tacheo.tacheo_plugin.arrays import Coordinates

_ORIGIN, _TURN = 781_640 + 6_671_310j, cmath.rect(1, math.radians(11))  # into Lambert-93
_RTK_NOISE = np.array([0.010, 0.010, 0.020])
_BANK_WIDTH, _BANK_HEIGHT = 2.6, 1.3


class Detail(NamedTuple):
    u: float
    v: float
    code: str
    above: float = 0  # the ground


def _toe(u: float) -> float:
    """The v of the foot of the bank, which crosses the back garden."""
    return 31.5 - 0.006 * (u - 14) ** 2


def _ground(u: float, v: float) -> float:
    """It rises from the street. The bank dies out before the lane, which climbs evenly."""
    bank = np.clip((v - _toe(u)) / _BANK_WIDTH, 0, 1)
    ramp, lane = np.clip((v - 14) / 30, 0, 1), np.clip((u - 30) / 2, 0, 1)
    return float(212.4 + 0.014 * u + 0.028 * v + _BANK_HEIGHT * (bank * (1 - lane) + ramp * lane))


def _bank(strings: tuple[str, str], us: tuple[float, ...]) -> list[Detail]:
    """Its top and its toe as curves, shot in pairs."""
    flags = ["", *[".A"] * (len(us) - 2), ".E"]
    return [
        Detail(u, _toe(u) + offset, string + flag)
        for u, flag in zip(us, flags)
        for string, offset in zip(strings, (_BANK_WIDTH, 0))
    ]


def _spots(*places: tuple[float, float]) -> list[Detail]:
    return [Detail(u, v, "TN") for u, v in places]


_MARKS = {"R1": (-62, -8.6), "R2": (98, -8.8), "R3": (38.6, 96), "R4": (35, -58)}
_MARK_CODE = "REP HORSSOL"  # out of the relief, which would otherwise span the unsurveyed ground up to them
_STATIONS = {"S1": (6.5, -9), "S2": (36.5, -9.2), "S3": (37, 25.5), "S4": (19, 27.5), "S5": (4.2, 24)}
_TIES = {
    "S1": "R1 R2 S5 S2",
    "S2": "R1 R2 R3 R4 S1 S3",
    "S3": "R3 R4 S2 S4",
    "S4": "S3 S5",
    "S5": "S4 S1",
}
# fmt: off
_DETAILS: dict[str, list[tuple]] = {
    "S1": [
        (0, 0, "BRN LIM1 MUR1"), (3.6, 0, "PILIER MUR1.E PORTAIL1"), (7.2, 0, "PILIER PORTAIL1.E MUR2"),
        (9.4, -0.3, "BAL"), (12.5, -0.3, "COFFRET"), (1.6, -1, "COMPTEUR"),
        (-6, -1.8, "BORDURE1"), (-6, -4.8, "AXE1"), (-6, -7.8, "BORDURE2"),
        (10, -1.8, "BORDURE1"), (10, -4.8, "AXE1"), (10, -7.8, "BORDURE2"),
        (2, -3.9, "REGEU"), (-2.5, -2.1, "AVALOIR"), (16.5, -1.4, "LAMPADAIRE"), (15, -5.8, "BAC"),
        (3.6, 1.8, "CHE1"), (3.6, 17.5, "CHE1"), (7.2, 17.5, "CHE1"), (7.2, 1.8, "CHE1.E"),
        (5.4, 8.5, "NOTE=gravel"), (0.8, 1.8, "HAIE1"),
        (10, 11, "BAT1"), (17.5, 11, "BAT1"), (17.5, 8.5, "BAT1"), (23.5, 8.5, "BAT1"),
        (13.6, 11, "SEUIL", 0.32), (12.4, 4.6, "ARB=5"), (18.6, 3.2, "ARBUSTE=2"), (9.2, 7.6, "REGCARRE"),
    ],
    "S2": [
        (26, 0, "BRN LIM1 MUR2"), (30.243, 1.757, "LIM1.A MUR2.A"), (32, 6, "BRN LIM1 MUR2.E CLO1"),
        (26, -1.8, "BORDURE1"), (31.515, 0.485, "BORDURE1.A"), (33.8, 6, "BORDURE1"),
        (26, -4.8, "AXE1"), (26, -7.8, "BORDURE2"), (44, -4.8, "AXE1.E"), (44, -7.8, "BORDURE2.E"),
        (44, -1.8, "BORDURE3"), (40.323, -0.277, "BORDURE3.A"), (38.8, 3.4, "BORDURE3"),
        (36.2, -3.6, "REGEU"), (22, -2.1, "AVALOIR"), (29.4, -0.3, "PANNEAU"), (42, 0.6, "INCENDIE"),
        (27.4, 5.6, "CONIFERE=4"), *_spots((23, 3.8)),
    ],
    "S3": [
        (34.25, 22, "BORDURE1"), (39.3, 22, "BORDURE3"), (34.85, 44, "BORDURE1.E"), (39.9, 44, "BORDURE3.E"),
        (36.6, 16, "REGEP"), (33.3, 14, "POTELEC"), (33, 42, "BRN LIM1 CLO1"),
        (23.5, 20, "BAT1"), (28.2, 13.5, "PARC=AB12"), (28, 24.5, "PUITS"),
        *_spots((27, 18.5), (31.4, 21), (31, 9.6)),
    ],
    "S4": [
        (10, 20, "BAT1.C"),
        (13, 20, "TERRASSE1"), (13, 23.6, "TERRASSE1"), (21, 23.6, "TERRASSE1"), (21, 20, "TERRASSE1.C"),
        *_bank(("HDT1", "PDT1"), (29.5, 22.5, 15.5, 8.5, 1.8)),
        (25.5, 37.4, "FRUITIER=4"), (19, 37.8, "FRUITIER=3.5"), (12.5, 37.4, "FRUITIER=4"),
        *_spots((24, 27), (15, 27.6), (30.5, 38.5), (22, 40.6), (10, 40)),
    ],
    "S5": [
        (-1, 40, "BRN LIM1.C CLO1.E"), (0.3, 21, "HAIE1"), (0.1, 28.5, "HAIE1.E"),
        (2, 35.4, "ABRI1"), (6, 35.6, "ABRI1"), (5.87, 38.2, "ABRI1.R"),
        (8, 26.2, "ARB=7"), *_spots((2.4, 13), (7.6, 21), (3, 27.5)),
    ],
}
# fmt: on


def _place(u: float, v: float, above: float = 0) -> Coordinates:
    place = _ORIGIN + complex(u, v) * _TURN
    return np.round([place.real, place.imag, _ground(u, v) + above], 3)


def _details() -> dict[str, dict[str, Detail]]:
    """For each station, by name."""
    names = map(str, count(1))
    return {station: {next(names): Detail(*row) for row in rows} for station, rows in _DETAILS.items()}


def house_truth() -> dict[str, Coordinates]:
    truth = {name: _place(*place) for name, place in {**_MARKS, **_STATIONS}.items()}
    for details in _details().values():
        truth |= {name: _place(detail.u, detail.v, detail.above) for name, detail in details.items()}
    return truth


def write_house(folder: Path) -> list[Path]:
    random, truth, records = np.random.default_rng(1854), house_truth(), []
    for station, details in _details().items():
        ties = [(name, _MARK_CODE.split() if name in _MARKS else ["ST"]) for name in _TIES[station].split()]
        shots = [(name, detail.code.split()) for name, detail in details.items()]
        records += set_up(station, ties, shots, truth, random)
    book, rtk = folder / "house.gsi", folder / "rtk.csv"
    book.write_bytes(gsi_file(records))
    rows = ["point,x,y,z,sx,sy,sz,code"]
    for name in _MARKS:
        figures = (*(truth[name] + random.normal(0, _RTK_NOISE)), *_RTK_NOISE)
        rows.append(",".join([name, *(f"{figure:.3f}" for figure in figures), _MARK_CODE]))
    rtk.write_bytes("".join(f"{row}\n" for row in rows).encode("ascii"))
    return [book, rtk]
