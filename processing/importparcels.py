from __future__ import annotations

from pathlib import Path

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.job.changes.drafts import new_import
from ..tacheo_plugin.layers.crs import is_local
from ..tacheo_plugin.layers.division import lots_table
from ..tacheo_plugin.layers.job_parcels import JobParcels
from ..tacheo_plugin.layers.parcels import parcels_of
from ..tacheo_plugin.maps.styles.plan import style_parcels
from ._algorithm import POLYGON, Group, TacheoAlgorithm
from ._change_inputs import add_job
from ._parcel_inputs import add_field, metric_crs, read_source
from ._run import Run


class ImportParcelsAlgorithm(TacheoAlgorithm):
    LABEL = later("Take parcels into a job")
    GROUP = Group.PARCELS
    HELP = later(
        "Copies parcels from any layer, such as the cadastre, into a job, with their numbers, owners and "
        "declared areas. They can then be divided and merged like its own.\n\n"
        "They keep their coordinates, so fit them to the surveyed marks first, with the Helmert "
        "transformation. Each computation of the job lists their gaps to those marks."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Parcels"), [POLYGON])
        add_job(self, optional=False)
        add_field(self, "FIELD", tr("Field of the parcel numbers"), "INPUT")
        add_field(self, "DECLARED", tr("Field of the declared areas"), "INPUT")
        self.add_sink("OUTPUT", tr("Parcels"), POLYGON, by_default=False)

    def compute(self, run: Run) -> None:
        job, table = JobParcels(Path(run.get("File", "JOB"))), read_source(run, "INPUT")
        if is_local(job.crs) or is_local(run.source("INPUT").sourceCrs()):
            metric_crs(run, "INPUT")  # Nothing can be reprojected, so it must be in metres as it is.
        else:
            table = run.table("INPUT", job.crs) or table
        parcels = parcels_of(table, run.progress, run.get("String", "FIELD"), run.get("String", "DECLARED"))
        outcome = job.record(new_import(job.next_number, parcels), run.progress)
        run.output("OUTPUT", lots_table(outcome.after), job.crs, style_parcels)
