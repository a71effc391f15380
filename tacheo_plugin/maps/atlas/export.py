"""Printing the atlas, as one PDF or as a file for each sheet, and keeping its layout in a project."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...errors import InputError
from ...i18n import tr
from ...listing import first_few
from ...progress import Progress
from ..styles.plan import style_sheets
from .assembly import assembly_layout, backdrop, plan_assemblies
from .content import Content, copy_of, differs, gather
from .coverage import Sheet, extent_of, read_coverage
from .edited import adopt, main_map
from .layout import sheet_layout
from .legend import LEGEND_ID, trim_legend
from .marks import extend_tables, hide_empty_frames
from .notice import add_notices
from .output import printing
from .pages import add_index, add_title_page, parcels_by_sheet
from .paper import paper_of
from .pdf import PdfBook
from .settings import AtlasSettings


def export_atlas(
    project: QgsProject,
    sheets_layer: QgsVectorLayer,
    layers: Sequence[QgsMapLayer],
    settings: AtlasSettings,
    path: Path | None,
    progress: Progress,
    layout: QgsPrintLayout | None = None,
    folder: Path | None = None,
) -> None:
    """Write the whole atlas to `path`, and a PDF of each sheet into `folder`. `layers` is topmost first.

    `layout` is the user's own for the sheets, and is not changed. No file is replaced until all are drawn.
    """
    content = gather(read_coverage(sheets_layer), layers, settings, kept=False)
    was_dirty = project.isDirty()
    try:
        with discarded(sheet_layout(project, content) if layout is None else adopt(layout, content)) as own:
            _print(project, content, own, layout is None, path, folder, progress)
    finally:
        project.setDirty(was_dirty)  # any change to a layout marks its project, even one that is not kept


@contextmanager
def discarded(layout: QgsPrintLayout) -> Iterator[QgsPrintLayout]:
    """Delete the layout after the block. The garbage collector might do so in the wrong thread."""
    try:
        yield layout
    finally:
        sip.delete(layout)


def _print(
    project: QgsProject,
    content: Content,
    layout: QgsPrintLayout,
    is_ours: bool,
    path: Path | None,
    folder: Path | None,
    progress: Progress,
) -> None:
    _warn_of_absent_layers(project, content, progress)
    if len(content.marks) > 1:
        message = tr(
            "Several layers hold public marks, and only those of “{layer}” are listed. "
            "Merge the layers to list all.",
            layer=content.marks[0].layer.name(),
        )
        progress.warn("several_mark_layers", message, subject=content.marks[0].layer.name())
    sheets = _chosen_sheets(layout, content)
    title = content.settings.commune or content.settings.title
    with printing(title, content.notice, path, folder, progress) as output:
        if output.whole:
            _add_front(output.whole, project, content, layout, sheets, progress.part(0, 0.08))
        for name in _turn_pages(layout, progress.part(0.08, 0.96)):
            if is_ours:
                trim_legend(layout.itemById(LEGEND_ID), {})
            output.add(name, lambda book: book.add(layout))
        if output.whole:
            index = parcels_by_sheet(project, content, sheets, progress.part(0.96, 0.99))
            add_index(output.whole, content, paper_of(layout), index, progress.part(0.99, 1))


def keep_layout(
    project: QgsProject,
    sheets_layer: QgsVectorLayer,
    layers: Sequence[QgsMapLayer],
    settings: AtlasSettings,
    template: QgsPrintLayout | None = None,
) -> str:
    """Add the atlas to the project under a new name, which is returned, with the layers that it lacks."""
    found = gather(read_coverage(sheets_layer), layers, settings, kept=True)
    held = {}
    for drawn in reversed(found.drawn):
        held[drawn.source] = project.mapLayer(drawn.source.id()) or project.addMapLayer(drawn.styled.clone())
    if project.mapLayer(sheets_layer.id()) is None:
        sheets_layer = project.addMapLayer(copy_of(sheets_layer))
        style_sheets(sheets_layer)
    settings = replace(settings, parcels=held.get(settings.parcels), marks=held.get(settings.marks))
    content = gather(read_coverage(sheets_layer), list(held.values())[::-1], settings, kept=True)
    layout = sheet_layout(project, content) if template is None else adopt(template, content)
    add_notices(layout, content)
    name, number = tr("Atlas"), 1
    while project.layoutManager().layoutByName(name):
        number += 1
        name = tr("Atlas {number}", number=number)
    layout.setName(name)
    project.layoutManager().addLayout(layout)
    return name


def _add_front(
    book: PdfBook,
    project: QgsProject,
    content: Content,
    layout: QgsPrintLayout,
    sheets: Sequence[Sheet],
    progress: Progress,
) -> None:
    item, paper = main_map(layout), paper_of(layout)
    # Go to the first sheet: until then, a map that the atlas scales has no scale.
    next(_turn_pages(layout, progress.part(0, 0)))
    scale = round(item.scale(), 1)
    add_title_page(book, content, paper, sheets, scale)
    assemblies, layers = plan_assemblies(sheets, scale, paper.room), backdrop(content)
    for n, assembly in enumerate(assemblies):
        progress.step(n / len(assemblies))
        with discarded(assembly_layout(project, content, paper, assembly, sheets, layers)) as page:
            book.add(page)


def _turn_pages(layout: QgsPrintLayout, progress: Progress) -> Iterator[str]:
    """Set the layout on each sheet in turn, and give its name."""
    atlas = layout.atlas()
    atlas.beginRender()
    for n in range(atlas.count()):
        progress.step(n / atlas.count())
        if not atlas.seekTo(n):
            raise InputError(
                tr("The atlas of this layout has an error in its file name expression."), layout.name()
            )
        extend_tables(layout)
        hide_empty_frames(layout)
        yield atlas.nameForPage(n) or str(n + 1)
    atlas.endRender()


def _chosen_sheets(layout: QgsPrintLayout, content: Content) -> list[Sheet]:
    atlas, coverage = layout.atlas(), content.coverage
    if not (atlas.filterFeatures() and atlas.filterExpression()):
        return coverage.sheets
    request = QgsFeatureRequest().setFilterExpression(atlas.filterExpression())
    chosen = {
        f.id()
        for f in coverage.layer.getFeatures(request.setExpressionContext(atlas.createExpressionContext()))
    }
    if not chosen:
        raise InputError(
            tr("The filter of this layout's atlas leaves no sheet. Change or remove it."), layout.name()
        )
    return [sheet for sheet in coverage.sheets if sheet.id in chosen]


def _warn_of_absent_layers(project: QgsProject, content: Content, progress: Progress) -> None:
    crs, ground = content.coverage.crs, extent_of(content.coverage.sheets).buffered(content.coverage.margin)
    absent = []
    for layer in (drawn.source for drawn in content.drawn):
        if isinstance(layer, QgsVectorLayer) and layer.featureCount() == 0:
            continue
        try:
            extent = layer.extent()
            window = ground
            if differs(layer.crs(), crs):
                window = QgsCoordinateTransform(crs, layer.crs(), project).transformBoundingBox(ground)
            if not window.intersects(extent):
                absent.append(layer.name())
        except QgsCsException:
            absent.append(layer.name())
    if absent:
        message = tr(
            "These layers lie outside every sheet: {names}. Check their CRS.", names=first_few(absent)
        )
        progress.warn("layers_outside_sheets", message)
