from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.job.record import read_job
from ..tacheo_plugin.maps.boundaryplan.bounds import bounds_of
from ..tacheo_plugin.maps.boundaryplan.land import read_land
from ..tacheo_plugin.maps.boundaryplan.plan import print_boundaries
from ..tacheo_plugin.maps.siteplan.settings import PlanSettings
from ._algorithm import Group, TacheoAlgorithm
from ._change_inputs import typed_numbers
from ._print_options import add_imprint, add_paper, add_references
from ._run import Run


class BoundaryPlanAlgorithm(TacheoAlgorithm):
    LABEL = later("Print a boundary plan")
    GROUP = Group.SHEETS
    MAIN_THREAD = True
    HELP = later(
        "Prints the boundary plan of some parcels of a job, or their division plan if they come from a "
        "division. It shows the limits, marks, lengths, ties and neighbours, with tables of areas and "
        "coordinates, and room for the parties to sign. It is not the official cadastral form.\n\n"
        "What you leave empty in the title block is taken from the job."
    )

    def define(self) -> None:
        self.add(QgsProcessingParameterFile("JOB", tr("Job (survey.gpkg)"), extension="gpkg"))
        self.add(QgsProcessingParameterString("PARCELS", tr("Numbers of the parcels")))
        self.add_number("SCALE", tr("Scale (1:…; 0: choose)"), 0, 0, 1e6)
        add_paper(self, tr("Paper"))
        add_imprint(self)
        self.add(QgsProcessingParameterString("TITLE", tr("Title"), optional=True), True)
        add_references(self)
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Boundary plan"), tr("PDF files (*.pdf)"))
        )

    def compute(self, run: Run) -> None:
        job = Path(run.get("File", "JOB")).absolute()
        summary = read_job(job)
        if summary is None:
            raise InputError(tr("This is not a job. Choose the survey.gpkg of a computed survey."), job.name)
        land = read_land(job)
        bounds = bounds_of(land, typed_numbers(run, "PARCELS", [parcel.name for parcel in land.parcels]))
        given = {name: value for name, value in run.settings().items() if value}
        # The job's paper is that of its site plan.
        settings = PlanSettings.among({**summary.settings, "PAPER": 0, **given}, job.parent)
        run.results["OUTPUT"] = run.get("FileOutput", "OUTPUT")
        settings = settings._replace(scale=run.get("Double", "SCALE"))
        print_boundaries(job, land, bounds, settings, Path(run.results["OUTPUT"]), run.progress)
