"""Formats that Tacheo knows by sight and does not read. Each is named, with what to export instead."""

from __future__ import annotations

import re

from ..i18n import tr
from .source import CarnetFile

_TRIMBLE_DC = re.compile(r"00[A-Z]{2}(?:SC|TS) ?V ?\d")
_FOIF_HEADING = re.compile(r"[^,]*(?:,-?\d+){15}")
_FOIF_RECORD = re.compile(r"[A-Z],[^,]*(?:,[^,]*){6}")
_STARNET_OPTION = re.compile(r"\.(?:[23]D|UNITS?|ORDER|DELTA|SCALE|INST\w*|ELEV\w*|SEP\w*)\b", re.I)
_STARNET_RECORD = re.compile(r"(?:[ABCDELMPTV]H?|BM|D[BEMNV]|SS|T[BE]|G[0-4])(?:\s|$)|\.[A-Z\d]", re.I)
_STARNET_SIGHT = re.compile(r"(?:[ABDLMV]|BM|DV|SS)\s+\w+(?:-\w+){1,2}\s+-?\d|[DT]B\s+\w+\s*(?:$|[#'])", re.I)


def refuse_unread_text(file: CarnetFile) -> None:
    """Asked before the readers, since these look like SDR or like a table."""
    head = [line.strip() for line in file.head]
    if any(map(_TRIMBLE_DC.match, head[:5])):
        message = tr("This is a Trimble DC file, which is not read. Export the job as JobXML (.jxl).")
    elif len(head) > 1 and _FOIF_HEADING.match(head[0]) and all(map(_FOIF_RECORD.match, head[1:3])):
        message = tr("This is a FOIF job, which is not read. Export it as SDR33, or as a CSV table.")
    elif _is_starnet([line for line in head if not line.startswith("#")]):
        message = tr(
            "This is a Star*Net input file, which is not read. Give the instrument's own file (such as RW5, "
            "JobXML or GSI), or export the coordinates as a CSV table."
        )
    else:
        return
    raise file.error(message)


def refuse_binary_job(file: CarnetFile) -> None:
    """For a file that no reader took."""
    is_signed = b"trimble" in file.data[:512].replace(b"\x00", b"").lower()
    if file.is_binary and (is_signed or file.name.lower().endswith(".job")):
        message = tr(
            "This looks like the binary job of a Trimble controller, which is not read. Export it as JobXML "
            "(.jxl) from Trimble Access, or as RAW from Survey Pro."
        )
        raise file.error(message)


def _is_starnet(lines: list[str]) -> bool:
    signs = sum(bool(_STARNET_OPTION.match(line) or _STARNET_SIGHT.match(line)) for line in lines)
    records = sum(bool(_STARNET_RECORD.match(line)) for line in lines)
    return signs > 0 and 4 * records > 3 * len(lines)
