from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ..tacheo_plugin.angles import GON
from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.files import replacing
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.crs import earth_of, is_local, local_plane, require_metres
from ..tacheo_plugin.layers.helmert import carried_table, fit_residuals_table
from ..tacheo_plugin.layers.points import points_table
from ..tacheo_plugin.layers.sinks import write_layer
from ..tacheo_plugin.layers.table import read_table
from ..tacheo_plugin.maps.styles.inspection import style_fit_residuals
from ..tacheo_plugin.model import Points
from ..tacheo_plugin.network.gnss.placing import place_marks
from ..tacheo_plugin.network.helmert import FitModel, HelmertFit, fit_points, given_points
from ..tacheo_plugin.reports.helmert import fit_report, fit_summary
from ..tacheo_plugin.reports.html import stage_verdict
from ._algorithm import ANY_GEOMETRY, POINT, TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import add_table_options, read_control
from ._run import Run


class HelmertAlgorithm(TacheoAlgorithm):
    LABEL = later("Fit coordinates on common points (Helmert)")
    GROUP = Group.NETWORK
    HELP = later(
        "Brings a local survey onto a grid, or an old plan onto surveyed marks. Points that have the same "
        "name in both sets give the transformation, by least squares, and all the points are carried "
        "through it. Heights are shifted by their mean difference.\n\n"
        "Use four common points or more, well spread around the ground. One that contradicts the others is "
        "named, and left out.\n\n"
        "Other layers in the old coordinates can be carried along. Their arcs stay arcs."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Points to move"), [TABLE])
        self.add_source("TARGET", tr("Common points, in the new coordinates"), [TABLE])
        self.add(QgsProcessingParameterEnum("MODEL", tr("Model"), [tr(m.value) for m in FitModel], False, 0))
        label = tr("Other layers to carry along")
        self.add(QgsProcessingParameterMultipleLayers("LAYERS", label, ANY_GEOMETRY, optional=True))
        self.add(
            QgsProcessingParameterCrs("CRS", tr("New CRS (none: that of the common points)"), optional=True)
        )
        self.add_number("TOLERANCE", tr("Largest residual to accept (m)"), 0.05, 0.001, 1000)
        self.add(QgsProcessingParameterBoolean("REJECT", tr("Leave outliers out of the fit"), True), True)
        add_table_options(self, advanced=True)
        self.add_sink("OUTPUT", tr("Fitted points"), POINT)
        self.add_sink("RESIDUALS", tr("Residuals"), POINT)
        label, temporary = tr("Carried layers"), QgsProcessing.TEMPORARY_OUTPUT
        self.add(
            QgsProcessingParameterFileDestination("CARRIED", label, "GeoPackage (*.gpkg)", temporary, True)
        )
        self.add_report()
        self.addOutput(QgsProcessingOutputNumber("RMS", tr("Root mean square of the residuals (m)")))
        self.addOutput(QgsProcessingOutputNumber("SCALE", tr("Scale")))
        self.addOutput(QgsProcessingOutputNumber("ROTATION", tr("Change of the azimuths (gon)")))

    def compute(self, run: Run) -> None:
        old, crs = run.source("INPUT").sourceCrs(), run.get("Crs", "CRS")
        crs = crs if crs.isValid() else run.source("TARGET").sourceCrs()
        for each in (old, crs):
            require_metres(each)
        local, target = _points(run, "INPUT", old), _points(run, "TARGET", crs)
        model, tolerance = list(FitModel)[run.get("Enum", "MODEL")], run.get("Double", "TOLERANCE")
        fit = fit_points(local, target, model, tolerance, run.get("Boolean", "REJECT"), run.progress)
        _carry_layers(run, fit, old, crs if crs.isValid() else local_plane())
        run.output("OUTPUT", points_table(replace(local, xyz=fit.carried(local.xyz))), crs)
        run.output("RESIDUALS", fit_residuals_table(fit), crs, style_fit_residuals)
        summary = fit_summary(fit)
        run.report(tr("Helmert fit"), stage_verdict(summary, run.progress.findings), fit_report(fit))
        run.progress.info("fit", summary)
        run.results.update(
            RMS=fit.rms, SCALE=fit.transformation.scale, ROTATION=fit.transformation.rotation / GON
        )


def _points(run: Run, name: str, crs: QgsCoordinateReferenceSystem) -> Points:
    return given_points(place_marks(read_control(run, crs, name), earth_of(crs), run.progress), run.progress)


def _carry_layers(
    run: Run, fit: HelmertFit, old: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
) -> None:
    """Into one GeoPackage, since Processing has no result that is a list of layers to write."""
    layers = run.get("LayerList", "LAYERS")
    if not layers:
        return
    path = Path(run.get("FileOutput", "CARRIED") or "")
    if path.suffix.lower() != ".gpkg":
        raise InputError(tr("Choose a GeoPackage file for the carried layers."))
    names: list[str] = []
    with replacing(path) as draft:
        for i, layer in enumerate(layers):
            progress = run.progress.part(i / len(layers), (i + 1) / len(layers))
            if is_local(old):
                require_metres(layer.crs())
            table = read_table(layer, progress.part(0, 0.3), old, run.context.transformContext())
            name = layer.name().replace("|", " ")
            names.append(f"{name} {i + 1}" if name.lower() in map(str.lower, names) else name)
            moved = carried_table(table, name, fit, progress.part(0.3, 0.6))
            write_layer(draft, moved, crs, progress.part(0.6, 1), names[-1])
    run.results["CARRIED"] = str(path)
    for name in names:
        details = QgsProcessingContext.LayerDetails(name, run.context.project(), "CARRIED")
        run.context.addLayerToLoadOnCompletion(f"{path}|layername={name}", details)
