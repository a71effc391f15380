"""The Mémorial's projections, measured bases, sun sights and the classical formulas."""
