from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.projections import register_projections
from ._algorithm import Group, TacheoAlgorithm
from ._run import Run


class RegisterProjectionsAlgorithm(TacheoAlgorithm):
    LABEL = later("Add the historical projections to QGIS")
    GROUP = Group.GEODESY
    MAIN_THREAD = True
    HELP = later(
        "Adds the projections of the Mémorial topographique et militaire to the user-defined CRSs of this "
        "profile, among them Cassini's map of France in metres and in toises. Their names start with "
        "“Tacheo”.\n\n"
        "Running it again adds nothing, and your own CRSs are left as they are."
    )

    def define(self) -> None:
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Number of CRSs added")))

    def compute(self, run: Run) -> None:
        run.results["ADDED"] = register_projections(run.progress)
