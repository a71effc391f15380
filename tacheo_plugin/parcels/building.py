"""Parcels from a boundary table and from boundary lines.

Both go into one plane graph, and a parcel is a set of its faces, so neighbours share exactly the same sides.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Indices
from ..errors import InputError
from ..findings import NOWHERE
from ..geometry.arcs import Sides
from ..geometry.faces import OUTSIDE, Faces
from ..geometry.near import SNAP
from ..geometry.noding import REACH, Graph
from ..geometry.places import place_text
from ..geometry.search import tree_of
from ..geometry.shapes import read_shapes
from ..geometry.wkb import Geometries
from ..i18n import tr
from ..listing import first_few
from ..model import Boundary, Points
from ..progress import Progress
from .boundaries import ring_sides
from .faults import Fault, FaultKind, renumbered, report_faults
from .labels import Label
from .parcel import Parcel, PointFinder


class BuiltParcels(NamedTuple):
    parcels: list[Parcel]  # those of the table in its order, then those that the lines enclose, by number
    faults: list[Fault]


@dataclass
class _Claim:
    """What one parcel holds."""

    faces: set[int] = field(default_factory=set)
    owners: list[str] = field(default_factory=list)
    is_provisional: bool = False  # its number


def build_parcels(
    points: Points,
    boundaries: Sequence[Boundary],
    lines: Geometries,
    labels: Sequence[Label],
    progress: Progress,
    reach: float = REACH,
    snap: float = SNAP,
    amended: Callable[[Sequence[Parcel]], list[Parcel]] = list,
) -> BuiltParcels:
    """A loose end is moved onto a boundary within `reach` metres, and corners within `snap` become one.

    `amended` may give the parcels other numbers and owners, before their faults are reported.
    """
    sides = read_shapes(lines).sides
    if not np.isfinite(sides.chord).all():
        raise InputError(tr("A boundary line has a vertex with no coordinates. Correct it."))
    rings, rows = ring_sides(boundaries, points, progress.part(0, 0.1))
    graph = Graph(Sides.joined([rings, sides]), progress.part(0.1, 0.6), snap, reach)
    land, finder = (
        _Land(Faces(graph), np.concatenate([rows, np.full(len(sides), -1)])),
        PointFinder(points, snap),
    )
    progress.step(0.7)
    land.claim_rings(boundaries, dict(zip(rows.tolist(), rings.start.tolist())), progress)
    land.claim_the_rest(labels if len(sides) or boundaries else [], max(reach, snap), progress)
    land.find_line_faults(finder)

    built, inner = [], land.inner_places()
    for i, (name, claim) in enumerate(land.claims.items()):
        if i % 1000 == 0:
            progress.step(0.8 + 0.2 * i / len(land.claims))
        owner = ", ".join(dict.fromkeys(filter(None, claim.owners)))
        polygons, given = land.faces.polygons(claim.faces), "" if claim.is_provisional else name
        built.append(
            Parcel(name, polygons, owner, finder=finder, given=given, inner=inner.get(name, NOWHERE))
        )
    parcels = amended(built)
    faults = renumbered(land.faults, {old.name: new.name for old, new in zip(built, parcels)})
    _report_remarks(parcels, graph, progress)
    report_faults(faults, progress)
    return BuiltParcels(parcels, faults)


def _report_remarks(parcels: Sequence[Parcel], graph: Graph, progress: Progress) -> None:
    if in_parts := [parcel.name for parcel in parcels if len(parcel.polygons) > 1]:
        message = tr(
            "Parcels in several parts ({count}): {parcels}.", count=len(in_parts), parcels=first_few(in_parts)
        )
        progress.info("parcels_in_parts", message)
    if len(graph.moved):
        move, place = float(graph.moves.max()), complex(graph.moved[graph.moves.argmax()])
        message = tr(
            "Loose ends were moved onto the nearest boundary ({count}). The longest move is {move:.3f} "
            "m, at {place}.",
            count=len(graph.moved),
            move=move,
            place=place_text(place),
        )
        progress.info("loose_ends_moved", message, size=move, place=place)


def natural(name: str) -> list[tuple[int, str]]:
    """A sort key that puts parcel 9 before parcel 10."""
    return [(len(part), part) if i % 2 else (0, part) for i, part in enumerate(re.split(r"(\d+)", name))]


class _Land:
    """The faces of the graph, as they are shared out among the parcels."""

    def __init__(self, faces: Faces, side_row: Indices) -> None:
        """`side_row` has each given side's row in the boundary table, or -1 for a side of a line."""
        self.faces = faces
        self.use_row = side_row[faces.graph.use_side]
        self.claims: dict[str, _Claim] = defaultdict(_Claim)
        self.holders: dict[int, list[str]] = defaultdict(list)  # the parcels that each face is in
        self.faults: list[Fault] = []
        self.left_out: set[int] = set()  # holes that the table asks for, and the land of invalid outlines

    def claim_rings(
        self, boundaries: Sequence[Boundary], corners: dict[int, complex], progress: Progress
    ) -> None:
        """Rows with the same parcel are its parts, or its holes where one lies in another."""
        rows_of = defaultdict(list)
        for row, boundary in enumerate(boundaries):
            self.claims[boundary.parcel].owners.append(boundary.owner)
            if row in corners:
                rows_of[boundary.parcel].append(row)
        inside, twisted = self._faces_in_rings() if rows_of else ({}, set())
        for name, rows in rows_of.items():
            rings = [inside.get(row, set()) for row in rows]
            self.left_out.update(*rings)
            clash = any(a & b and not (a < b or b < a) for a, b in combinations(rings, 2))
            if clash or not all(rings) or twisted.intersection(rows):
                first = boundaries[rows[0]]
                self.faults.append(
                    Fault(FaultKind.INVALID, corners[rows[0]], [name], file=first.file, line=first.line)
                )
                continue
            for ring in rings:
                self.claims[name].faces ^= ring
            for face in self.claims[name].faces:
                self.holders[face].append(name)
        self._cut_out_enclaves(progress)
        self._add_faults(
            FaultKind.OVERLAP, {face: names for face, names in self.holders.items() if len(names) > 1}
        )

    def _faces_in_rings(self) -> tuple[dict[int, set[int]], set[int]]:
        """The faces inside each row's ring, and the rows that wind both ways or more than once."""
        graph, on_edge = self.faces.graph, defaultdict(list)
        for edge, row, sign in zip(graph.use_edge.tolist(), self.use_row.tolist(), graph.use_sign.tolist()):
            if row >= 0:
                on_edge[edge].append((row, sign))
        windings: dict[int, dict[int, int]] = {OUTSIDE: {}}
        inside, turns = defaultdict(set), defaultdict(set)
        for face, earlier, half in self.faces.walk():
            winding = dict(windings[earlier])
            for row, sign in on_edge[half >> 1]:
                winding[row] = winding.get(row, 0) + (-sign if half & 1 else sign)
            windings[face] = {row: turn for row, turn in winding.items() if turn}
            for row, turn in windings[face].items():
                inside[row].add(face)
                turns[row].add(turn)
        return inside, {row for row, found in turns.items() if found not in ({1}, {-1})}

    def _cut_out_enclaves(self, progress: Progress) -> None:
        """Take out of a parcel the parcels that lie inside it.

        If one of them runs along its side, the outer parcel is the outline of a subdivision, or a mistake.
        It then keeps its whole area, and the overlap is a fault.
        """
        within: dict[str, dict[str, None]] = defaultdict(dict)
        for names in self.holders.values():
            for outer in names if len(names) > 1 else ():
                within[outer].update(dict.fromkeys(names))
        cuts = {outer: self._enclaves(outer, names) for outer, names in within.items()}
        for outer, faces in cuts.items():
            self.claims[outer].faces -= faces
            for face in faces:
                self.holders[face].remove(outer)
        if hosts := [outer for outer, faces in cuts.items() if faces]:
            progress.info(
                "enclaves",
                tr(
                    "Enclaves were taken out of the parcels that surround them ({count}): {parcels}.",
                    count=len(hosts),
                    parcels=first_few(hosts),
                ),
            )

    def _enclaves(self, outer: str, others: Iterable[str]) -> set[int]:
        land = self.claims[outer].faces
        inner: set[int] = set().union(
            *(faces for name in others if (faces := self.claims[name].faces) < land)
        )
        reaches_a_side = any(beyond not in land for face in inner for beyond in self._neighbours(face))
        return set() if reaches_a_side else inner

    def claim_the_rest(self, labels: Sequence[Label], sliver: float, progress: Progress) -> None:
        """Make parcels of the faces that the table does not claim.

        A face with no label is a gap if no line bounds it, or if it is narrower than `sliver` metres.
        """
        faces, found = self.faces, defaultdict(list)
        for label, face in zip(
            labels, faces.at(np.array([label.place for label in labels], dtype=complex)).tolist()
        ):
            if face == OUTSIDE:
                self.faults.append(Fault(FaultKind.STRAY_LABEL, label.place, [label.parcel]))
            else:
                found[face].append(label)
        is_drawn = np.zeros(faces.count, dtype=bool)
        is_drawn[faces.face.reshape(-1, 2)[faces.graph.use_edge[self.use_row < 0]]] = True
        is_parcel = (is_drawn & (2 * faces.area > sliver * faces.perimeter)).tolist()

        named: list[tuple[str, int]] = []
        unnamed: list[int] = []
        gaps: list[int] = []
        for face in range(1, faces.count):
            if face in self.holders or (face in self.left_out and face not in found):
                continue
            if face in found:
                names = sorted({label.parcel for label in found[face]}, key=natural)
                named.append((" + ".join(names), face))
                if len(names) > 1:
                    self.faults.append(
                        Fault(FaultKind.SEVERAL_LABELS, found[face][0].place, names, faces.area[face])
                    )
            else:
                (unnamed if is_parcel[face] else gaps).append(face)
        is_numbered = bool(labels or self.claims)
        for name, face in sorted(named, key=lambda pair: natural(pair[0])):
            self._claim(name, face, [label.owner for label in found[face]])
        for number, face in enumerate(unnamed, 1):
            name = f"?{number}" if is_numbered else str(number)
            self._claim(name, face, [])
            self.claims[name].is_provisional = True
        if is_numbered:
            self._add_faults(FaultKind.NO_LABEL, {face: self.holders[face] for face in unnamed})
        elif unnamed:
            progress.info(
                "parcels_numbered", tr("There are no label points, so the parcels are numbered from 1.")
            )
        self._add_faults(FaultKind.GAP, {face: self._names(self._neighbours(face)) for face in gaps})

    def find_line_faults(self, finder: PointFinder) -> None:
        graph, faces = self.faces.graph, self.faces
        is_crossing = np.zeros(len(graph.nodes), bool)
        if len(graph.crossings):
            is_crossing[tree_of(graph.nodes).query(tree_of(graph.crossings).data)[1]] = True
        around = defaultdict(list)
        halves = np.flatnonzero((is_crossing | (graph.degree == 1))[faces.origin])
        for node, face in zip(faces.origin[halves].tolist(), faces.face[halves].tolist()):
            around[node].append(face)
        names = finder.names(graph.nodes[list(around)]) if around else []
        for (node, near), point in zip(around.items(), names):
            kind = FaultKind.CROSSING if is_crossing[node] else FaultKind.LOOSE_END
            self.faults.append(Fault(kind, graph.nodes[node], self._names(near), point=point))

    def inner_places(self) -> dict[str, complex]:
        """A place in the largest face of each parcel that has land."""
        area = self.faces.area.tolist()
        largest = {
            name: max(claim.faces, key=area.__getitem__) for name, claim in self.claims.items() if claim.faces
        }
        return dict(
            zip(largest, self.faces.inner_points(np.array(list(largest.values()), np.int64)).tolist())
        )

    def _claim(self, name: str, face: int, owners: list[str]) -> None:
        self.claims[name].faces.add(face)
        self.claims[name].owners += owners
        self.holders[face].append(name)

    def _neighbours(self, face: int) -> list[int]:
        return self.faces.face[np.array(self.faces.halves_of[face]) ^ 1].tolist()

    def _names(self, faces: Iterable[int]) -> list[str]:
        return list(dict.fromkeys(name for face in faces for name in self.holders.get(face, ())))

    def _add_faults(self, kind: FaultKind, names: dict[int, list[str]]) -> None:
        places = self.faces.inner_points(np.array(list(names), dtype=np.int64))
        self.faults += [
            Fault(kind, place, names[face], self.faces.area[face]) for face, place in zip(names, places)
        ]
