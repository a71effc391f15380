"""Random sequences of edits and computations, against a plain list of what the user meant."""

import random

import pytest
from hand_job import POINTS, vertices, wkt


@pytest.mark.parametrize("seed", range(3))
def test_nothing_is_lost_and_nothing_is_doubled(job, seed):
    dice = random.Random(seed)
    job.sql("ALTER TABLE lines ADD COLUMN tag TEXT")
    job.sql("UPDATE lines SET tag = 'coded' WHERE code = 'MUR'")
    walls, codes, added = {"coded": ("MUR", ["9", "10", "11"])}, {}, {}
    cuts, owner, free_cuts = [], None, [20, 25, 35, 40, 45]
    dice.shuffle(free_cuts)
    for turn in range(5):
        for step in range(dice.randint(1, 5)):
            tag, stops = f"{turn}.{step}", dice.sample(sorted(POINTS), dice.randint(2, 4))
            code, action = dice.choice(["MUR", "CLO", "HAIE"]), dice.randrange(8)
            chosen = dice.choice(sorted(walls)) if walls else None
            if action == 0 or chosen is None:
                job.draw(*stops, code=code, tag=tag)
                walls[tag] = code, stops
            elif action == 1:
                job.reshape("lines", job.one("lines", tag=chosen), wkt("LineString", *map(job.at, stops)))
                walls[chosen] = walls[chosen][0], stops
            elif action == 2:
                job.sql("UPDATE lines SET code = ? WHERE tag = ?", code, chosen)
                walls[chosen] = code, walls[chosen][1]
            elif action == 3:
                job.sql("DELETE FROM lines WHERE tag = ?", chosen)
                del walls[chosen]
            elif action == 4 and free_cuts:
                cuts.append(free_cuts.pop())
                job.draw(cuts[-1] + 10j, cuts[-1] + 40j, code="LIM")
            elif action == 5:
                owner = tag
                job.sql("UPDATE parcels SET owner = ? WHERE parcel = '12'", owner)
            elif action == 6:
                codes["8"] = dice.choice(["TN", "ARB", "POT"])
                job.sql("UPDATE points SET code = ? WHERE point = '8'", codes["8"])
            else:
                added[tag] = job.at(complex(dice.uniform(70, 90), dice.uniform(0, 50)))
                job.add("points", wkt("Point", added[tag]), point=tag)
        if dice.random() < 0.7:
            job.move(complex(dice.uniform(-2, 2), dice.uniform(-2, 2)), dice.uniform(-0.05, 0.05))
        job.compute(is_whole=turn == 4)

        shown = job.rows("lines", kind="wall")
        assert sorted((row["tag"], row["code"]) for row in shown) == sorted(
            (k, v[0]) for k, v in walls.items()
        )
        for row in shown:
            assert vertices(row) == pytest.approx(list(map(job.at, walls[row["tag"]][1])), abs=1e-4, rel=0)
        edges = [10, *sorted(cuts), 50]
        assert sorted(job.areas().values()) == sorted(30 * (b - a) for a, b in zip(edges, edges[1:]))
        assert [row["owner"] for row in job.rows("parcels") if row["owner"]] == [owner] * bool(owner)
        assert job.one("parcels", parcel="12")["owner"] == owner
        assert job.one("points", point="8")["code"] == codes.get("8", "TN")
        assert {row["point"]: vertices(row)[0] for row in job.rows("points", role="hand")} == added
        assert "edit_refused" not in job.kinds()
