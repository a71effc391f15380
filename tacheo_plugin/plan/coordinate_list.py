"""The points as a coordinate list in CSV."""

from __future__ import annotations

import csv
import io
from pathlib import Path

from ..accents import without_accents
from ..carnets.tables.grid import guarded
from ..files import write_text
from ..listing import number
from ..model import Points
from ..verdict import Judgement


def write_coordinates(path: Path, points: Points, judgement: Judgement) -> None:
    """A control table that Tacheo reads back: point, x, y, z, code. What is unknown is left empty.

    The list of a failed or doubtful survey has three more columns: verdict, doubt and, once, the notice.
    """
    stream, (verdict, doubts) = io.StringIO(), judgement
    writer, notice = csv.writer(stream), " ".join(without_accents(verdict.notice).split())  # plain ASCII
    writer.writerow(
        ["point", "x", "y", "z", "code", *(() if verdict.passes else ("verdict", "doubt", "notice"))]
    )
    for name, xyz, code in zip(points.names, points.xyz.tolist(), points.codes):
        marks = () if verdict.passes else (verdict.value, guarded(doubts.get(name, "")), notice)
        writer.writerow([guarded(name), *(number(value, 4) for value in xyz), guarded(code), *marks])
        notice = ""
    text = stream.getvalue()
    # A spreadsheet needs the byte-order mark to read accents, and an instrument would trip on it.
    write_text(path, text, "ascii" if text.isascii() else "utf-8-sig")
