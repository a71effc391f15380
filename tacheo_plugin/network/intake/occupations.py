"""A set-up with its station named and placed, and its sights radiated as the instrument did."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ...carnets.instruments.records import Backsight, Row
from ...geodesy.polar import face_1, level_on_plane, radiate


class StoredSight(NamedTuple):
    row: Row
    position: complex | None  # of the target, as the instrument computed it


@dataclass
class Occupation:
    station: str
    line: int
    position: complex | None = None  # of the station, as the instrument had it
    orientation: float | None = None  # azimuth minus circle reading
    backsight: Backsight | None = None
    resection_turn: float | None = None  # see `Setup`
    rows: list[Row] = field(default_factory=list)
    stored: list[StoredSight] = field(default_factory=list)


def has_distance(row: Row) -> bool:
    return bool(row.get("sd") or row.get("hd"))


def leg_of(row: Row, orientation: float) -> complex | None:
    """From the station to the target, on a plane. None if the sight lacks a direction or a distance."""
    hz, v, sd = row["hz"], row["v"], row["sd"]
    length = row["hd"] if sd is None or v is None else level_on_plane(sd, v)[0]
    if hz is None or length is None:
        return None
    ahead, right = length + (row.get("along") or 0), row.get("across") or 0
    return radiate(face_1(hz, v) + orientation, ahead, right)


def agree(one: complex, other: complex, distance: float) -> bool:
    """Whether two places are the same, but for the scale factor that an instrument may apply."""
    return abs(one - other) < 0.05 + 0.003 * distance
