"""The notice of a failed or doubtful survey, in a layout that QGIS will print by itself."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsLayoutItemLabel, QgsPrintLayout

from ...layers.sinks import file_of
from ...layers.verdict import judgement_of
from ...verdict import Verdict
from ..styles import ink
from . import items
from .content import Content
from .paper import paper_of
from .pdf import RIGHT, notice_place

NOTICE_ID = "verdict"


def add_notices(layout: QgsPrintLayout, content: Content) -> None:
    """A label on each page. On a job's own sheets it reads their `verdict`, and so follows the job."""
    text = items.literal(content.notice)
    if content.coverage.layer.fields().indexOf("verdict") >= 0:
        job = file_of(content.coverage.layer)
        others = judgement_of(d.source for d in content.drawn if file_of(d.source) != job).verdict.notice
        text = live_notice('"verdict"', others)
    box, face = notice_place(*paper_of(layout))
    for page in range(layout.pageCollection().pageCount()) if text else ():
        items.add_label(layout, box, text, face, RIGHT, ink.ALARM, NOTICE_ID, page)


def live_notice(stored: str, otherwise: str) -> str:
    """The text of a label that reads the verdict from the expression `stored`."""
    cases = " ".join(
        f"WHEN {stored} = '{verdict.value}' THEN {QgsExpression.quotedString(verdict.notice)}"
        for verdict in Verdict
        if not verdict.passes
    )
    return f"[% CASE {cases} ELSE {QgsExpression.quotedString(otherwise)} END %]"


def remove_notices(layout: QgsPrintLayout) -> None:
    """They may be those of another survey, or of an earlier computation."""
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel) and item.id() == NOTICE_ID:
            layout.removeLayoutItem(item)
