"""From the marks as they were read to marks with grid coordinates and altitudes."""

from __future__ import annotations

from collections.abc import Sequence

from ...geodesy.earth import Earth
from ...model import Mark
from ...progress import Progress
from .heights import with_heights
from .occupations import one_for_each_point
from .plan import on_the_grid


def place_marks(marks: Sequence[Mark], earth: Earth, progress: Progress) -> list[Mark]:
    """What a computation takes: the occupations of a point are made one. Other marks pass unchanged."""
    return one_for_each_point(locate_marks(marks, earth, progress), progress)


def locate_marks(marks: Sequence[Mark], earth: Earth, progress: Progress) -> list[Mark]:
    """The same rows, with the x, y and z that their latitudes, longitudes and ellipsoidal heights give."""
    located = list(marks)
    rows = [i for i, mark in enumerate(marks) if mark.use and mark.latitude is not None]
    if rows:
        in_plan = on_the_grid([marks[i] for i in rows], earth, progress)
        for i, mark in zip(rows, with_heights(in_plan, earth, progress)):
            located[i] = mark
    return located
