"""The parameters that choose a projection, shared by `reproject` and `graticule`."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ..tacheo_plugin.historic.drawing import Drawing
from ..tacheo_plugin.historic.fitting import Extent, ProjectionRequest, fit_projection
from ..tacheo_plugin.historic.projections import ProjectionKind
from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.layers.projected import Placed, place_on_earth
from ._algorithm import TacheoAlgorithm
from ._run import Run


def add_projection_parameters(algorithm: TacheoAlgorithm) -> None:
    names = [tr(kind.value) for kind in ProjectionKind]
    algorithm.add(QgsProcessingParameterEnum("PROJECTION", tr("Projection"), names, defaultValue=0))
    number = algorithm.add_number
    number("LAT_0", tr("Latitude of the centre (°; empty: fit the layer)"), None, -90, 90)
    number(
        "LON_0", tr("Longitude of the centre (° east of Greenwich; empty: fit the layer)"), None, -360, 360
    )
    number("SOUTH", tr("Southern limit of a conic's zone (°; empty: the layer's)"), None, -90, 90, True)
    number("NORTH", tr("Northern limit of a conic's zone (°; empty: the layer's)"), None, -90, 90, True)
    number("REACH", tr("Reach of an azimuthal map (° from its centre)"), None, 1, 179, True)
    label = tr("Use the sphere for Cassini and Mercator too")
    algorithm.add(QgsProcessingParameterBoolean("SPHERE", label, False), advanced=True)


def placed_input(run: Run) -> Placed | None:
    table = run.table("INPUT")
    if table is None:
        return None
    crs = run.source("INPUT").sourceCrs()
    return place_on_earth(table, crs, run.context.transformContext(), run.progress.part(0, 0.3))


def fitted_drawing(run: Run, extent: Extent) -> Drawing:
    lat_0, lon_0, south, north, reach = map(run.number, ("LAT_0", "LON_0", "SOUTH", "NORTH", "REACH"))
    kind = list(ProjectionKind)[run.get("Enum", "PROJECTION")]
    choice = ProjectionRequest(kind, lat_0, lon_0, south, north, reach, run.get("Boolean", "SPHERE"))
    return Drawing(fit_projection(choice, extent, run.progress))
