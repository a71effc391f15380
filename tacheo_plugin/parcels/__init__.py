"""Parcels: building them from boundaries, their exact areas, and their division."""
