"""The settings of a survey, and everything that is computed from them and its field books."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..geodesy.earth import Earth
from ..model import Carnet, Points
from ..network.adjustment.solution import Solution
from ..network.checks.stations import Reduction
from ..network.levelling import LevelLine
from ..network.polygonation import NetworkSettings
from ..parcels.faults import Fault
from ..parcels.parcel import Parcel, outlines_of
from ..parcels.register import Register
from ..plan.codes import CodeTable
from ..plan.content import DrawnContour, DrawnLine, DrawnParcel, PlanContent
from ..plan.hatching import hatch_slopes
from ..plan.lines import Line
from ..plan.sheets import SheetGrid
from ..terrain.contour_lines import ContourLines
from ..terrain.slopes import ParcelSlopes
from .changes.estate import Estate
from .hand.work import HandWork


@dataclass(frozen=True)
class SurveySettings:
    earth: Earth
    network: NetworkSettings
    codes: CodeTable
    interval: float  # of the contours; 0: chosen from the relief
    max_edge: float | None  # of the TIN; None: chosen from the spacing of the points
    smooth: bool  # the contours
    scale: float  # of the sheets: 2000 for 1:2000

    @property
    def sheet_size(self) -> float:
        """The side of a sheet on the ground: what half a metre of paper covers, and at most 1 km."""
        return min(1000.0, self.scale / 2)


@dataclass(frozen=True)
class Survey:
    """The result of each stage. None is a stage that was left out."""

    carnet: Carnet
    settings: SurveySettings
    solution: Solution  # on a local plane, if no known point lies in the area of the CRS
    reduction: Reduction | None
    level_lines: Sequence[LevelLine]
    lines: Sequence[Line]
    parcels: Sequence[Parcel]
    faults: Sequence[Fault]  # met while building the parcels
    register: Register  # the parcels' areas, in the same order
    contours: ContourLines | None
    slopes: ParcelSlopes | None
    sheets: SheetGrid | None
    hand: HandWork
    estate: Estate  # what the divisions and merges did

    @property
    def points(self) -> Points:
        """The solution's, with the codes and the points that were given by hand, then the new corners."""
        return self.hand.points

    def plan_content(self) -> PlanContent:
        contours: list[DrawnContour] = []
        if self.contours is not None:
            levels, is_index = self.contours.elevations.tolist(), self.contours.is_index.tolist()
            contours = list(map(DrawnContour, levels, is_index, self.contours.wkb))
        hatches = hatch_slopes(self.lines)
        return PlanContent(
            self.points,
            [
                DrawnLine(
                    line.code.name, line.wkb, line.code.style, line.note, line.code.layer, hatches.get(i, ())
                )
                for i, line in enumerate(self.lines)
            ],
            list(map(DrawnParcel, (parcel.name for parcel in self.parcels), outlines_of(self.parcels))),
            contours,
        )
