from __future__ import annotations

from typing import cast

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geometry.shapes import read_shapes
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import metres_per_unit
from ..tacheo_plugin.layers.deeds import calls_of, deed_table
from ..tacheo_plugin.layers.table import Table, geometry_of
from ..tacheo_plugin.maps.styles.plan import style_parcels
from ..tacheo_plugin.parcels.areas import measure
from ..tacheo_plugin.parcels.deeds import draw_deed
from ..tacheo_plugin.reports.deeds import deed_report, deed_summary
from ..tacheo_plugin.reports.html import stage_verdict
from ._algorithm import POLYGON, TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import add_table_options, read_options
from ._run import Run


class DeedAlgorithm(TacheoAlgorithm):
    LABEL = later("Draw a parcel from a deed")
    GROUP = Group.PARCELS
    HELP = later(
        "Draws a parcel from a table of calls, one row for each side: “bearing”, such as N 12-30-15 E or an "
        "azimuth, and “distance”. Write the unit in the heading, as in “distance (ft)”.\n\n"
        "A curve also has “turn” (R or L), “radius”, and its chord, “arc” or “delta”. Its bearing is that of "
        "its chord; with none, it is tangent to the side before.\n\n"
        "The report gives the closure and the exact area. If the deed does not close, it names the call "
        "that is most likely mistyped."
    )

    def define(self) -> None:
        self.add_source("CALLS", tr("Calls"), [TABLE])
        self.add(QgsProcessingParameterString("PARCEL", tr("Parcel number"), optional=True))
        self.add(QgsProcessingParameterPoint("START", tr("Point of beginning (none: 0, 0)"), optional=True))
        self.add(QgsProcessingParameterCrs("CRS", tr("CRS (none: a local plane)"), optional=True))
        self.add(
            QgsProcessingParameterBoolean("SPREAD", tr("Spread a small misclosure over the sides"), False)
        )
        self.add_number(
            "RATIO", tr("Largest misclosure to accept (1 in … of the perimeter)"), 5000, 10, 1e7, True
        )
        add_table_options(self, advanced=True)
        self.removeParameter("AXES")
        self.add_sink("OUTPUT", tr("Parcel"), POLYGON)
        self.add_report()
        self.addOutput(QgsProcessingOutputNumber("AREA", tr("Area (m²)")))
        self.addOutput(QgsProcessingOutputNumber("CLOSURE", tr("Misclosure (m)")))

    def compute(self, run: Run) -> None:
        crs, spreads = run.get("Crs", "CRS"), run.get("Boolean", "SPREAD")
        if not crs.isValid() and run.parameters.get("START"):
            crs = run.get("PointCrs", "START")
        if crs.isGeographic():
            raise InputError(tr("A deed cannot be drawn in degrees. Choose a projected CRS."))
        metres, start = metres_per_unit(crs), 0j
        if run.parameters.get("START"):
            point = self.parameterAsPoint(run.parameters, "START", run.context, crs)
            start = complex(point.x(), point.y()) * metres
        table, name = cast(Table, run.table("CALLS")), run.source("CALLS").sourceName()
        calls, units = calls_of(table, name, read_options(run), run.progress)
        deed = draw_deed(calls, units, run.get("Double", "RATIO"), spreads, run.progress)
        wkb = deed.wkb(start, metres)
        if deed.is_closed and not geometry_of(wkb).isGeosValid():
            run.progress.fault(
                "deed_crossing", tr("The outline crosses itself, so its area is wrong."), file=name
            )
        area = float(measure(read_shapes([wkb], metres)).area[0])
        run.output("OUTPUT", deed_table(deed, run.get("String", "PARCEL"), area, wkb), crs, style_parcels)
        summary = deed_summary(deed, units, area)
        report = deed_report(deed, units, start, spreads)
        run.report(tr("Deed"), stage_verdict(summary, run.progress.findings), report)
        run.progress.info("closure", summary)
        run.results.update(AREA=area, CLOSURE=abs(deed.misclosure))
