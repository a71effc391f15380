"""Turns loose sides into a plane graph, whose edges meet only at their ends. Arcs are cut into arcs."""

from __future__ import annotations

import numpy as np

from ..arrays import Indices, Integers, Lengths, Mask, Positions
from ..errors import InputError
from ..grouping import connected, least_of, unfold
from ..i18n import tr
from ..progress import Progress
from .arcs import Sides
from .near import SNAP, merge_near
from .search import discs_along, meeting_discs, points_in_discs

REACH = 0.05  # metres: a line's end that was shot on another boundary may miss it by this much
_ROUNDS = 30  # of cutting, before the sides are declared too tangled
_PATIENCE = 8  # after this many rounds, the nodes that still cut are merged over a growing distance
_BATCH = 200_000


class Graph:
    """Corners within `snap` become one node, and a node within `snap` of a side cuts it.

    A loose end within `reach` of a node or a side is moved onto it. Sides that coincide become one edge.
    The `use_` arrays say which given side runs along which edge, and whether with it (1) or against (-1).
    """

    def __init__(self, sides: Sides, progress: Progress, snap: float = SNAP, reach: float = 0.0) -> None:
        self.snap = snap
        sides, self.use_side = _with_loops_halved(sides, 2 * max(snap, reach))
        self.use_edge, self.use_sign = np.arange(len(sides)), np.ones(len(sides), dtype=np.int64)
        corners = np.column_stack([sides.start, sides.end]).ravel()
        self.nodes, number = np.unique(corners, return_inverse=True)
        self.tail, self.head, self.edges = number[::2], number[1::2], sides
        self.crossings = np.zeros(0, dtype=complex)  # where sides crossed with no corner
        self.moves = np.zeros(0)  # how far each loose end was moved, in metres
        self.moved = np.zeros(0, dtype=complex)  # where each of those ends was
        if len(sides):
            self._renumber(merge_near(self.nodes, snap))
            self._node(progress, reach)

    @property
    def degree(self) -> Integers:
        return np.bincount(np.concatenate([self.tail, self.head]), minlength=len(self.nodes))

    def _node(self, progress: Progress, reach: float) -> None:
        """Cut at nodes, then join loose ends, then cut at crossings, until nothing changes."""
        added = np.zeros(0, dtype=complex)
        for round_ in range(_ROUNDS):
            progress.step(1 - 0.6**round_)
            cutting = self._cut(added)
            if len(cutting):
                added = added[:0]
                if round_ >= _PATIENCE:
                    self._merge_around(cutting, self.snap * (1 + round_ / _PATIENCE))
            elif reach > self.snap and self._join_loose_ends(reach):
                reach = 0.0
            else:
                added, reach = self._meetings(progress.part(1 - 0.6**round_, 1 - 0.6 ** (round_ + 1))), 0.0
                if not len(added):
                    return
        place = [*added, *self.nodes[cutting]][0]
        raise InputError(
            tr(
                "The sides near {x:.2f}, {y:.2f} are too tangled to be joined. Redraw them, or change the "
                "distance within which corners are merged.",
                x=place.real,
                y=place.imag,
            )
        )

    def _renumber(self, number: Indices) -> None:
        """Renumber the nodes, drop the edges that have shrunk to nothing, and merge those that coincide."""
        tail, head = number[self.tail], number[self.head]
        edges = Sides.bulging(self.nodes[tail], self.nodes[head], self.edges.alpha)
        same = (edges.start == self.edges.start) & (edges.end == self.edges.end)
        edges.middle[same] = self.edges.middle[same]

        way = np.sign(head - tail)
        ends = np.minimum(tail, head) * len(self.nodes) + np.maximum(tail, head)
        sagitta = way * edges.chord * np.tan(edges.alpha / 2) / 2
        order = np.lexsort((sagitta, ends))
        is_new = (np.diff(ends[order], prepend=-1) != 0) | (np.diff(sagitta[order], prepend=0) > self.snap)
        twin = np.empty(len(order), dtype=np.int64)
        twin[order] = np.minimum.reduceat(order, np.flatnonzero(is_new))[np.cumsum(is_new) - 1]

        kept = (twin == np.arange(len(twin))) & (way != 0)
        uses = way[self.use_edge] != 0
        edge = self.use_edge[uses]
        self.use_sign = self.use_sign[uses] * way[edge] * way[twin[edge]]
        self.use_edge, self.use_side = (np.cumsum(kept) - 1)[twin[edge]], self.use_side[uses]
        self.tail, self.head, self.edges = tail[kept], head[kept], edges[kept]

    def _near_edges(self, nodes: Indices, distance: float) -> tuple[Indices, Indices, Lengths]:
        """The nodes that lie beside an edge other than their own: node, edge, and distance from its apex."""
        centre, radius, owner = discs_along(self.edges, len(nodes))
        row, disc = points_in_discs(self.nodes[nodes], centre, radius + distance)
        node, edge = nodes[row], owner[disc]
        foreign = (node != self.tail[edge]) & (node != self.head[edge])
        node, edge = node[foreign], edge[foreign]
        edges = self.edges[edge]
        along, offset = edges.locate(self.nodes[node])
        beside = (np.abs(offset) <= distance) & (np.abs(along) < edges.length / 2)
        node, edge, along = node[beside], edge[beside], along[beside]
        once = np.unique(node * len(self.edges) + edge, return_index=True)[1]
        return node[once], edge[once], along[once]

    def _cut(self, added: Positions) -> Indices:
        """Cut the edges at the nodes and `added` points that lie on them, and return those nodes."""
        nodes = np.concatenate([np.flatnonzero(self.degree), len(self.nodes) + np.arange(len(added))])
        self.nodes = np.concatenate([self.nodes, added])
        node, edge, along = self._near_edges(nodes, self.snap)
        if not len(node):
            return node
        count, half = len(self.edges), self.edges.length / 2
        edge, along = np.concatenate([np.arange(count), edge]), np.concatenate([-half, along])
        order = np.lexsort((along, edge))
        edge, along, tail = edge[order], along[order], np.concatenate([self.tail, node])[order]
        is_last = np.diff(edge, append=count) != 0
        head = np.where(is_last, self.head[edge], np.roll(tail, -1))
        share = (np.where(is_last, half[edge], np.roll(along, -1)) - along) / (2 * half[edge])

        pieces = np.bincount(edge)
        use, rank = unfold(pieces[self.use_edge])
        self.use_edge = (np.cumsum(pieces) - pieces)[self.use_edge[use]] + rank
        self.use_side, self.use_sign = self.use_side[use], self.use_sign[use]
        whole = self.edges[edge]
        self.tail, self.head = tail, head
        self.edges = Sides(whole.start, whole.end, whole.alpha * share, whole.middle)
        self._renumber(np.arange(len(self.nodes)))
        return node

    def _merge_around(self, nodes: Indices, distance: float) -> None:
        """Merge nodes near these. Two that are just too far apart can cut each other's edges for ever."""
        near = points_in_discs(self.nodes, self.nodes[nodes], np.full(len(nodes), distance))[0]
        among = np.isin(np.arange(len(self.nodes)), near) & (self.degree > 0)
        self._renumber(merge_near(self.nodes, distance, among))

    def _join_loose_ends(self, reach: float) -> bool:
        """Move each loose end onto the nearest node in reach, or else onto the nearest side."""
        degree = self.degree
        loose, used = np.flatnonzero(degree == 1), np.flatnonzero(degree)
        if not len(loose):
            return False
        before = self.nodes[loose]
        neighbour = np.zeros(len(degree), dtype=np.int64)
        neighbour[self.tail], neighbour[self.head] = self.head, self.tail
        target, row = points_in_discs(self.nodes[used], before, np.full(len(loose), reach))
        end, target = loose[row], used[target]
        other = (target != end) & (target != neighbour[end])
        end, target = end[other], target[other]
        nearest = least_of(end, np.abs(self.nodes[end] - self.nodes[target]))
        group = connected(len(degree), end[nearest], target[nearest])
        number = least_of(group, degree == 1)[group]

        self._renumber(number)
        node, edge, along = self._near_edges(np.unique(number[loose[degree[number[loose]] == 1]]), reach)
        foot = self.edges[edge].at(along)
        nearest = least_of(node, np.abs(foot - self.nodes[node]))
        self.nodes[node[nearest]] = foot[nearest]
        self._renumber(merge_near(self.nodes, self.snap, self.degree > 0))

        moves = np.abs(self.nodes[number[loose]] - before)
        self.moved, self.moves = before[moves > 0], moves[moves > 0]
        return bool(len(self.moved))

    def _meetings(self, progress: Progress) -> Positions:
        """The points, other than nodes, where two edges cross or touch."""
        centre, radius, owner = discs_along(self.edges, 0)
        one, other = (owner[disc] for disc in meeting_discs(centre, radius + self.snap))
        curved, found = self.edges.alpha != 0, [np.zeros(0, dtype=complex)]
        bounds = [self.edges.extent(1), self.edges.extent(1j)]
        for first in range(0, len(one), _BATCH):
            progress.step(first / len(one))
            a, b = one[first : first + _BATCH], other[first : first + _BATCH]
            for low, high in bounds:
                close = (low[a] <= high[b] + self.snap) & (low[b] <= high[a] + self.snap)
                a, b = a[close], b[close]
            linked = np.any(
                [p[a] == q[b] for p in (self.tail, self.head) for q in (self.tail, self.head)], axis=0
            )
            rows = (~linked | curved[a] | curved[b]) & (a != b)
            crossings, touches = _meet(self.edges[a[rows]], self.edges[b[rows]], linked[rows], self.snap)
            self.crossings = np.concatenate([self.crossings, crossings])
            found += [crossings, touches]
        self.crossings = self.crossings[np.unique(merge_near(self.crossings, self.snap))]
        points = np.concatenate(found)
        return points[np.unique(merge_near(points, self.snap))]


def _meet(one: Sides, other: Sides, linked: Mask, snap: float) -> tuple[Positions, Positions]:
    """Where pairs of sides cross, and where they only touch.

    An arc that leaves a straight side at a tangent crosses it again, by a hair, once its points are rounded.
    Such a graze is one contact, and none at all if the two are `linked` by a node.
    """
    *roots, parallel = one.meet(other)

    def inside_both(along: Lengths, among: Mask) -> Positions:
        rows = np.flatnonzero(among & (np.abs(along) < one.length / 2 - snap))
        points, second = one[rows].at(along[rows]), other[rows]
        return points[np.abs(second.locate(points)[0]) < second.length / 2 - snap]

    grazes, touches = np.zeros(len(one), dtype=bool), []
    with np.errstate(all="ignore"):
        for along in parallel, parallel - np.copysign(np.pi * one.radius, parallel):
            near = np.abs(other.locate(one.at(along))[1]) <= snap
            touches.append(inside_both(along, near & ~linked))
            grazes |= near
    return np.concatenate([inside_both(along, ~grazes) for along in roots]), np.concatenate(touches)


def _with_loops_halved(sides: Sides, gap: float) -> tuple[Sides, Indices]:
    """The sides, and the row that each came from. A nearly full circle is halved, or it would vanish."""
    is_loop = (np.abs(sides.alpha) > np.pi / 2) & (sides.chord <= gap)
    rows, rank = unfold(1 + is_loop)
    halved, second = sides[rows], np.flatnonzero(rank)
    halved.end[second - 1] = halved.start[second] = sides[is_loop].apex
    both = np.concatenate([second - 1, second])
    halved.alpha[both] /= 2
    halved.middle[both] = halved[both].apex
    return halved, rows
