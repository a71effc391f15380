from __future__ import annotations

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.lines import lines_table
from ..tacheo_plugin.layers.points import with_kinds
from ..tacheo_plugin.maps.styles.plan import style_lines, style_marks
from ..tacheo_plugin.plan.linework import join_points
from ._algorithm import LINE, POINT, Group, TacheoAlgorithm
from ._code_options import add_code_parameter, code_table
from ._parcel_inputs import any_points, metric_crs, read_source
from ._run import Run


class DrawLinesAlgorithm(TacheoAlgorithm):
    LABEL = later("Draw lines from field codes")
    GROUP = Group.PARCELS
    HELP = later(
        "Joins points into 3-D lines with true arcs, in the order of the layer, as their field “code” "
        "says.\n\n"
        "MUR1 and MUR2 are two strings, and a point may carry several codes. MUR1.B begins a line, MUR1.E "
        "ends it, BAT1.C closes it, and RTE1.A is a point on an arc or a curve. LIM@105 joins the point to "
        "point 105, and LIM.A@105@230 is an arc from 105 through the point to 230.\n\n"
        "The code table says which codes are boundaries, buildings, roads, water or breaklines. Give your "
        "own, with the columns “code” and “kind”, to add to the French and English defaults. Unknown codes "
        "are listed in the log."
    )

    def define(self) -> None:
        self.add_source("POINTS", tr("Coded points"), [POINT])
        add_code_parameter(self)
        self.add_sink("OUTPUT", tr("Lines"), LINE)
        self.add_sink("CLASSIFIED", tr("Points with their kind"), POINT, by_default=False)

    def compute(self, run: Run) -> None:
        crs, codes = metric_crs(run, "POINTS"), code_table(run)
        table = read_source(run, "POINTS")
        if table.values("code") is None:
            raise InputError(tr("The points layer has no field of codes. Name that field “code”."))
        lines = join_points(any_points(table, run.progress), codes, run.progress)
        if not lines:
            run.progress.warn(
                "no_lines", tr("No line was drawn. Check that your line codes are in the code table.")
            )
        run.output("OUTPUT", lines_table(lines), crs, style_lines)
        run.output("CLASSIFIED", with_kinds(table, codes), crs, style_marks)
