"""The input XML of GNU Gama's gama-local.

Each measurement becomes a row of its own, so that a finding can name its line. Only a slope distance
and its zenith angle share a row, since neither can be reduced alone.
"""

from __future__ import annotations

import math
import re
from typing import Any

from ...angles import GON, AngleUnit, wrap
from ...errors import InputError
from ...i18n import tr
from ...model import Carnet, Mark, Observation, Role
from ...progress import Progress
from ..source import CarnetFile, ReadOptions, Unused, finite
from ..xml_tree import Element

NAME = "GNU Gama XML"

_MM = 0.001
_SEXAGESIMAL = re.compile(r"([+-]?)(\d{1,3})-(\d{1,2})-(\d{1,2}(?:\.\d*)?)")
_AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")
# Element: the field of its value, the field of its deviation, the attribute of its default deviation.
_MEASUREMENTS = {
    "direction": ("hz", "s_hz", "direction-stdev"),
    "angle": ("angle", "s_hz", "angle-stdev"),
    "azimuth": ("azimuth", "s_hz", "azimuth-stdev"),
    "z-angle": ("v", "s_v", "zenith-angle-stdev"),
    "distance": ("hd", "s_d", "distance-stdev"),
    "s-distance": ("sd", "s_d", "distance-stdev"),
    "dh": ("dz", "s_dz", ""),
}


def recognises(file: CarnetFile) -> bool:
    return file.xml_tag in ("gama-local", "gama-xml")


def read(file: CarnetFile, options: ReadOptions, progress: Progress) -> Carnet:
    networks = file.xml.findall("network")
    if len(networks) != 1:
        raise file.error(tr("A Gama file must hold exactly one network. Check its <network> elements."))
    reader = _GamaReader(file, networks[0])
    for block in networks[0].findall("points-observations"):
        for i, element in enumerate(block.children):
            if i % 500 == 0:
                progress.step(i / len(block.children))
            reader.take(element, block)
    reader.unused.report(progress, is_warning=True)
    return Carnet([Observation(**row) for row in reader.rows], reader.marks())


class _GamaReader:
    def __init__(self, file: CarnetFile, network: Element) -> None:
        self.file = file
        self.unused = Unused(file.name)
        self.rows: list[dict[str, Any]] = []
        self._points: dict[str, dict[str, Any]] = {}
        self._measured: list[Mark] = []
        self._setups = 0
        axes = network.get("axes-xy", "ne").strip()
        angles = network.get("angles", "left-handed").strip()
        if axes not in _AXES or angles not in ("left-handed", "right-handed"):
            message = tr("These axes or this sense of angles are not Gama's. Correct axes-xy and angles.")
            raise file.error(message, network.line)
        self._sense = 1 if angles == "left-handed" else -1
        # Which of the file's x, y and z is the easting, the northing and the height, and with which sign.
        self._order = (0, 1, 2) if axes[0] in "ew" else (1, 0, 2)
        self._signs = (-1 if "w" in axes else 1, -1 if "s" in axes else 1, 1)
        parameters = network.find("parameters")
        given = None if parameters is None else self._optional(parameters, "sigma-apr")
        self._levelling = 10.0 if given is None else given  # mm over one kilometre
        self._is_a_priori = parameters is not None and parameters.get("sigma-act").strip() == "apriori"

    def take(self, element: Element, block: Element) -> None:
        if element.tag == "point":
            self._point(element)
        elif element.tag in ("obs", "height-differences"):
            self._cluster(element, block)
        elif element.tag == "vectors":
            self._vectors(element)
        elif element.tag == "coordinates":
            self._coordinates(element)
        else:
            self.unused.add(element.tag, element.line)

    def marks(self) -> list[Mark]:
        marks = []
        for name, point in self._points.items():
            x, y, z = self._east_north_up([point.get(axis) for axis in "xyz"])
            if x is None and z is None:
                continue
            plan, height = point.get("plan", Role.START), point.get("height", Role.START)
            role = height if x is None else plan
            role_z = None if z is None or height is role else height
            marks.append(Mark(name, x, y, z, "", role, role_z, file=self.file.name, line=point["line"]))
        return marks + self._measured

    def _point(self, element: Element) -> None:
        """A point may be declared several times, each adding to what is known of it."""
        point = self._points.setdefault(self._name(element, "id"), {"line": element.line})
        point.update(self._position(element))
        fixed, adjusted = element.get("fix").lower(), element.get("adj")
        for part, letter in (("plan", "x"), ("height", "z")):
            if letter in fixed:
                point[part] = Role.CONTROL
            elif letter.upper() in adjusted:
                point[part] = Role.DATUM
            elif letter in adjusted:
                point[part] = Role.START

    def _position(self, element: Element) -> dict[str, float]:
        given = {axis: self._number(element, axis) for axis in "xyz" if element.get(axis).strip()}
        if ("x" in given) != ("y" in given):
            raise self.file.error(tr("This point has only one of x and y. Give both."), element.line)
        return given

    def _cluster(self, cluster: Element, block: Element) -> None:
        self._setups += 1
        elements = self._children(cluster, *_MEASUREMENTS)
        covariance = self._covariance(cluster, len(elements))
        # Slope distances that still wait for their zenith angle, and the reverse.
        unpaired: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
        for i, element in enumerate(elements):
            field, deviation, _ = _MEASUREMENTS[element.tag]
            value, unit, fine = self._value(element)
            if covariance is None:
                sigma = self._deviation(element, block, value)
            else:
                sigma = math.sqrt(covariance[i, i])
            measured: dict[str, Any] = {field: value, deviation: None if sigma is None else sigma * fine}
            if unit is not None:
                measured["unit"] = unit
            row = self._row(element, cluster)
            if field in ("sd", "v"):
                sight = (row["station"], row["target"], row["hi"], row["ht"])
                waiting = unpaired.get((*sight, "v" if field == "sd" else "sd"))
                if waiting:
                    waiting.pop(0).update(measured)
                    continue
                unpaired.setdefault((*sight, field), []).append(row)
            row.update(measured)
            self.rows.append(row)

    def _row(self, element: Element, cluster: Element) -> dict[str, Any]:
        """A height that is left out is zero in this format, not unknown."""
        is_angle = element.tag == "angle"
        heights = self._optional(element, "from_dh"), self._optional(cluster, "from_dh"), 0.0
        return {
            "station": self._name(element if element.get("from") or not cluster.get("from") else cluster),
            "target": self._name(element, "fs" if is_angle else "to"),
            "backsight": self._name(element, "bs") if is_angle else "",
            "setup": self._setups,
            "hi": next(height for height in heights if height is not None),
            "ht": self._optional(element, "fs_dh" if is_angle else "to_dh") or 0.0,
            "a_priori": self._is_a_priori or None,
            "file": self.file.name,
            "line": element.line,
        }

    def _value(self, element: Element) -> tuple[float, AngleUnit | None, float]:
        """The value, its unit if it is an angle, and the size of the unit of its deviation."""
        if element.tag in ("distance", "s-distance", "dh"):
            return self._number(element, "val"), None, _MM
        match = _SEXAGESIMAL.fullmatch(element.get("val").strip())
        if match and int(match[3]) < 60 and float(match[4]) <= 60:
            degrees = int(match[2]) + int(match[3]) / 60 + float(match[4]) / 3600
            angle = math.radians(-degrees if match[1] == "-" else degrees)
            unit, fine = AngleUnit.DMS, AngleUnit.DMS.fine[1]
        else:
            angle, unit, fine = self._number(element, "val") * GON, AngleUnit.GON, GON / 10_000
        return wrap(angle if element.tag == "z-angle" else self._sense * angle), unit, fine

    def _deviation(self, element: Element, block: Element, value: float) -> float | None:
        """In the file's units. A distance's default is "a b c", for a + b·D^c with D in kilometres."""
        default = _MEASUREMENTS[element.tag][2]
        sigma = self._optional(element, "stdev")
        if sigma is None and element.tag == "dh":
            length = self._optional(element, "dist")
            sigma = None if length is None else self._levelling * math.sqrt(max(length, 0.0))
        elif sigma is None and block.get(default).strip():
            try:
                terms = [finite(term) for term in block.get(default).split()]
                constant, factor, power = terms + [0.0, 0.0, 1.0][len(terms) :]
                sigma = constant + factor * abs(value / 1000) ** power
            except (ValueError, ArithmeticError):
                raise self._not_a_number(block, default) from None
        if sigma is not None and not 0 < sigma < 1e15:
            raise self._not_positive(element)
        return sigma

    def _vectors(self, cluster: Element) -> None:
        self._setups += 1
        elements = self._children(cluster, "vec")
        covariance = self._covariance(cluster, 3 * len(elements), block=3)
        for i, element in enumerate(elements):
            row = self._row(element, cluster)
            dx, dy, dz = self._east_north_up([self._number(element, name) for name in ("dx", "dy", "dz")])
            row.update(dx=dx, dy=dy, dz=dz + row["hi"] - row["ht"], hi=0.0, ht=0.0)
            if covariance is not None:
                places = [3 * i + axis for axis in self._order]
                sigmas = [math.sqrt(covariance[place, place]) for place in places]
                row.update(zip(("s_dx", "s_dy", "s_dz"), (sigma * _MM for sigma in sigmas)))
                for name, a, b in (("r_xy", 0, 1), ("r_xz", 0, 2), ("r_yz", 1, 2)):
                    term = covariance.get((min(places[a], places[b]), max(places[a], places[b])))
                    if term:
                        row[name] = self._signs[a] * self._signs[b] * term / sigmas[a] / sigmas[b]
            self.rows.append(row)

    def _coordinates(self, cluster: Element) -> None:
        """Measured coordinates are weighted control."""
        elements = self._children(cluster, "point")
        positions = [self._position(element) for element in elements]
        covariance = self._covariance(cluster, sum(map(len, positions)))
        if covariance is None:
            raise self.file.error(tr("Measured coordinates need a <cov-mat>. Add one."), cluster.line)
        sigmas = (math.sqrt(covariance[i, i]) * _MM for i in range(sum(map(len, positions))))
        for element, position in zip(elements, positions):
            x, y, z = self._east_north_up([position.get(axis) for axis in "xyz"])
            own = [next(sigmas) if axis in position else None for axis in "xyz"]
            sx, sy, sz = (own[axis] for axis in self._order)
            name = self._name(element, "id")
            self._measured.append(
                Mark(name, x, y, z, sx=sx, sy=sy, sz=sz, file=self.file.name, line=element.line)
            )

    def _covariance(self, cluster: Element, size: int, block: int = 1) -> dict[tuple[int, int], float] | None:
        """The upper band by (row, column). Correlations are allowed within blocks of `block` rows."""
        matrix = cluster.find("cov-mat")
        if matrix is None:
            return None
        band, words = int(self._number(matrix, "band")), matrix.text.split()
        widths = [min(band + 1, size - row) for row in range(size)]
        if self._number(matrix, "dim") != size or band < 0 or sum(widths) != len(words):
            message = tr("This <cov-mat> does not fit its {count} measurements. Check it.", count=size)
            raise self.file.error(message, matrix.line)
        places = ((row, row + i) for row, width in enumerate(widths) for i in range(width))
        try:
            terms = dict(zip(places, map(finite, words)))
        except ValueError:
            raise self._not_a_number(matrix, "cov-mat") from None
        if any(terms[i, i] <= 0 for i in range(size)):
            raise self._not_positive(matrix)
        if any(term and row // block != column // block for (row, column), term in terms.items()):
            message = tr(
                "This covariance matrix has correlations between different measurements, which cannot be "
                "taken into account: only those within one GNSS vector can. To compute without them, "
                'keep its diagonal alone (band="0").'
            )
            raise self.file.error(message, matrix.line)
        return terms

    def _children(self, cluster: Element, *tags: str) -> list[Element]:
        for child in cluster.children:
            if child.tag not in (*tags, "cov-mat"):
                self.unused.add(child.tag, child.line)
        return [child for child in cluster.children if child.tag in tags]

    def _east_north_up(self, xyz: list[Any]) -> list[Any]:
        ordered = (xyz[axis] for axis in self._order)
        return [None if value is None else sign * value + 0.0 for value, sign in zip(ordered, self._signs)]

    def _name(self, element: Element, attribute: str = "from") -> str:
        name = element.get(attribute).strip()
        if not name:
            message = tr("The point name “{attribute}” is missing. Add it.", attribute=attribute)
            raise self.file.error(message, element.line)
        return name

    def _number(self, element: Element, attribute: str) -> float:
        try:
            return finite(element.get(attribute))
        except ValueError:
            raise self._not_a_number(element, attribute) from None

    def _optional(self, element: Element, attribute: str) -> float | None:
        return self._number(element, attribute) if element.get(attribute).strip() else None

    def _not_a_number(self, element: Element, attribute: str) -> InputError:
        message = tr("“{attribute}” is missing or is not a number. Correct it.", attribute=attribute)
        return self.file.error(message, element.line)

    def _not_positive(self, element: Element) -> InputError:
        message = tr("A standard deviation or a variance is not above zero. Correct it.")
        return self.file.error(message, element.line)
