"""The questions on the grid: which CRS the survey is in, and from what height its distances are reduced."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Coordinates
from ...findings import Choice
from ...geodesy.earth import MEAN_RADIUS, Earth
from ...geodesy.polar import positions
from ...i18n import tr
from ...listing import number
from ...model import Role
from ...progress import Progress
from ..reduction.reductions import level_factors
from ..reduction.sights import Sights
from .known import Known
from .shape import Shape
from .values import Start, mean_scale

_NATIONAL = 1e4, 1e5  # metres: in a national grid, the smaller and the larger coordinate exceed these
_GRID_SCALE = 1e-3  # by how much the scale of a national grid may differ from 1
_DISTORTED = 5e-3  # No grid meant for surveying differs by more.
_HILL = 1000.0  # metres: the height whose effect decides whether to ask for that of the site
_HEIGHTS = (0, 200, 400, 700, 1000, 1500, 2000, 2500)
# Metres at the far end of the survey. Control that checks a scale has errors of its own, so it gets more.
_MATTERS, _MATTERS_IF_MEASURED, _CONTROL_ERROR = 0.01, 0.05, 0.01


class GridQuestions:
    """`start` may have been computed on another earth: it gives only the size of the survey."""

    def __init__(self, sights: Sights, known: Known, start: Start, shape: Shape, progress: Progress) -> None:
        self._sights, self._known, self._shape, self._progress = sights, known, shape, progress
        self._given = known.plan_coordinates()
        self._is_computed = np.isfinite(start.xyz[:, 0]) & ~known.in_plan(Role.CONTROL, Role.DATUM)
        at = positions(start.xyz)
        is_ranged = np.isfinite(np.fmax(sights.sd, sights.hd)) & ~sights.is_levelling
        ends = at[np.append(sights.station[is_ranged], sights.target[is_ranged])]
        ends = ends[np.isfinite(ends)]
        self._reach = float(np.abs(ends - ends[0]).max()) if len(ends) else 0.0

    def settle(self, earth: Earth) -> Earth:
        """The earth to compute on."""
        if not earth.crs:
            return replace(earth, scale=self._plane_scale())
        if not earth.covers(*self._given.T):
            earth = self._outside(earth)
        if earth.crs and not earth.is_forced and _distortion(self._given, earth) > _DISTORTED:
            earth = self._distorted(earth)
        if earth.crs and not np.isfinite(self._known.xyz[:, 2]).any():
            earth = replace(earth, site_height=self._site_height(earth))
        return earth

    def _is_in_doubt(self, scale: float, possible_error: float) -> bool:
        """Whether so large an error in this scale would matter, and the control does not rule it out."""
        if possible_error * self._reach < _MATTERS:
            return False
        measured = self._shape.scale(self._known)
        if measured is None:
            return True
        misfit = abs(measured.factor - scale) * measured.extent + _CONTROL_ERROR
        return misfit * max(1.0, self._reach / measured.extent) > _MATTERS_IF_MEASURED

    def _plane_scale(self) -> float:
        """With no CRS it is 1, unless the control lies on a national grid and shows its scale."""
        is_national = len(self._given) and (np.sort(np.abs(np.median(self._given, axis=0))) > _NATIONAL).all()
        if not is_national or not self._is_in_doubt(1.0, _GRID_SCALE):
            return 1.0
        measured = self._shape.scale(self._known)
        if (
            measured is not None
            and 10 * measured.misfit / measured.extent < abs(measured.factor - 1) < _DISTORTED
        ):
            message = tr(
                "The coordinates look like those of a national grid, and all their distances differ from "
                "those measured by one scale, {ppm} mm/km. No CRS was given, so that scale is applied unless "
                "you answer otherwise: it is better to choose the CRS and compute again.",
                ppm=number(1e6 * (measured.factor - 1), 0, sign=True),
            )
            choices = Choice("scale", tr("Apply the scale of the control")), _local()
            return measured.factor if self._progress.ask("crs", message, choices) == "scale" else 1.0
        message = tr(
            "The coordinates look like those of a national grid, but no CRS was given. The survey is "
            "computed on a local plane, without the grid's scale, which could move its far end by "
            "{shift} m: choose the CRS and compute again.",
            shift=number(_GRID_SCALE * self._reach, 2),
        )
        self._ask_for_input(message, tr("They are on a grid: I will choose its CRS"))
        return 1.0

    def _ask_for_input(self, message: str, promise: str) -> None:
        """The other answer needs an input that only the user has. Until then the points stay in doubt."""
        is_promised = self._progress.answer("crs") == "grid"
        doubted = tuple(self._sights.names[i] for i in np.flatnonzero(self._is_computed & is_promised))
        self._progress.ask("crs", message, (_local(), Choice("grid", promise)), doubted=doubted)

    def _outside(self, earth: Earth) -> Earth:
        if not len(self._given):
            message = tr(
                "No point of the sights has known coordinates, so {crs} is not used: the survey is computed "
                "on a local plane. Give control points in that CRS.",
                crs=earth.name,
            )
        else:
            message = tr(
                "No known point lies in the area of {crs}, so it is not used: the survey is computed on a "
                "local plane, with no grid scale. Check the CRS and the control points.",
                crs=earth.name,
            )
        forced = replace(earth, is_forced=True)
        if not forced.covers(*self._given.T):
            self._ask_for_input(message, tr("I will give control points in this CRS"))
        elif self._progress.answer("crs") == "keep":
            message = tr(
                "As you answered, {crs} is used although the survey is outside its area.", crs=earth.name
            )
            self._progress.ask("crs", message, (_local(), _keep()))
            return forced
        else:
            self._progress.ask("crs", message, (_local(), _keep()))
        return replace(earth, crs="")

    def _distorted(self, earth: Earth) -> Earth:
        """Such as Web Mercator, which a web base map gives to a project."""
        distortion, scale = _distortion(self._given, earth), mean_scale(self._given, earth)
        measured = self._shape.scale(self._known)
        is_true_to_scale = (
            measured is not None and abs(measured.factor - 1) < abs(measured.factor - scale) / 2
        )
        choices = (_local(), _keep()) if is_true_to_scale else (_keep(), _local())
        is_kept = (self._progress.answer("crs") or choices[0].id) != "local"
        cause = tr(
            "{crs} distorts lengths by {percent} % here, so it is probably not the CRS of the control.",
            crs=earth.name,
            percent=number(100 * distortion, 1),
        )
        if is_kept:
            effect = tr("The distances are distorted to match: choose the national CRS and compute again.")
        else:
            effect = tr("The survey is computed on a local plane: choose the national CRS and compute again.")
        self._progress.ask("crs", f"{cause} {effect}", choices)
        return earth if is_kept else replace(earth, crs="")

    def _site_height(self, earth: Earth) -> float:
        if by_gnss := [m.mark_ellipsoidal for m in self._known.mark_xy if m and m.mark_ellipsoidal]:
            return float(np.median(by_gnss))
        choices = [
            Choice(str(z), tr("About {height} m", height=z) if z else tr("Sea level")) for z in _HEIGHTS
        ]
        answer = self._progress.answer("site_height")
        height = int(answer) if answer in {choice.id for choice in choices} else 0
        message = tr(
            "No height is known, so the distances are reduced to the grid as if the site were at sea level. "
            "They come out too long by 16 mm/km for each 100 m of its true height: choose that height, or "
            "give one to a control point."
        )
        if height:
            message = tr(
                "As you answered, the distances are reduced from a height of {height} m.", height=height
            )
        if answer or self._is_in_doubt(mean_scale(self._given, earth), _HILL / MEAN_RADIUS):
            self._progress.ask("site_height", message, choices)
        else:
            self._progress.info("site_height", message, choices=tuple(choices))
        return height


def state_scale(sights: Sights, start: Start, progress: Progress) -> None:
    earth, stations = start.earth, start.xyz[sights.setup_station]
    if (
        not earth.crs
        or not np.isfinite(stations[:, 0]).any()
        or np.isnan(np.fmax(sights.sd, sights.hd)).all()
    ):
        return
    grid, level = mean_scale(stations, earth), float(np.mean(level_factors(sights, start.xyz[:, 2], earth)))
    message = tr(
        "The scale factor from the ground to the grid is about {factor} ({ppm} mm/km): {grid} for the "
        "projection, and {level} for a height of {height} m.",
        factor=number(grid * level, 6),
        ppm=number(1e6 * (grid * level - 1), 0, sign=True),
        grid=number(grid, 6),
        level=number(level, 6),
        height=number(MEAN_RADIUS * (1 / level - 1), 0),
    )
    progress.info("scale_factor", message)


def _distortion(given: Coordinates, earth: Earth) -> float:
    centre = np.tile(np.median(given, axis=0), (2, 1))
    return float(np.abs(earth.to_grid(centre, centre + 100 * np.eye(2))[0] - 1).max())


def _local() -> Choice:
    return Choice("local", tr("A local plane is right"))


def _keep() -> Choice:
    return Choice("keep", tr("Use this CRS all the same"))
