"""A parcel's outline in words, as a deed would give it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..angles import AngleUnit, format_angle
from ..geodesy.polar import azimuth_of
from ..geometry.arcs import Sides, cross
from ..i18n import tr
from ..listing import number


def describe(sides: Sides, corners: Sequence[str], following: Sequence[int]) -> str:
    """`corners` names the start of each side, and `following` is the next side in its ring."""
    sentences, is_new_ring = [], True
    for i, after in enumerate(following):
        if is_new_ring:
            sentences.append(tr("Begin at corner {corner}.", corner=corners[i]))
        chord = complex(sides.end[i] - sides.start[i])
        figures = {
            "length": number(sides.length[i], 2),
            "azimuth": format_angle(azimuth_of(chord), AngleUnit.GON),
            "corner": corners[after],
        }
        if math.isfinite(sides.radius[i]):
            is_right = cross(chord, sides.middle[i] - sides.start[i]) > 0
            text = tr(
                "Go {length} m along an arc {side}, of radius {radius} m, whose chord is {chord} m at "
                "{azimuth} gon, to {corner}.",
                side=tr("to the right") if is_right else tr("to the left"),
                radius=number(abs(sides.radius[i]), 2),
                chord=number(abs(chord), 2),
                **figures,
            )
        else:
            text = tr("Go {length} m at {azimuth} gon to {corner}.", **figures)
        sentences.append(text)
        is_new_ring = after <= i
    return " ".join(sentences)
