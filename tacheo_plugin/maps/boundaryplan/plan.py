"""Prints a boundary plan on the sheet of the site plan, with its tables."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer

from ...i18n import tr
from ...layers.crs import is_local, local_plane
from ...layers.verdict import judgement_of
from ...listing import first_few
from ...plan.site import SheetFit
from ...progress import Progress
from ..atlas.export import discarded
from ..atlas.output import printing
from ..atlas.paper import Box, round_numbers, scale_text
from ..atlas.pdf import RIGHT, PdfBook
from ..siteplan.layout import plan_sheet
from ..siteplan.settings import PlanSettings
from ..siteplan.sheet import DoesNotFit, PlanPage, choose_page
from ..siteplan.title_block import SitePlan, read_logo
from ..styles import ink
from ..styles.ink import font
from .bounds import TIE_REACH, Bounds, places_of
from .drawing import BoundaryDrawing
from .land import Land
from .schedules import draw_schedule, schedules_of, set_out

_FURTHER_PAGE = (210, 297)
_BODY = Box(18, 26, 177, 253)
_SURROUNDINGS = 0.1  # of the parcels' size, on each side, for the names of the neighbours


def print_boundaries(
    job: Path, land: Land, bounds: Bounds, settings: PlanSettings, path: Path, progress: Progress
) -> None:
    page, fit = _choose_page(bounds, settings)
    points = QgsVectorLayer(f"{job}|layername=points", "points", "ogr")
    settings = settings._replace(title=settings.title or _title(bounds))
    plan = SitePlan(
        [],
        local_plane() if is_local(points.crs()) else points.crs(),
        page,
        fit,
        next(step for step in round_numbers(max(0.04 * fit.scale, 1)) if step.is_integer()),
        None,
        settings,
        read_logo(settings.logo, progress),
        judgement_of([points]).verdict,
        has_heights=False,
    )
    _report(land, bounds, progress)
    with printing(settings.title, plan.verdict.notice, path, None, progress) as output:
        output.add(settings.title, lambda book: _draw(book, plan, land, bounds, progress))


def _title(bounds: Bounds) -> str:
    actions = {change[0].action for change in bounds.changes}
    if "divide" in actions:
        return tr("Division plan")
    return tr("Merger plan") if actions else tr("Boundary plan")


def _choose_page(bounds: Bounds, settings: PlanSettings) -> tuple[PlanPage, SheetFit]:
    places = places_of([*bounds.marks, *bounds.fixed_points])
    x, y = (np.concatenate([*bounds.sides.extent(axis), (places / axis).real]) for axis in (1 + 0j, 1j))
    more = 0 if settings.scale else _SURROUNDINGS * max(np.ptp(x), np.ptp(y))
    site = np.add.outer([x.min() - more, x.max() + more], [1j * (y.min() - more), 1j * (y.max() + more)])
    try:
        return choose_page(site.ravel(), places, settings, np.inf)
    except DoesNotFit as error:
        message = tr(
            "With their ties, the parcels measure {width:.0f} by {height:.0f} m, and do not fit on {paper}. "
            "Leave the scale at 0, or choose a larger paper or fewer parcels.",
            width=np.ptp(x),
            height=np.ptp(y),
            paper=settings.paper or "A0",
        )
        raise DoesNotFit(message) from error


def _report(land: Land, bounds: Bounds, progress: Progress) -> None:
    if land.is_pending:
        message = tr(
            "A change was recorded after the job was computed, so the plan lacks it. Compute the job."
        )
        progress.warn("change_pending", message)
    counts = Counter(tie.mark for tie in bounds.ties)
    if loose := [mark.name for mark in bounds.marks if counts[mark] < 2]:
        message = tr(
            "These corners have fewer than two fixed points within {reach:g} m, so their ties cannot set "
            "them again: {names}. Survey a building or another lasting point near them.",
            reach=TIE_REACH,
            names=first_few(loose),
        )
        progress.warn("few_ties", message)


def _draw(book: PdfBook, plan: SitePlan, land: Land, bounds: Bounds, progress: Progress) -> None:
    project = QgsProject()  # an empty one, since a map with no layers draws all those of its project
    layout, key = plan_sheet(project, plan, kept=False)
    with discarded(layout):
        book.add(layout)
    progress.step(0.3)
    canvas, room = book.overlay(), key.free
    drawing = BoundaryDrawing(canvas, plan.page.frame, plan.fit, plan.grid_step)
    drawing.draw(land, bounds, progress.part(0.3, 0.3))
    used = drawing.legend(room) + 4
    room = Box(room.x, room.y + used, room.width, room.height - used)
    references = plan.settings.references
    tables = set_out(schedules_of(bounds, references.surveyor), room, _BODY)
    names = first_few(parcel.name for parcel in bounds.parcels)
    heading = " – ".join(filter(None, (plan.settings.title, references.commune, names, references.reference)))
    pages = tables[-1].page + 1
    for page in range(pages):
        width, height = _FURTHER_PAGE if page else plan.page.paper
        if page:
            canvas = book.page(width, height)
            canvas.paragraph(_BODY.x, 18, heading, font(14, serif=True, bold=True), _BODY.width)
        for table in (table for table in tables if table.page == page):
            draw_schedule(canvas, table.schedule, table.box)
        foot = tr("Not the official cadastral form. Page {page} of {pages}", page=page + 1, pages=pages)
        right = _BODY.right if page else plan.page.block.right
        y = height - 10 if page else plan.page.block.bottom + 2.2
        canvas.text(right, y, foot, font(7, italic=True), RIGHT, ink.GREY)
    if drawing.left_out:
        message = tr(
            "Lengths or names with no room on the plan: {count}. They are in its tables. "
            "Print at a larger scale to have them all.",
            count=drawing.left_out,
        )
        progress.info("lengths_left_out", message)
    message = tr("The plan is at {scale} on {paper}.", scale=scale_text(plan.fit.scale), paper=plan.page.name)
    progress.info("plan_scale", message)
