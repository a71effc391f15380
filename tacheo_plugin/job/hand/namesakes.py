"""Keeps hand work with its point when a later field book takes that point's name for another place."""

from __future__ import annotations

import math
from collections import defaultdict

from ...corrections import booked_name
from ...i18n import tr
from ...listing import first_few
from ...model import Points
from ...progress import Progress
from .edits import EditedLayer, EditList
from .points import written_points

_ANOTHER_POINT, _ADJUSTED = 1.0, 0.25  # metres; the second is as far as new sights may move a point


def follow_namesakes(
    layer: EditedLayer, surveyed: Points, edits: EditList, progress: Progress
) -> dict[str, str]:
    """The new names of the points of `layer` that are now `P~2` or the like. It moves their code edits."""
    names = [*surveyed.names, *layer.written.get("point", [])]
    families: dict[str, list[str]] = defaultdict(list)
    shared = {booked_name(name) for name in names if "~" in name}
    if not shared or not (layer.own_types or any(True for _ in edits)):
        return {}
    for name in surveyed.names:
        families[booked_name(name)].append(name)
    written, renamed = written_points(layer), {}
    for name, (x, y, _) in zip(written.names, written.xyz.tolist()):
        family = families[booked_name(name)] if booked_name(name) in shared else []
        gaps = {other: math.dist(surveyed.xyz[surveyed.index[other], :2], (x, y)) for other in family}
        near = [other for other, gap in gaps.items() if gap < _ADJUSTED]
        if len(near) == 1 and gaps.get(name, math.inf) > _ANOTHER_POINT:
            renamed[name] = near[0]
    for edit in edits.of("points", "code"):
        edit.subject = renamed.get(edit.subject, edit.subject)
    if renamed:
        message = tr(
            "These points have another name now, since their name stands for two places: {points}. What you "
            "drew to them or typed on them stays at the same place.",
            points=first_few(f"{old} → {new}" for old, new in renamed.items()),
        )
        progress.warn("points_renamed", message, subject=next(iter(renamed.values())))
    return renamed
