"""A line of the plan, whose vertices know the points that they stand on."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..geometry.wkb import Step, Vertex, curve_wkb
from .codes import Code, CodeKind


class NamedVertex(NamedTuple):
    xyz: Vertex  # z is NaN where there is no height
    point: str = ""  # empty where the vertex is on no named point
    is_arc_middle: bool = False  # an arc runs from the vertex before, through this one, to the next


@dataclass(frozen=True)
class Line:
    code: Code
    number: str  # of its string: the 2 of MUR2
    vertices: Sequence[NamedVertex]  # two or more; a closed line ends with its first vertex again
    edit: int = 0  # the id of the hand work that drew it; 0 for a line that the codes drew
    note: str = ""  # from its points' codes

    @property
    def is_closed(self) -> bool:
        return self.vertices[0].xyz[:2] == self.vertices[-1].xyz[:2]

    @cached_property
    def wkb(self) -> bytes:
        """A CompoundCurveZ."""
        steps: list[Step] = [
            (before.xyz if before.is_arc_middle else None, vertex.xyz)
            for before, vertex in zip(self.vertices, self.vertices[1:])
            if not vertex.is_arc_middle
        ]
        return curve_wkb(self.vertices[0].xyz, steps)


def boundaries_among(lines: Iterable[Line]) -> list[bytes]:
    """The WKB of the lines that bound parcels."""
    return [line.wkb for line in lines if line.code.kind is CodeKind.BOUNDARY]
