"""Finds a total station that was set up in local coordinates, in a file whose GNSS points are on a grid."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...i18n import tr
from ...listing import number
from ...model import Mark, Observation, Role
from ...progress import Progress

_OUT_OF_SIGHT = 100_000.0  # metres


def without_sights_across_frames(
    observations: Sequence[Observation], marks: Sequence[Mark], gnss: Sequence[Mark], progress: Progress
) -> list[Observation]:
    """Switches off the sights from such a station to GNSS points, which they would drag across the map.

    `marks` are the file's other points. A station that is not control will find its true place.
    """
    occupied = {m.name: (m.x, m.y) for m in gnss if m.use and m.x is not None and m.y is not None}
    held = {
        m.name: (m.x, m.y) for m in marks if m.role is Role.CONTROL and m.x is not None and m.y is not None
    }
    rows, told = list(observations), set()
    for i, row in enumerate(rows):
        if not row.use or row.station in occupied or row.station not in held or row.target not in occupied:
            continue
        gap = math.dist(held[row.station], occupied[row.target])
        if gap < _OUT_OF_SIGHT:
            continue
        rows[i] = row._replace(use=False)
        if row.station not in told:
            told.add(row.station)
            message = tr(
                "Station {station} sights the GNSS point {point}, but their coordinates are {gap} km apart, "
                "so the station is in local coordinates. Its sights to GNSS points are switched off: give it "
                "its grid coordinates, and tick their “use”.",
                station=row.station,
                point=row.target,
                gap=number(gap / 1000, 0),
            )
            progress.fault("two_frames", message, subject=row.station, file=row.file, line=row.line, size=gap)
    return rows
