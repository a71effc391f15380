"""The parameters of the algorithms that record a change in a job."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingParameterFile

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geometry.shapes import read_shapes
from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.job.changes.drafts import parcel_named
from ..tacheo_plugin.layers.job_parcels import JobParcels
from ..tacheo_plugin.layers.parcels import names_of
from ..tacheo_plugin.layers.table import Column, Table
from ..tacheo_plugin.parcels.areas import measure
from ..tacheo_plugin.parcels.outlines import area_of
from ._algorithm import TacheoAlgorithm
from ._run import Run

_SAME_AREA = 0.01  # of it: a copy of the layer may be older, or have lost its arcs


def add_job(algorithm: TacheoAlgorithm, optional: bool = True) -> None:
    label = tr("Job to record the change in (survey.gpkg)")
    algorithm.add(QgsProcessingParameterFile("JOB", label, extension="gpkg", optional=optional))


def given_job(run: Run) -> JobParcels | None:
    path = run.get("File", "JOB")
    return JobParcels(Path(path.partition("|")[0])) if path else None


def typed_numbers(run: Run, parameter: str, known: list[str]) -> list[str]:
    """Commas separate them. So do spaces, except within a number that is `known`."""
    text = run.get("String", parameter).strip()
    parts = [text] if text in known else map(str.strip, re.split("[,;]", text))
    return list(dict.fromkeys(name for part in parts for name in ([part] if part in known else part.split())))


def only_typed(run: Run, parameter: str, table: Table) -> Table:
    """The features whose numbers were typed; all of them if none was."""
    known = names_of(table)
    typed = typed_numbers(run, parameter, known)
    if missing := [name for name in typed if name not in known]:
        raise InputError(tr("The layer has no parcel {parcel}. Check the number.", parcel=missing[0]))
    if not typed:
        return table
    rows = [row for row, name in enumerate(known) if name in typed]
    columns = {
        name: Column(kind, [values[row] for row in rows]) for name, (kind, values) in table.columns.items()
    }
    columns["parcel"] = Column(str, [known[row] for row in rows])
    return Table(columns, table.geometry, [table.wkb[row] for row in rows])


def chosen_numbers(run: Run, parameter: str, job: JobParcels, least: int) -> list[str]:
    """The job's parcels that were typed, or else those of INPUT. A whole layer never stands for a choice."""
    known = [parcel.name for parcel in job.estate.parcels]
    if typed := typed_numbers(run, parameter, known):
        return typed
    table, given = run.table("INPUT", job.crs), run.parameters.get("INPUT")
    is_selection = isinstance(given, QgsProcessingFeatureSourceDefinition) and given.selectedFeaturesOnly
    if not table or (not is_selection and len(table) > least and len(table) >= job.written_count):
        message = tr("No parcel is chosen. Type its number, or select it and tick “Selected features only”.")
        raise InputError(message)
    names = names_of(table)
    for name, area in zip(names, measure(read_shapes(table.wkb)).area.tolist()):
        if (
            name not in known
            or not abs(area_of(parcel_named(job.estate, name).polygons) - area) <= _SAME_AREA * area
        ):
            message = tr(
                "Parcel {parcel} of this layer is not one of the job's. Compute the job, or use “Take "
                "parcels into a job” first.",
                parcel=name,
            )
            raise InputError(message)
    return names
