"""The verdict in layers: the field `doubt`, and the verdict of the job that a layer comes from."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer

from ..files import read_only
from ..verdict import Judgement, Verdict
from .compat import plain
from .points import text_of
from .sinks import file_of
from .table import Column, Table

IN_DOUBT = "coalesce(\"doubt\", '') <> ''"  # an expression, for a layer that `has_doubts`


def with_doubts(points: Table, doubts: Mapping[str, str]) -> Table:
    """Adds `doubt`, which is NULL for a point that is not in doubt."""
    kinds = [doubts.get(name) for name in points.columns["point"].values]
    return replace(points, columns={**points.columns, "doubt": Column(str, kinds)})


def with_verdict(table: Table, verdict: Verdict) -> Table:
    return replace(table, columns={**table.columns, "verdict": Column(str, [verdict.value] * len(table))})


def has_doubts(layer: QgsMapLayer) -> bool:
    """Whether it is a layer of computed points, with their field `doubt`."""
    return isinstance(layer, QgsVectorLayer) and {"point", "doubt"} <= set(layer.fields().names())


def judgement_of(layers: Iterable[QgsMapLayer | None]) -> Judgement:
    """For what is made from any layers: the worst verdict of their jobs, and their points in doubt.

    Layers that come from no job, and doubt no point, are `unchecked`.
    """
    given = [layer for layer in layers if layer is not None]
    verdicts = {_stored_verdict(path) for path in set(map(file_of, given)) if path is not None}
    doubts = {
        text_of(plain(point["point"])): text_of(plain(point["doubt"]))
        for layer in filter(has_doubts, given)
        for point in layer.getFeatures(QgsFeatureRequest().setFilterExpression(IN_DOUBT))
    }
    for layer in filter(has_doubts, given):  # A list that was made from a job bears its verdict in a field.
        stated = layer.uniqueValues(layer.fields().indexOf("verdict"))
        verdicts.update(verdict for verdict in Verdict if verdict.value in map(plain, stated))
    if doubts:
        verdicts.add(Verdict.DOUBTFUL)
    return Judgement(next((verdict for verdict in Verdict if verdict in verdicts), Verdict.UNCHECKED), doubts)


def _stored_verdict(path: Path) -> Verdict | None:
    """None for a file that is not a job, or a job that was computed before there were verdicts."""
    if path.suffix.lower() != ".gpkg":
        return None
    try:
        with read_only(path) as database:
            row = database.execute("SELECT value FROM tacheo WHERE key = 'verdict'").fetchone()
        return Verdict(row[0]) if row else None
    except (sqlite3.Error, ValueError):
        return None
