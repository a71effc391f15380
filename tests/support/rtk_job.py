"""A simulated RTK job in each format, a simulated geoid grid, and their true values by other formulas."""

import math
import struct
from functools import cache

from osgeo import osr
from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.geodesy.earth import Earth
from tacheo.tacheo_plugin.network.gnss.placing import place_marks
from tacheo.tacheo_plugin.network.intake.survey import carnet_from
from tacheo.tacheo_plugin.progress import Progress

A, E2 = 6_378_137.0, 0.00669438002290  # GRS 80
POLE = 2.0968
# Name: latitude, longitude, ellipsoidal height of the mark, code.
POINTS = {
    "1": (46.5001, 3.0001, 349.0, "MUR1"),
    "2": (46.5001, 3.0009, 351.5, "MUR1"),
    "3": (46.5007, 3.0009, 354.25, "MUR1"),
    "4": (46.5007, 3.0001, 350.75, ""),
    "5": (46.5004, 3.0005, 352.0, ""),
}
BASE = (46.45, 2.9, 300.0)


def lambert_93(lat, lon):
    """By the constants that IGN publishes."""
    n, c, e = 0.7256077650532670, 11754255.426096, math.sqrt(E2)
    sine = math.sin(math.radians(lat))
    radius = c * math.exp(-n * (math.atanh(sine) - e * math.atanh(e * sine)))
    angle = n * math.radians(lon - 3)
    return 700000 + radius * math.sin(angle), 12655612.049876 - radius * math.cos(angle)


def near_cc46(name):
    """Within a metre: the lengths of a degree at 46.25° and 46.5°, and the scale of that zone."""
    lat, lon, *_ = POINTS[name]
    return 1700000 + 76763 * (lon - 3), 5200000 + 111156 * 0.99993 * (lat - 46)


def undulation(lat, lon):
    return 49 + 2 * (lon - 3) - 3 * (lat - 46.5)


def true_xyz(name):
    lat, lon, h, _ = POINTS[name]
    return (*lambert_93(lat, lon), h - undulation(lat, lon))


def write_geoid(path, raised=0.0):
    """A GTX grid of 3 x 3 nodes round the job, `raised` metres above `undulation`."""
    nodes = [undulation(46 + i / 2, 2.5 + j / 2) + raised for i in range(3) for j in range(3)]
    path.write_bytes(struct.pack(">4d2i9f", 46, 2.5, 0.5, 0.5, 3, 3, *nodes))
    return str(path)


def packed(degrees):
    minutes, seconds = divmod(round(abs(degrees) * 3600e6), 60 * 10**6)
    return f"{'-' * (degrees < 0)}{minutes // 60}.{minutes % 60:02d}{seconds:08d}"


def gps(name, north=0.0, up=0.0, status="FIXED", grid=None, hrms=0.014, vrms=0.02):
    """One RW5 occupation, moved by so many metres. `grid` is what the controller stored."""
    lat, lon, h, code = POINTS[name]
    text = f"GPS,PN{name},LA{packed(lat + north / 111161)},LN{packed(lon)},EL{h + up + POLE:.6f},--{code}\n"
    if grid:
        text += f"--GS,PN{name},N {grid[1]:.4f},E {grid[0]:.4f},EL{grid[2]:.4f},--{code}\n"
    return text + f"--HRMS:{hrms}, VRMS:{vrms}, STATUS:{status}, SATS:15, PDOP:1.598\n"


def rw5(*records, with_grid=False):
    records = records or [gps(name, grid=with_grid and true_xyz(name)) for name in POINTS]
    return (
        "JB,NMSIMULATED,DT05-04-2026,TM09:00:00\nMO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0\n"
        f"BP,PN1,LA{packed(BASE[0])},LN{packed(BASE[1])},EL{BASE[2]},AG0.0000,PA0.0000,--\n"
        f"--GS,PN1,N 6594450.0000,E 692320.0000,EL251.0000,--Base\nLS,HR{POLE}\n{''.join(records)}"
    )


def _ecef(lat, lon, h):
    lat, lon = math.radians(lat), math.radians(lon)
    normal = A / math.sqrt(1 - E2 * math.sin(lat) ** 2)
    out = (normal + h) * math.cos(lat)
    return out * math.cos(lon), out * math.sin(lon), (normal * (1 - E2) + h) * math.sin(lat)


def vector(name, up=0.0, method="NetworkFix", kind="Normal", deleted="false"):
    """One JobXML occupation. The base's antenna stands 1.5 m above its mark."""
    lat, lon, h, code = POINTS[name]
    ends = zip("XYZ", _ecef(*BASE[:2], BASE[2] + 1.5), _ecef(lat, lon, h + up + POLE))
    deltas = "\n".join(f"<Delta{axis}>{end - start:.5f}</Delta{axis}>" for axis, start, end in ends)
    return f"""<PointRecord><Name>{name}</Name><Code>{code}</Code><Method>GpsRTKQuickMark</Method>
<SurveyMethod>{method}</SurveyMethod><Classification>{kind}</Classification><Deleted>{deleted}</Deleted>
<ECEFDeltas>{deltas}</ECEFDeltas>
<RTK_Base>BASE</RTK_Base><AntennaID>04</AntennaID>
<Precision><Horizontal>0.014</Horizontal><Vertical>0.02</Vertical></Precision></PointRecord>
"""


def jobxml(*records):
    return f"""<?xml version="1.0"?>
<JOBFile jobName="simulated"><FieldBook>
<PointRecord ID="01"><Name>BASE</Name><Method>FromBase</Method><SurveyMethod>KeyedIn</SurveyMethod>
<WGS84><Latitude>{BASE[0]}</Latitude><Longitude>{BASE[1]}</Longitude><Height>{BASE[2]}</Height></WGS84>
</PointRecord>
<AntennaRecord ID="02"><ReducedHeight>1.5</ReducedHeight></AntennaRecord>
<ReferenceRecord ID="03"><PointName>BASE</PointName><AntennaID>02</AntennaID></ReferenceRecord>
<AntennaRecord ID="04"><ReducedHeight>{POLE}</ReducedHeight></AntennaRecord>
{"".join(records or map(vector, POINTS))}</FieldBook></JOBFile>
"""


def emlid_flow():
    return (
        "Name,Code,Code description,Easting,Northing,Elevation,Description,Longitude,Latitude,"
        "Ellipsoidal height,Origin,Tilt angle,Easting RMS,Northing RMS,Elevation RMS,Lateral RMS,"
        "Antenna height,Antenna height units,Solution status,Base easting,Base latitude,Baseline,CS name\n"
    ) + "".join(
        f"{name},{code},,,,,,{lon},{lat},{h},Global,,0.0099,0.0099,0.020,0.014,"
        f"{POLE},m,FIX,,46.45,9.5,Global CS\n"
        for name, (lat, lon, h, code) in POINTS.items()
    )


def reachview_2():
    return (
        "index,name,longitude,latitude,elevation,collection start,collection end,solution status,lateral rms,"
        "sample count,antenna height\n"
    ) + "".join(
        f"{name},{name},{lon},{lat},{h},2026-05-04 09:00:00 UTC,2026-05-04 09:01:00 UTC,"
        f"FIX,0.014,60.0,{POLE}\n"
        for name, (lat, lon, h, _) in POINTS.items()
    )


FILES = {"rtk.rw5": rw5, "rtk.jxl": jobxml, "flow.csv": emlid_flow, "reachview.csv": reachview_2}


@cache
def wkt(crs):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    return reference.ExportToWkt(["FORMAT=WKT2_2018"])


class Placed:
    """Files read and placed without QGIS: `rows` as read, the `marks` in use by name, and the `findings`."""

    def __init__(self, *texts, crs="EPSG:2154", geoid="", answers=None, name="job"):
        progress = Progress(answers=answers)
        files = [CarnetFile(name + "2" * i, text.encode()) for i, text in enumerate(texts)]
        self.rows = carnet_from([read_file(file, ReadOptions(), progress) for file in files], progress).marks
        self.all = place_marks(self.rows, Earth(crs and wkt(crs), geoid=str(geoid)), progress)
        self.marks = {mark.name: mark for mark in self.all if mark.use}
        self.findings = progress.findings
        self.warnings = [finding.kind for finding in self.findings if finding.is_warning]

    def xyz(self, name):
        """Each coordinate from the mark that gives it."""
        own = [mark[1:4] for mark in self.all if mark.use and mark.name == name]
        return tuple(next((value for value in values if value is not None), None) for values in zip(*own))

    def one(self, kind):
        (finding,) = [finding for finding in self.findings if finding.kind == kind]
        return finding
