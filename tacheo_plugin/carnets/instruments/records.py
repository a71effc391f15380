"""What an instrument's file holds, in the file's own order. `network.intake` makes a carnet of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import PurePath
from typing import Any, NamedTuple, Optional

from ...angles import AngleUnit
from ...model import Boundary, Mark, Source

Xyz = tuple[Optional[float], Optional[float], Optional[float]]
Row = dict[str, Any]  # a sight, as the fields of an `Observation`
NOWHERE: Xyz = (None, None, None)


def plan(xyz: Xyz) -> complex | None:
    """Easting + i * northing, or None if either is missing. The origin is 0, so test with `is None`."""
    return None if xyz[0] is None or xyz[1] is None else complex(xyz[0], xyz[1])


class Origin(Enum):
    """Where the file says that coordinates came from."""

    KEYED = auto()  # typed in or uploaded
    COMPUTED = auto()  # by the instrument
    LISTED = auto()  # the file does not say
    STATION = auto()  # what the instrument stood on, whether typed, recalled or made up
    SUMMARY = auto()  # the instrument's last value, in a list that closes the job


class StoredPoint(NamedTuple):
    name: str
    xyz: Xyz
    code: str
    origin: Origin
    line: int
    sight: Optional[Row] = None  # the one from which the instrument computed it


class NewHeight(NamedTuple):
    """The instrument's height, recorded after the station."""

    hi: Optional[float]
    line: int


class Backsight(NamedTuple):
    name: str
    circle: float
    line: int
    unit: AngleUnit


@dataclass
class Setup:
    """The records made with one orientation of the circle."""

    station: str  # empty if the file does not name it
    line: int
    position: complex | None = None  # as written in the station's own record
    is_same_station: bool = False  # only the circle was set anew since the last set-up
    is_computed: bool = False  # the file says that the station's coordinates come of a resection
    resection_turn: float | None = None  # by which a resection turned the circle, after its sights
    orientation: float | None = None  # azimuth minus circle reading
    backsight: Backsight | None = None
    records: list[Row | StoredPoint | NewHeight] = field(default_factory=list)
    last_sight: Row | None = None


@dataclass(frozen=True)
class InstrumentLog:
    file: str
    points: Sequence[StoredPoint]  # those that come before the first set-up
    setups: Sequence[Setup]
    is_zenith_stated: bool  # False where the file does not say where its vertical circle has its zero
    is_circle_azimuth: bool  # coordinates stored with a sight take its circle reading as the azimuth
    is_flat: bool  # the instrument applied no curvature or refraction
    boundaries: Sequence[Boundary] = ()
    sources: Sequence[Source] = ()
    gnss: Sequence[Mark] = ()  # one for each occupation by a GNSS receiver, or point keyed in by latitude

    def sights(self) -> Iterator[Row]:
        return (record for setup in self.setups for record in setup.records if isinstance(record, dict))

    def point_names(self) -> set[str]:
        """Of the points that have coordinates."""
        later = (r for setup in self.setups for r in setup.records if isinstance(r, StoredPoint))
        return {point.name for point in (*self.points, *later)} | {mark.name for mark in self.gnss}


def name_stem(file: str) -> str:
    """How the names begin that are made up for a file's stations and corners."""
    return re.sub(r"[^\w-]+", "_", PurePath(file).stem)
