"""Tells the user what the start values had to assume for want of control."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...i18n import tr
from ...listing import first_few
from ...model import Mark
from ...progress import Progress
from ..reduction.sights import Sights
from .heights import LOCAL_HEIGHT, Heights
from .known import Known
from .placing import LOCAL_ORIGIN, Placing


def announce_plan(sights: Sights, known: Known, placing: Placing, progress: Progress) -> None:
    names = sights.names
    if placing.held and np.isnan(known.xyz[placing.held[0], 0]):
        progress.warn(
            "local_coordinates",
            tr(
                "There is no control point, so the coordinates are local: the first station, {station}, is "
                "held at x {x}, y {y}. Give control points to tie the survey to a grid.",
                station=names[placing.held[0]],
                x=f"{LOCAL_ORIGIN[0]:g}",
                y=f"{LOCAL_ORIGIN[1]:g}",
            ),
            subject=names[placing.held[0]],
        )
    elif placing.held:
        progress.warn(
            "held_position",
            tr(
                "No control point fixes {stations}, so the coordinates found in the carnet are held there. "
                "Give control points to have them checked.",
                stations=first_few([names[point] for point in placing.held]),
            ),
            **_about_mark(known.mark_xy[placing.held[0]]),
        )
    if placing.zeroed >= 0:
        progress.warn(
            "north_assumed",
            tr(
                "Nothing gives north, so the orientation of the first set-up is held: the zero of the circle "
                "at {station} is taken for north. A second control point or an azimuth would orient the "
                "survey.",
                station=names[placing.zeroed],
            ),
            subject=names[placing.zeroed],
        )
    elif placing.held_setups:
        stations = dict.fromkeys(names[sights.setup_station[setup]] for setup in placing.held_setups)
        row = sights.rows[int(np.argmax(sights.setup == placing.held_setups[0]))]
        progress.warn(
            "held_orientation",
            tr(
                "No sight to a known or shared point orients {stations}, so the instrument's own orientation "
                "is held there, unchecked.",
                stations=first_few(list(stations)),
            ),
            subject=row.station,
            file=row.file,
            line=row.line,
        )


def announce_heights(
    sights: Sights, known: Known, heights: Heights, placing: Placing, progress: Progress
) -> None:
    names = sights.names
    if heights.held and np.isnan(known.xyz[heights.held[0], 2]):
        point = heights.held[0]
        text = tr(
            "There is no known height, so the heights are local: {point} is held at {z} m.",
            point=names[point],
            z=f"{LOCAL_HEIGHT:g}" if heights.z[point] == LOCAL_HEIGHT else f"{heights.z[point]:.3f}",
        )
        if placing.held:  # The user has just been warned that the plan has no control either.
            progress.info("local_heights", text, subject=names[point])
        else:
            progress.warn("local_heights", text, subject=names[point])
    elif heights.held:
        progress.info(
            "held_height",
            tr(
                "No control height reaches {points}, so the height found in the carnet is held there.",
                points=first_few([names[point] for point in heights.held]),
            ),
            **_about_mark(known.mark_z[heights.held[0]]),
        )
    lost = np.flatnonzero(heights.is_measured & np.isnan(heights.z) & np.isfinite(placing.at))
    if len(lost):
        progress.warn(
            "no_height",
            tr(
                "No known height reaches {points}, so their heights are left empty. Give the height of one "
                "of them, or the missing instrument heights.",
                points=first_few([names[point] for point in lost]),
            ),
            subject=names[lost[0]],
        )


def _about_mark(mark: Mark | None) -> dict[str, Any]:
    return {} if mark is None else {"subject": mark.name, "file": mark.file, "line": mark.line}
