"""The questions on how to take the control: with x and y exchanged, or not at all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...corrections import correction
from ...findings import NOWHERE, Choice
from ...geodesy.earth import Earth
from ...i18n import tr
from ...listing import first_few
from ...model import Mark, Role
from ...progress import Progress
from ..reduction.sights import Sights
from .known import Known
from .shape import Shape
from .values import Start


def settle_axes(known: Known, start: Start, earth: Earth, shape: Shape, progress: Progress) -> Sequence[Mark]:
    """The marks, with x and y exchanged in the files whose control fits the CRS or the sights only so."""
    marks, used = known.marks, _control(known)
    for file in dict.fromkeys(mark.file for mark in used) if earth.crs else ():
        x, y = np.array([(mark.x, mark.y) for mark in used if mark.file == file], float).T
        if not earth.covers(x, y) and earth.covers(y, x):
            message = tr(
                "These points lie outside the area of {crs}, but inside it with x and y exchanged. Unless "
                "you answer otherwise, the two axes are exchanged.",
                crs=earth.name,
            )
            choices, about = _exchange(marks, used, {file})
            if progress.ask("crs", message, choices, **about) == "exchange":
                marks = _exchanged(marks, {file})
    if marks is known.marks and start.conflicts and shape.is_mirrored(known):
        message = tr(
            "The control points fit the sights only with x and y exchanged, as when the northing comes "
            "first. Unless you answer otherwise, the two axes are exchanged."
        )
        files = {mark.file for mark in used}
        choices, about = _exchange(marks, used, files)
        if progress.ask("axes", message, choices, **about) == "exchange":
            marks = _exchanged(marks, files)
    return marks


def without_idle_control(sights: Sights, known: Known, start: Start, progress: Progress) -> Sequence[Mark]:
    """The marks, less the control if it places nothing, as after a set-up that was tried and abandoned."""
    used, is_given = _control(known), known.in_plan(Role.CONTROL, Role.DATUM)
    is_placed, is_ranged = (
        np.isfinite(start.xyz[:, 0]),
        np.isfinite(sights.hz + np.fmax(sights.sd, sights.hd)),
    )
    is_lost = ~is_placed[sights.station]
    seen = is_lost & is_given[sights.target]
    if (
        not is_given[sights.station].any()
        or (is_placed & ~is_given).any()
        or not is_ranged.any()
        or (is_ranged & (seen | ~is_lost)).any()
        or len(np.unique(sights.target[seen])) > 1
    ):
        return known.marks
    message = tr(
        "The control points {points} place no other station or point, as after a set-up that was abandoned. "
        "Unless you answer otherwise, they are left out, and the survey is computed in local coordinates.",
        points=first_few(mark.name for mark in used),
    )
    choices = Choice("local", tr("Leave them out")), Choice("keep", tr("Keep them as written"))
    if progress.ask("control_unused", message, choices, **_about(used[0])) == "keep":
        return known.marks
    names = {mark.name for mark in used}
    return [mark._replace(use=False) if mark.name in names else mark for mark in known.marks]


def _control(known: Known) -> list[Mark]:
    """The marks that give the control and datum points of the sights their positions."""
    return [mark for mark in known.mark_xy if mark is not None and mark.role is not Role.START]


def _exchange(
    marks: Sequence[Mark], used: Sequence[Mark], files: set[str]
) -> tuple[list[Choice], dict[str, Any]]:
    """The choices, and what the question is about."""
    cure = tuple(
        correction(old, field, getattr(new, field))
        for old, new in zip(marks, _exchanged(marks, files))
        for field in ("x", "y", "sx", "sy")
        if getattr(old, field) != getattr(new, field)
    )
    choices = [Choice("exchange", tr("Exchange them"), cure), Choice("keep", tr("Keep them as written"))]
    return choices, {**_about(next(mark for mark in used if mark.file in files)), "place": NOWHERE}


def _exchanged(marks: Sequence[Mark], files: set[str]) -> list[Mark]:
    return [m._replace(x=m.y, y=m.x, sx=m.sy, sy=m.sx) if m.file in files else m for m in marks]


def _about(mark: Mark) -> dict[str, Any]:
    return {"subject": mark.name, "file": mark.file, "line": mark.line}
