"""The report of a whole survey: the verdicts, what was made from what, then each stage's registers."""

from __future__ import annotations

from collections.abc import Sequence

from ..about import version
from ..findings import Finding
from ..i18n import tr
from ..job.survey import Survey
from ..model import Source, job_unit
from ..verdict import verdict_of
from .areas import areas_report, areas_summary
from .html import Html, findings_section, folded, page, section, survey_verdict, table, tag
from .network import network_report, network_summary
from .stations import stations_report, stations_summary


def survey_report(
    survey: Survey,
    commune: str,
    crs: str,
    sources: Sequence[Source],
    findings: Sequence[Finding],
    corrections: Html,
) -> str:
    unit = job_unit(survey.carnet.observations)
    verdicts, registers = [network_summary(survey.solution)], [network_report(survey.solution, unit)]
    if survey.reduction is not None:
        verdicts += [stations_summary(survey.reduction)] if len(survey.reduction.setups) else []
        registers.append(stations_report(survey.reduction, unit))
    if survey.parcels:
        verdicts.append(areas_summary(survey.register))
        registers.append(areas_report(survey.register, unit))
    title = tr("Survey of {commune}", commune=commune) if commune else tr("Survey report")
    footer = tag("p", tr("Computed by Tacheo {version}.", version=version()))
    return page(
        title,
        survey_verdict(verdict_of(findings), *verdicts),
        _summary(survey, crs, sources),
        findings_section(findings),
        corrections,
        *registers,
        footer,
    )


def _summary(survey: Survey, crs: str, sources: Sequence[Source]) -> Html:
    counts = {
        tr("Observations"): len(survey.carnet.observations),
        tr("Points"): len(survey.points.names),
        tr("Lines"): len(survey.lines),
        tr("Parcels"): len(survey.parcels),
        tr("Contours"): 0 if survey.contours is None else len(survey.contours.wkb),
        tr("Sheets"): 0 if survey.sheets is None else len(survey.sheets.cells),
    }
    return section(
        tr("The survey"),
        table([tr("CRS"), *counts], [[crs, *counts.values()]]),
        folded(tr("Files read"), table([tr("File"), tr("Format"), "SHA-256"], sources, text_columns=3)),
    )
