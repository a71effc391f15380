from __future__ import annotations

import hashlib
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.job import folder as files
from ..tacheo_plugin.job.stages import compute_survey
from ..tacheo_plugin.job.survey import SurveySettings
from ..tacheo_plugin.layers.crs import crs_name, earth_of, is_local, local_plane, require_metres, wkt_of
from ..tacheo_plugin.layers.geopackage import stored_settings
from ..tacheo_plugin.layers.sinks import file_of
from ..tacheo_plugin.maps.atlas.settings import AtlasSettings
from ..tacheo_plugin.maps.project import layers_from
from ..tacheo_plugin.maps.results import write_survey
from ..tacheo_plugin.model import Source
from ..tacheo_plugin.verdict import verdict_of
from ._algorithm import TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import (
    add_carnet_parameters,
    add_curvature_parameter,
    carnet_paths,
    read_carnet,
    read_control,
    survey_crs,
)
from ._code_options import add_code_parameter, code_table
from ._loading import announce, load_survey
from ._network_options import (
    add_control_and_refraction,
    add_network_parameters,
    network_settings,
    with_refraction,
)
from ._run import Run


class SurveyAlgorithm(TacheoAlgorithm):
    LABEL = later("Survey: from carnets to atlas")
    GROUP = Group.SURVEY
    MAIN_THREAD = True
    HELP = later(
        "Does the whole job: reads the carnets, reduces the stations, adjusts the network, draws the coded "
        "lines and the parcels, builds the contours and prints the sheets.\n\n"
        "Give all the files together: instrument files, and tables of sights, control points or boundaries. "
        "With no control, the first station and its orientation are held.\n\n"
        "The folder receives survey.gpkg, the project survey.qgz, report.html, atlas.pdf, a DXF drawing "
        "and a list of coordinates. Read the report first. Earlier results move to the folder “previous”.\n\n"
        "To correct a sight, edit its row in the Observations layer and choose “Compute again” in the "
        "Tacheo menu. That gives survey.gpkg as the only carnet."
    )

    def define(self) -> None:
        add_carnet_parameters(self)
        self.add_source("CONTROL", tr("Control points, if not among the carnets"), [TABLE], optional=True)
        self.add(QgsProcessingParameterString("COMMUNE", tr("Commune or site"), optional=True))
        self.add_number("SCALE", tr("Scale of the sheets (1:…)"), 2000, 20, 1e5)
        self.add(QgsProcessingParameterBoolean("ATLAS", tr("Print the atlas"), True))
        add_network_parameters(self)
        add_curvature_parameter(self, advanced=True)
        add_code_parameter(self)
        self.add_number(
            "INTERVAL", tr("Contour interval (m; 0: choose from the relief)"), 0, 0, advanced=True
        )
        label = tr("Longest edge of the TIN (m; not set: choose; 0: no limit)")
        self.add_number("MAX_EDGE", label, None, 0, advanced=True)
        self.add(QgsProcessingParameterBoolean("SMOOTH", tr("Smooth the contours"), False), True)
        self.add(QgsProcessingParameterString("SURVEYOR", tr("Surveyor"), optional=True), True)
        temporary = QgsProcessing.TEMPORARY_OUTPUT
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Results"), temporary, optional=True))
        add_control_and_refraction(self)
        self.addOutput(QgsProcessingOutputHtml("REPORT", tr("Report")))
        self.addOutput(QgsProcessingOutputFile("GEOPACKAGE", tr("GeoPackage")))
        self.addOutput(QgsProcessingOutputFile("PROJECT", tr("Project")))
        self.addOutput(QgsProcessingOutputFile("PDF", tr("Atlas")))
        self.add_verdict()

    def compute(self, run: Run) -> None:
        if not run.wants("OUTPUT"):
            raise InputError(tr("Choose a folder for the results."))
        folder = Path(run.get("FileOutput", "OUTPUT")).absolute()
        paths, progress = carnet_paths(run), run.progress
        layer_files = _layer_files(run)
        files.refuse_overwriting([*paths, *layer_files.values()], folder)
        for path in [*paths, folder / files.GEOPACKAGE]:
            if any(layer.isEditable() for layer in layers_from(run.context.project(), path)):
                raise InputError(tr("A layer is being edited. Save it and stop editing first."), path.name)
        crs = _crs(run, paths)
        carnet = read_carnet(run, progress.part(0, 0.1), read_control(run, crs))
        scale = run.get("Double", "SCALE")
        settings = SurveySettings(
            with_refraction(earth_of(crs, run.get("Boolean", "CURVATURE")), run),
            network_settings(run, carnet.routes),
            code_table(run),
            run.get("Double", "INTERVAL"),
            run.number("MAX_EDGE"),
            run.get("Boolean", "SMOOTH"),
            scale,
        )
        survey = compute_survey(carnet, settings, progress.part(0.1, 0.45))
        atlas = AtlasSettings(scale, run.get("String", "COMMUNE"), run.get("String", "SURVEYOR"))
        parameters = {**run.settings(), "CRS": None if is_local(crs) else _crs_text(crs)}
        sources = [*carnet.sources, *(_source(name, path) for name, path in layer_files.items())]
        drawn_in = crs if survey.solution.earth.crs else local_plane()
        write_survey(
            survey, drawn_in, folder, sources, parameters, atlas, run.get("Boolean", "ATLAS"), progress
        )
        run.verdict = verdict_of(progress.findings)
        self._hand_over(run, folder, atlas.commune)

    def _hand_over(self, run: Run, folder: Path, commune: str) -> None:
        run.results["OUTPUT"] = str(folder)
        named = {
            "REPORT": files.REPORT,
            "GEOPACKAGE": files.GEOPACKAGE,
            "PROJECT": files.PROJECT,
            "PDF": files.ATLAS,
        }
        run.results.update(
            {key: str(folder / name) for key, name in named.items() if (folder / name).exists()}
        )
        run.log.close()
        run.feedback.pushInfo(tr("The results are in {folder}", folder=folder))
        load_survey(run.context, folder / files.GEOPACKAGE, commune or tr("Survey"))
        offered = {
            tr("Report"): folder / files.REPORT,
            tr("Atlas"): folder / files.ATLAS,
            tr("Folder"): folder,
        }
        announce(offered, sum(finding.is_warning for finding in run.progress.findings))


def _crs(run: Run, paths: list[Path]) -> QgsCoordinateReferenceSystem:
    """The one given; or else that of the control layer, or of an earlier survey among the carnets."""
    crs = survey_crs(run)
    for path in paths:
        if not crs.isValid() and path.suffix.lower() == ".gpkg":
            crs = QgsCoordinateReferenceSystem(stored_settings(path).get("CRS") or "")
    require_metres(crs)
    if not is_local(crs) and not run.get("Crs", "CRS").isValid():
        run.progress.info("crs_of_inputs", tr("The CRS is that of the inputs: {crs}.", crs=crs_name(crs)))
    return crs


def _layer_files(run: Run) -> dict[str, Path]:
    """The files behind the inputs that were given as layers, by parameter."""
    paths = {name: file_of(run.get("VectorLayer", name)) for name in ("CONTROL", "CODES", "ROUTES")}
    return {name: path for name, path in paths.items() if path is not None and path.is_file()}


def _source(name: str, path: Path) -> Source:
    return Source(path.name, name, hashlib.sha256(path.read_bytes()).hexdigest())


def _crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A user CRS has its number in one profile only, so it is spelled out."""
    return crs.authid() if crs.authid().partition(":")[0] not in ("", "USER") else f"WKT:{wkt_of(crs)}"
