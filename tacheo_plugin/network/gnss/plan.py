"""Latitudes and longitudes, and points of another CRS, onto the survey's grid. The way taken is named."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Coordinates, Floats, Mask
from ...errors import InputError
from ...findings import Choice
from ...geodesy.datums import Passage, between, from_receiver, has_satellite_ellipsoid
from ...geodesy.earth import Earth
from ...geodesy.proj import Grid, Operation, crs_names, grid_folders
from ...i18n import tr
from ...listing import first_few
from ...model import Mark
from ...progress import Progress
from .stored import field_of, positions_to_replace

_ROUGH = 0.1  # metres: a transformation that is less accurate deserves a warning


def on_the_grid(marks: Sequence[Mark], earth: Earth, progress: Progress) -> list[Mark]:
    """`marks` all have a latitude. Stored eastings and northings are kept, unless they are of another CRS."""
    if not earth.crs:
        _report_no_crs(marks, progress)
        return list(marks)
    stored = np.column_stack([field_of(marks, "x"), field_of(marks, "y")])
    is_bare = np.isnan(stored[:, 0])
    try:
        ours = _projected(marks, earth, progress)
    except InputError as error:
        if is_bare.any():
            raise
        message = tr("The stored eastings and northings are used, with no check. {cause}", cause=error)
        progress.warn("stored_grid_unchecked", message, file=marks[0].file)
        return list(marks)
    is_ours = is_bare | positions_to_replace(marks, np.hypot(*(ours - stored).T), progress)
    return [
        mark._replace(x=x, y=y) if is_new else mark
        for mark, is_new, (x, y) in zip(marks, is_ours, ours.tolist())
    ]


def from_other_crs(
    marks: Sequence[Mark], source: str, source_name: str, crs: str, progress: Progress
) -> Coordinates:
    """Eastings and northings in `crs`. The marks are in `source`; if that is empty, in WGS 84."""
    if not source:
        return _projected([m._replace(longitude=m.x, latitude=m.y) for m in marks], Earth(crs), progress)
    x, y, grid = field_of(marks, "x"), field_of(marks, "y"), Grid(source)
    lon, lat = grid.lon_lat(x, y)
    _refuse_lost(marks, ~np.isfinite(lon + lat), source)
    passage = between(source, crs, float(np.median(lon)) + grid.facts().prime_meridian, float(np.median(lat)))
    if passage is None and has_satellite_ellipsoid(source) and has_satellite_ellipsoid(crs):
        # Such as a national CRS, and the same one typed as a PROJ string with no datum.
        return _carried(
            marks, Passage(None, is_assumed=True), source_name, crs, (lon, lat, 0 * lon), progress
        )
    return _carried(marks, passage, source_name, crs, (x, y, np.nan_to_num(field_of(marks, "z"))), progress)


def folders_text() -> str:
    """Where QGIS looks for grids. The folder in the user's profile comes first."""
    folders = sorted(grid_folders(), key=lambda folder: "profiles" not in folder.parts)
    return " ; ".join(map(str, folders))


def _projected(marks: Sequence[Mark], earth: Earth, progress: Progress) -> Coordinates:
    lon, lat = field_of(marks, "longitude"), field_of(marks, "latitude")
    _refuse_lost(marks, ~earth.applies_at(lon, lat), earth.crs)
    passage = from_receiver(earth.crs, float(np.median(lon)), float(np.median(lat)))
    heights = np.nan_to_num(field_of(marks, "mark_ellipsoidal"))
    return _carried(marks, passage, "WGS 84", earth.crs, (lon, lat, heights), progress)


def _carried(
    marks: Sequence[Mark],
    passage: Passage | None,
    source: str,
    crs: str,
    given: tuple[Floats, Floats, Floats],
    progress: Progress,
) -> Coordinates:
    name, file = Grid(crs).facts().name, marks[0].file
    if passage is None:
        message = tr(
            "PROJ knows no transformation from {source} to {crs} at this place, and a ballpark one could be "
            "hundreds of metres out. Choose another CRS, or give the points in this one.",
            source=source,
            crs=name,
        )
        raise InputError(message, file)
    if passage.is_blocked and passage.better:
        raise InputError(_grid_needed(passage.better), file)
    xy = passage.applied(crs, *given)
    _refuse_lost(marks, ~np.isfinite(xy).all(axis=1), crs)
    if passage.operation is None:
        _report_projection(passage, crs, progress)
    else:
        _report_transformation(passage.operation, passage.better, source, name, progress)
    return xy


def _report_projection(passage: Passage, crs: str, progress: Progress) -> None:
    message = tr(
        "The latitudes and longitudes are projected to {crs} with no transformation, and so no loss of "
        "accuracy. They are taken to be in its frame, {datum}, as its RTK networks give them.",
        crs=Grid(crs).facts().name,
        datum=crs_names(crs)[0],
    )
    if passage.is_assumed:
        doubt = tr("PROJ does not know how that frame lies on WGS 84: check on a known point.")
        progress.warn("transformation", f"{message} {doubt}")
    else:
        progress.info("transformation", message, size=0.0)


def _report_transformation(
    used: Operation, better: Operation | None, source: str, crs: str, progress: Progress
) -> None:
    message = tr(
        "The points go from {source} to {crs} by the transformation “{name}”, whose accuracy is {accuracy}.",
        source=source,
        crs=crs,
        name=used.name,
        accuracy=_accuracy(used),
    )
    size = used.accuracy if math.isfinite(used.accuracy) else None
    if better is not None:
        choices = [Choice("accept", tr("Accept that accuracy"))]
        progress.ask("grid_missing", f"{message} {_grid_needed(better)}", choices, subject=source, size=size)
    elif not used.name:
        message = tr(
            "The points go from {source} to {crs} with no transformation of datum, and so no loss of "
            "accuracy.",
            source=source,
            crs=crs,
        )
        progress.info("transformation", message, size=0.0)
    elif used.accuracy > _ROUGH:
        progress.warn("transformation", message, size=size)
    else:
        progress.info("transformation", message, size=size)


def _grid_needed(operation: Operation) -> str:
    return tr(
        "The transformation “{name}” (accuracy: {accuracy}) needs the grid {grids}, which is not installed. "
        "Take it from PROJ's data, and put it in a folder where QGIS looks: {folders}.",
        name=operation.name,
        accuracy=_accuracy(operation),
        grids=", ".join(operation.missing),
        folders=folders_text(),
    )


def _accuracy(operation: Operation) -> str:
    return f"{operation.accuracy:g} m" if math.isfinite(operation.accuracy) else tr("not stated")


def _refuse_lost(marks: Sequence[Mark], is_lost: Mask, crs: str) -> None:
    for i in np.flatnonzero(is_lost)[:1]:
        message = tr(
            "Point {point} lies outside the area of {crs}. Check the CRS, the signs of the coordinates, and "
            "that they are not exchanged.",
            point=marks[i].name,
            crs=Grid(crs).facts().name,
        )
        raise InputError(message, marks[i].file, marks[i].line)


def _report_no_crs(marks: Sequence[Mark], progress: Progress) -> None:
    bare = [mark for mark in marks if mark.x is None]
    if not bare:
        message = tr(
            "The stored eastings and northings are used, with no check. Choose their CRS to check them "
            "against the latitudes and longitudes."
        )
        progress.info("stored_grid_unchecked", message, file=marks[0].file)
        return
    lon, lat = (float(np.median(field_of(bare, name))) for name in ("longitude", "latitude"))
    message = tr(
        "These points have only a latitude and a longitude, which cannot be placed without a CRS: {points}. "
        "Choose the country's projected CRS, or else UTM (here EPSG:{code}), and compute again.",
        points=first_few(dict.fromkeys(mark.name for mark in bare)),
        code=(32601 if lat >= 0 else 32701) + int((lon + 180) // 6) % 60,
    )
    choices = [Choice("leave_out", tr("Leave them out"))]
    progress.ask("crs_needed", message, choices, file=bare[0].file, line=bare[0].line)
