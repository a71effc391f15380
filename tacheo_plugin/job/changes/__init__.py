"""Divisions, merges and imports of parcels, which are made again at each computation."""
