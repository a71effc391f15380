"""Zenith angles that cannot be, and those that were not pointed in height."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from ...angles import GON, TURN
from ...carnets.instruments.records import InstrumentLog, Row
from ...carnets.vertical import ROUGH_ZENITH, are_mostly_steep
from ...i18n import tr
from ...listing import first_few
from ...progress import Progress
from .occupations import Occupation, has_distance

_SAME_PRISM = 0.05 * GON  # between the zenith angles of its two faces


def check_zeniths(rows: Sequence[Row], log: InstrumentLog, progress: Progress) -> None:
    if log.is_zenith_stated and are_mostly_steep(row["v"] for row in rows):
        message = tr(
            "Most sights point nearly straight up or down, since the file gives their vertical angles from "
            "the zenith. Check that this is a real job, and the instrument's setting."
        )
        progress.warn("steep_sights", message, file=log.file)
    for row in rows:
        if row["v"] is not None and not 0 <= row["v"] <= TURN:
            row["use"] = False
            message = tr(
                "The sight to {target} has an impossible zenith angle, so it is switched off. Correct the "
                "angle, and tick its “use”.",
                target=row["target"],
            )
            progress.warn(
                "impossible_zenith", message, subject=row["target"], file=log.file, line=row["line"]
            )


def mark_rough_zeniths(
    occupations: Sequence[Occupation], known: set[str], file: str, progress: Progress
) -> None:
    """A sight with no distance to a mark on the ground is pointed at a nail or a pole, at any height.

    `known` are the points to which the file gives a height. The angle stays where it may be all that gives
    one: to a steeple, or in a triangulation. With no target height, it is taken as aimed at a signal.
    """
    full = [(each, row) for each in occupations for row in each.rows if has_distance(row)]
    reached = {row["target"] for _, row in full if row["v"] is not None and row.get("use", True)}
    ties = known | {each.station for each in occupations}
    levelled = reached | known | {each.station for each, row in full if row["target"] in ties}
    lines = {frozenset((each.station, row["target"])) for each, row in full if row["v"] is not None}
    rough = []
    for occupation in occupations:
        back, rows = occupation.backsight, occupation.rows
        prisms: dict[str, list[Row]] = defaultdict(list)
        for row in filter(has_distance, rows):
            prisms[row["target"]].append(row)
        reference = back.name if back and full else rows[0]["target"] if prisms else ""
        for row in rows:
            name = row["target"]
            if row["v"] is None or has_distance(row) or not row.get("use", True):
                continue
            ends = frozenset((name, occupation.station))
            is_mark = name == reference or ends in lines or (bool(row["ht"]) and ends <= levelled)
            if is_mark and not _is_other_face(row, prisms[name]):
                row["s_v"] = ROUGH_ZENITH
                rough.append(row)
    if rough:
        message = tr(
            "Sights with no distance are seldom pointed in height, so the zenith angles of those to {points} "
            "are not used ({count}). To use one, clear its “s_v”.",
            points=first_few(dict.fromkeys(row["target"] for row in rough)),
            count=len(rough),
        )
        progress.info("zenith_unused", message, file=file, line=rough[0]["line"])


def _is_other_face(row: Row, measured: Sequence[Row]) -> bool:
    """Whether it completes a sight whose distance was measured in one face only."""
    return any(
        other["v"] is not None
        and (other["v"] > math.pi) != (row["v"] > math.pi)
        and abs(other["v"] + row["v"] - TURN) < _SAME_PRISM
        and other["ht"] == row["ht"]
        for other in measured[:10]
    )
