"""The tasks and map tools that act on a job. One entry in `TASKS` puts one in the panel."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProcessingFeatureSourceDefinition
from qgis.gui import QgsMapTool

from ...errors import InputError
from ...i18n import later, tr
from ..code_dialog import edit_codes
from .divide_tool import DivideTool
from .join_tool import JoinTool
from .open_job import OpenJob
from .point_tool import PointTool


class TaskButton(NamedTuple):
    label: str
    icon: str


class JobTask(NamedTuple):
    """Tasks that share a button are its menu. Give `start` or `tool`."""

    button: TaskButton
    label: str
    # It is called once the job's latest changes are computed. A `TacheoError` is shown to the user.
    start: Callable[[OpenJob], None] | None = None
    # The tool is made once for a job. Its widget `form` is shown in the panel while it is in use.
    tool: Callable[[OpenJob], QgsMapTool] | None = None


def open_dialog(algorithm: str, **parameters: Any) -> None:
    """The Processing dialog of one of our algorithms, filled in."""
    from qgis import processing

    if not hasattr(processing, "createAlgorithmDialog"):
        raise InputError(
            tr("Enable the Processing plugin first, under Plugins > Manage and Install Plugins.")
        )
    given = {name: value for name, value in parameters.items() if value is not None}
    processing.createAlgorithmDialog(f"tacheo:{algorithm}", given).show()


def _new_file(job: OpenJob, name: str) -> str:
    """A path in the job's folder that no file has yet."""
    first = Path(name)
    paths = (job.folder / (f"{first.stem}-{i}{first.suffix}" if i > 1 else name) for i in count(1))
    return str(next(path for path in paths if not path.exists()))


def _parcels(job: OpenJob) -> QgsProcessingFeatureSourceDefinition:
    """Those that are selected, or else all."""
    layer = job.layer("parcels")
    if layer is None:
        raise InputError(tr("The job has no parcels. Join their corners with the code LIM, then compute."))
    return QgsProcessingFeatureSourceDefinition(layer.id(), layer.selectedFeatureCount() > 0)


def _merge(job: OpenJob) -> None:
    parcels = _parcels(job)
    if parcels.selectedFeaturesOnly:
        open_dialog("mergeparcels", INPUT=parcels, JOB=str(job.path), OUTPUT="")
    else:
        job.iface.setActiveLayer(job.layer("parcels"))
        job.iface.actionSelect().trigger()
        job.say(tr("Select the parcels on the map, then choose “Merge parcels” again."))


def _import_parcels(job: OpenJob) -> None:
    open_dialog("importparcels", JOB=str(job.path))


def _list_changes(job: OpenJob) -> None:
    layer = job.layer("changes")
    if layer is None:
        raise InputError(tr("No parcel of the job has been divided or merged."))
    job.iface.showAttributeTable(layer)
    job.say(
        tr("Tick “fixed” to fix the corners of a division, or “undo” to take a change back. Then compute.")
    )


def _stake_out(job: OpenJob) -> None:
    points = job.layer("points")
    names = ", ".join(str(point["point"]) for point in points.getSelectedFeatures())
    open_dialog("stakeout", POINTS=points, NAMES=names, REPORT=_new_file(job, "stake-out.html"))


def _print_plan(job: OpenJob) -> None:
    shown = ("COMMUNE", "SURVEYOR", "REFERENCE", "CLIENT", "FIRM", "REVISION", "HEIGHT_DATUM", "PAPER")
    settings = {name: job.settings.get(name) for name in shown}
    open_dialog("siteplan", JOB=str(job.path), OUTPUT=_new_file(job, "site-plan.pdf"), **settings)


def _print_boundaries(job: OpenJob) -> None:
    layer = job.layer("parcels") if _parcels(job).selectedFeaturesOnly else None
    numbers = ", ".join(str(parcel["parcel"]) for parcel in layer.getSelectedFeatures()) if layer else None
    open_dialog(
        "boundaryplan", JOB=str(job.path), PARCELS=numbers, OUTPUT=_new_file(job, "boundary-plan.pdf")
    )


def _print_parcels(job: OpenJob) -> None:
    open_dialog(
        "parcelsheets",
        INPUT=_parcels(job),
        POINTS=job.layer("points"),
        BUILDINGS=job.layer("lines"),
        COMMUNE=job.settings.get("COMMUNE"),
        SURVEYOR=job.settings.get("SURVEYOR"),
        OUTPUT=_new_file(job, "parcels.pdf"),
    )


def _export(job: OpenJob) -> None:
    open_dialog(
        "exportplan",
        **{table.upper(): job.layer(table) for table in ("points", "lines", "parcels", "contours")},
        SCALE=0,
        OUTPUT=_new_file(job, "export.dxf"),
        COORDINATES=_new_file(job, "export.csv"),
    )


def _send_points(job: OpenJob) -> None:
    points = job.layer("points")
    chosen = QgsProcessingFeatureSourceDefinition(points.id(), points.selectedFeatureCount() > 0)
    open_dialog("exportpoints", INPUT=chosen, OUTPUT=_new_file(job, "points.gsi"))


_CODES = TaskButton(later("Codes"), "codes")
_JOIN = TaskButton(later("Join"), "join")
_CONSTRUCT = TaskButton(later("Construct"), "mActionCapturePoint")
_DIVIDE = TaskButton(later("Divide"), "parcels")
_STAKE_OUT = TaskButton(later("Stake out"), "stakeout")
_PRINT = TaskButton(later("Print"), "sheets")
_EXPORT = TaskButton(later("Export"), "export")

TASKS = (
    JobTask(_CODES, later("Say what your field codes mean"), edit_codes),
    JobTask(_JOIN, later("Join points into a line"), tool=JoinTool),
    JobTask(_CONSTRUCT, later("Construct a point"), tool=PointTool),
    JobTask(_DIVIDE, later("Divide a parcel"), tool=DivideTool),
    JobTask(_DIVIDE, later("Merge parcels"), _merge),
    JobTask(_DIVIDE, later("Take parcels into a job"), _import_parcels),
    JobTask(_DIVIDE, later("Fix or undo a change"), _list_changes),
    JobTask(_STAKE_OUT, later("Stake out points"), _stake_out),
    JobTask(_PRINT, later("Print the site plan"), _print_plan),
    JobTask(_PRINT, later("Print a boundary plan"), _print_boundaries),
    JobTask(_PRINT, later("Print the atlas"), OpenJob.print_atlas),
    JobTask(_PRINT, later("Print a page for each parcel"), _print_parcels),
    JobTask(_EXPORT, later("Export to DXF and CSV"), _export),
    JobTask(_EXPORT, later("Send points to an instrument"), _send_points),
)
