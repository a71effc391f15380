"""A parcel from the calls of a deed: its corners, its closure, and the call most likely to be mistyped."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..angles import AngleUnit, format_angle, format_bearing
from ..errors import InputError
from ..geodesy.polar import azimuth_of, radiate
from ..geometry.wkb import curve_wkb, polygon_wkb
from ..i18n import tr
from ..listing import number
from ..progress import Progress

_ROUNDING = 0.01  # metres: figures of one curve that differ by less agree


class Call(NamedTuple):
    """One row of a deed, in metres and radians. None is not stated."""

    row: int
    azimuth: float | None  # of the side, or of a curve's chord
    length: float | None  # the same
    turn: int = 0  # 1 for a curve to the right, -1 to the left
    radius: float | None = None
    arc: float | None = None
    delta: float | None = None  # the central angle
    radial: float | None = None  # the azimuth from the curve's start to its centre


class Course(NamedTuple):
    chord: complex
    delta: float = 0.0  # positive to the right

    @property
    def radius(self) -> float | None:
        return abs(self.chord) / 2 / math.sin(abs(self.delta) / 2) if self.delta else None

    @property
    def length(self) -> float:
        """Along the curve."""
        return self.radius * abs(self.delta) if self.radius else abs(self.chord)


class DeedUnits(NamedTuple):
    """How the deed writes its figures, and so how they are shown."""

    file: str
    metres: float = 1.0  # in its unit of length
    angle: AngleUnit | None = None  # None: quadrant bearings

    def length(self, metres: float, digits: int = 2) -> str:
        return f"{number(metres / self.metres, digits)} {'m' if self.metres == 1 else tr('ft')}"

    def direction(self, azimuth: float) -> str:
        return format_bearing(azimuth) if self.angle is None else format_angle(azimuth, self.angle)


@dataclass(frozen=True)
class Deed:
    calls: Sequence[Call]
    courses: Sequence[Course]  # as the calls give them
    drawn: Sequence[Course]  # as the parcel is drawn, which closes
    is_closed: bool  # within the tolerance

    @property
    def misclosure(self) -> complex:
        """From the point of beginning to the end of the last call."""
        return sum(course.chord for course in self.courses)

    @property
    def perimeter(self) -> float:
        return sum(course.length for course in self.courses)

    def corners(self, start: complex) -> list[complex]:
        """The start of each drawn course."""
        corners = [start]
        for course in self.drawn[:-1]:
            corners.append(corners[-1] + course.chord)
        return corners

    def wkb(self, start: complex, metres: float = 1.0) -> bytes:
        """`start` is in metres, and the polygon in a unit of `metres`."""

        def vertex(at: complex) -> tuple[float, float]:
            return at.real / metres, at.imag / metres

        corners = self.corners(start)
        steps = [
            # A curve to the right bulges to the left of its chord.
            (vertex(at + chord * (1 + 1j * math.tan(delta / 4)) / 2) if delta else None, vertex(end))
            for at, end, (chord, delta) in zip(corners, [*corners[1:], start], self.drawn)
        ]
        return polygon_wkb([curve_wkb(vertex(start), steps)])


def draw_deed(
    calls: Sequence[Call], units: DeedUnits, ratio: float, spreads: bool, progress: Progress
) -> Deed:
    """A misclosure over 1 in `ratio` of the perimeter is a fault, and a side is added to close it."""
    courses = _courses(calls, units.file)
    for call, course in zip(calls, courses):
        _check_curve(call, course, units, progress)
    if len(courses) < 3 and not any(course.delta for course in courses):
        raise InputError(tr("A parcel needs three calls, or two if one is a curve."), units.file)
    gap, perimeter = sum(course.chord for course in courses), sum(course.length for course in courses)
    if abs(gap) > max(perimeter / ratio, _ROUNDING):
        _name_the_call(calls, courses, units, progress)
        return Deed(calls, courses, [*courses, Course(-gap)], False)
    shares = (
        [course.length / perimeter for course in courses] if spreads else [0.0] * (len(courses) - 1) + [1]
    )
    drawn = [course._replace(chord=course.chord - share * gap) for course, share in zip(courses, shares)]
    return Deed(calls, courses, drawn, True)


def _courses(calls: Sequence[Call], file: str) -> list[Course]:
    courses: list[Course] = []
    for call in calls:
        delta, length = _curve(call, file) if call.turn else (0.0, call.length)
        if not length:
            raise InputError(tr("This call has no distance. Type one."), file, call.row)
        if call.azimuth is not None:
            azimuth = call.azimuth
        elif call.radial is not None and call.turn:
            azimuth = call.radial - call.turn * math.pi / 2 + delta / 2
        elif courses and (call.turn or courses[-1].delta):  # Tangent to the call before.
            azimuth = azimuth_of(courses[-1].chord) + courses[-1].delta / 2 + delta / 2
        else:
            raise InputError(tr("This call has no direction. Type its bearing."), file, call.row)
        courses.append(Course(radiate(azimuth, length), delta))
    return courses


def _curve(call: Call, file: str) -> tuple[float, float]:
    """The signed central angle and the chord. With only a radius and a chord, it is the shorter arc."""
    radius, delta = call.radius, call.delta
    if not delta and radius and call.arc:
        delta = call.arc / radius
    elif not delta and radius and call.length and call.length <= 2 * radius + _ROUNDING:
        delta = 2 * math.asin(min(call.length / 2 / radius, 1))
    if delta and not radius and call.arc:
        radius = call.arc / delta
    if not delta or not 0 < delta < math.tau or not (radius or call.length):
        message = tr(
            "These figures give no curve. Type its radius, and its chord, its arc or its central angle."
        )
        raise InputError(message, file, call.row)
    return call.turn * delta, call.length or 2 * (radius or 0) * math.sin(delta / 2)


def _check_curve(call: Call, course: Course, units: DeedUnits, progress: Progress) -> None:
    if not call.turn:
        return
    chord, delta = abs(course.chord), abs(course.delta)
    gaps = [abs(2 * call.radius * math.sin(delta / 2) - chord)] if call.radius else []
    gaps += [abs(call.arc - course.length)] if call.arc else []
    if (gap := max(gaps, default=0)) > _ROUNDING + chord / 10_000:
        message = tr(
            "The radius, arc, chord and central angle of call {call} disagree by {gap}. Check them.",
            call=call.row,
            gap=units.length(gap),
        )
        progress.fault("curve", message, file=units.file, line=call.row, size=gap)


class _Slip(NamedTuple):
    """A change to one call that would close the deed, or nearly."""

    is_unlike: bool  # the new figure is not one slip of the finger from the old
    left: float  # the misclosure that would remain
    row: int
    text: str


def _name_the_call(
    calls: Sequence[Call], courses: Sequence[Course], units: DeedUnits, progress: Progress
) -> None:
    gap = abs(sum(course.chord for course in courses))
    near = min(gap / 5, _ROUNDING + sum(course.length for course in courses) / 20_000)
    slips = sorted(slip for slip in _slips(calls, courses, units) if slip.left <= near)
    message = tr("The deed misses its point of beginning by {gap}.", gap=units.length(gap))
    if not slips:
        message += " " + tr("No single figure explains it: a call may be missing. Check them all.")
    else:
        message += " " + tr("The likeliest slip: {slip}.", slip=slips[0].text)
    if rivals := [slip.text for slip in slips[1:4] if slip.is_unlike == slips[0].is_unlike]:
        message += " " + tr("Just as possible: {slips}.", slips=tr("; ").join(rivals))
    progress.fault("misclosure", message, file=units.file, line=slips[0].row if slips else 0, size=gap)


def _slips(calls: Sequence[Call], courses: Sequence[Course], units: DeedUnits) -> Iterator[_Slip]:
    gap = sum(course.chord for course in courses)
    for i, (call, (chord, _)) in enumerate(zip(calls, courses)):
        wanted, changes = chord - gap, []
        if call.length and (along := (wanted / chord).real * abs(chord)) > 0:
            changes.append((call._replace(length=along), units.length(call.length), units.length(along)))
        if call.azimuth is not None:
            azimuth = azimuth_of(wanted)
            old, new = units.direction(call.azimuth), units.direction(azimuth)
            changes.append((call._replace(azimuth=azimuth), old, new))
        if call.turn:
            old, new = (tr("to the right"), tr("to the left"))[:: call.turn]
            changes.append((call._replace(turn=-call.turn), old, new))
        for changed, old, new in changes:
            try:
                left = abs(
                    sum(course.chord for course in _courses([*calls[:i], changed, *calls[i + 1 :]], ""))
                )
            except InputError:
                continue
            text = tr(
                "call {call} would close it with {new} in place of {old}", call=call.row, new=new, old=old
            )
            yield _Slip(changed.turn == call.turn and not _is_one_slip(old, new), left, call.row, text)


def _is_one_slip(old: str, new: str) -> bool:
    """One sign is wrong, or two are exchanged. The last figures are left out, since they are estimated."""
    width = max(len(old), len(new))
    old, new = (text.rjust(width)[: width - 4] for text in (old, new))
    wrong = [i for i in range(len(old)) if old[i] != new[i]]
    return len(wrong) == 1 or (len(wrong) == 2 and sorted(old) == sorted(new))
