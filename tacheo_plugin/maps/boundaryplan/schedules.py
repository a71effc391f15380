"""The tables of a boundary plan, and how they are set on its pages."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...i18n import tr
from ...listing import number
from ...parcels.building import natural
from ..atlas.paper import Box
from ..atlas.pdf import LEFT, RIGHT, Canvas, leading, text_width, wrapped
from ..styles import ink
from ..styles.ink import font
from .bounds import Bounds, lies_on, nature_of
from .land import Holding, Landmark

_TYPE, _PAD, _TITLE, _GAP = 8, 1.5, 7.0, 5.0  # points, then mm
_SIGNATURE, _NARROWEST = 20.0, 100.0  # mm


class Schedule(NamedTuple):
    title: str
    columns: list[tuple[str, float, float]]  # heading, share of the width, alignment
    rows: list[list[str]]
    note: str = ""
    least: float = 0  # the height of a row


class SetSchedule(NamedTuple):
    schedule: Schedule
    page: int  # 0 is the plan
    box: Box


def schedules_of(bounds: Bounds, surveyor: str) -> list[Schedule]:
    changed = {row.name for change in bounds.changes for row in change if row.stage == "after"}
    areas = [_areas(tr("Areas before and after"), change) for change in bounds.changes]
    if others := [parcel for parcel in bounds.parcels if parcel.name not in changed]:
        areas.append(_areas(tr("Areas of the parcels"), others))
    tables = [*areas, _coordinates(bounds), _sides(bounds), _ties(bounds), _signatures(bounds, surveyor)]
    return [table for table in tables if table.rows]


def _areas(title: str, parcels: Sequence[Holding]) -> Schedule:
    def figures(area: float, declared: float) -> list[str]:
        return [number(area, 2), number(declared, 2), number(round(area, 2) - declared, 2, sign=True)]

    rows = []
    for stage, label in (("before", tr("Before")), ("after", tr("After")), ("", "")):
        part = [parcel for parcel in parcels if parcel.stage == stage]
        rows += [[label, p.name, p.owner, *figures(p.area, p.declared)] for p in part]
        if len(part) > 1:
            totals = math.fsum(p.area for p in part), math.fsum(p.declared for p in part)
            rows.append([label, tr("Total"), "", *figures(*totals)])
    columns = [("", 1, LEFT), (tr("Parcel"), 1.5, LEFT), (tr("Owner"), 3, LEFT)]
    columns += [(text, 1.8, RIGHT) for text in (tr("Surveyed (m²)"), tr("Declared (m²)"), tr("Gap (m²)"))]
    note = tr("Areas are on the grid, and each is rounded on its own. The gap is surveyed less declared.")
    if any(p.action == "divide" and math.isfinite(p.declared) for p in parcels):
        note += " " + tr("The declared area is shared among the lots in proportion to their surveyed areas.")
    if not parcels[0].stage:
        return Schedule(title, columns[1:], [row[1:] for row in rows], note)
    return Schedule(title, columns, rows, note)


def _by_name(points: Sequence[Landmark]) -> list[Landmark]:
    return sorted(points, key=lambda point: natural(point.name))


def _coordinates(bounds: Bounds) -> Schedule:
    points = [*_by_name(bounds.marks), *_by_name(bounds.fixed_points)]
    columns = [
        (tr("Point"), 1, LEFT),
        (tr("Kind of mark"), 2, LEFT),
        ("X (m)", 1.2, RIGHT),
        ("Y (m)", 1.2, RIGHT),
    ]
    rows = [[p.name, nature_of(p), number(p.place.real), number(p.place.imag)] for p in points]
    doubts = ", ".join(point.name for point in points if point.doubt)
    note = (
        tr("The checks of the survey leave these points in doubt: {names}.", names=doubts) if doubts else ""
    )
    return Schedule(tr("Coordinates"), columns, rows, note)


def _sides(bounds: Bounds) -> Schedule:
    sides = bounds.sides
    columns = [(tr("From"), 1, LEFT), (tr("To"), 1, LEFT), ("", 1.6, LEFT)]
    columns += [(f"{text} (m)", 1.2, RIGHT) for text in (tr("Length"), tr("Radius"), tr("Chord"))]
    rows = [
        [
            *ends,
            tr("New limit") if is_new else tr("Existing limit"),
            number(sides.length[row], 2),
            number(sides.radius[row], 2),
            number(sides.chord[row], 2) if sides.alpha[row] else "",
        ]
        for row, (ends, is_new) in enumerate(zip(bounds.ends, lies_on(sides.apex, bounds.new)))
    ]
    return Schedule(tr("Sides"), columns, rows)


def _ties(bounds: Bounds) -> Schedule:
    columns = [(tr("Point"), 1, LEFT), *[(tr("Tied to"), 3, LEFT), (f"{tr('Distance')} (m)", 1.3, RIGHT)] * 2]
    rows = []
    for mark in _by_name(bounds.marks):
        ties = [tie for tie in bounds.ties if tie.mark == mark]
        cells = [c for t in ties for c in (f"{t.fixed.name} ({nature_of(t.fixed)})", number(t.length, 2))]
        if cells:
            rows.append([mark.name, *cells, "", ""][:5])
    return Schedule(tr("Ties"), columns, rows, tr("Distances in grid metres"))


def _signatures(bounds: Bounds, surveyor: str) -> Schedule:
    """An owner signs once. A parcel whose owner is not known has a row of its own."""
    parties: dict[tuple[str, str], list[str]] = {}
    for parcel in (*bounds.parcels, *bounds.neighbours):
        parties.setdefault((parcel.owner, "" if parcel.owner else parcel.name), []).append(parcel.name)
    rows = [[owner, ", ".join(names), ""] for (owner, _), names in parties.items()]
    rows += [["", tr("Other party"), ""], [surveyor, tr("Surveyor"), ""]]
    columns = [
        (tr("Name"), 2, LEFT),
        (tr("Parcel or capacity"), 1.6, LEFT),
        (tr("Date and signature"), 3.4, LEFT),
    ]
    note = tr(
        "This plan is not the official cadastral form. Only the cadastre gives new parcels their numbers."
    )
    return Schedule(tr("Approval of the parties"), columns, rows, note, _SIGNATURE)


def set_out(schedules: Sequence[Schedule], room: Box, page: Box) -> list[SetSchedule]:
    """In the `room` on the plan, then on further pages. Only one that is longer than a page runs on."""
    placed, number_of_page = [], 0
    for schedule in schedules:
        rows = schedule.rows
        while rows:
            rest = schedule._replace(rows=rows)
            if room != page and not _fits(rest, room):
                room, number_of_page = page, number_of_page + 1
            free, taken = room.height - _height(rest._replace(rows=[]), room.width), 0
            for row in rows:
                free -= max(_row_height(schedule, row, room.width), schedule.least)
                if free < -1e-6 and taken:
                    break
                taken += 1
            part, rows = rest._replace(rows=rows[:taken]), rows[taken:]
            placed.append(SetSchedule(part, number_of_page, room))
            used = _height(part, room.width) + _GAP
            room = Box(room.x, room.y + used, room.width, room.height - used)
    return placed


def draw_schedule(canvas: Canvas, schedule: Schedule, box: Box) -> None:
    canvas.text(box.x, box.y + _TITLE / 2, schedule.title, font(11, serif=True, bold=True))
    y, step = box.y + _TITLE, leading(font(_TYPE))
    for rank, row in enumerate([_headings(schedule), *schedule.rows]):
        height, x = max(_row_height(schedule, row, box.width), schedule.least if rank else 0), box.x
        for text, width, (_, _, align) in zip(row, _widths(schedule, box.width), schedule.columns):
            canvas.rectangle(Box(x, y, width, height), 0.12, ink.GREY, None if rank else ink.CREAM)
            for down, line in enumerate(wrapped(text, font(_TYPE), width - 2 * _PAD)):
                left = x + _PAD + align * (width - 2 * _PAD)
                canvas.text(left, y + 0.4 + (down + 0.5) * step, line, font(_TYPE), align)
            x += width
        y += height
    for down, line in enumerate(_note(schedule, box.width)):
        canvas.text(box.x, y + (down + 0.8) * step, line, font(7.5, italic=True))


def _fits(schedule: Schedule, room: Box) -> bool:
    """Whole, and with no figure broken over two lines."""
    widths = _widths(schedule, room.width)
    return (
        room.width >= _NARROWEST
        and _height(schedule, room.width) <= room.height
        and all(
            text_width(text, font(_TYPE)) <= width - 2 * _PAD
            for row in schedule.rows
            for text, width, (_, _, align) in zip(row, widths, schedule.columns)
            if align == RIGHT
        )
    )


def _headings(schedule: Schedule) -> list[str]:
    return [column[0] for column in schedule.columns]


def _widths(schedule: Schedule, width: float) -> list[float]:
    return [width * column[1] / sum(other[1] for other in schedule.columns) for column in schedule.columns]


def _note(schedule: Schedule, width: float) -> list[str]:
    return wrapped(schedule.note, font(7.5, italic=True), width) if schedule.note else []


def _row_height(schedule: Schedule, row: Sequence[str], width: float) -> float:
    face, cells = font(_TYPE), zip(row, (own - 2 * _PAD for own in _widths(schedule, width)))
    lines = max(len(wrapped(text, face, own)) if text_width(text, face) > own else 1 for text, own in cells)
    return lines * leading(face) + 0.8


def _height(schedule: Schedule, width: float) -> float:
    rows = sum(max(_row_height(schedule, row, width), schedule.least) for row in schedule.rows)
    note = len(_note(schedule, width)) * leading(font(_TYPE))
    return _TITLE + _row_height(schedule, _headings(schedule), width) + rows + note
