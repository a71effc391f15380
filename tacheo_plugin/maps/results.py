"""Writes a computed survey into its folder."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsReferencedRectangle

from ..errors import OutputError
from ..files import keep_copy, staging, write_text
from ..i18n import tr
from ..job.folder import (
    ATLAS,
    COORDINATES,
    DXF,
    GEOPACKAGE,
    PROJECT,
    REPORT,
    mark_as_ours,
    publish,
    was_saved_by_user,
)
from ..job.survey import Survey
from ..layers.crs import crs_name
from ..layers.findings import findings_table
from ..layers.geopackage import RECORD, record_table, stored_settings, write_geopackage
from ..layers.survey import survey_tables
from ..model import Source
from ..plan.exports import write_coordinates, write_dxf
from ..progress import Progress
from ..reports.survey import survey_report
from ..verdict import verdict_of
from .atlas.export import export_atlas
from .atlas.layout import build_layout
from .atlas.settings import AtlasSettings
from .project import add_layers

_PRINTED = ("points", "lines", "contours", "parcels")


def write_survey(
    survey: Survey,
    crs: QgsCoordinateReferenceSystem,
    folder: Path,
    sources: Sequence[Source],
    parameters: Mapping[str, Any],
    atlas: AtlasSettings,
    print_atlas: bool,
    progress: Progress,
) -> None:
    """`progress` is that of the whole run, from 0.45 on: its findings go into the layer and the report."""
    with staging(folder) as drafts:
        tables = survey_tables(survey, progress)
        findings = findings_table(progress.findings, survey.points)
        tables = {
            **tables,
            "findings": findings,
            RECORD: record_table(parameters, sources, verdict_of(progress.findings)),
        }
        write_geopackage(drafts / GEOPACKAGE, tables, crs, progress.part(0.45, 0.55))
        write_coordinates(drafts / COORDINATES, survey.points)
        write_dxf(
            drafts / DXF, survey.plan_content(), survey.settings.codes, progress.part(0.55, 0.6), atlas.scale
        )
        atlas = replace(atlas, interval=None if survey.contours is None else survey.contours.interval)
        _write_project(crs, drafts, atlas, print_atlas, progress.part(0.6, 0.98))
        same_crs = stored_settings(folder / GEOPACKAGE).get("CRS") == parameters["CRS"]
        if same_crs and was_saved_by_user(folder / PROJECT):
            keep_copy(folder / PROJECT, drafts / PROJECT)
            message = tr("survey.qgz has your changes, so it is kept. Delete it to get a new one.")
            progress.info("project_kept", message)
        if len(progress.findings) > len(findings):  # Printing has findings of its own.
            latest = {"findings": findings_table(progress.findings, survey.points)}
            write_geopackage(drafts / GEOPACKAGE, latest, crs, progress.part(0.98, 0.99))
        write_text(
            drafts / REPORT, survey_report(survey, atlas.commune, crs_name(crs), sources, progress.findings)
        )
        progress.step(0.99)
        publish(drafts, folder)


def _write_project(
    crs: QgsCoordinateReferenceSystem,
    drafts: Path,
    atlas: AtlasSettings,
    print_atlas: bool,
    progress: Progress,
) -> None:
    """Paths in the project are relative, so it still opens when the drafts are moved."""
    project = QgsProject()
    try:
        project.setTitle(atlas.commune)
        project.setCrs(crs)
        project.setFileName(str(drafts / PROJECT))
        layers = add_layers(project, project.layerTreeRoot(), drafts / GEOPACKAGE)
        if "sheets" in layers:
            view = layers["parcels" if "parcels" in layers else "points"].extent()
            view.grow(0.05 * max(view.width(), view.height(), 20))
            project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
            printed = [layers[name] for name in _PRINTED if name in layers]
            project.layoutManager().addLayout(build_layout(project, layers["sheets"], printed, atlas))
        if not project.write():
            raise OutputError(PROJECT, project.error())
        mark_as_ours(drafts / PROJECT)
        if print_atlas and "sheets" in layers:
            export_atlas(project, layers["sheets"], printed, atlas, drafts / ATLAS, progress)
        elif print_atlas:
            progress.warn("no_atlas", tr("The atlas is left out, since there is no sheet to print."))
    finally:
        project.clear()  # Lets go of the GeoPackage, which could not be moved while open.
