from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessing, QgsProcessingParameterEnum, QgsProcessingParameterFileDestination

from ..tacheo_plugin.carnets.point_formats import POINT_FORMATS
from ..tacheo_plugin.carnets.sending import instrument_file
from ..tacheo_plugin.files import replacing
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.stakeout import points_to_set_out
from ._algorithm import LINE, POINT, Group, TacheoAlgorithm
from ._parcel_inputs import metric_crs, read_source
from ._run import Run
from ._verdict import judge_inputs

_FILES = "GSI (*.gsi);;SDR33 (*.sdr);;LandXML (*.xml);;PNEZD (*.csv *.txt)"


class ExportPointsAlgorithm(TacheoAlgorithm):
    LABEL = later("Send points to an instrument")
    GROUP = Group.PARCELS
    HELP = later(
        "Writes points, or the result of “Stake out points”, as a file that a total station or a GNSS "
        "controller loads: Leica GSI-8 or GSI-16, Sokkia SDR33, LandXML, or PNEZD (name, northing, easting, "
        "height and code, with commas).\n\n"
        "A name or a coordinate that the format cannot hold is refused, never cut."
    )

    def define(self) -> None:
        self.add_source("INPUT", tr("Points, or stake-out lines"), [POINT, LINE])
        formats = [kind.label for kind in POINT_FORMATS]
        self.add(QgsProcessingParameterEnum("FORMAT", tr("Format"), formats, False, formats.index("GSI-16")))
        label = tr("File for the instrument")
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", label, _FILES, QgsProcessing.TEMPORARY_OUTPUT, True
            )
        )

    def compute(self, run: Run) -> None:
        if not run.wants("OUTPUT"):
            return
        kind = POINT_FORMATS[run.get("Enum", "FORMAT")]
        authority, _, code = metric_crs(run, "INPUT").authid().partition(":")
        points, judgement = points_to_set_out(read_source(run, "INPUT")), judge_inputs(run, "INPUT")
        content = instrument_file(points, kind, judgement, run.progress, code if authority == "EPSG" else "")
        path = Path(run.get("FileOutput", "OUTPUT"))
        if run.parameters.get("OUTPUT", QgsProcessing.TEMPORARY_OUTPUT) == QgsProcessing.TEMPORARY_OUTPUT:
            path = path.with_suffix(kind.suffix)
        elif path.suffix.lower() in {other.suffix for other in POINT_FORMATS} - {kind.suffix}:
            message = tr(
                "The file is {format}, but its name says otherwise. End it in {suffix}, or the instrument "
                "may not list it.",
                format=kind.label,
                suffix=kind.suffix,
            )
            run.progress.warn("file_suffix", message, file=path.name)
        with replacing(path) as draft:
            draft.write_bytes(content)
        run.results["OUTPUT"] = str(path)
