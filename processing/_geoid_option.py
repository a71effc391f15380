"""The parameter GEOID."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterFile

from ..tacheo_plugin.geodesy.earth import Earth
from ..tacheo_plugin.i18n import tr
from ._algorithm import TacheoAlgorithm
from ._run import Run


def add_geoid_parameter(algorithm: TacheoAlgorithm) -> None:
    label = tr("Geoid grid (none: the one installed for the CRS)")
    files = tr("Geoid grids (*.tif *.tiff *.gtx);;All files (*.*)")
    algorithm.add(QgsProcessingParameterFile("GEOID", label, optional=True, fileFilter=files), advanced=True)


def with_geoid(earth: Earth, run: Run) -> Earth:
    """Unchanged for an algorithm that has no such parameter."""
    if run.algorithm.parameterDefinition("GEOID") is None:
        return earth
    return replace(earth, geoid=run.get("File", "GEOID"))
