from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geometry.shapes import read_shapes
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.job.changes.drafts import as_divided, new_division
from ..tacheo_plugin.layers.compat import plain
from ..tacheo_plugin.layers.crs import is_local
from ..tacheo_plugin.layers.division import corners_table, parts_table
from ..tacheo_plugin.layers.parcels import names_of
from ..tacheo_plugin.maps.styles.plan import style_marks, style_parcels
from ..tacheo_plugin.parcels.cuts import CutDirection, CutOrder, shares_of
from ..tacheo_plugin.parcels.parts import divide_parcels
from ..tacheo_plugin.reports.division import division_report, division_verdict
from ._algorithm import LINE, POINT, POLYGON, Group, TacheoAlgorithm
from ._change_inputs import add_job, chosen_numbers, given_job, only_typed
from ._parcel_inputs import metric_crs, read_source
from ._run import Run

# The order of the choices is public: scripts give their index.
_DIRECTIONS = {
    later("As the other conditions require"): CutDirection.FREE,
    later("Parallel to the side"): CutDirection.PARALLEL,
    later("Square to the side"): CutDirection.SQUARE,
}


class DivideParcelAlgorithm(TacheoAlgorithm):
    LABEL = later("Divide a parcel")
    GROUP = Group.PARCELS
    HELP = later(
        "Cuts a given area off a parcel, or divides it into equal shares. Arcs are kept, and the new "
        "corners come with their coordinates. Every feature is divided, so select the parcel first and tick "
        "“Selected features only”.\n\n"
        "Click near a side: the first part lies against it, and the cuts are parallel to it. With no click, "
        "the longest straight side is taken.\n\n"
        "Give a point for the cuts to go through it instead. It may be a corner, on a side, inside or "
        "outside. The cut may also be square to the side, at a frontage, or along a line.\n\n"
        "With a job, one parcel is divided, and the division is recorded. Each computation of the job then "
        "makes the lots, and gives the new corners to the points and to the neighbours."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Parcel"), [POLYGON], optional=True)
        self.add_number("AREA", tr("Area to cut off (m²; none: equal shares)"), None, 0)
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(
            QgsProcessingParameterNumber("SHARES", tr("Number of equal shares"), whole, 2, False, 2, 1000)
        )
        self.add(QgsProcessingParameterPoint("SIDE", tr("Point near the side to start from"), optional=True))
        self.add(QgsProcessingParameterPoint("THROUGH", tr("Point that the cuts go through"), optional=True))
        add_job(self)
        self.add(QgsProcessingParameterString("PARCEL", tr("Number of the parcel"), optional=True))
        choices = [tr(choice) for choice in _DIRECTIONS]
        self.add(
            QgsProcessingParameterEnum("DIRECTION", tr("Direction of the cuts"), choices, False, 0), True
        )
        label = tr("Unequal shares, such as 2:1:1")
        self.add(QgsProcessingParameterString("RATIOS", label, optional=True), True)
        self.add_number(
            "FRONTAGE", tr("Frontage, from the nearer end of the side (m)"), None, 0, advanced=True
        )
        self.add_source("LINE", tr("Dividing line"), [LINE], optional=True, advanced=True)
        self.add_sink("OUTPUT", tr("Parts"), POLYGON)
        self.add_sink("CORNERS", tr("New corners"), POINT)
        self.add_report()

    def compute(self, run: Run) -> None:
        if job := given_job(run):
            crs, names = job.crs, chosen_numbers(run, "PARCEL", job, 1)
            if len(names) > 1:
                raise InputError(tr("In a job, parcels are divided one at a time. Choose a single one."))
            change = new_division(job.next_number, job.estate, names[0], self._order(run, crs))
            divided = [as_divided(job.record(change, run.progress), job.estate.points)]
        else:
            crs, table = metric_crs(run, "INPUT"), only_typed(run, "PARCEL", read_source(run, "INPUT"))
            divided = divide_parcels(
                read_shapes(table.wkb), names_of(table), self._order(run, crs), run.progress
            )
        run.output("OUTPUT", parts_table(divided), crs, style_parcels)
        run.output("CORNERS", corners_table(divided), crs, style_marks)
        run.report(tr("Division"), division_verdict(divided), division_report(divided))

    def _order(self, run: Run, crs: QgsCoordinateReferenceSystem) -> CutOrder:
        lines, ratios = run.table("LINE", crs), run.get("String", "RATIOS").strip()
        line = None if lines is None else read_shapes(lines.wkb).sides
        if line is not None and not len(line):
            raise InputError(tr("The layer of the dividing line has no line. Draw one, or select it."))
        return CutOrder(
            run.number("AREA"),
            shares_of(ratios) if ratios else [1] * run.get("Int", "SHARES"),
            self._point(run, "SIDE", crs),
            self._point(run, "THROUGH", crs),
            list(_DIRECTIONS.values())[run.get("Enum", "DIRECTION")],
            run.number("FRONTAGE"),
            line,
        )

    def _point(self, run: Run, name: str, crs: QgsCoordinateReferenceSystem) -> complex | None:
        if plain(run.parameters.get(name)) in (None, ""):
            return None
        target = QgsCoordinateReferenceSystem() if is_local(crs) else crs
        point = self.parameterAsPoint(run.parameters, name, run.context, target)
        return complex(point.x(), point.y())
