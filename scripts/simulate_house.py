"""Writes the simulated house's field book and RTK points into samples/house."""

from __future__ import annotations

from checkout import ROOT
from simulation.house import write_house

if __name__ == "__main__":
    folder = ROOT / "samples" / "house"
    folder.mkdir(exist_ok=True)
    print(*write_house(folder), sep="\n")
