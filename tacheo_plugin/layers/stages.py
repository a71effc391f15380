"""The stages of a survey, one after the other, each as its own algorithm calls it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress

from qgis.core import QgsCoordinateReferenceSystem

from ..errors import InputError
from ..i18n import tr
from ..model import Carnet, Points, Role, job_unit
from ..network.checks.stations import reduce_stations
from ..network.polygonation import NetworkSettings, polygonate
from ..plan.codes import CodeKind, CodeTable
from ..plan.sheets import choose_sheets
from ..progress import Progress
from ..reports.areas import areas_report, areas_verdict
from ..reports.html import Html, join
from ..reports.network import network_report, network_verdict
from ..reports.stations import stations_report, stations_verdict
from ..terrain.contour_lines import draw_contours
from ..terrain.slopes import parcel_slopes
from ..terrain.surface import build_surface
from ..terrain.tin import Tin
from .carnet import boundaries_table, marks_table, observations_table, routes_table
from .crs import earth_of, local_plane
from .lines import draw_lines, with_kinds
from .network import ellipses_table, residuals_table
from .parcels import build_parcels, measure_parcels
from .points import points_table
from .sheets import sheets_table
from .table import Table
from .terrain import contours_table, with_slopes


@dataclass(frozen=True)
class SurveySettings:
    crs: QgsCoordinateReferenceSystem
    curvature: bool
    network: NetworkSettings
    codes: CodeTable
    interval: float  # 0: chosen from the relief
    max_edge: float | None  # None: chosen from the spacing of the points
    smooth: bool
    scale: float

    @property
    def sheet_size(self) -> float:
        """The kilometre; at larger scales, the ground that covers the same half metre of paper."""
        return min(1000.0, self.scale / 2)


@dataclass(frozen=True)
class Survey:
    points: Points
    codes: CodeTable
    crs: QgsCoordinateReferenceSystem
    tables: dict[str, Table]  # the layers of survey.gpkg; those that were left out are empty
    interval: float | None
    verdict: Html
    registers: Html


def compute_survey(carnet: Carnet, settings: SurveySettings, progress: Progress) -> Survey:
    earth = earth_of(settings.crs, settings.curvature)
    solution = polygonate(carnet.observations, carnet.marks, earth, settings.network, progress.part(0, 0.4))
    points, unit = solution.points, job_unit(carnet.observations)
    crs = settings.crs if solution.earth.crs else local_plane()
    verdicts, registers = [network_verdict(solution)], [network_report(solution, unit)]
    if len(solution.sights):
        reduction = reduce_stations(solution.sights, solution.start, solution.known, progress.part(0.4, 0.5))
        verdicts += [stations_verdict(reduction)] if len(reduction.setups) else []
        registers.append(stations_report(reduction, unit))

    marks = with_kinds(points_table(points), settings.codes)
    lines = draw_lines(points, settings.codes, progress.part(0.5, 0.55))
    parcels, faults = build_parcels(
        points, carnet.boundaries, lines, settings.codes, progress.part(0.55, 0.65)
    )
    areas = measure_parcels(parcels, crs, progress.part(0.65, 0.7), points)
    parcels = areas.table
    if len(parcels):
        verdicts.append(areas_verdict(areas.register))
        registers.append(areas_report(areas.register, unit))
    else:
        progress.info(tr("There are no parcels: no boundary table or boundary code encloses any."))

    # A control file may list the marks of a whole region; those that were not used are not our ground.
    surveyed = [
        role is not Role.GIVEN or kind not in (None, CodeKind.MARK.value) or not len(solution.sights)
        for role, kind in zip(points.roles, marks.values("kind"))
    ]
    contours = None
    try:
        tin = _surface(points, marks, surveyed, lines, settings.max_edge, progress.part(0.7, 0.85))
        contours = draw_contours(
            tin, settings.interval, progress.part(0.85, 0.92), scale=settings.scale, smooth=settings.smooth
        )
        if len(parcels):
            parcels = with_slopes(
                parcels, parcel_slopes(tin, parcels.wkb, progress.part(0.92, 0.96)), progress
            )
    except InputError as error:
        progress.warn(tr("The contours are left out. {cause}", cause=error))

    sheets, size = None, settings.sheet_size
    drawn = [*compress(marks.wkb, surveyed), *lines.wkb, *parcels.wkb]
    try:
        sheets = choose_sheets(drawn, size, size / 20, progress.part(0.96, 1)) if any(drawn) else sheets
    except InputError as error:  # A blunder can throw a point very far; the report is then wanted most.
        progress.warn(tr("The sheets are left out. {cause}", cause=error))
    tables = {
        "points": marks,
        "lines": lines,
        "parcels": parcels,
        "contours": contours_table(contours),
        "sheets": sheets_table(sheets),
        "faults": faults,
        "residuals": residuals_table(solution),
        "ellipses": ellipses_table(solution),
        "observations": observations_table(carnet.observations),
        "control": marks_table(carnet.marks),
        "boundaries": boundaries_table(carnet.boundaries),
        "routes": routes_table(carnet.routes),
    }
    interval = contours.interval if contours else None
    return Survey(points, settings.codes, crs, tables, interval, join(verdicts), join(registers))


def _surface(
    points: Points,
    marks: Table,
    surveyed: list[bool],
    lines: Table,
    max_edge: float | None,
    progress: Progress,
) -> Tin:
    outlines = zip(lines.values("kind"), lines.values("is_closed"))
    is_hole = [
        kind in (CodeKind.BUILDING.value, CodeKind.WATER.value) and is_closed for kind, is_closed in outlines
    ]
    return build_surface(
        points.xyz[surveyed],
        progress,
        list(compress(points.names, surveyed)),
        breaklines=list(compress(lines.wkb, lines.values("is_breakline"))),
        holes=list(compress(lines.wkb, is_hole)),
        max_edge=max_edge,
        is_ground=list(compress(marks.values("is_ground"), surveyed)),
    )
