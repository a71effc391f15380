"""A drawing in DXF R12, the version that every CAD program and most instruments read.

GDAL's writer turns arcs into chords, and QGIS's gives a full circle a bulge of 1e16, so neither is used.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..geometry.shapes import Shapes
from ..progress import Progress

_CLOSED, _SPATIAL, _SPATIAL_VERTEX = 1, 8, 32


class DxfDrawing:
    """Add layers and entities, then take `content`. An unknown height is written as 0."""

    def __init__(self) -> None:
        self._layers: dict[str, int] = {"0": 7}
        self._entities: list[str] = []
        self._places: list[complex] = []

    def layer(self, name: str, colour: int) -> str:
        """Adds a layer, and returns its name as DXF allows it. `colour` is an AutoCAD colour number."""
        name = _text(re.sub(r"[^\w$-]", "_", name.upper())[:31]) or "0"
        self._layers.setdefault(name, colour)
        return name

    def point(self, layer: str, place: complex, z: float) -> None:
        self._places.append(place)
        self._entities.append(f"0\nPOINT\n8\n{layer}\n{_xyz(place, z)}")

    def text(self, layer: str, place: complex, height: float, text: str, centred: bool = False) -> None:
        alignment = f"72\n1\n{_xyz(place, 0, 11)}73\n2\n" if centred else ""
        self._entities.append(
            f"0\nTEXT\n8\n{layer}\n{_xyz(place, 0)}40\n{height:g}\n1\n{_text(text[:250])}\n{alignment}"
        )

    def banner(self, layer: str, text: str, least_height: float, over: Sequence[complex] = ()) -> None:
        """A line of text as wide as the places `over`, and above them. By default, above all the drawing."""
        low, high = _corners(over or self._places)
        height = max(least_height, (high - low).real / len(text))
        start = complex(low.real, high.imag + 2 * height)
        self.text(layer, start, height, text)
        self._places += [start, start + height * (len(text) + 1j)]

    def polylines(
        self,
        shapes: Shapes,
        layers: Sequence[str],
        heights: Sequence[float | None],
        progress: Progress,
    ) -> None:
        """A polyline for each ring, on its feature's layer and at its height, or its own if that is None.

        Only a level polyline can have arcs, so a sloping line with arcs is drawn at its mean height.
        """
        sides, first = shapes.sides, shapes.ring_start.tolist()
        starts, ends, bulges = sides.start.tolist(), sides.end.tolist(), np.tan(sides.alpha / 2).tolist()
        z_start, z_end = shapes.z.T.tolist()
        self._places += starts + ends
        for ring, feature in enumerate(shapes.ring_feature.tolist()):
            if ring % 1000 == 0:
                progress.step(ring / len(first))
            rows, last, layer = slice(first[ring], first[ring + 1]), first[ring + 1] - 1, layers[feature]
            is_closed = starts[rows.start] == ends[last]
            vertices = list(zip(starts[rows], z_start[rows], bulges[rows]))
            vertices += [] if is_closed else [(ends[last], z_end[last], 0.0)]
            height = heights[feature]
            known = [z for _, z, _ in vertices if math.isfinite(z)] if height is None else [height]
            is_spatial = len(known) == len(vertices) and len(set(known)) > 1 and not any(bulges[rows])
            level = 0.0 if is_spatial or not known else sum(known) / len(known)
            flags = _CLOSED * is_closed + _SPATIAL * is_spatial
            self._entities.append(f"0\nPOLYLINE\n8\n{layer}\n66\n1\n{_xyz(0, level)}70\n{flags}\n")
            for place, z, bulge in vertices:
                extra = f"70\n{_SPATIAL_VERTEX}\n" if is_spatial else f"42\n{bulge:.15f}\n" if bulge else ""
                self._entities.append(
                    f"0\nVERTEX\n8\n{layer}\n{_xyz(place, z if is_spatial else level)}{extra}"
                )
            self._entities.append(f"0\nSEQEND\n8\n{layer}\n")

    def content(self) -> bytes:
        low, high = _corners(self._places)
        middle, size = (low + high) / 2, max(abs(high - low), 1.0)
        layers = "".join(
            f"0\nLAYER\n2\n{name}\n70\n0\n62\n{colour}\n6\nCONTINUOUS\n"
            for name, colour in self._layers.items()
        )
        text = (
            "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1252\n"
            f"9\n$EXTMIN\n{_xyz(low, 0)}9\n$EXTMAX\n{_xyz(high, 0)}0\nENDSEC\n"
            "0\nSECTION\n2\nTABLES\n"
            "0\nTABLE\n2\nVPORT\n70\n1\n0\nVPORT\n2\n*ACTIVE\n70\n0\n10\n0\n20\n0\n11\n1\n21\n1\n"
            f"12\n{middle.real:.3f}\n22\n{middle.imag:.3f}\n16\n0\n26\n0\n36\n1\n40\n{size:.3f}\n41\n1.5\n"
            "0\nENDTAB\n"
            "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n72\n65\n73\n0\n40\n0\n"
            "0\nENDTAB\n"
            f"0\nTABLE\n2\nLAYER\n70\n{len(self._layers)}\n{layers}0\nENDTAB\n0\nENDSEC\n"
            f"0\nSECTION\n2\nENTITIES\n{''.join(self._entities)}0\nENDSEC\n0\nEOF\n"
        )
        return text.replace("\n", "\r\n").encode("cp1252")


def _corners(places: Sequence[complex]) -> tuple[complex, complex]:
    at = np.array(places or [0j])
    return complex(at.real.min(), at.imag.min()), complex(at.real.max(), at.imag.max())


def _xyz(place: complex, z: float, group: int = 10) -> str:
    z = z if math.isfinite(z) else 0.0
    return f"{group}\n{place.real:.6f}\n{group + 10}\n{place.imag:.6f}\n{group + 20}\n{z:.4f}\n"


def _text(text: str) -> str:
    """One line in the file's code page, in which nothing acts as a control sequence."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text).replace("^", "^ ")
    text = re.sub("%{2,}", lambda found: "%%%" * len(found[0]), text)
    return re.sub(r"[^\x20-\xff]|\\(?=[UM]\+)", lambda found: f"\\U+{min(ord(found[0]), 0xFFFD):04X}", text)
