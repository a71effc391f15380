import numpy as np
import pytest
from tacheo.tacheo_plugin.geometry.near import merge_near


@pytest.mark.parametrize("seed", range(20))
def test_points_merge_as_when_every_pair_is_tried(seed):
    random = np.random.default_rng(seed)
    count = 3 * seed
    points = 882_000 + 6_492_000j + random.integers(0, 15, (count, 2)) @ [0.001, 0.001j]
    among = random.random(count) < 0.8
    linked = (np.abs(points[:, None] - points) <= 0.0021) & among & among[:, None] | np.eye(count, dtype=bool)
    for _ in range(6):
        linked = linked @ linked
    assert merge_near(points, 0.0021, among).tolist() == [row.argmax() for row in linked]
