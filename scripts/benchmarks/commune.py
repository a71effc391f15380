"""The main job on a simulated commune of 25 km², and on a tenth of it, stage by stage."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any, Callable

from simulation.fieldwork import Fieldwork
from simulation.instrument import write_carnets

from . import in_new_process, peak_megabytes, qgis_processing, seconds, show

_STAGES = {
    "import": ["_gather"],
    "polygonation": ["polygonate"],
    "station reduction": ["check_setups"],
    "lines": ["join_points"],
    "parcels and areas": ["build_parcels", "register_of"],
    "TIN, contours, slopes": ["build_surface", "draw_contours", "parcel_slopes"],
    "sheets": ["choose_sheets"],
    "GeoPackage": ["survey_tables", "write_geopackage"],
    "DXF and CSV": ["write_dxf", "write_coordinates"],
    "project": ["add_layers", "build_layout"],
    "atlas": ["export_atlas"],
    "report": ["survey_report"],
}


def simulate(villages: int, folder: Path) -> list[str]:
    work = Fieldwork(seed=25, villages=villages, station_spacing=146, spot_spacing=32.5, plot_size=0.69)
    print(f"{len(work.stations)} stations, {len(work.shots)} points, {len(work.areas)} parcels")
    return [str(path) for path in write_carnets(work, folder, days=villages)]


def run_stages(carnets: list[str], folder: str) -> dict[str, tuple[float, float]]:
    """Each stage's seconds, and the peak of the process's memory by its end."""
    processing = qgis_processing()
    from tacheo.processing import _job
    from tacheo.tacheo_plugin.job import stages
    from tacheo.tacheo_plugin.maps import job_prints, results

    figures = dict.fromkeys(_STAGES, (0.0, 0.0))

    def timed(stage: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any, **options: Any) -> Any:
            start = time.perf_counter()
            result = function(*arguments, **options)
            figures[stage] = figures[stage][0] + time.perf_counter() - start, peak_megabytes()
            return result

        return call

    for stage, names in _STAGES.items():
        for name in names:
            module = next(module for module in (_job, stages, results, job_prints) if hasattr(module, name))
            setattr(module, name, timed(stage, getattr(module, name)))
    parameters = {"CARNETS": carnets, "CRS": "EPSG:2154", "OUTPUT": folder}
    total = seconds(lambda: processing.run("tacheo:survey", parameters))
    return {**figures, "whole job": (total, peak_megabytes())}


def main() -> None:
    runs = []
    for villages in (1, 10):
        with tempfile.TemporaryDirectory() as folder:
            runs.append(in_new_process(run_stages, simulate(villages, Path(folder)), folder)[0])
    tenth, whole = runs
    print("| stage | a tenth: s | MB | the commune: s | MB |\n|---|--:|--:|--:|--:|")
    for stage in whole:
        print("| {} | {:.2f} | {:.0f} | {:.2f} | {:.0f} |".format(stage, *tenth[stage], *whole[stage]))
    show("Ten times the survey", whole["whole job"][0], tenth["whole job"][0], "in proportion: 10")
