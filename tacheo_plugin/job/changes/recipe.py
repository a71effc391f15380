"""What the job keeps of a change to its parcels, so that it can be made again when the survey has moved."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple

from ...i18n import tr
from ...model import Points
from ...parcels.cuts import CutDirection
from ..hand.anchors import Anchor, Follower, anchors_of
from ..hand.land import Plot, plot_of

PLANNED_SUFFIX = "-plan"  # of a new corner, once a measured point has its name
LOT_MARK = "\t"  # begins `Parcel.given` in a parcel that a change made; no typed number can


class ChangeStatus(Enum):
    PENDING = "pending"  # recorded since the latest computation
    APPLIED = "applied"
    WAITING = "waiting"  # it cannot be made in the survey as it now is
    UNDONE = "undone"


class TiedSide(NamedTuple):
    start: Anchor
    end: Anchor
    alpha: float


class TiedOrder(NamedTuple):
    """A `CutOrder` whose places follow the survey."""

    area: float | None = None
    shares: Sequence[float] = ()
    near: Anchor | None = None
    through: Anchor | None = None
    direction: str = CutDirection.FREE.value
    frontage: float | None = None
    line: Sequence[TiedSide] = ()

    def words(self) -> str:
        is_square = self.direction == CutDirection.SQUARE.value
        is_free = self.direction == CutDirection.FREE.value
        if self.line:
            return tr("along a line")
        words = []
        if self.area is not None:
            words.append(f"{self.area:.2f} m²")
        elif self.frontage is None and (self.through is None or is_free):
            words.append(tr("shares {shares}", shares=":".join(f"{share:g}" for share in self.shares)))
        if self.frontage is not None:
            words.append(tr("frontage of {frontage:.2f} m", frontage=self.frontage))
        if self.through is not None:
            name = self.through.point
            words.append(tr("through {point}", point=name) if name else tr("through a point"))
        if not is_free or (self.through is None and self.frontage is None):
            words.append(tr("square to a side") if is_square else tr("parallel to a side"))
        return ", ".join(words)


class ImportedParcel(NamedTuple):
    owner: str
    declared: float
    polygons: Sequence[str]  # WKB, in hexadecimal


@dataclass
class Recipe:
    parents: list[Plot] = field(default_factory=list)
    lots: list[str] = field(default_factory=list)  # the numbers that it gives
    order: TiedOrder | None = None
    imported: list[ImportedParcel] = field(default_factory=list)
    # The division as it was last computed. It is repeated as it stands once its corners are fixed.
    corners: dict[str, Anchor] = field(default_factory=dict)
    limits: list[TiedSide] = field(default_factory=list)
    seeds: list[tuple[Anchor, int]] = field(default_factory=list)

    def rename_points(self, renamed: Mapping[str, str]) -> None:
        """A point's new name is known for one computation only, and its old one may go to another place."""
        for name, value in vars(self).items() if renamed else ():
            setattr(self, name, _renamed(value, renamed))

    @classmethod
    def restored(cls, text: str) -> Recipe:
        stored, order = json.loads(text), None
        if stored["order"]:
            order = TiedOrder(*stored["order"])
            near, through = (place and _anchor(place) for place in (order.near, order.through))
            direction = CutDirection(order.direction).value
            order = order._replace(near=near, through=through, direction=direction, line=_sides(order.line))
        return cls(
            list(map(plot_of, stored["parents"])),
            list(stored["lots"]),
            order,
            [ImportedParcel(*parcel) for parcel in stored["imported"]],
            {name: _anchor(anchor) for name, anchor in dict(stored["corners"]).items()},
            _sides(stored["limits"]),
            [(_anchor(anchor), part) for anchor, part in stored["seeds"]],
        )


@dataclass
class ParcelChange:
    """One row of the table `changes`."""

    number: int
    date: str
    recipe: Recipe
    status: ChangeStatus = ChangeStatus.PENDING
    is_fixed: bool = False
    is_undone: bool = False
    unread: str = ""  # a recipe that makes no sense, which is kept as it is

    @property
    def action(self) -> str:
        return "divide" if self.recipe.order else "import" if self.recipe.imported else "merge"

    @property
    def mark(self) -> str:
        """It tells its lots from other parcels that have had their numbers."""
        return f"{LOT_MARK}{self.number} "

    def stored(self) -> dict[str, Any]:
        recipe = self.recipe
        return {
            "change": self.number,
            "date": self.date,
            "action": self.action,
            "parcels": ", ".join(plot.given for plot in recipe.parents),
            "lots": ", ".join(recipe.lots),
            "method": recipe.order.words() if recipe.order else "",
            "status": self.status.value,
            "fixed": self.is_fixed,
            "undo": self.is_undone,
            "recipe": self.unread or json.dumps(vars(recipe), separators=(",", ":")),
        }

    @classmethod
    def restored(cls, row: Mapping[str, Any]) -> ParcelChange:
        status = {status.value: status for status in ChangeStatus}.get(row["status"], ChangeStatus.PENDING)
        change = cls(row["change"], row["date"], Recipe(), status, row["fixed"], row["undo"])
        try:
            change.recipe = Recipe.restored(row["recipe"])
        except (LookupError, TypeError, ValueError):
            change.unread = row["recipe"] or "?"
        return change


def with_foreseen(points: Points, changes: Sequence[ParcelChange]) -> Points:
    """Adds the new corners where their sides carry them, which is very near to where they will be."""
    for change in changes:
        follower, places = Follower(points, {}), {}
        for name, anchor in () if change.is_undone else change.recipe.corners.items():
            places[name + PLANNED_SUFFIX if name in points.index else name] = follower.follow(anchor).place
        points = points.with_planned(places)
    return points


def _renamed(value: Any, renamed: Mapping[str, str]) -> Any:
    """Any part of a recipe, with the new names in its anchors."""
    if isinstance(value, Anchor):
        point = renamed.get(value.point, value.point)
        return value._replace(point=point, guides=_renamed(value.guides, renamed))
    if isinstance(value, dict):
        return {key: _renamed(part, renamed) for key, part in value.items()}
    if isinstance(value, (list, tuple)):
        return getattr(value, "_make", type(value))(_renamed(part, renamed) for part in value)
    return value


def _anchor(stored: Any) -> Anchor:
    return anchors_of([stored])[0]


def _sides(stored: Sequence[Any]) -> list[TiedSide]:
    return [TiedSide(_anchor(start), _anchor(end), alpha) for start, end, alpha in stored]
