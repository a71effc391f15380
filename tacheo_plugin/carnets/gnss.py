"""What every reader of GNSS points shares: the words for a fix, and the meaning of a stated precision."""

from __future__ import annotations

import math
import re

from ..accents import without_accents
from ..model import GnssFix

_WORDS = {
    GnssFix.FIXED: "fix fixed fixe fixee rtkfix rtkfixed fixedrtk rtkfixe networkfix rtk",
    GnssFix.FLOAT: "float flottant flottante rtkfloat floatrtk rtkflottant networkfloat",
    GnssFix.DIFFERENTIAL: "differential differentiel dgps dgnss code waas sbas egnos",
    GnssFix.AUTONOMOUS: "autonomous autonome auto single standalone",
    GnssFix.UNSTATED: "unstated",
}
_FIXES = {word: fix.value for fix, words in _WORDS.items() for word in words.split()}


def fix_of(status: str) -> str:
    """For `Mark.fix`. A status that is not known stays as it is written, and never passes for fixed."""
    word = re.sub(r"[\W_]", "", without_accents(status.lower()))
    return _FIXES.get(word, status.strip()[:40]) if word else GnssFix.UNSTATED.value


def per_axis(horizontal: float | None) -> float | None:
    """The deviation of x or of y. Receivers state that of the position, which is their hypotenuse."""
    return horizontal / math.sqrt(2) if horizontal else None
