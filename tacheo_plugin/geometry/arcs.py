"""Straight sides and circular arcs, on arrays.

A point is the complex number easting + 1j * northing, so angles in this module run anticlockwise.
A straight side is an arc with no amplitude: every formula holds for both, and loses no digits between them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Angles, Areas, Floats, Indices, Lengths, Positions

_IN_LINE = 1e-7  # metres: a middle point this near the chord's line is on it, but for rounding
_FLAT = 0.01  # radians: below this half-amplitude, series are more exact than the closed forms


def cross(a: Any, b: Any) -> Any:
    """Positive where `b` points to the left of `a`."""
    return a.real * b.imag - a.imag * b.real


def half_amplitude(start: Positions, middle: Positions, end: Positions) -> Angles:
    """Porro's α of the arcs through three points: the change of direction at the middle one.

    Positive where the arc turns left. Zero for three points in a line, or a middle that is NaN.
    """
    turn = (end - middle) * np.conj(middle - start)
    return np.where(np.abs(turn.imag) > _IN_LINE * np.abs(end - start), np.angle(turn), 0.0)


def segment_factor(alpha: Angles) -> Floats:
    """Porro's K: the area between an arc and its chord c is K c². It has the sign of `alpha`."""
    flat = np.abs(alpha) < _FLAT
    safe = np.where(flat, 1.0, alpha)
    closed = (safe - np.sin(2 * safe) / 2) / (4 * np.sin(safe) ** 2)
    return np.where(flat, alpha * (1 / 6 + alpha**2 * (1 / 45 + alpha**2 / 315)), closed)


@dataclass(frozen=True)
class Sides:
    start: Positions
    end: Positions
    alpha: Angles  # half-amplitude: positive turning left, 0 for a straight side
    middle: Positions  # the point that an arc was drawn through; means nothing for a straight side

    @classmethod
    def through(cls, start: Positions, middle: Positions, end: Positions) -> Sides:
        """Straight where `middle` is NaN."""
        alpha, curved = np.zeros(len(start)), np.flatnonzero(~np.isnan(middle))
        alpha[curved] = half_amplitude(start[curved], middle[curved], end[curved])
        return cls(start, end, alpha, middle)

    @classmethod
    def bulging(cls, start: Positions, end: Positions, alpha: Angles) -> Sides:
        return cls(start, end, alpha, start + (end - start) * (1 - 1j * np.tan(alpha / 2)) / 2)

    @classmethod
    def joined(cls, parts: Sequence[Sides]) -> Sides:
        return cls(*map(np.concatenate, zip(*((p.start, p.end, p.alpha, p.middle) for p in parts))))

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, rows: Any) -> Sides:
        return Sides(self.start[rows], self.end[rows], self.alpha[rows], self.middle[rows])

    def reversed(self, where: Any = True) -> Sides:
        start, end = np.where(where, self.end, self.start), np.where(where, self.start, self.end)
        return Sides(start, end, np.where(where, -self.alpha, self.alpha), self.middle)

    @cached_property
    def arcs(self) -> Indices:
        """The rows that are not straight."""
        return np.flatnonzero(self.alpha)

    @cached_property
    def chord(self) -> Lengths:
        return np.abs(self.end - self.start)

    @cached_property
    def length(self) -> Lengths:
        length, alpha = self.chord.copy(), self.alpha[self.arcs]
        length[self.arcs] *= alpha / np.sin(alpha)
        return length

    @cached_property
    def curvature(self) -> Floats:
        """One over the radius, positive turning left."""
        curvature = np.zeros(len(self))
        curvature[self.arcs] = 2 * self.alpha[self.arcs] / self.length[self.arcs]
        return curvature

    @cached_property
    def direction(self) -> Positions:
        """Unit vector of the chord, which is also the tangent at the apex."""
        return (self.end - self.start) / np.where(self.chord > 0, self.chord, 1.0)

    @cached_property
    def apex(self) -> Positions:
        """The point half-way along."""
        return Sides.bulging(self.start, self.end, self.alpha).middle

    @cached_property
    def radius(self) -> Lengths:
        """NaN for a straight side."""
        return 1 / np.where(self.alpha != 0, np.abs(self.curvature), np.nan)

    @property
    def centre(self) -> Positions:
        """NaN for a straight side."""
        return self.apex + 1j * self.direction * (np.sign(self.alpha) * self.radius)

    @cached_property
    def segment(self) -> Areas:
        """Area between arc and chord. Positive to the chord's right, where an anticlockwise ring gains it."""
        segment = np.zeros(len(self))
        segment[self.arcs] = segment_factor(self.alpha[self.arcs]) * self.chord[self.arcs] ** 2
        return segment

    def swept(self, origin: Any) -> Areas:
        """Area swept by the ray from `origin`, positive anticlockwise. Round a ring it sums to the area."""
        return cross(self.start - origin, self.end - origin) / 2 + self.segment

    def moment(self, origin: Positions) -> Positions:
        """First moment of the swept area about `origin`, which has a point for each side."""
        start, end = self.start - origin, self.end - origin
        moment = (start + end) * (cross(start, end) / 6 + self.segment / 2)
        arcs = self[self.arcs]
        height = arcs.chord * np.tan(arcs.alpha / 2) / 2
        closed = arcs.chord**3 / 12 - arcs.segment * arcs.chord / (2 * np.tan(arcs.alpha))
        about_chord = np.where(np.abs(arcs.alpha) < _FLAT, 0.4 * height * arcs.segment, closed)
        moment[self.arcs] -= 1j * arcs.direction * about_chord
        return moment

    def at(self, along: Lengths) -> Positions:
        """The points at a distance from the apex, measured along the side, negative towards its start."""
        half = self.curvature * along / 2
        return self.apex + self.direction * along * np.sinc(half / np.pi) * np.exp(1j * half)

    def locate(self, points: Any) -> tuple[Lengths, Lengths]:
        """For a point to each side: the distance along from the apex, and the offset to the left."""
        local, k = (points - self.apex) * np.conj(self.direction), self.curvature
        radial = 1 + 1j * k * local
        along = np.where(k == 0, local.real, np.angle(radial) / np.where(k == 0, 1.0, k))
        return along, (2 * local.imag - k * np.abs(local) ** 2) / (1 + np.abs(radial))

    def nearest(self, points: Any) -> Positions:
        """The point of each side that is nearest to the point given for it."""
        return self.at(np.clip(self.locate(points)[0], -self.length / 2, self.length / 2))

    def meet(self, other: Sides) -> tuple[Lengths, Lengths, Lengths]:
        """Where each side's whole line or circle meets that of the same row of `other`.

        Distances from the apex, NaN where there is none: the two crossings, and the place where the two run
        parallel. In u = 2 tan(k s / 2) / k along this side, the other's equation is a quadratic.
        """
        k, m = self.curvature, other.curvature
        apex = (self.apex - other.apex) * np.conj(other.direction)
        gradient = (m * apex - 1j) * other.direction * np.conj(self.direction)
        c = m * np.abs(apex) ** 2 / 2 - apex.imag
        a, b = c * k**2 / 4 + (gradient.imag * k + m) / 2, gradient.real
        with np.errstate(all="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
            u = np.array([c / q, q / a])
            along = np.where(k == 0, u, 2 * np.arctan(k * u / 2) / k)
            # The two run parallel on the line of their centres.
            pull = k * gradient.imag + m
            parallel = np.where(k == 0, -b / m, np.arctan(-k * b / pull) / k)
        found = np.vstack([along, parallel])
        found[~np.isfinite(found)] = np.nan
        return found[0], found[1], found[2]

    def discs(self) -> tuple[Positions, Lengths]:
        """Centre and radius of the smallest disc round each side."""
        centre, radius = (self.start + self.end) / 2, self.chord / 2
        wide = np.flatnonzero(np.abs(self.alpha) > np.pi / 2)
        centre[wide], radius[wide] = self[wide].centre, self[wide].radius
        return centre, radius

    def extent(self, direction: complex) -> tuple[Lengths, Lengths]:
        """Least and greatest coordinate of each side along a unit vector."""
        turn = np.conj(direction)
        start, end = (self.start * turn).real, (self.end * turn).real
        low, high = np.minimum(start, end), np.maximum(start, end)
        arcs = self[self.arcs]
        outward = -1j * arcs.direction * np.sign(arcs.alpha) * turn
        centre, limit = (arcs.centre * turn).real, np.cos(arcs.alpha)
        low[self.arcs] = np.where(-outward.real > limit, centre - arcs.radius, low[self.arcs])
        high[self.arcs] = np.where(outward.real > limit, centre + arcs.radius, high[self.arcs])
        return low, high
