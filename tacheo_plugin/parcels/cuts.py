"""The ways to place the cuts of a division: by area, by direction, at a frontage, or along a line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..geometry.arcs import Sides
from ..geometry.noding import REACH
from ..i18n import tr
from ..progress import Progress
from .division import EXACT, Division, base_side, cut_along, cut_straight, divide, divide_across, snapped

LEAST_PART = 0.01  # m²


class CutDirection(Enum):
    FREE = "free"  # parallel to the side; but square to it at a frontage, and any through a point
    PARALLEL = "parallel"
    SQUARE = "square"


class CutOrder(NamedTuple):
    """How a parcel is to be divided. docs/reference/parcels.md lists the combinations."""

    area: float | None = None  # of the first part
    shares: Sequence[float] = (1, 1)  # the parts' proportions, where nothing else places the cuts
    near: complex | None = None  # the side to start from, and the end of it
    through: complex | None = None
    direction: CutDirection = CutDirection.FREE
    frontage: float | None = None  # metres along the boundary, from that end
    line: Sides | None = None

    @property
    def is_by_area(self) -> bool:
        if self.frontage is not None:
            return self.area is not None
        return self.line is None and (self.through is None or self.direction is CutDirection.FREE)

    def check(self) -> None:
        """Nothing that was given may be ignored."""
        has_direction = self.direction is not CutDirection.FREE
        has_shares = self.area is None and tuple(self.shares) != (1, 1)
        places = sum(given is not None for given in (self.through, self.frontage, self.line))
        is_placed_twice = places and has_direction and (self.area is not None or self.line is not None)
        is_idle = not self.is_by_area and (self.area is not None or has_shares)
        if places > 1 or is_placed_twice or is_idle:
            message = tr(
                "A cut cannot meet all these conditions. Give a line alone, or two of these: an area or "
                "shares, a direction, and a point or a frontage."
            )
            raise InputError(message)


def shares_of(text: str) -> list[float]:
    """From "2:1:1", or "1/2 1/4 1/4"."""
    try:
        shares = [float(Fraction(word)) for word in re.split(r"[:;\s]+", text.strip().replace(",", "."))]
    except (ValueError, ZeroDivisionError, OverflowError):
        shares = []
    if len(shares) < 2 or min(shares) <= 0:
        raise InputError(tr("“{text}” gives no shares. Write them like 2:1:1.", text=text))
    return shares


def cut_parcel(name: str, sides: Sides, order: CutOrder, progress: Progress) -> Division:
    """`sides` have the land on their left."""
    order.check()
    if order.line is not None:
        division = cut_along(sides, order.line, progress)
    elif order.frontage is not None:
        division = _at_frontage(name, sides, order, order.frontage, progress)
    elif order.direction is CutDirection.FREE:
        division = divide(sides, _areas(name, sides, order), order.near, order.through, progress)
    else:
        row, is_from_end = starting_corner(sides, order.near)
        direction = complex(sides.direction[row])
        if order.direction is CutDirection.SQUARE:
            direction *= 1j if is_from_end else -1j
        if order.through is not None:
            division = cut_straight(sides, snapped(sides, order.through, progress), direction, progress)
        elif order.direction is CutDirection.SQUARE:
            division = divide_across(sides, _areas(name, sides, order), direction, progress)
        else:
            division = divide(sides, _areas(name, sides, order), order.near, None, progress)
    if not order.is_by_area and (len(division.areas) < 2 or min(division.areas) < LEAST_PART):
        message = tr(
            "This cut does not divide parcel {parcel}, or leaves a sliver. Make it cross the parcel from "
            "side to side.",
            parcel=name,
        )
        raise InputError(message)
    return division


def starting_corner(sides: Sides, near: complex | None) -> tuple[int, bool]:
    """The row of the side to start from, and whether `near` is nearer to its end than to its start."""
    row = base_side(sides, near)
    return row, near is not None and bool(sides[[row]].locate(near)[0][0] > 0)


def _areas(name: str, sides: Sides, order: CutOrder) -> list[float]:
    """Of every part but the last."""
    whole = float(sides.swept(sides.start[0]).sum())
    shares = [whole * share / sum(order.shares) for share in order.shares[:-1]]
    areas = shares if order.area is None else [order.area]
    if min(*areas, whole - sum(areas)) < LEAST_PART:
        message = tr(
            "{area:.2f} m² cannot be cut off parcel {parcel}, which has {whole:.2f} m². Give an area "
            "that leaves two parts.",
            area=areas[0],
            parcel=name,
            whole=whole,
        )
        raise InputError(message)
    return areas


def _at_frontage(name: str, sides: Sides, order: CutOrder, frontage: float, progress: Progress) -> Division:
    """The frontage is measured along the boundary, round any bend. The first part has it."""
    row, is_from_end = starting_corner(sides, order.near)
    path = _ring_from(sides.reversed(is_from_end), row)
    ends = np.cumsum(path.length)
    if not REACH < frontage < ends[-1] - REACH:
        message = tr(
            "A frontage of {frontage:.2f} m does not fit on parcel {parcel}. Give another.",
            frontage=frontage,
            parcel=name,
        )
        raise InputError(message)
    i = int(np.searchsorted(ends, frontage - EXACT))
    side, along = path[[i]], frontage - ends[i] + path.length[[i]] / 2
    point = complex(side.at(along)[0])
    if order.area is not None:
        inside = complex(path.at(np.minimum(path.length, frontage) / 2 - path.length / 2)[0])
        return divide(sides, _areas(name, sides, order), inside, point, progress, is_exact=True)
    tangent = complex((side.direction * np.exp(1j * side.curvature * along))[0])
    direction = complex(path.direction[-1]) if order.direction is CutDirection.PARALLEL else 1j * tangent
    # The first part lies on the right of `direction`, and must be the one that the frontage comes from.
    return cut_straight(sides, point, direction * (-1 if (tangent / direction).imag < 0 else 1), progress)


def _ring_from(sides: Sides, row: int) -> Sides:
    """The sides of one ring in the order in which they are walked, from that row."""
    rows, is_left = [row], np.arange(len(sides)) != row
    while abs(sides.end[rows[-1]] - sides.start[row]) > EXACT and is_left.any():
        rows.append(int(np.argmin(np.where(is_left, np.abs(sides.start - sides.end[rows[-1]]), np.inf))))
        is_left[rows[-1]] = False
    return sides[rows]
