"""Vertical angles that a file does not describe: from the zenith, or from the horizon?"""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..angles import GON, TURN, wrap
from ..findings import Choice
from ..i18n import tr
from ..progress import Progress

ROUGH_ZENITH = GON  # the standard deviation that marks a zenith angle as not pointed in height
_STEEP = math.sin(math.radians(35))


def are_mostly_steep(angles: Iterable[float | None]) -> bool:
    """Whether most lie within 35° of the vertical, if taken from the zenith. Zero is "not measured"."""
    read = [angle for angle in angles if angle is not None and angle % TURN]
    return 2 * sum(abs(math.sin(angle)) < _STEEP for angle in read) > len(read)


def are_elevations(angles: Iterable[float | None], file: str, progress: Progress) -> bool:
    """Whether to read these angles from the horizon. Few sights are steep, so many raise a question."""
    if not are_mostly_steep(angles):
        return False
    message = tr(
        "Most vertical angles lie near zero, and the file does not say where they count from. Unless you "
        "answer otherwise, they are read from the horizon, not from the zenith."
    )
    choices = [Choice("elevation", tr("From the horizon")), Choice("zenith", tr("From the zenith"))]
    return progress.ask("elevation_angles", message, choices, file=file) == "elevation"


def zenith_of(elevation: float | None) -> float | None:
    return None if elevation is None else wrap(math.pi / 2 - elevation)
