"""The files in which points go to an instrument: what each can hold, and how it is laid out."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from datetime import datetime
from html import escape
from typing import Callable, NamedTuple

from ..about import version
from ..accents import without_accents
from ..i18n import later
from ..listing import number
from .tables.grid import guarded

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_LARGEST = 999_999_999.999  # metres: no grid reaches it


class SentPoint(NamedTuple):
    name: str
    x: float
    y: float
    z: float  # NaN if it has no height
    words: Sequence[str]  # of its code


class SentList(NamedTuple):
    points: Sequence[SentPoint]
    notice: str
    epsg: str  # the number of the CRS; empty if it has none
    time: datetime


class PointFormat(NamedTuple):
    label: str
    suffix: str
    names: str  # the names that it can hold, in words to be translated
    holds_name: Callable[[str], bool]
    holds_code: Callable[[Sequence[str]], bool]
    lines: Callable[[SentList], list[str]]
    largest: float = _LARGEST  # coordinate
    has_notes: bool = False  # which can take a notice
    is_ascii: bool = True


def _gsi(width: int, names: str) -> PointFormat:
    """Text is padded with zeros, so it cannot begin with one. Dashes alone mean no value."""

    def holds(text: str) -> bool:
        return bool(re.fullmatch(f"(?!0|-+$)[!-~]{{1,{width}}}", text))

    def line(row: int, point: SentPoint) -> str:
        words = [f"11{row % 10_000:04d}+{point.name:0>{width}}"]
        for index, figure in zip((81, 82, 83), map(number, point[1:4])):
            if figure:  # The 10 stands for a value that was typed in, in millimetres.
                words.append(f"{index}..10{int(figure.replace('.', '')):+0{width + 1}d}")
        words += [f"{index}....+{word:0>{width}}" for index, word in enumerate(point.words, 71)]
        return "*" * (width == 16) + "".join(f"{word} " for word in words)

    return PointFormat(
        f"GSI-{width}",
        ".gsi",
        names,
        lambda name: name == "0" or holds(name),
        lambda words: len(words) <= 9 and all(map(holds, words)),
        lambda sent: [line(row, point) for row, point in enumerate(sent.points, 1)],
        99_999.999 if width == 8 else _LARGEST,
    )


def _fits_sdr(text: str) -> bool:
    return bool(re.fullmatch("[ -~]{1,16}", text))


def _sdr(sent: SentList) -> list[str]:
    """The header's last digits: degrees, metres, hPa, Celsius, northing first, angles to the right."""
    time = f"{sent.time:%d}-{_MONTHS[sent.time.month - 1]}-{sent.time:%y %H:%M}"
    lines = [f"00NM{'SDR33 V04-04.02':16}0000{time:16}113111", f"10NM{'TACHEO':16}121111"]
    notice = without_accents(" ".join(sent.notice.split())).encode("ascii", "replace").decode()
    lines += [f"13NM{note:60}" for note in textwrap.wrap(notice, 60)]
    return lines + [
        f"08KI{name:>16}{number(y):16}{number(x):16}{number(z):16}{' '.join(words):16}"
        for name, x, y, z, words in sent.points
    ]


def _landxml(sent: SentList) -> list[str]:
    def point(name: str, x: float, y: float, z: float, words: Sequence[str]) -> str:
        code = f' code="{escape(" ".join(words))}"' if words else ""
        figures = " ".join(number(value, 4) for value in (y, x, z)).strip()
        return f'    <CgPoint name="{escape(name)}"{code}>{figures}</CgPoint>'

    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" '
        f'date="{sent.time:%Y-%m-%d}" time="{sent.time:%H:%M:%S}">',
        '  <Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" '
        'temperatureUnit="celsius" pressureUnit="milliBars"/></Units>',
        *([f'  <CoordinateSystem epsgCode="{sent.epsg}"/>'] if sent.epsg else []),
        *([f'  <Project name="Tacheo" desc="{escape(sent.notice)}"/>'] if sent.notice else []),
        f'  <Application name="Tacheo" version="{version()}"/>',
        "  <CgPoints>",
        *(point(*row) for row in sent.points),
        "  </CgPoints>",
        "</LandXML>",
    ]


def _fits_cell(text: str) -> bool:
    """Instruments know no quotes. Nor may the cell pass for a formula or a comment."""
    return bool(re.fullmatch("[ -~]+", text)) and not set(text) & set(',;|"') and guarded(text) == text


def _pnezd(sent: SentList) -> list[str]:
    return [
        ",".join([name, number(y, 4), number(x, 4), number(z, 4), " ".join(words)])
        for name, x, y, z, words in sent.points
    ]


# The order is public: scripts give the index.
POINT_FORMATS = (
    _gsi(8, later("up to 8 characters, with no space, accent or leading zero")),
    _gsi(16, later("up to 16 characters, with no space, accent or leading zero")),
    PointFormat(
        "SDR33",
        ".sdr",
        later("up to 16 characters, with no accent"),
        _fits_sdr,
        lambda words: _fits_sdr(" ".join(words)),
        _sdr,
        has_notes=True,
    ),
    PointFormat(
        "LandXML",
        ".xml",
        later("any printable characters"),
        str.isprintable,
        lambda words: "".join(words).isprintable(),
        _landxml,
        has_notes=True,
        is_ascii=False,
    ),
    PointFormat(
        "PNEZD",
        ".csv",
        later("no accent, separator or quotation mark, and nothing like a formula, a comment or a total"),
        _fits_cell,
        lambda words: _fits_cell(" ".join(words)),
        _pnezd,
    ),
)
