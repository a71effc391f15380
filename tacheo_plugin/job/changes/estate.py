"""The parcels of a job, as its changes are made one after the other."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ...errors import InputError
from ...findings import NOWHERE
from ...geometry.arcs import Sides
from ...geometry.inside import inner_points
from ...geometry.near import SNAP
from ...geometry.shapes import read_shapes
from ...i18n import tr
from ...listing import first_few
from ...model import Points
from ...parcels.areas import measure, share_out
from ...parcels.cuts import LEAST_PART, cut_parcel
from ...parcels.division import Division, cut_again
from ...parcels.merging import merge_parcels
from ...parcels.outlines import area_of, land_sides, moved_sides, with_corner, with_moves
from ...parcels.parcel import Parcel, PointFinder, outlines_of
from ...parcels.parts import part_name, report_shape, require_outlines
from ...plan.codes import CodeTable
from ...progress import Progress
from ..hand.anchors import Follower, anchor_at
from ..hand.land import SAME_AREA, Plot, match_plots
from .corners import NewCorners
from .recipe import ChangeStatus, ParcelChange, TiedOrder
from .ties import ParcelTies, followed_line, followed_order

Amend = Callable[[str, Sequence[Parcel], int], "list[Parcel]"]


class Outcome(NamedTuple):
    """What one change did."""

    change: ParcelChange
    before: Sequence[Parcel]
    after: Sequence[Parcel]
    limits: Sides | None = None  # those that a division makes, or that a merge removes
    division: Division | None = None


class Estate:
    def __init__(
        self,
        parcels: Sequence[Parcel],
        points: Points,
        last_corner: int = 0,
        renamed: Mapping[str, str] | None = None,
        amend: Amend = lambda mark, lots, first_row: list(lots),
    ) -> None:
        """`amend` gives the lots of a change what was typed on them."""
        self._all, self._amend = list(parcels), amend  # Lots are added, and their parents stay.
        self.rows = list(range(len(parcels)))  # of those that exist now
        self.corners = NewCorners(points, last_corner, renamed or {})
        self.outcomes: list[Outcome] = []

    @property
    def points(self) -> Points:
        return self.corners.points

    @property
    def follower(self) -> Follower:
        return self.corners.follower

    @property
    def parcels(self) -> list[Parcel]:
        parcels, finder = [self._all[row] for row in self.rows], PointFinder(self.points, SNAP)
        return [replace(parcel, finder=finder) for parcel in parcels] if self.outcomes else parcels

    def replay(self, changes: Sequence[ParcelChange], progress: Progress) -> None:
        self.corners.reserve(changes)
        for change in changes:
            change.status = ChangeStatus.UNDONE if change.is_undone else ChangeStatus.WAITING
            try:
                if not change.is_undone:
                    self.make(change, progress)
                    change.status = ChangeStatus.APPLIED
            except InputError as error:
                message = tr(
                    "Change {number} of the parcels is not made. {cause}", number=change.number, cause=error
                )
                place = next((plot.inner.place for plot in change.recipe.parents), NOWHERE)
                progress.warn("change_waiting", message, subject=str(change.number), place=place)

    def make(self, change: ParcelChange, progress: Progress) -> Outcome:
        """If it raises an `InputError`, nothing has changed."""
        if change.unread:
            raise InputError(tr("Its field “recipe” cannot be read. Delete its row in the table “changes”."))
        recipe, rows = change.recipe, self._find(change.recipe.parents)
        before = [self._all[row] for row in rows]
        recipe.parents = [
            plot._replace(given=parcel.name, area=area_of(parcel.polygons))
            for plot, parcel in zip(recipe.parents, before)
        ]
        self._refuse_twins(recipe.lots, rows)
        if recipe.order:
            outcome = self._divide(change, recipe.order, rows[0], progress)
        elif recipe.imported:
            outcome = Outcome(change, [], _imported(change))
        else:
            merger = merge_parcels(before, recipe.lots[0], progress)
            outcome = Outcome(change, before, [merger.parcel], merger.removed)
        parents = tuple(parcel.name for parcel in before)
        lots = [
            replace(lot, given=change.mark + lot.name, change=change.number, parents=parents)
            for lot in outcome.after
        ]
        first = len(self._all)
        self._all += self._amend(change.mark, lots, first)
        at = min((self.rows.index(row) for row in rows), default=len(self.rows))
        self.rows[at:] = [*range(first, len(self._all)), *(row for row in self.rows[at:] if row not in rows)]
        self.outcomes.append(outcome._replace(after=self._all[first:]))
        return self.outcomes[-1]

    def report(self, codes: CodeTable, progress: Progress) -> None:
        """Whoever signs the survey must know which parcels do not come from the field books."""
        if self.outcomes:
            message = tr(
                "Divisions, merges or imports have made these parcels: {parcels}. The table “changes” lists "
                "them, and each can be undone there.",
                parcels=first_few([self._all[row].name for row in self.rows if self._all[row].change]),
            )
            progress.info("parcels_changed", message)
        for outcome in self.outcomes:
            if outcome.change.recipe.imported:
                corners = read_shapes(outlines_of(outcome.after)).sides.start
                self.corners.compare(outcome.change.number, corners, codes, progress)

    def _find(self, parents: Sequence[Plot]) -> list[int]:
        """The same land, whatever its number now is."""
        parcels = [self._all[row] for row in self.rows]
        shapes, nowhere = read_shapes(outlines_of(parcels)), anchor_at(NOWHERE)
        plots = [Plot(parcel.name, area, nowhere) for parcel, area in zip(parcels, measure(shapes).area)]
        followed = [plot._replace(inner=self.follower.follow(plot.inner)) for plot in parents]
        matches = match_plots(followed, plots, shapes) if parents else {}
        for i, plot in enumerate(parents):
            if i not in matches or not abs(plots[matches[i].row].area / plot.area - 1) <= SAME_AREA:
                message = tr(
                    "The job no longer has parcel {parcel} of about {area:.0f} m². Bring it back, or undo "
                    "this change in the table “changes”.",
                    parcel=plot.given,
                    area=plot.area,
                )
                raise InputError(message)
        return [self.rows[matches[i].row] for i in range(len(parents))]

    def _refuse_twins(self, names: Sequence[str], leaving: Sequence[int]) -> None:
        taken = {self._all[row].name for row in self.rows if row not in leaving}
        for name in names:
            if name in taken:
                raise InputError(tr("Two parcels would have the number {parcel}. Renumber one.", parcel=name))
            taken.add(name)

    def _divide(self, change: ParcelChange, order: TiedOrder, row: int, progress: Progress) -> Outcome:
        recipe, parent, follower = change.recipe, self._all[row], self.follower
        require_outlines([parent])
        sides = land_sides(parent.polygons)
        if change.is_fixed and recipe.limits:
            seeds = [(follower.follow(anchor).place, part) for anchor, part in recipe.seeds]
            division = cut_again(sides, followed_line(recipe.limits, sides, follower), seeds, progress)
        else:
            division = cut_parcel(parent.name, sides, followed_order(order, sides, follower), progress)
        recipe.lots = recipe.lots or self._lot_names(parent.name, len(division.parts))
        if len(division.parts) != len(recipe.lots) or min(division.areas) < LEAST_PART / 2:
            message = tr(
                "Its limits no longer make the same lots of parcel {parcel}. Undo it, and divide again.",
                parcel=parent.name,
            )
            raise InputError(message)
        report_shape(parent.name, recipe.lots, division, parent.inner, progress)

        places = [corner.place for corner in division.corners]
        corners = self.corners.named(change, places, progress)
        if not (change.is_fixed and recipe.limits):
            ties = ParcelTies(sides, self._without(corners))
            recipe.corners.update({name: ties.anywhere(place) for name, place in corners.items()})
            recipe.limits = ties.line(division.limits)
            recipe.seeds = [(ties.inside(place), part) for place, part in division.seeds]
        moves = self.corners.add(change, corners, progress)
        self._give_corners(places, moves)
        parts = [with_moves(polygons, moves) for polygons in division.parts]
        declared = share_out(parent.declared, list(map(area_of, parts)))
        inner = {part: place for place, part in reversed(division.seeds)}
        lots = [
            Parcel(name, parts[i], parent.owner, declared[i], inner=inner[i])
            for i, name in enumerate(recipe.lots)
        ]
        return Outcome(change, [self._all[row]], lots, moved_sides(division.limits, moves), division)

    def _without(self, corners: Mapping[str, complex]) -> Points:
        """A corner is not tied to its own mark, which may be shot again."""
        xyz = self.points.xyz.copy()
        xyz[[self.points.index[name] for name in corners if name in self.points.index]] = np.nan
        return replace(self.points, xyz=xyz)

    def _lot_names(self, parent: str, count: int) -> list[str]:
        """The numbers of a division that was undone are given again, but not those of any parcel."""
        taken = {self._all[row].name for row in self.rows}
        names = (part_name(parent, number) for number in range(1, count + len(taken) + 1))
        return [name for name in names if name not in taken][:count]

    def _give_corners(self, places: Sequence[complex], moves: Mapping[complex, complex]) -> None:
        """Every parcel that has a side through one of the places gains a corner there."""
        shapes = read_shapes(outlines_of([self._all[row] for row in self.rows]))
        touched: set[int] = set()
        for place in places:
            is_near = np.abs(shapes.sides.nearest(place) - place) <= SNAP
            for row in {self.rows[feature] for feature in shapes.feature[is_near].tolist()}:
                self._all[row] = replace(self._all[row], polygons=with_corner(self._all[row].polygons, place))
                touched.add(row)
        for row in touched:
            self._all[row] = replace(self._all[row], polygons=with_moves(self._all[row].polygons, moves))


def _imported(change: ParcelChange) -> list[Parcel]:
    parcels = [
        Parcel(name, list(map(bytes.fromhex, polygons)), owner, declared)
        for name, (owner, declared, polygons) in zip(change.recipe.lots, change.recipe.imported)
    ]
    inner = inner_points(read_shapes(outlines_of(parcels)))
    return [replace(parcel, inner=inner.get(i, NOWHERE)) for i, parcel in enumerate(parcels)]
