"""From computed coordinates to `Points`: each with its codes and its role, and those that were only given."""

from __future__ import annotations

from itertools import chain

import numpy as np

from ...arrays import Coordinates, Lengths, Mask
from ...grouping import groups
from ...model import Points, Role
from ...progress import Progress
from ..reduction.sights import Sights
from ..start.known import Known, known_points


def survey_points(
    sights: Sights,
    known: Known,
    xyz: Coordinates,
    sigma: Lengths,
    progress: Progress,
) -> Points:
    """`xyz` and `sigma` are for the names of `sights`. The points that are only given follow them."""
    marks = [mark for mark in known.marks if mark.use]
    observed = set(sights.names)
    others = list(dict.fromkeys(mark.name for mark in marks if mark.name not in observed))
    given = known_points(others, marks, progress)
    roles = [Role.GIVEN if placed else Role.UNDETERMINED for placed in np.isfinite(given.xyz).any(axis=1)]
    codes: dict[str, dict[str, None]] = {}
    for name, code in chain(((r.target, r.code) for r in sights.rows), ((m.name, m.code) for m in marks)):
        if code:
            codes.setdefault(name, {})[code] = None
    names = [*sights.names, *others]
    return Points(
        names,
        [" ".join(codes.get(name, ())) for name in names],
        _roles(sights, known, xyz) + roles,
        np.vstack([xyz, given.xyz]),
        np.vstack([sigma, given.sigma]),
    )


def _roles(sights: Sights, known: Known, xyz: Coordinates) -> list[Role]:
    """Each point's role in plan. A point that is only levelled takes the role of its height."""
    count = len(sights.names)
    seen = np.concatenate([sights.target, sights.backsight[sights.backsight >= 0]])
    setup = np.concatenate([sights.setup, sights.setup[sights.backsight >= 0]])
    setups = np.bincount(seen[groups(seen, setup)[1]], minlength=count)
    is_levelled = ~sighted_in_plan(sights)
    cases = {
        Role.UNDETERMINED: np.isnan(xyz).all(axis=1),
        Role.CONTROL: known.in_plan(Role.CONTROL) | (is_levelled & known.in_height(Role.CONTROL)),
        Role.DATUM: known.in_plan(Role.DATUM) | (is_levelled & known.in_height(Role.DATUM)),
        Role.STATION: np.bincount(sights.station, minlength=count) > 0,
        Role.LINK: setups > 1,
        Role.DETAIL: np.ones(count, bool),
    }
    roles = list(cases)
    return [roles[i] for i in np.argmax(list(cases.values()), axis=0).tolist()]


def sighted_in_plan(sights: Sights) -> Mask:
    """Mask of the points that some observation tries to place in plan: not those only levelled."""
    length = np.where(sights.is_levelling, np.nan, sights.hd)
    in_plan = np.isfinite([sights.hz, sights.azimuth, sights.angle, sights.sd, length, sights.dx, sights.dy])
    ends = np.concatenate(
        [end[in_plan.any(axis=0)] for end in (sights.station, sights.target, sights.backsight)]
    )
    return np.bincount(ends[ends >= 0], minlength=len(sights.names)) > 0
