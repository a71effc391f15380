"""The hand work of one computation: taken from the layers first, then applied between the stages."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geometry.noding import REACH
from ...geometry.shapes import Shapes
from ...i18n import tr
from ...model import Points, Role
from ...parcels.parcel import Parcel
from ...plan.codes import CodeTable
from ...plan.lines import Line
from ...progress import Progress
from ..changes.estate import Estate
from ..changes.recipe import LOT_MARK, PLANNED_SUFFIX, ParcelChange, with_foreseen
from .anchors import Follower
from .edits import EarlierWork, EditList, EditStatus, HandEdit
from .land import plots_of
from .lines import LineWork, line_note
from .namesakes import follow_namesakes
from .parcels import ParcelWork
from .points import PointWork, written_points
from .refusals import RESULT_LAYERS, refuse_all, report_refusals
from .ties import shifts_near
from .unrecorded import with_record


class HandWork:
    """Made once the network is adjusted. `points` are then those that every later stage works on."""

    def __init__(self, earlier: EarlierWork, surveyed: Points, codes: CodeTable, progress: Progress) -> None:
        self.earlier = earlier if earlier.is_recorded else with_record(earlier, surveyed, codes, progress)
        self.edits = EditList(map(HandEdit.restored, earlier.edits), earlier.last_id)
        layer = self.earlier.layer
        self.on_points = PointWork(layer("points"), self.edits)
        self.on_lines = LineWork(layer("lines"), self.edits, codes)
        self.on_parcels = ParcelWork(layer("parcels"), self.edits)

        self.on_points.take(surveyed)
        if layer("lines").changed or layer("lines").deleted:
            self.on_lines.take(self.on_points.on_screen(), earlier.outlines)
        self.on_parcels.take(earlier.is_recorded)
        for name in RESULT_LAYERS:
            refuse_all(self.edits, name, layer(name))
        report_refusals(self.edits, progress)
        self.on_points.renamed |= follow_namesakes(layer("points"), surveyed, self.edits, progress)

        self.changes = list(map(ParcelChange.restored, earlier.changes))
        for change in self.changes:
            change.recipe.rename_points(self.on_points.renamed)
        corners = (name for change in self.changes for name in change.recipe.corners)
        self._planned = {name + end for name in corners for end in ("", PLANNED_SUFFIX)}
        self.points = self.on_points.apply(surveyed, self._planned, progress)
        # A line may have been drawn to a new corner, which is computed only after the lines.
        self.follower = Follower(with_foreseen(self.points, self.changes), self.on_points.renamed)
        self.point_labels: dict[int, complex] = {}
        self._report_left_behind(surveyed, progress)

    def lines(self, coded: Sequence[Line], progress: Progress) -> list[Line]:
        return self.on_lines.apply(coded, self.follower, progress)

    def parcels(self, built: Sequence[Parcel], progress: Progress) -> list[Parcel]:
        return self.on_parcels.apply(
            built, self.points, self.follower, lambda given: not given.startswith(LOT_MARK), progress
        )

    def make_changes(self, parcels: Sequence[Parcel], codes: CodeTable, progress: Progress) -> Estate:
        """Divides and merges. `points` then has the new corners too."""

        def amended(mark: str, lots: Sequence[Parcel], first_row: int) -> list[Parcel]:
            made = tuple(outcome.change.mark for outcome in estate.outcomes)

            def is_due(given: str) -> bool:
                return given.startswith(mark) and not given.startswith(made)

            return self.on_parcels.apply(lots, estate.points, estate.follower, is_due, progress, first_row)

        estate = Estate(parcels, self.points, self.earlier.last_corner, self.on_points.renamed, amended)
        estate.replay(self.changes, progress)
        amended(LOT_MARK, [], 0)  # What was typed on the lots of the other changes waits.
        estate.report(codes, progress)
        self.on_parcels.renumber(estate.rows)
        self.points = self.on_points.code_planned(estate.points, self._planned, progress)
        self.follower = Follower(self.points, self.on_points.renamed)
        self.point_labels = self.on_points.labels(self.points, self.follower, progress)
        return estate

    def report(self, progress: Progress) -> None:
        """Whoever signs the survey must know that it does not all come from the field books."""
        applied = Counter(edit.layer for edit in self.edits if edit.status is EditStatus.APPLIED)
        if applied:
            message = tr(
                "Edits made by hand are in use: {points} to points, {lines} to lines and {parcels} to "
                "parcels. The table “hand_work” lists them, and each can be undone there.",
                points=applied["points"],
                lines=applied["lines"],
                parcels=applied["parcels"],
            )
            progress.info("hand_work", message)

    def notes(
        self, lines: Sequence[Line], parcels: Sequence[Parcel], shapes: Shapes
    ) -> dict[str, Sequence[Any]]:
        """What the next computation must know of each row that is written, by layer."""
        return {
            "points": [role.value if role is Role.HAND else "" for role in self.points.roles],
            "lines": list(map(line_note, lines)),
            "parcels": plots_of(parcels, shapes, self.points),
        }

    def _report_left_behind(self, surveyed: Points, progress: Progress) -> None:
        drawn = [*self.edits.of("points", "add"), *self.edits.of("lines", "add", "change")]
        places = np.array([a.place for edit in drawn for a in edit.anchors if a.is_free], complex)
        if not len(places):
            return
        shifts = shifts_near(places, written_points(self.earlier.layer("points")), surveyed)
        if shifts.max() > REACH:
            message = tr(
                "The survey has moved by up to {shift:.2f} m round points and vertices that you placed "
                "freely ({count}). They keep their coordinates: move those that should have followed.",
                shift=shifts.max(),
                count=int((shifts > REACH).sum()),
            )
            place = complex(places[shifts.argmax()])
            progress.warn("hand_work_left_behind", message, size=float(shifts.max()), place=place)
