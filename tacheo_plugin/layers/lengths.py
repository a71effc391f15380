"""The unit and the distortion of lengths in the CRS that the relief is computed in."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from ..terrain.tin import FOOT, METRE, LengthUnit
from .crs import crs_name, earth_of, metres_per_unit, require_metres


def in_feet(crs: QgsCoordinateReferenceSystem) -> bool:
    """International feet, US survey feet or any other."""
    return abs(metres_per_unit(crs) - FOOT.metres) < 1e-4


def length_unit(crs: QgsCoordinateReferenceSystem, progress: Progress) -> LengthUnit:
    """Metres or feet; any other unit is refused. Surveys in feet have their heights in feet too."""
    if not in_feet(crs):
        require_metres(crs)
        return METRE
    progress.warn(
        "feet",
        tr(
            "The coordinates of {crs} are in feet, so heights, settings and results are all taken in feet. "
            "If the heights are in metres, reproject the layer to a CRS in metres first.",
            crs=crs_name(crs),
        ),
    )
    return FOOT


def warn_of_distortion(crs: QgsCoordinateReferenceSystem, place: complex, progress: Progress) -> None:
    """Web Mercator doubles the areas of France, and so its volumes."""
    start = np.array([[place.real, place.imag]] * 2)
    with suppress(InputError):  # The scale is not known for a CRS in feet or with mirrored axes.
        scales = (
            earth_of(crs).around(start[:, 0], start[:, 1], Progress()).to_grid(start, start + np.eye(2))[0]
        )
        if (error := np.abs(scales - 1).max()) > 0.01:
            progress.warn(
                "crs_distortion",
                tr(
                    "{crs} distorts lengths by {percent:.0f} % here, which falsifies slopes, areas and "
                    "volumes. Reproject the points to a local or national grid.",
                    crs=crs_name(crs),
                    percent=100 * error,
                ),
                place=place,
            )
