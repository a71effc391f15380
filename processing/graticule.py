from __future__ import annotations

from ..tacheo_plugin.historic.fitting import Extent
from ..tacheo_plugin.historic.graticule import Graticule
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.projected import graticule_table, outline_table, tissot_table
from ..tacheo_plugin.layers.projections import crs_of_projection
from ..tacheo_plugin.maps.styles.graticule import style_graticule, style_outline, style_tissot
from ._algorithm import ANY_GEOMETRY, LINE, POLYGON, Group, TacheoAlgorithm
from ._projection_options import add_projection_parameters, fitted_drawing, placed_input
from ._run import Run


class DrawGraticuleAlgorithm(TacheoAlgorithm):
    LABEL = later("Graticule and Tissot's ellipses")
    GROUP = Group.GEODESY
    HELP = later(
        "Draws the meridians and parallels of a projection, over the world or over a layer. With the same "
        "layer and settings, the CRS is the one that “Reproject to a historical projection” builds.\n\n"
        "At each crossing, Tissot's ellipse shows what becomes of a small circle on the ground. Its fields "
        "are the scales along the meridian and the parallel (k_meridian, k_parallel), the greatest and the "
        "least scale (k_max, k_min), the factor of areas (k_area), and the greatest change of an angle, in "
        "degrees (max_angle)."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Layer to cover (empty: the world)"), [ANY_GEOMETRY], optional=True)
        add_projection_parameters(self)
        self.add_number("SPACING", tr("Spacing of the lines (°; 0: choose)"), 0, 0, 90)
        self.add_sink("OUTPUT", tr("Graticule"), LINE)
        self.add_sink("ELLIPSES", tr("Tissot's ellipses"), POLYGON)
        self.add_sink("OUTLINE", tr("Outline of the map"), POLYGON, by_default=False)

    def compute(self, run: Run) -> None:
        placed = placed_input(run)
        extent = placed.extent if placed else Extent()
        graticule = Graticule.over(extent, run.get("Double", "SPACING"))
        drawing = fitted_drawing(run, extent)
        crs = crs_of_projection(drawing.projection)
        lines = graticule_table(graticule, drawing, run.progress.part(0.3, 0.9))
        run.output("ELLIPSES", tissot_table(graticule, drawing), crs, style_tissot)
        run.output("OUTPUT", lines, crs, style_graticule)
        if run.wants("OUTLINE"):
            run.output("OUTLINE", outline_table(drawing), crs, style_outline)
