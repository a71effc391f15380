from __future__ import annotations

import numpy as np

from ..tacheo_plugin.carnets.tables.headers import TableKind
from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geometry.near import SNAP
from ..tacheo_plugin.geometry.noding import REACH
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.lines import boundary_lines
from ..tacheo_plugin.layers.parcels import faults_table, labels_of, parcels_table, with_grid_area
from ..tacheo_plugin.maps.styles.faults import style_faults
from ..tacheo_plugin.maps.styles.plan import style_parcels
from ..tacheo_plugin.model import Points
from ..tacheo_plugin.parcels.building import build_parcels
from ..tacheo_plugin.parcels.labels import coded_labels
from ..tacheo_plugin.plan.lines import boundaries_among
from ..tacheo_plugin.plan.linework import join_points
from ._algorithm import LINE, POINT, POLYGON, TABLE, Group, TacheoAlgorithm
from ._carnet_inputs import read_layer
from ._code_options import add_code_parameter, code_table
from ._parcel_inputs import add_field, metric_crs, read_points
from ._run import Run

_NO_POINTS = Points([], [], [], np.zeros((0, 3)), np.zeros((0, 3)))


class BuildParcelsAlgorithm(TacheoAlgorithm):
    LABEL = later("Build parcels")
    GROUP = Group.PARCELS
    HELP = later(
        "Makes curved polygons whose neighbours share exactly the same sides. Give any of these:\n\n"
        "Points and a boundary table, with the columns “parcel”, “boundary” and perhaps “owner”. "
        "12 13 (14) 15 has an arc from 13 through 14 to 15.\n\n"
        "Boundary lines. Each face that they enclose is a parcel, named by the label point in it. "
        "Lines that cross, or end on another, are cut there, and arcs stay arcs.\n\n"
        "Coded points alone. Their boundary codes give the lines, and PARC=12 is a label.\n\n"
        "An enclave is taken out of the parcel around it. Gaps, overlaps, crossings, loose ends and "
        "doubtful labels go to the layer of faults."
    )

    def define(self) -> None:
        self.add_source("POINTS", tr("Points"), [POINT], optional=True)
        self.add_source("BOUNDARIES", tr("Boundary table"), [TABLE], optional=True)
        self.add_source(
            "LINES", tr("Boundary lines (none: drawn from the points' codes)"), [LINE, POLYGON], optional=True
        )
        self.add_source("LABELS", tr("Label points"), [POINT], optional=True)
        add_field(
            self, "LABEL_FIELD", tr("Field of parcel numbers (none: found by its name)"), "LABELS", True
        )
        self.add_number("TOLERANCE", tr("Join loose ends within (m)"), REACH, 0, 10, advanced=True)
        self.add_number("SNAP", tr("Merge corners within (m)"), SNAP, 1e-6, 1, advanced=True)
        add_code_parameter(self)
        self.add_sink("OUTPUT", tr("Parcels"), POLYGON)
        self.add_sink("FAULTS", tr("Faults"), POINT)

    def compute(self, run: Run) -> None:
        crs, codes, progress = metric_crs(run, "LINES", "POINTS"), code_table(run), run.progress
        points, lines, labels = read_points(run, crs), run.table("LINES"), run.table("LABELS", crs)
        boundaries = read_layer(run, "BOUNDARIES", (TableKind.BOUNDARIES,)).boundaries
        if boundaries and points is None:
            raise InputError(tr("A boundary table needs the points that it names. Choose their layer."))
        points = points or _NO_POINTS
        sides = (
            boundaries_among(join_points(points, codes, progress.part(0, 0.1)))
            if lines is None
            else boundary_lines(lines)
        )
        if not boundaries and not any(sides):
            raise InputError(
                tr(
                    "There is no boundary. Give a boundary table, boundary lines, or points with boundary "
                    "codes."
                )
            )
        given = [] if labels is None else labels_of(labels, run.get("String", "LABEL_FIELD"), progress)
        parcels, faults = build_parcels(
            points,
            boundaries,
            sides,
            [*coded_labels(points, codes), *given],
            progress.part(0.1, 1),
            run.get("Double", "TOLERANCE"),
            run.get("Double", "SNAP"),
        )
        if not parcels:
            progress.warn("no_parcels", tr("The boundary lines enclose no face. Join their loose ends."))
        run.output("OUTPUT", with_grid_area(parcels_table(parcels)), crs, style_parcels)
        run.output("FAULTS", faults_table(faults), crs, style_faults)
