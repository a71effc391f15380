from __future__ import annotations

from typing import cast

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs, QgsProcessingParameterEnum

from ..tacheo_plugin.angles import AngleUnit
from ..tacheo_plugin.historic.sun_sights import sun_azimuths
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.sun import SunSettings, azimuths_table, sun_sights_of, sun_sights_table
from ..tacheo_plugin.layers.table import Table
from ._algorithm import TABLE, Group, TacheoAlgorithm
from ._run import Run

# In the order of the carnets' ANGLE_UNIT. The figures of a few sights cannot show their unit.
_UNITS = {
    later("As the table states, or stop and ask"): None,
    later("Gon (grades)"): AngleUnit.GON,
    later("Decimal degrees"): AngleUnit.DEG,
    later("Packed degrees (D.MMSS)"): AngleUnit.DMS,
    later("Mils"): AngleUnit.MIL,
}


class SunAzimuthAlgorithm(TacheoAlgorithm):
    LABEL = later("Azimuth from the sun")
    GROUP = Group.GEODESY
    HELP = later(
        "Finds the true azimuth of a mark from timed sights on the sun, and its bearing on a grid.\n\n"
        "Each row has “time” (2024-06-21 16:05:30) and the circle readings “hz_sun” and “hz_mark”, in one "
        "face. It may have “station”, “target”, “limb” (left or right, upper or lower, as on the sky) and "
        "“v_sun”, the sun's zenith angle, which checks the clock. For an angle measured in the plane of "
        "the sun and the mark, give “arc” (positive if the mark is to the right) and “v_mark”.\n\n"
        "The station's place comes from the parameters, else from the columns “latitude” and “longitude”, "
        "else from the geometry. A second of time is worth about 3 mgon, so sight a low sun and set the "
        "clock with care."
    )

    def define(self) -> None:
        number = self.add_number
        self.add_source("INPUT", tr("Sights on the sun"), [TABLE])
        label = tr("Angle unit, where a file states none")
        self.add(QgsProcessingParameterEnum("ANGLE_UNIT", label, [tr(name) for name in _UNITS], False, 0))
        number("LATITUDE", tr("Latitude of the station (°, north positive)"), None, -90, 90)
        number("LONGITUDE", tr("Longitude of the station (° east of Greenwich)"), None, -180, 360)
        number("UTC_OFFSET", tr("Hours ahead of UTC, for times that state no zone"), None, -15, 15)
        self.add(QgsProcessingParameterCrs("CRS", tr("CRS of the bearing (none: no bearing)"), optional=True))
        number("CLOCK", tr("Correction to add to the times (s), with UT1 − UTC"), 0, -86400, 86400, True)
        number("PRESSURE", tr("Air pressure at the station (hPa)"), 1010, 300, 1100, True)
        number("TEMPERATURE", tr("Air temperature (°C)"), 10, -70, 60, True)
        self.add_sink("OUTPUT", tr("Azimuths"), TABLE)
        self.add_sink("SIGHTS", tr("Reduced sun sights"), TABLE)

    def compute(self, run: Run) -> None:
        source, context, progress = run.source("INPUT"), run.context.transformContext(), run.progress
        latitude, longitude, offset = map(run.number, ("LATITUDE", "LONGITUDE", "UTC_OFFSET"))
        chosen = list(_UNITS.values())[run.get("Enum", "ANGLE_UNIT")]
        settings = SunSettings(chosen, latitude, longitude, offset, run.get("Double", "CLOCK"))
        table, name = cast(Table, run.table("INPUT")), source.sourceName()
        sights, unit = sun_sights_of(
            table, name, source.sourceCrs(), context, settings, progress.part(0, 0.5)
        )
        air = run.get("Double", "PRESSURE"), run.get("Double", "TEMPERATURE")
        marks, reduced = sun_azimuths(sights, *air, progress.part(0.5, 1))
        no_crs = QgsCoordinateReferenceSystem()
        run.output("OUTPUT", azimuths_table(marks, unit, run.get("Crs", "CRS"), context, progress), no_crs)
        run.output("SIGHTS", sun_sights_table(reduced, unit), no_crs)
