"""The report of an inspection: the verdict, the rule, and the register of discrepancies."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..listing import first_few, number
from ..network.checks.inspection import Inspection, Scope
from ..network.checks.precision_classes import PrecisionClass
from .html import Html, join, section, table, tag, verdict

_MOST_ROWS = 2000


def inspection_sentence(inspection: Inspection) -> str:
    rule, over = inspection.rule, np.flatnonzero(inspection.is_over)
    if not isinstance(rule, PrecisionClass):
        passed = tr("The survey passes Porro's second-degree tolerance.")
        failed = tr("The survey fails Porro's second-degree tolerance.")
    elif rule.is_internal:
        passed = tr("The survey is in internal precision class {size} cm.", size=f"{100 * rule.size:g}")
        failed = tr("The survey is not in internal precision class {size} cm.", size=f"{100 * rule.size:g}")
    else:
        passed = tr("The survey is in precision class {size} cm.", size=f"{100 * rule.size:g}")
        failed = tr("The survey is not in precision class {size} cm.", size=f"{100 * rule.size:g}")
    sentences = [passed if inspection.is_passed else failed]
    for mean, bound, is_met in inspection.criteria[:1]:
        if not is_met:
            sentences.append(
                tr(
                    "The mean discrepancy is {mean} m, for a bound of {bound} m.",
                    mean=number(mean),
                    bound=number(bound),
                )
            )
    if len(over):
        names = first_few(map(inspection.label, over), limit=12)
        count = len(inspection.gap)
        sentences.append(
            tr("Over the tolerance, {over} of {count}: {names}.", over=len(over), count=count, names=names)
        )
    else:
        sentences.append(tr("Compared: {count}.", count=len(inspection.gap)))
    worst = tr(
        "The worst is {name}, with {gap} m for a tolerance of {tolerance} m.",
        name=inspection.label(0),
        gap=number(inspection.gap[0]),
        tolerance=number(inspection.tolerance[0]),
    )
    return " ".join([*sentences, worst])


def inspection_verdict(inspection: Inspection) -> Html:
    return verdict(inspection_sentence(inspection), inspection.is_passed)


def inspection_report(inspection: Inspection) -> Html:
    return join(
        [section(tr("Rule"), *_rule(inspection)), section(tr("Discrepancies"), *_register(inspection))]
    )


def _rule(inspection: Inspection) -> list[Html]:
    rule = inspection.rule
    scope = {
        Scope.PLAN: tr("Discrepancies are taken in plan."),
        Scope.HEIGHT: tr("Discrepancies are taken in height."),
        Scope.SPACE: tr("Discrepancies are taken in space, as far as the coordinates are known."),
    }[inspection.scope]
    if not isinstance(rule, PrecisionClass):
        text = tr(
            "The tolerance is E + m·D up to 900 m and √(m·D) beyond 1000 m, with E = {constant} m and "
            "m = {ratio}. D is the distance to the nearest control point, or the length of a measurement.",
            constant=f"{rule.constant:g}",
            ratio=f"{rule.ratio:g}",
        )
        return [tag("p", text, " ", scope)]
    text = tr(
        "French order of 16 September 2003, standard model: class {size} cm, checked by measurements "
        "{safety} times better. The tolerance is the threshold T.",
        size=f"{100 * rule.size:g}",
        safety=f"{rule.safety:g}",
    )
    if rule.is_internal:
        text += " " + tr(
            "Check points are first shifted and turned onto the survey, with no change of scale."
        )
    labels = (tr("Mean discrepancy (m)"), tr("Discrepancies over T"), tr("Discrepancies over 1.5 T"))
    rows = [
        [label, number(value, digits), number(bound, digits), tr("met") if is_met else tr("not met")]
        for label, digits, (value, bound, is_met) in zip(labels, (4, 0, 0), inspection.criteria)
    ]
    bad = (i for i, (*_, is_met) in enumerate(inspection.criteria) if not is_met)
    return [
        tag("p", text, " ", scope),
        table([tr("Condition"), tr("Found"), tr("Allowed"), ""], rows, 1, bad),
    ]


def _register(inspection: Inspection) -> list[Html]:
    found, shown = inspection.found, range(min(len(inspection.gap), _MOST_ROWS))
    is_measured = bool(found.station[0])
    headers = [tr("Measurement"), tr("Along"), tr("Across")] if is_measured else [tr("Point"), "Δx", "Δy"]
    headers += ["Δz", tr("Discrepancy"), tr("Tolerance"), *([] if inspection.criteria else ["D"])]
    rows = (
        [
            inspection.label(i),
            *(number(part, sign=True) for part in (*found.plan[i], found.dz[i])),
            number(inspection.gap[i]),
            number(inspection.tolerance[i]),
            number(inspection.distance[i], 0),
        ]
        for i in shown
    )
    text = tr("The check less the survey, in metres, the worst first.")
    if len(shown) < len(inspection.gap):
        text += " " + tr(
            "Only the worst {shown} of {count} are listed.", shown=len(shown), count=len(inspection.gap)
        )
    return [tag("p", text), table(headers, rows, 1, np.flatnonzero(inspection.is_over).tolist())]
