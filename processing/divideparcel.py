from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterNumber, QgsProcessingParameterPoint

from ..tacheo_plugin.geometry.shapes import read_shapes
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.compat import plain
from ..tacheo_plugin.layers.crs import is_local
from ..tacheo_plugin.layers.division import corners_table, parts_table
from ..tacheo_plugin.layers.parcels import names_of
from ..tacheo_plugin.maps.styles.plan import style_marks, style_parcels
from ..tacheo_plugin.parcels.parts import divide_parcels
from ..tacheo_plugin.reports.division import division_report, division_verdict
from ._algorithm import POINT, POLYGON, Group, TacheoAlgorithm
from ._parcel_inputs import metric_crs, read_source
from ._run import Run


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
        "outside."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Parcel"), [POLYGON])
        self.add_number("AREA", tr("Area to cut off (m²; none: equal shares)"), None, 0)
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(
            QgsProcessingParameterNumber("SHARES", tr("Number of equal shares"), whole, 2, False, 2, 1000)
        )
        self.add(QgsProcessingParameterPoint("SIDE", tr("Point near the side to start from"), optional=True))
        self.add(QgsProcessingParameterPoint("THROUGH", tr("Point that the cuts go through"), optional=True))
        self.add_sink("OUTPUT", tr("Parts"), POLYGON)
        self.add_sink("CORNERS", tr("New corners"), POINT)
        self.add_report()

    def compute(self, run: Run) -> None:
        crs, table = metric_crs(run, "INPUT"), read_source(run, "INPUT")
        points = self._point(run, "SIDE", crs), self._point(run, "THROUGH", crs)
        shapes, names = read_shapes(table.wkb), names_of(table)
        divided = divide_parcels(
            shapes, names, run.number("AREA"), run.get("Int", "SHARES"), *points, run.progress
        )
        run.output("OUTPUT", parts_table(divided), crs, style_parcels)
        run.output("CORNERS", corners_table(divided), crs, style_marks)
        run.report(tr("Division"), division_verdict(divided), division_report(divided))

    def _point(self, run: Run, name: str, crs: QgsCoordinateReferenceSystem) -> complex | None:
        if plain(run.parameters.get(name)) in (None, ""):
            return None
        target = QgsCoordinateReferenceSystem() if is_local(crs) else crs
        point = self.parameterAsPoint(run.parameters, name, run.context, target)
        return complex(point.x(), point.y())
