"""Polygonation by Porro's centrales."""
