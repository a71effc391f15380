"""Chooses the way from a GNSS receiver's latitudes and longitudes, or from another CRS, to a survey's CRS.

PROJ is never left to choose: where it lacks a transformation it makes one up, and raises no error.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Optional

import numpy as np

from ..arrays import Coordinates, Floats
from .ellipsoid import WGS84_AXIS
from .proj import Grid, Operation, operations, transformed

# A receiver is in the frame of its RTK network. These agree within a metre, but the accurate
# transformations to Europe's old datums start from ETRS89 or RGF93.
_RECEIVER_FRAMES = ("EPSG:4326", "EPSG:4258", "EPSG:4171")
_SAME_FRAME = 3.0  # metres: satellite-based datums differ by less, and older ones by far more


class Passage(NamedTuple):
    """The way that is taken. With no `operation`, latitudes are projected on the CRS's own datum."""

    operation: Optional[Operation]
    better: Optional[Operation] = None  # a more accurate one, whose grid is not installed
    is_assumed: bool = False  # PROJ cannot confirm that the CRS's datum is a satellite-based one

    def applied(self, crs: str, x: Floats, y: Floats, z: Floats) -> Coordinates:
        """Eastings and northings in `crs`; infinite where they cannot be computed."""
        if self.operation is None:
            return Grid(crs).xy(x, y)
        return transformed(self.operation.pipeline, x, y, z)[:, :2]

    @property
    def is_blocked(self) -> bool:
        """The only transformations need a grid that is not installed."""
        return self.operation is not None and not self.operation.pipeline


def from_receiver(crs: str, lon: float, lat: float) -> Passage | None:
    """None if there is only a ballpark transformation at this place."""
    found = operations(_RECEIVER_FRAMES[0], crs, lon, lat)
    if has_satellite_ellipsoid(crs):
        usable = next((operation for operation in found if operation.pipeline), None)
        if usable is None:
            return Passage(None, is_assumed=not found)
        at = np.array([[lon], [lat], [0.0]])
        shift = Passage(usable).applied(crs, *at) - Passage(None).applied(crs, *at)
        if not np.hypot(*shift[0]) > _SAME_FRAME:
            return Passage(None)
    european = [each for frame in _RECEIVER_FRAMES[1:] for each in operations(frame, crs, lon, lat)]
    return _best([*european, *found])


def has_satellite_ellipsoid(crs: str) -> bool:
    facts = Grid(crs).facts()
    return abs(facts.semi_major - WGS84_AXIS) < 0.5 and not facts.prime_meridian


@lru_cache(maxsize=32)
def has_satellite_datum(crs: str, lon: float, lat: float) -> bool:
    """A few old datums, such as the Greek one, have the same ellipsoid in another place."""
    passage = from_receiver(crs, lon, lat) if has_satellite_ellipsoid(crs) else None
    return passage is not None and passage.operation is None


def between(source: str, target: str, lon: float, lat: float) -> Passage | None:
    """From one CRS to another. None if there is only a ballpark transformation at this place."""
    return _best(operations(source, target, lon, lat))


def _best(found: Sequence[Operation]) -> Passage | None:
    if not found:
        return None
    # Among equals, one that can be used comes first. Then PROJ's order stands.
    best = min(found, key=lambda operation: (operation.accuracy, not operation.pipeline))
    usable = min((each for each in found if each.pipeline), key=lambda each: each.accuracy, default=best)
    return Passage(
        usable, best if (best.missing and math.isfinite(best.accuracy)) or usable.missing else None
    )
