"""Joins parcels that touch into one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.arcs import Sides
from ..geometry.faces import Faces
from ..geometry.near import SNAP
from ..geometry.noding import Graph
from ..grouping import connected
from ..i18n import tr
from ..listing import first_few
from ..progress import Progress
from .cuts import LEAST_PART
from .division import EXACT
from .outlines import land_sides
from .parcel import Parcel
from .parts import require_outlines


class Merger(NamedTuple):
    parcel: Parcel
    removed: Sides  # the limits between them


def merge_parcels(parcels: Sequence[Parcel], name: str, progress: Progress) -> Merger:
    """With no `name`, 12 and 13 become 12+13. Every outer corner stays, since neighbours may end there."""
    if len(parcels) < 2:
        raise InputError(tr("A merge needs two parcels or more. Select them, or give their numbers."))
    require_outlines(parcels)
    names, outlines = [parcel.name for parcel in parcels], [land_sides(p.polygons) for p in parcels]
    sides = Sides.joined(outlines)
    # Snapping changes the area a little, so it is used only where the sides are not shared exactly.
    exact, snapped = (Faces(Graph(sides, progress.part(0, 0), snap)) for snap in (EXACT, SNAP))
    faces = (
        exact if abs(exact.graph.edges.length.sum() - snapped.graph.edges.length.sum()) < 0.05 else snapped
    )
    graph, cover = faces.graph, faces.cover(np.ones(len(sides)))
    if faces.area[cover > 1].sum() > LEAST_PART:
        raise InputError(tr("Parcels {parcels} overlap. Correct them first.", parcels=first_few(names)))

    holder = np.repeat(np.arange(len(parcels)), list(map(len, outlines)))[graph.use_side]
    group = connected(len(parcels) + len(graph.edges), holder, len(parcels) + graph.use_edge)
    if apart := [other for other, number in zip(names, group) if number != group[0]]:
        message = tr(
            "Parcel {parcel} shares no side with {others}, so they cannot be merged. Choose parcels that "
            "touch.",
            parcel=apart[0],
            others=first_few([other for other in names if other not in apart]),
        )
        raise InputError(message)

    land, name = np.flatnonzero(cover > 0), name or "+".join(names)
    owners = list(dict.fromkeys(parcel.owner for parcel in parcels if parcel.owner))
    inner = complex(faces.inner_points(land[[faces.area[land].argmax()]])[0])
    if len(owners) > 1:
        message = tr(
            "The parcels merged into {parcel} have different owners: {owners}. Check that this is allowed.",
            parcel=name,
            owners=first_few(owners),
        )
        progress.warn("merged_owners", message, subject=name, place=inner)
    declared = round(math.fsum(parcel.declared for parcel in parcels), 6)
    polygons = faces.polygons(set(land.tolist()))
    merged = Parcel(name, polygons, ", ".join(owners), declared, inner=inner, parents=tuple(names))
    return Merger(merged, graph.edges[(cover[faces.face] > 0).reshape(-1, 2).all(axis=1)])
