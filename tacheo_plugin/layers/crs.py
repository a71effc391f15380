"""The CRS of a survey: a projected grid in metres, or a local plane."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ..errors import InputError
from ..geodesy.earth import Earth
from ..i18n import tr

_LOCAL_PLANE = (
    'ENGCRS["Local plane",EDATUM["Local plane"],CS[Cartesian,2],AXIS["easting (X)",east,ORDER[1]],'
    'AXIS["northing (Y)",north,ORDER[2]],LENGTHUNIT["metre",1]]'
)


def local_plane() -> QgsCoordinateReferenceSystem:
    """Metres with no place on the earth. Unlike no CRS at all, it gives layouts a true scale."""
    return QgsCoordinateReferenceSystem.fromWkt(_LOCAL_PLANE)


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def is_local(crs: QgsCoordinateReferenceSystem) -> bool:
    return not crs.isValid() or wkt_of(crs).startswith(("ENGCRS", "LOCAL_CS"))


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    if is_local(crs):
        return tr("Local plane")
    name = crs.description() or tr("Custom CRS")
    return f"{name} ({crs.authid()})" if crs.authid() else name


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """As a job stores it: None for a local plane. A user CRS has its number in one profile only."""
    if is_local(crs):
        return None
    return crs.authid() if crs.authid().partition(":")[0] not in ("", "USER") else f"WKT:{wkt_of(crs)}"


def crs_from_text(text: str | None) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(text) if text else local_plane()


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Exact for each kind of foot, unlike QGIS's factor. 1 with no CRS; a degree is taken on the equator."""
    if crs.isGeographic():
        return float(
            QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
        )
    return float(osr.SpatialReference(wkt_of(crs)).GetLinearUnits()) if crs.isValid() else 1.0


def require_metres(crs: QgsCoordinateReferenceSystem) -> None:
    """Refuse a CRS in degrees, feet or toises, whose lengths would pass for metres."""
    if not is_local(crs) and crs.mapUnits() != QgsUnitTypes.DistanceUnit.DistanceMeters:
        raise InputError(
            tr(
                "The coordinates of {crs} are not in metres. Use a projected CRS in metres, "
                "and reproject the layer to it first.",
                crs=crs_name(crs),
            )
        )


def earth_of(crs: QgsCoordinateReferenceSystem, curvature: bool = True) -> Earth:
    require_metres(crs)
    return Earth("" if is_local(crs) else wkt_of(crs), curvature)


def crs_of(earth: Earth) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(earth.crs) if earth.crs else local_plane()
