"""Reading time of each instrument format, for a simulated job of 200,000 sights against one of 20,000."""

from __future__ import annotations

import time
from typing import Callable

from tacheo.tacheo_plugin.carnets.reading import read_file
from tacheo.tacheo_plugin.carnets.source import CarnetFile, ReadOptions
from tacheo.tacheo_plugin.network.intake.survey import carnet_from
from tacheo.tacheo_plugin.progress import Progress

from . import show

PER_STATION = 50
_M5 = "For M5|Adr 00001|{:31}|{:22}|{:22}|{:22}| \n".format

Record = Callable[[int], str]
# The heading, a station, a sight and the end. Every sight is 25 m long and level, at 12.5 gon.
FORMATS: dict[str, tuple[str, Record, Record, str]] = {
    "GSI": (
        "",
        lambda n: f"410001+00000002 42....+S{n:07d} 43....+00001500\n",
        lambda n: f"110001+{n:08d} 21.322+01250000 22.322+10000000 31..00+00025000 87..10+00001800\n",
        "",
    ),
    "SDR33": (
        "00NMSDR33 V04-04.02     05-Mar-24 09:15 213111\n",
        lambda n: f"02TP{f'S{n}':>16}{'':48}1.500\n",
        lambda n: f"09F1{'':16}{n:>16}{'25.000':16}{'100.0000':16}{'12.5000':16}\n",
        "",
    ),
    "RW5": (
        "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\n",
        lambda n: f"OC,OPS{n}\nLS,HI1.500,HR1.800\n",
        lambda n: f"SS,FP{n},AR12.5000,ZE100.0000,SD25.000,--\n",
        "",
    ),
    "Nikon": (
        "CO,Nikon RAW data format V2.00\nCO,Angle Units: Gons\n",
        lambda n: f"ST,S{n},,,,1.500,0.0000,0.0000\n",
        lambda n: f"SS,{n},1.800,25.000,12.5000,100.0000,10:00:00,\n",
        "",
    ),
    "GTS-7": (
        "UNITS   M,G\n",
        lambda n: f"STN     S{n},1.500,\n",
        lambda n: f"SS      {n},1.800,\nSD      12.5000,100.0000,25.000\n",
        "",
    ),
    "M5": (
        "",
        lambda n: (
            _M5("TI  KN STAT", "", "", "") + _M5(f"PI1 {'S':>11}{f'S{n}':>16}", f"Y  {n} m", "X  0 m", "")
        ),
        lambda n: _M5(f"PI1 {n:>27}", "SD 25.000 m", "Hz 12.5000 gon", "V1 100.0000 gon"),
        "",
    ),
    "Geodimeter": (
        "23=1111\n",
        lambda n: f"2=S{n}\n3=1.500\n",
        lambda n: f"5={n}\n6=1.800\n7=12.5000\n8=100.0000\n9=25.000\n",
        "",
    ),
    "JobXML": (
        "<JOBFile><FieldBook>\n",
        lambda n: f'<StationRecord ID="{n}"><StationName>S{n}</StationName></StationRecord>\n',
        lambda n: (
            f"<PointRecord><Name>{n}</Name><Circle><HorizontalCircle>11.25</HorizontalCircle>"
            "<VerticalCircle>90</VerticalCircle><EDMDistance>25</EDMDistance></Circle>"
            f"<StationID>{n // PER_STATION}</StationID></PointRecord>\n"
        ),
        "</FieldBook></JOBFile>\n",
    ),
    "LandXML": (
        '<LandXML><Units><Metric linearUnit="meter" angularUnit="grads"/></Units><Survey>\n',
        lambda n: f'<InstrumentSetup id="{n}" stationName="S{n}" instrumentHeight="1.5"/>\n',
        lambda n: (
            f'<RawObservation setupID="{n // PER_STATION}" horizAngle="12.5" zenithAngle="100" '
            f'slopeDistance="25"><TargetPoint name="{n}"/></RawObservation>\n'
        ),
        "</Survey></LandXML>\n",
    ),
}


def _cpu_seconds(name: str, count: int) -> float:
    heading, station, sight, end = FORMATS[name]
    records = (("" if n % PER_STATION else station(n // PER_STATION)) + sight(n) for n in range(count))
    file = CarnetFile(name, (heading + "".join(records) + end).encode())
    start = time.process_time()
    carnet = carnet_from([read_file(file, ReadOptions(), Progress())], Progress())
    seconds = time.process_time() - start
    if len(carnet.observations) != count:
        raise RuntimeError(f"{name}: {len(carnet.observations)} sights of {count}")
    return seconds


def main() -> None:
    for name in FORMATS:
        small = _cpu_seconds(name, 20_000)
        show(f"{name}, 200,000 sights against 20,000", _cpu_seconds(name, 200_000), small, "about 10")
