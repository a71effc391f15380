"""Plane geometry with true arcs. No other folder reads or writes well-known binary."""
