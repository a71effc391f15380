from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.job.changes.drafts import new_merge
from ..tacheo_plugin.layers.division import lots_table
from ..tacheo_plugin.layers.parcels import parcels_of
from ..tacheo_plugin.maps.styles.plan import style_parcels
from ..tacheo_plugin.parcels.merging import merge_parcels
from ._algorithm import POLYGON, Group, TacheoAlgorithm
from ._change_inputs import add_job, chosen_numbers, given_job, only_typed
from ._parcel_inputs import metric_crs, read_source
from ._run import Run


class MergeParcelsAlgorithm(TacheoAlgorithm):
    LABEL = later("Merge parcels")
    GROUP = Group.PARCELS
    HELP = later(
        "Joins parcels that share a side into one. Arcs and outer corners are kept, and declared areas are "
        "added up.\n\n"
        "Type their numbers, or select them and tick “Selected features only”. With a job, the merge is "
        "recorded in it, and is made at each of its computations."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Parcels"), [POLYGON], optional=True)
        add_job(self)
        self.add(QgsProcessingParameterString("PARCELS", tr("Numbers of the parcels"), optional=True))
        self.add(QgsProcessingParameterString("NAME", tr("Number of the merged parcel"), optional=True))
        self.add_sink("OUTPUT", tr("Merged parcel"), POLYGON)

    def compute(self, run: Run) -> None:
        name = run.get("String", "NAME").strip()
        if job := given_job(run):
            change = new_merge(job.next_number, job.estate, chosen_numbers(run, "PARCELS", job, 2), name)
            crs, merged = job.crs, job.record(change, run.progress).after[0]
        else:
            crs, table = metric_crs(run, "INPUT"), only_typed(run, "PARCELS", read_source(run, "INPUT"))
            merged = merge_parcels(parcels_of(table, run.progress), name, run.progress).parcel
        run.output("OUTPUT", lots_table([merged]), crs, style_parcels)
