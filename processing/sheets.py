from __future__ import annotations

import numpy as np

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import local_plane, require_metres
from ..tacheo_plugin.layers.parcels import refuse_degrees
from ..tacheo_plugin.layers.sheets import sheets_table
from ..tacheo_plugin.maps.styles.plan import style_sheets
from ..tacheo_plugin.plan.sheets import choose_sheets
from ._algorithm import ANY_GEOMETRY, POLYGON, Group, TacheoAlgorithm
from ._run import Run


class SheetsAlgorithm(TacheoAlgorithm):
    LABEL = later("Lay out the sheets")
    GROUP = Group.SHEETS
    HELP = later(
        "Finds the squares of the coordinate grid that a commune, a corridor or a set of points touches. "
        "Sharing only an edge does not count. The layer must be in metres.\n\n"
        "Each sheet is named after its south-west corner in kilometres, and holds the names of its "
        "neighbours and its extent with the marginal strip. Print the result with “Print the atlas”.\n\n"
        "A sheet fills an A1 page when its size is half the scale number: 1000 m at 1:2000, "
        "500 m at 1:1000, 250 m at 1:500."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Layer to cover"), [ANY_GEOMETRY])
        self.add_number("SIZE", tr("Side of a sheet (m)"), 1000, minimum=1)
        self.add_number("MARGIN", tr("Marginal strip (m)"), 50, minimum=0)
        self.add_sink("OUTPUT", tr("Sheets"), POLYGON)

    def compute(self, run: Run) -> None:
        crs = run.source("INPUT").sourceCrs()
        require_metres(crs)
        table = run.table("INPUT")
        if table and not crs.isValid():
            extent = run.source("INPUT").sourceExtent()
            refuse_degrees(np.array([complex(*extent.center())]), max(extent.width(), extent.height()))
        size, margin = run.get("Double", "SIZE"), run.get("Double", "MARGIN")
        sheets = sheets_table(choose_sheets(table.wkb if table else [], size, margin, run.progress))
        run.progress.info("sheet_count", tr("Sheets: {count}.", count=len(sheets)))
        # A temporary layer that is given no CRS takes WGS 84.
        run.output("OUTPUT", sheets, crs if crs.isValid() else local_plane(), style_sheets)
