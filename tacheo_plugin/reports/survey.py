"""The report of a whole survey: the verdicts, what was made from what, then each stage's registers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..about import version
from ..findings import Finding
from ..i18n import tr
from ..model import Source
from .html import Html, findings_section, folded, page, section, table, tag


def survey_report(
    commune: str,
    crs: str,
    sources: Sequence[Source],
    counts: Mapping[str, int],
    verdict: Html,
    notes: Sequence[Finding],
    registers: Html,
) -> str:
    headers = [tr("Observations"), tr("Points"), tr("Lines"), tr("Parcels"), tr("Contours"), tr("Sheets")]
    figures = [counts[name] for name in ("observations", "points", "lines", "parcels", "contours", "sheets")]
    summary = section(
        tr("The survey"),
        table([tr("CRS"), *headers], [[crs, *figures]]),
        folded(tr("Files read"), table([tr("File"), tr("Format"), "SHA-256"], sources, text_columns=3)),
    )
    title = tr("Survey of {commune}", commune=commune) if commune else tr("Survey report")
    footer = tag("p", tr("Computed by Tacheo {version}.", version=version()))
    return page(title, verdict, summary, findings_section(notes), registers, footer)
