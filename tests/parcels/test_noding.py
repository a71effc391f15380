import numpy as np
import pytest
from tacheo.tacheo_plugin.geometry.arcs import Sides
from tacheo.tacheo_plugin.geometry.faces import Faces
from tacheo.tacheo_plugin.geometry.noding import Graph
from tacheo.tacheo_plugin.geometry.shapes import read_shapes
from tacheo.tacheo_plugin.geometry.wkb import surfaces_wkb
from tacheo.tacheo_plugin.parcels.areas import measure
from tacheo.tacheo_plugin.progress import Progress


def scribble(seed, noise):
    """Lines and arcs between the points of a small lattice, which all but coincide in many places."""
    generator = np.random.default_rng(seed)
    count = generator.integers(2, 22)

    def points():
        lattice = 10 * (generator.integers(0, 5, count) + 1j * generator.integers(0, 5, count))
        return (
            lattice + noise * (generator.normal(size=count) + 1j * generator.normal(size=count)) + 7e5 + 7e6j
        )

    start, end, middle = points(), points(), points()
    middle[generator.random(count) < 0.5] = np.nan
    sides = Sides.through(start, middle, end)
    is_degenerate = (sides.chord <= 1) | (np.abs(middle - start) < 1) | (np.abs(middle - end) < 1)
    return sides[~is_degenerate & (np.abs(sides.alpha) < 2.9)]


# The last three need nodes merged before they settle.
@pytest.mark.parametrize(
    ("seed", "noise"), [(1, 0), (2, 0), (3, 0.03), (4, 0.03), (448, 0.002), (613, 0.002), (685, 0.002)]
)
def test_the_graph_obeys_eulers_formula(seed, noise):
    graph = Graph(scribble(seed, noise), Progress(), reach=0.05)
    faces = Faces(graph)
    assert np.count_nonzero(graph.degree) - len(graph.edges) + faces.count == 1 + len(set(faces.piece))
    _, wkb = surfaces_wkb([faces.polygons({face}) for face in range(1, faces.count)])
    assert measure(read_shapes(wkb)).area == pytest.approx(faces.area[1:], abs=1e-3)
