from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.earthworks import labels_of, volumes_table
from ..tacheo_plugin.maps.styles.terrain import style_volumes
from ..tacheo_plugin.reports.html import verdict
from ..tacheo_plugin.reports.volumes import volumes_report, volumes_summary
from ..tacheo_plugin.terrain.tin import Tin
from ._algorithm import LINE, POINT, POLYGON, Group, TacheoAlgorithm
from ._parcel_inputs import add_field
from ._run import Run
from ._surface_inputs import (
    add_limit_parameters,
    add_surface_parameters,
    read_second_surface,
    read_surface,
    required_table,
)


class VolumesAlgorithm(TacheoAlgorithm):
    LABEL = later("Volumes (cut and fill)")
    GROUP = Group.TERRAIN
    HELP = later(
        "Measures the earth between the ground and a level, or between the ground and a second surface, by "
        "exact prisms under the triangles. No raster is involved.\n\n"
        "Cut is where the ground is above the level or the second surface, and fill where it is below. To "
        "compare two surveys, give the earlier one as the ground. With neither a level nor a second "
        "surface, the level is the lowest point of the ground.\n\n"
        "With polygons, each gets its own figures. Only the area that both surfaces cover is counted. The "
        "longest edge, the boundary and the holes apply to both surfaces."
    )

    def define(self) -> None:
        add_surface_parameters(self)
        self.add_number("LEVEL", tr("Level to measure against (m)"), None, -1e5, 1e5)
        self.add_source(
            "SURFACE", tr("Points of a second surface to measure against"), [POINT], optional=True
        )
        add_field(self, "SURFACE_FIELD", tr("Height field of the second surface"), "SURFACE")
        label = tr("Breaklines of the second surface")
        self.add_source("SURFACE_BREAKLINES", label, [LINE, POLYGON], optional=True)
        self.add_source("POLYGONS", tr("Polygons to measure in"), [POLYGON], optional=True)
        add_limit_parameters(self)
        self.add_sink("OUTPUT", tr("Volumes"), POLYGON)
        self.add_report()
        for name, label in (
            ("CUT", tr("Cut")),
            ("FILL", tr("Fill")),
            ("NET", tr("Cut minus fill")),
            ("AREA", tr("Area measured")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, run: Run) -> None:
        level, second = run.number("LEVEL"), run.source("SURFACE")
        if level is not None and second is not None:
            raise InputError(tr("Both a level and a second surface were given. Empty one of them."))
        if second is None and run.source("SURFACE_BREAKLINES") is not None:
            raise InputError(tr("The second surface has breaklines but no points. Give its points too."))
        ground, crs = read_surface(run, run.progress.part(0, 0.25))
        unit = ground.unit
        reference: Tin | float
        if second is not None:
            against = second.sourceName()
            reference = read_second_surface(run, crs, unit, run.progress.part(0.25, 0.5))
        elif level is None:
            against = reference = float(ground.z[ground.triangles].min())
            run.progress.info(
                "lowest_level",
                tr(
                    "No level was given, so the lowest point of the ground is used: {level:.3f} {unit}.",
                    level=reference,
                    unit=unit.symbol,
                ),
            )
        else:
            against = reference = level
        polygons = None if run.source("POLYGONS") is None else required_table(run, "POLYGONS", crs)
        table, volumes = volumes_table(ground, reference, polygons, run.progress.part(0.5, 1))

        cut, fill = float(volumes.cut.sum()), float(volumes.fill.sum())
        run.results.update(CUT=cut, FILL=fill, NET=cut - fill, AREA=float(volumes.area.sum()))
        run.output("OUTPUT", table, crs, style_volumes)
        summary, coverage = volumes_summary(volumes, unit.symbol), table.values("coverage")
        names = [tr("All the ground")] if polygons is None else labels_of(polygons)
        content = volumes_report(volumes, names, coverage, against, unit.symbol)
        run.report(tr("Volumes"), verdict(summary, (coverage >= 100).all()), content)
        run.progress.info("volumes", summary)
