"""The pages that open and close the atlas: its title, and the index of parcels."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Sequence
from itertools import zip_longest

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProject, QgsRectangle

from ...i18n import tr
from ...layers.compat import plain
from ...layers.points import text_of
from ...parcels.building import natural
from ...plan.sheets import GRAZE
from ...progress import Progress
from ..styles import ink
from ..styles.expressions import field_among
from ..styles.ink import font
from .content import Content, differs
from .coverage import Sheet
from .naming import SECTION_FIELDS, with_section
from .panel import facts_of
from .paper import Box, Paper, scale_text
from .pdf import CENTRE, RIGHT, Canvas, PdfBook, leading, text_width, wrapped
from .settings import today

_Line = tuple[str, str]  # of the index: a parcel, and another sheet that it lies on


def add_title_page(
    book: PdfBook, content: Content, paper: Paper, sheets: Sequence[Sheet], scale: float
) -> None:
    page, body, settings = book.page(*paper), paper.body, content.settings
    k, unit = min(paper) / 594, paper.unit
    page.rectangle(body, 1.4 * k)
    page.rectangle(body.inset(4 * k), 0.3 * k)
    x, width = body.x + body.width / 2, 0.8 * body.width
    y = body.y + 0.27 * body.height
    if settings.commune.strip():
        y = page.paragraph(x, y, settings.title, font(64 * k, serif=True), width, CENTRE, ink.GREY)
    name = settings.commune.strip() or settings.title
    y = page.paragraph(x, y + 25 * k, name, font(150 * k, serif=True, bold=True), width, CENTRE) - 15 * k
    for side in (-1, 1):
        page.line([(x + side * 10 * k, y), (x + side * 110 * k, y)], 0.5 * k, ink.RED)
    page.line([(x - 5 * k, y), (x, y - 3 * k), (x + 5 * k, y), (x, y + 3 * k)], 0, inside=ink.RED)
    if len(sheets) == 1:
        extent = tr("One sheet at {scale}", scale=scale_text(scale))
    else:
        extent = tr("Atlas of {count} sheets at {scale}", count=len(sheets), scale=scale_text(scale))
    page.paragraph(x, y + 32 * k, extent, font(52 * k, serif=True, italic=True), width, CENTRE)
    y = body.y + 0.76 * body.height
    for _, caption, value in (fact for fact in facts_of(content, today()) if fact.value):
        page.text(x - 4 * unit, y, caption, font(22 * unit, serif=True, italic=True), RIGHT, ink.GREY)
        y = page.paragraph(x + 4 * unit, y, value, font(22 * unit, serif=True), width / 2) + 3 * unit


def parcels_by_sheet(
    project: QgsProject, content: Content, sheets: Sequence[Sheet], progress: Progress
) -> list[tuple[Sheet, list[tuple[str, list[str]]]]]:
    """For each sheet that has parcels: their names, each with the other sheets that it lies on."""
    found: dict[int, list[tuple[str, tuple[int, int]]]] = defaultdict(list)
    homes = defaultdict(list)
    crs = content.coverage.crs
    for n, sheet in enumerate(sheets):
        progress.step(n / len(sheets))
        inside = sheet.square.buffered(-GRAZE)
        for source, parcels in enumerate(content.parcels):
            request = QgsFeatureRequest().setFilterRect(sheet.square)
            if differs(parcels.layer.crs(), crs):
                request.setDestinationCrs(crs, project.transformContext())
            fields = [parcels.name, *(field_among(parcels.layer, (name,)) for name in SECTION_FIELDS)]
            for feature in parcels.layer.getFeatures(request):
                if _touches(feature.geometry(), inside):
                    number, section, idu = (field and plain(feature[field]) for field in fields)
                    if text := with_section(text_of(number), section, idu):
                        found[n].append((text, (source, feature.id())))
                        homes[source, feature.id()].append(n)
    return [
        (
            sheets[n],
            [
                (text, [sheets[other].name for other in homes[key] if other != n])
                for text, key in sorted(rows, key=lambda row: natural(row[0]))
            ],
        )
        for n, rows in found.items()
    ]


def _touches(geometry: QgsGeometry, square: QgsRectangle) -> bool:
    return square.contains(geometry.boundingBox()) or geometry.intersects(QgsGeometry.fromRect(square))


def add_index(
    book: PdfBook,
    content: Content,
    paper: Paper,
    index: Sequence[tuple[Sheet, Sequence[tuple[str, Sequence[str]]]]],
    progress: Progress,
) -> None:
    """Under each sheet's name, its parcels in columns, over as many pages as it takes."""
    if not index:
        return
    unit, body = paper.unit, paper.body
    numbers, notes = font(14 * unit), font(12 * unit, serif=True, italic=True)
    step = leading(numbers)
    widest = min(max(text_width(name, numbers) for _, rows in index for name, _ in rows), body.width / 4)
    beside = max(text_width(sheet.name, notes) for sheet, _ in index)
    count = max(math.floor(body.width / (widest + beside + 16 * unit)), 1)
    page, y = None, math.inf
    for done, (sheet, rows) in enumerate(index):
        progress.step(done / len(index))
        entries = deque(
            list(zip_longest(wrapped(name, numbers, widest + 0.1), others, fillvalue=""))
            for name, others in rows
        )
        while entries:
            if page is None or y + 10 * unit + 4 * step > body.bottom:
                page, y = book.page(*paper), body.y + 38 * unit
                _index_heading(page, content, body, unit)
            heading = tr("Sheet {sheet}", sheet=sheet.name)
            page.text(body.x, y, heading, font(20 * unit, serif=True, bold=True), colour=ink.RED)
            page.line([(body.x, y + 5 * unit), (body.right, y + 5 * unit)], 0.15)
            y += 11 * unit
            columns = _take_columns(entries, count, math.floor((body.bottom - y) / step))
            for i, lines in enumerate(columns):
                x = body.x + i * body.width / count + widest
                for j, (name, other) in enumerate(lines):
                    page.text(x, y + j * step, name, numbers, RIGHT)
                    page.text(x + 3 * unit, y + j * step, other, notes, colour=ink.GREY)
            y += max(map(len, columns)) * step + 12 * unit


def _take_columns(entries: deque[list[_Line]], count: int, deepest: int) -> list[list[_Line]]:
    """Fill up to `count` even columns from the front of `entries`. Only an overlong entry is split."""
    depth = min(max(math.ceil(sum(map(len, entries)) / count), 4), deepest)
    columns: list[list[_Line]] = []
    while entries and len(columns) < count:
        lines = entries.popleft()
        while entries and len(lines) < depth and len(lines) + len(entries[0]) <= deepest:
            lines += entries.popleft()
        if len(lines) > deepest:
            entries.appendleft(lines[deepest:])
        columns.append(lines[:deepest])
    return columns


def _index_heading(page: Canvas, content: Content, body: Box, unit: float) -> None:
    page.text(body.x, body.y + 6 * unit, tr("Index of parcels"), font(36 * unit, serif=True, bold=True))
    note = tr("Beside a parcel are the other sheets on which it lies.")
    page.text(body.x, body.y + 18 * unit, note, font(13 * unit, serif=True, italic=True), colour=ink.GREY)
    name = content.settings.commune or content.settings.title
    page.paragraph(
        body.right, body.y + 7 * unit, name, font(24 * unit, serif=True), body.width / 2, RIGHT, ink.GREY
    )
