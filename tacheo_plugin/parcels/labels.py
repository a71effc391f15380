"""The points that give a parcel its number, by lying in it."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..geodesy.polar import positions
from ..model import Points
from ..plan.codes import CodeKind, CodeTable


class Label(NamedTuple):
    parcel: str
    place: complex
    owner: str = ""


def coded_labels(points: Points, codes: CodeTable) -> list[Label]:
    """From codes like PARC=12. Where the code has no number, the point's name is the number."""
    return [
        Label(word.number or name, place, coding.owner)
        for name, coding, place in zip(
            points.names, map(codes.read, points.codes), positions(points.xyz).tolist()
        )
        for word in coding.words
        if word.code.kind is CodeKind.LABEL and math.isfinite(abs(place))
    ]
