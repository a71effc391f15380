"""The parameters that describe a surveyed surface, shared by the relief algorithms."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geometry.wkb import Geometries
from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.layers.lengths import in_feet, length_unit, warn_of_distortion
from ..tacheo_plugin.layers.table import Table
from ..tacheo_plugin.layers.terrain import flags_of, ground_of
from ..tacheo_plugin.progress import Progress
from ..tacheo_plugin.terrain.surface import build_surface
from ..tacheo_plugin.terrain.tin import LengthUnit, Tin
from ._algorithm import LINE, POINT, POLYGON, TacheoAlgorithm
from ._code_options import add_code_parameter, code_table
from ._parcel_inputs import add_field
from ._run import Run


def add_surface_parameters(algorithm: TacheoAlgorithm) -> None:
    algorithm.add_source("INPUT", tr("Ground points"), [POINT])
    add_field(algorithm, "FIELD", tr("Height field (else the geometry's z)"), "INPUT")
    algorithm.add_source("BREAKLINES", tr("Breaklines"), [LINE, POLYGON], optional=True)


def add_limit_parameters(algorithm: TacheoAlgorithm) -> None:
    algorithm.add_number("MAX_EDGE", tr("Longest edge of a triangle (m; 0: no limit)"), 0, minimum=0)
    algorithm.add_source("BOUNDARY", tr("Outer boundary"), [POLYGON, LINE], optional=True, advanced=True)
    algorithm.add_source(
        "HOLES", tr("Holes (buildings, ponds)"), [POLYGON, LINE], optional=True, advanced=True
    )
    add_code_parameter(algorithm)


def read_surface(run: Run, progress: Progress) -> tuple[Tin, QgsCoordinateReferenceSystem]:
    """The ground, in the CRS of its points."""
    crs = run.source("INPUT").sourceCrs()
    tin = _read_tin(run, crs, length_unit(crs, progress), progress, "INPUT", "FIELD", "BREAKLINES")
    warn_of_distortion(crs, tin.origin + tin.xy.mean(), progress)
    return tin, crs


def read_second_surface(
    run: Run, crs: QgsCoordinateReferenceSystem, unit: LengthUnit, progress: Progress
) -> Tin:
    """Its findings and errors name its layer, to tell them from those of the ground."""
    name = run.source("SURFACE").sourceName()
    trial = progress.trial()
    if in_feet(run.source("SURFACE").sourceCrs()) != in_feet(crs):
        raise InputError(
            tr(
                "Only one of the two surfaces is in feet, so their heights cannot be compared. Convert one "
                "of them."
            )
        )
    try:
        return _read_tin(run, crs, unit, trial, "SURFACE", "SURFACE_FIELD", "SURFACE_BREAKLINES")
    except InputError as error:
        raise InputError(str(error), name) from error
    finally:
        progress.extend(replace(finding, file=name) for finding in trial.findings)


def _read_tin(
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    unit: LengthUnit,
    progress: Progress,
    points: str,
    field: str,
    lines: str,
) -> Tin:
    xyz, names, is_ground = ground_of(
        required_table(run, points, crs), run.get("String", field), code_table(run), progress
    )
    boundary = required_table(run, "BOUNDARY", crs).wkb if run.source("BOUNDARY") is not None else ()
    holes, breaklines = run.table("HOLES", crs), run.table(lines, crs)
    return build_surface(
        xyz,
        progress,
        names,
        () if breaklines is None else _breaklines(breaklines, progress),
        boundary,
        () if holes is None else holes.wkb,
        run.get("Double", "MAX_EDGE"),
        is_ground,
        unit,
    )


def required_table(run: Run, name: str, crs: QgsCoordinateReferenceSystem) -> Table:
    table = run.table(name, crs)
    if table is None or not any(table.wkb):
        label = run.algorithm.parameterDefinition(name).description()
        raise InputError(
            tr(
                "The layer given for “{parameter}” has no geometry. Choose another, or check its selection.",
                parameter=label,
            )
        )
    return table


def _breaklines(lines: Table, progress: Progress) -> Geometries:
    """The layer that `drawlines` makes also holds roofs and bridges, and says which lines break the slope."""
    kept = flags_of(lines, "is_breakline")
    if kept is None or all(kept):
        return lines.wkb
    progress.info(
        "not_breakline",
        tr("Lines left out because their field “is_breakline” is false: {count}.", count=kept.count(False)),
    )
    return [wkb for wkb, is_kept in zip(lines.wkb, kept) if is_kept]
