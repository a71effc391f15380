from __future__ import annotations

from typing import cast

from qgis.core import QgsCoordinateReferenceSystem

from ..tacheo_plugin.errors import InputError
from ..tacheo_plugin.geodesy.earth import MEAN_RADIUS
from ..tacheo_plugin.historic.baseline import Tape, reduce_bases
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.layers.baseline import bases_table, sections_of, sections_table
from ..tacheo_plugin.layers.table import Table
from ._algorithm import TABLE, Group, TacheoAlgorithm
from ._run import Run


class BaselineAlgorithm(TacheoAlgorithm):
    LABEL = later("Reduce a measured base")
    GROUP = Group.GEODESY
    HELP = later(
        "Reduces a base that was measured with a tape or a wire to the horizontal and to sea level.\n\n"
        "Each row of the table is a stretch of one slope. Its length is “spans” times the standard length, "
        "plus “reading” (the end scales), plus “length” (read on the tape). It may also have “dz”, "
        "“temperature” (°C), “height” and a ready “correction”. Lengths are in metres, unless a heading "
        "says otherwise, as in “reading (mm)”.\n\n"
        "The column “base” tells bases apart, and “run” the measurements of one base, which are averaged "
        "and compared."
    )

    def define(self) -> None:
        tape, number = Tape(), self.add_number
        self.add_source("INPUT", tr("Sections of the base"), [TABLE])
        number("STANDARD", tr("True length of a span (m)"), None, 0.1, 1000)
        number("HEIGHT", tr("Mean height above sea level (m; for rows with none)"), None, -5000, 9000)
        number("EXPANSION", tr("Expansion (mm per km and °C; steel 11.5, invar about 1)"), 11.5, -5, 200)
        number("TEMPERATURE", tr("Temperature of calibration (°C)"), tape.temperature, -50, 60, True)
        number("NOMINAL", tr("Length of a span by the tape's graduation (m)"), None, 0.1, 1000, True)
        number("MASS", tr("Mass of the hanging wire (kg/m; 0: no sag)"), tape.mass, 0, 1, True)
        number("TENSION", tr("Tension (N)"), tape.tension, 1, 5000, True)
        number("RADIUS", tr("Radius of the earth (m)"), MEAN_RADIUS, 6e6, 7e6, True)
        self.add_sink("OUTPUT", tr("Bases"), TABLE)
        self.add_sink("SECTIONS", tr("Reduced sections"), TABLE, by_default=False)

    def compute(self, run: Run) -> None:
        temperature, expansion, mass, tension, radius = (
            run.get("Double", name) for name in ("TEMPERATURE", "EXPANSION", "MASS", "TENSION", "RADIUS")
        )
        tape = Tape(
            run.number("STANDARD"), run.number("NOMINAL"), temperature, expansion / 1e6, mass, tension
        )
        if tape.nominal and abs((tape.standard or 0) / tape.nominal - 1) > 0.01:
            raise InputError(
                tr("The true length of a span is missing, or far from its graduation. Check both.")
            )
        table, name = cast(Table, run.table("INPUT")), run.source("INPUT").sourceName()
        sections = sections_of(table, name, run.number("HEIGHT"), run.progress.part(0, 0.5))
        bases, reduced = reduce_bases(sections, tape, run.progress.part(0.5, 1), radius)
        run.output("OUTPUT", bases_table(bases), QgsCoordinateReferenceSystem())
        run.output("SECTIONS", sections_table(sections, reduced), QgsCoordinateReferenceSystem())
