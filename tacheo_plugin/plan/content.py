"""What a drawing is made of. It comes from a survey, or from any layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..model import Points
from .hatching import Hatch


class PointLook(NamedTuple):
    """What a layer's fields say of a point. Whatever is empty is taken from its code."""

    symbol: str = ""
    size: float = 0  # metres on the ground
    note: str = ""
    layer: str = ""


class DrawnLine(NamedTuple):
    """A style or a layer that is empty is taken from the code."""

    code: str
    wkb: bytes | None
    style: str = ""
    note: str = ""
    layer: str = ""
    hatches: Sequence[Hatch] = ()


class DrawnParcel(NamedTuple):
    name: str
    wkb: bytes | None


class DrawnContour(NamedTuple):
    elevation: float | None  # None: the height of its vertices
    is_index: bool
    wkb: bytes | None


@dataclass(frozen=True)
class PlanContent:
    points: Points | None
    lines: Sequence[DrawnLine]
    parcels: Sequence[DrawnParcel]
    contours: Sequence[DrawnContour]
    looks: Sequence[PointLook] = ()  # one for each point, or none
