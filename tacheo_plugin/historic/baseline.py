"""A base that was measured with a tape or a wire, reduced to sea level. Metres and degrees Celsius."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple, Optional

import numpy as np

from ..errors import InputError
from ..geodesy.earth import MEAN_RADIUS
from ..i18n import tr
from ..listing import first_few
from ..progress import Progress

_GRAVITY = 9.80665
_AGREEMENT = 1e-4  # how far two runs may differ, as a share of the length


class Tape(NamedTuple):
    standard: Optional[float] = None  # the true length of a span, at `temperature`
    nominal: Optional[float] = None  # the length that its graduation shows for a span
    temperature: float = 20.0
    expansion: float = 11.5e-6  # per degree
    mass: float = 0.0  # kg per metre; 0 if it lay on the ground, or was calibrated as it hung
    tension: float = 98.0665  # N


class Section(NamedTuple):
    """A stretch of one slope: some whole spans, what the end scales read, and a length read on the tape."""

    base: str
    run: str
    spans: float
    reading: float
    length: float
    dz: float
    correction: float  # any other, ready to be added
    temperature: Optional[float]
    height: Optional[float]
    file: str
    line: int


class Reduced(NamedTuple):
    """The measured length, and the corrections that are added to it. NaN is unknown."""

    measured: float
    thermal: float
    sag: float
    other: float
    slope: float
    horizontal: float
    reduction: float
    sea_level: float


class Base(NamedTuple):
    name: str
    runs: int
    mean: Reduced
    spread: Optional[float]  # the longest run less the shortest


def reduce_bases(
    sections: Sequence[Section], tape: Tape, progress: Progress, radius: float = MEAN_RADIUS
) -> tuple[list[Base], list[Reduced]]:
    runs: dict[str, dict[str, list[Reduced]]] = {}
    reduced = []
    for i, section in enumerate(sections):
        progress.step(i / len(sections))
        reduced.append(_reduced(section, tape, radius))
        runs.setdefault(section.base, {}).setdefault(section.run, []).append(reduced[-1])
    bases = []
    for name, own in runs.items():
        totals = [Reduced(*np.sum(run, axis=0)) for run in own.values()]
        lengths = [total.horizontal for total in totals]
        spread = max(lengths) - min(lengths) if len(totals) > 1 else None
        bases.append(Base(name, len(totals), Reduced(*np.mean(totals, axis=0)), spread))
        if spread and spread > _AGREEMENT * max(lengths):
            message = tr(
                "The runs of base {name} differ by {spread:.3f} m, which is more than 1 in 10,000. "
                "Look for a span or a reading that is missing or wrong.",
                name=name,
                spread=spread,
            )
            progress.fault("base_runs", message, subject=name, file=sections[0].file, size=float(spread))
    if unreduced := [base.name for base in bases if math.isnan(base.mean.sea_level)]:
        progress.warn(
            "base_height",
            tr(
                "These bases lack a height, so they are not reduced to sea level: {names}. "
                "Give the mean height, or a height on every row.",
                names=first_few(unreduced),
            ),
        )
    return bases, reduced


def _reduced(section: Section, tape: Tape, radius: float) -> Reduced:
    if section.spans and tape.standard is None:
        message = tr("This row counts whole spans. Give the standard length of the wire or tape.")
        raise InputError(message, section.file, section.line)
    span = tape.standard or 0.0
    rest = section.length * (span / tape.nominal if tape.nominal else 1)
    measured = section.spans * span + section.reading + rest
    if measured < 0 or (section.dz and abs(section.dz) >= measured):
        message = tr(
            "The length is negative, or no greater than its height difference. Check the figures and units."
        )
        raise InputError(message, section.file, section.line)
    warming = 0.0 if section.temperature is None else section.temperature - tape.temperature
    thermal = measured * tape.expansion * warming
    # On a slope, only the part of its weight that is square to the wire makes it sag.
    level = 1 - (section.dz / measured) ** 2 if section.dz else 1.0
    whole, odd = divmod(rest, span) if span else (0, rest)
    cubes = (section.spans + whole) * span**3 + odd**3
    sag = -((tape.mass * _GRAVITY / tape.tension) ** 2) * cubes * level / 24
    chord = measured + thermal + sag + section.correction
    horizontal = math.sqrt(max(chord**2 - section.dz**2, 0)) if section.dz else chord
    height = math.nan if section.height is None else section.height
    reduction = -horizontal * height / (radius + height)
    return Reduced(
        measured,
        thermal,
        sag,
        section.correction,
        horizontal - chord,
        horizontal,
        reduction,
        horizontal + reduction,
    )
