"""A total station's readings, computed from earth-centred coordinates, and written as Leica GSI-16."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from osgeo import osr
from scipy.spatial import cKDTree

from .fieldwork import Fieldwork

if TYPE_CHECKING:
    from tacheo.tacheo_plugin.arrays import Angles, Coordinates, Lengths

_GON = np.pi / 200
_ANGLE_NOISE, _DISTANCE_NOISE = 0.0005 * _GON, 0.0015
_COLLIMATION, _INDEX_ERROR = 0.0012 * _GON, -0.0009 * _GON
_STATIONS_A_MARK = 4


def station_names(work: Fieldwork) -> list[str]:
    return [f"{'S' if i % _STATIONS_A_MARK else 'R'}{i + 1}" for i in range(len(work.stations))]


def true_positions(work: Fieldwork) -> dict[str, Coordinates]:
    xy = np.round(np.vstack([work.stations, [shot.xy for shot in work.shots]]), 3)
    names = [*station_names(work), *(shot.name for shot in work.shots)]
    return dict(zip(names, np.column_stack([xy, np.round(work.height(xy), 3)])))


def write_carnets(work: Fieldwork, folder: Path, days: int) -> list[Path]:
    """One GSI file a day, and control.csv with the public marks: the stations whose names start with R."""
    truth, names = true_positions(work), station_names(work)
    neighbours = cKDTree(work.stations).query(work.stations, 5)[1][:, 1:]
    details: dict[int, list[tuple[str, list[str]]]] = {i: [] for i in range(len(names))}
    for shot in work.shots:
        details[shot.station].append((shot.name, shot.words))
    paths = []
    for day, stations in enumerate(np.array_split(np.arange(len(names)), days), 1):
        records: list[list[str]] = []
        for i in stations:
            ties = [(names[j], ["REP" if names[j][0] == "R" else "ST"]) for j in neighbours[i]]
            records += set_up(names[i], ties, details[i], truth, work.random)
        paths.append(folder / f"day{day}.gsi")
        paths[-1].write_bytes(gsi_file(records))
    marks = (f"{name},{','.join(f'{c:.3f}' for c in truth[name])},REP\n" for name in names if name[0] == "R")
    paths.append(folder / "control.csv")
    paths[-1].write_text("point,x,y,z,code\n" + "".join(marks), encoding="ascii")
    return paths


def gsi_file(records: list[list[str]]) -> bytes:
    lines = (
        f"*{first[:2]}{n % 10000:04d}{first[2:]} {' '.join(rest)} \r\n"
        for n, (first, *rest) in enumerate(records, 1)
    )
    return "".join(lines).encode("ascii")


def set_up(
    station: str,
    ties: list[tuple[str, list[str]]],
    details: list[tuple[str, list[str]]],
    truth: dict[str, Coordinates],
    random: np.random.Generator,
) -> list[list[str]]:
    """The other stations in both faces, then the details in face 1."""
    hi, ht = round(random.uniform(1.45, 1.7), 3), 1.8
    sights = [*ties, *ties[::-1], *details]
    targets = np.array([truth[name] for name, _ in sights]) + np.array([0, 0, ht])
    azimuth, zenith, distance = _seen_from(truth[station] + np.array([0, 0, hi]), targets)
    hz = azimuth - random.uniform(0, 2 * np.pi) + random.normal(0, _ANGLE_NOISE, len(sights))
    v = zenith + random.normal(0, _ANGLE_NOISE, len(sights))
    distance += random.normal(0, _DISTANCE_NOISE, len(sights))
    face_2 = np.arange(len(sights)) // len(ties) == 1
    hz = np.where(face_2, hz + np.pi - _COLLIMATION, hz + _COLLIMATION) % (2 * np.pi)
    v = np.where(face_2, 2 * np.pi - v, v) + _INDEX_ERROR
    records = [[_word("41", 21), _word("42....", station), _word("43....", round(hi * 1000))]]
    for i, (name, words) in enumerate(sights):
        angles = [_word("21.322", round(hz[i] / _GON * 1e5)), _word("22.322", round(v[i] / _GON * 1e5))]
        lengths = [_word("31..00", round(distance[i] * 1000)), _word("87..10", round(ht * 1000))]
        remarks = [_word(f"{71 + n}....", word) for n, word in enumerate(words)]
        records.append([_word("11", name), *angles, *lengths, *remarks])
    return records


@cache
def _transformation(source: int, target: int) -> osr.CoordinateTransformation:
    """Between two EPSG codes, longitude first. By GDAL: in a venv, pyproj may not find its database."""
    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, code in zip(systems, (source, target)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return osr.CoordinateTransformation(*systems)


def _seen_from(eye: Coordinates, targets: Coordinates) -> tuple[Angles, Angles, Lengths]:
    """Azimuth, refracted zenith angle and slope distance, in the horizon of the instrument."""
    geographic = np.array(_transformation(2154, 4171).TransformPoints(np.vstack([eye, targets]).tolist()))
    centred = np.array(_transformation(4965, 4964).TransformPoints(geographic.tolist()))
    rays = centred[1:] - centred[0]
    lam, phi = np.radians(geographic[0, :2])
    up = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    east = np.array([-np.sin(lam), np.cos(lam), 0])
    distance = np.linalg.norm(rays, axis=1)
    zenith = np.arccos(rays @ up / distance) - 0.13 * distance / (2 * 6_378_000)
    return np.arctan2(rays @ east, rays @ np.cross(up, east)), zenith, distance


def _word(head: str, value: object) -> str:
    return f"{head}+{value:0>16}"
