from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
)

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.files import replacing
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.exports import plan_content
from ..tacheo_plugin.plan.coordinate_list import write_coordinates
from ..tacheo_plugin.plan.dxf_plan import drawing_scale, write_dxf
from ._algorithm import LINE, POINT, POLYGON, Group, TacheoAlgorithm
from ._code_options import add_code_parameter, code_table
from ._parcel_inputs import any_points, metric_crs
from ._run import Run
from ._verdict import judge_inputs

_SOURCES = ("PARCELS", "LINES", "CONTOURS", "POINTS")


class ExportPlanAlgorithm(TacheoAlgorithm):
    LABEL = later("Export to DXF and CSV")
    GROUP = Group.PARCELS
    HELP = later(
        "Writes points, lines, parcels and contours as a DXF drawing, with real arcs and a layer for each "
        "code, and the points as a coordinate list in CSV.\n\n"
        "The drawing has symbols as blocks, line types, point numbers and heights, contour figures, and the "
        "dimensions of boundaries and buildings. Points and lines keep their heights; a sloping arc is "
        "followed within 1 mm."
    )

    def define(self) -> None:
        self.add_source("POINTS", tr("Points"), [POINT], optional=True)
        self.add_source("LINES", tr("Lines"), [LINE, POLYGON], optional=True)
        self.add_source("PARCELS", tr("Parcels"), [POLYGON], optional=True)
        self.add_source("CONTOURS", tr("Contours"), [LINE], optional=True)
        self.add(QgsProcessingParameterBoolean("FLAT", tr("Put the whole drawing at height 0"), False))
        self.add_number("SCALE", tr("Size texts and symbols for a scale of 1 to (0: choose)"), 1000, 0, 1e6)
        add_code_parameter(self)
        for name, label, files in (
            ("OUTPUT", tr("DXF drawing"), tr("DXF files (*.dxf)")),
            ("COORDINATES", tr("Coordinate list"), tr("CSV files (*.csv)")),
        ):
            self.add(
                QgsProcessingParameterFileDestination(
                    name, label, files, QgsProcessing.TEMPORARY_OUTPUT, True
                )
            )

    def compute(self, run: Run) -> None:
        crs, codes = metric_crs(run, *_SOURCES), code_table(run)
        parcels, lines, contours, marks = (run.table(name, crs) for name in _SOURCES)
        points = None if marks is None else any_points(marks, run.progress)
        if not (parcels or lines or contours or (points and points.names)):
            raise InputError(tr("There is nothing to export. Choose points, lines, parcels or contours."))
        paths = {
            name: Path(run.get("FileOutput", name)) for name in ("OUTPUT", "COORDINATES") if run.wants(name)
        }
        if points is None and "COORDINATES" in paths:
            del paths["COORDINATES"]
            run.progress.info(
                "no_coordinate_list", tr("There are no points, so no coordinate list is written.")
            )
        judgement = judge_inputs(run, *_SOURCES)
        with ExitStack() as stack:
            drafts = {name: stack.enter_context(replacing(path)) for name, path in paths.items()}
            if "OUTPUT" in drafts:
                options = run.get("Double", "SCALE") or drawing_scale(points), run.get("Boolean", "FLAT")
                write_dxf(
                    drafts["OUTPUT"],
                    plan_content(points, marks, lines, parcels, contours),
                    judgement,
                    codes,
                    run.progress,
                    *options,
                )
            if "COORDINATES" in drafts and points is not None:
                write_coordinates(drafts["COORDINATES"], points, judgement)
        run.results.update({name: str(path) for name, path in paths.items()})
