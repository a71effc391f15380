"""The projections of the Mémorial topographique et militaire, as coordinate reference systems.

Angles are in degrees here, as in the definition of a CRS. Longitudes run east from Greenwich.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..geodesy.earth import MEAN_RADIUS
from ..geodesy.proj import Grid, wkt_from_proj
from ..i18n import later
from .conics import euler_parallels, murdoch_parallels

TOISE = 1.949036  # metres
PARIS = (48 + 50 / 60 + 11 / 3600, 2 + 20 / 60 + 14.025 / 3600)  # the Observatory's latitude and longitude
_LA_HIRE_EYE = 1 + math.sqrt(0.5)  # radii from the centre of the earth
_SPHERE = f"+R={MEAN_RADIUS:.0f}"
_NEAR_EQUATOR = 1e-3  # nearer than this, a cone's apex is too far away to compute with


class ProjectionKind(Enum):
    """The order is that of the parameter PROJECTION, and is permanent."""

    CASSINI = later("Cassini")
    TANGENT = later("Conic, tangent")
    PTOLEMY = later("Conic, Ptolemy")
    DE_LISLE = later("Conic, de l'Isle")
    EULER = later("Conic, Euler")
    MURDOCH = later("Conic, Murdoch")
    MERCATOR = later("Mercator")
    LORGNA = later("Lorgna")
    LA_HIRE = later("La Hire")
    FLAMSTEED = later("Flamsteed (sinusoidal)")
    BONNE = later("Bonne")
    CARTE_PLATE = later("Carte plate")
    STEREOGRAPHIC = later("Stereographic")
    CENTRAL = later("Central (gnomonic)")
    ORTHOGRAPHIC = later("Orthographic")


CONICS = (
    ProjectionKind.TANGENT,
    ProjectionKind.PTOLEMY,
    ProjectionKind.DE_LISLE,
    ProjectionKind.EULER,
    ProjectionKind.MURDOCH,
)
# The azimuthal projections, with the usual and the greatest arc from the centre to the edge of the map.
REACH = {
    ProjectionKind.LORGNA: (179.0, 179.0),
    ProjectionKind.LA_HIRE: (90.0, 125.0),  # the eye's horizon is at 125.86°
    ProjectionKind.STEREOGRAPHIC: (90.0, 170.0),
    ProjectionKind.CENTRAL: (75.0, 89.0),
    ProjectionKind.ORTHOGRAPHIC: (90.0, 90.0),
}
_CENTRED = {
    ProjectionKind.CASSINI: "cass",
    ProjectionKind.LORGNA: "laea",
    ProjectionKind.STEREOGRAPHIC: "stere",
    ProjectionKind.CENTRAL: "gnom",
    ProjectionKind.ORTHOGRAPHIC: "ortho",
}


@dataclass(frozen=True)
class Projection:
    """`lat_0` is the latitude of the origin, except in the projections whose origin is on the equator:
    there it is the parallel of true scale (Mercator, carte plate) or unused (Flamsteed).
    """

    kind: ProjectionKind
    lat_0: float
    lon_0: float
    zone: tuple[float, float] = (40.0, 70.0)  # the parallels between which a secant conic is to serve
    on_ellipsoid: bool = False  # WGS 84, for Cassini and Mercator; else a sphere of the mean radius
    reach: float = 0.0  # of an azimuthal map; it is no part of the CRS
    in_toises: bool = False
    title: str = ""

    @property
    def parallels(self) -> tuple[float, float]:
        """The two standard parallels of a conic, by its author's rule."""
        south, north = self.zone
        if self.kind is ProjectionKind.TANGENT:
            return self.lat_0, self.lat_0
        if self.kind is ProjectionKind.EULER:
            return euler_parallels(south, north)
        if self.kind is ProjectionKind.MURDOCH:
            return murdoch_parallels(south, north)
        inset = (north - south) / (3 if self.kind is ProjectionKind.PTOLEMY else 4)
        return south + inset, north - inset

    @property
    def name(self) -> str:
        """The name in the CRS, which is stored in files and so stays English."""
        lat = f"{abs(self.lat_0):.6g} {'S' if self.lat_0 < 0 else 'N'}"
        lon = f"{abs(self.lon_0):.6g} {'W' if self.lon_0 < 0 else 'E'}"
        return f"Tacheo: {self.kind.value}, {self.title or f'{lat} {lon}'}"

    @cached_property
    def grid(self) -> Grid:
        if self.kind is ProjectionKind.LA_HIRE:
            return self._la_hire()
        figure = "+datum=WGS84" if self.on_ellipsoid else _SPHERE
        unit = f"+to_meter={TOISE}" if self.in_toises else "+units=m"
        wkt = wkt_from_proj(f"{self._method()} +lon_0={self.lon_0!r} {figure} {unit}")
        wkt = wkt.replace('PROJCRS["unknown"', f'PROJCRS["{self.name}"', 1)
        grid = Grid(wkt.replace('LENGTHUNIT["unknown"', 'LENGTHUNIT["toise"'))
        if self.kind is ProjectionKind.BONNE and self.lat_0 < 0:
            _, lat = grid.lon_lat(np.zeros(1), np.full(1, 1e5))
            return grid if self.lat_0 < lat[0] < self.lat_0 + 1 else self._southern_bonne()
        return grid

    def _method(self) -> str:
        if self.kind in CONICS:
            first, second = self.parallels
            if abs(first + second) < _NEAR_EQUATOR:  # The cone has opened into a cylinder.
                return f"+proj=eqc +lat_ts={abs(first):.10f}"
            return f"+proj=eqdc +lat_0={self.lat_0!r} +lat_1={first:.10f} +lat_2={second:.10f}"
        if self.kind is ProjectionKind.BONNE and abs(self.lat_0) >= _NEAR_EQUATOR:
            return f"+proj=bonne +lat_1={self.lat_0!r}"
        if self.kind in (ProjectionKind.FLAMSTEED, ProjectionKind.BONNE):
            return "+proj=sinu"
        if self.kind in (ProjectionKind.MERCATOR, ProjectionKind.CARTE_PLATE):
            name = "merc" if self.kind is ProjectionKind.MERCATOR else "eqc"
            return f"+proj={name} +lat_ts={abs(self.lat_0)!r}"
        return f"+proj={_CENTRED[self.kind]} +lat_0={self.lat_0!r}"

    def _la_hire(self) -> Grid:
        """La Hire's is a perspective of the far side of the sphere. PROJ lacks it, so it takes three steps.

        A scaled stereographic projection and the inverse of an unscaled one slide each point along its
        great circle through the centre. The orthographic projection of the moved point is La Hire's.
        """
        beta = 1 / _LA_HIRE_EYE
        return self._derived(
            f"+proj=stere +lat_0={self.lat_0!r} +k_0={math.sqrt((1 - beta) / (1 + beta))!r}",
            f"+inv +proj=stere {_SPHERE}",
            f"+proj=ortho +R={MEAN_RADIUS / math.sqrt(1 - beta**2):.6f}",
        )

    def _southern_bonne(self) -> Grid:
        """Some versions of PROJ cannot invert a southern Bonne, so this mirrors a northern one."""
        mirror = "+proj=axisswap +order=1,-2"
        northern = f"+proj=bonne +lat_1={-self.lat_0!r} {_SPHERE}"
        return self._derived("+proj=eqc", mirror, f"+inv +proj=eqc {_SPHERE}", northern, mirror)

    def _derived(self, method: str, *steps: str) -> Grid:
        """A projection, then a pipeline. Only a derived CRS keeps a pipeline through a GeoPackage."""
        base = wkt_from_proj(f"{method} +lon_0={self.lon_0!r} {_SPHERE}").partition(",CS[")[0]
        pipeline = " +step ".join(["+proj=pipeline", *steps])
        return Grid(
            f'DERIVEDPROJCRS["{self.name}",BASE{base}],'
            f'DERIVINGCONVERSION["{self.kind.value}",METHOD["PROJ-based operation method: {pipeline}"]],'
            'CS[Cartesian,2],AXIS["(E)",east,ORDER[1]],AXIS["(N)",north,ORDER[2]],LENGTHUNIT["metre",1]]'
        )


def presets() -> list[Projection]:
    """The named CRSs for QGIS's selector, all on the meridian of Paris."""
    lat, lon = PARIS
    france = Projection(ProjectionKind.CASSINI, lat, lon, on_ellipsoid=True, title="map of France (metres)")
    aspects = {"north pole": 90.0, "equator": 0.0, "horizon of Paris": lat}
    return [
        france,
        replace(france, in_toises=True, title="map of France (toises)"),
        *(Projection(kind, 55.0, lon, title="Europe from 40 N to 70 N") for kind in CONICS),
        Projection(ProjectionKind.MERCATOR, 0.0, lon, on_ellipsoid=True, title="meridian of Paris"),
        Projection(ProjectionKind.FLAMSTEED, 0.0, lon, title="meridian of Paris"),
        Projection(ProjectionKind.BONNE, 45.0, lon, title="45 N on the meridian of Paris"),
        Projection(ProjectionKind.CARTE_PLATE, 36.0, lon, title="true at 36 N"),
        *(Projection(kind, at, lon, title=title) for kind in REACH for title, at in aspects.items()),
    ]
