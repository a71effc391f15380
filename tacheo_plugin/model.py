"""What a field book holds, and the points that come of it.

Metres and radians; x is the easting and y the northing; angles run clockwise.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import NamedTuple, Optional

import numpy as np

from .angles import AngleUnit
from .arrays import Coordinates, Lengths, Mask


class Axes(Enum):
    """How a table's x, y and angles are to be read."""

    EAST_NORTH = "en"
    NORTH_EAST = "ne"
    PORRO = "porro"  # x to the west, angles anticlockwise


class Role(Enum):
    # What a file says of the coordinates it gives.
    CONTROL = "control"  # held, or weighted when it has standard deviations
    DATUM = "datum"  # adjusted; a free network is fitted onto these points
    START = "start"  # computed by the instrument: a start value only
    # What a computation says of a point.
    PROVISIONAL = "provisional"  # placed at import, before any adjustment; never read back
    GIVEN = "given"  # has coordinates in a file, and no observation reaches it
    STATION = "station"
    LINK = "link"  # seen from several set-ups
    DETAIL = "detail"  # a side shot
    UNDETERMINED = "undetermined"
    HAND = "hand"  # added to the layer of points, and not measured
    PLANNED = "planned"  # a new corner of a division, and not measured


class GnssFix(Enum):
    """The kind of solution that a GNSS receiver had."""

    FIXED = "fixed"
    FLOAT = "float"
    DIFFERENTIAL = "differential"  # on the code alone
    AUTONOMOUS = "autonomous"
    UNSTATED = "unstated"


class Observation(NamedTuple):
    """One row of a carnet, as it was read in the field. None is "not measured", never zero."""

    station: str
    target: str
    setup: int = 0  # rows with the same station and number share one orientation of the circle
    hi: Optional[float] = None
    ht: Optional[float] = None
    hz: Optional[float] = None  # circle reading, in the face it was read in
    v: Optional[float] = None  # zenith angle; over π in face 2
    sd: Optional[float] = None  # slope distance, with prism constant and atmosphere applied
    hd: Optional[float] = None  # horizontal distance, on the ground
    code: str = ""
    stadia: Optional[float] = None  # distance read on a vertical staff
    wires: tuple[float, ...] = ()  # staff readings as written
    azimuth: Optional[float] = None  # measured from grid north
    backsight: str = ""
    angle: Optional[float] = None  # at the station, from `backsight` to `target`
    dx: Optional[float] = None  # dx, dy: grid differences from mark to mark
    dy: Optional[float] = None
    dz: Optional[float] = None  # height difference from mark to mark
    orientation: Optional[float] = None  # azimuth minus `hz` according to the instrument: a start value
    along: Optional[float] = None  # the point lies this far beyond the prism, horizontally,
    across: Optional[float] = None  # this far to its right as seen from the station,
    up: Optional[float] = None  # and this far above it
    centre_hd: Optional[float] = None  # eccentric station: distance from the instrument to the mark,
    centre_hz: Optional[float] = None  # and the face 1 circle reading towards the mark
    s_hz: Optional[float] = None  # standard deviation of `hz`, `azimuth` or `angle`
    s_v: Optional[float] = None
    s_d: Optional[float] = None  # of the distance
    s_dx: Optional[float] = None
    s_dy: Optional[float] = None
    s_dz: Optional[float] = None
    r_xy: Optional[float] = None  # correlation coefficients of a GNSS vector
    r_xz: Optional[float] = None
    r_yz: Optional[float] = None
    a_priori: Optional[bool] = None  # the deviations are known, so the precisions are not scaled by m0
    use: bool = True
    unit: AngleUnit = AngleUnit.GON  # the unit in which to show this row's angles
    file: str = ""  # name without its folder
    line: int = 0
    level_line: Optional[int] = None  # the number, in its file, of the line that a level ran
    rb: Optional[float] = None  # staff readings: back, on `station`;
    rf: Optional[float] = None  # fore, on `target`;
    rz: Optional[float] = None  # or intermediate, on `target`
    hd_back: Optional[float] = None  # the part of `hd` that is the back sight


class Mark(NamedTuple):
    """Coordinates that a file or a layer gives for a point, or only its code if it has none."""

    name: str
    x: Optional[float] = None
    y: Optional[float] = None
    z: Optional[float] = None
    code: str = ""
    role: Role = Role.CONTROL  # CONTROL, DATUM or START
    role_z: Optional[Role] = None  # the role of the height, where it differs
    sx: Optional[float] = None
    sy: Optional[float] = None
    sz: Optional[float] = None
    use: bool = True
    file: str = ""
    line: int = 0
    latitude: Optional[float] = None  # degrees, north positive, in the frame of the GNSS receiver
    longitude: Optional[float] = None  # degrees east of Greenwich
    ellipsoidal: Optional[float] = None  # height above the ellipsoid, of the antenna if there is one
    antenna: Optional[float] = None  # its height above the mark
    fix: str = ""  # a value of `GnssFix`, or the receiver's own word; empty if no receiver measured the point
    z_geoid: Optional[bool] = None  # Tacheo computed z through a geoid, so another geoid replaces it

    @property
    def mark_ellipsoidal(self) -> float | None:
        """The height of the mark itself above the ellipsoid."""
        return None if self.ellipsoidal is None else self.ellipsoidal - (self.antenna or 0.0)


class Boundary(NamedTuple):
    """One row of a boundary table. `boundary` is as typed: `12 13 (14) 15`."""

    parcel: str
    boundary: str
    owner: str = ""
    file: str = ""
    line: int = 0


class Route(NamedTuple):
    """One row of a table of routes: a chain of stations from a known point to a centrale."""

    centrale: str
    order: int  # 0 where the table gives none
    route: str  # the names as typed, with spaces between them
    file: str = ""
    line: int = 0


class Source(NamedTuple):
    """A file that was read."""

    name: str
    format: str
    sha256: str


@dataclass(frozen=True)
class Carnet:
    """The contents of one field book, or of several together."""

    observations: Sequence[Observation] = ()
    marks: Sequence[Mark] = ()
    boundaries: Sequence[Boundary] = ()
    sources: Sequence[Source] = ()
    routes: Sequence[Route] = ()
    entered: Sequence[Mark] = ()  # of one file: those of its start values that none of its sights gave
    is_flat: bool = False  # the files with sights all say that their instrument applied no curvature
    guessed_axes: Sequence[str] = ()  # of one file: the lists in it that have no header


def job_unit(observations: Sequence[Observation]) -> AngleUnit:
    """The unit for reports: that of the first row with an angle."""
    angular = (o for o in observations if (o.hz, o.v, o.azimuth, o.angle) != (None,) * 4)
    return next((o.unit for o in angular), AngleUnit.GON)


@dataclass(frozen=True)
class Points:
    """Named points, in the order in which they were surveyed. NaN is unknown."""

    names: Sequence[str]
    codes: Sequence[str]
    roles: Sequence[Role]
    xyz: Coordinates  # (n, 3)
    sigma: Lengths  # (n, 3) standard deviations

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.names)}

    @property
    def placed(self) -> Mask:
        """Which points have plan coordinates."""
        return np.isfinite(self.xyz[:, :2]).all(axis=1)

    def with_planned(self, places: Mapping[str, complex]) -> Points:
        """These points, then new corners, which have no height."""
        if not places:
            return self
        xyz = np.array([(place.real, place.imag, np.nan) for place in places.values()])
        return Points(
            [*self.names, *places],
            [*self.codes, *[""] * len(places)],
            [*self.roles, *[Role.PLANNED] * len(places)],
            np.vstack([self.xyz, xyz]),
            np.vstack([self.sigma, xyz * np.nan]),
        )
