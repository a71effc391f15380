"""Start values: approximate coordinates and orientations, and names that stand for two points."""
