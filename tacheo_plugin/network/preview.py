"""Provisional positions, so that a carnet can be seen on the map as soon as it is imported."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..errors import InputError
from ..geodesy.earth import Earth
from ..i18n import tr
from ..model import Mark, Observation, Role
from ..progress import Progress
from .gnss.occupations import one_for_each_point
from .gnss.placing import locate_marks
from .start.as_instrument import provisional_xyz
from .start.provisional import prepare_network


def with_provisional(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> list[Mark]:
    """The marks, then the other points that can be placed. What a mark lacks is filled in as provisional.

    Faults that stop a computation are only warnings here: the import is what lets the user mend them.
    """
    located = locate_marks(marks, earth, progress)
    points = _with_sighted(observations, one_for_each_point(located, progress), earth, progress)
    occupied = {mark.name for mark in marks if mark.fix}
    if not occupied:
        return points
    # The layer keeps each occupation apart, and the computation takes their mean again.
    others = [point for point in points if point.name not in occupied and not point.fix]
    return [*(mark for mark in located if mark.name in occupied), *others]


def _with_sighted(
    observations: Sequence[Observation], marks: Sequence[Mark], earth: Earth, progress: Progress
) -> list[Mark]:
    points = list(marks)
    if not any(row.use for row in observations):
        return points
    try:
        network = prepare_network(observations, marks, earth, progress, asks=False)
    except InputError as error:
        text = tr("No provisional position could be computed. {cause}", cause=error)
        progress.warn("not_computed", text)
        return points
    given: dict[str, list[int]] = {}
    for i, mark in enumerate(marks):
        if mark.use:
            given.setdefault(mark.name, []).append(i)
    codes = {row.target: row.code for row in reversed(network.sights.rows) if row.code}
    for name, xyz in zip(network.sights.names, provisional_xyz(network, marks).tolist()):
        x, y, z = (value if math.isfinite(value) else None for value in xyz)
        if name not in given:
            if (x, z) != (None, None):
                points.append(Mark(name, x, y, z, codes.get(name, ""), Role.PROVISIONAL))
            continue
        own, first = [marks[i] for i in given[name]], given[name][0]
        mark = own[0]
        if z is not None and all(other.z is None for other in own):
            mark = mark._replace(z=z, role_z=Role.PROVISIONAL)
        if x is not None and all(other.x is None for other in own):
            role_z = None if mark.z is None else mark.role_z or mark.role
            mark = mark._replace(x=x, y=y, role=Role.PROVISIONAL, role_z=role_z)
        points[first] = mark
    return points
