"""How a message names a place that has no name."""

from __future__ import annotations


def place_text(place: complex) -> str:
    return f"({place.real:.2f}, {place.imag:.2f})"
