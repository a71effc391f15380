"""LandXML parcels as boundary rows, with a named point at every corner and in the middle of every arc."""

from __future__ import annotations

import cmath
from typing import Callable

from ...angles import TURN
from ...i18n import tr
from ...model import Boundary
from ..xml_tree import Element
from .book import Book
from .records import Origin, Xyz, name_stem, plan

_CELL = 1e-4  # metres: corners this close are one


class Parcels:
    def __init__(self, book: Book, position: Callable[[Element], Xyz], named: dict[str, Xyz]) -> None:
        self._book = book
        self._position = position
        self._named = named
        self._cells: dict[tuple[int, int], str] = {}
        self._count = 0
        for name, xyz in named.items():
            # A boundary is written with spaces and brackets, so such names cannot stand in one.
            if (xy := plan(xyz)) is not None and name and not any(c.isspace() or c in "(),;|" for c in name):
                self._cells.setdefault(_cell(xy), name)

    def boundaries(self, root: Element) -> list[Boundary]:
        rows = []
        parcels = list(root.iter("Parcel"))
        for i, parcel in enumerate(parcels):
            if i % 200 == 0:
                self._book.progress.step(0.8 + 0.2 * i / len(parcels))
            self._book.line = parcel.line
            outlines = parcel.findall("CoordGeom")
            if not outlines:
                self._book.unused_remarks.add(tr("parcel with no outline"), parcel.line)
            name = parcel.get("name") or str(i + 1)
            for outline in outlines:
                rings = self._rings(outline, name)
                file = self._book.file.name
                rows += [Boundary(name, ring, parcel.get("owner"), file, parcel.line) for ring in rings]
        return rows

    def _rings(self, outline: Element, parcel: str) -> list[str]:
        """A new ring begins wherever the last one has closed."""
        rings: list[list[str]] = []
        for side in outline.children:
            if side.tag == "Feature":
                continue
            self._book.line = side.line
            names = self._side(side)
            if not names:
                message = tr(
                    "Parcel {parcel} is left out: its side {kind} is not a line or an arc that can be read.",
                    parcel=parcel,
                    kind=side.tag,
                )
                self._book.warn("unreadable_parcel", message, side.line, subject=parcel)
                return []
            if not rings or (len(rings[-1]) > 3 and rings[-1][0] == rings[-1][-1]):
                rings.append(names)
                continue
            ring = rings[-1]
            if ring[-1] not in (names[0], names[-1]) and ring[0] in (names[0], names[-1]):
                ring.reverse()
            if names[-1] == ring[-1] != names[0]:  # Drawn against the run of the others.
                names.reverse()
            ring += names[1:] if names[0] == ring[-1] else names
        is_closed_by_line = [ring[0] == ring[-1] and not ring[-2].startswith("(") for ring in rings]
        return [" ".join(ring[:-1] if closed else ring) for ring, closed in zip(rings, is_closed_by_line)]

    def _side(self, side: Element) -> list[str]:
        if side.tag == "Chain":
            corners = [plan(self._named[name]) if name in self._named else None for name in side.text.split()]
        else:
            ends = [side.find("Start"), side.find("End")]
            corners = [None if end is None else plan(self._position(end)) for end in ends]
        if side.tag == "IrregularLine":
            corners[1:1] = self._listed(side)
        found = [xy for xy in corners if xy is not None]
        if len(found) < max(2, len(corners)):
            return []
        if side.tag == "Curve":
            return self._arc(side, *found)
        if side.tag not in ("Line", "IrregularLine", "Chain"):
            return []
        names = [self._name(xy) for xy in found]
        distinct = [name for name, before in zip(names, ["", *names]) if name != before]
        return distinct if len(distinct) > 1 else names[:2]

    def _listed(self, side: Element) -> list[complex | None]:
        size, text = (
            (3, side.findtext("PntList3D")) if side.find("PntList3D") else (2, side.findtext("PntList2D"))
        )
        values = [self._book.length(part) for part in text.split()]
        if len(values) % size:
            raise self._book.damaged()
        return [plan((east, north, None)) for north, east in zip(values[0::size], values[1::size])]

    def _arc(self, side: Element, start: complex, end: complex) -> list[str]:
        element = side.find("Center")
        centre = None if element is None else plan(self._position(element))
        if centre is None or side.get("rot") not in ("cw", "ccw"):
            return []
        radius = (abs(start - centre) + abs(end - centre)) / 2
        first, last = cmath.phase(start - centre), cmath.phase(end - centre)
        sense = 1 if side.get("rot") == "ccw" else -1
        a, b = self._name(start), self._name(end)
        sweep = TURN if a == b else (sense * (last - first)) % TURN

        def at(share: float) -> str:
            return self._name(centre + cmath.rect(radius, first + sense * share * sweep))

        if a == b:  # Three points cannot give a whole circle.
            return [a, f"({at(0.25)})", at(0.5), f"({at(0.75)})", b]
        return [a, f"({at(0.5)})", b]

    def _name(self, xy: complex) -> str:
        """The point that is already there, so that neighbours share their corners, or a new one."""
        column, row = _cell(xy)
        for i in (0, -1, 1):
            for j in (0, -1, 1):
                if name := self._cells.get((column + i, row + j)):
                    return name
        name = ""
        while not name or name in self._named:
            self._count += 1
            name = f"{name_stem(self._book.file.name)}_V{self._count}"
        self._cells[column, row] = name
        self._book.point(name, (xy.real, xy.imag, None), Origin.LISTED)
        return name


def _cell(xy: complex) -> tuple[int, int]:
    return round(xy.real / _CELL), round(xy.imag / _CELL)
