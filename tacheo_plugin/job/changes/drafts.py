"""A new change, as the user asks for it. `Estate.make` tries it, and names its lots and corners."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

import numpy as np

from ...errors import InputError
from ...geometry.inside import inner_points
from ...geometry.near import SNAP
from ...geometry.shapes import read_shapes
from ...i18n import tr
from ...model import Points
from ...parcels.cuts import CutOrder
from ...parcels.outlines import area_of, land_sides
from ...parcels.parcel import Parcel, PointFinder, outlines_of
from ...parcels.parts import Divided, require_outlines
from ..hand.land import Plot
from .estate import Estate, Outcome
from .recipe import ImportedParcel, ParcelChange, Recipe
from .ties import ParcelTies


def parcel_named(estate: Estate, name: str) -> Parcel:
    found = [parcel for parcel in estate.parcels if parcel.name == name]
    if len(found) > 1:
        raise InputError(
            tr("Several parcels have the same number: {parcels}. Give each its own.", parcels=name)
        )
    if not found:
        message = tr(
            "The job has no parcel {parcel}. Check the number, and compute the job if you have changed it.",
            parcel=name,
        )
        raise InputError(message)
    return found[0]


def new_division(number: int, estate: Estate, name: str, order: CutOrder) -> ParcelChange:
    order.check()
    parcel = parcel_named(estate, name)
    plots = _plots(estate, [parcel])
    return _new(
        number, Recipe(plots, order=ParcelTies(land_sides(parcel.polygons), estate.points).order(order))
    )


def new_merge(number: int, estate: Estate, names: Sequence[str], name: str) -> ParcelChange:
    parcels = [parcel_named(estate, parent) for parent in dict.fromkeys(names)]
    return _new(number, Recipe(_plots(estate, parcels), [name or "+".join(dict.fromkeys(names))]))


def new_import(number: int, parcels: Sequence[Parcel]) -> ParcelChange:
    require_outlines(parcels)
    imported = [
        ImportedParcel(parcel.owner, parcel.declared, [polygon.hex() for polygon in parcel.polygons])
        for parcel in parcels
    ]
    return _new(number, Recipe(lots=[parcel.name for parcel in parcels], imported=imported))


def as_divided(outcome: Outcome, points: Points) -> Divided:
    """A division that was made, as the layers and the report of a division take it."""
    parent, corners = outcome.before[0], outcome.division.corners if outcome.division else []
    names = PointFinder(points, SNAP).names(np.array([corner.place for corner in corners], complex))
    areas = [area_of(lot.polygons) for lot in outcome.after]
    return Divided(
        parent.name, area_of(parent.polygons), list(outcome.after), areas, dict(zip(names, corners))
    )


def _plots(estate: Estate, parcels: Sequence[Parcel]) -> list[Plot]:
    require_outlines(parcels)
    inner = inner_points(read_shapes(outlines_of(parcels)))
    ties = (ParcelTies(land_sides(parcel.polygons), estate.points) for parcel in parcels)
    return [
        Plot(parcel.name, area_of(parcel.polygons), tie.inside(inner[i]))
        for i, (parcel, tie) in enumerate(zip(parcels, ties))
    ]


def _new(number: int, recipe: Recipe) -> ParcelChange:
    return ParcelChange(number, date.today().isoformat(), recipe)
