"""From an instrument's records to the rows and marks of a carnet."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...angles import TURN, wrap
from ...carnets.instruments.records import InstrumentLog, Origin, Row
from ...findings import Choice
from ...geodesy.polar import azimuth_of
from ...i18n import tr
from ...model import Carnet, Observation, Role
from ...progress import Progress
from ..gnss.frames import without_sights_across_frames
from .memory import ROUNDING, PointMemory
from .occupations import Occupation
from .repeats import settle_stored
from .replay import Replay
from .resections import resectable, return_resection_sights
from .reshot import settle_sights
from .stored import check_stored, drop_repeated_coordinates, settle_axes
from .zeniths import check_zeniths, mark_rough_zeniths

_NOISE = 1e-10  # radians: less than any instrument reads, and more than the tables round away


def instrument_carnet(log: InstrumentLog, progress: Progress) -> Carnet:
    replay = Replay(log, progress)
    memory = replay.memory
    return_resection_sights(replay.occupations, memory)
    occupations = [each for each in replay.occupations if each.rows or each.backsight]
    check_zeniths([row for each in occupations for row in each.rows], log, progress)
    settle_axes(occupations, memory, progress)
    check_stored(occupations, log.file, progress)
    entered = replay.entered - drop_repeated_coordinates(occupations, memory, progress)
    _settle_aliases(occupations, log.file, progress)
    settle_sights(occupations, memory.keyed(), log.file, progress)
    mark_rough_zeniths(occupations, memory.with_height(), log.file, progress)
    observations = []
    for number, occupation in enumerate(occupations, 1):
        _use_backsight(occupation, memory, occupation.station in entered)
        shared: Row = {"setup": number, "orientation": _on_circle(occupation.orientation), "file": log.file}
        for row in occupation.rows:
            row["hz"] = _on_circle(row["hz"])
            observations.append(Observation(occupation.station, **shared, **row))
    _report_unnamed(occupations, replay.unnamed, log.file, progress)
    sighted = {name for row in observations for name in (row.station, row.target)}
    earlier = memory.earlier_values(sighted, progress)
    marks = settle_stored(memory.marks(is_list=not observations), earlier, log.file, progress)
    entered = (entered - resectable(occupations, memory)) | _listed_backsights(occupations, memory)
    return Carnet(
        without_sights_across_frames(observations, marks, log.gnss, progress),
        sorted([*marks, *log.gnss], key=lambda mark: mark.line) if log.gnss else marks,
        log.boundaries,
        log.sources,
        entered=[mark for mark in marks if mark.name in entered and mark.role is Role.START],
        is_flat=log.is_flat,
    )


def _on_circle(angle: float | None) -> float | None:
    """Two angles that add up to a turn may fall just short of it. That is zero, not 360°."""
    return 0.0 if angle is not None and abs(angle - TURN) < _NOISE else angle


def _use_backsight(occupation: Occupation, memory: PointMemory, is_station_entered: bool) -> None:
    """A backsight record is a direction like any other, unless a full sight to that point repeats it."""
    back, station, rows = occupation.backsight, occupation.position, occupation.rows
    if back is None:
        return
    target = memory.position(back.name)
    line = 0 if station is None or target is None else target - station
    if occupation.orientation is None and abs(line) > ROUNDING:
        occupation.orientation = wrap(azimuth_of(line) - back.circle)
    if is_station_entered and memory.origin(back.name) is Origin.KEYED:
        memory.hold(occupation.station)  # No sight gave it, so it was entered with its backsight.
    is_repeated = any(r["target"] == back.name and r["hz"] is not None and r.get("use", True) for r in rows)
    if rows and not is_repeated:
        row = {"target": back.name, "hz": back.circle, "unit": back.unit, "line": back.line}
        rows.insert(0, {**row, "hi": rows[0]["hi"]})


def _listed_backsights(occupations: Sequence[Occupation], memory: PointMemory) -> set[str]:
    """Those that have coordinates of no stated origin, and that no distance reaches."""
    names = {each.backsight.name for each in occupations if each.backsight} - memory.measured
    return {name for name in names if memory.origin(name) is Origin.LISTED}


def _report_unnamed(
    occupations: Sequence[Occupation], unnamed: dict[str, int], file: str, progress: Progress
) -> None:
    used = {occupation.station for occupation in occupations if occupation.rows}
    for name, line in unnamed.items():
        if name in used:
            message = tr(
                "These sights have no station record, so their station is named {name}. Rename it in the "
                "observations table to tie it to other stations or to control.",
                name=name,
            )
            progress.warn("unnamed_station", message, subject=name, file=file, line=line)


def _settle_aliases(occupations: Sequence[Occupation], file: str, progress: Progress) -> None:
    """Targets coded as the next station, such as T156 for 156, where no sight has named that station."""
    named: set[str] = set()
    for before, occupation in zip(occupations, occupations[1:]):
        name = occupation.station
        named.update((before.station, *(row["target"] for row in before.rows)))
        if occupation.position is not None or name in named:
            continue
        code = re.compile(("[A-Z]{1,3}" if name.isdecimal() else "") + re.escape(name), re.I)
        if row := next((row for row in before.rows if code.fullmatch(row.get("code", ""))), None):
            message = tr(
                "To judge by its code, target {target} is station {station}. Until you answer, they are two "
                "points, and this sight does not tie the stations together.",
                target=row["target"],
                station=name,
            )
            label = tr("One point: rename {other} to {name}", other=row["target"], name=name)
            choices = Choice("same", label), Choice("different", tr("Two points"))
            progress.ask("station_alias", message, choices, subject=name, file=file, line=row["line"])
            if progress.answer("station_alias", name, file, row["line"]) == "same":
                for own in [own for own in before.rows if own["target"] == row["target"]]:
                    own["target"] = name
