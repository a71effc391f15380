"""The level book: a summary of the lines, then the readings and heights of each."""

from __future__ import annotations

from collections.abc import Sequence

from ..i18n import tr
from ..listing import number
from ..model import Points
from ..network.levelling import LevelLine
from .html import Html, folded, section, table, tag


def level_book(lines: Sequence[LevelLine], points: Points) -> Html:
    if not lines:
        return Html()
    headers = [tr("Levelled line"), tr("File"), tr("Set-ups"), tr("Length (m)"), tr("Back − fore (m)")]
    headers += [tr("Rise (m)"), tr("Closure (mm)"), tr("Tolerance (mm)")]
    rows = (
        [
            _title(line),
            line.file,
            len(line.setups),
            number(line.length, 0),
            number(line.balance, 1, sign=True),
            number(line.rise, 5, sign=True),
            tr("open") if line.closure is None else number(1000 * line.closure, 2, sign=True),
            number(line.tolerance and 1000 * line.tolerance, 2),
        ]
        for line in lines
    )
    text = tr("A line closes on its own start, on control, or on the lines before it.")
    summary = table(headers, rows, 2, (i for i, line in enumerate(lines) if line.is_over))
    return section(
        tr("Level book"),
        tag("p", text),
        summary,
        *(folded(_title(line), _page(line, points)) for line in lines),
    )


def _title(line: LevelLine) -> str:
    return f"{line.number}: {line.ends[0]} → {line.ends[1]}"


def _page(line: LevelLine, points: Points) -> Html:
    """Levelled heights start from the adjusted height of the first point."""

    def adjusted(name: str) -> float:
        return float(points.xyz[points.index[name], 2])

    heights: dict[str, float] = {}
    rows: list[list[str]] = []
    backs: dict[str, list[str]] = {}  # the row on which each point's back reading goes
    for row in line.rows:
        if row.station not in heights:
            heights[row.station] = z = adjusted(row.station)
            backs[row.station] = [row.station, "", "", "", "", "", number(z, 4), number(z, 4)]
            rows.append(backs[row.station])
        backs[row.station][1] = number(row.rb, 5)
        z = heights[row.station] + (row.dz or 0)
        readings = number(row.rz, 5), number(row.rf, 5), number(row.hd, 1), number(row.dz, 5, sign=True)
        rows.append([row.target, "", *readings, number(z, 4), number(adjusted(row.target), 4)])
        if row.rz is None:
            heights[row.target], backs[row.target] = z, rows[-1]
    headers = [tr("Point"), tr("Back reading"), tr("Intermediate"), tr("Fore reading"), tr("Length (m)")]
    return table([*headers, tr("Rise (m)"), tr("Levelled height"), tr("Adjusted height")], rows)
