from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterNumber,
)

from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.terrain import contours_table, tin_table
from ..tacheo_plugin.maps.styles.terrain import style_contours, style_tin
from ..tacheo_plugin.terrain.contour_lines import draw_contours
from ._algorithm import LINE, POLYGON, Group, TacheoAlgorithm
from ._run import Run
from ._surface_inputs import add_limit_parameters, add_surface_parameters, read_surface


class ContoursAlgorithm(TacheoAlgorithm):
    LABEL = later("Contours")
    GROUP = Group.TERRAIN
    HELP = later(
        "Joins the ground points into triangles (a TIN), and divides each slope exactly to find the "
        "contours. Points with no height, and points whose code or “is_ground” field says that they are not "
        "on the ground, are left out.\n\n"
        "Every breakline is held. Breaklines may be curved and may cross, and they need no heights where "
        "they run through the points. A longest edge, an outer boundary and holes keep false triangles out "
        "of bays, buildings and ponds.\n\n"
        "Each contour is one whole line with the high ground on its left. Smoothing never makes lines "
        "cross. The TIN can be saved too, with the slope and aspect of each triangle."
    )

    def define(self) -> None:
        add_surface_parameters(self)
        self.add_number("INTERVAL", tr("Contour interval (m; 0: choose from the relief)"), 0, minimum=0)
        add_limit_parameters(self)
        self.add(QgsProcessingParameterBoolean("SMOOTH", tr("Smooth the contours"), False))
        self.add_number(
            "BASE", tr("Height that the levels are counted from (m)"), 0, -1e5, 1e5, advanced=True
        )
        self.add_number(
            "SCALE", tr("Map scale, for choosing the interval (1:…)"), 2000, 1, 1e7, advanced=True
        )
        label = tr("Intervals between index contours (0: choose)")
        self.add(
            QgsProcessingParameterNumber("INDEX_EVERY", label, defaultValue=0, minValue=0), advanced=True
        )
        self.add_sink("OUTPUT", tr("Contours"), LINE)
        self.add_sink("TIN", tr("Triangles (TIN)"), POLYGON, by_default=False)
        self.addOutput(QgsProcessingOutputNumber("INTERVAL_USED", tr("Contour interval")))

    def compute(self, run: Run) -> None:
        tin, crs = read_surface(run, run.progress.part(0, 0.7))
        if run.wants("OUTPUT"):
            contours = draw_contours(
                tin,
                run.get("Double", "INTERVAL"),
                run.progress.part(0.7, 1),
                run.get("Double", "BASE"),
                run.get("Double", "SCALE"),
                run.get("Int", "INDEX_EVERY"),
                run.get("Boolean", "SMOOTH"),
            )
            run.results["INTERVAL_USED"] = contours.interval
            run.output("OUTPUT", contours_table(contours), crs, style_contours)
        if run.wants("TIN"):
            run.output("TIN", tin_table(tin), crs, style_tin)
