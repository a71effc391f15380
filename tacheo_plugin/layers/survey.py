"""What is computed, as the layers of survey.gpkg."""

from __future__ import annotations

from ..job.survey import Survey
from ..progress import Progress
from ..verdict import judge
from .changes import change_tables, with_parents
from .hand_writing import with_label_places
from .lines import lines_table, with_edits
from .network import ellipses_table, residuals_table, with_reliability
from .parcels import faults_table, parcels_table, with_areas, with_declared
from .points import points_table, with_kinds
from .sheets import sheets_table
from .table import Table
from .terrain import contours_table, with_slopes
from .verdict import with_doubts, with_verdict


def survey_tables(survey: Survey, progress: Progress) -> dict[str, Table]:
    """By the name of the layer. A stage that was left out gives an empty one."""
    parcels = with_declared(parcels_table(survey.parcels), survey.parcels)
    parcels = with_parents(parcels, survey.parcels)
    parcels = with_areas(with_label_places(parcels, survey.hand.on_parcels.labels), survey.register, progress)
    points = with_kinds(points_table(survey.points), survey.settings.codes)
    points = with_label_places(points, survey.hand.point_labels)
    verdict, doubts = judge(progress.findings)
    return {
        "points": with_doubts(with_reliability(points, survey.solution), doubts),
        "lines": with_edits(lines_table(survey.lines), survey.lines),
        "parcels": parcels if survey.slopes is None else with_slopes(parcels, survey.slopes, progress),
        "contours": contours_table(survey.contours),
        "sheets": with_verdict(sheets_table(survey.sheets), verdict),
        "faults": faults_table(survey.faults),
        "residuals": residuals_table(survey.solution),
        "ellipses": ellipses_table(survey.solution),
        **change_tables(survey.hand.changes, survey.estate),
    }
