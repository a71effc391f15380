"""Parameters that the algorithms which print have in common."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
    QgsProject,
)

from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.maps.atlas.paper import PAPERS
from ..tacheo_plugin.maps.atlas.sources import unpack
from ..tacheo_plugin.maps.siteplan.settings import remember_firm
from ._algorithm import TacheoAlgorithm
from ._run import Run


def add_imprint(algorithm: TacheoAlgorithm) -> None:
    algorithm.add(QgsProcessingParameterString("COMMUNE", tr("Commune"), optional=True))
    algorithm.add(QgsProcessingParameterString("SURVEYOR", tr("Surveyor"), optional=True))
    algorithm.add(QgsProcessingParameterString("DATE", tr("Date (empty: today)"), optional=True), True)


def add_paper(algorithm: TacheoAlgorithm, label: str, advanced: bool = False) -> None:
    papers = [tr("Smallest that fits"), *PAPERS]
    algorithm.add(QgsProcessingParameterEnum("PAPER", label, papers, defaultValue=0), advanced)


def add_references(algorithm: TacheoAlgorithm) -> None:
    for name, label in (("REFERENCE", tr("Job reference")), ("CLIENT", tr("Client")), ("FIRM", tr("Firm"))):
        algorithm.add(QgsProcessingParameterString(name, label, optional=True), True)


def add_title_block(algorithm: TacheoAlgorithm) -> None:
    """What only the site plan prints."""
    pictures = tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)"
    for parameter in (
        QgsProcessingParameterFile("LOGO", tr("Logo of the firm"), optional=True, fileFilter=pictures),
        QgsProcessingParameterString("REVISION", tr("Revision"), optional=True),
        QgsProcessingParameterString("HEIGHT_DATUM", tr("Height datum"), optional=True),
    ):
        algorithm.add(parameter, True)


def note_firm(run: Run) -> None:
    remember_firm(run.get("String", "FIRM"), run.get("File", "LOGO"))


def chosen_layers(run: Run, project: QgsProject) -> list[QgsMapLayer]:
    if not run.parameters.get("LAYERS"):
        root = project.layerTreeRoot()
        return [layer for layer in root.layerOrder() if layer in root.checkedLayers()]
    layers = []
    for layer in run.get("LayerList", "LAYERS"):
        parts = unpack(layer) if run.context.temporaryLayerStore().mapLayer(layer.id()) else [layer]
        if parts != [layer]:
            names = ", ".join(part.name() for part in parts)
            run.progress.info(
                "layers_drawn",
                tr("Layers drawn from {file}: {names}.", file=Path(layer.source()).name, names=names),
            )
        layers += parts
    return layers


def add_destinations(algorithm: TacheoAlgorithm, whole: str, parts: str) -> None:
    files, temporary = tr("PDF files (*.pdf)"), QgsProcessing.TEMPORARY_OUTPUT
    algorithm.add(QgsProcessingParameterFileDestination("OUTPUT", whole, files, temporary, True))
    algorithm.add(QgsProcessingParameterFolderDestination("FOLDER", parts, None, True, False))


def destinations(run: Run) -> tuple[Path | None, Path | None]:
    """The PDF and the folder, each None unless it was asked for. They are noted as the run's results."""
    wanted = {name: run.get("FileOutput", name) for name in ("OUTPUT", "FOLDER") if run.wants(name)}
    run.results.update(wanted)
    path, folder = (Path(wanted[name]) if name in wanted else None for name in ("OUTPUT", "FOLDER"))
    return path, folder
