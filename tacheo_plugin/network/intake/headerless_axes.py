"""Asks which way round a list with no header is, unless its figures or the sights show it."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...carnets.tables.headerless import axes_choices, easting_first
from ...errors import InputError
from ...geodesy.earth import Earth
from ...model import Carnet
from ...progress import Progress
from ..reduction.prepare import prepare_sights
from ..start.known import known_points
from ..start.shape import Shape

_MILLION = 1e6  # metres: in many national grids only a northing exceeds it


def ask_about_axes(carnet: Carnet, file: str, progress: Progress) -> None:
    """If the sights show that the order is wrong, the computation asks."""
    if _is_plain(carnet, file) or _is_shown(carnet, file, progress.trial(0, 0)):
        progress.info("axes", easting_first(), choices=axes_choices(), file=file)
    else:
        progress.ask("axes", easting_first(), axes_choices(), file=file)


def _is_plain(carnet: Carnet, file: str) -> bool:
    xy = [(m.x, m.y) for m in carnet.marks if m.file == file and m.x is not None and m.y is not None]
    x, y = np.abs(np.median(xy, axis=0)) if xy else (0.0, np.inf)
    return bool(x < _MILLION < y)


def _is_shown(carnet: Carnet, file: str, log: Progress) -> bool:
    with suppress(InputError):  # The computation reports it.
        sights = prepare_sights(carnet.observations, carnet.marks, log)
        known = known_points(sights.names, [mark for mark in carnet.marks if mark.file == file], log)
        return Shape(sights, Earth(), log).is_mirrored(known) is not None
    return False
