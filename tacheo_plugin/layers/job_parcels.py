"""The parcels of a survey.gpkg as they will be computed next, and the recording of one more change."""

from __future__ import annotations

import math
import sqlite3
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..files import read_only
from ..geometry.wkb import geopackage_wkb
from ..i18n import tr
from ..job.changes.estate import Estate, Outcome
from ..job.changes.recipe import ChangeStatus, ParcelChange
from ..job.record import editing, read_job, read_record
from ..model import Points, Role
from ..parcels.parcel import Parcel
from ..progress import Progress
from .changes import CHANGES
from .crs import crs_from_text
from .hand_reading import stored_changes
from .hand_record import schema_of, select
from .points import text_of

_INSERT = (
    "INSERT INTO changes (change, date, action, parcels, lots, method, status, fixed, undo, recipe) "
    "VALUES (:change, :date, :action, :parcels, :lots, :method, :status, :fixed, :undo, :recipe)"
)


class JobParcels:
    """`estate` has the changes that were recorded since the latest computation."""

    def __init__(self, path: Path) -> None:
        self.path = path
        if read_job(path) is None:
            raise InputError(tr("This is not a job. Give the survey.gpkg of a survey."), path.name)
        self.crs = crs_from_text(read_record(path).get("crs"))
        try:
            with read_only(path) as database:
                parcels, points = _written(database, path)
                rows, last_corner = stored_changes(database)
        except sqlite3.Error as error:
            message = tr("The job cannot be read ({cause}). Open it again.", cause=error)
            raise InputError(message, path.name) from error
        self.written_count = len(parcels)
        self.changes = list(map(ParcelChange.restored, rows))
        self.estate = Estate(parcels, points, last_corner)
        self.estate.corners.reserve(self.changes)
        for change in self.changes:
            if change.status is not ChangeStatus.PENDING and change.is_undone != (
                change.status is ChangeStatus.UNDONE
            ):
                message = tr(
                    "Change {number} was undone or restored after the job was computed. Compute it first.",
                    number=change.number,
                )
                raise InputError(message, path.name)
        self.estate.replay(
            [change for change in self.changes if change.status is ChangeStatus.PENDING], Progress()
        )

    @property
    def next_number(self) -> int:
        return max((change.number for change in self.changes), default=0) + 1

    def record(self, change: ParcelChange, progress: Progress) -> Outcome:
        """A change that cannot be made is not recorded."""
        outcome = self.estate.make(change, progress)
        progress.step(1)
        with editing(self.path) as database:
            database.execute(_INSERT, change.stored())
        self.changes.append(change)
        message = tr(
            "Change {number} is recorded. Compute the job to see it in its layers.", number=change.number
        )
        progress.info("change_recorded", message)
        return outcome


def _written(database: sqlite3.Connection, path: Path) -> tuple[list[Parcel], Points]:
    changes, parcels, points = (schema_of(database, name) for name in (CHANGES, "parcels", "points"))
    if not (changes and parcels and points) or "recipe" not in changes.types:
        raise InputError(
            tr("This job cannot hold a change yet. Compute it once with this release."), path.name
        )
    outlines = [
        Parcel(
            text_of(name), [wkb] if (wkb := geopackage_wkb(blob)) else [], text_of(owner), _number(declared)
        )
        for _, blob, name, owner, declared in select(database, parcels, ("parcel", "owner", "declared"))
    ]
    rows = [row[2:] for row in select(database, points, ("point", "x", "y", "z"))]
    xyz = np.array([list(map(_number, row[1:])) for row in rows]).reshape(-1, 3)
    names = [text_of(row[0]) for row in rows]
    return outlines, Points(names, [""] * len(names), [Role.GIVEN] * len(names), xyz, xyz * np.nan)


def _number(value: object) -> float:
    return float(value) if isinstance(value, (int, float)) else math.nan
